"""The JSON that the server sends, as typed records. `static/types.d.ts` has the same for the scripts."""

from collections.abc import Mapping, Sequence
from typing import Literal, NotRequired, TypedDict, Unpack

from sprocketgen.words import say

Fields = Mapping[str, str]  # what a form holds, by each field's key
Rows = Sequence[Sequence[str]]
# The points of a layout's wheel that move with it, in mm. Each is keyed by the names of its two fields, such as "x y".
Handles = Mapping[str, tuple[float, float]]


class Action(TypedDict, total=False):
    """What a button does: it makes `changes` to this form's values or `fields`, or opens a `form` with `values`."""

    label: str  # a table's row needs none: its first cell is the button
    changes: Fields
    fields: Fields
    form: str
    values: Fields
    is_main: bool  # whether it is the next step of the job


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
    is_doubtful: NotRequired[bool]


class Answer(TypedDict):
    """All that the page shows for a form."""

    title: str
    tables: list[Table]
    command: str  # that does the same on the command line
    verdict: NotRequired[Verdict]
    picture: NotRequired[str]  # as SVG
    image: NotRequired[str]  # as the data address of a PNG
    figures: NotRequired[Rows]  # the few that stay beside the picture: a label and a value
    automatic: NotRequired[Fields]  # what has been chosen for each empty control
    advice: NotRequired[list[str]]
    remedies: NotRequired[list[Action | None]]  # one for each piece of advice, which applies it
    warnings: NotRequired[list[str]]
    notes: NotRequired[list[str]]
    actions: NotRequired[list[Action]]
    handles: NotRequired[list[Handles] | None]
    has_no_files: NotRequired[bool]
    purposes: NotRequired[dict[str, Sequence[str]]]  # of its files, where they are not the form's usual ones
    values: NotRequired[Fields]  # that it answers


class Missing(TypedDict):
    """Something that must still be filled in."""

    key: str
    label: str


class Drawn(TypedDict, total=False):
    """As much of a picture as a form with no answer has."""

    picture: str
    handles: list[Handles]


class Draft(Drawn):
    """What the page shows for a form that is not yet complete."""

    missing: list[Missing]


class Fix(TypedDict):
    """A value that has been tried in a field, and works."""

    field: str
    value: str


class Refusal(Drawn):
    """Why a form has no answer."""

    text: str
    field: NotRequired[str | None]  # the one to mark
    fix: NotRequired[Fix]  # for a form that was sent as values
    fixes: NotRequired[list[Action]]  # for one that was sent as fields


class ListProgress(TypedDict):
    """How far a parts list has come."""

    done: int
    total: int
    failed: list[str] | None  # the table row of the part just finished, if it failed


ControlKind = Literal["text", "number", "count", "length", "search", "switch", "choice", "pictures", "button"]


class Choice(TypedDict):
    """One thing that a control offers."""

    value: str
    label: str
    picture: NotRequired[str]  # the name of a symbol in icons.svg
    changes: NotRequired[Fields]  # to other fields, which come with choosing it


class ControlExtras(TypedDict, total=False):
    """What only some controls have."""

    help: str
    note: str  # always shown under it
    mark: str  # the letter by which the picture shows it
    unit: str
    placeholder: str  # what an empty field means
    is_required: bool
    width: int  # in sixths of a row; half a row unless given
    list: str  # the name of the list that it searches
    chooser: "Control"  # stands in place of its label
    changes: Fields  # that a button makes
    leads_to: str  # the key of the control that gets the cursor after a button is pressed


class Control(ControlExtras):
    """One control of a form. A length with no unit in its field is in millimetres, whatever is shown."""

    kind: ControlKind
    key: str
    label: str
    choices: NotRequired[Sequence[Choice]]
    value: NotRequired[str]  # of a choice or a tick box: the one in force, which may be its default


class Section(TypedDict):
    """Controls under a title."""

    kind: Literal["section"]
    key: str
    title: str
    is_fold: bool
    is_open: bool  # until the user folds it
    items: "list[Control | Section]"


class PanelReply(TypedDict):
    """The controls that apply to a form's fields."""

    sections: list[Control | Section]
    fields: Fields
    values: Fields  # that the fields give, as a link holds them
    is_complete: bool
    refusal: NotRequired[Refusal]  # of a field, in a form whose answer has to wait for a file


class Listed(TypedDict):
    """One line of a list that is searched."""

    value: str
    detail: str
    group: str
    search: str  # its other names


def table(title: str, rows: Rows, *, has_heading: bool = True, **extras: Unpack[TableExtras]) -> Table:
    """Returns a table of the rows, the first of which is its heading if it has one."""
    if has_heading:
        return Table(title=title, heading=rows[0], rows=rows[1:], **extras)
    return Table(title=title, heading=None, rows=rows, **extras)


def verdict(passed: bool, lang: str) -> Verdict:
    """Returns "Passes" or "Fails" in the page's language."""
    return Verdict(passed=passed, text=say("page_passes" if passed else "page_fails", lang))
