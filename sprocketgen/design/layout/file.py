"""Reads a layout file as people save it, and names the line of a mistake."""

import os
import re
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from sprocketgen.design.layout.fields import WHEEL_GROUPS, key_named, refusal
from sprocketgen.design.layout.places import ARM_KEYS, read_point, read_travel
from sprocketgen.design.layout.source import HEAD, Source, starts_a_wheel
from sprocketgen.errors import InputError
from sprocketgen.geometry import Segment
from sprocketgen.options import files
from sprocketgen.options import layout as options
from sprocketgen.options.choices import LoopSide
from sprocketgen.options.crossed import with_values_moved
from sprocketgen.options.record import Group, Values, options_of
from sprocketgen.reading import toml_text
from sprocketgen.reading.input_files import read_text
from sprocketgen.words import Message

FORMAT = 1
LARGEST_FILE_MB = 1
FEWEST_WHEELS, MOST_WHEELS = 2, 20

Table = Mapping[str, Any]  # of TOML, with its names as they were typed
Fields = dict[str, Any]  # values as they were typed, by the keys of their fields


class ListedWheel(NamedTuple):
    """One wheel of the file. It stands `at` a point; or it moves along its `travel`, to near that point if it can."""

    teeth: int
    is_inside: bool  # the chain's loop
    power: float  # kW that it takes; 0 for an idler
    at: complex | None
    travel: Segment | None  # its slot, or the swing of its arm
    fitting: Fields  # the options of its part
    settings: Fields  # the options of its files


class LayoutFile(NamedTuple):
    """A layout that has been read and checked."""

    given: Values  # the options at the head of the file
    wheels: list[ListedWheel]  # in the order that the chain meets them, the driver first
    source: Source
    warnings: tuple[Message, ...] = ()


def read(layout: str | os.PathLike[str] | Table) -> LayoutFile:
    """Reads a layout from a file, or from what `tomllib` would make of one."""
    if isinstance(layout, Mapping):
        return _checked(layout, Source("layout.toml"))
    text, is_encoding_guessed = read_text(layout, LARGEST_FILE_MB)
    layout_file = from_text(text, os.fspath(layout))
    if is_encoding_guessed:
        return layout_file._replace(warnings=(Message("read_as_code_page", file=layout),))
    return layout_file


def from_text(text: str, name: str) -> LayoutFile:
    """Reads a layout from a file's text. `name` is what its messages call it."""
    return _checked(_document_in(text, name), Source(name, text))


def fields_in(text: str, name: str) -> tuple[Fields, list[Fields]]:
    """Checks a file's text, and returns the fields at its head and the fields of each wheel."""
    document = _document_in(text, name)
    source = Source(name, text)
    _checked(document, source)
    head = _fields(document, source, HEAD)
    tables = head.pop("wheel")
    return head, [_wheel_fields(table, source, wheel) for wheel, table in enumerate(tables, 1)]


def _document_in(text: str, name: str) -> Table:
    # Every spelling of a wheel's heading is made the same first, so that the wheels stay in their order.
    lines = ["[[wheel]]" if starts_a_wheel(line) else line for line in text.split("\n")]
    return toml_text.document_in("\n".join(lines), name)


def _checked(document: Table, source: Source) -> LayoutFile:
    _check_format(document, source)
    head = _fields(document, source, HEAD)
    given = _values([options.LAYOUT], head, source, HEAD)
    tables = head.get("wheel", [])
    with source.blaming(HEAD):
        _check_wheel_count(tables)
    wheels = [_listed_wheel(table, source, wheel) for wheel, table in enumerate(tables, 1)]
    # This comes after the wheels, since a chain that stands among them is told to move.
    if options.CHAIN not in given:
        with source.blaming(HEAD):
            raise InputError("missing_field", field="chain")
    movers = [number for number, wheel in enumerate(wheels, 1) if wheel.travel]
    if len(movers) > 1:
        with source.blaming(movers[1], "slot", "pivot"):
            raise InputError("two_movers", first=movers[0])
    return LayoutFile(given, wheels, source)


