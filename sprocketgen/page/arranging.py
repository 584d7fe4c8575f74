"""Where a layout's wheels stand, read from fields that may be incomplete; and changes that add, move or order them."""

import cmath
import math
import re
from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from sprocketgen import reading
from sprocketgen.design.layout.file import MOST_WHEELS
from sprocketgen.design.layout.places import read_point
from sprocketgen.errors import InputError
from sprocketgen.figures.dimension import plain
from sprocketgen.geometry import Arc, Line, Segment, cross, unit
from sprocketgen.options import layout
from sprocketgen.page.replies import Fields, Handles
from sprocketgen.reading import units

if TYPE_CHECKING:
    from sprocketgen.page.panels.panel import Panel

_WHEEL_KEY = re.compile(r"(?P<kept>typed:)?(?P<number>\d{1,2})\.(?P<name>.+)")
_USUAL_PITCH = 15.875  # mm; a wheel is drawn for this, and with these teeth, until its own are typed
_USUAL_TEETH = 19
_USUAL_DISTANCE = 35  # pitches, between two shafts
_USUAL_TRAVEL = 3  # pitches, to either side of where a wheel stood


class Sketched(NamedTuple):
    """A wheel as far as its fields give it. Its sizes are mm."""

    number: int
    centre: complex
    radius: float
    is_inside: bool
    is_idler: bool
    has_teeth: bool
    travel: Segment | None
    handles: Handles


def wheel_count(fields: Fields) -> int:
    """Returns the number of wheels in a layout's fields or values. The driver is always there."""
    matches = [_WHEEL_KEY.fullmatch(key) for key, text in fields.items() if text]
    return min(max((int(match["number"]) for match in matches if match), default=1), MOST_WHEELS)


def pitch_of(panel: "Panel") -> float:
    """Returns the chain's pitch in mm, or a usual one while no chain is chosen."""
    return panel.chain.pitch if panel.chain else _USUAL_PITCH


def sketched_wheels(panel: "Panel") -> list[Sketched]:
    """Returns each wheel whose place can be read. One that moves stands in the middle of its travel."""
    wheels = [_sketched(panel, number) for number in range(1, wheel_count(panel.fields) + 1)]
    return [wheel for wheel in wheels if wheel]


def _sketched(panel: "Panel", number: int) -> Sketched | None:
    def text(name: str) -> str:
        return panel.fields.get(f"{number}.{name}", "")

    def point(names: str) -> complex:
        return read_point("", [text(name) for name in names.split()])

    names_of_points = {"slot": ["slot_x1 slot_y1", "slot_x2 slot_y2"], "arm": ["pivot_x pivot_y"]}
    names = names_of_points.get(text("mount"), ["x y"])
    travel: Segment | None = None
    try:
        points = [point(each) for each in names]
        if text("mount") == "slot":
            travel = Line(*points)
        elif text("mount") == "arm":
            first, last = (_radians(text(name)) for name in ("swing_from", "swing_to"))
            travel = Arc(points[0], reading.length("", text("arm")), first, last - first)
        if travel and text("near_x") and text("near_y"):
            names = [*names, "near_x near_y"]
            points.append(point(names[-1]))
    except InputError:
        return None
    teeth = _teeth_in(text("teeth"))
    return Sketched(
        number=number,
        centre=travel.at(0.5) if travel else points[0],
        radius=pitch_of(panel) / 2 / math.sin(math.pi / (teeth or _USUAL_TEETH)),
        is_inside=text("side") != "outside",
        is_idler=number > 1 and not text("power") and (travel is not None or text("side") == "outside"),
        has_teeth=teeth is not None,
        travel=travel,
        handles={each: (place.real, place.imag) for each, place in zip(names, points, strict=True)},
    )


def _radians(text: str) -> float:
    return math.radians(reading.quantity("", text, units.DEGREE, -360, 360))


def _teeth_in(text: str) -> int | None:
    try:
        teeth: int | None = layout.TEETH.read(text)
    except InputError:
        return None
    return teeth


def written(panel: "Panel", size: float) -> str:
    """Returns a length of our choosing as a field holds it: in whole millimetres, or in hundredths of an inch."""
    return f"{plain(size / reading.INCH, 2)}in" if panel.submission.units == "in" else plain(size, 0)


def _point_fields(panel: "Panel", number: int, names: str, point: complex) -> dict[str, str]:
    x, y = names.split()
    return {f"{number}.{x}": written(panel, point.real), f"{number}.{y}": written(panel, point.imag)}


def _slot_fields(panel: "Panel", number: int, start: complex, end: complex) -> dict[str, str]:
    return _point_fields(panel, number, "slot_x1 slot_y1", start) | _point_fields(panel, number, "slot_x2 slot_y2", end)


def moved(panel: "Panel", wheel: Sketched, shift: complex) -> dict[str, str]:
    """Returns the changes that move a wheel, with its slot or its arm."""
    changes: dict[str, str] = {}
    for names, (x, y) in wheel.handles.items():
        changes |= _point_fields(panel, wheel.number, names, complex(x, y) + shift)
    return changes


