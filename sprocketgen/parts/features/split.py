"""A plate in two halves, parted along the middles of two gaps: the one on +Y, and the one most nearly opposite.

Each half is bolted to a carrier. The halves do not quite touch, so that the bolts and the bore place them.
"""

import cmath
import math
from collections.abc import Sequence

from sprocketgen.errors import InputError
from sprocketgen.figures.dimension import Dimension, angle
from sprocketgen.geometry import Line, crossings, unit
from sprocketgen.geometry.cutting_out import polygon
from sprocketgen.options.body import BACK_HUB, BORE, FINISHED, HOLES, HUB, KEY, KEY_FIT, KEY_ON_TOOTH, KEYWAY, WEB
from sprocketgen.options.chain import SPLIT
from sprocketgen.options.record import Values
from sprocketgen.parts.body import Body
from sprocketgen.parts.shapes import Lines, Opening
from sprocketgen.reading.notations import BoreShape

CLEAR_OF_THE_CUT = 2.0  # mm of metal between the cut and any opening; ours
_GAP = 0.1  # mm between the halves; ours
_GAP_OVER = 0.3  # mm by which it may be wider
_OVERRUN = 0.5  # mm that a slot runs on into the bore and into the tooth gap
_FEWEST_BOLTS = 2  # in each half
_NOT_FOR_A_PLATE = (FINISHED, HUB, BACK_HUB, WEB, KEYWAY, KEY, KEY_FIT, KEY_ON_TOOTH)


def check_options(given: Values) -> None:
    """Refuses the options that a split plate cannot have, and one that lacks its bore or its bolt holes."""
    if not given[SPLIT]:
        return
    flags = given.flags_among(_NOT_FOR_A_PLATE)
    if flags:
        raise InputError("split_is_a_plate", options=flags)
    for needed in (BORE, HOLES):
        if needed not in given:
            raise InputError("split_needs", needed=needed.flag)


def cuts(body: Body, given: Values) -> list[Line]:
    """Returns the middle of each cut, from the axis out to the bottom of its gap; or none, if the wheel is whole."""
    if not given[SPLIT]:
        return []
    if body.room.gaps_to_part is None:
        raise InputError("split_has_one_row")
    if body.bore is None or body.bore.shape != BoreShape.ROUND:
        raise InputError("split_has_a_round_bore")
    return [Line(0, bottom) for bottom in body.room.gaps_to_part]


def add(body: Body, given: Values) -> None:
    """Parts the plate. It runs after the holes and the windows, none of which a cut may touch."""
    lines = cuts(body, given)
    if not lines or body.bore is None:
        return
    _check_windows(body, lines)
    _check_bolts(body, lines)
    for line in lines:
        inner = body.bore.size / 2 - _OVERRUN
        outer = line.length + _OVERRUN
        side = 0.5j * _GAP
        slot = polygon(inner - side, outer - side, outer + side, inner + side)
        body.partings.append(slot.placed(line.heading(0)))
    _describe(body, lines, body.bore.size / 2)


def _check_windows(body: Body, lines: Sequence[Line]) -> None:
    """Refuses windows that a cut would open. A cut may run along the middle of a spoke."""
    windows = [hole for hole in body.holes if hole.contour.as_circle is None]
    if any(_distance(window, line) < CLEAR_OF_THE_CUT for window in windows for line in lines):
        raise InputError("split_meets_windows", value=len(windows))


def _distance(opening: Opening, line: Line) -> float:
    """Returns the least distance in mm from a cut to an opening's edge. It is 0 if they cross."""
    edges = opening.contour.segments
    if any(crossings(line, edge) for edge in edges):
        return 0.0
    return min(line.distance(point) for point in opening.contour.points(0.05))


def _check_bolts(body: Body, lines: Sequence[Line]) -> None:
    """Refuses holes that leave a half with too few bolts."""
    centres = [hole.centre for hole in body.holes if hole.contour.as_circle]
    in_first_half = sum(_is_in_first_half(centre, lines[1].end) for centre in centres)
    if min(in_first_half, len(centres) - in_first_half) < _FEWEST_BOLTS:
        raise InputError("split_needs_bolts", least=2 * _FEWEST_BOLTS)


def _is_in_first_half(point: complex, second_cut: complex) -> bool:
    """Returns whether a point lies counter-clockwise of the cut on +Y, and before the second cut."""
    return cmath.phase(point / 1j) % math.tau < cmath.phase(second_cut / 1j) % math.tau


def _describe(body: Body, lines: Sequence[Line], bore_radius: float) -> None:
    seams = tuple(Line(unit(line.end) * bore_radius, line.end) for line in lines)
    body.front.lines.append(Lines("OUTLINE", seams))
    body.dimensions.append(Dimension("split_gap", "", _GAP, _GAP_OVER, 0.0, grade="ours"))
    first, second = (line.end for line in lines)
    half = cmath.phase(second / first) % math.tau
    if abs(half - math.pi) > 1e-6:
        body.dimensions.append(angle("split_angle", "", half)._replace(qualifier="reference"))
