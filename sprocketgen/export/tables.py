"""Results as rows of text, for the terminal, the page, the sheets and the reports alike."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from sprocketgen.figures.dimension import GRADE_MARKS, plain
from sprocketgen.reading import INCH
from sprocketgen.words import Measure, Message, in_language, say, with_mark

if TYPE_CHECKING:
    from sprocketgen.catalog.chain import Chain
    from sprocketgen.catalog.chain_data import Fact
    from sprocketgen.design.chain.centres import Centres
    from sprocketgen.design.drive import Drive
    from sprocketgen.inspection.identify import Identification
    from sprocketgen.inspection.verdicts import Inspection
    from sprocketgen.parts.wheel import Wheel

Rows = list[list[str]]
BODY_SIZES = ("bore", "hub_diameter", "hub_length", "overall_width")


def _heading(lang: str, *keys: str) -> list[str]:
    return [say(key, lang) for key in keys]


def sizes_table(wheel: "Wheel", lang: str, units: str) -> Rows:
    """Each fact and size of a wheel: its label, its symbol and its value."""
    rows = [[say(key, lang), "", in_language(fact, lang)] for key, fact in wheel.facts]
    for size in wheel.dimensions.values():
        shown = filter(None, (with_mark(size.text(units), lang), size.shown_unit(units), GRADE_MARKS[size.grade]))
        rows.append([wheel.label(size.key, lang), size.symbol, " ".join(shown)])
    return [*rows, [say("material", lang), "", in_language(wheel.body.material, lang)]]


def under_the_sizes(wheel: "Wheel", lang: str) -> list[str]:
    """What their marks mean, and what else is inferred or ours."""
    grades = sorted({size.grade for size in wheel.dimensions.values()} - {""})
    return [
        *(say(f"legend_{grade}", lang) for grade in grades),
        *(in_language(words, lang) for words in wheel.conventions),
    ]


def summary_table(drive: "Drive", lang: str, units: str = "mm") -> Rows:
    """A drive's main figures: label, symbol and value."""
    from sprocketgen.design.worksheet import amount

    rows = [[drive.sheet.label(s).text(lang), s.symbol, amount(s.value, s.unit, lang, units)] for s in drive.summary]
    return rows + [[label.text(lang), "", in_language(words, lang)] for label, words in drive.facts]


def checks_table(drive: "Drive", lang: str, units: str = "mm") -> Rows:
    """A heading, then each of a drive's checks."""
    from sprocketgen.design.worksheet import amount

    rows = [_heading(lang, "checks", "value", "limit", "verdict")]
    for check in drive.sheet.checks:
        limit = (
            say("off_table", lang)
            if check.limit is None
            else f"{check.relation} {amount(check.limit, check.unit, lang, units)}"
        )
        value, verdict = amount(check.value, check.unit, lang, units), say("passed" if check.passed else "failed", lang)
        rows.append([drive.sheet.label(check).text(lang), value, limit, verdict])
    return rows


def alternatives_table(drives: "Sequence[Drive]", lang: str) -> Rows:
    """A heading, then each drive with its centre distance and its least margin."""
    from sprocketgen.design.worksheet import amount

    rows = [[say(key, lang) for key in ("alternatives", "centre_distance", "least_margin")]]
    for drive in drives:
        key, margin = drive.least_margin
        check = next((check for check in drive.sheet.checks if check.key == key), key)
        name = drive.name + f" ({say('compact', lang)})" * drive.is_compact
        distance = amount(drive.centre_distance, "mm", lang) if drive.kind != "conveyor" else ""
        rows.append([name, distance, f"{margin:.0%} ({drive.sheet.label(check).text(lang)})"])
    return [row if drives[0].kind != "conveyor" else row[::2] for row in rows]


