"""Turns separate triangles into faces that share their corners."""

from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

Float = TypeVar("Float", np.float32, np.float64)


def weld(triangles: NDArray[Float]) -> tuple[NDArray[Float], NDArray[np.intp]]:
    """Returns the distinct points, and each triangle as three indices into them.

    Points are compared by their bytes, so −0 and 0 differ.
    """
    corners = np.ascontiguousarray(triangles.reshape(-1, 3))
    as_bytes = corners.view(f"V{3 * corners.itemsize}").ravel()
    points, indices = np.unique(as_bytes, return_inverse=True)
    return points.view(corners.dtype).reshape(-1, 3), indices.reshape(-1, 3)


def has_three_corners(faces: NDArray[np.intp]) -> NDArray[np.bool_]:
    """Returns, for each face, whether its corners are three different points."""
    differs_from_neighbour: NDArray[np.bool_] = faces != np.roll(faces, 1, axis=1)
    return np.asarray(differs_from_neighbour.all(axis=1))
