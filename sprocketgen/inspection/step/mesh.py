"""A body as coarse triangles, and its sections."""

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from sprocketgen.geometry.kernel import Shape, parts_of

# isort: split
from OCP.Bnd import Bnd_Box
from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.GeomAbs import GeomAbs_SurfaceType
from OCP.TopLoc import TopLoc_Location

from sprocketgen.inspection.loops import Points
from sprocketgen.inspection.workpiece import Vector

_DEFLECTION = 1 / 400  # of the body's diagonal
_FACET_ANGLE = math.radians(35)


class Cut(NamedTuple):
    """Where a level plane cuts one face: each point lies on a side of a triangle, a share of the way along it."""

    face: int
    sides: NDArray[Any]  # the two nodes of each side
    shares: NDArray[Any]

    def between(self, values: NDArray[Any]) -> NDArray[Any]:
        """Returns, at each point, a value that is known at each node of the mesh."""
        first, second = values[self.sides[:, 0]], values[self.sides[:, 1]]
        blended: NDArray[Any] = first + (second - first) * self.shares
        return blended


class Mesh(NamedTuple):
    """Every node lies exactly on its face. `flat` and `heights` are a node's X + iY and its Z."""

    faces: list[Shape]
    flat: Points
    heights: NDArray[Any]
    triangles: NDArray[Any]
    owners: NDArray[Any]  # of each triangle, the index of its face

    def seen_along(self, axes: tuple[Vector, Vector, Vector]) -> "Mesh":
        """Returns the mesh in the coordinates of other axes. Its faces stay where they were."""
        x, y, z = np.array(axes) @ self._nodes().T
        return self._replace(flat=x + 1j * y, heights=z)

    def widest_normal(self) -> Vector:
        """Returns the direction that the largest triangle is square to."""
        first, second, third = self._nodes()[self.triangles.T]
        normals = np.cross(second - first, third - first)
        sizes = np.linalg.norm(normals, axis=1)
        x, y, z = (normals[sizes.argmax()] / sizes.max()).tolist()
        return x, y, z

    def _nodes(self) -> NDArray[Any]:
        return np.column_stack([self.flat.real, self.flat.imag, self.heights])

    def spans(self) -> NDArray[Any]:
        """Returns the least and the greatest height of each face that has triangles."""
        corners = self.heights[self.triangles]
        firsts = np.flatnonzero(np.diff(self.owners, prepend=-1))
        lows, highs = np.minimum.reduceat(corners.min(axis=1), firsts), np.maximum.reduceat(corners.max(axis=1), firsts)
        return np.column_stack([lows, highs])

    def unmeshed(self) -> set[int]:
        """Returns the faces that the kernel could not mesh."""
        return set(range(len(self.faces))) - set(self.owners.tolist())

    def is_plane(self, face: int) -> bool:
        """Says whether a face is flat, so that its triangles are exact."""
        return bool(BRepAdaptor_Surface(self.faces[face], False).GetType() == GeomAbs_SurfaceType.GeomAbs_Plane)

    def cuts_at(self, height: float) -> list[Cut]:
        """Returns the runs of points in which a level plane meets the faces."""
        above = self.heights[self.triangles] > height
        crossed = np.flatnonzero(above.any(axis=1) & ~above.all(axis=1))
        corners, above = self.triangles[crossed], above[crossed]
        following, is_next_above = np.roll(corners, -1, axis=1), np.roll(above, -1, axis=1)
        # Each triangle has one side that rises through the plane and one that falls. The next triangle shares that one.
        rising, falling = ~above & is_next_above, above & ~is_next_above
        entries = list(zip(corners[rising].tolist(), following[rising].tolist(), strict=True))
        exits = list(zip(following[falling].tolist(), corners[falling].tolist(), strict=True))
        onward, owners = dict(zip(entries, exits, strict=True)), dict(zip(entries, self.owners[crossed], strict=True))
        cuts = []
        for start in [*sorted(set(entries) - set(exits)), *entries]:
            route = [start]
            while route[-1] in onward:
                route.append(onward.pop(route[-1]))
            if len(route) > 1:
                sides = np.array(route)
                low, high = self.heights[sides.T]
                cuts.append(Cut(int(owners[start]), sides, (height - low) / (high - low)))
        return cuts

    def heights_over(self, point: complex) -> NDArray[Any]:
        """Returns each height at which an upright line through a point meets the mesh."""
        corners = self.flat[self.triangles] - point
        weights = (np.roll(corners, -1, axis=1).conj() * np.roll(corners, -2, axis=1)).imag
        is_hit = ((weights >= 0).all(axis=1) | (weights <= 0).all(axis=1)) & (np.abs(weights.sum(axis=1)) > 1e-12)
        weights = weights[is_hit]
        heights: NDArray[Any] = (weights * self.heights[self.triangles[is_hit]]).sum(axis=1) / weights.sum(axis=1)
        return heights


def mesh_body(body: Shape) -> Mesh | None:
    """Returns the body's mesh, or None if the kernel can mesh none of its faces."""
    box = Bnd_Box()
    BRepBndLib.Add_s(body, box, False)
    if box.IsVoid() or box.IsOpen():
        return None
    BRepMesh_IncrementalMesh(body, max(1e-4, _DEFLECTION * math.sqrt(box.SquareExtent())), False, _FACET_ANGLE, False)
    faces = list(parts_of(body, "FACE"))
    nodes: list[Vector] = []
    triangles: list[tuple[int, ...]] = []
    owners, offsets = [], []
    for index, face in enumerate(faces):
        place = TopLoc_Location()
        patch = BRep_Tool.Triangulation_s(face, place)
        if patch is None:
            continue
        move, count = place.Transformation(), patch.NbTriangles()
        owners += [index] * count
        offsets += [len(nodes) - 1] * count
        nodes += [patch.Node(node + 1).Transformed(move).Coord() for node in range(patch.NbNodes())]
        triangles += [patch.Triangle(triangle + 1).Get() for triangle in range(count)]
    if not triangles:
        return None
    x, y, z = np.array(nodes).T
    return Mesh(faces, x + 1j * y, z, np.array(triangles) + np.array(offsets)[:, None], np.array(owners))
