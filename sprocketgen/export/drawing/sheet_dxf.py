"""Writes a sheet as DXF. The main views are at true size about the origin, and the frame is scaled to suit."""

import cmath
import math
import re
from collections.abc import Sequence
from typing import NamedTuple, cast

from ezdxf.document import Drawing
from ezdxf.entities.dimension import Dimension
from ezdxf.layouts.base import BaseLayout

from sprocketgen.export import dxf
from sprocketgen.export.drawing import glyphs, lettering
from sprocketgen.export.drawing.dimension_lines import OVERSHOOT
from sprocketgen.export.drawing.layers import LINE_TYPES, PENS, Layer
from sprocketgen.export.drawing.marks import (
    ARROW,
    HATCH_SPACING,
    DimensionKind,
    Fill,
    Hatch,
    Mark,
    Measured,
    Stroke,
    Text,
    flattened,
    texts_among,
)
from sprocketgen.export.drawing.sheet import SHEETS, Sheet
from sprocketgen.geometry import Contour, cross
from sprocketgen.words import with_mark

STYLE = "SPROCKETGEN"
# Where an MTEXT is attached.
MIDDLE_LEFT = 4
MIDDLE_CENTRE = 5
# Flags in a DIMENSION's type.
_OWN_BLOCK = 32
_TEXT_PLACED = 128
_COLOUR_OF_LAYER = 256
_STRING_CODE = 1000  # in extended data
_ANSI31_SPACING = 3.175  # mm; the pattern is plain lines at 45°
_PLOT_LIMITS = 2  # the limits are the sheet; the usual 5, "layout", has a meaning only in paper space
_INCH_PAPERS = {
    "Letter": "ANSI_full_bleed_A_(11.00_x_8.50_Inches)",
    "Tabloid": "ANSI_full_bleed_B_(17.00_x_11.00_Inches)",
}


class _DimensionType(NamedTuple):
    """How DXF stores one type of dimension."""

    code: int
    point_names: tuple[str, ...]  # the attributes that take its points, in order


_DIMENSION_TYPES = {
    DimensionKind.LINEAR: _DimensionType(0, ("defpoint2", "defpoint3", "defpoint")),
    DimensionKind.DIAMETER: _DimensionType(3, ("defpoint", "defpoint4")),
    DimensionKind.RADIUS: _DimensionType(4, ("defpoint", "defpoint4")),
    DimensionKind.ANGLE: _DimensionType(5, ("defpoint4", "defpoint2", "defpoint3", "defpoint")),
}
_ANGLE_OF_LINES = _DimensionType(2, ("defpoint2", "defpoint3", "defpoint4", "defpoint", "defpoint5"))


def document(sheet: Sheet, units: str, lang: str, as_outlines: bool = False) -> Drawing:
    """Returns the sheet as an AutoCAD 2013 drawing.

    Each dimension is a DIMENSION entity, unless the lettering is drawn as outlines.
    """
    factor = sheet.paper.zoom / sheet.scale  # the drawing's units in one layout unit
    drawing = dxf.new_document("R2013")
    drawing.styles.add(STYLE, font="arial.ttf")
    drawing.appids.add(STYLE)
    _add_layers(drawing)
    _add_dimension_style(drawing, factor, units, lang)
    drawing.header["$LTSCALE"] = factor
    drawing.header["$LWDISPLAY"] = 1

    for sketch, shift in sheet.placed:
        writer = _SketchWriter(drawing, factor, (shift - sheet.origin) * factor)
        if as_outlines:
            writer.write_with_outlines(sketch.marks)
        else:
            writer.write(sketch.marks)

    dxf.set_extents(drawing, -sheet.origin * factor, (sheet.paper.size - sheet.origin) * factor)
    _set_up_page(drawing, sheet)
    return drawing


def _add_layers(drawing: Drawing) -> None:
    for name, dashes in LINE_TYPES.items():
        period = sum(map(abs, dashes))
        drawing.linetypes.add(name, [period, *dashes], description=name.title())
    for layer, pen in PENS.items():
        drawing.layers.add(layer.value, color=pen.colour, linetype=pen.line_type, lineweight=round(pen.weight * 100))


