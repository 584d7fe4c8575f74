"""Zips, as makers publish their models."""

import random
import struct
import zipfile
from pathlib import Path

import pytest

from sprocketgen import InputError, check, sprocket, write


def made(kind):
    return write(sprocket("08B", 11), ".", kind).files[0].read_bytes()


def zipped(entries, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile("x.zip", "w", method) as archive:
        for name, content in entries.items():
            archive.writestr(name, content)
    return Path("x.zip")


@pytest.mark.parametrize(("kind", "name"), [("step", "models/Wheel.STP"), ("step", "w.step"), ("cut", "a\\đĩa.dxf")])
def test_the_one_drawing_in_a_zip_is_read(kind, name, run_json):
    others = {"readme.txt": "hello", "sheet.pdf": "%PDF", f"__MACOSX/{name}": "x", "._w.step": "x", "old.step/": ""}
    told = run_json(f"check {zipped({**others, name: made(kind)})}")
    assert (told["teeth"], told["chain"], told["passed"]) == (11, "08B", True)


@pytest.mark.parametrize(
    ("entries", "said"),
    [
        ({}, "holds no DXF or STEP"),
        ({"wheel.igs": "x", "inner.zip": "x"}, "holds no DXF or STEP"),
        ({"a.step": "x", "b/b.dxf": "x"}, r"holds 2 .*a\.step, b\.dxf.*Unpack"),
        ({"a.dxf": "hello"}, r"x\.zip/a\.dxf is not a readable"),
    ],
)
def test_a_zip_without_one_good_drawing_is_refused(entries, said):
    with pytest.raises(InputError, match=said):
        check(zipped(entries))


def test_a_zip_with_a_password_is_refused():
    content = bytearray(zipped({"a.dxf": made("cut")}).read_bytes())
    content[content.index(b"PK\x01\x02") + 8] |= 1
    Path("x.zip").write_bytes(content)
    with pytest.raises(InputError, match=r"password.*Unpack"):
        check("x.zip")


def test_a_method_that_unpacks_without_limit_is_refused():
    with pytest.raises(InputError, match=r"packed by a method.*Unpack"):
        check(zipped({"a.dxf": made("cut")}, zipfile.ZIP_BZIP2))


@pytest.mark.parametrize(("declared", "said"), [(50_000_001, "50 MB"), (1000, "damaged"), (4_000_000_000, "50 MB")])
def test_the_limit_holds_whatever_size_the_zip_declares(declared, said):
    content = bytearray(zipped({"a.step": bytes(50_000_001)}).read_bytes())
    struct.pack_into("<I", content, content.index(b"PK\x01\x02") + 24, declared)
    Path("x.zip").write_bytes(content)
    with pytest.raises(InputError, match=said):
        check("x.zip")


def test_a_zip_damaged_at_random_is_read_whole_or_refused():
    whole, outcomes = zipped({"notes.txt": "hello", "a.dxf": made("cut")}).read_bytes(), set()
    for seed in range(400):
        rng, content = random.Random(seed), bytearray(whole)
        for _ in range(rng.randint(1, 3)):
            at = rng.choice([rng.randrange(4, 90), -rng.randrange(1, 130), rng.randrange(len(content))])
            content[at] = rng.choice([0, 255, rng.randrange(256)])
        Path("x.zip").write_bytes(content[: rng.randrange(len(content))] if seed % 10 == 0 else content)
        try:
            assert check("x.zip", "08B").passed
            outcomes.add("read")
        except InputError as error:
            outcomes.add(error.message.key)
    assert {"read", "zip_damaged", "zip_holds_none"} <= outcomes
