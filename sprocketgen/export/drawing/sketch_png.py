"""A sketch as a PNG, for Word, which cannot be relied on to show SVG."""

import cmath
import io
import math
from pathlib import Path

from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties

from sprocketgen.export.drawing import lettering
from sprocketgen.export.drawing.layers import PATH_COLOUR, PATH_WEIGHT, PENS, Layer
from sprocketgen.export.drawing.marks import Fill, Stroke, Text, flattened
from sprocketgen.export.drawing.sketch import Sketch
from sprocketgen.reading import INCH

_POINTS = 72 / INCH  # in a millimetre


def render(sketch: Sketch) -> tuple[bytes, float]:
    """The file's bytes, and the picture's width in mm."""
    low, size = sketch.bounds.corners[0] - 2 - 2j, 2 * sketch.bounds.half + 4 + 4j
    figure, font = Figure((size.real / INCH, size.imag / INCH)), Path(__file__).with_name("Arimo-Regular.ttf")
    axes = figure.add_axes((0, 0, 1, 1), xlim=(low.real, (low + size).real), ylim=(low.imag, (low + size).imag))
    axes.set_axis_off()
    for mark in flattened(sketch.marks):
        if isinstance(mark, Stroke):
            layer = PENS[mark.layer]
            points = [point for segment in mark.segments for point in (*segment.points(0.02), complex(math.nan))]
            colour, weight = (PATH_COLOUR, PATH_WEIGHT) if mark.layer == Layer.PATH else ("black", 0.6 * layer.weight)
            (line,) = axes.plot(
                [p.real for p in points], [p.imag for p in points], color=colour, linewidth=weight * _POINTS
            )
            line.set_dashes([abs(dash) / weight for dash in layer.dashes])
        elif isinstance(mark, Fill):
            axes.fill([p.real for p in mark.corners], [p.imag for p in mark.corners], color="black", linewidth=0)
        elif isinstance(mark, Text):
            foot, size_in_points = (
                mark.at - mark.along * 0.5j * mark.height,
                mark.height / lettering.CAP_HEIGHT * _POINTS,
            )
            axes.text(
                foot.real,
                foot.imag,
                mark.text,
                fontproperties=FontProperties(fname=font, size=size_in_points),
                rotation=math.degrees(cmath.phase(mark.along)),
                rotation_mode="anchor",
                horizontalalignment="center" if mark.centred else "left",
                parse_math=False,
            )
    stream = io.BytesIO()
    figure.savefig(stream, format="png", dpi=250, metadata={"Software": None})
    return stream.getvalue(), size.real
