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
_SHARED_FIELDS = ("form", "standard", "source")  # at the top of a file, these hold for all its chains
_FILE_FIELDS = ("format", "form", "standard", "source", "tooth_form", "chain")
_CHAIN_FIELDS = ("name", "aliases", "same_as", "form", "standard", "source", "inferred", "breaking_load", "mass")
# What else a user may call each field, parted by semicolons.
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
# The least and the greatest value of a size.
_USUAL_RANGE = (reading.SHORTEST_LENGTH, 1000.0)
_RANGES = {"pitch": (reading.SMALLEST_PITCH, reading.LARGEST_PITCH), "relief_ratio": (0.01, 0.3)}
# A size, another size, and the greatest share of the second that the first may be.
_PROPORTIONS = (("roller", "pitch", 0.8), ("tip_width", "tooth_width", 1.0), ("end_radius", "width", 0.5))

Table = Mapping[str, Any]  # as TOML gives it, with values that are not checked yet


def read_user_file(path: str | os.PathLike[str]) -> str:
    """Returns the text of a user's catalogue file."""
    return read_text(path, LARGEST_FILE_MB)[0]


def users_chains(text: str, file: str, known: Mapping[str, Chain]) -> list[Chain]:
    """Returns the chains in the text of a user's file, each marked with that file's name."""
    document = toml_text.document_in(text, file)
    try:
        document = _by_key(document)
        if isinstance(document.get("chain"), list):
            document["chain"] = [_by_key(entry) if isinstance(entry, dict) else entry for entry in document["chain"]]
    except InputError as error:
        raise InputError("in_file", file=file, reason=error.message) from None
    return [chain._replace(file=os.path.basename(file)) for chain in chains_in(document, file, known)]


def _by_key(table: Table) -> dict[str, Any]:
    """Returns the table with each field under its own key, in whatever case or language it was named."""
    keys = {reading.squeezed(name): key for key, names in _OTHER_NAMES.items() for name in names.split(";")}
    fields = {}
    for name, value in table.items():
        in_snake_case = re.sub(r"[\s-]+", "_", name.strip().lower())
        key = keys.get(reading.squeezed(name), in_snake_case)
        if key in fields:
            raise InputError("field_twice", field=key)
        fields[key] = value
    return fields


def chains_in(document: Table, file: str, known: Mapping[str, Chain]) -> list[Chain]:
    """Returns the checked chains of a file. `same_as` may name any in `known`, or an earlier one of this file."""
    try:
        entries = _chain_tables(document)
    except InputError as error:
        raise InputError("in_file", file=file, reason=error.message) from None
    shared = {field: document[field] for field in _SHARED_FIELDS if field in document}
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


def _chain_tables(document: Table) -> list[dict[str, Any]]:
    """Checks the fields at the top of a file, and returns its [[chain]] tables."""
    _refuse_unknown(document, _FILE_FIELDS)
    if not toml_text.is_format(document.get("format", FORMAT), FORMAT):
        raise InputError("newer_format", value=document["format"], known=FORMAT)
    entries = document.get("chain")
    if not entries or not isinstance(entries, list) or not all(isinstance(entry, dict) for entry in entries):
        raise InputError("no_chain_tables")
    return entries


def _chain(entry: Table, earlier: Mapping[str, Chain]) -> Chain:
    """Reads one chain. The sizes and loads that it leaves out come from the chain that it is the `same_as`."""
    name = _name(entry)
    original = None
    if "same_as" in entry:
        original = earlier[reading.choice("same_as", entry["same_as"], earlier)]
    form = _form(entry, original)
    if original is None:
        original = Chain(name, form, "", {})  # it has nothing to pass on
    _refuse_unknown(entry, (*_CHAIN_FIELDS, *form.required, *form.optional))
    sizes = _sizes(entry, form, original)
    return Chain(
        name=name,
        form=form,
        standard=_text("standard", entry.get("standard", "")),
        sizes=sizes,
        aliases=_texts(entry, "aliases"),
        breaking_load=_by_strands(entry, "breaking_load", units.KN) or original.breaking_load,
        mass=_by_strands(entry, "mass", units.KG_PER_M) or original.mass,
        inferred=_texts(entry, "inferred") or original.inferred,
        source=_text("source", entry.get("source", "")),
        base=_base_name(original, form, sizes),
    )


def _name(entry: Table) -> str:
    name = _text("name", entry.get("name", ""))
    if not any(letter.isalnum() for letter in name):
        raise InputError("missing_field", field="name")
    if len(name) > LONGEST_NAME:
        raise InputError("text_too_long", name="name", length=len(name), most=LONGEST_NAME)
    return name


def _form(entry: Table, original: Chain | None) -> ToothForm:
    if original and "form" not in entry:
        return original.form
    key = reading.choice("form", entry.get("form", "iso606"), tooth_forms())
    return tooth_forms()[key]


def _sizes(entry: Table, form: ToothForm, original: Chain) -> dict[str, float]:
    """Returns the original's sizes in mm, with the entry's in their place. They must be all that the form needs."""
    sizes = dict(original.sizes)
    for field in (*form.required, *form.optional):
        if field in entry:
            least, most = _RANGES.get(field, _USUAL_RANGE)
            sizes[field] = reading.length(field, entry[field], least, most)
    for field in form.required:
        if field not in sizes:
            raise InputError("missing_field", field=field)
    check_proportions(sizes)
    return sizes


def _base_name(original: Chain, form: ToothForm, sizes: Mapping[str, float]) -> str:
    """Returns the name of the chain that this one is a copy of, or "" if it has main sizes of its own."""
    if any(original.sizes.get(field) != sizes[field] for field in form.required):
        return ""
    return original.base or original.name


def check_proportions(sizes: Mapping[str, float]) -> None:
    """Refuses sizes that no chain could have together."""
    for field, other, share in _PROPORTIONS:
        largest = share * sizes.get(other, math.inf)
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


def _by_strands(entry: Table, field: str, unit: units.Unit) -> tuple[float, ...]:
    """Returns a figure for one strand, for two, and so on. [18,2] was meant as 18.2, so falling figures are refused."""
    typed = _list(entry, field)
    figures = tuple(reading.quantity(field, figure, unit, 1e-3, 1e5) for figure in typed)
    if list(figures) != sorted(figures):
        raise InputError("falls_with_strands", field=field, value=f"[{', '.join(map(str, typed))}]")
    return figures


def _text(field: str, value: object) -> str:
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        raise InputError("not_text", field=field, value=value)
    return reading.line_of_text(field, str(value))


def _texts(entry: Table, field: str) -> tuple[str, ...]:
    return tuple(_text(field, value) for value in _list(entry, field))


def _list(entry: Table, field: str) -> list[Any]:
    """Returns the values of a field that may hold a list, a single value, or nothing."""
    value = entry.get(field, [])
    return value if isinstance(value, list) else [value]


def _refuse_unknown(table: Table, fields: tuple[str, ...]) -> None:
    for field in table:
        if field in fields:
            continue
        if field == "format":
            raise InputError("belongs_at_the_top", field=field)
        raise InputError("unknown_field", field=field, choices=fields)
