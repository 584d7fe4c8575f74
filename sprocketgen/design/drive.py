"""One worked drive, and the choice among many."""

import contextlib
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from sprocketgen.design.worksheet import Check, Step, Worksheet, figure
from sprocketgen.errors import InputError
from sprocketgen.words import Message

if TYPE_CHECKING:
    from sprocketgen.parts.wheel import Wheel

MOST_ALTERNATIVES = 5


class WheelSpec(NamedTuple):
    """`make` takes the body options of `sprocket` or `pulley`; it is None where the wheel is not covered."""

    pitch_diameter: float
    make: "Callable[..., Wheel] | None"
    material: str | None = None  # a key in the words


class Drive(NamedTuple):
    """One worked drive: its figures are in `sheet.results`, and its checks in `sheet.checks`."""

    kind: str  # chain or belt
    name: str
    sheet: Worksheet
    wheels: tuple[WheelSpec, WheelSpec]
    incline: float
    summary_keys: tuple[str, ...]
    load_checks: tuple[str, ...]  # those whose margin says how much more the drive could take
    rank: tuple[float, ...]  # lower is better
    group: Hashable  # alternatives are spread over the groups

    @property
    def failures(self) -> list[Check]:
        return [check for check in self.sheet.checks if not check.passed]

    @property
    def margins(self) -> dict[str, float]:
        return {check.key: check.margin for check in self.sheet.checks if check.key in self.load_checks}

    @property
    def least_margin(self) -> tuple[str, float]:
        return min(self.margins.items(), key=lambda item: item[1])

    @property
    def summary(self) -> list[Step]:
        steps = {line.key: line for line in self.sheet.lines if isinstance(line, Step)}
        return [steps[key] for key in self.summary_keys if key in steps]

    @property
    def materials(self) -> list[tuple[str, Message]]:
        """A label's key and the material with its treatment, for each wheel that was given one."""
        return [
            (f"material{index}", Message("material_fits", material=Message(key), treatment=Message(f"{key}_treatment")))
            for index, key in enumerate((wheel.material for wheel in self.wheels), 1)
            if key
        ]

    @property
    def centre_distance(self) -> float:
        return float(self.sheet.results["centre_distance"])


class Design(NamedTuple):
    """`drive` is the recommended drive, or the pinned one even if it fails; None when nothing works."""

    drive: Drive | None
    alternatives: list[Drive]
    closest: Drive | None  # when nothing works, the drive that came nearest
    advice: list[Message]

    @property
    def passed(self) -> bool:
        return self.drive is not None and not self.drive.failures

    @property
    def results(self) -> dict[str, float | str]:
        return self.drive.sheet.results if self.drive else {}

    @property
    def checks(self) -> list[Check]:
        shown = self.drive or self.closest
        return shown.sheet.checks if shown else []

    @property
    def warnings(self) -> list[Message]:
        return self.drive.sheet.warnings if self.drive else []


Trial = tuple[Message, Callable[[], Sequence[Drive]]]  # a change to suggest, and the drives that it would give


def choose(
    drives: Sequence[Drive], pinned: bool, ratio: float, trials: Callable[[Drive | None], Iterable[Trial]]
) -> Design:
    """The best drive that passes; failing that, the nearest one, with the changes that were tried and do work."""
    if passing := _passing(drives):
        return Design(passing[0], _spread(passing)[1 : MOST_ALTERNATIVES + 1], None, [])
    closest = min(drives, key=_shortfall, default=None)
    advice = [_stopped_by(check) for check in closest.failures] if closest else [Message("no_rating")]
    working = []
    for change, attempt in trials(closest):
        with contextlib.suppress(InputError):
            working += [Message("change_works", change=change, drive=best.name) for best in _passing(attempt())[:1]]
    if ratio > 5:
        working.append(Message("use_two_stages", ratio=round(ratio**0.5, 2)))
    advice += working or [Message("lighten_duty")]
    return Design(closest, [], None, advice) if pinned else Design(None, [], closest, advice)


def worked(candidates: Iterable[Callable[[], Drive | None]]) -> list[Drive]:
    """A pinned size that one candidate refuses is an error only if they all refuse it."""
    drives, refusal = [], None
    for work in candidates:
        try:
            drives.append(work())
        except InputError as error:
            refusal = refusal or error
    if refusal and not drives:
        raise refusal
    return [drive for drive in drives if drive]


def _passing(drives: Sequence[Drive]) -> list[Drive]:
    return sorted((drive for drive in drives if not drive.failures), key=lambda drive: drive.rank)


def _spread(ranked: list[Drive]) -> list[Drive]:
    """The best of every group before the second best of any."""
    seen: Counter[Any] = Counter()
    places = []
    for drive in ranked:
        places.append(seen[drive.group])
        seen[drive.group] += 1
    return [drive for _, drive in sorted(zip(places, ranked, strict=True), key=lambda pair: pair[0])]


def _shortfall(drive: Drive) -> tuple[float, ...]:
    return (round(sum(0.2 - check.margin for check in drive.failures), 6), *drive.rank)


def _stopped_by(check: Check) -> Message:
    name, value = Message(check.key), figure(check.value)
    if check.limit is None:
        return Message("stopped_off_table", check=name)
    return Message("stopped_by", check=name, value=value, limit=f"{check.relation} {figure(check.limit)}")
