"""Values as a Vietnamese and an American workshop would type them, each beside a plain spelling of the same thing.

The values are model-written. The factors in the plain spellings are NIST SP 811's.
"""

import pytest

from sprocketgen import InputError, design_belt, design_chain, design_conveyor, pulley, sprocket
from sprocketgen.options import belt_drive, body, centres, chain_drive, conveyor, duty, files

QUANTITIES = {
    duty.POWER: [
        ("750W", 0.75), ("5,5kW", 5.5), ("3HP", 2.2371), ("1/2hp", 0.37285), ("2 ngựa", 1.4914), ("3CV", 2.2065),
        ("2,2 KW", 2.2), ("0.75 Kw", 0.75), ("2k2", 2.2), ("5kw5", 5.5), ("1 ngựa rưỡi", 1.11855),
        ("nửa ngựa", 0.37285), ("10 mã lực", 7.457), ("P = 7,5 kW", 7.5), ("370 w", 0.37), ("1500 watts", 1.5),
        ("1-1/2 HP", 1.11855), ("¾ hp", 0.559275), ("7.5 H.P.", 5.59275), ("5 horsepower", 3.7285), ("6.5-hp", 4.84705),
        ("4 PS", 2.942), ("5,125", 5.125), ("1 100 W", 1.1), (".33hp", 0.246081), ("3 ngua", 2.2371),
    ],
    duty.HORSEPOWER: [("3HP", 3), ("1/3", 1 / 3), ("1.4914kW", 2)],
    duty.SPEED: [
        ("1450rpm", 1450), ("1450 v/ph", 1450), ("960 vg/ph", 960), ("1420 vòng/phút", 1420), ("2850v/p", 2850),
        ("n=1440", 1440), ("1400 r/min", 1400), ("1450 min-1", 1450), ("1450 min⁻¹", 1450), ("1450 1/min", 1450),
        ("1725 RPM", 1725), ("3600 R.P.M.", 3600), ("1 750 rpm", 1750), ("1,750.0", 1750), ("47,5 vòng", 47.5),
        ("90 rev/min", 90), ("24 v/s", 1440), ("100 rad/s", 954.9297), ("1450 vòng trên phút", 1450),
        ("96.667", 96.667), ("540 revs per minute", 540),
    ],
    duty.TORQUE: [
        ("170Nm", 170), ("17 kgf.m", 166.7131), ("125 lb-ft", 169.4773), ("170 N.m", 170), ("85,5 N·m", 85.5),
        ("125000 Nmm", 125), ("12 kG.m", 117.6798), ("12kgm", 117.6798), ("50 ft-lbs", 67.7909), ("50 ft.lb.", 67.7909),
        ("600 in-lb", 67.79088), ("600 lb.in", 67.79088), ("1,2 kNm", 1200), ("30 kg.cm", 2.941995),
        ("425 oz-in", 3.00116),
    ],
    duty.RATIO: [
        ("3:1", 3), ("1/3", 1 / 3), ("2,5:1", 2.5), ("u = 3,15", 3.15), ("i=4", 4), ("6 to 1", 6), ("60:12", 5),
        ("45/15", 3), ("1:1", 1), ("3.125", 3.125),
    ],
    conveyor.PULL: [("12kN", 12), ("7500 N", 7.5), ("1,5 tấn", 14.70998), ("800 kgf", 7.84532), ("2700 lbs", 12.0102)],
    conveyor.CHAIN_SPEED: [("18 m/min", 18), ("0,3 m/s", 18), ("15 m/ph", 15), ("12 mét/phút", 12), ("60 FPM", 18.288)],
    chain_drive.INCLINE: [("30°", 30), ("45 độ", 45), ("60 deg", 60), ("22°30'", 22.5), ("15º", 15)],
    belt_drive.SLIP: [("2%", 0.02), ("1,5 %", 0.015), ("0.01", 0.01)],
    centres.SLACK: [("2%", 2), ("4", 4)],
    duty.CENTRE_DISTANCE: [
        ("1,2m", 1200), ("1m2", 1200), ("1m25", 1250), ("60 phân", 600), ("a = 650 mm", 650), ('24"', 609.6),
        ("2 ft", 609.6), ("2'6\"", 762), ("3 ft 4-1/2 in", 1028.7), ("18 inches", 457.2), ("1.200m", 1200),
    ],
    files.FEED: [("20 ipm", 508), ("1,5 m/ph", 1500), ("250 mm/min", 250)],
    files.KERF: [("8 thou", 0.2032), (".008\"", 0.2032), ("0,2 ly", 0.2)],
    body.DENSITY: [("7,85 g/cm3", 7850), ("0.284 lb/in³", 7861.09)],
    belt_drive.BELTS: [("3 sợi", 3), ("2 belts", 2)],
    chain_drive.LINKS: [("120 mắt", 120), ("96L", 96)],
    duty.SHIFTS: [("2 ca", 2)],
}  # fmt: skip

