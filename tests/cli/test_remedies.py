"""Each value or flag that a message suggests exists in that command, and clears the fault when it is pasted."""

import re

import interface
import pytest
import remedies


def test_every_command_is_tried():
    commands = {flag.rpartition(" ")[0] for flag in interface.flags()} - {"", "design"}
    assert commands == set(remedies.COMMANDS)


@pytest.mark.parametrize("command", remedies.COMMANDS)
def test_seeded_bad_inputs(command):
    """A short run of benchmarks/remedies.py."""
    remedies.copy_samples()
    worked, failures = remedies.tried(command, range(80 if len(remedies.COMMANDS[command][1]) > 8 else 20))
    assert failures == [] and worked >= 4


def test_a_remedy_that_does_not_work_is_caught(monkeypatch):
    monkeypatch.setattr("sprocketgen.parts.features.wall._largest_bore", lambda body, limit, given: 4 * limit)
    assert remedies.tried("info", range(200))[1]


def test_a_chamfer_that_shrinks_its_hub(run):
    line = "info PZ-12.7-22.5 -z 21 --bore 20H7 --hub auto --chamfer"
    offered = re.search(r"works is ([\d.]+) mm", run(line, 4, status=2).stderr)[1]
    assert float(offered) < 3 and run(line, offered).stdout


def test_an_inch_bore_is_offered_as_one_word(run):
    line = "design chain --power 3 --speed 100 --ratio 2 --bore2"
    offered = re.search(r"--bore2 (\S+)\.$", run(line, "1in", status=1).stderr)[1]
    assert offered == "1-1/2in" and run(line, offered).stdout


def test_a_bore_too_large_for_any_key_is_offered_one_that_has_room_for_its_keyway(run):
    line = "design belt --power 2 --speed 1450 --ratio 2 --d1 200 --d2 400 --bore2"
    offered = re.search(r"works is ([\d.]+) mm", run(line, 600, status=2).stderr)[1]
    assert run(line, offered).stdout


def test_too_many_ribs_are_a_drive_that_fails(run):
    said = run("design belt --power 7.5 --speed 300 --ratio 2 --section PJ", status=1).stderr
    assert "--grooves" not in said and "--type ribbed, and leave out --section" in said


def test_a_wheels_teeth_are_called_as_the_drive_calls_them(run):
    assert (
        "--z1 9 is too few" in run("design chain --power 2 --speed 300 --ratio 2 --type silent --z1 9", status=2).stderr
    )


def test_a_silent_chain_with_no_rating_gets_even_teeth(run_json):
    results = run_json("design chain --power 5 --speed 300 --ratio 2 --chain PZ-31.75-93")["results"]
    assert (results["z1"], results["z2"]) == (32, 64)


def test_the_fewest_teeth_allow_for_the_tip_that_was_asked_for(run):
    line = "info 08B --tip-diameter 500 -z"
    assert run(line, re.search(r"works is (\d+)", run(line, 3, status=2).stderr)[1]).stdout
