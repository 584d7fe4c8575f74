"""Reads sizes that are typed as one value, where only some have a unit: `4x0.5@4in`, or `60x1.5in`."""

from collections.abc import Iterable

from sprocketgen.reading.quantities import LONGEST_LENGTH, SHORTEST_LENGTH, Number, is_bare, length, split_unit
from sprocketgen.words import Message


class MixedSizes:
    """The reader of one value's sizes.

    A bare size takes the others' unit where it makes no sense in millimetres. Otherwise it is mm, with a warning.
    """

    def __init__(self, flag: str, typed: object, sizes: Iterable[Number]) -> None:
        self._flag = flag
        self._typed = typed
        self._unit = _last_unit(sizes)
        self.warnings: list[Message] = []

    def length(
        self,
        letter: str,
        size: Number,
        senseless_below: float,
        low: float = SHORTEST_LENGTH,
        high: float = LONGEST_LENGTH,
    ) -> float:
        """Returns one of the sizes in mm. `letter` names it in a refusal.

        A bare size makes no sense in mm if it is a fraction, or is less than `senseless_below` or `low`.
        """
        name = f"{self._flag}={letter}"
        if self._unit == "mm" or not isinstance(size, str) or not is_bare(size):
            return length(name, size, low, high)
        figure, _ = split_unit(size)
        if "/" in figure or length(name, size, 0.0, high) < max(low, senseless_below):
            return length(name, figure + self._unit, low, high)
        self.warnings.append(
            Message("bare_beside_unit", name=self._flag, value=str(self._typed), size=figure, unit=self._unit)
        )
        return length(name, size, low, high)


def _last_unit(sizes: Iterable[Number]) -> str:
    """Returns the symbol of the last unit that is written among the sizes, or "mm" if none is."""
    last_symbol = "mm"
    for size in sizes:
        if isinstance(size, str) and size != "auto":
            _, symbol = split_unit(size)
            if symbol:
                last_symbol = symbol
    return last_symbol
