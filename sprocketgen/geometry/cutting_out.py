"""What is left of a region when others are cut out of it."""

from collections.abc import Iterable, Sequence

from sprocketgen.geometry.contour import Contour, polyline
from sprocketgen.geometry.crossing import split
from sprocketgen.geometry.segments import Segment

_BESIDE = 1e-5  # mm from an edge at which its two sides are tested
_ON_THE_EDGE = 1e-6  # mm
_JOINT = 1e-5  # mm within which a loop counts as closed
_LEFT, _RIGHT = 1j, -1j


def polygon(*corners: complex) -> Contour:
    """Returns the closed contour through some corners."""
    return Contour(tuple(polyline(*corners, corners[0])))


def outside(edge: Segment, regions: Sequence[Contour]) -> list[Segment]:
    """Returns the pieces of an edge that lie neither on nor inside any of the regions."""
    pieces = split(edge, [segment for region in regions for segment in region.segments])
    return [piece for piece in pieces if all(_is_outside(piece.at(0.5), region) for region in regions)]


def _is_outside(point: complex, region: Contour) -> bool:
    return region.distance(point) > _ON_THE_EDGE and not region.encloses(point)


def without(region: Contour, cutters: Iterable[Contour]) -> list[Contour]:
    """Returns the pieces that are left of `region`, each clockwise.

    Every cutter must reach the region's edge, because a piece has no holes.
    """
    pieces = [region if region.area < 0 else region.reversed()]
    for cutter in cutters:
        counter_clockwise = cutter if cutter.area > 0 else cutter.reversed()
        pieces = [remnant for piece in pieces for remnant in _cut(piece, counter_clockwise)]
    return pieces


def _cut(region: Contour, cutter: Contour) -> list[Contour]:
    """Returns what is left of a clockwise region. The cutter runs counter-clockwise, so what stays is right of both."""
    edges = [edge for edge in _split_by(region, cutter) if not cutter.encloses(_beside(edge, _RIGHT))]
    for edge in _split_by(cutter, region):
        if region.encloses(_beside(edge, _RIGHT)) and region.encloses(_beside(edge, _LEFT)):
            edges.append(edge)
    return loops(edges)


def _split_by(contour: Contour, other: Contour) -> list[Segment]:
    return [piece for segment in contour.segments for piece in split(segment, other.segments)]


def _beside(edge: Segment, side: complex) -> complex:
    """Returns a point just to one side of an edge's middle."""
    return edge.at(0.5) + side * edge.heading(0.5) * _BESIDE


def loops(edges: list[Segment]) -> list[Contour]:
    """Joins edges end to start into contours, and empties the list."""
    contours = []
    while edges:
        loop = [edges.pop(0)]
        while edges and abs(loop[-1].end - loop[0].start) > _JOINT:
            end = loop[-1].end
            gaps = [abs(edge.start - end) for edge in edges]
            loop.append(edges.pop(gaps.index(min(gaps))))
        contours.append(Contour(tuple(loop)))
    return contours