def _add_dimension_style(drawing: Drawing, factor: float, units: str, lang: str) -> None:
    decimal_mark = with_mark("0.0", lang)[1]
    style = {
        "dimscale": factor,
        "dimtxt": lettering.HEIGHT,
        "dimasz": ARROW,
        "dimexo": 0.0,  # extension lines start on the part
        "dimexe": OVERSHOOT,  # and run this far past the dimension line
        "dimgap": 1.0,  # round the text
        "dimtad": 1,  # text stands above the line
        "dimtih": 0,  # and along it, both between the extension lines
        "dimtoh": 0,  # and outside them
        "dimdec": 4 if units == "in" else 2,
        "dimzin": 8,  # no trailing zeros
        "dimdsep": ord(decimal_mark),
        "dimlfac": 1.0,
        "dimaunit": 1,  # degrees, minutes and seconds
        "dimadec": 2,
        "dimtxsty": STYLE,
    }
    drawing.dimstyles.add(STYLE, dxfattribs=style)
    # Some programs read only the header's copy of the style.
    for variable, value in style.items():
        drawing.header[f"${variable.upper()}"] = value
    drawing.header["$DIMSTYLE"] = STYLE


def _set_up_page(drawing: Drawing, sheet: Sheet) -> None:
    """Sets the paper and the scale that model space is plotted with."""
    name = sheet.paper.name
    width, height = SHEETS[name]
    page = drawing.modelspace().dxf
    page.paper_width, page.paper_height = width, height
    page.paper_size = _INCH_PAPERS.get(name, f"ISO_full_bleed_{name}_({width}.00_x_{height}.00_MM)")
    page.plot_type = _PLOT_LIMITS
    page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = 0.0
    page.scale_numerator = 1.0
    page.scale_denominator = 1 / sheet.scale


