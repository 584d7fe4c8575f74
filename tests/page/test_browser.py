"""How the page behaves in Chromium, apart from the twelve jobs."""

import io
import re
import shlex
import zipfile
from pathlib import Path

import numpy as np
import programs
import pytest
from measuring import ROOT
from PIL import Image
from playwright.sync_api import expect

from sprocketgen.page.starts import STARTS
from sprocketgen.words import say

WHEEL = "sprocket.chain=10B&sprocket.teeth=21&sprocket.bore=30&sprocket.keyway=yes&sprocket.finished=yes"
PHONE = {"width": 360, "height": 740}
AXE = ROOT / "node_modules/axe-core/axe.min.js"


def with_its_example(user, start, lang="en"):
    user.press(say(f"page_start_{start}", lang))
    user.press(say("page_example", lang))
    expect(user.page.locator("dl")).to_be_visible()
    return user


def same_as_its_command(user, run):
    """The zip holds what the command shown writes."""
    with zipfile.ZipFile(user.download("All the usual files")) as archive:
        contents = {name: archive.read(name) for name in archive.namelist()}
    user.unfold("The same, as a command")
    run("", *shlex.split(user.page.inner_text("code"))[1:], "-o", "out")
    assert len(contents) >= 4 and contents == {path.name: path.read_bytes() for path in Path("out").iterdir()}


def test_a_download_is_what_its_command_writes(visit, run):
    user = visit(WHEEL)
    user.type({"Number of teeth": "25"})
    expect(user.figure("Pitch diameter")).to_have_text("126.66 mm")
    expect(user.page.locator("#outline .roller")).to_be_visible()
    same_as_its_command(user, run)
    assert user.download("CAD model").read_bytes() == next(Path("out").glob("*.step")).read_bytes()
    user.press("inch")
    expect(user.figure("Pitch diameter")).to_have_text("4.9867 in")
    expect(user.control("Bore diameter")).to_have_value("30 mm")


def test_a_download_that_follows_typing_at_once_is_of_what_was_typed(visit):
    user, held = visit(WHEEL), []
    expect(user.verdict).to_have_text("Ready to make")
    user.page.route("**/answer", lambda route: held.append(route))
    user.type({"Number of teeth": "30"})
    with user.page.expect_download() as started:
        user.press("Laser cutting")
        while not held:
            user.page.wait_for_timeout(10)
        held[0].continue_()
    assert started.value.suggested_filename == "10B-1_z30.cut.dxf"


def test_a_pulley_turns_in_three_dimensions_and_its_drawing_zooms(visit):
    user = with_its_example(visit(), "pulley")
    page = user.page
    user.press("3D")
    page.wait_for_selector("#solid[data-shows] canvas")
    page.focus("#solid")
    before = page.locator("#solid").screenshot()
    page.keyboard.press("ArrowLeft")
    assert page.locator("#solid").screenshot() != before
    user.press("Drawing")
    sheet = page.locator("#sheet svg")
    expect(sheet).to_contain_text("188.4")
    whole = sheet.bounding_box()["width"]
    user.press("Zoom in")
    user.type({"Datum diameter": "224"})
    expect(sheet).to_contain_text("232.4")
    assert sheet.bounding_box()["width"] == pytest.approx(1.5 * whole, rel=0.05)
    user.press("Show all")
    assert sheet.bounding_box()["width"] == pytest.approx(whole, abs=1)


