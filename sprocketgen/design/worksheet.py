"""The record of a calculation, which the terminal, JSON and the report all render."""

import math
from collections.abc import Callable, Iterable
from functools import reduce
from operator import mul
from typing import NamedTuple

from sprocketgen.design.tables import ROUNDING
from sprocketgen.figures.dimension import plain
from sprocketgen.figures.formula import Term, as_text, symbol
from sprocketgen.reading import INCH
from sprocketgen.words import WORDS, Message, say_unit, with_mark

# As the textbooks set a drive out, which is not always the order of working.
CHAPTERS = (
    "chapter_duty",
    "chapter_type",
    "chapter_teeth",
    "chapter_pulleys",
    "chapter_service",
    "chapter_rating",
    "chapter_chain",
    "chapter_diameters",
    "chapter_distance",
    "chapter_length",
    "chapter_belts",
    "chapter_tension",
    "chapter_life",
    "chapter_wear",
    "chapter_strength",
    "chapter_material",
    "chapter_forces",
    "chapter_idlers",
    "chapter_mounting",
    "chapter_fitting",
)
_GREATEST_MARGIN = 99.0  # keeps the margin of a value near zero finite


class Step(NamedTuple):
    """One result of a calculation."""

    chapter: str
    key: str
    symbol: str
    value: float
    unit: str
    formula: Term | None  # None if the value was given, chosen or read from a table
    note: Message | None

    def written(self, show: Callable[[Term], str]) -> str:
        """Returns the formula on one line, with each symbol put through `show`. It is empty if there is none."""
        return "" if self.formula is None else as_text(self.formula, show)


class Check(NamedTuple):
    """A result compared with its limit."""

    key: str
    symbol: str
    value: float
    relation: str  # ≤ or ≥
    limit: float | None  # None if the case lies outside the table, which is a failure
    unit: str = ""
    chapter: str = ""
    limit_symbol: str = ""
    advisory: bool = False  # whether the drive passes even if this check does not

    @property
    def margin(self) -> float:
        """Returns how far the value is from its limit, as a share. It is negative if the check fails."""
        if self.limit is None:
            return -1.0
        small, large = (self.value, self.limit) if self.relation == "≤" else (self.limit, self.value)
        if small > 0:
            return min(_GREATEST_MARGIN, large / small - 1)
        return _GREATEST_MARGIN

    @property
    def passed(self) -> bool:
        return self.margin >= -ROUNDING

    @property
    def verdict(self) -> str:
        """Returns the key of the word for its outcome."""
        if self.passed:
            return "passed"
        return "to_be_noted" if self.advisory else "failed"


class Remark(NamedTuple):
    """A sentence among the steps."""

    chapter: str
    words: Message


