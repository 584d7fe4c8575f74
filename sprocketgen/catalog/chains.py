"""The catalogue: every chain, found by any of its names."""

import os
from collections.abc import Iterable, Mapping
from functools import cache
from typing import NamedTuple

from sprocketgen.catalog import data, names
from sprocketgen.catalog.chain import Chain, ToothForm, tooth_forms
from sprocketgen.catalog.chain_files import chains_in, check_proportions, read_user_file, users_chains
from sprocketgen.catalog.lookup import Catalog as Catalog
from sprocketgen.catalog.lookup import Named, spellings
from sprocketgen.errors import InputError
from sprocketgen.words import Message, as_flag

CatalogFiles = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]

# The spellings of the chain "custom", each with the strands that it names.
_CUSTOM_STRANDS = {"CUSTOM": None, "CUSTOM1": 1, "CUSTOM2": 2, "CUSTOM3": 3}


class ChosenChain(NamedTuple):
    """A chain, its checked count of strands, and any doubt about the name that it was chosen by."""

    chain: Chain
    strands: int
    warnings: list[Message]


@cache
def built_in() -> Catalog:
    """Returns the catalogue of the chains that come with the package."""
    chains: dict[str, Chain] = {}
    for key in tooth_forms():
        chains |= {chain.name: chain for chain in chains_in(data.read(key), key, chains)}
    return Catalog(chains.values())


def load(files: CatalogFiles | Catalog | None = None) -> Catalog:
    """Returns the catalogue of the built-in chains and those of users' files, whose names must all differ."""
    if isinstance(files, Catalog):
        return files
    if isinstance(files, str | os.PathLike):
        files = [files]
    catalog = built_in()
    for path in files or ():
        catalog = extended(catalog, read_user_file(path), os.fspath(path))
    return catalog


def extended(catalog: Catalog, text: str, file: str) -> Catalog:
    """Returns the catalogue with the chains in the text of a user's file added.

    A name that is taken is refused, unless its chain was added since 0.1: then the user's chain hides that one.
    """
    added = users_chains(text, file, {chain.name: chain for chain in catalog.chains})
    hidden = _names_hidden_by(added, catalog, file)
    kept = [chain for chain in catalog.chains if chain.file or chain.name not in hidden]
    return Catalog([*kept, *added])


def _names_hidden_by(added: Iterable[Chain], catalog: Catalog, file: str) -> set[str]:
    """Returns the names of the built-in chains that give way to a user's. Any other clash of names is refused."""
    owners = {spelling: chain for chain in catalog.chains for spelling in spellings(chain)}
    hidden = set()
    for chain in added:
        for spelling in spellings(chain):
            if spelling in owners:
                owner = owners[spelling]
                if not _gives_way(owner):
                    raise InputError("name_taken", file=file, chain=chain.name, other=owner.name)
                hidden.add(owner.name)
            elif spelling == "CUSTOM":
                raise InputError("name_taken", file=file, chain=chain.name, other="custom")
            owners[spelling] = chain
    return hidden


def _gives_way(chain: Chain) -> bool:
    return not chain.file and chain.name in data.read("tables/chains-added-since-0.1")["names"]


def is_custom(name: str) -> bool:
    """Returns whether a name asks for the chain "custom", whose sizes the user gives."""
    return names.spelling(name) in _CUSTOM_STRANDS


def custom_form() -> ToothForm:
    """Returns the tooth form of the chain "custom"."""
    return tooth_forms()["iso606"]


def custom(sizes: Mapping[str, float]) -> Chain:
    """Returns a roller chain with these measured sizes, in mm."""
    form = custom_form()
    missing = [as_flag(field) for field in form.required if field not in sizes]
    if missing:
        raise InputError("custom_needs", options=missing)
    check_proportions(sizes)
    return Chain("custom", form, "", sizes)


def resolve(
    name: str, strands: int | None, catalog: CatalogFiles | Catalog | None, sizes: Mapping[str, float] | None = None
) -> ChosenChain:
    """Returns the chain that a name means. Its count of strands may come from the name, from `strands`, or from both.

    `sizes` are those given for the chain "custom"; they are None for a command that has no such options.
    """
    named = _look_up(name, catalog, sizes)
    count = _strand_count(name, named.strands, strands)
    _check_strands(named.chain, count)
    return ChosenChain(named.chain, count, list(named.warnings))


def _look_up(name: str, catalog: CatalogFiles | Catalog | None, sizes: Mapping[str, float] | None) -> Named:
    spelling = names.spelling(str(name))
    if spelling in _CUSTOM_STRANDS:
        if sizes is None:
            raise InputError("custom_not_here")
        return Named(custom(sizes), _CUSTOM_STRANDS[spelling])
    if sizes:
        raise InputError("only_for_custom", options=[as_flag(field) for field in sizes], chain=name)
    known = load(catalog)
    try:
        return known.find(name)
    except InputError as error:
        may_be_custom = sizes is not None
        if may_be_custom and error.message.key == "unknown_chain":
            error.message.values["remedy"] = Message("measure_your_chain")
        raise


def _strand_count(name: str, in_name: int | None, asked: int | None) -> int:
    if in_name is None:
        return asked or 1
    if asked not in (None, in_name):
        raise InputError("strands_disagree", chain=name, named=in_name, asked=asked)
    return in_name


def _check_strands(chain: Chain, strands: int) -> None:
    if chain.name == "custom" and strands > 1 and chain.most_strands == 1:
        raise InputError("custom_needs", options=["--transverse-pitch"])
    if not 1 <= strands <= chain.most_strands:
        raise InputError("too_many_strands", chain=chain.name, value=strands, most=chain.most_strands)
