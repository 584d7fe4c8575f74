"""Figures for people to read, and to type again."""

import math

_FINEST_DENOMINATOR = 64
_FLOAT_NOISE = 1e-7  # in units of the last decimal; without it, 0.29 would be rounded down to 0.28


def as_fraction(inches: float, between: str = " ") -> str:
    """Returns inches as a fraction, such as 3/16 or 1 1/4.

    A value for a command line needs a dash `between` the whole inches and the fraction.
    """
    from fractions import Fraction

    whole, fraction = divmod(Fraction(inches).limit_denominator(_FINEST_DENOMINATOR), 1)
    return between.join(str(part) for part in (whole, fraction) if part)


def round_down(value: float, decimals: int = 2) -> float:
    """Rounds down the largest value that works, so that the figure as printed works too."""
    return math.floor(value * 10.0**decimals + _FLOAT_NOISE) / 10.0**decimals


def round_up(value: float, decimals: int = 2) -> float:
    """Rounds up the smallest value that works, so that the figure as printed works too."""
    return -round_down(-value, decimals)
