"""What the fitter of a chain drive needs: the chain to buy, its lubrication, slack, alignment and wear limit."""

from sprocketgen.catalog import chains, data
from sprocketgen.catalog.chain import Chain
from sprocketgen.design.chain import length, ratings
from sprocketgen.design.chain.geometry import Links, Span, Teeth
from sprocketgen.design.chain.request import ChainRequest
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.figures.formula import greatest, least, sqrt
from sprocketgen.words import Message

_NEEDS = ("drip", "bath", "stream")
_GIVES = {"periodic": "drip", "continuous": "stream"}
_M_PER_S = 0.00508  # in a foot a minute
_MEASURED = 20  # pitches
UPRIGHT = 60  # degrees of incline


def lubrication_step(sheet: Worksheet, told: str | None, pitch: float, speed: float) -> None:
    """ANSI B29.1's type A, B or C, by the chain's speed."""
    sheet.chapter = "chapter_fitting"
    bounds = next(row[1:] for row in ratings.table()["lubrication"] if pitch <= row[0] + 1e-6)
    sheet.results["lubrication_needed"] = needed = _NEEDS[sum(speed > bound * _M_PER_S for bound in bounds)]
    drip, bath = (round(bound * _M_PER_S, 2) for bound in bounds)
    words = Message(f"needs_{needed}")
    sheet.remark(Message("lubricate_by", needed=words, drip=drip, bath=bath))
    if told and _NEEDS.index(_GIVES.get(told, told)) < _NEEDS.index(needed):
        sheet.warnings.append(Message("lubricate_better", speed=round(speed, 2), needed=words, told=told))


def usual_slack(span: float, is_touchy: bool) -> int:
    """Per cent of the span: 2 for an upright, shocked or long one, else 4."""
    return 2 if is_touchy or span > 1000 else 4


def wear_limit(chain: Chain, most_teeth: float) -> float:
    """Per cent of stretch."""
    return least(1.5 if chain.is_double_pitch else 2, 200 / most_teeth)


def wear_step(sheet: Worksheet, links: Links, most_teeth: float, distance: float) -> float:
    """The alignment, and the stretch at which the chain is worn out, which it returns in per cent."""
    sheet.chapter = "chapter_fitting"
    sheet.step("alignment", "Δ", min(10.0, max(1.0, round(distance / 1000, 1))), "mm")
    wear = sheet.step("wear_limit", "δ0", wear_limit(links.chain, most_teeth), "%")
    sheet.step("worn_length", "L20", _MEASURED * links.pitch * (1 + wear / 100), "mm")
    return wear


def fitting_step(sheet: Worksheet, request: ChainRequest, links: Links, teeth: Teeth, span: Span) -> None:
    """Of a drive on two wheels."""
    lubrication_step(sheet, request.lubrication, links.pitch, teeth.speed)
    free = sheet.step("span", "ln", sqrt(greatest(span.distance**2 - ((teeth.d2 - teeth.d1) / 2) ** 2, 0)), "mm")
    share = usual_slack(free, request.incline > UPRIGHT or request.load != "smooth")
    sheet.step("slack_movement", "f", share * free / 100, "mm")
    wear = wear_step(sheet, links, teeth.z2, span.distance)
    sizes = (float(links.pitch), float(teeth.z1), float(teeth.z2))
    worn = length.free_links(span.links + max(2.0, float(wear * span.links) / 100), *sizes[1:])
    sheet.step("take_up", "Δa", float((length.distance_for(float(worn), *sizes) or 0.0) - span.distance), "mm")
    if request.adjustment == "fixed":
        sheet.remark(Message("no_take_up"))


def to_order(sheet: Worksheet, links: Links, count: int) -> tuple[Message, ...]:
    """The chain; and for a ПР chain, the one that shops sell in its place."""
    chain, strands = links.chain, int(links.strands)
    name, metres = f"{chain.designation(strands)} {chain.standard}".strip(), round(count * chain.pitch / 1000, 2)
    joint = Message("order_offset_link" if count % 2 else "order_connecting_link")
    order = Message("order_chain", chain=name, links=count, metres=metres, joint=joint)
    if chain.form.key != "gost591":
        return (order,)
    other = stand_in(chain, strands)
    if other is None:
        return order, Message("no_stand_in")
    twins = [twin for twin in chains.built_in().chains if twin.base == other.name and twin.name[5:].isdigit()]
    sheet.results["buy_instead"] = other.designation(strands)
    names = " = ".join(each.designation(strands) for each in (other, *twins))
    if not other.breaking_load:
        return order, Message("stand_in_unrated", chain=names)
    return order, Message(
        "stand_in", chain=names, load=other.breaking_load[strands - 1], own=links.breaking_load / 1000
    )


def stand_in(chain: Chain, strands: int) -> Chain | None:
    """The ISO chain that runs on the same wheels."""
    tolerances = {"pitch": 1e-6, "roller": 0.02, "inner_width": 0.21} | (
        {"transverse_pitch": 0.05} if strands > 1 else {}
    )
    for other in chains.built_in().chains:
        if other.standard == data.read("iso606")["standard"] and all(
            abs(other.sizes.get(key, 0.0) - chain.sizes[key]) <= most for key, most in tolerances.items()
        ):
            return other
    return None
