"""A report as one self-contained, printable HTML page."""

from collections.abc import Sequence
from html import escape
from pathlib import Path

from sprocketgen.design.worksheet import Check
from sprocketgen.export.drawing import sketch_svg
from sprocketgen.export.reports.contents import Block, Figure, Heading, Paragraph, Table, Worked
from sprocketgen.export.reports.equations import MathML, Typesetter
from sprocketgen.words import say


def render(blocks: Sequence[Block], lang: str) -> bytes:
    """The file's bytes."""
    title, setter = next(block.text for block in blocks if isinstance(block, Heading)), Typesetter(MathML(), lang)
    signatures = "".join(f"<p>{say(key, lang)}</p>" for key in ("calculated_by", "checked_by"))
    parts = [
        f'<!DOCTYPE html>\n<html lang="{lang}">\n<meta charset="utf-8">',
        f'<meta name="viewport" content="width=device-width">\n<title>{escape(title)}</title>',
        f"<style>\n{Path(__file__).with_suffix('.css').read_text(encoding='utf-8')}</style>",
        *(_html(block, setter) for block in blocks),
        f'<div class="signatures">{signatures}</div>\n</html>\n',
    ]
    return "\n".join(parts).encode()


def _html(block: Block, setter: Typesetter) -> str:
    if isinstance(block, Heading):
        tag, page = f"h{block.level + 1}", ' class="page"' * block.on_new_page
        return f"<{tag}{page}>{escape(block.text)}</{tag}>"
    if isinstance(block, Paragraph):
        return f'<p class="{block.style}">{escape(block.text)}</p>'
    if isinstance(block, Figure):
        picture = sketch_svg.render(block.sketch, block.caption)
        return f"<figure>{picture}<figcaption>{escape(block.caption)}</figcaption></figure>"
    return _table(block, setter) if isinstance(block, Table) else _worked(block, setter)


def _table(table: Table, setter: Typesetter) -> str:
    def cell(column: int, text: str) -> str:
        return f"<math>{setter.symbol(text)}</math>" if text and column == table.symbols else escape(text)

    heading = "".join(f"<th>{escape(text)}</th>" for text in table.rows[0])
    rows = ("".join(f"<td>{cell(*each)}</td>" for each in enumerate(row)) for row in table.rows[1:])
    return f"<table><tr>{heading}</tr>\n" + "\n".join(f"<tr>{row}</tr>" for row in rows) + "</table>"


def _worked(block: Worked, setter: Typesetter) -> str:
    label, line, note = escape(block.label), block.line, escape(block.note)
    if isinstance(line, Check):
        compared = f"<math>{setter.check(line)}</math>: <b>{escape(block.verdict)}</b>."
        return f'<p class="check {"holds" if line.passed else "fails"}">{label}: {compared} <small>{note}</small></p>'
    if line.formula is None:
        return f"<p>{label}: <math>{setter.step(line)[0]}</math>. <small>{note}</small></p>"
    equations = "".join(f'<math display="block">{equation}</math>' for equation in setter.step(line))
    return f'<div class="step"><p>{label}:</p>{equations}' + f"<p><small>{note}</small></p>" * bool(note) + "</div>"
