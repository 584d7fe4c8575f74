"""A drive's layout: as a sheet with its figures and notes, or as a picture for its report."""

import math
from collections.abc import Iterator

from sprocketgen.design.drive import Drive
from sprocketgen.design.worksheet import Remark, amount
from sprocketgen.errors import InputError
from sprocketgen.export.drawing import blocks
from sprocketgen.export.drawing.drive_view import drive_view, extent
from sprocketgen.export.drawing.sheet import SCALES, Group, Paper, Placed, Sheet, pack
from sprocketgen.export.drawing.sketch import Sketch
from sprocketgen.export.drawing.title_block import title_block
from sprocketgen.export.drawing.view import Style, View
from sprocketgen.export.tables import shafts_table
from sprocketgen.options import files as options
from sprocketgen.options.record import Values
from sprocketgen.words import Measure, Message, in_language, say

_SHEETS = ("A3", "A2", "A1")
_WHEELS_PER_SHEET_SIZE = 9  # every so many wheels rule out the smallest sheet that is left
_SPARE_ROOM = 20  # sheet mm, the least that the pitch circles must leave inside the frame
_SMALLEST_VIEW = 40  # sheet mm; once a smaller view does not fit, the next paper is tried
_MOST_WARNINGS = 6


def picture(drive: Drive, room: complex, lang: str) -> View:
    """Returns the drive for a report, at the scale at which its pitch circles fill `room`, in mm."""
    size = extent(drive.plan())
    scale = min(room.real / size.real, room.imag / size.imag)
    return drive_view(drive, scale, Style(lang=lang))


def sheet(drive: Drive, settings: Values) -> Sheet:
    """Returns the drive's view, with its main figures, on the smallest sheet that holds them."""
    lang = settings[options.LANG]
    units = settings[options.UNITS]
    table = _table(drive, lang, units)
    notes = blocks.notes([in_language(note, lang, units) for note in _notes(drive)], lang)
    grids: list[Group] = []
    if drive.shafts:
        grids.append([Placed(blocks.grid(shafts_table(drive, lang, units)))])

    name = say(f"{drive.kind}_drive", lang)
    papers = _papers(drive, settings)
    for paper in papers:
        for scale in _scales(paper, extent(drive.plan())):
            title = title_block(settings, paper, scale, name, {"designation": drive.name})
            view = drive_view(drive, scale / paper.zoom, Style(units, lang))
            placed = pack(paper, title, notes, table, [[Placed(view)], *grids])
            if placed:
                return Sheet(paper, scale, placed)
    raise InputError("sheet_too_small", sheet=papers[-1].name)


def _papers(drive: Drive, settings: Values) -> list[Paper]:
    """Returns the papers to try, the smallest first."""
    chosen = settings[options.SHEET]
    if chosen:
        return [Paper(chosen)]
    smallest = len(drive.wheels) // _WHEELS_PER_SHEET_SIZE
    return [Paper(name) for name in _SHEETS[smallest:]]


def _scales(paper: Paper, drive_size: complex) -> Iterator[float]:
    """Yields the scales that are worth trying on a paper, from 1:1 down."""
    for scale in SCALES:
        size = drive_size * scale / paper.zoom
        fits = size.real + _SPARE_ROOM < paper.room.real and size.imag + _SPARE_ROOM < paper.room.imag
        if scale <= 1 and fits:
            yield scale
            if max(size.real, size.imag) < _SMALLEST_VIEW:
                return


def _table(drive: Drive, lang: str, units: str) -> Sketch:
    rows = []
    for step in drive.summary:
        if step.key != "wrap_angle":
            label = drive.sheet.label(step).text(lang)
            rows.append(blocks.Row(label, step.symbol, amount(step.value, step.unit, lang, units)))
    return blocks.table(rows)


def _notes(drive: Drive) -> Iterator[Message]:
    """Yields any failed checks, what the path stands for, the slack and the take-up, and the first few warnings."""
    worksheet = drive.sheet
    results = worksheet.results
    if drive.failures:
        yield Message("drive_fails", checks=[worksheet.label(check) for check in drive.failures])
    yield worksheet.label("layout_path")
    if "slack_movement" in results:
        movement = round(float(results["slack_movement"]))
        yield Message("slack_note", movement=Measure(movement))
    if "take_up" in results:
        travel = math.ceil(float(results["take_up"]))
        yield Message("take_up_note", travel=Measure(travel))
    for line in worksheet.lines:
        if isinstance(line, Remark) and line.words.key in ("mover_when_worn", "no_take_up"):
            yield line.words
    warnings = [warning for warning in worksheet.warnings if warning.key != "in_wheel"]
    yield from warnings[:_MOST_WARNINGS]
