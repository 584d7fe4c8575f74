"""What a chain and a tooth form are."""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from sprocketgen.catalog import data

DOUBLE_CUT = " double cut"


class ToothForm(NamedTuple):
    """A standard's tooth form, and the sizes that it needs of a chain."""

    key: str  # names both its data file and its module in sprocketgen.profiles
    standard: str
    family: str  # a chain can run on any form of its own family
    rank: int  # place in listings, the commonest first
    most_strands: int
    required: list[str]
    optional: list[str]
    strands_as_prefix: bool = False


@cache
def tooth_forms() -> dict[str, ToothForm]:
    """Every form that has a data file, by key."""
    tables = {name: data.read(name)["tooth_form"] for name in data.names_in()}
    forms = (ToothForm(name, **{k: v for k, v in t.items() if k in ToothForm._fields}) for name, t in tables.items())
    return {form.key: form for form in sorted(forms, key=lambda form: form.rank)}


class Chain(NamedTuple):
    """One chain of the catalogue. Its sizes are mm."""

    name: str
    form: ToothForm
    standard: str
    sizes: Mapping[str, float]  # the fields that its tooth form names
    aliases: tuple[str, ...] = ()
    breaking_load: tuple[float, ...] = ()  # kN, for one strand, two strands, ...
    mass: tuple[float, ...] = ()  # kg/m, likewise
    inferred: tuple[str, ...] = ()
    source: str = ""
    file: str = ""  # the name of the user's file that lists it
    base: str = ""  # the chain that this one is, under another name or on another tooth form

    @property
    def pitch(self) -> float:
        return self.sizes["pitch"]

    @property
    def most_strands(self) -> int:
        return self.form.most_strands if "transverse_pitch" in self.sizes else 1

    @property
    def is_double_pitch(self) -> bool:
        return "base_pitch" in self.sizes

    @property
    def is_double_cut(self) -> bool:
        """Whether its wheels have two gaps to a pitch."""
        return self.name.endswith(DOUBLE_CUT) and self.is_double_pitch

    @property
    def double_cut(self) -> "Chain | None":
        """The same chain on such wheels. A large roller leaves no tooth between their gaps."""
        has_room = self.is_double_pitch and self.sizes["roller"] < 0.75 * self.sizes["base_pitch"]
        return self._replace(name=self.name.removesuffix(DOUBLE_CUT) + DOUBLE_CUT, aliases=()) if has_room else None

    def designation(self, strands: int = 1) -> str:
        if self.form.strands_as_prefix and self.name[0].isalpha():
            return f"{strands}{self.name}" if strands > 1 else self.name
        return f"{self.name}-{strands}" if self.most_strands > 1 else self.name
