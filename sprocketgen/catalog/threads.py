"""Screw threads, by the names that people write."""

import re
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.catalog import data
from sprocketgen.errors import InputError


class Thread(NamedTuple):
    """A screw thread. Its sizes are mm."""

    name: str  # such as "M8" or "1/4-20 UNC"
    diameter: float
    pitch: float
    tap_drill: float

    @property
    def is_inch(self) -> bool:
        return self.name.endswith("UNC")


def threads() -> dict[str, Thread]:
    """Returns the metric coarse and UNC threads by every spelling: M8, M8X1.25; 1/4-20, 1/4-20UNC, 1/4UNC, 1/4."""
    table = data.read("tables/mounting")["threads"]
    by_spelling = {}
    for name, (diameter, pitch, drill) in table["metric"].items():
        thread = Thread(name, float(diameter), float(pitch), float(drill))
        for spelling in (name, f"{name}X{pitch:g}"):
            by_spelling[spelling] = thread
    for name, (diameter, drill) in table["inch"].items():
        size, _, threads_per_inch = name.partition("-")
        sizes = (diameter, 1 / int(threads_per_inch), drill)
        thread = Thread(f"{name} UNC", *(round(inches * reading.INCH, 6) for inches in sizes))
        for spelling in (name, f"{name}UNC", f"{size}UNC", size, name.lstrip("#")):
            by_spelling[spelling] = thread
    return by_spelling


def thread_named(flag: str, typed: object) -> Thread:
    """Returns the thread of that name. An unknown name is refused with a list of the known ones."""
    thread = threads().get(_spelling(reading.line_of_text(flag, str(typed))))
    if thread is None:
        raise InputError("not_a_choice", name=flag, value=typed, choices=names())
    return thread


def names() -> list[str]:
    """Returns one name for each thread, such as M8 or 1/4-20."""
    return list(dict.fromkeys(thread.name.removesuffix(" UNC") for thread in threads().values()))


def listed_name(typed: str) -> str | None:
    """Returns the one of `names()` that some text means, or None."""
    thread = threads().get(_spelling(typed))
    return thread.name.removesuffix(" UNC") if thread else None


def _spelling(text: str) -> str:
    return re.sub(r'\s|"|IN\b', "", text.upper()).replace(",", ".").replace("×", "X")
