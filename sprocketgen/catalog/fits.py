"""ISO 286 fits and DIN 6885 keys."""

from bisect import bisect_left

from sprocketgen.catalog import data
from sprocketgen.dimension import Dimension, Grade
from sprocketgen.errors import InputError

LARGEST_SIZE = 3150.0


def fitted(key: str, symbol: str, size: float, fit: str, decimals: int = 2, grade: Grade = "") -> Dimension:
    """A size with an H, h or JS fit. Past the table's end it has no limits."""
    table = data.read("tables/iso286")
    row = bisect_left(table["up_to"], round(size, 9))
    if size > LARGEST_SIZE:
        return Dimension(key, symbol, size, decimals=decimals, grade=grade)
    letters = fit.rstrip("0123456789")
    width = table[f"IT{fit.removeprefix(letters)}"][row] / 1000
    upper, lower = {"H": (width, 0.0), "h": (0.0, -width), "JS": (width / 2, -width / 2)}[letters]
    return Dimension(key, symbol, size, upper, lower, fit=fit, decimals=decimals, grade=grade)


def runouts(diameter: float, grade: Grade = "") -> list[Dimension]:
    """The run-outs that ISO 606 and TCVN 6376 allow from the bore, by root diameter."""
    return [
        Dimension("radial_runout", "", min(0.76, max(0.15, 0.0008 * diameter + 0.08)), grade=grade),
        Dimension("axial_runout", "", min(1.14, 0.0009 * diameter + 0.08), grade=grade),
    ]


def key_rows() -> list[tuple[float, float, float, float]]:
    """Shaft over, shaft up to, key width and hub depth."""
    return [(over, up_to, width, depth) for over, up_to, width, depth in data.read("tables/din6885")["keys"]]


def key_for(bore: float) -> tuple[float, float]:
    """The key's width and its depth in the hub."""
    rows = key_rows()
    for _, up_to, width, depth in rows:
        if rows[0][0] <= bore <= up_to:
            return float(width), float(depth)
    raise InputError("no_key", bore=bore, least=rows[0][0], most=rows[-1][1])
