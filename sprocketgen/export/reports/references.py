"""A report's references: the works that its text names, numbered in the order in which they are first named."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from sprocketgen.words import WORDS, say


class _Source(NamedTuple):
    """A work that a report may rest on."""

    key: str  # of its entry in the words
    named_by: str  # a pattern for what names it, in either language


_SOURCES = (
    _Source("source_chat", "Trịnh Chất"),
    _Source("source_loc", "Lộc"),
    _Source("source_course", "Chi tiết máy"),
    _Source("source_ansi", r"ANSI B29\.1"),
    _Source("source_iso", "ISO 10823"),
    _Source("source_iso606", "ISO 606"),
    _Source("source_gost591", "GOST 591"),
    _Source("source_tcvn1789", "TCVN 1789"),
    _Source("source_optibelt", "Optibelt"),
    _Source("source_gost1284", r"GOST 1284\.3"),
    _Source("source_nema", "NEMA MG 1"),
    _Source("source_keys", "DIN 6885"),
)


class References:
    """Gathers the works that a report's sentences name."""

    def __init__(self, lang: str, wording: Sequence[str] = ()) -> None:
        """`wording` is the worksheet's. A maker may have another manual for each kind of drive."""
        self._wording = wording
        self._lang = lang
        self._cited: list[_Source] = []

    def cited(self, text: str) -> str:
        """Returns the text with the numbers of the works that it names, such as [1, 3], before its last full stop."""
        named = [source for source in _SOURCES if re.search(source.named_by, text)]
        if not named:
            return text
        self._cited += [source for source in named if source not in self._cited]
        numbers = sorted(self._cited.index(source) + 1 for source in named)
        return f"{text.removesuffix('.')} [{', '.join(map(str, numbers))}]."

    def entries(self) -> list[str]:
        """Returns the numbered entry of each work that was named."""
        return [f"[{number}] {say(self._key_of(source), self._lang)}" for number, source in enumerate(self._cited, 1)]

    def _key_of(self, source: _Source) -> str:
        particular_keys = (f"{source.key}_of_{word}" for word in self._wording)
        return next((key for key in particular_keys if key in WORDS), source.key)
