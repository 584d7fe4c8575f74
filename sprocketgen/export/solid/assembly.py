"""A drive put together: every wheel turned into mesh, and the chain link by link, or the belts."""

import cmath
from collections.abc import Iterator, Sequence
from itertools import pairwise

from OCP.BRepOffsetAPI import BRepOffsetAPI_MakePipe
from OCP.gp import gp_Ax3, gp_Dir, gp_Trsf

from sprocketgen.catalog.belts import Section, SectionFamily
from sprocketgen.catalog.chain import Chain, ChainFamily
from sprocketgen.catalog.toothed_belts import ToothedBelt
from sprocketgen.design.belt.outline import cross_section
from sprocketgen.design.drive import Drive
from sprocketgen.design.pins import threaded
from sprocketgen.design.route import Plan
from sprocketgen.design.toothed.outline import belt_outline
from sprocketgen.export.solid.chain_links import Links
from sprocketgen.export.solid.edges import level_direction, level_face, level_wire, moved, point, ring_prism
from sprocketgen.export.solid.step import Member
from sprocketgen.geometry import unit
from sprocketgen.geometry.kernel import Shape, parts_of
from sprocketgen.parts.wheel import Wheel


def members(drive: Drive, names: Sequence[str], shapes: Sequence[Shape]) -> list[Member]:
    """Returns the wheels in their places, and then the belts or the chain's links. Only a roller chain has links."""
    plan = drive.plan()
    stations = plan.route.stations
    wheels = [Member(name, shape, station.centre) for name, shape, station in zip(names, shapes, stations, strict=True)]
    if isinstance(plan.runs_on, Section):
        return [*wheels, *_belts(plan, plan.runs_on)]
    if isinstance(plan.runs_on, ToothedBelt):
        return _with_toothed_belt(drive, wheels, plan, plan.runs_on)
    if plan.runs_on.form.family != ChainFamily.ROLLER:
        return wheels
    chain = threaded(plan, plan.runs_on.pitch)
    chain_z = _first_row_middle(drive.built[0])
    sprockets = [
        _in_mesh(member, wheel, seated, chain_z)
        for member, wheel, seated in zip(wheels, drive.built, chain.seated, strict=True)
    ]
    return [*sprockets, *_links(plan.runs_on, plan.abreast, chain.pins, chain_z)]


def _first_row_middle(wheel: Wheel) -> float:
    """Returns the z of the middle of a wheel's first row of teeth."""
    return wheel.toothing.start + wheel.toothing.rim.row_width / 2 if wheel.toothing else 0.0


def _in_mesh(member: Member, wheel: Wheel, toward_pin: complex, chain_z: float) -> Member:
    """Returns a wheel turned so that a gap faces a seated pin or tooth, and moved so that its first row is in line."""
    # A wheel has a gap on +Y, unless its keyway is under a tooth.
    turn = cmath.phase(toward_pin / 1j / wheel.tooth_turn)
    return member._replace(turn=turn, z=chain_z - _first_row_middle(wheel))


def _links(chain: Chain, strands: int, pins: Sequence[complex], z: float) -> Iterator[Member]:
    """Yields inner and outer links in turn. An odd count ends with an offset link."""
    links = Links(chain, strands)
    inner, outer = links.inner(), links.outer()
    for index, (pin, following) in enumerate(pairwise([*pins, pins[0]])):
        turn = cmath.phase(following - pin)
        if index % 2 == 1:
            yield Member("outer-link", outer, pin, turn, z)
        elif index == len(pins) - 1:
            yield Member("offset-link", links.offset(), pin, turn, z)
        else:
            for strand_z in links.strand_middles:
                yield Member("inner-link", inner, pin, turn, z + strand_z)


def _with_toothed_belt(drive: Drive, wheels: Sequence[Member], plan: Plan, belt: ToothedBelt) -> list[Member]:
    """Returns the pulleys turned into mesh, and then the belt, which runs in the middle of both faces."""
    outline = belt_outline(plan, belt)
    middle = _first_row_middle(drive.built[0])
    pulleys = [
        _in_mesh(member, wheel, seated, middle)
        for member, wheel, seated in zip(wheels, drive.built, outline.seated, strict=True)
    ]
    width = float(drive.sheet.results["belt_width"])
    return [*pulleys, Member("belt", ring_prism(outline.back, outline.toothed, middle - width / 2, width), 0j)]


def _belts(plan: Plan, section: Section) -> list[Member]:
    """Returns one ribbed belt, or a V-belt for each groove."""
    belt = _belt_solid(plan, section)
    if section.family == SectionFamily.RIBBED:
        return [Member("belt", belt, 0j)]
    return [Member("belt", belt, 0j, z=section.edge + groove * section.pitch) for groove in range(plan.abreast)]


def _belt_solid(plan: Plan, section: Section) -> Shape:
    """Returns the belt's cross-section swept along its route."""
    path = plan.route.contour.segments
    stations = plan.route.stations
    outline = cross_section(section, plan.abreast, [2 * station.radius for station in stations])
    # The outline is drawn across the belt along X, and outward along Y.
    outward = unit(path[0].start - stations[0].centre)
    path_start = gp_Ax3(point(path[0].start, 0.0), level_direction(1j * outward), gp_Dir(0, 0, 1))
    onto_path = gp_Trsf()
    onto_path.SetDisplacement(gp_Ax3(), path_start)
    face = moved(level_face(outline.segments, 0.0), onto_path)
    return next(parts_of(BRepOffsetAPI_MakePipe(level_wire(path, 0.0), face).Shape(), "SOLID"))
