"""The manual's pages as HTML, so that the page can link to them with no network."""

import html
import re
from pathlib import Path

_PACKAGE = Path(__file__).parents[1]
# A wheel carries the manual inside the package; a checkout keeps it beside the package.
_FOLDER = _PACKAGE / "manual" if (_PACKAGE / "manual").is_dir() else _PACKAGE.parent / "docs"
_FRAME = """<!DOCTYPE html>
<html lang="{lang}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<link rel="icon" href="../icon.svg">
<link rel="stylesheet" href="../theme.css">
<link rel="stylesheet" href="../manual.css">
<nav>{contents}</nav>
<main>{body}</main>
</html>
"""


def page(name: str) -> str | None:
    """Returns the page whose file has this name, such as `page.md`; or None if the manual has none."""
    from markdown_it import MarkdownIt

    texts = {path.name: path.read_text("utf-8") for path in sorted(_FOLDER.glob("*.md"))}
    if name not in texts:
        return None
    # The repository's other files are not installed, so a link to one keeps only its words.
    text = re.sub(r"\[([^\]]*)\]\(\.\./[^)]*\)", r"\1", texts[name])
    body = MarkdownIt("commonmark", {"html": False}).enable("table").render(text)
    body = re.sub(r"<h([23])>(.*?)</h\1>", _with_anchor, body)
    contents = "".join(f'<a href="{other}">{_title(words)}</a>' for other, words in texts.items())
    lang = "vi" if name.endswith(".vi.md") else "en"
    return _FRAME.format(lang=lang, title=_title(text), contents=contents, body=body)


def _title(text: str) -> str:
    return html.escape(text.partition("\n")[0].removeprefix("# "))


def _with_anchor(heading: re.Match[str]) -> str:
    """Returns a heading with the name that the manual's links know it by."""
    level, words = heading.groups()
    anchor = re.sub(r"<[^>]*>|&\w+;|[^\w -]", "", words).lower().replace(" ", "-")
    return f'<h{level} id="{anchor}">{words}</h{level}>'
