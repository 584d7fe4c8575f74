"""What every DXF shares: declared millimetres, true arcs, and the same bytes every time."""

import io
import math

from ezdxf.document import Drawing
from ezdxf.layouts.base import BaseLayout

from sprocketgen.geometry import Arc, Contour, Segment

_UNITLESS = 0
_MILLIMETRES = 4
_METRIC = 1
_FIXED_DAY = 2451545.0  # 1 January 2000, as DXF counts days
_FIXED_GUID = "{00000000-0000-0000-0000-000000000000}"
_COMMENT_CODE = 999


class _Undated(Drawing):
    """A drawing whose dates and identifiers are fixed.

    ezdxf has a switch for this, but it is global, and so belongs to the program that we run in.
    """

    def update_all(self) -> None:
        super().update_all()
        for variable in ("$TDCREATE", "$TDUCREATE", "$TDUPDATE", "$TDUUPDATE"):
            self.header[variable] = _FIXED_DAY
        for variable in ("$VERSIONGUID", "$FINGERPRINTGUID"):
            self.header[variable] = _FIXED_GUID
        for key in ("CREATED_BY_EZDXF", "WRITTEN_BY_EZDXF"):
            self.ezdxf_metadata()[key] = "0.0 @ 2000-01-01T00:00:00.000000+00:00"


def new_document(version: str) -> Drawing:
    """Returns an empty drawing of a release such as "R2000"."""
    document = _Undated.new(version)
    # R12 has no place for units.
    document.header["$INSUNITS"] = _UNITLESS if version == "R12" else _MILLIMETRES
    document.header["$MEASUREMENT"] = _METRIC
    return document


def to_bytes(document: Drawing, command: str) -> bytes:
    """Returns the whole file, with the command that makes it as a comment at its head."""
    # ezdxf would list these in the order of a set, which changes from run to run.
    for kind in sorted(document.entitydb.dxf_types_in_use()):
        document.classes.add_class(kind)
    text = io.StringIO()
    # Old readers stop at 255 letters a line, and an escaped letter takes seven.
    line_length = 250 if command.isascii() else 36
    for start in range(0, len(command), line_length):
        text.write(f"{_COMMENT_CODE}\n{command[start : start + line_length]}\n")
    document.write(text)
    return document.encode(text.getvalue())


def set_extents(document: Drawing, low: complex, high: complex) -> None:
    """Records the drawing's lower left and upper right corners, so that a viewer opens on the whole of it."""
    space = document.modelspace()
    space.dxf.extmin, space.dxf.extmax = (*xy(low), 0), (*xy(high), 0)
    space.dxf.limmin, space.dxf.limmax = xy(low), xy(high)
    size = high - low
    view_height = 1.1 * max(size.imag, size.real / 1.5)  # a tenth to spare, in a window of 3:2
    document.set_modelspace_vport(view_height, xy((low + high) / 2))


def xy(point: complex) -> tuple[float, float]:
    """Returns a point as DXF takes it, without the last digits' noise or a minus zero."""
    return round(point.real, 9) + 0.0, round(point.imag, 9) + 0.0


def bulged_vertices(contour: Contour) -> list[tuple[float, float, float]]:
    """Returns the x and y of each segment's start, and its bulge."""
    return [(*xy(segment.start), _bulge(segment)) for segment in contour.segments]


def _bulge(segment: Segment) -> float:
    """Returns the tangent of a quarter of the segment's sweep."""
    if isinstance(segment, Arc):
        return round(math.tan(segment.sweep / 4), 12)
    return 0.0


def add_contour(layout: BaseLayout, contour: Contour, **attributes: object) -> None:
    """Adds a contour as a circle, or as one closed polyline."""
    if contour.as_circle:
        add_segment(layout, contour.as_circle, **attributes)
    elif layout.doc and layout.doc.acad_release == "R12":
        layout.add_polyline2d(bulged_vertices(contour), "xyb", close=True, dxfattribs=attributes)
    else:
        layout.add_lwpolyline(bulged_vertices(contour), "xyb", close=True, dxfattribs=attributes)


def add_segment(layout: BaseLayout, segment: Segment, **attributes: object) -> None:
    """Adds a segment as a line, an arc or a circle."""
    if not isinstance(segment, Arc):
        layout.add_line(xy(segment.start), xy(segment.end), dxfattribs=attributes)
    elif segment.is_circle:
        layout.add_circle(xy(segment.centre), round(segment.radius, 9), dxfattribs=attributes)
    else:
        # A DXF arc runs counter-clockwise; turning its normal over instead confuses CAM programs.
        arc = segment if segment.sweep > 0 else segment.reversed()
        start = _degrees(arc.start_angle)
        end = _degrees(arc.start_angle + arc.sweep)
        layout.add_arc(xy(arc.centre), round(arc.radius, 9), start, end, dxfattribs=attributes)


def _degrees(radians: float) -> float:
    return round(math.degrees(radians) % 360, 10)
