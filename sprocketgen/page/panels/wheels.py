"""The forms of a sprocket and of a pulley, whose bodies are a plate, a hub or a taper bush."""

from typing import Any

from sprocketgen import reading
from sprocketgen.catalog import belts, toothed_names
from sprocketgen.errors import InputError
from sprocketgen.figures.dimension import plain
from sprocketgen.options import body, chain, pulley
from sprocketgen.options.record import Option
from sprocketgen.page import wording
from sprocketgen.page.forms import FORMS
from sprocketgen.page.panels import bores, by_kind, hubs, others
from sprocketgen.page.panels.by_kind import ask, ask_folded, ask_rest
from sprocketgen.page.panels.panel import KEPT, Panel
from sprocketgen.page.panels.parts import Parts, plain_choices
from sprocketgen.page.replies import Choice
from sprocketgen.page.submission import Submission
from sprocketgen.parts.features import bore, finished
from sprocketgen.reading import notations
from sprocketgen.reading.notations import BoreShape

STYLE = "style"
BELT_KIND = "belt_kind"  # a field with no control: a start sets it, and it holds until a belt is named
PLATE, HUB, BUSH = "plate", "hub", "bush"
_KEY_OPTIONS: tuple[Option[Any], ...] = (body.KEY, body.KEY_FIT, body.KEY_ON_TOOTH)


def ask_sprocket(panel: Panel) -> None:
    """Shows the form of a sprocket."""
    with panel.section("teeth", panel.say("section_teeth")):
        others.ask_chain_and_its_sizes(panel)
        ask(panel, chain.TEETH, is_required=True)
        others.ask_strands(panel)
    _ask_body(panel)
    ask_folded(panel, "tooth_form", panel.say("section_tooth_form"), FORMS["sprocket"].groups)
    others.ask_file_settings(panel)


def ask_pulley(panel: Panel) -> None:
    """Shows the form of a pulley."""
    panel.is_toothed = _is_toothed(panel)
    with panel.section("grooves", panel.say("section_belt_and_teeth" if panel.is_toothed else "section_grooves")):
        ask(panel, pulley.SECTION, is_required=True)
        if panel.is_toothed:
            _ask_teeth(panel)
            panel.pass_over(pulley.DIAMETER, pulley.GROOVES)
        else:
            _ask_pulley_diameter(panel)
            ask(panel, pulley.GROOVES, placeholder="1", help="")
            panel.pass_over(*pulley.TOOTHED.options)
    _ask_body(panel)
    ask_folded(panel, "face", panel.say("section_face"), [pulley.TOOTHED])
    others.ask_file_settings(panel)


def _is_toothed(panel: Panel) -> bool:
    """Returns whether the pulley is a toothed one. Until a known belt is named, the job that was started decides."""
    name = panel.text(pulley.SECTION.key)
    began_as_toothed = panel.text(BELT_KIND) == "toothed"
    if not name:
        return began_as_toothed
    if toothed_names.is_meant(name, has_only_teeth=began_as_toothed):
        return True
    try:
        belts.find(name)
    except InputError:
        return began_as_toothed  # a name that is half typed changes no controls
    return False


def _ask_teeth(panel: Panel) -> None:
    """Shows a toothed pulley's teeth, its belt's width and its flanges."""
    try:
        named = toothed_names.find(panel.value(pulley.SECTION))
    except InputError:
        named = None  # the belt is still to be typed, or is refused by itself
    ask(panel, chain.TEETH, is_required=not (named and named.pulley_teeth))
    widths = panel.say("stock_widths", widths=named.belt.widths) if named else ""
    ask(panel, pulley.BELT_WIDTH, help=widths)
    option = pulley.FLANGES
    if panel.take_up(option):
        choices = [Choice(value="0", label=panel.say("empty_none")), *plain_choices("12")]
        count = panel.choose(
            option.key, option.label(panel.lang), choices, "2", help=wording.own_help(option.key, panel.lang)
        )
        panel.give(option, count if count != "2" else "")


def _ask_pulley_diameter(panel: Panel) -> None:
    """Shows the datum diameter, or else the outside one, which is what calipers give on an old pulley."""
    option, outside = pulley.DIAMETER, Parts(panel, pulley.DIAMETER)
    labels = {"datum": wording.option_label(option, panel.lang), "outside": outside.label("outside")}
    chooser = panel.either(f"{option.key}_as", labels)
    if chooser["value"] == "datum":
        ask(panel, option, chooser=chooser, is_required=True)
    elif panel.take_up(option):
        size = outside.size("outside", chooser=chooser, is_required=True)
        is_sound = size and panel.reads(outside.key("outside"), lambda: option.read(outside.text("outside")))
        if is_sound and panel.value(pulley.SECTION):
            panel.give(option, _datum_diameter(panel.value(pulley.SECTION), size))


