"""Typesets a formula, with real fractions, roots and indices, in any `Markup`."""

import re

from sprocketgen.design.worksheet import Check, Step, figure
from sprocketgen.export.reports.markup import Markup
from sprocketgen.figures.formula import RANKS, Term, number, rank
from sprocketgen.words import say_unit, with_mark

_LONG = 62  # letters of formula and figures, past which they take a line each
_OPPOSITES = {"≤": ">", "≥": "<"}
# Numbers that are set as a factor times a power of ten: 1.5e+12, and 15000000.
_WITH_EXPONENT = re.compile(r"(?P<factor>[1-9][\d.]*)e(?P<exponent>[+-]\d+)")
_WITH_MANY_ZEROS = re.compile(r"(?P<factor>[1-9]\d{0,2}?)(?P<zeros>0{7,})")
_AFTER_FIRST_LETTER = re.compile(r"(?<=[^Δ])|$")  # a leading Δ belongs to the letter that follows it


class Typesetter:
    """Sets steps, checks and symbols in one markup and one language."""

    def __init__(self, markup: Markup, lang: str) -> None:
        self._markup = markup
        self._lang = lang

    def step(self, step: Step) -> list[str]:
        """Returns a step as one equation, or a long one as two: the formula, then its figures and the result."""
        result = self._amount(step.value, step.unit)
        if step.formula is None:
            return [self._equation(step.symbol, result)]
        symbols = self._term(step.formula, in_figures=False)
        figures = self._term(step.formula, in_figures=True)
        if figures == symbols or not step.formula.operands:
            return [self._equation(step.symbol, symbols, result)]
        if _is_long(step):
            return [self._equation(step.symbol, symbols), self._equation(step.symbol, figures, result)]
        return [self._equation(step.symbol, symbols, figures, result)]

    def check(self, check: Check) -> str:
        """Returns a check's value beside its limit, with the sign that truly stands between them."""
        value = self._equation(check.symbol, self._amount(check.value, check.unit))
        if check.limit is None:
            return value
        limit = self._equation(check.limit_symbol, self._amount(check.limit, check.unit))
        relation = check.relation if check.passed else _OPPOSITES[check.relation]
        return value + self._markup.sign(relation) + limit

    def symbol(self, text: str) -> str:
        """Returns a symbol, in which what follows the first letter is an index.

        It may end in a prime. It may also stand in brackets or bars, which may hold a difference of symbols.
        """
        markup = self._markup
        if text[0] in "[|":
            symbols = [self.symbol(inner) for inner in text[1:-1].split(" − ")]
            return markup.fenced(markup.sign("−").join(symbols), text[0] + text[-1])
        letter, index = _AFTER_FIRST_LETTER.split(text.rstrip("'"), maxsplit=1)
        base = markup.name(letter)
        if text.endswith("'"):
            base += markup.upright("′")
        return markup.indexed(base, markup.upright(index)) if index else base

    def _equation(self, symbol: str, *sides: str) -> str:
        """Returns the symbol, if there is one, and the sides, with equals signs between them."""
        if symbol:
            sides = (self.symbol(symbol), *sides)
        return self._markup.sign("=").join(sides)

    def _amount(self, value: float, unit: str) -> str:
        figures = self._number(figure(value))
        if not unit:
            return figures
        space = "" if unit == "°" else " "
        return figures + self._markup.upright(space + say_unit(unit, self._lang))

    def _number(self, text: str) -> str:
        markup = self._markup
        if text.startswith("-"):
            return markup.sign("−") + self._number(text[1:])
        if text == "π":
            return markup.name(text)
        match = _WITH_EXPONENT.fullmatch(text)
        if match:
            return self._times_power_of_ten(match["factor"], int(match["exponent"]))
        match = _WITH_MANY_ZEROS.fullmatch(text)
        if match:
            return self._times_power_of_ten(match["factor"], len(match["zeros"]))
        return markup.upright(with_mark(text, self._lang))

    def _times_power_of_ten(self, factor: str, exponent: int) -> str:
        markup = self._markup
        power = markup.raised(markup.upright("10"), self._number(str(exponent)))
        return self._number(factor) + markup.sign("·") + power

    def _term(self, term: float, in_figures: bool) -> str:
        """Returns a formula or a part of one. With `in_figures`, each symbol is replaced by its value."""
        if not isinstance(term, Term):
            return self._number(_constant_text(term))
        if term.operation == "symbol":
            return self._value_put_in(term) if in_figures else self.symbol(term.text)
        if term.operation == "number":
            return self._number(term.text)
        if term.operation == "/":
            return self._fraction(term, in_figures)
        if term.operation == "^":
            return self._power(term, in_figures)
        if term.operation in ("+", "−", "·"):
            return self._in_line(term, in_figures)
        return self._function(term, in_figures)

    def _value_put_in(self, symbol: Term) -> str:
        figures = self._number(figure(symbol))
        return self._bracketed(figures) if symbol < 0 else figures

    def _fraction(self, term: Term, in_figures: bool) -> str:
        over, under = term.operands
        if isinstance(over, Term) and over.operation == "/":
            # a / b / c is set with one bar, as a / (b·c).
            over, first_under = over.operands
            under = _as_term(first_under) * under
        return self._markup.fraction(self._term(over, in_figures), self._term(under, in_figures))

    def _power(self, term: Term, in_figures: bool) -> str:
        """Returns a power, or a root if the exponent is 1/n."""
        base, exponent = term.operands
        base_markup = self._term(base, in_figures)
        if isinstance(exponent, Term) and exponent.operation == "/":
            over, degree = exponent.operands
            if over == 1:
                return self._markup.root(base_markup, self._term(degree, in_figures))
        if rank(base) <= RANKS["^"]:
            base_markup = self._bracketed(base_markup)
        return self._markup.raised(base_markup, self._term(exponent, in_figures))

    def _in_line(self, term: Term, in_figures: bool) -> str:
        """Returns a sum, a difference or a product, with brackets round an operand that needs them."""
        left, right = term.operands
        left_markup = self._term(left, in_figures)
        right_markup = self._term(right, in_figures)
        sign_rank = RANKS[term.operation]
        leads_with_minus = isinstance(left, Term) and left.operation == "negative"
        if rank(left) < sign_rank and not leads_with_minus:
            left_markup = self._bracketed(left_markup)
        subtracts_a_sum = term.operation == "−" and rank(right) == sign_rank
        if rank(right) < sign_rank or subtracts_a_sum:
            right_markup = self._bracketed(right_markup)
        return left_markup + self._markup.sign(term.operation) + right_markup

    def _function(self, term: Term, in_figures: bool) -> str:
        """Returns a function in its own notation if it has one, or else by its name."""
        markup = self._markup
        arguments = [self._term(operand, in_figures) for operand in term.operands]
        first = arguments[0]
        if term.operation == "negative":
            return markup.sign("−") + first
        if term.operation == "in_degrees":
            return first
        if term.operation == "of_degrees":
            return first + markup.upright("°")
        if term.operation == "√":
            return markup.root(first, degree="")
        if term.operation == "abs":
            return markup.fenced(first, "||")
        if term.operation == "exp":
            return markup.raised(markup.name("e"), first)
        return markup.upright(term.operation) + self._bracketed(markup.upright("; ").join(arguments))

    def _bracketed(self, inside: str) -> str:
        return self._markup.fenced(inside, "()")


def _is_long(step: Step) -> bool:
    in_symbols = step.written(lambda symbol: symbol.text)
    in_figures = step.written(lambda symbol: figure(symbol))
    return len(in_symbols) + len(in_figures) > _LONG


def _constant_text(value: float) -> str:
    """Returns a plain number to eight digits, but one from 1e7 to 1e11 in full."""
    if abs(value) < 1e7 or value > 1e11:
        return f"{value:.8g}"
    return f"{value:.0f}"


def _as_term(value: float) -> Term:
    return value if isinstance(value, Term) else number(value)
