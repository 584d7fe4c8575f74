"""The choices that the code branches on. Each member is also the word that users type.

A choice that only picks a row of a data table, such as the load, is listed with its option as plain words.
"""

from enum import StrEnum


class ChainType(StrEnum):
    """The kind of chain that a drive is designed with."""

    ROLLER = "roller"
    SILENT = "silent"


class BeltType(StrEnum):
    """The kind of belt that a drive is designed with."""

    CLASSICAL = "classical"
    NARROW = "narrow"
    RIBBED = "ribbed"
    TOOTHED = "toothed"


class Method(StrEnum):
    """Whose ratings a drive is designed by."""

    TEXTBOOK = "textbook"
    CATALOGUE = "catalogue"
    STRENGTH = "strength"  # of a chain alone, for a short life


class LoopSide(StrEnum):
    """Whether a wheel of a layout stands inside the chain's loop, or presses on it from outside."""

    INSIDE = "inside"
    OUTSIDE = "outside"


class PulleyBody(StrEnum):
    """What joins a pulley's hub to its rim."""

    AUTO = "auto"
    SOLID = "solid"
    WEBBED = "webbed"


class FlangeForm(StrEnum):
    """How a toothed pulley's flanges slope away from the belt."""

    FLARED = "flared"
    PRINTABLE = "printable"  # at 45°, which a 3D printer builds without support


class BearingStop(StrEnum):
    """What holds an idler's bearing along its seat."""

    BOTH = "both"  # a shoulder behind it, and a circlip in front
    SHOULDER = "shoulder"
    CIRCLIPS = "circlips"
    NONE = "none"


class Process(StrEnum):
    """The kind of machine that G-code is written for."""

    MILL = "mill"
    LASER = "laser"
    PLASMA = "plasma"


class Projection(StrEnum):
    """The angle of projection of a drawing."""

    FIRST = "first"
    THIRD = "third"


class Lettering(StrEnum):
    """How the letters of a DXF drawing are stored."""

    TEXT = "text"
    OUTLINES = "outlines"
