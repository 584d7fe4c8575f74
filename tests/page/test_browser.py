"""The page in a real Chromium. Every test also fails on a console error, or a request to anywhere else."""

import io
import re
import shlex
import shutil
import zipfile
from pathlib import Path

import numpy as np
import programs
import pytest
from measuring import ROOT
from PIL import Image
from playwright.sync_api import Error, expect, sync_playwright
from serving import Server

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def opening(tmp_path_factory):
    if not CHROMIUM:
        programs.unavailable("Chromium is not installed")
    with sync_playwright() as playwright:
        try:
            browser = playwright.chromium.launch(executable_path=CHROMIUM, args=["--enable-unsafe-swiftshader"])
        except Error as error:  # Ubuntu's is a snap, or only a note on how to install one
            programs.unavailable(f"Chromium does not start: {error}")
        server = Server(tmp_path_factory.mktemp("server"))
        try:
            yield server.address, browser
        finally:
            server.stop()


@pytest.fixture
def visit(opening):
    address, browser = opening
    faults = []

    def opened(state="", **settings):
        page = browser.new_page(**{"locale": "en-GB"} | settings)
        page.set_default_timeout(60_000)
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("pageerror", lambda error: faults.append(error))
        page.on(
            "request", lambda request: request.url.startswith((address, "blob:", "data:")) or faults.append(request.url)
        )
        page.goto(f"{address}#{state}")
        return page

    yield opened
    for context in browser.contexts:
        context.close()
    assert faults == []


def field(page, key):
    return page.locator(f'[data-key="{key}"]')


def press(page, value):
    page.click(f'button[data-value="{value}"]')


def saved(page, label):
    with page.expect_download() as download:
        page.get_by_text(label, exact=True).click()
    return Path(download.value.path())


def same_as_its_command(page, run):
    """The zip holds what the command shown writes."""
    with zipfile.ZipFile(saved(page, "Download the set (zip)")) as archive:
        contents = {name: archive.read(name) for name in archive.namelist()}
    run("", *shlex.split(page.inner_text("#command code"))[1:], "-o", "out")
    assert len(contents) >= 4 and contents == {path.name: path.read_bytes() for path in Path("out").iterdir()}


def test_sprocket(visit, run):
    page = visit()
    expect(page.locator("#title")).to_have_text("Sprocket 10B-1, 21 teeth")
    field(page, "teeth").fill("25")
    expect(page.locator("#tables tr", has_text="Pitch diameter")).to_contain_text("126.66 mm")
    expect(page.locator("#outline .roller")).to_be_visible()
    same_as_its_command(page, run)
    assert saved(page, "STEP").read_bytes() == next(Path("out").glob("*.step")).read_bytes()
    press(page, "in")
    expect(page.locator("#tables tr", has_text="Pitch diameter")).to_contain_text("4.9867 in")


def test_pulley_turns_in_three_dimensions_and_shows_its_sheet(visit):
    page = visit("form=pulley&view=solid")
    page.wait_for_selector("#solid[data-shows] canvas")
    page.focus("#solid")
    before = page.locator("#solid").screenshot()
    page.keyboard.press("ArrowLeft")
    assert page.locator("#solid").screenshot() != before
    press(page, "sheet")
    field(page, "diameter").fill("224")
    expect(page.locator("#sheet svg")).to_contain_text("232.4")


def test_the_solid_is_dragged_zoomed_and_put_back(visit):
    page = visit("view=solid")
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

    page = visit()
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
    page = visit()
    picture = page.wait_for_selector("#outline[data-shows]").inner_html()
    field(page, "bore").fill("300")
    expect(field(page, "bore")).to_have_attribute("aria-invalid", "true")
    assert "300" in page.inner_text("#fault") and page.inner_html("#outline") == picture
    page.click("#fault button")
    expect(page.locator("#fault")).to_have_count(0)


def test_no_verdict_outlives_a_duty(visit):
    page = visit("form=chain")
    expect(page.locator("#verdict")).to_have_text("Passes")
    field(page, "power").fill("abc")
    expect(page.locator("#fault")).to_contain_text("kW, W, hp")
    for stale in ("#verdict", "#downloads button", "#tables table", "#command code"):
        expect(page.locator(stale).first).to_be_hidden()
    field(page, "power").fill("3 ngựa")
    expect(page.locator("#verdict")).to_have_text("Passes")
    expect(page.locator("#downloads button").first).to_be_visible()
    expect(page.locator("#command code")).to_contain_text("--power 2.2371 ")


def test_no_verdict_outlives_a_file(visit):
    page = visit("form=check")
    Path("junk.step").write_text("not a wheel")
    page.set_input_files("#outline input[type=file]", ROOT / "samples/08B-1_z19.cut.dxf")
    expect(page.locator("#verdict")).to_have_text("Passes")
    page.locator("#form input[type=file]").first.set_input_files("junk.step")
    expect(page.locator("#fault")).to_contain_text("junk.step")
    for stale in ("#verdict", "#outline img", "#tables table", ".advice"):
        expect(page.locator(stale).first).to_be_hidden()
    assert "08B" not in page.inner_text("#title")


def test_a_slow_answer_never_overwrites_a_newer_one(visit):
    page, held = visit(), []
    page.wait_for_selector("#outline[data-shows]")
    page.route("**/answer", lambda route: route.continue_() if held else held.append(route))
    field(page, "teeth").fill("30")
    field(page, "teeth").fill("31")
    while not held:
        page.wait_for_timeout(10)
    held[0].continue_()
    page.wait_for_load_state("networkidle")
    expect(page.locator("#title")).to_have_text("Sprocket 10B-1, 31 teeth")


