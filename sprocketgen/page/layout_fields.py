"""A layout as a form's fields, such as `chain` and `2.teeth`, and as the text of its file."""

import json
import math
import re
from collections.abc import Iterator, Mapping
from typing import Any

from sprocketgen.design.layout import file
from sprocketgen.options import files, layout
from sprocketgen.options.command_line import typed
from sprocketgen.options.kinds import Quantity, Switch
from sprocketgen.options.record import Group, options_of
from sprocketgen.reading import notations, units

PLACES = Group("Place and take-up", "Vị trí và bộ căng")
for _key, _shown, _label in (
    ("x", "MM", ("x", "x")),
    ("y", "MM", ("y", "y")),
    ("slot_x1", "MM", ("Slot from x", "Rãnh trượt từ x")),
    ("slot_y1", "MM", ("Slot from y", "Rãnh trượt từ y")),
    ("slot_x2", "MM", ("Slot to x", "Rãnh trượt đến x")),
    ("slot_y2", "MM", ("Slot to y", "Rãnh trượt đến y")),
    ("pivot_x", "MM", ("Pivot x", "Tâm quay x")),
    ("pivot_y", "MM", ("Pivot y", "Tâm quay y")),
    ("arm", "MM", ("Arm", "Tay đòn")),
    ("swing_from", "DEG", ("Swing from", "Quay từ")),
    ("swing_to", "DEG", ("Swing to", "Quay đến")),
):
    PLACES.add(_key, Quantity(_shown, units.MM if _shown == "MM" else units.DEGREE, -math.inf, math.inf), _label)

OPTIONS = options_of([layout.WHEEL, PLACES, *layout.OF_THE_PART, *files.SETTINGS])
FIRST = ("teeth", "x", "y", "side", "bore", "power")
# Each field of the file that holds several numbers, and the form's fields for them.
SPREAD: dict[str, list[Any]] = {
    "at": ["x", "y"],
    "slot": [["slot_x1", "slot_y1"], ["slot_x2", "slot_y2"]],
    "pivot": ["pivot_x", "pivot_y"],
    "swing": ["swing_from", "swing_to"],
}
EXAMPLE = {
    **{"chain": "12B", "speed": "300", "1.teeth": "19", "1.x": "0", "1.y": "0", "1.bore": "35"},
    **{"2.teeth": "19", "2.side": "outside", "2.slot_x1": "250", "2.slot_y1": "-20", "2.slot_x2": "250"},
    **{"2.slot_y2": "140", "3.teeth": "38", "3.power": "2", "3.x": "600", "3.y": "0", "3.bore": "40"},
    **{"4.teeth": "25", "4.power": "1", "4.x": "300", "4.y": "400", "4.bore": "30"},
}


def flattened(names: Any) -> list[Any]:
    """The leaves of nested lists."""
    return [leaf for each in names for leaf in flattened(each)] if isinstance(names, list) else [names]


def text_of(values: Mapping[str, str]) -> str:
    """The file that the fields stand for."""
    head = {key: values[key] for key in options_of([layout.LAYOUT]) if key in values}
    lines = [f"format = {file.FORMAT}", *(f"{key} = {_toml(value)}" for key, value in head.items())]
    for number in sorted({int(key.partition(".")[0]) for key in values if "." in key}):
        lines += [
            "",
            "[[wheel]]",
            *_wheel({key: values[f"{number}.{key}"] for key in OPTIONS if f"{number}.{key}" in values}),
        ]
    return "\n".join([*lines, ""])


def _wheel(fields: Mapping[str, str]) -> Iterator[str]:
    def filled(names: Any) -> str:
        return f"[{', '.join(map(filled, names))}]" if isinstance(names, list) else _toml(fields.get(names, ""))

    spread = {name: whole for whole, names in SPREAD.items() for name in flattened(names)}
    for key in dict.fromkeys(spread.get(key, key) for key in fields):
        if key in SPREAD:
            yield f"{key} = {filled(SPREAD[key])}"
        elif OPTIONS[key].repeats:
            yield f"{key} = {json.dumps(notations.hole_circles(fields[key]), ensure_ascii=False)}"
        else:
            is_on = isinstance(OPTIONS[key].kind, Switch) and fields[key] in ("yes", "no")
            yield f"{key} = {str(fields[key] == 'yes').lower() if is_on else _toml(fields[key])}"


def _toml(text: str) -> str:
    is_number = re.fullmatch(r"-?(0|[1-9]\d{0,8})(\.(\d{1,2}|\d{4,12}))?", text)  # 1.450 may be a thousand and more
    return text if is_number else json.dumps(text, ensure_ascii=False)


def values_in(text: str, name: str) -> dict[str, str]:
    """The fields of a file, once it has been checked."""
    head, wheels = file.fields_in(text, name)
    values = {key: typed(value) for key, value in head.items() if key != "format"}
    for number, fields in enumerate(wheels, 1):
        for key, value in fields.items():
            pairs = zip(flattened(SPREAD[key]), flattened(value), strict=True) if key in SPREAD else [(key, value)]
            values |= {f"{number}.{field}": typed(each, "; ") for field, each in pairs}
    return values
