"""The arrays that users hand to a model, checked."""

from numbers import Integral, Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..errors import RequestError
from .controls import BEATS, CONTROLS, ControlOptions, Unit
from .options import Options
from .parsers import Whole

#: The default of a model's ``step``. None is a value that may be given: a step of 0.
LEFT_OUT: Any = ...


def control(options: Options, name: str, width: int, values: ArrayLike | None) -> NDArray[Any]:
    """The values of a control of this width. With none, it is idle."""
    unit, idle, turn = CONTROLS[name].unit, CONTROLS[name].idle(width), options.counts
    negative = "" if options.least_count else f", and minus k is {turn} - k"
    scales = {Unit.COUNTS: f"{turn} is a turn{negative}", Unit.GAIN: f"{idle} is 1.0"}
    low = options.least_count if unit is Unit.COUNTS else 0
    given = idle if values is None else values
    return integers(name, given, low, (1 << width) - 1, scales.get(unit, "1 is high"))


def samples(x: ArrayLike, names: list[str], width: int, signed: bool) -> dict[str, NDArray[Any]]:
    """The real part of a mixer's input codes, and with a second name the imaginary part."""
    try:
        array = np.asarray(x)
    except ValueError:
        raise RequestError("x must be an array, not lists of different lengths") from None
    if array.ndim > 1:
        raise RequestError(f"x must be one row of samples, not the shape {array.shape}")
    if np.iscomplexobj(array) and len(names) == 1:
        raise RequestError("x must be real in mode down; mode shift takes complex samples")
    half = 1 << (width - 1)
    low, one = (-half, f"{half} is 1.0") if signed else (0, f"{half} is 0")
    parts = (
        [array.real, array.imag] if np.iscomplexobj(array) else [array, np.zeros(array.shape, int)]
    )
    return {
        name: integers("x", part, low, low + 2 * half - 1, one)
        for name, part in zip(names, parts, strict=False)
    }


def integers(name: str, values: ArrayLike, low: int, high: int, one: str) -> NDArray[Any]:
    """``values`` as an array whose items can be cast to uint64, as two's complement.

    ``one`` says what their scale is, for those who give fractions.
    """
    try:
        array = np.asarray(values)
    except ValueError:
        raise RequestError(f"{name} must be an array, not lists of different lengths") from None
    if array.dtype.kind not in "biu" and not isinstance(values, np.ndarray | np.generic):
        array = np.asarray(values, object)  # NumPy takes a mix of large and small ints for floats
    if array.dtype.kind not in "biu":
        _check_whole(name, array, one)
    if array.size:
        for extreme in (array.min(), array.max()):
            if not low <= int(extreme) <= high:
                raise Whole(low, high).refusal(name, int(extreme), f"; {one}")
    if array.dtype.kind == "f":
        return array.astype(np.int64)
    if array.dtype.kind not in "biu":
        wrapped = [int(item) % (1 << 64) for item in array.flat]
        return np.array(wrapped, np.uint64).reshape(array.shape)
    return array


def _check_whole(name: str, array: NDArray[Any], one: str) -> None:
    """Floats will do, for as long as they can hold every whole number."""
    floats = array
    if array.dtype.kind != "f":
        others = [item for item in array.flat if not isinstance(item, Integral)]
        if strange := [item for item in others if not isinstance(item, Real)]:
            raise RequestError(f"{name} must be whole numbers, not {strange[0]!r}")
        floats = np.array(others, float)
    for item in floats[floats != np.rint(floats)][:1]:
        raise RequestError(
            f"{name} must be whole numbers, not {item}: it takes the codes on the core's port, "
            f"where {one}; scale them and round"
        )
    bits = np.finfo(floats.dtype).nmant + 1
    for item in floats[np.abs(floats) > 2.0**bits][:1]:
        raise RequestError(
            f"{name} {item} is a {floats.dtype}, which loses whole numbers above 2^{bits}; "
            "give integers"
        )
    if name == "amplitude" and floats.size and array.max() == 1:
        raise RequestError(
            f"amplitude 1.0 is ambiguous: it takes codes, where {one}; give integers"
        )


def beats(
    options: Options, widths: dict[str, int], given: dict[str, Any], count: int | None
) -> dict[str, NDArray[Any]]:
    """Each control of ``widths``, with one item a beat. A single number holds for all the beats."""
    if given["step"] is LEFT_OUT:
        if "step" in widths:
            raise TypeError("a model needs the argument 'step', unless its frequency is fixed")
        given = given | {"step": None}
    if options.is_fixed and given["step"] is not None:
        raise RequestError("this core has a fixed frequency, so its model takes no step")
    for name, values in given.items():
        if name not in [*ControlOptions.declared(), *widths, "step"]:
            raise TypeError(f"a model takes no argument {name!r}")
        if values is not None and name not in widths:
            raise RequestError(f"this core has no {name} input; make it with {name}=True")
    inputs = {name: control(options, name, bits, given.get(name)) for name, bits in widths.items()}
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
    inputs[BEATS] = np.ones((), bool)
    return {name: np.broadcast_to(array, max(lengths.values())) for name, array in inputs.items()}
