"""Seeded random mixtures of features, read back from each kind of file. `benchmarks/` runs many more."""

import ezdxf
import pytest
import random_wheels
import shapely
from bodies import large_wheel, random_wheel, stock_wheel
from measuring import dxf_rings, size
from sheets import assert_is_complete, faults_of, texts_of, words_of

from sprocketgen import pulley, sprocket, write


def sheet(wheel, **options):
    return ezdxf.readfile(write(wheel, ".", "drawing", **options).files[0])


def words_on(wheel, **options):
    return words_of(sheet(wheel, **options))


@pytest.mark.parametrize("seed", [0, 1, 2, 3, 4, 5, 6, 7, 9, 11, 30])
def test_solids_measure_what_info_says(seed):
    random_wheels.check_solid(random_wheel(seed)[0], seed, ".")


@pytest.mark.parametrize("seed", range(4))
def test_large_webbed_solids_measure_what_info_says(seed):
    random_wheels.check_solid(large_wheel(seed)[0], seed, ".")


@pytest.mark.parametrize("seed", range(100, 116))
def test_stock_features_agree_in_the_solid_the_sheet_and_the_program(seed):
    wheel, _ = stock_wheel(seed)
    for check in (random_wheels.check_solid, random_wheels.check_sheet, random_wheels.check_program):
        check(wheel, seed, ".")


def test_a_fillet_close_under_the_rim_of_a_large_wheel_is_kept():
    random_wheels.check_solid(sprocket("08B", 95, bore=30, finished=True, web=4), 0, ".")


@pytest.mark.parametrize("seed", [*range(12), 32, 47, 452])
def test_sheets_are_clean_true_and_complete(seed):
    random_wheels.check_sheet(random_wheel(seed)[0], seed, ".")


def test_what_goes_through_the_plate_is_cut_with_its_kerf():
    wheel = sprocket("520", 45, bore="hex:40", holes="4xM8@70", windows=5)
    exact, cut = (
        [shapely.Polygon(ring) for ring in dxf_rings(write(wheel, ".", "cut", kerf=kerf).files[0], 1e-3)]
        for kerf in (0, 0.4)
    )
    assert len(exact) == len(cut) == 1 + 1 + 4 + 5
    assert min(hole.area for hole in exact) == pytest.approx(3.14159 * 3.4**2, rel=1e-3)
    for opening, path in zip(exact[:-1], cut[:-1], strict=True):
        assert path.symmetric_difference(opening.buffer(-0.2, 64)).area < 0.002 * opening.length


def test_an_inch_sheet():
    wheel = sprocket("40", 15, bore="3/4in", keyway=True)
    words = words_on(wheel, units="in", sheet="letter", projection="third")
    assert all(text in words for text in ("0.1875", "0.8368", "Caliper diameter", "2.0799 (0/-0.009)", "Letter"))
    assert " mm" not in words and words.lower().count("bottom diameter") + words.count("Root diameter") == 1


def test_third_angle_puts_the_section_on_the_other_side():
    def side(projection):
        texts = dict(texts_of(sheet(sprocket("08B", 19, bore=20), projection=projection)))
        return texts["E-E"].centroid.x > texts["E"].centroid.x

    assert side("first") and not side("third")


def test_the_notes_tell_the_machinist_what_to_do():
    words = words_on(sprocket("08B-2", 23, bore=30, keyway=True, hub="60x40"))
    assert all(text in words for text in ("C45", "HRC", "h12", "Ø79.3 max", "(Ø93.27)", "Checked by", "Approved by"))
    assert "weld" not in words and "sprocketgen" not in words


@pytest.mark.parametrize(
    ("wheel", "phrase"),
    [
        (sprocket("08B", 19, bore=20), "So are the limits of: tip diameter"),
        (sprocket("40", 19, bore=20), "Inferred, in size or in limits: tooth width; side radius; side relief"),
        (sprocket("C2060H", 12, bore=20), "inferred from the base chain's"),
        (pulley("SPB", 200, bore=30), "Inferred, in size or in limits: radial run-out; axial run-out"),
        (sprocket("520", 14, bore="spline:13x20x24x2.5"), "Harden the teeth and the bore's driving faces"),
    ],
    ids=repr,
)
def test_the_sheet_stands_alone(wheel, phrase):
    words = words_on(wheel)
    assert phrase in words and "sprocketgen" not in words


def test_a_plate_is_located_by_its_face():
    words = words_on(sprocket("520", 45, bore=110, holes="6x10.5@140")).split()
    assert words.count("B") == 3 and "Ø0.4" in words


def test_a_pulley_can_be_inspected():
    wheel = pulley("SPB", 400, 4, bore=60)
    words = words_on(wheel)
    assert all(text in words for text in ("Size over two rollers", "Balance", "38° ±1°", "19 ±0.4"))
    assert "606" not in words and "web_offset" in assert_is_complete(sheet(wheel), wheel)
    assert size(wheel, "over_rollers") == pytest.approx(420.41, abs=0.01)


def test_vietnamese_sheets_have_decimal_commas():
    words = words_on(sprocket("08B", 19, bore=20, finished=True), lang="vi")
    assert "77,16" in words and "Cơ quan" in words and "Sai lệch giới hạn không chỉ dẫn" in words
    assert not any(
        a.isdigit() and b == "." and c.isdigit() for a, b, c in zip(words, words[1:], words[2:], strict=False)
    )


def test_lettering_as_outlines_needs_no_font():
    wheel = sprocket("08B", 19, bore=20)
    document = sheet(wheel, lang="vi", lettering="outlines")
    assert not [entity for block in document.blocks for entity in block if entity.dxftype() in ("TEXT", "MTEXT")]
    assert not document.audit().errors and faults_of(sheet(wheel, lang="vi")) == []
