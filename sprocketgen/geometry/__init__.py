"""Exact plane geometry of lines and circular arcs. A point is a complex number x + yj; angles are radians."""

from sprocketgen.geometry.contour import Contour, Move, merged, pattern, polyline, trace
from sprocketgen.geometry.crossing import crossings, split_at_radius
from sprocketgen.geometry.segments import TOLERANCE, Arc, Line, Segment, circle, cross, direction, dot, unit

__all__ = [
    "TOLERANCE",
    "Arc",
    "Contour",
    "Line",
    "Move",
    "Segment",
    "circle",
    "cross",
    "crossings",
    "direction",
    "dot",
    "merged",
    "pattern",
    "polyline",
    "split_at_radius",
    "trace",
    "unit",
]
