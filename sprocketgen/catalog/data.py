"""Finds and reads the standards' data files."""

import os
import tomllib
from collections.abc import Sequence
from functools import cache
from typing import Any

from sprocketgen.reading import INCH

_PACKAGE = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
_INSTALLED = os.path.join(_PACKAGE, "data")
# A wheel carries the files inside the package; a checkout keeps them beside it.
FOLDER = _INSTALLED if os.path.isdir(_INSTALLED) else os.path.join(os.path.dirname(_PACKAGE), "profiles")


@cache
def read(name: str) -> dict[str, Any]:
    """Returns the tables of a data file, which is named without its ending: "iso606", or "tables/iso286"."""
    with open(os.path.join(FOLDER, f"{name}.toml"), "rb") as file:
        return tomllib.load(file)


def up_to(rows: Sequence[Sequence[Any]], size: float) -> Any:
    """Looks `size` up in rows of an upper bound and a figure, and returns the figure of the first row that holds it."""
    return next(row[1] for row in rows if size <= row[0])


def in_inches(size: float) -> float:
    """Returns a size in mm as inches, rounded so that one typed in inches falls exactly on an inch table's bound."""
    return round(size / INCH, 6)


def names_in(folder: str = "") -> list[str]:
    """Returns the names of the data files in a folder, sorted and without their endings."""
    files = os.listdir(os.path.join(FOLDER, folder))
    return sorted(file.removesuffix(".toml") for file in files if file.endswith(".toml"))
