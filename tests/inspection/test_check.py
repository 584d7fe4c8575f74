"""Checking outlines: ours pass however they are saved, and spoiled ones fail for the right reason."""

import cmath
import math
from itertools import pairwise
from pathlib import Path

import ezdxf
import pytest
from ezdxf.math import Matrix44
from ezdxf.path import make_path, render_splines_and_polylines

from sprocketgen import check, identify, sprocket, write
from sprocketgen.export import dxf
from sprocketgen.geometry import Contour, Line, pattern, trace
from sprocketgen.profiles import flank as flanks

WHEEL = sprocket("08B", 19, bore=20, keyway=True, holes="4x6@45")


def failures(path, chain="08B", **options):
    return [finding.key for finding in check(path, chain, **options).checks if not finding.passed]


def saved(segments):
    document = dxf.new_document("R2010")
    for segment in segments:
        dxf.add_segment(document.modelspace(), segment)
    document.saveas("part.dxf")
    return "part.dxf"


def with_gap(seat_radius, seat_degrees, flank_radius):
    """An 08B wheel of 19 teeth with a gap of one's own."""
    path = trace(WHEEL.profile.flank[0].start, [(seat_radius, math.radians(seat_degrees / 2)), (flank_radius, -0.4)])
    return WHEEL.profile._replace(flank=flanks.with_tip(flanks.widened(path, 0, 19), 81.5, 19))


@pytest.mark.parametrize(
    ("chain", "teeth", "options"),
    [
        *(("08B", teeth, {"gap": gap}) for teeth in (9, 19, 150) for gap in ("min", "mean", "max")),
        ("04C", 9, {}), ("48B", 114, {}), ("40", 25, {}), ("240", 9, {}), ("PR-25.4", 63, {}), ("06C", 1000, {}),
        ("KT1-65-45", 4, {}), ("KT1-100-150", 8, {}), ("KT1-250-400", 16, {"angles": "table"}), ("KT1-80-290", 25, {}),
    ],
)  # fmt: skip
def test_our_own_files_pass(chain, teeth, options):
    wheel = sprocket(chain, teeth, bore=6, **options)
    result = check(write(wheel, ".", "cut").files[0], chain)
    measured = {finding.key: finding.value for finding in result.checks}
    assert result.teeth == teeth and result.passed, result.checks
    for key in ("root_diameter", "tip_diameter"):
        assert measured[key] == pytest.approx(wheel.dimensions[key].value, abs=4e-3)


def test_the_outline_is_found_on_a_whole_drawing():
    assert failures(write(WHEEL, ".", "drawing").files[0]) == []


@pytest.mark.parametrize("units", ["declared mm", "declared in", "bare mm", "bare in", "metres by mistake"])
@pytest.mark.parametrize("form", ["polyline", "loose", "splines", "blocks", "facets"])
def test_any_way_of_saving_it(form, units):
    source = ezdxf.readfile(write(WHEEL, ".", "cut", loose=form == "loose").files[0])
    document = ezdxf.new(units={"declared mm": 4, "declared in": 1, "metres by mistake": 6}.get(units, 0))
    scale = 1 / 25.4 if units.endswith(" in") else 1
    move = Matrix44.scale(-scale, scale, scale) @ Matrix44.z_rotate(0.7) @ Matrix44.translate(312.5, -87, 0)
    target = document.blocks.new("wheel") if form == "blocks" else document.modelspace()
    for entity in reversed(source.modelspace()):
        if form == "splines":
            render_splines_and_polylines(target, [make_path(entity).transform(move)])
        elif form == "facets":
            target.add_polyline2d(move.transform_vertices(make_path(entity).flattening(0.002)), close=True)
        else:
            target.add_foreign_entity(entity.copy().transform(move))
    if form == "blocks":
        document.blocks.new("outer").add_blockref("wheel", (5, 5), {"xscale": -1, "rotation": 33})
        document.modelspace().add_blockref("outer", (-1000, 40), {"rotation": 200})
    document.saveas("theirs.dxf")
    result = check("theirs.dxf", "08B")
    assert result.teeth == 19 and result.passed, result.checks
    assert bool(result.warnings) == (not units.startswith("declared"))


