"""Plots a drawing's DXF as a vector PDF at true sheet size, with the font embedded."""

import io
import math
from collections.abc import Iterable
from typing import Any

from ezdxf.document import Drawing
from ezdxf.math import bulge_to_arc
from ezdxf.tools.text import MTextParser, TokenType
from reportlab.lib.units import mm
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from sprocketgen import __version__
from sprocketgen.export.drawing import lettering
from sprocketgen.export.drawing.layers import PENS, Layer

_FONT = "sprocketgen-Arimo"


def render(drawing: Drawing, title: str, command: str) -> bytes:
    """The file's bytes."""
    if _FONT not in pdfmetrics.getRegisteredFontNames():
        pdfmetrics.registerFont(TTFont(_FONT, lettering.FONT_FILE))
    page, stream = drawing.modelspace().dxf, io.BytesIO()
    size = (page.paper_width * mm, page.paper_height * mm)
    # Without a first font of our own, the file would name Helvetica without embedding it.
    first_font: Any = _FONT
    canvas = Canvas(stream, pagesize=size, invariant=True, pageCompression=1, initialFontName=first_font)
    canvas.setTitle(title)
    canvas.setAuthor("")
    canvas.setSubject(command)
    canvas.setCreator(f"sprocketgen {__version__}")
    canvas.setViewerPreference("PrintScaling", "None")
    canvas.scale(mm, mm)
    canvas.setLineCap(1)
    canvas.setLineJoin(1)
    _Plotter(canvas, drawing).plot(drawing.modelspace())
    canvas.save()
    return stream.getvalue()


class _Plotter:
    """Works in paper millimetres. It knows the entities that our sheets use, by a method named after each."""

    def __init__(self, canvas: Canvas, drawing: Drawing) -> None:
        page = drawing.modelspace().dxf
        self.canvas, self.drawing = canvas, drawing
        self.scale = page.scale_numerator / page.scale_denominator
        self.corner = complex(page.limmin[0], page.limmin[1])
        self.layer = ""

    def plot(self, entities: Iterable[Any]) -> None:
        for entity in entities:
            if entity.dxf.layer != self.layer:
                self._take_pen(entity.dxf.layer)
            getattr(self, f"_{entity.dxftype().lower()}")(entity)

    def _take_pen(self, name: str) -> None:
        self.layer, layer = name, self.drawing.layers.get(name)
        self.canvas.setLineWidth(layer.dxf.lineweight / 100)
        stretch = self.drawing.header["$LTSCALE"] * self.scale
        self.canvas.setDash([abs(dash) * stretch for dash in PENS[Layer(name)].dashes])

    def _xy(self, point: Any) -> tuple[float, float]:
        on_paper = (complex(point[0], point[1]) - self.corner) * self.scale
        return on_paper.real, on_paper.imag

    def _curve(self, path: Any, centre: Any, radius: float, start: float, sweep: float) -> None:
        """Continues a path along an arc; angles are degrees."""
        (x, y), r = self._xy(centre), radius * self.scale
        path.arcTo(x - r, y - r, x + r, y + r, start, sweep)

    def _closed_path(self, vertices: list[Any]) -> Any:
        path = self.canvas.beginPath()
        path.moveTo(*self._xy(vertices[0]))
        for (x, y, bulge), following in zip(vertices, [*vertices[1:], vertices[0]], strict=True):
            if bulge:
                centre, _, _, radius = bulge_to_arc((x, y), following[:2], bulge)
                start = math.degrees(math.atan2(y - centre.y, x - centre.x))
                self._curve(path, centre, radius, start, math.degrees(4 * math.atan(bulge)))
            else:
                path.lineTo(*self._xy(following))
        path.close()
        return path

    def _line(self, entity: Any) -> None:
        self.canvas.line(*self._xy(entity.dxf.start), *self._xy(entity.dxf.end))

    def _circle(self, entity: Any) -> None:
        self.canvas.circle(*self._xy(entity.dxf.center), entity.dxf.radius * self.scale)

    def _arc(self, entity: Any) -> None:
        path, arc = self.canvas.beginPath(), entity.dxf
        path.moveTo(*self._xy(entity.start_point))
        self._curve(path, arc.center, arc.radius, arc.start_angle, (arc.end_angle - arc.start_angle) % 360)
        self.canvas.drawPath(path)

    def _lwpolyline(self, entity: Any) -> None:
        self.canvas.drawPath(self._closed_path(entity.get_points("xyb")))

    def _solid(self, entity: Any) -> None:
        self.canvas.drawPath(self._closed_path([(v.x, v.y, 0) for v in entity.vertices()]), stroke=0, fill=1)

    def _dimension(self, entity: Any) -> None:
        self.plot(entity.get_geometry_block())

    def _hatch(self, entity: Any) -> None:
        vertices = entity.paths[0].vertices
        xs, ys = zip(*map(self._xy, vertices), strict=True)
        step = entity.pattern.lines[0].offset.magnitude * self.scale * math.sqrt(2)
        bottom, top = min(ys), max(ys)
        self.canvas.saveState()
        self.canvas.clipPath(self._closed_path(vertices), stroke=0)
        for index in range(math.floor((min(xs) - top) / step), math.ceil((max(xs) - bottom) / step) + 1):
            self.canvas.line(index * step + bottom, bottom, index * step + top, top)
        self.canvas.restoreState()

    def _mtext(self, entity: Any) -> None:
        words, stack = "", ("", "")
        for token in MTextParser(entity.text):
            if token.type == TokenType.STACK:
                stack = token.data[:2]
            else:
                words += token.data if token.type == TokenType.WORD else " "
        height = entity.dxf.char_height * self.scale
        size = height / lettering.CAP_HEIGHT
        small = size * lettering.STACK_SIZE
        width = pdfmetrics.stringWidth(words, _FONT, size)
        stack_width = max(pdfmetrics.stringWidth(limit.replace(" ", "+"), _FONT, small) for limit in stack)
        left = -(width + stack_width) / 2 if entity.dxf.attachment_point == 5 else 0.0
        self.canvas.saveState()
        self.canvas.translate(*self._xy(entity.dxf.insert))
        self.canvas.rotate(entity.dxf.rotation)
        self.canvas.setFont(_FONT, size)
        self.canvas.drawString(left, -height / 2, words)
        self.canvas.setFont(_FONT, small)
        for limit, baseline in zip(stack, lettering.STACK_BASELINES, strict=True):
            if limit:
                sign_room = pdfmetrics.stringWidth("-", _FONT, small) * limit.startswith(" ")
                self.canvas.drawString(left + width + sign_room, baseline * height, limit.strip())
        self.canvas.restoreState()
