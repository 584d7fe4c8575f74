"""Wheels for double-pitch chains, on the ANSI gap. The pitch diameter is geometry; the rest is inferred."""

import math
from collections.abc import Callable

from sprocketgen.catalog.chain import Chain, ToothForm
from sprocketgen.errors import InputError
from sprocketgen.figures.dimension import Dimension
from sprocketgen.profiles.profile import Profile, Request
from sprocketgen.words import Message

# Builds an ANSI wheel. Its last two arguments are the diameters of the tip and of the largest hub.
AnsiBuilder = Callable[[Request, ToothForm, float, float], Profile]

_FEWEST_DOUBLE_CUT = 15  # with fewer, a roller that swings about the next one strikes the tip between them


def usual_tip(request: Request) -> float:
    """Returns the tip diameter in mm, p·(0.6 + cot(180°/z)). For a double-cut wheel, p is the base chain's pitch."""
    pitch = request.chain.pitch / _gaps_to_a_pitch(request.chain)
    return pitch * (0.6 + 1 / math.tan(math.pi / request.teeth))


def build(request: Request, form: ToothForm, build_ansi: AnsiBuilder) -> Profile:
    """Returns the profile: an ANSI wheel for a chain whose pitch is the gaps' spacing, with this chain's own sizes."""
    chain = request.chain
    if chain.is_double_cut and request.teeth < _FEWEST_DOUBLE_CUT:
        raise InputError("double_cut_too_few", value=request.teeth, least=_FEWEST_DOUBLE_CUT)
    effective_teeth = request.teeth / _gaps_to_a_pitch(chain)
    across_links = chain.pitch / math.tan(math.pi / effective_teeth)  # the flats of the chain's own polygon
    plate_depth = chain.sizes.get("plate_depth", chain.sizes["base_pitch"])
    largest_hub = across_links - max(plate_depth, chain.sizes["base_pitch"]) - 0.76
    stand_in = chain._replace(sizes={**chain.sizes, "pitch": _gap_spacing(request)})
    profile = build_ansi(request._replace(chain=stand_in), form, usual_tip(request), largest_hub)

    dimensions = dict(profile.dimensions)
    dimensions["pitch"] = dimensions["pitch"]._replace(value=chain.pitch)
    if chain.is_double_cut:
        dimensions["effective_teeth"] = Dimension("effective_teeth", "z", effective_teeth, unit="")
    assert profile.gauge is not None
    inside_plates = across_links - plate_depth
    return profile._replace(
        request=request,
        dimensions=dimensions,
        gauge=profile.gauge._replace(plates_inside=inside_plates, straight_plates=inside_plates),
        notes=(*profile.notes, Message("double_pitch_inferred")),
        conventions=(Message("double_pitch_inferred"), *profile.conventions),
    )


def _gaps_to_a_pitch(chain: Chain) -> int:
    return 2 if chain.is_double_cut else 1


def _gap_spacing(request: Request) -> float:
    """Returns the chord in mm from gap to gap. On a double-cut wheel it is a little over the base chain's pitch."""
    if request.chain.is_double_cut:
        return request.chain.pitch / 2 / math.cos(math.pi / request.teeth)
    return request.chain.pitch
