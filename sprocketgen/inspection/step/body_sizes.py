"""Measures what a solid wheel has besides its teeth: its bore, its hub, and what stands between its rows."""

import math

import numpy as np

from sprocketgen.inspection.arrays import Floats, Points
from sprocketgen.inspection.step.sections import FLAT, Slab, UprightBody, starts_in_metal
from sprocketgen.inspection.workpiece import Row

_SHOULDER_REACH = 0.3  # of a row's width: what stands this near to the teeth must clear the chain's plates


def body_sizes(body: UprightBody, rows: list[Row], plain_slabs: list[Slab]) -> dict[str, float]:
    """Returns the sizes that a wheel has, in mm by their keys. `plain_slabs` are those with no sprocket's teeth."""
    # Radii are blended between the nodes, and not taken from the facets, so that a round face comes out exact.
    node_radii = np.abs(body.mesh.xy - rows[0].ring.centre)
    sizes = {"overall_width": rows[-1].end - rows[0].start}
    bore = _bore(body, rows[0], node_radii)
    if bore:
        sizes["bore"] = bore

    spacers = []
    hubs = []  # the length and the diameter of each
    shoulders = []
    for slab in plain_slabs:
        diameter = _diameter(slab, node_radii)
        distance = max(rows[0].start - slab.high, slab.low - rows[-1].end)  # from the outer rows; negative within
        if distance > -FLAT:
            hubs.append((slab.high - slab.low, diameter))
            if distance < _SHOULDER_REACH * rows[0].width:
                shoulders.append(diameter)
        elif not any(row.holds(slab.middle) for row in rows):
            spacers.append(diameter)

    if spacers:
        sizes["spacer_diameter"] = max(spacers)
    if hubs:
        _, diameter_of_longest = max(hubs)
        sizes["hub_diameter"] = diameter_of_longest
        sizes["hub_length"] = body.levels[-1] - body.levels[0]
    if shoulders:
        sizes["shoulder_diameter"] = max(shoulders)
    return sizes


def _diameter(slab: Slab, node_radii: Floats) -> float:
    return 2 * max(float(cut.interpolate(node_radii).max()) for cut in slab.cuts)


def _bore(body: UprightBody, row: Row, node_radii: Floats) -> float | None:
    """Returns the largest plug that goes through at the row: a keyed bore's diameter, or a hexagon's flats."""
    ring = row.ring
    cuts = body.mesh.cuts_at(row.middle)
    curves = body.curves_of(cuts)
    if not cuts or starts_in_metal(curves, ring.centre, ring.gaps[0][0]):
        return None
    plug_radius = math.inf
    for cut, curve in zip(cuts, curves, strict=True):
        radius = float(cut.interpolate(node_radii).min())
        if radius >= ring.root:
            continue
        if body.mesh.is_plane(cut.face):
            radius = _distance(curve, ring.centre)
        plug_radius = min(plug_radius, radius)
    return 2 * plug_radius if plug_radius < 0.99 * ring.roots.min() else None


def _distance(curve: Points, point: complex) -> float:
    """Returns the least distance from a point to the sides of a curve."""
    starts = curve[:-1] - point
    sides = np.diff(curve)
    shares = np.clip(-(starts * sides.conj()).real / np.maximum(np.abs(sides) ** 2, 1e-30), 0, 1)
    return float(np.abs(starts + shares * sides).min())
