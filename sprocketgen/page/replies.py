"""The JSON that the server sends, as typed records. `static/results.js` and `static/fields.js` show them."""

from collections.abc import Mapping, Sequence
from typing import Literal, NotRequired, TypedDict, Unpack

from sprocketgen.words import say

Fields = Mapping[str, str]  # what a form holds, by each field's key
Rows = Sequence[Sequence[str]]
# The points of a layout's wheel that move with it, in mm. Each is keyed by the names of its two fields, such as "x y".
Handles = Mapping[str, tuple[float, float]]


class Action(TypedDict, total=False):
    """What a button does: it makes `changes` to this form, or opens another `form` with `values`."""

    label: str  # a table's row needs none: its first cell is the button
    changes: Fields
    form: str
    values: Fields


class TableExtras(TypedDict, total=False):
    """What only some tables have."""

    actions: Sequence[Action]  # one for each row
    marks: Sequence[bool | None]  # whether each row passes, where that is known
    is_wide: bool
    is_folded: bool


class Table(TableExtras):
    """A card of rows."""

    title: str
    heading: Sequence[str] | None
    rows: Rows


class Verdict(TypedDict):
    """Whether a drive or a checked file passes."""

    passed: bool
    text: str


class Answer(TypedDict):
    """All that the page shows for a form."""

    title: str
    tables: list[Table]
    command: str  # that does the same on the command line
    verdict: NotRequired[Verdict]
    picture: NotRequired[str]  # as SVG
    image: NotRequired[str]  # as the data address of a PNG
    advice: NotRequired[list[str]]
    warnings: NotRequired[list[str]]
    notes: NotRequired[list[str]]
    actions: NotRequired[list[Action]]
    handles: NotRequired[list[Handles] | None]
    has_no_files: NotRequired[bool]


class Fix(TypedDict):
    """A value that has been tried in a field, and works."""

    field: str
    value: str


class Refusal(TypedDict):
    """Why a form has no answer."""

    text: str
    field: NotRequired[str | None]  # the one to mark
    fix: NotRequired[Fix]


class ListProgress(TypedDict):
    """How far a parts list has come."""

    done: int
    total: int
    failed: list[str] | None  # the table row of the part just finished, if it failed


class Field(TypedDict):
    """One control of a form."""

    key: str
    label: str
    help: str
    kind: Literal["switch", "choice", "text"]
    choices: NotRequired[list[tuple[str, str]]]  # each value, with its label
    default: NotRequired[str]
    unit: NotRequired[str]
    is_count: NotRequired[bool]


class Fold(TypedDict):
    """Fields that are folded away under a title."""

    title: str
    fields: list[Field]


class WheelFields(TypedDict):
    """The fields that each wheel of a layout has."""

    first: list[Field]
    folds: list[Fold]


class FormLayout(TypedDict):
    """How the browser lays one form out."""

    tab: str
    example: Fields
    views: Sequence[str]
    formats: Sequence[str]
    first: list[Field]
    folds: list[Fold]
    wheel: NotRequired[WheelFields]


class PageLayout(TypedDict):
    """Every form, and the page's own words, in one language."""

    forms: dict[str, FormLayout]
    usual_formats: Sequence[str]
    words: dict[str, str]
    names: dict[str, list[str]]  # that a field suggests, by its key


def table(title: str, rows: Rows, *, has_heading: bool = True, **extras: Unpack[TableExtras]) -> Table:
    """Returns a table of the rows, the first of which is its heading if it has one."""
    if has_heading:
        return Table(title=title, heading=rows[0], rows=rows[1:], **extras)
    return Table(title=title, heading=None, rows=rows, **extras)


def verdict(passed: bool, lang: str) -> Verdict:
    """Returns "Passes" or "Fails" in the page's language."""
    return Verdict(passed=passed, text=say("page_passes" if passed else "page_fails", lang))
