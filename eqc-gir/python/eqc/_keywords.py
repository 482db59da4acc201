"""The keywords of a solve, as a type checker tells one state from many."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, TypedDict

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._feed import FeedKeywords
from ._state import State
from ._states import States

if TYPE_CHECKING:
    from ._solver import Iteration

Hold = Literal["hp", "uv", "HP", "UV"]
Scalar: TypeAlias = float | np.floating[Any] | np.integer[Any]
_Named: TypeAlias = str | Mapping[str, Scalar]


class _Settings(TypedDict, total=False):
    hold: Hold | None
    guess: State | States | None
    frozen: bool
    require: str | Iterable[str] | None
    trace: Callable[["Iteration"], object] | None


class _Scalars(_Settings, total=False):
    T: Scalar | None
    p: Scalar | None
    rho: Scalar | None
    h: Scalar | None
    u: Scalar | None
    s: Scalar | None
    loading_density: Scalar | None
    fuel: _Named | None
    oxidiser: _Named | None
    oxidizer: _Named | None
    basis: Literal["mole", "mass"] | None
    of: Scalar | None
    phi: Scalar | None
    reactant_T: Mapping[str, Scalar] | None


class OneState(_Scalars, total=False):
    X: _Named | Sequence[Scalar] | None
    Y: _Named | Sequence[Scalar] | None
    totals: Scalar | Sequence[Scalar] | None


class OneOrMany(_Scalars, total=False):
    """Only the feed is an array, and its type does not say whether that is one row."""

    X: _Named | Sequence[Scalar] | NDArray[Any] | None
    Y: _Named | Sequence[Scalar] | NDArray[Any] | None
    totals: Scalar | Sequence[Scalar] | NDArray[Any] | None


class ManyStates(_Settings, FeedKeywords, total=False):
    T: ArrayLike | None
    p: ArrayLike | None
    rho: ArrayLike | None
    h: ArrayLike | None
    u: ArrayLike | None
    s: ArrayLike | None
    loading_density: ArrayLike | None
