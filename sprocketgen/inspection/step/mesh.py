"""A body as coarse triangles, and its sections."""

import math
from typing import NamedTuple, TypeVar

import numpy as np

from sprocketgen.geometry.kernel import Shape, parts_of

# isort: split
from OCP.Bnd import Bnd_Box
from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.GeomAbs import GeomAbs_SurfaceType
from OCP.TopLoc import TopLoc_Location

from sprocketgen.inspection.arrays import Floats, Indices, Points
from sprocketgen.inspection.workpiece import Axes, Vector

_DEFLECTION = 1 / 400  # of the body's diagonal
_LEAST_DEFLECTION = 1e-4  # mm
_FACET_ANGLE = math.radians(35)

_NodeValues = TypeVar("_NodeValues", Floats, Points)
_Side = tuple[int, int]  # of a triangle that a level plane cuts: its node below the plane, and its node above


class Cut(NamedTuple):
    """Where a level plane cuts one face: each point lies on a side of a triangle, a share of the way along it."""

    face: int
    sides: Indices  # the two nodes of each side
    shares: Floats

    def interpolate(self, values: _NodeValues) -> _NodeValues:
        """Returns, at each point, a value that is known at each node of the mesh."""
        first, second = values[self.sides[:, 0]], values[self.sides[:, 1]]
        blended: _NodeValues = first + (second - first) * self.shares
        return blended


class Mesh(NamedTuple):
    """A body's faces, and the triangles that cover them. Every node lies exactly on its face."""

    faces: list[Shape]
    xy: Points  # of each node, in mm
    heights: Floats  # each node's Z
    triangles: Indices  # the three nodes of each
    triangle_faces: Indices  # the face of each triangle, in rising order

    def seen_along(self, axes: Axes) -> "Mesh":
        """Returns the mesh in the coordinates of other axes. Its faces stay where they were."""
        x, y, z = np.array(axes) @ self._nodes().T
        return self._replace(xy=x + 1j * y, heights=z)

    def widest_normal(self) -> Vector:
        """Returns the direction that the largest triangle is square to."""
        first, second, third = self._nodes()[self.triangles.T]
        normals = np.cross(second - first, third - first)
        sizes = np.linalg.norm(normals, axis=1)
        x, y, z = (normals[sizes.argmax()] / sizes.max()).tolist()
        return x, y, z

    def _nodes(self) -> Floats:
        return np.column_stack([self.xy.real, self.xy.imag, self.heights])

    def spans(self) -> Floats:
        """Returns the least and the greatest height of each face that has triangles."""
        corners = self.heights[self.triangles]
        first_triangles = np.flatnonzero(np.diff(self.triangle_faces, prepend=-1))
        lows = np.minimum.reduceat(corners.min(axis=1), first_triangles)
        highs = np.maximum.reduceat(corners.max(axis=1), first_triangles)
        return np.column_stack([lows, highs])

    def unmeshed(self) -> set[int]:
        """Returns the faces that the kernel could not mesh."""
        return set(range(len(self.faces))) - set(self.triangle_faces.tolist())

    def is_plane(self, face: int) -> bool:
        """Says whether a face is flat, so that its triangles are exact."""
        return bool(BRepAdaptor_Surface(self.faces[face], False).GetType() == GeomAbs_SurfaceType.GeomAbs_Plane)

    def cuts_at(self, height: float) -> list[Cut]:
        """Returns the runs of points in which a level plane meets the faces."""
        entries, exits, faces = self._crossed_triangles(height)
        exit_after = dict(zip(entries, exits, strict=True))
        face_after = dict(zip(entries, faces, strict=True))
        # Open runs are followed from their starts first. What is left of the entries lies on closed runs.
        open_starts = sorted(set(entries) - set(exits))
        cuts = []
        for start in [*open_starts, *entries]:
            route = [start]
            while route[-1] in exit_after:
                route.append(exit_after.pop(route[-1]))
            if len(route) > 1:
                sides = np.array(route)
                low, high = self.heights[sides.T]
                cuts.append(Cut(int(face_after[start]), sides, (height - low) / (high - low)))
        return cuts

    def _crossed_triangles(self, height: float) -> tuple[list[_Side], list[_Side], Indices]:
        """Returns for each triangle that a level plane cuts: the side that rises, the side that falls, and its face.

        The side that falls through the plane is the one that rises in the next triangle.
        """
        is_above = self.heights[self.triangles] > height
        crossed = np.flatnonzero(is_above.any(axis=1) & ~is_above.all(axis=1))
        corners = self.triangles[crossed]
        is_above = is_above[crossed]
        next_corners = np.roll(corners, -1, axis=1)
        is_next_above = np.roll(is_above, -1, axis=1)
        rises = ~is_above & is_next_above
        falls = is_above & ~is_next_above
        rising_sides = list(zip(corners[rises].tolist(), next_corners[rises].tolist(), strict=True))
        falling_sides = list(zip(next_corners[falls].tolist(), corners[falls].tolist(), strict=True))
        return rising_sides, falling_sides, self.triangle_faces[crossed]

    def heights_over(self, point: complex) -> Floats:
        """Returns each height at which an upright line through a point meets the mesh."""
        corners = self.xy[self.triangles] - point
        # A corner's weight is twice the area between the point and the side opposite.
        weights = (np.roll(corners, -1, axis=1).conj() * np.roll(corners, -2, axis=1)).imag
        is_inside = (weights >= 0).all(axis=1) | (weights <= 0).all(axis=1)
        is_hit = is_inside & (np.abs(weights.sum(axis=1)) > 1e-12)
        weights = weights[is_hit]
        heights: Floats = (weights * self.heights[self.triangles[is_hit]]).sum(axis=1) / weights.sum(axis=1)
        return heights


def mesh_body(body: Shape) -> Mesh | None:
    """Returns the body's mesh, or None if the kernel can mesh none of its faces."""
    box = Bnd_Box()
    BRepBndLib.Add_s(body, box, False)
    if box.IsVoid() or box.IsOpen():
        return None
    deflection = max(_LEAST_DEFLECTION, _DEFLECTION * math.sqrt(box.SquareExtent()))
    BRepMesh_IncrementalMesh(body, deflection, False, _FACET_ANGLE, False)

    faces = list(parts_of(body, "FACE"))
    nodes: list[Vector] = []
    triangles: list[tuple[int, ...]] = []
    triangle_faces = []
    node_offsets = []  # of each triangle, since the kernel counts each face's nodes from 1
    for index, face in enumerate(faces):
        location = TopLoc_Location()
        patch = BRep_Tool.Triangulation_s(face, location)
        if patch is None:
            continue
        transformation = location.Transformation()
        count = patch.NbTriangles()
        triangle_faces += [index] * count
        node_offsets += [len(nodes) - 1] * count
        nodes += [patch.Node(node + 1).Transformed(transformation).Coord() for node in range(patch.NbNodes())]
        triangles += [patch.Triangle(triangle + 1).Get() for triangle in range(count)]
    if not triangles:
        return None
    x, y, z = np.array(nodes).T
    corners = np.array(triangles) + np.array(node_offsets)[:, None]
    return Mesh(faces, x + 1j * y, z, corners, np.array(triangle_faces))
