"""OpenCascade, the solid kernel, through its binding OCP. Importing this module loads it, or says why it cannot."""

import contextlib
import threading
from collections.abc import Iterable, Iterator
from typing import Any, Literal

from sprocketgen.errors import KernelError, was_interrupted

TESTED_BINDING = "cadquery-ocp>=7.9.3.1,<8"  # as pyproject.toml declares it

try:
    import OCP
    from OCP.BRep import BRep_Builder
    from OCP.Interface import Interface_Static
    from OCP.Message import Message
    from OCP.STEPControl import STEPControl_Controller
    from OCP.TopAbs import TopAbs_ShapeEnum
    from OCP.TopExp import TopExp_Explorer
    from OCP.TopoDS import TopoDS, TopoDS_Compound
except ImportError as error:
    if was_interrupted(error):
        raise KeyboardInterrupt from None
    if "libGL" in str(error) or "libX" in str(error):
        raise KernelError("kernel_needs_libraries", reason=str(error)) from error
    raise KernelError("kernel_missing", reason=str(error), binding=TESTED_BINDING) from error
if not getattr(OCP, "__version__", "").startswith("7."):
    raise KernelError("kernel_missing", reason=f"OCP {getattr(OCP, '__version__', '?')}", binding=TESTED_BINDING)

# The binding has no type hints. These names say which of its classes is meant.
Shape = Any  # TopoDS_Shape: a solid, a face, an edge and so on
Curve = Any  # Geom_Curve or Geom2d_Curve
Surface = Any  # Geom_Surface
Point = Any  # gp_Pnt
Direction = Any  # gp_Dir
Axes = Any  # gp_Ax2 or gp_Ax3
Transform = Any  # gp_Trsf

ShapeKind = Literal["SOLID", "SHELL", "FACE", "WIRE", "EDGE"]

# Every setting that shapes a STEP file or its reading, so that none of the host program's is picked up.
_STEP_SETTINGS = {
    "xstep.cascade.unit": "MM",
    "step.angleunit.mode": "File",
    "write.step.unit": "MM",
    "write.step.schema": "AP214IS",
    "write.step.assembly": "Off",
    "write.step.nonmanifold": "Off",
    "write.step.vertex.mode": "Compound",
    "write.step.tessellated": "OnNoBRep",
    "write.precision.mode": "Average",
    # Without p-curves a file is a third the size, and every reader works them out again.
    "write.surfacecurve.mode": "Off",
    "read.precision.mode": "File",
    "read.step.product.mode": "ON",
    "read.step.assembly.level": "all",
    "read.step.shape.repr": "All",
}
_ONE_AT_A_TIME = threading.Lock()


def parts_of(shape: Shape, kind: ShapeKind) -> Iterator[Shape]:
    """Yields every part of one kind that a shape holds."""
    explorer = TopExp_Explorer(shape, getattr(TopAbs_ShapeEnum, f"TopAbs_{kind}"))
    as_kind = getattr(TopoDS, kind.title())
    while explorer.More():
        yield as_kind(explorer.Current())
        explorer.Next()


def compound_of(shapes: Iterable[Shape]) -> Shape:
    """Returns the shapes as one."""
    builder = BRep_Builder()
    compound = TopoDS_Compound()
    builder.MakeCompound(compound)
    for shape in shapes:
        builder.Add(compound, shape)
    return compound


@contextlib.contextmanager
def step_settings(*, assembly: bool = False) -> Iterator[None]:
    """Applies our STEP settings, and keeps the kernel from printing to standard output.

    Both changes are global, so only one thread at a time may enter, and they are undone on leaving.
    """
    wanted = {**_STEP_SETTINGS, "write.step.assembly": "On" if assembly else "Off"}
    with _ONE_AT_A_TIME:
        STEPControl_Controller.Init_s()
        before = {name: Interface_Static.CVal_s(name) for name in wanted}
        messenger = Message.DefaultMessenger_s()
        printers = list(messenger.Printers())
        try:
            for name, value in wanted.items():
                Interface_Static.SetCVal_s(name, value)
            for printer in printers:
                messenger.RemovePrinter(printer)
            yield
        finally:
            for name, value in before.items():
                Interface_Static.SetCVal_s(name, value)
            for printer in printers:
                messenger.AddPrinter(printer)