class _SketchWriter:
    """Adds one sketch's marks to a drawing, scaled by `factor` and then moved by `shift`."""

    def __init__(self, drawing: Drawing, factor: float, shift: complex) -> None:
        self._drawing = drawing
        self._factor = factor
        self._shift = shift

    def write(self, marks: Sequence[Mark]) -> None:
        space = self._drawing.modelspace()
        for mark in marks:
            self._add(space, mark)

    def write_with_outlines(self, marks: Sequence[Mark]) -> None:
        """Writes each text as the outlines of its letters, and each dimension as the marks that show it."""
        space = self._drawing.modelspace()
        for mark in flattened(marks):
            if isinstance(mark, Text):
                placed = mark._replace(at=mark.at * self._factor + self._shift, height=mark.height * self._factor)
                glyphs.draw(self._drawing, placed)
            else:
                self._add(space, mark)

    def _xy(self, point: complex) -> tuple[float, float]:
        return dxf.xy(point * self._factor + self._shift)

    def _add(self, layout: BaseLayout, mark: Mark) -> None:
        if isinstance(mark, Stroke):
            self._add_stroke(layout, mark)
        elif isinstance(mark, Fill):
            layout.add_solid([self._xy(corner) for corner in mark.corners], dxfattribs={"layer": mark.layer})
        elif isinstance(mark, Text):
            self._add_text(layout, mark)
        elif isinstance(mark, Hatch):
            self._add_hatch(layout, mark)
        elif isinstance(mark, Measured):
            self._add_dimension(layout, mark)

    def _add_stroke(self, layout: BaseLayout, stroke: Stroke) -> None:
        segments = tuple(segment.placed(self._factor, self._shift) for segment in stroke.segments)
        if stroke.closed:
            dxf.add_contour(layout, Contour(segments), layer=stroke.layer)
        else:
            for segment in segments:
                dxf.add_segment(layout, segment, layer=stroke.layer)

    def _add_text(self, layout: BaseLayout, text: Text) -> None:
        attributes = {
            "layer": text.layer,
            "style": STYLE,
            "insert": self._xy(text.at),
            "char_height": round(text.height * self._factor, 9),
            "rotation": _degrees(text.along),
            "attachment_point": MIDDLE_CENTRE if text.centred else MIDDLE_LEFT,
        }
        layout.add_mtext(_with_stacked_limits(text), dxfattribs=attributes)

    def _add_hatch(self, layout: BaseLayout, hatch: Hatch) -> None:
        contour = hatch.contour.placed(self._factor, self._shift)
        entity = layout.add_hatch(color=_COLOUR_OF_LAYER, dxfattribs={"layer": Layer.HATCH})
        entity.set_pattern_fill("ANSI31", color=_COLOUR_OF_LAYER, scale=HATCH_SPACING * self._factor / _ANSI31_SPACING)
        entity.paths.add_polyline_path(dxf.bulged_vertices(contour), is_closed=True)

    def _add_dimension(self, layout: BaseLayout, measured: Measured) -> None:
        block = self._drawing.blocks.new_anonymous_block("D")
        for mark in measured.marks:
            self._add(block, mark)
        dimension = cast(Dimension, layout.new_entity("DIMENSION", self._dimension_attributes(measured, block.name)))
        dimension.set_xdata(STYLE, [(_STRING_CODE, measured.key)])
        if measured.kind != DimensionKind.ANGLE and not math.isclose(measured.per_mm, self._factor):
            style = dimension.override()
            style["dimlfac"] = measured.per_mm / self._factor
            style.commit()

    def _dimension_attributes(self, measured: Measured, block_name: str) -> dict[str, object]:
        dimension_type, points = _type_and_points(measured)
        text = texts_among(measured.marks)[0]
        attributes: dict[str, object] = {
            "layer": Layer.DIMENSIONS,
            "dimstyle": STYLE,
            "dimtype": dimension_type.code | _OWN_BLOCK | _TEXT_PLACED,
            "geometry": block_name,
            "text_midpoint": self._xy(text.at),
            # Written out, not "<>": a program that ignores a detail's scale factor would print a wrong size.
            # The limits are on one line here, as LibreCAD prints stacked ones on top of each other.
            "text": _with_limits_in_line(text),
        }
        for name, point in zip(dimension_type.point_names, points, strict=True):
            attributes[name] = self._xy(point)
        if measured.kind == DimensionKind.LINEAR:
            attributes["angle"] = _degrees(measured.along) % 180
        return attributes


def _type_and_points(measured: Measured) -> tuple[_DimensionType, tuple[complex, ...]]:
    """Returns the type of DIMENSION entity to write, and the points that it takes."""
    if measured.kind == DimensionKind.ANGLE:
        vertex, a, b, on_arc = measured.points
        # More programs read an angle between two lines, but that cannot exceed 180°.
        if cross(a - vertex, b - vertex) > 0:
            return _ANGLE_OF_LINES, (vertex, a, vertex, b, on_arc)
    return _DIMENSION_TYPES[measured.kind], measured.points


def _literal(text: str) -> str:
    """Returns the MTEXT that shows exactly `text`."""
    escaped = re.sub(r"[\\{}]", r"\\\g<0>", text).replace("^", "^ ")
    # An empty group splits the codes that have no escape, such as %%c and \U+.
    return re.sub(r"%(?=[%<])|\\(?=[UM]\+)", r"\g<0>{}", escaped)


def _with_stacked_limits(text: Text) -> str:
    if not text.stack:
        return _literal(text.text)
    upper, lower = text.aligned_stack
    return f"\\A1;{_literal(text.text)}{{\\H{lettering.STACK_SIZE}x;\\S{upper}^ {lower};}}"


def _with_limits_in_line(text: Text) -> str:
    if not text.stack:
        return _literal(text.text)
    upper, lower = text.stack
    return _literal(f"{text.text}({upper}/{lower})")


def _degrees(way: complex) -> float:
    """Returns a direction's angle from +X, without the last digits' noise or a minus zero."""
    return round(math.degrees(cmath.phase(way)), 9) + 0.0
