"""Plots a drawing's DXF as a vector PDF at true sheet size, with the font embedded."""

import io
import math
from collections.abc import Iterable, Sequence
from typing import Any, Final, TypeAlias, cast

from ezdxf.document import Drawing
from ezdxf.entities.arc import Arc
from ezdxf.entities.boundary_paths import PolylinePath
from ezdxf.entities.circle import Circle
from ezdxf.entities.dimension import Dimension
from ezdxf.entities.dxfentity import DXFEntity
from ezdxf.entities.hatch import Hatch
from ezdxf.entities.line import Line
from ezdxf.entities.lwpolyline import LWPolyline
from ezdxf.entities.mtext import MText
from ezdxf.entities.solid import Solid
from ezdxf.math import Vec2, Vec3, bulge_to_arc
from ezdxf.tools.text import MTextParser, TokenType
from reportlab.lib.units import mm
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas
from reportlab.pdfgen.pathobject import PDFPathObject

from sprocketgen import __version__
from sprocketgen.export.drawing import lettering
from sprocketgen.export.drawing.layers import PENS, Layer
from sprocketgen.export.drawing.sheet_dxf import MIDDLE_CENTRE

_FONT = "sprocketgen-Arimo"
_ROUND: Final = 1  # PDF's code for round line ends, and for round corners

_Point: TypeAlias = Vec2 | Vec3 | Sequence[float]
_Vertex = Sequence[float]  # x, y, and the bulge of the segment that starts there


def render(drawing: Drawing, title: str, command: str) -> bytes:
    """Returns the PDF of a drawing that `sheet_dxf.document` made. `command` is recorded as its subject."""
    if _FONT not in pdfmetrics.getRegisteredFontNames():
        pdfmetrics.registerFont(TTFont(_FONT, lettering.FONT_FILE))
    stream = io.BytesIO()
    page = drawing.modelspace().dxf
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
    canvas.setLineCap(_ROUND)
    canvas.setLineJoin(_ROUND)
    _Plotter(canvas, drawing).plot(drawing.modelspace())
    canvas.save()
    return stream.getvalue()


