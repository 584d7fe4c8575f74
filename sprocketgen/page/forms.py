"""The page's forms, made from the option records: which options each has, and what it can show and write."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from sprocketgen.export.formats import ENDINGS
from sprocketgen.options import (
    belt_drive,
    body,
    centres,
    chain,
    chain_drive,
    checking,
    conveyor,
    duty,
    files,
    layout,
    lists,
)
from sprocketgen.options.kinds import Location
from sprocketgen.options.pulley import PULLEY, TOOTHED
from sprocketgen.options.record import Group, Option, options_of
from sprocketgen.page import layout_fields


class Form(NamedTuple):
    """One form of the page."""

    tab: str
    groups: Sequence[Group]  # the options that shape the answer
    first: Sequence[str]  # the keys of the main ones, as the route /forms lists them
    example: Mapping[str, str]  # values that have an answer
    settings: Sequence[Group] = ()  # the options that shape only the files
    views: Sequence[str] = ()
    formats: Sequence[str] = ()

    @property
    def options(self) -> dict[str, Option[Any]]:
        """The options that a browser may set: no path, and not the number of processes."""
        every = options_of([*self.groups, *self.settings])
        return {key: option for key, option in every.items() if not isinstance(option.kind, Location) and key != "jobs"}


_FILE_SETTINGS = (files.NAMING, files.DRAWING, files.EXCHANGE)
_FILE_AND_CUTTING_SETTINGS = (*_FILE_SETTINGS, files.CUTTING)
_EVERY_FORMAT = tuple(ENDINGS)
_BELT_DRIVE_FORMATS = tuple(name for name in ENDINGS if name != "gcode")  # its pulleys are not cut from plate
_WHEEL_VIEWS = ("outline", "solid", "sheet")
_DRIVE_VIEWS = ("outline", "sheet", "report")
_DUTY = ("power", "speed", "ratio", "load", "bore1", "bore2")

FORMS = {
    "sprocket": Form(
        tab="sprocket",
        groups=(chain.SPROCKET, body.BODY, body.TOOTHED, chain.MEASURED),
        first=("chain", "teeth", "bore", "hub", "keyway", "finished"),
        example={"chain": "10B", "teeth": "21", "bore": "30", "keyway": "yes", "finished": "yes"},
        settings=_FILE_AND_CUTTING_SETTINGS,
        views=_WHEEL_VIEWS,
        formats=_EVERY_FORMAT,
    ),
    "pulley": Form(
        tab="pulley",
        groups=(PULLEY, TOOTHED, body.BODY),
        first=("section", "diameter", "grooves", "bore", "keyway", "finished"),
        example={"section": "B", "diameter": "180", "grooves": "2", "bore": "38", "keyway": "yes", "finished": "yes"},
        settings=_FILE_AND_CUTTING_SETTINGS,
        views=_WHEEL_VIEWS,
        formats=_EVERY_FORMAT,
    ),
    "chain": Form(
        tab="design",
        groups=(duty.DUTY, chain_drive.SERVICE, duty.ROOM, chain_drive.PINS, duty.WHEELS),
        first=(*_DUTY, "series"),
        example={"power": "2.5", "speed": "140", "ratio": "2.5", "bore1": "35", "bore2": "45"},
        settings=_FILE_AND_CUTTING_SETTINGS,
        views=_DRIVE_VIEWS,
        formats=(*_EVERY_FORMAT, "docx"),
    ),
    "belt": Form(
        tab="design",
        groups=(duty.DUTY, belt_drive.SERVICE, duty.ROOM, belt_drive.PINS, duty.WHEELS),
        first=(*_DUTY, "type"),
        example={"power": "5.5", "speed": "1450", "ratio": "2", "bore1": "38", "bore2": "40"},
        settings=_FILE_SETTINGS,
        views=_DRIVE_VIEWS,
        formats=(*_BELT_DRIVE_FORMATS, "docx"),
    ),
    "conveyor": Form(
        tab="design",
        groups=(conveyor.CONVEYOR,),
        first=("pull", "chain_speed", "conveyor", "chains", "bore"),
        example={"pull": "12", "chain_speed": "18", "bore": "100"},
        settings=_FILE_AND_CUTTING_SETTINGS,
        views=("outline", "report"),
        formats=(*_EVERY_FORMAT, "docx"),
    ),
    "layout": Form(
        tab="layout",
        groups=(layout.LAYOUT,),
        first=("chain", "speed"),
        example=layout_fields.EXAMPLE,
        settings=_FILE_AND_CUTTING_SETTINGS,
        views=_DRIVE_VIEWS,
        formats=(*_EVERY_FORMAT, "docx"),
    ),
    "centres": Form(
        tab="layout",
        groups=(centres.CENTRES, chain.MEASURED),
        first=("chain", "z1", "z2", "centre_distance", "links", "odd"),
        example={"chain": "08B", "z1": "19", "z2": "38", "centre_distance": "400"},
        views=("outline",),
    ),
    "identify": Form(
        tab="check",
        groups=(checking.READINGS,),
        first=tuple(options_of([checking.READINGS])),
        example={"teeth": "19", "tip_diameter": "81.5", "tooth_width": "7.1"},
        views=("outline",),
    ),
    "check": Form(
        tab="check",
        groups=(checking.CHECK, checking.CUSTOM),
        first=("chain",),
        example={},
        views=("outline",),
    ),
    "list": Form(
        tab="list",
        groups=(lists.LIST,),
        first=(),
        example={},
        settings=(files.DRAWING, files.EXCHANGE, files.CUTTING),
        formats=_EVERY_FORMAT,
    ),
}
