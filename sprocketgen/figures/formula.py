"""Numbers that remember how they were worked out, so that one line of Python gives both a result and its formula.

A `Term` is a float. Arithmetic on terms gives terms; the functions here take plain numbers too. Angles are radians.
"""

import math
from collections.abc import Callable


class Term(float):
    """`operation` is "symbol" or "number", with `text`; else a sign or a function's name, with `operands`."""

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
    made = Term(value)
    made.operation, made.operands, made.text = operation, operands, text
    return made


def symbol(name: str, value: float) -> Term:
    """A quantity that formulas show by its name."""
    return _term(value, "symbol", text=name)


def number(value: float, text: str = "") -> Term:
    """A constant that formulas show as it is written, not worked into the numbers beside it."""
    return _term(value, "number", text=text or f"{value:.12g}")


PI = number(math.pi, "π")
HALF_TURN = number(math.pi, "180°")
TEN = number(10)


def _function(name: str, work: Callable[[float], float]) -> Callable[[float], float]:
    return lambda x: _term(work(x), name, (x,)) if isinstance(x, Term) else work(x)


sqrt = _function("√", math.sqrt)
sin = _function("sin", math.sin)
cos = _function("cos", math.cos)
asin = _function("arcsin", math.asin)
exp = _function("exp", math.exp)
lg = _function("lg", math.log10)
of_degrees = _function("of_degrees", math.radians)  # shown with a degree sign
in_degrees = _function("in_degrees", math.degrees)  # not shown


def greatest(*values: float) -> Term:
    """The largest of some values."""
    return _term(max(values), "max", values)


def least(*values: float) -> Term:
    """The smallest of some values."""
    return _term(min(values), "min", values)


RANKS = {"+": 1, "−": 1, "negative": 1, "·": 2, "/": 2, "^": 3}  # how tightly each sign binds


def rank(value: float) -> int:
    """How tightly a formula holds together; one that holds less tightly than the sign beside it needs brackets."""
    if isinstance(value, Term) and value.operation not in ("symbol", "number"):
        return RANKS.get(value.operation, 4)
    return 1 if value < 0 else 4


def as_text(value: float, show: Callable[[Term], str]) -> str:
    """A formula on one line, with each symbol put through `show`."""
    if not isinstance(value, Term):
        return f"{value:.12g}".replace("-", "−")
    operation = value.operation
    if not value.operands:
        return show(value) if operation == "symbol" else value.text
    parts = [as_text(operand, show) for operand in value.operands]
    if operation in RANKS and operation != "negative":
        own = RANKS[operation]
        leads_with_minus = own == 2 and getattr(value.operands[0], "operation", "") == "negative"
        is_loose = rank(value.operands[0]) < own + (operation == "^") and not leads_with_minus
        left = f"({parts[0]})" if is_loose else parts[0]
        right = f"({parts[1]})" if rank(value.operands[1]) <= own else parts[1]
        return f"{left} {operation} {right}" if own == 1 else f"{left}{operation}{right}"
    whole = {"negative": f"−{parts[0]}", "of_degrees": f"{parts[0]}°", "in_degrees": parts[0]}
    return whole.get(operation, f"{operation}({', '.join(parts)})")
