"""Solids, through cadquery's OpenCascade kernel. Importing this package loads the kernel."""

import sprocketgen.geometry.kernel  # noqa: F401
