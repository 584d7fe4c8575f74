"""Quotes a command for the shell of this machine.

Windows has three shells: cmd, Windows PowerShell and PowerShell 7. No way of quoting `"` or `$` works in all of them,
so there such a character is written by its code, as `_x0022_`, and the command ends with `--escaped`.
"""

import re
import shlex
import sys
from collections.abc import Sequence

ESCAPED_FLAG = "--escaped"

_PLAIN_ON_UNIX = re.compile(r"[\w.,:/+=-][\w.,:/@+=-]*")
_SPECIAL_IN_UNIX_DOUBLE_QUOTES = re.compile(r'["$`\\!]')

# PowerShell reads a leading @ as a variable, and a comma at either end as part of a list.
_PLAIN_ON_WINDOWS = re.compile(r"[\w.:/+=-][\w.:/@+=-]*(,[\w.:/@+=-]+)*")
_SPECIAL_IN_WINDOWS_DOUBLE_QUOTES = re.compile(
    r"""
    ["“”„]        # PowerShell ends a text at any of these
    | [$`]        # and expands these
    | %(?=.*%)    # cmd expands %NAME%
    | \\\Z        # a last backslash would escape the closing quote
    """,
    re.VERBOSE,
)
_CODE = re.compile(r"_x([0-9A-F]{4})_")
_START_OF_A_FALSE_CODE = re.compile(r"_(?=x[0-9A-F]{4})")


def joined_for_this_shell(words: Sequence[str]) -> str:
    """Returns the words as one line that this machine's shell splits into the same words."""
    return joined_for_windows(words) if sys.platform == "win32" else joined_for_unix(words)


def joined_for_unix(words: Sequence[str]) -> str:
    """Returns the words as a line for sh, bash or zsh. Double quotes are preferred, since Windows reads them too."""
    return " ".join(_quoted_for_unix(word) for word in words)


def _quoted_for_unix(word: str) -> str:
    if _PLAIN_ON_UNIX.fullmatch(word):
        return word
    if _SPECIAL_IN_UNIX_DOUBLE_QUOTES.search(word):
        return shlex.quote(word)
    return f'"{word}"'


def joined_for_windows(words: Sequence[str]) -> str:
    """Returns the words as a line that cmd and both PowerShells read alike."""
    if any(_SPECIAL_IN_WINDOWS_DOUBLE_QUOTES.search(word) for word in words):
        words = [*map(_escaped, words), ESCAPED_FLAG]
    return " ".join(word if _PLAIN_ON_WINDOWS.fullmatch(word) else f'"{word}"' for word in words)


def _escaped(word: str) -> str:
    word = _START_OF_A_FALSE_CODE.sub(_code_of, word)
    return _SPECIAL_IN_WINDOWS_DOUBLE_QUOTES.sub(_code_of, word)


def _code_of(character: re.Match[str]) -> str:
    return f"_x{ord(character[0]):04X}_"


def unescaped(words: Sequence[str]) -> list[str]:
    """Returns a command's words as they were meant. Without `--escaped` among them, they are unchanged."""
    if ESCAPED_FLAG not in words:
        return list(words)
    return [_CODE.sub(lambda code: chr(int(code[1], 16)), word) for word in words if word != ESCAPED_FLAG]
