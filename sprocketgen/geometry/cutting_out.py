"""What is left of a region when others are cut out of it."""

from collections.abc import Iterable

from sprocketgen.geometry.contour import Contour, polyline
from sprocketgen.geometry.crossing import split
from sprocketgen.geometry.segments import Segment

_BESIDE = 1e-5


def polygon(*corners: complex) -> Contour:
    """Closed."""
    return Contour(tuple(polyline(*corners, corners[0])))


def without(region: Contour, cutters: Iterable[Contour]) -> list[Contour]:
    """The pieces of `region`, clockwise. Every cutter must reach its edge: a piece has no holes."""
    pieces = [region if region.area < 0 else region.reversed()]
    for cutter in cutters:
        pieces = [left for piece in pieces for left in _cut(piece, cutter if cutter.area > 0 else cutter.reversed())]
    return pieces


def _cut(region: Contour, cutter: Contour) -> list[Contour]:
    """Both have what stays on their right: the region runs clockwise, and the cutter counter-clockwise."""

    def beside(edge: Segment, side: complex) -> complex:
        return edge.at(0.5) + side * edge.heading(0.5) * _BESIDE

    own = [piece for segment in region.segments for piece in split(segment, cutter.segments)]
    new = [piece for segment in cutter.segments for piece in split(segment, region.segments)]
    edges = [edge for edge in own if not cutter.encloses(beside(edge, -1j))]
    edges += [edge for edge in new if region.encloses(beside(edge, -1j)) and region.encloses(beside(edge, 1j))]
    pieces = []
    while edges:
        loop = [edges.pop(0)]
        while edges and abs(loop[-1].end - loop[0].start) > _BESIDE:
            loop.append(edges.pop(min(range(len(edges)), key=lambda index: abs(edges[index].start - loop[-1].end))))
        pieces.append(Contour(tuple(loop)))
    return pieces
