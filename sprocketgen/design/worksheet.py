"""The record of a calculation, which the terminal, JSON and the report all render."""

import math
from collections.abc import Callable, Iterable
from functools import reduce
from operator import mul
from typing import NamedTuple

from sprocketgen.design.tables import SLACK
from sprocketgen.figures.dimension import plain
from sprocketgen.figures.formula import Term, as_text, symbol
from sprocketgen.reading import INCH
from sprocketgen.words import WORDS, Message, say_unit, with_mark

# As the textbooks set a drive out, which is not always the order of working.
CHAPTERS = tuple(
    f"chapter_{name}"
    for name in (
        *("duty", "type", "teeth", "pulleys", "service", "rating", "chain", "diameters", "distance", "length"),
        *("belts", "tension", "life", "wear", "strength", "material", "forces", "mounting", "fitting"),
    )
)


class Step(NamedTuple):
    """One result. With no `formula`, it was given, chosen or read from a table."""

    chapter: str
    key: str
    symbol: str
    value: float
    unit: str
    formula: Term | None
    note: Message | None

    def written(self, show: Callable[[Term], str]) -> str:
        """The formula on one line, with each symbol put through `show`."""
        return "" if self.formula is None else as_text(self.formula, show)


class Check(NamedTuple):
    """A `limit` of None means that the case lies outside the table, which is a failure."""

    key: str
    symbol: str
    value: float
    relation: str  # ≤ or ≥
    limit: float | None
    unit: str = ""
    chapter: str = ""
    limit_symbol: str = ""

    @property
    def margin(self) -> float:
        """How far the limit is, as a share; negative when failed."""
        if self.limit is None:
            return -1.0
        small, large = (self.value, self.limit) if self.relation == "≤" else (self.limit, self.value)
        return min(99.0, large / small - 1) if small > 0 else 99.0

    @property
    def passed(self) -> bool:
        return self.margin >= -SLACK


class Remark(NamedTuple):
    """A sentence among the steps."""

    chapter: str
    words: Message


class Worksheet:
    """`lines` in the order that they were worked; `results` by key.

    `wording` names what is designed, most particular first: a step's label is that of `KEY_of_WORD`, if there is one.
    """

    def __init__(self, *wording: str) -> None:
        self.wording = wording
        self.lines: list[Step | Check | Remark] = []
        self.checks: list[Check] = []
        self.results: dict[str, float | str] = {}
        self.warnings: list[Message] = []
        self.chapter = ""
        self._by_symbol: dict[str, float] = {}  # as written down, so that a count stays whole

    def step(self, key: str, name: str, value: float, unit: str = "", note: Message | str | None = None) -> Term:
        """Writes a result down, and returns it as the symbol `name`. A `note` is a message, or the key of one."""
        formula = value if isinstance(value, Term) else None
        self.results[key] = self._by_symbol[name] = plain_value = value if formula is None else float(value)
        message = Message(note) if isinstance(note, str) else note
        self.lines.append(Step(self.chapter, key, name, plain_value, unit, formula, message))
        return symbol(name, value)

    def product(self, key: str, name: str, unit: str, *factors: float) -> Term:
        """Zero if any factor has run out, so that two negative ones cannot pass for a rating."""
        return self.step(key, name, reduce(mul, factors) if min(factors) > 0 else 0.0, unit)

    def check(self, key: str, value: Term | float, relation: str, limit: float | None, unit: str = "") -> None:
        """Compares the result of an earlier step with its limit."""
        name, limit_name = getattr(value, "text", ""), getattr(limit, "text", "")
        found, limit = self._by_symbol.get(name, float(value)), float(limit) if isinstance(limit, Term) else limit
        self.checks.append(Check(key, name, found, relation, limit, unit, self.chapter, limit_name))
        self.lines.append(self.checks[-1])

    def remark(self, words: Message) -> None:
        """Adds a sentence to the chapter."""
        self.lines.append(Remark(self.chapter, words))

    def words_for(self, key: str) -> Message | None:
        """In this drive's own terms. A key that ends in a wheel's number, and has no words, takes its stem's."""
        for name in (*(f"{key}_of_{word}" for word in self.wording), key):
            if name in WORDS:
                return Message(name)
        stem = key.rstrip("0123456789")
        if stem != key and (words := self.words_for(stem)):
            index = key.removeprefix(stem)
            return (
                words if key.startswith("why_") else Message("for_wheel", what=words, wheel=self.wheel_name(int(index)))
            )
        return None

    def wheel_name(self, index: int) -> Message:
        """Such as "small sprocket", or else by its number."""
        return self.words_for(f"wheel_{index}_name") or Message("wheel_numbered", index=index)

    def label(self, line: Step | Check | str) -> Message:
        """Of a step, of a check, or of a key."""
        key = line if isinstance(line, str) else line.key
        return (isinstance(line, Check) and self.words_for(f"check_{key}")) or self.words_for(key) or Message(key)

    def why(self, line: Step | Check) -> Message | None:
        """What a formula's constants stand for, or where a limit is printed."""
        return self.words_for(f"why_{'check_' * isinstance(line, Check)}{line.key}")

    def steps(self, keys: Iterable[str]) -> list[Step]:
        """Those of the keys that were worked."""
        found = {line.key: line for line in self.lines if isinstance(line, Step)}
        return [found[key] for key in keys if key in found]

    def known(self, key: str) -> Term:
        """An earlier step, as its symbol."""
        (step,) = self.steps([key])
        return symbol(step.symbol, step.value)


def amount(value: float, unit: str, lang: str, units: str = "mm") -> str:
    """A figure with its unit; a length in inches, if those are the `units`."""
    if unit == "mm" and units == "in":
        value, unit = value / INCH, "in"
    return with_mark(figure(value, 5), lang) + ("" if unit in ("", "°") else " ") + say_unit(unit, lang)


def figure(value: float, digits: int = 4) -> str:
    """To some significant digits, but whole numbers are kept whole."""
    return plain(value, max(0, digits - 1 - math.floor(math.log10(abs(value))))) if abs(value) > 1e-9 else "0"
