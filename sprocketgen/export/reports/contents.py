"""What a drive's report says, in the order of a student's đồ án, apart from the file that it is written in."""

from collections.abc import Iterator, Sequence

from sprocketgen import __version__
from sprocketgen.design.drive import Design, Drive
from sprocketgen.design.worksheet import CHAPTERS, Check, Remark, Step, Worksheet, amount, figure
from sprocketgen.export.drawing import layout
from sprocketgen.export.reports import chordal_plot
from sprocketgen.export.reports.blocks import Block, Figure, Heading, Paragraph, Table, TextStyle, Worked
from sprocketgen.export.reports.numbering import Numbering
from sprocketgen.export.tables import alternatives_table, sections_table, shafts_table
from sprocketgen.options import files as options
from sprocketgen.options.record import Values
from sprocketgen.words import Message, in_language, say

_PICTURE = 135 + 85j  # mm
_BYLINE_OPTIONS = (options.DRAWING_NUMBER, options.COMPANY, options.AUTHOR, options.DATE)
# The results that head the table of parameters, each with its label.
_NAMES = {"chain": "chain", "section": "belt_section", "belt": "belts_name"}
# The keys of the steps that the table of parameters repeats, where a drive has them.
_PARAMETERS = (
    *("pitch", "strands", "z1", "z2", "teeth", "real_ratio", "links", "belt_teeth", "length", "belts"),
    *("belt_width", "centre_distance", "d1", "d2"),
    *("da1", "da2", "df1", "df2", "pulley_width", "wrap_angle", "chain_speed", "belt_speed", "wheel_speed"),
    *("n1", "n2"),
    *("design_pull", "torque1", "torque2", "tangential_force", "initial_tension", "span_tension", "shaft_load", "life"),
)


def blocks(design: Design, drive: Drive, settings: Values, remarks: Sequence[Message], command: str) -> list[Block]:
    """Returns the whole report, in order. `remarks` are shown under the verdict, after the design's advice."""
    lang = settings[options.LANG]
    # The last chapter is on fitting. It follows the results, and has no number.
    *chapters, fitting = _chapters_worked(drive.sheet)
    numbering = Numbering(lang, drive.sheet.wording)
    return [
        *_opening(drive, settings, [*design.advice, *remarks]),
        *numbering.numbered(_calculation(drive, chapters, lang)),
        Heading(f"{len(chapters) + 1}. {say('parameters', lang)}"),
        *numbering.numbered(_results(drive, design.alternatives, lang)),
        *numbering.numbered(_ordering_and_fitting(drive, design.advice, fitting, lang)),
        *numbering.references(),
        Paragraph(f"{say('worked_by', lang, version=__version__)} {command}", TextStyle.SMALL),
    ]


def _chapters_worked(sheet: Worksheet) -> list[str]:
    """Returns the keys of the chapters that have any lines, in the textbooks' order."""
    worked = {line.chapter for line in sheet.lines}
    return [chapter for chapter in CHAPTERS if chapter in worked]


def _opening(drive: Drive, settings: Values, remarks: Sequence[Message]) -> Iterator[Block]:
    """Yields the title, any byline, the verdict, and each remark once."""
    lang = settings[options.LANG]
    yield Heading(settings[options.TITLE] or say(f"{drive.kind}_report", lang), level=0)
    byline = [f"{say(option.key, lang)}: {settings[option]}" for option in _BYLINE_OPTIONS if settings[option]]
    if byline:
        yield Paragraph(" · ".join(byline))
    failures = [drive.sheet.label(check) for check in drive.failures]
    if failures:
        yield Paragraph(f"{drive.name}. {say('drive_fails', lang, checks=failures)}", TextStyle.FAILED)
    else:
        yield Paragraph(f"{drive.name}. {say('drive_passes', lang)}", TextStyle.PASSED)
    for remark in dict.fromkeys(remarks):
        yield Paragraph(in_language(remark, lang), TextStyle.ITEM)


