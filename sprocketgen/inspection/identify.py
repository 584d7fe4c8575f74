"""Ranks the chains and the toothed belts that fit caliper readings of a worn wheel."""

import contextlib
import math
from collections.abc import Iterator
from typing import NamedTuple

from sprocketgen import profiles
from sprocketgen.catalog import chains
from sprocketgen.catalog.chain import Chain
from sprocketgen.catalog.chains import Catalog, CatalogFiles
from sprocketgen.catalog.toothed_belts import ToothedBelt
from sprocketgen.errors import InputError
from sprocketgen.figures.dimension import plain
from sprocketgen.inspection import worn_pulleys
from sprocketgen.inspection.readings import READING_ERROR, Expected, caliper_share, compared
from sprocketgen.options import checking as options
from sprocketgen.options.chain import OWN_CHAINS
from sprocketgen.options.command_line import command_line
from sprocketgen.options.record import Values, documented
from sprocketgen.profiles import Profile, two_sided
from sprocketgen.reading import Number
from sprocketgen.words import Message

MOST_CANDIDATES = 8
_MOST_HINTS = 3
_NEAR_BELT = 3.0  # the misfit up to which a toothed belt is listed
_CLEAR_DIFFERENCE = 0.4  # of all that tolerance and wear allow a size

# Our allowances. Wear only takes metal away.
TIP_WEAR = 0.15  # of the pitch, off the diameter
ROOT_WEAR = 0.06  # of the pitch, off the diameter
WIDTH_WEAR = 0.10  # of the width


class Candidate(NamedTuple):
    """A chain or a toothed belt, what calipers would show on its new wheel, and the command that makes one."""

    name: str
    chain: Chain | ToothedBelt
    expected: dict[str, Expected]  # by the key of a size
    misfit: float  # of all the readings together
    fits: bool  # whether no reading's misfit is over 1
    command: str
    teeth: int  # as `make` takes them
    belt_width: float | None = None  # mm, that a pulley's face takes

    @property
    def is_belt(self) -> bool:
        return isinstance(self.chain, ToothedBelt)

    @property
    def new_readings(self) -> list[float | None]:
        """What calipers would show across tips, roots and width. A pulley's face is not known until it is measured."""
        tip, root, width = (size.caliper for size in self.expected.values())
        return [tip, root, None if self.is_belt and self.belt_width is None else width]


class Identification(NamedTuple):
    """The nearest chains, and what to measure next."""

    candidates: list[Candidate]  # best first
    advice: list[Message]

    @property
    def fitting(self) -> list[Candidate]:
        """The candidates that explain every reading."""
        return [candidate for candidate in self.candidates if candidate.fits]


class _Difference(NamedTuple):
    """A size that tells the best candidate from a rival, and its value in mm for each."""

    label: str  # the key of its words
    best: float
    rival: float


@documented(options.READINGS, OWN_CHAINS)
def identify(
    teeth: Number,
    *,
    tip_diameter: Number | None = None,
    root_diameter: Number | None = None,
    tooth_width: Number | None = None,
    strands: Number | None = None,
    catalog: CatalogFiles | Catalog | None = None,
) -> Identification:
    """Ranks the chains and toothed belts that fit a worn wheel's readings: `candidates`, best first, and `advice`."""
    given = Values([options.READINGS], locals())
    tooth_count = given.needed(options.TEETH)
    rows = given[options.STRANDS]
    readings = _readings(given)
    new_wheels = _new_wheels(chains.load(catalog), tooth_count, rows)
    candidates = [_candidate(profile, tooth_count, rows, readings) for profile in new_wheels]
    if rows == 1:
        candidates += _belt_candidates(tooth_count, readings)
    # The catalogue lists the commonest first, and that order settles a tie.
    candidates.sort(key=_rank)
    fitting = [candidate for candidate in candidates if candidate.fits]
    return Identification(candidates[:MOST_CANDIDATES], _advice(fitting, readings))


def _readings(given: Values) -> dict[str, float]:
    """Returns the caliper readings in mm, by the keys of their sizes."""
    sizes = (options.TIP_DIAMETER, options.ROOT_DIAMETER, options.TOOTH_WIDTH)
    readings = {option.key: given.needed(option) for option in sizes if option in given}
    if not readings:
        raise InputError("give_some_of", options=[option.flag for option in sizes])
    if readings.get("root_diameter", 0) >= readings.get("tip_diameter", math.inf):
        raise InputError("root_above_tip", root=readings["root_diameter"], tip=readings["tip_diameter"])
    return readings


def _new_wheels(catalog: Catalog, teeth: int, strands: int) -> Iterator[Profile]:
    """Yields the profile of each chain that has a wheel of these teeth and strands."""
    for chain in catalog.on_every_wheel:
        if strands > chain.most_strands:
            continue
        links_to_a_tooth = 2 if two_sided.is_two_sided(chain) else 1
        with contextlib.suppress(InputError):
            yield profiles.build(profiles.Request(chain, teeth * links_to_a_tooth, strands))


def _candidate(profile: Profile, tooth_count: int, strands: int, readings: dict[str, float]) -> Candidate:
    chain = profile.request.chain
    expected = _expected_readings(profile)
    misfit, fits = compared(expected, readings)
    name = chain.designation(strands) if strands > 1 else chain.name
    teeth = profile.counted_teeth or tooth_count
    return Candidate(
        name=name,
        chain=chain,
        expected=expected,
        misfit=misfit,
        fits=fits,
        command=command_line("make", name, "-z", str(teeth)),
        teeth=teeth,
    )


