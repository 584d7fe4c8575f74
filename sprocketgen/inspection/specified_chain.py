"""Reads the chain or the toothed belt that a check is to be made against."""

from typing import NamedTuple

from sprocketgen import profiles
from sprocketgen.catalog import chains, toothed_names
from sprocketgen.catalog.chain import Chain, ChainFamily
from sprocketgen.catalog.chains import Catalog
from sprocketgen.catalog.toothed_names import NamedBelt
from sprocketgen.errors import InputError
from sprocketgen.options import checking as options
from sprocketgen.options.chain import FORM, measured_sizes
from sprocketgen.options.record import Values
from sprocketgen.words import Message, as_flag

_CHECKABLE_FAMILIES = (ChainFamily.ROLLER, ChainFamily.PULLING)
_ANY_TEETH = 20


class SpecifiedChain(NamedTuple):
    """The chain that the wheels should fit."""

    chain: Chain
    strands: int | None = None  # if its name asks for more than one
    form: str | None = None  # the key of a tooth form, if one is asked for


def checkable_chains(catalog: Catalog) -> list[Chain]:
    """Returns the catalogue's chains whose wheels can be checked."""
    return [chain for chain in catalog.on_every_wheel if chain.form.family in _CHECKABLE_FAMILIES]


def possible_chains(catalog: Catalog, specified: SpecifiedChain | None) -> list[Chain]:
    """Returns every chain that a wheel may be for: the specified one, and the catalogue's that can be checked."""
    if specified is None:
        return checkable_chains(catalog)
    return [specified.chain, *checkable_chains(catalog)]


def read_specified_belt(given: Values, catalog: Catalog) -> NamedBelt | None:
    """Returns the toothed belt that is named in place of a chain, if one is."""
    name = given[options.CHAIN]
    if name is None or not catalog.is_a_toothed_belt(name):
        return None
    named = toothed_names.find(name, options.CHAIN.flag)
    stray = given.flags_among((*options.CUSTOM.options, FORM))
    if stray:
        raise InputError("only_for_chains", options=stray, belt=named.belt.title)
    return named


def read_specified_chain(given: Values, catalog: Catalog) -> tuple[SpecifiedChain | None, list[Message]]:
    """Returns the chain, or None if none is asked for, and any warnings about its name."""
    name = given[options.CHAIN]
    form = given[FORM]
    sizes = measured_sizes(given)
    if name is None:
        if sizes:
            raise InputError("sizes_need_custom", option=as_flag(next(iter(sizes))))
        if form:
            raise InputError("option_needs", option="--form", needed="--chain")
        return None, []
    try:
        chain, strands, warnings = chains.resolve(name, None, catalog, sizes)
    except InputError as error:
        if error.message.key != "name_has_teeth":
            raise
        # The catalogue's own remedy is a command that makes the sprocket.
        raise InputError("check_name_has_teeth", **error.message.values) from None
    if chain.form.family not in _CHECKABLE_FAMILIES:
        raise InputError("form_not_checked", standard=chain.form.standard)
    if form:
        _refuse_foreign_form(chain, form)
    return SpecifiedChain(chain, strands if strands > 1 else None, form), warnings


def _refuse_foreign_form(chain: Chain, form: str) -> None:
    try:
        profiles.build(profiles.Request(chain, _ANY_TEETH), form)
    except InputError as error:
        if error.message.key == "form_does_not_fit":
            raise
