"""A drive's calculation as one self-contained, printable HTML page."""

import re
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from itertools import groupby
from pathlib import Path

from sprocketgen import __version__
from sprocketgen.design.drive import Design, Drive
from sprocketgen.design.worksheet import Check, Step, amount, figure
from sprocketgen.export.drawing import layout, sketch_svg
from sprocketgen.export.drawing.sketch import Sketch
from sprocketgen.export.drawing.view import Style
from sprocketgen.export.reports import chordal_plot
from sprocketgen.options import files as options
from sprocketgen.options.record import Values
from sprocketgen.parts.wheel import Wheel
from sprocketgen.words import Message, in_language, say

_PICTURE = 135 + 85j  # mm


def render(
    design: Design, drive: Drive, wheels: Sequence[Wheel], settings: Values, remarks: Sequence[Message]
) -> bytes:
    """The file's bytes. `remarks` are shown under the verdict."""
    page = _Page(drive, settings[options.LANG])
    title = escape(settings[options.TITLE] or say(f"{drive.kind}_report", settings[options.LANG]))
    size = layout.extent(drive)
    picture = layout.view(
        drive, wheels, min(_PICTURE.real / size.real, _PICTURE.imag / size.imag), Style(lang=page.lang)
    )
    facts = {
        each.key: settings[each] for each in (options.DRAWING_NUMBER, options.COMPANY, options.AUTHOR, options.DATE)
    }
    parts = [
        f'<!DOCTYPE html>\n<html lang="{settings[options.LANG]}">\n<meta charset="utf-8">',
        f'<meta name="viewport" content="width=device-width">\n<title>{title}</title>',
        f"<style>\n{Path(__file__).with_suffix('.css').read_text(encoding='utf-8')}</style>\n<h1>{title}</h1>",
        "<p>" + " · ".join(f"{page.words(key)}: {escape(value)}" for key, value in facts.items() if value) + "</p>",
        page.verdict(),
        *(f"<p>{escape(in_language(message, page.lang))}</p>" for message in (*design.advice, *remarks)),
        page.summary(),
        page.figure(picture, f"{drive.kind}_drive"),
        f"<small>{page.words('layout_path')}</small>",
        *page.chapters(),
        *page.alternatives(design.alternatives),
        f'<div class="signatures"><p>{page.words("calculated_by")}</p><p>{page.words("checked_by")}</p></div>',
        f"<footer>{page.words(f'{drive.kind}_method')} sprocketgen {__version__}.</footer>\n</html>\n",
    ]
    return "\n".join(parts).encode()


class _Page:
    def __init__(self, drive: Drive, lang: str) -> None:
        self.drive, self.lang = drive, lang

    def words(self, key: str, **values: object) -> str:
        return escape(say(key, self.lang, **values))

    def amount(self, value: float, unit: str) -> str:
        return escape(amount(value, unit, self.lang)).replace(" ", "&nbsp;")

    def verdict(self) -> str:
        failed = [Message(check.key) for check in self.drive.failures]
        words = self.words("drive_fails", checks=failed) if failed else self.words("drive_passes")
        return f'<p class="verdict {"failed" if failed else "passed"}">{escape(self.drive.name)}. {words}</p>'

    def summary(self) -> str:
        rows = [(self.words(step.key), self.amount(step.value, step.unit)) for step in self.drive.summary]
        rows += [(self.words(key), escape(words.text(self.lang))) for key, words in self.drive.materials]
        return "<table>" + "\n".join(map(_row, rows)) + "</table>"

    def figure(self, sketch: Sketch, caption: str) -> str:
        picture = sketch_svg.render(sketch, say(caption, self.lang))
        return f"<figure>{picture}<figcaption>{self.words(caption)}</figcaption></figure>"

    def chapters(self) -> Iterator[str]:
        for number, (chapter, lines) in enumerate(groupby(self.drive.sheet.lines, lambda line: line.chapter), 1):
            rows = (self._step(line) if isinstance(line, Step) else self._check(line) for line in lines)
            yield f'<h2>{number}. {self.words(chapter)}</h2>\n<table class="steps">' + "\n".join(rows) + "</table>"
            if chapter == "chapter_forces":
                yield self.figure(chordal_plot.sketch(self.drive, self.lang), "chordal_variation")

    def _step(self, step: Step) -> str:
        working = []
        if step.formula is not None:
            symbols, numbers = step.written(lambda term: _symbol(term.text)), step.written(lambda term: figure(term, 5))
            working = [
                f"{_symbol(step.symbol)} = {_raised(symbols)}",
                *[f"= {_raised(numbers)}"] * (numbers != symbols),
            ]
        note = f"<small>{escape(step.note.text(self.lang))}</small>" if step.note else ""
        result = f"{_symbol(step.symbol)} = " * bool(step.symbol) + self.amount(step.value, step.unit)
        return _row((self.words(step.key), "<br>".join(working) + note, result))

    def _check(self, check: Check) -> str:
        verdict = "passed" if check.passed else "failed"
        limit = self.words("off_table") if check.limit is None else self.amount(check.limit, check.unit)
        found = f"{_symbol(check.symbol)} = {self.amount(check.value, check.unit)}"
        compared = f"{found}; {self.words('required')} {check.relation} {limit}"
        return _row((self.words(check.key), compared, self.words(verdict)), f' class="check {verdict}"')

    def alternatives(self, drives: list[Drive]) -> Iterator[str]:
        if drives:
            heading = "".join(f"<th>{self.words(key)}</th>" for key in ("drive", "centre_distance", "least_margin"))
            rows = []
            for drive in drives:
                key, margin = drive.least_margin
                rows.append(
                    (escape(drive.name), self.amount(drive.centre_distance, "mm"), f"{margin:.0%} ({self.words(key)})")
                )
            yield (
                f"<h2>{self.words('alternatives')}</h2>\n<table><tr>{heading}</tr>"
                + "\n".join(map(_row, rows))
                + "</table>"
            )


def _row(cells: Iterable[str], attributes: str = "") -> str:
    return f"<tr{attributes}>" + "".join(f"<td>{cell}</td>" for cell in cells) + "</tr>"


def _symbol(symbol: str) -> str:
    """What follows a symbol's first letter is its index."""
    return re.sub(r"(Δ?[^\W\d])(\w*)", lambda parts: parts[1] + f"<sub>{parts[2]}</sub>" * bool(parts[2]), symbol)


def _raised(formula: str) -> str:
    return re.sub(r"\^(?:\(([^()]*)\)|([0-9.]+))", lambda power: f"<sup>{power[1] or power[2]}</sup>", formula)
