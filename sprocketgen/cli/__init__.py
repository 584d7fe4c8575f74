"""The command line: parse, call, print. Each command imports what it needs only when it runs."""

import atexit
import gc
import io
import sys

import click

from sprocketgen import __version__
from sprocketgen.cli.bilingual import BilingualGroup

cli = BilingualGroup(
    "sprocketgen",
    examples=[
        "make 08B -z 19 --bore 20 --keyway --hub 45x30",
        "design chain --power 2.5 --speed 140 --ratio 2.5 -o out",
        "identify -z 19 --tip-diameter 81.5 --tooth-width 7.1",
    ],
    modules={
        "serve": "page",
        "chains": "parts",
        "info": "parts",
        "make": "parts",
        "pulley": "parts",
        "design": "drives",
        "centres": "layouts",
        "layout": "layouts",
        "batch": "batch",
        "check": "checking",
        "identify": "checking",
    },
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
)
click.version_option(__version__, prog_name="sprocketgen")(cli)


def main() -> None:
    """Runs the command line as a whole program."""
    # A short run gains nothing from collecting cycles, and would spend a fifth of its time on it while importing.
    gc.disable()
    atexit.register(gc.freeze)
    # A Windows pipe has a legacy code page, which cannot hold Vietnamese or Greek.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    # Without this, Windows would expand the * in `chains 0*` or `--hub 45*30` to file names.
    cli(prog_name="sprocketgen", windows_expand_args=False)