class Worksheet:
    """The steps, checks and remarks of one calculation.

    `wording` names what is designed, most particular first: a step's label is that of `KEY_of_WORD`, if there is one.
    """

    def __init__(self, *wording: str) -> None:
        self.wording = wording
        self.lines: list[Step | Check | Remark] = []  # in the order that they were worked
        self.checks: list[Check] = []
        self.results: dict[str, float | str] = {}  # by key
        self.warnings: list[Message] = []
        self.chapter = ""  # the one that new lines are put in
        self._steps: dict[str, Step] = {}  # by key
        self._by_symbol: dict[str, float] = {}  # as written down, so that a count stays whole

    def step(self, key: str, name: str, value: float, unit: str = "", note: Message | str | None = None) -> Term:
        """Writes a result down, and returns it as the symbol `name`. A `note` is a message, or the key of one."""
        formula = value if isinstance(value, Term) else None
        plain_value = value if formula is None else float(value)
        message = Message(note) if isinstance(note, str) else note
        self.results[key] = plain_value
        self._by_symbol[name] = plain_value
        self._steps[key] = Step(self.chapter, key, name, plain_value, unit, formula, message)
        self.lines.append(self._steps[key])
        return symbol(name, value)

    def product(self, key: str, name: str, unit: str, *factors: float) -> Term:
        """Writes down the product of some factors, and returns it as the symbol `name`.

        It is zero unless every factor is positive, so that two negative ones cannot pass for a rating.
        """
        value = reduce(mul, factors) if min(factors) > 0 else 0.0
        return self.step(key, name, value, unit)

    def check(
        self, key: str, value: Term | float, relation: str, limit: float | None, unit: str = "", advisory: bool = False
    ) -> Check:
        """Compares the result of an earlier step with its limit. An `advisory` check does not decide the verdict."""
        name = value.text if isinstance(value, Term) else ""
        plain_value = self._by_symbol.get(name, float(value)) if name else float(value)
        limit_name = ""
        if isinstance(limit, Term):
            limit_name = limit.text
            limit = float(limit)
        check = Check(key, name, plain_value, relation, limit, unit, self.chapter, limit_name, advisory)
        self.checks.append(check)
        self.lines.append(check)
        return check

    @property
    def shown_checks(self) -> list[Check]:
        """Returns the checks that people are shown. `checks` may hold more, which are kept for programs."""
        return [line for line in self.lines if isinstance(line, Check)]

    def keep_for_programs(self, other: "Worksheet") -> None:
        """Adds the results and the checks of another working that this one lacks, without showing them to people.

        Those checks only advise. A program then finds the same keys, whichever way a drive was rated.
        """
        self.results = other.results | self.results
        checked = {check.key for check in self.checks}
        self.checks += [check._replace(advisory=True) for check in other.checks if check.key not in checked]

    def remark(self, words: Message) -> None:
        """Adds a sentence to the chapter."""
        self.lines.append(Remark(self.chapter, words))

    def words_for(self, key: str) -> Message | None:
        """Returns the words for a key in this drive's own terms, or None if it has none.

        A key that ends in a wheel's number, and has no words, takes those of its stem.
        """
        particular_keys = [f"{key}_of_{word}" for word in self.wording]
        for name in (*particular_keys, key):
            if name in WORDS:
                return Message(name)
        stem = key.rstrip("0123456789")
        if stem == key:
            return None
        words = self.words_for(stem)
        if words is None or key.startswith("why_"):  # an explanation is the same for every wheel
            return words
        index = int(key.removeprefix(stem))
        return Message("for_wheel", what=words, wheel=self.wheel_name(index))

    def wheel_name(self, index: int) -> Message:
        """Returns a wheel's name, such as "small sprocket". A wheel with no name is called by its number."""
        return self.words_for(f"wheel_{index}_name") or Message("wheel_numbered", index=index)

    def label(self, line: Step | Check | str) -> Message:
        """Returns the label of a step, a check or a key. A check with no label of its own takes its step's."""
        if isinstance(line, Check):
            return self.words_for(f"check_{line.key}") or self.label(line.key)
        key = line if isinstance(line, str) else line.key
        return self.words_for(key) or Message(key)

    def why(self, line: Step | Check) -> Message | None:
        """Returns the words that say what a formula's constants stand for, or where a limit is printed."""
        prefix = "why_check_" if isinstance(line, Check) else "why_"
        return self.words_for(prefix + line.key)

    def steps(self, keys: Iterable[str]) -> list[Step]:
        """Returns the steps with these keys, in the keys' order. A key that was not worked is passed over."""
        return [self._steps[key] for key in keys if key in self._steps]

    def known(self, key: str) -> Term:
        """Returns the result of an earlier step, as its symbol."""
        step = self._steps[key]
        return symbol(step.symbol, step.value)


def amount(value: float, unit: str, lang: str, units: str = "mm") -> str:
    """Returns a figure with its unit. A length is given in inches, if those are the `units`."""
    if unit == "mm" and units == "in":
        value /= INCH
        unit = "in"
    space = "" if unit in ("", "°") else " "
    return with_mark(figure(value), lang) + space + say_unit(unit, lang)


def figure(value: float, digits: int = 4) -> str:
    """Returns a number as text, to so many significant digits.

    No digit before the decimal mark is dropped, and an exact size in eighths, such as a pitch of 15.875, stays whole.
    """
    if abs(value) < 100 and float(8 * value).is_integer():
        return plain(value, 3)
    if abs(value) > 1e-9:
        magnitude = math.floor(math.log10(abs(value)))
        return plain(value, max(0, digits - 1 - magnitude))
    return "0"
