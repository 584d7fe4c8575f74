"""The material, and a density for the mass from the words in its name."""

import re

from sprocketgen import reading
from sprocketgen.options.body import DENSITY, MATERIAL
from sprocketgen.options.record import Values
from sprocketgen.parts.body import Body
from sprocketgen.words import Message

STEEL, IRON, _STAINLESS = 7850.0, 7200.0, 7900.0
_HARDENABLE = r"(?<!\d)(4[05]|50|1045|4140|42 ?crmo|scm ?440)(?!\d)"  # steels with carbon enough
_CARBURISING = r"(?<!\d)(15|20|1018|1020|8620|16 ?mncr|scm ?4(15|20))(?!\d)"
# Round handbook figures in kg/m³. The first pattern that matches wins.
_DENSITIES = (
    (r"stainless|inox|sus ?[34]\d\d|khong gi|aisi ?3\d\d", _STAINLESS),
    (r"\biron\b|\bgang\b|\bgjl|\bgjs|\b(gg|gx|fc|fcd|сч) ?\d", IRON),
    (r"bronze|dong thanh", 8800.0),
    (r"brass|dong thau", 8500.0),
    (r"alumin|\bnhom\b|\bal\b|\ba?(5052|5083|6061|6082|7075)\b", 2700.0),
    (r"titan", 4500.0),
    (r"\bpom\b|acetal|delrin", 1410.0),
    (r"nylon|polyamide|\bpa ?(6|66|12)\b", 1140.0),
    (r"\bpetg\b", 1270.0),
    (r"\bpla\b", 1240.0),
    (r"\babs\b", 1050.0),
    (r"steel|thep|сталь|\b(c|ct|s|ss|st|scm|sk|aisi|q) ?\d|\d(cr|mn|x|х|г)|^\d+$", STEEL),
)


def _density(words: str) -> float | None:
    return next((density for pattern, density in _DENSITIES if re.search(pattern, words)), None)


def kind_of(name: str) -> str:
    """ "iron"; "hardenable", "carburising" or "plain_steel"; or "other"."""
    words = reading.without_accents(name).lower()
    if (density := _density(words)) != STEEL:
        return "iron" if density == IRON else "plain_steel" if density == _STAINLESS else "other"
    if re.search(_HARDENABLE, words):
        return "hardenable"
    return "carburising" if re.search(_CARBURISING, words) else "plain_steel"


def add(body: Body, given: Values) -> None:
    """As typed; else C45 steel for a sprocket, and grey iron for a pulley."""
    body.material = given[MATERIAL] or Message(body.room.usual_material)
    known = _density(reading.without_accents(str(body.material)).lower())
    body.density, body.is_iron = given[DENSITY] or known or STEEL, known == IRON
    body.is_hardenable = kind_of(str(body.material)) == "hardenable"
    if not (given[DENSITY] or known):
        body.warnings.append(Message("density_assumed", material=body.material))
