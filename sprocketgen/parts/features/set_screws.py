"""Set screws, midway along the hub's projection: one on +Y, over any keyway, and the second on +X."""

from collections.abc import Sequence

from sprocketgen.catalog import data
from sprocketgen.catalog.threads import Thread, thread_named, threads
from sprocketgen.errors import InputError
from sprocketgen.figures.callouts import Label, Length
from sprocketgen.figures.dimension import Dimension
from sprocketgen.geometry import Line
from sprocketgen.options.body import BORE, HUB, SET_SCREW_SIZE, SET_SCREWS
from sprocketgen.options.record import Values
from sprocketgen.parts.body import LEAST_WALL, ROUNDING, Body, Bore, Hub
from sprocketgen.parts.shapes import CrossHole, count_prefix
from sprocketgen.reading import round_up
from sprocketgen.reading.notations import BoreShape
from sprocketgen.words import Message

_WAYS = (1j, 1 + 0j)  # outward along the first screw, and along the second
_LEAST_PROJECTION = 1.5  # screw diameters; ours
_WIDEST = 0.7  # tap drill over bore: wider, and two holes at 90° would meet


def add(body: Body, given: Values) -> None:
    """Adds the set screws. Their holes are modelled at the tap drill, and called out by their thread."""
    count = _count(given)
    if not count:
        return
    bore, hub = _bore_and_hub(body, given)
    thread = _thread(bore, given)
    ways = _WAYS[:count]
    _check_width(bore, thread)
    _check_projection(body, bore, hub, thread)
    _check_clear_of_holes(body, hub, thread, ways)

    position = _position(body, thread)
    z = body.span[1] - position
    body.cross_holes += [CrossHole(way, z, thread.tap_drill, thread.diameter, hub.diameter / 2) for way in ways]
    _add_dimensions(body, thread, count, position, is_ours=SET_SCREW_SIZE not in given)
    _add_callouts(body, body.cross_holes[-1], count)


def thread_diameter(body: Body, given: Values) -> float:
    """Returns the diameter in mm of the screws that the options ask for, or 0 if there will be none."""
    if body.bore is None or not _count(given):
        return 0.0
    return _thread(body.bore, given).diameter


def _count(given: Values) -> int:
    """Returns how many screws the options ask for. A size alone asks for the usual two."""
    count = given[SET_SCREWS]
    if count is not None:
        return count
    return 2 if SET_SCREW_SIZE in given else 0


def _bore_and_hub(body: Body, given: Values) -> tuple[Bore, Hub]:
    """Returns the bore and the hub, and refuses a body that cannot take set screws."""
    if body.bore is None:
        raise InputError("option_needs", option=SET_SCREWS.flag, needed=BORE.flag)
    if body.hub is None:
        raise InputError("option_needs", option=SET_SCREWS.flag, needed="--hub=auto")
    if body.bore.shape == BoreShape.BUSH:
        flags = [option.flag for option in (SET_SCREWS, SET_SCREW_SIZE) if option in given]
        raise InputError("bush_has_own_screws", options=flags)
    return body.bore, body.hub


def _thread(bore: Bore, given: Values) -> Thread:
    """Returns the thread as typed; or else the usual one for the bore, or M3 if that is too wide for it."""
    if given[SET_SCREW_SIZE] is not None:
        return thread_named(SET_SCREW_SIZE.flag, given[SET_SCREW_SIZE])
    table = data.read("tables/mounting")
    if bore.in_inches:
        name = data.up_to(table["inch_screws"], data.in_inches(bore.size))
    else:
        name = data.up_to(table["metric_screws"], bore.size)
    usual = threads()[name]
    return usual if _is_narrow_enough(usual, bore) else threads()["M3"]


def _is_narrow_enough(thread: Thread, bore: Bore) -> bool:
    return thread.tap_drill <= _WIDEST * bore.size


def _threads_for(bore: Bore) -> list[Thread]:
    return [thread for thread in threads().values() if _is_narrow_enough(thread, bore)]


