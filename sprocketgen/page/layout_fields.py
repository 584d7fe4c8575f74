"""A layout as a form's values, such as `chain` and `2.teeth`, and as the text of its file."""

import json
import math
import re
from collections.abc import Iterator, Mapping

from sprocketgen.design.layout import file
from sprocketgen.options import files, layout
from sprocketgen.options.command_line import typed
from sprocketgen.options.kinds import Quantity, Switch
from sprocketgen.options.record import Group, options_of
from sprocketgen.page.replies import Fields
from sprocketgen.reading import notations, units

# The layout's own reader checks these, so they have no limits here.
_DISTANCE = Quantity("MM", units.MM, -math.inf, math.inf)
_ANGLE = Quantity("DEG", units.DEGREE, -math.inf, math.inf)

PLACES = Group("Place and take-up", "Vị trí và bộ căng")
PLACES.add("x", _DISTANCE, ("x", "x"))
PLACES.add("y", _DISTANCE, ("y", "y"))
PLACES.add("slot_x1", _DISTANCE, ("Slot from x", "Rãnh trượt từ x"))
PLACES.add("slot_y1", _DISTANCE, ("Slot from y", "Rãnh trượt từ y"))
PLACES.add("slot_x2", _DISTANCE, ("Slot to x", "Rãnh trượt đến x"))
PLACES.add("slot_y2", _DISTANCE, ("Slot to y", "Rãnh trượt đến y"))
PLACES.add("pivot_x", _DISTANCE, ("Pivot x", "Tâm quay x"))
PLACES.add("pivot_y", _DISTANCE, ("Pivot y", "Tâm quay y"))
PLACES.add("arm", _DISTANCE, ("Arm", "Tay đòn"))
PLACES.add("swing_from", _ANGLE, ("Swing from", "Quay từ"))
PLACES.add("swing_to", _ANGLE, ("Swing to", "Quay đến"))

OPTIONS = options_of([layout.WHEEL, PLACES, *layout.PART_GROUPS, *files.SETTINGS])  # of each wheel
FIRST = ("teeth", "x", "y", "side", "bore", "power")  # the main ones, as the route /forms lists them

EXAMPLE = {
    "chain": "12B", "speed": "300",
    "1.teeth": "19", "1.x": "0", "1.y": "0", "1.bore": "35",
    "2.teeth": "19", "2.side": "outside",
    "2.slot_x1": "250", "2.slot_y1": "-20", "2.slot_x2": "250", "2.slot_y2": "140",
    "3.teeth": "38", "3.power": "2", "3.x": "600", "3.y": "0", "3.bore": "40",
    "4.teeth": "25", "4.power": "1", "4.x": "300", "4.y": "400", "4.bore": "30",
}  # fmt: skip

# Each key of the file that holds several numbers: how it is written, and the form's field for each number.
_COMPOUNDS = {
    "at": ("[{}, {}]", ("x", "y")),
    "slot": ("[[{}, {}], [{}, {}]]", ("slot_x1", "slot_y1", "slot_x2", "slot_y2")),
    "pivot": ("[{}, {}]", ("pivot_x", "pivot_y")),
    "swing": ("[{}, {}]", ("swing_from", "swing_to")),
}
_COMPOUND_OF_FIELD = {field: key for key, (_, fields) in _COMPOUNDS.items() for field in fields}
# A number with three decimals is not among these: 1.450 may mean a thousand and more, so it stays text.
_PLAIN_NUMBER = re.compile(r"-?(0|[1-9]\d{0,8})(\.(\d{1,2}|\d{4,12}))?")
_WHEEL_HEADER = "[[wheel]]"


def text_of(values: Fields) -> str:
    """Returns the layout file that the form's fields stand for."""
    lines = [f"format = {file.FORMAT}"]
    lines += [f"{key} = {_toml(values[key])}" for key in options_of([layout.LAYOUT]) if key in values]
    wheel_numbers = {int(key.partition(".")[0]) for key in values if "." in key}
    for number in sorted(wheel_numbers):
        fields = {key: values[f"{number}.{key}"] for key in OPTIONS if f"{number}.{key}" in values}
        lines += ["", _WHEEL_HEADER, *_lines_of_wheel(fields)]
    return "\n".join(lines) + "\n"


def _lines_of_wheel(fields: Fields) -> Iterator[str]:
    keys = dict.fromkeys(_COMPOUND_OF_FIELD.get(field, field) for field in fields)
    for key in keys:
        yield f"{key} = {_toml_of_key(key, fields)}"


def _toml_of_key(key: str, fields: Fields) -> str:
    if key in _COMPOUNDS:
        template, names = _COMPOUNDS[key]
        return template.format(*(_toml(fields.get(name, "")) for name in names))
    text = fields[key]
    if OPTIONS[key].repeats:
        return json.dumps(notations.hole_circles(text), ensure_ascii=False)
    if isinstance(OPTIONS[key].kind, Switch) and text in ("yes", "no"):
        return "true" if text == "yes" else "false"
    return _toml(text)


def _toml(text: str) -> str:
    return text if _PLAIN_NUMBER.fullmatch(text) else json.dumps(text, ensure_ascii=False)


def fields_on_line(values: Fields, line_number: int) -> list[str]:
    """Returns the keys of the form's fields that make one line of `text_of(values)`, counting from 1."""
    lines = text_of(values).split("\n")[:line_number]
    key = lines[-1].partition("=")[0].strip() if lines else ""
    if not re.fullmatch(r"\w+", key):
        return []
    wheel_number = lines.count(_WHEEL_HEADER)
    if wheel_number == 0:
        return [key]
    return [f"{wheel_number}.{field}" for field in _fields_of_key(key)]


def values_in(text: str, name: str) -> dict[str, str]:
    """Checks the text of the layout file called `name`, and returns it as the form's fields."""
    head, wheels = file.fields_in(text, name)
    values = {key: typed(value) for key, value in head.items() if key != "format"}
    for number, wheel in enumerate(wheels, 1):
        values |= values_of_wheel(number, wheel)
    return values


def values_of_wheel(number: int, wheel: Mapping[str, object]) -> dict[str, str]:
    """Returns the form's values for one wheel's table of a layout file."""
    values = {}
    for key, value in wheel.items():
        parts = _flattened(value) if key in _COMPOUNDS else [value]
        for field, part in zip(_fields_of_key(key), parts, strict=True):
            values[f"{number}.{field}"] = typed(part, "; ")
    return values


def _fields_of_key(key: str) -> tuple[str, ...]:
    return _COMPOUNDS[key][1] if key in _COMPOUNDS else (key,)


def _flattened(value: object) -> list[object]:
    """Returns the numbers in nested lists, in order."""
    if not isinstance(value, list):
        return [value]
    return [number for item in value for number in _flattened(item)]