def test_doubled_lines_and_centre_lines_do_no_harm():
    segments = WHEEL.outline.segments
    assert (
        failures(saved([Line(0, segments[1].start), *segments, *(s.reversed() for s in segments[::3]), Line(-50, 50)]))
        == []
    )


def test_seat_too_small():
    assert "roller_seats" in failures(saved(with_gap(4.15, 125, 29).outline.segments))


@pytest.mark.parametrize(
    ("seat", "degrees", "flank"), [(4.298, 136.5, 21.45), (4.438, 114.0, 36.83)], ids=["tight", "loose"]
)
def test_one_flank_just_outside_its_limits(seat, degrees, flank, run_json):
    good, bad = with_gap(4.37, 125.3, 29.1), with_gap(seat, degrees, flank)
    turn = cmath.rect(1, math.tau / 19)
    spoiled = [*(s.mirrored() for s in bad.flank[:-1]), *(s.reversed().placed(turn) for s in reversed(good.flank[:-1]))]
    segments = [*spoiled, *pattern(good.toothing.tooth, 19).segments[len(good.toothing.tooth) :]]
    told = run_json(f"check {saved(Contour.joining(segments).segments)} --chain 08B", status=1)
    assert [finding["key"] for finding in told["checks"] if not finding["passed"]] == ["gap_form"]
    assert 0.02 < told["worst_deviation"] < 0.08 and -7 < told["worst_at"][0] < -3 and told["worst_at"][1] > 37


def test_wrong_pitch():
    assert {"pitch_error", "root_diameter"} <= set(failures(saved(WHEEL.outline.placed(1.01).segments)))


def test_root_anywhere_in_its_tolerance_passes_and_beyond_it_fails():
    def sunk(by):
        path = [segment.placed(1, -1j * by) for segment in WHEEL.profile.flank[:-1]]
        return saved(WHEEL.profile._replace(flank=flanks.with_tip(path, 81, 19)).outline.segments)

    assert failures(sunk(0.12)) == [] and failures(sunk(0.15)) == ["root_diameter"]


def test_hooked_tooth_stops_the_roller():
    assert "roller_swings" in failures(saved(with_gap(4.3, 178, 40).outline.segments))


@pytest.mark.parametrize("missing", ["a hair", "the land", "two flanks"])
def test_open_contour(missing):
    segments = list(WHEEL.outline.segments)
    if missing == "a hair":
        segments[0] = segments[0].part(0.01, 1)
    for index in {"a hair": [], "the land": [1], "two flanks": [40, 0]}[missing]:
        del segments[index]
    assert "closed" in failures(saved(segments))


def test_thin_tooth_of_a_pulling_chain_wheel():
    assert "gap_form" in failures(write(sprocket("KT1-100-150", 8, clearance=0.1), ".", "cut").files[0], "KT1-100-150")


@pytest.mark.parametrize("kind", ["text", "empty", "cut short", "plate", "hexagon", "huge", "missing", "looped block"])
def test_what_is_no_sprocket_is_refused(kind, run):
    document, path = ezdxf.new(), Path("x.dxf")
    if kind == "plate":
        document.modelspace().add_lwpolyline([(0, 0), (90, 0), (90, 50), (0, 50)], close=True)
        document.modelspace().add_circle((45, 25), 20)
    elif kind == "hexagon":
        corners = [cmath.rect(40, math.tau * i / 6) for i in range(7)]
        points = [a + (b - a) * step / 5 for a, b in pairwise(corners) for step in range(5)]
        document.modelspace().add_lwpolyline([(point.real, point.imag) for point in points], close=True)
    elif kind == "looped block":
        document.blocks.new("a").add_blockref("a", (0, 0))
        document.modelspace().add_blockref("a", (0, 0))
    document.saveas(path)
    if kind in ("text", "empty", "cut short"):
        path.write_bytes({"text": b"hello", "empty": b"", "cut short": path.read_bytes()[:3000]}[kind])
    elif kind == "huge":
        with path.open("ab") as file:
            file.truncate(50_000_001)
    elif kind == "missing":
        path.unlink()
    said = {"huge": "50 MB", "missing": "Cannot read", "plate": "no sprocket", "hexagon": "no sprocket"}.get(
        kind, "x.dxf"
    )
    assert said in run("check x.dxf --chain 08B", status=2).stderr


