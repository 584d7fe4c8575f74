"""What is cut from plate: a whole wheel, or the two halves of a split one."""

from typing import NamedTuple

from sprocketgen.geometry import Contour, Segment, dot, unit
from sprocketgen.geometry.cutting_out import loops, outside, without
from sprocketgen.parts.body import Body
from sprocketgen.parts.shapes import Opening


class Piece(NamedTuple):
    """A flat piece, with counter-clockwise contours."""

    outline: Contour
    openings: tuple[Opening, ...]
    away: complex = 0j  # the unit vector along which it moves off its fellow; 0 if it has none

    def moved(self, shift: complex) -> "Piece":
        openings = tuple(opening._replace(contour=opening.contour.placed(1, shift)) for opening in self.openings)
        return self._replace(outline=self.outline.placed(1, shift), openings=openings)


def pieces_of(outline: Contour, body: Body) -> list[Piece]:
    """Returns the whole wheel as one piece, with the bore last; or the two halves of a split one."""
    if body.bore is None:
        return [Piece(outline, tuple(body.holes))]
    bore = body.bore.as_cut or body.bore.opening
    if not body.partings:
        return [Piece(outline, (*body.holes, bore))]

    first_cut, second_cut = (unit(slot.segments[0].at(0.5)) for slot in body.partings)
    across = 1j * unit(first_cut - second_cut)
    pieces = []
    for half in without(outline, [_joined(bore.contour, body.partings)]):
        openings = tuple(hole for hole in body.holes if half.encloses(hole.contour.segments[0].start))
        middle = sum(segment.at(0.5) for segment in half.segments)
        pieces.append(Piece(half.reversed(), openings, across if dot(across, middle) > 0 else -across))
    return sorted(pieces, key=lambda piece: piece.away.real)


def _joined(bore: Contour, slots: list[Contour]) -> Contour:
    """Returns the edge round the bore and the slots that run out of it."""
    edges: list[Segment] = [piece for edge in bore.segments for piece in outside(edge, slots)]
    for slot in slots:
        edges += [piece for edge in slot.segments for piece in outside(edge, [bore])]
    (joined,) = loops(edges)
    return joined
