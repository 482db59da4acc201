"""NASA's cea, posed a batch of problems."""

from collections.abc import Callable
from typing import Any

import cea
import numpy as np
from library import Array, Pair, Process
from problems import Problems

# K: cea takes these reactants only at the temperatures of their assigned enthalpies.
BOILING_POINTS = {"H2(L)": 20.27, "O2(L)": 90.17}
CEA_NAMES = {"Al": "AL", "Cl": "CL"}
BAR = 1e5


class CeaRun:
    """Starts each problem from the last one's answer, or else afresh: either can be quicker."""

    def __init__(self, problems: Problems, *, afresh: bool) -> None:
        cea.set_log_level(cea.LOG_NONE)
        self._problems, self._afresh = problems, afresh
        self._reactants = cea.Mixture([CEA_NAMES.get(one, one) for one in problems.reactants])
        self._products = cea.Mixture(list(problems.names))
        self._masses = problems.mass_fractions()
        self._bars = (problems.pressure / BAR).tolist()
        self.temperatures = np.zeros(problems.count)  # at the last station
        kind = problems.recipe.kind
        self._solution, self._solve_row = (
            self._state()
            if isinstance(kind, Pair)
            else {
                Process.ROCKET: self._rocket,
                Process.SHOCK: self._shock,
                Process.DETONATION: self._detonation,
            }[kind]()
        )

    def _enthalpies(self) -> list[float]:
        """Over R, in cea's units."""

        def one(masses: Array, temperature: float) -> float:
            own = [BOILING_POINTS.get(name, temperature) for name in self._problems.reactants]
            return float(self._reactants.calc_property(cea.ENTHALPY, masses, np.array(own)) / cea.R)

        return list(map(one, self._masses, self._problems.temperature))

    def _state(self) -> tuple[Callable[[], Any], Callable[[Any, int], float]]:
        solver = cea.EqSolver(self._products, reactants=self._reactants)
        holds = self._problems.recipe.kind is Pair.HOLD_HP
        pair = cea.HP if holds else cea.TP
        first = self._enthalpies() if holds else self._problems.temperature.tolist()

        def solve(solution: Any, i: int) -> float:
            solver.solve(solution, pair, first[i], self._bars[i], self._masses[i])
            return float(solution.T if solution.converged else 0)

        return lambda: cea.EqSolution(solver), solve

    def _rocket(self) -> tuple[Callable[[], Any], Callable[[Any, int], float]]:
        solver = cea.RocketSolver(self._products, reactants=self._reactants)
        enthalpies, area_ratios = self._enthalpies(), self._problems.columns["area_ratio"].tolist()

        def solve(solution: Any, i: int) -> float:
            solver.solve(
                solution, self._masses[i], self._bars[i], supar=area_ratios[i], hc=enthalpies[i]
            )
            return float(solution.T[-1])

        return lambda: cea.RocketSolution(solver), solve

    def _shock(self) -> tuple[Callable[[], Any], Callable[[Any, int], float]]:
        solver = cea.ShockSolver(self._products, reactants=self._reactants)
        temperatures = self._problems.temperature.tolist()
        speeds = self._problems.columns["velocity"].tolist()
        # This solver wants the grams in a mole, and answers NaN to mass fractions.
        molar_masses = 1e3 * self._problems.library.molar_masses(self._problems.reactants)
        grams = self._masses / (self._masses / molar_masses).sum(axis=1, keepdims=True)

        def solve(solution: Any, i: int) -> float:
            given = grams[i], temperatures[i], self._bars[i]
            solver.solve(solution, *given, u1=speeds[i], reflected=False)
            return float(solution.T[1])

        return lambda: cea.ShockSolution(solver, reflected=False), solve

    def _detonation(self) -> tuple[Callable[[], Any], Callable[[Any, int], float]]:
        solver = cea.DetonationSolver(self._products, reactants=self._reactants)
        temperatures = self._problems.temperature.tolist()

        def solve(solution: Any, i: int) -> float:
            solver.solve(solution, self._masses[i], temperatures[i], self._bars[i])
            return float(solution.T)

        return lambda: cea.DetonationSolution(solver), solve

    def solve(self, count: int) -> None:
        solution = self._solution()
        for i in range(count):
            self.temperatures[i] = self._solve_row(
                self._solution() if self._afresh else solution, i
            )

    def agreement(self, count: int) -> float:
        """The share with eqc's T at the last station to 1e-3 or, if T is given, its X to 1e-4."""
        problems = self._problems
        agrees = abs(self.temperatures[:count] / problems.last("T")[:count] - 1) < 1e-3
        if problems.recipe.kind is Pair.TP:
            for i in range(count):
                self._solve_row(solution := self._solution(), i)
                agrees[i] &= (
                    abs(solution.nj / solution.nj.sum() - problems.last("X")[i]).max() < 1e-4
                )
        return float(agrees.mean())
