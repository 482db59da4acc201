"""Frozen states from density, energy and mass fractions, as a CFD code has them."""

import cantera
import numpy as np
from library import MASSES, SAFEGUARDED, Call, Library, Pair
from peers import cantera_gas
from works import WORKS, States

FLAME_WORK = next(work for work in WORKS if work.key == "flame20")
WANTED = ("T", "p", "sound_speed")


class FrozenStates:
    """Each is a flame's equilibrium, so every species is present."""

    def __init__(self, library: Library, count: int) -> None:
        self.states = states = States(library, FLAME_WORK, count)
        self.workspace = states.workspace
        masses = states.known["X"] * library.molar_masses(states.names)
        self.fractions = masses / masses.sum(axis=1, keepdims=True)
        given = states.first, states.second
        self.call = Call(
            self.workspace, Pair.U_RHO, given, self.fractions, WANTED, unit=MASSES, frozen=True
        )
        self.cantera = CanteraRun(self)

    def solve(self) -> None:
        self.call.batch()

    @property
    def safeguarded(self) -> float:
        return float(np.bitwise_and(self.call.reports["flags"], SAFEGUARDED).mean())


class CanteraRun:
    def __init__(self, ours: FrozenStates) -> None:
        states = ours.states
        self._ours = ours
        self._gas: cantera.Solution = cantera_gas(states.library, states.names)
        given = states.first.tolist(), (1 / states.second).tolist(), ours.fractions
        self._rows = list(zip(*given, strict=True))
        self._answers: list[tuple[float, float, float]] = []

    def solve(self, count: int) -> None:
        gas, self._answers = self._gas, []
        for row in self._rows[:count]:
            gas.UVY = row
            self._answers.append((gas.T, gas.P, gas.sound_speed))

    def idle(self, count: int) -> None:
        """The Python work of solve(), with a state that needs no search."""
        gas, answers = self._gas, []
        for row in self._rows[:count]:
            gas.TPY = 300, 1e5, row[2]
            answers.append((gas.T, gas.P, gas.T))

    def agreement(self, count: int) -> float:
        ours = np.stack([self._ours.call.answers[name][:count] for name in WANTED], axis=1)
        return float((abs(np.array(self._answers) / ours - 1).max(axis=1) < 1e-3).mean())
