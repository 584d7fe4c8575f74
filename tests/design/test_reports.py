"""The report, as HTML and for Word."""

import re
import subprocess
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import docx
import programs
import pypdf
import pytest

from sprocketgen import design_belt, design_chain, design_conveyor, write_design

DESIGNS = {
    "chain": lambda: design_chain(power=2.5, speed=140, ratio=2.5, bore1=35),
    "rated chain": lambda: design_chain(power=2.5, speed=140, ratio=2.5, series="iso"),
    "silent chain": lambda: design_chain(power=7.5, speed=1450, ratio=3, type="silent"),
    "belt": lambda: design_belt(power=6, speed=968, ratio=3.15, bore1=38),
    "rated belt": lambda: design_belt(power=6, speed=968, ratio=3.15, method="catalogue"),
    "ribbed belt": lambda: design_belt(power=6, speed=968, ratio=3.15, type="ribbed"),
    "conveyor": lambda: design_conveyor(pull=12, chain_speed=18),
}


def written(kind, formats="docx", **options):
    files = write_design(DESIGNS[kind](), ".", formats, **options).files
    return {file.suffix: file for file in files if ".report." in file.name}


def prose(path):
    return re.sub(r"<style>.*?</style>|<svg.*?</svg>|<[^>]+>", " ", path.read_text("utf-8"), flags=re.DOTALL)


@pytest.mark.parametrize("kind", DESIGNS)
def test_every_report_is_typeset_and_keeps_to_its_subject(kind):
    files = written(kind, lang="vi")
    page, words = files[".html"].read_text("utf-8"), prose(files[".html"])
    equations = [ElementTree.fromstring(xml.replace("&nbsp;", " ")) for xml in re.findall(r"<math.*?</math>", page)]
    assert len(equations) > 25 and "<mfrac>" in page and not re.search(r"\b(asin|abs|sqrt|exp)\b|\{\w+\}", words)
    assert not re.search(r"<mn>[^<]*\.", page), "decimal commas"
    assert ("xích" if "belt" in kind else "đai") not in words.lower()
    assert words.index("Số liệu ban đầu") < words.index("Bảng thông số") < words.index("Hướng dẫn lắp đặt")
    xml = zipfile.ZipFile(files[".docx"]).read("word/document.xml").decode()
    assert len(re.findall(r"<m:oMath[ >]", xml)) == len(equations) and "<m:f>" in xml


def test_the_steps_come_in_the_textbooks_order_and_terms():
    words = prose(written("chain", "cut", lang="vi")[".html"])
    order = ["Chọn loại xích", "Số răng đĩa xích nhỏ", "Công suất tính toán:", "Bước xích:", "Điều kiện bền mòn"]
    order += ["Đường kính vòng chia đĩa xích nhỏ", "Đường kính vòng chân", "Số mắt xích:", "Ứng suất tiếp xúc cho phép"]
    assert sorted(order, key=words.index) == order and "bảng 8.4" in words and "bánh nhỏ" not in words


def test_the_fitters_page():
    page = prose(written("chain", "cut")[".html"]).partition("For the fitter")[2]
    assert all(text in page for text in ("124 links", "12A-1", "Key 10 × 8", "Slack", "Lubrication", "20 pitches"))
    page = prose(written("belt", "cut")[".html"]).partition("For the fitter")[2]
    assert all(
        text in page for text in ("V-belt A 2000", "A-78", "Deflection", "Frequency", "Travel of the shaft inward")
    )


def test_users_text_stays_text_and_the_bytes_repeat():
    title = '</w:t><w:br/> & "x"'
    first = written("conveyor", title=title)[".docx"].read_bytes()
    assert written("conveyor", title=title)[".docx"].read_bytes() == first
    assert docx.Document("conveyor-drive.report.docx").paragraphs[0].text == title


def test_libreoffice_reads_every_equation():
    command = [
        programs.require_libreoffice(),
        f"-env:UserInstallation={Path('profile').resolve().as_uri()}",
        "--headless",
    ]
    path = written("rated chain", lang="vi")[".docx"]
    for ending in ("fodt", "pdf"):
        subprocess.run([*command, "--convert-to", ending, path], check=True, capture_output=True)
    # The words are taken from the document as it was read: in the PDF they depend on the machine's fonts.
    document = ElementTree.parse(path.with_suffix(".fodt")).getroot()
    words = "".join(document.itertext())
    assert "Công suất tính toán" in words and "Giới hạn theo" in words
    equations = re.findall(r"<m:oMath[ >]", zipfile.ZipFile(path).read("word/document.xml").decode())
    assert len(document.findall(".//{http://www.w3.org/1998/Math/MathML}math")) == len(equations) > 25
    # LibreOffice prints this sign in an equation that it cannot parse.
    assert not any("¿" in page.extract_text() for page in pypdf.PdfReader(path.with_suffix(".pdf")).pages)


def test_a_vietnamese_report_is_in_times_new_roman():
    document = docx.Document(written("chain", lang="vi")[".docx"])
    styles = {paragraph.style.name: paragraph.style for paragraph in document.paragraphs}
    fonts = {name: style.font.name or style.base_style.font.name for name, style in styles.items()}
    assert len(fonts) > 3 and set(fonts.values()) == {"Times New Roman"}


@pytest.mark.parametrize("kind", DESIGNS)
def test_a_report_is_numbered_and_cites_what_it_lists(kind):
    files = written(kind, lang="vi")
    page, words = files[".html"].read_text("utf-8"), prose(files[".html"])
    formulas = re.findall(r"<span>\((\d+)\)</span>", page)
    assert formulas == [str(number) for number in range(1, page.count('class="step"') + 1)]
    assert words.count("Hình 1.") == (kind != "conveyor") and "Bảng 1." in words and "counter(page)" in page
    text, _, references = words.partition("Tài liệu tham khảo")
    cited = {number for marks in re.findall(r" \[([\d, ]+)\]\.", text) for number in marks.split(", ")}
    assert cited == set(re.findall(r"\[(\d+)\] ", references)) != set()
    assert not re.search("quy ước của sprocketgen|suy ra|cho bánh \\d|Bánh \\d", text)
    word_file = zipfile.ZipFile(files[".docx"])
    assert b"PAGE" in word_file.read("word/footer1.xml")
    assert f"({formulas[-1]})".encode() in word_file.read("word/document.xml")


def test_what_a_lecturer_looks_for():
    page = written("chain", "cut", lang="vi")[".html"]
    words = prose(page)
    given, _, summary = words.partition("2. Chọn loại xích")[0], *words.partition("Bảng thông số bộ truyền")[1:]
    assert "Tải trọng êm" in given and "PR-" in summary.partition("Bước xích")[0]
    for term in ("cho đĩa xích dẫn", "TCVN 2261 (DIN 6885-1)", "bằng 4 khi góc nghiêng ≤ 40°", "Xích tương đương"):
        assert term in words
    computed = re.findall(r"<mn>(\d+,\d+)</mn>", page.read_text("utf-8"))
    assert {figure for figure in computed if len(figure.replace(",", "").lstrip("0")) > 4} <= {"15,875"}


def test_a_belts_section_is_chosen_and_its_hub_explained():
    words = " ".join(prose(written("belt", "cut")[".html"]).split())
    assert re.search(r"carries 59.19 N·m.* A 11 – 70 4 × A 2000.* B 40 – 190 \d × B.*Section A is chosen", words)
    assert "The width of the rim" in words and "1.3 times the shaft" not in words
