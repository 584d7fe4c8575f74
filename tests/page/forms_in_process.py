"""Drives the page's forms without a browser: by their fields, as the scripts do."""

import random
import re

from sprocketgen.page import following, panels, starts
from sprocketgen.page.submission import Submission

# A flag, a compound value, a line of a layout file, a command, an option's key, or a mark that was left unworded.
SYNTAX = re.compile(
    r"--[a-z]|\b(?:bush|bearing|hex|spline|dd?):\w|\dx\d|xauto|@|\[\[|\w = [\[\"]|sprocketgen (?:make|chains|design)"
    r"|\b[a-z]+_[a-z]+\b|[\ue000\ue001]"
)
_NAMES = {
    "chain": [
        "08B",
        "12B-2",
        "#35",
        "428",
        "PR-25.4",
        "C2060H",
        "PZ-12.7-22.5",
        "KT1-100-150",
        "custom",
        "40B19",
        "9Q",
    ],
    "section": ["A", "SPB", "6PK", "5V", "RMA-B", "Q"],
    "motor": ["100L", "4A112M4", "zz"],
    "material": ["Gang xám", "POM"],
}
_TEXTS = {
    "length": [
        "1",
        "3",
        "6,5",
        "12",
        "20",
        "30",
        "45",
        "60",
        "90",
        "150",
        "400",
        "3/4in",
        "1in",
        "2 cm",
        "1610",
        "abc",
    ],
    "count": ["1", "2", "4", "6", "13", "19", "25", "45", "90", "2.5"],
    "number": ["0.5", "1", "2,2", "3", "30", "300", "1450", "1.450", "-1"],
    "text": ["Ø <b>", "1:2"],
}


def panel(form, fields, **settings):
    return panels.panel_for(Submission(form, {}, **settings), fields)


def outcome(form, fields, edited="", **settings):
    return following.outcome(Submission(form, {}, **settings), fields, edited)


def through_the_form(form, values, **settings):
    """Returns the panel that a link with these values opens."""
    return panel(form, panels.fields_for(Submission(form, values, **settings)), **settings)


def example(name):
    start = starts.STARTS[name]
    return start.form, {**start.fields, **start.example}


def random_edits(seed, steps, **settings):
    """Yields a form, its fields and the edited key after each change that a careless user makes to an example."""
    chance = random.Random(seed)
    names = [name for name, start in starts.STARTS.items() if start.example]
    form, fields = example(names[seed % len(names)])
    for _ in range(steps):
        controls = list(panel(form, fields, **settings).controls.values())
        controls += [control["chooser"] for control in controls if "chooser" in control]
        control = chance.choice(controls[: chance.choice((8, 20, len(controls)))] + controls[-2:])
        changed = {key: text for key, text in (fields | _changes(chance, control)).items() if text}
        yield form, changed, control["key"]
        if chance.random() < 0.5 or "error" not in outcome(form, changed, **settings):
            fields = changed


def _changes(chance, control):
    kind, key = control["kind"], control["key"]
    if kind == "button":
        return dict(control["changes"])
    if kind == "switch":
        return {key: "no" if control["value"] == "yes" else "yes"}
    if "choices" in control:
        choice = chance.choice(control["choices"])
        return {key: choice["value"], **choice.get("changes", {})}
    return {key: chance.choice([*(_NAMES[control["list"]] if kind == "search" else _TEXTS[kind]), ""])}


def sentences_in(reply):
    """Returns all that a reply says in sentences or on buttons."""
    if "error" in reply:
        return [reply["error"]["text"], *(fix["label"] for fix in reply["error"]["fixes"])]
    return [*reply.get("advice", []), *reply.get("warnings", []), *reply.get("notes", [])]


def assert_is_sound(form, fields, edited, **settings):
    """The reply has no syntax in it, each of its fixes works, and its link opens the same thing."""
    reply = outcome(form, fields, edited, **settings)
    assert [text for text in sentences_in(reply) if SYNTAX.search(text)] == []
    shown = panel(form, fields, **settings)
    if "error" in reply:
        assert reply["error"]["field"] in shown.controls
        for fix in reply["error"]["fixes"]:
            assert shown.missing or "error" not in outcome(form, fields | fix["fields"], **settings), fix
    elif "values" in reply:
        linked = through_the_form(form, reply["values"], **settings)
        again = outcome(form, linked.fields, **settings)
        assert (again["title"], again["tables"]) == (reply["title"], reply["tables"])
        assert [key for key in linked.fields if key.startswith("typed:")] == []
