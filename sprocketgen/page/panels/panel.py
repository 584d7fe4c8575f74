"""One pass over a form: it lists each control that applies, and gathers the values that those controls give."""

import contextlib
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple, Unpack

from sprocketgen import reading
from sprocketgen.catalog.chain import Chain
from sprocketgen.errors import InputError
from sprocketgen.options.record import Option
from sprocketgen.page import wording
from sprocketgen.page.replies import Choice, Control, ControlExtras, ControlKind, Fields, Missing, Section
from sprocketgen.page.submission import Submission
from sprocketgen.words import Message, say

KEPT = "typed:"  # starts the key of a field that holds a whole value, as it was typed in a link or a file


class Fault(NamedTuple):
    """A field whose text cannot be read."""

    key: str
    message: Message


class Panel:
    """The controls of one form, for what its fields hold.

    Each method that shows a control returns what the control holds, so the code that calls it can decide what to show
    next. A field whose control is not shown gives no value, and so cannot shape the part.

    A control's key is its option's, or starts with that and a dot. In a layout, the wheel's number comes before it.
    """

    def __init__(self, submission: Submission, fields: Fields) -> None:
        self.submission = submission
        self.lang = submission.lang
        self.fields = fields
        self.sections: list[Control | Section] = []
        self.controls: dict[str, Control] = {}
        self.values: dict[str, str] = {}
        self.missing: list[Missing] = []
        self.fault: Fault | None = None  # the first one
        self.chain: Chain | None = None  # once a known one is named
        self.chain_names_strands = False
        self.is_toothed = False  # whether the form is for a toothed belt
        self.prefix = ""  # of the keys of the layout's wheel that is being asked for
        self._open: list[Section] = []  # the outermost first
        self._asked: set[str] = set()
        self._passed_over: set[str] = set()

    def say(self, key: str, **values: object) -> str:
        """Returns some of the page's words. Their key starts with `page_`, which is left out here."""
        return say(f"page_{key}", self.lang, **values)

    def text(self, key: str) -> str:
        """Returns what a field holds, whether or not its control is shown."""
        return self.fields.get(self.prefix + key, "").strip()

    def value(self, option: Option[Any]) -> str:
        """Returns the value that has been given to an option, or ""."""
        return self.values.get(self.prefix + option.key, "")

    def give(self, option: Option[Any], text: str) -> None:
        """Gives an option its value, unless that is empty."""
        if text:
            self.values[self.prefix + option.key] = text

    def take_up(self, option: Option[Any]) -> bool:
        """Marks an option as asked for. Returns False if it is kept as typed, and so needs no other control."""
        self._asked.add(self.prefix + option.key)
        if not self.is_kept(option):
            return True
        self._show_kept(self.prefix + option.key, option)
        return False

    def pass_over(self, *options: Option[Any]) -> None:
        """Marks options that do not apply to what the form holds."""
        self._passed_over.update(self.prefix + option.key for option in options)

    def is_settled(self, option: Option[Any]) -> bool:
        """Returns whether an option has been asked for, or passed over."""
        key = self.prefix + option.key
        return key in self._asked or key in self._passed_over

    def is_kept(self, option: Option[Any]) -> bool:
        """Returns whether an option's value is kept as typed."""
        return bool(self.fields.get(KEPT + self.prefix + option.key, "").strip())

    def accounts_for(self, key: str) -> bool:
        """Returns whether an option has been asked for. In a layout, its key includes its wheel's number."""
        return key in self._asked

    @contextlib.contextmanager
    def section(self, key: str, title: str, *, is_fold: bool = False, is_open: bool = False) -> Iterator[None]:
        """Puts the controls that are shown meanwhile under a title. A section with no control is left out."""
        section = Section(
            kind="section", key=self.prefix + key, title=title, is_fold=is_fold, is_open=is_open, items=[]
        )
        self._open.append(section)
        yield
        self._open.pop()
        if section["items"]:
            self._add(section)

    def _add(self, item: Control | Section) -> None:
        if self._open:
            self._open[-1]["items"].append(item)
        else:
            self.sections.append(item)

    def show(self, kind: ControlKind, key: str, label: str, **extras: Unpack[ControlExtras]) -> str:
        """Shows a control, and returns its text. One that is required and empty is noted as missing."""
        control = Control(kind=kind, key=self.prefix + key, label=label)
        control.update(extras)  # type: ignore[typeddict-item]
        self.controls[control["key"]] = control
        self._add(control)
        text = self.text(key)
        if extras.get("is_required") and not text:
            self.miss(control["key"], label)
        return text

    def miss(self, key: str, label: str) -> None:
        """Notes something that must still be filled in."""
        if self.prefix:
            wheel = self.say("section_wheel", number=self.prefix.removesuffix("."))
            label = f"{wheel}: {label}"
        self.missing.append(Missing(key=key, label=label))

    def choose(
        self,
        key: str,
        label: str,
        choices: Sequence[Choice],
        default: str = "",
        kind: ControlKind = "choice",
        **extras: Unpack[ControlExtras],
    ) -> str:
        """Shows a choice, and returns the value that is chosen. A field that holds none of them means the default."""
        chosen = self._chosen(key, choices, default)
        self.show(kind, key, label, **extras)
        self.controls[self.prefix + key].update({"choices": choices, "value": chosen})
        return chosen

    def _chosen(self, key: str, choices: Sequence[Choice], default: str) -> str:
        text = self.text(key)
        return text if text and any(choice["value"] == text for choice in choices) else default

    def either(self, key: str, labels: dict[str, str]) -> Control:
        """Returns the choice that stands in place of a label, between the ways of giving one thing.

        It is shown by passing it as another control's `chooser`. The first way is the default.
        """
        choices = [Choice(value=value, label=label) for value, label in labels.items()]
        *others, last = labels.values()
        label = self.say("one_or_other", first=", ".join(others), second=last)
        chosen = self._chosen(key, choices, choices[0]["value"])
        return Control(kind="choice", key=self.prefix + key, label=label, choices=choices, value=chosen)

    def switch(self, key: str, label: str, default: bool = False, **extras: Unpack[ControlExtras]) -> bool:
        """Shows a tick box, and returns whether it is ticked."""
        text = self.show("switch", key, label, **extras)
        is_on = text == "yes" if text else default
        self.controls[self.prefix + key]["value"] = "yes" if is_on else "no"
        return is_on

    def button(self, key: str, label: str, changes: Fields, leads_to: str = "") -> None:
        """Shows a button that changes some fields, and then puts the cursor in the control that it `leads_to`.

        In a layout, the keys in `changes` and `leads_to` must include their wheel's number.
        """
        self.show("button", key, label, changes=changes, leads_to=leads_to)

    def size(self, key: str, label: str, **extras: Unpack[ControlExtras]) -> str:
        """Shows a length that is one part of a compound value. Returns it as `size_text` does."""
        return self.size_text(key, label, self.show("length", key, label, **extras))

    def size_text(self, key: str, label: str, text: str) -> str:
        """Returns a length as a plain figure with its unit, such as `0.75in`; or "" if it is empty or unreadable.

        The unit is always written, so that no size of a compound value is ever read in its neighbour's unit.
        """
        if not text or not self.reads(key, lambda: reading.length(wording.quoted(label), text, 0)):
            return ""
        size = reading.length("", text, 0)
        _, unit = reading.split_unit(text)
        return f"{size / reading.INCH:.10g}in" if unit == "in" else f"{size:.12g}mm"

    def joined(self, compose: Callable[..., object], *sizes: str) -> str:
        """Returns the compound value that `compose` makes of some sizes. In metric work it has no units written."""
        if self.submission.units == "mm" and not any(size.endswith("in") for size in sizes):
            sizes = tuple(size.removesuffix("mm") for size in sizes)
        return str(compose(*sizes))

    def reads(self, key: str, read: Callable[[], object]) -> bool:
        """Returns whether a field can be read. If it cannot, its fault is noted."""
        try:
            read()
        except InputError as error:
            self.fault = self.fault or Fault(self.prefix + key, error.message)
            return False
        return True

    def finish(self) -> None:
        """Shows each value that is kept as typed and has not been shown, since its own controls do not apply."""
        later_sections, self.sections = self.sections, []
        with self.section("kept", self.say("section_kept")):
            for field, text in self.fields.items():
                key = field.removeprefix(KEPT)
                option = self.submission.option_for(key)
                if field.startswith(KEPT) and text.strip() and option and field not in self.controls:
                    self._show_kept(key, option)
        self.sections += later_sections

    def _show_kept(self, key: str, option: Option[Any]) -> None:
        label = wording.option_label(option, self.lang)
        wheel, dot, _ = key.rpartition(".")
        if dot and not self.prefix:
            label = f"{self.say('section_wheel', number=wheel)}: {label}"
        control = Control(kind="text", key=KEPT + key, label=label, width=6, help=self.say("section_kept"))
        self.controls[control["key"]] = control
        self._add(control)
        self.values[key] = self.fields[KEPT + key].strip()

    def controls_of(self, key: str) -> list[Control]:
        """Returns an option's controls, apart from buttons. In a layout, its key includes its wheel's number."""
        return [
            control
            for field, control in self.controls.items()
            if (field in (key, KEPT + key) or field.startswith(f"{key}.")) and control["kind"] != "button"
        ]
