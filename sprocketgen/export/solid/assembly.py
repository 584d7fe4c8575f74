"""A drive put together: every wheel turned into mesh, and the chain link by link, or the belts."""

import cmath
from collections.abc import Iterator, Sequence

from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeWire, BRepBuilderAPI_Transform
from OCP.BRepOffsetAPI import BRepOffsetAPI_MakePipe
from OCP.gp import gp_Ax3, gp_Dir, gp_Trsf

from sprocketgen.catalog.belts import Section
from sprocketgen.catalog.chain import Chain
from sprocketgen.design.belt.outline import cross_section
from sprocketgen.design.drive import Drive
from sprocketgen.design.pins import threaded
from sprocketgen.design.route import Plan
from sprocketgen.export.solid.chain_links import Links
from sprocketgen.export.solid.edges import flat_face, level, level_edge, point
from sprocketgen.export.solid.step import Member
from sprocketgen.geometry import unit
from sprocketgen.geometry.kernel import Shape, parts_of


def members(drive: Drive, names: Sequence[str], shapes: Sequence[Shape]) -> list[Member]:
    """The wheels first, each with its first row of teeth about the same plane. A silent chain is left out."""
    plan = drive.plan()
    turns, middles = [0.0] * len(shapes), [0.0] * len(shapes)
    rest: list[Member] = []
    if isinstance(plan.runs_on, Section):
        rest = list(_belts(plan, plan.runs_on))
    elif plan.runs_on.form.family == "roller":
        chain = threaded(plan, plan.runs_on.pitch)
        # A wheel has a gap on +Y, unless its keyway is under a tooth.
        turns = [cmath.phase(way / 1j / wheel.tooth_turn) for way, wheel in zip(chain.seated, drive.built, strict=True)]
        middles = [wheel.profile.rim.row_width / 2 if wheel.profile else 0.0 for wheel in drive.built]
        rest = list(_links(plan.runs_on, plan.abreast, chain.pins, middles[0]))
    placed = zip(names, shapes, plan.route.stations, turns, middles, strict=True)
    return [
        *(Member(name, shape, wheel.centre, turn, middles[0] - middle) for name, shape, wheel, turn, middle in placed),
        *rest,
    ]


def _links(chain: Chain, strands: int, pins: Sequence[complex], middle: float) -> Iterator[Member]:
    links = Links(chain, strands)
    inner, outer = links.inner(), links.outer()
    for index, (pin, following) in enumerate(zip(pins, [*pins[1:], pins[0]], strict=True)):
        turn = cmath.phase(following - pin)
        if index % 2:
            yield Member("outer-link", outer, pin, turn, middle)
        elif index == len(pins) - 1:
            yield Member("offset-link", links.offset(), pin, turn, middle)
        else:
            yield from (Member("inner-link", inner, pin, turn, middle + strand) for strand in links.middles)


def _belts(plan: Plan, section: Section) -> Iterator[Member]:
    path, wheels, wire = plan.route.contour.segments, plan.route.stations, BRepBuilderAPI_MakeWire()
    for segment in path:
        wire.Add(level_edge(segment, 0.0))
    outline = cross_section(section, plan.abreast, [2 * wheel.radius for wheel in wheels])
    # The outline is drawn across the belt along X, and outward along Y.
    outward, stand = unit(path[0].start - wheels[0].centre), gp_Trsf()
    stand.SetDisplacement(gp_Ax3(), gp_Ax3(point(path[0].start, 0.0), level(1j * outward), gp_Dir(0, 0, 1)))
    face = BRepBuilderAPI_Transform(flat_face(outline.segments, 0.0), stand, True).Shape()
    belt = next(parts_of(BRepOffsetAPI_MakePipe(wire.Wire(), face).Shape(), "SOLID"))
    for index in range(1 if section.family == "ribbed" else plan.abreast):
        yield Member("belt", belt, 0j, 0.0, 0.0 if section.family == "ribbed" else section.edge + index * section.pitch)
