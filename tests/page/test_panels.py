"""The page's controls: what they give, what a link opens as, and what is said when they are refused."""

import io
import json
import random
import re
from pathlib import Path
from urllib.parse import parse_qsl

import openpyxl
import pytest
from bodies import large_wheel, random_wheel, stock_wheel, toothed_wheel
from forms_in_process import SYNTAX, assert_is_sound, example, outcome, panel, random_edits, through_the_form
from measuring import ROOT

import sprocketgen
from sprocketgen import reading, words
from sprocketgen.options.command_line import typed
from sprocketgen.page import following, layout_fields, list_template, manual, starts
from sprocketgen.page.forms import FORMS
from sprocketgen.page.submission import ChainFile, Submission
from sprocketgen.words import WORDS, Message, page_messages

MOTORCYCLE = example("plate")[1]
FINISHED = example("finished")[1]


def same_part(one, other):
    return (one.dimensions, one.notes, one.facts) == (other.dimensions, other.notes, other.facts)


def opened(form, values, **settings):
    """Returns the wheel that a link's values make once they have been through the controls."""
    shown = through_the_form(form, values, **settings)
    assert not shown.missing and not shown.fault
    return Submission(form, shown.values).wheel()


def fixes_of(reply):
    return [(fix["label"], fix["fields"]) for fix in reply["error"]["fixes"]]


@pytest.mark.parametrize("seed", range(90))
def test_a_link_opens_the_same_part(seed):
    wheel, _ = (random_wheel, stock_wheel, large_wheel)[seed % 3](seed)
    form = "sprocket" if wheel.profile else "pulley"
    values = {key: typed(value, "; ") for key, value in wheel.asked.items() if value is not False}
    assert same_part(opened(form, values, units=("mm", "in")[seed % 2]), Submission(form, values).wheel())
    assert "teeth" in through_the_form(form, values).fields or "diameter" in through_the_form(form, values).fields


@pytest.mark.parametrize("seed", range(30))
def test_a_link_opens_the_same_toothed_pulley(seed):
    wheel, _ = toothed_wheel(seed)
    values = {key: typed(value, "; ") for key, value in wheel.asked.items() if value is not False}
    assert same_part(opened("pulley", values, units=("mm", "in")[seed % 2]), wheel)
    assert "typed:teeth" not in through_the_form("pulley", values).fields


@pytest.mark.parametrize(
    "more",
    [
        {"bore": "lỗ trục Ø25 (H7)", "key": "DIN 6885", "hub": "phi 50 dài 40"},
        {"bore": "25h7", "keyway": "có", "set_screw_size": "m6", "hub": "auto", "chamfer": "1x45°"},
        {"bore": "1-1/8in", "key": "1/4x1/8", "hub": "60x1.5in", "holes": "4x0.5@4in"},
        {"bore": "d:1/2x0.45in", "finished": "yes"},
        {"bore": "30", "key": "8x7x30", "key_fit": "p9"},
        {"bore": "30", "finished": "yes", "set_screws": "0", "chamfer": "0", "fillet": "R2"},
        {"bore": "taper 1610", "finished": "yes"},
        {"bore": "1610-25", "holes": "4 lỗ M8 tâm 110 + 3x6csk11back@140:30"},
        {"bore": "6203-2RS", "bearing_stop": "shoulder", "hub_sides": "1"},
        {"bore": "30", "web": "4", "back_hub": "44x6", "windows": "5", "spoke_width": "12"},
        {"chain": "RS50-2", "strands": "duplex", "form": "ISO606", "gap": "max"},
        {"chain": "custom", "pitch": "1/2in", "roller": "7,75", "inner_width": "4.9"},
    ],
    ids=str,
)
@pytest.mark.parametrize("units", ["mm", "in"])
def test_a_link_that_was_typed_as_people_write_opens_the_same_part(more, units):
    values = {"chain": "10B", "teeth": "38"} | more
    assert same_part(opened("sprocket", values, units=units), Submission("sprocket", values).wheel())


