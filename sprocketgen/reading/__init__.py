"""Turns values as people type them into checked numbers, choices and text."""

from sprocketgen.reading.quantities import (
    LARGEST_PITCH,
    LONGEST_LENGTH,
    SHORTEST_LENGTH,
    SMALLEST_PITCH,
    Number,
    count,
    length,
    number,
    quantity,
    ratio,
    split_unit,
)
from sprocketgen.reading.rounding import as_fraction, round_down, round_up
from sprocketgen.reading.text import choice, is_blank, line_of_text, squeezed, without_accents, yes_or_no
from sprocketgen.reading.units import INCH

__all__ = [
    "INCH",
    "LARGEST_PITCH",
    "LONGEST_LENGTH",
    "SHORTEST_LENGTH",
    "SMALLEST_PITCH",
    "Number",
    "as_fraction",
    "choice",
    "count",
    "is_blank",
    "length",
    "line_of_text",
    "number",
    "quantity",
    "ratio",
    "round_down",
    "round_up",
    "split_unit",
    "squeezed",
    "without_accents",
    "yes_or_no",
]