BODIES = {
    "bore": [
        ("25 (H7)", "25H7"), ("taper 2012", "bush:2012"), ("tb1610", "bush:1610"), ("1610-25", "bush:1610"),
        ("6x23x26", "spline:6x23x26"), ("d6x5.5", "d:6x5.5"), ("Ø30 H7", "30H7"), ("phi 35", "35"), ("trục 28", "28"),
        ("cốt 25 ly", "25"), ("lỗ Ø40", "40"), ("lục giác 17", "hex:17"), ("vuông 25", "square:25"), ("d20", "20"),
        ("then hoa 6x23x26", "spline:6x23x26"), ("d-8x36x40", "spline:8x36x40"), ("bạc côn 2012", "bush:2012"),
        ("1610/28", "bush:1610"), ('1-3/16"', "1.1875in"), ('1" bore', "1in"), ('1/2" hex', "hex:0.5in"),
        ("hex 17 AF", "hex:17"), ("Taper-Lock 1610", "bush:1610"), ("2012 taper lock bushing", "bush:2012"),
        ('TL 1610 x 1-1/8"', "bush:1610"), ('3/4" dia', "0.75in"), ('1" sq', "square:1in"), ("1 1/4 inch", "1.25in"),
        ("25mm H7", "25H7"), ("6×23×26×6", "spline:6x23x26x6"), ("D12x11", "d:12x11"),
        ("2012 x 1 7/16", "bush:2012"), ("1610-25H7", "bush:1610"),
    ],
    "holes": [
        ("4-Ø8 PCD 90", "4x8@90"), ("4xM8 PCD90", "4xM8@90"), ("4-M8@90", "4xM8@90"), ("4x0.5@4in", "4x12.7@101.6"),
        ("4 lỗ Ø10 tâm 90", "4x10@90"), ("6 lỗ phi 8,5 PCD 120", "6x8.5@120"), ("4Ø10.5 P.C.D. 90", "4x10.5@90"),
        ("4 lỗ M10 trên vòng tâm 110", "4xM10@110"), ("4xØ9 (PCD=100)", "4x9@100"), ("6-M8x1.25, PCD 140", "6xM8@140"),
        ('4 holes 3/8" on 4" BC', "4x9.525@101.6"), ('6X Ø.257 THRU ON Ø5.25" B.C.', "6x6.5278@133.35"),
        ('(4) 1/2" holes on a 4-1/2" bolt circle', "4x12.7@114.3"), ("4x1/4-20@4in", "4x1/4-20@101.6"),
        ("4x5/16@4in", "4x7.9375@101.6"), ("4x0.25in@4", "4x6.35@101.6"), ("4x0.8@9cm", "4x8@90"),
        ("4x0.28cbore0.44x0.25@4in", "4x7.112cbore11.176x6.35@101.6"), ("4x8 90 PCD", "4x8@90"),
        ("5x10@112:36°", "5x10@112:36"), ("4-M8@90 4-Ø12 PCD 150", ["4xM8@90", "4x12@150"]),
        ("4 x 10 / PCD 90", "4x10@90"),
        ("4x10 tâm lỗ 100 xoay 45", "4x10@100:45"),
    ],
    "hub": [
        ("6x4cm", "60x40"), ("2.5x1.5in", "63.5x38.1"), ("Ø60 x L40", "60x40"), ("phi 60 dài 40", "60x40"),
        ('2-1/2 x 1-1/2"', "63.5x38.1"), ('2.5" OD x 1.5" LTB', "63.5x38.1"), ("D60 L40", "60x40"),
        ("60*40mm", "60x40"), ("2.5inx1.5", "63.5x38.1"),
    ],
    "key": [
        ("8", "din"), ("8x7x40", "din"), ("std", "din"), ("DIN6885", "din"), ("0.25x0.125in", "6.35x3.175"),
        ("8 x 3,3", "8x3.3"),
    ],
    "chamfer": [("1x45°", "1"), ("C1", "1"), ("1 x 45 độ", "1"), ('.03" x 45', "0.762")],
}  # fmt: skip

