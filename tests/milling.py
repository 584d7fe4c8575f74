"""Runs a G-code program on a plate of stock with shapely alone, and finds what a machinist would mind."""

import contextlib
import math
import re
from pathlib import Path

import shapely
from measuring import arc_points, contour_ring

from sprocketgen import InputError, write

CHIP = 0.5  # mm; a loose piece that is nowhere wider is swarf


def moves_of(path):
    """Each move as (code, points in XY, z before, z after, whether the spindle or beam is on)."""
    here, z, on, moves = (0.0, 0.0), math.inf, False, []
    for line in Path(path).read_text("ascii").splitlines():
        assert len(line) < 80 and not re.search(r"\de", line.split("(")[0])
        words = {word[0]: float(word[1:]) for word in line.split("(")[0].split()}
        on = {3: True, 5: False}.get(words.get("M"), on)
        if words.get("G") in (0, 1, 2, 3):
            end, points = (words.get("X", here[0]), words.get("Y", here[1])), None
            if words["G"] > 1:
                centre = (here[0] + words["I"], here[1] + words["J"])
                assert abs(math.dist(centre, here) - math.dist(centre, end)) < 0.0005, "GRBL allows 0.005"
                points = arc_points(centre, here, end, clockwise=words["G"] == 2)
            moves.append((words["G"], points or [here, end], z, words.get("Z", z), on))
            here, z = end, words.get("Z", z)
    assert line == "M2" and not on
    return moves


def swept(moves, cutter, deeper_than):
    """All that the cutter has removed at a depth."""
    runs, run = [], []
    for code, points, _, z, _ in moves:
        if code and z < -deeper_than:
            run += points
        elif run:
            runs.append(run)
            run = []
    return shapely.union_all([shapely.LineString(run).simplify(2e-4).buffer(cutter / 2, 32) for run in runs])


def loose_pieces(moves, cutter, plate):
    """The pieces that nothing joins to the stock, just above its underside, when the program ends."""
    cut = swept(moves, cutter, plate - 0.01)
    stock = cut.envelope.buffer(10)
    pieces = shapely.get_parts(stock.difference(cut))
    return [piece for piece in pieces if not piece.intersects(stock.exterior) and not piece.buffer(-CHIP / 2).is_empty]


def gouges(moves, cutter, metal):
    """The places where the cutter has gone over 0.005 mm into the part."""
    cut = swept(moves, cutter, 0).intersection(metal.buffer(-0.005))
    return [piece for piece in shapely.get_parts(cut) if piece.area > 1e-6]


def largest_cutter(wheel, folder, cutters):
    """The moves for the first cutter that is not refused, and that cutter. A small wheel gets narrower tabs."""
    for cutter in cutters:
        with contextlib.suppress(InputError):
            tab_width = min(3, wheel.tip_radius / 10)
            written = write(wheel, folder, "gcode", tool_diameter=cutter, pass_depth=500, tab_width=tab_width)
            return moves_of(written.files[0]), cutter
    raise AssertionError("every cutter is refused")


def flats_lost(bore, cut):
    """A bore's flats must stay whole; or, where they meet each other and so must be relieved, at least half."""
    flats = [edge for edge in bore.segments if not hasattr(edge, "radius")]
    most = 0.5 if len(flats) == len(bore.segments) else 0
    lines = [shapely.LineString([(end.real, end.imag) for end in flat]).offset_curve(-0.01) for flat in flats]
    return [f"a flat is cut at {line}" for line in lines if line.intersection(cut).length > most * line.length]


def faults_of(wheel, moves, cutter):
    """What comes loose, what is gouged other than by a corner's relief, and any edge that the cutter misses."""
    metal, reliefs, faults = [], [], []
    cut = swept(moves, cutter, 0)
    for piece in wheel.pieces:
        lying = piece.moved(piece.away * (cutter + 3))
        rings = [contour_ring(opening.contour) for opening in lying.openings]
        metal.append(shapely.Polygon(contour_ring(lying.outline), rings))
        for opening in lying.openings:
            if opening.needs_sharp_corners:
                corners = [(edge.start.real, edge.start.imag) for edge in opening.contour.segments]
                reliefs.append(shapely.MultiPoint(corners).buffer(cutter + 0.01))
                faults += flats_lost(opening.contour, cut)
    working = shapely.union_all(metal).difference(shapely.union_all(reliefs))
    plate = wheel.toothing.rim.row_width
    faults += [f"{piece.area:.1f} mm² comes loose" for piece in loose_pieces(moves, cutter, plate)]
    faults += [f"gouged at {piece.centroid}" for piece in gouges(moves, cutter, working)]
    cut = cut.buffer(0.01)
    return faults + ["the outline is not all cut" for piece in metal if not cut.contains(piece.exterior)]
