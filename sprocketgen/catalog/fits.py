"""ISO 286 fits, and the usual run-outs."""

from bisect import bisect_left

from sprocketgen.catalog import data
from sprocketgen.errors import InputError
from sprocketgen.figures.dimension import Dimension, Grade

LARGEST_SIZE = 3150.0  # mm; the table ends here
_MICRONS_PER_MM = 1000


def fitted(key: str, symbol: str, size: float, fit: str, decimals: int = 2, grade: Grade = "") -> Dimension:
    """Returns a size in mm with the limits of its fit. Past the table's end it has no limits.

    The fit is H, h or JS in any grade of the table, or one whose deviation the table lists.
    """
    if size > LARGEST_SIZE:
        return Dimension(key, symbol, size, decimals=decimals, grade=grade)
    upper, lower = _deviations(size, fit)
    return Dimension(key, symbol, size, upper, lower, fit=fit, decimals=decimals, grade=grade)


def _deviations(size: float, fit: str) -> tuple[float, float]:
    """Returns the upper and the lower deviation, in mm."""
    table = data.read("tables/iso286")
    row = bisect_left(table["up_to"], round(size, 9))
    letters = fit.rstrip("0123456789")
    tolerance = table[f"IT{fit.removeprefix(letters)}"][row] / _MICRONS_PER_MM
    if fit in table["upper"]:
        upper = table["upper"][fit][row] / _MICRONS_PER_MM
    else:
        upper = {"H": tolerance, "h": 0.0, "JS": tolerance / 2}[letters]
    return upper, round(upper - tolerance, 9)


def runouts(diameter: float, grade: Grade = "") -> list[Dimension]:
    """Returns the radial and the axial run-out from the bore that ISO 606 and TCVN 6376 allow, by root diameter."""
    return [
        Dimension("radial_runout", "", min(0.76, max(0.15, 0.0008 * diameter + 0.08)), grade=grade),
        Dimension("axial_runout", "", min(1.14, 0.0009 * diameter + 0.08), grade=grade),
    ]


def check_hole_fit(fit: str, size: float) -> None:
    """Refuses a hole's fit that is not in the table, or not for this size."""
    choices = hole_fits(size)
    if fit not in choices:
        raise InputError("unknown_fit", value=fit, size=size, choices=choices)


def hole_fits(size: float = 0.0) -> list[str]:
    """Returns the fits that the table has for a hole of this size in mm. With no size, it returns them all."""
    table = data.read("tables/iso286")
    grades = sorted(int(key.removeprefix("IT")) for key in table if key.startswith("IT"))
    choices = [f"H{grade}" for grade in grades]
    choices += [f"JS{grade}" for grade in grades[:3]]
    for name, deviations in table["upper"].items():
        largest_listed = table["up_to"][len(deviations) - 1]
        if size <= largest_listed:
            choices.append(name)
    return choices
