"""The names of a layout file's fields, in English and in Vietnamese."""

from collections.abc import Mapping, Sequence
from functools import cache

from sprocketgen import reading
from sprocketgen.errors import InputError
from sprocketgen.options import files
from sprocketgen.options import layout as options
from sprocketgen.options.record import Group, options_of

WHEEL_GROUPS = (options.WHEEL, *options.PART_GROUPS, *files.SETTINGS)

# The fields that have no option record, each with its other names.
_HEAD_FIELDS = {
    "format": ("định dạng", "phiên bản"),
    "wheel": ("wheels", "sprocket", "sprockets", "đĩa", "đĩa xích", "bánh", "nhông"),
}
_PLACE_FIELDS = {
    "at": ("position", "centre", "center", "vị trí", "tọa độ", "tâm"),
    "x": (),
    "y": (),
    "slot": ("rãnh trượt",),
    "pivot": ("tâm quay",),
    "arm": ("tay đòn",),
    "swing": ("góc quay",),
}
_LONGEST_COMPARED = 80  # letters of an unknown name
_MOST_SUGGESTED = 12  # fields


def key_named(typed: str, in_a_wheel: bool) -> str | None:
    """Returns the key of the field that a name means, in a wheel or at the head of the file; or None."""
    return _keys_by_name(in_a_wheel).get(reading.squeezed(typed))


def refusal(typed: str, in_a_wheel: bool) -> InputError:
    """Returns the error for a name that means no field there. It may belong in the other part of the file."""
    from difflib import get_close_matches

    name = reading.squeezed(typed)
    if name in ("unit", "units", "donvi"):
        return InputError("no_unit_for_a_file", field=typed)
    if key_named(typed, not in_a_wheel):
        return InputError("belongs_at_the_top" if in_a_wheel else "belongs_to_a_wheel", field=typed)
    keys = _keys_by_name(in_a_wheel)
    nearest = [keys[match] for match in get_close_matches(name[:_LONGEST_COMPARED], keys, n=3, cutoff=0.6)]
    choices = list(dict.fromkeys(nearest or keys.values()))
    return InputError("unknown_field", field=typed, choices=choices[:_MOST_SUGGESTED])


@cache
def _keys_by_name(in_a_wheel: bool) -> dict[str, str]:
    """Returns each field's key under every one of its names, squeezed. The order is that of a refusal's choices."""
    if in_a_wheel:
        return _option_keys([options.WHEEL]) | _field_keys(_PLACE_FIELDS) | _option_keys(WHEEL_GROUPS)
    return _option_keys([options.LAYOUT]) | _field_keys(_HEAD_FIELDS)


def _option_keys(groups: Sequence[Group]) -> dict[str, str]:
    return {reading.squeezed(name): key for key, option in options_of(groups).items() for name in option.names}


def _field_keys(other_names: Mapping[str, Sequence[str]]) -> dict[str, str]:
    return {reading.squeezed(name): key for key, names in other_names.items() for name in (key, *names)}
