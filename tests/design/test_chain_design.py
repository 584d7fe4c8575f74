import math
import random
import re
from pathlib import Path

import cadquery as cq
import ezdxf
import numpy as np
import pytest
import shapely
from drives import assert_formulas_give_their_results, failed
from measuring import entity_points, size
from sheets import faults_of

from sprocketgen import design_chain, write_design
from sprocketgen.catalog import data

FIRST = "design chain --power 2.5 --speed 140 --ratio 2.5 --incline 65"


def assert_results(results, **printed):
    """To the last digit that the book prints."""
    for key, figure in printed.items():
        assert results[key] == pytest.approx(float(figure), abs=0.6 * 10 ** -len(figure.partition(".")[2])), key


def test_first_worked_example_with_nothing_pinned(run_json):
    told = run_json(FIRST)
    assert_results(
        told["results"], pitch="19.05", strands="1", z1="25", z2="63", links="124", links_exact="124.9",
        service_factor="1.25", design_power="4.46", allowed_power="4.8", centre_distance_exact="753.19",
        centre_distance="753.19", impacts="1.88", d1="151.99", d2="382.18", tangential_force="2250", shaft_load="2362",
    )  # fmt: skip
    assert all(check["passed"] for check in told["checks"]) and told["files"] == []
    assert {other["strands"] for other in told["alternatives"]} == {1, 2, 3}
    assert all(other["margin"] > 0 for other in told["alternatives"])


def test_first_worked_example_as_the_book_breaks_its_rules(run_json):
    assert_results(
        run_json(f"{FIRST} --slack 0.003 --shaft-load-factor 1.15")["results"], centre_distance="751", shaft_load="2587"
    )


def test_second_worked_example():
    design = design_chain(power=2.15, speed=160, ratio=3, incline=30, load="shock", service_factor=1.755, z1=25)
    assert design.passed
    assert_results(
        design.results, pitch="19.05", z2="75", design_power="4.72", links_exact="131.6", links="132", impacts="2.02",
        centre_distance_exact="766.05", centre_distance="763.75", d2="454.92", tangential_force="1693",
        centrifugal_force="3.06", sag_force="57", safety_factor="10.8", shaft_load="1947",
    )  # fmt: skip
    assert design.results["contact_stress1"] == pytest.approx(648, abs=1.5)


@pytest.mark.parametrize(
    "duty",
    [
        {"power": "2,5", "driven_speed": 56},
        {"torque": 170.523, "ratio": 2.5},
        {"horsepower": 3.35255, "ratio": 2.5},
        {"power": "3.35255hp", "ratio": 2.5},
    ],
)
def test_other_ways_to_state_the_duty(duty):
    assert_results(design_chain(speed=140, incline=65, **duty).results, design_power="4.464", z2="63")


def test_speed_raising_drive_is_rated_at_its_small_fast_sprocket():
    up, down = design_chain(power=3, speed=100, ratio=0.5).results, design_chain(power=3, speed=200, ratio=2).results
    assert (up["chain"], up["design_power"], up["n1"]) == (down["chain"], down["design_power"], 200)
    assert up["driver"] == "large" and up["material2"] != down["material2"]


def test_pitch_over_its_speed_limit_gives_way_to_more_strands():
    results = design_chain(power=30, speed=1200, ratio=2).results
    assert (results["pitch"], results["strands"]) == (19.05, 3)
    assert failed(design_chain(power=30, speed=1200, ratio=2, chain="PR-25.4")) == ["speed_limit"]


def test_no_table_is_read_past_its_edge():
    design = design_chain(power=0.5, speed=2850, ratio=2, series="pr")
    assert design.drive is None and "hinge_pressure" in failed(design)
    assert any("type=silent" in str(line) for line in design.advice)
    assert "rated_power" not in [check.key for check in design_chain(power=1, speed=1700, ratio=2).checks]


@pytest.mark.parametrize(
    ("more", "said"),
    [
        ("--power 2 --speed 100 --ratio 9", "two stages"),
        ("--power 30 --speed 1200 --ratio 2 --strands 1", "more strands"),
        ("--power 30 --speed 1200 --ratio 2 --lubrication periodic --series pr", "--lubrication continuous"),
        ("--power 10 --speed 100 --ratio 3 --max-diameter 100", "Relax"),
        ("--power 2 --speed 100 --ratio 6 --centre-distance 15", "Relax"),
        ("--power 5000 --speed 100 --ratio 2", "Share the power"),
    ],
)
def test_when_nothing_works_it_says_what_to_change(more, said, run):
    result = run(f"design chain {more} -o out", status=1)
    assert said in result.stderr and "is required" in result.stderr and not Path("out").exists()


