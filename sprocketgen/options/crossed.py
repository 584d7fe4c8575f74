"""Moves a value that a list or a layout file gives under a neighbouring name: `key = yes`, or `set_screws = M8`."""

import re
from collections.abc import Mapping
from typing import Any

from sprocketgen import reading
from sprocketgen.catalog import keys
from sprocketgen.errors import InputError
from sprocketgen.reading import notations

_USUAL_SCREWS = 2
_COUNT_AND_THREAD = r"(?:\(?([12])\)?(?: ?[x×*] ?|-(?=m)| (?:vit |con )?|(?=m)))?(m ?\d.*|#.*|\d+/\d+.*)"


def sorted_out(values: Mapping[str, Any]) -> dict[str, Any]:
    """The values, with each under the option that takes it. One that would replace another is refused."""
    result = dict(values)
    for key, mover in (("key", _from_key), ("keyway", _from_keyway), ("hub", _from_hub), ("set_screws", _from_screws)):
        if values.get(key, "") == "" or reading.is_blank(values[key]):
            continue
        moved = mover(values[key])
        if key not in moved and result[key] is values[key]:
            del result[key]
        for target, value in moved.items():
            if target != key and _disagree(target, values.get(target), value):
                raise InputError("fields_disagree", first=key, second=target)
            result[target] = value
    return result


def _disagree(key: str, given: object, moved: object) -> bool:
    if reading.is_blank(given):
        return False
    if key == "keyway":
        return _answer(given) is not None and _answer(given) != moved
    if key == "key" and _answer(given) is not None:
        return not _answer(given)
    return reading.squeezed(str(given)) != reading.squeezed(str(moved))


def _answer(value: object) -> bool | None:
    """Yes or no, or None for a size."""
    return value if isinstance(value, bool) else reading.yes_or_no(str(value))


def _from_key(value: Any) -> dict[str, Any]:
    return {"key": value} if _answer(value) is None else {"keyway": _answer(value)}


def _from_keyway(value: Any) -> dict[str, Any]:
    if _answer(value) is not None:
        return {"keyway": value}
    if not re.search(r"\d|din|asme|ansi|iso|tcvn|std|standard|chuan", reading.without_accents(str(value)).lower()):
        return {"keyway": value}  # refused as neither yes nor no
    return {"keyway": True, "key": _without_height(value)}


def _without_height(size: Any) -> Any:
    """An order names a keyway by its key: 8x7 is a standard key's width and height, and not a slot 7 mm deep."""
    sizes = notations.sizes_text(size) if isinstance(size, str) else []
    if len(sizes) != 2 or not all(re.fullmatch("[0-9]{1,3}", each) for each in sizes):
        return size
    key = keys.key_of_width(float(sizes[0]), float("inf"))
    return sizes[0] if key and key.height == float(sizes[1]) else size


def _from_hub(value: Any) -> dict[str, Any]:
    if reading.squeezed(str(value)) in ("tudong", "automatic"):
        return {"hub": "auto"}
    if _answer(value) is None:
        return {"hub": value}
    return {"hub": "auto"} if _answer(value) else {}


def _from_screws(value: Any) -> dict[str, Any]:
    text = reading.without_accents(str(value)).lower().strip()
    if threaded := re.fullmatch(_COUNT_AND_THREAD, text):
        return {"set_screws": threaded[1] or _USUAL_SCREWS, "set_screw_size": threaded[2].upper()}
    if text[:1].isdigit() or _answer(value) is None:
        return {"set_screws": value}
    return {"set_screws": _USUAL_SCREWS if _answer(value) else 0}
