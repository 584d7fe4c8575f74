"""Set screws, midway along the hub's projection: one on +Y, over any keyway, and the second on +X.

Each has three threads of metal. Where the keyway leaves less, the first stands opposite it.
"""

from collections.abc import Sequence

from sprocketgen.catalog import data
from sprocketgen.catalog.threads import Thread, thread_named, threads
from sprocketgen.errors import InputError
from sprocketgen.figures.callouts import Label, Length
from sprocketgen.figures.dimension import Dimension
from sprocketgen.geometry import Line, crossings
from sprocketgen.options.body import BORE, HUB, SET_SCREW_SIZE, SET_SCREWS
from sprocketgen.options.pulley import HUB_OFFSET
from sprocketgen.options.record import Values
from sprocketgen.parts.body import BACK, FLUSH, FRONT, LEAST_WALL, ROUNDING, Body, Bore, Hub
from sprocketgen.parts.shapes import CrossHole, count_prefix
from sprocketgen.reading import round_up
from sprocketgen.words import Message

# Outward along the first screw, and along the second.
_USUAL_WAYS = (1j, 1 + 0j)
_WAYS_OFF_THE_KEY = (-1j, 1 + 0j)
_LEAST_THREADS = 3  # ours
_LEAST_PROJECTION = 1.5  # screw diameters; ours
_WIDEST = 0.7  # tap drill over bore: wider, and two holes at 90° would meet


def add(body: Body, given: Values) -> None:
    """Adds the set screws. Their holes are modelled at the tap drill, and called out by their thread."""
    count = count_of(given)
    if not count:
        return
    bore, hub = _bore_and_hub(body, given)
    usual = _thread(body, given)
    _check_width(bore, usual)
    thread, ways = _with_three_threads(body, hub, given)
    if thread != usual:
        body.warnings.append(Message("smaller_screws", thread=thread.name, usual=usual.name))
    _check_projection(body, bore, hub, thread, given)
    _check_clear_of_holes(body, hub, thread, ways)

    position = _position(body, thread)
    z = body.span[1] - position
    body.cross_holes += [CrossHole(way, z, thread.tap_drill, thread.diameter, hub.diameter / 2) for way in ways]
    _add_dimensions(body, thread, count, position, is_ours=SET_SCREW_SIZE not in given)
    if ways[0] != _USUAL_WAYS[0]:
        body.dimensions.append(Dimension("set_screw_from_keyway", "", 180.0, unit="deg"))
        body.warn_and_note(Message("screw_off_the_key"))
    _add_callouts(body, body.cross_holes[0], count)


def thread_diameter(body: Body, given: Values) -> float:
    """Returns the diameter in mm of the screws that the options ask for, or 0 if there will be none."""
    if body.bore is None or not count_of(given):
        return 0.0
    return _thread(body, given).diameter


def hub_needed(body: Body, given: Values) -> float:
    """Returns the diameter in mm of a hub that gives the screws their threads in their usual places, or 0 for none."""
    if not thread_diameter(body, given):
        return 0.0
    return _hub_for(body, _thread(body, given), _USUAL_WAYS[: count_of(given)])


def _hub_for(body: Body, thread: Thread, ways: Sequence[complex]) -> float:
    """Returns the least diameter in mm of a hub in which screws along these ways have their threads."""
    assert body.bore is not None
    contour = body.bore.contour
    rays = [Line(0, 2 * contour.reach * way) for way in ways]
    bore_radius = max(abs(ray.at(share)) for ray in rays for edge in contour.segments for share in crossings(ray, edge))
    return 2 * (bore_radius + _LEAST_THREADS * thread.pitch)


def _with_three_threads(body: Body, hub: Hub, given: Values) -> tuple[Thread, Sequence[complex]]:
    """Returns the largest thread that will do, and the screws' ways: over the keyway if they can be."""
    count = count_of(given)
    arrangements = [_USUAL_WAYS[:count]]
    if body.key:
        arrangements.append(_WAYS_OFF_THE_KEY[:count])
    threads_to_try = _threads_to_try(body, given)
    for thread in threads_to_try:
        for ways in arrangements:
            if hub.diameter >= _hub_for(body, thread, ways) - FLUSH:
                return thread, ways

    least = round_up(_hub_for(body, threads_to_try[0], arrangements[-1]))
    largest_hub = max(body.room.largest_hub, body.room.largest_grooved_hub, body.room.largest_boss)
    remedy = Message("least_hub_diameter", least=least) if least <= largest_hub else Message("no_hub_for_screws")
    raise InputError("screws_lack_threads", thread=threads_to_try[0].name, hub=round(hub.diameter, 2), remedy=remedy)


