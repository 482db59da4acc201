"""The other codes, each posed the same states with the same coefficients as far as it allows."""

import ctypes as c
import os
import warnings
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from itertools import pairwise
from pathlib import Path

import cantera
import cea
import numpy as np
from library import GAS_CONSTANT, Array, Call, Library, Pair, address
from works import States

MOST_STATES = 20_000
CEA_PAIRS = {Pair.TP: cea.TP, Pair.HP: cea.HP, Pair.U_RHO: cea.UV, Pair.SP: cea.SP}
CANTERA_PAIRS = {Pair.TP: "TP", Pair.HP: "HP", Pair.U_RHO: "UV", Pair.SP: "SP"}


@contextmanager
def silence() -> Iterator[None]:
    """Peers print about the states that they fail on."""
    kept = os.dup(1)
    with Path(os.devnull).open("w") as nowhere, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        os.dup2(nowhere.fileno(), 1)
        try:
            yield
        finally:
            c.CDLL(None).fflush(None)
            os.dup2(kept, 1)
            os.close(kept)


class Peer(ABC):
    name: str

    def __init__(self, states: States) -> None:
        self.states = states
        self.most = min(states.count, MOST_STATES)
        self.temperatures = states.known["T"][: self.most].copy()
        self.amounts = np.zeros((self.most, len(states.names)))

    @abstractmethod
    def solve(self, count: int) -> None:
        """Solves the first states. One that it gives up on is left with no amounts."""

    def solved(self, count: int) -> int:
        """How many states solve() spends its time on."""
        return count

    def idle(self, count: int) -> bool:
        """Does the Python work of solve() without solving, if there is any."""
        return False

    def agreement(self, count: int) -> float:
        """The share of the first states for which it has eqc's answer to 1e-4."""
        with np.errstate(invalid="ignore"):
            fractions = self.amounts[:count] / self.amounts[:count].sum(axis=1, keepdims=True)
        return float(self.states.agree(self.temperatures[:count], fractions, 1e-4).mean())


class EquilibriumC(Peer):
    name = "equilibrium-c"

    def __init__(self, states: States, path: Path) -> None:
        super().__init__(states)
        library, names, pair = states.library, states.names, states.work.pair
        formulas = [library.formula(name) for name in names]
        elements = sorted({element for formula in formulas for element in formula})
        atoms = np.array([[formula.get(e, 0.0) for formula in formulas] for e in elements])
        self._data = np.array([library.fits(n) for n in names]), library.molar_masses(names), atoms
        self._inputs = [states.second, states.first, states.feeds[: self.most].copy()]
        self._outputs = [self.amounts] if pair == Pair.TP else [self.amounts, self.temperatures]
        self._tried = 0
        self._failures: list[int] = []
        peer = c.CDLL(str(path))
        self._batch = {
            Pair.TP: partial(peer.batch_pt),
            Pair.U_RHO: partial(peer.batch_rhou),
            Pair.SP: partial(library.bench_peer_batch, peer.ps),
        }[pair]

    def _solve_range(self, start: int, end: int) -> bool:
        inputs = (address(array[start:]) for array in self._inputs)
        outputs = (address(array[start:]) for array in self._outputs)
        sizes, data = self._data[2].shape[::-1], map(address, self._data)
        return not self._batch(end - start, *inputs, *sizes, *data, *outputs, 0)

    def solve(self, count: int) -> None:
        """A batch stops at its first failure, so those are found first, and left out."""
        untried = range(self._tried, count)
        self._failures += [i for i in untried if not self._solve_range(i, i + 1)]
        self._tried = max(self._tried, count)
        failures = [i for i in self._failures if i < count]
        for before, end in pairwise([-1, *failures, count]):
            self._solve_range(before + 1, end)
        self.amounts[failures] = 0

    def solved(self, count: int) -> int:
        return count - sum(i < count for i in self._failures)


