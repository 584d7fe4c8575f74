"""The records of a chain and of a tooth form."""

from collections.abc import Mapping
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from sprocketgen.catalog import data

DOUBLE_CUT = " double cut"  # ends the name of a chain that runs on double-cut wheels
_LARGEST_DOUBLE_CUT_ROLLER = 0.75  # of the base pitch; a larger roller leaves no tooth between the gaps


class ChainFamily(StrEnum):
    """The kinds of chain. A chain can run on any tooth form of its own family."""

    ROLLER = "roller"  # bush chains too
    SILENT = "silent"
    PULLING = "pulling"  # of conveyors


class ToothForm(NamedTuple):
    """A standard's tooth form, and the sizes that it needs of a chain."""

    key: str  # names both its data file and its module in sprocketgen.profiles
    standard: str
    family: ChainFamily
    rank: int  # place in listings, the commonest first
    most_strands: int
    required: list[str]  # the keys of the sizes that a chain must have
    optional: list[str]  # the keys of those that it may have
    strands_as_prefix: bool = False  # whether the count of strands stands in front of a name, as in 2PR-12.7


@cache
def tooth_forms() -> dict[str, ToothForm]:
    """Returns every tooth form that has a data file, by key and in order of rank."""
    forms = [_tooth_form(key) for key in data.names_in()]
    forms.sort(key=lambda form: form.rank)
    return {form.key: form for form in forms}


def _tooth_form(key: str) -> ToothForm:
    """Reads a form's record. Its table may hold more, which only its module in sprocketgen.profiles reads."""
    table = data.read(key)["tooth_form"]
    fields = {field: value for field, value in table.items() if field in ToothForm._fields}
    fields["family"] = ChainFamily(fields["family"])
    return ToothForm(key, **fields)


class Chain(NamedTuple):
    """One chain of the catalogue. Its sizes are mm."""

    name: str
    form: ToothForm
    standard: str
    sizes: Mapping[str, float]  # the fields that its tooth form names
    aliases: tuple[str, ...] = ()
    breaking_load: tuple[float, ...] = ()  # kN, for one strand, two strands, ...
    mass: tuple[float, ...] = ()  # kg/m, likewise
    inferred: tuple[str, ...] = ()  # the keys of the figures that are inferred
    source: str = ""
    file: str = ""  # the name of the user's file that lists it
    base: str = ""  # the chain that this one is, under another name or on another tooth form

    @property
    def pitch(self) -> float:
        return self.sizes["pitch"]

    @property
    def most_strands(self) -> int:
        """The most strands that a wheel can be made for. That is one if the transverse pitch is not known."""
        return self.form.most_strands if "transverse_pitch" in self.sizes else 1

    @property
    def has_strands_in_front(self) -> bool:
        """Whether the count of strands is written in front of its name."""
        return self.form.strands_as_prefix and self.name[0].isalpha()

    @property
    def is_double_pitch(self) -> bool:
        return "base_pitch" in self.sizes

    @property
    def is_double_cut(self) -> bool:
        """Whether its wheels have two gaps to a pitch."""
        return self.name.endswith(DOUBLE_CUT) and self.is_double_pitch

    @property
    def double_cut(self) -> "Chain | None":
        """The same chain on double-cut wheels, or None if it cannot run on them."""
        if not self.is_double_pitch:
            return None
        if self.sizes["roller"] >= _LARGEST_DOUBLE_CUT_ROLLER * self.sizes["base_pitch"]:
            return None
        return self._replace(name=self.name.removesuffix(DOUBLE_CUT) + DOUBLE_CUT, aliases=())

    def designation(self, strands: int = 1) -> str:
        """Returns the chain's name with its count of strands, as its standard writes it, such as `08B-2`."""
        if self.has_strands_in_front:
            return f"{strands}{self.name}" if strands > 1 else self.name
        return f"{self.name}-{strands}" if self.most_strands > 1 else self.name
