"""Decides whether a loop is a ring of like teeth, and finds its centre and each of its gaps."""

import math
import statistics
from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from sprocketgen.inspection.loops import Loop, Points
from sprocketgen.options.chain import MOST_TEETH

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
    """In the file's units. Points are taken from `centre`. If the ring has `damage`, only its sound gaps are here."""

    centre: complex
    gaps: list[Points]  # counter-clockwise from the one nearest +Y, each from one tooth's middle to the next one's
    axes: NDArray[Any]  # each gap's direction, as an angle
    roots: NDArray[Any]  # each gap's least radius
    tips: NDArray[Any]  # the greatest radius of the tooth before each gap
    opening: float = 0.0  # the widest break in the outline
    opening_at: complex = 0j
    damage: Damage | None = None

    @property
    def teeth(self) -> int:
        """How many teeth it has, or would have if it were whole."""
        return self.damage.teeth if self.damage else len(self.gaps)

    @property
    def tip(self) -> float:
        """The usual radius of a tooth's tip."""
        return float(statistics.median(self.tips.tolist()))

    @property
    def pitch(self) -> float:
        """The distance from tooth to tooth, half way up them."""
        return (self.root + self.tip) * math.sin(math.pi / self.teeth)

    @property
    def root(self) -> float:
        """The usual radius of a gap's bottom."""
        return float(statistics.median(self.roots.tolist()))

    @property
    def height(self) -> float:
        """The usual height of a tooth."""
        return self.tip - self.root

    def axes_at(self, depth: float) -> NDArray[Any]:
        """Each gap's direction, taken between its flanks at `depth` above its own bottom."""
        return np.array([_axis(gap, root + depth) for gap, root in zip(self.gaps, self.roots, strict=True)])

    def gap_angles(self) -> NDArray[Any]:
        """Returns the angle that each gap spans, from one tooth's middle to the next one's."""
        return np.array([np.angle(gap[-1] / gap[0]) % math.tau for gap in self.gaps])

    def is_even(self) -> bool:
        """Says whether no tooth or gap is missing, so that the teeth that were counted are those it should have."""
        angles = self.gap_angles()
        unevenness = np.abs(angles / np.median(angles) - 1).max()
        if len(self.gaps) >= MANY_TEETH:
            return bool(unevenness < 0.4 and angles.max() < 1.7 * angles.min())
        # Many a plain part, such as a chain's link, has four corners that stand out.
        return bool(unevenness < 0.15 and np.mean(np.abs(self.roots - self.root) < 0.15 * self.height) > 0.7)

    def as_damaged(self, missing_teeth: Sequence[complex] = ()) -> "Ring":
        """Returns the ring marked as one that cannot be measured, though all of its teeth were counted."""
        outline = self.centre + np.concatenate(self.gaps)
        return self._replace(damage=self.damage or Damage(self.teeth, list(missing_teeth), [], [outline]))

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
    axes = np.array([_axis(gap, level) for gap, level in zip(gaps, 0.7 * roots + 0.3 * tips + 1e-12, strict=True)])
    return Ring(centre, gaps, axes, roots, tips)


def folded(gap: Points) -> Points:
    """Returns a gap that opens toward +Y with both of its flanks laid on the +X one."""
    points: Points = np.abs(gap.real) + 1j * gap.imag
    return points


def _cross_products(points: Points) -> NDArray[Any]:
    products: NDArray[Any] = (np.conj(points) * np.roll(points, -1)).imag
    return products


def as_ring(loop: Loop) -> Ring | None:
    """Returns the loop as a ring if it has from 4 to 1000 teeth. They may be unevenly spaced."""
    points = loop.points - loop.points[0]
    wedges = _cross_products(points)
    if abs(wedges.sum()) <= 0.2 * np.abs(points).max() ** 2:
        return None
    centre = complex(((points + np.roll(points, -1)) * wedges).sum() / (3 * wedges.sum()))
    points = (points if wedges.sum() > 0 else points[::-1]) - centre
    radii = np.abs(densified(points, np.abs(points).max() / 200))
    height = radii.max() - radii.min()
    if not 1e-3 < height / radii.max() < 0.7 or _is_convex(points):
        return None
    points, centre = densified(points, height / 40), centre + loop.points[0]
    # The centroid moves with every fault of the outline, so the centre is then fitted to the gaps' bottoms.
    for _ in range(3):
        found = _measured(points, centre)
        if found is None:
            return None
        shift = _eccentricity(found)
        if abs(shift) > 0.5 * found.root:
            return None
        points, centre = points - shift, centre + shift
    opening, at = loop.widest_break
    return found and found._replace(opening=opening, opening_at=at - found.centre)


