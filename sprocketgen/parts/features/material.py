"""The material, and a density for the mass from the words in its name."""

import re

from sprocketgen import reading
from sprocketgen.options.body import DENSITY, MATERIAL
from sprocketgen.options.record import Values
from sprocketgen.parts.body import Body
from sprocketgen.words import Message

STEEL, IRON = 7850.0, 7200.0
_HARDENABLE = r"(?<!\d)(4[05]|50|1045|4140|42 ?crmo|scm ?440)(?!\d)"  # steels with carbon enough
# Round handbook figures in kg/m³. The first pattern that matches wins.
_DENSITIES = (
    (r"stainless|inox|sus ?[34]\d\d|khong gi|aisi ?3\d\d", 7900.0),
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


def add(body: Body, given: Values) -> None:
    """As typed; else C45 steel for a sprocket, and grey iron for a pulley."""
    body.material = given[MATERIAL] or Message(body.room.usual_material)
    words = reading.without_accents(str(body.material)).lower()
    known = next((density for pattern, density in _DENSITIES if re.search(pattern, words)), None)
    body.density, body.is_iron = given[DENSITY] or known or STEEL, known == IRON
    body.is_hardenable = known == STEEL and bool(re.search(_HARDENABLE, words))
    if not (given[DENSITY] or known):
        body.warnings.append(Message("density_assumed", material=body.material))
