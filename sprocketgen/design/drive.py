"""One worked drive, and a design: the drive that was chosen, with its alternatives."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from sprocketgen.design.motor import DrivingMotor
from sprocketgen.design.route import Plan
from sprocketgen.design.worksheet import Check, Step, Worksheet
from sprocketgen.words import WORDS, BareMeasure, Message

if TYPE_CHECKING:
    from sprocketgen.parts.wheel import Wheel

# The kind of each wheel's material: one of these two, or what `kind_of` makes of a material that the user named.
Kinds = tuple[str, ...]
ANY_MATERIAL = ""
ANY_STEEL = "steel"

# The checks whose margin shrinks as the power grows.
_POWER_CHECKS = ("rated_power", "allowable_load", "hinge_pressure", "safety_factor", "enough_belts", "no_slip")

Fitting = Mapping[str, Any]  # the options of `make` that were given for one wheel


class WheelSpec(NamedTuple):
    """A wheel that a drive calls for, before it has a bore and a hub."""

    pitch_diameter: float  # mm
    make: "Callable[..., Wheel] | None"  # takes the body options; None if no such wheel can be made
    torque: float  # N·m
    material: str | None = None  # a key in the words
    settings: Mapping[str, Any] = {}  # the options of its own files
    motor: DrivingMotor | None = None  # the one whose shaft it sits on
    least_shaft: float = 0.0  # mm, whatever its torque
    is_on_engine: bool = False
    in_inches: bool = False  # whether a shaft of our choosing has an inch size

    def made(self, **options: Any) -> "Wheel":
        """Returns the wheel, built with some body options of `sprocket` or `pulley`."""
        assert self.make is not None
        return self.make(**options)

    @property
    def treatment(self) -> Message | None:
        """Returns the heat treatment that its material was rated with, if there is one."""
        key = f"{self.material}_treatment"
        return Message(key) if key in WORDS else None


def _no_plan() -> Plan:
    raise LookupError("a conveyor has one wheel, and no path")


class Rival(NamedTuple):
    """A belt section that was worked for a duty, with the best that it gave."""

    section: str
    torque_range: Sequence[float] | None  # N·m, that it usually carries
    drive: "Drive | None"  # None if none passes


class Drive(NamedTuple):
    """One worked drive: its figures are in `sheet.results`, and its checks in `sheet.checks`."""

    kind: Literal["chain", "belt", "conveyor", "layout"]
    name: str
    sheet: Worksheet
    wheels: tuple[WheelSpec, ...]
    incline: float  # degrees
    summary_keys: tuple[str, ...]  # the steps that its summary shows
    load_checks: tuple[str, ...]  # the checks whose margin says how much more the drive could take
    rework: "Callable[[Kinds], Drive | None]"  # works the same sizes again, on wheels of other materials
    shock: int  # on its keys: 0 for none, 1 for light, 2 for heavy
    to_order: tuple[Message, ...] = ()
    strength: float = 0.0  # compares drives of one duty that different methods have rated
    next_sizes: "Callable[[], Iterable[Drive]]" = tuple  # works the same drive with a stronger chain or more belts
    plan: Callable[[], Plan] = _no_plan
    shafts: tuple[Mapping[str, Any], ...] = ()  # of a layout: each wheel's place, wrap, speed and load
    fittings: tuple[Fitting, ...] = ()
    built: "tuple[Wheel, ...]" = ()  # its wheels, once it is mounted
    command: tuple[str, ...] = ()  # the words that design it again
    title: str = ""  # what its files are called, unless they are given a name
    rivals: tuple[Rival, ...] = ()  # of a belt whose section was chosen: every section that was worked
    advantages: tuple[str, ...] = ()  # of an alternative: the keys of the words that say why someone might prefer it

    @property
    def is_compact(self) -> bool:
        """Returns whether it is an alternative whose large wheel is clearly smaller than the chosen drive's."""
        return "compact" in self.advantages

    @property
    def failures(self) -> list[Check]:
        """Returns the checks that it fails, apart from those that only advise."""
        return [check for check in self.sheet.checks if not check.passed and not check.advisory]

    @property
    def margins(self) -> dict[str, float]:
        """Returns the margin of each check on its load, by the check's key."""
        return {check.key: check.margin for check in self.sheet.checks if check.key in self.load_checks}

    @property
    def _deciding_margins(self) -> dict[str, float]:
        deciding = {check.key for check in self.sheet.checks if not check.advisory}
        return {key: margin for key, margin in self.margins.items() if key in deciding}

    @property
    def least_margin(self) -> tuple[str, float]:
        """Returns the key and the margin of the check on its load that is nearest to failing."""
        return min(self._deciding_margins.items(), key=lambda item: item[1], default=("not_rated", 0.0))

    @property
    def reserve(self) -> float | None:
        """Returns the share by which its load could grow before a check fails, or None if it is not rated."""
        margins = [margin for key, margin in self._deciding_margins.items() if key in _POWER_CHECKS]
        return min(margins, default=None)

    @property
    def summary(self) -> list[Step]:
        """Returns the steps that give its main figures."""
        return self.sheet.steps(self.summary_keys)

    @property
    def facts(self) -> list[tuple[Message, Message | str]]:
        """Returns a label and a value for each thing that its summary says in words.

        Those are the motor, the lubrication, the chain to buy instead, and each wheel's bearing, material and hub.
        """
        results = self.sheet.results
        facts: list[tuple[str, Message | str]] = []
        facts += [("motor", spec.motor.describe()) for spec in self.wheels if spec.motor]
        if "lubrication_needed" in results:
            facts.append(("lubrication_needed", Message(f"needs_{results['lubrication_needed']}")))
        if "buy_instead" in results:
            facts.append(("buy_instead", str(results["buy_instead"])))
        for index, (wheel, spec) in enumerate(zip(self.built, self.wheels, strict=False), 1):
            if f"bearing{index}" in results:
                facts.append((f"idler_bearing{index}", str(results[f"bearing{index}"])))
            facts.append((f"material{index}", _describe_material(wheel, spec)))
            hub = _describe_hub(wheel, shaft=results.get(f"shaft_diameter{index}"))
            if hub:
                facts.append((f"hub{index}", hub))
        return [(self.sheet.label(key), value) for key, value in facts]

    @property
    def centre_distance(self) -> float:
        """Returns the centre distance in mm, as mounted."""
        return float(self.sheet.results["centre_distance"])


