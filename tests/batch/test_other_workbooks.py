"""Lists saved as .xls and .ods are read as their user sees them, as xlsx ones are."""

import shutil
import zipfile

import pytest
from measuring import ROOT

from sprocketgen import InputError, make_all


@pytest.mark.parametrize("name", ["kept.xls", "kept.ods"])
def test_formats_errors_merges_and_hidden_parts(name):
    batch = make_all(shutil.copy(ROOT / "tests/data" / name, "list.data"), "out", "svg", jobs=1)
    assert [(each.row, each.name, each.sizes.get("bore")) for each in batch.outcomes] == [
        (3, "08B-1_z19", 19.05), (4, "08B-1_z20", 20.25), (5, "", None), (6, "", None), (7, "ANSI-40-1_z23", 20),
        (8, "ANSI-40-1_z24", 25), (9, "ANSI-40-1_z25", 15.875), (10, "ANSI-40-1_z26", 30),
        (11, "ANSI-40-1_z26_row11", 30),
    ]  # fmt: skip
    keyed, plain, error, date, hidden, struck, *_ = batch.outcomes
    assert "keyway_width" in keyed.sizes and "keyway_width" not in plain.sizes
    assert "#N/A" in str(error.error) and "2026-03-04" in str(date.error)
    assert "hidden" in str(hidden.warnings[0]) and "struck out" in str(struck.warnings[0])
    assert [warning.key for warning in batch.warnings] == ["column_hidden"]


def test_a_row_that_is_repeated_without_end_is_refused():
    with zipfile.ZipFile(ROOT / "tests/data/kept.ods") as source, zipfile.ZipFile("many.ods", "w") as target:
        for name in source.namelist():
            many = b'table:visibility="collapse" table:number-rows-repeated="999999999">'
            target.writestr(name, source.read(name).replace(b'table:visibility="collapse">', many))
    with pytest.raises(InputError, match="more than 10000 parts"):
        make_all("many.ods", "out", "svg", jobs=1)
