"""Reads the chain that a check is to be made against."""

from sprocketgen import profiles
from sprocketgen.catalog import chains
from sprocketgen.catalog.chain import Chain
from sprocketgen.catalog.chains import Catalog
from sprocketgen.errors import InputError
from sprocketgen.inspection.inspector import FAMILIES, SpecifiedChain
from sprocketgen.options import checking as options
from sprocketgen.options.chain import FORM, measured_sizes
from sprocketgen.options.record import Values
from sprocketgen.words import Message, as_flag

_ANY_TEETH = 20


def read_specified_chain(typed: Values, catalog: Catalog) -> tuple[SpecifiedChain | None, list[Message]]:
    """Returns the chain, or None if none is asked for, and any doubt about its name."""
    name, form, sizes = typed[options.CHAIN], typed[FORM], measured_sizes(typed)
    if name is None:
        if sizes:
            raise InputError("sizes_need_custom", option=as_flag(next(iter(sizes))))
        if form:
            raise InputError("option_needs", option="--form", needed="--chain")
        return None, []
    try:
        chain, strands, doubts = chains.resolve(name, None, catalog, sizes)
    except InputError as error:
        if error.message.key != "name_has_teeth":
            raise
        # The catalogue's own remedy is a command that makes the sprocket.
        raise InputError("check_name_has_teeth", **error.message.values) from None
    if chain.form.family not in FAMILIES:
        raise InputError("form_not_checked", standard=chain.form.standard)
    if form:
        _refuse_foreign_form(chain, form)
    return SpecifiedChain(chain, strands if strands > 1 else None, form), doubts


def _refuse_foreign_form(chain: Chain, form: str) -> None:
    try:
        profiles.build(profiles.Request(chain, _ANY_TEETH), form)
    except InputError as error:
        if error.message.key == "form_does_not_fit":
            raise