def test_existing_drive_that_fails_is_shown_whole(run_json):
    told = run_json(
        "design chain --power 9 --speed 140 --chain 19.05 --z1 25 --z2 63 --links 125 -o . -f cut", status=1
    )
    assert told["results"]["links"] == 125 and "cranked link" in told["warnings"][0]
    assert [check["passed"] for check in told["checks"] if check["key"] == "rated_power"] == [False]
    assert "FAILED: Rated power" in Path("chain-drive.report.html").read_text("utf-8")


@pytest.mark.parametrize(
    "more",
    [
        "--power 0 --ratio 2", "--power -1 --ratio 2", "--power nan --ratio 2", "--power 2", "--ratio 2",
        "--power 2 --ratio 2 --driven-speed 50", "--power 2 --torque 5 --ratio 2", "--power 2 --ratio 0",
        "--power 2 --ratio 2 --incline 91", "--power 2 --ratio 2 --links 20", "--power 2 --z1 40 --z2 20",
        "--power 2 --ratio 2 --rating-speed 300", "--power 2 --ratio 2 --series pr --method catalogue",
        "--power 2 --ratio 2 --chain KT1-65-45", "--power 2 --ratio 2 --bore1 900", "--power 2 --ratio 2 -f cut",
    ],
)  # fmt: skip
def test_nonsense_is_refused(more, run):
    assert run(f"design chain --speed 100 {more}", status=2).stderr.startswith("Error: ")


def recheck(given, results):
    """The method's checks again, from the chosen sizes alone."""
    tables, pitch, z1, z2 = data.read("tables/chain-drives"), results["pitch"], results["z1"], results["z2"]
    family, a, q, n = results["type"], results["centre_distance"], results["chain_mass"], results["n1"]
    row, v = f"{pitch:g}", z1 * pitch * n / 60_000
    pull, kx = 1000 * given["power"] / v, [1, 1.7, 2.5][results["strands"] - 1]
    k = {"smooth": 1, "shock": 1.35, "heavy": 1.8}[given["load"]] * (1.25 if given["incline"] > 60 else 1)
    k *= np.interp(results["first_centre_distance"] / pitch, [25, 30, 50, 60], [1.25, 1, 1, 0.8])
    k *= {"continuous": 0.8, "drip": 1, "periodic": 1.5}[given["lubrication"]] * [1, 1.25, 1.45][given["shifts"] - 1]
    column = np.searchsorted(tables["power"]["speeds"], n - 1e-9)
    power = given["power"] * k * 25 / z1 / kx * (tables["power"]["speeds"][column] / n if column < 8 else 1)
    sag = 6 if given["incline"] == 0 else 4 if given["incline"] <= 40 else 2 if given["incline"] < 90 else 1
    shock = {"smooth": 1.2, "shock": 1.7, "heavy": 2}[given["load"]]
    safety = results["breaking_load"] / (shock * pull + 9.81 * sag * q * a / 1000 + q * v**2)
    if family == "roller":
        assert column == 8 or power <= tables["power"]["roller"][results["chain"].lstrip("23")][column] + 1e-9
        pressures = tables["pressure"][row]
        assert k * pull / results["hinge_area"] / kx <= np.interp(
            n, tables["pressure"]["speeds"][: len(pressures)], pressures, right=0
        )
        assert n <= np.interp(z1, [20, 25, 30], tables["speed_limit"]["roller"][row])
        assert safety >= tables["safety"][row][np.searchsorted(tables["safety"]["speeds"], n - 1e-9)]
        assert z1 >= (19 if v >= 2 else 15) and z2 <= 120
    else:
        assert results["chain_width"] >= 10 * power / tables["power"]["silent"][row][min(column, 7)] - 1e-9
        assert safety >= 8 + 7 * n / tables["speed_limit"]["silent"][row] <= 15 and z1 >= 17 and z2 <= 140
    assert z1 * n / 15 / results["links"] <= tables["impacts"][family][row] and v <= 15 and results["links"] % 2 == 0
    assert max(results["d2"] - results["d1"], (results["da1"] + results["da2"]) / 2 + 30) <= a <= 80 * pitch
    assert a <= given.get("max_centre_distance", math.inf) and results["da2"] <= given.get("max_diameter", math.inf)


