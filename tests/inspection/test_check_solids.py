"""STEP files: ours in any orientation, and wheels modelled with cadquery as a maker would."""

import random
import re
from pathlib import Path

import cadquery as cq
import outlines
import pytest
from models import makers_wheel, prism

from sprocketgen import InputError, check, pulley, solid, sprocket, write


def plate(chain, teeth, thickness, z=0.0):
    segments = sprocket(chain, teeth).outline.segments
    sketch = cq.Workplane().workplane(offset=z).moveTo(segments[0].start.real, segments[0].start.imag)
    for segment in segments:
        sketch = sketch.threePointArc(*((point.real, point.imag) for point in (segment.at(0.5), segment.end)))
    return sketch.close().extrude(thickness)


def disc(diameter, length, z=0.0):
    return cq.Workplane().workplane(offset=z).circle(diameter / 2).extrude(length)


def checked(model, chain="08B"):
    cq.exporters.export(model, "x.step")
    return check("x.step", chain)


def failures(result):
    return [finding.key for finding in result.checks if not finding.passed]


@pytest.mark.parametrize(
    ("chain", "teeth", "hub"),
    [("08B", 19, "45x30"), ("06C-3", 21, "40x45"), ("60-2", 12, None), ("520", 15, None), ("KT1-100-150", 8, "160x90")],
)
def test_our_own_solid_in_any_orientation(chain, teeth, hub):
    rng, wheel = random.Random(teeth), sprocket(chain, teeth, bore=20, keyway=True, hub=hub)
    way, shift = ([rng.uniform(-300, 300) for _ in range(3)] for _ in range(2))
    result = checked(solid(wheel).rotate((0, 0, 0), way, rng.uniform(0, 360)).translate(shift), None)
    assert result.passed and result.chain == wheel.chain.name and len(result.found.rows) == wheel.strands
    measured = {finding.key: finding.value for finding in result.checks} | dict(result.found.sizes)
    for key in (
        "root_diameter",
        "tip_diameter",
        "tooth_width",
        "transverse_pitch",
        "bore",
        "hub_diameter",
        "hub_length",
    ):
        expected = wheel.dimensions.get(key)
        assert measured.get(key) == (expected and pytest.approx(expected.value, abs=3e-3)), key


def test_the_width_tells_chains_with_one_outline_apart():
    assert [checked(plate("10B", 15, width), None).chain for width in (9.1, 5.9, 7.4)] == ["10B", "520", "525"]


@pytest.mark.parametrize(
    ("model", "failed", "runs"),
    [
        (lambda: plate("08B", 13, 6), ["tooth_width"], True),
        (lambda: plate("08B", 13, 8), ["tooth_width"], False),
        (lambda: plate("08B", 13, 7.1).union(disc(39.3, 25)), ["hub_diameter"], True),
        (lambda: plate("08B", 13, 7.1).union(disc(42, 25)), ["hub_diameter"], False),
        (lambda: plate("08B", 13, 7).union(disc(35, 20)).union(plate("08B", 13, 7, 15)), ["transverse_pitch"], False),
        (
            lambda: (
                plate("08B", 13, 7)
                .union(disc(35, 20))
                .union(plate("08B", 13, 7, 13.92).rotate((0, 0, 0), (0, 0, 1), 1))
            ),
            ["row_alignment"],
            False,
        ),
    ],
)
def test_faults_of_the_rim(model, failed, runs):
    result = checked(model())
    assert failures(result) == failed and result.chain_runs == runs


def test_one_row_does_not_take_a_duplex_chain():
    result = checked(plate("08B", 13, 7.1), "08B-2")
    assert failures(result) == ["strands"] and not result.chain_runs


