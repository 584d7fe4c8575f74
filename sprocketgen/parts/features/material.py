"""The material, and a density for the mass from the words in its name."""

import re

from sprocketgen import reading
from sprocketgen.options.body import DENSITY, MATERIAL
from sprocketgen.options.record import Values
from sprocketgen.parts.body import Body
from sprocketgen.words import Message

STEEL = 7850.0
# Round handbook figures in kg/m³. The first pattern that matches wins.
_DENSITIES = (
    (r"stainless|inox|sus ?[34]\d\d|khong gi|aisi ?3\d\d", 7900.0),
    (r"\biron\b|\bgang\b|\bgjl|\bgjs|\b(gg|gx|fc|fcd|сч) ?\d", 7200.0),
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
    """Steel, unless the options say otherwise."""
    body.material = given[MATERIAL]
    words = reading.without_accents(body.material).lower()
    known = next((density for pattern, density in _DENSITIES if words and re.search(pattern, words)), None)
    body.density = given[DENSITY] or known or STEEL
    if body.material and not (given[DENSITY] or known):
        body.warnings.append(Message("density_assumed", material=body.material))
