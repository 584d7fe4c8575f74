"""Finds a chain by any of its names, and says what was probably meant when there is none."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.catalog import names, toothed_names, trade_names
from sprocketgen.catalog.chain import Chain
from sprocketgen.errors import InputError
from sprocketgen.words import Message

_FEWEST_TEETH = 7  # a smaller number after a chain's name is its strands
_SAME_ROLLER = 0.05  # mm; rollers that differ by no more than this count as one size
_MOST_SUGGESTIONS = 4


class Named(NamedTuple):
    """A chain, its strand count if the name gives one, and any doubt about what was meant."""

    chain: Chain
    strands: int | None = None
    warnings: tuple[Message, ...] = ()

    @property
    def strands_or_one(self) -> int:
        return self.strands or 1


def spellings(chain: Chain) -> set[str]:
    """Returns the chain's name and aliases, each brought to its one spelling."""
    return {names.spelling(name) for name in (chain.name, *chain.aliases)}


class Catalog:
    """A set of chains that can be searched by name.

    In its private methods, `name` is the text as typed, for messages, and `spelling` is what is looked up.
    """

    def __init__(self, chains: Iterable[Chain]) -> None:
        self.chains = tuple(chains)
        self._by_spelling: dict[str, list[Chain]] = {}
        for chain in self.chains:
            for spelling in spellings(chain):
                self._by_spelling.setdefault(spelling, []).append(chain)

    def is_a_toothed_belt(self, name: str) -> bool:
        """Returns whether a name that was given for a chain is a toothed belt's. A chain of that name comes first."""
        if not toothed_names.is_meant(name, has_only_teeth=reading.squeezed(str(name)) == "l"):
            return False
        try:
            self.find(name)
        except InputError:
            return True
        return False

    def find(self, typed: str) -> Named:
        """Returns the chain that a name means. An unknown name is refused with the nearest ones."""
        name = reading.line_of_text("chain", typed)
        spelling = names.spelling(name)
        if spelling not in self._by_spelling:
            match = re.fullmatch(r"(?i)(.+?)[ -]*double[ -]?cut", name)
            if match:
                return Named(double_cut(self.find(match[1]).chain, "no_double_cut_in_name"))

        named = self._first_reading(name, spelling)
        if named and named.strands_or_one >= _FEWEST_TEETH:
            self._refuse_part_number(name)
            return named
        with_hub_style = self._with_hub_style(name, named)
        if with_hub_style:
            return with_hub_style
        if named:
            return named
        if toothed_names.is_toothed(name):
            raise InputError("belt_is_no_chain", value=name)
        self._refuse_part_number(name)
        raise InputError(
            "unknown_chain", value=name, nearest=self._nearest(spelling), remedy=Message("list_your_chain")
        )

    @property
    def on_every_wheel(self) -> list[Chain]:
        """The chains, followed by the double-cut version of each that has one."""
        double_cuts = [chain.double_cut for chain in self.chains if not chain.base]
        return [*self.chains, *filter(None, double_cuts)]

    def named(self, typed: str) -> Chain | None:
        """Returns the chain that a name means, or None where `find` would refuse the name."""
        try:
            return self.find(typed).chain
        except InputError:
            return None

    def matching(self, pattern: str) -> list[Chain]:
        """Returns the chains whose name, standard or tooth form holds the pattern, which may have `*` and `?`.

        The chain that the pattern names is among them. A pattern that matches nothing is refused as an unknown name.
        """
        named = self.named(pattern)
        if named:
            return [chain for chain in self.chains if _matches(chain, pattern) or chain is named]
        spelling = names.spelling(pattern)
        chains = [chain for chain in self.chains if _matches(chain, pattern) or spelling in spellings(chain)]
        if chains:
            return chains
        return [self.find(pattern).chain]  # this raises the refusal, with the nearest names

    def _first_reading(self, name: str, spelling: str) -> Named | None:
        """Reads a name as the catalogue lists it; else as the trade writes it; else with its strands in words."""
        named = self._listed(name, spelling)
        if named is None:
            named = self._as_traded(name)
        if named is None:
            named = self._with_strands_in_words(name)
        return named

    def _listed(self, name: str, spelling: str) -> Named | None:
        """Finds a chain by a name that the catalogue lists, with or without a count of strands."""
        if spelling in self._by_spelling:
            return Named(_only(name, self._by_spelling[spelling]))
        for base, strands, is_in_front in names.readings_with_strands(spelling):
            if is_in_front:
                chains = self._with_strands_in_front(base, strands)
            else:
                chains = self._with_strands_behind(name, base, strands)
            if chains:
                with_enough_strands = [chain for chain in chains if chain.most_strands >= strands]
                return Named(_only(name, with_enough_strands or chains), strands)
        chains = self._by_load(spelling, 1)
        return Named(_only(name, chains)) if chains else None

    def _with_strands_in_front(self, spelling: str, strands: int) -> list[Chain]:
        chains = self._by_spelling.get(spelling) or self._by_load(spelling, strands)
        return [chain for chain in chains if chain.form.strands_as_prefix]

    def _with_strands_behind(self, name: str, spelling: str, strands: int) -> list[Chain]:
        chains = self._by_spelling.get(spelling, [])
        if chains and chains[0].has_strands_in_front:
            raise InputError("strands_go_in_front", value=name, chain=chains[-1].name, strands=strands)
        return chains

    def _by_load(self, spelling: str, strands: int) -> list[Chain]:
        """Finds ПР chains by the breaking load in their name, which catalogues give in several units and roundings."""
        match = re.fullmatch(r"(PR[\d.]+)-([\d.]+)(-[12])?", spelling)
        if match is None:
            return []
        size, load, variant = match.groups("")
        chains = []
        for chain in self._by_spelling.get(size, []):
            if not 1 <= strands <= len(chain.breaking_load):
                continue
            has_load = trade_names.same_load(load, chain.breaking_load[strands - 1])
            if has_load and any(listed.endswith(variant) for listed in spellings(chain)):
                chains.append(chain)
        return chains

    def _as_traded(self, name: str) -> Named | None:
        """Finds a chain by a dealer's or a maker's name for it, or else by its pitch and width."""
        for spelling, is_heavy in trade_names.plainer_spellings(name):
            named = self._listed(name, spelling)
            if named is None:
                continue
            if is_heavy and 1 < named.strands_or_one < _FEWEST_TEETH:
                raise InputError("heavy_strands_unknown", value=name)
            return named
        return self._by_size(name)

    def _by_size(self, name: str) -> Named | None:
        """Takes the first chain of the pitch and width in a name, and warns if others of that size differ in roller."""
        chains = trade_names.by_size(name, self.chains)
        if not chains:
            return None
        chain = chains[0]
        roller = chain.sizes["roller"]
        others = [other.name for other in chains if abs(other.sizes["roller"] - roller) > _SAME_ROLLER]
        if not others:
            return Named(chain)
        doubt = Message("named_by_size", value=name, chain=chain.name, roller=roller, others=others)
        return Named(chain, warnings=(doubt,))

    def _with_strands_in_words(self, name: str) -> Named | None:
        parts = trade_names.with_strands_in_words(name)
        if parts is None:
            return None
        rest, strands = parts
        named = self.find(rest)
        if named.strands not in (None, strands):
            raise InputError("strands_named_twice", value=name)
        return named._replace(strands=strands)

    def _with_hub_style(self, name: str, listed: Named | None) -> Named | None:
        """Settles a name whose letter may be a hub style, and returns None for any other.

        `40B` is both an ISO chain of 63.5 mm pitch and, to an American maker, a hubbed wheel for ANSI 40. `listed` is
        what the name means if the letter is no hub style.
        """
        style = trade_names.with_hub_style(name)
        if style is None:
            return None
        ansi = self._ansi_chain(style.number)
        if ansi is None or names.says_iso(name):
            return None
        if listed and not _is_iso_chain(listed.chain, style.number + style.letter):
            return None
        if names.says_ansi(name):
            doubt = Message("letter_is_hub_style", value=name, letter=style.letter, chain=ansi.name)
            return Named(ansi, style.strands, (doubt,))
        if listed is None:
            raise _hub_style_refusal(name, style, ansi)
        return listed._replace(warnings=(_iso_not_ansi(name, style, listed.chain, ansi),))

    def _ansi_chain(self, number: str) -> Chain | None:
        for chain in self._by_spelling.get(number, []):
            if chain.name == f"ANSI-{number}":
                return chain
        return None

    def _refuse_part_number(self, name: str) -> None:
        """Refuses a name that is a sprocket's part number, with the chain and the teeth that it stands for."""
        for spelling, teeth in trade_names.readings_with_teeth(name):
            try:
                named = self._listed(name, spelling) or self._as_traded(spelling)
            except InputError:
                continue
            if named is None or teeth < _FEWEST_TEETH:
                continue
            chain, strands = named.chain, named.strands_or_one
            if strands <= chain.most_strands:
                meant = chain.designation(strands) if strands > 1 else chain.name
                raise InputError("name_has_teeth", value=name, chain=meant, pitch=chain.pitch, teeth=teeth)

    def _nearest(self, spelling: str) -> list[str]:
        """Returns the nearest names, with their pitches: names that look alike are often of very different chains."""
        from difflib import get_close_matches

        close = get_close_matches(spelling, self._by_spelling, n=8, cutoff=0.0)
        if spelling[-1:].isalpha():
            # The last letter may be wrong, so the same size in each series comes first.
            same_size = [other for other in self._by_spelling if _differ_at_most_at_the_end(other, spelling)]
            close = [*same_size, *close]
        chains = [chain for other in close for chain in self._by_spelling[other]]
        suggestions = dict.fromkeys(f"{chain.name} ({chain.pitch:g} mm)" for chain in chains)
        return list(suggestions)[:_MOST_SUGGESTIONS]


