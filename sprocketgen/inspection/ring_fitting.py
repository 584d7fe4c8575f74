"""Decides whether a loop is a ring of like teeth, and finds its centre and each of its gaps."""

import math
from itertools import pairwise

import numpy as np

from sprocketgen.inspection.arrays import Points
from sprocketgen.inspection.loops import Loop
from sprocketgen.inspection.ring import FEWEST_TEETH, Ring, gap_axis
from sprocketgen.options.chain import MOST_TEETH

STEPS_UP_A_TOOTH = 40  # no side of a ring's outline is longer than a tooth's height over this
_MOST_ADDED_POINTS = 2e6
_CENTRING_ROUNDS = 3


def as_ring(loop: Loop) -> Ring | None:
    """Returns the loop as a ring if it has from 4 to 1000 teeth. They may be unevenly spaced."""
    points = loop.points - loop.points[0]
    wedges = (np.conj(points) * np.roll(points, -1)).imag  # twice the area between each side and the first point
    is_slender = abs(wedges.sum()) <= 0.2 * np.abs(points).max() ** 2
    if is_slender:
        return None
    centroid = complex(((points + np.roll(points, -1)) * wedges).sum() / (3 * wedges.sum()))
    counterclockwise = points if wedges.sum() > 0 else points[::-1]
    points = counterclockwise - centroid

    radii = np.abs(densified(points, np.abs(points).max() / 200))
    height = radii.max() - radii.min()
    if not 1e-3 < height / radii.max() < 0.7 or _is_convex(points):
        return None
    ring = _centred_ring(densified(points, height / STEPS_UP_A_TOOTH), centroid + loop.points[0])
    if ring is None:
        return None
    opening, opening_at = loop.widest_break
    return ring._replace(opening=opening, opening_at=opening_at - ring.centre)


def densified(points: Points, step: float, is_closed: bool = True) -> Points:
    """Returns the same polygon with no side longer than `step`, unless that takes millions of points."""
    sides = np.diff(points, append=points[0] if is_closed else points[-1])
    step = max(step, np.abs(sides).sum() / _MOST_ADDED_POINTS)
    pieces = np.maximum(1, np.ceil(np.abs(sides) / step)).astype(int)
    # For each new point: the side that it lies on, and how far along.
    side = np.repeat(np.arange(len(points)), pieces)
    share = (np.arange(len(side)) - np.repeat(np.cumsum(pieces) - pieces, pieces)) / pieces[side]
    dense: Points = points[side] + sides[side] * share
    return dense


def _is_convex(points: Points) -> bool:
    """Says whether a polygon turns hardly more than once round in all. Its corners are then no teeth."""
    sides = np.roll(points, -1) - points
    sides = sides[np.abs(sides) > 1e-5 * np.abs(points).max()]
    turns = np.angle(np.roll(sides, -1) / sides)
    return bool(np.abs(turns).sum() < 1.15 * math.tau)


def _centred_ring(points: Points, centre: complex) -> Ring | None:
    """Returns the ring about a centre that is fitted to its gaps' bottoms. `points` are taken from `centre`.

    The centroid is only a first guess, since it moves with every fault of the outline.
    """
    ring = None
    for _ in range(_CENTRING_ROUNDS):
        ring = _ring_about(points, centre)
        if ring is None:
            return None
        shift = _eccentricity(ring)
        if abs(shift) > 0.5 * ring.root:
            return None
        points = points - shift
        centre = centre + shift
    return ring


def _eccentricity(ring: Ring) -> complex:
    """Returns the centre of the circle through the gaps' bottoms, taken from the ring's own centre."""
    terms = np.column_stack([np.ones(len(ring.axes)), np.cos(ring.axes), np.sin(ring.axes)])
    fit = np.linalg.lstsq(terms, ring.roots, rcond=None)[0]
    if len(ring.gaps) > 5:
        # There are gaps enough to fit again without those that lie far off.
        misses = np.abs(terms @ fit - ring.roots)
        is_sound = misses <= 3 * np.median(misses) + 1e-9
        fit = np.linalg.lstsq(terms[is_sound], ring.roots[is_sound], rcond=None)[0]
    _, x, y = fit
    return complex(x, y)


def _ring_about(points: Points, centre: complex) -> Ring | None:
    """Returns an outline cut into its gaps, or None if it has too few teeth or too many."""
    points = np.roll(points, -int(np.abs(points).argmin()))
    radii = np.abs(points)
    lowest = radii.min()
    height = radii.max() - lowest
    # A tooth begins above the upper mark and ends below the lower one, so that ripples do not count.
    beyond_marks = np.flatnonzero((radii > lowest + 0.6 * height) | (radii < lowest + 0.4 * height))
    changes = beyond_marks[1:][np.diff(radii[beyond_marks] > lowest + 0.5 * height)]
    if len(changes) % 2 or not FEWEST_TEETH <= len(changes) // 2 <= MOST_TEETH:
        return None

    tips = []
    middles = []
    for rise, fall in zip(changes[::2], changes[1::2], strict=True):
        tip = radii[rise:fall].max()
        top = rise + np.flatnonzero(radii[rise:fall] > tip - 0.1 * height)
        off_middle = np.angle(points[top] / (points[top[0]] + points[top[-1]]))
        tips.append(tip)
        middles.append(int(top[np.abs(off_middle).argmin()]))

    twice_round = np.concatenate([points, points])
    gaps = [twice_round[first : last + 1] for first, last in pairwise([*middles, middles[0] + len(points)])]
    roots = np.array([np.abs(gap).min() for gap in gaps])
    level = float(np.median(roots)) + 0.3 * (np.median(tips) - np.median(roots))
    axes = np.array([gap_axis(gap, max(level, root + 0.05 * height)) for gap, root in zip(gaps, roots, strict=True)])
    return _counted_from_top(Ring(centre, gaps, axes, roots, np.array(tips)))


def _counted_from_top(ring: Ring) -> Ring:
    """Returns the ring with the gap nearest +Y first. Of two as near, it is the counter-clockwise one."""
    off_top = np.angle(np.exp(1j * (ring.axes - math.pi / 2 - 1e-3)))
    first = int(np.abs(off_top).argmin())
    return ring._replace(
        gaps=[*ring.gaps[first:], *ring.gaps[:first]],
        axes=np.roll(ring.axes, -first),
        roots=np.roll(ring.roots, -first),
        tips=np.roll(ring.tips, -first),
    )
