"""STEP files: ours in any orientation, and wheels modelled with cadquery as a maker would."""

import random
from pathlib import Path

import cadquery as cq
import pytest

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
