"""What the page shows for a form: its picture, its tables, what is said of it, and where one can go from it."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import sprocketgen
from sprocketgen.catalog import chains
from sprocketgen.design.chain.wheels import station_of
from sprocketgen.design.drive import Design, Drive
from sprocketgen.design.layout import file
from sprocketgen.design.route import pair_plan
from sprocketgen.export import tables
from sprocketgen.export.formats import DEFAULT_FORMATS
from sprocketgen.geometry import Arc, Line
from sprocketgen.options import files
from sprocketgen.options.chain import measured_sizes
from sprocketgen.options.command_line import command_line, typed, words_for
from sprocketgen.options.record import Values
from sprocketgen.page import layout_fields, pictures
from sprocketgen.page.asking import LAYOUT_FILE, Asked
from sprocketgen.page.forms import FORMS
from sprocketgen.parts.inch_doubts import inch_doubts
from sprocketgen.parts.wheel import Wheel
from sprocketgen.words import Message, say

Answer = dict[str, Any]
_A_DRIVES_SET = ",".join([*DEFAULT_FORMATS, "docx"])
_PINS = {
    "chain": ("chain", "z1", "z2"),
    "belt": ("section", "d1", "d2", "length", "belts"),
    "conveyor": ("chain", "teeth"),
}


def said(asked: Asked, messages: Iterable[Message], about_wheels: bool = False) -> list[str]:
    """In the page's language, with each option called by its field's label."""
    options = FORMS[asked.form].options | (layout_fields.OPTIONS if about_wheels or asked.form == "layout" else {})

    def label(key: str) -> str:
        return f"“{options[key].label(asked.lang)}”" if key in options else key

    return list(dict.fromkeys(message.text(asked.lang, label, asked.units) for message in messages))


def table(title: str, rows: Sequence[Sequence[str]], has_heading: bool = True, **more: Any) -> Answer:
    """`more` may give each row its `marks` or its `actions`."""
    return {"title": title, "heading": rows[0] if has_heading else None, "rows": rows[has_heading:], **more}


def command_of(asked: Asked, *words: str) -> str:
    """With the form's file settings."""
    return command_line(*words, *words_for(files.SETTINGS, asked.settings.typed))


def command_without_files(asked: Asked, *start: str) -> str:
    """Of a form that has no file settings, and so only a language."""
    return command_line(*own_words(asked, *start), *["--lang", asked.lang] * (asked.lang != "en"))


def own_words(asked: Asked, *start: str) -> list[str]:
    """A command's first words, then the form's flags and the user's chain file."""
    own = ["--catalog", asked.catalog[0]] if asked.catalog else []
    return [*start, *words_for(FORMS[asked.form].groups, asked.arguments), *own]


def _of_a_wheel(asked: Asked) -> Answer:
    wheel, lang = asked.wheel(), asked.lang
    shown = [table(say("page_sizes", lang), tables.sizes_table(wheel, lang, asked.units), False)]
    if wheel.profile:
        rows = tables.chain_table(wheel.profile.request.chain, lang, asked.units)
        shown.append(table(say("page_the_chain", lang), rows, False, is_folded=True))
    return {
        "title": wheel.title.text(lang),
        "picture": pictures.of_wheel(wheel),
        "warnings": said(
            asked, [*inch_doubts(wheel, asked.arguments | asked.file_options, asked.units == "in"), *wheel.warnings]
        ),
        "tables": shown,
        "notes": tables.under_the_sizes(wheel, lang),
        "command": command_of(asked, *wheel.command),
    }


def _of_a_drive(asked: Asked) -> Answer:
    design, lang, units = asked.design(), asked.lang, asked.units
    drive = design.drive or design.closest
    words = ("layout", LAYOUT_FILE) if asked.form == "layout" else own_words(asked, "design", asked.form)
    answer: Answer = {
        "title": say("no_design", lang),
        "verdict": {"passed": design.passed, "text": say("page_passes" if design.passed else "page_fails", lang)},
        "advice": said(asked, design.advice),
        "warnings": said(asked, design.warnings),
        "command": command_of(
            asked, *(design.drive.command if design.drive else words), "-f", _A_DRIVES_SET, "-o", "."
        ),
        "has_no_files": design.drive is None,
        "tables": [],
    }
    if drive is None:
        return answer
    marks = [check.passed for check in drive.sheet.checks]
    answer["tables"] = [
        *(
            [table(say("page_wheels", lang), tables.shafts_table(drive, lang, units), is_wide=True)]
            if drive.shafts
            else []
        ),
        *_alternatives(asked, design),
        table(say("page_the_drive", lang), tables.summary_table(drive, lang, units), False),
        table(say("checks", lang), tables.checks_table(drive, lang, units), marks=marks),
    ]
    answer["title"] = drive.name if design.drive else say("closest_drive", lang, drive=drive.name).rstrip(":")
    answer["actions"] = [*_onward(asked, drive), *_unpinning(asked)]
    answer["notes"] = said(asked, drive.to_order) if design.drive else []
    if drive.kind == "conveyor":
        return answer | {"picture": pictures.of_wheel(drive.built[0]) if drive.built else ""}
    return answer | {"picture": pictures.of_drive(drive.plan(), drive.built), "handles": _handles(asked)}