class _Plotter:
    """Plots the entities that our sheets use, on a canvas whose unit is the millimetre of paper."""

    def __init__(self, canvas: Canvas, drawing: Drawing) -> None:
        page = drawing.modelspace().dxf
        self._canvas = canvas
        self._drawing = drawing
        self._scale = page.scale_numerator / page.scale_denominator
        self._corner = complex(page.limmin[0], page.limmin[1])
        self._layer = ""  # the one whose pen the canvas holds

    def plot(self, entities: Iterable[DXFEntity]) -> None:
        for entity in entities:
            if entity.dxf.layer != self._layer:
                self._take_pen(entity.dxf.layer)
            self._plot_entity(entity)

    def _plot_entity(self, entity: DXFEntity) -> None:
        if isinstance(entity, Line):
            self._canvas.line(*self._xy(entity.dxf.start), *self._xy(entity.dxf.end))
        elif isinstance(entity, Arc):  # before Circle, which is its base class
            self._plot_arc(entity)
        elif isinstance(entity, Circle):
            self._canvas.circle(*self._xy(entity.dxf.center), entity.dxf.radius * self._scale)
        elif isinstance(entity, LWPolyline):
            self._canvas.drawPath(self._closed_path(entity.get_points("xyb")))
        elif isinstance(entity, Solid):
            self._plot_solid(entity)
        elif isinstance(entity, Dimension):
            self.plot(entity.get_geometry_block() or ())
        elif isinstance(entity, Hatch):
            self._plot_hatch(entity)
        elif isinstance(entity, MText):
            self._plot_text(entity)
        else:
            raise TypeError(f"a {entity.dxftype()} cannot be plotted")

    def _take_pen(self, layer: str) -> None:
        self._layer = layer
        self._canvas.setLineWidth(self._drawing.layers.get(layer).dxf.lineweight / 100)
        stretch = self._drawing.header["$LTSCALE"] * self._scale
        self._canvas.setDash([dash * stretch for dash in PENS[Layer(layer)].dashes])

    def _xy(self, point: _Point) -> tuple[float, float]:
        """Returns where a point of the drawing lies on the paper."""
        on_paper = (complex(point[0], point[1]) - self._corner) * self._scale
        return on_paper.real, on_paper.imag

    def _add_arc(self, path: PDFPathObject, centre: _Point, radius: float, start: float, sweep: float) -> None:
        """Continues a path along an arc. The angles are in degrees."""
        x, y = self._xy(centre)
        reach = radius * self._scale
        # reportlab's type stubs take only whole degrees.
        path.arcTo(x - reach, y - reach, x + reach, y + reach, start, sweep)  # type: ignore[arg-type]

    def _closed_path(self, vertices: Sequence[_Vertex]) -> PDFPathObject:
        path = self._canvas.beginPath()
        path.moveTo(*self._xy(vertices[0]))
        for (x, y, bulge), following in zip(vertices, [*vertices[1:], vertices[0]], strict=True):
            if bulge:
                centre, _, _, radius = bulge_to_arc((x, y), following[:2], bulge)
                start = math.degrees(math.atan2(y - centre.y, x - centre.x))
                sweep = math.degrees(4 * math.atan(bulge))
                self._add_arc(path, centre, radius, start, sweep)
            else:
                path.lineTo(*self._xy(following))
        path.close()
        return path

    def _plot_arc(self, arc: Arc) -> None:
        path = self._canvas.beginPath()
        path.moveTo(*self._xy(arc.start_point))
        sweep = (arc.dxf.end_angle - arc.dxf.start_angle) % 360
        self._add_arc(path, arc.dxf.center, arc.dxf.radius, arc.dxf.start_angle, sweep)
        self._canvas.drawPath(path)

    def _plot_solid(self, solid: Solid) -> None:
        vertices = [(corner.x, corner.y, 0) for corner in solid.vertices()]
        self._canvas.drawPath(self._closed_path(vertices), stroke=0, fill=1)

    def _plot_hatch(self, hatch: Hatch) -> None:
        """Rules lines at 45° across the hatch's bounds, clipped to its outline."""
        assert hatch.pattern is not None
        vertices = cast(PolylinePath, hatch.paths[0]).vertices
        xs, ys = zip(*map(self._xy, vertices), strict=True)
        bottom, top = min(ys), max(ys)
        step = hatch.pattern.lines[0].offset.magnitude * self._scale * math.sqrt(2)  # along X
        first = math.floor((min(xs) - top) / step)
        last = math.ceil((max(xs) - bottom) / step)
        self._canvas.saveState()
        self._canvas.clipPath(self._closed_path(vertices), stroke=0)
        for index in range(first, last + 1):
            self._canvas.line(index * step + bottom, bottom, index * step + top, top)
        self._canvas.restoreState()

    def _plot_text(self, text: MText) -> None:
        words, limits = _words_and_limits(text)
        height = text.dxf.char_height * self._scale
        size = height / lettering.CAP_HEIGHT
        limit_size = size * lettering.STACK_SIZE
        width = pdfmetrics.stringWidth(words, _FONT, size)
        # A space before a limit stands for its missing sign.
        stack_width = max(pdfmetrics.stringWidth(limit.replace(" ", "+"), _FONT, limit_size) for limit in limits)
        left = -(width + stack_width) / 2 if text.dxf.attachment_point == MIDDLE_CENTRE else 0.0

        self._canvas.saveState()
        self._canvas.translate(*self._xy(text.dxf.insert))
        self._canvas.rotate(text.dxf.rotation)
        self._canvas.setFont(_FONT, size)
        self._canvas.drawString(left, -height / 2, words)
        self._canvas.setFont(_FONT, limit_size)
        for limit, baseline in zip(limits, lettering.STACK_BASELINES, strict=True):
            if limit:
                sign_room = pdfmetrics.stringWidth("-", _FONT, limit_size) if limit.startswith(" ") else 0.0
                self._canvas.drawString(left + width + sign_room, baseline * height, limit.strip())
        self._canvas.restoreState()


def _words_and_limits(text: MText) -> tuple[str, tuple[str, str]]:
    """Returns an MTEXT's plain words, and its upper and lower limits, which are empty if it has none."""
    words = ""
    limits = ("", "")
    for token in MTextParser(text.text):
        if token.type == TokenType.STACK:
            limits = token.data[:2]
        elif token.type == TokenType.WORD:
            words += token.data
        else:
            words += " "
    return words, limits
