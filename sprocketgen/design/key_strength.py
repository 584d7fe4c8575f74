"""A parallel key's strength. Torques are N·m, lengths mm and stresses MPa."""

from typing import NamedTuple

from sprocketgen.catalog import data
from sprocketgen.catalog.keys import Key
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.figures.formula import number, symbol

KEY_IN_HUB = 0.8  # of the hub's length
LONGEST_HUB = 2  # bores
_SHAFT_SHEAR = 25  # of the 15 to 30 that are usual


class Allowed(NamedTuple):
    """On the key's side, and across it."""

    crushing: float
    shear: float


def allowed(is_steel: bool, shock: int) -> Allowed:
    """By the hub's material and the shock."""
    table = data.read("tables/keys")["strength"]
    return Allowed(float(table["steel" if is_steel else "iron"][shock]), float(table["shear"][shock]))


def usual_shafts(least: float) -> list[float]:
    """From `least` up."""
    return [float(size) for size in data.read("tables/keys")["strength"]["shafts"] if size >= least - 1e-9]


def least_shaft(torque: float) -> float:
    """d = ∛(T/(0.2·[τ])), with T in N·mm."""
    return (1000 * torque / (0.2 * symbol("[τ]", _SHAFT_SHEAR))) ** (number(1) / 3)


def hub_length_for(torque: float, bore: float, key: Key, limits: Allowed) -> float:
    """The shortest hub in which a key with round ends holds."""
    force = 2000 * float(torque) / bore
    return (max(force / key.bearing / limits.crushing, force / key.width / limits.shear) + key.width) / KEY_IN_HUB


def key_step(sheet: Worksheet, index: int, torque: float, bore: float, key: Key, hub: float, limits: Allowed) -> None:
    """σd = 2T/(d·lt·(h − t1)) and τ = 2T/(d·lt·b), on the working length lt = 0.8L − b."""
    width = sheet.step(f"key_width{index}", f"b{index}", key.width, "mm")
    bearing = sheet.step(f"key_bearing{index}", f"hk{index}", key.bearing, "mm")
    working = KEY_IN_HUB * hub - width
    length = sheet.step(f"key_working_length{index}", f"lt{index}", working if working > 0.1 else 0.1, "mm")
    crushing = sheet.step(f"key_crushing{index}", f"σd{index}", 2000 * torque / (bore * length * bearing), "MPa")
    sheet.check(f"key_crushing{index}", crushing, "≤", symbol("[σd]", limits.crushing), "MPa")
    shear = sheet.step(f"key_shear{index}", f"τc{index}", 2000 * torque / (bore * length * width), "MPa")
    sheet.check(f"key_shear{index}", shear, "≤", symbol("[τc]", limits.shear), "MPa")
