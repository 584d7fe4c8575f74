"""A drive's layout sheet: its wheels where they stand, their turning, the tight and slack spans, and the take-up."""

import cmath
import math
from collections.abc import Iterator

from sprocketgen.design.drive import Drive
from sprocketgen.design.route import Plan, Station
from sprocketgen.design.worksheet import Remark, amount
from sprocketgen.errors import InputError
from sprocketgen.export.drawing import blocks
from sprocketgen.export.drawing.annotation import annotate
from sprocketgen.export.drawing.layers import Layer
from sprocketgen.export.drawing.leaders import Ray, labels
from sprocketgen.export.drawing.marks import Box, Stroke, Text, arrow
from sprocketgen.export.drawing.sheet import SCALES, Paper, Placed, Sheet, pack
from sprocketgen.export.drawing.sketch import Candidate
from sprocketgen.export.drawing.title_block import title_block
from sprocketgen.export.drawing.view import Style, View
from sprocketgen.export.tables import shafts_table
from sprocketgen.figures.callouts import Angle, Callout, Length, Radius
from sprocketgen.figures.dimension import Dimension, angle
from sprocketgen.geometry import Arc, Contour, Line, circle, direction, unit
from sprocketgen.options import files as options
from sprocketgen.options.record import Values
from sprocketgen.words import Measure, Message, in_language, say

_MOST_DIMENSIONED = 6  # wheels; the table gives the places of any number


def _extent(plan: Plan) -> complex:
    corners = (wheel.centre + wheel.radius * way for wheel in plan.route.stations for way in (1 + 1j, -1 - 1j))
    return 2 * Box.around(corners).half


def picture(drive: Drive, room: complex, lang: str) -> View:
    """For a report."""
    size = _extent(drive.plan())
    return view(drive, min(room.real / size.real, room.imag / size.imag), Style(lang=lang))


def view(drive: Drive, scale: float, style: Style) -> View:
    """The drive at a scale. With no wheels, their pitch circles stand in."""
    plan = drive.plan()
    stations, is_pair = plan.route.stations, drive.kind != "layout"
    sizes, first, last = _pair_sizes(drive, plan) if is_pair else _coordinates(plan)
    sketch = View(scale, {size.key: size for size in sizes}, style)
    for index, station in enumerate(stations):
        _wheel(sketch, drive, index, station)
    sketch.add(sketch.stroke(Layer.PATH, plan.route.contour.segments, closed=True))
    if plan.mover is not None and plan.travel:
        sketch.draw(Layer.CENTRE, [plan.travel])
        sketch.draw(
            Layer.HIDDEN, [circle(plan.when_worn, stations[plan.mover].radius)] if plan.when_worn is not None else []
        )
    if is_pair:
        sketch.draw(Layer.CENTRE, [Line(0, stations[1].centre)])
    annotate(sketch, first)
    if is_pair:
        # The centre distance goes outside the wrap angle's arc.
        outward = -1j * unit(stations[1].centre)
        sketch.add_within(
            Line(0, outward).placed(1, stations[1].centre * scale + outward * (stations[1].radius * scale + 10))
        )
    for callout in last:
        annotate(sketch, [callout])
    for index, station in enumerate(stations):
        _turning(sketch, station, plan.route.arcs[index])
        words = f"{index + 1}: z{station.pitches}" if station.pitches else str(index + 1)
        _label(
            sketch,
            words + f", {drive.sheet.label('driver').text(style.lang)}" * (index == plan.driver),
            _round(station, scale),
        )
    for key, index in (("tight_span", plan.driver - 1), ("slack_span", plan.slack_span)):
        span = plan.route.spans[index].placed(scale)
        sides = (
            -1j * plan.route.turns * span.heading(0) * direction(lean) * side
            for side in (1, -1)
            for lean in (0.5, -0.5)
        )
        _label(sketch, say(key, style.lang), [Ray(span.at(share), way) for way in sides for share in (0.5, 0.35, 0.65)])
    return sketch


def _pair_sizes(drive: Drive, plan: Plan) -> tuple[list[Dimension], list[Callout], list[Callout]]:
    arcs, far = plan.route.arcs, plan.route.stations[1].centre
    sizes = [Dimension("centre_distance", "a", drive.centre_distance), angle("incline", "", cmath.phase(far))]
    wraps: list[Callout] = []
    last: list[Callout] = [Length("centre_distance", 0, far, -1j * unit(far))]
    for index, arc in enumerate(arcs, 1):
        sizes += [Dimension(f"d{index}", "", 2 * arc.radius), angle(f"wrap{index}", "", abs(arc.sweep))]
        wraps.append(
            Angle(f"wrap{index}", arc.centre, *((arc.start, arc.end) if arc.sweep > 0 else (arc.end, arc.start)))
        )
        last.append(Radius(f"d{index}", (circle(arc.centre, arc.radius),)))
    if drive.incline:
        last.insert(1, Angle("incline", 0, 0.4 * abs(far), 0.4 * far))
    return sizes, wraps, last


