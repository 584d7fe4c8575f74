"""The sizes of a hub that are left to us. The proportions are ours."""

import math

from sprocketgen.catalog.bushes import Bush
from sprocketgen.options.body import HUB
from sprocketgen.options.record import Values
from sprocketgen.parts.body import Body, Bore
from sprocketgen.parts.features import bush, edges, set_screws, web
from sprocketgen.reading import round_down
from sprocketgen.reading.notations import BoreShape

# Of the bore.
_STEEL_DIAMETER = 1.6
_IRON_DIAMETER = 1.8
_LENGTH = 1.3

_LEAST_WALL = 2.5  # mm, over the bore and its keyway
_WALL_TO_SCREW = 0.6  # of a set screw's diameter
_LEAST_PROJECTION = 3.0  # mm, besides the chamfer and the fillet


def diameter(body: Body, given: Values) -> float:
    """Returns a diameter in mm that is in proportion to the bore, but within what the chain or the rim allows."""
    assert body.bore is not None
    if body.bush:
        wanted, least = _diameters_for_bush(body, body.bush)
    elif HUB in given:
        wanted, least = _diameters_for_shaft(body, body.bore, given)
    else:
        return _diameter_for_web(body.bore)
    return min(_rounded_up(body, wanted), _largest_diameter(body, given, least))


def _diameters_for_bush(body: Body, seat: Bush) -> tuple[float, float]:
    """Returns the diameter that is wanted round a taper bush, and the least that is sound."""
    wanted = seat.iron_hub if body.is_iron else bush.STEEL_HUB * seat.large_end
    return wanted, bush.THIN_HUB * seat.large_end


def _diameters_for_shaft(body: Body, bore: Bore, given: Values) -> tuple[float, float]:
    """Returns the diameter that is wanted round a shaft, and the least that leaves a wall for its key and screws."""
    wall = max(_LEAST_WALL, body.keyway_depth, set_screws.thread_diameter(body, given) * _WALL_TO_SCREW)
    least = 2 * (bore.reach + wall)
    shaft = bore.size if bore.shape == BoreShape.ROUND else 2 * bore.reach
    proportion = _IRON_DIAMETER if body.is_iron else _STEEL_DIAMETER
    wanted = max(proportion * shaft, least + 2 * edges.wanted_chamfer(body, given))
    return wanted, least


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
    needed = min(_rounded_up(body, least), round_down(allowed, 1))
    return max(comfortable // body.grain * body.grain, needed)


def length(body: Body, given: Values, back_projection: float, is_centred: bool) -> float:
    """Returns a length in mm, through the bore: 1.3 bores, or what the set screws need; for a bush, its own length."""
    assert body.bore is not None
    edge_length = edges.wanted_chamfer(body, given) + edges.wanted_fillet(body, given)
    screw = set_screws.thread_diameter(body, given)
    flush = body.room.width + back_projection  # with this length the hub ends at the rim's front face
    if body.bush:
        return max(body.bush.length, flush)
    if HUB not in given and not screw:
        return flush  # the hub is there only to carry a web

    projection = _least_projection(body, edge_length, screw)
    projecting_sides = 2 if is_centred else 1
    size = max(_LENGTH * body.bore.size, flush + projection * projecting_sides)
    return size if size == body.room.width else _rounded_up(body, size)


def _least_projection(body: Body, edge_length: float, screw: float) -> float:
    """Returns how far the hub must stand out. `edge_length` is its chamfer and its fillet together."""
    must_stand_out = body.room.shortest_hub > body.room.width
    projection = _LEAST_PROJECTION + edge_length if must_stand_out else 0.0
    if screw:
        projection = max(projection, 2 * screw, screw + 2 * edge_length)
    return projection


def _rounded_up(body: Body, size: float) -> float:
    return math.ceil(size / body.grain - 1e-6) * body.grain
