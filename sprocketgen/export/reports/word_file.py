"""A report as a Word file, set as a đồ án is: A4, Times New Roman 13, and equations that can be edited."""

import io
import zipfile
from collections.abc import Sequence
from datetime import datetime

import docx
from docx.document import Document
from docx.enum.table import WD_CELL_VERTICAL_ALIGNMENT
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor
from docx.table import Table as WordTable
from docx.text.paragraph import Paragraph as WordParagraph

from sprocketgen.design.worksheet import Check
from sprocketgen.export.drawing import sketch_png
from sprocketgen.export.reports.blocks import Block, Figure, Heading, Paragraph, Table, TextStyle, Worked
from sprocketgen.export.reports.equations import Typesetter
from sprocketgen.export.reports.markup import Omml

_FONT_SIZES = {"Normal": 13, "Title": 16, "Heading 1": 14, "Heading 2": 13, "Caption": 12}  # points
_COLOURS = {TextStyle.PASSED: RGBColor(0x17, 0x61, 0x2A), TextStyle.FAILED: RGBColor(0xB0, 0x16, 0x16)}
_VERDICT_STYLES = {"passed": TextStyle.PASSED, "failed": TextStyle.FAILED, "to_be_noted": TextStyle.PLAIN}
_TEXT_WIDTH = 160  # mm between the margins
_NUMBER_WIDTH = 14  # mm, for a formula's number
_PARAMETER_COLUMNS = (78, 22, 60)  # mm, for the label, the symbol and the value
_FIXED_DATE = datetime(2000, 1, 1)  # so that the same command gives the same bytes


def render(blocks: Sequence[Block], lang: str) -> bytes:
    """Returns the bytes of the .docx file."""
    document = _blank_document(lang)
    typesetter = Typesetter(Omml(), lang)
    for block in blocks:
        if isinstance(block, Heading):
            heading = document.add_heading(block.text, block.level)
            heading.paragraph_format.page_break_before = block.on_new_page
        elif isinstance(block, Paragraph):
            word_style = "List Bullet" if block.style == TextStyle.ITEM else None
            _add_text(document.add_paragraph(style=word_style), block.text, block.style)
        elif isinstance(block, Figure):
            _add_figure(document, block)
        elif isinstance(block, Table):
            _add_table(document, block, typesetter)
        else:
            _add_worked(document, block, typesetter)
    return _to_bytes(document)


def _blank_document(lang: str) -> Document:
    document = docx.Document()
    page = document.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin = Mm(30)
    page.right_margin = page.top_margin = page.bottom_margin = Mm(20)
    _add_page_number(page.footer.paragraphs[0])

    properties = document.core_properties
    properties.author = "sprocketgen"
    properties.comments = ""
    properties.created = properties.modified = _FIXED_DATE

    for name, size in _FONT_SIZES.items():
        style = document.styles[name]
        style.element.get_or_add_rPr()._remove_rFonts()  # a theme's font would win over ours
        style.font.name = "Times New Roman"
        style.font.size = Pt(size)
        style.font.color.rgb = RGBColor(0, 0, 0)
        style.paragraph_format.space_after = Pt(4)
        style.paragraph_format.line_spacing = 1.1
    for language in document.styles.element.iter(qn("w:lang")):
        language.set(qn("w:val"), "vi-VN" if lang == "vi" else "en-GB")
    return document


def _add_page_number(footer: WordParagraph) -> None:
    footer.alignment = WD_ALIGN_PARAGRAPH.CENTER
    footer._p.append(parse_xml(f'<w:fldSimple {nsdecls("w")} w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple>'))


def _add_text(paragraph: WordParagraph, text: str, style: TextStyle = TextStyle.PLAIN) -> None:
    run = paragraph.add_run(text)
    if style in _COLOURS:
        run.bold = True
        run.font.color.rgb = _COLOURS[style]
    elif style == TextStyle.SMALL:
        run.font.size = Pt(11)


