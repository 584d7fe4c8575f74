"""Writes files whole or not at all."""

import contextlib
import os
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from sprocketgen.errors import OutputError
from sprocketgen.words import Message

Folder = str | os.PathLike[str]


class Written(NamedTuple):
    files: list[Path]
    warnings: list[Message]


def check_folder(folder: Folder) -> None:
    """Fails early, before slow work, on a folder that plainly cannot be written."""
    with _reporting(folder):
        existing = next((path for path in (Path(folder), *Path(folder).parents) if path.exists()), Path())
    if not existing.is_dir():
        raise OutputError("not_a_folder", path=existing)
    if not os.access(existing, os.W_OK):
        raise OutputError("unwritable", path=existing, reason="Permission denied")


def write_all(folder: Folder, contents: Mapping[str, bytes]) -> list[Path]:
    """Stages every file beside its target, and moves them into place only when all are whole."""
    targets = [Path(folder, name) for name in contents]
    staged = [target.with_name(f".{target.name}.{os.getpid()}.part") for target in targets]
    try:
        with _reporting(folder):
            os.makedirs(folder or ".", exist_ok=True)
        for target, stage, content in zip(targets, staged, contents.values(), strict=True):
            with _reporting(target):
                if target.exists():
                    # Windows locks a file that a viewer has open: find that out before replacing any.
                    target.open("ab").close()
                stage.write_bytes(content)
        for target, stage in zip(targets, staged, strict=True):
            with _reporting(target):
                stage.replace(target)
    finally:
        for stage in staged:
            with contextlib.suppress(OSError, ValueError):
                stage.unlink()
    return targets


@contextlib.contextmanager
def _reporting(path: Folder) -> Iterator[None]:
    try:
        yield
    except (OSError, ValueError) as error:
        raise OutputError("unwritable", path=path, reason=getattr(error, "strerror", None) or str(error)) from None