def test_a_chamfered_wheel_with_a_hexagon_bore_and_a_set_screw(run_json):
    blank = cq.Workplane("XZ").polyline([(0, 0), (24, 0), (30, 1.5), (30, 5.6), (24, 7.1), (0, 7.1)]).close()
    wheel = plate("08B", 13, 7.1).intersect(blank.revolve(360, (0, 0, 0), (0, 1, 0))).union(disc(36, 25))
    wheel = wheel.cut(cq.Workplane().polygon(6, 12.7, circumscribed=True).extrude(25))
    cq.exporters.export(wheel.cut(cq.Workplane("YZ").center(0, 16).circle(2.5).extrude(30)), "x.stp", "STEP")
    told = run_json("check x.stp --overlay o.png")
    assert told["chain"] == "08B" and told["axis"] == [0, 0, 1] and Path("o.png").exists()
    assert told["sizes"] == pytest.approx(
        {"bore": 12.7, "hub_diameter": 36, "hub_length": 25, "overall_width": 7.1}, abs=2e-3
    )


def test_every_wheel_of_an_assembly_and_of_a_cluster():
    cluster = plate("08B", 13, 7.1).union(disc(30, 30)).union(plate("08B", 17, 7.1, 22.9))
    assembly = cq.Assembly().add(cluster).add(disc(20, 200), loc=cq.Location((0, 300, 0)))
    assembly.add(plate("08B", 11, 5), loc=cq.Location((200, 0, 0), (1, 0, 0), 90)).export("x.step")
    result = check("x.step", "08B")
    assert sorted((wheel.teeth, wheel.passed) for wheel in result.wheels) == [(11, False), (13, True), (17, True)]
    assert result.teeth == 11 and result.in_file() == pytest.approx((200, -2.5, 0), abs=1e-3)


def test_a_file_in_inches():
    plate("08B", 13, 7.2).val().exportStep("x.step", outputUnit="INCH")
    assert "'INCH'" in Path("x.step").read_text() and check("x.step", "08B").passed


def test_what_is_no_sprocket_is_refused():
    path = write(pulley("A", 100, bore=20), ".", "step").files[0]
    with pytest.raises(InputError, match="no solid has a ring"):
        check(path)
    for content in (path.read_bytes()[:4000], b"ISO-10303-21;\nnonsense\nEND-ISO-10303-21;"):
        path.write_bytes(content)
        with pytest.raises(InputError, match="damaged or empty"):
            check(path)


def test_a_makers_wheel_with_threads_screws_and_lettering():
    makers_wheel().export("x.step")
    result = check("x.step")
    assert (len(result.wheels), result.chain, result.passed) == (1, "08B", True)
    assert (result.sizes["bore"], result.sizes["hub_diameter"]) == pytest.approx((16, 36), abs=1e-3)
    assert "48 teeth on Ø20 mm" in str(result.warnings[0])


@pytest.mark.parametrize("hub", [outlines.knurl(36, 60), outlines.splined_shaft(20, 24, 6, 5)], ids=["knurl", "spline"])
def test_a_toothed_hub_is_a_hub(hub):
    result = checked(plate("08B", 13, 7.1).union(prism(hub, 25)))
    assert len(result.wheels) == 1 and result.passed and "not measured" in str(result.warnings[0])
    assert result.sizes["hub_diameter"] == pytest.approx(2 * abs(hub).max(), abs=1e-3)


@pytest.mark.parametrize("chain", [None, "08B"])
@pytest.mark.parametrize("points", [outlines.gear(2, 18), outlines.belt_pulley("5M", 18), outlines.ratchet(50, 18)])
def test_a_gear_or_a_flanged_pulley_is_no_sprocket(points, chain):
    result = checked(prism(points, 10).union(disc(60, 1, 10)).rotate((0, 0, 0), (1, 2, 0), 50), chain)
    assert (result.is_sprocket, result.teeth, len(result.wheels)) == (False, 18, 1)
    assert result.diameter == pytest.approx(2 * abs(points).max(), abs=0.01)


def test_a_helical_gear_is_no_sprocket():
    corners = [(point.real, point.imag) for point in outlines.gear(2, 16)[::4]]
    result = checked(cq.Workplane().polyline(corners).close().twistExtrude(10, 12), None)
    assert (result.is_sprocket, result.teeth, len(result.wheels)) == (False, 16, 1)


