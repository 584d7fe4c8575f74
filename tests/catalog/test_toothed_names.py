"""A toothed belt's name is read as shops and makers write it, and a figure that is in doubt is refused."""

import pytest

from sprocketgen import InputError, pulley
from sprocketgen.catalog import toothed_names
from sprocketgen.catalog.toothed_belts import toothed_belts

NAMES = {
    "HTD5M": ("HTD 5M", "htd5m", "HTD-5M", "5M", "5m", "HTD5", "HTD 5mm", "5M HTD", "đai răng 5M", "5M timing belt"),
    "HTD3M": ("3M", "HTD 3M"),
    "HTD14M": ("14M", "HTD14M"),
    "2GT": ("GT2", "2GT", "gt 2", "GT-2", "GT2-2M", "2MGT", "GT3 2mm", "GT3-2M", "2MR", "puly GT2"),
    "3GT": ("3GT", "GT2-3M", "GT2 3mm", "3MGT", "GT3"),
    "T2.5": ("T2.5", "T2,5", "t 2.5"),
    "T10": ("T10", "T-10"),
    "XL": ("XL", "xl", "dây curoa XL"),
    "L": ("L (3/8 in)", "toothed L", "đai răng L"),
    "H": ("H", "H (1/2 in)", "H timing belt"),
    "XXH": ("XXH",),
}  # fmt: skip


@pytest.mark.parametrize(("belt", "typed"), [(belt, typed) for belt, names in NAMES.items() for typed in names])
def test_a_bare_name(belt, typed):
    named = toothed_names.find(typed)
    assert toothed_names.is_toothed(typed) and named[:4] == (toothed_belts()[belt], None, None, None)


@pytest.mark.parametrize(
    ("typed", "belt", "width", "belt_teeth", "pulley_teeth"),
    [
        ("450-5M-15", "HTD5M", 15, 90, None), ("HTD 450-5M", "HTD5M", None, 90, None),
        ("5M-450-15", "HTD5M", 15, 90, None), ("HTD5M-15", "HTD5M", 15, None, None), ("5M15", "HTD5M", 15, None, None),
        ("HTD 5M 20mm", "HTD5M", 20, None, None), ("14M-1400-40", "HTD14M", 40, 100, None),
        ("1200-8M-25", "HTD8M", 25, 150, None), ("8M 1200 x 30", "HTD8M", 30, 150, None),
        ("24-5M-15", "HTD5M", 15, None, 24), ("P36-8M-30", "HTD8M", 30, None, 36),
        ("XL050", "XL", 12.7, None, None),
        ("XL037", "XL", 9.5, None, None), ("120XL037", "XL", 9.5, 60, None), ("XL-120", "XL", None, 60, None),
        ("20 XL 037", "XL", 9.5, None, 20), ("XL 10mm", "XL", 10, None, None), ("187L050", "L", 12.7, 50, None),
        ("210L", "L", None, 56, None), ("L100", "L", 25.4, None, None), ("240H150", "H", 38.1, 48, None),
        ("507XH200", "XH", 50.8, 58, None), ("MXL025", "MXL", 6.4, None, None), ("MXL018", "MXL", 4.8, None, None),
        ("10 T5/455", "T5", 10, 91, None), ("T5-455-16", "T5", 16, 91, None), ("16T10/880", "T10", 16, 88, None),
        ("T2.5/177,5", "T2.5", None, 71, None), ("GT2 6mm", "2GT", 6, None, None), ("GT2-10", "2GT", 10, None, None),
        ("GT2-200", "2GT", None, 100, None), ("200-2GT-6", "2GT", 6, 100, None), ("GT2 20T", "2GT", None, None, 20),
        ("60T GT2 6mm", "2GT", 6, None, 60), ("puly XL 15 răng", "XL", None, None, 15),
        ("T5 z32", "T5", None, None, 32),
    ],
)  # fmt: skip
def test_the_figures_in_a_name(typed, belt, width, belt_teeth, pulley_teeth):
    assert toothed_names.is_toothed(typed)
    assert toothed_names.find(typed)[:4] == (toothed_belts()[belt], width, belt_teeth, pulley_teeth)


@pytest.mark.parametrize("belt", toothed_belts().values(), ids=toothed_belts())
def test_every_name_that_we_write_is_read_back(belt):
    for width in belt.widths:
        for teeth in belt.stock_lengths or (100, 101):
            named = toothed_names.find(belt.belt_name(teeth, width))
            assert named[:3] == (belt, width, teeth), belt.belt_name(teeth, width)
        for teeth in (belt.fewest_teeth, 32, 60, 120):
            again = pulley(belt.pulley_name(teeth, width), teeth=teeth)
            assert (again.belt, again.belt_width) == (belt, width)


@pytest.mark.parametrize("typed", ["T20", "AT5", "AT10", "25 AT10/1000", "S8M", "STD 5M", "RPP8", "20M", "2M", "5GT"])
def test_a_belt_with_no_sound_figures_is_refused(typed):
    with pytest.raises(InputError, match="no sound figures"):
        pulley(typed, teeth=30)


@pytest.mark.parametrize("typed", ["GT2-20", "5M-20", "XL 20", "21 T5/20", "5M-452", "HTD5M steel", "XL000"])
def test_a_figure_in_doubt_is_refused(typed):
    with pytest.raises(InputError, match="not clear"):
        pulley(typed, teeth=30)


@pytest.mark.parametrize("typed", ["L", "M", "14L", "6PK", "8PM", "4L280", "A-52", "SPZ", "5V", "XPB", "3L", "6 L"])
def test_a_v_belt_or_a_ribbed_belt_is_not_toothed(typed):
    assert not toothed_names.is_toothed(typed)


def test_the_teeth_decide_between_a_toothed_and_a_ribbed_l():
    assert pulley("L", teeth=20).belt.pitch == 9.525 and pulley("L", 100).designation == "1PL 100"
    assert pulley("H100", teeth=20).belt_width == 25.4 and pulley("L-100", teeth=20).belt_width == 25.4


@pytest.mark.parametrize(
    "line", ["make HTD5M -z 24", "info GT2 -z 20", "info XL -z 20", "info 5M -z 20", "make T5 -z 20"]
)
def test_a_toothed_belt_is_no_chain(line, run):
    assert "use the command pulley" in run(line, status=2).stderr
