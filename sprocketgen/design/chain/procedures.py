"""Works one chain, with one strand count, through the whole method."""

import math
from functools import partial
from typing import TYPE_CHECKING, Any

from sprocketgen.catalog.chain import Chain
from sprocketgen.catalog.chains import Catalog
from sprocketgen.design.chain import forces, geometry, materials, tables, textbook
from sprocketgen.design.chain.geometry import Teeth, TeethRule
from sprocketgen.design.chain.request import ChainRequest
from sprocketgen.design.drive import Drive, WheelSpec
from sprocketgen.design.duty import Given
from sprocketgen.design.tables import SLACK, half_up, interpolated
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.words import Message

if TYPE_CHECKING:
    from sprocketgen.parts.wheel import Wheel

_SUMMARY = ("pitch", "strands", "z1", "z2", "links", "centre_distance", "chain_speed", "design_power", "shaft_load")
_LOAD_CHECKS = ("rated_power", "speed_limit", "hinge_pressure", "impacts", "safety_factor")


def roller_drive(request: ChainRequest, chain: Chain, strands: int) -> Drive:
    """A roller or bush chain."""
    sheet, given = _begun(request)
    links = geometry.chain_step(sheet, chain, strands)
    teeth = geometry.teeth_step(sheet, request, given, links, _roller_teeth(request))
    span = geometry.distance_step(sheet, request, links.pitch, teeth)
    service = textbook.service_step(sheet, request, links, span)
    textbook.roller_power_step(sheet, request, given, links, teeth, service)
    textbook.speed_step(sheet, links, teeth)
    pull = forces.forces_step(sheet, request, given, links, teeth, span)
    sheet.chapter = "chapter_wear"
    area = textbook.hinge_area_step(sheet, links)
    textbook.pressure_step(sheet, links, teeth, service, pull, area)
    textbook.impacts_step(sheet, links, teeth, span)
    safety = forces.safety_step(sheet, request, links, teeth, span, pull)
    sheet.check("safety_factor", safety, "≥", tables.least_safety(chain, teeth.n1))
    chosen = materials.materials_step(sheet, request, links, teeth, materials.Loading(pull, service, area))
    rank = (strands, chain.pitch, chain.sizes["inner_width"])
    return _drive(request, sheet, _wheels(chain, strands, teeth, chosen), rank, group=strands)


def silent_drive(request: ChainRequest, chain: Chain, strands: int) -> Drive:
    """A silent chain. Its hinge area is not at hand, so neither its pressure nor its wheels' stress is checked."""
    sheet, given = _begun(request)
    links = geometry.chain_step(sheet, chain, strands)
    teeth = geometry.teeth_step(sheet, request, given, links, _silent_teeth(request))
    span = geometry.distance_step(sheet, request, links.pitch, teeth)
    service = textbook.service_step(sheet, request, links, span)
    textbook.silent_power_step(sheet, request, given, links, teeth, service)
    textbook.speed_step(sheet, links, teeth)
    pull = forces.forces_step(sheet, request, given, links, teeth, span)
    sheet.chapter = "chapter_wear"
    textbook.impacts_step(sheet, links, teeth, span)
    safety = forces.safety_step(sheet, request, links, teeth, span, pull, "silent_safety")
    sheet.check("safety_factor", safety, "≥", tables.least_safety(chain, teeth.n1))
    wheels = _wheels(chain, strands, teeth, (None, None))
    if not all(field in chain.sizes for field in chain.form.optional):
        sheet.warnings.append(Message("wheels_missing", chain=chain.name))
        wheels = (wheels[0]._replace(make=None), wheels[1]._replace(make=None))
    return _drive(request, sheet, wheels, (strands, chain.pitch, chain.sizes["width"]), group=chain.pitch)


PROCEDURES = {"roller": roller_drive, "silent": silent_drive}  # by a chain's family


def _roller_teeth(request: ChainRequest) -> TeethRule:
    """z1 = 29 − 2u, up to an odd number; at least 19 from 2 m/s, and 15 below, or 13 if the user insists."""
    first = max(15, math.ceil(29 - 2 * request.duty.wheel_ratio - SLACK) | 1)
    return TeethRule(first, 2, lambda speed: 19 if speed >= 2 else 13 if request.z1 else 15, 120, "z1_roller_rule")


def _silent_teeth(request: ChainRequest) -> TeethRule:
    first = half_up(interpolated(tables.factors()["silent_teeth"], request.duty.wheel_ratio))
    return TeethRule(first, 1, lambda _: 17, 140, "z1_silent_rule")


def _begun(request: ChainRequest) -> tuple[Worksheet, Given]:
    sheet = Worksheet()
    given = request.duty.record(sheet)
    sheet.step("incline", "θ", request.incline, "°")
    return sheet, given


def _wheels(
    chain: Chain, strands: int, teeth: Teeth, chosen: tuple[str | None, str | None]
) -> tuple[WheelSpec, WheelSpec]:
    return (
        WheelSpec(float(teeth.d1), partial(_sprocket, chain, strands, int(teeth.z1)), chosen[0]),
        WheelSpec(float(teeth.d2), partial(_sprocket, chain, strands, int(teeth.z2)), chosen[1]),
    )


def _sprocket(chain: Chain, strands: int, teeth: int, **body: Any) -> "Wheel":
    from sprocketgen.parts.sprocket import sprocket

    return sprocket(chain.name, teeth, strands=strands, catalog=Catalog([chain]), **body)


def _drive(
    request: ChainRequest, sheet: Worksheet, wheels: tuple[WheelSpec, WheelSpec], rank: tuple[float, ...], group: float
) -> Drive:
    name = "{chain}, z {z1}/{z2}".format(**sheet.results)
    return Drive("chain", name, sheet, wheels, request.incline, _SUMMARY, _LOAD_CHECKS, rank, group)
