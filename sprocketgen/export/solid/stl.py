"""A watertight binary STL in millimetres."""

import struct
from typing import Any

import numpy as np
from numpy.typing import NDArray
from OCP.BRep import BRep_Tool
from OCP.BRepBuilderAPI import BRepBuilderAPI_Copy
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.TopAbs import TopAbs_Orientation
from OCP.TopLoc import TopLoc_Location

from sprocketgen.errors import KernelError
from sprocketgen.export.solid.kernel import Shape, parts_of

_RECORD = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attribute", "<u2")])
_GRID = 2.0**-16  # mm: corners that two faces work out alike to many digits must come out as one


def render(shape: Shape, name: str, tolerance: float) -> bytes:
    meshed = BRepBuilderAPI_Copy(shape).Shape()
    # The kernel aims at its deflection and overshoots a little, so it is asked for half.
    BRepMesh_IncrementalMesh(meshed, tolerance / 2, False, 0.5, False)
    corners = np.concatenate([_triangles(face, name) for face in parts_of(meshed, "FACE")])
    points, indices = np.unique(
        (np.round(corners.reshape(-1, 3) / _GRID) * _GRID + 0.0).astype("<f4"), axis=0, return_inverse=True
    )
    triangles = indices.reshape(-1, 3)
    triangles = triangles[(triangles != np.roll(triangles, 1, axis=1)).all(axis=1)]
    if not _is_watertight(triangles, len(points)):
        raise KernelError("mesh_leaks", name=name)
    records = np.zeros(len(triangles), _RECORD)
    records["corners"] = placed = points[triangles]
    normals = np.cross(placed[:, 1] - placed[:, 0], placed[:, 2] - placed[:, 0]).astype(float)
    records["normal"] = normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-30)
    header = f"sprocketgen, mm, within {tolerance:g} mm: {name}".encode()[:80].ljust(80)
    return header + struct.pack("<I", len(records)) + records.tobytes()


def _triangles(face: Shape, name: str) -> NDArray[Any]:
    location = TopLoc_Location()
    mesh = BRep_Tool.Triangulation_s(face, location)
    if mesh is None:
        raise KernelError("mesh_leaks", name=name)
    move = location.Transformation()
    nodes = np.array([mesh.Node(i).Transformed(move).Coord() for i in range(1, mesh.NbNodes() + 1)])
    indices = np.array([mesh.Triangle(i).Get() for i in range(1, mesh.NbTriangles() + 1)]) - 1
    corners: NDArray[Any] = nodes[
        indices[:, ::-1] if face.Orientation() == TopAbs_Orientation.TopAbs_REVERSED else indices
    ]
    return corners


def _is_watertight(triangles: NDArray[Any], points: int) -> bool:
    """Every edge is run once in each direction."""
    starts, ends = triangles.ravel().astype(np.int64), np.roll(triangles, -1, axis=1).ravel().astype(np.int64)
    return bool(np.array_equal(np.sort(starts * points + ends), np.sort(ends * points + starts)))
