"""The keywords of a solve and of a flow, by which a type checker tells one state from many.

Each call has four overloads, for these cases in turn:

1. Numbers and one feed give one state.
2. An array, with no NumPy array as the feed, gives many.
3. Numbers and a NumPy feed give either, since its type does not say how many rows it has.
4. An array and a NumPy feed give many.

The second and the last stay apart because mypy gives up on an array that two overloads would take
as different types.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Generic, Literal, Protocol, TypeAlias, TypeVar, overload

import numpy as np
from numpy.typing import ArrayLike

from ._database import DatabaseLike
from ._mixture import Names
from ._state import State
from ._states import States
from ._typing import TypedDict, Unpack

if TYPE_CHECKING:
    from ._solver import Iteration

Hold: TypeAlias = Literal["hp", "uv", "HP", "UV"]
Frozen: TypeAlias = bool | Literal["chamber", "throat"]
Transport: TypeAlias = Literal["default", "cea"]

Scalar: TypeAlias = float | np.floating[Any] | np.integer[Any]
OneTotal: TypeAlias = Scalar | Sequence[Scalar]
OneFeed: TypeAlias = str | Mapping[str, Scalar] | Sequence[Scalar]
PlainTotal: TypeAlias = Scalar | Sequence[ArrayLike]
PlainFeed: TypeAlias = str | Mapping[str, ArrayLike] | Sequence[ArrayLike]
ArrayFeed: TypeAlias = OneFeed | ArrayLike

N = TypeVar("N")  # each number
F = TypeVar("F")  # X and Y
C = TypeVar("C")  # the constraints' totals
One = TypeVar("One", covariant=True)
Many = TypeVar("Many", covariant=True)


class _Shared(TypedDict, Generic[N, F, C], total=False):
    T: N | None
    p: N | None
    rho: N | None
    X: F | None
    Y: F | None
    fuel: str | Mapping[str, N] | None
    oxidiser: str | Mapping[str, N] | None
    oxidizer: str | Mapping[str, N] | None
    basis: Literal["mole", "mass"] | None
    of: N | Literal["best"] | None
    phi: N | None
    reactant_T: Mapping[str, N] | None
    totals: C | None


class StateKeywords(_Shared[N, F, C], total=False):
    h: N | None
    u: N | None
    s: N | None
    loading_density: N | None
    hold: Hold | None
    guess: State | States | None
    frozen: bool
    require: str | Iterable[str] | None
    trace: Callable[["Iteration"], object] | None


class FlowKeywords(_Shared[N, F, C], total=False):
    """Those of all the flows. Which of them one flow takes is checked as it is called."""

    velocity: N | None
    wave_angle: N | None
    deflection: N | None
    strong: bool
    area_ratio: N | None
    exit_p: N | None
    pressure_ratio: N | None
    subsonic: bool
    frozen: Frozen
    frozen_at: N | None
    ambient_p: N | None
    contraction_ratio: N | None
    chamber_mass_flux: N | None
    chamber_T: N | None
    driver: str | Mapping[str, N] | None
    driver_T: N | None
    driver_p: N | None
    speed: N | None
    supply_p: N | None
    acceleration: str | Mapping[str, N]
    acceleration_T: N
    acceleration_p: N
    secondary_speed: N | None
    nose_radius: N | None
    wall_T: N | None


class _Choice(TypedDict, total=False):
    species: Names | None
    ions: bool | None
    condensed: bool | None
    omit: Names
    database: DatabaseLike
    transport: Transport


class _StateCall(_Choice, StateKeywords[N, F, C]): ...


class _FlowCall(_Choice, FlowKeywords[N, F, C]): ...


class FlowMethod(Protocol[One, Many]):
    @overload
    def __call__(self, **given: Unpack[FlowKeywords[Scalar, OneFeed, OneTotal]]) -> One: ...
    @overload
    def __call__(self, **given: Unpack[FlowKeywords[ArrayLike, PlainFeed, PlainTotal]]) -> Many: ...
    @overload
    def __call__(self, **given: Unpack[FlowKeywords[Scalar, ArrayFeed, Any]]) -> One | Many: ...
    @overload
    def __call__(self, **given: Unpack[FlowKeywords[ArrayLike, ArrayFeed, Any]]) -> Many: ...


class FlowCall(Protocol[One, Many]):
    @overload
    def __call__(self, **given: Unpack[_FlowCall[Scalar, OneFeed, OneTotal]]) -> One: ...
    @overload
    def __call__(self, **given: Unpack[_FlowCall[ArrayLike, PlainFeed, PlainTotal]]) -> Many: ...
    @overload
    def __call__(self, **given: Unpack[_FlowCall[Scalar, ArrayFeed, Any]]) -> One | Many: ...
    @overload
    def __call__(self, **given: Unpack[_FlowCall[ArrayLike, ArrayFeed, Any]]) -> Many: ...


class SolveCall(Protocol):
    @overload
    def __call__(self, **given: Unpack[_StateCall[Scalar, OneFeed, OneTotal]]) -> State: ...
    @overload
    def __call__(self, **given: Unpack[_StateCall[ArrayLike, PlainFeed, PlainTotal]]) -> States: ...
    @overload
    def __call__(self, **given: Unpack[_StateCall[Scalar, ArrayFeed, Any]]) -> State | States: ...
    @overload
    def __call__(self, **given: Unpack[_StateCall[ArrayLike, ArrayFeed, Any]]) -> States: ...
