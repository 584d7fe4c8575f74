"""The two languages keep in step with each other and with the code."""

import ast
import unicodedata

from interface import fields
from measuring import ROOT

from sprocketgen.export.drawing import lettering
from sprocketgen.words import TOPICS, WORDS

CALLERS = ("Message", "InputError", "OutputError", "KernelError")


def test_both_languages_take_the_same_values():
    assert [key for key, (english, vietnamese) in WORDS.items() if fields(english) != fields(vietnamese)] == []


def test_no_key_is_defined_twice():
    assert len(WORDS) == sum(len(module.WORDS) for module in TOPICS)


def test_every_letter_is_composed_and_in_the_font():
    text = "".join(words for pair in WORDS.values() for words in pair)
    assert unicodedata.is_normalized("NFC", text) and lettering.missing_letters(text.replace("\n", "")) == ""


def test_every_message_in_the_code_has_its_words_and_values():
    calls = [
        node
        for path in (ROOT / "sprocketgen").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call)
        and getattr(node.func, "id", "") in CALLERS
        and isinstance(node.args[0], ast.Constant)
        and all(keyword.arg for keyword in node.keywords)
    ]
    assert len(calls) > 100
    for call in calls:
        key = call.args[0].value
        assert fields(WORDS[key][0]) == {keyword.arg for keyword in call.keywords}, key


def test_language_changes_neither_keys_nor_figures(run_json):
    english, vietnamese = (run_json(f"info KT1-65-45 -z 15 --lang {lang}") for lang in ("en", "vi"))
    assert english["dimensions"] == vietnamese["dimensions"] and english["warnings"] != vietnamese["warnings"]


def test_inches_in_the_terminal_only(run, run_json):
    assert "3.9894 in" in run("info 40 -z 25 --units in").stdout
    assert run_json("info 40 -z 25 --units in") == run_json("info 40 -z 25")
