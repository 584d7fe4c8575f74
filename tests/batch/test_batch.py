import csv
import datetime
import os
import signal
import subprocess
import sys
import unicodedata
from pathlib import Path

import openpyxl
import pytest
from measuring import ROOT, dxf_rings, python, radii

from sprocketgen import sprocket, write

ENGLISH = "chain,teeth,bore,keyway,material\n08B,19,20.5,yes,Thép C45\n#40,25,,no,\n"
VIETNAMESE = """DANH SÁCH ĐĨA XÍCH;;

STT;Loại xích;SỐ RĂNG;Đường kính lỗ (mm);Rãnh then;Vật liệu
1;08b;19.0;20,5;có;Thép C45
;;;;;
2;#40;25;;không;
3;;;;;
"""


def in_windows_1258(text):
    """That code page writes most tone marks as letters of their own."""
    tones = "\u0300\u0301\u0303\u0309\u0323"
    parts = (unicodedata.normalize("NFD", letter) for letter in text)
    split = (
        unicodedata.normalize("NFC", "".join(c for c in part if c not in tones))
        + "".join(c for c in part if c in tones)
        for part in parts
    )
    return "".join(split).encode("cp1258")


def workbook(rows, path="parts.xlsx"):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(path)
    return book


def assert_the_two_parts(told):
    expected = write(sprocket("08B", 19, bore=20.5, keyway=True, material="Thép C45"), "alone", "drawing").files[0]
    assert [row["name"] for row in told["rows"]] == ["08B-1_z19", "ANSI-40-1_z25"]
    assert Path(told["rows"][0]["files"][0]).read_bytes() == expected.read_bytes()


@pytest.mark.parametrize(
    "content",
    [
        ENGLISH.encode(), ENGLISH.encode("utf-8-sig"), ENGLISH.replace(",", "\t").encode("utf-16"),
        ENGLISH.encode("utf-16-le"), ENGLISH.replace("\n", "\r").encode(), f"sep=,\r\n{ENGLISH}".encode(),
        ENGLISH.replace("20.5", '"20,5"').replace(",", ", ", 4).encode(), VIETNAMESE.encode(),
        unicodedata.normalize("NFD", VIETNAMESE).encode(), in_windows_1258(VIETNAMESE),
    ],
    ids=range(10),
)  # fmt: skip
def test_lists_as_people_save_them(content, run_json):
    Path("parts.csv").write_bytes(content)
    assert_the_two_parts(run_json("batch parts.csv -o out -f drawing --jobs 1"))


def test_workbook(run_json):
    workbook(
        [
            ["Order 12"],
            [],
            ["Chain", "Teeth", "Bore", "Keyway", "Material"],
            ["08B", 19.0, 20.5, True, "Thép C45"],
            ["#40", 25],
        ]
    )
    assert_the_two_parts(run_json("batch parts.xlsx -o out -f drawing"))


def test_workbook_cells_that_do_not_hold_what_they_show(run_json):
    book = workbook(
        [["chain", "teeth", "bore"], [datetime.date(2040, 2, 1), 19], ["08B", 19, "=10*2"], [81, 20, 15], [None, 21]]
    )
    book.active.merge_cells("A4:A5")
    book.active.merge_cells("C4:C5")
    book.save("parts.xlsx")
    rows = run_json("batch parts.xlsx -f cut", status=1)["rows"]
    assert "into the date" in rows[0]["error"] and "formula" in rows[1]["error"]
    assert rows[3]["name"] == "081_z21" and radii(dxf_rings(rows[3]["files"][0])[0])[1] == pytest.approx(7.5)


def test_inch_column_pulley_row_and_own_formats(run_json):
    Path("p.csv").write_text(
        "chain,teeth,section,diameter,bore (in),holes,format\n60,30,,,3/4,4x8@60 4x8@100,svg cut\n,,B,180,1,,\n"
    )
    first, second = run_json("batch p.csv -f cut")["rows"]
    *holes, bore, _ = dxf_rings(first["files"][1])
    assert len(holes) == 8 and radii(bore)[1] == pytest.approx(9.525) and second["files"] == ["B-1_d180.cut.dxf"]