@pytest.mark.parametrize(("name", "start"), [("o.png", b"\x89PNG"), ("o.svg", b"<?xml")])
def test_overlay(name, start, run):
    run(f"check {saved(with_gap(4.15, 125, 29).outline.segments)} --chain 08B --overlay {name}", status=1)
    assert Path(name).read_bytes().startswith(start)


def test_identify_the_worn_08b(run):
    lines = run("identify -z 19 --tip-diameter 81.5 --tooth-width 7.1").stdout.splitlines()
    assert lines[1].startswith("08B") and lines[-1].strip() == "sprocketgen make 08B -z 19"
    assert any("08A" in line and "Next measure: Root diameter" in line for line in lines)
    assert any("cannot be told from 428" in line for line in lines)


@pytest.mark.parametrize("chain", ["04C", "06B", "12B", "16B", "520", "ANSI-60", "081", "KT1-100-220"])
@pytest.mark.parametrize("teeth", [9, 14, 25])
def test_identify_from_calipers_on_a_worn_outline(chain, teeth):
    wheel = sprocket(chain, teeth)
    points = wheel.outline.points(0.01)
    widest = max(abs(a - b) for a in points if abs(a) > wheel.profile.rim.tip_radius - 1e-6 for b in points)
    width = wheel.dimensions["tooth_width"].value
    result = identify(teeth, tip_diameter=widest - 0.04 * wheel.chain.pitch, tooth_width=0.97 * width)
    assert chain in [candidate.name for candidate in result.fitting]


def test_identify_says_when_nothing_fits(run_json):
    told = run_json("identify -z 19 --tip-diameter 91 --tooth-width 2", status=1)
    assert not any(candidate["fits"] for candidate in told["candidates"]) and "No chain fits" in told["advice"][0]


@pytest.mark.parametrize(
    ("chain", "teeth"), [("08B", 19), ("ANSI-60", 25), ("04C", 9), ("16B", 57), ("PR-25.4-56.7", 21), ("KT1-80-106", 6)]
)
@pytest.mark.parametrize("scale", [1, 1 / 25.4])
def test_without_a_chain_it_names_those_that_fit(chain, teeth, scale, run_json):
    told = run_json(f"check {saved(sprocket(chain, teeth).outline.placed(scale).segments)}")
    assert chain in told["fitting_chains"][:4] and told["chain"] == told["fitting_chains"][0] and told["chain_runs"]


def test_a_wheel_that_no_chain_fits_is_given_no_name(run_json):
    told = run_json(f"check {saved(WHEEL.outline.placed(1.12).segments)}", status=1)
    assert told["chain"] is None and not told["chain_runs"] and "No chain" in told["verdicts"][0]


def test_the_wrong_chain_is_told_the_right_one(run):
    said = run(f"check {saved(WHEEL.outline.segments)} --chain 10B", status=1).stdout
    assert "10B will NOT run" in said and "This is a wheel for 08B." in said


@pytest.mark.parametrize(("tooth", "mirrored"), [(1, False), (7, False), (19, True), (4, True)])
def test_a_bad_flank_is_named_and_the_chain_still_runs(tooth, mirrored, run, run_json):
    good, bad = with_gap(4.37, 125.3, 29.1), with_gap(4.37, 110, 36)
    turn = cmath.rect(1, math.tau / 19)
    spoiled = [*(s.mirrored() for s in bad.flank[:-1]), *(s.reversed().placed(turn) for s in reversed(good.flank[:-1]))]
    outline = Contour.joining([*spoiled, *pattern(good.toothing.tooth, 19).segments[len(good.toothing.tooth) :]])
    outline = outline.mirrored().placed(turn**tooth) if mirrored else outline.placed(turn ** (tooth - 1))
    told = run_json(f"check {saved(outline.segments)} --chain 08B", status=1)
    (failed,) = [finding for finding in told["checks"] if not finding["passed"]]
    assert (failed["tooth"], failed["part"]) == (tooth, "counterclockwise" if mirrored else "clockwise")
    assert told["chain_runs"] and outline.distance(complex(*failed["at"])) < 1e-3
    said = run("check part.dxf --chain 08B --overlay o.svg", status=1).stdout
    assert (
        "will run on it" in said and f"flank of tooth {tooth}" in said and f"tooth {tooth}" in Path("o.svg").read_text()
    )
