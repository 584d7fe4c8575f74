"""What a drive's report says, in the order of a student's đồ án, apart from the file that it is written in."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sprocketgen import __version__
from sprocketgen.design.drive import Design, Drive
from sprocketgen.design.worksheet import CHAPTERS, Check, Remark, Step, amount
from sprocketgen.export.drawing import layout
from sprocketgen.export.drawing.sketch import Sketch
from sprocketgen.export.reports import chordal_plot
from sprocketgen.export.tables import alternatives_table, shafts_table
from sprocketgen.options import files as options
from sprocketgen.options.record import Values
from sprocketgen.words import Message, in_language, say

_PICTURE = 135 + 85j  # mm
_PARAMETERS = (
    *("pitch", "strands", "z1", "z2", "teeth", "real_ratio", "links", "length", "belts", "centre_distance", "d1", "d2"),
    *("da1", "da2", "df1", "df2", "pulley_width", "wrap_angle", "chain_speed", "belt_speed", "wheel_speed"),
    *("design_pull", "torque1", "torque2", "tangential_force", "initial_tension", "shaft_load", "life"),
)


class Heading(NamedTuple):
    """The title is level 0."""

    text: str
    level: int = 1
    on_new_page: bool = False


class Paragraph(NamedTuple):
    """`style` is "", "item", "small", "passed" or "failed"."""

    text: str
    style: str = ""


class Worked(NamedTuple):
    """A step or a check, with what leads up to it and what is said after it."""

    label: str
    line: Step | Check
    verdict: str
    note: str


class Table(NamedTuple):
    """Its first row is the heading. `symbols` is the column that holds symbols, if one does."""

    rows: Sequence[Sequence[str]]
    symbols: int | None = None


class Figure(NamedTuple):
    """A picture, at the size of its sketch."""

    sketch: Sketch
    caption: str


Block = Heading | Paragraph | Worked | Table | Figure


def blocks(design: Design, drive: Drive, settings: Values, remarks: Sequence[Message], command: str) -> list[Block]:
    """`remarks` are shown under the verdict."""
    lang = settings[options.LANG]
    facts = (options.DRAWING_NUMBER, options.COMPANY, options.AUTHOR, options.DATE)
    byline = " · ".join(f"{say(each.key, lang)}: {settings[each]}" for each in facts if settings[each])
    failed = [drive.sheet.label(check) for check in drive.failures]
    verdict = say("drive_fails", lang, checks=failed) if failed else say("drive_passes", lang)
    return [
        Heading(settings[options.TITLE] or say(f"{drive.kind}_report", lang), 0),
        *[Paragraph(byline)] * bool(byline),
        Paragraph(f"{drive.name}. {verdict}", "failed" if failed else "passed"),
        *(Paragraph(in_language(words, lang), "item") for words in dict.fromkeys((*design.advice, *remarks))),
        *_chapters(drive, design.alternatives, lang),
        Paragraph(f"{say('worked_by', lang, version=__version__)} {command}", "small"),
    ]


def _chapters(drive: Drive, alternatives: Sequence[Drive], lang: str) -> Iterator[Block]:
    sheet = drive.sheet
    *chapters, fitting = (chapter for chapter in CHAPTERS if any(line.chapter == chapter for line in sheet.lines))
    for number, chapter in enumerate(chapters, 1):
        yield Heading(f"{number}. {sheet.label(chapter).text(lang)}")
        yield from _lines(drive, chapter, lang)
        if chapter == ("chapter_forces" if "chapter_forces" in chapters else "chapter_distance") and drive.shafts:
            yield Table(shafts_table(drive, lang))
        if chapter == "chapter_forces" and "chain_speed_max" in sheet.results:
            yield Figure(chordal_plot.sketch(drive, lang), say("chordal_variation", lang))
    yield Heading(f"{len(chapters) + 1}. {say('parameters', lang)}")
    rows = [
        (sheet.label(s).text(lang), s.symbol, amount(s.value, s.unit, lang))
        for s in (drive.summary if drive.shafts else sheet.steps(_PARAMETERS))
    ]
    rows += [(label.text(lang), "", in_language(words, lang)) for label, words in drive.facts]
    yield Table([[say(key, lang) for key in ("parameter", "symbol", "value")], *rows], symbols=1)
    if drive.kind != "conveyor":
        yield Figure(layout.picture(drive, _PICTURE, lang), say(f"{drive.kind}_drive", lang))
        yield Paragraph(sheet.label("layout_path").text(lang), "small")
    if alternatives:
        yield Heading(say("alternatives", lang), 2)
        yield Table(alternatives_table(alternatives, lang))
    yield Heading(say(fitting, lang), on_new_page=True)
    yield Heading(say("to_order", lang), 2)
    yield from (Paragraph(in_language(words, lang), "item") for words in drive.to_order)
    yield Heading(say("to_fit", lang), 2)
    if drive.kind in ("chain", "belt"):
        yield Paragraph(say("set_centres", lang, distance=round(drive.centre_distance, 1)))
    yield from _lines(drive, fitting, lang)


def _lines(drive: Drive, chapter: str, lang: str) -> Iterator[Block]:
    sheet, said = drive.sheet, set[Message | None]()
    for line in (line for line in sheet.lines if line.chapter == chapter):
        if isinstance(line, Remark):
            yield Paragraph(in_language(line.words, lang))
            continue
        why, verdict = sheet.why(line), ""
        notes = [line.note if isinstance(line, Step) else None, None if why in said else why]
        said.add(why)
        if isinstance(line, Check):
            verdict = say("passed" if line.passed else "failed", lang) + f" {say('off_table', lang)}" * (
                line.limit is None
            )
        yield Worked(sheet.label(line).text(lang), line, verdict, " ".join(in_language(n, lang) for n in notes if n))
