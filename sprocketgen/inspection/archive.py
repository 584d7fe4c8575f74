"""Takes the one DXF or STEP file out of a zip, in memory. Makers often publish their models so."""

import io
import os
import zipfile
from pathlib import PurePosixPath

from sprocketgen.errors import InputError

_ENDINGS = (".step", ".stp", ".dxf")
_MOST_NAMED = 5
_LONGEST_NAME = 80  # characters that are shown
_ENCRYPTED = 1  # a bit of an entry's flags
# Python unpacks the other methods without a limit on what one step yields.
_SAFE_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)


def is_zip(content: bytes) -> bool:
    """Says whether the bytes begin as a zip does, be it full or empty."""
    return content.startswith((b"PK\x03\x04", b"PK\x05\x06"))


def unpack_drawing(path: str | os.PathLike[str], content: bytes, largest_mb: int) -> tuple[str, bytes]:
    """Returns a name for the file inside, such as `wheel.zip/wheel.step`, and its content."""
    most_bytes = largest_mb * 1_000_000
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            entry = _only_drawing(path, archive.infolist())
            name = f"{os.fspath(path)}/{_short_name(entry)}"
            if entry.flag_bits & _ENCRYPTED:
                raise InputError("zip_encrypted", file=path)
            if entry.compress_type not in _SAFE_METHODS:
                raise InputError("zip_method", file=path)
            # The size that the zip declares may be false, so the reading itself is cut short.
            with archive.open(entry) as file:
                drawing = file.read(most_bytes + 1)
    except InputError:
        raise
    except Exception:  # a damaged zip can fail anywhere inside the reader
        raise InputError("zip_damaged", file=path) from None
    if len(drawing) > most_bytes:
        raise InputError("file_too_large", file=name, most=largest_mb)
    return name, drawing


def _only_drawing(path: str | os.PathLike[str], entries: list[zipfile.ZipInfo]) -> zipfile.ZipInfo:
    drawings = [entry for entry in entries if _is_drawing(entry)]
    if not drawings:
        raise InputError("zip_holds_none", file=path)
    if len(drawings) > 1:
        names = [_short_name(entry) for entry in drawings[:_MOST_NAMED]]
        raise InputError("zip_holds_several", file=path, count=len(drawings), names=names)
    return drawings[0]


def _path_of(entry: zipfile.ZipInfo) -> PurePosixPath:
    return PurePosixPath(entry.filename.replace("\\", "/"))


def _short_name(entry: zipfile.ZipInfo) -> str:
    return _path_of(entry).name[-_LONGEST_NAME:]


def _is_drawing(entry: zipfile.ZipInfo) -> bool:
    path = _path_of(entry)
    # macOS adds a hidden twin of every file, which holds no drawing.
    is_twin = "__MACOSX" in path.parts or path.name.startswith("._")
    return path.suffix.lower() in _ENDINGS and not is_twin and not entry.filename.endswith("/")