def block(x, y, size, z=-1.0):
    return cq.Workplane().workplane(offset=z).center(x, y).rect(size, size).extrude(30)


def skin_with_a_hole():
    faces = plate("08B", 13, 7.1).val().Faces()
    return cq.Shell.makeShell([face for face in faces if face.Center().y > -21])


@pytest.mark.parametrize(
    "model",
    [
        lambda: plate("08B", 13, 7.1).cut(block(0, -28, 11)),
        lambda: plate("08B", 13, 7.1).cut(block(0, -50, 100)),
        lambda: plate("08B", 13, 7).union(disc(35, 20)).union(plate("08B", 13, 7, 13.92)).cut(block(0, -28, 11, 13)),
        lambda: plate("08B", 13, 7.1).cut(block(0, -28, 11, 4.5)),
        lambda: plate("08B", 13, 7.1).faces(">Z").val(),
        skin_with_a_hole,
    ],
    ids=["a tooth off", "half", "a tooth off the second row", "a chipped tooth", "a flat face", "an open skin"],
)
def test_a_broken_solid_beside_a_sound_one_is_named(model):
    cq.Assembly().add(plate("08B", 13, 7.1)).add(model(), loc=cq.Location((100, 0, 0))).export("x.step")
    result = check("x.step", "08B")
    assert [each.passed for each in result.wheels] == [True, False] and not result.is_measured
    assert result.teeth == 13 and result.in_file()[:2] == pytest.approx((100, 0), abs=0.2)


def test_two_wheels_in_one_solid_and_one_of_free_form_faces():
    bar = cq.Workplane().center(50, 0).rect(110, 10).extrude(-5)
    pair = plate("08B", 13, 7.1).union(bar).union(plate("08B", 11, 7.1).translate((100, 0, 0)))
    assert sorted(each.teeth for each in checked(pair).wheels) == [11, 13]
    assert checked(plate("08B", 13, 7.1).val().toNURBS()).passed


@pytest.mark.parametrize("options", ["--power 2.5 --speed 140", "--power 0.3 --speed 900 --chain 35-2"])
def test_our_own_assembly_holds_just_its_wheels(options, run, run_json):
    run(f"design chain {options} --ratio 1.2 -o d -f step")
    told = run_json("check d/chain-drive.assembly.step")
    assert [each["passed"] for each in told["wheels"]] == [True, True] and told["warnings"] == []


def test_a_solid_that_was_modelled_in_the_wrong_unit():
    result = checked(plate("08B", 13, 7.1).val().scale(1 / 25.4))
    assert result.passed and result.sizes["overall_width"] == pytest.approx(7.1, abs=1e-3)
    assert "drawn in 'in'" in str(result.warnings[0])
    plate("08B", 13, 7.1).val().exportStep("x.step", outputUnit="INCH")
    assert check("x.step", "08B", units="in").passed


def test_a_long_check_tells_its_progress(monkeypatch, run):
    path = write(sprocket("08B", 13), ".", "step").files[0]
    monkeypatch.setattr("sprocketgen.inspection.progress._QUIET_SECONDS", 3600)
    assert run(f"check {path}").stderr == ""
    monkeypatch.setattr("sprocketgen.inspection.progress._QUIET_SECONDS", 0)
    assert run(f"check {path}").stderr == "Looking for teeth on solid 1 of 1…\nMeasuring wheel 1 of 1…\n"


@pytest.mark.parametrize(
    ("sound", "damaged"),
    [(r"(= LINE\('',#\d+,)#\d+", r"\1#99999999"), (r"(= VECTOR\('',)#\d+", r"\1#1"), (r"(_POINT\('',\()[^,]+", r"\1")],
)
def test_geometry_that_refers_to_nothing_is_refused(sound, damaged):
    path = write(sprocket("08B", 9), ".", "step").files[0]
    path.write_text(re.sub(sound, damaged, path.read_text()))
    with pytest.raises(InputError, match="damaged"):
        check(path)
