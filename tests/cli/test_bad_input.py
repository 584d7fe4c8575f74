"""Bad input exits 2, says what would work, and writes nothing."""

import os
import pickle
import random
import re
from pathlib import Path

import pytest

from sprocketgen import InputError, make_all, sprocket


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("make 08B -z 19 --bore 70", ["70", "the teeth", "67.64"]),
        ("make 08B -z 19 --bore 62 --keyway", ["keyway", "the teeth"]),
        ("make 08B -z 19 --bore 42 --keyway --hub 45x30", ["hub's wall"]),
        ("make 08B-2 -z 19 --bore 65", ["between the rows"]),
        ("make 08B -z 19 --hub 70x30", ["70", "bottom of the teeth", "68.64"]),
        ("make 08B -z 19 --hub 67x10", ["67", "chain's plates", "65.34"]),
        ("make 08B -z 19 --hub 45x5", ["7.31"]),
        ("make 08B -z 19 --hub 45", ["45x30"]),
        ("make 08B -z 19 --hub-sides 2", ["needs --hub"]),
        ("make 08B -z 19 --keyway", ["needs --bore"]),
        ("make 08B -z 19 --bore 5 --keyway", ["from 6 to 500"]),
        ("make 08B -z 19 --holes 4x10@62", ["the teeth"]),
        ("make 08B -z 19 --holes 12x12@40", ["one another"]),
        ("make 08B -z 19 --bore 20 --holes 4x4@10", ["the bore"]),
        ("make 08B -z 19 --bore 20 --keyway --holes 4x4@28", ["the bore"]),
        ("make 08B -z 19 --hub 45x30 --holes 4x6@46", ["hub's wall"]),
        ("make 08B -z 30 --holes 4x8@60 --holes 4x8@70", ["the holes 4x8@60"]),
        ("make 08B -z 19 --holes 1x4@2", ["centre"]),
        ("make 08B -z 19 --holes 4x8", ["NxD@PCD"]),
        ("make 08B -z 19 --holes 0x8@40", ["smallest allowed is 1"]),
        ("make custom -z 19 --pitch 12.7 --roller 12 --inner-width 5", ["12", "10.16"]),
        ("make custom -z 19 --pitch 12.7", ["--roller", "--inner-width"]),
        ("make custom -z 19 --pitch 12.7 --roller 5 --inner-width 5 --form gost591", ["6.35"]),
        ("make 08B -z 19 --pitch 12", ["only for the chain 'custom'"]),
        ("make 08B-2 -z 19 --strands 3", ["one or the other"]),
        ("make 08B -z 1001", ["1000"]),
        ("make 08B -z 0", ["fewest that works is 6"]),
        ("make 08B -z -5000", ["fewest that works is 6"]),
        ("make 08B -z 19.5", ["19 or 20"]),
        ("make 08B -z 5 --gap min", ["fewest that works is 7"]),
        ("make 08B -z 19 --tip-diameter 70", ["77.16"]),
        ("make 08B -z 19 --thickness 9", ["7.75"]),
        ("make 40 -z 19 --gap min", ["no meaning"]),
        ("make KT1-65-45 -z 15 --angles table", ["--angles exact"]),
        ("make 08B -z 19 -f dwg", ["cut, drawing"]),
        ("make 08B -z 19 -f cut,pdf --scale 0", ["--scale"]),
        ("make 08B -z 19 --holes 4x3@40 --kerf 4 -f pdf,cut", ["a hole", "2.99"]),
        ("pulley B -d 20", ["26.6"]),
        ("pulley K -d 100", ["PJ or PK"]),
        ("pulley B -d 180 --grooves 0", ["--grooves"]),
        ("pulley B -d 180 --bore 160", ["the grooves"]),
        ("pulley B -d 125 --bore 50 --body webbed", ["--body webbed", "at most 68 mm"]),
        ("pulley B -d 180 -f gcode", ["turned"]),
        *((f"make 08B -z 19 --{option} {value}", [f"--{option}", value])
          for option in ("bore", "thickness", "tip-diameter") for value in ("0", "-3", "nan", "inf", "1e999", "abc")),
    ],
)  # fmt: skip
def test_refusal(line, said, run):
    result = run(f"{line} -o out", status=2)
    assert all(words in result.stderr for words in said), result.stderr
    assert result.stdout == "" and os.listdir() == []
    assert run(f"{line} --lang vi", status=2).stderr.startswith("Lỗi")


def test_the_value_that_an_error_offers_works_and_is_the_limit():
    rng, offered = random.Random(2), 0
    for _ in range(150):
        chain, teeth = rng.choice(["04C", "08B", "08B-2", "60", "16B", "PZ-12.7-22.5"]), rng.randint(17, 25)
        reach = sprocket(chain, teeth).dimensions["largest_hub_diameter"].value
        option, template, fixed = rng.choice(
            [
                ("bore", "{}", {}),
                ("bore", "{}", {"keyway": True}),
                ("hub", "{}x200", {}),
                ("bore", "{}", {"keyway": True, "hub": (0.8 * reach, 200)}),
                (
                    "holes",
                    f"{rng.randint(1, 9)}x{{}}@{rng.uniform(0.4, 0.9) * reach:.1f}",
                    {"bore": 0.3 * reach, "keyway": True},
                ),
            ]
        )
        with pytest.raises(InputError) as refusal:
            sprocket(chain, teeth, **fixed, **{option: template.format(round(1.5 * reach))})
        if most := re.search(r"works (?:there )?is ([\d.]+) mm", str(refusal.value)):
            offered += 1
            sprocket(chain, teeth, **fixed, **{option: template.format(most[1])})
            with pytest.raises(InputError):
                sprocket(chain, teeth, **fixed, **{option: template.format(float(most[1]) + 0.011)})
    assert offered > 100


@pytest.mark.parametrize(("chain", "teeth"), [("08B", 8), ("08B", 151), ("KT1-65-45", 15), ("PZ-12.7-22.5", 16)])
def test_a_sound_wheel_outside_the_range_is_a_warning(chain, teeth, run):
    assert f"{teeth} teeth" in run(f"info {chain} -z {teeth}").stderr


def test_bad_input_is_a_value_error_that_survives_pickling():
    with pytest.raises(ValueError, match="bore=") as refusal:
        sprocket("08B", 19, bore=float("nan"))
    assert str(pickle.loads(pickle.dumps(refusal.value))) == str(refusal.value)


@pytest.mark.parametrize(("flag", "value"), [("--kerf", "0"), ("--kerf", "0.05"), ("--clearance", "0.008")])
def test_a_small_size_in_inch_work_is_doubted_and_not_refused(flag, value, run):
    warnings = run(f"make 40 -z 19 --units in -f svg {flag} {value}").stderr
    assert (f"If you meant inches, write {value}in" in warnings) == (value != "0")


def test_a_pinned_drive_too_short_to_draw_is_refused_in_words(run):
    line = "design chain --power 150 --speed 1450 --ratio 9 --max-centre-distance 400 --chain 3PR-25.4 -f svg -o out"
    assert "493.2 mm apart, the small one lies within the large" in run(line, status=2).stderr and os.listdir() == []


def test_a_size_of_thousands_of_digits_costs_only_its_row():
    Path("p.csv").write_text(f"chain,teeth,bore (in)\n08B,19,6x{'9' * 5000}x3\n08B,19,1\n")
    outcomes = make_all("p.csv", "out", "svg", jobs=1).outcomes
    assert [outcome.error is None for outcome in outcomes] == [False, True]
