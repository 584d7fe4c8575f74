"""Ordinary jobs, done as a newcomer does them on a laptop: by the labels on the screen, with no manual."""

import math
import re
import zipfile

import docx
import ezdxf
import openpyxl
import pypdf
import pytest
from ezdxf import bbox
from measuring import ROOT
from playwright.sync_api import expect
from solids import read_step

import sprocketgen


def circles_in(path):
    """Returns the diameter of each circle in a cutting file, and that of the circle which its centre lies on."""
    circles = ezdxf.readfile(path).modelspace().query("CIRCLE")
    return sorted((round(2 * each.dxf.radius, 2), round(2 * each.dxf.center.magnitude, 2)) for each in circles)


def test_a_motorcycle_wheel_for_the_laser(visit):
    user = visit()
    user.press("A motorcycle or kart plate")
    user.pick("Chain", "428", "428 pitch 12.7 mm, width 7.75 mm")
    user.type({"Number of teeth": "42", "Bore diameter": "58"})
    user.type({"Holes": "4", "Hole diameter": "10.5", "Bolt circle": "90"})
    expect(user.page.get_by_text("4 holes Ø10.5 on Ø90")).to_be_visible()
    expect(user.verdict).to_have_text("Ready to make")
    picture = user.page.get_by_role("img", name="Sprocket 428, 42 teeth")
    user.sees(picture, user.verdict, user.figure("Tip diameter"), user.button("Laser cutting"))
    assert circles_in(user.download("Laser cutting")) == [(10.5, 90)] * 4 + [(58, 0)]


def test_a_kart_wheel_in_inches(visit):
    user = visit()
    user.press("A motorcycle or kart plate")
    user.press("inch")
    user.pick("Chain", "#35", "ANSI-35 pitch 0.375 in")
    user.type({"Number of teeth": "60", "Bore diameter": "1"})
    user.control("Keyway").check()
    expect(user.figure("Keyway width")).to_have_text("0.25 in")
    expect(user.figure("Pitch diameter")).to_have_text(f"{0.375 / math.sin(math.pi / 60):.4f} in")
    outlines = ezdxf.readfile(user.download("Laser cutting")).modelspace()
    assert min(bbox.extents([outline]).size.x for outline in outlines) == pytest.approx(25.4, abs=0.03)
    # The switch changes what is shown, and not the part.
    user.press("mm")
    expect(user.control("Bore diameter")).to_have_value("1 in")
    expect(user.figure("Keyway width")).to_have_text("6.35 mm")


def test_a_finished_duplex_wheel_with_its_drawing_in_vietnamese(visit):
    user = visit()
    user.press("A finished-bore sprocket")
    user.pick("Chain", "12b", "12B pitch")
    user.type({"Number of teeth": "17", "Bore diameter": "35"})
    user.choose("Strands", "2")
    expect(user.title).to_have_text("Sprocket 12B-2, 17 teeth")
    expect(user.figure("Keyway width")).to_have_text("10 mm")
    expect(user.control("Hub diameter")).to_have_attribute("placeholder", re.compile(r"^\d+$"))
    user.control("Keyway").uncheck()
    expect(user.figure("Keyway width")).to_have_count(0)
    expect(user.figure("Bore")).to_have_text("35 mm H7")
    user.control("Keyway").check()
    user.press("VI")
    text = pypdf.PdfReader(user.download("Bản vẽ chế tạo")).pages[0].extract_text()
    assert all(words in text for words in ("Số răng", "12B-2", "H7", "JS9"))


def test_a_pulley_on_a_taper_bush(visit):
    user = visit()
    user.press("A pulley")
    user.pick("Belt section", "spb", "SPB")
    user.type({"Datum diameter": "250", "Number of grooves": "3"})
    user.control("Taper bush").check()
    user.choose("Bush number", "2517")
    expect(user.figure("Taper bush")).to_have_text("2517")
    expect(user.control("Keyway")).to_have_count(0)
    expect(user.button("Laser cutting")).to_have_count(0)
    expected = sprocketgen.pulley("SPB", 250, grooves=3, bore="bush:2517")
    assert read_step(user.download("CAD model")).Volume() == pytest.approx(expected.volume, rel=1e-3)


def test_a_toothed_pulley_to_print(visit):
    user = visit()
    user.press("A toothed pulley")
    user.pick("Belt section", "gt2", "2GT")
    user.type({"Number of teeth": "60", "Belt width": "6", "Bore diameter": "8"})
    expect(user.title).to_contain_text("60 teeth")
    expect(user.figure("Outside diameter")).to_contain_text(f"{120 / math.pi - 0.508:.2f}")
    expect(user.control("Number of grooves")).to_have_count(0)
    user.sees(user.verdict, user.button("3D print"))
    expected = sprocketgen.pulley("2GT", teeth=60, belt_width=6, bore=8, finished=True)
    assert read_step(user.download("CAD model")).Volume() == pytest.approx(expected.volume, rel=1e-3)
    assert sprocketgen.check(user.download("Laser cutting"), chain="2GT").passed