def test_the_solid_is_dragged_zoomed_and_put_back(visit):
    page = visit(f"{WHEEL}&view=solid").page
    view = page.wait_for_selector("#solid[data-shows]")
    view.focus()

    def metal_pixels():
        grey = np.asarray(Image.open(io.BytesIO(view.screenshot())).convert("L"))
        return grey[4:-4, 4:-4] < 230  # inside the focus ring

    first = metal_pixels()
    assert 0.05 < first.mean() < 0.5
    page.keyboard.press("+")
    assert metal_pixels().sum() == pytest.approx(first.sum() * 1.15**2, rel=0.05)
    view.hover()
    page.mouse.wheel(0, 600)
    page.wait_for_timeout(200)
    assert metal_pixels().sum() < 0.9 * first.sum()
    page.keyboard.press("Home")
    assert (metal_pixels() == first).all()
    box = view.bounding_box()
    page.mouse.down()
    page.mouse.move(box["x"] + box["width"] / 2 + 0.11 * box["height"], box["y"] + box["height"] / 2, steps=3)
    page.mouse.up()
    turned_to_its_face = metal_pixels()
    assert turned_to_its_face.any(axis=0).sum() > 1.1 * first.any(axis=0).sum()

    page.evaluate("""() => new Promise((done) => {
        const canvas = document.querySelector("#solid canvas");
        const loser = canvas.getContext("webgl").getExtension("WEBGL_lose_context");
        canvas.addEventListener("webglcontextlost", () => setTimeout(() => loser.restoreContext()));
        canvas.addEventListener("webglcontextrestored", () => done());
        loser.loseContext();
    })""")
    assert (metal_pixels() == turned_to_its_face).all()


def test_the_sharp_edges_of_a_solid_are_found(visit):
    import manifold3d

    page = visit().page
    # A cube's 12 edges, and the two rims of a 48-sided hole, whose own sides meet gently.
    solid = manifold3d.Manifold.cube((4, 4, 4), True) - manifold3d.Manifold.cylinder(6, 1, 1, 48, True)
    mesh = solid.to_mesh()
    corners = mesh.vert_properties[mesh.tri_verts]
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    normals /= np.linalg.norm(normals, axis=1, keepdims=True)
    records = [normal.tobytes() + three.tobytes() + bytes(2) for normal, three in zip(normals, corners, strict=True)]
    stl = bytes(80) + len(records).to_bytes(4, "little") + b"".join(records)
    script = 'async (bytes) => (await import("./mesh.js")).readMesh(new Uint8Array(bytes).buffer).edges.length / 6'
    assert page.evaluate(script, list(stl)) == 12 + 2 * 48


def test_a_bad_value_keeps_the_picture_and_is_mended_by_one_click(visit):
    user = visit(WHEEL)
    picture = user.page.wait_for_selector("#outline[data-shows]").inner_html()
    user.type({"Bore diameter": "300"})
    expect(user.control("Bore diameter")).to_have_attribute("aria-invalid", "true")
    assert "300" in user.refusal.inner_text() and user.page.inner_html("#outline") == picture
    user.refusal.get_by_role("button").first.click()
    expect(user.figure("Bore")).to_be_visible()
    expect(user.refusal).to_have_count(0)


def test_no_verdict_outlives_a_duty(visit):
    user = with_its_example(visit(), "student")
    expect(user.verdict).to_have_text("Passes")
    user.type({"Power": "abc"})
    expect(user.refusal).to_contain_text("kW, W, hp")
    expect(user.verdict).to_have_text("Needs a change")
    for stale in ("#downloads button", "#tables table", "#command summary", "dl", "#actions button"):
        expect(user.page.locator(stale).first).to_be_hidden()
    user.type({"Power": "3 ngựa"})
    expect(user.verdict).to_have_text("Passes")
    expect(user.button("Calculation report")).to_be_visible()
    expect(user.page.locator("code")).to_contain_text("--power 2.2371 ")


def test_no_verdict_outlives_a_file(visit):
    user = visit("form=check")
    Path("junk.step").write_text("not a wheel")
    user.give_file("Choose a file", ROOT / "samples/08B-1_z19.cut.dxf")
    expect(user.verdict).to_have_text("Passes")
    user.give_file("Choose a file", "junk.step")
    expect(user.refusal).to_contain_text("junk.step")
    expect(user.verdict).to_have_text("Needs a change")
    for stale in ("#outline img", "#tables table", ".advice"):
        expect(user.page.locator(stale).first).to_be_hidden()
    assert "08B" not in user.title.inner_text()


