"""The sizes of a hub that are left to us. The proportions are ours."""

import math

from sprocketgen.catalog.bearings import Bearing
from sprocketgen.catalog.bushes import Bush
from sprocketgen.options.body import FINISHED, HUB
from sprocketgen.options.record import Values
from sprocketgen.parts.body import BACK, FRONT, LEAST_WALL, ROUNDING, Body, Bore
from sprocketgen.parts.features import bearing, bush, edges, hub_groove, set_screws, web
from sprocketgen.parts.features.hub_request import HubRequest
from sprocketgen.reading import round_down
from sprocketgen.reading.notations import BoreShape

# Of the bore.
_STEEL_DIAMETER = 1.6
_IRON_DIAMETER = 1.8
_BEARING_DIAMETER = 1.3
LENGTH_TO_BORE = 1.3

# A finished bore is too long if it is over both of these.
_LONGEST_FINISHED = 150.0  # mm
_LONGEST_TO_BORE = 4.0
# It is then shortened to the longer of these.
_SHORTENED_TO_BORE = 2.0
_SHORTENED_TO_RIM = 0.55  # so that it reaches past the middle of the belts

_SOUND_WALL = 2.5  # mm, over the bore and its keyway
_WALL_TO_SCREW = 0.6  # of a set screw's diameter
_LEAST_PROJECTION = 3.0  # mm, besides the chamfer and the fillet


def diameter(body: Body, given: Values, request: HubRequest) -> float:
    """Returns a diameter in mm that is in proportion to the bore, and that the chain or the rim allows."""
    assert body.bore is not None
    if _is_only_a_recess(body, given, request):
        return _diameter_of_recess(body)
    if body.bush:
        return _diameter_for_bush(body, body.bush, given, request)
    if body.bearing:
        return _diameter_for_bearing(body, body.bore, given)
    if HUB not in given:
        return _diameter_for_web(body.bore)
    wanted, least = _diameters_for_shaft(body, body.bore, given)
    if _stands_beside_flanges(body, given, request):
        return min(_rounded_up(body, wanted), _largest_at_all(body))
    plain = min(_rounded_up(body, wanted), _largest_diameter(body, given, least))
    needed = _needed_to_finish(body, given)
    if plain >= needed - ROUNDING:
        return plain
    # The screws need more metal than a hub that clears the chain has, so this one may get a groove.
    enlarged = min(_rounded_up(body, max(wanted, needed)), _largest_at_all(body))
    return max(plain, enlarged)


def _is_only_a_recess(body: Body, given: Values, request: HubRequest) -> bool:
    """Returns whether the hub will lie wholly within a solid rim, and be shorter than it."""
    if web.is_wanted(given) or set_screws.thread_diameter(body, given):
        return False
    if request.length is None:
        return request.offset is not None and request.offset + _sunk_length(body, request.offset) <= body.room.width
    return request.length < body.room.width and request.length + (request.offset or 0.0) <= body.room.width


def _stands_beside_flanges(body: Body, given: Values, request: HubRequest) -> bool:
    """Returns whether the hub will stand out of a solid wheel, and only on sides where it may be above the teeth."""
    room = body.room
    if not room.is_boss_usual or web.is_wanted(given) or request.offset is not None:
        return False
    if request.length is not None and request.length <= room.width + request.back_projection:
        return False
    sides = (BACK, FRONT) if request.is_centred or request.back_projection else (FRONT,)
    return all(side in room.boss_sides for side in sides)


def _diameter_of_recess(body: Body) -> float:
    """Returns the rim's usual inside diameter in mm; or more, as far as the rim allows, to leave room for the bore."""
    needed = math.ceil(2 * (body.bore_reach + _SOUND_WALL))
    return float(max(web.rim_inner_diameter(body.room), min(needed, math.floor(body.room.largest_hub))))


def _diameter_for_bush(body: Body, seat: Bush, given: Values, request: HubRequest) -> float:
    """Returns a diameter in mm round a taper bush. Where that would touch the chain, the hub is one to be grooved."""
    room = body.room
    wanted, least = _diameters_for_bush(body, seat)
    plain = min(_rounded_up(body, wanted), _largest_diameter(body, given, least))
    if room.groove is None:
        return plain
    projection = (request.length or seat.length) - room.width - request.back_projection
    if request.is_centred:
        projection /= 2
    if bush.least_hub(seat, projection) <= plain <= room.grooved_from:
        return plain
    if hub_groove.fits(body, projection):
        return max(plain, min(_rounded_up(body, least), _largest_at_all(body)))
    clear_of_the_chain = round_down(room.grooved_from, 1)
    return clear_of_the_chain if clear_of_the_chain >= bush.least_hub(seat, projection) else plain


def _diameter_for_bearing(body: Body, seat: Bore, given: Values) -> float:
    """Returns a diameter in mm with a wall that is stiff enough for a tight fit."""
    least = 2 * (seat.reach + _SOUND_WALL)
    wanted = max(_BEARING_DIAMETER * seat.size, least + 2 * _SOUND_WALL)
    return min(_rounded_up(body, wanted), _largest_diameter(body, given, least))


def _needed_to_finish(body: Body, given: Values) -> float:
    """Returns the least diameter in mm for the set screws' threads, or for a finished bore's wall; or else 0."""
    needed = set_screws.hub_needed(body, given)
    if given[FINISHED]:
        needed = max(needed, 2 * (body.bore_reach + LEAST_WALL))
    return needed


