"""The options that change files, never the part: read once and checked."""

import re
from collections.abc import Callable
from typing import Any, NamedTuple, TypedDict

from sprocketgen import reading
from sprocketgen.dimension import UNITS
from sprocketgen.errors import InputError
from sprocketgen.export.controllers import CONTROLLERS
from sprocketgen.reading import Number
from sprocketgen.words import LANGUAGES

SHEETS = {"A4": (297, 210), "A3": (420, 297), "A2": (594, 420), "A1": (841, 594), "A0": (1189, 841)}
DXF_VERSIONS = ("R12", "R2000", "R2004", "R2007", "R2010", "R2013", "R2018")
PROCESSES = ("mill", "laser", "plasma")


class Options(TypedDict, total=False):
    """As the command line's options of the same names. None means the default."""

    name: str | None
    lang: str | None
    units: str | None
    sheet: str | None
    scale: Number | None
    title: str | None
    drawing_number: str | None
    company: str | None
    author: str | None
    date: str | None
    heat_treatment: str | None
    kerf: Number | None
    dxf_version: str | None
    loose: bool | None
    stl_tolerance: Number | None
    process: str | None
    controller: str | None
    tool_diameter: Number | None
    depth: Number | None
    pass_depth: Number | None
    feed: Number | None
    plunge_feed: Number | None
    spindle: Number | None
    safe_height: Number | None
    tabs: Number | None
    tab_width: Number | None
    tab_height: Number | None
    lead_in: Number | None
    pierce_time: Number | None


class Settings(NamedTuple):
    name: str = ""
    lang: str = "en"
    units: str = "mm"
    sheet: str | None = None
    scale: float | None = None
    title: str = ""
    drawing_number: str = ""
    company: str = ""
    author: str = ""
    date: str = ""
    heat_treatment: str = ""
    kerf: float = 0.0
    dxf_version: str = "R2000"
    loose: bool = False
    stl_tolerance: float = 0.01
    process: str = "mill"
    tool_diameter: float | None = None
    depth: float | None = None
    pass_depth: float = 0.5
    feed: float | None = None
    plunge_feed: float = 60.0
    spindle: float | None = None
    safe_height: float = 5.0
    tabs: int = 4
    tab_width: float = 3.0
    tab_height: float | None = None
    lead_in: float = 3.0
    pierce_time: float = 0.5
    controller: str = "grbl"


def _scale(option: str, value: Number) -> float:
    """From `1:2`, `5:1` or `0.5`."""
    paper, _, part = re.sub("/", ":", str(value)).partition(":")
    ratio = reading.number(option, paper, 1e-3, 1e3) / reading.number(option, part or 1, 1e-3, 1e3)
    return reading.number(option, ratio, 1e-3, 100)


def _lengths(low: float, high: float) -> Callable[[str, Any], float]:
    return lambda option, value: reading.length(option, value, low, high)


def _rates(option: str, value: Number) -> float:
    return reading.number(option, value, 1, 100_000, may_be_thousands=True)


_READERS: dict[str, Callable[[str, Any], Any]] = {
    "lang": lambda option, value: reading.choice(option, value, LANGUAGES),
    "units": lambda option, value: reading.choice(option, value, UNITS),
    "sheet": lambda option, value: reading.choice(option, value, SHEETS),
    "dxf_version": lambda option, value: reading.choice(option, value, DXF_VERSIONS),
    "process": lambda option, value: reading.choice(option, value, PROCESSES),
    "controller": lambda option, value: reading.choice(option, value, CONTROLLERS),
    "scale": _scale,
    "loose": lambda _, value: bool(value),
    "kerf": _lengths(0, 20),
    "stl_tolerance": _lengths(0.001, 1),
    "tool_diameter": _lengths(0.1, 100),
    "depth": _lengths(0.05, 500),
    "pass_depth": _lengths(0.02, 500),
    "safe_height": _lengths(0.5, 500),
    "tab_width": _lengths(0.2, 100),
    "tab_height": _lengths(0.05, 100),
    "lead_in": _lengths(0, 50),
    "feed": _rates,
    "plunge_feed": _rates,
    "spindle": _rates,
    "tabs": lambda option, value: reading.count(option, value, 0, 50),
    "pierce_time": lambda option, value: reading.number(option, value, 0, 60),
}


def read_settings(options: Options) -> Settings:
    for field in options:
        if field not in Settings._fields:
            raise InputError("unknown_field", field=field, choices=Settings._fields)
    values: dict[str, Any] = {
        field: _READERS.get(field, reading.line_of_text)(reading.option_name(field), value)
        for field, value in options.items()
        if value is not None
    }
    return Settings(**values)