def _describe_material(wheel: "Wheel", spec: WheelSpec) -> Message | str:
    if spec.treatment:
        return Message("material_fits", material=wheel.body.material, treatment=spec.treatment)
    return wheel.body.material


def _describe_hub(wheel: "Wheel", shaft: float | str | None) -> Message | None:
    """Returns the hub's size and bore in words. `shaft` is the diameter that a pilot bore will be opened to."""
    bore = wheel.body.bore
    hub = wheel.body.hub
    if not bore or not hub:
        return None
    size = Message("hub_size", diameter=BareMeasure(hub.diameter), length=BareMeasure(hub.length))
    if wheel.body.bush:
        return Message("bushed_hub", hub=size, bush=wheel.body.bush.number)
    if shaft:
        return Message("piloted_hub", hub=size, bore=BareMeasure(bore.size), shaft=BareMeasure(float(shaft)))
    return Message("bored_hub", hub=size, bore=BareMeasure(bore.size))


class Design(NamedTuple):
    """The answer to a duty: a drive with its alternatives, or advice on what to change.

    `drive` is the recommended drive, or the pinned one even if it fails. It is None when nothing works.
    """

    drive: Drive | None
    alternatives: list[Drive]
    closest: Drive | None  # when nothing works, the drive that came nearest
    advice: list[Message]

    @property
    def passed(self) -> bool:
        """Returns whether there is a drive, and it passes every check that is not `advisory`."""
        return self.drive is not None and not self.drive.failures

    @property
    def results(self) -> dict[str, float | str]:
        """Returns the drive's figures by key, or none when nothing works."""
        return self.drive.sheet.results if self.drive else {}

    @property
    def checks(self) -> list[Check]:
        """Returns the drive's checks, or those of the closest drive when nothing works."""
        drive = self.drive or self.closest
        return drive.sheet.checks if drive else []

    @property
    def wheels(self) -> list[Mapping[str, Any]]:
        """Returns a layout's wheels as in the JSON: `x`, `y`, `wrap_angle`, `teeth_in_mesh`, `shaft_load` and more."""
        return list(self.drive.shafts) if self.drive else []

    @property
    def warnings(self) -> list[Message]:
        """Returns the drive's warnings."""
        return self.drive.sheet.warnings if self.drive else []


def made_by(design: Design, *command: str) -> Design:
    """Returns the design with the words of the command that made it, for its files to record."""
    if design.drive is None:
        return design
    return design._replace(drive=design.drive._replace(command=command))
