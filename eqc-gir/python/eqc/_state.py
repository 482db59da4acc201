"""One answer."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Array, as_number, as_rows
from ._certificate import Certificate
from ._errors import translating
from ._feed import read_feed
from ._given import given_of, inputs_of, ratio_of
from ._html import state_html
from ._mixture import Mixture
from ._modes import Mode
from ._notes import Note, notes_of, summarise
from ._problem import Problem
from ._solution import Solution
from ._tables import VARIABLES
from ._typelib import Eqc
from ._variables import Variables, import_pandas

_get_value, _get_values = Eqc.State.get_value, Eqc.State.get_values
# Quicker than those, as PyGObject is slow to check an enumeration.
_GETTERS = {
    "T": Eqc.State.get_temperature,
    "p": Eqc.State.get_pressure,
    "rho": Eqc.State.get_density,
}

# All that the quick path keeps of its problem: the arguments of _quick_problem().
Posed = tuple[Mixture, Mode, float, float, list[float] | str, bool]


def _quick_problem(
    mixture: Mixture,
    mode: Mode,
    first: float,
    second: float,
    feed: list[float] | str,
    by_mass: bool,
) -> Problem:
    reactants, inputs = read_feed(mixture, {"Y" if by_mass else "X": feed})
    inputs |= {mode.first: np.array([first], float), mode.second: np.array([second], float)}
    return Problem(mixture, mode.name, (), inputs, reactants)


class State(Variables[float]):
    """A composition and its properties, in SI units. It never changes."""

    # It is one station of one row of a solution or, from the quick path, a native state.
    _solution: Solution | None = None
    _row_index = _station = 0
    _native: Any = None
    _posed: Posed

    @classmethod
    def _of(cls, solution: Solution, row: int, station: int) -> State:
        """Raises `Error` if there is no such state."""
        state = cls()
        state._solution, state._row_index, state._station = solution, row, station
        if solution.batch is not None or state._number("status"):
            state._ensure_native()
        return state

    def _ensure_native(self) -> Any:
        """A row of a slice or a pickle has none until it is solved again."""
        if self._native is None:
            assert self._solution
            solution, row = self._solution, self._row_index
            if solution.batch is None:
                solution, row = solution.take(row), 0
            with translating():
                self._native = solution.solved_batch().get_state(row, self._station)
        return self._native

    def _stored(self, name: str) -> Array | None:
        """What a pickle or a slice holds comes before what solving again gives."""
        assert self._solution
        if name in self._solution.columns:
            return np.array(self._solution.columns[name][self._row_index, self._station])
        self._ensure_native()
        return None

    def _number(self, name: str) -> float:
        if self._solution and (stored := self._stored(name)) is not None:
            return float(stored[0])
        getter = _GETTERS.get(name)
        number: float = (
            getter(self._native) if getter else _get_value(self._native, VARIABLES[name])
        )
        return number

    def _row(self, name: str) -> Array:
        if self._solution and (stored := self._stored(name)) is not None:
            return stored
        return np.array(_get_values(self._native, VARIABLES[name]))

    def _report(self, name: str, kind: type) -> Any:
        return kind(self._number(name))

    def _items(self, name: str) -> Any:
        return self._row(name).tolist()

    def _alone(self) -> Solution:
        """Its own row, which is solved again only if that is needed."""
        if not self._solution:
            return Solution(_quick_problem(*self._posed))
        if not self._solution.problem.shape:
            return self._solution
        return Solution(self._solution.problem.take(self._row_index))

    @property
    def given(self) -> dict[str, Any]:
        """The numbers that it was given, by keyword."""
        return given_of(self._alone().problem)

    def _ratio(self, name: str) -> float:
        return float(ratio_of(self._alone(), name))

    def _inputs(self, *, only_swept: bool = False) -> dict[str, Any]:
        return inputs_of(self._alone(), only_swept=only_swept)

    @property
    def _is_station(self) -> bool:
        return self._solution is not None and self._solution.problem.is_flow

    @property
    def mixture(self) -> Mixture:
        """The species of the composition."""
        return self._solution.problem.mixture if self._solution else self._posed[0]

    @property
    def status(self) -> str:
        """Always "ok": one state with no solution raises `Error`."""
        return "ok"

    @property
    def ok(self) -> bool:
        """Always true: one state with no solution raises `Error`."""
        return True

    @property
    def notes(self) -> list[Note]:
        """Reasons to doubt the answer. A station has the notes of its whole flow."""
        with translating():
            return notes_of(self._ensure_native().get_notes())

    def _note_kinds(self) -> str:
        return " ".join(dict.fromkeys(note.kind for note in self.notes))

    def __getitem__(self, species: str) -> float:
        return self.mole_fraction(species)

    def _verify(self, T: float, p: float, X: list[float]) -> Any:
        native = self._ensure_native()
        with translating():
            own = native.get_temperature(), native.get_pressure(), native.get_values(VARIABLES["X"])
            return native.verify() if own == (T, p, X) else native.verify_answer(T, p, X)

    def verify(
        self, *, T: float | None = None, p: float | None = None, X: ArrayLike | None = None
    ) -> Certificate:
        """Checks the state against its problem. With T, p or X, checks that answer instead.

        A station of a flow is checked as the equilibrium at its T and p.
        """
        fractions = self.X if X is None else as_rows("X", X, len(self.mixture), "species")
        temperature = self.T if T is None else as_number("T", T)
        pressure = self.p if p is None else as_number("p", p)
        return Certificate._worst_of(
            [self._verify(temperature, pressure, fractions.ravel().tolist())]
        )

    def lagrangian_gradient(self) -> Array:
        """The check of Gibbons (2024): dL/dn of each species by finite differences, J/mol."""
        with translating():
            return np.array(self._ensure_native().get_lagrangian_gradient())

    def to_pandas(self, variables: str | Iterable[str] | None = None) -> Any:
        """A Series of the usual variables, or of those named, with X_NO and the like."""
        return import_pandas().Series(self._to_columns(variables))

    def __repr__(self) -> str:
        ranked = sorted(zip(self._items("X"), self.mixture, strict=True), reverse=True)
        present = [f"{name} {fraction:.4g}" for fraction, name in ranked if fraction > 0]
        majors = ", ".join(present[:5] + ["..."] * (len(present) > 5))
        state = f"T={self.T:.6g} K, p={self.p:.6g} Pa, rho={self.rho:.6g} kg/m3"
        return f"<eqc.State {state}; X: {majors}{summarise(self.notes)}>"

    def _repr_html_(self) -> str:
        return state_html(self)

    def __getstate__(self) -> dict[str, Any]:
        if self._solution:
            problem = self._solution.problem.take(self._row_index)
        else:
            problem = _quick_problem(*self._posed)
        shape = (1, self._station + 1, 1)  # the other stations are never read
        columns = {name: np.tile(self._row(name), shape) for name in VARIABLES}
        return {**Solution(problem, None, columns).save(), "station": self._station}

    def __setstate__(self, saved: dict[str, Any]) -> None:
        self._solution, self._station = Solution.load(saved), saved["station"]
