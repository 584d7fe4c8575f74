"""What the fitter of a chain drive needs: the chain to buy, its lubrication, slack, alignment and wear limit."""

from sprocketgen.catalog import chains, data
from sprocketgen.catalog.chain import Chain
from sprocketgen.design.chain import length, ratings, tables
from sprocketgen.design.chain.geometry import Links, Span, Teeth
from sprocketgen.design.chain.request import ChainRequest
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.figures.formula import greatest, least, sqrt
from sprocketgen.options.choices import Method
from sprocketgen.words import Message

UPRIGHT = 60  # degrees of incline, beyond which a drive counts as upright
_LUBRICATIONS = ("drip", "bath", "stream")  # ANSI B29.1's types A, B and C, the poorest first
_COUNTS_AS = {"periodic": "drip", "continuous": "stream"}  # the textbooks' kinds of lubrication
_FOOT_A_MINUTE = 0.00508  # m/s
_LONG_SPAN = 1000  # mm
_MEASURED_PITCHES = 20  # over which wear is measured
_LEAST_TAKE_UP = 2.0  # links


def lubrication_step(sheet: Worksheet, lubrication: str | None, pitch: float, speed: float) -> None:
    """Says which of ANSI B29.1's types of lubrication the chain needs at its speed in m/s.

    `lubrication` is the one that the user named, if any. A warning is added if it is poorer.
    """
    sheet.chapter = "chapter_fitting"
    if sheet.results["method"] == Method.STRENGTH:
        sheet.results["lubrication_needed"] = "hand"
        sheet.remark(Message("lubricate_by_hand"))
        return
    drip_limit, bath_limit = _lubrication_limits(pitch)
    if speed > bath_limit:
        needed = "stream"
    elif speed > drip_limit:
        needed = "bath"
    else:
        needed = "drip"
    sheet.results["lubrication_needed"] = needed
    words = Message(f"needs_{needed}")
    sheet.remark(Message("lubricate_by", needed=words, drip=round(drip_limit, 2), bath=round(bath_limit, 2)))
    if lubrication and _grade_of(lubrication) < _grade_of(needed):
        sheet.warnings.append(Message("lubricate_better", speed=round(speed, 2), needed=words, told=lubrication))


def _lubrication_limits(pitch: float) -> tuple[float, float]:
    """Returns the highest chain speeds, in m/s, for drip and for bath lubrication."""
    _, drip, bath = next(row for row in ratings.table()["lubrication"] if pitch <= row[0] + 1e-6)
    return drip * _FOOT_A_MINUTE, bath * _FOOT_A_MINUTE


def _grade_of(lubrication: str) -> int:
    return _LUBRICATIONS.index(_COUNTS_AS.get(lubrication, lubrication))


def usual_slack(span: float, is_touchy: bool) -> int:
    """Returns how far a span of so many mm should move, in per cent of its length.

    That is 2 for a long span or a touchy one, which is upright or under shock, and otherwise 4.
    """
    return 2 if is_touchy or span > _LONG_SPAN else 4


def wear_limit(chain: Chain, most_teeth: float) -> float:
    """Returns the stretch, in per cent, at which the chain is worn out. A wheel of many teeth allows less."""
    for_the_chain = 1.5 if chain.is_double_pitch else 2
    return least(for_the_chain, 200 / most_teeth)


def wear_step(sheet: Worksheet, links: Links, most_teeth: float, distance: float) -> float:
    """Writes down the wheels' alignment and the wear limit. Returns that limit, in per cent of stretch."""
    sheet.chapter = "chapter_fitting"
    misalignment = round(distance / 1000, 1)  # a millimetre a metre
    sheet.step("alignment", "Δ", min(10.0, max(1.0, misalignment)), "mm")
    wear = sheet.step("wear_limit", "δ0", wear_limit(links.chain, most_teeth), "%")
    sheet.step("worn_length", "L20", _MEASURED_PITCHES * links.pitch * (1 + wear / 100), "mm")
    return wear


def fitting_step(sheet: Worksheet, request: ChainRequest, links: Links, teeth: Teeth, span: Span) -> None:
    """Writes the fitter's chapter of a drive on two wheels."""
    lubrication_step(sheet, request.lubrication, links.pitch, teeth.speed)
    square = span.distance**2 - ((teeth.d2 - teeth.d1) / 2) ** 2
    free_span = sheet.step("span", "ln", sqrt(greatest(square, 0)), "mm")
    is_touchy = request.incline > UPRIGHT or request.load != "smooth"
    sheet.step("slack_movement", "f", usual_slack(free_span, is_touchy) * free_span / 100, "mm")

    wear = wear_step(sheet, links, teeth.z2, span.distance)
    worn_links = span.links + max(_LEAST_TAKE_UP, wear * span.links / 100)
    worn_distance = length.taut_distance(worn_links, links.pitch, teeth.z1, teeth.z2)
    sheet.step("take_up", "Δa", float(worn_distance - span.distance), "mm")
    if request.adjustment == "fixed":
        sheet.remark(Message("no_take_up"))


def to_order(sheet: Worksheet, links: Links, count: int) -> tuple[Message, ...]:
    """Returns the order for `count` links of the chain; and for a ПР chain, the one that shops sell in its place."""
    chain = links.chain
    order = Message(
        "order_chain",
        chain=f"{chain.designation(int(links.strands))} {chain.standard}".strip(),
        links=count,
        metres=round(count * chain.pitch / 1000, 2),
        joint=Message("order_offset_link" if count % 2 == 1 else "order_connecting_link"),
    )
    if chain.form.key != "gost591":
        return (order,)
    return order, _offer_stand_in(sheet, links)


def _offer_stand_in(sheet: Worksheet, links: Links) -> Message:
    """Adds the chain to buy instead to the results, and returns the words that name it and its ANSI twins."""
    strands = int(links.strands)
    stand_in = _stand_in_for(links.chain, strands)
    if stand_in is None:
        return Message("no_stand_in")
    sheet.results["buy_instead"] = stand_in.designation(strands)
    names = " = ".join(chain.designation(strands) for chain in (stand_in, *_ansi_twins(stand_in)))
    if not stand_in.breaking_load:
        return Message("stand_in_unrated", chain=names)
    load = tables.for_strands(stand_in.breaking_load, strands)
    return Message("stand_in", chain=names, load=load, own=links.breaking_load / 1000)


def _stand_in_for(chain: Chain, strands: int) -> Chain | None:
    """Returns the ISO chain that runs on the same wheels, if there is one."""
    tolerances = {"pitch": 1e-6, "roller": 0.02, "inner_width": 0.21}  # mm
    if strands > 1:
        tolerances["transverse_pitch"] = 0.05
    iso_standard = data.read("iso606")["standard"]
    for other in chains.built_in().chains:
        if other.standard != iso_standard:
            continue
        if all(abs(other.sizes.get(key, 0.0) - chain.sizes[key]) <= most for key, most in tolerances.items()):
            return other
    return None


def _ansi_twins(chain: Chain) -> list[Chain]:
    """Returns the chains that are this one under a plain ANSI number, such as ANSI-40."""
    twins = [twin for twin in chains.built_in().chains if twin.base == chain.name]
    return [twin for twin in twins if twin.name[len("ANSI-") :].isdigit()]
