"""Moves a value that a list or a layout file gives under a neighbouring name: `key = yes`, or `set_screws = M8`."""

import math
import re
from collections.abc import Callable, Mapping
from typing import Any

from sprocketgen import reading
from sprocketgen.catalog import keys
from sprocketgen.errors import InputError
from sprocketgen.reading import notations

_USUAL_SCREWS = 2

# These patterns match small letters without accents.
_SIZE_OR_STANDARD = r"\d|din|asme|ansi|iso|tcvn|std|standard|chuan"
_SCREW_COUNT = r"\(?(?P<count>[12])\)?"
_AFTER_THE_COUNT = (
    r" ?[x×*] ?"  # 2xM8
    r"|-(?=m)"  # 2-M8
    r"| (?:vit |con )?"  # 2 M8, 2 vít M8
    r"|(?=m)"  # 2M8
)
_THREAD = r"m ?\d.*|#.*|\d+/\d+.*"  # M8, #10, 1/4-20
_COUNT_AND_THREAD = rf"(?:{_SCREW_COUNT}(?:{_AFTER_THE_COUNT}))?(?P<thread>{_THREAD})"


def with_values_moved(values: Mapping[str, Any]) -> dict[str, Any]:
    """Returns the values with each under the option that takes it. One that would replace another is refused."""
    result = dict(values)
    for key, options_meant_by in _INTERPRETERS.items():
        typed = values.get(key)
        if typed == "" or reading.is_blank(typed):
            continue
        meant = options_meant_by(typed)
        if key not in meant:
            del result[key]
        for target, value in meant.items():
            if target != key and _disagree(target, values.get(target), value):
                raise InputError("fields_disagree", first=key, second=target)
            result[target] = value
    return result


def _disagree(key: str, typed: object, moved: object) -> bool:
    """Returns whether a value that is moved to an option contradicts the one that was typed there."""
    if reading.is_blank(typed):
        return False
    answer = _yes_or_no(typed)
    if key == "keyway":
        return answer is not None and answer != moved
    if key == "key" and answer is not None:
        return not answer
    return reading.squeezed(str(typed)) != reading.squeezed(str(moved))


def _yes_or_no(value: object) -> bool | None:
    """Returns True for yes, False for no, and None for anything else, such as a size."""
    return value if isinstance(value, bool) else reading.yes_or_no(str(value))


def _meant_by_key(value: object) -> dict[str, object]:
    """Takes a yes or a no under `key` for the keyway's."""
    answer = _yes_or_no(value)
    if answer is None:
        return {"key": value}
    return {"keyway": answer}


def _meant_by_keyway(value: object) -> dict[str, object]:
    """Takes a size or a standard under `keyway` for the key's."""
    if _yes_or_no(value) is not None:
        return {"keyway": value}
    if not re.search(_SIZE_OR_STANDARD, reading.without_accents(str(value)).lower()):
        return {"keyway": value}  # refused later, as neither yes nor no
    return {"keyway": True, "key": _without_standard_height(value)}


def _without_standard_height(size: object) -> object:
    """Returns only the width from a standard key's width and height, and any other size as it is.

    An order names a keyway by its key: 8x7 is not a slot 7 mm deep.
    """
    if not isinstance(size, str):
        return size
    figures = notations.sizes_text(size)
    if len(figures) != 2 or not all(re.fullmatch("[0-9]{1,3}", figure) for figure in figures):
        return size
    width, height = figures
    standard_key = keys.key_of_width(float(width), math.inf)
    if standard_key and standard_key.height == float(height):
        return width
    return size


def _meant_by_hub(value: object) -> dict[str, object]:
    """Takes a yes under `hub` for "auto", and a no for no hub."""
    if reading.squeezed(str(value)) in ("tudong", "automatic"):
        return {"hub": "auto"}
    answer = _yes_or_no(value)
    if answer is None:
        return {"hub": value}
    return {"hub": "auto"} if answer else {}


def _meant_by_set_screws(value: object) -> dict[str, object]:
    """Takes a thread under `set_screws` for their size, and a yes for their usual number."""
    text = reading.without_accents(str(value)).lower().strip()
    threaded = re.fullmatch(_COUNT_AND_THREAD, text)
    if threaded:
        return {"set_screws": threaded["count"] or _USUAL_SCREWS, "set_screw_size": threaded["thread"].upper()}
    answer = _yes_or_no(value)
    if text[:1].isdigit() or answer is None:  # 1 is one screw, and not a yes
        return {"set_screws": value}
    return {"set_screws": _USUAL_SCREWS if answer else 0}


# Each returns the options that a value under its key stands for.
_INTERPRETERS: dict[str, Callable[[object], dict[str, object]]] = {
    "key": _meant_by_key,
    "keyway": _meant_by_keyway,
    "hub": _meant_by_hub,
    "set_screws": _meant_by_set_screws,
}
