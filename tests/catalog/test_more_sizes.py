"""Heavy, small and double-pitch chains, inch grooves, and the chains' own data, against their printed figures."""

import cmath
import math
from pathlib import Path

import ezdxf
import pytest
import shapely
from measuring import contour_ring, size
from sheets import assert_is_complete, faults_of
from solids import read_step, volume_of

from sprocketgen import InputError, check, design_chain, identify, pulley, sprocket, write

NEW = [
    sprocket("60H-2", 17, bore=30, finished=True),
    sprocket("03B", 20, bore=6),
    sprocket("219", 72, bore=100),
    sprocket("C2042", 11, bore=25, finished=True),
    sprocket("2040", 11, bore=20),
    sprocket("C2060H", 21, double_cut=True, bore=30, finished=True),
    sprocket("PZ-31.75-93", 24, bore=50, keyway=True),
    pulley("3V", "4.12in", 2, bore="7/8in", finished=True),
    pulley("RMA-B", "6.4in", 3, bore="bush:1610"),
    pulley("A", 50, bore=12),
]


@pytest.mark.parametrize("wheel", NEW, ids=repr)
def test_each_has_a_sheet_and_a_solid(wheel):
    drawing, step = write(wheel, ".", "drawing,step").files
    document = ezdxf.readfile(drawing)
    assert faults_of(document) == [] and assert_is_complete(document, wheel)
    assert volume_of(read_step(step)) == pytest.approx(wheel.volume, rel=2e-4)


@pytest.mark.parametrize("wheel", NEW[:6], ids=repr)
def test_check_and_identify_know_them(wheel):
    found = check(write(wheel, ".", "cut").files[0], wheel.chain.name)
    assert found.passed and found.chain_runs
    assert check(write(wheel, ".", "cut").files[0]).passed, "unnamed, it is found"
    across = math.cos(math.pi / 2 / wheel.teeth) if wheel.teeth % 2 else 1
    readings = {"tip_diameter": size(wheel, "tip_diameter") * across, "tooth_width": size(wheel, "tooth_width")}
    root = (size(wheel, "root_diameter") + size(wheel, "roller_diameter")) * across - size(wheel, "roller_diameter")
    fitting = identify(wheel.teeth, root_diameter=root, strands=wheel.strands, **readings).fitting
    assert any(
        each.chain.sizes == wheel.chain.sizes and each.chain.is_double_cut == wheel.chain.is_double_cut
        for each in fitting
    )


@pytest.mark.parametrize(
    ("number", "apart"),
    [
        *[(60, 26.11), (80, 32.59), (100, 39.09), (120, 48.87), (140, 52.20)],
        *[(160, 61.90), (180, 69.16), (200, 78.31), (240, 101.22)],
    ],
)
def test_heavy_series(number, apart):
    assert sprocket(f"{number}H", 17).volume == sprocket(str(number), 17).volume
    assert size(sprocket(f"#{number}H-2", 17), "transverse_pitch") == apart


def test_a_heavy_chain_carries_more():
    rated = [
        design_chain(power=1, speed=100, ratio=2, chain=name, z1=19, edition="1986").results["drive_rating"]
        for name in ("60", "60H")
    ]
    assert rated == pytest.approx([1.95, 2.25], rel=0.02)


@pytest.mark.parametrize(("chain", "width"), [("03B", 2.3), ("04B", 2.6), ("219", 4.06)])
def test_stock_teeth_of_small_chains(chain, width):
    assert size(sprocket(chain, 20), "tooth_width") == pytest.approx(width, abs=0.03)


@pytest.mark.parametrize(("teeth", "tip"), [(10, 18.3), (20, 34.1), (40, 65.9)])
def test_stock_tips_of_03b(teeth, tip):
    assert (
        size(sprocket("03B", teeth), "least_tip_diameter") < tip < size(sprocket("03B", teeth), "largest_tip_diameter")
    )


@pytest.mark.parametrize(
    ("chain", "teeth", "diameter", "tip"),
    [
        *[
            ("2040 double cut", 19, 78.23, 83.7),
            ("2040 double cut", 21, 86.17, 91.9),
            ("2040 double cut", 25, 102.14, 108.2),
        ],
        *[("C2042", 11, 90.16, 101.7), ("C2042", 13, 106.14, 118.3)],
    ],
)
def test_double_pitch_diameters(chain, teeth, diameter, tip):
    wheel = sprocket(chain, teeth)
    assert size(wheel, "pitch_diameter") == pytest.approx(diameter, abs=0.006)
    assert size(wheel, "tip_diameter") == pytest.approx(tip, abs=0.06)


