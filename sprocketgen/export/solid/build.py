"""A wheel's solid: a turned blank with its openings, given teeth if it has them, then checked."""

import cmath
from collections.abc import Sequence
from typing import NamedTuple

from OCP.Bnd import Bnd_Box
from OCP.BRep import BRep_Builder
from OCP.BRepBndLib import BRepBndLib
from OCP.Geom import Geom_Plane
from OCP.gp import gp_Dir, gp_Pnt
from OCP.TopoDS import TopoDS_Shell, TopoDS_Solid

from sprocketgen.export.solid.blank import blank, parted
from sprocketgen.export.solid.edges import level_wire
from sprocketgen.export.solid.row import Row, face_on
from sprocketgen.export.solid.slopes import stepped, with_slopes
from sprocketgen.export.solid.tooth import RowSide, Tooth
from sprocketgen.export.solid.verify import DistinctFace, verified, verified_pieces
from sprocketgen.geometry import Segment, circle, polyline
from sprocketgen.geometry.kernel import Shape, compound_of, parts_of
from sprocketgen.parts.wheel import Wheel
from sprocketgen.profiles.toothing import Toothing

# In a blank, each row of teeth is a disc this many mm larger in radius than the wheel, so it is easy to find again.
_DISC_OVERSIZE = 2


class Built(NamedTuple):
    """A checked solid. A toothed wheel's also comes in the pieces that its STEP file is written from."""

    shape: Shape  # of a split wheel, the compound of its pieces
    body: Shape = None  # the shell without its teeth: each flat side of a row ends at a circle
    tooth: Tooth | None = None
    rows: Sequence[Row] = ()


class _FlatSide(NamedTuple):
    """The flat side of a row, as three faces. Beside a flange it is that flange's face, which lies round the teeth."""

    face: Shape  # the whole of it, edged by the teeth
    disc: Shape  # the same, edged by the largest circle that the teeth leave
    sector: Shape  # the part under two teeth, without holes


class _Extent(NamedTuple):
    """How far a shape reaches, in mm."""

    largest_x: float
    lowest_z: float
    highest_z: float


def build(wheel: Wheel) -> Built:
    """Returns the wheel's checked solid, in millimetres."""
    if wheel.toothing is not None:
        built = _build_toothed(wheel, wheel.toothing)
        if not wheel.body.partings:
            return built
        halves = verified_pieces(parted(wheel, built.shape), wheel)
        return Built(compound_of(halves))
    shape = blank(wheel, wheel.rim_path)
    faces = [DistinctFace(face) for face in parts_of(shape, "FACE")]
    return Built(verified(shape, wheel, faces))


def _build_toothed(wheel: Wheel, toothing: Toothing) -> Built:
    rim = toothing.rim
    tooth = Tooth(toothing)
    turn = cmath.phase(wheel.tooth_turn)
    rows = [Row(tooth, toothing.teeth, toothing.start + row * rim.row_pitch, turn) for row in range(rim.rows)]
    disc_radius = min(toothing.root_radius, tooth.rim.relief_radius)
    plain = blank(wheel, _plain_discs(toothing, wheel.reach + _DISC_OVERSIZE))
    sides, body_faces = _sort_faces(plain, toothing, rows, disc_radius, wheel.reach + _DISC_OVERSIZE / 2)
    body_faces = with_slopes(body_faces, toothing)

    tooth_faces = [face for row in rows for face in row.faces]
    shape = _solid_of([*tooth_faces, *(side.face for side in sides), *body_faces])
    solid = verified(shape, wheel, _distinct_faces(rows, sides, body_faces))
    body = _solid_of([*(side.disc for side in sides), *body_faces])
    return Built(solid, body, tooth, rows)


