"""Screw threads, by the names that people write."""

import re
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.catalog import data
from sprocketgen.errors import InputError


class Thread(NamedTuple):
    """Diameters in mm."""

    name: str
    diameter: float
    tap_drill: float


def threads() -> dict[str, Thread]:
    """Metric coarse and UNC, under every spelling: M8 and M8X1.25; 1/4-20, 1/4-20UNC, 1/4UNC and 1/4."""
    table, known = data.read("tables/mounting")["threads"], {}
    for name, (diameter, pitch, drill) in table["metric"].items():
        known[name] = known[f"{name}X{pitch:g}"] = Thread(name, float(diameter), float(drill))
    for name, sizes in table["inch"].items():
        thread = Thread(f"{name} UNC", *(round(size * reading.INCH, 6) for size in sizes))
        size = name.partition("-")[0]
        known |= dict.fromkeys((name, f"{name}UNC", f"{size}UNC", size, name.lstrip("#")), thread)
    return known


def thread_named(flag: str, typed: object) -> Thread:
    """Refuses any other, with those that are known."""
    name = re.sub(r'\s|"|IN\b', "", reading.line_of_text(flag, str(typed)).upper()).replace(",", ".").replace("×", "X")
    known = threads()
    if name not in known:
        choices = dict.fromkeys(thread.name.removesuffix(" UNC") for thread in known.values())
        raise InputError("not_a_choice", name=flag, value=typed, choices=list(choices))
    return known[name]
