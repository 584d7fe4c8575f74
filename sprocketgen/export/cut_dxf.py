"""The cut DXF: closed contours and nothing else."""

from sprocketgen.export import cutting, dxf
from sprocketgen.export.settings import Settings
from sprocketgen.parts.wheel import Wheel


def render(wheel: Wheel, settings: Settings) -> bytes:
    contours = cutting.paths(wheel, settings.kerf)
    document = dxf.new_document(settings.dxf_version)
    space = document.modelspace()
    for contour in contours:
        if settings.loose:
            for segment in contour.segments:
                dxf.add_segment(space, segment)
        else:
            dxf.add_contour(space, contour)
    dxf.set_extents(document, *cutting.bounds(contours[-1:]))
    return dxf.to_bytes(document)
