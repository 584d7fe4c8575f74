"""A form as the browser submits it, and what the library makes of it."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cache, lru_cache
from typing import Any, NamedTuple

import sprocketgen
from sprocketgen.catalog import chain_files, chains
from sprocketgen.catalog.chains import Catalog
from sprocketgen.design.drive import Design
from sprocketgen.design.layout import file, procedure
from sprocketgen.errors import InputError
from sprocketgen.options import files
from sprocketgen.options.command_line import command_line, words_for
from sprocketgen.options.record import Group, Option, Values, options_of
from sprocketgen.page import layout_fields, wording
from sprocketgen.page.forms import FORMS
from sprocketgen.page.replies import Fields
from sprocketgen.parts.wheel import Wheel
from sprocketgen.reading import notations
from sprocketgen.words import Message

LAYOUT_FILE = "layout.toml"

# A function's keyword arguments, as they were typed. The function reads and checks each of them.
Arguments = dict[str, Any]


class ChainFile(NamedTuple):
    """The user's own chain catalogue, which travels with each request."""

    name: str
    text: str


class Submission(NamedTuple):
    """A form as it was typed, without its empty fields."""

    form: str  # a key of FORMS
    values: Fields
    lang: str = "en"
    units: str = "mm"
    chain_file: ChainFile | None = None

    @property
    def form_options(self) -> Mapping[str, Option[Any]]:
        """The options of the form itself, by key."""
        return _form_options(self.form)

    @property
    def options(self) -> Mapping[str, Option[Any]]:
        """The options that its messages may name: the form's, and in a layout those of a wheel."""
        return _all_options(self.form)

    def option_for(self, key: str) -> Option[Any] | None:
        """Returns the option of a value's key, such as `teeth` or a layout's `2.teeth`; or None if it has none."""
        number, dot, name = key.rpartition(".")
        if not dot:
            return self.form_options.get(key)
        is_a_wheels = self.form == "layout" and re.fullmatch(r"[1-9]\d?", number)
        return layout_fields.OPTIONS.get(name) if is_a_wheels else None

    def arguments(self, *required: str) -> Arguments:
        """Returns the arguments of the function that answers the form.

        A `required` one whose field is empty is None, so that the function can say what is missing.
        """
        return dict.fromkeys(required) | self._values_of(FORMS[self.form].groups)

    @property
    def file_options(self) -> Arguments:
        """The arguments of the function that writes the form's files."""
        return self._values_of(FORMS[self.form].settings) | {"lang": self.lang, "units": self.units}

    def _values_of(self, groups: Sequence[Group]) -> Arguments:
        options = options_of(groups)
        return {
            key: notations.hole_circles(text) if options[key].repeats else text
            for key, text in self.values.items()
            if key in options
        }

    @property
    def settings(self) -> Values:
        """The file options, read and checked."""
        return Values(files.SETTINGS, self.file_options)

    @property
    def catalog(self) -> Catalog:
        """The built-in chains, and the user's own."""
        return _catalog_with(self.chain_file) if self.chain_file else chains.built_in()

    def wheel(self) -> Wheel:
        """Returns the part that the sprocket's or the pulley's form describes."""
        if self.form == "pulley":
            return sprocketgen.pulley(**self.arguments("section", "diameter"))
        return sprocketgen.sprocket(**self.arguments("chain", "teeth"), catalog=self.catalog)

    def layout(self) -> file.LayoutFile:
        """Returns the layout that the layout's form describes, read as if from its file."""
        return file.from_text(layout_fields.text_of(self.values), LAYOUT_FILE)

    def design(self) -> Design:
        """Designs the drive that a drive's form or the layout's form describes."""
        if self.form == "layout":
            return procedure.solved(self.layout(), self.catalog)
        if self.form == "belt":
            return sprocketgen.design_belt(**self.arguments())
        if self.form == "chain":
            return sprocketgen.design_chain(**self.arguments(), catalog=self.catalog)
        return sprocketgen.design_conveyor(**self.arguments(), catalog=self.catalog)

    def texts(self, messages: Iterable[Message]) -> list[str]:
        """Returns each message once, in the page's own words."""
        return list(dict.fromkeys(self.text(message) for message in messages))

    def text(self, message: Message) -> str:
        """Returns a message in the page's own words."""
        return wording.worded(message, self.options, self.lang, self.units)

    def flags(self) -> list[str]:
        """Returns the words that stand for the form's fields and the user's chain file on the command line."""
        words = words_for(FORMS[self.form].groups, self.arguments())
        if self.chain_file:
            words += ["--catalog", self.chain_file.name]
        return words

    def command(self, *words: str) -> str:
        """Returns a command of these words, followed by the form's file settings."""
        return command_line(*words, *words_for(files.SETTINGS, self.settings.typed))

    def command_without_files(self, *first_words: str) -> str:
        """Returns the command of a form that writes no files, and so has no setting but the language."""
        words = [*first_words, *self.flags()]
        if self.lang != "en":
            words += ["--lang", self.lang]
        return command_line(*words)


@cache
def _form_options(form: str) -> Mapping[str, Option[Any]]:
    return FORMS[form].options


@cache
def _all_options(form: str) -> Mapping[str, Option[Any]]:
    of_a_wheel = layout_fields.OPTIONS if form == "layout" else {}
    return of_a_wheel | FORMS[form].options


@lru_cache(maxsize=4)
def _catalog_with(chain_file: ChainFile) -> Catalog:
    if len(chain_file.text) > chain_files.LARGEST_FILE_MB * 1_000_000:
        raise InputError("upload_too_large", file=chain_file.name, most=chain_files.LARGEST_FILE_MB)
    return chains.extended(chains.built_in(), chain_file.text, chain_file.name)
