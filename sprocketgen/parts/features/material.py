"""The material, and a density for the mass from the words in its name."""

import re
from enum import StrEnum

from sprocketgen import reading
from sprocketgen.options.body import DENSITY, MATERIAL
from sprocketgen.options.record import Values
from sprocketgen.parts.body import Body
from sprocketgen.words import Message

# Densities in kg/m³.
_STEEL = 7850.0
_IRON = 7200.0
_STAINLESS = 7900.0

_HARDENABLE = r"(?<!\d)(4[05]|50|1045|4140|42 ?crmo|scm ?440)(?!\d)"  # steels with carbon enough
_CARBURISING = r"(?<!\d)(15|20|1018|1020|8620|16 ?mncr|scm ?4(15|20))(?!\d)"
_PRINTED = r"\b(pla|petg|abs|asa)\b"
# Round handbook figures in kg/m³. The first pattern that matches wins.
_DENSITIES = (
    (r"stainless|inox|sus ?[34]\d\d|khong gi|aisi ?3\d\d", _STAINLESS),
    (r"\biron\b|\bgang\b|\bgjl|\bgjs|\b(gg|gx|fc|fcd|сч) ?\d", _IRON),
    (r"bronze|dong thanh", 8800.0),
    (r"brass|dong thau", 8500.0),
    (r"alumin|\bnhom\b|\bal\b|\ba?(5052|5083|6061|6082|7075)\b", 2700.0),
    (r"titan", 4500.0),
    (r"\bpom\b|acetal|delrin", 1410.0),
    (r"nylon|polyamide|\bpa ?(6|66|12)\b", 1140.0),
    (r"\bpetg\b", 1270.0),
    (r"\bpla\b", 1240.0),
    (r"\babs\b", 1050.0),
    (r"\basa\b", 1070.0),
    (r"steel|thep|сталь|\b(c|ct|s|ss|st|scm|sk|aisi|q) ?\d|\d(cr|mn|x|х|г)|^\d+$", _STEEL),
)


class MaterialKind(StrEnum):
    """The kinds of material that differ in strength, or in how they are hardened."""

    IRON = "iron"
    HARDENABLE = "hardenable"
    CARBURISING = "carburising"
    PLAIN_STEEL = "plain_steel"
    OTHER = "other"


def add(body: Body, given: Values) -> None:
    """Sets the material and its density. Unless one is typed, it is the usual one for the rim."""
    set_to(body, given[MATERIAL] or Message(body.room.usual_material), given)


def set_to(body: Body, material: Message | str, given: Values) -> None:
    """Gives the body a material, with what follows from its name."""
    body.material = material
    name = str(body.material)
    kind = kind_of(name)
    body.is_iron = kind == MaterialKind.IRON
    body.is_hardenable = kind == MaterialKind.HARDENABLE

    density = given[DENSITY] or _density(_plain_words(name))
    if density is None:
        density = _STEEL
        body.warnings.append(Message("density_assumed", material=body.material))
    body.density = density


def kind_of(name: str) -> MaterialKind:
    """Returns the kind of material that a name stands for. Stainless steel counts as plain steel."""
    words = _plain_words(name)
    density = _density(words)
    if density == _IRON:
        return MaterialKind.IRON
    if density == _STAINLESS:
        return MaterialKind.PLAIN_STEEL
    if density != _STEEL:
        return MaterialKind.OTHER
    if re.search(_HARDENABLE, words):
        return MaterialKind.HARDENABLE
    if re.search(_CARBURISING, words):
        return MaterialKind.CARBURISING
    return MaterialKind.PLAIN_STEEL


def is_for_printing(name: str) -> bool:
    """Returns whether a material is one of the plastics that parts are usually printed in."""
    return bool(re.search(_PRINTED, _plain_words(name)))


def _plain_words(name: str) -> str:
    return reading.without_accents(name).lower()


def _density(words: str) -> float | None:
    """Returns the density in kg/m³ of the material that the words name, or None if it is not recognised."""
    for pattern, density in _DENSITIES:
        if re.search(pattern, words):
            return density
    return None