def test_a_slow_answer_never_overwrites_a_newer_one(visit):
    user, held = visit(WHEEL), []
    page = user.page
    page.wait_for_selector("#outline[data-shows]")
    page.route("**/answer", lambda route: route.continue_() if held else held.append(route))
    user.type({"Number of teeth": "30"})
    user.type({"Number of teeth": "31"})
    while not held:
        page.wait_for_timeout(10)
    held[0].continue_()
    page.wait_for_load_state("networkidle")
    expect(user.title).to_have_text("Sprocket 10B-1, 31 teeth")


def test_a_job_is_done_by_the_keyboard_alone_and_undone(visit):
    user = visit()
    keyboard = user.page.keyboard
    user.button("A motorcycle or kart plate").focus()
    keyboard.press("Enter")
    user.control("Chain").focus()
    keyboard.type("52", delay=20)
    for key in ("ArrowDown", "ArrowDown", "Enter", "Tab"):
        keyboard.press(key)
    keyboard.type("45", delay=20)
    expect(user.title).to_have_text("Sprocket 525, 45 teeth")
    for key in ("Tab", "Tab", "Tab"):
        keyboard.press(key)
    keyboard.type("110", delay=60)  # controls appear after the first figure, and the cursor stays
    expect(user.figure("Bore")).to_have_text("110 mm H8")
    keyboard.press("Control+z")
    expect(user.figure("Bore")).to_have_text("solid centre")
    keyboard.press("Control+y")
    expect(user.control("Bore diameter")).to_have_value("110")
    user.press("Reset")
    expect(user.verdict).to_have_text("Not complete")
    user.press("Undo")
    expect(user.title).to_have_text("Sprocket 525, 45 teeth")


def test_help_opens_under_its_own_field(visit):
    user = visit(WHEEL)
    user.page.locator(".cell", has=user.control("Fit")).get_by_role("button", name="Help").click()
    field, words = user.control("Fit").bounding_box(), user.page.get_by_text("The bore's tolerance").bounding_box()
    assert 0 < words["y"] - field["y"] - field["height"] < 20


def test_a_link_restores_everything_and_words_stay_words(visit):
    user, material = visit(WHEEL, locale="vi-VN"), "<img src=x onerror=alert(1)> Thép & C45"
    user.type({"Số răng": "33"})
    user.unfold("Vật liệu")
    user.type({"Vật liệu": material})
    user.page.get_by_role("button", name="Bản vẽ", exact=True).click()
    user.page.wait_for_url(re.compile("view=sheet.*material="))
    again = visit(user.page.url.partition("#")[2]).page
    expect(again.locator("#title")).to_contain_text("33 răng")
    expect(again.locator("#tables")).to_contain_text(material)
    expect(again.locator("#sheet svg")).to_contain_text("<img src=x")
    assert again.locator("main img").count() == 0


def test_a_released_link_opens_each_of_its_forms_and_its_bare_sizes_stay_millimetres(visit):
    user = visit(
        "format=1&form=sprocket&view=outline&lang=en&units=in&sprocket.chain=40-2&sprocket.teeth=17"
        "&sprocket.bore=3%2F4in&sprocket.hub=45x40&pulley.section=SPB&pulley.diameter=400&pulley.bore=bush%3A2517"
    )
    expect(user.page.locator("code")).to_contain_text("-z 17 --bore 0.75in --hub 45mmx40mm")
    expect(user.title).to_have_text("Sprocket ANSI-40-2, 17 teeth")
    expect(user.control("Hub diameter")).to_have_value("45 mm")
    user.press("Pulley")
    expect(user.figure("Taper bush")).to_have_text("2517")
    expect(user.control("Datum diameter")).to_have_value("400 mm")


def test_a_link_of_a_later_release_is_not_guessed_at(visit):
    user = visit(f"format=2&{WHEEL}")
    expect(user.refusal).to_contain_text("later release")
    assert "format=2" in user.page.url


