"""ISO 286 fits, and the usual run-outs."""

from bisect import bisect_left

from sprocketgen.catalog import data
from sprocketgen.errors import InputError
from sprocketgen.figures.dimension import Dimension, Grade

LARGEST_SIZE = 3150.0


def fitted(key: str, symbol: str, size: float, fit: str, decimals: int = 2, grade: Grade = "") -> Dimension:
    """A size with a fit: H, h, JS, or one whose deviation the table lists. Past the table's end it has no limits."""
    table = data.read("tables/iso286")
    row = bisect_left(table["up_to"], round(size, 9))
    if size > LARGEST_SIZE:
        return Dimension(key, symbol, size, decimals=decimals, grade=grade)
    letters = fit.rstrip("0123456789")
    width = table[f"IT{fit.removeprefix(letters)}"][row] / 1000
    upper = (
        table["upper"][fit][row] / 1000 if fit in table["upper"] else {"H": width, "h": 0.0, "JS": width / 2}[letters]
    )
    lower = round(upper - width, 9)
    return Dimension(key, symbol, size, upper, lower, fit=fit, decimals=decimals, grade=grade)


def runouts(diameter: float, grade: Grade = "") -> list[Dimension]:
    """The run-outs that ISO 606 and TCVN 6376 allow from the bore, by root diameter."""
    return [
        Dimension("radial_runout", "", min(0.76, max(0.15, 0.0008 * diameter + 0.08)), grade=grade),
        Dimension("axial_runout", "", min(1.14, 0.0009 * diameter + 0.08), grade=grade),
    ]


def hole_fit(fit: str, size: float) -> None:
    """Refuses a fit that is not in the table, or not for this size."""
    table = data.read("tables/iso286")
    grades = sorted(int(key[2:]) for key in table if key.startswith("IT"))
    others = [name for name, row in table["upper"].items() if size <= table["up_to"][len(row) - 1]]
    known = [*(f"H{grade}" for grade in grades), *(f"JS{grade}" for grade in grades[:3]), *others]
    if fit not in known:
        raise InputError("unknown_fit", value=fit, size=size, choices=known)
