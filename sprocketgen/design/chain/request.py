"""What is asked of a chain drive."""

from typing import NamedTuple

from sprocketgen.design.duty import Duty


class ChainRequest(NamedTuple):
    """The duty and how it is served; then what is pinned, or None."""

    duty: Duty
    load: str
    incline: float  # degrees
    adjustment: str
    lubrication: str
    z1: int | None
    z2: int | None
    links: int | None
    service_factor: float | None
    rating_speed: float | None
    slack: float | None
    shaft_load_factor: float | None
