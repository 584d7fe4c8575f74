"""A drive's layout: both wheels, the path of the chain or belt, the centre distance and the wrap angles."""

import math
from collections.abc import Sequence

from ezdxf.document import Drawing

from sprocketgen.callouts import Angle, Length, Radius
from sprocketgen.design.drive import Drive
from sprocketgen.design.worksheet import amount
from sprocketgen.dimension import Dimension, angle
from sprocketgen.errors import InputError
from sprocketgen.export.drawing import blocks, sheet_dxf
from sprocketgen.export.drawing.part_sheet import title_values
from sprocketgen.export.drawing.sheet import SCALES, Paper, Sheet, pack
from sprocketgen.export.drawing.view import Style, View
from sprocketgen.geometry import Arc, Contour, Line, circle, direction
from sprocketgen.options import files as options
from sprocketgen.options.record import Values
from sprocketgen.parts.wheel import Wheel
from sprocketgen.words import in_language, say


def large_centre(drive: Drive) -> complex:
    """The small wheel is at the origin."""
    return drive.centre_distance * direction(math.radians(drive.incline))


def path(drive: Drive) -> Contour:
    """Taut on the pitch circles: the arc on the small wheel, a run, the arc on the large wheel, a run."""
    small, large = (wheel.pitch_diameter / 2 for wheel in drive.wheels)
    lean = math.asin(min(0.999, (large - small) / drive.centre_distance))
    start = math.radians(drive.incline) + math.pi / 2 + lean
    first = Arc(0, small, start, math.pi - 2 * lean)
    return Contour.joining([first, Arc(large_centre(drive), large, start + first.sweep, math.pi + 2 * lean)])


def extent(drive: Drive) -> complex:
    """The width and height of the two wheels together."""
    small, large = (wheel.pitch_diameter / 2 for wheel in drive.wheels)
    across, up = (
        max(2 * large, small + reach + large) for reach in (large_centre(drive).real, large_centre(drive).imag)
    )
    return complex(across, up)


def view(drive: Drive, wheels: Sequence[Wheel], scale: float, style: Style) -> View:
    """The drive at a scale. With no wheels, their pitch circles stand in."""
    route, far = path(drive), large_centre(drive)
    arcs = [segment for segment in route.segments if isinstance(segment, Arc)]
    sizes = [Dimension("centre_distance", "a", drive.centre_distance)]
    for index, arc in enumerate(arcs, 1):
        sizes += [Dimension(f"d{index}", "", 2 * arc.radius), angle(f"wrap{index}", "", arc.sweep)]
    sketch = View(scale, {size.key: size for size in sizes}, style)
    for index, arc in enumerate(arcs):
        outside = wheels[index].dimensions["tip_diameter"].value / 2 if wheels else arc.radius
        contours = [wheels[index].outline, *(each.contour for each in wheels[index].body.openings)] if wheels else []
        strokes = (
            sketch.stroke("OUTLINE", contour.placed(1, arc.centre).segments, closed=True) for contour in contours
        )
        sketch.add_within(circle(arc.centre * scale, outside * scale), *strokes)
        sketch.material(Contour((circle(arc.centre, outside),)))
        reach = outside + 3 / scale
        sketch.draw(
            "CENTRE", [circle(arc.centre, arc.radius), *(Line(-way, way).placed(reach, arc.centre) for way in (1, 1j))]
        )
    sketch.draw("CENTRE", [Line(0, far)])
    sketch.add(sketch.stroke("PATH", route.segments, closed=True))
    sketch.annotate([Angle(f"wrap{i}", arc.centre, arc.start, arc.end) for i, arc in enumerate(arcs, 1)])
    # The centre distance goes outside the wrap angle's arc.
    outward = -1j * far / abs(far)
    sketch.add_within(Line(0, outward).placed(1, far * scale + outward * (arcs[1].radius * scale + 10)))
    sketch.annotate([Length("centre_distance", 0, far, outward)])
    sketch.annotate([Radius(f"d{i}", (circle(arc.centre, arc.radius),)) for i, arc in enumerate(arcs, 1)])
    return sketch


def picture(drive: Drive, room: complex, lang: str) -> View:
    """For a report."""
    size = extent(drive)
    return view(drive, drive.built, min(room.real / size.real, room.imag / size.imag), Style(lang=lang))


def document(drive: Drive, wheels: Sequence[Wheel], settings: Values) -> Drawing:
    """The view on a sheet, with the drive's main figures."""
    lang, paper = settings[options.LANG], Paper(settings[options.SHEET] or "A3")
    as_outlines = settings[options.LETTERING] == "outlines"
    shown = [step for step in drive.summary if step.key != "wrap_angle"]
    table = blocks.table([(drive.sheet.label(s).text(lang), s.symbol, amount(s.value, s.unit, lang)) for s in shown])
    remarks = [
        drive.sheet.label("layout_path").text(lang),
        *(in_language(warning, lang) for warning in drive.sheet.warnings),
    ]
    if drive.failures:
        remarks.insert(0, say("drive_fails", lang, checks=[drive.sheet.label(check) for check in drive.failures]))
    notes, room = blocks.notes(say("notes", lang), remarks), paper.frame[1] - paper.frame[0]
    for scale in (step for step in SCALES if step <= 1):
        size = extent(drive) * scale / paper.zoom
        if size.real < room.real and size.imag < room.imag:
            values = title_values(settings, paper, scale, say(f"{drive.kind}_drive", lang)) | {
                "designation": drive.name
            }
            picture = view(drive, wheels, scale / paper.zoom, Style(settings[options.UNITS], lang))
            if placed := pack(paper, blocks.title_block(values, lang), notes, table, [[(picture, 0)]]):
                return sheet_dxf.document(
                    Sheet(paper, scale, placed, placed[0][1]), settings[options.UNITS], lang, as_outlines
                )
    raise InputError("sheet_too_small", sheet=paper.name)
