"""Reads sizes that are typed as one value, where only some have a unit: `4x0.5@4in`, or `60x1.5in`."""

from collections.abc import Iterable

from sprocketgen.reading.quantities import LONGEST_LENGTH, SHORTEST_LENGTH, Number, is_bare, length, split_unit
from sprocketgen.words import Message


class MixedSizes:
    """A bare size takes the others' unit where it makes no sense in millimetres. Else it is mm, with a warning."""

    def __init__(self, flag: str, typed: object, sizes: Iterable[Number]) -> None:
        self._flag, self._typed = flag, typed
        marked = [split_unit(size)[1] for size in sizes if isinstance(size, str) and size != "auto"]
        self._unit = next(filter(None, reversed(marked)), "mm")
        self.warnings: list[Message] = []

    def length(
        self,
        letter: str,
        size: Number,
        senseless_below: float,
        low: float = SHORTEST_LENGTH,
        high: float = LONGEST_LENGTH,
    ) -> float:
        """One of the sizes, in mm. `letter` names it in a refusal."""
        name = f"{self._flag}={letter}"
        if self._unit == "mm" or not isinstance(size, str) or not is_bare(size):
            return length(name, size, low, high)
        figure = split_unit(size)[0]
        if "/" in figure or length(name, size, 0.0, high) < max(low, senseless_below):
            return length(name, figure + self._unit, low, high)
        self.warnings.append(
            Message("bare_beside_unit", name=self._flag, value=str(self._typed), size=figure, unit=self._unit)
        )
        return length(name, size, low, high)
