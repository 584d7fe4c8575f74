"""Parts lists as offices keep them: formats, units, totals, other tables, and columns of their own."""

import csv
import re
import tracemalloc
import zipfile
from pathlib import Path

import openpyxl
import pytest
from openpyxl.styles import Border, Font, Side

from sprocketgen import InputError, make_all


def workbook(rows, change=lambda sheet: None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    change(book.active)
    book.save("p.xlsx")
    return "p.xlsx"


def made(path):
    return make_all(path, "out", "svg", jobs=1)


def both_ways(rows):
    """The same table as a workbook and as CSV must give the same parts."""
    with open("p.csv", "w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)
    first, second = made(workbook(rows)), made("p.csv")
    assert parts(first) == parts(second)
    return first


def parts(batch):
    return [(each.name, each.sizes.get("bore")) if each.name else str(each.error) for each in batch.outcomes]


def said(batch):
    return " ".join(map(str, batch.warnings))


@pytest.mark.parametrize(
    ("value", "shown", "bore"),
    [
        (0.75, '# ?/?\\"', 19.05), (1.25, '0.000\\"', 31.75), (1, '0.00" in"', 25.4), (1.25, '# ??/16" inch"', 31.75),
        (1, 'General"″"', 25.4), (20, '"Ø"0', 20), (20.5, '0" mm"', 20.5), (2, '0.0\\ "cm"', 20),
        (20, "[Red]#,##0.00_);(#,##0.00)", 20), (20, '_-* #,##0_-;\\-* #,##0_-;_-* "-"_-;_-@_-', 20), (20, "@", 20),
        (0.75, "# ?/?", "3/4in"), (0.2, "0%", "not a length"), (20000, "0,", "number format"),
        (2030, '00"x"00', "format"),
    ],
)  # fmt: skip
def test_a_cell_is_read_as_it_is_shown(value, shown, bore):
    path = workbook([["chain", "teeth", "bore"], [40, 25, value]], lambda s: setattr(s["C2"], "number_format", shown))
    (part,) = parts(made(path))
    assert bore in part if isinstance(bore, str) else part[1] == pytest.approx(bore)


def test_a_chain_whose_letter_is_in_its_format():
    path = workbook([["chain", "teeth"], [40, 25]], lambda sheet: setattr(sheet["A2"], "number_format", '"#"0"B"'))
    assert parts(made(path)) == [("ANSI-40-1_z25", None)]


@pytest.mark.parametrize("unit", ["(in)", "inch", '"', "[in]"])
def test_a_row_of_units(unit):
    rows = [
        ["Chain", "Teeth", "Bore", "Holes"],
        ["", "(T)", unit, unit],
        [40, 30, 0.75, "4x0.25@3:15"],
        [40, 31, "20mm"],
    ]
    batch = both_ways(rows)
    assert parts(batch) == [("ANSI-40-1_z30", 19.05), ("ANSI-40-1_z31", 20)]
    assert batch.outcomes[0].values["holes"] == "4x0.25in@3in:15"


def test_a_title_that_says_inches_is_warned_of():
    assert "inches" in said(both_ways([["All sizes in inches"], ["Chain", "Teeth", "Bore"], [80, 60, 4]]))


def test_each_table_is_read_under_its_own_header():
    rows = [["Xích", "Số răng", "Lỗ"], [40, 19, 25], [], ["Bảng hai"], ["Xích", "Lỗ", "Số răng"], [50, 20, 30]]
    rows += [["Section", "Diameter", "Bore (in)"], ["B", 180, 1]]
    assert parts(both_ways(rows)) == [("ANSI-40-1_z19", 25), ("ANSI-50-1_z30", 20), ("B-1_d180", 25.4)]


def test_a_header_of_two_rows():
    rows = [["STT", "Xích", "Số răng", "Lỗ", None, "Moay ơ"], [None, None, None, "Đường kính", "Then", "D", "L"]]
    (outcome,) = both_ways([*rows, [1, "08B", 19, 20, "có", 45, 30]]).outcomes
    assert [outcome.sizes[key] for key in ("bore", "keyway_width", "hub_diameter", "hub_length")] == [20, 6, 45, 30]


@pytest.mark.parametrize(("heading", "grooves"), [("# Grooves", 1), ("# of grooves", 3), ("No. of grooves", 3)])
def test_a_hash_skips_a_column_but_not_in_silence(heading, grooves):
    batch = both_ways([["Section", "Diameter", heading, "#remark"], ["B", 180, 3, "x"]])
    assert parts(batch) == [(f"B-{grooves}_d180", None)] and ("skipped" in said(batch)) == (grooves == 1)
    assert "remark" not in said(batch)


def test_headings_as_people_write_them():
    for teeth in ("No. of teeth", "Teeth (Z)", "# of teeth", "# Teeth", "Z", "Số răng (răng)"):
        rows = [["Part No", "Chain size", teeth, "Bore dia", "Qty (pcs)", "Dày"], ["P-7", "08B", "19T", "Ø20", 2, 6]]
        values = both_ways(rows).outcomes[0].values
        assert list(values) == ["drawing_number", "chain", "teeth", "bore", "quantity", "thickness"]


@pytest.mark.parametrize("heading", ["boer", "Keywya", "Hup", "Bore (yd)", "Keyway width", "Lỗ ren", "materail"])
def test_a_heading_that_looks_like_an_option_is_refused(heading):
    with pytest.raises(InputError, match="Did you mean"):
        made(workbook([["chain", "teeth", heading], ["08B", 19, 5]]))


def test_unrelated_columns_go_to_the_summary(run):
    others = ["Khách hàng", "ĐVT", "Đơn giá", "Lô", "Unit", "Rate", "Chain price", "Description"]
    rows = [["Loại xích", "Số răng", "Lỗ", "Then", "Moay ơ", "Vật liệu", *others]]
    rows += [["081", 19, 20, "x", "40x20", "C45", "=ABC", "cái", 150000, "007"], ["08B", 20]]
    workbook(rows, lambda sheet: setattr(sheet["G2"], "data_type", "s"))
    assert run("batch p.xlsx -f svg").stderr.count("Khách hàng") == 1
    headings, row, _ = openpyxl.load_workbook("summary.xlsx").active.rows
    cells = {heading.value: cell for heading, cell in zip(headings, row, strict=True)}
    expected = {"Chain": "081", "Number of teeth": 19, "Bore (mm)": 20, "Keyway width (mm)": 6, "Material": "C45"}
    expected |= {"Hub diameter (mm)": 40, "Khách hàng": "=ABC", "Đơn giá": 150000, "Lô": "007"}
    assert {key: cells[key].value for key in expected} == expected
    assert cells["Khách hàng"].data_type == "s" and 0.1 < cells["Mass (kg)"].value < 0.3


@pytest.mark.parametrize("error", ["#N/A", "#REF!", "#DIV/0!", "#####"])
def test_a_spreadsheet_error_fails_its_row(error):
    rows = [["chain", "teeth", "material", "name", "price"], ["08B", 19, error], ["08B", 20, None, error]]
    first, second, third = parts(both_ways([*rows, ["08B", 21, None, None, error]]))
    assert error in first and error in second and third == ("08B-1_z21", None)


def test_hidden_and_struck_out_cells_are_used_with_a_warning():
    def hide(sheet):
        sheet.row_dimensions[3].hidden = sheet.column_dimensions["C"].hidden = True
        sheet["A4"].font = Font(strike=True)

    batch = made(workbook([["xích", "số răng", "lỗ"], [40, 19, 20], [50, 20], [60, 21]], hide))
    assert [[warning.key for warning in each.warnings] for each in batch.outcomes] == [
        [], ["row_hidden"], ["row_struck_out"],
    ]  # fmt: skip
    assert "'lỗ' is hidden" in said(batch) and parts(batch)[0] == ("ANSI-40-1_z19", 20)


def test_totals_groups_and_ditto_marks():
    rows = [["STT", "Xích", "Số răng", "Lỗ", "SL"], ["I", "Băng tải 1"], [1, 40, 19, 25, 1], [2, None, 21, 25]]
    rows += [[3, "nt", 23, "-nt-"], [4, '"', 24, "-"], [5, "08B"], ["Tổng cộng", None, 87, None, 5], [None, "Total"]]
    batch = both_ways([*rows, [None, "Người lập", None, "Giám đốc"]])
    assert parts(batch) == [
        ("ANSI-40-1_z19", 25),
        "the cell 'chain' is empty. Fill it in.",
        ("ANSI-40-1_z23", 25),
        ("ANSI-40-1_z24", None),
        "the cell 'teeth' is empty. Fill it in.",
    ]
    assert "skipped: 2, 8, 9, 10." in said(batch)


@pytest.mark.parametrize("waste", ["border", "merge", "other sheet"])
def test_a_vast_empty_range_costs_nothing(waste):
    def change(sheet):
        if waste == "border":
            sheet["XFD1000000"].border = Border(top=Side("thin"))
        elif waste == "merge":
            sheet.merge_cells("E1:H2")
        else:
            sheet.parent.create_sheet()["A700000"] = "x"

    path = workbook([["chain", "teeth"], ["08B", 19]], change)
    with zipfile.ZipFile(path) as small, zipfile.ZipFile("vast.xlsx", "w") as vast:
        for name in small.namelist():
            vast.writestr(name, re.sub(b"E1:H2", b"E1:H1048576", small.read(name)))
    made("p.xlsx")
    tracemalloc.start()
    batch, peak = made("vast.xlsx"), tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert parts(batch) == [("08B-1_z19", None)] and peak < 10e6


@pytest.mark.parametrize("name", ["summary.csv", "summary.xlsx"])
def test_a_summary_that_cannot_be_replaced_is_found_first(name, run):
    Path("out", name).mkdir(parents=True)
    workbook([["chain", "teeth"], ["08B", 19]])
    assert name in run("batch p.xlsx -f svg -o out", status=2).stderr and len(list(Path("out").iterdir())) == 1


def test_a_summary_that_is_locked_meanwhile_takes_another_name():
    path = workbook([["chain", "teeth"], ["08B", 19]])
    batch = make_all(path, "out", "svg", progress=lambda *_: Path("out/summary.csv").mkdir())
    assert batch.summary.name == "summary-2.csv" and batch.workbook.is_file()
