"""Writes a sheet as DXF. The main views are at true size about the origin, and the frame is scaled to suit."""

import cmath
import math
import re
from typing import Any

from ezdxf.document import Drawing
from ezdxf.layouts.base import BaseLayout

from sprocketgen.export import dxf
from sprocketgen.export.drawing import glyphs, lettering
from sprocketgen.export.drawing.layers import LINE_TYPES, PENS, Layer
from sprocketgen.export.drawing.marks import (
    ARROW,
    HATCH_SPACING,
    Fill,
    Hatch,
    Mark,
    Measured,
    Stroke,
    Text,
    flattened,
)
from sprocketgen.export.drawing.sheet import SHEETS, Sheet
from sprocketgen.geometry import Contour, cross
from sprocketgen.words import with_mark

STYLE = "SPROCKETGEN"
_MIDDLE_LEFT, _MIDDLE_CENTRE = 4, 5
_DIMENSIONS = {
    "linear": (0, ("defpoint2", "defpoint3", "defpoint")),
    "angle_of_lines": (2, ("defpoint2", "defpoint3", "defpoint4", "defpoint", "defpoint5")),
    "diameter": (3, ("defpoint", "defpoint4")),
    "radius": (4, ("defpoint", "defpoint4")),
    "angle": (5, ("defpoint4", "defpoint2", "defpoint3", "defpoint")),
}
_OWN_BLOCK, _TEXT_PLACED = 32, 128
_INCH_PAPERS = {
    "Letter": "ANSI_full_bleed_A_(11.00_x_8.50_Inches)",
    "Tabloid": "ANSI_full_bleed_B_(17.00_x_11.00_Inches)",
}
_PLOT_LIMITS = 2  # the limits are the sheet; the usual 5, "layout", has a meaning only in paper space


def document(sheet: Sheet, units: str, lang: str, as_outlines: bool = False) -> Drawing:
    """AutoCAD 2013. Each dimension is a DIMENSION entity, unless the lettering is drawn as outlines."""
    factor = sheet.paper.zoom / sheet.scale
    drawing = dxf.new_document("R2013")
    _set_up(drawing, factor, units, lang)
    for sketch, shift in sheet.placed:
        pen = _Pen(drawing, factor, (shift - sheet.origin) * factor)
        for mark in flattened(sketch.marks) if as_outlines else sketch.marks:
            if as_outlines and isinstance(mark, Text):
                glyphs.draw(drawing, mark._replace(at=mark.at * factor + pen.shift, height=mark.height * factor))
            else:
                pen.draw(drawing.modelspace(), mark)
    dxf.set_extents(drawing, -sheet.origin * factor, (sheet.paper.size - sheet.origin) * factor)
    page = drawing.modelspace().dxf
    page.paper_width, page.paper_height = SHEETS[sheet.paper.name]
    metric = "ISO_full_bleed_{}_({}.00_x_{}.00_MM)".format(sheet.paper.name, *SHEETS[sheet.paper.name])
    page.paper_size = _INCH_PAPERS.get(sheet.paper.name, metric)
    page.plot_type = _PLOT_LIMITS
    page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = 0.0
    page.scale_numerator, page.scale_denominator = 1.0, 1 / sheet.scale
    return drawing


def literal(text: str) -> str:
    """MTEXT that shows exactly `text`. An empty group splits the codes that have no escape, such as %%c and \\U+."""
    escaped = re.sub(r"[\\{}]", r"\\\g<0>", text).replace("^", "^ ")
    return re.sub(r"%(?=[%<])|\\(?=[UM]\+)", r"\g<0>{}", escaped)


def _set_up(drawing: Drawing, factor: float, units: str, lang: str) -> None:
    drawing.styles.add(STYLE, font="arial.ttf")
    drawing.appids.add(STYLE)
    for name, dashes in LINE_TYPES.items():
        drawing.linetypes.add(name, [sum(map(abs, dashes)), *dashes], description=name.title())
    for name, layer in PENS.items():
        drawing.layers.add(name, color=layer.colour, linetype=layer.line_type, lineweight=round(layer.weight * 100))
    style = {
        "dimscale": factor,
        "dimtxt": lettering.HEIGHT,
        "dimasz": ARROW,
        "dimexo": 0.0,
        "dimexe": 1.5,
        "dimgap": 1.0,
        "dimtad": 1,
        "dimtih": 0,
        "dimtoh": 0,
        "dimdec": 4 if units == "in" else 2,
        "dimzin": 8,
        "dimdsep": ord(with_mark("0.0", lang)[1]),
        "dimlfac": 1.0,
        "dimaunit": 1,
        "dimadec": 2,
        "dimtxsty": STYLE,
    }
    drawing.dimstyles.add(STYLE, dxfattribs=style)
    # Some programs read only the header's copy of the style.
    for variable, value in {**style, "dimstyle": STYLE, "ltscale": factor, "lwdisplay": 1}.items():
        drawing.header[f"${variable.upper()}"] = value