def double_cut(chain: Chain, refusal: str = "no_double_cut") -> Chain:
    """Returns the chain on wheels with two gaps to a pitch. If it cannot run on them, `refusal` is the error's key."""
    if chain.double_cut is None:
        raise InputError(refusal, chain=chain.name)
    return chain.double_cut


def _only(name: str, chains: list[Chain]) -> Chain:
    """Returns the one chain that a name fits, and refuses a name that fits several."""
    if len(chains) > 1:
        raise InputError("ambiguous_chain", value=name, choices=[chain.name for chain in chains])
    return chains[0]


def _matches(chain: Chain, pattern: str) -> bool:
    from fnmatch import fnmatchcase

    pattern = _compact(pattern)
    texts = [_compact(text) for text in (chain.name, *chain.aliases, chain.standard, chain.form.key)]
    if "*" in pattern or "?" in pattern:
        return any(fnmatchcase(text, pattern) for text in texts)
    return any(pattern in text for text in texts)


def _compact(text: str) -> str:
    return text.upper().replace(" ", "").replace("-", "")


def _differ_at_most_at_the_end(first: str, second: str) -> bool:
    return len(first) == len(second) and first[:-1] == second[:-1]


def _is_iso_chain(chain: Chain, name: str) -> bool:
    """Returns whether this is ISO 606's chain of that name, and not a chain of the user's own."""
    return chain.name == name and chain.standard == "ISO 606"


def _hub_style_refusal(name: str, style: trade_names.HubStyleName, ansi: Chain) -> InputError:
    heavy = "H" if "H" in trade_names.without_fillers(name) else ""
    number = style.number + heavy + _strands_suffix(style.strands)
    return InputError("hub_style_in_name", value=name, letter=style.letter, number=number, pitch=ansi.pitch)


def _iso_not_ansi(name: str, style: trade_names.HubStyleName, iso: Chain, ansi: Chain) -> Message:
    """Returns the warning that a name was taken as the ISO chain, which says how to ask for the ANSI one."""
    suffix = _strands_suffix(style.strands)
    return Message(
        "iso_not_ansi",
        value=name,
        chain=iso.name + suffix,
        pitch=iso.pitch,
        number=style.number + suffix,
        other=ansi.pitch,
    )


def _strands_suffix(strands: int | None) -> str:
    return f"-{strands}" if strands and strands > 1 else ""
