"""A 2D contour program for a mill, a laser or a plasma cutter."""

import re
import textwrap

from sprocketgen.errors import InputError
from sprocketgen.export.cutting import beam, milling
from sprocketgen.export.cutting.controllers import CONTROLLERS, Controller
from sprocketgen.options import files as options
from sprocketgen.options.choices import Process
from sprocketgen.options.record import Values
from sprocketgen.parts.body import Body
from sprocketgen.parts.wheel import Wheel
from sprocketgen.reading import without_accents
from sprocketgen.words import Message


def render(wheel: Wheel, settings: Values, name: str, command: str) -> tuple[bytes, list[Message]]:
    """Returns the file's bytes, and the warnings. `name` is a file stem, so nothing in it can end a comment."""
    if wheel.toothing is None:
        raise InputError("turned_part", option="--format=gcode")
    controller = CONTROLLERS[settings[options.CONTROLLER]]
    comments = _header(name, controller, command, is_split=len(wheel.pieces) > 1)
    if settings[options.PROCESS] == Process.MILL:
        program, warnings = milling.program_for(wheel, wheel.toothing.rim.row_width, settings, controller, comments)
    else:
        program, warnings = beam.program_for(wheel, settings, controller, comments)
    if not _is_flat(wheel.body) or wheel.rim_width > wheel.toothing.rim.row_width:
        warnings.append(Message("flat_plate_only"))
    return program.finish(), warnings


def _header(name: str, controller: Controller, command: str, is_split: bool) -> list[str]:
    """Returns the comments that open every program."""
    plain_command = re.sub(r"[^A-Za-z0-9 .,:/@+=_'\"-]", "_", without_accents(command))
    command_lines = textwrap.wrap(plain_command, 72, break_on_hyphens=False)
    return [
        f"part {name[:60]}",
        f"for {controller.title}",
        "mm, X0 Y0 is midway between the halves" if is_split else "mm, X0 Y0 is the wheel axis",
        # Each line starts with a sign, so that no user's word can begin a comment that a control would act on.
        *(f"> {line}" for line in command_lines),
    ]


def _is_flat(body: Body) -> bool:
    """Returns whether a body is a plain plate, with a straight bore and no hole recessed."""
    corners = len(body.wall) + sum(len(side) for side in body.sides)
    mouths = {side[0].at.imag for side in body.sides}
    return corners <= 2 and len(mouths) == 1 and not any(hole.recess for hole in body.holes)
