"""Centre distances and layouts: published examples, statics, symmetry, and files as people save them."""

import cmath
import math
import random
import tomllib
from pathlib import Path

import pytest
from drives import assert_formulas_give_their_results, failed, warned

from sprocketgen import InputError, centres, design_chain, layout

LOADED = """format = 1
chain = "10B"
speed = 300
slack = 0

[[wheel]]
teeth = 19
at = [0, 0]

[[wheel]]
teeth = 17
side = "outside"
slot = [[250, -40], [250, 120]]

[[wheel]]
teeth = 38
at = [600, 0]
power = 2
bore = 35

[[wheel]]
teeth = 25
at = [300, 400]
power = 1
"""


def solve(text, encoding="utf-8"):
    Path("layout.toml").write_bytes(text.encode(encoding))
    return layout("layout.toml")


def fixed(*wheels, **more):
    return {"chain": "08B", **more, "wheel": [{"teeth": z, "at": [x, y], "side": side} for z, x, y, side in wheels]}


def column(design, key):
    return [wheel[key] for wheel in design.wheels]


def test_published_five_wheels():
    wheels = [(32, 0, 158.9, "inside"), (10, 190, -50, "inside"), (10, 140, 20, "outside"), (10, 120, 90, "outside")]
    design = layout(fixed(*wheels, (16, 205, 158.9, "inside")))
    assert column(design, "wrap_angle") == pytest.approx([150.347, 192.777, 48.131, 95.948, 160.956], abs=6e-4)
    assert column(design, "span_length") == pytest.approx([278.895, 75.571, 72.801, 95.670, 202.450], abs=6e-4)
    assert column(design, "span_direction") == pytest.approx([-38.700, 154.077, 105.945, 9.997, 170.953], abs=6e-4)
    assert design.results["links_exact"] == pytest.approx(86.992, abs=6e-4)
    assert design.drive.plan().route.spans[-1].end == pytest.approx(10.187 + 222.879j, abs=1e-3)


@pytest.mark.parametrize(("z2", "links", "distance"), [(75, 132, 766.00), (63, 124, 753.17)])
def test_published_two_wheels(z2, links, distance, run_json):
    (option,) = run_json(f"centres 12B --z1 25 --z2 {z2} --links {links}")["options"]
    assert option["centre_distance"] == pytest.approx(distance, abs=0.006)
    assert option["centre_distance"] - option["mounted_distance"] == pytest.approx(0.00107 * distance / 2, rel=0.03)


def test_example_with_loads(run_json):
    design = solve(LOADED)
    assert (design.results["links"], design.wheels[1]["y"]) == (134, pytest.approx(49.662, abs=6e-4))
    assert column(design, "wrap_angle") == pytest.approx([157.39, 63.54, 161.92, 104.23], abs=6e-3)
    assert column(design, "teeth_in_mesh") == pytest.approx([8.31, 3.00, 17.09, 7.24], abs=6e-3)
    assert column(design, "span_tension") == pytest.approx([2.2, 2.2, 1328.3, 1991.4], abs=0.06)
    assert column(design, "shaft_load") == pytest.approx([1989.2, 0, 1326.2, 2648.2], abs=0.06)
    assert column(design, "shaft_load_angle") == pytest.approx([54.86, 0, 130.63, -96.10], abs=6e-3)
    assert column(design, "speed") == pytest.approx([300, 300 * 19 / 17, 150, 228])
    assert column(design, "direction") == ["counter-clockwise", "clockwise", "counter-clockwise", "counter-clockwise"]
    assert design.drive.plan().when_worn == pytest.approx(250 + 86.895j, abs=1e-3)
    assert_formulas_give_their_results(design.drive)
    assert run_json("layout layout.toml", status=1)["wheels"] == design.wheels and "rated_power" in failed(design)


