"""STEP files: named, in millimetres, and the same bytes every time."""

import io
import re
from collections.abc import Sequence
from typing import NamedTuple

from OCP.BRep import BRep_Builder
from OCP.gp import gp, gp_Trsf, gp_Vec
from OCP.IFSelect import IFSelect_ReturnStatus
from OCP.STEPControl import STEPControl_StepModelType, STEPControl_Writer
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS_Compound

from sprocketgen import __version__
from sprocketgen.errors import KernelError
from sprocketgen.export.solid import step_teeth
from sprocketgen.export.solid.build import Built
from sprocketgen.export.solid.row import TOLERANCE
from sprocketgen.geometry.kernel import Shape, step_settings
from sprocketgen.reading.file_names import file_stem


class Member(NamedTuple):
    """A solid, turned about Z and then moved. Those of one name are instances of one part."""

    name: str
    shape: Shape
    at: complex
    turn: float = 0.0
    z: float = 0.0


def part(solid: Built, name: str, command: str) -> bytes:
    """One solid's file."""
    if solid.tooth is None or not step_teeth.can_write(solid.tooth):
        return _described(_write(solid.shape, name, []), command)
    return step_teeth.with_teeth(_described(_write(solid.body, name, []), command), solid.tooth, solid.rows, name)


def assembly(name: str, members: Sequence[Member], command: str) -> bytes:
    """Each part is written once, however often it is used."""
    builder, compound = BRep_Builder(), TopoDS_Compound()
    builder.MakeCompound(compound)
    for member in members:
        move = gp_Trsf()
        move.SetRotation(gp.OZ_s(), member.turn)
        move.SetTranslationPart(gp_Vec(member.at.real, member.at.imag, member.z))
        builder.Add(compound, member.shape.Located(TopLoc_Location(move)))
    return _described(_write(compound, name, [member.name for member in members]), command)


def _described(text: bytes, command: str) -> bytes:
    """ISO 10303-21 takes strings of 256 letters at most, and spells out what is not ASCII."""

    def spelt(letter: str) -> str:
        if " " <= letter <= "~" and letter not in "\\;":
            return letter * (1 + (letter == "'"))
        return f"\\X2\\{ord(letter):04X}\\X0\\" if ord(letter) <= 0xFFFF else f"\\X4\\{ord(letter):08X}\\X0\\"

    pieces = ("".join(map(spelt, command[start : start + 250])) for start in range(0, len(command), 250))
    described = "FILE_DESCRIPTION(('{}'),'2;1');".format("','".join(pieces)).encode()
    return re.sub(rb"FILE_DESCRIPTION\(.*?\);", lambda _: described, text, count=1, flags=re.DOTALL)


def _write(shape: Shape, name: str, members: list[str]) -> bytes:
    stream, done = io.BytesIO(), IFSelect_ReturnStatus.IFSelect_RetDone
    with step_settings(assembly=bool(members)):
        writer = STEPControl_Writer()
        writer.SetTolerance(TOLERANCE)
        if (
            writer.Transfer(shape, STEPControl_StepModelType.STEPControl_AsIs, False) != done
            or writer.WriteStream(stream) != done
        ):
            raise KernelError("step_failed", name=name)
    return _named(stream.getvalue(), file_stem(name).encode(), [file_stem(member).encode() for member in members])


def _named(text: bytes, name: bytes, members: list[bytes]) -> bytes:
    """Puts our names where the kernel wrote its own, the time and its running counts."""
    parts = list(dict.fromkeys(members))
    products, solids, used = iter([name, *parts]), iter(parts or [name]), enumerate(members, 1)
    header = b"FILE_NAME('%s','2000-01-01T00:00:00',(''),(''),'Open CASCADE','sprocketgen %s','');"
    text = re.sub(rb"FILE_NAME\(.*?\);", header % (name, __version__.encode()), text, count=1, flags=re.DOTALL)
    text = re.sub(
        rb"= PRODUCT\(\s*'[^']*',\s*'[^']*',\s*", lambda _: b"= PRODUCT('%s','%s'," % ((next(products),) * 2), text
    )
    text = re.sub(rb"MANIFOLD_SOLID_BREP\(''", lambda _: b"MANIFOLD_SOLID_BREP('%s'" % next(solids), text)
    occurrence = b"NEXT_ASSEMBLY_USAGE_OCCURRENCE('%d','%s',"
    return re.sub(
        rb"NEXT_ASSEMBLY_USAGE_OCCURRENCE\([^;]*?,\s*'',\s*([^;]*;)",
        lambda found: occurrence % next(used) + re.sub(rb"\s", b"", found[1]),
        text,
    )
