"""Results as rows of text, for the terminal, the page, the sheets and the reports alike."""

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

from sprocketgen.figures.dimension import GRADE_MARKS, Dimension, plain
from sprocketgen.options.choices import BeltType
from sprocketgen.reading import INCH
from sprocketgen.words import Measure, Message, in_language, say, with_mark

if TYPE_CHECKING:
    from sprocketgen.catalog.chain import Chain
    from sprocketgen.catalog.chain_data import Fact
    from sprocketgen.design.chain.centres import Centres
    from sprocketgen.design.drive import Drive
    from sprocketgen.design.toothed.centres import BeltCentres
    from sprocketgen.inspection.identify import Identification
    from sprocketgen.inspection.verdicts import Inspection
    from sprocketgen.parts.wheel import Wheel

Rows = list[list[str]]
BODY_SIZES = ("bore", "hub_diameter", "hub_length", "overall_width", "face_width")

# The columns of a layout's wheels, each with its decimal places.
_SHAFT_COLUMNS = {
    "teeth": 0,
    "x": 2,
    "y": 2,
    "direction": 0,
    "speed": 1,
    "wrap_angle": 1,
    "teeth_in_mesh": 2,
    "span_length": 1,
    "span_tension": 0,
    "shaft_load": 0,
    "shaft_load_angle": 1,
}
_SHAFT_LENGTHS = ("x", "y", "span_length")


def _heading(lang: str, *keys: str) -> list[str]:
    return [say(key, lang) for key in keys]


def _verdict(passed: bool, lang: str) -> str:
    return say("passed" if passed else "failed", lang)


def sizes_table(wheel: "Wheel", lang: str, units: str) -> Rows:
    """Returns a row for each fact and size of a wheel, and for its material: label, symbol and value."""
    rows = [[say(key, lang), "", in_language(fact, lang)] for key, fact in wheel.facts]
    for size in wheel.dimensions.values():
        rows.append([wheel.label(size.key, lang), size.symbol, _size_cell(size, lang, units)])
    rows.append([say("material", lang), "", in_language(wheel.body.material, lang)])
    return rows


def _size_cell(size: Dimension, lang: str, units: str) -> str:
    pieces = (with_mark(size.text(units), lang), size.shown_unit(units), GRADE_MARKS[size.grade])
    return " ".join(piece for piece in pieces if piece)


def size_footnotes(wheel: "Wheel", lang: str) -> list[str]:
    """Returns the lines under a wheel's sizes: what their marks mean, and what else is inferred or ours."""
    grades = sorted({size.grade for size in wheel.dimensions.values() if size.grade})
    legends = [say(f"legend_{grade}", lang) for grade in grades]
    conventions = [in_language(words, lang) for words in wheel.conventions]
    return legends + conventions


def summary_table(drive: "Drive", lang: str, units: str = "mm") -> Rows:
    """Returns a row for each of a drive's main figures and facts: label, symbol and value."""
    from sprocketgen.design.worksheet import amount

    rows = []
    for step in drive.summary:
        rows.append([drive.sheet.label(step).text(lang), step.symbol, amount(step.value, step.unit, lang, units)])
    for label, words in drive.facts:
        rows.append([label.text(lang), "", in_language(words, lang, units)])
    return rows


def checks_table(drive: "Drive", lang: str, units: str = "mm") -> Rows:
    """Returns a heading, and then each of a drive's checks."""
    from sprocketgen.design.worksheet import amount

    rows = [_heading(lang, "checks", "value", "limit", "verdict")]
    for check in drive.sheet.shown_checks:
        value = amount(check.value, check.unit, lang, units)
        if check.limit is None:
            limit = say("off_table", lang)
        else:
            limit = f"{check.relation} {amount(check.limit, check.unit, lang, units)}"
        rows.append([drive.sheet.label(check).text(lang), value, limit, say(check.verdict, lang)])
    return rows


def alternatives_table(drives: "Sequence[Drive]", lang: str, units: str = "mm") -> Rows:
    """Returns a heading, and then each drive with its centre distance, if it has one, and its least margin."""
    from sprocketgen.design.worksheet import amount

    if drives[0].kind == "conveyor":
        rows = [_heading(lang, "alternatives", "least_margin")]
        return rows + [[_name_cell(drive, lang), _margin_cell(drive, lang)] for drive in drives]
    rows = [_heading(lang, "alternatives", "centre_distance", "least_margin")]
    for drive in drives:
        rows.append(
            [_name_cell(drive, lang), amount(drive.centre_distance, "mm", lang, units), _margin_cell(drive, lang)]
        )
    return rows


def _name_cell(drive: "Drive", lang: str) -> str:
    advantages = ", ".join(say(key, lang) for key in drive.advantages)
    return f"{drive.name} ({advantages})" if advantages else drive.name


def _margin_cell(drive: "Drive", lang: str) -> str:
    key, margin = drive.least_margin
    # A drive that is not rated has no such check, and the key itself is labelled.
    check = next((check for check in drive.sheet.checks if check.key == key), key)
    return f"{margin:.0%} ({drive.sheet.label(check).text(lang)})"


def sections_table(drive: "Drive", lang: str) -> Rows:
    """Returns a heading, and then each belt section that was worked, with its usual torque and its best drive."""
    rows = [_heading(lang, "belt_section", "usual_torque", "best_drive", "reserve")]
    for section, torque_range, best in drive.rivals:
        if section == drive.sheet.results["section"]:
            best = drive
        outcome = [best.name, f"{best.reserve or 0:.0%}"] if best else [say("none_passes", lang), ""]
        rows.append([section, _range_cell(torque_range), *outcome])
    if drive.sheet.results["type"] == BeltType.TOOTHED:  # no range of torque is tabled for these
        return [[section, *outcome] for section, _, *outcome in rows]
    return rows


