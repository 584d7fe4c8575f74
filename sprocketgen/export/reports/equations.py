"""Typesets a formula, with real fractions, roots and indices, as MathML or as Word's OMML."""

import re
from collections.abc import Sequence
from html import escape
from typing import Protocol

from sprocketgen.design.worksheet import Check, Step, figure
from sprocketgen.figures.formula import RANKS, Term, number, rank
from sprocketgen.words import say_unit, with_mark

_LONG = 62  # letters of formula and figures, past which they take a line each


class Markup(Protocol):
    """The pieces of an equation. Each takes and gives markup, but for the three that take text."""

    def name(self, text: str) -> str: ...
    def upright(self, text: str) -> str: ...
    def sign(self, text: str) -> str: ...
    def fraction(self, over: str, under: str) -> str: ...
    def root(self, inside: str, degree: str) -> str: ...
    def raised(self, base: str, power: str) -> str: ...
    def indexed(self, base: str, index: str) -> str: ...
    def fenced(self, inside: str, fences: str) -> str: ...


class MathML:
    """For a web page."""

    def name(self, text: str) -> str:
        return f"<mi>{escape(text)}</mi>"

    def upright(self, text: str) -> str:
        tag = "mn" if text[0].isdigit() else "mtext"
        return f"<{tag}>{escape(text).replace(' ', '&nbsp;')}</{tag}>"

    def sign(self, text: str) -> str:
        return f"<mo>{escape(text)}</mo>"

    def fraction(self, over: str, under: str) -> str:
        return f"<mfrac><mrow>{over}</mrow><mrow>{under}</mrow></mfrac>"

    def root(self, inside: str, degree: str) -> str:
        return f"<mroot><mrow>{inside}</mrow>{degree}</mroot>" if degree else f"<msqrt>{inside}</msqrt>"

    def raised(self, base: str, power: str) -> str:
        return f"<msup><mrow>{base}</mrow><mrow>{power}</mrow></msup>"

    def indexed(self, base: str, index: str) -> str:
        return f"<msub><mrow>{base}</mrow><mrow>{index}</mrow></msub>"

    def fenced(self, inside: str, fences: str) -> str:
        return f"<mrow><mo>{fences[0]}</mo>{inside}<mo>{fences[1]}</mo></mrow>"


class Omml:
    """For Word, where the equations stay editable."""

    def name(self, text: str) -> str:
        return f"<m:r><m:t>{escape(text)}</m:t></m:r>"

    def upright(self, text: str) -> str:
        if re.fullmatch(r"[\d.,]+", text):
            return self.name(text)
        return f'<m:r><m:rPr><m:nor/></m:rPr><m:t xml:space="preserve">{escape(text)}</m:t></m:r>'

    def sign(self, text: str) -> str:
        return self.name(text.replace("−", "-").replace("·", "⋅"))

    def fraction(self, over: str, under: str) -> str:
        return f"<m:f><m:num>{over}</m:num><m:den>{under}</m:den></m:f>"

    def root(self, inside: str, degree: str) -> str:
        hidden = "" if degree else '<m:radPr><m:degHide m:val="1"/></m:radPr>'
        return f"<m:rad>{hidden}<m:deg>{degree}</m:deg><m:e>{inside}</m:e></m:rad>"

    def raised(self, base: str, power: str) -> str:
        return f"<m:sSup><m:e>{base}</m:e><m:sup>{power}</m:sup></m:sSup>"

    def indexed(self, base: str, index: str) -> str:
        return f"<m:sSub><m:e>{base}</m:e><m:sub>{index}</m:sub></m:sSub>"

    def fenced(self, inside: str, fences: str) -> str:
        ends = f'<m:begChr m:val="{fences[0]}"/><m:endChr m:val="{fences[1]}"/>'
        return f"<m:d><m:dPr>{ends}</m:dPr><m:e>{inside}</m:e></m:d>"


