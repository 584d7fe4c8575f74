"""The short forms, and the sections that several forms share."""

from sprocketgen.catalog import chains
from sprocketgen.errors import InputError
from sprocketgen.options import centres, chain, checking, files, lists
from sprocketgen.page import wording
from sprocketgen.page.forms import FORMS
from sprocketgen.page.panels import by_kind
from sprocketgen.page.panels.by_kind import ask, ask_folded, ask_one_of, ask_rest
from sprocketgen.page.panels.panel import KEPT, Panel
from sprocketgen.page.panels.parts import plain_choices
from sprocketgen.page.submission import Submission

_DISTANCE_OR_LINKS = (centres.CENTRE_DISTANCE, centres.LINKS)


def ask_chain_and_its_sizes(panel: Panel, is_required: bool = True) -> None:
    """Shows the chain and, for one that is measured, its sizes."""
    ask(panel, panel.submission.options["chain"], is_required=is_required)
    for option in chain.MEASURED.options:
        ask(panel, option, is_required=option in (chain.PITCH, chain.ROLLER, chain.INNER_WIDTH))


def ask_strands(panel: Panel) -> None:
    """Shows the strands, as many as the chain comes in, unless its name gives them."""
    option = panel.submission.options["strands"]
    most = panel.chain.most_strands if panel.chain else 1
    if chains.is_custom(panel.values.get("chain", "")):
        most = chains.custom_form().most_strands
    if most == 1 or panel.chain_names_strands:
        panel.pass_over(option)
    elif panel.take_up(option):
        choices = plain_choices(str(count) for count in range(1, most + 1))
        label = wording.option_label(option, panel.lang)
        count = panel.choose(option.key, label, choices, "1", help=wording.own_help("strands", panel.lang))
        panel.give(option, count if count != "1" else "")


def strands_taken_apart(submission: Submission) -> dict[str, str]:
    """Returns the fields of the chain and its strands, so that 12B-2 can be made a single wheel by one choice."""
    text = submission.values.get("chain", "")
    try:
        named = submission.catalog.find(text)
        asked = chain.STRANDS.read(submission.values.get("strands"))
    except InputError:
        return {}
    strands = asked or named.strands_or_one
    if strands > named.chain.most_strands:
        return {f"{KEPT}strands": submission.values.get("strands", "")}
    if text == named.chain.designation(strands):
        return {"chain": named.chain.name, "strands": str(strands)}
    return {"strands": str(strands)}


def ask_file_settings(panel: Panel) -> None:
    """Shows the options that shape only the files."""
    settings = FORMS[panel.submission.form].settings
    ask_folded(panel, "sheet", panel.say("section_sheet"), [files.DRAWING])
    if panel.submission.form == "pulley" and not panel.is_toothed:  # a grooved pulley is turned
        panel.pass_over(*files.CUTTING.options)
    ask_folded(panel, "cutting", panel.say("section_cutting"), [files.CUTTING])
    ask_folded(panel, "files", panel.say("section_files"), settings)


def ask_centres(panel: Panel) -> None:
    """Shows the form of a centre distance."""
    with panel.section("main", ""):
        ask_chain_and_its_sizes(panel)
        ask(panel, centres.Z1, is_required=True)
        ask(panel, centres.Z2, is_required=True)
        labels = {centres.LINKS.key: panel.say("belt_teeth")} if panel.is_toothed else {}
        ask_one_of(panel, *_DISTANCE_OR_LINKS, labels=labels)
        ask(panel, centres.SLACK)
        if panel.accounts_for(centres.LINKS.key):
            panel.pass_over(centres.ODD)
        ask_rest(panel, centres.CENTRES)


def ask_readings(panel: Panel) -> None:
    """Shows the form of a worn wheel. Its readings are lettered as in the picture."""
    with panel.section("main", ""):
        ask(panel, checking.TEETH, is_required=True)
        ask(panel, checking.STRANDS)
        readings = (checking.TIP_DIAMETER, checking.ROOT_DIAMETER, checking.TOOTH_WIDTH)
        has_a_reading = any(panel.text(option.key) for option in readings)
        for letter, option in zip("ABC", readings, strict=True):
            is_required = option is checking.TIP_DIAMETER and not has_a_reading
            placeholder = "" if is_required else panel.say("empty_optional")
            ask(panel, option, is_required=is_required, placeholder=placeholder, mark=letter, width=6)
        ask_rest(panel, checking.READINGS)


def ask_check(panel: Panel) -> None:
    """Shows the form that checks a file."""
    with panel.section("main", ""):
        ask_chain_and_its_sizes(panel, is_required=False)
    ask_folded(panel, "more", panel.say("section_more"), FORMS["check"].groups)


def ask_list(panel: Panel) -> None:
    """Shows the settings of a parts list."""
    ask_file_settings(panel)
    ask_folded(panel, "more", panel.say("section_more"), [lists.LIST])


def fields_of(submission: Submission) -> dict[str, str]:
    """Returns the fields of a form whose controls all follow from their kinds."""
    fields = by_kind.fields_of_values(submission.values, submission.form_options)
    if submission.form == "centres":
        fields |= by_kind.one_of_fields(submission.values, *_DISTANCE_OR_LINKS)
    return fields