def test_counts_either_side_of_a_distance():
    shorter, longer = centres("25", z1=16, z2=48, centre_distance="6in").options
    assert longer.links == shorter.links + 2 and shorter.centre_distance <= 152.4 < longer.centre_distance
    odd = centres("25", z1=48, z2=16, centre_distance="6in", odd=True)
    assert sorted(each.load_factor for each in odd.options) == [0.65, 1] and "offset link" in str(odd.warnings[0])
    assert centres("40", z1=11, z2=11, links=91).options[0].centre_distance == pytest.approx(40 * 12.7)
    with pytest.raises(InputError, match="would touch"):
        centres("40", z1=40, z2=40, centre_distance=100)


def random_layout(chance):
    """Wheels round a circle, with a sliding idler outside the first span."""
    count = chance.randint(2, 7)
    places = [
        cmath.rect(chance.uniform(450, 520), math.tau * (i + chance.uniform(-0.1, 0.1)) / count) for i in range(count)
    ]
    wheels = [
        {"teeth": chance.randint(17, 40), "at": at, "power": chance.uniform(0.1, 1) * bool(i)}
        for i, at in enumerate(places)
    ]
    middle, inward = (places[0] + places[1]) / 2, 1j * (places[1] - places[0]) / abs(places[1] - places[0])
    wheels.insert(1, {"teeth": 19, "side": "outside", "slot": [middle - 100 * inward, middle + 10 * inward]})
    return wheels


def moved(wheels, move):
    def point(at):
        return [move(at).real, move(at).imag]

    placed = [w | ({"at": point(w["at"])} if "at" in w else {"slot": [*map(point, w["slot"])]}) for w in wheels]
    return layout({"chain": "10B", "speed": 200, "slack": 3, "wheel": placed})


@pytest.mark.parametrize("seed", range(12))
def test_loads_balance_and_nothing_hangs_on_the_frame(seed):
    chance = random.Random(seed)
    wheels, turn = random_layout(chance), cmath.rect(1, chance.uniform(0, math.tau))
    design = moved(wheels, lambda at: at)
    assert [sum(column(design, f"shaft_load_{axis}")) for axis in "xy"] == pytest.approx([0, 0], abs=1e-6)
    moment = sum(w["x"] * w["shaft_load_y"] - w["y"] * w["shaft_load_x"] for w in design.wheels)
    pulls = column(design, "span_tension")
    torques = [
        station.radius * station.sense * (pulls[i] - pulls[i - 1])
        for i, station in enumerate(design.drive.plan().route.stations)
    ]
    assert moment + sum(torques) == pytest.approx(0, abs=1e-3) and design.results["links"] % 2 == 0
    for move in (lambda at: at.conjugate(), lambda at: at * turn + 70 - 30j):
        other = moved(wheels, move)
        assert other.results["links"] == design.results["links"] and failed(other) == failed(design)
        for key in ("wrap_angle", "shaft_load", "span_tension"):
            assert column(other, key) == pytest.approx(column(design, key), abs=1e-5)


def test_an_idler_on_an_arm():
    design = solve(LOADED.replace("slot = [[250, -40], [250, 120]]", "pivot = [100, -60]\narm = 190\nswing = [5, 70]"))
    idler = complex(design.wheels[1]["x"], design.wheels[1]["y"])
    assert abs(idler - (100 - 60j)) == pytest.approx(190) and design.results["links_exact"] == pytest.approx(
        design.results["links"]
    )


def test_with_nothing_to_move_it_says_what_to_move():
    design = layout(fixed((19, 0, 0, "inside"), (38, 400, 0, "inside")))
    assert design.passed and len(design.advice) == 2
    for advice in design.advice:
        again = layout(fixed((19, 0, 0, "inside"), (38, advice.values["x"], advice.values["y"], "inside")))
        assert again.results["links"] == advice.values["links"] and not again.advice


def test_a_layout_rates_its_chain_as_design_does():
    wheels = [{"teeth": 19, "at": [0, 0]}, {"teeth": 38, "slot": [[480, 0], [560, 0]], "power": 2}]
    rated = design_chain(power=2, speed=300, chain="10B", z1=19, z2=38).results["drive_rating"]
    assert layout({"chain": "10B", "speed": 300, "wheel": wheels}).results["drive_rating"] == pytest.approx(rated)


