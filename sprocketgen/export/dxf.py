"""What every DXF shares: declared millimetres, true arcs, and the same bytes every time."""

import io
import math
from typing import Any

from ezdxf.document import Drawing
from ezdxf.layouts.base import BaseLayout

from sprocketgen.geometry import Arc, Contour, Segment

_MILLIMETRES = 4
_FIXED_DAY = 2451545.0  # 1 January 2000, as DXF counts days
_FIXED_GUID = "{00000000-0000-0000-0000-000000000000}"


class _Undated(Drawing):
    """ezdxf has a switch for this, but it is global, and so belongs to the program that we run in."""

    def update_all(self) -> None:
        super().update_all()
        for variable in ("$TDCREATE", "$TDUCREATE", "$TDUPDATE", "$TDUUPDATE"):
            self.header[variable] = _FIXED_DAY
        self.header["$VERSIONGUID"] = self.header["$FINGERPRINTGUID"] = _FIXED_GUID
        for key in ("CREATED_BY_EZDXF", "WRITTEN_BY_EZDXF"):
            self.ezdxf_metadata()[key] = "0.0 @ 2000-01-01T00:00:00.000000+00:00"


def new_document(version: str) -> Drawing:
    """An empty drawing of a release such as "R2000"."""
    document = _Undated.new(version)
    # R12 has no place for units.
    document.header["$INSUNITS"] = 0 if version == "R12" else _MILLIMETRES
    document.header["$MEASUREMENT"] = 1
    return document


def to_bytes(document: Drawing, command: str) -> bytes:
    """The whole file, with the command that makes it as a comment at its head."""
    # ezdxf would list these in the order of a set, which changes from run to run.
    for kind in sorted(document.entitydb.dxf_types_in_use()):
        document.classes.add_class(kind)
    text = io.StringIO()
    # Old readers stop at 255 letters a line, and an escaped letter takes seven.
    step = 250 if command.isascii() else 36
    text.writelines(f"999\n{command[start : start + step]}\n" for start in range(0, len(command), step))
    document.write(text)
    return document.encode(text.getvalue())


def set_extents(document: Drawing, low: complex, high: complex) -> None:
    """So that a viewer opens on the whole of it."""
    space = document.modelspace()
    space.dxf.extmin, space.dxf.extmax = (*xy(low), 0), (*xy(high), 0)
    space.dxf.limmin, space.dxf.limmax = xy(low), xy(high)
    document.set_modelspace_vport(1.1 * max((high - low).imag, (high - low).real / 1.5), xy((low + high) / 2))


def xy(point: complex) -> tuple[float, float]:
    """A point as DXF takes it, without the last digits' noise."""
    return round(point.real, 9) + 0.0, round(point.imag, 9) + 0.0


def bulged_vertices(contour: Contour) -> list[tuple[float, float, float]]:
    """Each segment's start, and its bulge: the tangent of a quarter of its sweep."""
    return [(*xy(s.start), round(math.tan(s.sweep / 4), 12) if isinstance(s, Arc) else 0.0) for s in contour.segments]


def add_contour(layout: BaseLayout, contour: Contour, **attributes: Any) -> None:
    """As a circle, or as one closed polyline."""
    if contour.as_circle:
        add_segment(layout, contour.as_circle, **attributes)
    elif layout.doc and layout.doc.acad_release == "R12":
        layout.add_polyline2d(bulged_vertices(contour), "xyb", close=True, dxfattribs=attributes)
    else:
        layout.add_lwpolyline(bulged_vertices(contour), "xyb", close=True, dxfattribs=attributes)


def add_segment(layout: BaseLayout, segment: Segment, **attributes: Any) -> None:
    """As a line, an arc or a circle."""
    if not isinstance(segment, Arc):
        layout.add_line(xy(segment.start), xy(segment.end), dxfattribs=attributes)
    elif segment.is_circle:
        layout.add_circle(xy(segment.centre), round(segment.radius, 9), dxfattribs=attributes)
    else:
        # A DXF arc runs counter-clockwise; turning its normal over instead confuses CAM programs.
        arc = segment if segment.sweep > 0 else segment.reversed()
        start, end = (round(math.degrees(a) % 360, 10) for a in (arc.start_angle, arc.start_angle + arc.sweep))
        layout.add_arc(xy(arc.centre), round(arc.radius, 9), start, end, dxfattribs=attributes)