def mounted(panel: "Panel", number: int, mount: str) -> dict[str, str]:
    """Returns the fields that a way of mounting still lacks, filled so that the wheel stays about where it is."""
    wheel = _sketched(panel, number)
    if wheel is None:
        return {}
    reach = _USUAL_TRAVEL * pitch_of(panel)
    if mount == "fixed":
        fields = _point_fields(panel, number, "x y", wheel.centre)
    elif mount == "slot":
        along = _away_from_the_others(panel, wheel)
        fields = _slot_fields(panel, number, wheel.centre - reach * along, wheel.centre + reach * along)
    else:
        arm = -1j * _away_from_the_others(panel, wheel)
        middle = round(math.degrees(cmath.phase(arm)))
        fields = _point_fields(panel, number, "pivot_x pivot_y", wheel.centre - 2 * reach * arm)
        fields[f"{number}.arm"] = written(panel, 2 * reach)
        fields |= {f"{number}.swing_from": str(middle - 30), f"{number}.swing_to": str(middle + 30)}
    return {key: text for key, text in fields.items() if not panel.fields.get(key)}


def _away_from_the_others(panel: "Panel", wheel: Sketched) -> complex:
    """Returns the way along x or y in which moving a wheel changes the chain's path the most."""
    count = wheel_count(panel.fields)
    neighbours = [_sketched(panel, (wheel.number + step - 1) % count + 1) for step in (-1, 1)]
    away = sum(unit(wheel.centre - other.centre) for other in neighbours if other and other.centre != wheel.centre)
    return 1j if abs(away.imag) > abs(away.real) else 1


def reordered(fields: Fields, order: Sequence[int]) -> dict[str, str]:
    """Returns the changes that renumber the wheels into this order.

    A wheel that is not in `order` is removed. A 0 in it leaves that number free for a new wheel.
    """
    emptied = {}
    renumbered = {}
    for key, text in fields.items():
        match = _WHEEL_KEY.fullmatch(key)
        if match is None:
            continue
        emptied[key] = ""
        if int(match["number"]) in order:
            renumbered[f"{match['kept'] or ''}{order.index(int(match['number'])) + 1}.{match['name']}"] = text
    return {key: text for key, text in (emptied | renumbered).items() if text != fields.get(key, "")}


def with_a_shaft(panel: "Panel") -> dict[str, str]:
    """Returns the changes that add a fixed wheel, outside the span that returns to the driver."""
    wheels = sketched_wheels(panel)
    number = wheel_count(panel.fields) + 1
    first = wheels[0].centre if wheels else 0j
    last = wheels[-1].centre if wheels else 0j
    if first == last:
        place = first + round(_USUAL_DISTANCE * pitch_of(panel), -2)
    else:
        place = (first + last) / 2 + 0.6 * _outward(wheels, last, first)
    return {f"{number}.mount": "fixed", **_point_fields(panel, number, "x y", place)}


def _outward(wheels: Sequence[Sketched], start: complex, end: complex) -> complex:
    """Returns the vector that is square to a span and as long, and points out of the loop."""
    inside = [wheel.centre for wheel in wheels if wheel.is_inside]
    area = sum(cross(one, other) for one, other in zip(inside, [*inside[1:], *inside[:1]], strict=True))
    return (end - start) * (-1j if area >= 0 else 1j)


def with_an_idler(panel: "Panel") -> dict[str, str]:
    """Returns the changes that add an idler, which presses from outside on the span that leaves the driver.

    It slides in a slot across that span, unless another wheel already moves.
    """
    wheels = sketched_wheels(panel)
    count = wheel_count(panel.fields)
    changes = reordered(panel.fields, [1, 0, *range(2, count + 1)])
    changes |= {"2.teeth": panel.fields.get("1.teeth", ""), "2.side": "outside", "2.mount": "fixed"}
    if len(wheels) < 2 or wheels[0].centre == wheels[1].centre:
        return changes
    driver, following = wheels[:2]
    outward = _outward(wheels, driver.centre, following.centre)
    touching = (driver.centre + following.centre) / 2 + unit(outward) * (1.5 * driver.radius + following.radius / 2)
    if any(wheel.travel for wheel in wheels):
        return changes | _point_fields(panel, 2, "x y", touching - 0.1 * outward)
    return changes | {"2.mount": "slot"} | _slot_fields(panel, 2, touching, touching - 0.45 * outward)


def loop_order(wheels: Sequence[Sketched]) -> list[int]:
    """Returns the wheels' numbers in counter-clockwise order round their middle, starting with the driver."""
    middle = sum(wheel.centre for wheel in wheels) / len(wheels)
    start = cmath.phase(wheels[0].centre - middle)
    by_angle = sorted(wheels, key=lambda wheel: (cmath.phase(wheel.centre - middle) - start) % math.tau)
    return [wheel.number for wheel in by_angle]
