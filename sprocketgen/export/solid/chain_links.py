"""A roller chain's links as solids. Each runs from a pin at the origin to one a pitch along +X."""

import math
from collections.abc import Iterable
from functools import reduce
from itertools import pairwise
from typing import NamedTuple

from OCP.BRepAlgoAPI import BRepAlgoAPI_Cut, BRepAlgoAPI_Fuse
from OCP.BRepPrimAPI import BRepPrimAPI_MakePrism
from OCP.gp import gp_Vec
from OCP.ShapeUpgrade import ShapeUpgrade_UnifySameDomain

from sprocketgen.catalog.chain import Chain
from sprocketgen.catalog.links import link_sizes
from sprocketgen.export.solid.edges import flat_face
from sprocketgen.geometry import Arc, Contour, circle
from sprocketgen.geometry.cutting_out import polygon
from sprocketgen.geometry.kernel import Shape, parts_of

_QUARTER = math.pi / 2


class _Sizes(NamedTuple):
    """Widths are halves, from the middle of a strand. Where the chain's own are unknown they go by its pitch."""

    pin: float
    depth: float
    outer_depth: float
    inner: tuple[float, float]
    outer: tuple[float, float]


class Links:
    """The first strand's middle is z = 0. Plates have straight sides: the tables give no waist."""

    def __init__(self, chain: Chain, strands: int) -> None:
        listed, sizes, pitch = link_sizes(chain), chain.sizes, chain.pitch
        unit, inside = min(pitch, 1.9 * sizes["roller"]), sizes["inner_width"] / 2
        thick, outer_thick = listed.get("plates", (0.125 * unit, 0.125 * unit))
        between = max(listed.get("outer_width", 0.0) / 2, inside + thick + 0.05)
        depth = min(sizes.get("plate_depth", 0.95 * unit), 0.98 * pitch)
        pin = sizes.get("pin", 0.5 * sizes["roller"])
        self._sizes = _Sizes(
            pin,
            depth,
            min(depth, listed.get("outer_depth", depth)),
            (inside, inside + thick),
            (between, between + outer_thick),
        )
        self._pitch, self._roller = pitch, sizes["roller"]
        self.middles = [strand * sizes.get("transverse_pitch", 0.0) for strand in range(strands)]

    def inner(self) -> Shape:
        """Two plates and two rollers, of one strand."""
        sizes, (inside, outside) = self._sizes, self._sizes.inner
        plates = [_slab(self._plate(sizes.depth), *heights) for heights in ((-outside, -inside), (inside, outside))]
        rollers = [_slab(_disc(at, self._roller), -inside, inside) for at in (0, self._pitch)]
        return self._drilled(_joined([*plates, *rollers]), (0, self._pitch))

    def outer(self) -> Shape:
        """Two pins, through the plates of every strand."""
        plates = [_slab(self._plate(self._sizes.outer_depth), *heights) for heights in self._outer_plates()]
        return _joined([*plates, *(self._pin(at) for at in (0, self._pitch))])

    def offset(self) -> Shape:
        """Narrow, with a roller, at the origin; wide, with a pin, at its other end."""
        sizes, (inside, outside), half = self._sizes, self._sizes.inner, self._pitch / 2
        crank = (self._pitch - sizes.depth) / 2 * 0.9
        pieces = [self._pin(self._pitch)]
        pieces += [_slab(self._end(self._pitch, half - crank), *heights) for heights in self._outer_plates()]
        joint = polygon(
            *(complex(half + x * crank, y * sizes.outer_depth / 2) for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1)))
        )
        for middle in self.middles:
            pieces.append(_slab(_disc(0, self._roller), middle - inside, middle + inside))
            for side in (1, -1):
                pieces.append(
                    _slab(self._end(0, half + crank), *sorted((middle + side * inside, middle + side * outside)))
                )
                pieces.append(_slab(joint, *sorted((middle + side * outside, middle + side * sizes.outer[0]))))
        return self._drilled(_joined(pieces), (0,))

    def _outer_plates(self) -> list[tuple[float, float]]:
        (inside, outside), middles = self._sizes.outer, self.middles
        between = [(low + inside, high - inside) for low, high in pairwise(middles) if high - low > 2 * inside + 0.1]
        return [(-outside, -inside), *between, (middles[-1] + inside, middles[-1] + outside)]

    def _plate(self, depth: float) -> Contour:
        return Contour.joining(
            [Arc(0, depth / 2, _QUARTER, 2 * _QUARTER), Arc(self._pitch, depth / 2, -_QUARTER, 2 * _QUARTER)]
        )

    def _end(self, pin: float, cut: float) -> Contour:
        """One end of a plate, cut off square at x = `cut`."""
        radius, side = self._sizes.outer_depth / 2, 1 if pin < cut else -1
        round_end = Arc(pin, radius, side * _QUARTER, 2 * _QUARTER)
        return Contour.joining(
            [round_end, *polygon(complex(cut, -side * radius), complex(cut, side * radius), pin).segments[:1]]
        )

    def _pin(self, at: float) -> Shape:
        reach = self._sizes.outer[1] + 0.15 * self._sizes.pin
        return _slab(_disc(at, self._sizes.pin), -reach, self.middles[-1] + reach)

    def _drilled(self, link: Shape, places: Iterable[float]) -> Shape:
        reach = self.middles[-1] + 2 * self._sizes.outer[1]
        holes = (_slab(_disc(at, self._sizes.pin + 0.04), -reach, reach) for at in places)
        return next(parts_of(reduce(lambda solid, hole: BRepAlgoAPI_Cut(solid, hole).Shape(), holes, link), "SOLID"))


def _disc(at: float, diameter: float) -> Contour:
    return Contour((circle(at, diameter / 2),))


def _slab(contour: Contour, low: float, high: float) -> Shape:
    return BRepPrimAPI_MakePrism(flat_face(contour.segments, low), gp_Vec(0, 0, high - low)).Shape()


def _joined(pieces: list[Shape]) -> Shape:
    tidied = ShapeUpgrade_UnifySameDomain(reduce(lambda one, other: BRepAlgoAPI_Fuse(one, other).Shape(), pieces))
    tidied.Build()
    return next(parts_of(tidied.Shape(), "SOLID"))
