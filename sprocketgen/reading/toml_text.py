"""Reads TOML as people write it, and says what is wrong with a line that cannot be put right."""

import re
import tomllib
from typing import Any

from sprocketgen.errors import InputError
from sprocketgen.reading.quantities import WrittenNumber
from sprocketgen.words import Message

_OPENING_QUOTES = "\"'“”„‘’"
_CLOSING_QUOTES = "\"'“”‘’"
_LONGEST_LINE_SHOWN = 60  # characters

_COMMENT = r"(?:#.*)?"
_HEADING = rf"\s*\[\[?\s*(?P<name>[^\W\d][\w ]*?)\s*\]\]?\s*{_COMMENT}"  # [wheel], [[ đĩa xích ]]
_QUOTED_KEY = r"\"[^\"]*\"|'[^']*'"
_BARE_KEY = r"[^\s\"'=:#\[][^=:#]*?"  # it may have spaces and accents
_FIELD = rf"\s*(?P<key>{_QUOTED_KEY}|{_BARE_KEY})\s*[=:]\s*(?P<value>.*)"  # teeth = 19, số răng: 19
_QUOTED_VALUE = rf"[{_OPENING_QUOTES}](?P<text>.*?)[{_CLOSING_QUOTES}]\s*[,;]?\s*{_COMMENT}"  # ‘12B’, # note
_IN_CURLY_QUOTES = r"[“”„](?P<text>[^“”\"]*)[“”]"
_LONG_QUOTES = "\"\"\"|'''"
# In a bare value, a # starts a comment at the start, or after a space, a closing bracket or a digit.
_START_OF_COMMENT = r"(?:^|\s)#|(?<=[\])\d])#"
_LIST_MARKS_IN_TOML = {"(": "[", "[": "[", ")": "]", "]": "]", ";": ",", ",": ","}


def document_in(text: str, file: str) -> dict[str, Any]:
    """Returns what the text holds. Its lines keep their numbers, and its decimals their digits, as `WrittenNumber`s.

    Text that is valid is read as it stands. Otherwise, quotes are put round whatever lacks them, such as `2,2`, `47N7`
    and `số răng`; and curly quotes, round brackets and capitals are put right.
    """
    try:
        return _parse(text)
    except ValueError:
        mended = _mended_text(text)
    try:
        return _parse(mended)
    except ValueError as error:
        raise _refusal(text, file, str(error)) from None


def is_format(stated: object, known: int) -> bool:
    """Returns whether a file's `format` is that version: 1, 1.0 and "1" are all the same."""
    if str(stated) == str(known):
        return True
    return bool(re.fullmatch(rf"{known}([.,]0+)?", str(stated).strip()))


def key_of(line: str) -> str | None:
    """Returns the name of the field that a line sets, or None if it sets none."""
    field = re.fullmatch(_FIELD, line)
    return field["key"].strip(_OPENING_QUOTES) if field else None


def _parse(text: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text, parse_float=WrittenNumber)
    except RecursionError:
        raise ValueError("nested too deeply") from None


def _mended_text(text: str) -> str:
    """Mends each line, but for those of a text in triple quotes."""
    lines = []
    is_in_long_text = False
    for line in text.split("\n"):
        long_quotes = len(re.findall(_LONG_QUOTES, line))
        if is_in_long_text or long_quotes > 0:
            lines.append(line)
        else:
            lines.append(_mended_line(line.replace("\N{NO-BREAK SPACE}", " ")))
        if long_quotes % 2 == 1:
            is_in_long_text = not is_in_long_text
    return "\n".join(lines)


def _mended_line(line: str) -> str:
    heading = re.fullmatch(_HEADING, line)
    if heading:
        return f"[[{_quoted(heading['name'])}]]"
    field = re.fullmatch(_FIELD, line)
    if field is None:
        return re.sub(_IN_CURLY_QUOTES, r'"\g<text>"', line)  # perhaps a later line of a list
    key = _quoted(field["key"].strip(_OPENING_QUOTES))
    value = _mended_value(field["value"].strip())
    return f"{key} = {value}"