class Typesetter:
    """In one markup and one language."""

    def __init__(self, markup: Markup, lang: str) -> None:
        self._markup, self._lang = markup, lang

    def step(self, step: Step) -> list[str]:
        """One line, or two: the formula, then its figures and the result."""
        equals = self._markup.sign("=")
        name, result = [self.symbol(step.symbol)] if step.symbol else [], self._amount(step.value, step.unit)
        if step.formula is None:
            return [equals.join([*name, result])]
        symbols, figures = self._term(step.formula, False), self._term(step.formula, True)
        working = [figures] * (figures != symbols and bool(step.formula.operands))
        if (
            len(step.written(lambda term: term.text)) + len(step.written(lambda term: figure(term, 5))) > _LONG
            and working
        ):
            return [equals.join([*name, symbols]), equals.join([*name, *working, result])]
        return [equals.join([*name, symbols, *working, result])]

    def check(self, check: Check) -> str:
        """What was found beside its limit, with the sign that truly stands between them."""
        found = self._named(check.symbol, check.value, check.unit)
        if check.limit is None:
            return found
        sign = self._markup.sign(check.relation if check.passed else {"≤": ">", "≥": "<"}[check.relation])
        return found + sign + self._named(check.limit_symbol, check.limit, check.unit)

    def symbol(self, text: str) -> str:
        """What follows its first letter is its index."""
        markup = self._markup
        if text[0] in "[|":
            return markup.fenced(markup.sign("−").join(map(self.symbol, text[1:-1].split(" − "))), text[0] + text[-1])
        letter, index = re.split(r"(?<=[^Δ])|$", text.rstrip("'"), maxsplit=1)
        base = markup.name(letter) + markup.upright("′") * text.endswith("'")
        return markup.indexed(base, markup.upright(index)) if index else base

    def _named(self, name: str, value: float, unit: str) -> str:
        return (self.symbol(name) + self._markup.sign("=") if name else "") + self._amount(value, unit)

    def _amount(self, value: float, unit: str) -> str:
        shown = say_unit(unit, self._lang)
        return self._number(figure(value, 5)) + (self._markup.upright(" " * (unit != "°") + shown) if unit else "")

    def _number(self, text: str) -> str:
        markup = self._markup
        if text.startswith("-"):
            return markup.sign("−") + self._number(text[1:])
        if found := re.fullmatch(r"([1-9][\d.]*)e([+-]\d+)|([1-9]\d{0,2}?)(0{7,})", text):
            power = self._number(str(int(found[2])) if found[1] else str(len(found[4])))
            return self._number(found[1] or found[3]) + markup.sign("·") + markup.raised(markup.upright("10"), power)
        return markup.name(text) if text == "π" else markup.upright(with_mark(text, self._lang))

    def _term(self, value: float, in_figures: bool) -> str:
        markup = self._markup
        if not isinstance(value, Term):
            return self._number(f"{value:.8g}" if abs(value) < 1e7 or value > 1e11 else f"{value:.0f}")
        if value.operation == "symbol":
            shown = self._number(figure(value, 5)) if in_figures else self.symbol(value.text)
            return markup.fenced(shown, "()") if in_figures and value < 0 else shown
        if value.operation == "number":
            return self._number(value.text)
        if value.operation in ("/", "^"):
            return self._built_up(value, in_figures)
        parts = [self._term(operand, in_figures) for operand in value.operands]
        if value.operation in ("+", "−", "·"):
            own, (left, right) = RANKS[value.operation], value.operands
            is_loose = (rank(left) < own and _kind(left) != "negative", rank(right) < own + (value.operation == "−"))
            sides = (markup.fenced(part, "()") if loose else part for part, loose in zip(parts, is_loose, strict=True))
            return markup.sign(value.operation).join(sides)
        return self._function(value.operation, parts)

    def _built_up(self, value: Term, in_figures: bool) -> str:
        markup, (left, right) = self._markup, value.operands
        if value.operation == "/":
            if isinstance(left, Term) and left.operation == "/":
                right, left = _product(left.operands[1], right), left.operands[0]
            return markup.fraction(self._term(left, in_figures), self._term(right, in_figures))
        base = self._term(left, in_figures)
        if isinstance(right, Term) and right.operation == "/" and right.operands[0] == 1:
            return markup.root(base, self._term(right.operands[1], in_figures))
        return markup.raised(markup.fenced(base, "()") if rank(left) < 4 else base, self._term(right, in_figures))

    def _function(self, name: str, parts: Sequence[str]) -> str:
        markup, (first, *_) = self._markup, parts
        whole = {
            "negative": markup.sign("−") + first,
            "in_degrees": first,
            "of_degrees": first + markup.upright("°"),
            "√": markup.root(first, ""),
            "abs": markup.fenced(first, "||"),
            "exp": markup.raised(markup.name("e"), first),
        }
        return whole.get(name) or markup.upright(name) + markup.fenced(markup.upright("; ").join(parts), "()")


def _kind(value: float) -> str:
    return str(getattr(value, "operation", ""))


def _product(first: float, second: float) -> Term:
    return (first if isinstance(first, Term) else number(first)) * second
