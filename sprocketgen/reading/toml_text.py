"""Reads TOML as people write it, and says what is wrong with a line that cannot be put right."""

import re
import tomllib
from typing import Any

from sprocketgen.errors import InputError
from sprocketgen.reading.quantities import WrittenNumber
from sprocketgen.words import Message

_OPENING, _CLOSING = "\"'“”„‘’", "\"'“”‘’"
_FIELD = r"\s*(\"[^\"]*\"|'[^']*'|[^\s\"'=:#\[][^=:#]*?)\s*[=:]\s*(.*)"
# In a list: a quoted text, a bracket or a separator, or a bare value.
_PIECE = r"[{opening}][^{closing}]*[{closing}]|[\[\](){separator}]|[^\[\](){separator}\s][^\[\](){separator}]*"
_LONGEST_QUOTED = 60


def document_in(text: str, file: str) -> dict[str, Any]:
    """What the text holds. Its lines keep their numbers, and its decimals their digits, as `WrittenNumber`s.

    Text that is valid is read as it stands. Otherwise, quotes are put round whatever lacks them, such as `2,2`, `47N7`
    and `số răng`; and curly quotes, round brackets and capitals are put right.
    """
    try:
        return _loaded(text)
    except ValueError:
        mended = _mended(text)
    try:
        return _loaded(mended)
    except ValueError as error:
        lines = text.split("\n")
        number = _faulty_line(str(error), lines)
        line = lines[number - 1].strip()
        reason = Message("toml_fault", text=line[:_LONGEST_QUOTED], hint=Message(_hint(line, str(error))))
        raise InputError("at_line", file=file, line=number, reason=reason) from None


def is_format(stated: object, known: int) -> bool:
    """Whether a file's `format` is that version: 1, 1.0 and "1" are all the same."""
    return str(stated) == str(known) or bool(re.fullmatch(rf"{known}([.,]0+)?", str(stated).strip()))


def key_of(line: str) -> str | None:
    """The name of the field that a line sets, if it sets one."""
    field = re.fullmatch(_FIELD, line)
    return field[1].strip(_OPENING) if field else None


def _loaded(text: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text, parse_float=WrittenNumber)
    except RecursionError:
        raise ValueError("nested too deeply") from None


def _is_value(text: str) -> bool:
    try:
        _loaded(f"value = {text}")
    except ValueError:
        return False
    return True


def _mended(text: str) -> str:
    lines, in_long_text = [], False
    for line in text.split("\n"):
        long_quotes = len(re.findall("\"\"\"|'''", line))
        lines.append(line if in_long_text or long_quotes else _mended_line(line.replace("\u00a0", " ")))
        in_long_text ^= long_quotes % 2 == 1
    return "\n".join(lines)


def _mended_line(line: str) -> str:
    heading = re.fullmatch(r"\s*\[\[?\s*([^\W\d][\w ]*?)\s*\]\]?\s*(#.*)?", line)
    if heading:
        return f"[[{_quoted(heading[1])}]]"
    field = re.fullmatch(_FIELD, line)
    if field is None:
        return re.sub(r"[“”„]([^“”\"]*)[“”]", r'"\1"', line)  # perhaps a later line of a list
    key, value = _quoted(field[1].strip(_OPENING)), field[2].strip()
    return f"{key} = {value if _is_value(value) else _mended_value(value)}"


def _mended_value(value: str) -> str:
    quoted = re.fullmatch(rf"[{_OPENING}](.*?)[{_CLOSING}]\s*[,;]?\s*(#.*)?", value)
    if quoted:
        return _quoted(quoted[1])
    bare = re.split(r"(?:^|\s)#|(?<=[\])\d])#", value)[0].strip()
    if not bare or bare[0] in _OPENING + "{":
        return value
    if bare[0] in "[(":
        return _mended_list(bare)
    return bare.lower() if bare.lower() in ("true", "false") else _quoted(bare)


def _mended_list(text: str) -> str:
    """Where semicolons part the values, a comma is a decimal mark."""
    separator = ";" if ";" in text else ","
    pieces = re.findall(_PIECE.format(opening=_OPENING, closing=_CLOSING, separator=separator), text)
    marks = {"(": "[", "[": "[", ")": "]", "]": "]", separator: ",", ",": ","}
    values = (piece.strip() for piece in pieces)
    return " ".join(marks.get(each) or (each if _is_value(each) else _mended_value(each)) for each in values)


def _quoted(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def _faulty_line(error: str, lines: list[str]) -> int:
    """The reader notices a list that was never closed only some lines further on."""
    stated = re.search(r"at line (\d+)", error)
    number = min(int(stated[1]), len(lines)) if stated else len(lines)
    for earlier in range(number, 0, -1):
        line = lines[earlier - 1].partition("#")[0]
        if key_of(line) and _is_unclosed(line):
            return earlier
        if key_of(line) and (earlier < number or not stated):
            return number if stated else earlier
    return number


def _is_unclosed(line: str) -> bool:
    return sum(map(line.count, "[(")) > sum(map(line.count, "])"))


def _hint(line: str, error: str) -> str:
    """The key of the words that say how to put the line right."""
    field = re.fullmatch(_FIELD, line)
    if "overwrite" in error or "twice" in error:
        return "toml_field_twice"
    if field is None:
        return "toml_heading" if line.startswith("[") else "toml_no_equals"
    value = field[2].strip()
    if not value or value.startswith("#"):
        return "toml_hash" if re.match(r"#\S", value) else "toml_no_value"
    if value[0] in _OPENING:
        return "toml_open_quote"
    return "toml_list" if value[0] in "[(" else "toml_field"