def _projection(body: Body) -> float:
    """Returns how far the hub stands out at the front, in mm."""
    return body.span[1] - body.room.width


def _projection_needed(body: Body, thread: Thread) -> float:
    """Returns the projection in mm that a screw takes, clear of the chamfers and the fillet."""
    edge = max(body.chamfer + 0.2, body.fillet_on_rim_face)
    return max(_LEAST_PROJECTION * thread.diameter, thread.tap_drill + 2 * edge + 0.2)


def _check_width(bore: Bore, thread: Thread) -> None:
    if not _is_narrow_enough(thread, bore):
        remedy = _smaller_screw(thread, _threads_for(bore))
        raise InputError("screw_too_wide", value=thread.name, bore=bore.size, remedy=remedy)


def _check_projection(body: Body, bore: Bore, hub: Hub, thread: Thread) -> None:
    """Refuses a hub that stands out too little for the screw, with the length and the screw that would work."""
    projection = _projection(body)
    needed = _projection_needed(body, thread)
    if projection >= needed - ROUNDING:
        return
    start, _ = body.span
    is_centred = start < 0 and abs(start + projection) < 1e-6
    growing_sides = 2 if is_centred else 1
    least = round_up(hub.length + growing_sides * (needed - projection))
    fitting = [other for other in _threads_for(bore) if _projection_needed(body, other) <= projection + ROUNDING]
    remedy = _smaller_screw(thread, fitting)
    raise InputError("hub_too_short_for_screws", thread=thread.name, option=HUB.flag, least=least, remedy=remedy)


def _smaller_screw(refused: Thread, fitting: Sequence[Thread]) -> Message:
    """Returns the remedy of the largest thread that fits and is metric or inch as the refused one is."""
    alike = [thread for thread in fitting if thread.is_inch == refused.is_inch]
    if not alike:
        return Message("leave_it_out")
    largest = max(alike, key=lambda thread: thread.diameter)
    return Message("largest_screw", thread=largest.name)


def _check_clear_of_holes(body: Body, hub: Hub, thread: Thread, ways: Sequence[complex]) -> None:
    """Refuses screws that leave no wall to a hole through the hub."""
    axes = [Line(0, way * hub.diameter / 2) for way in ways]
    for hole in body.holes:
        if abs(hole.centre) >= hub.diameter / 2:
            continue
        distance = min(axis.distance(hole.centre) for axis in axes)
        if distance < (hole.widest + thread.diameter) / 2 + LEAST_WALL:
            raise InputError("screws_meet_holes", thread=thread.name)


def _position(body: Body, thread: Thread) -> float:
    """Returns the distance in mm from the hub's front face to the screws."""
    projection = _projection(body)
    if projection < _projection_needed(body, thread) + body.grain:
        return projection / 2
    # The hub is long enough to let the screws stand off its middle, at a round figure.
    return round(projection / 2 / body.grain) * body.grain


def _add_dimensions(body: Body, thread: Thread, count: int, position: float, is_ours: bool) -> None:
    body.dimensions += [
        Dimension("set_screw", f"{count}×", thread.diameter, grade="ours" if is_ours else "", name=thread.name),
        Dimension("set_screw_drill", "", thread.tap_drill),
        Dimension("set_screw_position", "", position, grade="ours"),
    ]
    if count > 1:
        body.dimensions.append(Dimension("set_screw_angle", "", 90.0, unit="deg"))


def _add_callouts(body: Body, hole: CrossHole, count: int) -> None:
    mouth = complex(hole.z, hole.hub_radius)
    hub_edge = complex(body.span[1], hole.hub_radius - body.chamfer)
    mouth_edges = (mouth + hole.diameter / 2, mouth - hole.diameter / 2)
    body.section.callouts += [
        Length("set_screw_position", mouth, hub_edge, 1j),
        Label("set_screw", mouth_edges, count_prefix(count)),
    ]
