"""Reads files back and measures them with ezdxf, shapely and numpy alone, never with our own geometry."""

import math
import os
import subprocess
import sys
from pathlib import Path

import ezdxf
import numpy as np
import shapely
from ezdxf.math import ConstructionArc

ROOT = Path(__file__).parent.parent


def python(*arguments, **environment):
    """A fresh interpreter that finds the package in this checkout."""
    return subprocess.run(
        [sys.executable, *map(str, arguments)],
        capture_output=True,
        env={**os.environ, "PYTHONPATH": str(ROOT), **environment},
        check=False,
        timeout=600,
    )


def size(wheel, key):
    return wheel.dimensions[key].value


def entity_points(entity, sagitta=5e-5):
    if entity.dxftype() == "LINE":
        return np.array([entity.dxf.start.vec2, entity.dxf.end.vec2])
    if entity.dxftype() in ("ARC", "CIRCLE"):
        return np.array([vertex.vec2 for vertex in entity.flattening(sagitta)])
    runs = []
    here = np.array(next(iter(entity.get_points("xy") if entity.dxftype() == "LWPOLYLINE" else entity.points())))[:2]
    for piece in entity.virtual_entities():
        run = entity_points(piece, sagitta)
        runs.append(run if np.hypot(*(run[0] - here)) < np.hypot(*(run[-1] - here)) else run[::-1])
        here = runs[-1][-1]
    return np.concatenate([*(run[:-1] for run in runs), [here]])


def dxf_rings(path, sagitta=5e-5):
    return [shapely.LinearRing(entity_points(entity, sagitta)[:-1]) for entity in ezdxf.readfile(path).modelspace()]


def contour_ring(contour, sagitta=1e-4):
    return shapely.LinearRing([(point.real, point.imag) for point in contour.points(sagitta)])


def radii(ring):
    """The least and the greatest distance from the origin."""
    return ring.distance(shapely.Point(0, 0)), np.hypot(*np.array(ring.coords).T).max()


def over_pins(ring, teeth, pin):
    """Drops a pin into the gap on +Y and into the one most nearly opposite."""
    polygon, centres = shapely.Polygon(ring), []
    for gap in (0, teeth // 2):
        way = np.array([-math.sin(math.tau * gap / teeth), math.cos(math.tau * gap / teeth)])
        low, high = radii(ring)[0], radii(ring)[1] + pin
        for _ in range(30):
            middle = (low + high) / 2
            low, high = (middle, high) if polygon.distance(shapely.Point(way * middle)) < pin / 2 else (low, middle)
        centres.append(way * high)
    return np.hypot(*(centres[0] - centres[1])) + pin


def row_volume(outline, width_at):
    """The outline's area times the full width, less what the relief takes from each thin wedge."""
    polygon, (root, tip) = shapely.Polygon(outline), radii(outline)
    points = np.array(outline.segmentize(0.05).coords)
    mid_radius = np.hypot(*((points[1:] + points[:-1]) / 2).T)
    turned = np.abs(np.diff(np.unwrap(np.arctan2(points[:, 1], points[:, 0]))))
    fine = np.linspace(root / 2, tip, 20_000)
    lost = np.concatenate(
        [[0], np.cumsum(np.diff(fine) * [(width_at(0) - width_at(r)) * r for r in (fine[1:] + fine[:-1]) / 2])]
    )
    return polygon.area * width_at(0) - (np.interp(mid_radius, fine, lost) * turned).sum()


def arc_points(centre, start, end, clockwise, sagitta=1e-4):
    angles = [math.degrees(math.atan2(*(np.subtract(point, centre))[::-1])) for point in (start, end)]
    arc = ConstructionArc(centre, math.dist(centre, start), *(angles[::-1] if clockwise else angles))
    points = [tuple(vertex) for vertex in arc.flattening(sagitta)]
    return points[::-1] if clockwise else points
