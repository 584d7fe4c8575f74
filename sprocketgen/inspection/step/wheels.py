"""Finds the rows of teeth in each body, and groups them into wheels."""

import cmath
import math
import os

import numpy as np

from sprocketgen.geometry.kernel import Shape, compound_of
from sprocketgen.inspection.arrays import Points
from sprocketgen.inspection.progress import Progress
from sprocketgen.inspection.ring import Ring
from sprocketgen.inspection.ring_search import MOST_WHEELS, find_rings
from sprocketgen.inspection.step.bodies import likely_axes, read_bodies, upward
from sprocketgen.inspection.step.body_sizes import body_sizes
from sprocketgen.inspection.step.mesh import Cut, Mesh, mesh_body
from sprocketgen.inspection.step.sections import Slab, UprightBody, starts_in_metal
from sprocketgen.inspection.tooth_kinds import ToothKind, tooth_kind
from sprocketgen.inspection.workpiece import Row, Workpiece
from sprocketgen.words import Message

_MOST_SLABS = 24  # of a body; the thickest are cut
_TEETH_PROBED = 3  # for a row's width, since one may have a mark engraved on it


def wheels_in(
    path: str | os.PathLike[str], content: bytes, progress: Progress
) -> tuple[list[Workpiece], list[Message]]:
    """Returns all that is toothed, in mm, and a warning of any bodies that could not be looked at.

    It looks at no further body once it has more than MOST_WHEELS.
    """
    bodies = read_bodies(path, content)
    wheels: list[Workpiece] = []
    toothless: list[Shape] = []  # an assembly repeats the same link or bolt many times
    unreadable = 0
    for number, body in enumerate(bodies, 1):
        if len(wheels) > MOST_WHEELS:
            break
        if any(body.IsPartner(other) for other in toothless):
            continue
        progress.report(Message("searching_solid", number=number, count=len(bodies)))
        mesh = mesh_body(body)
        if mesh is None:
            unreadable += 1
            continue
        body_wheels = _wheels_on_any_axis(body, mesh)
        wheels += body_wheels
        if not body_wheels:
            toothless.append(body)
    warnings = [Message("solids_skipped", count=unreadable)] if unreadable else []
    return wheels, warnings


def _wheels_on_any_axis(body: Shape, mesh: Mesh) -> list[Workpiece]:
    axes = likely_axes(body)
    if not axes:
        # A body that is all free-form faces tells no axis, but its flat side is still flat.
        axes = [upward(mesh.widest_normal())]
    for axis in axes:
        upright = UprightBody(mesh, axis)
        wheels = _flat_wheels(upright) if len(upright.levels) == 1 else _solid_wheels(upright)
        if wheels:
            return wheels
    return []


def _flat_wheels(body: UprightBody) -> list[Workpiece]:
    """Returns the wheels of a body that is only a face, and so has no width to be measured."""
    level = body.levels[0]
    rings = find_rings(body.edges_of(compound_of(body.mesh.faces)))
    return [Workpiece([Row(ring.as_damaged(), level, level)], body.axes) for ring in rings]


def _solid_wheels(body: UprightBody) -> list[Workpiece]:
    """Returns a body's wheels. Rows with the same teeth make one; a cassette is several."""
    rows: list[Row] = []
    plain_slabs: list[Slab] = []  # with no sprocket's teeth
    for low, high in body.spans_between_levels()[:_MOST_SLABS]:
        middle = (low + high) / 2
        if any(row.holds(middle) for row in rows):
            continue
        slab = Slab(low, high, body.mesh.cuts_at(middle))
        rings = _outer_rings(body, slab.cuts)
        for ring in rings:
            row = Row(ring, *_faces_of_row(body, ring, slab))
            if not _is_known(row, rows):
                rows.append(row._replace(ring=_ring_in_middle(body, row, slab)))
        if slab.cuts and all(tooth_kind(ring) != ToothKind.SPROCKET for ring in rings):
            plain_slabs.append(slab)
    return [Workpiece(group, body.axes, body_sizes(body, group, plain_slabs)) for group in _rows_by_wheel(rows)]


def _outer_rings(body: UprightBody, cuts: list[Cut]) -> list[Ring]:
    """Returns the rings of teeth that have no metal outside them. A splined bore is no row of teeth."""
    curves = body.curves_of(cuts)
    return [ring for ring in find_rings(curves) if not _is_walled_in(ring, curves)]


def _is_walled_in(ring: Ring, curves: list[Points]) -> bool:
    tooth = ring.gaps[0][0]
    outward = tooth / abs(tooth)
    beyond_tips = ring.centre + outward * (ring.tips.max() + 0.02 * ring.height)
    return starts_in_metal(curves, beyond_tips, outward)


