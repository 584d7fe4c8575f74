"""The formats of one part, and writing them."""

import re
from collections.abc import Iterable
from functools import cached_property
from typing import TYPE_CHECKING, Any, Unpack

from sprocketgen import reading
from sprocketgen.export.files import Folder, Written, check_folder, write_all
from sprocketgen.file_names import file_stem, name_warnings
from sprocketgen.options import files as options
from sprocketgen.options.files import Options
from sprocketgen.options.record import Values, documented, read_only
from sprocketgen.parts.wheel import Wheel
from sprocketgen.words import Message

if TYPE_CHECKING:
    import cadquery
    from ezdxf.document import Drawing

    from sprocketgen.export.drawing.sheet import Sheet

ENDINGS = {
    "cut": ".cut.dxf",
    "drawing": ".drawing.dxf",
    "pdf": ".pdf",
    "step": ".step",
    "svg": ".svg",
    "stl": ".stl",
    "gcode": ".nc",
}
DEFAULT_FORMATS = ("cut", "drawing", "pdf", "step")
Formats = str | Iterable[str] | None


def read_formats(formats: Formats, also: Iterable[str] = ()) -> tuple[str, ...]:
    """Each format once, from a list or from text such as "cut,pdf"."""
    if formats is None:
        return DEFAULT_FORMATS
    typed = formats if isinstance(formats, str) else ",".join(formats)
    names = [name for name in re.split(r"[,;\s]+", typed) if name] or [typed]
    return tuple(dict.fromkeys(reading.choice("--format", name, [*ENDINGS, *also]) for name in names))


class Rendering:
    """One part's files as bytes. Each method is named after its format; the sheet and the solid are made once."""

    def __init__(self, wheel: Wheel, settings: Values) -> None:
        self.wheel, self.settings = wheel, settings
        self.name = file_stem(settings[options.NAME]) if settings[options.NAME] else wheel.name
        self.warnings: list[Message] = name_warnings(settings[options.NAME])

    @property
    def every_name(self) -> list[str]:
        """The names of the part's files in all formats."""
        return [self.name + ending for ending in ENDINGS.values()]

    def files(self, formats: Iterable[str]) -> dict[str, bytes]:
        # The solid last: whatever else is wrong should be said before the kernel's slow import.
        made = {name: getattr(self, name)() for name in sorted(formats, key=lambda name: name == "step")}
        return {self.name + ENDINGS[name]: made[name] for name in formats}

    @cached_property
    def composed(self) -> "Sheet":
        """The sheet, laid out."""
        from sprocketgen.export.drawing.part_sheet import compose

        sheet, warnings = compose(self.wheel, self.settings)
        self.warnings += warnings
        return sheet

    @cached_property
    def sheet(self) -> "Drawing":
        """The sheet as a DXF document with its lettering as text."""
        return self._document(as_outlines=False)

    def _document(self, as_outlines: bool) -> "Drawing":
        from sprocketgen.export.drawing import sheet_dxf

        return sheet_dxf.document(self.composed, self.settings[options.UNITS], self.settings[options.LANG], as_outlines)

    @cached_property
    def shape(self) -> Any:
        from sprocketgen.export.solid.build import build

        return build(self.wheel)

    def cut(self) -> bytes:
        from sprocketgen.export.cutting import cut_dxf

        if self.settings[options.DXF_VERSION] == "R12":
            self.warnings.append(Message("r12_has_no_units"))
        return cut_dxf.render(self.wheel, self.settings)

    def drawing(self) -> bytes:
        from sprocketgen.export import dxf

        return dxf.to_bytes(self._document(True) if self.settings[options.LETTERING] == "outlines" else self.sheet)

    def pdf(self) -> bytes:
        from sprocketgen.export.drawing import pdf

        return pdf.render(self.sheet, self.settings[options.TITLE] or self.name)

    def step(self) -> bytes:
        from sprocketgen.export.solid import step

        return step.part(self.shape, self.name)

    def svg(self) -> bytes:
        from sprocketgen.export.cutting import svg

        return svg.render(self.wheel, self.settings)

    def stl(self) -> bytes:
        from sprocketgen.export.mesh import stl

        return stl.render(self.wheel, self.name, self.settings[options.STL_TOLERANCE])

    def gcode(self) -> bytes:
        from sprocketgen.export.cutting import gcode

        program, warnings = gcode.render(self.wheel, self.settings, self.name)
        self.warnings += warnings
        return program


@documented(*options.SETTINGS)
def write(wheel: Wheel, folder: Folder = ".", formats: Formats = None, **settings: Unpack[Options]) -> Written:
    """Writes a sprocket's or a pulley's files into `folder`, all of them or none.

    `formats` is a list, or text such as "cut,pdf", of: cut, drawing, pdf, step (the default four), svg, stl, gcode.
    """
    chosen, rendering = read_formats(formats), Rendering(wheel, read_only(options.SETTINGS, settings))
    check_folder(folder)
    contents = rendering.files(chosen)
    return write_all(folder, contents, rendering.warnings, rendering.every_name)


def solid(wheel: Wheel) -> "cadquery.Solid":
    """The part as a checked cadquery solid, in millimetres."""
    shape = Rendering(wheel, Values((), {})).shape
    import cadquery

    return cadquery.Solid(shape)
