"""A parts list to start from, as an Excel workbook."""

import io

from sprocketgen.words import say

_EXAMPLES = 4
_WIDEST_COLUMN = 24  # letters


def workbook(lang: str) -> bytes:
    """Returns a workbook with the usual headings in one language, and a row for each common kind of part."""
    from openpyxl import Workbook
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title = say("page_form_list", lang)
    rows = [say(f"page_template_row_{number}", lang).split("|") for number in range(_EXAMPLES + 1)]
    for row in rows:
        sheet.append([cell or None for cell in row])
    for number, column in enumerate(zip(*rows, strict=True), 1):
        dimensions = sheet.column_dimensions[get_column_letter(number)]
        dimensions.width = min(_WIDEST_COLUMN, max(map(len, column))) + 3
        dimensions.number_format = "@"  # as text, so that Excel makes no date of 3/4, and no number of 081
    for row_of_cells in sheet.iter_rows():
        for cell in row_of_cells:
            cell.number_format = "@"
            cell.font = Font(bold=cell.row == 1)
    sheet.freeze_panes = "A2"
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()
