"""The steps that write down any drive's chain and wheels, and the records that later steps work from."""

from typing import NamedTuple

from sprocketgen import profiles
from sprocketgen.catalog.chain import Chain
from sprocketgen.design.chain import tables
from sprocketgen.design.chain.request import ChainRequest
from sprocketgen.design.duty import DutyTerms
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.options.choices import Method
from sprocketgen.profiles import two_sided
from sprocketgen.profiles.flank import pitch_circle
from sprocketgen.words import Message

HIGHEST_RATIO = 8
MOST_RATIO_ERROR = 4  # per cent
LEAST_WRAP = 120  # degrees


class Counts(NamedTuple):
    """The teeth as chosen, the reasons for them, and the limits that they are held to."""

    z1: int
    z2: int
    z1_note: str  # the key of the words that give the reason
    z2_note: str
    fewest: int  # on the small wheel
    most: int  # on the large wheel
    highest_speed: float | None  # m/s of the chain; None if it is not checked


class Links(NamedTuple):
    """The chain's figures, as symbols on the worksheet. One that is not known is 0."""

    chain: Chain
    pitch: float  # mm
    strands: float
    breaking_load: float  # N
    mass: float  # kg/m


class Teeth(NamedTuple):
    """The wheels' figures, as symbols on the worksheet. Index 1 is the small wheel."""

    z1: float
    z2: float
    n1: float  # rpm
    speed: float  # m/s of the chain
    d1: float  # pitch diameter, mm
    d2: float
    da1: float  # tip diameter, mm
    da2: float


class Span(NamedTuple):
    """The chain's length, and the centre distance that it gives."""

    links: float
    distance: float  # mm, as mounted
    aimed_at: float  # mm: the centre distance that the links were chosen for
    is_odd: bool = False  # whether the chain needs an offset link
    wheels: int = 2


def chain_step(sheet: Worksheet, chain: Chain, strands: int) -> Links:
    """Writes down the chain's own figures."""
    sheet.chapter = "chapter_chain"
    name = chain.designation(strands)
    sheet.results |= {"chain": name, "type": chain.form.family.value}
    pitch = sheet.step("pitch", "p", chain.pitch, "mm", Message("chain_is", chain=name))
    strand_count = sheet.step("strands", "x", strands)
    if "width" in chain.sizes:
        sheet.step("chain_width", "b", chain.sizes["width"], "mm")
    is_inferred = "breaking_load" in chain.inferred and (strands == 3 or not chain.mass)
    note = "figure_inferred" if is_inferred or strands > tables.LISTED_STRANDS else None
    breaking_load = 1000 * tables.for_strands(chain.breaking_load, strands)
    if breaking_load:
        breaking_load = sheet.step("breaking_load", "Q", breaking_load, "N", note)
    mass = tables.for_strands(chain.mass, strands)
    if mass:
        mass = sheet.step("chain_mass", "q", mass, "kg/m", note)
    return Links(chain, pitch, strand_count, breaking_load, mass)


def chain_speed(teeth: float, pitch: float, rpm: float) -> float:
    """Returns the chain's mean speed in m/s: v = z·p·n/60000."""
    return teeth * pitch * rpm / 60_000


def teeth_step(sheet: Worksheet, request: ChainRequest, terms: DutyTerms, links: Links, counts: Counts) -> Teeth:
    """Writes the teeth down, and works out the speeds and diameters."""
    sheet.chapter = "chapter_teeth"
    z1 = sheet.step("z1", "z1", counts.z1, note=counts.z1_note)
    z2 = sheet.step("z2", "z2", counts.z2, note=counts.z2_note)
    real_ratio = sheet.step("real_ratio", "u'", z2 / z1)
    ratio_error = sheet.step("ratio_error", "Δu", 100 * abs(real_ratio - terms.ratio) / terms.ratio, "%")
    if ratio_error > MOST_RATIO_ERROR:
        asked = round(request.duty.wheel_ratio, 3)
        sheet.warnings.append(Message("ratio_differs", real=round(real_ratio, 3), asked=asked))
    n1 = request.duty.record_speeds(sheet, terms, real_ratio)
    sheet.check("ratio_limit", terms.ratio, "≤", HIGHEST_RATIO, advisory=sheet.results["method"] == Method.STRENGTH)
    sheet.check("fewest_teeth", z1, "≥", counts.fewest)
    sheet.check("most_teeth", z2, "≤", counts.most)

    sheet.chapter = "chapter_chain"
    speed = sheet.step("chain_speed", "v", chain_speed(z1, links.pitch, n1), "m/s")
    if counts.highest_speed:
        sheet.check("chain_speed_limit", speed, "≤", counts.highest_speed, "m/s")

    d1, da1 = diameters_step(sheet, links, 1, z1)
    d2, da2 = diameters_step(sheet, links, 2, z2)
    return Teeth(z1, z2, n1, speed, d1, d2, da1, da2)


def diameters_step(sheet: Worksheet, links: Links, index: int, teeth: float) -> tuple[float, float]:
    """Writes down one wheel's pitch and tip diameters in mm, and returns them in that order."""
    sheet.chapter = "chapter_diameters"
    circle = pitch_circle(links.pitch, teeth)
    if two_sided.is_two_sided(links.chain):
        circle = two_sided.shrinkage(teeth) * circle
    pitch_diameter = sheet.step(f"d{index}", f"d{index}", circle, "mm")
    note = Message("by_standard", standard=links.chain.form.standard)
    tip_diameter = sheet.step(f"da{index}", f"da{index}", profiles.usual_tip(links.chain, int(teeth)), "mm", note)
    return pitch_diameter, tip_diameter
