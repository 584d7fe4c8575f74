"""Joins loose curves end to end."""

from collections import Counter, defaultdict
from itertools import product
from typing import NamedTuple

import numpy as np

from sprocketgen.inspection.dxf_curves import Points


class Loop(NamedTuple):
    points: Points
    opening: float  # the widest break inside it

    @property
    def widest_break(self) -> float:
        return max(self.opening, float(abs(self.points[-1] - self.points[0])))


def without_repeats(curves: list[Points], reach: float) -> list[Loop]:
    """Drawings often hold a line twice, one on top of the other."""
    distinct = {}
    for curve in curves:
        ends = frozenset((_cell(curve[0], reach), _cell(curve[-1], reach)))
        if np.abs(curve - curve[0]).max() > reach / 100:
            distinct[ends, _cell(curve.mean(), reach)] = Loop(curve, 0.0)
    return list(distinct.values())


def without_spurs(pieces: list[Loop], reach: float) -> list[Loop]:
    """Drops what branches off to a free end, such as a centre line drawn from a corner of the outline."""
    ends = [[_cell(piece.points[end], reach) for end in (0, -1)] for piece in pieces]
    meeting = Counter(cell for pair in ends for cell in pair)
    counts = (sorted(meeting[cell] for cell in pair) for pair in ends)
    return [
        piece
        for piece, (fewer, more) in zip(pieces, counts, strict=True)
        if fewer > 1 or more < 3 or len(piece.points) > 2
    ]


def joined(pieces: list[Loop], reach: float) -> list[Loop]:
    """Chains of the pieces whose ends lie within `reach` of each other."""
    unused = {index for index, piece in enumerate(pieces) if not _is_closed(piece, reach)}
    loops = [piece for index, piece in enumerate(pieces) if index not in unused]
    ends = defaultdict(list)
    for index, end in product(sorted(unused), (0, -1)):
        ends[_cell(pieces[index].points[end], reach)].append((index, end))

    def following(run: Points) -> tuple[float, int, Points] | None:
        column, row = _cell(run[-1], reach)
        near = (entry for x, y in product((-1, 0, 1), repeat=2) for entry in ends.get((column + x, row + y), [])[:50])
        options = [(index, pieces[index].points[:: 1 if end == 0 else -1]) for index, end in near if index in unused]
        options = [(index, points) for index, points in options if abs(points[0] - run[-1]) <= reach]
        if not options:
            return None

        def effort(option: tuple[int, Points]) -> tuple[float, float]:
            """The nearest end; among ends that touch, such as a centre line's, the one that turns least."""
            points = option[1]
            turn = np.angle((points[1] - points[0]) * np.conj(run[-1] - run[-2]))
            return round(20 * abs(points[0] - run[-1]) / reach), abs(float(turn))

        index, points = min(options, key=effort)
        return float(abs(points[0] - run[-1])), index, points

    # Starting from curves, not lines, keeps a stray line from leading into the outline.
    for first in sorted(unused, key=lambda index: -len(pieces[index].points)):
        if first not in unused:
            continue
        unused.remove(first)
        runs, opening = [pieces[first].points], pieces[first].opening
        for _ in range(2):
            while found := following(runs[-1]):
                gap, index, points = found
                if len(runs) > 2 and abs(runs[-1][-1] - runs[0][0]) <= gap:
                    break
                unused.remove(index)
                runs.append(points)
                opening = max(opening, gap, pieces[index].opening)
            runs = [run[::-1] for run in reversed(runs)]
        loops.append(Loop(np.concatenate(runs), opening))
    return loops


def _is_closed(piece: Loop, reach: float) -> bool:
    gap = abs(piece.points[-1] - piece.points[0])
    return bool(gap <= reach and gap < 0.01 * np.abs(piece.points - piece.points[0]).max())


def _cell(point: complex, size: float) -> tuple[int, int]:
    return round(point.real / size), round(point.imag / size)
