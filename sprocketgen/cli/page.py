"""The command serve."""

from typing import Any

import click

from sprocketgen.cli.commands import command
from sprocketgen.cli.console import Console
from sprocketgen.options.page import NO_BROWSER, PORT, SERVE
from sprocketgen.options.record import Values


@command(SERVE, examples=["serve"])
def serve(console: Console, **typed: Any) -> None:
    """Opens the page."""
    import gc
    import webbrowser

    from sprocketgen.page import server

    given = Values([SERVE], typed)

    def announce(address: str) -> None:
        if console.as_json:
            console.json({"address": address})
        else:
            click.echo(console.say("page_is_at", address=address))
        if not given[NO_BROWSER]:
            webbrowser.open(address)

    gc.enable()  # this run is a long one
    server.serve(given[PORT], announce)
