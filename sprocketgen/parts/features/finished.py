"""The wheel that a catalogue sells as "finished bore": one option that stands for several."""

from typing import Any

from sprocketgen.errors import InputError
from sprocketgen.options.body import BORE, CHAMFER, FILLET, FINISHED, HUB, KEYWAY, SET_SCREWS
from sprocketgen.options.record import Option, Values
from sprocketgen.parts.features import bore

_SMALLEST_KEYED = 6.0
_SCREWS = {"round": 2, "d": 1, "hex": 1, "square": 1}  # a spline or a bush holds by itself


def spelt_out(given: Values) -> Values:
    """A hub, a keyway, set screws, chamfers and fillets, but for those that the options settle otherwise."""
    if not given[FINISHED]:
        return given
    if given[BORE] is None:
        raise InputError("option_needs", option=FINISHED.flag, needed=BORE.flag)
    typed = bore.typed_bore(given[BORE])
    usual: dict[Option[Any], object] = {
        HUB: "auto",
        KEYWAY: typed.shape == "round" and typed.sizes[0] >= _SMALLEST_KEYED,
        SET_SCREWS: _SCREWS.get(typed.shape, 0),
        CHAMFER: "auto",
        FILLET: "auto",
    }
    return given.changed({option: value for option, value in usual.items() if option not in given})
