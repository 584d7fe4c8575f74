"""The names of a layout file's fields, in English and in Vietnamese."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from sprocketgen import reading
from sprocketgen.errors import InputError
from sprocketgen.options import files
from sprocketgen.options import layout as options
from sprocketgen.options.record import Option, options_of

WHEEL_GROUPS = (options.WHEEL, *options.OF_THE_PART, *files.SETTINGS)

_OF_THE_HEAD = {"format": "định dạng; phiên bản", "wheel": "wheels; sprocket; sprockets; đĩa; đĩa xích; bánh; nhông"}
_PLACES = {
    "at": "position; centre; center; vị trí; tọa độ; tâm",
    "x": "",
    "y": "",
    "slot": "rãnh trượt",
    "pivot": "tâm quay",
    "arm": "tay đòn",
    "swing": "góc quay",
}


def key_named(typed: str, in_a_wheel: bool) -> str | None:
    """The key of the field that a name means there; None if it means none."""
    return _keys(in_a_wheel).get(reading.squeezed(typed))


def refusal(typed: str, in_a_wheel: bool) -> InputError:
    """The error for a name that means no field there. It may be one that belongs in the other part of the file."""
    from difflib import get_close_matches

    if reading.squeezed(typed) in ("unit", "units", "donvi"):
        return InputError("no_unit_for_a_file", field=typed)
    if key_named(typed, not in_a_wheel):
        return InputError("belongs_at_the_top" if in_a_wheel else "belongs_to_a_wheel", field=typed)
    known = _keys(in_a_wheel)
    nearest = [known[name] for name in get_close_matches(reading.squeezed(typed)[:80], known, 3, 0.6)]
    return InputError("unknown_field", field=typed, choices=list(dict.fromkeys(nearest or known.values()))[:12])


@cache
def _keys(in_a_wheel: bool) -> dict[str, str]:
    if in_a_wheel:
        return _by_name(options_of([options.WHEEL]), _PLACES) | _by_name(options_of(WHEEL_GROUPS), {})
    return _by_name(options_of([options.LAYOUT]), _OF_THE_HEAD)


def _by_name(records: Mapping[str, Option[Any]], others: Mapping[str, str]) -> dict[str, str]:
    names = {key: option.names for key, option in records.items()}
    names |= {key: [key, *filter(None, listed.split(";"))] for key, listed in others.items()}
    return {reading.squeezed(name): key for key, listed in names.items() for name in listed}