def _faces_of_row(body: UprightBody, ring: Ring, slab: Slab) -> tuple[float, float]:
    """Returns the heights of a row's two faces, found low on its teeth, beneath most of the side relief."""
    starts = []
    ends = []
    for index in range(0, len(ring.gaps), math.ceil(len(ring.gaps) / _TEETH_PROBED)):
        in_tooth = cmath.rect(ring.root + 0.1 * ring.height, cmath.phase(ring.gaps[index][0]))
        # The row also ends where a flange, or a larger wheel, closes its gaps.
        in_gap = cmath.rect(ring.root + 0.5 * ring.height, ring.axes[index])
        crossings = np.concatenate([body.mesh.heights_over(ring.centre + point) for point in (in_tooth, in_gap)])
        starts.append(max(crossings[crossings < slab.middle], default=slab.low))
        ends.append(min(crossings[crossings > slab.middle], default=slab.high))
    reach = 0.06 * ring.height
    return body.snapped(min(starts), reach), body.snapped(max(ends), reach)


def _is_known(row: Row, known_rows: list[Row]) -> bool:
    return any(known.holds(row.middle) and _share_an_axis(known.ring, row.ring) for known in known_rows)


def _ring_in_middle(body: UprightBody, row: Row, slab: Slab) -> Ring:
    """Returns the exact ring in the middle of a row that a slab's section shows, or else one marked as damaged."""
    if tooth_kind(row.ring) == ToothKind.KNURL:
        return row.ring  # a knurl has thousands of faces, and nothing of it needs to be exact
    ring = row.ring
    cuts = slab.cuts
    if abs(row.middle - slab.middle) > 1e-6:
        cuts = body.mesh.cuts_at(row.middle)
        ring = _same_ring(ring, _outer_rings(body, cuts)) or ring
    if ring.damage:
        return ring
    chipped = _chipped_teeth(body, row._replace(ring=ring))
    if chipped:
        return ring.as_damaged(chipped)
    exact_curves = body.exact_section(_faces_of_teeth(body, ring, cuts), row.middle)
    exact_ring = _same_ring(ring, find_rings(exact_curves))
    if exact_ring is None:
        return ring.as_damaged()
    return exact_ring


def _chipped_teeth(body: UprightBody, row: Row) -> list[complex]:
    """Returns the tips of the teeth that are whole in the row's middle, but stand low near one of its faces."""
    ring = row.ring
    tips = ring.tooth_middles()
    pitch_angle = math.tau / ring.teeth
    is_low = np.zeros(ring.teeth, dtype=bool)
    for share in (0.15, 0.85):
        curves = body.curves_of(body.mesh.cuts_at(row.start + share * row.width))
        points = np.concatenate([*curves, []]) - ring.centre  # the empty list stands in if there is no curve
        points = points[np.abs(points) < ring.tip + ring.height]
        nearest_teeth = np.round(np.angle(points / tips[0]) / pitch_angle).astype(int) % ring.teeth
        tip_radii = np.zeros(ring.teeth)
        np.maximum.at(tip_radii, nearest_teeth, np.abs(points))
        is_low |= tip_radii < np.median(tip_radii) - 0.35 * ring.height
    return [complex(tip) for tip in tips[is_low]]


def _faces_of_teeth(body: UprightBody, ring: Ring, cuts: list[Cut]) -> list[Shape]:
    """Returns the faces that are cut among the ring's teeth, and any that the mesh knows nothing of."""
    inner_radius = ring.roots.min() - 0.1 * ring.height
    outer_radius = ring.tips.max() + 0.1 * ring.height
    faces = body.mesh.unmeshed()
    for cut, curve in zip(cuts, body.curves_of(cuts), strict=True):
        if inner_radius < np.abs(curve - ring.centre).max() < outer_radius:
            faces.add(cut.face)
    return [body.mesh.faces[index] for index in sorted(faces)]


def _same_ring(ring: Ring, others: list[Ring]) -> Ring | None:
    """Returns the ring as another section of the same row shows it."""
    for other in others:
        if _share_an_axis(ring, other) and abs(other.root - ring.root) < ring.height:
            return other
    return None


def _share_an_axis(first: Ring, second: Ring) -> bool:
    return abs(first.centre - second.centre) < 0.2 * min(first.root, second.root)


def _rows_by_wheel(rows: list[Row]) -> list[list[Row]]:
    wheels: list[list[Row]] = []
    for row in sorted(rows, key=lambda row: row.start):
        for wheel in wheels:
            if _is_next_strand(wheel[-1], row):
                wheel.append(row)
                break
        else:
            wheels.append([row])
    return wheels


def _is_next_strand(first: Row, second: Row) -> bool:
    """Says whether two rows take one chain. Rows further apart than a chain's strands ever are take two."""
    pitch = math.tau * first.ring.root / first.ring.teeth
    is_near = second.start - first.end < 0.85 * pitch + 0.1 * first.width
    has_same_teeth = first.ring.teeth == second.ring.teeth and abs(first.ring.root / second.ring.root - 1) < 0.03
    return is_near and has_same_teeth and _share_an_axis(first.ring, second.ring)
