"""One worked drive, and a design: the drive that was chosen, with its alternatives."""

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from sprocketgen.design.route import Plan
from sprocketgen.design.worksheet import Check, Step, Worksheet
from sprocketgen.words import WORDS, Message

if TYPE_CHECKING:
    from sprocketgen.parts.wheel import Wheel

Kinds = tuple[str, ...]  # of each wheel's material: "" if it is free, "steel" for any steel, else as `kind_of` gives
Fitting = Mapping[str, Any]  # the options of `make` that were given for one wheel


class WheelSpec(NamedTuple):
    """`make` takes the body options of `sprocket` or `pulley`; it is None where no such wheel can be made."""

    pitch_diameter: float
    make: "Callable[..., Wheel] | None"
    torque: float  # N·m
    material: str | None = None  # a key in the words
    settings: Mapping[str, Any] = {}  # of its own files

    def made(self, **options: Any) -> "Wheel":
        """The wheel itself."""
        assert self.make is not None
        return self.make(**options)

    @property
    def treatment(self) -> Message | None:
        """The heat treatment that its material was rated with."""
        return Message(key) if (key := f"{self.material}_treatment") in WORDS else None


def _no_plan() -> Plan:
    raise LookupError("a conveyor has one wheel, and no path")


class Drive(NamedTuple):
    """One worked drive: its figures are in `sheet.results`, and its checks in `sheet.checks`."""

    kind: str  # chain, belt, conveyor or layout
    name: str
    sheet: Worksheet
    wheels: tuple[WheelSpec, ...]
    incline: float
    summary_keys: tuple[str, ...]
    load_checks: tuple[str, ...]  # those whose margin says how much more the drive could take
    rework: "Callable[[Kinds], Drive | None]"  # the same sizes, on wheels of other materials
    shock: int  # on its keys: 0 for none, 1 for light, 2 for heavy
    to_order: tuple[Message, ...] = ()
    strength: float = 0.0  # compares drives of one duty that different methods have rated
    plan: Callable[[], Plan] = _no_plan
    shafts: tuple[Mapping[str, Any], ...] = ()  # of a layout: each wheel's place, wrap, speed and load
    fittings: tuple[Fitting, ...] = ()
    built: "tuple[Wheel, ...]" = ()  # its wheels, once it is mounted
    command: tuple[str, ...] = ()  # the words that design it again
    title: str = ""  # what its files are called, unless they are given a name
    is_compact: bool = False  # the smallest of the alternatives

    @property
    def failures(self) -> list[Check]:
        return [check for check in self.sheet.checks if not check.passed]

    @property
    def margins(self) -> dict[str, float]:
        return {check.key: check.margin for check in self.sheet.checks if check.key in self.load_checks}

    @property
    def least_margin(self) -> tuple[str, float]:
        return min(self.margins.items(), key=lambda item: item[1], default=("not_rated", 0.0))

    @property
    def summary(self) -> list[Step]:
        return self.sheet.steps(self.summary_keys)

    @property
    def facts(self) -> list[tuple[Message, Message | str]]:
        """What its summary says in words: the lubrication, and each wheel's body and material."""
        results, label = self.sheet.results, self.sheet.label
        facts: list[tuple[Message, Message | str]] = []
        if "lubrication_needed" in results:
            facts.append((label("lubrication_needed"), Message(f"needs_{results['lubrication_needed']}")))
        if "buy_instead" in results:
            facts.append((label("buy_instead"), str(results["buy_instead"])))
        for index, (wheel, spec) in enumerate(zip(self.built, self.wheels, strict=False), 1):
            material: Message | str = wheel.body.material
            if spec.treatment:
                material = Message("material_fits", material=material, treatment=spec.treatment)
            facts.append((label(f"material{index}"), material))
            if (bore := wheel.body.bore) and (hub := wheel.body.hub):
                words = Message("hub_size", diameter=round(hub.diameter, 2), length=round(hub.length, 2))
                if shaft := results.get(f"shaft_diameter{index}"):
                    words = Message("piloted_hub", hub=words, bore=bore.size, shaft=shaft)
                else:
                    words = Message("bored_hub", hub=words, bore=round(bore.size, 2))
                facts.append((label(f"hub{index}"), words))
        return facts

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
    def wheels(self) -> list[Mapping[str, Any]]:
        """Of a layout: each wheel's `x`, `y`, `wrap_angle`, `teeth_in_mesh`, `shaft_load` and more, as in the JSON."""
        return list(self.drive.shafts) if self.drive else []

    @property
    def warnings(self) -> list[Message]:
        return self.drive.sheet.warnings if self.drive else []


def made_by(design: Design, *command: str) -> Design:
    """With the words of its command, for its files to record."""
    return design._replace(drive=design.drive and design.drive._replace(command=command))