@pytest.mark.parametrize("start", ["student", "belt"])
def test_design_goes_on_to_an_alternative_and_a_wheel(visit, run, start):
    user = with_its_example(visit(), start)
    user.under("Large wheel").type({"Bore diameter": "45"})
    expect(user.page.locator("#tables")).to_contain_text("bore 45")
    other = user.page.locator("#tables td button").nth(1)
    name, _, _ = other.inner_text().partition(" (")  # its advantages follow in brackets
    other.click()
    expect(user.title).to_have_text(name)
    same_as_its_command(user, run)
    user.press("Report")
    expect(user.page.frame_locator("#report iframe").locator("h1")).to_be_visible()
    user.press("Open large")
    expect(user.title).to_contain_text("Sprocket" if start == "student" else "Pulley")
    expect(user.control("Bore diameter")).to_have_value("45")
    user.press("← Back to the drive")
    expect(user.title).to_have_text(name)


def test_a_layouts_wheel_is_dragged_but_never_out_of_sight(visit):
    user = with_its_example(visit(), "layout")
    mouse, wheel = user.page.mouse, user.page.get_by_role("img", name="Wheel 4")
    box = wheel.bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    mouse.move(x, y)
    mouse.down()
    mouse.move(x + 40, y, steps=4)
    mouse.up()
    fourth = user.under("Wheel 4")
    expect(fourth.control("x")).to_have_value(re.compile(r"3[3-9]\d"))
    expect(fourth.control("y")).to_have_value("400")
    user.press("Undo")
    expect(fourth.control("x")).to_have_value("300")
    user.page.wait_for_selector("""#outline[data-shows*='"4.x":"300"']""")
    mouse.move(x, y)
    mouse.down()
    mouse.move(5, 760, steps=6)
    mouse.up()
    expect(fourth.control("x")).to_have_value(re.compile(r"^-\d\d?\d?$"))
    user.page.wait_for_load_state("networkidle")
    user.sees(wheel)
    wheel.focus()
    before = int(fourth.control("x").input_value())
    user.page.keyboard.press("Shift+ArrowLeft")
    expect(fourth.control("x")).to_have_value(str(before - 10))


def test_a_layouts_wheels_are_moved_up_and_removed(visit):
    user = with_its_example(visit(), "layout")
    user.under("Wheel 4").press("Move up the list")
    expect(user.under("Wheel 3").control("Teeth")).to_have_value("25")
    user.under("Wheel 2").press("Remove")
    expect(user.title).to_have_text("12B-1, z 19/25/38")


def test_a_parts_list_may_be_dropped_anywhere(visit):
    user = visit(WHEEL)
    expect(user.verdict).to_have_text("Ready to make")
    user.page.evaluate(
        """text => {
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([text], "danh sách.csv"));
            dispatchEvent(new DragEvent("drop", { dataTransfer }));
        }""",
        "chain,teeth,bore\n40,19,20\n40,2,20\n",
    )
    expect(user.page.locator("#tables tr.fails")).to_have_count(1)
    assert sum(name.endswith(".step") for name in zipfile.ZipFile(user.download("Download the parts")).namelist()) == 1


def test_a_list_is_not_made_without_a_setting_that_cannot_be_read(visit):
    user = visit("form=list&formats=cut")
    user.unfold("Kerf")
    user.type({"Kerf": "0.2.5"})
    expect(user.refusal).to_contain_text("0.2.5")
    user.give_file("Choose a file", ROOT / "samples/parts.csv")
    expect(user.button("Make it again")).to_be_visible()
    expect(user.page.get_by_role("link", name="Download the parts")).to_have_count(0)
    user.type({"Kerf": "0.25"})
    expect(user.refusal).to_have_count(0)
    user.press("Make it again")
    expect(user.page.locator("code")).to_contain_text("--kerf 0.25")


def test_own_chains_join_the_list(visit):
    user = visit(WHEEL)
    user.unfold("Your own chains")
    user.give_file("Open a chain file", ROOT / "samples/chains.toml")
    expect(user.button("Remove chains.toml")).to_be_visible()
    user.pick("Chain", "my", "MY-10 pitch")
    expect(user.page.locator("code")).to_contain_text("--catalog chains.toml")