def _threads_to_try(body: Body, given: Values) -> list[Thread]:
    """Returns the thread as typed; or the usual one and those below it. A stock hub's length rules out the largest."""
    first = _thread(body, given)
    if given[SET_SCREW_SIZE] is not None:
        return [first]
    alike = {thread for thread in threads().values() if thread.is_inch == first.is_inch}
    largest_first = sorted(alike, key=lambda thread: thread.diameter, reverse=True)
    candidates = [thread for thread in largest_first if thread.diameter <= first.diameter]
    if not body.room.is_stock:
        return candidates
    return [thread for thread in candidates if _projection_needed(body, thread) <= _projection(body)] or candidates


def count_of(given: Values) -> int:
    """Returns how many screws the options ask for. A size alone asks for the usual two."""
    count = given[SET_SCREWS]
    if count is not None:
        return count
    return 2 if SET_SCREW_SIZE in given else 0


def _bore_and_hub(body: Body, given: Values) -> tuple[Bore, Hub]:
    """Returns the bore and the hub, and refuses a body that cannot take set screws."""
    if body.bore is None:
        raise InputError("option_needs", option=SET_SCREWS.flag, needed=BORE.flag)
    flags = given.flags_among((SET_SCREWS, SET_SCREW_SIZE))
    if body.bush:
        raise InputError("bush_has_own_screws", options=flags)
    if body.bearing:
        raise InputError("idler_turns_freely", options=flags)
    if body.hub is None:
        raise InputError("option_needs", option=SET_SCREWS.flag, needed="--hub=auto")
    return body.bore, body.hub


def _thread(body: Body, given: Values) -> Thread:
    """Returns the thread as typed; or else the usual one for the bore, or M3 if that is too wide for it."""
    bore = body.bore
    assert bore is not None
    if given[SET_SCREW_SIZE] is not None:
        return thread_named(SET_SCREW_SIZE.flag, given[SET_SCREW_SIZE])
    table = data.read("tables/mounting")
    if bore.in_inches:
        name = data.up_to(table["inch_screws"], data.in_inches(bore.size))
    else:
        name = data.up_to(table["stock_screws" if body.room.is_stock else "metric_screws"], bore.size)
    usual = threads()[name]
    return usual if _is_narrow_enough(usual, bore) else threads()["M3"]


def _is_narrow_enough(thread: Thread, bore: Bore) -> bool:
    return thread.tap_drill <= _WIDEST * bore.size


def _threads_for(bore: Bore) -> list[Thread]:
    return [thread for thread in threads().values() if _is_narrow_enough(thread, bore)]


def _projection(body: Body) -> float:
    """Returns how far the hub stands out at the front in mm, beyond any groove."""
    groove = body.grooves.get(FRONT)
    return body.projection(FRONT) - (groove.width if groove else 0.0)


def _projection_needed(body: Body, thread: Thread) -> float:
    """Returns the projection in mm that a screw takes, clear of the chamfers and the fillet."""
    edge = max(body.chamfer + 0.2, body.fillet_on_rim_face)
    return max(_LEAST_PROJECTION * thread.diameter, thread.tap_drill + 2 * edge + 0.2)


def _check_width(bore: Bore, thread: Thread) -> None:
    if not _is_narrow_enough(thread, bore):
        remedy = _smaller_screw(thread, _threads_for(bore))
        raise InputError("screw_too_wide", value=thread.name, bore=bore.size, remedy=remedy)


def _check_projection(body: Body, bore: Bore, hub: Hub, thread: Thread, given: Values) -> None:
    """Refuses a hub that stands out too little for the screw, with the length and the screw that would work."""
    projection = _projection(body)
    needed = _projection_needed(body, thread)
    if projection >= needed - ROUNDING:
        return
    if given[HUB_OFFSET] is not None:
        raise InputError("screws_in_a_sunk_hub")
    back = body.projection(BACK)
    is_centred = abs(back) > FLUSH and abs(back - body.projection(FRONT)) < FLUSH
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
    mouth = hole.z + hole.way * hole.hub_radius
    hub_edge = body.span[1] + hole.way * (hole.hub_radius - body.chamfer)
    mouth_edges = (mouth + hole.diameter / 2, mouth - hole.diameter / 2)
    body.section.callouts += [
        Length("set_screw_position", mouth, hub_edge, hole.way),
        Label("set_screw", mouth_edges, count_prefix(count)),
    ]
