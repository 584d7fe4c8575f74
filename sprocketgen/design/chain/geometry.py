"""The steps that lay out any chain drive: the chain, the teeth, and the links with the centre distance."""

import math
from collections.abc import Callable
from typing import NamedTuple

from sprocketgen import profiles
from sprocketgen.catalog.chain import Chain
from sprocketgen.design.chain import length
from sprocketgen.design.chain.request import ChainRequest
from sprocketgen.design.duty import Given
from sprocketgen.design.tables import half_up
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.errors import InputError
from sprocketgen.figures.formula import HALF_TURN, asin, greatest, in_degrees
from sprocketgen.profiles import two_sided
from sprocketgen.profiles.flank import pitch_circle
from sprocketgen.words import Message

HIGHEST_SPEED = 15  # m/s
HIGHEST_RATIO = 8
MOST_RATIO_ERROR = 4  # per cent
USUAL_PITCHES, MOST_PITCHES = 40, 80  # of the centre distance
LEAST_WRAP = 120  # degrees


class TeethRule(NamedTuple):
    """How a type of chain chooses the small wheel's teeth."""

    first: int
    stride: int  # by which they are lessened to meet a limit
    fewest: Callable[[float], int]  # by chain speed
    most: int  # on the large wheel
    note: str


class Counts(NamedTuple):
    """The teeth as chosen, the keys of the reasons, and the limits that they are held to."""

    z1: int
    z2: int
    notes: tuple[str, str]
    fewest: int
    most: int
    highest_speed: float | None = HIGHEST_SPEED


class Links(NamedTuple):
    """The chain: mm, N, kg/m. A figure that is not known is 0."""

    chain: Chain
    pitch: float
    strands: float
    breaking_load: float
    mass: float


class Teeth(NamedTuple):
    """The wheels: the small one's rpm, the chain's m/s, and diameters in mm."""

    z1: float
    z2: float
    n1: float
    speed: float
    d1: float
    d2: float
    da1: float
    da2: float


class Span(NamedTuple):
    """The chain's links, the centre distance as mounted, and the one first aimed at."""

    links: float
    distance: float
    aimed_at: float
    is_odd: bool = False
    wheels: int = 2


def chain_step(sheet: Worksheet, chain: Chain, strands: int) -> Links:
    """Writes down the chain's own figures."""
    sheet.chapter, name = "chapter_chain", chain.designation(strands)
    sheet.results |= {"chain": name, "type": chain.form.family}
    pitch = sheet.step("pitch", "p", chain.pitch, "mm", Message("chain_is", chain=name))
    rows = sheet.step("strands", "x", strands)
    if "width" in chain.sizes:
        sheet.step("chain_width", "b", chain.sizes["width"], "mm")
    inferred = "figure_inferred" if "breaking_load" in chain.inferred and (strands == 3 or not chain.mass) else None
    load, mass = 0.0, 0.0
    if strands <= len(chain.breaking_load):
        load = sheet.step("breaking_load", "Q", 1000 * chain.breaking_load[strands - 1], "N", inferred)
    if strands <= len(chain.mass):
        mass = sheet.step("chain_mass", "q", chain.mass[strands - 1], "kg/m", inferred)
    return Links(chain, pitch, rows, load, mass)


def chain_speed(teeth: float, pitch: float, rpm: float) -> float:
    """v = z·p·n/60000, in m/s."""
    return teeth * pitch * rpm / 60_000


def large_teeth(request: ChainRequest, z1: int) -> int:
    """As pinned, or by the ratio."""
    return request.z2 or half_up(request.duty.wheel_ratio * z1)


def speed_with(request: ChainRequest, chain: Chain, z1: int) -> float:
    """The chain's speed, in m/s, if the small wheel has `z1` teeth."""
    return chain_speed(large_teeth(request, z1) if request.duty.raises_speed else z1, chain.pitch, request.duty.speed)


def _small_teeth(request: ChainRequest, chain: Chain, rule: TeethRule) -> int:
    if request.z1 or request.z2:
        return request.z1 or max(9, half_up((request.z2 or 0) / request.duty.wheel_ratio))

    def is_too_large(z1: int) -> bool:
        is_too_wide = profiles.usual_tip(chain, large_teeth(request, z1)) > (request.duty.most_diameter or math.inf)
        return is_too_wide or speed_with(request, chain, z1) > HIGHEST_SPEED

    z1 = max(rule.first, rule.fewest(speed_with(request, chain, rule.first)))
    while is_too_large(z1) and z1 - rule.stride >= rule.fewest(speed_with(request, chain, z1 - rule.stride)):
        z1 -= rule.stride
    return z1


def counts_by_rule(request: ChainRequest, chain: Chain, rule: TeethRule) -> Counts:
    """As the textbooks choose them, unless they are pinned."""
    small = _small_teeth(request, chain, rule)
    notes = (
        "pinned" if request.z1 else "z1_from_z2" if request.z2 else rule.note,
        "pinned" if request.z2 else "z2_rule",
    )
    return Counts(small, large_teeth(request, small), notes, rule.fewest(speed_with(request, chain, small)), rule.most)


