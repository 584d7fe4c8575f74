"""What the browser needs once for each language: the forms' tabs, views and downloads, the starts, and its words."""

from collections.abc import Sequence
from typing import TypedDict

from sprocketgen.export.formats import DEFAULT_FORMATS
from sprocketgen.page import starts
from sprocketgen.page.forms import FORMS
from sprocketgen.words import LANGUAGES, WORDS
from sprocketgen.words import page as page_words

# What people download a file for, and the formats that serve it, the usual one first.
_PURPOSES: dict[str, Sequence[str]] = {
    "report": ("docx",),
    "laser": ("cut", "svg"),
    "drawing": ("pdf", "drawing"),
    "cad": ("step",),
    "print": ("stl",),
    "cnc": ("gcode",),
}


class DescribedForm(TypedDict):
    """What a form offers, beside its controls."""

    tab: str
    views: Sequence[str]
    purposes: dict[str, Sequence[str]]  # the formats for each
    usual_formats: Sequence[str]  # of the whole set


class Description(TypedDict):
    """All that does not change with what is typed."""

    forms: dict[str, DescribedForm]
    starts: dict[str, starts.DescribedStart]
    words: dict[str, str]


def description(lang: str) -> Description:
    """Returns the description in one language."""
    return Description(
        forms={name: _described(name) for name in FORMS},
        starts=starts.described(lang),
        words={key.removeprefix("page_"): WORDS[key][LANGUAGES.index(lang)] for key in page_words.WORDS},
    )


def purposes_of(form: str, has_teeth: bool) -> dict[str, Sequence[str]]:
    """Returns the formats for each purpose that a form's files serve."""
    purposes: dict[str, Sequence[str]] = {
        name: formats for name, formats in _PURPOSES.items() if formats[0] in FORMS[form].formats
    }
    if not has_teeth:  # a grooved pulley is turned, so its flat outline is for no laser
        purposes.pop("cnc", None)
        purposes["outline"] = purposes.pop("laser")
    return purposes


def _described(name: str) -> DescribedForm:
    form = FORMS[name]
    purposes = purposes_of(name, has_teeth=name not in ("pulley", "belt"))
    usual = [*DEFAULT_FORMATS, *purposes.get("report", ())]
    return DescribedForm(tab=form.tab, views=form.views, purposes=purposes, usual_formats=usual)
