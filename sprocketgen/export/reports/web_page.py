"""A report as one self-contained, printable HTML page."""

from collections.abc import Sequence
from html import escape
from pathlib import Path

from sprocketgen.design.worksheet import Check
from sprocketgen.export.drawing import sketch_svg
from sprocketgen.export.reports.blocks import Block, Figure, Heading, Paragraph, Table, Worked
from sprocketgen.export.reports.equations import Typesetter
from sprocketgen.export.reports.markup import MathML
from sprocketgen.words import say

_CHECK_CLASSES = {"passed": "holds", "failed": "fails", "to_be_noted": "noted"}


def render(blocks: Sequence[Block], lang: str) -> bytes:
    """Returns the page as UTF-8. Its title is the first heading, and it ends with two lines for signatures."""
    title = next(block.text for block in blocks if isinstance(block, Heading))
    style_sheet = Path(__file__).with_suffix(".css").read_text(encoding="utf-8")
    typesetter = Typesetter(MathML(), lang)
    signatures = "".join(f"<p>{say(key, lang)}</p>" for key in ("calculated_by", "checked_by"))
    lines = [
        "<!DOCTYPE html>",
        f'<html lang="{lang}">',
        '<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width">',
        f"<title>{escape(title)}</title>",
        f"<style>\n{style_sheet}</style>",
        *(_html(block, typesetter) for block in blocks),
        f'<div class="signatures">{signatures}</div>',
        "</html>\n",
    ]
    return "\n".join(lines).encode()


def _html(block: Block, typesetter: Typesetter) -> str:
    if isinstance(block, Heading):
        tag = f"h{block.level + 1}"
        page_class = ' class="page"' if block.on_new_page else ""
        return f"<{tag}{page_class}>{escape(block.text)}</{tag}>"
    if isinstance(block, Paragraph):
        return f'<p class="{block.style}">{escape(block.text)}</p>'
    if isinstance(block, Figure):
        picture = sketch_svg.render(block.sketch, block.caption)
        return f"<figure>{picture}<figcaption>{escape(block.caption)}</figcaption></figure>"
    if isinstance(block, Table):
        return _table(block, typesetter)
    return _worked(block, typesetter)


def _table(table: Table, typesetter: Typesetter) -> str:
    def cell(column: int, text: str) -> str:
        if text and column == table.symbol_column:
            return f"<td><math>{typesetter.symbol(text)}</math></td>"
        return f"<td>{escape(text)}</td>"

    heading = "".join(f"<th>{escape(text)}</th>" for text in table.rows[0])
    rows = []
    for row in table.rows[1:]:
        cells = "".join(cell(column, text) for column, text in enumerate(row))
        rows.append(f"<tr>{cells}</tr>")
    body = "\n".join(rows)
    table_class = ' class="parameters"' if table.symbol_column else ""
    return f"<table{table_class}><caption>{escape(table.caption)}</caption><tr>{heading}</tr>\n{body}</table>"


def _worked(block: Worked, typesetter: Typesetter) -> str:
    """Returns a check or a plain value as one paragraph, and a formula as equations on lines of their own."""
    line = block.line
    label = escape(block.label)
    note = f"<small>{escape(block.note)}</small>"
    if isinstance(line, Check):
        outcome = _CHECK_CLASSES[line.verdict]
        comparison = f"<math>{typesetter.check(line)}</math>"
        return f'<p class="check {outcome}">{label}: {comparison}: <b>{escape(block.verdict)}</b>. {note}</p>'
    if line.formula is None:
        return f"<p>{label}: <math>{typesetter.step(line)[0]}</math>. {note}</p>"
    equations = "".join(f'<math display="block">{equation}</math>' for equation in typesetter.step(line))
    formula = f'<div class="formula"><div>{equations}</div><span>{block.number}</span></div>'
    note_paragraph = f"<p>{note}</p>" if block.note else ""
    return f'<div class="step"><p>{label}:</p>{formula}{note_paragraph}</div>'
