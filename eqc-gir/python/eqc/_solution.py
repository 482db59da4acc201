"""A solved problem: its batch, and the columns that have been read from it."""

from __future__ import annotations

import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np

from ._arrays import Array, view
from ._errors import PICKLE_FORMAT, check_format, translating
from ._problem import Problem
from ._tables import BY_SPECIES, TRANSPORT, VARIABLES, WIDE
from ._typelib import Eqc, Gio

# What every solve gives.
BASIC = ("T", "p", "rho", "X", "potentials", "status", "iterations", "safeguarded", "extrapolated")

# Rows times species, below which a solve is over within a second or two at worst.
LONG_WORK = 200_000
LONG_VECTOR_WORK = 2_000_000
SOLVES_IN_A_FLOW = 100


def _may_be_long(problem: Problem) -> bool:
    work = problem.count * len(problem.mixture) * (SOLVES_IN_A_FLOW if problem.is_flow else 1)
    return work >= LONG_VECTOR_WORK or (work >= LONG_WORK and not problem.mixture._is_plain_gas)


def run_interruptibly(problem: Problem, call: Callable[[Any], Any]) -> Any:
    """Python sees Ctrl-C only between calls, so a long one runs in another thread.

    That costs about a millisecond, mostly since a new thread's memory is new too.
    """
    if not _may_be_long(problem) or threading.current_thread() is not threading.main_thread():
        return call(None)
    cancellable = Gio.Cancellable()
    with ThreadPoolExecutor(1) as pool:
        try:
            return pool.submit(call, cancellable).result()
        finally:
            cancellable.cancel()


class Solution:
    """One that is sliced or unpickled has no batch, and solves again if a column is missing."""

    def __init__(
        self,
        problem: Problem,
        batch: Any = None,
        columns: dict[str, Array] | None = None,
        solver: Any = None,
        notes: list[Any] | None = None,
    ) -> None:
        self.problem = problem
        self.batch = batch
        self.columns = columns or {}  # each is [row, station, item]
        self._solver = solver  # a slice keeps its threads and its instruction set
        self._notes = notes

    def solved_batch(self) -> Any:
        if self.batch is None:
            solver = self._solver or Eqc.Solver.new(self.problem.mixture._native)
            with translating():
                batch, _ = self.problem.pose()
                run_interruptibly(self.problem, lambda stop: solver.solve_batch(batch, stop))
            self.batch = batch
        return self.batch

    def native_notes(self) -> list[Any]:
        if self._notes is None:
            with translating():
                self._notes = run_interruptibly(self.problem, self.solved_batch().get_notes)
        return self._notes

    def column(self, name: str) -> Array:
        if name not in self.columns:
            batch, variable = self.solved_batch(), VARIABLES[name]
            with translating():
                if name not in BASIC:
                    run_interruptibly(self.problem, lambda stop: batch.require(variable, stop))
                shape = (self.problem.count, len(batch.get_stations()) or 1, self._width(name))
                self.columns[name] = view(batch, batch.map_values(variable), shape)
        return self.columns[name]

    def mixture_ratios(self, name: str) -> Array:
        """Each row's "of" or "phi"."""
        if name not in self.columns:
            kind = Eqc.Blend.EQUIVALENCE if name == "phi" else Eqc.Blend.OXIDISER_TO_FUEL
            self.columns[name] = np.array(self.solved_batch().dup_mixture_ratios(kind))
        return self.columns[name].reshape(self.problem.shape)

    def _width(self, name: str) -> int:
        mixture = self.problem.mixture
        if name in BY_SPECIES:
            return len(mixture)
        return mixture._potential_count if name in WIDE else 1

    def _known_columns(self) -> dict[str, Array]:
        for name in BASIC:
            self.column(name)
        return dict(self.columns)

    def take(self, rows: Any) -> Solution:
        columns = {name: column[np.ravel(rows)] for name, column in self._known_columns().items()}
        notes: list[Any] | None = [] if self._notes == [] else None
        return Solution(self.problem.take(rows), None, columns, self._solver, notes)

    def save(self) -> dict[str, Any]:
        # Once loaded, it has a solver of the default method.
        if self._solver and self._solver.get_transport() != Eqc.TransportMethod.DEFAULT:
            for name in TRANSPORT:
                self.column(name)
        return {
            "format": PICKLE_FORMAT,
            "problem": self.problem.save(),
            "columns": self._known_columns(),
        }

    @classmethod
    def load(cls, saved: dict[str, Any]) -> Solution:
        check_format(saved)
        return cls(Problem.load(saved["problem"]), None, saved["columns"])