CHAINS = [
    ("12B duplex", "12B-2"), ("duplex 16B", "16B-2"), ("08B triplex", "08B-3"), ("xích đôi 40", "40-2"),
    ("50 kép", "50-2"), ("xích 60 2 dãy", "60-2"), ("10B đơn", "10B-1"), ("#60 double strand", "60-2"),
    ("#80 3-strand", "80-3"), ("16B (simplex)", "16B-1"), ("12B-2 duplex", "12B-2"), ("xích ba 80", "80-3"),
    ("PR-19.05 hai dãy", "2PR-19.05"),
]  # fmt: skip


def sizes(wheel):
    return {key: (round(size.value, 6), size.fit, size.name) for key, size in wheel.dimensions.items()}


@pytest.mark.parametrize(
    ("option", "typed", "meant"),
    [pytest.param(option, *pair, id=pair[0]) for option, pairs in QUANTITIES.items() for pair in pairs],
)
def test_a_quantity(option, typed, meant):
    assert option.read(typed) == pytest.approx(meant, rel=2e-6)


@pytest.mark.parametrize(("key", "typed", "plain"), [(key, *pair) for key, pairs in BODIES.items() for pair in pairs])
def test_a_body(key, typed, plain):
    wheel, meant = (sprocket("60", 40, **{"bore": 30, key: value}) for value in (typed, plain))
    assert sizes(wheel) == sizes(meant) and wheel.warnings == meant.warnings


@pytest.mark.parametrize(("typed", "plain"), CHAINS)
def test_a_chain(typed, plain):
    assert sizes(sprocket(typed, 25)) == sizes(sprocket(plain, 25))


def test_units_reach_the_design():
    plain = design_chain(power=2.2371, speed=140, ratio=3, incline=30, centre_distance=762)
    typed = design_chain(horsepower="3HP", speed="140 v/ph", ratio="3:1", incline="30°", centre_distance="2'6\"")
    assert typed.results == pytest.approx(plain.results)
    belt = design_belt(torque="25 lb-ft", speed="1450rpm", driven_speed="725 vg/ph", slip="2%")
    assert belt.results["torque1"] == pytest.approx(33.8954, abs=1e-3) and belt.results["ratio"] == 2
    assert (
        design_conveyor(pull="12000N", chain_speed="0,3 m/s").results
        == design_conveyor(pull=12, chain_speed=18).results
    )


@pytest.mark.parametrize(
    ("option", "typed", "said"),
    [
        (duty.POWER, "1450rpm", "kW, W, hp, CV"), (duty.POWER, "5 kVA", "not a power"), (duty.POWER, "1/2", "1/2hp"),
        (duty.POWER, "2.2/3 kW", "not a power"), (duty.POWER, "1.500W", "1500W or 1.5W"), (duty.SPEED, "50Hz", "rpm"),
        (duty.SPEED, "1450/1750", "not a speed"), (duty.SPEED, "1400-1450", "not a speed"),
        (duty.SPEED, "1,750 rpm", "1750rpm"), (duty.RATIO, "1:3", "which shaft is faster. Write 3 .* or 1/3"),
        (duty.RATIO, "3:0", "not a ratio"), (conveyor.PULL, "2 ton", "tf"), (conveyor.CHAIN_SPEED, "5 mph", "m/min"),
        (chain_drive.INCLINE, "30%", "not an angle"), (chain_drive.LUBRICATION, "none", "periodic"),
        (duty.CENTRE_DISTANCE, "1.200", "If you mean 1200,"),
    ],
)  # fmt: skip
def test_what_could_be_misread_is_refused(option, typed, said):
    with pytest.raises(InputError, match=said):
        option.read(typed)


def test_no_adjustment_is_a_fixed_distance():
    assert chain_drive.ADJUSTMENT.read("none") == "fixed" and chain_drive.ADJUSTMENT.read("-") == "movable"


def test_a_ratio_typed_as_a_fraction_is_said_to_raise_the_speed():
    (warning,) = (each for each in design_belt(power=2, speed=480, ratio="1/3").warnings if "1/3" in str(each))
    assert "1440 rpm" in str(warning) and str(warning).endswith("write 3.")


