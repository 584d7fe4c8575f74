"""The controls for something that is named in a catalogue, and the lists that they search."""

from typing import Any

from sprocketgen.catalog import belts, chains, motors, threads, toothed_names
from sprocketgen.catalog.chain import Chain, ChainFamily
from sprocketgen.catalog.toothed_belts import BeltFamily, ToothedBelt, toothed_belts
from sprocketgen.errors import InputError
from sprocketgen.options.record import Option
from sprocketgen.page import wording
from sprocketgen.page.panels.panel import Panel
from sprocketgen.page.panels.parts import Parts, empty_choice, plain_choices, worded_choices
from sprocketgen.page.replies import Listed
from sprocketgen.page.submission import Submission
from sprocketgen.words import Measure, Message, say

_GROUPS = (
    "own", "b", "ansi", "motorcycle", "a", "pr", "narrow", "bush", "double_pitch", "pulling", "silent",
)  # fmt: skip
_FORMS_WITH_MEASURED_CHAINS = ("sprocket", "centres", "check")
_FORMS_WITH_BELTS_AMONG_CHAINS = ("centres", "check")
_LISTED_AS = {"L": "L (3/8 in)"}  # a bare L is a ribbed section too
_ALSO_CALLED = {"2GT": "GT2", "3GT": "GT3"}
_MOTOR_SERIES = ("IEC", "4A", "K")


def ask_chain(panel: Panel, option: Option[Any], is_required: bool) -> None:
    """Shows the chain's list. Under it stand the pitch and the width of the chain that the text is taken for."""
    text = _ask_name(panel, option, "chain", is_required)
    takes_belts = panel.submission.form in _FORMS_WITH_BELTS_AMONG_CHAINS
    if takes_belts and option.key in panel.controls:
        panel.controls[option.key]["label"] = panel.say("chain_or_belt")
    if not text or chains.is_custom(text):
        return
    try:
        if takes_belts and panel.submission.catalog.is_a_toothed_belt(text):
            panel.is_toothed = True
            return
        named = panel.submission.catalog.find(text)
    except InputError:
        return  # the answer refuses it, with the nearest names
    panel.chain = named.chain
    panel.chain_names_strands = named.strands is not None
    name = named.chain.designation(named.strands) if named.strands else named.chain.name
    note = panel.say("chain_found", chain=name, sizes=_sizes_of_chain(named.chain, panel.submission))
    panel.controls[panel.prefix + option.key]["note"] = note


def refuse_unknown(panel: Panel) -> None:
    """Raises InputError for an unknown chain or belt, which need not wait until the form is complete."""
    name = panel.values.get("chain")
    if panel.is_toothed:
        for key in ("chain", "section"):
            if key in panel.values:
                toothed_names.find(panel.values[key], f"--{key}")
        return
    if name and not chains.is_custom(name):
        panel.submission.catalog.find(name)
    if "section" in panel.values:
        belts.find(panel.values["section"], "--section")


def ask_section(panel: Panel, option: Option[Any], is_required: bool) -> None:
    """Shows the list of belt sections."""
    _ask_name(panel, option, "section", is_required)


def _ask_name(panel: Panel, option: Option[Any], list_name: str, is_required: bool) -> str:
    if not panel.take_up(option):
        return ""
    text = panel.show(
        "search",
        option.key,
        wording.option_label(option, panel.lang),
        list=list_name,
        help=wording.own_help(list_name, panel.lang),
        is_required=is_required,
        placeholder=panel.say("empty_search" if is_required else "empty_automatic"),
        width=6,
    )
    panel.give(option, text)
    return text


def ask_thread(panel: Panel, option: Option[Any]) -> None:
    """Shows the choice of a screw's thread."""
    if panel.take_up(option):
        choices = [empty_choice(panel), *plain_choices(threads.names())]
        label = wording.option_label(option, panel.lang)
        panel.give(option, panel.choose(option.key, label, choices, help=wording.own_help(option.key, panel.lang)))


def ask_motor(panel: Panel, option: Option[Any]) -> None:
    """Shows whether the motor is assumed, absent or named, and the list of motors."""
    if not panel.take_up(option):
        return
    label = wording.option_label(option, panel.lang)
    choices = worded_choices(panel, "motor", ("auto", "none", "named"))
    help_text = wording.own_help("motor", panel.lang)
    kind = panel.choose(f"{option.key}.kind", label, choices, "auto", help=help_text, width=6)
    if kind == "named":
        parts = Parts(panel, option)
        name = panel.show("search", parts.key("name"), parts.label("name"), list="motor", is_required=True, width=6)
        panel.give(option, name)
    elif kind == "none":
        panel.give(option, kind)


def motor_taken_apart(text: str) -> dict[str, str]:
    """Returns a motor's fields by their parts' names."""
    return {"kind": text} if text in ("auto", "none") else {"kind": "named", "name": text}


