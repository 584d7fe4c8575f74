"""Double-single wheels: two rows of teeth, each for a single chain of its own."""

from sprocketgen.catalog import links, stock
from sprocketgen.catalog.chain import ChainFamily
from sprocketgen.errors import InputError
from sprocketgen.figures.dimension import Grade
from sprocketgen.profiles import Profile, Request
from sprocketgen.reading import round_up
from sprocketgen.words import Message

# Ours, for a chain that no catalogue lists. The stock wheels lie between 1.32 and 1.49.
_ROWS_APART = 1.4  # of one chain's width over its pins


def with_second_row(request: Request, has_bush: bool) -> Request:
    """Returns the request with a second row, as far from the first as on a stock wheel."""
    chain = request.chain
    if chain.form.family != ChainFamily.ROLLER:
        raise InputError("double_single_of_roller_chains", chain=chain.name)
    if request.strands > 1:
        raise InputError("double_single_of_single_chains", chain=chain.designation(1))
    stocked = stock.double_single_pitch(chain, has_bush)
    return request._replace(second_chain_at=stocked or round_up(_ROWS_APART * links.width_over_pins(chain), 1))


def described(profile: Profile, has_bush: bool) -> Profile:
    """Returns the profile with the name, the grade and the note that its second row needs."""
    grade: Grade = "" if stock.double_single_pitch(profile.request.chain, has_bush) else "ours"
    rows_apart = profile.dimensions["transverse_pitch"]._replace(symbol="", grade=grade)
    return profile._replace(
        dimensions=profile.dimensions | {"transverse_pitch": rows_apart},
        own_labels={**profile.own_labels, "transverse_pitch": "between_single_rows"},
        notes=(Message("double_single_note"), *profile.notes),
    )
