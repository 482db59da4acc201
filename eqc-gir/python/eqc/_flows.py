"""The results of shocks, nozzles, detonations and rockets."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar, Generic, Protocol, TypeVar, cast, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arrays import Array
from ._certificate import Certificate
from ._errors import Error, translating
from ._given import given_of, ratio_of
from ._html import flow_html
from ._notes import Note, notes_of, summarise
from ._plot import SWEPT
from ._solution import Solution
from ._state import State
from ._states import States
from ._tables import main_station, station_help, stations_of
from ._typing import Self
from ._variables import import_pandas, split_names

_AT_AMBIENT = ("isp_ambient", "thrust_coefficient_ambient", "separated")


# What a flow's stations are. An annotation may leave it out, as in `def draw(shock: eqc.Shock)`.
if TYPE_CHECKING:
    import typing_extensions

    Station = typing_extensions.TypeVar(
        "Station", bound=State | States, covariant=True, default=Any
    )
else:
    Station = TypeVar("Station", bound=State | States, covariant=True)
One = TypeVar("One", covariant=True)
Many = TypeVar("Many", covariant=True)


class _Either(Protocol[One, Many]):
    """A property that has one type in a flow of one condition, and another in a flow of many."""

    @overload
    def __get__(self, flow: Flow[State], owner: type) -> One: ...
    @overload
    def __get__(self, flow: Flow[States], owner: type) -> Many: ...
    @overload
    def __get__(self, flow: object, owner: type) -> Any: ...


_Reader = Callable[[Any], Any]
_number = cast(Callable[[_Reader], _Either[float, Array]], property)
_flag = cast(Callable[[_Reader], _Either[bool, NDArray[np.bool_]]], property)
_word = cast(Callable[[_Reader], _Either[str, NDArray[Any]]], property)


def _station(name: str, description: str) -> _Either[State, States]:
    return cast(_Either[State, States], property(lambda flow: flow._at(name), doc=description))


def _figure(station: str, variable: str, description: str) -> _Either[float, Array]:
    figure = property(lambda flow: flow._at(station)._number(variable), doc=description)
    return cast(_Either[float, Array], figure)


class Flow(Generic[Station]):
    """A flow's stations, and figures such as its speed.

    For one condition they are each a `State` and a number. For arrays of conditions they are
    `States` and arrays. A type checker calls the two `Flow[State]` and `Flow[States]`.
    """

    _FIGURES: ClassVar[tuple[str, ...]] = ()
    _solution: Solution

    def __init_subclass__(cls, kind: str | None = None) -> None:
        """Gives the class an attribute for each station of that kind of flow."""
        super().__init_subclass__()
        for place, name in enumerate(stations_of(kind) if kind else ()):
            if name not in vars(cls):
                setattr(cls, name, _station(name, station_help(str(kind), place)))

    @classmethod
    def _of(cls, solution: Solution) -> Self:
        """Raises `Error` if its one condition has no solution."""
        flow = cls()
        flow._solution = solution
        flow._states = flow._find_states()
        return flow

    @property
    def stations(self) -> dict[str, Station]:
        """The states by name, in the order of the flow."""
        return dict(self._states)

    @cached_property
    def _states(self) -> dict[str, Any]:
        return self._find_states()

    def _at(self, station: str) -> Any:
        if station not in self._names:
            raise AttributeError(f"this flow has no {station}, only: {', '.join(self._names)}")
        return self._states[station]

    @property
    def _names(self) -> tuple[str, ...]:
        return stations_of(self._solution.problem.kind)

    def _find_states(self) -> dict[str, Any]:
        if self._solution.problem.shape:
            return {name: States._of(self._solution, k) for k, name in enumerate(self._names)}
        found: dict[str, Any] = {}
        try:
            for k, name in enumerate(self._names):
                found[name] = State._of(self._solution, 0, k)
        except Error as error:
            error.stations = found
            raise
        return found

    @_flag
    def ok(self) -> Any:
        """Whether each condition has all its stations."""
        return self._states[self._names[-1]].ok

    @_word
    def status(self) -> Any:
        """For each condition, "ok" or a word for why it has no solution."""
        return self._states[self._names[-1]].status

    @property
    def notes(self) -> list[Note]:
        """Reasons to doubt the answer, at any station."""
        return notes_of(self._solution.native_notes())

    def verify(self) -> Certificate:
        """Checks each station, the conservation laws between them, and what was asked of them."""
        batch, ok = self._solution.solved_batch(), np.ravel(self.ok)
        with translating():
            natives = [one for row in np.flatnonzero(ok).tolist() for one in batch.verify_flow(row)]
        worst = Certificate._worst_of(natives)
        return worst if ok.all() else replace(worst, passed=False)

    @property
    def given(self) -> dict[str, Any]:
        """The numbers that it was given, by keyword; swept amounts are "moles_H2" and the like."""
        return given_of(self._solution.problem)

    @_number
    def of(self) -> Any:
        """A blend's mass of oxidiser over that of fuel: as given, or the best that was found."""
        return ratio_of(self._solution, "of")

    @_number
    def phi(self) -> Any:
        """A blend's equivalence ratio."""
        return ratio_of(self._solution, "phi")

    @property
    def _figures(self) -> tuple[str, ...]:
        return self._FIGURES

    @property
    def _performance(self) -> tuple[str, ...]:
        """The stations' variables that a table has besides the usual ones."""
        return ()

    def plot(
        self,
        x: str | ArrayLike = SWEPT,
        y: str | Iterable[str] | None = None,
        *,
        station: str | None = None,
        **options: Any,
    ) -> Any:
        """As `States.plot()`, for the exit or else the last station, unless one is named.

        Left out, `y` is a rocket's specific impulse, or else T.
        """
        if not self._solution.problem.shape:
            raise Error("a plot needs a sweep: give some input as an array")
        station = station or main_station(self._solution.problem.kind)
        if station not in self._states:
            raise Error(f"there is no station {station!r}; this flow has: {', '.join(self._names)}")
        ax = self._states[station].plot(x, self._plotted(station) if y is None else y, **options)
        ax.set_title(f"Station: {station}", fontsize="medium")
        return ax

    def _plotted(self, station: str) -> str:
        return "T"

    def to_dict(self, variables: str | Iterable[str] | None = None) -> dict[str, Any]:
        """Its figures, and each station's `to_dict()`."""
        figures = {name: getattr(self, name) for name in self._figures}
        return figures | {name: one.to_dict(variables) for name, one in self._states.items()}

    def to_pandas(self, variables: str | Iterable[str] | None = None) -> Any:
        """A DataFrame indexed by station and, if there are several, by condition.

        Unless `variables` names its columns, it has what was swept and the usual variables.
        """
        if variables is None:
            variables = self._states[self._names[0]]._usual_columns(*self._performance)
        variables = split_names(variables)
        tables = {name: one.to_pandas(variables) for name, one in self._states.items()}
        if self._solution.problem.shape:
            return import_pandas().concat(tables, names=["station", "condition"])
        return import_pandas().DataFrame.from_dict(tables, orient="index").rename_axis("station")

    def __repr__(self) -> str:
        title = f"eqc.{type(self).__name__}"
        if shape := self._solution.problem.shape:
            names = ", ".join(self._names + self._figures)
            return f"<{title} {shape}: {names}{summarise(self.notes)}>"
        values = {name: getattr(self, name) for name in self._figures}
        figures = ", ".join(
            f"{name}={x}" if isinstance(x, bool) else f"{name}={x:.6g}"
            for name, x in values.items()
            if not math.isnan(x)
        )
        width = max(9, *map(len, self._names))
        rows = (
            f"\n  {name:{width}} T={one.T:.6g} K, p={one.p:.6g} Pa, velocity={one.velocity:.6g} m/s"
            for name, one in self._states.items()
        )
        notes = (f"\n  note: {note.text} [{note.kind}]" for note in self.notes)
        return f"<{title} {figures}".rstrip() + "".join((*rows, *notes)) + ">"

    def _repr_html_(self) -> str:
        return flow_html(self, main_station(self._solution.problem.kind))

    def __getstate__(self) -> dict[str, Any]:
        for name in (
            "velocity",
            "wave_speed",
            "wave_angle",
            "deflection",
            "c_star",
            "isp_vacuum",
            "thrust_coefficient",
            *(_AT_AMBIENT if "ambient_pressure" in self._solution.problem.inputs else ()),
            *(("tailoring",) if "driver" in self._names else ()),
        ):
            self._solution.column(name)
        return self._solution.save()

    def __setstate__(self, saved: dict[str, Any]) -> None:
        self._solution = Solution.load(saved)


