"""Finds and reads the standards' data files."""

import os
import tomllib
from collections.abc import Sequence
from functools import cache
from typing import Any

_PACKAGE = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
_INSTALLED = os.path.join(_PACKAGE, "data")
# A wheel carries the files inside the package; a checkout keeps them beside it.
FOLDER = _INSTALLED if os.path.isdir(_INSTALLED) else os.path.join(os.path.dirname(_PACKAGE), "profiles")


@cache
def read(name: str) -> dict[str, Any]:
    """A data file, named without its ending: "iso606", or "tables/iso286"."""
    with open(os.path.join(FOLDER, f"{name}.toml"), "rb") as file:
        return tomllib.load(file)


def up_to(rows: Sequence[Sequence[Any]], size: float) -> Any:
    """From rows of a bound and a figure: the figure of the first whose bound is not under `size`."""
    return next(row[1] for row in rows if size <= row[0])


def names_in(folder: str = "") -> list[str]:
    """The data files in a folder, without their endings."""
    return sorted(name[:-5] for name in os.listdir(os.path.join(FOLDER, folder)) if name.endswith(".toml"))
