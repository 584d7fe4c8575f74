"""The wheel that a catalogue sells as "finished bore": one option that stands for several."""

from typing import Any

from sprocketgen.errors import InputError
from sprocketgen.options.body import BORE, CHAMFER, FILLET, FINISHED, HUB, KEYWAY, SET_SCREWS
from sprocketgen.options.record import Option, Values
from sprocketgen.parts.features import bore
from sprocketgen.reading.notations import BoreShape

_SMALLEST_KEYED = 6.0  # mm; DIN 6885 begins here
# The set screws for each shape. A spline, a bush or a bearing holds by itself.
_SCREWS = {BoreShape.ROUND: 2, BoreShape.D: 1, BoreShape.DOUBLE_D: 1, BoreShape.HEX: 1, BoreShape.SQUARE: 1}


def spelt_out(given: Values) -> Values:
    """Returns the options with those that --finished stands for filled in. Any that was given keeps its value."""
    if not given[FINISHED]:
        return given
    if given[BORE] is None:
        raise InputError("option_needs", option=FINISHED.flag, needed=BORE.flag)
    typed = bore.typed_bore(given[BORE])
    usual: dict[Option[Any], object] = {
        HUB: "auto",
        KEYWAY: is_keyed(typed),
        SET_SCREWS: _SCREWS.get(typed.shape, 0),
        CHAMFER: "auto",
        FILLET: "auto",
    }
    return given.changed({option: value for option, value in usual.items() if option not in given})


def is_keyed(typed: bore.TypedBore) -> bool:
    """Returns whether a finished bore of this shape and size has a keyway."""
    return typed.shape == BoreShape.ROUND and typed.sizes[0] >= _SMALLEST_KEYED
