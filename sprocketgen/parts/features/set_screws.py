"""Set screws, midway along the hub's projection: one on +Y, over any keyway, and the second on +X."""

from sprocketgen.catalog import data
from sprocketgen.catalog.threads import Thread, thread_named, threads
from sprocketgen.errors import InputError
from sprocketgen.figures.callouts import Label, Length
from sprocketgen.figures.dimension import Dimension
from sprocketgen.geometry import Line
from sprocketgen.options.body import BORE, HUB, SET_SCREW_SIZE, SET_SCREWS
from sprocketgen.options.record import Values
from sprocketgen.parts.body import LEAST_WALL, SLACK, Body
from sprocketgen.parts.shapes import CrossHole
from sprocketgen.reading import INCH, round_up
from sprocketgen.words import Message

_WAYS = (1j, 1 + 0j)
_LEAST_PROJECTION = 1.5  # screw diameters; ours
_WIDEST = 0.7  # tap drill over bore: wider, and two holes at 90° would meet


def thread_diameter(body: Body, given: Values) -> float:
    """Of the screws that the options ask for, or 0."""
    return _thread(body, given).diameter if _count(given) and body.bore else 0.0


def _count(given: Values) -> int:
    """A size alone asks for the usual two."""
    count = given[SET_SCREWS]
    return (2 if SET_SCREW_SIZE in given else 0) if count is None else count


def _thread(body: Body, given: Values) -> Thread:
    assert body.bore is not None
    if given[SET_SCREW_SIZE] is not None:
        return thread_named(SET_SCREW_SIZE.flag, given[SET_SCREW_SIZE])
    table, size = data.read("tables/mounting"), body.bore.size
    usual = (
        data.up_to(table["inch_screws"], round(size / INCH, 6))
        if body.bore.in_inches
        else data.up_to(table["metric_screws"], size)
    )
    return threads()[usual if threads()[usual].tap_drill <= _WIDEST * size else "M3"]


def add(body: Body, given: Values) -> None:
    """Modelled at the tap drill, and called out by their thread."""
    if not _count(given):
        return
    if body.bore is None or body.hub is None:
        raise InputError("option_needs", option=SET_SCREWS.flag, needed="--hub=auto" if body.bore else BORE.flag)
    if body.bore.shape == "bush":
        asking = [option.flag for option in (SET_SCREWS, SET_SCREW_SIZE) if option in given]
        raise InputError("bush_has_own_screws", options=asking)
    thread, end = _thread(body, given), body.span[1]
    projection, ways = end - body.room.width, _WAYS[: _count(given)]
    _check(body, thread, projection, ways)
    # A round figure, where the hub is long enough to let the screws stand off its middle.
    position = round(projection / 2 / body.grain) * body.grain
    position = position if projection >= _needs(body, thread) + body.grain else projection / 2
    z, radius = end - position, body.hub.diameter / 2
    body.cross_holes += [CrossHole(way, z, thread.tap_drill, thread.diameter, radius) for way in ways]
    is_ours = SET_SCREW_SIZE not in given
    body.dimensions += [
        Dimension("set_screw", f"{len(ways)}×", thread.diameter, grade="ours" if is_ours else "", name=thread.name),
        Dimension("set_screw_drill", "", thread.tap_drill),
        Dimension("set_screw_position", "", position, grade="ours"),
    ]
    top = complex(z, radius)
    body.section.callouts.append(Length("set_screw_position", top, complex(end, radius - body.chamfer), 1j))
    edges = tuple(top + side * thread.tap_drill / 2 for side in (1, -1))
    body.section.callouts.append(Label("set_screw", edges, f"{len(ways)}× " * (len(ways) > 1)))
    if len(ways) > 1:
        body.dimensions.append(Dimension("set_screw_angle", "", 90.0, unit="deg"))


def _needs(body: Body, screw: Thread) -> float:
    """The projection that a screw takes, clear of the chamfers and the fillet."""
    edge = max(body.chamfer + 0.2, body.fillet * (body.web is None))
    return max(_LEAST_PROJECTION * screw.diameter, screw.tap_drill + 2 * edge + 0.2)


def _check(body: Body, thread: Thread, projection: float, ways: tuple[complex, ...]) -> None:
    assert body.bore is not None and body.hub is not None

    def largest(is_sound: list[Thread]) -> Message:
        alike = [screw for screw in is_sound if screw.name.endswith("UNC") == thread.name.endswith("UNC")]
        return (
            Message("largest_screw", thread=max(alike, key=lambda s: s.diameter).name)
            if alike
            else Message("leave_it_out")
        )

    narrow_enough = [screw for screw in threads().values() if screw.tap_drill <= _WIDEST * body.bore.size]
    if thread not in narrow_enough:
        raise InputError("screw_too_wide", value=thread.name, bore=body.bore.size, remedy=largest(narrow_enough))
    if projection < _needs(body, thread) - SLACK:
        share = 2 if body.span[0] < 0 and abs(body.span[0] + projection) < 1e-6 else 1
        least = round_up(body.hub.length + share * (_needs(body, thread) - projection))
        smaller = largest([screw for screw in narrow_enough if _needs(body, screw) <= projection + SLACK])
        raise InputError("hub_too_short_for_screws", thread=thread.name, option=HUB.flag, least=least, remedy=smaller)
    axes = [Line(0, way * body.hub.diameter / 2) for way in ways]
    for hole in (hole for hole in body.holes if abs(hole.centre) < body.hub.diameter / 2):
        if min(axis.distance(hole.centre) for axis in axes) < (hole.widest + thread.diameter) / 2 + LEAST_WALL:
            raise InputError("screws_meet_holes", thread=thread.name)
