"""The arrays that users hand to a model, checked."""

from numbers import Integral
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .errors import RequestError
from .kinds import Whole


def integers(name: str, values: ArrayLike, low: int, high: int, one: str) -> NDArray[Any]:
    """``values`` as an array whose items can be cast to uint64, as two's complement.

    ``one`` says what their scale is, for those who give fractions.
    """
    array = np.asarray(values)
    if array.dtype.kind not in "biu" and not (
        isinstance(values, np.ndarray) and array.dtype != "O"
    ):
        array = np.asarray(values, object)  # NumPy takes a mix of large and small ints for floats
    if array.dtype.kind not in "biu":
        for item in array.flat:
            if not isinstance(item, Integral):
                raise RequestError(
                    f"{name} must be whole numbers, not {item}: it takes the codes on the core's "
                    f"port, where {one}; scale them and round"
                )
    if array.size:
        for extreme in (array.min(), array.max()):
            Whole(low, high).read(name, int(extreme))
    if array.dtype.kind not in "biu":
        return np.array([item % (1 << 64) for item in array.flat], np.uint64).reshape(array.shape)
    return array


def for_each_beat(inputs: dict[str, NDArray[Any]], count: int | None) -> dict[str, NDArray[Any]]:
    """Give every input one item a beat. A single number holds for all the beats."""
    lengths = {name: len(array) for name, array in inputs.items() if array.ndim}
    for name, array in inputs.items():
        if array.ndim > 1:
            raise RequestError(f"{name} must have one item a beat, not the shape {array.shape}")
    if count is not None:
        lengths["count"] = Whole(0, 1 << 40).read("count", count)
    if not lengths:
        raise RequestError("every control is a single number, so give count, the number of beats")
    if len(set(lengths.values())) > 1:
        listed = ", ".join(f"{length} for {name}" for name, length in lengths.items())
        raise RequestError(f"the controls must cover the same number of beats, not {listed}")
    return {name: np.broadcast_to(array, max(lengths.values())) for name, array in inputs.items()}
