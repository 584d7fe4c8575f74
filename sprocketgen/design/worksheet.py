"""The record of a calculation, which the terminal, JSON and the report all render."""

import math
import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from sprocketgen.design.tables import SLACK
from sprocketgen.dimension import plain
from sprocketgen.words import Message, say_unit

_SYMBOL = re.compile(r"\{([^}]+)\}")


class Step(NamedTuple):
    """`formula` holds earlier symbols in braces. With none, the value was given, chosen or read from a table."""

    chapter: str
    key: str
    symbol: str
    value: float
    unit: str
    formula: str
    note: Message | None

    def written(self, show: Callable[[str], str]) -> str:
        """The formula, with each symbol put through `show`."""
        return _SYMBOL.sub(lambda symbol: show(symbol[1]), self.formula)


class Check(NamedTuple):
    """A `limit` of None means that the case lies outside the table, which is a failure."""

    key: str
    symbol: str
    value: float
    relation: str  # ≤ or ≥
    limit: float | None
    unit: str = ""
    chapter: str = ""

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


class Worksheet:
    def __init__(self) -> None:
        self.lines: list[Step | Check] = []
        self.checks: list[Check] = []
        self.results: dict[str, float | str] = {}
        self.warnings: list[Message] = []
        self.values: dict[str, float] = {}
        self.chapter = ""

    def step(
        self, key: str, symbol: str, value: float, unit: str = "", formula: str = "", note: Message | str | None = None
    ) -> float:
        """A `note` may be a message, or the key of one that needs no values."""
        self.results[key] = self.values[symbol] = value
        message = Message(note) if isinstance(note, str) else note
        self.lines.append(Step(self.chapter, key, symbol, value, unit, formula, message))
        return value

    def product(self, key: str, symbol: str, unit: str, factors: Sequence[str]) -> float:
        """Zero if any factor has run out, so that two negative ones cannot pass for a rating."""
        value = math.prod(max(0.0, self.values[factor]) for factor in factors)
        return self.step(key, symbol, value, unit, "·".join(f"{{{factor}}}" for factor in factors))

    def check(self, key: str, symbol: str, value: float, relation: str, limit: float | None, unit: str = "") -> None:
        self.checks.append(Check(key, symbol, value, relation, limit, unit, self.chapter))
        self.lines.append(self.checks[-1])

    def with_numbers(self, step: Step) -> str:
        return step.written(lambda symbol: figure(self.values[symbol], 5))


def amount(value: float, unit: str, lang: str) -> str:
    return figure(value, 5) + ("" if unit in ("", "°") else " ") + say_unit(unit, lang)


def figure(value: float, digits: int = 4) -> str:
    """To some significant digits, but whole numbers are kept whole."""
    return plain(value, max(0, digits - 1 - math.floor(math.log10(abs(value))))) if abs(value) > 1e-9 else "0"