def _mended_value(value: str) -> str:
    """Returns the value as TOML writes it. One that is valid, or beyond mending, comes back as it is."""
    if _is_valid_value(value):
        return value
    quoted = re.fullmatch(_QUOTED_VALUE, value)
    if quoted:
        return _quoted(quoted["text"])
    bare = re.split(_START_OF_COMMENT, value)[0].strip()
    if not bare or bare[0] in _OPENING_QUOTES + "{":
        return value
    if bare[0] in "[(":
        return _mended_list(bare)
    if bare.lower() in ("true", "false"):
        return bare.lower()
    return _quoted(bare)


def _is_valid_value(text: str) -> bool:
    try:
        _parse(f"value = {text}")
    except ValueError:
        return False
    return True


def _mended_list(text: str) -> str:
    mended = []
    for piece in _list_pieces(text):
        if piece in _LIST_MARKS_IN_TOML:
            mended.append(_LIST_MARKS_IN_TOML[piece])
        else:
            mended.append(_mended_value(piece))
    return " ".join(mended)


def _list_pieces(text: str) -> list[str]:
    """Returns a list's brackets, separators and values. Where semicolons part the values, a comma is a decimal mark."""
    separator = ";" if ";" in text else ","
    marks = rf"\[\](){separator}"
    quoted_value = f"[{_OPENING_QUOTES}][^{_CLOSING_QUOTES}]*[{_CLOSING_QUOTES}]"
    bare_value = rf"[^{marks}\s][^{marks}]*"
    return [piece.strip() for piece in re.findall(f"{quoted_value}|[{marks}]|{bare_value}", text)]


def _quoted(text: str) -> str:
    escaped = text.replace("\\", "\\\\").replace('"', '\\"')
    return f'"{escaped}"'


def _refusal(text: str, file: str, parser_error: str) -> InputError:
    """Returns the error that shows the faulty line as it was written, with a hint."""
    lines = text.split("\n")
    number = _faulty_line_number(parser_error, lines)
    line = lines[number - 1].strip()
    hint = Message(_hint_key(line, parser_error))
    reason = Message("toml_fault", text=line[:_LONGEST_LINE_SHOWN], hint=hint)
    return InputError("at_line", file=file, line=number, reason=reason)


def _faulty_line_number(parser_error: str, lines: list[str]) -> int:
    """Returns the number of the line to blame, counted from 1.

    The parser notices a list that was never closed only some lines further on, so the field before the line that it
    names is looked at too. Where it names no line, the last field is blamed.
    """
    stated = re.search(r"at line (\d+)", parser_error)
    noticed_at = min(int(stated[1]), len(lines)) if stated else len(lines)
    for number in range(noticed_at, 0, -1):
        line = lines[number - 1].partition("#")[0]
        if not key_of(line):
            continue
        if _has_open_bracket(line) or not stated:
            return number
        if number < noticed_at:
            break
    return noticed_at


def _has_open_bracket(line: str) -> bool:
    return line.count("[") + line.count("(") > line.count("]") + line.count(")")


def _hint_key(line: str, parser_error: str) -> str:
    """Returns the key of the words that say how to put the line right."""
    if "overwrite" in parser_error or "twice" in parser_error:
        return "toml_field_twice"
    field = re.fullmatch(_FIELD, line)
    if field is None:
        return "toml_heading" if line.startswith("[") else "toml_no_equals"
    value = field["value"].strip()
    if re.match(r"#\S", value):
        return "toml_hash"
    if not value or value.startswith("#"):
        return "toml_no_value"
    if value[0] in _OPENING_QUOTES:
        return "toml_open_quote"
    if value[0] in "[(":
        return "toml_list"
    return "toml_field"
