"""Reads the JSON that the browser posts into a typed record. Only a form's own fields are taken, and only as text."""

import re
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.errors import InputError
from sprocketgen.options import files
from sprocketgen.page import layout_fields
from sprocketgen.page.forms import FORMS
from sprocketgen.page.submission import ChainFile, Submission
from sprocketgen.page.uploads import safe_name
from sprocketgen.words import LANGUAGES

_MOST_FIELDS = 2000
_LONGEST_VALUE = 400


class Edit(NamedTuple):
    """The user's last change to a form."""

    field: str  # empty if none is known
    before: str | None  # what the field held when the form last had an answer


class PageRequest(NamedTuple):
    """A form, and what some routes need besides."""

    submission: Submission
    edit: Edit
    formats: list[str]  # to download; empty unless the form offers them all
    token: str  # of a file that was uploaded before
    kind: str  # of that file: "layout" or "catalog"

    def chosen_formats(self) -> list[str]:
        """Returns the formats, for a route that cannot do without."""
        if not self.formats:
            raise InputError("choose_a_format")
        return self.formats


def read(document: object) -> PageRequest:
    """Returns the request that a parsed JSON document holds, or raises InputError."""
    if not isinstance(document, dict):
        raise InputError("bad_request")
    form = reading.choice("form", document.get("form", ""), FORMS)
    submission = Submission(
        form,
        _values(form, document.get("values", {})),
        reading.choice("lang", document.get("lang", "en"), LANGUAGES),
        files.UNITS.read(document.get("units")),
        _chain_file(document.get("catalog")),
    )
    return PageRequest(
        submission,
        _edit(submission, str(document.get("edited", "")), document.get("before")),
        _formats(form, document.get("formats")),
        str(document.get("token")),
        str(document.get("kind")),
    )


def _values(form: str, values: object) -> dict[str, str]:
    if not isinstance(values, dict) or len(values) > _MOST_FIELDS:
        raise InputError("bad_request")
    if not all(isinstance(text, str) for text in values.values()):
        raise InputError("bad_request")
    options = FORMS[form].options
    for key in values:
        if key not in options and not (form == "layout" and _is_a_wheels_field(key)):
            raise InputError("unknown_field", field=key[:40], choices=FORMS[form].first)
    return {key: text.strip()[:_LONGEST_VALUE] for key, text in values.items() if text.strip()}


def _is_a_wheels_field(key: str) -> bool:
    """Whether the key is like `2.teeth`."""
    number, _, field = key.partition(".")
    return bool(re.fullmatch(r"[1-9]\d?", number)) and field in layout_fields.OPTIONS


def _chain_file(catalog: object) -> ChainFile | None:
    if catalog is None:
        return None
    if not isinstance(catalog, list) or len(catalog) != 2:
        raise InputError("bad_request")
    name, text = catalog
    return ChainFile(safe_name(name), str(text))


def _edit(submission: Submission, field: str, before: object) -> Edit:
    is_known = field in submission.values or field in FORMS[submission.form].options
    return Edit(field if is_known else "", before if isinstance(before, str) else None)


def _formats(form: str, formats: object) -> list[str]:
    if isinstance(formats, list) and all(name in FORMS[form].formats for name in formats):
        return formats
    return []