def shafts_table(drive: "Drive", lang: str, units: str = "mm") -> Rows:
    """A heading, then each wheel of a layout. A column with nothing in it is left out."""
    scale = INCH if units == "in" else 1.0
    columns = {"teeth": 0, "x": 2, "y": 2, "direction": 0, "speed": 1, "wrap_angle": 1, "teeth_in_mesh": 2}
    columns |= {"span_length": 1, "span_tension": 0, "shaft_load": 0, "shaft_load_angle": 1}
    shown = {key: places for key, places in columns.items() if drive.shafts[0][key] is not None}

    def cell(key: str, value: Any) -> str:
        if key == "direction":
            return say(value.replace("-", "_"), lang)
        is_length = key in ("x", "y", "span_length")
        return with_mark(
            plain(value / scale, shown[key] + (scale > 1)) if is_length else plain(value, shown[key]), lang
        )

    heading = [say("column_wheel", lang), *(say(f"column_{key}", lang, unit=units) for key in shown)]
    return [
        heading,
        *([str(index), *(cell(key, shaft[key]) for key in shown)] for index, shaft in enumerate(drive.shafts, 1)),
    ]


def centres_table(found: "Centres", lang: str, units: str) -> Rows:
    """A heading, then each link count."""
    rows = [
        _heading(lang, "links", "centre_distance_exact", "mounted_distance", "slack_of_layout", "wrap_angle_of_chain")
    ]
    for each in found.options:
        distances = (Message("as_said", words=Measure(size)).text(lang, units=units) for size in each[1:3])
        shares = (with_mark(text, lang) for text in (f"{each.slack:g} %", f"{each.wrap_angle:.1f}°"))
        rows.append([str(each.links), *distances, *shares])
    return rows


def inspection_table(wheel: "Inspection", lang: str) -> Rows:
    """Returns a heading, each check of a wheel in a file, and then the sizes of its body."""
    from sprocketgen.inspection import telling

    rows = [[say("checks", lang), f"{say('value', lang)}, mm", say("limit", lang), say("verdict", lang)]]
    for check in wheel.checks:
        high = plain(check.high, 3)
        limit = f"≤ {high}" if check.low is None else f"{plain(check.low, 3)} … {high}"
        verdict = say("passed" if check.passed else "failed", lang)
        if check.passed_by_tolerance:
            verdict = say("passed_by_tolerance", lang)
        value = with_mark(plain(check.value, 3), lang)
        rows.append([telling.label(check.key).text(lang), value, with_mark(limit, lang), verdict])
    sizes = wheel.sizes
    unchecked = [key for key in BODY_SIZES if key in sizes.keys() - {check.key for check in wheel.checks}]
    return rows + [[say(key, lang), with_mark(plain(sizes[key], 2), lang), "", ""] for key in unchecked]


def candidates_table(found: "Identification", lang: str) -> Rows:
    """A heading, then each chain that a worn wheel may be for."""
    rows = [_heading(lang, "chain", "tip_diameter", "root_diameter", "tooth_width", "misfit", "verdict")]
    for each in found.candidates:
        figures = (*(size.caliper for size in each.expected.values()), each.misfit)
        verdict = say("fits" if each.fits else "does_not_fit", lang)
        rows.append([each.name, *(with_mark(f"{figure:.2f}", lang) for figure in figures), verdict])
    return rows


def chain_table(chain: "Chain", lang: str, units: str = "mm") -> Rows:
    """All that is known of a chain itself: label, symbol and value."""
    from sprocketgen.catalog.chain_data import facts_of

    def shown(fact: "Fact") -> str:
        in_inches = fact.unit == "mm" and units == "in"
        figures = " / ".join(plain(value / INCH, 4) if in_inches else plain(value, 3) for value in fact.values)
        return f"{with_mark(figures, lang)} {'in' if in_inches else fact.unit} {GRADE_MARKS[fact.grade]}".strip()

    return [[say(f"fact_{fact.key}", lang), fact.symbol, shown(fact)] for fact in facts_of(chain)]
