"""Finds wheels that are not whole: a few like teeth on a circle tell the centre and the count of all the rest."""

import cmath
import math
from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from sprocketgen.inspection.loops import Loop, Points
from sprocketgen.inspection.ring import FEWEST_TEETH, MANY_TEETH, Damage, Ring, as_ring, densified, ring_from_gaps
from sprocketgen.inspection.tooth_kinds import ToothKind, tooth_kind
from sprocketgen.options.chain import MOST_TEETH

FEW_GAPS = 4  # a run of no more may be lettering, or a detail view
_LEAST_BEND = math.radians(40)  # less is a ripple, and no tooth or gap
_ALIKE = 0.05  # of a length, and in radians
_FEWEST_BENDS = 6  # three teeth and three gaps: a drawing's detail view shows fewer
_LEAST_ARC = math.radians(20)  # teeth along less are those of a rack, a thread or a break line
_WIDE_ARC = math.radians(85)  # along this much, one bend fewer will do


class Run(NamedTuple):
    """Some sound gaps of a wheel, the number of teeth that it would have, and the outline that they are part of."""

    ring: Ring
    teeth: int
    outline: Points


def longest_run(loop: Loop) -> Run | None:
    """Returns the longest row of like teeth that stand round one centre, if the loop has any."""
    points = _without_specks(loop.points)
    if len(points) < 2 * _FEWEST_BENDS - 2:
        return None
    if abs(points[0] - points[-1]) < 0.01 * loop.reach:
        points = _without_specks(np.concatenate([points, points]))  # a run may pass the loop's start
    bends, middles = _bends(points)
    for first, last in sorted(_like_stretches(bends), key=lambda stretch: stretch[0] - stretch[1])[:3]:
        run = _as_run(points, bends[first:last], middles[first:last], loop.points)
        if run:
            return run
    return None


def uneven_run(ring: Ring, loop: Loop) -> Run | None:
    """Returns the sound gaps of a ring that lacks so many teeth that no three like ones stand together."""
    widths = ring.gap_angles()
    usual = [width for width in np.sort(widths) if (np.abs(widths / width - 1) < _ALIKE).sum() >= 2]
    if not usual or np.mean(np.abs(ring.tips - np.median(ring.tips)) < 0.15 * ring.height) < 0.7:
        return None
    sound = np.flatnonzero(np.abs(widths / usual[0] - 1) < _ALIKE)
    teeth = round(math.tau / float(widths[sound].mean()))
    steps = widths * teeth / math.tau
    most = 3 * len(ring.gaps) if len(sound) > 2 else 1.5 * len(ring.gaps)
    # A gap that is filled moves the middle of the tooth beside it by half a pitch.
    if teeth > most or np.mean(np.abs(2 * steps - np.round(2 * steps)) < 0.2) < 0.7:
        return None
    kept = ring_from_gaps(ring.centre, [ring.gaps[index] for index in sound])
    # Any symmetrical part has two like hollows, as a chain's link has its waist. A tooth stands higher.
    if len(sound) == 2 and kept.height < 0.35 * kept.tip * math.tau / teeth:
        return None
    return Run(kept, teeth, loop.points)


def oval_ring(loop: Loop) -> Ring | None:
    """Returns the loop made round, if it is a wheel that was stretched one way, or is seen at a slant."""
    if loop.widest_break[0] >= 0.01 * loop.reach:
        return None
    points = densified(loop.points, loop.reach / 500)
    lengths = np.abs(points - np.roll(points, 1))
    centre = complex(np.average(points, weights=lengths))
    # The second harmonic of the radius gives the long axis, and how much longer it is.
    points = points - centre
    sweeps = np.angle(points / np.roll(points, 1)) if np.abs(points).all() else np.zeros(1)
    if abs(sweeps.sum()) < math.pi:
        return None
    density = np.abs(points) ** -2.0
    harmonic = complex(np.average(density * (points / np.abs(points)) ** 2, weights=sweeps))
    spread = 2 * abs(harmonic) / np.average(density, weights=sweeps)
    if not 0.005 < spread < 0.9:
        return None
    roundness, long_axis = math.sqrt((1 - spread) / (1 + spread)), cmath.sqrt(-harmonic / abs(harmonic))
    along = (loop.points - centre) / long_axis
    ring = as_ring(Loop(centre + long_axis * (along.real + 1j * along.imag / roundness)))
    if ring is None or ring.teeth < MANY_TEETH or not ring.is_even() or np.ptp(ring.tips) > 0.2 * ring.height:
        return None
    return ring._replace(damage=Damage(ring.teeth, [], [], [loop.points], roundness))


def broken_rings(runs: list[Run]) -> list[Ring]:
    """Returns one ring for each wheel that the runs belong to, with what it lacks."""
    wheels: list[list[Run]] = []
    for run in sorted(runs, key=lambda run: (-len(run.ring.gaps), -run.ring.height)):
        same = [wheel for wheel in wheels if lies_on(run.ring, wheel[0].ring)]
        if same:
            same[0].append(run)
        else:
            wheels.append([run])
    rings = [_with_damage(wheel[0], [run.outline for run in wheel]) for wheel in wheels]
    # A few like corners on a circle are common in lettering and in plain parts.
    return [ring for ring in rings if len(ring.gaps) > FEW_GAPS or tooth_kind(ring) == ToothKind.SPROCKET]