@pytest.mark.parametrize(
    ("wheels", "said"),
    [
        ([(19, 0, 0, "inside"), (38, 100, 0, "inside")], "wheels 1 and 2 touch"),
        (
            [(19, 0, 0, "inside"), (17, 200, -150, "outside"), (19, 400, 0, "inside"), (19, 200, 300, "inside")],
            "wheel 2 has lost",
        ),
        ([(19, 0, 0, "inside"), (19, 400, 300, "inside"), (19, 400, 0, "inside"), (19, 0, 300, "inside")], "crosses"),
        ([(19, 0, 0, "inside"), (19, 200, 0, "outside"), (19, 400, 0, "inside")], "rubs wheel 2"),
    ],
)
def test_what_cannot_run_is_refused_by_name(wheels, said):
    with pytest.raises(InputError, match=said):
        layout(fixed(*wheels))


def as_advised(document, advice):
    """The layout with the fields of a piece of advice typed in, and the links that it promises."""
    fields = tomllib.loads(str(advice).partition(": ")[2].partition(". It then")[0].replace("; ", "\n"))
    wheels = [dict(wheel) for wheel in document["wheel"]]
    if advice.key == "add_an_idler":
        wheels.insert(advice.values["after"], fields)
    else:
        old = wheels[advice.values["wheel"] - 1]
        wheels[advice.values["wheel"] - 1] = {key: old[key] for key in old.keys() - {"pivot", "arm", "swing"}} | fields
    return layout(document | {"wheel": wheels}), advice.values["outcome"].values["links"]


PAIR = [{"teeth": 17, "at": [0, 0]}, {"teeth": 51, "at": [600, 0], "power": 0.8}]
TRIANGLE = [{"teeth": 19, "at": [0, 0]}, *({"teeth": 38, "at": at, "power": 0.5} for at in ([600, 0], [200, 500]))]
IDLER = {"teeth": 17, "side": "outside"}


@pytest.mark.parametrize(
    ("wheels", "fails", "advised"),
    [
        (tomllib.loads(LOADED.replace("[250, 120]", "[250, 60]"))["wheel"], "teeth_in_mesh2", "slot_that_works"),
        ([PAIR[0], IDLER | {"slot": [[150, -140], [150, 200]]}, PAIR[1]], "teeth_in_mesh2", "slot_that_works"),
        ([PAIR[0], IDLER | {"at": [250, -100]}, PAIR[1]], "teeth_in_mesh2", "slot_that_works"),
        ([PAIR[0], IDLER | {"pivot": [150, -100], "arm": 100, "swing": [0, 20]}, PAIR[1]], "take_up", "slot_for_arm"),
        ([PAIR[0], {"teeth": 38, "slot": [[500, 0], [505, 0]], "power": 0.5}], "take_up", "slot_that_works"),
        (TRIANGLE, "wrap_angle", "add_an_idler"),
    ],
)
def test_advice_for_the_path_was_tried_and_works(wheels, fails, advised):
    document = {"chain": "10B", "speed": 600, "wheel": wheels}
    design = layout(document)
    (advice,) = [message for message in design.advice if message.key == advised]
    mended, links = as_advised(document, advice)
    assert fails in failed(design) and mended.passed and mended.results["links"] == links


