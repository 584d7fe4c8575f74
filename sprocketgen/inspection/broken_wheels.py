"""Finds wheels that are not whole: a few like teeth on a circle tell the centre and the count of all the rest.

An outline is read as a row of bends, to the left and to the right by turns: a tooth's tip, a gap's bottom, a tip...
"""

import cmath
import math
from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from sprocketgen.inspection.arrays import Floats, Points
from sprocketgen.inspection.loops import CLOSING_SHARE, Loop
from sprocketgen.inspection.ring import FEWEST_TEETH, MANY_TEETH, Damage, Ring, ring_from_gaps
from sprocketgen.inspection.ring_fitting import STEPS_UP_A_TOOTH, as_ring, densified
from sprocketgen.inspection.tooth_kinds import ToothKind, tooth_kind
from sprocketgen.options.chain import MOST_TEETH

FEW_GAPS = 4  # a run of no more may be lettering, or a detail view
_LEAST_BEND = math.radians(40)  # less is a ripple, and no tooth or gap
_ALIKE = 0.05  # of a length, and in radians
_FEWEST_BENDS = 6  # three teeth and three gaps: a drawing's detail view shows fewer
_LEAST_ARC = math.radians(20)  # teeth along less are those of a rack, a thread or a break line
_WIDE_ARC = math.radians(85)  # along this much, one bend fewer will do
_STRETCHES_TRIED = 3  # of a loop, the longest first


class Run(NamedTuple):
    """Some sound gaps of a wheel, the number of teeth that it would have, and the outline that they are part of."""

    ring: Ring
    teeth: int
    outline: Points


class _Oval(NamedTuple):
    centre: complex
    long_axis: complex  # a unit vector
    roundness: float  # its least width over its greatest


class _Indexing(NamedTuple):
    """The turn about one centre that takes each tooth to the next."""

    centre: complex
    angle: float  # as measured, in radians; it is negative if the teeth follow clockwise
    teeth: int  # that a whole wheel would have


def longest_run(loop: Loop) -> Run | None:
    """Returns the longest row of like teeth that stand round one centre, if the loop has any."""
    points = _without_specks(loop.points)
    if len(points) < 2 * _FEWEST_BENDS - 2:
        return None
    if abs(points[0] - points[-1]) < CLOSING_SHARE * loop.reach:
        points = _without_specks(np.concatenate([points, points]))  # a run may pass the loop's start
    bends, middles = _bends(points)
    stretches = sorted(_like_stretches(bends), key=lambda stretch: stretch.stop - stretch.start, reverse=True)
    for stretch in stretches[:_STRETCHES_TRIED]:
        run = _as_run(points, bends[stretch], middles[stretch], loop.points)
        if run:
            return run
    return None


def uneven_run(ring: Ring, loop: Loop) -> Run | None:
    """Returns the sound gaps of a ring that lacks so many teeth that no three like ones stand together."""
    angles = ring.gap_angles()
    repeated_angles = [angle for angle in np.sort(angles) if (np.abs(angles / angle - 1) < _ALIKE).sum() >= 2]
    share_of_like_tips = np.mean(np.abs(ring.tips - np.median(ring.tips)) < 0.15 * ring.height)
    if not repeated_angles or share_of_like_tips < 0.7:
        return None
    sound = np.flatnonzero(np.abs(angles / repeated_angles[0] - 1) < _ALIKE)
    teeth = round(math.tau / float(angles[sound].mean()))
    most_teeth = 3 * len(ring.gaps) if len(sound) > 2 else 1.5 * len(ring.gaps)
    # A gap that is filled moves the middle of the tooth beside it by half a pitch.
    half_pitches = 2 * (angles * teeth / math.tau)
    share_in_step = np.mean(np.abs(half_pitches - np.round(half_pitches)) < 0.2)
    if teeth > most_teeth or share_in_step < 0.7:
        return None
    sound_ring = ring_from_gaps(ring.centre, [ring.gaps[index] for index in sound])
    # Any symmetrical part has two like hollows, as a chain's link has its waist. A tooth stands higher.
    if len(sound) == 2 and sound_ring.height < 0.35 * sound_ring.tip * math.tau / teeth:
        return None
    return Run(sound_ring, teeth, loop.points)


