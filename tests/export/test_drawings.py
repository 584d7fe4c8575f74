import unicodedata
from pathlib import Path

import ezdxf
import pypdf
import pytest
from sheets import assert_dimensions_are_true, assert_is_complete, faults_of, texts_of

from sprocketgen import InputError, pulley, sprocket, write

PARTS = [
    sprocket("04C", 9),
    sprocket("06C-3", 150, bore=40, keyway=True, hub="80x50", hub_sides=2, holes="6x60@260"),
    sprocket("08B", 19, bore=20, keyway=True, hub="45x30"),
    sprocket("48B", 114, bore=200, keyway=True, hub="400x250"),
    sprocket("520", 45, bore=110, holes=["6x10.5@140", "6x24@175:30"]),
    sprocket("KT1-65-45", 4, bore=40),
    sprocket("KT1-250-400", 16, bore=200, keyway=True, hub="400x200"),
    sprocket("40", 9, bore=12),
    sprocket("240-3", 60, bore=150, keyway=True),
    sprocket("2PR-25.4", 21, bore=50, keyway=True, hub="90x70", clearance=0.2),
    sprocket("PZ-12.7-22.5", 17, bore=20),
    sprocket("PZ-19.05-93", 96, bore=80, keyway=True),
    sprocket("08B", 19, gap="max", tip_diameter=84),
    sprocket("PZ-12.7-22.5", 25, tip_diameter=150),
    sprocket("KT1-80-290", 12, tip_diameter=900),
    pulley("B", 180, 2, bore=38, keyway=True),
    pulley("Z", 63, 1, bore=14),
    pulley("SPB", 560, 4, bore=60, keyway=True, holes="6x80@320"),
    pulley("E", 1250, 6, bore=120, keyway=True, hub="220x320", hub_sides=2),
    pulley("PJ", 80, 10, bore=20),
]
WHEEL = PARTS[2]


def sheet(wheel, **options):
    return ezdxf.readfile(write(wheel, ".", "drawing", **options).files[0])


def words_of(document):
    return [text.plain_text() for text in document.modelspace().query("MTEXT")]


@pytest.mark.parametrize("lang", ["en", "vi"])
@pytest.mark.parametrize("wheel", PARTS, ids=repr)
def test_sheet_is_clean_true_and_complete(wheel, lang):
    document = sheet(wheel, lang=lang)
    audit = document.audit()
    assert not audit.errors and not audit.fixes
    assert faults_of(document) == []
    dimensioned = assert_is_complete(document, wheel)
    assert {"tip_diameter", "tooth_width" if wheel.profile else "overall_width"} <= set(dimensioned)
    assert document.modelspace().query("HATCH")


@pytest.mark.parametrize(
    "options", [{"units": "in"}, {"sheet": "A4"}, {"sheet": "A0"}, {"scale": "1:2"}, {"scale": "5:1"}], ids=str
)
def test_units_sheet_and_scale(options):
    document = sheet(WHEEL, **options)
    assert faults_of(document) == []
    assert_dimensions_are_true(document, WHEEL, options.get("units", "mm"))
    assert document.header["$INSUNITS"] == 4
    assert any(next(iter(options.values())) in text for text in words_of(document))


def test_a_small_wheel_with_many_details_is_not_drawn_at_half_size():
    words = words_of(sheet(sprocket("40-2", 20, bore="bush:1610"), units="in"))
    assert "1:1" in words and "A2, in" in words


def test_scale_that_does_not_fit_names_one_that_does():
    with pytest.raises(InputError, match="largest standard scale that fits is 1:1"):
        sheet(WHEEL, sheet="A3", scale="5:1")


def test_pulling_chain_sheet_states_what_the_standard_leaves_open():
    text = " ".join(text for text, _ in texts_of(sheet(sprocket("KT1-100-150", 8, angles="table"))))
    assert all(words in text for words in ("as printed in table 4", "recess", "inferred", "H = 234.9"))


def test_layers_have_their_line_types_and_weights():
    layers = sheet(WHEEL).layers
    assert layers.get("CENTRE").dxf.linetype == "CENTER"
    assert layers.get("OUTLINE").dxf.lineweight == 2 * layers.get("DIMENSIONS").dxf.lineweight == 50


@pytest.mark.parametrize("title", ["%%c20 %%%d 100%", r"a\Pb \U+0041 \\", "{\\H9x;big} }{", "x^J ^ y %<\\AcVar>%"])
def test_title_stays_literal(title):
    drawing, pdf = write(WHEEL, ".", "drawing,pdf", title=title).files
    assert title in [text.plain_text(fast=False) for text in ezdxf.readfile(drawing).modelspace().query("MTEXT")]
    assert title in pypdf.PdfReader(pdf).pages[0].extract_text()


@pytest.mark.parametrize("text", ["W" * 200, "Đĩa xích dẫn động băng tải " * 7], ids=["one word", "words"])
def test_long_text_stays_whole_and_inside_its_box(text):
    wheel = sprocket("08B", 19, material=text)
    document = sheet(wheel, title=text, company=text, author=text, date=text, drawing_number=text)
    assert faults_of(document) == []
    assert "".join(shown for shown, _ in texts_of(document)).replace(" ", "").count(text.replace(" ", "")) == 6


def test_pdf_is_vector_true_size_and_carries_its_font():
    title = unicodedata.normalize("NFD", "Đĩa xích bị dẫn")
    page = pypdf.PdfReader(write(WHEEL, ".", "pdf", lang="vi", title=title).files[0]).pages[0]
    assert [float(side) * 25.4 / 72 for side in page.mediabox.upper_right] == pytest.approx([420, 297], abs=0.01)
    assert not page.images
    assert all("/FontFile2" in font["/FontDescriptor"] for font in page["/Resources"]["/Font"].values())
    assert all(words in page.extract_text() for words in ("Đĩa xích bị dẫn", "Đường kính vòng chia", "Ø77,16"))


def test_letters_that_the_font_lacks_are_reported(run):
    assert "链" in run("make 08B -z 19 -f pdf --title 链轮").stderr
    assert Path("08B-1_z19.pdf").exists()
