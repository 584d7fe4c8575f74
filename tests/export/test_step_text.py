"""The teeth that we add to a STEP file, against the kernel's own file; and the solid made in a second process."""

import re
from functools import partial
from pathlib import Path

import cadquery
import pytest

from sprocketgen import solid, sprocket, write
from sprocketgen.export import formats
from sprocketgen.export.solid import build, verify
from sprocketgen.geometry.kernel import parts_of
from sprocketgen.workers.worker import Worker

WHEELS = [
    sprocket("40", 25),
    sprocket("10B-3", 21, bore=30, finished=True),
    sprocket("520", 45, bore=110, holes="6x10.5@140"),
    sprocket("PR-25.4-56.7", 38, bore=50, keyway=True, hub="90x60"),
    sprocket("PZ-1-15.875-41-30", 23, bore=30),
    sprocket("08B", 7),
    sprocket("60-2", 28, bore=24, windows=6),
]


@pytest.mark.parametrize("wheel", WHEELS, ids=lambda wheel: wheel.name)
def test_the_file_holds_the_solid_that_was_checked(wheel):
    path = write(wheel, ".", "step").files[0]
    read, built = cadquery.importers.importStep(str(path)).val(), solid(wheel)
    assert read.ShapeType() == "Solid" and read.isValid()
    assert sorted(face.Area() for face in read.Faces()) == pytest.approx(
        sorted(face.Area() for face in built.Faces()), rel=1e-4
    )
    assert len(read.Edges()) == len(built.Edges()) and (read.Center() - built.Center()).Length < 1e-4
    text = path.read_text()
    defined = re.findall(r"^#(\d+) =", text, re.MULTILINE)
    assert len(defined) == len(set(defined)) and set(re.findall(r"#(\d+)", text)) == set(defined)
    # Other readers mend less than the kernel does: each edge must be used once in each direction, as written.
    flat = re.sub(r"\s", "", text)
    edges = re.findall(r"ORIENTED_EDGE\('',\*,\*,#(\d+),", flat)
    assert sorted(edges) == sorted(2 * re.findall(r"#(\d+)=EDGE_CURVE", flat))
    uses = {
        number: (edge, way) for number, edge, way in re.findall(r"#(\d+)=ORIENTED_EDGE\('',\*,\*,#(\d+),\.(.)", flat)
    }
    loops = dict(re.findall(r"#(\d+)=EDGE_LOOP\('',\(([^)]*)", flat))
    directed = {
        (uses[use][0], uses[use][1] == sense)
        for loop, sense in re.findall(r"FACE_BOUND\('',#(\d+),\.(.)", flat)
        for use in re.findall(r"\d+", loops.get(loop, ""))
    }
    assert len(directed) == len(edges)


def test_a_spawned_process_gives_the_same_bytes():
    wheel = WHEELS[1]
    text = Path(write(wheel, ".", "step").files[0]).read_bytes()
    command = re.search(rb"FILE_DESCRIPTION\(\('(.*?)'", text)[1].decode()
    worker = Worker("spawn")
    try:
        worker.begin(partial(formats._step_file, wheel, wheel.name, command))
        assert worker.receive().value == text
    finally:
        worker.stop()


def test_a_reversed_or_missing_face_is_noticed():
    first, *others = parts_of(build.build(WHEELS[0]).shape, "FACE")
    shells = (
        next(parts_of(build._solid_of([*faces, *others]), "SHELL")) for faces in ([first], [first.Reversed()], [])
    )
    assert [verify._is_closed(shell) for shell in shells] == [True, False, False]
