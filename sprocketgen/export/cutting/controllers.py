"""G-code as each machine control wants it spelt."""

import math
from typing import NamedTuple

from sprocketgen.figures.dimension import plain
from sprocketgen.geometry import Arc, Segment


class Controller(NamedTuple):
    """One control's dialect. `docs/cutting.md` gives the rule in its manual behind each field."""

    title: str
    places: int  # decimals of a millimetre
    opening: tuple[str, ...]  # before the comments
    modes: tuple[str, ...]
    closing: tuple[str, ...]
    torch_on: int = 1000  # the S word that fires a plasma torch
    dwells_in_milliseconds: bool = False
    calls_tool: bool = False  # whether Z0 is right only once the tool's length offset is called
    capitals: bool = False


# G91.1 comes first, so that G90 puts right a control that takes it for G91.
_SHARED_MODES = ("G91.1", "G17 G21 G40 G90 G94", "G61")
CONTROLLERS = {
    "grbl": Controller("GRBL 1.1", 4, (), _SHARED_MODES, ("M2",)),
    "linuxcnc": Controller("LinuxCNC", 4, (), _SHARED_MODES, ("M2",), torch_on=1),
    "fanuc": Controller(
        "Fanuc",
        3,
        ("%", "O0001"),
        ("G21", "G17 G40 G80 G90 G94", "G54", "G64"),
        ("M30", "%"),
        torch_on=1,
        dwells_in_milliseconds=True,
        calls_tool=True,
        capitals=True,
    ),
}


class Program:
    """Lines of G-code in one dialect. Lengths are millimetres, and feeds millimetres a minute."""

    def __init__(self, controller: Controller, comments: list[str]) -> None:
        """No comment may hold a bracket, nor a semicolon, which ends a block on some controls."""
        self._controller, self._here = controller, 0j
        said = [f"({comment.upper() if controller.capitals else comment})" for comment in comments]
        self._lines = [*controller.opening, *said, *controller.modes]

    def add(self, code: str, **words: float) -> None:
        """One block. Every word gets a decimal point: without one, some controls read Z5 as 0.005 mm."""
        figures = {letter: plain(value, self._controller.places) for letter, value in words.items()}
        spelt = [f"{letter}{figure}{'' if '.' in figure else '.0'}" for letter, figure in figures.items()]
        self._lines.append(" ".join([code, *spelt]))

    def take_tool(self, safe_height: float) -> None:
        """Makes Z count from the top of the stock, and goes to the safe height."""
        if self._controller.calls_tool:
            self.add("T1 M6")
        self.add("G0 G43 H1" if self._controller.calls_tool else "G0", Z=safe_height)

    def switch_on(self, speed: float) -> None:
        """Starts the spindle or the beam."""
        self.add(f"M3 S{round(speed)}")

    def dwell(self, seconds: float) -> None:
        """Waits with the spindle or beam as it is."""
        if self._controller.dwells_in_milliseconds:
            self.add(f"G4 P{round(1000 * seconds)}")
        else:
            self.add("G4", P=seconds)

    def go(self, code: str, to: complex, **words: float) -> None:
        """A move in XY."""
        self._here = complex(round(to.real, self._controller.places), round(to.imag, self._controller.places))
        self.add(code, X=self._here.real, Y=self._here.imag, **words)

    def follow(self, segment: Segment, feed: float) -> None:
        """Cuts along a line or an arc that starts where the last move ended."""
        # A very short arc can round to the same two ends, which a control reads as a whole circle.
        if not isinstance(segment, Arc) or (segment.length < 0.02 and segment.length * abs(segment.sweep) < 0.004):
            self.go("G1", segment.end, F=feed)
            return
        pieces = math.ceil(abs(segment.sweep) / 3.0)
        for piece in range(1, pieces + 1):
            to_centre = segment.centre - self._here
            code = "G3" if segment.sweep > 0 else "G2"
            self.go(code, segment.at(piece / pieces), I=to_centre.real, J=to_centre.imag, F=feed)

    def finish(self) -> bytes:
        """The whole program."""
        return "\n".join([*self._lines, *self._controller.closing, ""]).encode("ascii")
