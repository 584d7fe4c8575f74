"""Reads chains from TOML: the built-in files and users' own, by the same rules."""

import math
import os
import re
from collections.abc import Mapping
from typing import Any

from sprocketgen import reading
from sprocketgen.catalog.chain import Chain, ToothForm, tooth_forms
from sprocketgen.errors import InputError
from sprocketgen.reading import toml_text, units
from sprocketgen.reading.input_files import read_text

FORMAT = 1
LARGEST_FILE_MB = 2
LONGEST_NAME = 40
_FILE_FIELDS = ("format", "form", "standard", "source", "tooth_form", "chain")
_CHAIN_FIELDS = ("name", "aliases", "same_as", "form", "standard", "source", "inferred", "breaking_load", "mass")
_OTHER_NAMES = {
    "chain": "chains; xích",
    "name": "tên; ký hiệu",
    "aliases": "alias; tên khác",
    "same_as": "giống; giống như",
    "form": "dạng răng; prôfin",
    "standard": "tiêu chuẩn",
    "source": "nguồn",
    "pitch": "bước; bước xích",
    "roller": "roller diameter; con lăn; đường kính con lăn",
    "inner_width": "chiều rộng trong; khoảng cách má trong",
    "plate_depth": "chiều cao má; chiều cao má xích",
    "transverse_pitch": "bước ngang",
    "breaking_load": "tải trọng phá hỏng; tải phá hỏng",
    "mass": "khối lượng",
}
_RANGES = {"pitch": (reading.SMALLEST_PITCH, reading.LARGEST_PITCH), "relief_ratio": (0.01, 0.3)}


def read_user_file(path: str | os.PathLike[str]) -> str:
    """The text of a user's catalogue file."""
    return read_text(path, LARGEST_FILE_MB)[0]


def users_chains(text: str, file: str, known: Mapping[str, Chain]) -> list[Chain]:
    """The chains in that text."""
    document = toml_text.document_in(text, file)
    try:
        document = _by_key(document)
        if isinstance(document.get("chain"), list):
            document["chain"] = [_by_key(entry) if isinstance(entry, dict) else entry for entry in document["chain"]]
    except InputError as error:
        raise InputError("in_file", file=file, reason=error.message) from None
    return [chain._replace(file=os.path.basename(file)) for chain in chains_in(document, file, known)]


def _by_key(table: Mapping[str, Any]) -> dict[str, Any]:
    """The table with each field under its own key, in whatever case or language it was named."""
    keys = {reading.squeezed(name): key for key, names in _OTHER_NAMES.items() for name in names.split(";")}
    fields: dict[str, Any] = {}
    for name, value in table.items():
        key = keys.get(reading.squeezed(name)) or re.sub(r"[\s-]+", "_", name.strip().lower())
        if key in fields:
            raise InputError("field_twice", field=key)
        fields[key] = value
    return fields


def chains_in(document: Mapping[str, Any], file: str, known: Mapping[str, Chain]) -> list[Chain]:
    """`known` holds the chains that `same_as` may name, besides the earlier ones of this file."""
    try:
        _refuse_unknown(document, _FILE_FIELDS)
        if not toml_text.is_format(document.get("format", FORMAT), FORMAT):
            raise InputError("newer_format", value=document["format"], known=FORMAT)
        entries = document.get("chain")
        if not entries or not isinstance(entries, list) or not all(isinstance(entry, dict) for entry in entries):
            raise InputError("no_chain_tables")
    except InputError as error:
        raise InputError("in_file", file=file, reason=error.message) from None
    shared = {field: document[field] for field in ("form", "standard", "source") if field in document}
    earlier = dict(known)
    chains = []
    for position, entry in enumerate(entries, 1):
        try:
            chain = _chain(shared | entry, earlier)
        except InputError as error:
            name = entry.get("name") or f"#{position}"
            raise InputError("in_chain_file", file=file, chain=name, reason=error.message) from None
        earlier[chain.name] = chain
        chains.append(chain)
    return chains