def lists_for(submission: Submission) -> dict[str, list[Listed]]:
    """Returns each list that a form's controls search, by its name."""
    lang = submission.lang
    materials = say("page_materials", lang).split("; ")
    sections = [_listed_section(section, submission) for section in belts.sections().values()]
    return {
        "chain": _listed_chains(submission),
        "section": [*sections, *_listed_toothed_belts(submission)],
        "motor": [_listed_motor(motor, lang) for series in _MOTOR_SERIES for motor in motors.listed(series)],
        "material": [Listed(value=name, detail="", group="", search="") for name in materials],
    }


def _listed_chains(submission: Submission) -> list[Listed]:
    try:
        catalog = submission.catalog
    except InputError:
        catalog = chains.built_in()  # the answer says what is wrong with the user's file
    offered = [chain for chain in catalog.chains if _suits(chain, submission.form)]
    offered.sort(key=lambda chain: (_GROUPS.index(_group_of(chain)), chain.pitch))
    listed = []
    for chain in offered:
        group = say(f"page_group_{_group_of(chain)}", submission.lang)
        other_names = " ".join(chain.aliases)
        if chain.name.startswith("ANSI-"):
            number = chain.name.removeprefix("ANSI-")
            other_names = f"{number} RS{number} {other_names}"
        listed.append(
            Listed(value=chain.name, detail=_sizes_of_chain(chain, submission), group=group, search=other_names)
        )
    if submission.form in _FORMS_WITH_MEASURED_CHAINS:
        detail, group = say("page_measured_chain", submission.lang), say("page_group_measured", submission.lang)
        listed.append(Listed(value="custom", detail=detail, group=group, search=""))
    if submission.form in _FORMS_WITH_BELTS_AMONG_CHAINS:
        listed += _listed_toothed_belts(submission)
    return listed


def _suits(chain: Chain, form: str) -> bool:
    is_pulling = chain.form.family == ChainFamily.PULLING
    if form == "conveyor":
        return is_pulling
    return not is_pulling or form not in ("chain", "layout")


def _group_of(chain: Chain) -> str:
    if chain.file:
        return "own"
    if chain.form.family != ChainFamily.ROLLER:
        return str(chain.form.family)
    if chain.is_double_pitch:
        return "double_pitch"
    if chain.form.key != "iso606":
        return {"ansi": "ansi", "gost591": "pr", "tcvn6376": "bush"}[chain.form.key]
    if chain.name.endswith(("A", "B")):
        return chain.name[-1].lower()
    return "narrow" if chain.standard else "motorcycle"


def _sizes_of_chain(chain: Chain, submission: Submission) -> str:
    width = chain.sizes.get("inner_width") or chain.sizes["width"]
    # A pitch of 15.875 or 9.525 mm is known by all its figures.
    pitch = Measure(chain.pitch) if submission.units == "in" else Message("page_millimetres", size=chain.pitch)
    return Message("page_chain_sizes", pitch=pitch, width=Measure(width)).text(submission.lang, units=submission.units)


def _listed_section(section: belts.Section, submission: Submission) -> Listed:
    least = Measure(section.least_diameter)
    if section.datum_width and not section.is_inch:
        sizes = Message("page_v_groove_sizes", width=Measure(section.datum_width), least=least)
    else:
        sizes = Message("page_groove_sizes", pitch=Measure(section.pitch), least=least)
    return Listed(
        value=section.name,
        detail=sizes.text(submission.lang, units=submission.units),
        group=say(f"page_group_belts_{section.family}", submission.lang),
        search=" ".join(section.aliases),
    )


def _listed_toothed_belts(submission: Submission) -> list[Listed]:
    """Returns the toothed belts, with the commonest families first."""
    order = (BeltFamily.HTD, BeltFamily.GT, BeltFamily.T, BeltFamily.INCH)
    every = sorted(toothed_belts().values(), key=lambda belt: order.index(belt.family))
    return [_listed_toothed_belt(belt, submission) for belt in every]


def _listed_toothed_belt(belt: ToothedBelt, submission: Submission) -> Listed:
    pitch = Measure(belt.pitch) if submission.units == "in" else Message("page_millimetres", size=belt.pitch)
    sizes = Message("page_toothed_sizes", pitch=pitch, least=belt.fewest_teeth)
    return Listed(
        value=_LISTED_AS.get(belt.name, belt.name),
        detail=sizes.text(submission.lang, units=submission.units),
        group=say("page_group_toothed", submission.lang),
        search=f"{belt.short_name} {_ALSO_CALLED.get(belt.name, '')}".strip(),
    )


def _listed_motor(motor: motors.Motor, lang: str) -> Listed:
    detail = say("page_motor_sizes", lang, power=float(motor.power), speed=round(motor.speed))
    return Listed(value=motor.type, detail=detail, group=motor.series, search="")