def _belt_candidates(teeth: int, readings: dict[str, float]) -> list[Candidate]:
    """Returns the toothed belts whose pulleys come near the readings. A width alone says nothing of a pulley."""
    if readings.keys() == {"tooth_width"}:
        return []
    candidates = []
    face = readings.get("tooth_width")
    for belt in worn_pulleys.belts_for(teeth):
        expected = worn_pulleys.expected_readings(belt, teeth, face)
        misfit, fits = compared(expected, readings)
        width = None if face is None else worn_pulleys.width_for(belt, face)
        width_words = () if width is None else ("--belt-width", plain(width, 2))
        command = command_line("pulley", belt.name, "-z", str(teeth), *width_words)
        candidates.append(Candidate(belt.name, belt, expected, misfit, fits, command, teeth, width))
    return [candidate for candidate in candidates if candidate.misfit < _NEAR_BELT]


def _rank(candidate: Candidate) -> tuple[bool, bool, float]:
    """Returns a key that sorts the chains that fit first. Double pitch is rare, and comes after the others."""
    is_rare = isinstance(candidate.chain, Chain) and candidate.chain.is_double_pitch
    return not candidate.fits, is_rare, round(candidate.misfit, 6)


def _expected_readings(profile: Profile) -> dict[str, Expected]:
    chain = profile.request.chain
    teeth = profile.request.teeth
    tip = profile.dimensions["tip_diameter"].value
    root = profile.dimensions["root_diameter"].value
    width = profile.dimensions["tooth_width"]
    roller = chain.sizes.get("roller", 0.0)
    lowest_tip, highest_tip = profile.gauge.tip_range if profile.gauge else (tip, tip)
    lowest_root, highest_root = profile.gauge.root_range if profile.gauge else (root, root)
    width_play = -(width.lower or 0.0)
    share = caliper_share(teeth)
    return {
        "tip_diameter": Expected(
            caliper=tip * share,
            true=tip,
            below=tip - lowest_tip + TIP_WEAR * chain.pitch,
            above=highest_tip - tip,
        ),
        "root_diameter": Expected(
            caliper=(root + roller) * share - roller,
            true=root,
            below=root - lowest_root + ROOT_WEAR * chain.pitch,
            above=highest_root - root,
        ),
        "tooth_width": Expected(
            caliper=width.value,
            true=width.value,
            below=width_play + WIDTH_WEAR * width.value,
            above=0.0,
        ),
    }


def _advice(fitting: list[Candidate], readings: dict[str, float]) -> list[Message]:
    """Returns what to measure to tell the best chain from the others that fit, and which cannot be told from it."""
    if not fitting:
        return [Message("nothing_fits")]
    best, *others = fitting
    rivals = [other for other in others if other.is_belt == best.is_belt]
    of_the_other_kind = [other.name for other in others if other.is_belt != best.is_belt]
    hints = {rival.name: _what_to_measure(best, rival, readings) for rival in rivals}
    advice = [hint for hint in hints.values() if hint][:_MOST_HINTS]
    alike = [name for name, hint in hints.items() if hint is None]
    if alike:
        advice.append(Message("same_pulley" if best.is_belt else "same_wheel", chain=best.name, others=alike))
    if of_the_other_kind:
        advice.append(Message("sprocket_or_pulley", others=of_the_other_kind[:_MOST_HINTS]))
    return advice


def _what_to_measure(best: Candidate, rival: Candidate, readings: dict[str, float]) -> Message | None:
    """Returns advice to take a reading of the wheel, or else of the chain, that tells two candidates apart."""
    difference = _wheel_difference(best, rival, readings)
    if difference is None and isinstance(best.chain, Chain) and isinstance(rival.chain, Chain):
        difference = _chain_difference(best.chain, rival.chain)
    if difference is None:
        return None
    return Message(
        "measure_next",
        chain=best.name,
        other=rival.name,
        what=Message(difference.label),
        first=round(difference.best, 2),
        second=round(difference.rival, 2),
    )


def _wheel_difference(best: Candidate, rival: Candidate, readings: dict[str, float]) -> _Difference | None:
    """Returns the reading not yet taken in which two wheels differ most, if they differ clearly in it."""
    shares = {
        key: abs(size.caliper - rival.expected[key].caliper) / (size.below + size.above)
        for key, size in best.expected.items()
        if key not in readings
    }
    if not shares:
        return None
    key = max(shares, key=lambda key: shares[key])
    if shares[key] <= _CLEAR_DIFFERENCE:
        return None
    return _Difference(key, best.expected[key].caliper, rival.expected[key].caliper)


def _chain_difference(best: Chain, rival: Chain) -> _Difference | None:
    """Returns the first size in which two chains differ by more than two readings' errors."""
    for label, key in (("pitch", "pitch"), ("chain_roller", "roller"), ("chain_inner_width", "inner_width")):
        best_size = best.sizes.get(key)
        rival_size = rival.sizes.get(key)
        if best_size and rival_size and abs(best_size - rival_size) > 2 * READING_ERROR:
            return _Difference(label, best_size, rival_size)
    return None
