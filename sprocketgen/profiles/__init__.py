"""One module a standard: from a chain and a tooth count to one tooth, the rim's section and the dimensions."""

import contextlib
from importlib import import_module
from types import ModuleType
from typing import cast

from sprocketgen.catalog.chain import Chain, ToothForm, tooth_forms
from sprocketgen.errors import InputError
from sprocketgen.profiles.profile import Profile, Request
from sprocketgen.words import Message

_CURED_BY_MORE_TEETH = ("roller_cuts_tooth", "no_body_between_rows")

__all__ = ["Profile", "Request", "build", "largest_tip"]


def build(request: Request, form: str | None = None) -> Profile:
    """The profile on the chain's own tooth form, or on another of its family."""
    chain = request.chain
    chosen = chain.form if form is None else tooth_forms()[form]
    if chosen.family != chain.form.family:
        fitting = [key for key, other in tooth_forms().items() if other.family == chain.form.family]
        raise InputError("form_does_not_fit", form=chosen.key, chain=chain.name, choices=fitting)
    if chain.is_double_pitch and chosen != chain.form:
        raise InputError("form_does_not_fit", form=chosen.key, chain=chain.name, choices=[chain.form.key])
    if request.strands > chosen.most_strands:
        raise InputError("too_many_strands", chain=chosen.standard, value=request.strands, most=chosen.most_strands)
    module = import_module(f"{__name__}.{chosen.key}")
    for option in ("gap", "angles"):
        if getattr(request, option) is not None and option not in module.OPTIONS:
            raise InputError("option_not_for_form", option=f"--{option}", standard=chosen.standard)
    if request.teeth < module.FEWEST_TEETH:
        least = _fewest_that_work(module, request, chosen) or module.FEWEST_TEETH
        raise InputError("needs_more_teeth", value=request.teeth, cause=Message("too_few_to_form"), least=least)
    try:
        return cast(Profile, module.build(request, chosen))
    except InputError as error:
        if error.message.key in _CURED_BY_MORE_TEETH and (least := _fewest_that_work(module, request, chosen)):
            cause = Message(f"{error.message.key}_cause")
            raise InputError("needs_more_teeth", value=request.teeth, cause=cause, least=least) from None
        raise


def usual_tip(chain: Chain, teeth: int) -> float:
    """The tip diameter, without building an outline."""
    from sprocketgen.profiles import roller

    module, request = import_module(f"{__name__}.{chain.form.key}"), Request(chain, teeth)
    return float(module.usual_tip(request)) if hasattr(module, "usual_tip") else sum(roller.tip_limits(request)) / 2


def _fewest_that_work(module: ModuleType, request: Request, form: ToothForm) -> int | None:
    for teeth in range(max(request.teeth + 1, module.FEWEST_TEETH), 31):
        with contextlib.suppress(InputError):
            module.build(request._replace(teeth=teeth, tip_diameter=None), form)
            if not _tip_needs_more_teeth(module, request._replace(teeth=teeth), form):
                return teeth
    return None


def _tip_needs_more_teeth(module: ModuleType, request: Request, form: ToothForm) -> bool:
    """A high tip that was asked for may catch the roller, where the usual one does not."""
    try:
        module.build(request, form)
    except InputError as error:
        return error.message.key in _CURED_BY_MORE_TEETH
    return False
