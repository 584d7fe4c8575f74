"""Parts the wheels of a file from the other toothed items in it: splines, knurls, chain and enlarged views."""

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
    """Something toothed, and what its teeth look like."""

    workpiece: Workpiece
    kind: ToothKind
    fits_a_chain: bool  # whether it is a sprocket of about the size for some chain

    @property
    def ring(self) -> Ring:
        """Its first row of teeth."""
        return self.workpiece.ring


class Selection(NamedTuple):
    """The wheels, which get a verdict, and what is only named."""

    wheels: list[ToothedItem]
    openings: list[ToothedItem]  # in a drawing, inside a wheel
    others: list[ToothedItem]


def select_wheels(items: Sequence[ToothedItem], mm_per_unit: float) -> Selection:
    """Returns the items parted. If none is a proper wheel, all but the openings count as wheels."""
    openings = [item for item in items if _is_opening(item, items)]
    wheels = []
    others = []
    for item in items:
        if any(item is opening for opening in openings):
            continue
        if _is_extra_view(item, items) or _is_minor(item, items, openings, mm_per_unit):
            others.append(item)
        else:
            wheels.append(item)
    if not wheels:
        return Selection(wheels=others, openings=openings, others=[])
    return Selection(wheels, openings, others)


def _is_opening(item: ToothedItem, items: Sequence[ToothedItem]) -> bool:
    """Says whether a ring in a drawing is a splined bore: inside another, and no wheel nested to save plate."""
    if item.workpiece.is_solid or item.fits_a_chain:
        return False
    return any(_lies_inside(item, other) and not _is_for_same_chain(item, other) for other in items)


def _is_extra_view(item: ToothedItem, items: Sequence[ToothedItem]) -> bool:
    """Says whether an item is a wheel seen at a slant, or a few teeth of a whole one drawn larger."""
    ring = item.ring
    if ring.damage is None or item.workpiece.is_solid:
        return False
    if ring.damage.roundness < _SLANTED:
        return True
    is_detail = len(ring.gaps) <= FEW_GAPS and 3 * len(ring.damage.missing_teeth) > 2 * ring.teeth
    originals = [other.ring for other in items if not other.ring.damage and other.ring.root < 0.75 * ring.root]
    return is_detail and any(_is_view_of(ring, original) for original in originals)


def _is_minor(
    item: ToothedItem, items: Sequence[ToothedItem], openings: Sequence[ToothedItem], mm_per_unit: float
) -> bool:
    """Says whether an item fits no chain, and is a part of something else and no wheel in its own right."""
    if item.fits_a_chain:
        return False
    if item.ring.teeth < MANY_TEETH:
        return True
    sprockets = [other for other in items if other.kind == ToothKind.SPROCKET and other is not item]
    return (
        any(_is_view_of(item.ring, opening.ring) for opening in openings)
        or _is_stray_run(item, items)
        or _is_knurl_beside(item, sprockets, mm_per_unit)
        or any(_is_fitting_of(item, sprocket) for sprocket in sprockets)
    )


def _is_stray_run(item: ToothedItem, items: Sequence[ToothedItem]) -> bool:
    """Says whether an item is a run of very few teeth, or one that lies on a whole wheel."""
    if not item.ring.damage:
        return False
    return len(item.ring.gaps) < FEW_GAPS or any(_wraps(item, other) for other in items)


def _is_knurl_beside(item: ToothedItem, sprockets: Sequence[ToothedItem], mm_per_unit: float) -> bool:
    """Says whether an item is a knurl, in a file that has a sprocket which fits a chain or is much coarser."""
    # A solid's knurl may have flutes of any shape. In a drawing, so small a wheel may be in another unit.
    is_fine = item.ring.height * mm_per_unit < _KNURL_DEPTH and item.kind != ToothKind.GEAR
    is_knurl = item.kind == ToothKind.KNURL or (is_fine and item.workpiece.is_solid)
    if not is_knurl:
        return False
    return any(sprocket.fits_a_chain or sprocket.ring.pitch > 2 * item.ring.pitch for sprocket in sprockets)


def _is_fitting_of(item: ToothedItem, sprocket: ToothedItem) -> bool:
    """Says whether a solid is a sprocket's splined shaft, its fluted hub or the head of its screw."""
    if item.kind == ToothKind.GEAR or _is_for_same_chain(item, sprocket) or not _lies_inside(item, sprocket):
        return False
    is_fine = item.ring.pitch < 0.3 * sprocket.ring.pitch or item.ring.height < 0.2 * sprocket.ring.height
    return is_fine or item.ring.tip < 0.6 * sprocket.ring.root


def _wraps(item: ToothedItem, wheel: ToothedItem) -> bool:
    """Says whether a run of teeth is the edge of a chain or a belt that lies on a whole wheel."""
    if wheel.ring.damage or abs(item.ring.root - wheel.ring.root) > 2 * wheel.ring.pitch:
        return False
    return _distance_off_axis(item, wheel) < 0.5 * wheel.ring.pitch and item.ring.teeth <= wheel.ring.teeth


def _lies_inside(item: ToothedItem, other: ToothedItem) -> bool:
    return item.ring.tip < other.ring.root and _distance_off_axis(item, other) + item.ring.tip < other.ring.root


def _distance_off_axis(item: ToothedItem, other: ToothedItem) -> float:
    """Returns how far an item's centre is from another's axis, in the file's units."""
    offset = np.subtract(item.workpiece.in_file(0), other.workpiece.in_file(0))
    if other.workpiece.axes:
        offset = np.cross(offset, other.workpiece.axes[2])
    return float(np.linalg.norm(offset))


def _is_for_same_chain(item: ToothedItem, other: ToothedItem) -> bool:
    return item.kind == other.kind == ToothKind.SPROCKET and abs(item.ring.pitch / other.ring.pitch - 1) < 0.1


def _is_view_of(ring: Ring, original: Ring) -> bool:
    """Says whether a ring is a view of another at the same scale or a larger one."""
    scale = ring.root / original.root
    return ring.teeth == original.teeth and scale > 0.99 and abs(ring.height / original.height / scale - 1) < 0.1