def test_a_toothed_belt_drive(visit):
    user = visit()
    user.press("A belt drive")
    user.type({"Power": "1.5", "Driving speed": "1450", "Ratio": "2"})
    user.choose("Type of belt", "toothed")
    drive = sprocketgen.design_belt(power=1.5, speed=1450, ratio=2, type="toothed").drive
    expect(user.title).to_have_text(drive.name)
    user.press("Open large pulley")
    expect(user.control("Number of teeth")).to_have_value(str(drive.sheet.results["z2"]))


def test_a_students_chain_drive_and_then_the_same_as_a_belt(visit):
    user = visit()
    user.press("A student's project")
    user.type({"Power": "4", "Driving speed": "720", "Ratio": "2"})
    user.choose("Ratio or Driven speed", "Driven speed")
    user.type({"Driven speed": "240"})
    user.choose("Shifts a day", "2")
    chain = sprocketgen.design_chain(power=4, speed=720, driven_speed=240, shifts=2, series="pr")
    expect(user.title).to_have_text(chain.drive.name)
    user.sees(user.verdict, user.figure("Centre distance"), user.button("Calculation report"))
    expect(user.page.locator("code")).to_be_hidden()
    user.press("Belt")
    belt = sprocketgen.design_belt(power=4, speed=720, driven_speed=240, shifts=2)
    expect(user.title).to_have_text(belt.drive.name)
    expect(user.control("Driven speed")).to_have_value("240")
    report = docx.Document(user.download("Calculation report"))
    assert belt.drive.name in " ".join(paragraph.text for paragraph in report.paragraphs)


def test_a_conveyor_of_30_kn(visit):
    user = visit()
    user.press("A conveyor")
    user.type({"Pull": "30", "Chain speed": "15"})
    expect(user.title).to_have_text(sprocketgen.design_conveyor(pull=30, chain_speed=15).drive.name)
    expect(user.verdict).to_have_text("Passes")
    # A shaft that is too thin fails, in red, and the one that works is a click away.
    user.type({"Bore diameter": "100"})
    expect(user.verdict).to_have_text("Fails")
    user.press("Apply")
    expect(user.verdict).to_have_text("Passes")


def test_three_shafts_and_an_idler_from_nothing_saved_and_opened(visit, run_json):
    user = visit()
    user.press("Several shafts")
    user.pick("Chain", "12b", "12B pitch")
    user.type({"Driving speed": "300"})
    user.under("Wheel 1").type({"Teeth": "19"})
    user.press("Add a shaft")
    user.under("Wheel 2").type({"Teeth": "38", "Power taken": "2", "x": "600", "y": "0"})
    user.press("Add a shaft")
    user.under("Wheel 3").type({"Teeth": "25", "Power taken": "1", "x": "590", "y": "60"})
    expect(user.refusal).to_contain_text("Wheels 2 and 3 touch")
    expect(user.page.get_by_role("img", name=re.compile(r"^Wheel \d"))).to_have_count(3)
    user.under("Wheel 3").type({"x": "300", "y": "300"})
    expect(user.page.get_by_text(re.compile("move wheel")).first).to_be_visible()
    expect(user.refusal).to_have_count(0)
    user.press("Apply")
    expect(user.page.get_by_text(re.compile("move wheel"))).to_have_count(0)
    user.press("Undo")
    expect(user.under("Wheel 3").control("y")).to_have_value("300")
    expect(user.under("Wheel 2").control("x")).to_have_value("600")
    user.press("Add an idler")
    expect(user.title).to_have_text("12B-1, z 19/19/38/25")
    expect(user.verdict).to_have_text("Passes")
    expect(user.under("Wheel 2").control("x")).to_have_count(0)
    saved = user.download("Save the file")
    links = str(run_json(f"layout {saved}")["results"]["links"])
    expect(user.figure("Links")).to_have_text(links)

    later = visit()
    later.press("Several shafts")
    later.give_file("Open a file", saved)
    expect(later.figure("Links")).to_have_text(links)
    expect(later.under("Wheel 4").control("y")).to_have_value("300")