def _add_equation(paragraph: WordParagraph, markup: str, stands_alone: bool = False) -> None:
    xml = f"<m:oMath {nsdecls('m')}>{markup}</m:oMath>"
    if stands_alone:
        xml = f"<m:oMathPara {nsdecls('m')}>{xml}</m:oMathPara>"
    paragraph._p.append(parse_xml(xml))


def _add_figure(document: Document, figure: Figure) -> None:
    png, width = sketch_png.render(figure.sketch)
    document.add_picture(io.BytesIO(png), width=Mm(min(width, _TEXT_WIDTH)))
    picture = document.paragraphs[-1]
    picture.alignment = WD_ALIGN_PARAGRAPH.CENTER
    picture.paragraph_format.keep_with_next = True
    caption = document.add_paragraph(figure.caption, "Caption")
    caption.alignment = WD_ALIGN_PARAGRAPH.CENTER


def _add_worked(document: Document, block: Worked, typesetter: Typesetter) -> None:
    """Adds a check or a plain value as one paragraph, and a formula as equations on lines of their own."""
    line = block.line
    paragraph = document.add_paragraph(f"{block.label}: ")
    if isinstance(line, Check):
        _add_equation(paragraph, typesetter.check(line))
        _add_text(paragraph, f": {block.verdict}. ", _VERDICT_STYLES[line.verdict])
    elif line.formula is None:
        _add_equation(paragraph, typesetter.step(line)[0])
        _add_text(paragraph, ". ")
    else:
        paragraph.paragraph_format.keep_with_next = True
        _add_formula(document, typesetter.step(line), block.number)
        if block.note:
            paragraph = document.add_paragraph()
    if block.note:
        _add_text(paragraph, block.note, TextStyle.SMALL)


def _add_formula(document: Document, equations: Sequence[str], number: str) -> None:
    """Adds a formula's lines with its number at the right margin, which in Word takes a table with no borders."""
    table = document.add_table(1, 2)
    _set_column_widths(table, (_TEXT_WIDTH - _NUMBER_WIDTH, _NUMBER_WIDTH))
    formula_cell, number_cell = table.rows[0].cells
    for index, equation in enumerate(equations):
        paragraph = formula_cell.add_paragraph() if index else formula_cell.paragraphs[0]
        _add_equation(paragraph, equation, stands_alone=True)
    number_cell.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.CENTER
    number_cell.paragraphs[0].alignment = WD_ALIGN_PARAGRAPH.RIGHT
    number_cell.paragraphs[0].add_run(number)


def _add_table(document: Document, table: Table, typesetter: Typesetter) -> None:
    caption = document.add_paragraph(table.caption, "Caption")
    caption.alignment = WD_ALIGN_PARAGRAPH.CENTER
    caption.paragraph_format.keep_with_next = True
    column_count = len(table.rows[0])
    font_size = Pt(12 if column_count < 5 else 10)
    word_table = document.add_table(len(table.rows), column_count, "Table Grid")
    for index, (row, texts) in enumerate(zip(word_table.rows, table.rows, strict=True)):
        is_heading = index == 0
        for column, (cell, text) in enumerate(zip(row.cells, texts, strict=True)):
            if text and column == table.symbol_column and not is_heading:
                _add_equation(cell.paragraphs[0], typesetter.symbol(text))
            else:
                run = cell.paragraphs[0].add_run(text)
                run.bold = is_heading
                run.font.size = font_size
    if table.symbol_column:
        _set_column_widths(word_table, _PARAMETER_COLUMNS)
    document.add_paragraph()


def _set_column_widths(table: WordTable, widths: Sequence[float]) -> None:
    for column, width in zip(table.columns, widths, strict=False):
        column.width = Mm(width)
        for cell in column.cells:
            cell.width = Mm(width)


def _to_bytes(document: Document) -> bytes:
    """Returns the saved file, zipped again without the time of writing."""
    dated = io.BytesIO()
    document.save(dated)
    undated = io.BytesIO()
    with zipfile.ZipFile(dated) as source, zipfile.ZipFile(undated, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return undated.getvalue()