@pytest.mark.parametrize("teeth", [15, 19, 30, 61])
def test_a_link_swings_clear_of_a_double_cut_wheel(teeth):
    wheel = sprocket("2050", teeth, double_cut=True)
    seated, metal = 0.5j * size(wheel, "pitch_diameter"), shapely.Polygon(contour_ring(wheel.outline))
    neighbour = seated * cmath.rect(1, -2 * math.tau / teeth)
    assert abs(seated - neighbour) == pytest.approx(31.75)
    for degrees in range(0, 60, 2):
        at = neighbour + (seated - neighbour) * cmath.rect(1, -math.radians(degrees))
        assert metal.distance(shapely.Point(at.real, at.imag)) >= 10.16 / 2 - 1e-3


def test_too_few_teeth_to_cut_double_are_refused():
    with pytest.raises(InputError, match="Use 15 or more"):
        sprocket("2050", 13, double_cut=True)


def test_double_pitch_drives_go_by_allowable_load():
    assert (
        design_chain(power=0.2, speed=30, ratio=2, chain="C2060H", z1=12).results["rating_source"] == "allowable_load"
    )
    with pytest.raises(InputError, match="small rollers"):
        sprocket("C2042", 19, double_cut=True)


@pytest.mark.parametrize(
    ("section", "inches", "angle", "top"),
    [
        *[("RMA-A", 5.4, 34, 0.494), ("RMA A", 5.5, 38, 0.504), ("RMA-B", 7, 34, 0.637), ("RMA-B", 7.1, 38, 0.650)],
        *[("RMA-C", 7.99, 34, 0.879), ("RMA-C", 12, 36, 0.887), ("RMA-C", 13, 38, 0.895), ("RMA-D", 12.99, 34, 1.259)],
        *[("RMA-D", 17, 36, 1.271), ("RMA-D", 18, 38, 1.283), ("3V", 3.35, 36, 0.35), ("3VX", 6, 38, 0.35)],
        *[
            ("3V", 12, 40, 0.35),
            ("3V", 14, 42, 0.35),
            ("5V", 9.75, 38, 0.6),
            ("5V", 16, 40, 0.6),
            ("5V", 18.7, 42, 0.6),
        ],
        *[("8V", 15, 38, 1), ("8V", 22.4, 40, 1), ("8V", 30, 42, 1)],
    ],
)
def test_inch_grooves(section, inches, angle, top):
    wheel = pulley(section, f"{inches}in")
    assert size(wheel, "groove_angle") == angle and size(wheel, "top_width") / 25.4 == pytest.approx(top, abs=0.001)


@pytest.mark.parametrize(
    ("name", "over", "width"),
    [("3/3V", 0, 1.5), ("2-5V", 0, 1.688), ("4 8V", 0, 4.875), ("2RMA-A", 0.25, 1.375), ("3 RMA-D", 0.6, 4.626)],
)
def test_inch_rims(name, over, width):
    wheel = pulley(name, "20in")
    assert [size(wheel, key) / 25.4 for key in ("tip_diameter", "overall_width")] == pytest.approx([20 + over, width])


def test_a_pulley_under_its_least_diameter():
    assert [warning.key for warning in pulley("B", 100).warnings] == ["below_least_diameter"]
    with pytest.raises(InputError, match=r"least that can be made is 26\.6 mm"):
        pulley("B", 20)


def test_a_chains_own_data(run, run_json):
    (chain,) = run_json("chains 06C")["chains"]
    data = {key: fact["values"] for key, fact in chain["data"].items()}
    assert data["over_pins"] == [13.2, 23.4, 33.5] and data["measuring_force"] == [70, 140, 210]
    assert data["proof_load"] == pytest.approx([7.9 / 3, 15.8 / 3, 7.9]) and data["platform_height"] == [6.35]
    assert chain["data"]["offset_inner"]["grade"] == "inferred"
    assert "8.89 mm" in run("chains 08B").stdout and "Tải trọng thử" in run("chains 04C --lang vi").stdout


def test_a_users_chain_keeps_a_name_that_we_have_since_taken():
    chain = '[[chain]]\nname = "{}"\npitch = 7.8\nroller = 4.6\ninner_width = 4.7\n'
    Path("mine.toml").write_text(
        'form = "iso606"\n' + "".join(map(chain.format, ("219", "60H", "C2040", "PZ-31.75-75")))
    )
    assert {size(sprocket(name, 20, catalog="mine.toml"), "pitch") for name in ("219", "60H", "C2040")} == {7.8}
