"""Text widths, from the font that ships with the package.

Arimo has the widths of Arial, which the DXF names, so one layout serves the PDF and a CAD program alike.
"""

import os
from functools import cache

from fontTools.ttLib import TTFont

FONT_FILE = os.path.join(os.path.dirname(__file__), "Arimo-Regular.ttf")
CAP_HEIGHT = 1409 / 2048  # of the font's size; a text's height is that of its capitals
HEIGHT = 2.5  # mm
CAPTION_HEIGHT = 3.5  # mm, of a view's caption and of the letters that refer to it
STACK_SIZE = 0.7  # of the text's height, for limits written one above the other
STACK_BASELINES = (0.14, -0.84)  # of its height, from its middle
LINE_SPACING = 1.75  # of the text's height
_SPARE = 1.1  # for viewers that put in a wider font


@cache
def _advances() -> dict[str, float]:
    """Returns the width of each letter in the font, as a share of the font's size."""
    with TTFont(FONT_FILE, lazy=True) as font:
        metrics = font["hmtx"].metrics
        em = font["head"].unitsPerEm
        return {chr(code): metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}


def width(text: str, height: float = HEIGHT) -> float:
    """Returns the room to leave for one line, in mm."""
    return _SPARE * true_width(text, height)


def true_width(text: str, height: float) -> float:
    """Returns the width of one line in our own font, in the unit of `height`."""
    advances = _advances()
    return height / CAP_HEIGHT * sum(advances.get(letter, 1.0) for letter in text)


def missing_letters(text: str) -> str:
    """Returns the letters of `text` that the font lacks, each once."""
    return "".join(dict.fromkeys(letter for letter in text if letter not in _advances()))


def wrapped(text: str, room: float, height: float = HEIGHT) -> list[str]:
    """Returns the text as lines up to `room` mm wide. Only a word that is longer than a line is broken."""
    lines = [""]
    for word in text.split():
        joined = f"{lines[-1]} {word}".lstrip()
        if width(joined, height) <= room:
            lines[-1] = joined
            continue
        if lines[-1]:
            lines.append("")
        for letter in word:
            if lines[-1] and width(lines[-1] + letter, height) > room:
                lines.append("")
            lines[-1] += letter
    return lines


def fitted(text: str, room: complex, height: float) -> tuple[list[str], float]:
    """Shrinks the text from `height` until it fits a box of the size `room`. Returns its lines and their height."""
    lines = wrapped(text, room.real, height)
    while len(lines) * LINE_SPACING * height > room.imag:
        height *= 0.95
        lines = wrapped(text, room.real, height)
    return lines, height
