"""Finds every ring of like teeth among a file's curves, whole or broken."""

import numpy as np

from sprocketgen.inspection import broken_wheels, loops
from sprocketgen.inspection.arrays import Points
from sprocketgen.inspection.broken_wheels import Run, lies_on
from sprocketgen.inspection.loops import Loop
from sprocketgen.inspection.ring import FEWEST_TEETH, Ring
from sprocketgen.inspection.ring_fitting import as_ring

MOST_WHEELS = 200
_MOST_LOOPS = 5000  # the largest are tried
_MOST_BRIDGED = 20_000
_MOST_DASHES = 3000
_MOST_SEARCHED = 1000  # for broken wheels; the most detailed are tried

# How far apart two ends may lie, as shares of the drawing's size.
_EXACT = 1e-6  # ends that coincide
_ROUNDED = 2e-4  # that the file's rounding has parted
_CARELESS = 0.03  # that a careless hand has parted
_BROKEN = 0.2  # that stand on either side of a break


def find_rings(curves: list[Points]) -> list[Ring]:
    """Returns the rings, the largest first. The search for whole ones stops at one more than MOST_WHEELS."""
    size = _drawing_size(curves)
    if size < 1e-9:
        return []
    search = _Search()
    pieces = [Loop(curve) for curve in curves]
    pieces = loops.join_ends(pieces, _EXACT * size)
    pieces = loops.join_ends(pieces, _ROUNDED * size)
    search.look_at([*pieces, *loops.outer_edges(pieces, _ROUNDED * size)])

    # Ever wider breaks are bridged, each time only in what is left over.
    leftovers = loops.bridge_breaks(_apart_from(search.rings, pieces), _ROUNDED * size)
    search.look_at(leftovers)

    leftovers = _apart_from(search.rings, leftovers)
    curved = [piece for piece in leftovers if len(piece.points) > 4]
    curved_size = _drawing_size([piece.points for piece in curved])
    search.look_at(loops.bridge_breaks(curved, _BROKEN * curved_size))

    leftovers = _apart_from(search.rings, leftovers)
    if len(leftovers) <= _MOST_DASHES:
        search.look_at(loops.bridge_breaks(leftovers, _CARELESS * size))

    rings = [*search.rings, *search.broken_rings()]
    return sorted(rings, key=lambda ring: (-round(ring.root / size, 3), ring.centre.real, ring.centre.imag))


class _Search:
    """Keeps the whole rings that it is shown, and the other loops, in which broken ones may lie."""

    def __init__(self) -> None:
        self.rings: list[Ring] = []
        self._other_loops: list[Loop] = []
        self._uneven_rings: list[tuple[Ring, Loop]] = []
        self._seen: dict[int, Loop] = {}  # by identity: a loop that nothing was joined to comes again

    def look_at(self, candidates: list[Loop]) -> None:
        """Sorts the loops that it has not seen yet into whole rings and others."""
        detailed = [loop for loop in candidates if len(loop.points) >= 2 * FEWEST_TEETH and id(loop) not in self._seen]
        detailed.sort(key=lambda loop: -abs(loops.twice_area(loop.points)))
        for loop in detailed[:_MOST_LOOPS]:
            if len(self.rings) > MOST_WHEELS:
                return
            self._seen[id(loop)] = loop
            self._add(loop)

    def _add(self, loop: Loop) -> None:
        ring = as_ring(loop)
        if ring is None:
            self._other_loops.append(loop)
        elif not ring.is_even():
            self._other_loops.append(loop)
            self._uneven_rings.append((ring, loop))
        elif not any(_is_repeat(ring, other) for other in self.rings):
            self.rings.append(ring)

    def broken_rings(self) -> list[Ring]:
        """Returns the oval and the broken wheels that lie in the other loops."""
        candidates = _apart_from(self.rings, self._other_loops)[:_MOST_SEARCHED]
        ovals = _oval_rings(candidates)
        runs = [run for run in self._runs_of_teeth(candidates) if not _is_part_of_an_oval(run.ring, ovals)]
        rings = [*ovals, *broken_wheels.broken_rings(runs)]
        # The edges of a whole wheel's chamfers make runs of teeth too, lower than its own.
        return [part for part in rings if not any(lies_on(part, ring) for ring in self.rings)]

    def _runs_of_teeth(self, candidates: list[Loop]) -> list[Run]:
        """Returns each candidate's longest run, and then the sound gaps of the uneven rings that have none."""
        longest = {id(loop): broken_wheels.longest_run(loop) for loop in candidates}
        runs = list(longest.values())
        for ring, loop in self._uneven_rings:
            if longest.get(id(loop)) is None:
                runs.append(broken_wheels.uneven_run(ring, loop))
        return [run for run in runs if run]


def _oval_rings(candidates: list[Loop]) -> list[Ring]:
    ovals: list[Ring] = []
    for loop in candidates:
        oval = broken_wheels.oval_ring(loop)
        if oval and not any(lies_on(oval, other) for other in ovals):
            ovals.append(oval)
    return ovals


def _is_part_of_an_oval(part: Ring, ovals: list[Ring]) -> bool:
    """Says whether a run is a few teeth of an oval. Those stand nearly on a circle, though not about its centre."""
    tooth = part.centre + part.gaps[0][0]
    return any(np.abs(oval.damage.outlines[0] - tooth).min() < oval.height for oval in ovals if oval.damage)


def _drawing_size(curves: list[Points]) -> float:
    """Returns twice the median distance of the curves' points from their middle.

    Most curves belong to wheels, so their spread is a better guide than a frame or a stray line.
    """
    if not curves:
        return 0.0
    sampled_curves = curves[:: 1 + len(curves) // 5000]
    points = np.concatenate([curve[:: max(1, len(curve) // 50)] for curve in sampled_curves])
    middle = complex(np.median(points.real), np.median(points.imag))
    return 2 * float(np.median(np.abs(points - middle)))


def _is_repeat(ring: Ring, other: Ring) -> bool:
    """Says whether a ring is another again, or the edge of its flat side, which shares its gaps and ends lower."""
    if len(ring.gaps) != len(other.gaps) or abs(ring.centre - other.centre) > 1e-4 * ring.root:
        return False
    has_same_root = abs(ring.root / other.root - 1) < 1e-4
    has_lower_tips = ring.tips.max() < other.tips.min() - 0.02 * other.height
    has_same_tips = np.allclose(np.sort(ring.tips), np.sort(other.tips), rtol=1e-4)
    return has_same_root and (has_lower_tips or has_same_tips)


def _apart_from(rings: list[Ring], pieces: list[Loop]) -> list[Loop]:
    """Returns the most detailed of the pieces that do not lie among the teeth of any of the rings."""
    pieces = sorted(pieces, key=lambda piece: -len(piece.points))[:_MOST_BRIDGED]
    samples = np.array([_quarter_points(piece.points) for piece in pieces], dtype=complex).reshape(-1, 3)
    apart = np.ones(len(pieces), dtype=bool)
    for ring in rings:
        off_the_teeth = np.abs(np.abs(samples - ring.centre) - ring.root - ring.height / 2) > 0.6 * ring.height
        apart &= off_the_teeth.any(axis=1)
    return [piece for piece, is_apart in zip(pieces, apart, strict=True) if is_apart]


def _quarter_points(points: Points) -> tuple[complex, complex, complex]:
    return points[len(points) // 4], points[len(points) // 2], points[3 * len(points) // 4]
