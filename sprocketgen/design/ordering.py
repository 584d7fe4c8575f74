"""The lines of a drive's order for its wheels, their keys and their bushes."""

from collections.abc import Iterator, Sequence

from sprocketgen.catalog.bushes import Bush
from sprocketgen.design.drive import Drive
from sprocketgen.design.key_strength import KeyJoint
from sprocketgen.design.seats import Seat
from sprocketgen.reading import INCH, as_fraction
from sprocketgen.words import Measure, Message


def wheels_to_order(drive: Drive, seats: Sequence[Seat]) -> Iterator[Message]:
    """Yields a line of the order for each wheel, for its bush, and for its key if that is a standard one."""
    for index, seat in enumerate(seats, 1):
        yield Message("order_wheel", wheel=seat.wheel.title, material=seat.wheel.body.material)
        if seat.wheel.body.bush:
            yield _bush_to_order(seat.wheel.body.bush, seat.bush_shaft, _name_by_role(drive, index))
        if seat.joint and seat.joint.key.standard:
            yield _key_to_order(seat, seat.joint, _name_by_role(drive, index))


def _bush_to_order(bush: Bush, shaft: float | None, wheel: Message) -> Message:
    if shaft is None:
        return Message("order_bush", bush=bush.number, wheel=wheel)
    return Message("order_bored_bush", bush=bush.number, shaft=Measure(shaft), wheel=wheel)


def _key_to_order(seat: Seat, joint: KeyJoint, wheel: Message) -> Message:
    """Returns the order for a wheel's key. It says if the key is too weak, or must wait for the wheel's bore."""
    key = joint.key
    sizes = (key.width, key.height, seat.key_length)
    if key.is_inch:
        size = " × ".join(as_fraction(length / INCH, "-") for length in sizes) + " in"
        order = Message("order_inch_key", size=size, standard=key.standard, wheel=wheel)
    else:
        order = Message("order_key", width=key.width, height=key.height, length=seat.key_length, wheel=wheel)
    if not seat.holds:
        return Message("order_weak_key", order=order)
    if seat.shaft:
        return Message("order_key_later", order=order, shaft=Measure(joint.shaft))
    return order


def _name_by_role(drive: Drive, index: int) -> Message:
    """Returns a wheel's name as the driving or the driven one. A layout's wheels go by their numbers."""
    if "driver" not in drive.sheet.results:
        return drive.sheet.wheel_name(index)
    driving_index = 1 if drive.sheet.results["driver"] == "small" else 2
    return drive.sheet.label("driving_wheel" if index == driving_index else "driven_wheel")
