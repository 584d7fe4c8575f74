"""Wheels for double-pitch chains, on the ANSI gap. The pitch diameter is geometry; the rest is inferred."""

import math
from collections.abc import Callable

from sprocketgen.catalog.chain import ToothForm
from sprocketgen.errors import InputError
from sprocketgen.figures.dimension import Dimension
from sprocketgen.profiles.profile import Profile, Request
from sprocketgen.words import Message

_FEWEST_DOUBLE_CUT = 15  # with fewer, a roller that swings about the next one strikes the tip between them


def usual_tip(request: Request) -> float:
    """p·(0.6 + cot(180°/z)); double cut, that of the base chain's wheel with as many teeth."""
    pitch = request.chain.pitch / (1 + request.chain.is_double_cut)
    return pitch * (0.6 + 1 / math.tan(math.pi / request.teeth))


def build(request: Request, form: ToothForm, as_ansi: Callable[[Request, ToothForm, float, float], Profile]) -> Profile:
    """`as_ansi` takes the tip diameter and the largest hub.

    Double cut, the gaps are those of a chain whose pitch is their spacing, which is a little over the base chain's.
    """
    chain, teeth = request.chain, request.teeth
    if chain.is_double_cut and teeth < _FEWEST_DOUBLE_CUT:
        raise InputError("double_cut_too_few", value=teeth, least=_FEWEST_DOUBLE_CUT)
    effective = teeth / (1 + chain.is_double_cut)
    inside_links = chain.pitch / math.tan(math.pi / effective)
    spacing = chain.pitch / 2 / math.cos(math.pi / teeth) if chain.is_double_cut else chain.pitch
    spaced = request._replace(chain=chain._replace(sizes={**chain.sizes, "pitch": spacing}))
    depth = chain.sizes.get("plate_depth", chain.sizes["base_pitch"])
    profile = as_ansi(spaced, form, usual_tip(request), inside_links - max(depth, chain.sizes["base_pitch"]) - 0.76)
    sizes = profile.dimensions | {"pitch": profile.dimensions["pitch"]._replace(value=chain.pitch)}
    if chain.is_double_cut:
        sizes["effective_teeth"] = Dimension("effective_teeth", "z", effective, unit="")
    assert profile.gauge is not None
    return profile._replace(
        request=request,
        dimensions=sizes,
        gauge=profile.gauge._replace(plates_inside=inside_links - depth, straight_plates=inside_links - depth),
        conventions=(Message("double_pitch_inferred"), *profile.conventions),
    )