def _alternatives(asked: Asked, design: Design) -> list[Answer]:
    if not design.alternatives:
        return []

    def pinning(drive: Drive) -> Answer:
        results = drive.sheet.results
        pins = {key: typed(results[key]) for key in _PINS[asked.form]}
        freed = dict.fromkeys(FORMS[asked.form].options.keys() & {"strands", "links", "type"}, "")
        return {"changes": freed | pins | ({"method": results["method"]} if asked.form == "belt" else {})}

    rows = tables.alternatives_table(design.alternatives, asked.lang)
    return [table(say("alternatives", asked.lang), rows, actions=[*map(pinning, design.alternatives)], is_wide=True)]


def _unpinning(asked: Asked) -> list[Answer]:
    pins = asked.values.keys() & set(_PINS.get(asked.form, ()))
    return [{"label": say("page_choose_again", asked.lang), "changes": dict.fromkeys(pins, "")}] * bool(pins)


def _onward(asked: Asked, drive: Drive) -> list[Answer]:
    actions = []
    for index, (wheel, spec) in enumerate(zip(drive.built, drive.wheels, strict=False), 1):
        values = fields_of(wheel, asked.lang) | (
            {"heat_treatment": spec.treatment.text(asked.lang)} if spec.treatment else {}
        )
        label = say("page_open_wheel", asked.lang, wheel=drive.sheet.wheel_name(index))
        actions.append({"label": label, "form": "sprocket" if wheel.profile else "pulley", "values": values})
    return actions


def fields_of(wheel: Wheel, lang: str) -> dict[str, str]:
    """The form that makes a wheel again."""
    material = wheel.body.material.text(lang) if isinstance(wheel.body.material, Message) else wheel.body.material
    return {key: typed(value, "; ") for key, value in wheel.asked.items()} | {"material": material}


def _handles(asked: Asked) -> list[Mapping[str, tuple[float, float]]] | None:
    """For each wheel of a layout, the points that move with it: by the names of their two fields, in mm."""
    if asked.form != "layout":
        return None
    handles = []
    for wheel in file.from_text(layout_fields.text_of(asked.values), LAYOUT_FILE).wheels:
        points = {} if wheel.at is None else {"x y": wheel.at}
        if isinstance(wheel.travel, Line):
            points |= {"slot_x1 slot_y1": wheel.travel.start, "slot_x2 slot_y2": wheel.travel.end}
        elif isinstance(wheel.travel, Arc):
            points["pivot_x pivot_y"] = wheel.travel.centre
        handles.append({names: (point.real, point.imag) for names, point in points.items()})
    return list(handles)


def _of_centres(asked: Asked) -> Answer:
    found = sprocketgen.centres(**asked.with_needed("chain"), catalog=asked.chains)
    given = Values(FORMS["centres"].groups, asked.arguments)
    chain, best = chains.resolve(asked.values["chain"], None, asked.chains, measured_sizes(given))[0], found.options[-1]
    stations = [station_of(chain, teeth) for teeth in found.teeth]
    plan = pair_plan(stations, best.centre_distance, 0, 0, 0, chain, 1, best.links)._replace(travel=None)
    return {
        "title": f"{found.chain}, z {found.teeth[0]}/{found.teeth[1]}",
        "picture": pictures.of_drive(plan, ()),
        "warnings": said(asked, found.warnings),
        "tables": [
            table(
                say("page_form_centres", asked.lang), tables.centres_table(found, asked.lang, asked.units), is_wide=True
            )
        ],
        "command": command_of(asked, *own_words(asked, "centres")),
    }


def _of_readings(asked: Asked) -> Answer:
    found, lang = sprocketgen.identify(**asked.with_needed("teeth"), catalog=asked.chains), asked.lang
    actions = [
        {"form": "sprocket", "values": {"chain": each.name, "teeth": str(each.teeth)}} for each in found.candidates
    ]
    marks, best = [each.fits or None for each in found.candidates], found.fitting[:1]
    return {
        "title": " / ".join(each.name for each in found.fitting) or say("does_not_fit", lang),
        "picture": "".join(
            pictures.of_wheel(sprocketgen.sprocket(each.name, each.teeth, catalog=asked.chains)) for each in best
        ),
        "advice": said(asked, found.advice),
        "tables": [
            table(
                say("page_candidates", lang),
                tables.candidates_table(found, lang),
                actions=actions,
                marks=marks,
                is_wide=True,
            )
        ],
        "notes": [say("sizes_as_new", lang)],
        "command": command_without_files(asked, "identify"),
    }


ANSWERS: dict[str, Callable[[Asked], Answer]] = {
    **dict.fromkeys(("sprocket", "pulley"), _of_a_wheel),
    **dict.fromkeys(("chain", "belt", "conveyor", "layout"), _of_a_drive),
    "centres": _of_centres,
    "identify": _of_readings,
}
