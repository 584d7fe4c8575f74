"""The sprockets of a drive."""

import math
from collections.abc import Callable
from functools import cache
from typing import Any

from sprocketgen import profiles
from sprocketgen.catalog.chain import Chain
from sprocketgen.catalog.chains import Catalog
from sprocketgen.design.route import Station
from sprocketgen.errors import InputError
from sprocketgen.options.body import BODY
from sprocketgen.options.record import Values, options_of
from sprocketgen.parts.sprocket import Sprocket, sprocket
from sprocketgen.parts.wheel import Wheel
from sprocketgen.profiles import two_sided


def maker(chain: Chain, strands: int, teeth: int) -> Callable[..., Wheel] | None:
    """Makes the wheel from the options of `make`; None if there is no such wheel. Its teeth are worked out once."""
    if two_sided.is_two_sided(chain) and not two_sided.can_be_made(chain, teeth):
        return None
    profile = cache(lambda: profiles.build(profiles.Request(chain, teeth, strands)))

    def make(**options: Any) -> Wheel:
        if options.keys() <= options_of([BODY]).keys():
            return Sprocket(profile(), Values([BODY], options))
        return sprocket(chain.name, teeth, strands=strands, catalog=Catalog([chain]), **options)

    return make


def station_of(chain: Chain, teeth: int) -> Station:
    """A wheel at the origin. A pulling chain's tooth spans two pitches."""
    if chain.is_double_cut:
        raise InputError("effective_teeth_here", chain=chain.name)
    if chain.form.family == "pulling":
        sizes = profiles.build(profiles.Request(chain, teeth)).dimensions
        return Station(0, sizes["pitch_diameter"].value / 2, 1, 2 * teeth, sizes["tip_diameter"].value / 2)
    return Station(0, chain.pitch / 2 / math.sin(math.pi / teeth), 1, teeth, profiles.usual_tip(chain, teeth) / 2)
