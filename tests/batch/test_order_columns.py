"""The columns of an order, which are not named as our options are, shape the part that was ordered."""

from pathlib import Path

import pytest

from sprocketgen import make_all, sprocket
from sprocketgen.batch.jobs import job_for
from sprocketgen.batch.parts_list import read_rows
from sprocketgen.catalog import chains


def saved(headings, *rows):
    Path("p.csv").write_text("\n".join([f"chain|teeth|{headings}", *(f"60|40|{row}" for row in rows)]), "utf-8")
    return "p.csv"


def sizes(wheel):
    return {key: (round(size.value, 6), size.fit, size.name) for key, size in wheel.dimensions.items()}


HUB = {"bore": 30, "hub": "55x40"}


@pytest.mark.parametrize(
    ("headings", "cells", "meant"),
    [
        *((f"bore|{name}", "25|1610", {"bore": "bush:1610"})
          for name in ("taper bush", "Bushing", "Bạc côn", "Bush ref.")),
        ("Taper-Lock", "TB 2012", {"bore": "bush:2012"}),
        ("bore (in)|bushing|KW", "1-1/8|1610|yes", {"bore": "bush:1610"}),
        ("bore|taper bush", "25|no", {"bore": 25}),
        ("bore|unit", "3|inch", {"bore": "3in"}),
        ("bore|hub|Đơn vị", '1.25|2.5x1.5|″', {"bore": "1.25in", "hub": "63.5x38.1"}),
        ("bore|units", "3|inches", {"bore": "3in"}),
        ("bore|units", "30|in", {"bore": 30}),
        ("bore (mm)|thickness|unit", "30|0.375|in", {"bore": 30, "thickness": 9.525}),
        *((f"bore|{name}", "30|H7", {"bore": "30H7"}) for name in ("fit", "Dung sai", "Bore tolerance")),
        ("bore (in)|fit", "1|H7/k6", {"bore": "1inH7"}),
        *((f"bore|{name}", "30|yes", {"bore": 30, "keyway": True}) for name in ("key", "KW", "K/W")),
        ("bore|key", "30|no", {"bore": 30}),
        *(("bore|keyway", f"30|{cell}", {"bore": 30, "keyway": True}) for cell in ("8", "8x7", "Std", "DIN 6885")),
        ("bore|keyway", "30|8x3.3", {"bore": 30, "key": "8x3.3"}),
        ("bore|KW", "1in|1/4", {"bore": "1in", "keyway": True}),
        ("bore (in)|KW (in)", "1|.25 x .125", {"bore": "1in", "key": "1/4x1/8in"}),
        ("bore (in)|key (in)", "1|yes", {"bore": "1in", "keyway": True}),
        *(("type", cell, {"strands": 2}) for cell in ("duplex", "2 dãy", "Double strand")),
        ("strands", "triplex", {"strands": 3}),
        ("bore|type", "30|B", {"bore": 30, "hub": "auto"}),
        ("bore|hub|Hub style", "30|55x40|Type C", {**HUB, "hub_sides": 2}),
        ("bore|style", "30|Finished bore", {"bore": 30, "finished": True}),
        *(("bore|hub", f"30|{cell}", {"bore": 30, "hub": "auto"}) for cell in ("có", "tự động")),
        *(("bore|hub|set screw", f"30|55x40|{cell}", {**HUB, "set_screw_size": "M8"})
          for cell in ("M8", "2xM8", "2-M8")),
        ("bore|hub|set screw", "30|55x40|1 x 1/4-20", {**HUB, "set_screws": 1, "set_screw_size": "1/4-20"}),
        ("bore|hub|Vít trí", "30|55x40|yes", {**HUB, "set_screws": 2}),
        ("bore|hub|set screws", "30|55x40|1", {**HUB, "set_screws": 1}),
        *(("bore (in)", cell, {"bore": "bush:1610"}) for cell in ("tb1610", "TB1610", "1610-1.125")),
        ("bore|hub|chamfer (in)|fillet (in)", "30|55x40|0.03x45|R0.1", {**HUB, "chamfer": 0.762, "fillet": 2.54}),
        ("holes (in)", "4-Ø.5 PCD 4 6x1/4-20@6", {"holes": ["4x12.7@101.6", "6x1/4-20@152.4"]}),
        ("Density (g/cm3)", "2,7", {"density": 2700}),
    ],
)  # fmt: skip
def test_a_column_is_used(headings, cells, meant):
    (row,), warnings = read_rows(saved(headings, cells), None, None, bool)
    assert sizes(job_for(row, ("svg",), {}, chains.built_in(), set()).wheel) == sizes(sprocket("60", 40, **meant))
    assert warnings == []


@pytest.mark.parametrize(
    ("heading", "cell"),
    [("unit", "pcs"), ("ĐVT", "m"), ("kW", "4"), ("KW", "5.5"), ("type", "idler"), ("tolerance", "+0.02")],
)
def test_a_like_heading_for_something_else_goes_to_the_summary(heading, cell):
    batch = make_all(saved(f"bore|{heading}", f"30|{cell}"), "out", "svg", jobs=1)
    (outcome,) = batch.outcomes
    assert outcome.sizes["bore"] == 30 and "keyway_width" not in outcome.sizes and outcome.others == {heading: cell}
    assert str(batch.warnings[0]).endswith(f"summary: {heading}.")


@pytest.mark.parametrize("heading", ["unit", "units"])
def test_a_rows_unit_is_repeated_by_a_ditto_mark(heading):
    batch = make_all(saved(f"bore|{heading}", "3|inch", "2|nt", "30|mm"), "out", "svg", jobs=1)
    assert [outcome.sizes["bore"] for outcome in batch.outcomes] == [76.2, 50.8, 30]


def test_a_cell_that_is_not_understood_is_named():
    batch = make_all(saved("bore|fit", "30|H7", "30|tight"), "out", "svg", jobs=1)
    assert [str(each).rpartition(": ")[2] for each in batch.warnings] == ["fit 'tight'."]


@pytest.mark.parametrize(
    ("headings", "cells", "said"),
    [
        ("bore|bushing", "25|SDS", "1008"), ("bore|taper bush", "25|yes", "its number"),
        ("bore|fit", "30H7|H8", "disagree"), ("strands|type", "1|duplex", "disagree"),
        ("bore|keyway|key", "30|no|yes", "disagree"),
    ],
)  # fmt: skip
def test_a_row_that_cannot_be_what_was_ordered_fails(headings, cells, said):
    assert said in str(make_all(saved(headings, cells), "out", "svg", jobs=1).outcomes[0].error)
