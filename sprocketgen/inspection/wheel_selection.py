"""Parts the wheels of a file from the other toothed things in it: splines, knurls, chain and enlarged views."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from sprocketgen.inspection.broken_wheels import FEW_GAPS
from sprocketgen.inspection.ring import MANY_TEETH, Ring
from sprocketgen.inspection.tooth_kinds import ToothKind
from sprocketgen.inspection.workpiece import Workpiece

# These limits are ours.
_KNURL_DEPTH = 0.6  # mm
_SLANTED = 0.85  # an outline less round than this is a view from an angle


class ToothedItem(NamedTuple):
    """Something toothed, and what it looks like."""

    found: Workpiece
    kind: ToothKind
    fits: bool  # whether it is a sprocket of about the size for some chain

    @property
    def ring(self) -> Ring:
        """Its first row of teeth."""
        return self.found.ring


class Selection(NamedTuple):
    """The wheels, which get a verdict, and what is only named."""

    wheels: list[ToothedItem]
    openings: list[ToothedItem]  # in a drawing, inside a wheel
    others: list[ToothedItem]


def select_wheels(things: Sequence[ToothedItem], factor: float) -> Selection:
    """Returns the things parted. If none is a proper wheel, every one counts as a wheel. `factor` makes them mm."""
    openings = [thing for thing in things if _is_opening(thing, things)]
    result = Selection([], openings, [])
    for thing in things:
        if any(thing is opening for opening in openings):
            continue
        is_minor = _is_extra_view(thing, things) or (not thing.fits and _is_minor(thing, things, openings, factor))
        (result.others if is_minor else result.wheels).append(thing)
    return result if result.wheels else Selection(result.others, openings, [])


def _is_extra_view(thing: ToothedItem, things: Sequence[ToothedItem]) -> bool:
    """Says whether a thing is a wheel seen at a slant, or a few teeth of a whole one drawn larger."""
    ring = thing.ring
    if ring.damage is None or thing.found.axes:
        return False
    if ring.damage.roundness < _SLANTED:
        return True
    is_detail = len(ring.gaps) <= FEW_GAPS and 3 * len(ring.damage.missing_teeth) > 2 * ring.teeth
    originals = [other.ring for other in things if not other.ring.damage and other.ring.root < 0.75 * ring.root]
    return is_detail and any(_is_enlarged(ring, original) for original in originals)


def _is_knurl(thing: ToothedItem, factor: float) -> bool:
    """A solid's knurl may have flutes of any shape. In a drawing, so small a wheel may be in another unit."""
    is_fine = thing.ring.height * factor < _KNURL_DEPTH and thing.kind != ToothKind.GEAR
    return thing.kind == ToothKind.KNURL or (is_fine and thing.found.axes is not None)


def _is_opening(thing: ToothedItem, things: Sequence[ToothedItem]) -> bool:
    """In a drawing, a ring of teeth inside another is a splined bore, unless it is a wheel nested to save plate."""
    if thing.found.axes or thing.fits:
        return False
    return any(_lies_inside(thing, other) and not _is_for_same_chain(thing, other) for other in things)


def _is_minor(
    thing: ToothedItem, things: Sequence[ToothedItem], openings: Sequence[ToothedItem], factor: float
) -> bool:
    """Says whether a thing that fits no chain is a part of something else, and no wheel in its own right."""
    ring, sprockets = thing.ring, [other for other in things if other.kind == ToothKind.SPROCKET and other is not thing]
    if ring.teeth < MANY_TEETH or any(_is_enlarged(ring, opening.ring) for opening in openings):
        return True
    if ring.damage and (len(ring.gaps) < FEW_GAPS or any(_wraps(thing, other) for other in things)):
        return True
    if _is_knurl(thing, factor) and any(other.fits or other.ring.pitch > 2 * ring.pitch for other in sprockets):
        return True
    return any(_is_fitting_of(thing, other) for other in sprockets)


def _off_axis(thing: ToothedItem, other: ToothedItem) -> float:
    """Returns how far a thing's centre is from another's axis."""
    apart = np.subtract(thing.found.in_file(0), other.found.in_file(0))
    return float(np.linalg.norm(np.cross(apart, other.found.axes[2]) if other.found.axes else apart))


def _lies_inside(thing: ToothedItem, other: ToothedItem) -> bool:
    return thing.ring.tip < other.ring.root and _off_axis(thing, other) + thing.ring.tip < other.ring.root


def _is_for_same_chain(thing: ToothedItem, other: ToothedItem) -> bool:
    return thing.kind == other.kind == ToothKind.SPROCKET and abs(thing.ring.pitch / other.ring.pitch - 1) < 0.1


def _is_fitting_of(thing: ToothedItem, sprocket: ToothedItem) -> bool:
    """Says whether a solid is a sprocket's splined shaft, its fluted hub or the head of its screw."""
    if thing.kind == ToothKind.GEAR or _is_for_same_chain(thing, sprocket) or not _lies_inside(thing, sprocket):
        return False
    is_fine = thing.ring.pitch < 0.3 * sprocket.ring.pitch or thing.ring.height < 0.2 * sprocket.ring.height
    return is_fine or thing.ring.tip < 0.6 * sprocket.ring.root


def _wraps(thing: ToothedItem, wheel: ToothedItem) -> bool:
    """Says whether a run of teeth is the edge of a chain or a belt that lies on a whole wheel."""
    if wheel.ring.damage or abs(thing.ring.root - wheel.ring.root) > 2 * wheel.ring.pitch:
        return False
    return _off_axis(thing, wheel) < 0.5 * wheel.ring.pitch and thing.ring.teeth <= wheel.ring.teeth


def _is_enlarged(ring: Ring, original: Ring) -> bool:
    """Says whether a ring is a view of another at the same scale or a larger one."""
    scale = ring.root / original.root
    return ring.teeth == original.teeth and scale > 0.99 and abs(ring.height / original.height / scale - 1) < 0.1
