"""A ring of like teeth as a file has it: its centre, and the points of each of its gaps."""

import math
import statistics
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from sprocketgen.inspection.arrays import Floats, Points

FEWEST_TEETH = 4
MANY_TEETH = 6  # with fewer, a ring of teeth may be any plate with corners


class Damage(NamedTuple):
    """What a ring that is not whole lacks. Places are taken from its centre."""

    teeth: int  # that it would have
    missing_teeth: list[complex]
    missing_gaps: list[complex]
    outlines: list[Points]  # what there is of it, in the file's coordinates
    roundness: float = 1.0  # its least width over its greatest


class Ring(NamedTuple):
    """A ring of teeth, in the file's units. Points are taken from `centre`.

    If the ring has `damage`, only its sound gaps are here.
    """

    centre: complex
    gaps: list[Points]  # counter-clockwise from the one nearest +Y, each from one tooth's middle to the next one's
    axes: Floats  # each gap's direction, in radians
    roots: Floats  # each gap's least radius
    tips: Floats  # the greatest radius of the tooth before each gap
    opening: float = 0.0  # the width of the widest break in the outline
    opening_at: complex = 0j  # its middle
    damage: Damage | None = None

    @property
    def teeth(self) -> int:
        """How many teeth it has, or would have if it were whole."""
        return self.damage.teeth if self.damage else len(self.gaps)

    @property
    def tip(self) -> float:
        """The median radius of the teeth's tips."""
        return float(statistics.median(self.tips.tolist()))

    @property
    def root(self) -> float:
        """The median radius of the gaps' bottoms."""
        return float(statistics.median(self.roots.tolist()))

    @property
    def height(self) -> float:
        """The usual height of a tooth."""
        return self.tip - self.root

    @property
    def pitch(self) -> float:
        """The distance from tooth to tooth, half way up them."""
        return (self.root + self.tip) * math.sin(math.pi / self.teeth)

    def axes_at(self, depth: float) -> Floats:
        """Returns each gap's direction in radians, taken between its flanks at `depth` above its own bottom."""
        return np.array([gap_axis(gap, root + depth) for gap, root in zip(self.gaps, self.roots, strict=True)])

    def gap_angles(self) -> Floats:
        """Returns the angle in radians that each gap spans, from one tooth's middle to the next one's."""
        return np.array([np.angle(gap[-1] / gap[0]) % math.tau for gap in self.gaps])

    def tooth_middles(self) -> Points:
        """Returns the middle of the tip of the tooth before each gap."""
        return np.array([gap[0] for gap in self.gaps])

    def is_even(self) -> bool:
        """Says whether no tooth or gap is missing, so that the teeth that were counted are those it should have."""
        angles = self.gap_angles()
        unevenness = np.abs(angles / np.median(angles) - 1).max()
        if len(self.gaps) >= MANY_TEETH:
            return bool(unevenness < 0.4 and angles.max() < 1.7 * angles.min())
        # Many a plain part, such as a chain's link, has four corners that stand out.
        share_of_like_roots = np.mean(np.abs(self.roots - self.root) < 0.15 * self.height)
        return bool(unevenness < 0.15 and share_of_like_roots > 0.7)

    def as_damaged(self, missing_teeth: Sequence[complex] = ()) -> "Ring":
        """Returns the ring marked as one that cannot be measured, though all of its teeth were counted."""
        if self.damage:
            return self
        outline = self.centre + np.concatenate(self.gaps)
        return self._replace(damage=Damage(self.teeth, list(missing_teeth), [], [outline]))

    def scaled(self, factor: float) -> "Ring":
        """Returns the ring with its sizes multiplied. Its centre, and any damage, stay as the file has them."""
        return self._replace(
            gaps=[gap * factor for gap in self.gaps],
            roots=self.roots * factor,
            tips=self.tips * factor,
            opening=self.opening * factor,
            opening_at=self.opening_at * factor,
        )


def ring_from_gaps(centre: complex, gaps: list[Points]) -> Ring:
    """Returns a ring of just these gaps, each of which runs counter-clockwise from one tooth's middle to the next."""
    roots = np.array([np.abs(gap).min() for gap in gaps])
    tips = np.array([np.abs(gap).max() for gap in gaps])
    levels = 0.7 * roots + 0.3 * tips + 1e-12
    axes = np.array([gap_axis(gap, level) for gap, level in zip(gaps, levels, strict=True)])
    return Ring(centre, gaps, axes, roots, tips)


def upright(gap: Points, axis: float) -> Points:
    """Returns a gap that opens in the direction `axis`, turned to open toward +Y."""
    points: Points = gap * 1j * np.exp(-1j * axis)
    return points


def folded(gap: Points) -> Points:
    """Returns a gap that opens toward +Y with both of its flanks laid on the +X one."""
    points: Points = np.abs(gap.real) + 1j * gap.imag
    return points


def gap_axis(gap: Points, radius: float) -> float:
    """Returns the direction in radians that lies midway between a gap's flanks, where they cross a circle."""
    return float(np.angle(flanks_at(gap, radius).sum()))


def flanks_at(gap: Points, radius: float) -> Points:
    """Returns the two points at which a gap's flanks cross a circle."""
    radii = np.abs(gap)
    inside = np.flatnonzero(radii <= max(radius, radii.min()))
    first, last = inside[0], inside[-1]
    crossings = []
    for inner, outer in ((first, max(0, first - 1)), (last, min(len(gap) - 1, last + 1))):
        share = (radius - radii[inner]) / (radii[outer] - radii[inner]) if inner != outer else 0.0
        crossings.append(gap[inner] + (gap[outer] - gap[inner]) * share)
    return np.array(crossings)
