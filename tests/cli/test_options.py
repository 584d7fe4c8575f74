"""The option records, and all that is made from them, keep in step."""

import inspect
import typing
from pathlib import Path

import interface
import pytest

import sprocketgen
from sprocketgen.batch import columns
from sprocketgen.design.belt import selection as belts
from sprocketgen.design.chain import selection as chains
from sprocketgen.export.cutting.controllers import CONTROLLERS
from sprocketgen.export.drawing.sheet import SHEETS
from sprocketgen.options import chain, checking, duty, files, lists
from sprocketgen.options.record import options_of
from sprocketgen.parts import pulley, sprocket
from sprocketgen.words import WORDS, Message, as_flag

SIGNATURES = {
    "sprocket": ((*sprocket.GROUPS, chain.OWN_CHAINS), ()),
    "pulley": (pulley.GROUPS, ()),
    "design_chain": ((*chains.GROUPS, chain.OWN_CHAINS), ()),
    "design_belt": (belts.GROUPS, ()),
    "write": ((files.TARGET, *files.SETTINGS), ("wheel",)),
    "write_design": ((files.TARGET, duty.WHEELS, *files.SETTINGS), ("design",)),
    "make_all": ((files.TARGET, lists.LIST, chain.OWN_CHAINS, *files.SETTINGS), ("path", "progress")),
    "check": ((checking.CHECK, checking.CUSTOM, chain.OWN_CHAINS), ("path", "progress")),
    "identify": ((checking.READINGS, chain.OWN_CHAINS), ()),
}


@pytest.mark.parametrize("name", SIGNATURES)
def test_a_signature_holds_its_records_and_its_help_names_them(name):
    (groups, others), function = SIGNATURES[name], getattr(sprocketgen, name)
    assert set(interface.arguments(function)["named"]) == {*options_of(groups), *others}
    assert [key for key in options_of(groups) if key not in inspect.getdoc(function)] == []
    assert typing.get_type_hints(function)["return"]


def test_choices_are_those_that_the_exporters_know():
    assert list(files.CONTROLLER.kind.choices) == list(CONTROLLERS) and list(files.SHEET.kind.choices) == list(SHEETS)


def test_no_heading_means_two_options():
    meant = [(name, key) for key, option in columns.OPTIONS.items() for name in (*option.names, *option.loose_names)]
    assert [(name, key) for name, key in meant if columns.meaning(name).key != key] == []


def test_the_words_name_only_flags_that_exist():
    keys = set()
    for key, (english, _) in WORDS.items():
        blanks = dict.fromkeys(interface.fields(english), "")
        for lang in ("en", "vi"):
            Message(key, **blanks).text(lang, lambda option: keys.add(option) or "")
    assert len(keys) > 30 and {as_flag(key) for key in keys} <= {flag.split()[-1] for flag in interface.flags()}


def test_an_error_names_an_option_as_its_caller_knows_it(run, run_json):
    with pytest.raises(sprocketgen.InputError, match=r"^tip_diameter=70 mm leaves"):
        sprocketgen.sprocket("08B", 19, tip_diameter=70)
    assert "--tip-diameter 70 mm leaves" in run("make 08B -z 19 --tip-diameter 70", status=2).stderr
    assert "--bore2 900" in run("design chain --power 1 --speed 100 --ratio 2 --bore2 900", status=2).stderr
    Path("p.csv").write_text("Xích,Z,Lỗ trục,Then\n08B,19,900,\n08B,19,,x\n08B,19,5,\n", encoding="utf-8")
    errors = [row["error"] for row in run_json("batch p.csv -f cut --kerf 6", status=1)["rows"]]
    assert errors[0].startswith("'Lỗ trục' 900 mm") and errors[1] == "'Then' needs 'Lỗ trục'."
    assert errors[2].startswith("--kerf 6 mm")


def test_a_users_text_that_looks_like_a_flag_stays_as_typed():
    with pytest.raises(sprocketgen.InputError, match=r"bore='--hub {x}' is not"):
        sprocketgen.sprocket("08B", 19, bore="--hub {x}")


@pytest.mark.parametrize("line", ["make --help --lang vi", "make --lang=vi -h", "--lang vi make --help"])
def test_help_in_vietnamese_under_headings(line, run):
    said = run(line).stdout
    assert all(f"\n{heading}:\n" in said for heading in ("Xích và răng", "Thân", "Tệp", "Bản vẽ", "Cắt"))
    assert "Mặc định: grbl" in " ".join(said.split()) and "Default" not in said


@pytest.mark.parametrize(
    ("line", "said"),
    [("make 08B --bor 3", "Có phải là --bore"), ("make 08B -z", "thiếu trị số"), ("batch", "Chưa cho FILE")],
)
def test_usage_errors_in_vietnamese(line, said, run, monkeypatch):
    monkeypatch.setenv("SPROCKETGEN_LANG", "vi")
    assert said in run(line, status=2).stderr
