"""Numbers on their way to and from the library."""

import reprlib
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ._errors import Error

Array: TypeAlias = NDArray[np.float64]
Shape: TypeAlias = tuple[int, ...]


def as_numbers(name: str, value: object) -> Array:
    """Refuses text, complex numbers and ragged lists. A masked value becomes NaN."""
    try:
        values: NDArray[Any] = np.asanyarray(value)
        if value is None or values.dtype.kind not in "fiubO":
            raise TypeError
        values = values.astype(np.float64, copy=False)
    except (TypeError, ValueError, OverflowError):
        raise Error(
            f"{name} must be a number or an array of them, not {reprlib.repr(value)}"
        ) from None
    return np.asarray(values.filled(np.nan) if hasattr(values, "filled") else values)


def as_number(name: str, value: object) -> float:
    values = as_numbers(name, value)
    if values.ndim:
        raise Error(f"{name} must be one number, not an array")
    return float(values)


def as_flag(name: str, value: object) -> bool:
    """Refuses what is true only by accident, such as "no" or [False]."""
    if value is not None and not isinstance(value, int | np.bool_ | np.integer):
        raise Error(f"{name} must be True or False, not {reprlib.repr(value)}")
    return bool(value)


def as_rows(name: str, value: object, width: int, items: str) -> Array:
    """Numbers whose last axis has one value for each of `width` items."""
    values = as_numbers(name, value)
    length = values.shape[-1] if values.ndim else 1
    if length != width or not width:
        raise Error(f"{name} has the wrong length: {length} values for {width} {items}")
    return np.atleast_1d(values)


def common_shape(shapes: dict[str, Shape]) -> Shape:
    try:
        return np.broadcast_shapes(*shapes.values())
    except ValueError:
        found = ", ".join(f"{name} {shape}" for name, shape in shapes.items() if shape)
        raise Error(f"the arrays' lengths do not match: {found}") from None


class _Memory:
    def __init__(self, owner: object, address: int, shape: Shape, writable: bool) -> None:
        self.owner = owner
        self.__array_interface__ = {
            "version": 3,
            "typestr": np.dtype(np.float64).str,
            "shape": shape,
            "data": (address, not writable),
        }


def view(owner: object, address: int, shape: Shape, *, writable: bool = False) -> Array:
    """The doubles at an address, as an array that keeps their owner alive."""
    return np.asarray(_Memory(owner, address, shape, writable))