def _coordinates(plan: Plan) -> tuple[list[Dimension], list[Callout], list[Callout]]:
    """From the driver's shaft."""
    origin, *others = (station.centre for station in plan.route.stations)
    sizes, callouts, seen = [], list[Callout](), {("x", 0.0), ("y", 0.0)}
    for index, centre in enumerate(others if len(others) < _MOST_DIMENSIONED else (), 2):
        for axis, size, outward in (("x", (centre - origin).real, -1j), ("y", (centre - origin).imag, -1)):
            if (axis, round(size, 2)) not in seen:
                seen.add((axis, round(size, 2)))
                sizes.append(Dimension(f"{axis}{index}", "", abs(size)))
                callouts.append(Length(f"{axis}{index}", origin, centre, outward))
    return sizes, callouts, []


def _wheel(sketch: View, drive: Drive, index: int, station: Station) -> None:
    scale, centre, wheel = sketch.scale, station.centre, drive.built[index] if drive.built else None
    outside = wheel.outline.reach if wheel else station.radius
    contours = [wheel.outline, *(each.contour for each in wheel.body.openings)] if wheel else []
    strokes = (sketch.stroke(Layer.OUTLINE, contour.placed(1, centre).segments, closed=True) for contour in contours)
    sketch.add_within(circle(centre * scale, outside * scale), *strokes)
    sketch.add_material(Contour((circle(centre, outside),)))
    cross = (Line(-way, way).placed(outside + 3 / scale, centre) for way in (1, 1j))
    sketch.draw(Layer.CENTRE, [circle(centre, station.radius), *cross])


def _turning(sketch: View, station: Station, wrapped: Arc) -> None:
    """An arrow inside the rim; on a wheel too small to hold one, outside it."""
    radius = station.radius * sketch.scale
    radius = 0.68 * radius if radius > 9 else radius + 4
    sweep, middle = station.sense * min(1.6, 16 / radius), cmath.phase(wrapped.at(0.5) - station.centre)
    arcs = (
        Arc(station.centre * sketch.scale, radius, middle + math.pi * turn / 4 - sweep / 2, sweep)
        for turn in (0, 1, -1, 2, -2, 4)
    )
    sketch.place(
        Candidate(
            cost,
            [
                Stroke((arc,), Layer.SYMBOLS, may_cross_part=True),
                arrow(arc.end, arc.heading(1 - 1.5 / arc.length), Layer.SYMBOLS),
            ],
        )
        for cost, arc in enumerate(arcs)
    )


def _round(station: Station, scale: float) -> list[Ray]:
    ways = (direction(math.radians(degrees)) for degrees in (60, 120, 30, 150, -60, -120, -30, -150, 80, -100))
    return [Ray((station.centre + station.radius * way) * scale, way) for way in ways]


def _label(sketch: View, words: str, rays: list[Ray]) -> None:
    text = Text(words, 0)
    sketch.place(labels(sketch, rays, text))


def sheet(drive: Drive, settings: Values) -> Sheet:
    """The view, with the drive's main figures, on the smallest sheet that holds them."""
    lang, units, label = settings[options.LANG], settings[options.UNITS], drive.sheet.label
    shown = [step for step in drive.summary if step.key != "wrap_angle"]
    table = blocks.table(
        [blocks.Row(label(s).text(lang), s.symbol, amount(s.value, s.unit, lang, units)) for s in shown]
    )
    notes = blocks.notes([in_language(words, lang, units) for words in _notes(drive)], lang)
    grids = [[Placed(blocks.grid(shafts_table(drive, lang, units)), 0j)]] if drive.shafts else []
    names = [settings[options.SHEET]] if settings[options.SHEET] else ["A3", "A2", "A1"][len(drive.wheels) // 9 :]
    for paper in (Paper(name or "") for name in names):
        room = paper.frame[1] - paper.frame[0]
        for scale in (step for step in SCALES if step <= 1):
            size = _extent(drive.plan()) * scale / paper.zoom
            if size.real + 20 < room.real and size.imag + 20 < room.imag:
                title = title_block(
                    settings, paper, scale, say(f"{drive.kind}_drive", lang), {"designation": drive.name}
                )
                drawn = view(drive, scale / paper.zoom, Style(units, lang))
                if placed := pack(paper, title, notes, table, [[Placed(drawn)], *grids]):
                    return Sheet(paper, scale, placed)
                if max(size.real, size.imag) < 40:
                    break
    raise InputError("sheet_too_small", sheet=names[-1])


def _notes(drive: Drive) -> Iterator[Message]:
    sheet, results = drive.sheet, drive.sheet.results
    if drive.failures:
        yield Message("drive_fails", checks=[sheet.label(check) for check in drive.failures])
    yield sheet.label("layout_path")
    if "slack_movement" in results:
        yield Message("slack_note", movement=Measure(round(float(results["slack_movement"]))))
    if "take_up" in results:
        yield Message("take_up_note", travel=Measure(math.ceil(float(results["take_up"]))))
    remarks = (line.words for line in sheet.lines if isinstance(line, Remark))
    yield from (words for words in remarks if words.key in ("mover_when_worn", "no_take_up"))
    yield from [warning for warning in sheet.warnings if warning.key != "in_wheel"][:6]
