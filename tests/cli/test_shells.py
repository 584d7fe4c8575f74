"""A command that is shown works when it is pasted into the shell of the machine that shows it."""

import json
import os
import random
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pypdf
import pytest

from sprocketgen.options import command_line, shells

TITLES = [
    "Bob's 1/2\" wheel", '1/2" wheel', "“Đĩa” „xích”", "$HOME `x`", "%PATH% & 5%", "C:\\dir\\", "a,", "@a", "#40",
    "a^b|c<d>(e);f!", "_x0022_", '_x0022"', "‘a’ – b", "0.45% C",
]  # fmt: skip


def random_words(seed):
    chance = random.Random(seed)
    pieces = [*"\"'“”„‘$`%\\,@#;&|<>^(){}! -=aĐ1", "_x0022", "_"]
    return ["".join(chance.choices(pieces, k=chance.randint(1, 6))) for _ in range(3)]


def words_in_powershell(line):
    """Splits a line that holds only what Microsoft's about_Quoting_Rules and about_Parsing say is taken literally."""
    word = r'"[^"“”„$`]*(?<!\\)"|[^\s"“”„\'‘’‚‛$`,@#;&|<>(){}][^\s"“”„\'‘’‚‛$`;&|<>(){}]*(?<!,)'
    assert re.fullmatch(f"({word})( ({word}))*", line), line
    return [each.strip('"') for each in re.findall(word, line)]


def words_in_this_shell(line):
    """Pastes the line into sh, or on Windows into cmd."""
    Path("words.py").write_text("import json, sys; print(json.dumps(sys.argv[1:]))")
    printed = subprocess.run(f'"{sys.executable}" words.py {line}', shell=True, capture_output=True, check=True)
    return json.loads(printed.stdout)


def test_this_machines_shell_reads_every_word_back():
    for words in [*([title] for title in TITLES), *map(random_words, range(12))]:
        assert shells.unescaped(words_in_this_shell(shells.joined_for_this_shell(words))) == words


def test_a_windows_line_holds_nothing_that_powershell_would_change():
    for words in [*([title] for title in TITLES), *map(random_words, range(2000))]:
        assert shells.unescaped(words_in_powershell(shells.joined_for_windows(words))) == words


def test_a_unix_line_splits_into_the_same_words():
    for words in map(random_words, range(2000)):
        assert shlex.split(shells.joined_for_unix(words)) == words


def test_only_a_command_that_needs_it_is_escaped():
    assert shells.joined_for_windows(["#40", "-f", "cut,pdf", "Bob's 5% wheel"]) == '"#40" -f cut,pdf "Bob\'s 5% wheel"'
    assert shells.joined_for_windows(["--title", TITLES[0]]) == '--title "Bob\'s 1/2_x0022_ wheel" --escaped'


def test_a_code_is_only_text_without_the_flag(run_json):
    assert run_json("info 08B -z 19 --material C45_x0022_")["material"] == "C45_x0022_"
    assert run_json("info 08B -z 19 --material C45_x0022_ --escaped")["material"] == 'C45"'


@pytest.mark.parametrize("title", TITLES[:4])
def test_a_file_made_on_windows_holds_a_command_that_makes_it_again(title, run, monkeypatch):
    monkeypatch.setattr(command_line, "joined_for_this_shell", shells.joined_for_windows)
    run("make 40 -z 19 --bore 20 -f pdf -o first --hub", '1.5"x1"', "--title", title)
    [name] = os.listdir("first")
    _, *words = words_in_powershell(pypdf.PdfReader(Path("first", name)).metadata.subject)
    run("", *words, "-o", "again")
    assert Path("again", name).read_bytes() == Path("first", name).read_bytes()
