"""STEP files: named, in millimetres, and the same bytes every time."""

import io
import re
from collections.abc import Sequence

from OCP.BRep import BRep_Builder
from OCP.gp import gp_Trsf, gp_Vec
from OCP.IFSelect import IFSelect_ReturnStatus
from OCP.STEPControl import STEPControl_StepModelType, STEPControl_Writer
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS_Compound

from sprocketgen import __version__
from sprocketgen.errors import KernelError
from sprocketgen.file_names import file_stem
from sprocketgen.kernel import Shape, step_settings


def part(shape: Shape, name: str) -> bytes:
    """One solid's file."""
    return _write(shape, [name])


def assembly(name: str, members: Sequence[tuple[str, Shape, complex]]) -> bytes:
    """Each member is a name, a solid, and where its axis stands."""
    builder, compound = BRep_Builder(), TopoDS_Compound()
    builder.MakeCompound(compound)
    for _, shape, at in members:
        move = gp_Trsf()
        move.SetTranslation(gp_Vec(at.real, at.imag, 0))
        builder.Add(compound, shape.Moved(TopLoc_Location(move)))
    return _write(compound, [name, *(member[0] for member in members)])


def _write(shape: Shape, names: list[str]) -> bytes:
    stream, done = io.BytesIO(), IFSelect_ReturnStatus.IFSelect_RetDone
    with step_settings(assembly=len(names) > 1):
        writer = STEPControl_Writer()
        if (
            writer.Transfer(shape, STEPControl_StepModelType.STEPControl_AsIs) != done
            or writer.WriteStream(stream) != done
        ):
            raise KernelError("step_failed", name=names[0])
    return _named(stream.getvalue(), [file_stem(name).encode() for name in names])


def _named(text: bytes, names: list[bytes]) -> bytes:
    """Puts our names where the kernel wrote its own, the time and its running counts."""
    products, solids, members = iter(names), iter(names[1:] or names), enumerate(names[1:], 1)
    header = b"FILE_NAME('%s','2000-01-01T00:00:00',(''),(''),'Open CASCADE','sprocketgen %s','');"
    text = re.sub(rb"FILE_NAME\(.*?\);", header % (names[0], __version__.encode()), text, count=1, flags=re.DOTALL)
    text = re.sub(
        rb"= PRODUCT\(\s*'[^']*',\s*'[^']*',\s*", lambda _: b"= PRODUCT('%s','%s'," % ((next(products),) * 2), text
    )
    text = re.sub(rb"MANIFOLD_SOLID_BREP\(''", lambda _: b"MANIFOLD_SOLID_BREP('%s'" % next(solids), text)
    occurrence = b"NEXT_ASSEMBLY_USAGE_OCCURRENCE('%d','%s',"
    return re.sub(
        rb"NEXT_ASSEMBLY_USAGE_OCCURRENCE\([^;]*?,\s*'',\s*([^;]*;)",
        lambda found: occurrence % next(members) + re.sub(rb"\s", b"", found[1]),
        text,
    )
