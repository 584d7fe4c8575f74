"""Gives a report's formulas, figures and tables their numbers, and ends it with its references."""

from collections import Counter
from collections.abc import Iterable, Sequence

from sprocketgen.design.worksheet import Step
from sprocketgen.export.reports.blocks import Block, Figure, Heading, Paragraph, Table, TextStyle, Worked
from sprocketgen.export.reports.references import References
from sprocketgen.words import say


class Numbering:
    """Numbers the blocks of one report, in their order."""

    def __init__(self, lang: str, wording: Sequence[str] = ()) -> None:
        self._lang = lang
        self._references = References(lang, wording)
        self._counts: Counter[str] = Counter()

    def numbered(self, blocks: Iterable[Block]) -> list[Block]:
        """Returns the blocks with their numbers, and with a mark for each work that they name."""
        return [self._numbered(block) for block in blocks]

    def references(self) -> list[Block]:
        """Returns the heading and the entries of the works that were named so far."""
        entries = [Paragraph(entry) for entry in self._references.entries()]
        return [Heading(say("references", self._lang)), *entries] if entries else []

    def _numbered(self, block: Block) -> Block:
        if isinstance(block, Figure):
            return block._replace(caption=self._caption("figure_caption", block.caption))
        if isinstance(block, Table):
            return block._replace(caption=self._caption("table_caption", block.caption))
        if isinstance(block, Paragraph) and block.style in (TextStyle.PLAIN, TextStyle.ITEM):
            return block._replace(text=self._references.cited(block.text))
        if isinstance(block, Worked):
            is_formula = isinstance(block.line, Step) and block.line.formula is not None
            number = f"({self._next('formula')})" if is_formula else ""
            return block._replace(note=self._references.cited(block.note), number=number)
        return block

    def _caption(self, key: str, caption: str) -> str:
        return say(key, self._lang, number=self._next(key), caption=caption)

    def _next(self, kind: str) -> int:
        self._counts[kind] += 1
        return self._counts[kind]
