"""Ranks the chains that fit caliper readings of a worn sprocket."""

import contextlib
import math
from collections.abc import Iterator
from typing import NamedTuple

from sprocketgen import profiles
from sprocketgen.catalog import chains
from sprocketgen.catalog.chain import Chain
from sprocketgen.catalog.chains import Catalog, CatalogFiles
from sprocketgen.errors import InputError
from sprocketgen.options import checking as options
from sprocketgen.options.chain import OWN_CHAINS
from sprocketgen.options.record import Values, documented
from sprocketgen.profiles import Profile, two_sided
from sprocketgen.reading import Number
from sprocketgen.words import Message

MOST_CANDIDATES = 8
# Our allowances. Wear only takes metal away: a share of the pitch off each diameter, and a share of the width.
READING_ERROR = 0.06
TIP_WEAR, ROOT_WEAR, WIDTH_WEAR = 0.15, 0.06, 0.10


class Expected(NamedTuple):
    """What calipers show. Over an odd number of teeth they span less than the true diameter; either is accepted."""

    caliper: float
    true: float
    below: float  # how much less a worn wheel may show
    above: float

    def misfit(self, reading: float) -> float:
        """0 as new, and 1 at the end of what tolerance, wear and a careful reading explain."""
        under, over = self.caliper - reading, reading - self.true
        return max(0.0, under / (self.below + READING_ERROR), over / (self.above + READING_ERROR))


class Candidate(NamedTuple):
    """A chain, what calipers would show on its new wheel, and the command that makes one."""

    name: str
    chain: Chain
    expected: dict[str, Expected]
    misfit: float
    fits: bool
    command: str
    teeth: int  # as `make` takes them


class Identification(NamedTuple):
    """The nearest chains, and what to measure next."""

    candidates: list[Candidate]  # best first
    advice: list[Message]

    @property
    def fitting(self) -> list[Candidate]:
        return [candidate for candidate in self.candidates if candidate.fits]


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
    """Ranks the chains that fit caliper readings of a worn sprocket: `candidates`, best first, and `advice`."""
    given = Values([options.READINGS], locals())
    count, rows = given.needed(options.TEETH), given[options.STRANDS]
    sizes = (options.TIP_DIAMETER, options.ROOT_DIAMETER, options.TOOTH_WIDTH)
    readings = {option.key: given.needed(option) for option in sizes if option in given}
    if not readings:
        raise InputError("give_some_of", options=[option.flag for option in sizes])
    if readings.get("root_diameter", 0) >= readings.get("tip_diameter", math.inf):
        raise InputError("root_above_tip", root=readings["root_diameter"], tip=readings["tip_diameter"])
    candidates = []
    for profile in _profiles(chains.load(catalog), count, rows):
        chain, expected = profile.request.chain, _expected(profile)
        misfits = [expected[key].misfit(value) for key, value in readings.items()]
        name = chain.designation(rows) if rows > 1 else chain.name
        teeth = profile.counted_teeth or count
        quoted = name if all(letter.isalnum() or letter in ".-" for letter in name) else f'"{name}"'
        command = f"sprocketgen make {quoted} -z {teeth}"
        candidates.append(Candidate(name, chain, expected, math.hypot(*misfits), max(misfits) <= 1, command, teeth))
    # The catalogue lists the commonest first, and that order settles a tie. Double pitch is rare, and comes last.
    candidates.sort(key=lambda each: (not each.fits, each.chain.is_double_pitch, round(each.misfit, 6)))
    return Identification(candidates[:MOST_CANDIDATES], _advice([c for c in candidates if c.fits], readings))


def _profiles(catalog: Catalog, teeth: int, strands: int) -> Iterator[Profile]:
    for chain in catalog.on_every_wheel:
        if strands <= chain.most_strands:
            with contextlib.suppress(InputError):
                yield profiles.build(profiles.Request(chain, teeth * (1 + two_sided.is_two_sided(chain)), strands))


def _expected(profile: Profile) -> dict[str, Expected]:
    chain, teeth, sizes = profile.request.chain, profile.request.teeth, profile.dimensions
    tip, root, width = (sizes[key].value for key in ("tip_diameter", "root_diameter", "tooth_width"))
    across, roller = math.cos(math.pi / 2 / teeth) if teeth % 2 else 1.0, chain.sizes.get("roller", 0.0)
    lowest_tip, highest_tip = profile.gauge.tip_range if profile.gauge else (tip, tip)
    lowest_root, highest_root = profile.gauge.root_range if profile.gauge else (root, root)
    width_play = -(sizes["tooth_width"].lower or 0.0)
    return {
        "tip_diameter": Expected(tip * across, tip, tip - lowest_tip + TIP_WEAR * chain.pitch, highest_tip - tip),
        "root_diameter": Expected(
            (root + roller) * across - roller, root, root - lowest_root + ROOT_WEAR * chain.pitch, highest_root - root
        ),
        "tooth_width": Expected(width, width, width_play + WIDTH_WEAR * width, 0.0),
    }


def _advice(fitting: list[Candidate], readings: dict[str, float]) -> list[Message]:
    if not fitting:
        return [Message("nothing_fits")]
    best, *rivals = fitting
    telling = {rival.name: _what_tells(best, rival, readings) for rival in rivals}
    advice = [message for message in telling.values() if message][:3]
    if alike := [name for name, message in telling.items() if message is None]:
        advice.append(Message("same_wheel", chain=best.name, others=alike))
    return advice


def _what_tells(best: Candidate, rival: Candidate, readings: dict[str, float]) -> Message | None:
    """The reading not yet taken that differs most; failing that, a size of the chain itself."""
    apart = {
        key: abs(ours.caliper - rival.expected[key].caliper) / (ours.below + ours.above)
        for key, ours in best.expected.items()
        if key not in readings
    }
    key = max(apart, key=lambda name: apart[name], default="")
    choices = [(key, best.expected[key].caliper, rival.expected[key].caliper)] if apart.get(key, 0) > 0.4 else []
    for label, field in (("pitch", "pitch"), ("chain_roller", "roller"), ("chain_inner_width", "inner_width")):
        ours, theirs = best.chain.sizes.get(field, 0.0), rival.chain.sizes.get(field, 0.0)
        choices += [(label, ours, theirs)] * bool(ours and theirs and abs(ours - theirs) > 2 * READING_ERROR)
    if not choices:
        return None
    what, first, second = choices[0]
    return Message(
        "measure_next",
        chain=best.name,
        other=rival.name,
        what=Message(what),
        first=round(first, 2),
        second=round(second, 2),
    )