def teeth_step(sheet: Worksheet, request: ChainRequest, given: Given, links: Links, counts: Counts) -> Teeth:
    """Writes the teeth down, and works out the speeds and diameters."""
    sheet.chapter, duty = "chapter_teeth", request.duty
    z1, z2 = (
        sheet.step("z1", "z1", counts.z1, note=counts.notes[0]),
        sheet.step("z2", "z2", counts.z2, note=counts.notes[1]),
    )
    real = sheet.step("real_ratio", "u'", z2 / z1)
    if sheet.step("ratio_error", "Δu", 100 * abs(real - given.ratio) / given.ratio, "%") > MOST_RATIO_ERROR:
        sheet.warnings.append(Message("ratio_differs", real=round(real, 3), asked=round(duty.wheel_ratio, 3)))
    n1 = duty.record_speeds(sheet, given, real)
    sheet.check("ratio_limit", given.ratio, "≤", HIGHEST_RATIO)
    sheet.check("fewest_teeth", z1, "≥", counts.fewest)
    sheet.check("most_teeth", z2, "≤", counts.most)
    sheet.chapter = "chapter_chain"
    speed = sheet.step("chain_speed", "v", chain_speed(z1, links.pitch, n1), "m/s")
    if counts.highest_speed:
        sheet.check("chain_speed_limit", speed, "≤", counts.highest_speed, "m/s")
    (d1, da1), (d2, da2) = diameters_step(sheet, links, 1, z1), diameters_step(sheet, links, 2, z2)
    return Teeth(z1, z2, n1, speed, d1, d2, da1, da2)


def diameters_step(sheet: Worksheet, links: Links, index: int, teeth: float) -> tuple[float, float]:
    """One wheel's pitch and tip diameters."""
    sheet.chapter = "chapter_diameters"
    circle = pitch_circle(links.pitch, teeth)
    circle = two_sided.shrinkage(teeth) * circle if two_sided.is_two_sided(links.chain) else circle
    diameter = sheet.step(f"d{index}", f"d{index}", circle, "mm")
    note = Message("by_standard", standard=links.chain.form.standard)
    return diameter, sheet.step(f"da{index}", f"da{index}", profiles.usual_tip(links.chain, int(teeth)), "mm", note)


def distance_step(sheet: Worksheet, request: ChainRequest, pitch: float, teeth: Teeth) -> Span:
    """Chooses the links, and works out the centre distance and the wrap."""
    sheet.chapter, duty, (z1, z2) = "chapter_distance", request.duty, teeth[:2]
    least = sheet.step(
        "least_centre_distance", "amin", greatest(teeth.d2 - teeth.d1, (teeth.da1 + teeth.da2) / 2 + 30), "mm"
    )
    most = sheet.step("most_centre_distance", "amax", MOST_PITCHES * pitch, "mm")
    shortening = (0.003 if request.incline < 60 else 0.0) if request.slack is None else request.slack
    sizes = (float(pitch), float(z1), float(z2))

    def exact_with(count: int) -> float:
        return length.distance_for(length.free_links(count, *sizes[1:]), *sizes) or 0.0

    def suits(count: int) -> bool:
        mounted = exact_with(count) * (1 - shortening)
        return least <= mounted <= most and duty.within_room(mounted) == mounted

    count, aimed_at = request.links, None
    if count is None:
        wanted = float(duty.centre_distance or duty.within_room(max(USUAL_PITCHES * pitch, least)))
        aimed_at = sheet.step(
            "first_centre_distance", "a0", wanted, "mm", "given" if duty.centre_distance else "a0_rule"
        )
        nearest = 2 * half_up(sheet.step("links_exact", "X0", length.links_for(aimed_at, pitch, z1, z2)) / 2)
        count = next((each for each in (nearest, nearest - 2, nearest + 2) if suits(each)), nearest)
        count += 0 if exact_with(count) else 2
    if not exact_with(count) or (request.links and exact_with(count) < (teeth.d1 + teeth.d2) / 2):
        fewest = 2 * math.ceil(length.links_for(least / (1 - shortening), *sizes) / 2)
        raise InputError("too_few_links", value=count, least=fewest)
    links = sheet.step("links", "X", count, note="pinned" if request.links else "links_rule")
    if count % 2:
        sheet.warnings.append(Message("odd_links", links=count))
    sheet.step("chain_length", "L", links * pitch, "mm")
    free = sheet.step("free_links", "m", length.free_links(links, z1, z2))
    exact = sheet.step("centre_distance_exact", "ae", length.distance_for(free, pitch, z1, z2) or 0.0, "mm")
    slack = sheet.step("slack", "δ", shortening, note="slack_rule" if request.slack is None else "pinned")
    mounted = sheet.step("centre_distance", "a", exact * (1 - slack), "mm")
    lean = (teeth.d2 - teeth.d1) / (2 * mounted)
    wrap = sheet.step("wrap_angle", "α1", in_degrees(HALF_TURN - 2 * asin(min(lean, 1.0))), "°")
    sheet.check("least_distance", mounted, "≥", least, "mm")
    sheet.check("most_distance", mounted, "≤", most, "mm")
    sheet.check("wrap_angle", wrap, "≥", LEAST_WRAP, "°")
    duty.check_room(sheet, mounted, teeth.da2, 1.5 * pitch + slack * exact)
    return Span(links, mounted, aimed_at or exact, bool(count % 2))