def _calculation(drive: Drive, chapters: Sequence[str], lang: str) -> Iterator[Block]:
    """Yields the numbered chapters, with a layout's table of shafts and a chain's plot of speed."""
    sheet = drive.sheet
    chapter_of_shafts = "chapter_forces" if "chapter_forces" in chapters else "chapter_distance"
    for number, chapter in enumerate(chapters, 1):
        yield Heading(f"{number}. {sheet.label(chapter).text(lang)}")
        yield from _chapter_lines(sheet, chapter, lang)
        if chapter == "chapter_type" and drive.kind == "belt":
            yield from _choice_of_section(drive, lang)
        if chapter == chapter_of_shafts and drive.shafts:
            yield Table(shafts_table(drive, lang), say("table_of_shafts", lang))
        if chapter == "chapter_forces" and "chain_speed_max" in sheet.results:
            yield Figure(chordal_plot.sketch(drive, lang), say("chordal_variation", lang))


def _choice_of_section(drive: Drive, lang: str) -> Iterator[Block]:
    """Yields how a belt's section was chosen: the best drive that each section gave, and why this one is taken."""
    section = drive.sheet.results["section"]
    if not drive.rivals:
        yield Paragraph(say("section_is_given", lang, section=section))
        return
    torque = float(figure(float(drive.sheet.results["torque1"])))
    yield Paragraph(say(drive.sheet.label("sections_were_worked").key, lang, torque=torque))
    yield Table(sections_table(drive, lang), say("sections_compared", lang))
    yield Paragraph(say(drive.sheet.label("section_is_chosen").key, lang, section=section))


def _results(drive: Drive, alternatives: Sequence[Drive], lang: str) -> Iterator[Block]:
    """Yields the table of parameters, the drive's picture, and any alternatives."""
    yield _parameter_table(drive, lang)
    if drive.kind != "conveyor":
        yield Figure(layout.picture(drive, _PICTURE, lang), say(f"{drive.kind}_drive", lang))
        yield Paragraph(drive.sheet.label("layout_path").text(lang), TextStyle.SMALL)
    if alternatives:
        yield Table(alternatives_table(alternatives, lang), say("alternatives", lang))


def _parameter_table(drive: Drive, lang: str) -> Table:
    steps = drive.summary if drive.shafts else drive.sheet.steps(_PARAMETERS)
    rows = [(say("parameter", lang), say("symbol", lang), say("value", lang))]
    for key, label_key in _NAMES.items():
        if key in drive.sheet.results:
            rows.append((say(label_key, lang), "", str(drive.sheet.results[key])))
    for step in steps:
        rows.append((drive.sheet.label(step).text(lang), step.symbol, amount(step.value, step.unit, lang)))
    for label, fact in drive.facts:
        rows.append((label.text(lang), "", in_language(fact, lang)))
    return Table(rows, say("main_figures", lang), symbol_column=1)


def _ordering_and_fitting(drive: Drive, advice: Sequence[Message], chapter: str, lang: str) -> Iterator[Block]:
    """Yields the fitter's page. It is handed on by itself, so it repeats any failure."""
    yield Heading(say(chapter, lang), on_new_page=True)
    if drive.failures:
        failures = [drive.sheet.label(check) for check in drive.failures]
        yield Paragraph(say("do_not_order", lang, checks=failures), TextStyle.FAILED)
        for remedy in advice:
            yield Paragraph(in_language(remedy, lang), TextStyle.ITEM)
    yield Heading(say("to_order", lang), level=2)
    for item in drive.to_order:
        yield Paragraph(in_language(item, lang), TextStyle.ITEM)
    yield Heading(say("to_fit", lang), level=2)
    if drive.kind in ("chain", "belt"):
        yield Paragraph(say("set_centres", lang, distance=round(drive.centre_distance, 1)))
    yield from _chapter_lines(drive.sheet, chapter, lang)


def _chapter_lines(sheet: Worksheet, chapter: str, lang: str) -> Iterator[Block]:
    """Yields a chapter's remarks, steps and checks. An explanation that several share is given only with the first."""
    explained: set[Message] = set()
    for line in sheet.lines:
        if line.chapter != chapter:
            continue
        if isinstance(line, Remark):
            yield Paragraph(in_language(line.words, lang))
            continue
        notes = []
        if isinstance(line, Step) and line.note:
            notes.append(in_language(line.note, lang))
        explanation = sheet.why(line)
        if explanation and explanation not in explained:
            explained.add(explanation)
            notes.append(in_language(explanation, lang))
        verdict = _verdict(line, lang) if isinstance(line, Check) else ""
        yield Worked(sheet.label(line).text(lang), line, verdict, " ".join(notes))


def _verdict(check: Check, lang: str) -> str:
    verdict = say(check.verdict, lang)
    if check.limit is None:
        return f"{verdict} {say('off_table', lang)}"
    return verdict
