"""Keeps the files that are dropped on the page. The browser knows each only by a random token."""

import re
import secrets
import shutil
from collections.abc import AsyncIterator
from pathlib import Path
from typing import NamedTuple

from sprocketgen.errors import InputError
from sprocketgen.reading.file_names import file_stem

_MOST_KEPT = 24


class Upload(NamedTuple):
    """A dropped file, in a folder that also takes whatever is made from it."""

    folder: Path
    name: str

    @property
    def path(self) -> Path:
        """The file itself. It lies apart, so that its name cannot clash with anything that is made."""
        return self.folder / "upload" / self.name

    @property
    def parts_zip(self) -> Path:
        """Where the parts of a list are put."""
        return self.folder / "parts.zip"

    def hide_folder(self, text: str) -> str:
        """Returns the text with the file called by its name alone."""
        return text.replace(str(self.path), self.name)


class Uploads:
    """The latest uploads, in a temporary folder."""

    def __init__(self, scratch: Path) -> None:
        self._scratch = scratch
        self._by_token: dict[str, Upload] = {}

    async def add(self, name: str, chunks: AsyncIterator[bytes]) -> str:
        """Stores a file whole or not at all, and returns its token. The oldest uploads make way for it."""
        token = secrets.token_hex(16)
        upload = Upload(self._scratch / token, name)
        upload.path.parent.mkdir(parents=True)
        try:
            with upload.path.open("wb") as file:
                async for chunk in chunks:
                    file.write(chunk)
        except BaseException:
            shutil.rmtree(upload.folder)
            raise
        self._by_token[token] = upload
        for old_token in list(self._by_token)[:-_MOST_KEPT]:
            shutil.rmtree(self._by_token.pop(old_token).folder, ignore_errors=True)
        return token

    def find(self, token: str) -> Upload | None:
        """Returns the upload that has this token, if it is still kept."""
        return self._by_token.get(token)

    def require(self, token: str) -> Upload:
        """Returns the upload that has this token, or asks for the file to be dropped again."""
        upload = self.find(token)
        if upload is None:
            raise InputError("upload_gone")
        return upload

    def hide_folders(self, text: str) -> str:
        """Returns the text with every upload called by its name alone."""
        for upload in self._by_token.values():
            text = upload.hide_folder(text)
        return text


def safe_name(name: object) -> str:
    """Returns what a browser calls a file as a name that any system accepts, with no folder in it."""
    base_name = re.split(r"[\\/]", str(name))[-1]
    if "." not in base_name:
        return file_stem(base_name)
    stem, _, ending = base_name.rpartition(".")
    return f"{file_stem(stem)}.{re.sub(r'[^A-Za-z0-9]', '', ending)[:8]}"