class Shock(Flow[Station], kind="shock"):
    """A normal or an oblique shock."""

    _FIGURES = ("velocity", "wave_angle", "deflection")
    upstream: Station
    downstream: Station
    state = _station("downstream", "The same as `downstream`.")
    velocity = _figure(
        "downstream", "velocity", "The velocity behind the shock, relative to it, m/s."
    )
    wave_angle = _figure(
        "downstream", "wave_angle", "The angle of the shock to the oncoming flow, rad."
    )
    deflection = _figure("downstream", "deflection", "The angle through which the flow turns, rad.")


class ReflectedShock(Flow[Station], kind="reflected_shock"):
    """A shock in a tube, and its reflection. Velocities are in the tube's frame."""

    upstream: Station
    incident: Station
    reflected: Station


class Detonation(Flow[Station], kind="detonation"):
    """A Chapman–Jouguet detonation."""

    _FIGURES = ("speed",)
    upstream: Station
    downstream: Station
    state = _station("downstream", "The same as `downstream`.")
    speed = _figure("downstream", "wave_speed", "The speed of the wave, m/s.")


class _Expansion(Flow[Station]):
    _FIGURES: ClassVar[tuple[str, ...]] = ("c_star", "thrust_coefficient", "isp", "isp_vacuum")
    throat: Station
    exit: Station
    c_star = _figure("exit", "c_star", "The characteristic velocity, m/s.")
    thrust_coefficient = _figure("exit", "thrust_coefficient", "Isp over c*.")
    isp = _figure(
        "exit", "velocity", "Specific impulse where the ambient pressure is the exit's, m/s."
    )
    isp_vacuum = _figure("exit", "isp_vacuum", "Specific impulse in a vacuum, m/s.")
    isp_ambient = _figure(
        "exit", "isp_ambient", "Specific impulse at `ambient_p`, with the nozzle flowing full, m/s."
    )
    thrust_coefficient_ambient = _figure(
        "exit", "thrust_coefficient_ambient", "`isp_ambient` over c*."
    )

    @_flag
    def separated(self) -> Any:
        """Whether the flow would leave the wall at `ambient_p`, by Schmucker's criterion."""
        if "ambient_pressure" not in self._solution.problem.inputs:
            raise AttributeError("whether a nozzle separates depends on ambient_p: give one")
        return self.exit.separated

    @_number
    def area_ratio(self) -> Any:
        """The exit's area over the throat's."""
        return self.given.get("area_ratio", self.exit.area_ratio)

    @property
    def _figures(self) -> tuple[str, ...]:
        problem = self._solution.problem
        sought = ("of",) if problem.feed and problem.feed.seeks_best else ()
        return (
            sought + self._FIGURES + (_AT_AMBIENT if "ambient_pressure" in problem.inputs else ())
        )

    @property
    def _performance(self) -> tuple[str, ...]:
        return ("area_ratio", *(name for name in self._figures if name != "of"))


class Nozzle(_Expansion[Station], kind="nozzle"):
    """Isentropic flow from a reservoir."""

    reservoir: Station


class Rocket(_Expansion[Station], kind="rocket"):
    """A rocket. With a finite chamber, `injector` and `chamber_end` are its first stations."""

    @property
    def chamber(self) -> Station:
        """The burnt propellants, at rest at the pressure given."""
        return self.stations[self._names[0]]

    @property
    def injector(self) -> Station:
        """The same as `chamber`."""
        return self.chamber

    @property
    def chamber_end(self) -> Station:
        """Where the chamber meets the nozzle. In an infinite chamber, the gas is still at rest."""
        return self.stations[self._names[-3]]

    def _plotted(self, station: str) -> str:
        if station != "exit":
            return "T"
        return "isp_vacuum isp_ambient" if "isp_ambient" in self._figures else "isp_vacuum isp"
