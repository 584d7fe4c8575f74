"""The kinds of numpy array that the inspection works with."""

import numpy as np
from numpy.typing import NDArray

Points = NDArray[np.complex128]  # each X + iY
Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]