@pytest.mark.parametrize(("locale", "words", "title"), [("en", "Manual", "The page"), ("vi", "Hướng dẫn", "Trang web")])
def test_the_manual_is_a_click_away(visit, locale, words, title):
    page = visit(locale=locale).page
    with page.expect_popup() as opened:
        page.get_by_role("link", name=words).click()
    expect(opened.value.get_by_role("heading", level=1)).to_have_text(title)


def test_the_page_is_dark_when_the_system_is(visit):
    def brightness(scheme):
        user = visit(WHEEL, color_scheme=scheme)
        expect(user.verdict).to_have_text("Ready to make")
        return np.asarray(Image.open(io.BytesIO(user.page.screenshot())).convert("L")).mean()

    assert brightness("dark") < 60 and brightness("light") > 200


def each_screen(user, lang):
    """Yields the name of each screen once it is shown: the starts, and each job both empty and with its example."""
    expect(user.title).to_be_visible()
    yield "starts"
    for name, start in STARTS.items():
        user.press(say(f"page_start_{name}", lang))
        if start.example:
            expect(user.button(say("page_example", lang))).to_be_visible()
            yield f"{name}, empty"
            user.press(say("page_example", lang))
        expect(user.page.locator("dl" if start.example else ".drop")).to_be_visible()
        yield name
        user.page.go_back()
        expect(user.title).to_have_text(say("page_what_job", lang))


def test_every_screen_fits_a_phone(visit):
    user = visit(viewport=PHONE, locale="vi")
    too_wide = [name for name in each_screen(user, "vi") if user.page.evaluate("document.body.scrollWidth") > 360]
    assert too_wide == []


@pytest.mark.parametrize("screen", [(390, 800), (900, 700), (1100, 700), (1366, 625), (1920, 1080)], ids=str)
def test_the_picture_and_the_verdict_stay_in_sight_of_the_last_field(visit, screen):
    user = visit(WHEEL, viewport={"width": screen[0], "height": screen[1]})
    user.unfold("File name")
    user.type({"File name": "mine"})
    picture = user.page.get_by_role("img", name="Sprocket 10B-1")
    user.sees(user.control("File name"), picture, user.verdict)
    assert picture.bounding_box()["height"] > 180


def serious_faults(page):
    """Returns what axe-core finds serious or critical on the page as it stands."""
    if not AXE.exists():
        programs.unavailable("axe-core is not installed: run npm install")
    if not page.evaluate("'axe' in window"):
        page.evaluate(AXE.read_text("utf-8"))
    violations = page.evaluate("axe.run({ iframes: false })")["violations"]
    serious = [violation for violation in violations if violation["impact"] in ("serious", "critical")]
    return [(violation["id"], [node["html"][:150] for node in violation["nodes"][:3]]) for violation in serious]


@pytest.mark.parametrize(
    ("lang", "settings"), [("en", {"color_scheme": "light"}), ("vi", {"color_scheme": "dark", "viewport": PHONE})]
)
def test_axe_finds_nothing_serious_on_any_screen(visit, lang, settings):
    user = visit(locale=lang, **settings)
    assert {name: faults for name in each_screen(user, lang) if (faults := serious_faults(user.page))} == {}


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_axe_finds_nothing_serious_in_a_list_a_refusal_a_drawing_or_the_manual(visit, address, scheme):
    user = visit(f"{WHEEL}&view=sheet", color_scheme=scheme)
    expect(user.page.locator("#sheet svg")).to_be_visible()
    for title in (
        "Size and fit",
        "Bolt holes",
        "Material",
        "Tooth form",
        "Drawing and",
        "Kerf",
        "File name",
        "The same",
    ):
        user.unfold(title)
    assert serious_faults(user.page) == []
    user.type({"Bore diameter": "300"})
    expect(user.refusal).to_be_visible()
    user.control("Chain").click()
    expect(user.page.get_by_role("listbox")).to_be_visible()
    assert serious_faults(user.page) == []
    user.page.goto(f"{address}manual/page.md")
    assert serious_faults(user.page) == []
    user.page.evaluate("document.querySelector('main').append(document.createElement('input'))")
    assert [name for name, _ in serious_faults(user.page)] == ["label"], "axe can fail"
