"""Sprockets, pulleys and their drives: drawings, cutting files and solids.

import sprocketgen
wheel = sprocketgen.sprocket("08B", 19, bore=20, keyway=True)
sprocketgen.write(wheel, "out")
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from sprocketgen.batch.run import make_all as make_all
    from sprocketgen.design.belt.selection import design_belt as design_belt
    from sprocketgen.design.chain.centres import centres as centres
    from sprocketgen.design.chain.selection import design_chain as design_chain
    from sprocketgen.design.conveyor import design_conveyor as design_conveyor
    from sprocketgen.design.drive import Design as Design
    from sprocketgen.design.layout.procedure import layout as layout
    from sprocketgen.errors import InputError as InputError
    from sprocketgen.errors import KernelError as KernelError
    from sprocketgen.errors import OutputError as OutputError
    from sprocketgen.errors import SprocketgenError as SprocketgenError
    from sprocketgen.export.drive_files import write_design as write_design
    from sprocketgen.export.formats import solid as solid
    from sprocketgen.export.formats import write as write
    from sprocketgen.export.reports.overlay import write_overlay as write_overlay
    from sprocketgen.figures.dimension import Dimension as Dimension
    from sprocketgen.inspection.check import check as check
    from sprocketgen.inspection.identify import identify as identify
    from sprocketgen.parts.pulley import Pulley as Pulley
    from sprocketgen.parts.pulley import pulley as pulley
    from sprocketgen.parts.sprocket import Sprocket as Sprocket
    from sprocketgen.parts.sprocket import sprocket as sprocket
    from sprocketgen.parts.toothed_pulley import ToothedPulley as ToothedPulley

__version__ = "0.2.0"

# Imported on first use, so that the command line starts quickly.
_HOMES = {
    "batch.run": ["make_all"],
    "design.belt.selection": ["design_belt"],
    "design.chain.centres": ["centres"],
    "design.chain.selection": ["design_chain"],
    "design.conveyor": ["design_conveyor"],
    "design.drive": ["Design"],
    "design.layout.procedure": ["layout"],
    "errors": ["InputError", "KernelError", "OutputError", "SprocketgenError"],
    "export.drive_files": ["write_design"],
    "export.formats": ["solid", "write"],
    "export.reports.overlay": ["write_overlay"],
    "figures.dimension": ["Dimension"],
    "inspection.check": ["check"],
    "inspection.identify": ["identify"],
    "parts.pulley": ["Pulley", "pulley"],
    "parts.sprocket": ["Sprocket", "sprocket"],
    "parts.toothed_pulley": ["ToothedPulley"],
}
__all__ = sorted(name for names in _HOMES.values() for name in names)


def __getattr__(name: str) -> object:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"{__name__}.{module}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