def test_bad_rows_are_named_and_the_rest_are_made(run):
    Path("p.csv").write_text(
        'chain,teeth,bore\n08B,19,20\n\n08B,19,900\n08B,,20\n08B,20,20,5\n=1+1,9\n08B,21\n"08B,22\n08B,23\n'
    )
    result = run("batch p.csv -o out -f cut", status=1)
    assert all(
        f"Row {number}: {words}" in result.stderr
        for number, words in [
            (4, "'bore' 900"),
            (5, "the cell 'teeth'"),
            (6, "the cell '5'"),
            (7, "The chain"),
            (9, "a quotation mark"),
        ]
    )
    assert sorted(os.listdir("out")) == ["08B-1_z19.cut.dxf", "08B-1_z21.cut.dxf", "summary.csv", "summary.xlsx"]
    with open("out/summary.csv", encoding="utf-8-sig", newline="") as file:
        table = list(csv.DictReader(file))
    assert [row["Status"] for row in table] == ["made", *["FAILED"] * 4, "made", "FAILED"]
    assert table[4]["Chain"] == "'=1+1" and table[0]["Pitch diameter (mm)"] == "77.159"


def test_rows_never_share_a_file(run_json):
    Path("p.csv").write_text(
        "chain,teeth,bore,name\n08B,19,20,\n08B,19,25,\n08B,19,30,08b-1_Z19\n08B,19,35,08B-1_z19_row3\n"
    )
    files = [row["files"][0] for row in run_json("batch p.csv -f cut")["rows"]]
    assert len({file.lower() for file in files}) == 4
    assert [2 * radii(dxf_rings(file)[0])[1] for file in files] == pytest.approx([20, 25, 30, 35])


def test_summary_never_replaces_the_list(run):
    Path("summary.csv").write_text(ENGLISH, encoding="utf-8")
    run("batch summary.csv -f svg")
    assert Path("summary.csv").read_text("utf-8") == ENGLISH and Path("summary-2.csv").exists()


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (b"chain,teeth,boer\n08B,19,20\n", "'boer' is unknown. Did you mean bore"),
        (b"chain,teth\n08B,19\n", "'teth'"),
        (b"chain,teeth,z\n08B,19,20\n", "mean the same"),
        (b"08B,19\n", "no header"),
        (b"", "no header"),
        (b"chain,teeth\n", "no parts"),
        (b"chain,teeth\n" + b"08B,19\n" * 10_001, "10000"),
        (b"PK\x03\x04 broken", "workbook"),
        (b"\xd0\xcf\x11\xe0", ".xls"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)), "p.csv"),
    ],
    ids=range(10),
)
def test_lists_that_are_refused(content, said, run):
    Path("p.csv").write_bytes(content)
    assert said in run("batch p.csv -o out", status=2).stderr and not Path("out").exists()


def test_workers_started_as_on_windows_give_the_same_files(run):
    Path("p.csv").write_text(ENGLISH, encoding="utf-8")
    start = "import multiprocessing as m; m.set_start_method('spawn'); from sprocketgen.cli import main; main()"
    assert python("-c", start, "batch", "p.csv", "-o", "a", "-f", "cut,pdf", "--jobs", "2").returncode == 0
    run("batch p.csv -o b -f cut,pdf --jobs 1")
    assert [Path("a", name).read_bytes() for name in os.listdir("b")] == [
        Path("b", name).read_bytes() for name in os.listdir("b")
    ]


@pytest.mark.skipif(os.name == "nt", reason="sends a POSIX signal")
def test_ctrl_c_leaves_whole_files():
    Path("p.csv").write_text("chain,teeth\n" + "".join(f"08B,{9 + row % 100}\n" for row in range(2000)))
    start = "import signal; signal.signal(2, signal.default_int_handler); from sprocketgen.cli import main; main()"
    command = [sys.executable, "-c", start, "batch", "p.csv", "-o", "out", "-f", "cut,pdf", "--jobs", "2"]
    environment = {**os.environ, "PYTHONPATH": str(ROOT)}
    with subprocess.Popen(command, stderr=subprocess.PIPE, env=environment, start_new_session=True) as process:
        while (line := process.stderr.readline()) and not line.startswith(b"[5/"):
            pass
        os.killpg(process.pid, signal.SIGINT)
        said = process.stderr.read()
    assert process.returncode == 130 and b"Stopped" in said and b"Traceback" not in said
    files = [path for path in Path("out").iterdir() if path.stem != "summary"]
    assert 10 <= len(files) < 200 and all(path.read_bytes().rstrip().endswith(b"EOF") for path in files)
