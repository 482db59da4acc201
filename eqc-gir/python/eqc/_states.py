"""Many answers."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from types import EllipsisType
from typing import Any, TypeAlias, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arrays import Array, Shape
from ._certificate import Certificate
from ._given import given_of, inputs_of, ratio_of
from ._html import states_html
from ._mixture import Mixture
from ._notes import Note, notes_of, summarise
from ._plot import SWEPT, plot_states
from ._solution import Solution
from ._state import State
from ._typelib import Eqc
from ._variables import Variables, import_pandas

_Index: TypeAlias = int | np.integer[Any]
_Several: TypeAlias = slice | list[int] | NDArray[Any] | EllipsisType | None


class States(Variables[Array]):
    """The variables of `State` as read-only arrays, with the species along the last axis.

    A row with no solution is NaN. `states[3]` is one `State`, `states[states.ok]` is fewer
    `States`, and `states["NO"]` is a mole fraction. A type checker cannot see shapes, so write a
    row of a grid as `grid[3, :]`.
    """

    _solution: Solution
    _station: int

    @classmethod
    def _of(cls, solution: Solution, station: int) -> States:
        states = cls()
        states._solution, states._station = solution, station
        return states

    def _row(self, name: str) -> Array:
        column = self._solution.column(name)
        values = column[:, self._station].reshape(*self.shape, column.shape[-1])
        values.flags.writeable = False
        return values

    def _number(self, name: str) -> Array:
        return self._row(name)[..., 0]

    def _report(self, name: str, kind: type) -> Any:
        return self._number(name).astype(kind)

    def _items(self, name: str) -> Any:
        return np.moveaxis(self._row(name), -1, 0)

    @property
    def given(self) -> dict[str, Any]:
        """The numbers that were given, by keyword; swept amounts are "moles_H2" and the like."""
        return given_of(self._solution.problem)

    def _ratio(self, name: str) -> Array:
        return np.asarray(ratio_of(self._solution, name))

    def _inputs(self, *, only_swept: bool = False) -> dict[str, Any]:
        return inputs_of(self._solution, only_swept=only_swept)

    @property
    def _is_station(self) -> bool:
        return self._solution.problem.is_flow

    @property
    def mixture(self) -> Mixture:
        """The species of the compositions."""
        return self._solution.problem.mixture

    @property
    def shape(self) -> Shape:
        """The shape of the inputs, broadcast together."""
        return self._solution.problem.shape

    @property
    def ok(self) -> NDArray[np.bool_]:
        """Whether each row has a solution."""
        return np.equal(self._number("status"), 0)

    @property
    def status(self) -> NDArray[Any]:
        """For each row, a word for why it has no solution, such as "too-cold", or else "ok"."""
        codes = self._report("status", int)
        words = [Eqc.get_status_name(code) for code in range(codes.max(initial=0) + 1)]
        return np.asarray(np.array(words, dtype=object).take(codes))

    @property
    def notes(self) -> list[Note]:
        """Reasons to doubt the answers. Their text counts the rows as in a flattened array."""
        return notes_of(self._solution.native_notes())

    def _note_kinds(self) -> NDArray[Any]:
        kinds = np.full(self._solution.problem.count, "", dtype=object)
        for note in self._solution.native_notes():
            kinds[note.get_rows() or slice(None)] += f" {note.get_kind()}"
        return np.reshape([" ".join(dict.fromkeys(one.split())) for one in kinds], self.shape)

    def __len__(self) -> int:
        return self.shape[0]

    def __iter__(self) -> Iterator[State]:
        return (self[index] for index in range(len(self)))

    @overload
    def __getitem__(self, key: str) -> Array: ...
    @overload
    def __getitem__(self, key: _Index | tuple[_Index, ...]) -> State: ...  # type: ignore[overload-overlap]
    @overload
    def __getitem__(self, key: _Several | tuple[_Index | _Several, ...]) -> States: ...
    def __getitem__(self, key: Any) -> Any:
        if isinstance(key, str):
            return self.mole_fraction(key)
        if len(self.shape) == 1 and type(key) is not bool and isinstance(key, int | np.integer):
            if not -len(self) <= key < len(self):
                raise IndexError(f"there is no row {key} in {len(self)} states")
            return State._of(self._solution, int(key) % len(self), self._station)
        rows = np.arange(self._solution.problem.count).reshape(self.shape)[key]
        if np.ndim(rows) == 0:
            return State._of(self._solution, int(rows), self._station)
        return States._of(self._solution.take(rows), self._station)

    def verify(self) -> Certificate:
        """Checks every row, and gives the worst of each measure. One with no solution fails."""
        self._solution.solved_batch()
        states = (
            State._of(self._solution, row, self._station)
            for row in np.flatnonzero(self.ok).tolist()
        )
        worst = Certificate._worst_of(
            [one._verify(one.T, one.p, one._items("X")) for one in states]
        )
        return worst if self.ok.all() else replace(worst, passed=False)

    def to_pandas(self, variables: str | Iterable[str] | None = None) -> Any:
        """A DataFrame with a row for each state: what was swept and the usual variables.

        `variables` chooses other columns.
        """
        if variables is None:
            variables = self._usual_columns()
        return import_pandas().DataFrame(
            {name: np.ravel(one) for name, one in self._to_columns(variables).items()}
        )

    def plot(
        self,
        x: str | ArrayLike = SWEPT,
        y: str | Iterable[str] = "X",
        *,
        species: Iterable[str] | None = None,
        floor: float = 1e-6,
        ax: Any = None,
    ) -> Any:
        """Draws a sweep with Matplotlib, and returns the axes.

        `x` is the name of a variable or of what was given, or one value a state. Left out, it is
        what was swept, or else T. `y` is a name such as "T", or several; a grid has one curve for
        each value of its other inputs. For "X", "Y" or "number_densities" it draws the species
        whose share rises above `floor`, unless `species` chooses them.
        """
        return plot_states(self, x, y, species, floor, ax)

    def __repr__(self) -> str:
        ok = self.ok
        summary = f"<eqc.States {self.shape} of {len(self.mixture)} species"
        if ok.any():
            T, p = self.T[ok], self.p[ok]
            summary += f", T={T.min():.6g} to {T.max():.6g} K, p={p.min():.6g} to {p.max():.6g} Pa"
        failures = "" if ok.all() else f", {ok.size - ok.sum()} with no solution"
        return f"{summary}{failures}{summarise(self.notes)}>"

    def _repr_html_(self) -> str:
        return states_html(self)

    def __getstate__(self) -> dict[str, Any]:
        return {**self._solution.save(), "station": self._station}

    def __setstate__(self, saved: dict[str, Any]) -> None:
        self._solution, self._station = Solution.load(saved), saved["station"]
