"""Finds every ring of like teeth among a file's curves, whole or broken."""

import numpy as np

from sprocketgen.inspection import broken_wheels, loops
from sprocketgen.inspection.loops import Loop, Points
from sprocketgen.inspection.ring import FEWEST_TEETH, Ring, as_ring

MOST_WHEELS = 200
_MOST_LOOPS = 5000  # the largest are tried
_MOST_BRIDGED = 20_000
_MOST_DASHES = 3000
_MOST_SEARCHED = 1000  # for broken wheels; the most detailed are tried
# Shares of the drawing's size: ends that coincide, that the file's rounding has parted, that a careless hand has, and
# that a break has.
_EXACT, _ROUNDED, _CARELESS, _BROKEN = 1e-6, 2e-4, 0.03, 0.2


def find_rings(curves: list[Points]) -> list[Ring]:
    """Returns the rings, the largest first. It stops at one more than MOST_WHEELS."""
    size = _size(curves)
    if size < 1e-9:
        return []
    search = _Search()
    pieces = loops.join_ends(loops.join_ends([Loop(curve) for curve in curves], _EXACT * size), _ROUNDED * size)
    search.look_at([*pieces, *loops.outer_edges(pieces, _ROUNDED * size)])
    # Ever wider breaks are bridged, each time only in what is left over.
    left = loops.bridge_breaks(_apart_from(search.rings, pieces), _ROUNDED * size)
    search.look_at(left)
    left = _apart_from(search.rings, left)
    curved = [piece for piece in left if len(piece.points) > 4]
    search.look_at(loops.bridge_breaks(curved, _BROKEN * _size([piece.points for piece in curved])))
    left = _apart_from(search.rings, left)
    if len(left) <= _MOST_DASHES:
        search.look_at(loops.bridge_breaks(left, _CARELESS * size))
    rings = [*search.rings, *search.broken_rings()]
    return sorted(rings, key=lambda ring: (-round(ring.root / size, 3), ring.centre.real, ring.centre.imag))


class _Search:
    """Keeps the whole rings that it is shown, and the other loops, in which broken ones may lie."""

    def __init__(self) -> None:
        self.rings: list[Ring] = []
        self._others: list[Loop] = []
        self._uneven: list[tuple[Ring, Loop]] = []
        self._seen: dict[int, Loop] = {}  # by identity: a loop that nothing was joined to comes again

    def look_at(self, candidates: list[Loop]) -> None:
        detailed = [loop for loop in candidates if len(loop.points) >= 2 * FEWEST_TEETH and id(loop) not in self._seen]
        for loop in sorted(detailed, key=lambda loop: -abs(loops.twice_area(loop.points)))[:_MOST_LOOPS]:
            if len(self.rings) > MOST_WHEELS:
                return
            self._seen[id(loop)] = loop
            ring = as_ring(loop)
            if ring and ring.is_even():
                if not any(_is_repeat(ring, other) for other in self.rings):
                    self.rings.append(ring)
                continue
            self._others.append(loop)
            if ring:
                self._uneven.append((ring, loop))

    def broken_rings(self) -> list[Ring]:
        others = _apart_from(self.rings, self._others)[:_MOST_SEARCHED]
        ovals: list[Ring] = []
        for oval in filter(None, map(broken_wheels.oval_ring, others)):
            if not any(broken_wheels.lies_on(oval, other) for other in ovals):
                ovals.append(oval)
        found = {id(loop): broken_wheels.longest_run(loop) for loop in others}
        uneven = [broken_wheels.uneven_run(ring, loop) for ring, loop in self._uneven if not found.get(id(loop))]
        runs = [*found.values(), *uneven]
        rings = [*ovals, *broken_wheels.broken_rings([run for run in runs if run and not _is_part_of(run.ring, ovals)])]
        # The edges of a whole wheel's chamfers make runs of teeth too, lower than its own.
        return [part for part in rings if not any(broken_wheels.lies_on(part, ring) for ring in self.rings)]


def _is_part_of(part: Ring, ovals: list[Ring]) -> bool:
    """A few teeth of an oval stand nearly on a circle, though not about its centre."""
    tooth = part.centre + part.gaps[0][0]
    return any(np.abs(oval.damage.outlines[0] - tooth).min() < oval.height for oval in ovals if oval.damage)


def _size(curves: list[Points]) -> float:
    """Most curves belong to wheels, so their spread is a better guide than a frame or a stray line."""
    if not curves:
        return 0.0
    points = np.concatenate([curve[:: max(1, len(curve) // 50)] for curve in curves[:: 1 + len(curves) // 5000]])
    return 2 * float(np.median(np.abs(points - complex(np.median(points.real), np.median(points.imag)))))


def _is_repeat(ring: Ring, other: Ring) -> bool:
    """The same outline again, or the edge of its flat side, which shares its gaps and ends lower down."""
    if len(ring.gaps) != len(other.gaps) or abs(ring.centre - other.centre) > 1e-4 * ring.root:
        return False
    is_lower = ring.tips.max() < other.tips.min() - 0.02 * other.height
    is_alike = np.allclose(np.sort(ring.tips), np.sort(other.tips), rtol=1e-4)
    return abs(ring.root / other.root - 1) < 1e-4 and (is_lower or is_alike)


def _apart_from(rings: list[Ring], pieces: list[Loop]) -> list[Loop]:
    """The most detailed of the pieces that do not lie among the teeth of a ring already found."""
    pieces = sorted(pieces, key=lambda piece: -len(piece.points))[:_MOST_BRIDGED]
    samples = np.array([_samples(piece.points) for piece in pieces], dtype=complex).reshape(-1, 3)
    apart = np.ones(len(pieces), dtype=bool)
    for ring in rings:
        off_the_teeth = np.abs(np.abs(samples - ring.centre) - ring.root - ring.height / 2) > 0.6 * ring.height
        apart &= off_the_teeth.any(axis=1)
    return [piece for piece, is_apart in zip(pieces, apart, strict=True) if is_apart]


def _samples(points: Points) -> tuple[complex, complex, complex]:
    return points[len(points) // 4], points[len(points) // 2], points[3 * len(points) // 4]