def _largest_at_all(body: Body) -> float:
    """Returns the largest round diameter in mm that a hub can have, if need be with a groove for the chain."""
    room = body.room
    largest = room.largest_grooved_hub if room.groove else max(room.usual_hub, room.largest_boss)
    return largest // body.grain * body.grain


def _diameters_for_bush(body: Body, seat: Bush) -> tuple[float, float]:
    """Returns the diameter that is wanted round a taper bush, and the least that is sound."""
    wanted = seat.iron_hub if body.is_iron else bush.STEEL_HUB * seat.large_end
    return wanted, bush.THIN_HUB * seat.large_end


def _diameters_for_shaft(body: Body, bore: Bore, given: Values) -> tuple[float, float]:
    """Returns the diameter that is wanted round a shaft, and the least that leaves a wall for its key and screws."""
    wall = max(_SOUND_WALL, body.keyway_depth, set_screws.thread_diameter(body, given) * _WALL_TO_SCREW)
    least = 2 * (bore.reach + wall)
    shaft = bore.size if bore.shape == BoreShape.ROUND else 2 * bore.reach
    wanted = max(diameter_to_bore(body) * shaft, least + 2 * edges.wanted_chamfer(body, given))
    return wanted, least


def diameter_to_bore(body: Body) -> float:
    """Returns how many times its bore a hub of this material usually is across."""
    return _IRON_DIAMETER if body.is_iron else _STEEL_DIAMETER


def _diameter_for_web(bore: Bore) -> float:
    """Returns the diameter of a hub that was not asked for, and is there only to carry a web."""
    return float(math.ceil(max(_IRON_DIAMETER * bore.size, bore.size + 12, 2 * bore.reach + 4)))


def _largest_diameter(body: Body, given: Values, least: float) -> float:
    """Returns the largest diameter that leaves room for the fillet and any web.

    If that is under `least`, the hub may grow to `least`, as far as the chain or the rim allows.
    """
    room = body.room
    comfortable = room.usual_hub - 2 * edges.wanted_fillet(body, given)
    if web.is_wanted(given):
        comfortable = min(comfortable, web.largest_hub(room))
    allowed = room.largest_hub if body.bush else max(room.usual_hub, room.straight_plates or 0.0)
    needed = min(_rounded_up(body, least), body.finely_rounded_down(allowed))
    return max(comfortable // body.grain * body.grain, needed)


def length(body: Body, given: Values, request: HubRequest, diameter: float) -> float:
    """Returns a length in mm, through the bore: 1.3 bores, or what the set screws need; for a bush, its own length."""
    assert body.bore is not None
    if request.offset is not None:
        return _sunk_length(body, request.offset)
    screw = set_screws.thread_diameter(body, given)
    flush = body.room.width + request.back_projection  # with this length the hub ends at the rim's front face
    if body.bush:
        return max(body.bush.length, flush)
    if body.bearing:
        return _length_for_bearing(body, body.bearing, given, flush)
    if HUB not in given and not screw:
        return flush  # the hub is there only to carry a web

    projection = _least_projection(body, given) + hub_groove.width_for(body, diameter)
    projecting_sides = 2 if request.is_centred else 1
    size = max(LENGTH_TO_BORE * body.bore.size, flush + projection * projecting_sides)
    if _is_too_long_to_finish(body, given, size) and not (request.is_centred or request.back_projection):
        size = max(_SHORTENED_TO_BORE * body.bore.size, _SHORTENED_TO_RIM * body.room.width) + projection
    return size if size == body.room.width else _rounded_up(body, size)


def _length_for_bearing(body: Body, seat: Bearing, given: Values, flush: float) -> float:
    """Returns a length in mm that holds the bearing in its middle. A sprocket's hub stands out enough to be turned."""
    needed = max(bearing.centred_length(seat, given), seat.width)
    if needed <= flush and (HUB not in given or body.room.hub_may_be_short):
        return flush
    return _rounded_up(body, max(needed, flush + 2 * _least_projection(body, given)))


def _sunk_length(body: Body, offset: float) -> float:
    """Returns the length in mm of a hub whose front face is `offset` inside the rim's."""
    assert body.bore is not None
    if body.bush:
        return body.bush.length
    least = max(body.bearing.width, body.bore.least_length) if body.bearing else body.bore.size
    return max(body.room.width - offset, _rounded_up(body, least))


def _is_too_long_to_finish(body: Body, given: Values, size: float) -> bool:
    """Returns whether a finished bore through a wide rim would be too long to bore to its fit and to key."""
    assert body.bore is not None
    is_ours_to_shorten = given[FINISHED] and body.room.hub_may_be_short
    return is_ours_to_shorten and size > max(_LONGEST_FINISHED, _LONGEST_TO_BORE * body.bore.size)


def screw_projection(body: Body, given: Values) -> float:
    """Returns how far a hub stands out in mm to carry its set screws, or 0 if it has none."""
    if not set_screws.thread_diameter(body, given):
        return 0.0
    return _rounded_up(body, _least_projection(body, given))


def _least_projection(body: Body, given: Values) -> float:
    """Returns how far the hub must stand out in mm, besides any groove."""
    edge_length = edges.wanted_chamfer(body, given) + edges.wanted_fillet(body, given)
    screw = set_screws.thread_diameter(body, given)
    must_stand_out = body.room.shortest_hub > body.room.width
    projection = _LEAST_PROJECTION + edge_length if must_stand_out else 0.0
    if screw:
        projection = max(projection, 2 * screw, screw + 2 * edge_length)
    return projection


def _rounded_up(body: Body, size: float) -> float:
    return math.ceil(size / body.grain - 1e-6) * body.grain