def _datum_diameter(section: str, outside: str) -> str:
    try:
        rim = 2 * belts.find(section).section.above_datum
    except InputError:
        return outside  # the section is refused by itself
    datum = reading.length("", outside, 0) - rim
    return f"{datum / reading.INCH:.10g}in" if outside.endswith("in") else f"{plain(datum, 2)}mm"


def _ask_body(panel: Panel) -> None:
    is_pulley = panel.submission.form == "pulley"
    with panel.section("mounting", panel.say("section_mounting")):
        style = _ask_style(panel, is_pulley)
        shapes = (BoreShape.BUSH,) if style == BUSH else bores.SHAPES_WITHOUT_A_BUSH
        has_own_hub = panel.text("hub.diameter") and panel.text("hub.length")
        needs_a_bore = style == HUB and not has_own_hub and panel.text("hub.source") != "stock"
        shape = bores.ask(panel, body.BORE, shapes, if_empty="" if needs_a_bore else "solid")
        has_a_bore = bool(panel.value(body.BORE)) or needs_a_bore
        ask(panel, body.BEARING_STOP)
        is_finished = _ask_finished(panel, style == HUB and has_a_bore)
        is_keyway_refused = _ask_keyway(panel, shape == BoreShape.ROUND and has_a_bore, is_finished)
    with panel.section("hub", panel.say("section_hub"), is_fold=style == BUSH):
        _ask_hub(panel, style, shape if has_a_bore else None)
    has_holes = bool(panel.text("holes.1.count"))
    is_open = has_holes or (style == PLATE and not is_pulley)
    with panel.section("holes", panel.say("section_holes"), is_fold=True, is_open=is_open):
        ask(panel, body.HOLES)
        if style == PLATE and (panel.is_toothed or not is_pulley):
            ask(panel, chain.SPLIT, width=6)
        panel.pass_over(chain.SPLIT)
    with panel.section("body", panel.say("section_body"), is_fold=True):
        _ask_finish_and_lightening(panel, style)
    if is_keyway_refused:
        _spell_out_finished(panel)


def _ask_style(panel: Panel, is_pulley: bool) -> str:
    # A large pulley gets a web and a hub whatever is chosen, so its plain style is not called a plate.
    labels = {PLATE: "plain" if is_pulley else PLATE, HUB: HUB, BUSH: BUSH}
    choices = [
        Choice(value=style, label=panel.say(f"choice_style_{label}"), picture=f"{panel.submission.form}-{style}")
        for style, label in labels.items()
    ]
    return panel.choose(STYLE, panel.say("part_style"), choices, PLATE, "pictures", width=6)


def _ask_finished(panel: Panel, applies: bool) -> bool:
    if applies:
        ask(panel, body.FINISHED)
    panel.pass_over(body.FINISHED)
    return applies and panel.value(body.FINISHED) == "yes"


def _ask_keyway(panel: Panel, applies: bool, is_finished: bool) -> bool:
    """Shows the keyway and its key. Returns whether it is unticked on a finished bore, which would have one."""
    panel.pass_over(body.KEYWAY, *_KEY_OPTIONS)
    if not applies or not panel.take_up(body.KEYWAY):
        return False
    is_implied = is_finished and _is_keyed_when_finished(panel.value(body.BORE))
    label, help_text = body.KEYWAY.label(panel.lang), wording.own_help("keyway", panel.lang)
    if not panel.switch(body.KEYWAY.key, label, is_implied, help=help_text):
        return is_implied
    if not is_implied:
        panel.give(body.KEYWAY, "yes")
    with panel.section("key", panel.say("section_key"), is_fold=True):
        for option in _KEY_OPTIONS:
            if option is not body.KEY_ON_TOOTH or panel.is_toothed or panel.submission.form == "sprocket":
                ask(panel, option)
    return False


def _is_keyed_when_finished(typed_bore: str) -> bool:
    try:
        return finished.is_keyed(bore.typed_bore(typed_bore))
    except InputError:
        return True  # the bore is still to be typed, or is refused by itself


