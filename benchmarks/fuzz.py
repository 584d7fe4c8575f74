"""Seeded fuzzing of every parser: each input must end in a result or an InputError.

python benchmarks/fuzz.py [ROUNDS]    prints each parser's slowest input; the tests keep a short run
"""

import contextlib
import io
import math
import random
import re
import sys
import tempfile
import time
import warnings
import zipfile
from pathlib import Path

import ezdxf
import openpyxl

import sprocketgen
from sprocketgen import InputError, reading
from sprocketgen.batch.jobs import job_for
from sprocketgen.batch.parts_list import read_rows
from sprocketgen.catalog import belts, chains
from sprocketgen.export import dxf
from sprocketgen.options import chain_drive, conveyor, duty
from sprocketgen.page import layout_fields

PIECES = [
    *"0123456789", *' .,-/x@:;#"\'()[]\\=+*^\n\t\0%', "Ø", "¾", "²", "٣", "–", "ß", "ǅ", "\ud800", "\u202e",
    "in", "mm", "e9", "1e400", "nan", "-0", "9" * 5000, "B", "H", "ПР", "xích", "nt",
    "0,001", "1e-300", "true", "[[chain]]",
]  # fmt: skip
NAMES = ["08B-2", "#40B", "ПР-25,4-6000", "2PR-12.7-18.2", "1/2 x 5/16", "RS40-1B19T", "KT1-80-10,6.10^4", "custom2"]
NAMES += ["12B duplex", "xích 60 2 dãy", "80H-2B"]
LIST = 'STT;Xích;Số răng;Lỗ (in);Moay ơ;;Giá\n;;;;D;L\n1;08B;19;3/4;45;30;5\nI;Băng tải\n2;nt;"21";-\nTổng;;40\n'
ORDER = """chain;teeth;bore;unit;bushing;fit;KW;type;set screw;hub;holes (in)
60;40;1-1/8;inch;1610;;yes;duplex;;;4-Ø.5 PCD 6
60;41;30;mm;no;H7/k6;8x7;B;2xM8;55x40;
"""
LAYOUT = """format = 1.0
Xích: ‘12B’
tốc độ = 300 rpm
[đĩa]
số răng = 19
at = (0, 0)
keyway = yes
bore = 35H7
[[wheel]]
teeth = 19
side = ngoài
pivot = [250; -80]
arm = 10cm
swing = [60°, 120°]
[[wheel]]
teeth = 38
x = 600
y = -1/2in
power = 2,2
holes = ["4x8@150"]
"""
QUANTITIES = [
    *((duty.POWER, typed) for typed in ("1-1/2 HP", "2k2", "1 ngựa rưỡi")), (duty.SPEED, "1 450,5 v/ph"),
    (duty.RATIO, "2,5:1"), (duty.TORQUE, "125 lb-ft"), (duty.CENTRE_DISTANCE, "2'6\""), (chain_drive.INCLINE, "22°30'"),
    (conveyor.PULL, "1.500 kgf"),
]  # fmt: skip
DATA = Path(__file__).parent.parent / "tests" / "data"
CATALOGUE = (Path(__file__).parent.parent / "samples" / "chains.toml").read_text("utf-8")


def mutated(rng, text):
    for _ in range(rng.randint(1, 4)):
        start = rng.randint(0, len(text))
        text = text[:start] + rng.choice([*PIECES, "", "", text[start : start + 9]]) + text[start + rng.randint(0, 2) :]
    return text


def with_values_changed(rng, text, value):
    """Leaves a file's structure whole, so that the change gets past its outer parser."""
    places = list(re.finditer(value, text))
    for found in sorted(rng.sample(places, min(len(places), rng.randint(1, 5))), key=lambda found: -found.start()):
        new = rng.choice(["0", "-1", "1", "70", "1e11", "1e-12", "99999999", "", mutated(rng, found[0])])
        text = text[: found.start()] + new + text[found.end() :]
    return text


def saved(name, text):
    Path(name).write_bytes(text.encode("utf-8", "replace"))
    return name


def names(rng):
    sprocketgen.sprocket(mutated(rng, rng.choice(NAMES)), 19)


def sections(rng):
    belts.find(mutated(rng, rng.choice(["6PK1200", "XPZ", "A-52", "2x4L280", "450-5M-15"])))


def numbers(rng):
    typed = mutated(rng, rng.choice(["20,5", "1-1/4in", "Ø20", "19T", "1.450", '1¼"']))
    rng.choice([reading.length, reading.count, reading.number])("x", typed, 0.1, 5000)


def quantities(rng):
    option, typed = rng.choice(QUANTITIES)
    assert math.isfinite(option.read(mutated(rng, typed)) or 0)


def sizes(rng):
    options = {
        "bore": rng.choice(["20", "Ø20 (H7)", "3/4in"]),
        "hub": rng.choice(["45x30", "1.75x1.2in", "phi 45 dài 30"]),
        "holes": rng.choice(["4x5@56:15", "4-M5 PCD 56", '4 holes .2 on 2.2" BC', "3x3cbore5x2back@56 3-Ø2@56:60"]),
        "key": rng.choice(["din", "6", "6x6x20", "0.25x0.1in"]),
        "chamfer": "0,5x45°",
        "thickness": "7",
        "tip_diameter": "81",
        "density": "7850",
    }
    key = rng.choice(list(options))
    assert sprocketgen.sprocket("08B", 19, keyway=True, **{**options, key: mutated(rng, options[key])}).volume > 0


