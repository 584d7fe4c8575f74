"""Reads the toothed workpieces out of a DXF or STEP file, which may be zipped."""

import os
from typing import NamedTuple

from sprocketgen.errors import InputError
from sprocketgen.inspection import archive
from sprocketgen.inspection.dxf.model_space import read_model_space
from sprocketgen.inspection.progress import Progress
from sprocketgen.inspection.ring import Ring
from sprocketgen.inspection.ring_search import MOST_WHEELS, find_rings
from sprocketgen.inspection.workpiece import Row, Workpiece
from sprocketgen.reading import INCH
from sprocketgen.reading.input_files import read_bytes
from sprocketgen.words import Message

# A file of more bytes than this takes some seconds to read, and nothing can be said meanwhile.
_LONG_STEP = 3_000_000
_LONG_DXF = 8_000_000


class Contents(NamedTuple):
    """The toothed workpieces in a file, and what had to be left out."""

    workpieces: list[Workpiece]
    warnings: list[Message]
    declared_unit: float | None  # in mm
    reader_scale: float  # what the reader has already multiplied the file's lengths by
    refusal: InputError  # for the case that none of them is a wheel

    def as_drawn(self, ring: Ring) -> Ring:
        """Returns one of the rings in the file's own unit."""
        return ring.scaled(1 / self.reader_scale)


def read_contents(path: str | os.PathLike[str], largest_mb: int, progress: Progress) -> Contents:
    """Returns what is toothed in a file. A file with nothing of the kind, or with too much, is refused."""
    content = read_bytes(path, largest_mb)
    if archive.is_zip(content):
        path, content = archive.unpack_drawing(path, content, largest_mb)
    is_step = b"ISO-10303-21" in content[:1000]
    if len(content) > (_LONG_STEP if is_step else _LONG_DXF):
        progress.announce(Message("reading_file", file=path, size=round(len(content) / 1e6)))
    contents = _read_step(path, content, progress) if is_step else _read_dxf(path, content, progress)
    if not contents.workpieces:
        raise contents.refusal
    if len(contents.workpieces) > MOST_WHEELS:
        raise InputError("too_many_wheels", file=path, most=MOST_WHEELS)
    return contents


def _read_step(path: str | os.PathLike[str], content: bytes, progress: Progress) -> Contents:
    from sprocketgen.inspection.step.bodies import declares_inches
    from sprocketgen.inspection.step.wheels import wheels_in

    workpieces, warnings = wheels_in(path, content, progress)
    unit = INCH if declares_inches(content) else 1.0
    refusal = _with_last_warning(InputError("no_toothed_solid", file=path), warnings)
    return Contents(workpieces, warnings, declared_unit=unit, reader_scale=unit, refusal=refusal)


def _read_dxf(path: str | os.PathLike[str], content: bytes, progress: Progress) -> Contents:
    curves, declared_unit, warnings = read_model_space(path, content)
    progress.report(Message("searching_curves", count=len(curves)))
    workpieces = [Workpiece([Row(ring)]) for ring in find_rings(curves)]
    refusal = _with_last_warning(InputError("not_a_sprocket", file=path), warnings)
    return Contents(workpieces, warnings, declared_unit, reader_scale=1.0, refusal=refusal)


def _with_last_warning(error: InputError, warnings: list[Message]) -> InputError:
    """Returns the error with the last warning added, since what was left out may be the wheel."""
    if not warnings:
        return error
    return InputError("and_also", first=error.message, second=warnings[-1])
