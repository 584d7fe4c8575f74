"""The layers of a sheet, and the pen that draws each."""

from enum import StrEnum
from typing import NamedTuple


class Layer(StrEnum):
    """A layer, by the name that it has in a DXF file."""

    OUTLINE = "OUTLINE"
    THIN = "THIN"
    CENTRE = "CENTRE"
    HIDDEN = "HIDDEN"
    PATH = "PATH"  # of a chain or a belt, or the curve of a plot
    CUTTING_PLANE = "CUTTING_PLANE"
    HATCH = "HATCH"
    DIMENSIONS = "DIMENSIONS"
    SYMBOLS = "SYMBOLS"
    TEXT = "TEXT"
    TABLES = "TABLES"
    FRAME = "FRAME"


# The dashes of each line type, in mm of paper. A negative length is a space.
LINE_TYPES = {"CENTER": (9.0, -1.5, 0.5, -1.5), "HIDDEN": (2.0, -1.0)}


class Pen(NamedTuple):
    """How a layer's lines are drawn."""

    weight: float  # mm
    colour: int  # of AutoCAD's index, for the screen; a PDF is black
    line_type: str = "Continuous"

    @property
    def dashes(self) -> list[float]:
        """Returns the lengths of its dashes and spaces in turn, in mm of paper. A continuous line has none."""
        return [abs(length) for length in LINE_TYPES.get(self.line_type, ())]


PENS = {
    Layer.OUTLINE: Pen(0.5, 7),
    Layer.THIN: Pen(0.25, 8),
    Layer.CENTRE: Pen(0.25, 1, "CENTER"),
    Layer.HIDDEN: Pen(0.25, 8, "HIDDEN"),
    Layer.PATH: Pen(0.35, 5),
    Layer.CUTTING_PLANE: Pen(0.7, 7),
    Layer.HATCH: Pen(0.18, 8),
    Layer.DIMENSIONS: Pen(0.25, 3),
    Layer.SYMBOLS: Pen(0.25, 3),
    Layer.TEXT: Pen(0.25, 7),
    Layer.TABLES: Pen(0.25, 7),
    Layer.FRAME: Pen(0.7, 7),
}

# An SVG or a PNG picks out the PATH layer with this colour, and this weight in mm.
PATH_COLOUR = "#0b5cad"
PATH_WEIGHT = 0.6
REPORT_THINNING = 0.6  # the share of its weight that any other line has in a report's picture
