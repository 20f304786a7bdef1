"""Range checks for the functions that take numbers or arrays."""

import warnings

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import ExtrapolationWarning, OutOfRangeError

Array = NDArray[np.float64]
Values = Array | np.float64  # a scalar for scalar inputs


def within(name: str, values: ArrayLike, low: ArrayLike, high: ArrayLike, unit: str) -> Array:
    """The values as floats, refused if any is out of range. In an array, NaN stays NaN."""
    x = np.asarray(values, dtype=float)
    given, low, high = np.broadcast_arrays(x, low, high)
    outside = (given < low - 1e-12 * np.abs(low)) | (given > high + 1e-12 * np.abs(high))
    if x.ndim == 0:
        outside = outside | np.isnan(x)
    if outside.any():
        i = np.argmax(outside)
        raise OutOfRangeError(
            f"{name} = {given.flat[i]:.10g} {unit} is outside the range, "
            f"{low.flat[i]:.10g} to {high.flat[i]:.10g} {unit}."
        )
    return x


def warn_above(name: str, values: ArrayLike, limit: float, unit: str) -> None:
    """Warn once, on behalf of a public function's caller, if any value is extrapolated."""
    if np.any(np.asarray(values) > limit * (1 + 1e-9)):
        message = f"{name} above {limit:.6g} {unit} is an extrapolation."
        warnings.warn(message, ExtrapolationWarning, stacklevel=3)
