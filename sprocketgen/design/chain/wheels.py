"""The sprockets of a drive."""

import math
from collections.abc import Callable
from functools import cache
from typing import Any

from sprocketgen import profiles
from sprocketgen.catalog.chain import Chain, ChainFamily
from sprocketgen.catalog.chains import Catalog
from sprocketgen.design.route import Station
from sprocketgen.errors import InputError
from sprocketgen.options.body import BODY
from sprocketgen.options.record import Values, options_of
from sprocketgen.parts.sprocket import Sprocket, sprocket
from sprocketgen.parts.wheel import Wheel
from sprocketgen.profiles import Profile, two_sided


def maker(chain: Chain, strands: int, teeth: int) -> Callable[..., Wheel] | None:
    """Returns a function that builds the wheel from the options of `make`, or None if there is no such wheel.

    The function works the teeth out only once, as long as it is given nothing but body options.
    """
    if two_sided.is_two_sided(chain) and not two_sided.can_be_made(chain, teeth):
        return None

    @cache
    def profile() -> Profile:
        return profiles.build(profiles.Request(chain, teeth, strands))

    def make(**options: Any) -> Wheel:
        if options.keys() <= options_of([BODY]).keys():
            return Sprocket(profile(), Values([BODY], options))
        return sprocket(chain.name, teeth, strands=strands, catalog=Catalog([chain]), **options)

    return make


def station_of(chain: Chain, teeth: int) -> Station:
    """Returns a wheel at the origin, turning counter-clockwise."""
    if chain.is_double_cut:
        raise InputError("effective_teeth_here", chain=chain.name)
    if chain.form.family == ChainFamily.PULLING:
        sizes = profiles.build(profiles.Request(chain, teeth)).dimensions
        radius = sizes["pitch_diameter"].value / 2
        tip = sizes["tip_diameter"].value / 2
        return Station(0, radius, sense=1, pitches=2 * teeth, tip=tip)  # a tooth spans two pitches
    radius = chain.pitch / 2 / math.sin(math.pi / teeth)
    return Station(0, radius, sense=1, pitches=teeth, tip=profiles.usual_tip(chain, teeth) / 2)