def oval_ring(loop: Loop) -> Ring | None:
    """Returns the loop made round, if it is a wheel that was stretched one way, or is seen at a slant."""
    oval = _fitted_oval(loop)
    if oval is None:
        return None
    along_axis = (loop.points - oval.centre) / oval.long_axis
    ring = as_ring(Loop(oval.centre + oval.long_axis * (along_axis.real + 1j * along_axis.imag / oval.roundness)))
    if ring is None or ring.teeth < MANY_TEETH or not ring.is_even() or np.ptp(ring.tips) > 0.2 * ring.height:
        return None
    return ring._replace(damage=Damage(ring.teeth, [], [], [loop.points], oval.roundness))


def broken_rings(runs: list[Run]) -> list[Ring]:
    """Returns one ring for each wheel that the runs belong to, with what it lacks."""
    wheels: list[list[Run]] = []  # the runs of each, its longest first
    for run in sorted(runs, key=lambda run: (-len(run.ring.gaps), -run.ring.height)):
        for wheel in wheels:
            if lies_on(run.ring, wheel[0].ring):
                wheel.append(run)
                break
        else:
            wheels.append([run])
    rings = [_damaged_ring(wheel) for wheel in wheels]
    # A few like corners on a circle are common in lettering and in plain parts.
    return [ring for ring in rings if len(ring.gaps) > FEW_GAPS or tooth_kind(ring) == ToothKind.SPROCKET]


def lies_on(part: Ring, ring: Ring) -> bool:
    """Says whether the teeth of `part` stand among those of `ring`."""
    return abs(part.centre - ring.centre) < 0.1 * ring.root and abs(part.root - ring.root) < 0.5 * ring.height


def _fitted_oval(loop: Loop) -> _Oval | None:
    """Returns the oval that a closed loop follows, or None if the loop is open, round or nearly flat."""
    opening, _ = loop.widest_break
    if opening >= CLOSING_SHARE * loop.reach:
        return None
    points = densified(loop.points, loop.reach / 500)
    lengths = np.abs(points - np.roll(points, 1))
    centre = complex(np.average(points, weights=lengths))
    points = points - centre
    if not np.abs(points).all():
        return None
    sweeps = np.angle(points / np.roll(points, 1))
    if abs(sweeps.sum()) < math.pi:  # it does not go round its centre
        return None
    # The second harmonic of the radius gives the long axis, and how much longer it is.
    inverse_squares = np.abs(points) ** -2.0
    harmonic = complex(np.average(inverse_squares * (points / np.abs(points)) ** 2, weights=sweeps))
    spread = 2 * abs(harmonic) / np.average(inverse_squares, weights=sweeps)
    if not 0.005 < spread < 0.9:
        return None
    long_axis = cmath.sqrt(-harmonic / abs(harmonic))
    return _Oval(centre, long_axis, roundness=math.sqrt((1 - spread) / (1 + spread)))


def _without_specks(points: Points) -> Points:
    """Returns an outline without repeated points, and without sides far shorter than both of their neighbours.

    Where two curves overlap by a hair, the outline steps back, which would count as two sharp bends.
    """
    points = points[np.abs(np.diff(points, prepend=math.inf)) > 1e-9 * np.abs(points - points[0]).max()]
    sides = np.abs(np.diff(points))
    is_speck = sides[1:-1] < 0.2 * np.minimum(sides[:-2], sides[2:])
    return np.delete(points, np.flatnonzero(is_speck) + 2)


def _bends(points: Points) -> tuple[Points, list[int]]:
    """Returns the middle of each bend, to the left and to the right by turns, and the index of the point there."""
    sides = np.diff(points)
    turns: Floats = np.angle(sides[1:] * sides[:-1].conj())
    headings = np.cumsum(np.append(0.0, turns))
    ends = _reversals(headings)
    middles = []
    for first, last in pairwise(ends):
        half_way = (headings[first] + headings[last]) / 2
        middles.append(first + int(np.abs(headings[first : last + 1] - half_way).argmin()))
    # A bend lies at the mean of its corners, each weighted by its turn.
    moments: Points = np.concatenate([[0.0], np.cumsum(turns * points[1:-1])])
    bends = np.asarray(np.diff(moments[ends]) / np.diff(headings[ends]), dtype=complex)
    return bends, middles


def _reversals(headings: Floats) -> list[int]:
    """Returns where the heading stops rising or falling, each time after a swing of at least the least bend."""
    changes = np.flatnonzero(np.diff(np.diff(headings) > 0)) + 1
    places = [0, *changes.tolist(), len(headings) - 1]
    extremes = headings[places].tolist()
    reversals: list[int] = []  # indices of `extremes`, as are `lowest` and `highest`
    lowest = highest = 0
    trend = 0  # 1 while the heading rises, -1 while it falls, and 0 before its first swing
    for index, heading in enumerate(extremes):
        if heading < extremes[lowest]:
            lowest = index
        if heading > extremes[highest]:
            highest = index
        if trend <= 0 and heading - extremes[lowest] > _LEAST_BEND:
            reversals.append(lowest)
            trend = 1
            highest = index
        elif trend >= 0 and extremes[highest] - heading > _LEAST_BEND:
            reversals.append(highest)
            trend = -1
            lowest = index
    reversals.append(highest if trend > 0 else lowest)
    return [places[index] for index in reversals]


