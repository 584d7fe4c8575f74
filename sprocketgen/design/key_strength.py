"""A parallel key's strength. Torques are N·m, lengths mm and stresses MPa."""

from typing import NamedTuple

from sprocketgen.catalog import data
from sprocketgen.catalog.keys import Key
from sprocketgen.design.tables import ROUNDING
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.figures.formula import number, symbol

KEY_IN_HUB = 0.8  # the key's length, as a share of the hub's
LONGEST_HUB = 2  # in bore diameters
_SHAFT_SHEAR = 25  # MPa, of the 15 to 30 that are usual
_LEAST_WORKING_LENGTH = 0.1  # mm; keeps the stresses finite and positive in a hub too short for any key


class Allowed(NamedTuple):
    """The stresses that a key is allowed, in MPa."""

    crushing: float  # on its side
    shear: float  # across it


def allowed(is_steel: bool, shock: int) -> Allowed:
    """Returns the stresses allowed in a hub of steel or of iron. `shock` is 0 for none, 1 for light, 2 for heavy."""
    table = data.read("tables/keys")["strength"]
    crushing = table["steel"] if is_steel else table["iron"]
    return Allowed(float(crushing[shock]), float(table["shear"][shock]))


def usual_shafts(least: float = 0) -> list[float]:
    """Returns the usual shaft diameters from `least` up, smallest first."""
    return [float(size) for size in data.read("tables/keys")["strength"]["shafts"] if size >= least - ROUNDING]


def least_shaft(torque: float) -> float:
    """Returns the least diameter of a shaft that carries the torque: d = ∛(T/(0.2·[τ])), with T in N·mm."""
    return (1000 * torque / (0.2 * symbol("[τ]", _SHAFT_SHEAR))) ** (number(1) / 3)


def hub_length_for(torque: float, bore: float, key: Key, limits: Allowed) -> float:
    """Returns the length of the shortest hub in which a key with round ends holds."""
    force = 2000 * float(torque) / bore
    against_crushing = force / key.bearing / limits.crushing
    against_shear = force / key.width / limits.shear
    return (max(against_crushing, against_shear) + key.width) / KEY_IN_HUB


def key_step(
    sheet: Worksheet, index: int, torque: float, bore: float, key: Key, hub_length: float, limits: Allowed
) -> None:
    """Checks a key: σd = 2T/(d·lt·(h − t1)) and τ = 2T/(d·lt·b), on the working length lt = 0.8L − b."""
    width = sheet.step(f"key_width{index}", f"b{index}", key.width, "mm")
    bearing = sheet.step(f"key_bearing{index}", f"hk{index}", key.bearing, "mm")
    working_length = max(_LEAST_WORKING_LENGTH, KEY_IN_HUB * hub_length - width)
    length = sheet.step(f"key_working_length{index}", f"lt{index}", working_length, "mm")
    crushing = sheet.step(f"key_crushing{index}", f"σd{index}", 2000 * torque / (bore * length * bearing), "MPa")
    sheet.check(f"key_crushing{index}", crushing, "≤", symbol("[σd]", limits.crushing), "MPa")
    shear = sheet.step(f"key_shear{index}", f"τc{index}", 2000 * torque / (bore * length * width), "MPa")
    sheet.check(f"key_shear{index}", shear, "≤", symbol("[τc]", limits.shear), "MPa")