def _plain_discs(toothing: Toothing, radius: float) -> list[Segment]:
    """Returns a path for the rim in which each row is a disc of this radius. A flange runs into it at its bend."""
    rim = toothing.rim
    top = 1j * radius
    floor = 0.5j * rim.spacer_diameter
    corners = []
    for row in range(rim.rows):
        start = toothing.start + row * rim.row_pitch
        end = start + rim.row_width
        corners += [start + floor, start + top, end + top, end + floor]
    back, front = stepped(toothing.back_corners), stepped(toothing.front_corners[::-1])
    return polyline(*back, *corners[1:-1], *reversed(front))


def _sort_faces(
    shape: Shape, toothing: Toothing, rows: list[Row], disc_radius: float, only_discs_reach: float
) -> tuple[list[_FlatSide], list[Shape]]:
    """Returns the rows' flat sides from the lowest up, and the blank's other faces. The discs' edges are left out."""
    sides_by_height = {row.height_of(side): (row, side) for row in rows for side in RowSide}
    flanges = {RowSide.LOWER: toothing.back_flange, RowSide.UPPER: toothing.front_flange}
    flat_sides = {}
    body_faces = []
    for face in parts_of(shape, "FACE"):
        if _stays_within(face, only_discs_reach):
            body_faces.append(face)
            continue
        extent = _extent(face)
        if extent.highest_z - extent.lowest_z < 0.01:
            z = min(sides_by_height, key=lambda height: abs(height - extent.lowest_z))
            row, side = sides_by_height[z]
            wires = [wire for wire in parts_of(face, "WIRE") if _stays_within(wire, only_discs_reach)]
            flat_sides[z] = _flat_side(row, side, wires, disc_radius, has_flange=flanges[side] is not None)
    return [flat_sides[z] for z in sorted(flat_sides)], body_faces


def _flat_side(row: Row, side: RowSide, wires: list[Shape], disc_radius: float, *, has_flange: bool) -> _FlatSide:
    """Returns the face between the teeth and the blank's other `wires`: its openings, or a flange's bend."""
    z = row.height_of(side)
    is_upper = side is RowSide.UPPER
    outward = 1 if is_upper else -1

    def face_with(edge: Shape, others: list[Shape], normal: int) -> Shape:
        plane = Geom_Plane(gp_Pnt(0, 0, z), gp_Dir(0, 0, normal))
        return face_on(plane, [edge if is_upper else edge.Reversed(), *others])

    normal = -outward if has_flange else outward  # a flange's face looks toward the teeth
    return _FlatSide(
        face=face_with(row.outlines[side], wires, normal),
        disc=face_with(level_wire([circle(0, disc_radius)], z), wires, normal),
        sector=face_with(row.sector(side), [], outward),
    )


def _distinct_faces(rows: list[Row], sides: list[_FlatSide], body_faces: list[Shape]) -> list[DistinctFace]:
    faces = []
    for row in rows:
        # The last tooth stands for them all: it is the one that has to meet the first.
        faces += [DistinctFace(face, copies=row.teeth) for face in row.last_tooth_faces]
    faces += [DistinctFace(side.face, pieces=(side.disc, side.sector)) for side in sides]
    faces += [DistinctFace(face) for face in body_faces]
    return faces


def _solid_of(faces: list[Shape]) -> Shape:
    builder = BRep_Builder()
    shell = TopoDS_Shell()
    builder.MakeShell(shell)
    for face in faces:
        builder.Add(shell, face)
    shell.Closed(True)
    solid = TopoDS_Solid()
    builder.MakeSolid(solid)
    builder.Add(solid, shell)
    return solid


def _stays_within(shape: Shape, largest_x: float) -> bool:
    """Returns whether all of a shape lies short of an X, in mm."""
    quick_box = Bnd_Box()
    BRepBndLib.Add_s(shape, quick_box, False)
    # The quick box is loose round a torus, by a share of its radius: a fillet would seem to pass the rim.
    return bool(quick_box.CornerMax().X() < largest_x) or _extent(shape).largest_x < largest_x


def _extent(shape: Shape) -> _Extent:
    box = Bnd_Box()
    BRepBndLib.AddOptimal_s(shape, box, False, False)
    return _Extent(box.CornerMax().X(), box.CornerMin().Z(), box.CornerMax().Z())