def test_the_released_link_opens_in_ordinary_controls_and_gives_its_commands():
    [(link, commands)] = json.loads((ROOT / "tests/released/dff1ec8.json").read_text("utf-8"))["links"].items()
    for form, command in commands.items():
        values = {name.partition(".")[2]: text for name, text in parse_qsl(link) if name.startswith(f"{form}.")}
        fields = through_the_form(form, values, lang="vi").fields
        assert not any(key.startswith("typed:") for key in fields)
        assert outcome(form, fields, lang="vi")["command"].replace("'", '"') == command


@pytest.mark.parametrize(
    ("form", "more"),
    [
        ("chain", {"keyway": "yes", "finished": "yes", "hub1": "60xauto", "bore2": "bush:auto-45", "load": "va đập"}),
        ("chain", {"no_keyway": "yes", "finished": "yes", "windows": "0", "material": "C45"}),
        ("chain", {"type": "silent", "bore1": "", "bore2": ""}),
        ("chain", {"power": "", "torque": "170", "ratio": "", "z1": "21", "z2": "50", "chain": "12B", "strands": "2"}),
        ("chain", {"power": "", "horsepower": "3", "ratio": "", "driven_speed": "50", "prime_mover": "engine"}),
        ("belt", {"load": "heavy", "motor": "none", "slip": "2%", "section": "A-60", "type": "classical"}),
        ("belt", {"power": "", "speed": "", "motor": "4A112M4", "bore1": "", "max_centre_distance": "30in"}),
        ("belt", {"ratio": "", "d1": "140", "d2": "280", "method": "catalogue", "service_factor": "1,3"}),
        ("belt", {"type": "toothed", "bore1": "38", "bore2": "bush:auto-45"}),
        ("belt", {"ratio": "", "section": "1200-8M-30", "z1": "36", "z2": "72"}),
        ("conveyor", {"chains": "2", "conveyor": "bucket", "teeth": "10", "hub": "auto"}),
        ("layout", {"1.keyway": "no", "3.finished": "yes", "3.chamfer": "0", "4.set_screws": "1", "4.key": "8"}),
        ("layout", {"2.bore": "bearing:6203", "2.hub_sides": "1", "2.x": "250", "2.y": "100", "3.holes": "4x9@150"}),
        ("layout", {"chain": "12B-2", "turns": "CW", "3.bore": "bush:2517", "4.lang": "vi", "1.side": "inside"}),
    ],
    ids=str,
)
def test_a_drives_link_opens_the_same_drive_and_wheels(form, more):
    values = {key: text for key, text in (FORMS[form].example | more).items() if text}
    shown = through_the_form(form, values)
    linked, again = (Submission(form, each).design().drive for each in (values, shown.values))
    assert not shown.missing and again.sheet.results == linked.sheet.results
    assert all(same_part(one, other) for one, other in zip(again.built, linked.built, strict=True))
    for action, wheel in zip(outcome(form, shown.fields)["actions"], linked.built, strict=False):
        assert opened(action["form"], action["values"]).dimensions == wheel.dimensions


def test_a_value_that_its_form_would_hide_is_kept_and_still_refused():
    shown = through_the_form("sprocket", {"chain": "10B", "teeth": "38", "bore": "hex:20", "keyway": "yes"})
    error = outcome("sprocket", shown.fields)["error"]
    assert error["field"] == "typed:keyway" and error["fixes"][0]["fields"] == {"typed:keyway": ""}


def test_a_stored_layout_opens_whole_in_ordinary_controls():
    path = ROOT / "tests/released/samples/layout.toml"
    shown = through_the_form("layout", layout_fields.values_in(path.read_text("utf-8"), path.name))
    assert not any(key.startswith("typed:") for key in shown.fields)
    assert Submission("layout", shown.values).design().results == sprocketgen.layout(path).results


@pytest.mark.parametrize("name", [name for name, start in starts.STARTS.items() if start.example])
def test_a_start_holds_no_size_and_its_example_is_answered(name):
    start = starts.STARTS[name]
    assert set(panel(start.form, start.fields).values) <= {"hub", "finished", "bore", "series", "1.x", "1.y"}
    assert outcome(start.form, start.fields)["missing"]
    answer = outcome(*example(name))
    assert answer["figures"] and answer.get("verdict", {"passed": True})["passed"]


