"""A roller chain's links as solids. Each runs from a pin at the origin to one a pitch along +X."""

import math
from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from OCP.BRepAlgoAPI import BRepAlgoAPI_Cut, BRepAlgoAPI_Fuse
from OCP.ShapeUpgrade import ShapeUpgrade_UnifySameDomain

from sprocketgen.catalog.chain import Chain
from sprocketgen.catalog.links import link_sizes
from sprocketgen.export.solid.edges import prism
from sprocketgen.geometry import Arc, Contour, Line, circle
from sprocketgen.geometry.cutting_out import polygon
from sprocketgen.geometry.kernel import Shape, parts_of

_QUARTER_TURN = math.pi / 2
_PLATE_CLEARANCE = 0.05  # mm between an inner and an outer plate, at least
_PIN_CLEARANCE = 0.04  # mm by which a hole is wider than its pin


class _Plate(NamedTuple):
    """The sizes of an inner or an outer plate, in mm."""

    depth: float
    inside: float  # from the middle of its strand to its nearer face
    outside: float  # and to its farther face


def _plates(chain: Chain) -> tuple[_Plate, _Plate]:
    """Returns the inner and the outer plate. Sizes that are not listed are estimated from the pitch and the roller."""
    listed = link_sizes(chain)
    scale = min(chain.pitch, 1.9 * chain.sizes["roller"])
    inner_thickness, outer_thickness = listed.get("plates", (0.125 * scale, 0.125 * scale))
    inner_depth = min(chain.sizes.get("plate_depth", 0.95 * scale), 0.98 * chain.pitch)
    inner_inside = chain.sizes["inner_width"] / 2
    inner = _Plate(inner_depth, inner_inside, inner_inside + inner_thickness)
    outer_depth = min(inner_depth, listed.get("outer_depth", inner_depth))
    outer_inside = max(listed.get("outer_width", 0.0) / 2, inner.outside + _PLATE_CLEARANCE)
    return inner, _Plate(outer_depth, outer_inside, outer_inside + outer_thickness)


class Links:
    """The links of one chain. The first strand's middle is z = 0. Plates are not waisted: the tables give no waist."""

    def __init__(self, chain: Chain, strands: int) -> None:
        self._pitch = chain.pitch
        self._roller_diameter = chain.sizes["roller"]
        self._pin_diameter = chain.sizes.get("pin", 0.5 * self._roller_diameter)
        self._inner, self._outer = _plates(chain)
        self.strand_middles = [strand * chain.sizes.get("transverse_pitch", 0.0) for strand in range(strands)]

    def inner(self) -> Shape:
        """Returns an inner link: two plates and two rollers, of one strand."""
        depth, inside, outside = self._inner
        outline = self._plate_outline(depth)
        plates = [_slab(outline, -outside, -inside), _slab(outline, inside, outside)]
        rollers = [_slab(_disc(x, self._roller_diameter), -inside, inside) for x in (0, self._pitch)]
        return self._drilled(_fused([*plates, *rollers]), (0, self._pitch))

    def outer(self) -> Shape:
        """Returns an outer link: two pins, through the plates of every strand."""
        plates = self._outer_plates(self._plate_outline(self._outer.depth))
        return _fused([*plates, self._pin(0), self._pin(self._pitch)])

    def offset(self) -> Shape:
        """Returns an offset link. It is narrow and has a roller at the origin, and wide with a pin at its other end."""
        # Its plates step from narrow to wide between these two values of x.
        half_crank = (self._pitch - self._inner.depth) / 2 * 0.9
        crank_start, crank_end = self._pitch / 2 - half_crank, self._pitch / 2 + half_crank
        crank = _rectangle(crank_start, crank_end, self._outer.depth)
        narrow_end = self._plate_end(0, crank_end)
        wide_end = self._plate_end(self._pitch, crank_start)

        _, inside, outside = self._inner
        pieces = [self._pin(self._pitch), *self._outer_plates(wide_end)]
        for middle in self.strand_middles:
            pieces.append(_slab(_disc(0, self._roller_diameter), middle - inside, middle + inside))
            for side in (1, -1):
                pieces.append(_slab_beside(narrow_end, middle, side, inside, outside))
                pieces.append(_slab_beside(crank, middle, side, outside, self._outer.inside))
        return self._drilled(_fused(pieces), (0,))

    def _outer_plates(self, outline: Contour) -> list[Shape]:
        """Returns the two outermost plates, and one between each two strands where there is room."""
        _, inside, outside = self._outer
        plates = [_slab(outline, -outside, -inside)]
        for low, high in pairwise(self.strand_middles):
            if high - low > 2 * inside + 0.1:
                plates.append(_slab(outline, low + inside, high - inside))
        last = self.strand_middles[-1]
        plates.append(_slab(outline, last + inside, last + outside))
        return plates

    def _plate_outline(self, depth: float) -> Contour:
        near_end = Arc(0, depth / 2, _QUARTER_TURN, math.pi)
        far_end = Arc(self._pitch, depth / 2, -_QUARTER_TURN, math.pi)
        return Contour.joining([near_end, far_end])

    def _plate_end(self, pin_x: float, cut_x: float) -> Contour:
        """Returns the end of a plate round one pin, cut off square at `cut_x`."""
        radius = self._outer.depth / 2
        side = 1 if pin_x < cut_x else -1
        round_end = Arc(pin_x, radius, side * _QUARTER_TURN, math.pi)
        square_end = Line(complex(cut_x, -side * radius), complex(cut_x, side * radius))
        return Contour.joining([round_end, square_end])

    def _pin(self, x: float) -> Shape:
        reach = self._outer.outside + 0.15 * self._pin_diameter
        return _slab(_disc(x, self._pin_diameter), -reach, self.strand_middles[-1] + reach)

    def _drilled(self, link: Shape, pin_places: Iterable[float]) -> Shape:
        reach = self.strand_middles[-1] + 2 * self._outer.outside
        for x in pin_places:
            hole = _slab(_disc(x, self._pin_diameter + _PIN_CLEARANCE), -reach, reach)
            link = BRepAlgoAPI_Cut(link, hole).Shape()
        return next(parts_of(link, "SOLID"))


def _disc(x: float, diameter: float) -> Contour:
    return Contour((circle(x, diameter / 2),))


def _rectangle(left: float, right: float, depth: float) -> Contour:
    half = depth / 2
    return polygon(complex(left, -half), complex(right, -half), complex(right, half), complex(left, half))


def _slab(contour: Contour, low: float, high: float) -> Shape:
    return prism(contour, low, high - low)


def _slab_beside(contour: Contour, middle: float, side: int, near: float, far: float) -> Shape:
    """Returns a slab from `near` to `far` away from a strand's middle: above it if `side` is 1, and below if −1."""
    low, high = sorted((middle + side * near, middle + side * far))
    return _slab(contour, low, high)


def _fused(pieces: list[Shape]) -> Shape:
    whole = pieces[0]
    for piece in pieces[1:]:
        whole = BRepAlgoAPI_Fuse(whole, piece).Shape()
    tidied = ShapeUpgrade_UnifySameDomain(whole)
    tidied.Build()
    return next(parts_of(tidied.Shape(), "SOLID"))
