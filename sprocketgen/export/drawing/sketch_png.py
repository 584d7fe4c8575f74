"""A sketch as a PNG, for Word, which cannot be relied on to show SVG."""

import io
import math
from collections.abc import Sequence
from pathlib import Path

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties

from sprocketgen.export.drawing import lettering
from sprocketgen.export.drawing.layers import PATH_COLOUR, PATH_WEIGHT, PENS, REPORT_THINNING, Layer
from sprocketgen.export.drawing.marks import Fill, Stroke, Text, flattened
from sprocketgen.export.drawing.sketch import Sketch
from sprocketgen.reading import INCH

_POINTS_PER_MM = 72 / INCH
_MARGIN = 2.0  # mm
_SAGITTA = 0.02  # mm
_PEN_UP = complex(math.nan)  # matplotlib breaks a line at such a point


def render(sketch: Sketch) -> tuple[bytes, float]:
    """Returns the file's bytes, and the picture's width in mm."""
    bounds = sketch.bounds
    margin = complex(_MARGIN, _MARGIN)
    size = bounds.size + 2 * margin
    low = bounds.lower_left - margin
    high = low + size
    figure = Figure((size.real / INCH, size.imag / INCH))
    axes = figure.add_axes((0, 0, 1, 1), xlim=(low.real, high.real), ylim=(low.imag, high.imag))
    axes.set_axis_off()
    for mark in flattened(sketch.marks):
        if isinstance(mark, Stroke):
            _draw_stroke(axes, mark)
        elif isinstance(mark, Fill):
            axes.fill(*_xs_and_ys(mark.corners), color="black", linewidth=0)
        elif isinstance(mark, Text):
            _draw_text(axes, mark)
    stream = io.BytesIO()
    figure.savefig(stream, format="png", dpi=250, metadata={"Software": None})
    return stream.getvalue(), size.real


def _draw_stroke(axes: Axes, stroke: Stroke) -> None:
    pen = PENS[stroke.layer]
    is_path = stroke.layer == Layer.PATH
    colour = PATH_COLOUR if is_path else "black"
    weight = PATH_WEIGHT if is_path else REPORT_THINNING * pen.weight
    points: list[complex] = []
    for segment in stroke.segments:
        points += [*segment.points(_SAGITTA), _PEN_UP]
    (line,) = axes.plot(*_xs_and_ys(points), color=colour, linewidth=weight * _POINTS_PER_MM)
    line.set_dashes([dash / weight for dash in pen.dashes])  # matplotlib measures dashes in line widths


def _draw_text(axes: Axes, text: Text) -> None:
    axes.text(
        text.foot.real,
        text.foot.imag,
        text.text,
        fontproperties=FontProperties(fname=Path(lettering.FONT_FILE), size=text.font_size * _POINTS_PER_MM),
        rotation=text.rotation,
        rotation_mode="anchor",
        horizontalalignment="center" if text.centred else "left",
        parse_math=False,
    )


def _xs_and_ys(points: Sequence[complex]) -> tuple[list[float], list[float]]:
    return [point.real for point in points], [point.imag for point in points]