@pytest.mark.parametrize("name", ["drive", "belt", "conveyor", "layout"])
def test_a_drives_wheel_opens_in_ordinary_controls_as_the_same_wheel(name):
    form, fields = example(name)
    answer = outcome(form, fields)
    built = Submission(form, answer["values"]).design().drive.built
    for action, wheel in zip(answer["actions"], built, strict=True):
        assert not any(key.startswith("typed:") for key in through_the_form(action["form"], action["values"]).fields)
        assert opened(action["form"], action["values"]).dimensions == wheel.dimensions


@pytest.mark.parametrize("form", FORMS)
def test_every_option_has_a_control_whose_words_hold_no_syntax(form):
    chance, reached, said = random.Random(1), set(), set()
    chains = ["custom", "10B", "C2060H", "KT1-100-150"]
    for attempt in range(40):
        fields = {"chain": chains[attempt % 4], "2.teeth": "19", "windows": "4", "2.windows": "4"}
        fields |= {"bore.size": "20", "2.bore.size": "20"}
        if attempt % 2 == 0:
            fields["section"] = "HTD5M"
        if attempt % 10 == 2:
            fields["style"] = "plate"
        if attempt % 3 == 0:
            fields |= {"style": "hub", "bore.shape": "round", "keyway": "yes"}
        for _ in range(4):
            shown = panel(form, fields, lang=("en", "vi")[attempt // 4 % 2])
            controls = [*shown.controls.values()]
            for control in controls + [control["chooser"] for control in controls if "chooser" in control]:
                said |= {control["label"], control.get("help", "")}
                said |= {choice["label"] for choice in control.get("choices", ())}
                if "value" in control and control["key"] not in fields:
                    values = [choice["value"] for choice in control.get("choices", ())] or ["yes", "no"]
                    fields[control["key"]] = chance.choice(values)
            reached |= {key for key in FORMS[form].options if shown.accounts_for(key)}
    assert set(FORMS[form].options) - reached == set()
    assert [text for text in said if SYNTAX.search(text)] == []


def test_no_message_about_a_part_or_a_drive_shows_syntax_on_the_page():
    topics = ("belt_drives", "bodies", "chain_drives", "cutting", "drives", "fitting", "motors", "ratings", "teeth")
    topics += ("toothed_belts", "toothed_drives")
    submission = Submission("layout", {})
    for lang in ("en", "vi"):
        texts = []
        for key, (english, _) in (item for topic in topics for item in getattr(words, topic).WORDS.items()):
            values = dict.fromkeys(re.findall(r"\{(\w+)", english), "7")
            texts.append(submission._replace(lang=lang).text(Message(key, **values)))
        assert len(texts) > 400 and [text for text in texts if SYNTAX.search(text)] == []


def test_each_twin_has_a_message_and_needs_only_its_values():
    for twin, (english, _) in page_messages.WORDS.items():
        original = WORDS[twin.removesuffix(page_messages.SUFFIX)][0]
        assert set(re.findall(r"\{\w+", english)) <= set(re.findall(r"\{\w+", original)), twin


@pytest.mark.parametrize("seed", range(22))
def test_careless_edits_are_answered_or_refused_soundly(seed):
    settings = {"lang": ("en", "vi")[seed % 2], "units": ("mm", "in")[seed // 11]}
    for form, fields, edited in random_edits(seed, 5, **settings):
        assert_is_sound(form, fields, edited, **settings)


@pytest.mark.parametrize(
    ("fields", "values"),
    [
        ({"bore.size": "25 H7"}, {"bore": "25H7"}),
        ({"bore.shape": "hex", "bore.across": "1/2in", "bore.size": "9", "keyway": "yes"}, {"bore": "hex:0.5in"}),
        ({"bore.shape": "d", "bore.size": "12", "bore.flat": "0.43in"}, {"bore": "d:12mmx0.43in"}),
        ({"style": "bush", "bore.shaft": "35", "finished": "yes", "keyway": "yes"}, {"bore": "bush:auto-35"}),
        ({"style": "hub", "bore.size": "30", "hub.length": "40,5"}, {"bore": "30", "hub": "autox40.5"}),
        ({"style": "plate", "hub.diameter": "60", "set_screws": "2", "finished": "yes"}, {}),
        # Five holes 50 apart lie on a circle of 50 / sin 36°.
        (
            {"holes.1.count": "5", "holes.1.diameter": "8", "holes.1.circle_as": "spacing", "holes.1.spacing": "50"},
            {"holes": "5x8@85.07"},
        ),
        (
            {"holes.1.count": "4", "holes.1.size_as": "thread", "holes.1.thread": "M8", "holes.1.circle": "4in"},
            {"holes": "4xM8@4in"},
        ),
    ],
    ids=str,
)
def test_only_the_controls_that_are_shown_give_values(fields, values):
    rim = {"chain": "10B", "teeth": "38"}
    assert panel("sprocket", rim | fields).values == rim | values


@pytest.mark.parametrize(("section", "outside"), [("B", "188.4"), ("SPZ", "104"), ("6PK", "60"), ("5V", "9.75in")])
def test_a_pulley_may_be_given_by_its_outside_diameter(section, outside):
    values = panel("pulley", {"section": section, "diameter_as": "outside", "diameter.outside": outside}).values
    made = Submission("pulley", values).wheel()
    assert 2 * made.outline.reach == pytest.approx(reading.length("", outside), abs=1e-6)


@pytest.mark.parametrize("name", ["finished", "pulley"])
def test_a_finished_bore_can_do_without_its_keyway_alone(name):
    form, fields = example(name)
    keyed, plain = (Submission(form, panel(form, fields | more).values).wheel() for more in ({}, {"keyway": "no"}))
    assert set(keyed.dimensions) - set(plain.dimensions) == {"keyway_width", "keyway_height"}
    assert plain.dimensions["bore"].fit == "H7" and len(plain.body.cross_holes) == 2


def test_a_listed_chain_whose_name_starts_with_custom_is_not_asked_for_its_sizes():
    text = (ROOT / "samples/chains.toml").read_text("utf-8").replace('"MY-10"', '"CUSTOMER-10"')
    answer = outcome("sprocket", {"chain": "CUSTOMER-10", "teeth": "20"}, chain_file=ChainFile("chains.toml", text))
    assert answer["title"].startswith("Sprocket CUSTOMER-10")


def test_a_measured_chain_is_offered_as_many_strands_as_the_command_takes():
    sizes = {"pitch": "12.7", "roller": "8.51", "inner_width": "7.75", "transverse_pitch": "13.92"}
    answer = outcome("sprocket", {"chain": "custom", "teeth": "20", "strands": "6"} | sizes)
    assert answer["values"]["strands"] == "6"


def test_a_wheel_is_drawn_while_its_holes_are_half_typed_but_is_not_offered():
    draft = outcome("sprocket", MOTORCYCLE | {"holes.1.circle": ""})
    assert [missing["label"] for missing in draft["missing"]] == ["Bolt circle"]
    assert "Ø58" in draft["picture"] and "values" not in draft


def test_automatic_values_are_those_of_the_part():
    answer = outcome("sprocket", FINISHED)
    sizes = sprocketgen.sprocket("10B", 21, bore=30, finished=True).dimensions
    assert float(answer["automatic"]["hub.diameter"]) == sizes["hub_diameter"].value
    assert [answer["automatic"][key] for key in ("bore.fit", "set_screws", "set_screw_size")] == ["H7", "2", "M6"]


def test_holes_that_a_hub_of_our_choosing_is_in_the_way_of_are_left_alone():
    reply = outcome("sprocket", MOTORCYCLE | {"style": "hub"}, "style")
    assert reply["error"]["text"] == "“Bolt holes” break into the hub's wall."
    assert reply["error"]["field"] == "holes.1.circle"
    assert [fields for _, fields in fixes_of(reply)] == [{"hub.diameter": "73"}, {"style": "plate"}]


def test_holes_that_meet_the_keyway_are_turned_and_not_moved():
    holes = {"holes.1.count": "4", "holes.1.diameter": "5", "holes.1.circle": "39", "set_screws": "0"}
    assert fixes_of(outcome("sprocket", FINISHED | holes))[0] == ("Change “Turned by” to 45", {"holes.1.angle": "45"})


def test_two_of_our_choices_are_changed_sooner_than_one_measurement():
    holes = {"holes.1.count": "4", "holes.1.diameter": "6", "holes.1.circle": "40"}
    changed = {key for _, changes in fixes_of(outcome("sprocket", FINISHED | holes)) for key in changes}
    assert "holes.1.angle" in changed and not changed & holes.keys()


def test_no_fix_drops_the_keyway_or_invents_a_size_of_the_shaft():
    for _, changes in fixes_of(outcome("sprocket", FINISHED | {"bore.size": "85"})):
        assert "keyway_width" in Submission("sprocket", panel("sprocket", FINISHED | changes).values).wheel().dimensions
    assert fixes_of(outcome("sprocket", MOTORCYCLE | {"bore.shape": "d", "bore.size": "20"})) == []


@pytest.mark.parametrize(
    ("name", "changes", "field", "fix"),
    [
        ("plate", {"teeth": "3"}, "teeth", None),
        ("finished", {"teeth": "20,5"}, "teeth", {"teeth": "20"}),
        ("plate", {"chain": "10Q"}, "chain", {"chain": "10B"}),
        ("plate", {"chain": "40B45"}, "chain", {"chain": "ANSI-40", "teeth": "45"}),
        ("plate", {"holes.1.circle": "60"}, "holes.1.circle", {"holes.1.circle": "69.5"}),
        ("finished", {"bore.size": "1"}, "bore.size", {"bore.size": "1in"}),
        ("finished", {"bore.size": "1610"}, "bore.size", {"style": "bush", "bore.bush": "1610"}),
        ("finished", {"hub.diameter": "200"}, "hub.diameter", None),
        ("plate", {"bore.shape": "d", "bore.size": "20"}, "bore.flat", None),
        ("bush", {"teeth": "19", "bore.bush": "3020"}, "bore.bush", {"bore.bush": ""}),
        ("finished", {"hub.diameter": "33"}, "hub.diameter", {"hub.diameter": ""}),
        ("pulley", {"grooves": "0"}, "grooves", {"grooves": "1"}),
        ("pulley", {"diameter": "12"}, "diameter", None),
        ("drive", {"ratio": "1:3"}, "ratio", {"ratio": "3"}),
        ("drive", {"bore1.size": "90", "chain": "10B", "z1": "17"}, "bore1.size", None),
        ("centres", {"centre_distance_as": "links", "links": "20"}, "links", None),
        (
            "layout",
            {"4.mount": "slot", "4.slot_x1": "9", "4.slot_x2": "90", "4.slot_y1": "400", "4.slot_y2": "400"},
            "4.mount",
            {"4.mount": "fixed"},
        ),
        ("layout", {"3.teeth": "2"}, "3.teeth", None),
        ("layout", {"3.bore.size": "300"}, "3.bore.size", None),
        ("layout", {"4.x": "590", "4.y": "60"}, "4.x", None),
    ],
    ids=str,
)
def test_a_refusal_stands_at_the_field_that_causes_it(name, changes, field, fix):
    form, fields = example(name)
    error = outcome(form, fields | changes, next(reversed(changes)) if name == "finished" else "")["error"]
    assert error["field"] == field and not SYNTAX.search(error["text"])
    if fix:
        assert fix in [offered["fields"] for offered in error["fixes"]]


def test_in_inch_work_a_limit_is_said_and_offered_in_inches():
    reply = outcome("sprocket", {"chain": "35", "teeth": "20", "bore.size": "3in"}, units="in")
    inches, millimetres = re.search(r"is ([\d.]+) in \(([\d.]+) mm\)", reply["error"]["text"]).groups()
    assert float(inches) == pytest.approx(float(millimetres) / 25.4, abs=5e-4)
    assert re.fullmatch(r"Change “Bore diameter” to [\d.]+ in", fixes_of(reply)[0][0])


def test_advice_gives_a_length_with_its_unit():
    form, fields = example("student")
    advice = outcome(form, fields | {"power": "30", "max_diameter": "200"}, units="in")["advice"]
    assert re.search(r"“Greatest outside diameter” [\d.]+ in \(\d+ mm\)", " ".join(advice))


def test_tapped_holes_are_named_by_their_thread_in_the_picture():
    tapped = MOTORCYCLE | {"holes.1.size_as": "thread", "holes.1.thread": "M8"}
    assert "4 holes M8 on Ø90" in outcome("sprocket", tapped)["picture"]


def test_a_layout_in_the_wrong_order_is_drawn_and_put_in_order():
    corners = {"2.x": "600", "2.y": "400", "3.x": "600", "3.y": "0", "4.x": "0", "4.y": "400"}
    fields = {"chain": "10B", "1.x": "0", "1.y": "0"} | corners | {f"{number}.teeth": "21" for number in (1, 2, 3, 4)}
    reply = outcome("layout", fields)
    assert reply["error"]["picture"].count("data-wheel") == 4 and len(reply["error"]["handles"]) == 4
    label, changes = fixes_of(reply)[0]
    assert label == "Put the wheels in the order of the loop" and changes == {"2.y": "0", "3.y": "400"}


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("layout", {"2.slot_y2": "0"}),  # a longer slot
        ("layout", {"2.mount": "fixed", "2.x": "250", "2.y": "20"}),  # a move, for whole links
        ("layout", {"3.power": "6"}),  # more strands
        ("layout", {"links": "200"}),
        ("student", {"bore1.size": "20"}),  # a bore whose key holds
        ("student", {"power": "30", "max_diameter": "200"}),
        ("conveyor", {"pull": "30", "bore.size": "100"}),
    ],
    ids=str,
)
def test_advice_is_applied_by_its_action(name, changes):
    form, fields = example(name)
    answer = outcome(form, fields | changes)
    remedy = next(remedy for remedy in answer["remedies"] if remedy)
    values = {key: text for key, text in (answer["values"] | remedy["changes"]).items() if text}
    applied = outcome(form, through_the_form(form, values).fields)
    assert applied["verdict"]["passed"] and applied["advice"] == []


def test_a_duty_carries_over_but_not_what_was_pinned():
    chain = {"power_as": "torque", "torque": "40", "speed": "960", "ratio": "3", "load": "heavy", "z1": "21"}
    belt = following.with_duty_of(chain, "belt", {"power": "9", "max_diameter": "300", "section": "B"})
    assert panel("belt", belt).values == {"torque": "40", "speed": "960", "ratio": "3", "load": "shock", "section": "B"}


@pytest.mark.parametrize("lang", ["en", "vi"])
def test_the_template_makes_its_parts(lang):
    content = list_template.workbook(lang)
    Path("list.xlsx").write_bytes(content)
    outcomes, _, warnings = sprocketgen.make_all("list.xlsx", "out", "svg", jobs=1)
    hubbed, plate, bushed, pulley = (outcome.sizes for outcome in outcomes)
    assert (hubbed["hub_diameter"], bushed["bore"], pulley["hub_length"]) == (45, 85.73, 55)
    assert plate["mass"] == sprocketgen.sprocket("428", 42, bore=58, holes="4x10.5@90").dimensions["mass"].value
    assert warnings == [] and openpyxl.load_workbook(io.BytesIO(content)).active["F2"].number_format == "@"


def test_each_link_of_the_served_manual_leads_to_a_page_and_a_heading():
    pages = {path.name: manual.page(path.name) for path in (ROOT / "docs").glob("*.md")}
    links = {(name, link) for name, text in pages.items() for link in re.findall(r'<a href="([^"]+)"', text)}
    assert len(links) > 50 and manual.page("../README.md") is None
    for name, link in links:
        target, _, anchor = link.partition("#")
        assert link.startswith("http") or not anchor or f'id="{anchor}"' in pages[target or name], link
        assert link.startswith("http") or (target or name) in pages, link
