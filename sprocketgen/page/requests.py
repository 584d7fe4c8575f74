"""Reads the JSON that the browser posts into a typed record. Only a form's own fields are taken, and only as text."""

from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.errors import InputError
from sprocketgen.options import files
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
    fields: dict[str, str] | None = None  # what the controls hold, where the form is sent as those and not as values
    duty: dict[str, str] | None = None  # the fields of the other kind of drive, whose duty this form takes over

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
        _edit(str(document.get("edited", "")), document.get("before")),
        _formats(form, document.get("formats")),
        str(document.get("token")),
        str(document.get("kind")),
        _texts(document["fields"]) if "fields" in document else None,
        _texts(document["duty"]) if "duty" in document else None,
    )


def _texts(texts: object) -> dict[str, str]:
    """Returns the texts of a JSON object that are not empty."""
    if not isinstance(texts, dict) or len(texts) > _MOST_FIELDS:
        raise InputError("bad_request")
    if not all(isinstance(text, str) for text in texts.values()):
        raise InputError("bad_request")
    return {key: text.strip()[:_LONGEST_VALUE] for key, text in texts.items() if text.strip()}


def _values(form: str, sent: object) -> dict[str, str]:
    values = _texts(sent)
    for key in values:
        if Submission(form, {}).option_for(key) is None:
            raise InputError("unknown_field", field=key[:40], choices=FORMS[form].first)
    return values


def _chain_file(catalog: object) -> ChainFile | None:
    if catalog is None:
        return None
    if not isinstance(catalog, list) or len(catalog) != 2:
        raise InputError("bad_request")
    name, text = catalog
    return ChainFile(safe_name(name), str(text))


def _edit(field: str, before: object) -> Edit:
    return Edit(field, before if isinstance(before, str) else None)


def _formats(form: str, formats: object) -> list[str]:
    if isinstance(formats, list) and all(name in FORMS[form].formats for name in formats):
        return formats
    return []