def _range_cell(limits: Sequence[float] | None) -> str:
    if limits is None:
        return ""
    least, most = limits
    if not least:
        return f"≤ {most:g}"
    return f"≥ {least:g}" if math.isinf(most) else f"{least:g} – {most:g}"


def shafts_table(drive: "Drive", lang: str, units: str = "mm") -> Rows:
    """Returns a heading, and then each wheel of a layout. A column with nothing in it is left out."""
    columns = [key for key in _SHAFT_COLUMNS if drive.shafts[0][key] is not None]
    rows = [[say("column_wheel", lang), *(say(f"column_{key}", lang, unit=units) for key in columns)]]
    for number, shaft in enumerate(drive.shafts, 1):
        rows.append([str(number), *(_shaft_cell(key, shaft[key], lang, units) for key in columns)])
    return rows


def _shaft_cell(key: str, value: float | str, lang: str, units: str) -> str:
    if isinstance(value, str):  # the direction
        return say(value.replace("-", "_"), lang)
    places = _SHAFT_COLUMNS[key]
    if key in _SHAFT_LENGTHS and units == "in":
        return with_mark(plain(value / INCH, places + 1), lang)
    return with_mark(plain(value, places), lang)


def centres_table(centres: "Centres | BeltCentres", lang: str, units: str) -> Rows:
    """Returns a heading, and then each link count with its centre distances, slack and wrap; or each toothed belt."""
    from sprocketgen.design.toothed.centres import BeltCentres

    if isinstance(centres, BeltCentres):
        return _belt_centres_table(centres, lang, units)
    rows = [
        _heading(lang, "links", "centre_distance_exact", "mounted_distance", "slack_of_layout", "wrap_angle_of_chain")
    ]
    for option in centres.options:
        exact = _length_cell(option.centre_distance, lang, units)
        mounted = _length_cell(option.mounted_distance, lang, units)
        slack = with_mark(f"{option.slack:g} %", lang)
        wrap = with_mark(f"{option.wrap_angle:.1f}°", lang)
        rows.append([str(option.links), exact, mounted, slack, wrap])
    return rows


def _belt_centres_table(centres: "BeltCentres", lang: str, units: str) -> Rows:
    rows = [_heading(lang, "belts_name", "belt_teeth", "length", "centre_distance", "wrap_angle", "teeth_in_mesh")]
    for option in centres.options:
        lengths = [_length_cell(size, lang, units) for size in (option.length, option.centre_distance)]
        wrap = with_mark(f"{option.wrap_angle:.1f}°", lang)
        rows.append([option.belt, str(option.belt_teeth), *lengths, wrap, str(option.teeth_in_mesh)])
    return rows


def _length_cell(millimetres: float, lang: str, units: str) -> str:
    return Message("as_said", words=Measure(millimetres)).text(lang, units=units)


def inspection_table(wheel: "Inspection", lang: str) -> Rows:
    """Returns a heading, each check of a wheel in a file, and then the sizes of its body."""
    from sprocketgen.inspection import messages

    rows = [[say("checks", lang), f"{say('value', lang)}, mm", say("limit", lang), say("verdict", lang)]]
    for check in wheel.checks:
        value = with_mark(plain(check.value, 3), lang)
        high = plain(check.high, 3)
        limit = f"≤ {high}" if check.low is None else f"{plain(check.low, 3)} … {high}"
        verdict = say("passed_by_tolerance", lang) if check.passed_by_tolerance else _verdict(check.passed, lang)
        rows.append([messages.label(check.key).text(lang), value, with_mark(limit, lang), verdict])
    sizes = wheel.sizes
    checked = {check.key for check in wheel.checks}
    for key in BODY_SIZES:
        if key in sizes and key not in checked:
            rows.append([say(key, lang), with_mark(plain(sizes[key], 2), lang), "", ""])
    return rows


def candidates_table(identification: "Identification", lang: str) -> Rows:
    """Returns a heading, and then each chain or toothed belt that a worn wheel may be for."""
    has_belts = any(candidate.is_belt for candidate in identification.candidates)
    rows = [
        _heading(
            lang,
            "chain_or_belt" if has_belts else "chain",
            "tip_diameter",
            "root_diameter",
            "tooth_width",
            "misfit",
            "verdict",
        )
    ]
    for candidate in identification.candidates:
        sizes = (*candidate.new_readings, candidate.misfit)
        figures = ["–" if size is None else with_mark(f"{size:.2f}", lang) for size in sizes]
        verdict = say("fits" if candidate.fits else "does_not_fit", lang)
        rows.append([candidate.name, *figures, verdict])
    return rows


def chain_table(chain: "Chain", lang: str, units: str = "mm") -> Rows:
    """Returns a row for each thing that is known of a chain itself: label, symbol and value."""
    from sprocketgen.catalog.chain_data import facts_of

    return [[say(f"fact_{fact.key}", lang), fact.symbol, _fact_cell(fact, lang, units)] for fact in facts_of(chain)]


def _fact_cell(fact: "Fact", lang: str, units: str) -> str:
    if fact.unit == "mm" and units == "in":
        figures = [plain(value / INCH, 4) for value in fact.values]
        unit = "in"
    else:
        figures = [plain(value, 3) for value in fact.values]
        unit = fact.unit
    return f"{with_mark(' / '.join(figures), lang)} {unit} {GRADE_MARKS[fact.grade]}".strip()
