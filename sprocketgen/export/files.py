"""Writes a set of files whole or not at all."""

import contextlib
import os
import shutil
import threading
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from sprocketgen.errors import OutputError
from sprocketgen.reading.input_files import user_path
from sprocketgen.words import Message

Folder = str | os.PathLike[str]

# Two threads that write the same names must not end with some files of each.
_ONE_SET_AT_A_TIME = threading.Lock()


class _FilesAndWarnings(NamedTuple):
    files: list[Path]
    warnings: list[Message]


class Written(_FilesAndWarnings):
    """The `files` written and their `warnings`, which unpack as a pair; `replaced` holds those that existed before."""

    replaced: Sequence[Path] = ()


def check_folder(folder: Folder, names: Iterable[str] = ()) -> None:
    """Fails early, before slow work, on a folder, or a file in it, that plainly cannot be written."""
    top = user_path(folder)
    with _reporting(folder):
        existing = next((path for path in (top, *top.parents) if path.exists()), Path())
    if not existing.is_dir():
        raise OutputError("not_a_folder", path=existing)
    if not os.access(existing, os.W_OK):
        raise OutputError("unwritable", path=existing, reason="Permission denied")
    for name in names:
        with _reporting(top / name):
            if (top / name).exists():
                # Windows locks a file that a viewer has open.
                (top / name).open("ab").close()


def write_all(
    folder: Folder, contents: Mapping[str, bytes], warnings: Iterable[Message] = (), siblings: Iterable[str] = ()
) -> Written:
    """Stages every file beside its target, then moves them into place; if one move fails, the others are undone.

    `siblings` names the files that belong with these. Any that exists and is not written now gets a warning.
    """
    top = user_path(folder)
    mark = os.urandom(4).hex()  # keeps the staged files of two writers apart
    targets = [top / name for name in contents]
    staged = {target: target.with_name(f".{target.name}.{mark}.part") for target in targets}
    check_folder(folder, contents)
    try:
        with _reporting(folder):
            os.makedirs(top, exist_ok=True)
        for target, content in zip(targets, contents.values(), strict=True):
            with _reporting(target):
                staged[target].write_bytes(content)
        with _ONE_SET_AT_A_TIME:
            replaced = _move_into_place(staged)
    finally:
        _remove(staged.values())
    written = Written(targets, list(warnings))
    written.replaced = replaced
    left_over = [top / name for name in siblings if name not in contents and (top / name).exists()]
    if left_over:
        written.warnings.append(Message("left_over", files=left_over))
    return written


def _move_into_place(staged: Mapping[Path, Path]) -> list[Path]:
    """Returns the targets that existed. Each old file stays where it is until its successor takes its place."""
    kept = {target: stage.with_suffix(".old") for target, stage in staged.items() if target.exists()}
    moved: list[Path] = []
    try:
        for target, copy in kept.items():
            with _reporting(target):
                shutil.copy2(target, copy)  # not a link, which Windows cannot remove while the file is held open
        for target, stage in staged.items():
            with _reporting(target):
                stage.replace(target)
            moved.append(target)
    except BaseException:
        _undo(moved, kept)
        raise
    _remove(kept.values())
    return list(kept)


def _undo(moved: Sequence[Path], kept: Mapping[Path, Path]) -> None:
    """Removes the new files, and puts back the old ones from the copies in `kept`."""
    _remove(target for target in moved if target not in kept)
    _remove(copy for target, copy in kept.items() if target not in moved)
    stranded = []
    for target in moved:
        if target not in kept:
            continue
        try:
            kept[target].replace(target)
        except OSError:
            stranded.append(kept[target])
    if stranded:
        raise OutputError("not_restored", files=stranded)


def _remove(paths: Iterable[Path]) -> None:
    for path in paths:
        with contextlib.suppress(OSError, ValueError):
            path.unlink()


@contextlib.contextmanager
def _reporting(path: Folder) -> Iterator[None]:
    """Turns the system's error into an OutputError that names the path."""
    try:
        yield
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or str(error)
        raise OutputError("unwritable", path=path, reason=reason) from None
