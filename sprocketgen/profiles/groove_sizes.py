"""The sizes of a pulley's rim, while a standard's limits are put on them."""

from collections.abc import Iterable

from sprocketgen.figures.dimension import Dimension, Grade, Qualifier
from sprocketgen.profiles.profile import by_key


class GrooveSizes:
    """Dimensions by key. A dimension that is changed keeps its place in the order."""

    def __init__(self, dimensions: Iterable[Dimension]) -> None:
        self._by_key = by_key(dimensions)

    @property
    def dimensions(self) -> list[Dimension]:
        return list(self._by_key.values())

    def replace(self, dimension: Dimension) -> None:
        """Puts a dimension in place of the one with the same key."""
        self._by_key[dimension.key] = dimension

    def limit(self, key: str, upper: float, lower: float, grade: Grade = "") -> None:
        """Gives a size its upper and its lower deviation."""
        self.replace(self._by_key[key]._replace(upper=float(upper), lower=float(lower), grade=grade))

    def limit_evenly(self, key: str, deviation: float, grade: Grade = "") -> None:
        """Gives a size a ± deviation."""
        self.limit(key, deviation, -deviation, grade)

    def qualify(self, qualifier: Qualifier, *keys: str) -> None:
        """Marks sizes as references or as least values. Sizes that this rim does not have are passed over."""
        for key in keys:
            if key in self._by_key:
                self.replace(self._by_key[key]._replace(qualifier=qualifier))
