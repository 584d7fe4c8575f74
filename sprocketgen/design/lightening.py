"""Takes the needless metal out of a heavy wheel that a design calls for. The figures are ours."""

import contextlib
import math
from collections.abc import Callable

from sprocketgen.errors import InputError
from sprocketgen.parts.wheel import Wheel

_HEAVY_DISC = 20  # kg between the hub and the rim, from which a solid wheel is lightened
_HEAVY_WEB = 35  # kg, from which a web gets windows too
_WINDOWS = 6
_WEBBED_FROM = 40  # mm of rim; a narrower wheel is cut from plate, and gets windows alone
_WEB_SHARE = 0.3  # of the rim's width
_USERS_OWN = ("windows", "web", "holes")  # a wheel with any of these is left as it was asked for
_SET_BY_THE_DRIVE = ("chain", "teeth", "strands", "catalog", "section", "diameter", "grooves")
_MM3_PER_M3 = 1e9


def lightened(wheel: Wheel, make: Callable[..., Wheel]) -> Wheel:
    """Returns a heavy wheel with windows, and with a web if it is wide; or else the same wheel.

    `make` builds it again from its body's options.
    """
    if any(key in wheel.asked for key in _USERS_OWN) or not _is_heavy(wheel):
        return wheel
    options = {key: value for key, value in wheel.asked.items() if key not in _SET_BY_THE_DRIVE}
    windows = {"windows": _WINDOWS}
    ways = [windows]
    if wheel.web is None and wheel.rim_width >= _WEBBED_FROM:
        web = {"web": math.ceil(_WEB_SHARE * wheel.rim_width)}
        ways = [web | windows, web, windows]
    for way in ways:
        with contextlib.suppress(InputError):  # a large hub may leave no room
            return make(**options, **way)
    return wheel


def _is_heavy(wheel: Wheel) -> bool:
    body = wheel.body
    hub_radius = body.hub.diameter / 2 if body.hub else body.bore_reach
    thickness = body.web.thickness if body.web else body.room.width
    kilograms = math.pi * (body.room.radius**2 - hub_radius**2) * thickness * body.density / _MM3_PER_M3
    return kilograms >= (_HEAVY_WEB if body.web else _HEAVY_DISC)
