"""One module a standard: from a chain and a tooth count to one tooth, the rim's section and the dimensions."""

from collections.abc import Collection
from importlib import import_module
from types import ModuleType
from typing import cast

from sprocketgen.catalog.chain import Chain, ToothForm, tooth_forms
from sprocketgen.errors import InputError
from sprocketgen.profiles.profile import Profile, Request
from sprocketgen.words import Message

_CURED_BY_MORE_TEETH = ("roller_cuts_tooth", "no_body_between_rows")  # the keys of errors
_MOST_TEETH_TRIED = 30  # in search of a count to suggest

__all__ = ["Profile", "Request", "build", "usual_tip"]


def build(request: Request, form: str | None = None) -> Profile:
    """Returns the profile on the chain's own tooth form, or on another of its family."""
    tooth_form = request.chain.form if form is None else tooth_forms()[form]
    _check_form_fits(request, tooth_form)
    module = _module_of(tooth_form)
    _check_options(module, request, tooth_form)
    if request.teeth < module.FEWEST_TEETH:
        least = _fewest_that_work(module, request, tooth_form) or module.FEWEST_TEETH
        raise InputError("needs_more_teeth", value=request.teeth, cause=Message("too_few_to_form"), least=least)
    try:
        return cast(Profile, module.build(request, tooth_form))
    except InputError as error:
        if error.message.key not in _CURED_BY_MORE_TEETH:
            raise
        least = _fewest_that_work(module, request, tooth_form)
        if least is None:
            raise
        cause = Message(f"{error.message.key}_cause")
        raise InputError("needs_more_teeth", value=request.teeth, cause=cause, least=least) from None


def usual_tip(chain: Chain, teeth: int) -> float:
    """Returns the tip diameter in mm for a roller or a silent chain, without building an outline."""
    from sprocketgen.profiles import roller

    module = _module_of(chain.form)
    request = Request(chain, teeth)
    if hasattr(module, "usual_tip"):
        return float(module.usual_tip(request))
    return roller.mean_tip(request)


def options_of_form(form: ToothForm) -> Collection[str]:
    """Returns the keys of the options that belong to a tooth form, such as "gap"."""
    return tuple(_module_of(form).OPTIONS)


def _module_of(form: ToothForm) -> ModuleType:
    return import_module(f"{__name__}.{form.key}")


def _check_form_fits(request: Request, form: ToothForm) -> None:
    chain = request.chain
    if form.family != chain.form.family:
        fitting = [key for key, other in tooth_forms().items() if other.family == chain.form.family]
        raise InputError("form_does_not_fit", form=form.key, chain=chain.name, choices=fitting)
    if chain.is_double_pitch and form != chain.form:
        raise InputError("form_does_not_fit", form=form.key, chain=chain.name, choices=[chain.form.key])
    if request.strands > form.most_strands:
        raise InputError("too_many_strands", chain=form.standard, value=request.strands, most=form.most_strands)


def _check_options(module: ModuleType, request: Request, form: ToothForm) -> None:
    """Refuses an option that belongs to another standard."""
    for option, value in {"gap": request.gap, "angles": request.angles}.items():
        if value is not None and option not in module.OPTIONS:
            raise InputError("option_not_for_form", option=f"--{option}", standard=form.standard)


def _fewest_that_work(module: ModuleType, request: Request, form: ToothForm) -> int | None:
    """Returns the next larger count that gives a wheel, or None if there is none among those that are tried."""
    for teeth in range(max(request.teeth + 1, module.FEWEST_TEETH), _MOST_TEETH_TRIED + 1):
        if _has_enough_teeth(module, request._replace(teeth=teeth), form):
            return teeth
    return None


def _has_enough_teeth(module: ModuleType, request: Request, form: ToothForm) -> bool:
    try:
        module.build(request._replace(tip_diameter=None), form)
    except InputError:
        return False
    # A high tip that was asked for may catch the roller, where the usual one does not.
    try:
        module.build(request, form)
    except InputError as error:
        return error.message.key not in _CURED_BY_MORE_TEETH
    return True