class Cea(Peer):
    """Starts each state from the last one's answer, or else afresh: either can be quicker."""

    name = "cea"

    def __init__(self, states: States, *, afresh: bool, transport: bool = False) -> None:
        super().__init__(states)
        cea.set_log_level(cea.LOG_NONE)
        pair, ions = states.work.pair, "e-" in states.names
        self._mixture = cea.Mixture(list(states.names), ions=ions)
        self._solver = cea.EqSolver(
            self._mixture, reactants=self._mixture, ions=ions, transport=transport
        )
        self._solution = cea.EqSolution(self._solver)
        self._afresh, self._pair = afresh, CEA_PAIRS[pair]
        first = states.first if pair == Pair.TP else states.first / (1e3 * GAS_CONSTANT)
        second = 1 / states.second if pair == Pair.U_RHO else states.second / 1e5
        masses = states.feeds[: self.most] * states.library.molar_masses(states.names)
        masses /= masses.sum(axis=1, keepdims=True)
        self._rows = list(zip(first.tolist(), second.tolist(), masses, strict=False))

    def solve(self, count: int) -> None:
        solver, solution = self._solver, self._solution
        for i, row in enumerate(self._rows[:count]):
            if self._afresh:
                solution = cea.EqSolution(solver)
            solver.solve(solution, self._pair, *row)
            self.temperatures[i], self.amounts[i] = solution.T, solution.nj
        self._solution = solution

    def idle(self, count: int) -> bool:
        spare = np.empty(len(self.states.names) + 1)
        for _ in self._rows[:count]:
            spare[0], spare[1:] = self._solution.T, self._solution.nj
        return True


def cantera_gas(library: Library, names: Sequence[str]) -> cantera.Solution:
    """With eqc's coefficients."""

    def species_of(name: str) -> cantera.Species:
        cold, warm, hot = library.fits(name)
        species = cantera.Species(name, library.formula(name))
        zones = [3, 200, 1e3, *cold, 1e3, 6e3, *warm, 6e3, 2e4, *hot]
        species.thermo = cantera.Nasa9PolyMultiTempRegion(200, 2e4, 1e5, zones)
        return species

    return cantera.Solution(thermo="ideal-gas", species=list(map(species_of, names)))


class Cantera(Peer):
    """It can hold only a state that its starting mixture has, which unreacted air at a plasma's
    energy does not. So without T it starts from eqc's answer to a nearby state."""

    name = "cantera"

    def __init__(self, states: States) -> None:
        super().__init__(states)
        pair = states.work.pair
        self._gas = cantera_gas(states.library, states.names)
        self._pair = CANTERA_PAIRS[pair]
        starts: Array = states.feeds[: self.most]
        if pair != Pair.TP:
            nearby = states.nearby[0][: self.most], states.nearby[1][: self.most]
            starts = Call(states.workspace, pair, nearby, starts).batch()["X"]
        second = 1 / states.second if pair == Pair.U_RHO else states.second
        self._rows = list(zip(states.first.tolist(), second.tolist(), starts, strict=False))

    def solve(self, count: int) -> None:
        gas, setter = self._gas, self._pair + "X"
        for i, row in enumerate(self._rows[:count]):
            with suppress(cantera.CanteraError):
                setattr(gas, setter, row)
                gas.equilibrate(self._pair)
                self.temperatures[i], self.amounts[i] = gas.T, gas.X

    def idle(self, count: int) -> bool:
        gas, spare = self._gas, np.empty(len(self.states.names) + 1)
        for row in self._rows[:count]:
            gas.TPX = 300, 1e5, row[2]
            spare[0], spare[1:] = gas.T, gas.X
        return True


def peers_for(states: States, equilibrium_c: Path | None) -> Iterator[Peer]:
    yield Cea(states, afresh=False)
    yield Cea(states, afresh=True)
    if states.work.condensed:
        return
    yield Cantera(states)
    if equilibrium_c and states.work.pair != Pair.HP:
        yield EquilibriumC(states, equilibrium_c)
