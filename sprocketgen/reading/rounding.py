"""Figures for people to read, and to type again."""

import math


def as_fraction(inches: float, between: str = " ") -> str:
    """Such as 3/16 or 1 1/4. A value for a command line needs a dash `between` the whole inches and the fraction."""
    from fractions import Fraction

    whole, part = divmod(Fraction(inches).limit_denominator(64), 1)
    return between.join(str(each) for each in (whole, part) if each)


def round_down(value: float, decimals: int = 2) -> float:
    """For a "largest that works": the figure as printed must itself work."""
    return math.floor(value * 10.0**decimals + 1e-7) / 10.0**decimals


def round_up(value: float, decimals: int = 2) -> float:
    """For a "smallest that works"."""
    return -round_down(-value, decimals)