def _chain(entry: Mapping[str, Any], earlier: Mapping[str, Chain]) -> Chain:
    name = _text("name", entry.get("name", ""))
    if not any(letter.isalnum() for letter in name):
        raise InputError("missing_field", field="name")
    if len(name) > LONGEST_NAME:
        raise InputError("text_too_long", name="name", length=len(name), most=LONGEST_NAME)
    base = earlier[reading.choice("same_as", entry["same_as"], earlier)] if "same_as" in entry else None
    form = _form(entry, base)
    base = base or Chain(name, form, "", {})
    size_fields = [*form.required, *form.optional]
    _refuse_unknown(entry, (*_CHAIN_FIELDS, *size_fields))
    sizes = {**base.sizes, **{field: _size(field, entry[field]) for field in size_fields if field in entry}}
    for field in form.required:
        if field not in sizes:
            raise InputError("missing_field", field=field)
    check_proportions(sizes)

    return Chain(
        name,
        form,
        _text("standard", entry.get("standard", "")),
        sizes,
        tuple(_text("aliases", alias) for alias in _list(entry, "aliases")),
        _by_strands(entry, "breaking_load", units.KN) or base.breaking_load,
        _by_strands(entry, "mass", units.KG_PER_M) or base.mass,
        tuple(_text("inferred", field) for field in _list(entry, "inferred")) or base.inferred,
        _text("source", entry.get("source", "")),
        base=(base.base or base.name) if all(base.sizes.get(field) == sizes[field] for field in form.required) else "",
    )


def check_proportions(sizes: Mapping[str, float]) -> None:
    """Refuses sizes that no chain could have together."""
    for field, other, most in (
        ("roller", "pitch", 0.8),
        ("tip_width", "tooth_width", 1.0),
        ("end_radius", "width", 0.5),
    ):
        largest = most * sizes.get(other, math.inf)
        if sizes.get(field, 0) > largest + 1e-9:
            raise InputError(
                "out_of_proportion",
                field=field,
                value=sizes[field],
                other=other,
                other_value=sizes[other],
                most=reading.round_down(largest),
            )
    if sizes.get("transverse_pitch", math.inf) <= sizes.get("inner_width", 0):
        raise InputError("rows_overlap", value=sizes["transverse_pitch"], width=sizes["inner_width"])


def _form(entry: Mapping[str, Any], base: Chain | None) -> ToothForm:
    if base and "form" not in entry:
        return base.form
    return tooth_forms()[reading.choice("form", entry.get("form", "iso606"), tooth_forms())]


def _by_strands(entry: Mapping[str, Any], field: str, unit: units.Unit) -> tuple[float, ...]:
    """A figure for one strand, for two, and so on. [18,2] was meant as 18.2, and is refused."""
    typed = _list(entry, field)
    figures = tuple(reading.quantity(field, figure, unit, 1e-3, 1e5) for figure in typed)
    if list(figures) != sorted(figures):
        raise InputError("falls_with_strands", field=field, value=f"[{', '.join(map(str, typed))}]")
    return figures


def _size(field: str, value: Any) -> float:
    return reading.length(field, value, *_RANGES.get(field, (reading.SHORTEST_LENGTH, 1000.0)))


def _text(field: str, value: Any) -> str:
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        raise InputError("not_text", field=field, value=value)
    return reading.line_of_text(field, str(value))


def _list(entry: Mapping[str, Any], field: str) -> list[Any]:
    value = entry.get(field, [])
    return value if isinstance(value, list) else [value]


def _refuse_unknown(table: Mapping[str, Any], fields: tuple[str, ...]) -> None:
    for field in table:
        if field == "format" and field not in fields:
            raise InputError("belongs_at_the_top", field=field)
        if field not in fields:
            raise InputError("unknown_field", field=field, choices=fields)