@pytest.mark.parametrize(
    ("key", "typed", "size", "mm"),
    [
        ("hub", "60x1.5in", "hub_diameter", 60), ("holes", "4x10@5in", "hole_diameter_1", 10),
        ("key", "8x0.125in", "keyway_width", 8),
    ],
)  # fmt: skip
def test_a_bare_size_that_makes_sense_in_millimetres_is_warned_of(key, typed, size, mm):
    wheel = sprocket("60", 40, bore=30, **{key: typed})
    assert wheel.dimensions[size].value == mm and [f"read as {mm} mm" in str(each) for each in wheel.warnings] == [True]


def test_the_shaft_after_a_bush_goes_on_the_sheet():
    assert "Order the bush 1610 bored for a shaft of 25 mm." in map(str, sprocket("60", 40, bore="1610-25").notes)


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("info 10B -z 30 --bore 1610", "--bore bush:1610"),
        ("info 10B -z 30 --bore 2012 --finished", "--bore bush:2012"), ("info 80-2B -z 20", "write 80-2,"),
        ("info 80H-2B -z 20", "write 80H-2,"), ("info 12B-3 duplex -z 20", "two different"),
        ("info 60 -z 40 --bore 25x8x3.3", "not a bore"), ("info 60 -z 40 --bore 30 --key 7", "no key of DIN"),
        ("pulley 3L -d 3in", "3PL"), ("pulley 8M -d 200", "write 8PM"), ("pulley 5M -d 200", "write 5PM"),
        ("pulley 14M-1400-40 -d 200", "14PM"),
        ("design belt --power 1 --speed 1450 --ratio 2 --section 8M --belts 2", "toothed"),
        *((f"pulley {name} -d 100", "toothed")
          for name in ("HTD 5M", "450-5M-15", "XL037", "L050", "210L", "T5", "GT2", "S8M")),
    ],
)  # fmt: skip
def test_a_name_that_means_something_else_is_told_what_to_write(line, said, run):
    assert said in run(line, status=2).stderr


@pytest.mark.parametrize(
    ("typed", "section", "grooves"),
    [("4L", "RMA-A", 1), ("5L", "RMA-B", 1), ("4L280", "RMA-A", 1), ("2x5L", "RMA-B", 2)],
)
def test_a_light_v_belt_gets_its_grooves(typed, section, grooves):
    made = pulley(typed, "6in")
    assert sizes(made) == sizes(pulley(section, "6in", grooves)) and "light V-belt" in str(made.warnings[0])


@pytest.mark.parametrize(("typed", "ribs"), [("5PL", 5), ("14L", 14), ("5-L", 5), ("8PM", 8), ("6M", 6)])
def test_ribbed_belts_keep_their_names(typed, ribs):
    grooves = pulley(typed, 250).grooves
    assert (grooves.section.family, grooves.number) == ("ribbed", ribs)


def test_a_light_v_belt_is_not_given_a_full_ones_rating_in_silence():
    design = design_belt(power=0.75, speed=1450, ratio=2, section="4L")
    assert design.results["section"] == "A" and any("a 4L carries less" in str(each) for each in design.warnings)


@pytest.mark.parametrize(
    ("line", "status", "said"),
    [
        ("info 60 -z 30 --bore 1in --hub 2x1.25 --units in", 2, "write 2inx1.25in"),
        ("centres 40 --z1 12 --z2 36 --centre-distance 14.5 --units in", 2, "write 14.5in"),
        ("design belt --hp 5 --speed 1750 --ratio 2 --centre-distance 24 --units in", 1, "write 24in"),
        ("make 40 -z 30 --tool-diameter 0.25 --units in -f gcode", 0, "write 0.25in"),
        ("info 50 -z 20 --bore 1.250 --keyway", 2, "write 1.25in"),
        ("design conveyor --pull 12 --chain-speed 0,3", 0, "write 0.3m/s"),
    ],
)
def test_a_bare_number_that_was_likely_meant_in_another_unit(line, status, said, run):
    assert said in run(line, status=status).stderr


def test_a_value_after_a_switch_does_not_join_the_chains_name(run):
    assert "--keyway lacks its value, or has one" in run("info 40 -z 19 --bore 20 --keyway 2", status=2).stderr


def test_a_value_of_several_words_needs_no_quotes(run_json):
    loose = run_json("info ANSI 60 -z 40 răng --bore 1 1/4 in --holes 4 lỗ Ø8 PCD 90")
    assert loose == run_json("info -z 40 --bore 1.25in 60 --holes 4x8@90")
    assert run_json("design belt --power 2 ngựa --speed 1450 v/ph --ratio 2")["results"]["power"] == 1.4914