class _Pen:
    def __init__(self, drawing: Drawing, factor: float, shift: complex) -> None:
        self.drawing, self.factor, self.shift = drawing, factor, shift

    def at(self, point: complex) -> tuple[float, float]:
        return dxf.xy(point * self.factor + self.shift)

    def draw(self, layout: BaseLayout, mark: Mark) -> None:
        if isinstance(mark, Stroke) and mark.closed:
            dxf.add_contour(layout, Contour(mark.segments).placed(self.factor, self.shift), layer=mark.layer)
        elif isinstance(mark, Stroke):
            for segment in mark.segments:
                dxf.add_segment(layout, segment.placed(self.factor, self.shift), layer=mark.layer)
        elif isinstance(mark, Fill):
            layout.add_solid([self.at(corner) for corner in mark.corners], dxfattribs={"layer": mark.layer})
        elif isinstance(mark, Text):
            self._text(layout, mark)
        elif isinstance(mark, Hatch):
            self._hatch(layout, mark.contour.placed(self.factor, self.shift))
        elif isinstance(mark, Measured):
            self._dimension(layout, mark)

    def _text(self, layout: BaseLayout, text: Text) -> None:
        attributes = {
            "layer": text.layer,
            "style": STYLE,
            "insert": self.at(text.at),
            "char_height": round(text.height * self.factor, 9),
            "rotation": _degrees(text.along),
            "attachment_point": _MIDDLE_CENTRE if text.centred else _MIDDLE_LEFT,
        }
        layout.add_mtext(_content(text), dxfattribs=attributes)

    def _hatch(self, layout: BaseLayout, contour: Contour) -> None:
        hatch = layout.add_hatch(color=256, dxfattribs={"layer": Layer.HATCH})
        # ANSI31 is plain lines at 45°, 3.175 mm apart.
        hatch.set_pattern_fill("ANSI31", color=256, scale=HATCH_SPACING * self.factor / 3.175)
        hatch.paths.add_polyline_path(dxf.bulged_vertices(contour), is_closed=True)

    def _dimension(self, layout: BaseLayout, measured: Measured) -> None:
        block = self.drawing.blocks.new_anonymous_block("D")
        for mark in measured.marks:
            self.draw(block, mark)
        text = next(mark for mark in measured.marks if isinstance(mark, Text))
        kind, points = str(measured.kind), measured.points
        if kind == "angle" and cross(points[1] - points[0], points[2] - points[0]) > 0:
            # More programs read an angle between two lines, but that cannot exceed 180°.
            kind, points = "angle_of_lines", (points[0], points[1], points[0], *points[2:])
        code, names = _DIMENSIONS[kind]
        attributes: dict[str, Any] = {name: self.at(point) for name, point in zip(names, points, strict=True)}
        if measured.kind == "linear":
            attributes["angle"] = _degrees(measured.along) % 180
        attributes |= {
            "layer": Layer.DIMENSIONS,
            "dimstyle": STYLE,
            "dimtype": code | _OWN_BLOCK | _TEXT_PLACED,
            "geometry": block.name,
            "text_midpoint": self.at(text.at),
            # Written out, not "<>": a program that ignores a detail's scale factor would print a wrong size.
            # The limits are on one line here, as LibreCAD prints stacked ones on top of each other.
            "text": literal(text.text + (f"({'/'.join(text.stack)})" if text.stack else "")),
        }
        dimension: Any = layout.new_entity("DIMENSION", attributes)
        dimension.set_xdata(STYLE, [(1000, measured.key)])
        if measured.kind != "angle" and not math.isclose(measured.per_mm, self.factor):
            style = dimension.override()
            style["dimlfac"] = measured.per_mm / self.factor
            style.commit()


def _content(text: Text) -> str:
    if not text.stack:
        return literal(text.text)
    # A space stands for the missing sign of a zero, to line the figures up.
    upper, lower = (f" {limit}" if limit == "0" else limit for limit in text.stack)
    return f"\\A1;{literal(text.text)}{{\\H{lettering.STACK_SIZE}x;\\S{upper}^ {lower};}}"


def _degrees(way: complex) -> float:
    return round(math.degrees(cmath.phase(way)), 9) + 0.0
