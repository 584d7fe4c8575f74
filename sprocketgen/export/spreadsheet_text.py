"""Keeps users' text as text in a CSV file."""


def as_text(cell: str) -> str:
    """A spreadsheet would run a cell that starts like a formula, also after a semicolon where that is its delimiter."""
    pieces = " ".join(cell.split()).split(";")
    return ";".join(f"'{piece}" if piece.lstrip(' "').startswith(("=", "+", "-", "@")) else piece for piece in pieces)
