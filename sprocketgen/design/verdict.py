"""What a drive that is about to be built must say of itself: that it fails, or that it only just passes."""

import contextlib
import math

from sprocketgen.design import merit
from sprocketgen.design.drive import Drive
from sprocketgen.errors import InputError
from sprocketgen.words import Message


def add_verdict(drive: Drive) -> None:
    """Puts any failure at the head of each wheel's notes. It also warns of a thin reserve."""
    if drive.failures:
        note = Message("wheel_of_failed_drive", checks=[drive.sheet.label(check) for check in drive.failures])
        for wheel in drive.built:
            wheel.notes = (note, *wheel.notes)
    reserve = drive.reserve
    if reserve is not None and reserve >= 0 and merit.is_thin(reserve):
        drive.sheet.warnings.append(_thin_reserve(drive, reserve))


def _thin_reserve(drive: Drive, reserve: float) -> Message:
    per_cent = math.floor(1000 * reserve) / 10
    with contextlib.suppress(InputError):  # pinned links may not go round larger wheels
        for stronger in drive.next_sizes():
            more = stronger.reserve
            if not stronger.failures and more is not None and not merit.is_thin(more):
                return Message("thin_reserve_and_next", reserve=per_cent, drive=stronger.name, more=round(100 * more))
    return Message("thin_reserve", reserve=per_cent)
