"""The results of shocks, nozzles, shock tunnels, detonations and rockets."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from typing import Any, ClassVar, Self

import numpy as np

from ._certificate import Certificate
from ._errors import Error, translating
from ._notes import Note, notes_of, summarise
from ._solution import Solution
from ._state import State
from ._states import States
from ._tables import station_help, stations_of
from ._variables import import_pandas


def _station(name: str, description: str) -> Any:
    return property(lambda flow: flow._states[name], doc=description)


def _figure(station: str, variable: str, description: str) -> Any:
    return property(lambda flow: flow._states[station]._number(variable), doc=description)


class Flow:
    """Stations and figures. For arrays of conditions, these are `States` and arrays."""

    _FIGURES: ClassVar[tuple[str, ...]] = ()
    _solution: Solution

    def __init_subclass__(cls, kind: str | None = None) -> None:
        """Gives the class an attribute for each station of that kind of flow."""
        for place, name in enumerate(stations_of(kind) if kind else ()):
            setattr(cls, name, _station(name, station_help(str(kind), place)))

    @classmethod
    def _of(cls, solution: Solution) -> Self:
        """Raises `Error` if its one condition has no solution."""
        flow = cls()
        flow._solution = solution
        flow._states = flow._find_states()
        return flow

    @property
    def stations(self) -> dict[str, Any]:
        """The states by name, in the order of the flow."""
        return dict(self._states)

    @cached_property
    def _states(self) -> dict[str, Any]:
        return self._find_states()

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

    @property
    def ok(self) -> Any:
        """Whether each condition has all its stations."""
        return self._states[self._names[-1]].ok

    @property
    def status(self) -> Any:
        """For each condition, a word for why it does not, or else "ok"."""
        return self._states[self._names[-1]].status

    @property
    def notes(self) -> list[Note]:
        """What may make this other than the answer that was meant, at any station."""
        return notes_of(self._solution.native_notes())

    def verify(self) -> Certificate:
        """Checks each station, the conservation laws between them, and what was asked of them."""
        batch, ok = self._solution.solved_batch(), np.ravel(self.ok)
        with translating():
            natives = [one for row in np.flatnonzero(ok).tolist() for one in batch.verify_flow(row)]
        worst = Certificate._worst_of(natives)
        return worst if ok.all() else replace(worst, passed=False)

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
            names = ", ".join(self._names + self._FIGURES)
            return f"<{title} {shape}: {names}{summarise(self.notes)}>"
        values = {name: getattr(self, name) for name in self._FIGURES}
        figures = ", ".join(f"{name}={x:.6g}" for name, x in values.items() if not math.isnan(x))
        rows = (
            f"\n  {name:9} T={one.T:.6g} K, p={one.p:.6g} Pa, velocity={one.velocity:.6g} m/s"
            for name, one in self._states.items()
        )
        notes = (f"\n  note: {note.text} [{note.kind}]" for note in self.notes)
        return f"<{title} {figures}".rstrip() + "".join((*rows, *notes)) + ">"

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


class Shock(Flow, kind="shock"):
    """A normal or an oblique shock."""

    _FIGURES = ("velocity", "wave_angle", "deflection")
    upstream: Any
    downstream: Any
    state = _station("downstream", "The same as `downstream`.")
    velocity = _figure("downstream", "velocity", "Behind the shock, in its frame, m/s.")
    wave_angle = _figure("downstream", "wave_angle", "Of the shock to the flow, rad.")
    deflection = _figure("downstream", "deflection", "Of the flow, rad.")


class ReflectedShock(Flow, kind="reflected_shock"):
    """A shock in a tube, and its reflection. Velocities are in the tube's frame."""

    upstream: Any
    incident: Any
    reflected: Any


class Detonation(Flow, kind="detonation"):
    """A Chapman–Jouguet detonation."""

    _FIGURES = ("speed",)
    upstream: Any
    downstream: Any
    state = _station("downstream", "The same as `downstream`.")
    speed = _figure("downstream", "wave_speed", "Of the wave, m/s.")


class _Expansion(Flow):
    _FIGURES: ClassVar[tuple[str, ...]] = ("c_star", "thrust_coefficient", "isp", "isp_vacuum")
    throat: Any
    exit: Any
    c_star = _figure("exit", "c_star", "The characteristic velocity, m/s.")
    thrust_coefficient = _figure("exit", "thrust_coefficient", "Isp over c*.")
    isp = _figure(
        "exit", "velocity", "Specific impulse where the ambient pressure is the exit's, m/s."
    )
    isp_vacuum = _figure("exit", "isp_vacuum", "Specific impulse in a vacuum, m/s.")


class Nozzle(_Expansion, kind="nozzle"):
    """Isentropic flow from a reservoir."""

    reservoir: Any


class Rocket(_Expansion, kind="rocket"):
    """A rocket with an infinite-area chamber."""

    chamber: Any


class ShockTunnel(ReflectedShock, kind="shock_tunnel"):
    """A reflected shock tunnel, from the fill to the pitot probe."""

    supply: Any
    throat: Any
    exit: Any
    pitot: Any
