"""Finds a chain by any of its names, and says what was probably meant when there is none."""

import contextlib
import re
from collections.abc import Iterable
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.catalog import names, trade_names
from sprocketgen.catalog.chain import Chain
from sprocketgen.errors import InputError
from sprocketgen.words import Message

_FEWEST_TEETH = 6  # a smaller number after a chain's name is its strands


class Named(NamedTuple):
    """A chain, its strand count if the name gives one, and any doubt about what was meant."""

    chain: Chain
    strands: int | None = None
    warnings: tuple[Message, ...] = ()


def spellings(chain: Chain) -> set[str]:
    """The chain's name and aliases, each brought to its one spelling."""
    return {names.spelling(name) for name in (chain.name, *chain.aliases)}


class Catalog:
    """A set of chains that can be searched by name."""

    def __init__(self, chains: Iterable[Chain]) -> None:
        self.chains = tuple(chains)
        self._by_spelling: dict[str, list[Chain]] = {}
        for chain in self.chains:
            for key in spellings(chain):
                self._by_spelling.setdefault(key, []).append(chain)

    def find(self, typed: str) -> Named:
        """The chain that a name means. An unknown name is refused with the nearest ones."""
        name = reading.line_of_text("chain", typed)
        if names.spelling(name) not in self._by_spelling and (
            cut := re.fullmatch(r"(?i)(.+?)[ -]*double[ -]?cut", name)
        ):
            return Named(double_cut(self.find(cut[1]).chain, "no_double_cut_in_name"))
        found = self._listed(name, names.spelling(name)) or self._as_traded(name) or self._with_strands_in_words(name)
        if found and (found.strands or 1) >= _FEWEST_TEETH:
            self._refuse_part_number(name)
        elif styled := self._with_hub_style(name, found):
            return styled
        if found is None:
            self._refuse_part_number(name)
            raise InputError(
                "unknown_chain",
                value=name,
                nearest=self._nearest(names.spelling(name)),
                remedy=Message("list_your_chain"),
            )
        return found

    @property
    def on_every_wheel(self) -> list[Chain]:
        """The chains, and then those that also run on double-cut wheels, as they do there."""
        return [*self.chains, *filter(None, (chain.double_cut for chain in self.chains if not chain.base))]

    def named(self, typed: str) -> Chain | None:
        """The chain, if that is one's name."""
        try:
            return self.find(typed).chain
        except InputError:
            return None

    def matching(self, pattern: str) -> list[Chain]:
        """Chains whose name, standard or tooth form holds the pattern, which may have `*` and `?`."""
        from fnmatch import fnmatchcase

        def squeezed(text: str) -> str:
            return text.upper().replace(" ", "").replace("-", "")

        def matches(chain: Chain) -> bool:
            texts = [squeezed(t) for t in (chain.name, *chain.aliases, chain.standard, chain.form.key)]
            if "*" in pattern or "?" in pattern:
                return any(fnmatchcase(text, squeezed(pattern)) for text in texts)
            return any(squeezed(pattern) in text for text in texts)

        if named := self.named(pattern):
            return [chain for chain in self.chains if matches(chain) or chain is named]
        return [chain for chain in self.chains if matches(chain) or names.spelling(pattern) in spellings(chain)] or [
            self.find(pattern).chain
        ]

    def _listed(self, name: str, key: str) -> Named | None:
        if key in self._by_spelling:
            return Named(_only(name, self._by_spelling[key]))
        for base, strands, in_front in names.readings_with_strands(key):
            chains = self._by_spelling.get(base) or (self._by_load(base, strands) if in_front else [])
            if in_front:
                chains = [chain for chain in chains if chain.form.strands_as_prefix]
            elif chains and chains[0].form.strands_as_prefix and chains[0].name[0].isalpha():
                raise InputError("strands_go_in_front", value=name, chain=chains[-1].name, strands=strands)
            if chains:
                return Named(_only(name, [each for each in chains if each.most_strands >= strands] or chains), strands)
        return Named(_only(name, chains)) if (chains := self._by_load(key, 1)) else None

    def _by_load(self, key: str, strands: int) -> list[Chain]:
        """A ПР chain is named by its breaking load, which catalogues give in several units and roundings."""
        parts = re.fullmatch(r"(PR[\d.]+)-([\d.]+)(-[12])?", key)
        if not parts:
            return []
        return [
            chain
            for chain in self._by_spelling.get(parts[1], [])
            if 1 <= strands <= len(chain.breaking_load)
            and trade_names.same_load(parts[2], chain.breaking_load[strands - 1])
            and any(spelling.endswith(parts[3] or "") for spelling in spellings(chain))
        ]

    def _as_traded(self, name: str) -> Named | None:
        for key, is_heavy in trade_names.plainer_spellings(name):
            if found := self._listed(name, key):
                if is_heavy and 1 < (found.strands or 1) < _FEWEST_TEETH:
                    raise InputError("heavy_strands_unknown", value=name)
                return found
        if sized := trade_names.by_size(name, self.chains):
            chain = sized[0]
            others = [each.name for each in sized if abs(each.sizes["roller"] - chain.sizes["roller"]) > 0.05]
            doubt = Message("named_by_size", value=name, chain=chain.name, roller=chain.sizes["roller"], others=others)
            return Named(chain, None, (doubt,) if others else ())
        return None

    def _with_strands_in_words(self, name: str) -> Named | None:
        rest, strands = trade_names.with_strands_in_words(name) or ("", 1)
        if not rest:
            return None
        found = self.find(rest)
        if found.strands not in (None, strands):
            raise InputError("strands_named_twice", value=name)
        return found._replace(strands=strands)

    def _with_hub_style(self, name: str, listed: Named | None) -> Named | None:
        """`40B` is both an ISO chain of 63.5 mm pitch and, to an American maker, a hubbed wheel for ANSI 40."""
        number, strands, letter = trade_names.with_hub_style(name) or ("", None, "")
        ansi = next((chain for chain in self._by_spelling.get(number, []) if chain.name == f"ANSI-{number}"), None)
        if ansi is None or (listed and listed.chain.name != f"{number}{letter}") or names.says_iso(name):
            return None
        if listed and listed.chain.standard != "ISO 606":
            return None  # a chain of the user's own
        if names.says_ansi(name):
            return Named(ansi, strands, (Message("letter_is_hub_style", value=name, letter=letter, chain=ansi.name),))
        rows = f"-{strands}" if strands and strands > 1 else ""
        if listed is None:
            heavy = "H" if "H" in trade_names.without_fillers(name) else ""
            raise InputError(
                "hub_style_in_name", value=name, letter=letter, number=number + heavy + rows, pitch=ansi.pitch
            )
        doubt = Message(
            "iso_not_ansi",
            value=name,
            chain=listed.chain.name + rows,
            pitch=listed.chain.pitch,
            number=number + rows,
            other=ansi.pitch,
        )
        return listed._replace(warnings=(doubt,))

    def _refuse_part_number(self, name: str) -> None:
        for key, teeth in trade_names.readings_with_teeth(name):
            with contextlib.suppress(InputError):
                found = self._listed(name, key) or self._as_traded(key)
                if found and teeth >= _FEWEST_TEETH and (found.strands or 1) <= found.chain.most_strands:
                    break
        else:
            return
        assert found is not None
        meant = found.chain.designation(found.strands or 1) if (found.strands or 1) > 1 else found.chain.name
        raise InputError("name_has_teeth", value=name, chain=meant, pitch=found.chain.pitch, teeth=teeth)

    def _nearest(self, key: str) -> list[str]:
        """With their pitches, since names that look alike are often of very different chains."""
        from difflib import get_close_matches

        alike = [spelling for spelling in self._by_spelling if len(spelling) == len(key) and spelling[:-1] == key[:-1]]
        close = get_close_matches(key, self._by_spelling, 8, 0.0)
        close = [*alike, *close] if key[-1:].isalpha() else close  # a wrong letter: the same size, in each series
        chains = (chain for spelling in close for chain in self._by_spelling[spelling])
        return list(dict.fromkeys(f"{chain.name} ({chain.pitch:g} mm)" for chain in chains))[:4]


def double_cut(chain: Chain, refusal: str = "no_double_cut") -> Chain:
    """On wheels with two gaps to a pitch, if it can run on them."""
    if chain.double_cut is None:
        raise InputError(refusal, chain=chain.name)
    return chain.double_cut


def _only(typed: str, chains: list[Chain]) -> Chain:
    if len(chains) > 1:
        raise InputError("ambiguous_chain", value=typed, choices=[chain.name for chain in chains])
    return chains[0]
