"""The jobs that the page starts from. Each sets the choices that its job has, and no size."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple, NotRequired, TypedDict

import sprocketgen
from sprocketgen.design.drive import Drive
from sprocketgen.page import pictures, sized_pictures
from sprocketgen.page.replies import Fields
from sprocketgen.words import say


class Start(NamedTuple):
    """A job, and how its form is opened."""

    form: str
    fields: Fields
    example: Fields  # the sizes of one such job, which are filled in only when the user asks for them
    draw: Callable[[], str] | None = None  # a job with no picture of its own has a symbol in icons.svg
    listed_first: str = ""  # the group of chains or belts that is listed first
    unfolded: str = ""  # the key of a section that is open from the first


class DescribedStart(TypedDict):
    """A start as the browser gets it."""

    form: str
    title: str
    about: str
    fields: Fields
    example: Fields
    first_group: str
    unfolded: str
    picture: NotRequired[str]


def _plate() -> str:
    return pictures.wheel_picture(sprocketgen.sprocket("428", 36, bore=58, holes="4x10.5@90"))


def _finished() -> str:
    return pictures.wheel_beside_section(sprocketgen.sprocket("12B", 15, bore=30, finished=True))


def _bushed() -> str:
    return pictures.wheel_beside_section(sprocketgen.sprocket("12B", 21, bore="bush:auto"))


def _pulley() -> str:
    return pictures.wheel_beside_section(sprocketgen.pulley("B", 150, grooves=3, bore=32, finished=True))


def _toothed_pulley() -> str:
    return pictures.wheel_beside_section(sprocketgen.pulley("HTD5M", teeth=24, belt_width=15, bore=12, finished=True))


def _chain_drive() -> str:
    return _picture_of(sprocketgen.design_chain(power=1, speed=300, chain="10B", z1=17, z2=34, links=58).drive)


def _belt_drive() -> str:
    return _picture_of(sprocketgen.design_belt(power=1, speed=900, section="A", d1=100, d2=200, length=1000).drive)


def _picture_of(drive: Drive | None) -> str:
    assert drive is not None
    return pictures.drive_picture(drive.plan()._replace(travel=None), drive.built, is_numbered=False)


_DUTY = {"power": "2.5", "speed": "140", "ratio": "2.5"}
_LAYOUT = {
    "chain": "12B", "speed": "300",
    "1.teeth": "19",
    "2.teeth": "19", "2.side": "outside", "2.mount": "slot",
    "2.slot_x1": "250", "2.slot_y1": "-20", "2.slot_x2": "250", "2.slot_y2": "140",
    "3.teeth": "38", "3.power": "2", "3.x": "600", "3.y": "0",
    "4.teeth": "25", "4.power": "1", "4.x": "300", "4.y": "400",
}  # fmt: skip
_PLATE = {
    "chain": "428", "teeth": "42", "bore.size": "58",
    "holes.1.count": "4", "holes.1.diameter": "10.5", "holes.1.circle": "90",
}  # fmt: skip

# The first start of each form is the one that its tab opens.
STARTS = {
    "plate": Start("sprocket", {"style": "plate"}, _PLATE, _plate, listed_first="motorcycle"),
    "finished": Start(
        "sprocket", {"style": "hub", "finished": "yes"}, {"chain": "10B", "teeth": "21", "bore.size": "30"}, _finished
    ),
    "bush": Start("sprocket", {"style": "bush"}, {"chain": "12B", "teeth": "38", "bore.shaft": "35"}, _bushed),
    "pulley": Start(
        "pulley",
        {"style": "hub", "finished": "yes"},
        {"section": "B", "diameter": "180", "grooves": "2", "bore.size": "38"},
        _pulley,
    ),
    "toothed": Start(
        "pulley",
        {"belt_kind": "toothed", "style": "hub", "finished": "yes"},
        {"section": "HTD5M", "teeth": "24", "belt_width": "15", "bore.size": "12"},
        _toothed_pulley,
        listed_first="toothed",
    ),
    "worn": Start(
        "identify",
        {},
        {"teeth": "19", "tip_diameter": "81.5", "root_diameter": "68.2", "tooth_width": "7.1"},
        sized_pictures.what_to_measure,
    ),
    "drive": Start("chain", {"series": "iso"}, _DUTY, _chain_drive),
    "student": Start("chain", {"series": "pr"}, _DUTY, unfolded="service"),
    "belt": Start("belt", {}, {"power": "5.5", "speed": "1450", "ratio": "2"}, _belt_drive),
    "conveyor": Start("conveyor", {}, {"pull": "12", "chain_speed": "18"}),
    "layout": Start("layout", {"1.x": "0", "1.y": "0"}, _LAYOUT),
    "centres": Start("centres", {}, {"chain": "08B", "z1": "19", "z2": "38", "centre_distance": "400"}),
    "check": Start("check", {}, {}),
    "list": Start("list", {}, {}),
}


@cache
def described(lang: str) -> dict[str, DescribedStart]:
    """Returns every start in one language, with its picture."""
    starts = {}
    for name, start in STARTS.items():
        starts[name] = DescribedStart(
            form=start.form,
            title=say(f"page_start_{name}", lang),
            about=say(f"page_start_{name}_about", lang),
            fields=start.fields,
            example=start.example,
            first_group=say(f"page_group_{start.listed_first}", lang) if start.listed_first else "",
            unfolded=start.unfolded,
        )
        if start.draw:
            starts[name]["picture"] = start.draw()
    return starts
