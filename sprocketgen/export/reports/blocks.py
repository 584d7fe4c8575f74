"""The pieces that a report is made of, whatever file it is written in."""

from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

from sprocketgen.design.worksheet import Check, Step
from sprocketgen.export.drawing.sketch import Sketch


class Heading(NamedTuple):
    """The report's title, which is level 0, or a heading under it."""

    text: str
    level: int = 1
    on_new_page: bool = False


class TextStyle(StrEnum):
    """How a paragraph is set. Each value is also its class in `web_page.css`."""

    PLAIN = ""
    ITEM = "item"
    SMALL = "small"
    PASSED = "passed"
    FAILED = "failed"


class Paragraph(NamedTuple):
    """A paragraph of text in one style."""

    text: str
    style: TextStyle = TextStyle.PLAIN


class Worked(NamedTuple):
    """A step or a check, with what leads up to it and what is said after it."""

    label: str
    line: Step | Check
    verdict: str  # empty for a step
    note: str
    number: str = ""  # of a formula, such as (12)


class Table(NamedTuple):
    """A table whose first row is its heading."""

    rows: Sequence[Sequence[str]]
    caption: str
    symbol_column: int | None = None  # its cells are set as mathematics


class Figure(NamedTuple):
    """A picture, at the size of its sketch."""

    sketch: Sketch
    caption: str


Block = Heading | Paragraph | Worked | Table | Figure
