"""Changes to try on a layout that no chain can run on: another order, another side, or a wheel moved clear."""

import math
from collections.abc import Iterator

from sprocketgen.geometry import direction, unit
from sprocketgen.page import arranging, wording
from sprocketgen.page.arranging import Sketched
from sprocketgen.page.panels.panel import Panel
from sprocketgen.page.replies import Action
from sprocketgen.words import Message


def is_a_fault(message: Message) -> bool:
    """Returns whether a refusal says that no chain can run on the layout."""
    return message.find("layout_fault") is not None


def wheels_at_fault(message: Message) -> list[int]:
    """Returns the numbers of the wheels that a layout's fault says to move, the later one first."""
    for part in message.within():
        if part.key in ("chain_lost", "span_rubs"):
            return [int(str(part.values["wheel"]))]
        if part.key == "wheels_touch":
            return [int(str(part.values[name])) for name in ("second", "first")]
    return []


def rearrangements(panel: Panel, message: Message, of_idlers: bool) -> Iterator[Action]:
    """Yields changes to a layout that no chain can run on.

    With `of_idlers` they change the wheels' order, a wheel's side or an idler's place. Without it they move a shaft,
    whose place the user has measured.
    """
    wheels = arranging.sketched_wheels(panel)
    if of_idlers and len(wheels) == arranging.wheel_count(panel.fields):
        changes = arranging.reordered(panel.fields, arranging.loop_order(wheels))
        if changes:
            yield Action(label=panel.say("fix_order"), fields=changes)
    at_fault = [wheel for number in wheels_at_fault(message) for wheel in wheels if wheel.number == number]
    for wheel in at_fault:
        if wheel.number > 1 and of_idlers:
            other_side = {f"{wheel.number}.side": "outside" if wheel.is_inside else "inside"}
            yield Action(label=panel.say("fix_side", wheel=wheel.number), fields=other_side)
        if wheel.number > 1 and wheel.is_idler == of_idlers:
            for shift in _shifts(panel, message, wheel, at_fault):
                place = wheel.centre + shift
                x, y = (wording.length_with_unit(arranging.written(panel, size)) for size in (place.real, place.imag))
                label = panel.say("fix_move", wheel=wheel.number, x=x, y=y)
                yield Action(label=label, fields=arranging.moved(panel, wheel, shift))


def _shifts(panel: Panel, message: Message, wheel: Sketched, at_fault: list[Sketched]) -> Iterator[complex]:
    """Yields moves in mm that may take a wheel clear of its fault, the shortest first."""
    fault = next(part for part in message.within() if "distance" in part.values)
    distance = float(str(fault.values["distance"]))
    if fault.key == "chain_lost":
        ways = [complex(float(str(fault.values["x"])), float(str(fault.values["y"]))) - wheel.centre]
    else:
        ways = [wheel.centre - other.centre for other in at_fault if other is not wheel]
    ways = [unit(way) for way in ways if way] + [direction(math.tau * eighth / 8) for eighth in range(8)]
    for pitches in (3, 6):
        for way in ways:
            yield way * (distance + pitches * arranging.pitch_of(panel))