def bores(rng):
    typed = mutated(rng, rng.choice(["taper 2012", "1610-25", "d-6x23x26", "d12x11", '1/2" hex', "trục 25 H7"]))
    assert sprocketgen.sprocket("60", 40, bore=typed).volume > 0


def cells(rng):
    read_rows(saved("list.csv", mutated(rng, LIST)), None, None, lambda name: False)


def orders(rng):
    rows, _ = read_rows(saved("order.csv", mutated(rng, ORDER)), None, None, lambda name: False)
    for row in rows:
        job_for(row, ("svg",), {}, chains.built_in(), set())


def old_workbooks(rng):
    content = bytearray((DATA / "kept.xls").read_bytes())
    for _ in range(rng.randint(1, 6)):
        content[rng.randrange(8, len(content))] = rng.choice([0, 1, 127, 255, rng.randrange(256)])
    Path("list.xls").write_bytes(content)
    read_rows("list.xls", None, None, lambda name: False)


def open_documents(rng):
    with zipfile.ZipFile(DATA / "kept.ods") as source, zipfile.ZipFile("list.ods", "w") as target:
        head, mark, body = source.read("content.xml").decode().partition("<office:body>")
        changed = head + mark + with_values_changed(rng, body, r'(?<=[">])\d[\d.]*(?=["<])')
        target.writestr("content.xml", changed.encode("utf-8", "replace"))
        target.writestr("META-INF/manifest.xml", "")
    read_rows("list.ods", None, None, lambda name: False)


def layouts(rng):
    text = mutated(rng, LAYOUT) if rng.random() < 0.6 else with_values_changed(rng, LAYOUT, r"(?<== ).+")
    layout_fields.text_of(layout_fields.values_in(text, "layout.toml"))
    sprocketgen.layout(saved("layout.toml", text))


def workbooks(rng):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for line in LIST.splitlines():
        book.active.append([int(cell) if cell.isdecimal() else cell for cell in line.split(";")])
    book.active["E3"].number_format = "".join(filter(str.isprintable, mutated(rng, '# ?/?\\"')))
    book.active.merge_cells("B1:B2")
    book.save(stream)
    with zipfile.ZipFile(stream) as source, zipfile.ZipFile("list.xlsx", "w") as target:
        for name in source.namelist():
            text = source.read(name).decode()
            changed = with_values_changed(rng, text, r'(?<=[">])[A-Z]?\d+(?=["<])') if "sheet1" in name else text
            target.writestr(name, changed.encode("utf-8", "replace"))
    read_rows("list.xlsx", None, None, lambda name: False)


def catalogues(rng):
    text = mutated(rng, CATALOGUE) if rng.random() < 0.3 else with_values_changed(rng, CATALOGUE, r"(?<== )\S+")
    for chain in chains.load(saved("own.toml", text)).chains[-2:]:
        sprocketgen.sprocket(chain.name, 20, catalog="own.toml")


def outline_text():
    document = ezdxf.new()
    block, space = document.blocks.new("b"), document.modelspace()
    outline = sprocketgen.sprocket("08B", 9).outline
    dxf.add_contour(block, outline)
    space.add_blockref("b", (100, 0)).grid((1, 2), (60, 60))
    for index, segment in enumerate(outline.segments):
        dxf.add_segment(space, segment)
        if index % 3:
            (space[-1].to_spline if index % 3 == 1 else space[-1].to_ellipse)()
    space.add_spline([(0, 0), (3, 1), (5, 0)])
    space.add_polyline2d([(0, 0), (1, 1), (2, 0)], close=True)
    stream = io.StringIO()
    document.write(stream)
    return re.sub(r"(?s)^.*?(?=  0\nSECTION\n  2\nBLOCKS)|  0\nSECTION\n  2\nOBJECTS.*", "", stream.getvalue())


OUTLINE = outline_text()


def outlines(rng):
    text = mutated(rng, OUTLINE) if rng.random() < 0.2 else with_values_changed(rng, OUTLINE, r"(?m)^-?\d[\d.e-]*$")
    sprocketgen.check(saved("outline.dxf", text), rng.choice(["08B", None]))


PARSERS = (
    *(names, sections, numbers, quantities, sizes, bores, cells, orders, workbooks, old_workbooks, open_documents),
    *(catalogues, layouts, outlines),
)


def is_accepted(parser, seed):
    """Anything but a result or an InputError with its words is raised, and so is a library's warning."""
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        try:
            parser(random.Random(seed))
        except InputError as error:
            assert error.message.text("vi")
            return False
    return True


def main(rounds):
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        for parser in PARSERS:
            accepted, slowest = 0, (0.0, 0)
            for seed in range(rounds):
                start = time.perf_counter()
                try:
                    accepted += is_accepted(parser, seed)
                except Exception as error:
                    print(f"FAULT {parser.__name__}, seed {seed}: {error!r:.200}")
                slowest = max(slowest, (time.perf_counter() - start, seed))
            print(f"{parser.__name__}: {accepted} of {rounds} accepted; slowest {slowest[0]:.2f} s, seed {slowest[1]}")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 2000)
