"""What the chain and the belt tests share."""

import math
import re

import pytest

from sprocketgen.design.worksheet import CHAPTERS, Remark, Step
from sprocketgen.words import WORDS

_FUNCTIONS = {name: getattr(math, name) for name in ("sin", "cos", "exp", "sqrt", "pi")}
_FUNCTIONS |= {"lg": math.log10, "arcsin": math.asin}


def assert_formulas_give_their_results(drive):
    """Works each formula as a reader of the report would, from its text."""
    sheet = drive.sheet
    for line in sheet.lines:
        assert isinstance(line, Remark) or sheet.label(line).text("vi")
        assert line.chapter in CHAPTERS and line.chapter in WORDS
        if isinstance(line, Step) and line.note:
            assert line.note.text("vi")
        if isinstance(line, Step) and line.formula is not None:
            text = line.written(lambda term: f"({float(term)!r})")
            text = re.sub(r"(\d+|\([\d.]+\))°", r"(\1*pi/180)", text)
            for printed, python in {"·": "*", "−": "-", "^": "**", "√": "sqrt", "π": "pi"}.items():
                text = text.replace(printed, python)
            value = eval(text, dict(_FUNCTIONS))
            in_radians = line.unit == "°" and "°" in line.written(str)
            assert (math.degrees(value) if in_radians else value) == pytest.approx(line.value, abs=1e-9), line


def failed(design):
    return [check.key for check in design.checks if not check.passed and not check.advisory]


def warned(design):
    """The keys of a design's warnings, with those about one wheel unwrapped."""
    return [warning.values.get("reason", warning).key for warning in design.warnings]
