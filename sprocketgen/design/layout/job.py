"""What every step of a layout works from."""

from collections.abc import Sequence
from typing import NamedTuple

from sprocketgen.catalog.chain import Chain
from sprocketgen.design.layout.file import LayoutFile
from sprocketgen.design.layout.placing import Placing, Threader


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