def _eccentricity(found: Ring) -> complex:
    terms = np.column_stack([np.ones(len(found.axes)), np.cos(found.axes), np.sin(found.axes)])
    fit = np.linalg.lstsq(terms, found.roots, rcond=None)[0]
    misses = np.abs(terms @ fit - found.roots)
    sound = misses <= 3 * np.median(misses) + 1e-9
    if len(misses) > 5:
        fit = np.linalg.lstsq(terms[sound], found.roots[sound], rcond=None)[0]
    return complex(fit[1], fit[2])


def _is_convex(points: Points) -> bool:
    """A polygon's corners are no teeth."""
    sides = np.roll(points, -1) - points
    sides = sides[np.abs(sides) > 1e-5 * np.abs(points).max()]
    return bool(np.abs(np.angle(np.roll(sides, -1) / sides)).sum() < 1.15 * math.tau)


def densified(points: Points, step: float, is_closed: bool = True) -> Points:
    """Returns the same polygon with no side longer than `step`."""
    sides = np.diff(points, append=points[0] if is_closed else points[-1])
    step = max(step, np.abs(sides).sum() / 2e6)
    pieces = np.maximum(1, np.ceil(np.abs(sides) / step)).astype(int)
    side = np.repeat(np.arange(len(points)), pieces)
    share = (np.arange(len(side)) - np.repeat(np.cumsum(pieces) - pieces, pieces)) / pieces[side]
    dense: Points = points[side] + sides[side] * share
    return dense


def _measured(points: Points, centre: complex) -> Ring | None:
    points = np.roll(points, -int(np.abs(points).argmin()))
    radii = np.abs(points)
    low, height = radii.min(), radii.max() - radii.min()
    # A tooth begins above the upper mark and ends below the lower one, so that ripples do not count.
    marked = np.flatnonzero((radii > low + 0.6 * height) | (radii < low + 0.4 * height))
    changes = marked[1:][np.diff(radii[marked] > low + 0.5 * height)]
    if len(changes) % 2 or not FEWEST_TEETH <= len(changes) // 2 <= MOST_TEETH:
        return None
    teeth = list(zip(changes[::2], changes[1::2], strict=True))
    tips = np.array([radii[rise:fall].max() for rise, fall in teeth])
    middles = []
    for (rise, fall), tip in zip(teeth, tips, strict=True):
        top = rise + np.flatnonzero(radii[rise:fall] > tip - 0.1 * height)
        middles.append(int(top[np.abs(np.angle(points[top] / (points[top[0]] + points[top[-1]]))).argmin()]))
    twice = np.concatenate([points, points])
    gaps = [twice[first : last + 1] for first, last in pairwise([*middles, middles[0] + len(points)])]
    roots = np.array([np.abs(gap).min() for gap in gaps])
    level = float(np.median(roots)) + 0.3 * (np.median(tips) - np.median(roots))
    axes = np.array([_axis(gap, max(level, root + 0.05 * height)) for gap, root in zip(gaps, roots, strict=True)])
    first = int(np.abs(np.angle(np.exp(1j * (axes - math.pi / 2 - 1e-3)))).argmin())
    axes, roots, tips = (np.roll(values, -first) for values in (axes, roots, tips))
    return Ring(centre, [*gaps[first:], *gaps[:first]], axes, roots, tips)


def _axis(gap: Points, radius: float) -> float:
    """Returns the direction midway between the two flanks, where they cross a circle."""
    return float(np.angle(flanks_at(gap, radius).sum()))


def flanks_at(gap: Points, radius: float) -> Points:
    """Returns the two points at which a gap's flanks cross a circle."""
    radii = np.abs(gap)
    inside = np.flatnonzero(radii <= max(radius, radii.min()))
    crossings = []
    for inner, outer in ((inside[0], max(0, inside[0] - 1)), (inside[-1], min(len(gap) - 1, inside[-1] + 1))):
        share = (radius - radii[inner]) / (radii[outer] - radii[inner]) if inner != outer else 0.0
        crossings.append(gap[inner] + (gap[outer] - gap[inner]) * share)
    return np.array(crossings)
