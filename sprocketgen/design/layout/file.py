"""Reads a layout file as people save it, and names the line of a mistake."""

import cmath
import contextlib
import math
import os
import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from sprocketgen import reading
from sprocketgen.design.layout.fields import WHEEL_GROUPS, key_named, refusal
from sprocketgen.errors import InputError
from sprocketgen.geometry import Arc, Line, Segment
from sprocketgen.options import files
from sprocketgen.options import layout as options
from sprocketgen.options.crossed import sorted_out
from sprocketgen.options.record import Group, Values, options_of
from sprocketgen.reading import toml_text, units
from sprocketgen.reading.input_files import read_text
from sprocketgen.words import Message

FORMAT = 1
WHEELS = (2, 20)
LARGEST_FILE_MB = 1
_FARTHEST = 100_000.0  # mm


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
    warnings: tuple[Message, ...] = ()


class Source:
    """The text of a layout, for its messages."""

    def __init__(self, name: str, text: str = "") -> None:
        self.name, self.text = name, text

    def line_of(self, wheel: int, key: str) -> int | None:
        """Wheel 0 is the head of the file. Without the key, the wheel's own first line."""
        table, heading = 0, None
        for number, line in enumerate(self.text.split("\n"), 1):
            table += _starts_a_wheel(line)
            if table == wheel:
                heading = heading or (number if wheel else None)
                name = toml_text.key_of(line)
                if name and key in (name, key_named(name, wheel > 0)):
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
    text, is_guessed = read_text(layout, LARGEST_FILE_MB)
    found = from_text(text, os.fspath(layout))
    return found._replace(warnings=(Message("read_as_code_page", file=layout),)) if is_guessed else found


def from_text(text: str, name: str) -> LayoutFile:
    """`name` is what its messages call it."""
    return _checked(_document_in(text, name), Source(name, text))


def fields_in(text: str, name: str) -> tuple[dict[str, Any], list[dict[str, Any]]]:
    """The fields at the top of a file, and those of each wheel, by their keys, once the file has been checked."""
    document, source = _document_in(text, name), Source(name, text)
    _checked(document, source)
    head = _fields(document, source, 0)
    return head, [_wheel_fields(table, source, index) for index, table in enumerate(head.pop("wheel"), 1)]


def _document_in(text: str, name: str) -> dict[str, Any]:
    """Every spelling of a wheel's heading is made the same first, so that the wheels stay in their order."""
    lines = ["[[wheel]]" if _starts_a_wheel(line) else line for line in text.split("\n")]
    return toml_text.document_in("\n".join(lines), name)


def _starts_a_wheel(line: str) -> bool:
    heading = re.fullmatch(r"\s*\[\[?([^\[\]\d]+)\d*\s*\]\]?\s*(#.*)?", line)
    return heading is not None and key_named(heading[1], in_a_wheel=False) == "wheel"


def _fields(table: Mapping[str, Any], source: Source, wheel: int) -> dict[str, Any]:
    fields: dict[str, Any] = {}
    for typed, value in table.items():
        key = key_named(str(typed), wheel > 0)
        with source.blaming(wheel, key or str(typed)):
            if key is None:
                raise refusal(str(typed), wheel > 0)
            if key in fields:
                raise InputError("field_twice", field=key)
        fields[key] = value
    return fields


def _wheel_fields(table: Mapping[str, Any], source: Source, index: int) -> dict[str, Any]:
    """With each point as a pair, however it was written."""
    fields = _fields(table, source, index)
    with source.blaming(index, "x", "y"):
        if fields.keys() & {"x", "y"} and "at" in fields:
            raise InputError("field_twice", field="at")
        if fields.keys() & {"x", "y"}:
            fields["at"] = [fields.pop(axis) for axis in "xy" if axis in fields]
    for key in fields.keys() & {"at", "pivot", "swing"}:
        if isinstance(fields[key], str):
            fields[key] = re.split(r"\s*;\s*" if ";" in fields[key] else r"\s*,\s*", fields[key].strip("()[] "))
    with source.blaming(index, "keyway", "set_screws"):
        return sorted_out(fields)


def _values(groups: list[Group], fields: Mapping[str, Any], source: Source, wheel: int) -> Values:
    for key in fields.keys() & options_of(groups).keys():
        with source.blaming(wheel, key):
            if isinstance(fields[key], dict):
                raise InputError("not_a_table", field=key)
            Values(groups, {key: fields[key]})
    return Values(groups, fields)


def _checked(document: Mapping[str, Any], source: Source) -> LayoutFile:
    with source.blaming(0, "format"):
        stated = next((value for key, value in document.items() if key_named(str(key), False) == "format"), FORMAT)
        if not toml_text.is_format(stated, FORMAT):
            raise InputError("newer_format", value=stated, known=FORMAT)
    head = _fields(document, source, 0)
    given, tables = _values([options.LAYOUT], head, source, 0), head.get("wheel", [])
    with source.blaming(0):
        is_listed = isinstance(tables, list | tuple) and all(isinstance(table, Mapping) for table in tables)
        if not is_listed or not WHEELS[0] <= len(tables) <= WHEELS[1]:
            raise InputError("wheel_count", count=len(tables) if is_listed else 1, least=WHEELS[0], most=WHEELS[1])
    wheels = [_wheel(table, source, index) for index, table in enumerate(tables, 1)]
    with source.blaming(0):
        # After the wheels, since a chain that stands among them is told to move.
        if options.CHAIN not in given:
            raise InputError("missing_field", field="chain")
    movers = [index for index, wheel in enumerate(wheels, 1) if wheel.travel]
    if len(movers) > 1:
        with source.blaming(movers[1], "slot", "pivot"):
            raise InputError("two_movers", first=movers[0])
    return LayoutFile(given, wheels, source)


def _wheel(table: Mapping[str, Any], source: Source, index: int) -> Listed:
    of_the_part, of_the_files = options_of(options.OF_THE_PART), options_of(files.SETTINGS)
    fields = _wheel_fields(table, source, index)
    given = _values(list(WHEEL_GROUPS), fields, source, index)
    with source.blaming(index, "at", "x"):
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
    first, last = (math.radians(reading.quantity("swing", angle, units.DEGREE, -360, 360)) for angle in fields["swing"])
    if not 1e-3 < abs(last - first) <= math.tau:
        raise InputError("arm_syntax")
    return Arc(
        _point("pivot", fields["pivot"]),
        reading.length("arm", fields["arm"], 1, may_be_thousands=True),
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
    x, y = (_coordinate(name, each) for each in typed)
    return complex(x, y)


def _coordinate(name: str, typed: Any) -> float:
    """A sign stands before the whole of a size such as 1-1/4in."""
    if isinstance(typed, str) and "/" in typed and typed.strip()[:1] in ("-", "−"):
        return -_coordinate(name, typed.strip()[1:])
    size = reading.length(name, typed, -_FARTHEST, _FARTHEST)
    # CAD programs give places to three decimals, so only what could be a few metres is doubted; nor is 1/8 in.
    is_doubted = abs(size) < 10 and not round(8 * size / reading.INCH, 6).is_integer()
    return reading.length(name, typed, -_FARTHEST, _FARTHEST, may_be_thousands=is_doubted)
