"""The cut DXF: closed contours and nothing else."""

from sprocketgen.export import dxf
from sprocketgen.export.cutting import paths
from sprocketgen.options import files as options
from sprocketgen.options.record import Values
from sprocketgen.parts.wheel import Wheel


def render(wheel: Wheel, settings: Values, command: str) -> bytes:
    """Returns the file's bytes."""
    contours = paths.offset_contours(wheel, settings[options.KERF])
    document = dxf.new_document(settings[options.DXF_VERSION])
    space = document.modelspace()
    for contour in contours:
        if settings[options.LOOSE]:
            for segment in contour.segments:
                dxf.add_segment(space, segment)
        else:
            dxf.add_contour(space, contour)
    dxf.set_extents(document, *paths.bounds(contours))
    return dxf.to_bytes(document, command)