def _spell_out_finished(panel: Panel) -> None:
    """Gives all that a finished bore has but its keyway. The option itself cannot leave the keyway out."""
    del panel.values[body.FINISHED.key]
    usual = {body.SET_SCREWS.key: "2", body.CHAMFER.key: hubs.AUTO}
    # Without screws a pulley's hub may be flush, and then has no corner for a fillet.
    if panel.submission.form == "sprocket" or panel.is_toothed or panel.value(body.SET_SCREWS) != "0":
        usual[body.FILLET.key] = hubs.AUTO
    panel.values = usual | panel.values
    typed = notations.bore_text(panel.value(body.BORE))
    if panel.value(body.BORE) and not typed.fit and not typed.sizes[0].endswith("in"):
        panel.give(body.BORE, str(typed._replace(fit="H7")))


def _has_a_hub(panel: Panel, style: str) -> bool:
    """Returns whether the wheel may have a hub. A web or a bearing gives one even to a plate."""
    return style != PLATE or bool(panel.text(body.WEB.key)) or bores.is_a_bearing(panel)


def _ask_hub(panel: Panel, style: str, shape: BoreShape | None) -> None:
    panel.pass_over(body.HUB, body.HUB_SIDES, body.BACK_HUB, pulley.HUB_OFFSET, body.SET_SCREWS, body.SET_SCREW_SIZE)
    if not _has_a_hub(panel, style):
        return
    if style != PLATE:
        hubs.ask_hub(panel, body.HUB, is_certain=style == HUB)
    if shape not in (None, BoreShape.BUSH, BoreShape.BEARING):
        _ask_set_screws(panel)
    ask(panel, body.HUB_SIDES)
    if panel.value(body.HUB_SIDES) == "2":
        with panel.section("back_hub", ""):
            ask(panel, body.BACK_HUB)
    elif panel.submission.form == "pulley":
        ask(panel, pulley.HUB_OFFSET)


def _ask_set_screws(panel: Panel) -> None:
    option = body.SET_SCREWS
    if panel.take_up(option):
        is_finished = bool(panel.value(body.FINISHED))
        choices = [Choice(value="0", label=panel.say("empty_none")), *plain_choices("12")]
        if is_finished:
            choices.insert(0, Choice(value="", label=panel.say("empty_automatic")))
        default = choices[0]["value"]
        count = panel.choose(
            option.key, option.label(panel.lang), choices, default, help=option.explanation(panel.lang)
        )
        panel.give(option, count if count != default else "")
        if count == "0":
            return
    ask(panel, body.SET_SCREW_SIZE)


def _ask_finish_and_lightening(panel: Panel, style: str) -> None:
    ask(panel, body.MATERIAL)
    ask(panel, body.CHAMFER)
    is_pulley = panel.submission.form == "pulley"
    if is_pulley or _has_a_hub(panel, style):
        ask(panel, body.FILLET)
    panel.pass_over(body.FILLET)
    if is_pulley:
        ask_rest(panel, pulley.PULLEY)
    else:
        ask(panel, body.WEB, placeholder=panel.say("empty_none"))
    ask_rest(panel, body.BODY)


def fields_of(submission: Submission) -> dict[str, str]:
    """Returns the fields of a sprocket or a pulley, with the choices that its values imply."""
    values = submission.values
    fields = by_kind.fields_of_values(values, submission.form_options)
    if submission.form == "sprocket":
        fields |= others.strands_taken_apart(submission)
    elif chain.TEETH.key in values and pulley.DIAMETER.key not in values:
        fields[BELT_KIND] = "toothed"
    if submission.form == "pulley" and fields.get(chain.SPLIT.key) == "yes":
        fields.setdefault(pulley.FLANGES.key, "0")
    is_finished = fields.get(body.FINISHED.key) == "yes"
    if fields.get("bore.shape") == BoreShape.BUSH:
        fields[STYLE] = BUSH
    elif is_finished or body.HUB.key in values:
        fields[STYLE] = HUB
    if any(option.key in values and fields.get(option.key) != "no" for option in _KEY_OPTIONS):
        fields[body.KEYWAY.key] = "yes"
    if body.SET_SCREW_SIZE.key in values and body.SET_SCREWS.key not in values and not is_finished:
        fields[body.SET_SCREWS.key] = "2"
    if body.BACK_HUB.key in values and KEPT + body.BACK_HUB.key not in fields:
        fields[body.HUB_SIDES.key] = "2"
    return fields
