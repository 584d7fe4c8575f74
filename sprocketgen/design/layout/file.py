"""Reads a layout file as people save it, and names the line of a mistake."""

import cmath
import contextlib
import math
import os
import re
import tomllib
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from sprocketgen import reading
from sprocketgen.errors import InputError
from sprocketgen.geometry import Arc, Line, Segment
from sprocketgen.input_files import decode, read_bytes
from sprocketgen.options import files
from sprocketgen.options import layout as options
from sprocketgen.options.record import Group, Values, options_of
from sprocketgen.words import Message

FORMAT = 1
WHEELS = (2, 20)
LARGEST_FILE_MB = 1
_FARTHEST = 100_000.0  # mm
_PLACES = ("at", "slot", "pivot", "arm", "swing")


class Listed(NamedTuple):
    """One wheel of the file. It stands `at` a point; or it moves along its `travel`, to near that point if it can."""

    teeth: int
    is_inside: bool
    power: float
    at: complex | None
    travel: Segment | None
    fitting: dict[str, Any]  # the options of its part
    settings: dict[str, Any]  # and of its files


class LayoutFile(NamedTuple):
    """`source` finds the line of a key."""

    given: Values
    wheels: list[Listed]
    source: "Source"


class Source:
    """The text of a layout, for its messages."""

    def __init__(self, name: str, text: str = "") -> None:
        self.name, self.text = name, text

    def line_of(self, wheel: int, key: str) -> int | None:
        """Wheel 0 is the head of the file. Without the key, the wheel's own first line."""
        table, heading = 0, None
        for number, line in enumerate(self.text.split("\n"), 1):
            table += line.lstrip().startswith("[[")
            if table == wheel:
                heading = heading or (number if wheel else None)
                if "=" in line and plain_key(line.partition("=")[0]) == key:
                    return number
        return heading

    @contextlib.contextmanager
    def blaming(self, wheel: int, *keys: str) -> Iterator[None]:
        """Puts the file and the line before any refusal: that of the option it names, or else of the first key."""
        try:
            yield
        except InputError as error:
            named = error.message.options_named()
            reason = error.message.renaming({key: key for key in named})
            reason = Message("in_wheel", index=wheel, reason=reason) if wheel else reason
            lines = [line for key in (*named, *keys, "") if (line := self.line_of(wheel, key))]
            if lines:
                raise InputError("at_line", file=self.name, line=lines[0], reason=reason) from None
            raise InputError("in_file", file=self.name, reason=reason) from None


def read(layout: str | os.PathLike[str] | Mapping[str, Any]) -> LayoutFile:
    """From a file, or from what `tomllib` would make of one."""
    if isinstance(layout, Mapping):
        return _checked(layout, Source("layout.toml"))
    return from_text(decode(read_bytes(layout, LARGEST_FILE_MB), layout), os.fspath(layout))


def from_text(text: str, name: str) -> LayoutFile:
    """`name` is what its messages call it."""
    return _checked(*document_in(text, name))


def document_in(text: str, name: str) -> tuple[dict[str, Any], Source]:
    """Unchecked. Curly quotes, and capitals where TOML allows none, are put right first."""
    text = re.sub(r"(?m)(=[ \t]*|[\[,][ \t]*)[“”„]([^“”\"\n]*)[“”]", r'\1"\2"', text.replace("\u00a0", " "))
    text = re.sub(r"(?im)^[ \t]*\[\[[ \t]*wheels?[ \t]*\]\]", "[[wheel]]", text)
    text = re.sub(r"(?im)(=[ \t]*)(true|false)(?=[ \t]*(#|$))", lambda found: found[1] + found[2].lower(), text)
    try:
        document = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError("not_toml", file=name, reason=str(error)) from None
    return document, Source(name, text)


def plain_key(text: str) -> str:
    """A field's name, however it was typed."""
    return re.sub(r"[\s-]+", "_", text.strip().strip("\"'").lower())


def _fields(table: Mapping[str, Any], known: list[str], source: Source, wheel: int) -> dict[str, Any]:
    fields: dict[str, Any] = {}
    for typed, value in table.items():
        with source.blaming(wheel, key := plain_key(str(typed))):
            if key in fields:
                raise InputError("field_twice", field=key)
            if key not in known:
                from difflib import get_close_matches

                raise InputError(
                    "unknown_field", field=typed, choices=get_close_matches(key, known, 3, 0.5) or known[:12]
                )
        fields[key] = value
    return fields