def lies_on(part: Ring, ring: Ring) -> bool:
    """Says whether some teeth stand among those of a ring."""
    return abs(part.centre - ring.centre) < 0.1 * ring.root and abs(part.root - ring.root) < 0.5 * ring.height


def _without_specks(points: Points) -> Points:
    """Where two curves overlap by a hair, the outline steps back, which would count as two sharp bends."""
    points = points[np.abs(np.diff(points, prepend=math.inf)) > 1e-9 * np.abs(points - points[0]).max()]
    sides = np.abs(np.diff(points))
    is_speck = sides[1:-1] < 0.2 * np.minimum(sides[:-2], sides[2:])
    return np.delete(points, np.flatnonzero(is_speck) + 2)


def _bends(points: Points) -> tuple[Points, list[int]]:
    """Returns the middle of each bend, to the left and to the right by turns, and the index of the point there."""
    sides = np.diff(points)
    turns: NDArray[Any] = np.angle(sides[1:] * sides[:-1].conj())
    headings = np.cumsum(np.append(0.0, turns))
    moments: Points = np.concatenate([[0.0], np.cumsum(turns * points[1:-1])])
    ends = _reversals(headings)
    middles = [
        first + int(np.abs(headings[first : last + 1] - (headings[first] + headings[last]) / 2).argmin())
        for first, last in pairwise(ends)
    ]
    return np.asarray(np.diff(moments[ends]) / np.diff(headings[ends]), dtype=complex), middles


def _reversals(headings: NDArray[Any]) -> list[int]:
    """Returns where the heading stops rising or falling, each time after a swing of at least the least bend."""
    changes = np.flatnonzero(np.diff(np.diff(headings) > 0)) + 1
    places = [0, *changes.tolist(), len(headings) - 1]
    values = headings[places].tolist()
    ends: list[int] = []
    lowest = highest = way = 0
    for index, value in enumerate(values):
        lowest = index if value < values[lowest] else lowest
        highest = index if value > values[highest] else highest
        if way <= 0 and value - values[lowest] > _LEAST_BEND:
            ends.append(lowest)
            way, highest = 1, index
        elif way >= 0 and values[highest] - value > _LEAST_BEND:
            ends.append(highest)
            way, lowest = -1, index
    ends.append(highest if way > 0 else lowest)
    return [places[end] for end in ends]


def _like_stretches(bends: Points) -> Iterator[tuple[int, int]]:
    """Yields the range of each stretch of bends in which every flank is the last but one, turned by the same angle."""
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
            yield start, start + count + 4
        start += count


def _as_run(points: Points, bends: Points, middles: list[int], outline: Points) -> Run | None:
    """Fits the turn about one centre that takes each bend to the next of its kind."""
    # A long stretch is surer without its ends, which the damage may have bent.
    fitted = bends[1:-1] if len(bends) > _FEWEST_BENDS + 1 else bends
    before, after = fitted[:-2], fitted[2:]
    moment = complex(np.vdot(before - before.mean(), after - after.mean()))
    step = abs(np.angle(moment))
    least_arc = _LEAST_ARC if len(bends) >= _FEWEST_BENDS else _WIDE_ARC
    if step * (len(bends) - 1) / 2 < least_arc or not FEWEST_TEETH <= round(math.tau / step) <= MOST_TEETH:
        return None
    teeth = round(math.tau / step)
    turn = np.exp(1j * math.copysign(math.tau / teeth, np.angle(moment)))
    centre = complex((after.mean() - turn * before.mean()) / (1 - turn))
    # The end of an oval is much like a small wheel, so a short stretch must fit more closely.
    allowed = _ALIKE if len(bends) > 2 * FEW_GAPS else _ALIKE / 4
    if np.abs(after - centre - turn * (before - centre)).max() > allowed * np.abs(after - before).mean():
        return None
    radii = np.abs(bends - centre)
    tips = middles[int(radii[1] > radii[0]) :: 2][: teeth + 1]
    gaps = [points[first : last + 1] - centre for first, last in pairwise(tips)]
    height = float(np.ptp(np.abs(gaps[0])))
    if height < 0.08 * step * radii.mean():
        return None
    gaps = [densified(gap if turn.imag > 0 else gap[::-1], height / 40, is_closed=False) for gap in gaps]
    return Run(ring_from_gaps(centre, gaps), teeth, outline)


def _with_damage(run: Run, outlines: list[Points]) -> Ring:
    """Looks for each tooth and each gap where the sound ones say that it should be."""
    ring, teeth, step = run.ring, run.teeth, math.tau / run.teeth
    points = np.concatenate(outlines) - ring.centre
    first_gap = float(np.angle(np.exp(1j * teeth * ring.axes).sum())) / teeth
    tip = ring.root + ring.height

    def lacking(radius: float, first: float) -> list[complex]:
        near = points[np.abs(np.abs(points) - radius) < 0.35 * ring.height]
        present = np.round((np.angle(near) - first) / step).astype(int) % teeth
        return [cmath.rect(radius, first + step * index) for index in np.setdiff1d(np.arange(teeth), present)]

    damage = Damage(teeth, lacking(tip, first_gap + step / 2), lacking(ring.root, first_gap), outlines)
    return ring._replace(damage=damage)
