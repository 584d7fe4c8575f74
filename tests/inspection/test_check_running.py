"""Whether a chain runs depends on its sizes and on the metal, and on no tooth form."""

import random
import re
import shlex
from collections import defaultdict

import interface
import numpy as np
import pytest
from click.testing import CliRunner
from outlines import drawn, lowered, wheel, worn

from sprocketgen import InputError, check, identify, sprocket, write
from sprocketgen.catalog import chains
from sprocketgen.cli import cli
from sprocketgen.geometry.offset import offset

FORMS = ("iso606", "ansi", "gost591", "tcvn6376")
RUNNING = ("pitch_error", "roller_seats", "roller_swings", "low_teeth")


def sets_of_like_chains():
    sets = defaultdict(list)
    for chain in chains.built_in().chains:
        if chain.form.family != "silent":
            keys = ("pitch", "roller", "inner_width", "plate_depth", "width", "end_radius")
            sets[tuple(chain.sizes.get(key) for key in keys)].append(chain)
    return list(sets.values())


@pytest.mark.parametrize("alike", sets_of_like_chains(), ids=lambda alike: alike[0].name)
def test_chains_of_the_same_sizes_get_the_same_verdict_on_every_form(alike):
    rng, first = random.Random(alike[0].name), alike[0]
    forms = [None] if first.is_double_pitch or first.form.family == "pulling" else FORMS
    outline = sprocket(rng.choice(alike).name, rng.randint(9, 14)).outline
    spoiled = offset(outline.placed(rng.uniform(0.99, 1.005)), rng.uniform(-0.005, 0.005) * first.pitch)
    for contour in (outline, spoiled):
        path = drawn(np.array(contour.points(0.001)))
        results = [check(path, chain.name, form=form) for chain in alike for form in forms]
        figures = {(r.chain_runs, *(each for each in r.checks if each.key in RUNNING)) for r in results}
        assert len(figures) == 1 and (results[0].chain_runs or contour is spoiled)


def test_a_wheel_a_little_over_its_pitch_runs_under_either_name(run, run_json):
    path = write(sprocket("custom", 12, pitch=9.535, roller=5.08, inner_width=4.77), ".", "cut").files[0]
    for name in ("35", "06C"):
        assert "The chain ANSI-35 / 06C will run on it." in run(f"check {path} --chain {name}", status=1).stdout
    told = run_json(f"check {path}", status=1)
    assert told["fitting_chains"][:2] == told["same_sizes"] == ["ANSI-35", "06C"] and told["chain"] == "ANSI-35"


def test_an_exact_wheel_has_no_pitch_error_under_its_other_name():
    checks = {each.key: each.value for each in check(drawn(wheel("06C", 12)), "35").checks}
    assert checks["pitch_error"] == pytest.approx(0, abs=1e-3)


def test_the_right_chains_are_named_together(run):
    assert "wheel for ANSI-40 / 08A." in run(f"check {drawn(wheel('08A', 19))} --chain 10B", status=1).stdout


def test_a_chain_with_another_roller_does_not_run():
    assert not check(drawn(wheel("08B", 19)), "40").chain_runs and not check(drawn(wheel("40", 19)), "08B").chain_runs


def test_a_worn_wheel_still_runs_and_one_with_stumps_does_not():
    assert check(drawn(worn(wheel(), 19, 0.03)), "08B").chain_runs
    stumps = check(drawn(lowered(wheel(), 19, range(1, 20), 0.5)), "08B")
    assert not stumps.chain_runs and "low_teeth" in [each.key for each in stumps.checks if not each.passed]


def test_a_copy_with_a_fault_is_not_given_its_neighbours_chains():
    good = wheel()
    pinched = np.where(np.abs(good - (4.2 + 37j)) < 1.5, good - 0.4, good)
    assert ["08B" in each.fitting for each in check(drawn(good, pinched + 100)).wheels] == [True, False]


def test_a_standard_with_no_such_wheel_leaves_the_running_verdict(run):
    said = run(
        f"check {drawn(wheel('2040', 5))} --chain custom --pitch 25.4 --roller 7.92 --inner-width 7.85",
        "--form",
        "gost591",
        "--overlay",
        "o.png",
        status=1,
    ).stdout
    assert "will run on it" in said and "has no wheel of 5 teeth" in said
    assert "--teeth" not in run(f"check {drawn(wheel('KT1-65-45', 4))} --chain 08B", status=1).output


def test_what_passes_only_by_the_tolerance_says_so(run, run_json):
    path = drawn(wheel() * (1 + 0.008 / 68.649))
    eased = [each["key"] for each in run_json(f"check {path}")["checks"] if each["passed_by_tolerance"]]
    lines = [line for line in run(f"check {path}").stdout.splitlines() if "only by the tolerance" in line]
    assert "root_diameter" in eased and "tip_diameter" not in eased
    assert len(lines) == len(eased) and lines[0].startswith("Root diameter")
    assert not check(path, "08B", tolerance=0.001).passed
    assert "tolerance" not in run(f"check {write(sprocket('48B', 19), '.', 'cut').files[0]}").stdout


@pytest.mark.parametrize(
    "options",
    [
        "--chain RS40-1B19T", "--chain 35B", "--chain 40B", "--chain 40C", "--chain '08B double cut'",
        "--chain nonsense",
        "--chain custom", "--chain custom2 --pitch 12.7 --roller 8.51 --inner-width 7.75", "--chain 50H-2",
        "--pitch 12",
        "--form ansi", "--chain 08B --form tcvn1789", "--chain 2040 --form iso606", "--chain 08B --pitch 12",
        "--chain PZ-12.7-22.5", "--chain 08B-9", "--chain 2040 --form ansi",
        "--chain custom --pitch 30 --roller 5 --inner-width 5 --form gost591",
        "--chain custom --pitch 10 --roller 8 --inner-width 0.5",
    ],
)  # fmt: skip
def test_a_remedy_names_only_options_that_check_has(options):
    result = CliRunner().invoke(cli, ["check", drawn(wheel("08B", 6)), *shlex.split(options)], catch_exceptions=False)
    named = {f"check {flag}" for flag in re.findall(r"--[a-z-]+", result.output)}
    assert result.exit_code and named <= interface.flags().keys() and "sprocketgen make" not in result.output


def test_a_custom_duplex_chain_takes_the_size_that_is_asked_for():
    path, sizes = (
        write(sprocket("08B-2", 13), ".", "step").files[0],
        {"pitch": 12.7, "roller": 8.51, "inner_width": 7.75},
    )
    with pytest.raises(InputError, match="transverse_pitch"):
        check(path, "custom2", **sizes)
    assert check(path, "custom2", **sizes, transverse_pitch=13.92, plate_depth=11.81).passed


@pytest.mark.parametrize(
    ("teeth", "strands", "tip"), [(4, 1, 190), (12, 1, 200), (19, 4, 130), (31, 1, 130), (9, 2, 40)]
)
def test_the_commands_that_identify_suggests_work(teeth, strands, tip, run):
    for candidate in identify(teeth, tip_diameter=tip, strands=strands).candidates:
        assert run("info", *shlex.split(candidate.command)[2:]).stdout