def test_a_worn_wheel_is_identified_and_then_made(visit):
    user = visit()
    user.press("A worn sprocket to copy")
    user.sees(user.page.get_by_role("img", name="Worn wheel"))
    user.type({"Number of teeth": "24", "Across the tips": "128.4", "Across the roots": "111.2", "Tooth width": "9.15"})
    expect(user.title).to_have_text("Best fit: 10B, 24 teeth")
    expect(user.page.get_by_text("Misfit says how far")).to_be_visible()
    user.press("Make this sprocket")
    user.type({"Bore diameter": "25"})
    expect(user.figure("Bore")).to_have_text("25 mm H8")
    assert sprocketgen.check(user.download("Laser cutting"), chain="10B").passed


def test_a_dxf_and_then_a_step_file_are_checked(visit, run):
    run("make 12B -z 23 --bore 25 -f cut --name wheel -o .")
    user = visit()
    user.press("A file to check")
    user.give_file("Choose a file", "wheel.cut.dxf")
    expect(user.title).to_contain_text("23 teeth")
    expect(user.verdict).to_have_text("Passes")
    user.pick("Chain or toothed belt", "16b", "16B pitch")
    expect(user.verdict).to_have_text("Fails")
    user.press("Reset")
    user.give_file("Choose a file", ROOT / "samples/KT1-100-150_z8.step")
    expect(user.title).to_contain_text("8 teeth")
    expect(user.verdict).to_have_text("Passes")


def test_a_parts_list_from_the_template(visit):
    user = visit()
    user.press("A parts list")
    template = user.download("Download a template")
    book = openpyxl.load_workbook(template)
    book.active.append(["40", "2"])
    book.active.append(["40", "15"])
    book.save(template)
    user.control("CAD model, STEP").uncheck()
    user.give_file("Choose a file", template)
    rows = user.page.get_by_role("row").filter(has_text=re.compile("made|failed", re.IGNORECASE))
    expect(rows.locator("td:first-child")).to_have_text(["2", "3", "4", "5", "6", "7"])
    expect(rows.nth(4)).to_contain_text("too few")
    names = zipfile.ZipFile(user.download("Download the parts")).namelist()
    assert [sum(name.endswith(ending) for name in names) for ending in (".pdf", ".step")] == [5, 0]


def test_the_distance_for_118_links(visit):
    user = visit()
    user.press("A centre distance")
    user.pick("Chain or toothed belt", "428", "428 pitch")
    user.type({"Teeth of one wheel": "20", "Teeth of the other": "20", "Centre distance": "400"})
    user.choose("Centre distance or Number of links", "Number of links")
    user.type({"Number of links": "118"})
    # Equal wheels take 20 links between them, which leaves 49 pitches to each span.
    expect(user.page.get_by_role("row", name=re.compile("^118"))).to_contain_text(f"{49 * 12.7:.1f} mm")
    user.sees(user.figure("Centres, 118 links"))


def test_the_stock_belts_beside_a_distance(visit):
    user = visit()
    user.press("A centre distance")
    user.pick("Chain or toothed belt", "5m", "HTD5M")
    user.type({"Teeth of one wheel": "20", "Teeth of the other": "20", "Centre distance": "201"})
    # Equal pulleys take 100 mm of a 500 mm belt, which leaves 200 to each span.
    expect(user.figure("Centres, 500-5M")).to_have_text("200 mm")
    expect(user.page.get_by_role("columnheader", name="Centre distance")).to_be_visible()


def test_back_forward_a_reload_and_a_link(visit):
    user = visit()
    user.press("A finished-bore sprocket")
    user.type({"Chain": "16B", "Number of teeth": "15", "Bore diameter": "40"})
    expect(user.figure("Bore")).to_have_text("40 mm H7")
    user.press("Drive design")
    user.type({"Power": "2.5", "Driving speed": "140", "Ratio": "2.5"})
    drive = sprocketgen.design_chain(power=2.5, speed=140, ratio=2.5, series="iso").drive
    expect(user.title).to_have_text(drive.name)
    user.press("Open large sprocket")
    large = f"{drive.sheet.results['z2']} teeth"
    expect(user.title).to_contain_text(large)
    user.page.go_back()
    expect(user.title).to_have_text(drive.name)
    user.page.go_forward()
    expect(user.title).to_contain_text(large)
    user.press("Sprocket")
    expect(user.title).to_have_text("Sprocket 16B-1, 15 teeth")

    user.press("VI")
    user.type({"Số răng": "16"})
    user.press("Chép liên kết")
    expect(user.button("Đã chép")).to_be_visible()
    link = user.page.evaluate("navigator.clipboard.readText()")
    user.page.reload()
    expect(user.control("Số răng")).to_have_value("16")
    expect(visit(link.partition("#")[2]).title).to_have_text("Đĩa xích 16B-1, 16 răng")
    another_tab = user.page.context.new_page()
    another_tab.goto(link.partition("#")[0])
    expect(another_tab.get_by_role("heading", level=1)).to_have_text("Bạn cần làm gì?")