def test_any_recommended_drive_passes_again_and_can_be_made():
    rng, recommended = random.Random(5), 0
    for _ in range(200):
        given = {
            "power": 10 ** rng.uniform(-1, 2),
            "speed": 10 ** rng.uniform(1, 3.5),
            "ratio": 8 ** rng.uniform(-0.4, 1),
            "load": rng.choice(["smooth", "shock", "heavy"]),
            "incline": rng.choice([0, 30, 40, 60, 75, 90]),
            "lubrication": rng.choice(["continuous", "drip", "periodic"]),
            "shifts": rng.randint(1, 3),
            "type": rng.choice(["roller", "roller", "silent"]),
            "method": "textbook",
        } | rng.choice([{}, {}, {"max_centre_distance": 600}, {"max_diameter": 350}, {"centre_distance": 900}])
        design = design_chain(**given)
        assert design.passed or design.advice
        for drive in [design.drive, *design.alternatives[:1]] if design.drive else []:
            recommended += 1
            recheck(given, drive.sheet.results)
            assert_formulas_give_their_results(drive)
            for wheel, key in zip(drive.built, ("da1", "da2"), strict=True):
                assert size(wheel, "tip_diameter") == pytest.approx(drive.sheet.results[key])
    assert recommended > 150


@pytest.mark.parametrize(("ratio", "incline"), [(1, 0), (2.5, 65), (6, 30), (4, 90)])
def test_layout_path_is_as_long_as_the_chain(ratio, incline):
    design = design_chain(power=2, speed=140, ratio=ratio, incline=incline, slack=0)
    write_design(design, ".", "svg")
    document = ezdxf.readfile("chain-drive.layout.dxf")
    (path,) = document.modelspace().query('*[layer=="PATH"]')
    assert shapely.LineString(entity_points(path)).length / design.results["pitch"] == pytest.approx(
        design.results["links"], abs=0.35
    )
    assert not document.audit().errors and faults_of(document) == []


def test_files_of_a_drive(run_json):
    told = run_json(f"{FIRST} --bore1 35 --bore2 45 --keyway -o out --lang vi", "--title", "<script>x</script> & co")
    assert len(told["files"]) == 12 and all(Path(file).exists() for file in told["files"])
    page = Path("out/chain-drive.report.html").read_text("utf-8")
    assert "<script" not in page and "&lt;script&gt;" in page and "http" not in page and page.count("<svg") == 2
    assert "<mfrac><mrow><mn>200</mn></mrow><mrow><mn>140</mn></mrow></mfrac>" in page
    large = " ".join(
        text.text for text in ezdxf.readfile("out/PR-19.05-31.8_z63.drawing.dxf").modelspace().query("MTEXT")
    )
    assert "Thép 45" in large and "HB 170-210" in large
    small, large = (
        solid.Center() for solid in cq.importers.importStep("out/chain-drive.assembly.step").solids().vals()[:2]
    )
    apart = complex(*(large - small).toTuple()[:2])
    # Their keyways put the wheels' centres of mass a little off their axes.
    assert abs(apart) == pytest.approx(753.19, abs=0.5) and math.degrees(np.angle(apart)) == pytest.approx(65, abs=0.05)
    assembly = Path("out/chain-drive.assembly.step").read_text()
    assert all(f"PRODUCT('{name}'" in assembly for name in ("chain-drive", "PR-19.05-31.8_z25", "PR-19.05-31.8_z63"))


def test_a_two_sided_silent_chain_gets_its_wheels(run_json):
    duty = "design chain --power 40 --speed 800 --ratio 2 --type silent -f cut"
    told = run_json(f"{duty} -o made")
    assert told["results"]["pitch"] == 25.4 and told["results"]["z1"] % 2 == told["results"]["z2"] % 2 == 0
    assert sum(file.endswith(".cut.dxf") for file in told["files"]) == 2 and "trial wheel" in " ".join(told["warnings"])
    told = run_json(f"{duty} --z1 31 -o odd")
    assert "even" in told["warnings"][0] and not any(file.endswith(".cut.dxf") for file in told["files"])


def test_the_real_ratio_and_speed_lead_and_inches_reach_every_size(run):
    line = "design chain --horsepower 5 --speed 750 --driven-speed 325 --chain 50 --z1 19 --z2 45 --units in"
    _, _, ratio, speed, *_ = run(line).stdout.splitlines()
    assert "Real ratio" in ratio and "2.368" in ratio and "316.7" in speed.replace("316.67", "316.7")
    shown = run(line.partition(" --chain")[0] + " --series ansi --units in").stdout
    assert "Alternatives" in shown and " mm" not in shown and re.search(r"Hub, small sprocket +Ø[\d.]+ in", shown)