def _values(groups: list[Group], fields: Mapping[str, Any], source: Source, wheel: int) -> Values:
    for key in fields.keys() & options_of(groups).keys():
        with source.blaming(wheel, key):
            if isinstance(fields[key], dict):
                raise InputError("not_a_table", field=key)
            Values(groups, {key: fields[key]})
    return Values(groups, fields)


def _checked(document: Mapping[str, Any], source: Source) -> LayoutFile:
    with source.blaming(0, "format"):
        stated = next((value for key, value in document.items() if plain_key(str(key)) == "format"), FORMAT)
        if str(stated) != str(FORMAT):
            raise InputError("newer_format", value=stated, known=FORMAT)
    head = _fields(document, ["format", *options_of([options.LAYOUT]), "wheel"], source, 0)
    given, tables = _values([options.LAYOUT], head, source, 0), head.get("wheel", [])
    with source.blaming(0):
        if options.CHAIN not in given:
            raise InputError("missing_field", field="chain")
        is_listed = isinstance(tables, list | tuple) and all(isinstance(table, Mapping) for table in tables)
        if not is_listed or not WHEELS[0] <= len(tables) <= WHEELS[1]:
            raise InputError("wheel_count", count=len(tables) if is_listed else 1, least=WHEELS[0], most=WHEELS[1])
    wheels = [_wheel(table, source, index) for index, table in enumerate(tables, 1)]
    movers = [index for index, wheel in enumerate(wheels, 1) if wheel.travel]
    if len(movers) > 1:
        with source.blaming(movers[1], "slot", "pivot"):
            raise InputError("two_movers", first=movers[0])
    return LayoutFile(given, wheels, source)


def _wheel(table: Mapping[str, Any], source: Source, index: int) -> Listed:
    of_the_part, of_the_files = options_of(options.OF_THE_PART), options_of(files.SETTINGS)
    fields = _fields(table, [*options_of([options.WHEEL]), *_PLACES, *of_the_part, *of_the_files], source, index)
    given = _values([options.WHEEL, *options.OF_THE_PART, *files.SETTINGS], fields, source, index)
    with source.blaming(index, "at"):
        at = _point("at", fields["at"]) if "at" in fields else None
    with source.blaming(index, "slot", "pivot", "arm", "swing"):
        travel = _travel(fields)
    with source.blaming(index):
        if options.TEETH not in given or (at is None and travel is None):
            raise InputError("missing_field", field="at" if options.TEETH in given else "teeth")
    fitting, settings = ({key: fields[key] for key in keys if key in fields} for keys in (of_the_part, of_the_files))
    power = given[options.POWER] or 0.0
    return Listed(given.needed(options.TEETH), given[options.SIDE] == "inside", power, at, travel, fitting, settings)


def _travel(fields: Mapping[str, Any]) -> Segment | None:
    of_an_arm = [key for key in ("pivot", "arm", "swing") if key in fields]
    if "slot" in fields:
        ends = fields["slot"]
        if of_an_arm or not isinstance(ends, list | tuple) or len(ends) != 2:
            raise InputError("slot_syntax")
        slot = Line(*(_point("slot", end) for end in ends))
        if slot.length < 0.1:
            raise InputError("slot_syntax")
        return slot
    if not of_an_arm:
        return None
    if len(of_an_arm) < 3 or not isinstance(fields["swing"], list | tuple) or len(fields["swing"]) != 2:
        raise InputError("arm_syntax")
    first, last = (math.radians(reading.number("swing", angle, -360, 360)) for angle in fields["swing"])
    if not 1e-3 < abs(last - first) <= math.tau:
        raise InputError("arm_syntax")
    return Arc(
        _point("pivot", fields["pivot"]),
        reading.length("arm", fields["arm"], 1),
        cmath.phase(cmath.rect(1, first)),
        last - first,
    )


def _point(name: str, typed: Any) -> complex:
    if (
        not isinstance(typed, list | tuple)
        or len(typed) != 2
        or any(isinstance(each, list | dict | bool) for each in typed)
    ):
        raise InputError("point_syntax", field=name, value=str(typed)[:60])
    x, y = (_signed(name, each) for each in typed)
    return complex(x, y)


def _signed(name: str, typed: Any) -> float:
    """A sign stands before the whole of a size such as 1-1/4in."""
    if isinstance(typed, str) and typed.strip()[:1] in ("-", "−"):
        return -reading.length(name, typed.strip()[1:], 0, _FARTHEST)
    return reading.length(name, typed, -_FARTHEST, _FARTHEST)
