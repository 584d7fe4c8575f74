"""G-code as each machine control wants it spelt."""

import math
from typing import NamedTuple

from sprocketgen.figures.dimension import plain
from sprocketgen.geometry import Arc, Segment

_LARGEST_SWEEP = 3.0  # radians in one G2 or G3 block: a little under half a turn


class Controller(NamedTuple):
    """One control's dialect. `docs/cutting.md` gives the rule in its manual behind each field."""

    title: str
    places: int  # decimals of a millimetre
    opening: tuple[str, ...]  # before the comments
    modes: tuple[str, ...]  # after the comments
    closing: tuple[str, ...]
    torch_on: int = 1000  # the S word that fires a plasma torch
    dwells_in_milliseconds: bool = False
    calls_tool: bool = False  # whether Z0 is right only once the tool's length offset is called
    capitals: bool = False  # whether comments are written in capitals
    builder_chooses_beam_codes: bool = False  # so the machine may not switch its beam by M3 and M5


# G91.1 comes first, so that G90 puts right a control that takes it for G91.
_SHARED_MODES = ("G91.1", "G17 G21 G40 G90 G94", "G61")
CONTROLLERS = {
    "grbl": Controller("GRBL 1.1", places=4, opening=(), modes=_SHARED_MODES, closing=("M2",)),
    "linuxcnc": Controller("LinuxCNC", places=4, opening=(), modes=_SHARED_MODES, closing=("M2",), torch_on=1),
    "fanuc": Controller(
        "Fanuc",
        places=3,
        opening=("%", "O0001"),
        modes=("G21", "G17 G40 G80 G90 G94", "G54", "G64"),
        closing=("M30", "%"),
        torch_on=1,
        dwells_in_milliseconds=True,
        calls_tool=True,
        capitals=True,
        builder_chooses_beam_codes=True,
    ),
}


class Program:
    """Lines of G-code in one dialect. Lengths are millimetres, and feeds millimetres a minute."""

    def __init__(self, controller: Controller, comments: list[str]) -> None:
        """Starts a program. No comment may hold a bracket, nor a semicolon, which ends a block on some controls."""
        self._controller = controller
        self._position = 0j  # rounded, as the control has it
        if controller.capitals:
            comments = [comment.upper() for comment in comments]
        self._lines = [*controller.opening, *(f"({comment})" for comment in comments), *controller.modes]

    def add(self, code: str, **words: float) -> None:
        """Adds one block: a code, and words such as `Z=5`."""
        block = [code]
        for letter, value in words.items():
            figure = plain(value, self._controller.places)
            if "." not in figure:
                figure += ".0"  # without a decimal point, some controls read Z5 as 0.005 mm
            block.append(letter + figure)
        self._lines.append(" ".join(block))

    def take_tool(self, safe_height: float) -> None:
        """Makes Z count from the top of the stock, and goes to the safe height."""
        if self._controller.calls_tool:
            self.add("T1 M6")
            self.add("G0 G43 H1", Z=safe_height)
        else:
            self.add("G0", Z=safe_height)

    def switch_on(self, speed: float) -> None:
        """Starts the spindle or the beam."""
        self.add(f"M3 S{round(speed)}")

    def switch_off(self) -> None:
        """Stops the spindle or the beam."""
        self.add("M5")

    def dwell(self, seconds: float) -> None:
        """Waits with the spindle or beam as it is."""
        if self._controller.dwells_in_milliseconds:
            self.add(f"G4 P{round(1000 * seconds)}")
        else:
            self.add("G4", P=seconds)

    def go(self, code: str, to: complex, **words: float) -> None:
        """Moves to a point in XY."""
        places = self._controller.places
        self._position = complex(round(to.real, places), round(to.imag, places))
        self.add(code, X=self._position.real, Y=self._position.imag, **words)

    def follow(self, segment: Segment, feed: float) -> None:
        """Cuts along a line or an arc that starts where the last move ended."""
        if not isinstance(segment, Arc) or _is_tiny(segment):
            self.go("G1", segment.end, F=feed)
            return
        code = "G3" if segment.sweep > 0 else "G2"
        pieces = math.ceil(abs(segment.sweep) / _LARGEST_SWEEP)
        for piece in range(1, pieces + 1):
            to_centre = segment.centre - self._position
            self.go(code, segment.at(piece / pieces), I=to_centre.real, J=to_centre.imag, F=feed)

    def finish(self) -> bytes:
        """Returns the whole program."""
        return "\n".join([*self._lines, *self._controller.closing, ""]).encode("ascii")


def _is_tiny(arc: Arc) -> bool:
    """Returns whether an arc must be cut as a line: its ends could round to one point, which means a whole circle."""
    return arc.length < 0.02 and arc.length * abs(arc.sweep) < 0.004
