"""The catalogue: every chain, found by any of its names."""

import os
from collections.abc import Iterable, Mapping
from functools import cache

from sprocketgen.catalog import data, names
from sprocketgen.catalog.chain import Chain, tooth_forms
from sprocketgen.catalog.chain_files import chains_in, check_proportions, read_user_file, users_chains
from sprocketgen.catalog.lookup import Catalog as Catalog
from sprocketgen.catalog.lookup import Named, spellings
from sprocketgen.errors import InputError
from sprocketgen.words import Message, as_flag

CatalogFiles = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]


@cache
def built_in() -> Catalog:
    """The chains that come with the package."""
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
        catalog = extended(catalog, read_user_file(path), os.fspath(path))
    return catalog


def extended(catalog: Catalog, text: str, file: str) -> Catalog:
    """With the chains in a user's file. One of theirs hides a chain of the same name that we have added since 0.1."""
    added = users_chains(text, file, {chain.name: chain for chain in catalog.chains})
    taken, hidden = {key: chain for chain in catalog.chains for key in spellings(chain)}, set()
    for chain in added:
        for key in spellings(chain):
            if key in taken and not taken[key].file and taken[key].name in data.read("tables/chains-added-since-0.1")["names"]:
                hidden.add(taken[key].name)
            elif key in taken or key == "CUSTOM":
                raise InputError(
                    "name_taken", file=file, chain=chain.name, other=taken[key].name if key in taken else "custom"
                )
            taken[key] = chain
    return Catalog([*(chain for chain in catalog.chains if chain.file or chain.name not in hidden), *added])


def custom(sizes: Mapping[str, float]) -> Chain:
    """A roller chain from its measured sizes."""
    form = tooth_forms()["iso606"]
    if missing := [as_flag(field) for field in form.required if field not in sizes]:
        raise InputError("custom_needs", options=missing)
    check_proportions(sizes)
    return Chain("custom", form, "", sizes)


def resolve(
    name: str, asked: int | None, catalog: "CatalogFiles | Catalog | None", sizes: Mapping[str, float] | None = None
) -> tuple[Chain, int, list[Message]]:
    """The chain and strand count that a name means, with the strands `asked` for; and any doubt about the name.

    `sizes` are those given for the chain "custom"; they are None for a command that has no such options.
    """
    key = names.spelling(str(name))
    if key.removeprefix("CUSTOM") in ("", "1", "2", "3") and key.startswith("CUSTOM"):
        if sizes is None:
            raise InputError("custom_not_here")
        chain, named, warnings = Named(custom(sizes), int(key[6:]) if key[6:] else None)
    elif sizes:
        raise InputError("only_for_custom", options=[as_flag(field) for field in sizes], chain=name)
    else:
        chain, named, warnings = _found(load(catalog), name, may_be_custom=sizes is not None)
    if named is not None and asked not in (None, named):
        raise InputError("strands_disagree", chain=name, named=named, asked=asked)
    count = asked or (1 if named is None else named)
    if chain.name == "custom" and count > 1 and chain.most_strands == 1:
        raise InputError("custom_needs", options=["--transverse-pitch"])
    if not 1 <= count <= chain.most_strands:
        raise InputError("too_many_strands", chain=chain.name, value=count, most=chain.most_strands)
    return chain, count, list(warnings)


def _found(catalog: Catalog, name: str, may_be_custom: bool) -> Named:
    try:
        return catalog.find(name)
    except InputError as error:
        if may_be_custom and error.message.key == "unknown_chain":
            error.message.values["remedy"] = Message("measure_your_chain")
        raise
