"""STEP files: named, in millimetres, and the same bytes every time."""

import io
import re
from collections.abc import Sequence
from typing import NamedTuple

from OCP.IFSelect import IFSelect_ReturnStatus
from OCP.STEPControl import STEPControl_StepModelType, STEPControl_Writer
from OCP.TopLoc import TopLoc_Location

from sprocketgen import __version__
from sprocketgen.errors import KernelError
from sprocketgen.export.solid import step_teeth
from sprocketgen.export.solid.build import Built
from sprocketgen.export.solid.edges import placement
from sprocketgen.export.solid.row import TOLERANCE
from sprocketgen.geometry.kernel import Shape, compound_of, step_settings
from sprocketgen.reading.file_names import file_stem

_STRING_LETTERS = 250  # ISO 10303-21 takes strings of 256 letters at most


class Member(NamedTuple):
    """A solid in an assembly, turned about Z and then moved. Members of one name are instances of one part."""

    name: str
    shape: Shape
    at: complex
    turn: float = 0.0  # radians
    z: float = 0.0


def part(solid: Built, name: str, command: str) -> bytes:
    """Returns the file of one part: its solid, or the solids of its pieces."""
    if solid.tooth is None or not step_teeth.can_write(solid.tooth):
        return _file(solid.shape, name, [], command)
    body = _file(solid.body, name, [], command)
    return step_teeth.with_teeth(body, solid.tooth, solid.rows, name)


def assembly(name: str, members: Sequence[Member], command: str) -> bytes:
    """Returns the file of an assembly. Each part is written once, however often it is used."""
    placed = []
    for member in members:
        location = TopLoc_Location(placement(member.turn, member.at, member.z))
        placed.append(member.shape.Located(location))
    return _file(compound_of(placed), name, [member.name for member in members], command)


def _file(shape: Shape, name: str, member_names: list[str], command: str) -> bytes:
    """Returns the kernel's file, with our words where it wrote its own names, the time and its running counts."""
    text = _kernel_text(shape, name, is_assembly=bool(member_names))
    stem = file_stem(name).encode()
    member_stems = [file_stem(member).encode() for member in member_names]
    part_stems = list(dict.fromkeys(member_stems))
    text = _with_file_name(text, stem)
    text = _with_product_names(text, [stem, *part_stems])
    text = _with_solid_names(text, part_stems or _solid_names(text, stem))
    text = _with_occurrence_names(text, member_stems)
    return _with_description(text, command)


def _kernel_text(shape: Shape, name: str, *, is_assembly: bool) -> bytes:
    done = IFSelect_ReturnStatus.IFSelect_RetDone
    stream = io.BytesIO()
    with step_settings(assembly=is_assembly):
        writer = STEPControl_Writer()
        writer.SetTolerance(TOLERANCE)
        status = writer.Transfer(shape, STEPControl_StepModelType.STEPControl_AsIs, False)
        if status == done:
            status = writer.WriteStream(stream)
        if status != done:
            raise KernelError("step_failed", name=name)
    return stream.getvalue()


def _with_file_name(text: bytes, name: bytes) -> bytes:
    header = b"FILE_NAME('%s','2000-01-01T00:00:00',(''),(''),'Open CASCADE','sprocketgen %s','');"
    return re.sub(rb"FILE_NAME\(.*?\);", header % (name, __version__.encode()), text, count=1, flags=re.DOTALL)


def _with_product_names(text: bytes, names: list[bytes]) -> bytes:
    """Returns the text with its products named in order: the whole, and then each part."""
    openings = (b"= PRODUCT('%s','%s'," % (name, name) for name in names)
    return re.sub(rb"= PRODUCT\(\s*'[^']*',\s*'[^']*',\s*", lambda _: next(openings), text)


def _solid_names(text: bytes, stem: bytes) -> list[bytes]:
    """Returns the part's name for its one solid, or that name numbered for each of its pieces."""
    count = text.count(b"MANIFOLD_SOLID_BREP(")
    if count == 1:
        return [stem]
    return [b"%s_%d" % (stem, number) for number in range(1, count + 1)]


def _with_solid_names(text: bytes, names: list[bytes]) -> bytes:
    openings = (b"MANIFOLD_SOLID_BREP('%s'" % name for name in names)
    return re.sub(rb"MANIFOLD_SOLID_BREP\(''", lambda _: next(openings), text)


def _with_occurrence_names(text: bytes, names: list[bytes]) -> bytes:
    """Returns the text with an assembly's members named in order, and numbered from 1."""
    numbered = enumerate(names, 1)

    def renamed(occurrence: re.Match[bytes]) -> bytes:
        number, name = next(numbered)
        other_fields = re.sub(rb"\s", b"", occurrence[1])
        return b"NEXT_ASSEMBLY_USAGE_OCCURRENCE('%d','%s',%s" % (number, name, other_fields)

    return re.sub(rb"NEXT_ASSEMBLY_USAGE_OCCURRENCE\([^;]*?,\s*'',\s*([^;]*;)", renamed, text)


def _with_description(text: bytes, command: str) -> bytes:
    strings = []
    for start in range(0, len(command), _STRING_LETTERS):
        letters = command[start : start + _STRING_LETTERS]
        strings.append("".join(_escaped(letter) for letter in letters))
    description = "FILE_DESCRIPTION(('{}'),'2;1');".format("','".join(strings)).encode()
    # What a function returns is put in as it is; in plain bytes, `re` would read the backslashes.
    return re.sub(rb"FILE_DESCRIPTION\(.*?\);", lambda _: description, text, count=1, flags=re.DOTALL)


def _escaped(letter: str) -> str:
    """Returns a letter as it is written within a STEP string."""
    if letter == "'":
        return "''"
    if " " <= letter <= "~" and letter not in "\\;":
        return letter
    if ord(letter) <= 0xFFFF:
        return f"\\X2\\{ord(letter):04X}\\X0\\"
    return f"\\X4\\{ord(letter):08X}\\X0\\"
