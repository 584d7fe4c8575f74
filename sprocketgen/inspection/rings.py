"""Finds every ring of like teeth among a file's curves."""

import numpy as np

from sprocketgen.inspection import loops
from sprocketgen.inspection.loops import Loop, Points
from sprocketgen.inspection.toothed import FEWEST_TEETH, Toothed, as_toothed

MOST_WHEELS = 200
_MOST_LOOPS = 5000  # the largest are tried
_MOST_BRIDGED = 20_000
# Shares of the drawing's size: ends that coincide, that the file's rounding has parted, and that a break has.
_EXACT, _ROUNDED, _BROKEN = 1e-6, 2e-4, 0.2


def toothed_rings(curves: list[Points]) -> list[Toothed]:
    """The largest first; it stops at one more than MOST_WHEELS. Wide breaks are bridged only in what is left over."""
    size = _size(curves)
    if size < 1e-9:
        return []
    pieces = loops.chained(loops.chained([Loop(curve) for curve in curves], _EXACT * size), _ROUNDED * size)
    rings = _added([], [*pieces, *loops.outer_edges(pieces, _ROUNDED * size)])
    left = _apart_from(rings, pieces)
    rings = _added(rings, left := loops.bridged(left, _ROUNDED * size))
    left = [piece for piece in _apart_from(rings, left) if len(piece.points) > 4]
    rings = _added(rings, loops.bridged(left, _BROKEN * _size([piece.points for piece in left])))
    return sorted(rings, key=lambda ring: (-round(ring.root / size, 3), ring.centre.real, ring.centre.imag))


def _size(curves: list[Points]) -> float:
    """Most curves belong to wheels, so their spread is a better guide than a frame or a stray line."""
    if not curves:
        return 0.0
    points = np.concatenate([curve[:: max(1, len(curve) // 50)] for curve in curves[:: 1 + len(curves) // 5000]])
    return 2 * float(np.median(np.abs(points - complex(np.median(points.real), np.median(points.imag)))))


def _added(rings: list[Toothed], candidates: list[Loop]) -> list[Toothed]:
    detailed = [loop for loop in candidates if len(loop.points) >= 3 * FEWEST_TEETH]
    rings = list(rings)
    for loop in sorted(detailed, key=lambda loop: -abs(loops.twice_area(loop.points)))[:_MOST_LOOPS]:
        ring = as_toothed(loop) if len(rings) <= MOST_WHEELS else None
        if ring and not any(_is_repeat(ring, other) for other in rings):
            rings.append(ring)
    return rings


def _is_repeat(ring: Toothed, other: Toothed) -> bool:
    """The same outline again, or the edge of its flat side, which shares its gaps and ends lower down."""
    if len(ring.gaps) != len(other.gaps) or abs(ring.centre - other.centre) > 1e-4 * ring.root:
        return False
    is_lower = ring.tips.max() < other.tips.min() - 0.02 * other.height
    is_alike = np.allclose(np.sort(ring.tips), np.sort(other.tips), rtol=1e-4)
    return abs(ring.root / other.root - 1) < 1e-4 and (is_lower or is_alike)


def _apart_from(rings: list[Toothed], pieces: list[Loop]) -> list[Loop]:
    """The most detailed of the pieces that do not lie among the teeth of a ring already found."""
    pieces = sorted(pieces, key=lambda piece: -len(piece.points))[:_MOST_BRIDGED]
    middles = np.array([piece.points[len(piece.points) // 2] for piece in pieces], dtype=complex)
    apart = np.ones(len(pieces), dtype=bool)
    for ring in rings:
        apart &= np.abs(np.abs(middles - ring.centre) - ring.root - ring.height / 2) > 0.6 * ring.height
    return [piece for piece, is_apart in zip(pieces, apart, strict=True) if is_apart]