def _like_stretches(bends: Points) -> Iterator[slice]:
    """Yields each stretch of bends in which every flank is the last but one, turned by the same angle."""
    flanks = np.diff(bends)
    if len(bends) < _FEWEST_BENDS - 1 or not np.abs(flanks).all():
        return
    turns = flanks[2:] / flanks[:-2]
    is_as_long = np.abs(np.abs(turns) - 1) < _ALIKE
    is_alike = is_as_long[1:] & is_as_long[:-1] & (np.abs(np.diff(turns)) < 2 * _ALIKE)
    start = 0
    for holds, group in groupby(is_alike.tolist()):
        count = len(list(group))
        if holds:
            yield slice(start, start + count + 4)  # each comparison takes in five bends
        start += count


def _fitted_indexing(bends: Points) -> _Indexing | None:
    """Returns the turn about one centre that takes each bend to the next of its kind, if one fits them all."""
    # A long stretch is surer without its ends, which the damage may have bent.
    fitted = bends[1:-1] if len(bends) > _FEWEST_BENDS + 1 else bends
    before, after = fitted[:-2], fitted[2:]
    angle = np.angle(complex(np.vdot(before - before.mean(), after - after.mean())))
    least_arc = _LEAST_ARC if len(bends) >= _FEWEST_BENDS else _WIDE_ARC
    if abs(angle) * (len(bends) - 1) / 2 < least_arc:
        return None
    teeth = round(math.tau / abs(angle))
    if not FEWEST_TEETH <= teeth <= MOST_TEETH:
        return None
    turn = np.exp(1j * math.copysign(math.tau / teeth, angle))
    centre = complex((after.mean() - turn * before.mean()) / (1 - turn))
    # The end of an oval is much like a small wheel, so a short stretch must fit more closely.
    allowed_share = _ALIKE if len(bends) > 2 * FEW_GAPS else _ALIKE / 4
    worst_miss = np.abs(after - centre - turn * (before - centre)).max()
    if worst_miss > allowed_share * np.abs(after - before).mean():
        return None
    return _Indexing(centre, angle, teeth)


def _as_run(points: Points, bends: Points, middles: list[int], outline: Points) -> Run | None:
    """Returns a stretch of bends as gaps of a wheel, if it is one. `middles` are the bends' indices in `points`."""
    indexing = _fitted_indexing(bends)
    if indexing is None:
        return None
    centre, angle, teeth = indexing
    radii = np.abs(bends - centre)
    first_tip = 1 if radii[1] > radii[0] else 0
    tips = middles[first_tip::2][: teeth + 1]
    gaps = [points[first : last + 1] - centre for first, last in pairwise(tips)]
    height = float(np.ptp(np.abs(gaps[0])))
    if height < 0.08 * abs(angle) * radii.mean():  # a share of the pitch
        return None
    if angle < 0:
        gaps = [gap[::-1] for gap in gaps]
    gaps = [densified(gap, height / STEPS_UP_A_TOOTH, is_closed=False) for gap in gaps]
    return Run(ring_from_gaps(centre, gaps), teeth, outline)


def _damaged_ring(runs: list[Run]) -> Ring:
    """Returns the first run's ring, with the teeth and gaps that none of the outlines has where it should."""
    ring, teeth, _ = runs[0]
    outlines = [run.outline for run in runs]
    points = np.concatenate(outlines) - ring.centre
    step = math.tau / teeth
    first_gap = float(np.angle(np.exp(1j * teeth * ring.axes).sum())) / teeth

    def empty_places(radius: float, first_angle: float) -> list[complex]:
        near = points[np.abs(np.abs(points) - radius) < 0.35 * ring.height]
        present = np.round((np.angle(near) - first_angle) / step).astype(int) % teeth
        return [cmath.rect(radius, first_angle + step * index) for index in np.setdiff1d(np.arange(teeth), present)]

    missing_teeth = empty_places(ring.root + ring.height, first_gap + step / 2)
    missing_gaps = empty_places(ring.root, first_gap)
    return ring._replace(damage=Damage(teeth, missing_teeth, missing_gaps, outlines))