def test_a_link_restores_everything_and_words_stay_words(visit):
    page, material = visit(locale="vi-VN"), "<img src=x onerror=alert(1)> Thép & C45"
    field(page, "teeth").fill("33")
    page.get_by_text("Thân", exact=False).first.click()
    field(page, "material").fill(material)
    press(page, "sheet")
    page.wait_for_url(re.compile("view=sheet.*material="))
    again = visit(page.url.partition("#")[2])
    expect(again.locator("#title")).to_contain_text("33 răng")
    expect(again.locator("#tables")).to_contain_text(material)
    expect(again.locator("#sheet svg")).to_contain_text("<img src=x")
    assert again.locator("main img").count() == 0


def test_a_link_of_format_1_opens(visit):
    page = visit(
        "format=1&form=sprocket&view=outline&lang=en&units=mm&sprocket.chain=40-2&sprocket.teeth=17&sprocket.bore=3%2F4in"
    )
    expect(page.locator("#command code")).to_contain_text("-z 17 --bore 0.75in")
    expect(page.locator("#title")).to_have_text("Sprocket ANSI-40-2, 17 teeth")


@pytest.mark.parametrize("form", ["chain", "belt"])
def test_design_goes_on_to_an_alternative_and_a_wheel(visit, run, form):
    page = visit(f"form={form}")
    expect(page.locator("#verdict")).to_have_text("Passes")
    other = page.locator("#tables td button").nth(1)
    name, _, _ = other.inner_text().partition(" (")  # its advantages follow in brackets
    other.click()
    expect(page.locator("#title")).to_have_text(name)
    same_as_its_command(page, run)
    press(page, "report")
    expect(page.frame_locator("#report iframe").locator("h1")).to_be_visible()
    page.locator("#actions button").nth(1).click()
    expect(page.locator("#title")).to_contain_text("Sprocket" if form == "chain" else "Pulley")
    assert field(page, "bore").input_value() == ("45" if form == "chain" else "40")


def test_layout_is_dragged_saved_and_opened(visit, run_json):
    page = visit("form=layout")
    box = page.wait_for_selector('.movable[data-wheel="4"]').bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + 40, y, steps=4)
    page.mouse.up()
    moved = field(page, "4.x").input_value()
    assert float(moved) > 330
    page.wait_for_selector(f"""#outline[data-shows*='"4.x":"{moved}"']""")
    shutil.copy(saved(page, "Save the file"), "mine.toml")
    links = run_json("layout mine.toml")["results"]["links"]
    other = visit("form=layout")
    other.locator("#form input[type=file]").first.set_input_files("mine.toml")
    expect(field(other, "4.x")).to_have_value(moved)
    expect(other.locator("#tables tr", has_text="Links of the taut").locator("+ tr")).to_contain_text(str(links))


def test_a_layouts_wheels_are_added_moved_up_and_removed(visit):
    page = visit("form=layout")
    page.wait_for_selector('.movable[data-wheel="4"]')
    page.get_by_text("Add a wheel").click()
    # Out from the middle of the span from (300, 400) to (0, 0), by 0.4 of its length.
    assert [field(page, f"5.{key}").input_value() for key in ("teeth", "x", "y")] == ["19", "-10", "320"]
    page.locator("fieldset").nth(3).get_by_text("↑").click()
    page.locator("fieldset").nth(1).get_by_text("✕").click()
    assert [field(page, f"{number}.teeth").input_value() for number in range(1, 5)] == ["19", "25", "38", "19"]


def test_check_and_identify(visit, run):
    page = visit()
    press(page, "check")
    expect(page.locator("#title")).to_contain_text("08B")
    run("make 12B -z 23 --bore 25 -f cut --name wheel -o .")
    page.click('#form button[data-value="check"]')
    page.set_input_files("#outline input[type=file]", "wheel.cut.dxf")
    expect(page.locator("#verdict")).to_have_text("Passes")
    expect(page.locator("#outline img")).to_be_visible()
    field(page, "chain").fill("16B")
    expect(page.locator("#verdict")).to_have_class("failed")


def test_a_dropped_parts_list_is_made_and_its_failed_rows_shown(visit):
    page, text = visit(), "chain,teeth,bore\n40,19,20\n40,2,20\n"
    page.wait_for_selector("#outline[data-shows]")
    page.evaluate(
        """text => {
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([text], "danh sách.csv"));
            dispatchEvent(new DragEvent("drop", { dataTransfer }));
        }""",
        text,
    )
    expect(page.locator("#tables tr.fails")).to_have_count(1)
    with page.expect_download() as download:
        page.click("a.button.main")
    assert sum(name.endswith(".step") for name in zipfile.ZipFile(download.value.path()).namelist()) == 1


def test_own_chains(visit):
    page = visit()
    page.get_by_text("Your own chains").click()
    page.set_input_files("#form input[type=file]", ROOT / "samples/chains.toml")
    expect(page.get_by_text("chains.toml ✕")).to_be_visible()
    field(page, "chain").fill("MY-10")
    expect(page.locator("#command code")).to_contain_text("--catalog chains.toml")


def test_every_tab_fits_a_phone(visit):
    page = visit(viewport={"width": 360, "height": 740}, locale="vi")
    for tab in ("pulley", "design", "layout", "check", "list", "sprocket"):
        page.click(f'#tabs [data-value="{tab}"]')
        page.wait_for_selector(".drop" if tab == "list" else "#tables table")
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, tab
