"""A parallel key's strength. Torques are N·m, lengths mm and stresses MPa."""

from typing import NamedTuple

from sprocketgen.catalog import data
from sprocketgen.catalog.keys import Key, stock_lengths
from sprocketgen.design.tables import LEAST_RESERVE, ROUNDING
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.figures.formula import number, symbol

KEY_IN_HUB = 0.8  # the key's usual length, as a share of the hub's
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


class KeyJoint(NamedTuple):
    """A key with round ends on its shaft, and what it must carry."""

    key: Key
    shaft: float  # diameter
    torque: float
    limits: Allowed

    def least_length(self, reserve: float = 0.0) -> float:
        """Returns the length of the shortest key that holds, with a `reserve` that is a share of the torque."""
        force = 2000 * float(self.torque) * (1 + reserve) / self.shaft
        against_crushing = force / self.key.bearing / self.limits.crushing
        against_shear = force / self.key.width / self.limits.shear
        return max(against_crushing, against_shear) + self.key.width

    def hub_length(self) -> float:
        """Returns the length of the hub for the shortest stock key that holds with some reserve."""
        wanted = self.least_length(LEAST_RESERVE)
        enough = [length for length in stock_lengths(self.key, room=2 * wanted) if length >= wanted]
        return min(enough, default=wanted) / KEY_IN_HUB

    def length_in(self, room: float) -> float:
        """Returns the stock length of the key where hub and shaft overlap by `room`.

        That is the longest within 0.8 of the room, or the next one if the key needs it and then holds.
        """
        lengths = stock_lengths(self.key, room) or [room]
        usual = KEY_IN_HUB * room
        shorter = max((length for length in lengths if length <= usual + ROUNDING), default=lengths[0])
        longer = min((length for length in lengths if length >= usual - ROUNDING), default=shorter)
        if shorter < self.least_length(LEAST_RESERVE) and self.holds_at(longer):
            return longer
        return shorter

    def holds_at(self, length: float) -> bool:
        """Returns whether a key of this length carries the torque."""
        return length >= self.least_length() - ROUNDING


def key_step(sheet: Worksheet, index: int, joint: KeyJoint, key_length: float, advisory: bool) -> None:
    """Checks a key: σd = 2T/(d·lt·(h − t1)) and τ = 2T/(d·lt·b), on the working length lt = l − b.

    The checks are `advisory` where the shaft is only assumed.
    """
    key, shaft, torque, limits = joint
    width = sheet.step(f"key_width{index}", f"b{index}", key.width, "mm")
    bearing = sheet.step(f"key_bearing{index}", f"hk{index}", key.bearing, "mm")
    whole = sheet.step(f"key_length{index}", f"l{index}", key_length, "mm")
    working = max(_LEAST_WORKING_LENGTH, whole - width)
    length = sheet.step(f"key_working_length{index}", f"lt{index}", working, "mm")
    crushing = sheet.step(f"key_crushing{index}", f"σd{index}", 2000 * torque / (shaft * length * bearing), "MPa")
    sheet.check(f"key_crushing{index}", crushing, "≤", symbol("[σd]", limits.crushing), "MPa", advisory)
    shear = sheet.step(f"key_shear{index}", f"τc{index}", 2000 * torque / (shaft * length * width), "MPa")
    sheet.check(f"key_shear{index}", shear, "≤", symbol("[τc]", limits.shear), "MPa", advisory)
