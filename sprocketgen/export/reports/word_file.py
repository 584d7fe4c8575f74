"""A report as a Word file, set as a đồ án is: A4, Times New Roman 13, and equations that can be edited."""

import io
import zipfile
from collections.abc import Sequence
from datetime import datetime
from typing import Any

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

from sprocketgen.design.worksheet import Check
from sprocketgen.export.drawing import sketch_png
from sprocketgen.export.reports.contents import Block, Figure, Heading, Paragraph, Table, Worked
from sprocketgen.export.reports.equations import Omml, Typesetter

_SIZES = {"Normal": 13, "Title": 16, "Heading 1": 14, "Heading 2": 13, "Caption": 12}
_COLOURS = {"passed": RGBColor(0x17, 0x61, 0x2A), "failed": RGBColor(0xB0, 0x16, 0x16)}
_WHEN = datetime(2000, 1, 1)  # so that the same command gives the same bytes


def render(blocks: Sequence[Block], lang: str) -> bytes:
    """The file's bytes."""
    document, setter = _blank(lang), Typesetter(Omml(), lang)
    for block in blocks:
        if isinstance(block, Heading):
            document.add_heading(block.text, block.level).paragraph_format.page_break_before = block.on_new_page
        elif isinstance(block, Paragraph):
            _run(
                document.add_paragraph(style="List Bullet" if block.style == "item" else None), block.text, block.style
            )
        elif isinstance(block, Figure):
            picture, width = sketch_png.render(block.sketch)
            document.add_picture(io.BytesIO(picture), width=Mm(min(width, 160)))
            document.paragraphs[-1].alignment = WD_ALIGN_PARAGRAPH.CENTER
            document.paragraphs[-1].paragraph_format.keep_with_next = True
            document.add_paragraph(block.caption, "Caption").alignment = WD_ALIGN_PARAGRAPH.CENTER
        elif isinstance(block, Table):
            _table(document, block, setter)
        else:
            _worked(document, block, setter)
    return _saved(document)


def _blank(lang: str) -> Any:
    document: Any = docx.Document()
    page, about = document.sections[0], document.core_properties
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin, page.right_margin, page.top_margin, page.bottom_margin = Mm(30), Mm(20), Mm(20), Mm(20)
    about.author, about.comments, about.created, about.modified = "sprocketgen", "", _WHEN, _WHEN
    for name, size in _SIZES.items():
        style = document.styles[name]
        style.element.get_or_add_rPr()._remove_rFonts()
        style.font.name, style.font.size, style.font.color.rgb = "Times New Roman", Pt(size), RGBColor(0, 0, 0)
        style.paragraph_format.space_after, style.paragraph_format.line_spacing = Pt(4), 1.1
    for language in document.styles.element.iter(qn("w:lang")):
        language.set(qn("w:val"), {"vi": "vi-VN"}.get(lang, "en-GB"))
    return document


def _run(paragraph: Any, text: str, style: str = "") -> None:
    run = paragraph.add_run(text)
    if style in _COLOURS:
        run.bold, run.font.color.rgb = True, _COLOURS[style]
    elif style == "small":
        run.font.size = Pt(11)


def _equation(paragraph: Any, markup: str, stands_alone: bool = False) -> None:
    xml = f"<m:oMath {nsdecls('m')}>{markup}</m:oMath>"
    paragraph._p.append(parse_xml(f"<m:oMathPara {nsdecls('m')}>{xml}</m:oMathPara>" if stands_alone else xml))


def _worked(document: Any, block: Worked, setter: Typesetter) -> None:
    paragraph, line = document.add_paragraph(f"{block.label}: "), block.line
    if isinstance(line, Check):
        _equation(paragraph, setter.check(line))
        _run(paragraph, f": {block.verdict}. ", "passed" if line.passed else "failed")
    elif line.formula is None:
        _equation(paragraph, setter.step(line)[0])
        _run(paragraph, ". ")
    else:
        paragraph.paragraph_format.keep_with_next = True
        for equation in setter.step(line):
            _equation(document.add_paragraph(), equation, stands_alone=True)
        paragraph = document.add_paragraph() if block.note else paragraph
    if block.note:
        _run(paragraph, block.note, "small")


def _table(document: Any, table: Table, setter: Typesetter) -> None:
    made = document.add_table(len(table.rows), len(table.rows[0]), "Table Grid")
    for number, (row, texts) in enumerate(zip(made.rows, table.rows, strict=True)):
        for column, (cell, text) in enumerate(zip(row.cells, texts, strict=True)):
            if number and text and column == table.symbol_column:
                _equation(cell.paragraphs[0], setter.symbol(text))
            else:
                run = cell.paragraphs[0].add_run(text)
                run.bold, run.font.size = not number, Pt(12 if len(texts) < 5 else 10)
    for column, width in zip(made.columns, (78, 22, 60) if table.symbol_column else (), strict=False):
        column.width = Mm(width)
        for cell in column.cells:
            cell.width = Mm(width)
    document.add_paragraph()


def _saved(document: Any) -> bytes:
    """Zipped again, without the time of writing."""
    first, second = io.BytesIO(), io.BytesIO()
    document.save(first)
    with zipfile.ZipFile(first) as stamped, zipfile.ZipFile(second, "w") as plain:
        for name in stamped.namelist():
            plain.writestr(zipfile.ZipInfo(name), stamped.read(name), zipfile.ZIP_DEFLATED)
    return second.getvalue()
