"""Chooses a toothed belt drive, and says what to change when none passes."""

from collections.abc import Iterator
from typing import Any

from sprocketgen.catalog import toothed_names
from sprocketgen.design import mounting
from sprocketgen.design.advice import MORE_ROOM, Change
from sprocketgen.design.choice import choose
from sprocketgen.design.drive import Design
from sprocketgen.design.duty import doubts_about
from sprocketgen.design.toothed.candidates import candidates
from sprocketgen.design.toothed.request import TOOTHED_PINS, read
from sprocketgen.options import belt_drive as options
from sprocketgen.options.choices import BeltType
from sprocketgen.options.duty import DRIVEN_SPEED, RATIO
from sprocketgen.options.record import Option, Values

_LENGTHS = (options.BELT_TEETH, options.LENGTH)
_SIZES = (options.SECTION, *TOOTHED_PINS, options.LENGTH, options.RATED_POWER)


def designed(given: Values) -> Design:
    """Returns the design for some options, without the advice on which of them to change."""
    request = read(given)
    fittings = mounting.fittings_of(given)
    design = choose(candidates(request, fittings), fittings, request.is_pinned)
    if design.drive:
        design.drive.sheet.warnings += [*doubts_about(given, request.duty), *request.warnings]
    return design


def changes(given: Values) -> Iterator[Change]:
    """Yields the changes of options that may make a failing drive pass, the least first."""
    request = read(given)
    toothed: dict[Option[Any], object] = {options.TYPE: BeltType.TOOTHED}
    ratio: dict[Option[Any], object] = {}
    if RATIO not in given and DRIVEN_SPEED not in given:  # the pinned teeth give it, and they may be left out
        ratio = {RATIO: f"{request.duty.ratio:.4g}"}
    # A name such as 450-5M-15 pins the length and the width too.
    bare: dict[Option[Any], object] = {options.SECTION: request.belt.name} if request.belt else {}
    if not request.belt or not toothed_names.is_toothed(request.belt.name):  # a bare L would be a ribbed belt
        bare |= toothed

    if request.width and not request.rated_power:
        same_length = {options.BELT_TEETH: request.belt_teeth} if request.belt_teeth else {}
        yield Change("try_other_width", bare | same_length, [options.BELT_WIDTH])
    if request.belt_teeth:
        same_width = {options.BELT_WIDTH: request.width} if request.width else {}
        yield Change("try_other_length", bare | same_width, _LENGTHS)
    yield MORE_ROOM
    if request.z1 or request.z2:
        yield Change("try_other_pulleys", bare | ratio, [*TOOTHED_PINS, options.LENGTH, options.RATED_POWER])
    if request.is_pinned:
        yield Change("try_unpinned", toothed | ratio, _SIZES)
    yield Change("try_narrow", {options.TYPE: BeltType.NARROW} | ratio, (*_SIZES, options.SERVICE_FACTOR))
