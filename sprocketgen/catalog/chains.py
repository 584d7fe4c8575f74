"""The catalogue: every chain, found by any of its names."""

import os
from collections.abc import Iterable
from functools import cache

from sprocketgen import reading
from sprocketgen.catalog import data, names
from sprocketgen.catalog.chain import LARGEST_PITCH, SMALLEST_PITCH, Chain, tooth_forms
from sprocketgen.catalog.chain_files import chains_in, check_proportions, read_user_file
from sprocketgen.errors import InputError

CatalogFiles = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]


class Catalog:
    def __init__(self, chains: Iterable[Chain]) -> None:
        self.chains = tuple(chains)
        self._by_spelling: dict[str, list[Chain]] = {}
        for chain in self.chains:
            for key in _spellings(chain):
                self._by_spelling.setdefault(key, []).append(chain)

    def find(self, name: str) -> tuple[Chain, int | None]:
        """The chain, and the strand count if the name gives one."""
        key = names.spelling(reading.line_of_text("chain", name))
        if key in self._by_spelling:
            return _only(name, self._by_spelling[key]), None
        for base, strands, in_front in names.readings_with_strands(key):
            chains = self._by_spelling.get(base) or (self._by_load(base, strands) if in_front else [])
            if in_front:
                chains = [chain for chain in chains if chain.form.strands_as_prefix]
            elif chains and chains[0].form.strands_as_prefix and chains[0].name[0].isalpha():
                raise InputError("strands_go_in_front", value=name, chain=chains[-1].name, strands=strands)
            if chains:
                return _only(name, [chain for chain in chains if chain.most_strands >= strands] or chains), strands
        raise InputError("unknown_chain", value=name, nearest=self._nearest(key))

    def matching(self, pattern: str) -> list[Chain]:
        """Chains whose name, standard or tooth form holds the pattern, which may have `*` and `?`."""
        from fnmatch import fnmatchcase

        def squeezed(text: str) -> str:
            return text.upper().replace(" ", "").replace("-", "")

        def matches(chain: Chain) -> bool:
            texts = [squeezed(t) for t in (chain.name, *chain.aliases, chain.standard, chain.form.key)]
            if "*" in pattern or "?" in pattern:
                return any(fnmatchcase(text, squeezed(pattern)) for text in texts)
            return any(squeezed(pattern) in text for text in texts) or names.spelling(pattern) in _spellings(chain)

        return [chain for chain in self.chains if matches(chain)] or [self.find(pattern)[0]]

    def _by_load(self, key: str, strands: int) -> list[Chain]:
        """Catalogues name a multi-strand ПР chain by its own breaking load, in kN, daN or N."""
        base, _, load = key.rpartition("-")
        if not load.replace(".", "", 1).isdecimal():
            return []
        return [
            chain
            for chain in self._by_spelling.get(base, [])
            if 1 < strands <= len(chain.breaking_load)
            and any(abs(float(load) / per_kn / chain.breaking_load[strands - 1] - 1) < 0.06 for per_kn in (1, 100, 1e3))
        ]

    def _nearest(self, key: str) -> list[str]:
        from difflib import get_close_matches

        close = get_close_matches(key, self._by_spelling, 8, 0.0)
        return list(dict.fromkeys(chain.name for spelling in close for chain in self._by_spelling[spelling]))[:4]


@cache
def built_in() -> Catalog:
    chains: dict[str, Chain] = {}
    for key in tooth_forms():
        chains |= {chain.name: chain for chain in chains_in(data.read(key), key, chains)}
    return Catalog(chains.values())


def load(files: "CatalogFiles | Catalog | None" = None) -> Catalog:
    """The built-in chains and those of users' files, whose names must all differ."""
    if isinstance(files, Catalog):
        return files
    catalog = built_in()
    for path in [files] if isinstance(files, str | os.PathLike) else files or ():
        taken = {key: chain for chain in catalog.chains for key in _spellings(chain)}
        added = read_user_file(path, {chain.name: chain for chain in catalog.chains})
        for chain in added:
            for key in _spellings(chain):
                if key in taken or key == "CUSTOM":
                    other = taken[key].name if key in taken else "custom"
                    raise InputError("name_taken", file=path, chain=chain.name, other=other)
                taken[key] = chain
        catalog = Catalog([*catalog.chains, *added])
    return catalog


def custom(**given: reading.Number | None) -> Chain:
    """A roller chain from its measured sizes."""
    form = tooth_forms()["iso606"]
    missing = [reading.option_name(field) for field in form.required if given.get(field) is None]
    if missing:
        raise InputError("custom_needs", options=missing)
    sizes = {
        field: reading.length(reading.option_name(field), value, SMALLEST_PITCH if field == "pitch" else 0.5,
                              LARGEST_PITCH)
        for field, value in given.items()
        if value is not None
    }  # fmt: skip
    check_proportions(sizes)
    return Chain("custom", form, "", sizes)


def resolve(
    name: str, strands: reading.Number | None, catalog: "CatalogFiles | Catalog | None", **sizes: reading.Number | None
) -> tuple[Chain, int]:
    """The chain and strand count that a name and its options mean."""
    key = names.spelling(str(name))
    if key.removeprefix("CUSTOM") in ("", "1", "2", "3") and key.startswith("CUSTOM"):
        chain, named = custom(**sizes), int(key[6:]) if key[6:] else None
    elif given := [reading.option_name(field) for field, value in sizes.items() if value is not None]:
        raise InputError("only_for_custom", options=given, chain=name)
    else:
        chain, named = load(catalog).find(name)
    asked = reading.optional_count("--strands", strands, 1, 9)
    if named is not None and asked not in (None, named):
        raise InputError("strands_disagree", chain=name, named=named, asked=asked)
    count = asked or (1 if named is None else named)
    if chain.name == "custom" and count > 1 and chain.most_strands == 1:
        raise InputError("custom_needs", options=["--transverse-pitch"])
    if not 1 <= count <= chain.most_strands:
        raise InputError("too_many_strands", chain=chain.name, value=count, most=chain.most_strands)
    return chain, count


def _spellings(chain: Chain) -> set[str]:
    return {names.spelling(name) for name in (chain.name, *chain.aliases)}


def _only(typed: str, chains: list[Chain]) -> Chain:
    if len(chains) > 1:
        raise InputError("ambiguous_chain", value=typed, choices=[chain.name for chain in chains])
    return chains[0]
