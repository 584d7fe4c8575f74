"""Keeps users' text as text in a CSV file."""

_FORMULA_STARTS = ("=", "+", "-", "@")


def escape_formulas(cell: str) -> str:
    """Returns a cell on one line, with an apostrophe before anything that a spreadsheet would run as a formula."""
    one_line = " ".join(cell.split())
    # Where the delimiter is a semicolon, a spreadsheet takes each piece for a cell.
    return ";".join(_escaped(piece) for piece in one_line.split(";"))


def _escaped(piece: str) -> str:
    if piece.lstrip(' "').startswith(_FORMULA_STARTS):
        return f"'{piece}"
    return piece
