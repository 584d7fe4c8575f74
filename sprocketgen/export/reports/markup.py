"""The pieces that an equation is built of, as MathML and as Word's OMML."""

import re
from html import escape
from typing import Protocol


class Markup(Protocol):
    """The pieces of an equation. Each method returns markup, and takes markup unless its argument is `text`."""

    def name(self, text: str) -> str:
        """Returns a quantity's letter."""

    def upright(self, text: str) -> str:
        """Returns a number, a unit or a word."""

    def sign(self, text: str) -> str:
        """Returns an operator or a relation."""

    def fraction(self, over: str, under: str) -> str:
        """Returns a fraction with a level bar."""

    def root(self, inside: str, degree: str) -> str:
        """Returns a root, which is a square root if `degree` is empty."""

    def raised(self, base: str, power: str) -> str:
        """Returns the base with a superscript."""

    def indexed(self, base: str, index: str) -> str:
        """Returns the base with a subscript."""

    def fenced(self, inside: str, fences: str) -> str:
        """Returns `inside` between the two plain characters of `fences`, such as "()"."""


class MathML:
    """The markup of a web page."""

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
        if degree:
            return f"<mroot><mrow>{inside}</mrow>{degree}</mroot>"
        return f"<msqrt>{inside}</msqrt>"

    def raised(self, base: str, power: str) -> str:
        return f"<msup><mrow>{base}</mrow><mrow>{power}</mrow></msup>"

    def indexed(self, base: str, index: str) -> str:
        return f"<msub><mrow>{base}</mrow><mrow>{index}</mrow></msub>"

    def fenced(self, inside: str, fences: str) -> str:
        return f"<mrow><mo>{fences[0]}</mo>{inside}<mo>{fences[1]}</mo></mrow>"


class Omml:
    """The markup of Word, in which the equations stay editable."""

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
        hide_degree = "" if degree else '<m:radPr><m:degHide m:val="1"/></m:radPr>'
        return f"<m:rad>{hide_degree}<m:deg>{degree}</m:deg><m:e>{inside}</m:e></m:rad>"

    def raised(self, base: str, power: str) -> str:
        return f"<m:sSup><m:e>{base}</m:e><m:sup>{power}</m:sup></m:sSup>"

    def indexed(self, base: str, index: str) -> str:
        return f"<m:sSub><m:e>{base}</m:e><m:sub>{index}</m:sub></m:sSub>"

    def fenced(self, inside: str, fences: str) -> str:
        ends = f'<m:begChr m:val="{fences[0]}"/><m:endChr m:val="{fences[1]}"/>'
        return f"<m:d><m:dPr>{ends}</m:dPr><m:e>{inside}</m:e></m:d>"