def test_advice_for_a_weak_chain_was_tried_and_works():
    text = LOADED.replace("power = 2", "power = 3")
    chain = solve(text).advice[-1].values["chain"]
    assert chain == "10B-2" and solve(text.replace("10B", chain).replace("bore = 35", "")).passed


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_as_people_save_it(encoding):
    text = LOADED.replace("[[wheel]]", "[[Wheel]]", 2).replace("teeth", "TEETH").replace('"outside"', "“Outside”")
    text = text.replace("[600, 0]", f'["{600 / 25.4:.9f}in", "-0 mm"]').replace(
        "bore = 35", 'Bore = "1-3/8in"\nKeyway = TRUE'
    )
    design = solve(text.replace("\n", "\r\n"), encoding)
    assert design.wheels[1]["y"] == pytest.approx(49.662, abs=1e-3) and design.drive.built[2].body.key.width == 7.9375


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("teeth = 38", "teeth = 3.5", "line 16: Wheel 3"),
        ("teeth = 38", "teth = 38", "line 16: .*teeth"),
        ("bore = 35", "bore = 400", "line 19: Wheel 3"),
        ("[600, 0]", "[600,5, 0]", "line 17: .*not a point"),
        ("power = 2", "power = 2 rpm", "line 18: .*not a power"),
        ("speed = 300", 'speed = "fast"', "line 3"),
        ('"10B"', '"11B"', "line 2"),
        ("format = 1", "format = 2\ngears = 3", "line 1: format 2 .* Upgrade"),
        ("at = [300, 400]", "", "line 21: .*'at' is missing"),
        ("at = [600, 0]", "slot = [[600, 0], [650, 0]]", "line 17: .*only one wheel"),
        ("at = [0, 0]", "at = [0, 0]\npower = 1", "line 9: .*drives"),
    ],
)
def test_a_mistake_names_its_line(old, new, said):
    with pytest.raises(InputError, match=said):
        solve(LOADED.replace(old, new))


def test_the_same_path_run_backward():
    forward = solve(LOADED.replace("slack = 0", 'slack = 0\nturns = "CCW"'))
    backward = solve(LOADED.replace("slack = 0", 'slack = 0\nturns = "clockwise"'))
    assert backward.results["links"] == forward.results["links"]
    assert column(backward, "y") == pytest.approx(column(forward, "y"))
    assert column(backward, "direction") == ["clockwise", "counter-clockwise", "clockwise", "clockwise"]
    # The driver now pulls on the idler's spans with all 3 kW, at 1.5081 m/s.
    assert column(backward, "span_tension") == pytest.approx([1991.4, 1991.4, 665.3, 2.2], abs=0.1)
    assert [sum(column(backward, f"shaft_load_{axis}")) for axis in "xy"] == pytest.approx([0, 0], abs=1e-6)
    plan = backward.drive.plan()
    assert (plan.tight_span, plan.slack_span) == (0, 3) and "idler_on_a_tight_span" in warned(backward)
    assert_formulas_give_their_results(backward.drive)


ROLLS = {
    "chain": "16B", "speed": 90, "load": "shock",
    "wheel": [
        {"teeth": 19, "at": [0, 0], "bore": 50}, {"teeth": 30, "at": [700, 300], "power": 1.5, "bore": 55},
        {"teeth": 30, "at": [700, 0], "side": "outside", "power": 1.5, "bore": 55},
        {"teeth": 17, "pivot": [1000, -450], "arm": 200, "swing": [40, 130]},
    ],
}  # fmt: skip


def with_idler(**fields):
    return layout(ROLLS | {"wheel": [*ROLLS["wheel"][:3], ROLLS["wheel"][3] | fields]})


def test_an_idler_on_a_tight_span_gets_a_bearing_and_hard_teeth():
    design = with_idler()
    life_in_millions = 60 * 90 * 19 / 17 * 15_000 / 1e6
    assert design.results["bearing_rating_needed4"] == pytest.approx(8.796 * life_in_millions ** (1 / 3), rel=1e-3)
    assert design.passed and design.results["bearing4"] == "6308" and "6308" in str(design.drive.to_order[1])
    assert design.results["material4"] in ("hardened_steel", "carburised_steel")
    assert_formulas_give_their_results(design.drive)


def test_a_bearing_that_is_too_weak():
    weak = with_idler(bore="bearing:6205")
    assert failed(weak) == ["idler_bearing4"] and "bearing:6308" in str(weak.advice[-1])
    assert with_idler(bore="bearing:6308").passed
    seated = with_idler(bore="52N7")
    assert seated.passed and "no_bearing_fits" in warned(seated)
