"""Numbers that remember how they were worked out, so that one line of Python gives both a result and its formula.

A `Term` is a float. Arithmetic on terms gives terms; the functions here take plain numbers too. Angles are radians.
"""

import math
from collections.abc import Callable


class Term(float):
    """A float that is also a node of a formula.

    A leaf's `operation` is "symbol" or "number", and it is shown as its `text`. Any other term's `operation` is a sign
    or a function's name, which is applied to its `operands`.
    """

    __slots__ = ("operands", "operation", "text")
    operation: str
    operands: tuple[float, ...]
    text: str

    def __add__(self, other: float) -> "Term":
        return _term(float(self) + float(other), "+", (self, other))

    def __radd__(self, other: float) -> "Term":
        return _term(float(other) + float(self), "+", (other, self))

    def __sub__(self, other: float) -> "Term":
        return _term(float(self) - float(other), "−", (self, other))

    def __rsub__(self, other: float) -> "Term":
        return _term(float(other) - float(self), "−", (other, self))

    def __mul__(self, other: float) -> "Term":
        return _term(float(self) * float(other), "·", (self, other))

    def __rmul__(self, other: float) -> "Term":
        return _term(float(other) * float(self), "·", (other, self))

    def __truediv__(self, other: float) -> "Term":
        return _term(float(self) / float(other), "/", (self, other))

    def __rtruediv__(self, other: float) -> "Term":
        return _term(float(other) / float(self), "/", (other, self))

    def __pow__(self, other: float) -> "Term":  # type: ignore[override]
        return _term(math.pow(self, other), "^", (self, other))

    def __neg__(self) -> "Term":
        return _term(-float(self), "negative", (self,))

    def __abs__(self) -> "Term":
        return _term(math.fabs(self), "abs", (self,))


def _term(value: float, operation: str, operands: tuple[float, ...] = (), text: str = "") -> Term:
    term = Term(value)
    term.operation = operation
    term.operands = operands
    term.text = text
    return term


def symbol(name: str, value: float) -> Term:
    """Returns a quantity that formulas show by its name."""
    return _term(value, "symbol", text=name)


def number(value: float, text: str = "") -> Term:
    """Returns a constant that formulas show as it is written, and do not work into the numbers beside it."""
    return _term(value, "number", text=text or f"{value:.12g}")


PI = number(math.pi, "π")
HALF_TURN = number(math.pi, "180°")
TEN = number(10)


def _function(name: str, calculate: Callable[[float], float]) -> Callable[[float], float]:
    """Returns a function that gives a term for a term, and a plain float for a plain number."""

    def apply(x: float) -> float:
        if isinstance(x, Term):
            return _term(calculate(x), name, (x,))
        return calculate(x)

    return apply


sqrt = _function("√", math.sqrt)
sin = _function("sin", math.sin)
cos = _function("cos", math.cos)
asin = _function("arcsin", math.asin)
exp = _function("exp", math.exp)
lg = _function("lg", math.log10)
of_degrees = _function("of_degrees", math.radians)  # shown with a degree sign
in_degrees = _function("in_degrees", math.degrees)  # not shown


def greatest(*values: float) -> Term:
    """Returns the largest of the values, as a formula that shows them all."""
    return _term(max(values), "max", values)


def least(*values: float) -> Term:
    """Returns the smallest of the values, as a formula that shows them all."""
    return _term(min(values), "min", values)


# How tightly a formula holds together, loosest first. A symbol, a number or a function's call is an atom.
_SUM, _PRODUCT, _POWER, _ATOM = 1, 2, 3, 4
RANKS = {"+": _SUM, "−": _SUM, "negative": _SUM, "·": _PRODUCT, "/": _PRODUCT, "^": _POWER}


def rank(value: float) -> int:
    """Returns how tightly a formula holds together. One that ranks below the sign beside it needs brackets."""
    if isinstance(value, Term) and value.operation not in ("symbol", "number"):
        return RANKS.get(value.operation, _ATOM)
    return _SUM if value < 0 else _ATOM


def as_text(value: float, show: Callable[[Term], str]) -> str:
    """Returns a formula on one line. `show` gives the text of each symbol."""
    if not isinstance(value, Term):
        return f"{value:.12g}".replace("-", "−")
    if value.operation == "symbol":
        return show(value)
    if value.operation == "number":
        return value.text
    operands = [as_text(operand, show) for operand in value.operands]
    if value.operation == "negative":
        return f"−{operands[0]}"
    if value.operation == "of_degrees":
        return f"{operands[0]}°"
    if value.operation == "in_degrees":
        return operands[0]
    if value.operation in RANKS:
        return _joined_by_sign(value, *operands)
    return f"{value.operation}({', '.join(operands)})"


def _joined_by_sign(term: Term, left: str, right: str) -> str:
    """Returns the texts of a term's two operands with its sign between them, in brackets where they need them."""
    sign = term.operation
    if _needs_brackets_before(sign, term.operands[0]):
        left = f"({left})"
    if rank(term.operands[1]) <= RANKS[sign]:
        right = f"({right})"
    if RANKS[sign] == _SUM:
        return f"{left} {sign} {right}"
    return f"{left}{sign}{right}"


def _needs_brackets_before(sign: str, operand: float) -> bool:
    if sign == "^":
        return rank(operand) <= _POWER
    if isinstance(operand, Term) and operand.operation == "negative":
        return False  # −a·b means the same either way
    return rank(operand) < RANKS[sign]
