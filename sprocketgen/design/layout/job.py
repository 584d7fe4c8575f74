"""What every step of a layout works from."""

import contextlib
from collections.abc import Sequence
from typing import NamedTuple

from sprocketgen.catalog.chain import Chain
from sprocketgen.design.chain.methods import method_for
from sprocketgen.design.layout.file import LayoutFile
from sprocketgen.design.layout.placing import Placing, Threader
from sprocketgen.design.layout.source import HEAD
from sprocketgen.errors import InputError
from sprocketgen.options import layout as options

_SENSES = {"counter-clockwise": 1, "clockwise": -1}


class Job(NamedTuple):
    """A layout with its chain threaded."""

    layout: LayoutFile
    chain: Chain
    strands: int
    method: str  # of rating the chain: a key of `METHODS`
    threader: Threader
    placing: Placing  # the best one
    other_placings: Sequence[Placing]  # the next best first

    @property
    def slack_span(self) -> int:
        """The index of the span that hangs slack."""
        return self.threader.slack_span(self.placing.route)

    @property
    def slack_span_length(self) -> float:
        """The length in mm of the span that hangs slack."""
        return self.placing.route.spans[self.slack_span].length


def job_for(layout: LayoutFile, chain: Chain, strands: int) -> Job:
    """Threads a chain round the layout's wheels. A layout that no chain can run on is refused."""
    with layout.source.blaming(HEAD, "chain"):
        method = method_for(chain, strands, layout.given[options.METHOD])
    with layout.source.blaming(HEAD):
        threader, (placing, *other_placings) = _threaded(layout, chain)
    return Job(layout, chain, strands, method, threader, placing, other_placings)


def _threaded(layout: LayoutFile, chain: Chain) -> tuple[Threader, list[Placing]]:
    """Returns the placings, the best first. A driver that turns against the list's order runs the chain backward."""
    links = layout.given[options.LINKS]
    turns = layout.given[options.TURNS]
    side = 1 if layout.wheels[0].is_inside else -1
    if turns is not None:
        with contextlib.suppress(InputError):
            forward = Threader(chain, layout)
            return forward, forward.placings([side * _SENSES[turns]], links)
    threader = Threader(chain, layout, is_backward=turns is not None)
    return threader, threader.placings([side, -side], links)