def _check_format(document: Table, source: Source) -> None:
    stated = [value for typed, value in document.items() if key_named(str(typed), in_a_wheel=False) == "format"]
    with source.blaming(HEAD, "format"):
        if stated and not toml_text.is_format(stated[0], FORMAT):
            raise InputError("newer_format", value=stated[0], known=FORMAT)


def _check_wheel_count(tables: object) -> None:
    count = 1  # for anything but a list of tables
    if isinstance(tables, list | tuple) and all(isinstance(table, Mapping) for table in tables):
        count = len(tables)
    if not FEWEST_WHEELS <= count <= MOST_WHEELS:
        raise InputError("wheel_count", count=count, least=FEWEST_WHEELS, most=MOST_WHEELS)


def _fields(table: Table, source: Source, wheel: int) -> Fields:
    """Returns a table's values by the keys of their fields. Refuses an unknown name, and a field given twice."""
    in_a_wheel = wheel != HEAD
    fields: Fields = {}
    for typed, value in table.items():
        key = key_named(str(typed), in_a_wheel)
        with source.blaming(wheel, key or str(typed)):
            if key is None:
                raise refusal(str(typed), in_a_wheel)
            if key in fields:
                raise InputError("field_twice", field=key)
        fields[key] = value
    return fields


def _wheel_fields(table: Table, source: Source, wheel: int) -> Fields:
    """Returns a wheel's fields, with each point and swing as a list, however it was written."""
    fields = _fields(table, source, wheel)
    if "x" in fields or "y" in fields:
        if "at" in fields:
            with source.blaming(wheel, "x", "y"):
                raise InputError("field_twice", field="at")
        fields["at"] = [fields.pop(axis) for axis in ("x", "y") if axis in fields]
    for key in ("at", "pivot", "swing"):
        if isinstance(fields.get(key), str):
            fields[key] = _split_pair(fields[key])
    with source.blaming(wheel, "keyway", "set_screws"):
        return with_values_moved(fields)


def _split_pair(text: str) -> list[str]:
    """Splits text such as "(250, 40)". Where there is a semicolon, commas are left as decimal marks."""
    separator = r"\s*;\s*" if ";" in text else r"\s*,\s*"
    return re.split(separator, text.strip("()[] "))


def _values(groups: Sequence[Group], fields: Fields, source: Source, wheel: int) -> Values:
    """Returns the groups' options, read from the fields."""
    # Each is first read by itself, so that a refusal gets its own line.
    options_by_key = options_of(groups)
    for key in fields:
        if key not in options_by_key:
            continue
        with source.blaming(wheel, key):
            if isinstance(fields[key], dict):
                raise InputError("not_a_table", field=key)
            Values(groups, {key: fields[key]})
    return Values(groups, fields)


def _listed_wheel(table: Table, source: Source, wheel: int) -> ListedWheel:
    fields = _wheel_fields(table, source, wheel)
    given = _values(WHEEL_GROUPS, fields, source, wheel)
    with source.blaming(wheel, "at", "x"):
        at = read_point("at", fields["at"]) if "at" in fields else None
    with source.blaming(wheel, "slot", *ARM_KEYS):
        travel = read_travel(fields)
    with source.blaming(wheel):
        if options.TEETH not in given:
            raise InputError("missing_field", field="teeth")
        if at is None and travel is None:
            raise InputError("missing_field", field="at")
    return ListedWheel(
        teeth=given.needed(options.TEETH),
        is_inside=given[options.SIDE] == LoopSide.INSIDE,
        power=given[options.POWER] or 0.0,
        at=at,
        travel=travel,
        fitting=_fields_of(options.PART_GROUPS, fields),
        settings=_fields_of(files.SETTINGS, fields),
    )


def _fields_of(groups: Sequence[Group], fields: Fields) -> Fields:
    return {key: fields[key] for key in options_of(groups) if key in fields}
