"""What every DXF shares: declared millimetres, true arcs, and the same bytes every time."""

import contextlib
import io
import math
from collections.abc import Iterator
from typing import Any

import ezdxf
from ezdxf.document import Drawing
from ezdxf.filemanagement import new
from ezdxf.layouts.base import BaseLayout

from sprocketgen.geometry import Arc, Contour, Segment

_MILLIMETRES = 4


def new_document(version: str) -> Drawing:
    with _without_dates():
        # R12 has no place for units.
        document = new(version, setup=False, units=0 if version == "R12" else _MILLIMETRES)
    document.header["$MEASUREMENT"] = 1
    return document


def to_bytes(document: Drawing) -> bytes:
    # ezdxf would list these in the order of a set, which changes from run to run.
    for kind in sorted(document.entitydb.dxf_types_in_use()):
        document.classes.add_class(kind)
    text = io.StringIO()
    with _without_dates():
        document.write(text)
    return document.encode(text.getvalue())


def set_extents(document: Drawing, low: complex, high: complex) -> None:
    """So that a viewer opens on the whole of it."""
    space = document.modelspace()
    space.dxf.extmin, space.dxf.extmax = (*xy(low), 0), (*xy(high), 0)
    space.dxf.limmin, space.dxf.limmax = xy(low), xy(high)
    document.set_modelspace_vport(1.1 * max((high - low).imag, (high - low).real / 1.5), xy((low + high) / 2))


def xy(point: complex) -> tuple[float, float]:
    return round(point.real, 9) + 0.0, round(point.imag, 9) + 0.0


def bulged_vertices(contour: Contour) -> list[tuple[float, float, float]]:
    return [(*xy(s.start), round(math.tan(s.sweep / 4), 12) if isinstance(s, Arc) else 0.0) for s in contour.segments]


def add_contour(layout: BaseLayout, contour: Contour, **attributes: Any) -> None:
    if contour.as_circle:
        add_segment(layout, contour.as_circle, **attributes)
    elif layout.doc and layout.doc.acad_release == "R12":
        layout.add_polyline2d(bulged_vertices(contour), "xyb", close=True, dxfattribs=attributes)
    else:
        layout.add_lwpolyline(bulged_vertices(contour), "xyb", close=True, dxfattribs=attributes)


def add_segment(layout: BaseLayout, segment: Segment, **attributes: Any) -> None:
    if not isinstance(segment, Arc):
        layout.add_line(xy(segment.start), xy(segment.end), dxfattribs=attributes)
    elif segment.is_circle:
        layout.add_circle(xy(segment.centre), round(segment.radius, 9), dxfattribs=attributes)
    else:
        # A DXF arc runs counter-clockwise; turning its normal over instead confuses CAM programs.
        arc = segment if segment.sweep > 0 else segment.reversed()
        start, end = (round(math.degrees(a) % 360, 10) for a in (arc.start_angle, arc.start_angle + arc.sweep))
        layout.add_arc(xy(arc.centre), round(arc.radius, 9), start, end, dxfattribs=attributes)


@contextlib.contextmanager
def _without_dates() -> Iterator[None]:
    options = ezdxf.options  # type: ignore[attr-defined]
    before, options.write_fixed_meta_data_for_testing = options.write_fixed_meta_data_for_testing, True
    try:
        yield
    finally:
        options.write_fixed_meta_data_for_testing = before
