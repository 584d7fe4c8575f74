"""A request from the browser, and what the library makes of it."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NamedTuple

import sprocketgen
from sprocketgen import reading
from sprocketgen.catalog import chain_files, chains
from sprocketgen.catalog.chains import Catalog
from sprocketgen.design.drive import Design
from sprocketgen.design.layout import file, procedure
from sprocketgen.errors import InputError
from sprocketgen.options import files
from sprocketgen.options.record import Values, options_of
from sprocketgen.page import layout_fields
from sprocketgen.page.forms import FORMS
from sprocketgen.parts.wheel import Wheel
from sprocketgen.reading import notations
from sprocketgen.reading.file_names import file_stem
from sprocketgen.words import LANGUAGES

LAYOUT_FILE = "layout.toml"
_MOST_FIELDS, _LONGEST_VALUE = 2000, 400


class Asked(NamedTuple):
    """A form as it was typed. `catalog` is the name and the text of the user's own chain file."""

    form: str
    values: Mapping[str, str]
    lang: str = "en"
    units: str = "mm"
    catalog: tuple[str, str] | None = None

    def _given(self, keys: Mapping[str, Any]) -> dict[str, Any]:
        options = FORMS[self.form].options
        return {
            key: notations.hole_circles(value) if options[key].repeats else value
            for key, value in self.values.items()
            if key in keys
        }

    @property
    def arguments(self) -> dict[str, Any]:
        """For the function that answers the form."""
        return self._given(options_of(FORMS[self.form].groups))

    def with_needed(self, *keys: str) -> dict[str, Any]:
        """The arguments, with None for an empty field that the function cannot be called without."""
        return dict.fromkeys(keys) | self.arguments

    @property
    def file_options(self) -> dict[str, Any]:
        """For whatever writes its files."""
        return self._given(options_of(FORMS[self.form].settings)) | {"lang": self.lang, "units": self.units}

    @property
    def settings(self) -> Values:
        """The same, checked."""
        return Values(files.SETTINGS, self.file_options)

    @property
    def chains(self) -> Catalog:
        """The built-in ones, and the user's."""
        return _extended(*self.catalog) if self.catalog else chains.built_in()

    def wheel(self) -> Wheel:
        """Of the sprocket's or the pulley's form."""
        if self.form == "pulley":
            return sprocketgen.pulley(**self.with_needed("section", "diameter"))
        return sprocketgen.sprocket(**self.with_needed("chain", "teeth"), catalog=self.chains)

    def design(self) -> Design:
        """Of a drive's or the layout's form."""
        if self.form == "layout":
            return procedure.solved(file.from_text(layout_fields.text_of(self.values), LAYOUT_FILE), self.chains)
        if self.form == "belt":
            return sprocketgen.design_belt(**self.arguments)
        designer = sprocketgen.design_chain if self.form == "chain" else sprocketgen.design_conveyor
        return designer(**self.arguments, catalog=self.chains)


@lru_cache(maxsize=4)
def _extended(name: str, text: str) -> Catalog:
    if len(text) > chain_files.LARGEST_FILE_MB * 1_000_000:
        raise InputError("upload_too_large", file=name, most=chain_files.LARGEST_FILE_MB)
    return chains.extended(chains.built_in(), text, name)


def safe_name(name: object) -> str:
    """What a browser calls a file, as a name with no folder in it."""
    stem, dot, ending = re.split(r"[\\/]", str(name))[-1].rpartition(".")
    return file_stem(stem) + dot + re.sub(r"[^A-Za-z0-9]", "", ending)[:8] if dot else file_stem(ending)


def read(document: object) -> Asked:
    """From a request's JSON. Only a form's own fields are taken, and only as text."""
    if not isinstance(document, dict) or not isinstance(values := document.get("values", {}), dict):
        raise InputError("bad_request")
    form, catalog = reading.choice("form", document.get("form", ""), FORMS), document.get("catalog")
    is_text = all(isinstance(value, str) for value in values.values())
    if (
        len(values) > _MOST_FIELDS
        or not is_text
        or not (catalog is None or (isinstance(catalog, list) and len(catalog) == 2))
    ):
        raise InputError("bad_request")
    known = FORMS[form].options
    for key in values:
        number, _, of_a_wheel = key.partition(".")
        if key not in known and not (
            form == "layout" and re.fullmatch(r"[1-9]\d?", number) and of_a_wheel in layout_fields.OPTIONS
        ):
            raise InputError("unknown_field", field=key[:40], choices=FORMS[form].first)
    return Asked(
        form,
        {key: value.strip()[:_LONGEST_VALUE] for key, value in values.items() if value.strip()},
        reading.choice("lang", document.get("lang", "en"), LANGUAGES),
        files.UNITS.read(document.get("units")),
        (safe_name(catalog[0]), str(catalog[1])) if catalog else None,
    )
