"""Solids, through cadquery's OpenCascade kernel. Importing this package loads the kernel."""

from sprocketgen.errors import KernelError

try:
    import OCP  # noqa: F401
except ImportError as error:
    _key = "kernel_needs_libraries" if "libGL" in str(error) or "libX" in str(error) else "kernel_missing"
    raise KernelError(_key, reason=str(error)) from error
