"""The results of shocks, nozzles, shock tunnels, detonations and rockets."""

from __future__ import annotations

import math
from collections.abc import Iterable
from functools import cached_property
from typing import Any, ClassVar, Self

from ._errors import Error
from ._solution import Solution
from ._state import State
from ._states import States
from ._variables import import_pandas


def _station(name: str, description: str) -> Any:
    return property(lambda flow: flow._states[name], doc=description)


def _figure(station: str, variable: str, description: str) -> Any:
    return property(lambda flow: flow._states[station]._number(variable), doc=description)


class Flow:
    """Stations and figures. For arrays of conditions, these are `States` and arrays."""

    _STATIONS: ClassVar[tuple[str, ...]] = ("upstream", "downstream")
    _FIGURES: ClassVar[tuple[str, ...]] = ()
    _solution: Solution

    @classmethod
    def _of(cls, solution: Solution) -> Self:
        """Raises `Error` if its one condition has no solution."""
        flow = cls()
        flow._solution = solution
        flow._states  # noqa: B018
        return flow

    @property
    def stations(self) -> dict[str, Any]:
        """The states by name, in the order of the flow."""
        return dict(self._states)

    @cached_property
    def _states(self) -> dict[str, Any]:
        if self._solution.problem.shape:
            return {name: States._of(self._solution, k) for k, name in enumerate(self._STATIONS)}
        found: dict[str, Any] = {}
        try:
            for k, name in enumerate(self._STATIONS):
                found[name] = State._of(self._solution, 0, k)
        except Error as error:
            error.stations = found
            raise
        return found

    @property
    def ok(self) -> Any:
        """Whether each condition has all its stations."""
        return self._states[self._STATIONS[-1]].ok

    @property
    def status(self) -> Any:
        """For each condition, a word for why it does not, or else "ok"."""
        return self._states[self._STATIONS[-1]].status

    def to_dict(self, variables: str | Iterable[str] | None = None) -> dict[str, Any]:
        """Its figures, and each station's `to_dict()`."""
        figures = {name: getattr(self, name) for name in self._FIGURES}
        return figures | {name: one.to_dict(variables) for name, one in self._states.items()}

    def to_pandas(self, variables: str | Iterable[str] | None = None) -> Any:
        """A DataFrame indexed by station and, if there are several, by condition."""
        tables = {name: one.to_pandas(variables) for name, one in self._states.items()}
        if self._solution.problem.shape:
            return import_pandas().concat(tables, names=["station", "condition"])
        return import_pandas().DataFrame.from_dict(tables, orient="index").rename_axis("station")

    def __repr__(self) -> str:
        title = f"eqc.{type(self).__name__}"
        if shape := self._solution.problem.shape:
            return f"<{title} {shape}: {', '.join(self._STATIONS + self._FIGURES)}>"
        values = {name: getattr(self, name) for name in self._FIGURES}
        figures = ", ".join(f"{name}={x:.6g}" for name, x in values.items() if not math.isnan(x))
        rows = (
            f"\n  {name:9} T={one.T:.6g} K, p={one.p:.6g} Pa, velocity={one.velocity:.6g} m/s"
            for name, one in self._states.items()
        )
        return f"<{title} {figures}".rstrip() + "".join(rows) + ">"

    def __getstate__(self) -> dict[str, Any]:
        for name in (
            "velocity",
            "wave_speed",
            "wave_angle",
            "deflection",
            "c_star",
            "isp_vacuum",
            "thrust_coefficient",
        ):
            self._solution.column(name)
        return self._solution.save()

    def __setstate__(self, saved: dict[str, Any]) -> None:
        self._solution = Solution.load(saved)


class Shock(Flow):
    """A normal or an oblique shock."""

    _FIGURES = ("velocity", "wave_angle", "deflection")
    upstream = _station("upstream", "The unreacted feed.")
    state = downstream = _station("downstream", "Behind the shock.")
    velocity = _figure("downstream", "velocity", "Behind the shock, in its frame, m/s.")
    wave_angle = _figure("downstream", "wave_angle", "Of the shock to the flow, rad.")
    deflection = _figure("downstream", "deflection", "Of the flow, rad.")


class ReflectedShock(Flow):
    """A shock in a tube, and its reflection. Velocities are in the tube's frame."""

    _STATIONS: ClassVar[tuple[str, ...]] = ("upstream", "incident", "reflected")
    upstream = _station("upstream", "The fill.")
    incident = _station("incident", "Behind the incident shock.")
    reflected = _station("reflected", "Behind the reflected shock.")


class Detonation(Flow):
    """A Chapman–Jouguet detonation."""

    _FIGURES = ("speed",)
    upstream = _station("upstream", "The unreacted feed.")
    state = downstream = _station("downstream", "Behind the wave.")
    speed = _figure("downstream", "wave_speed", "Of the wave, m/s.")


class _Expansion(Flow):
    _FIGURES: ClassVar[tuple[str, ...]] = ("c_star", "thrust_coefficient", "isp", "isp_vacuum")
    throat = _station("throat", "Where the mass flux peaks.")
    exit = _station("exit", "At the area ratio or the pressure given, or else the throat.")
    c_star = _figure("exit", "c_star", "The characteristic velocity, m/s.")
    thrust_coefficient = _figure("exit", "thrust_coefficient", "Isp over c*.")
    isp = _figure(
        "exit", "velocity", "Specific impulse where the ambient pressure is the exit's, m/s."
    )
    isp_vacuum = _figure("exit", "isp_vacuum", "Specific impulse in a vacuum, m/s.")


class Nozzle(_Expansion):
    """Isentropic flow from a reservoir."""

    _STATIONS = ("reservoir", "throat", "exit")
    reservoir = _station("reservoir", "The gas at rest.")


class Rocket(_Expansion):
    """A rocket with an infinite-area chamber."""

    _STATIONS = ("chamber", "throat", "exit")
    chamber = _station("chamber", "The burnt propellants, at rest.")


class ShockTunnel(ReflectedShock):
    """A reflected shock tunnel, from the fill to the pitot probe."""

    _STATIONS = ("upstream", "incident", "reflected", "supply", "throat", "exit", "pitot")
    supply = _station("supply", "The reflected state, relaxed to the supply pressure.")
    throat = _station("throat", "Where the mass flux peaks.")
    exit = _station("exit", "The test flow.")
    pitot = _station("pitot", "What a pitot probe in it reads.")
