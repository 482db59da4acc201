"""FastChem, on its own species data, posed a batch of solar gases."""

import tempfile
from pathlib import Path

import eqc
import numpy as np
import pyfastchem
from problems import Problems
from recipes import SUN

CERTIFIED = 64  # of eqc's answers


class FastChemRun:
    def __init__(self, problems: Problems, folder: Path) -> None:
        self._problems = problems
        self._condenses = "+phases" in problems.recipe.products
        data = [folder / "logK.dat"] + [folder / "logK_condensates.dat"] * self._condenses
        with tempfile.NamedTemporaryFile("w") as abundances:
            lines = (f"{element} {SUN[element]}\n" for element in problems.reactants)
            abundances.writelines(["# The Sun\n", "e- 0\n", *lines])
            abundances.flush()
            self._peer = pyfastchem.FastChem(abundances.name, *map(str, data), 0)
        self._output = pyfastchem.FastChemOutput()

    def solve(self, count: int) -> None:
        given = pyfastchem.FastChemInput()
        given.temperature = self._problems.temperature[:count].tolist()
        given.pressure = (self._problems.pressure[:count] / 1e5).tolist()
        given.equilibrium_condensation = self._condenses
        self._output = pyfastchem.FastChemOutput()
        self._peer.calcDensities(given, self._output)

    def _certify_ours(self) -> None:
        problems = self._problems
        solver = eqc.Solver(eqc.Mixture(problems.names))
        for i in range(CERTIFIED):
            feed = dict(zip(problems.reactants, problems.amounts[i].tolist(), strict=True))
            state = solver.solve(T=problems.temperature[i], p=problems.pressure[i], X=feed)
            if not state.verify(X=problems.last("X")[i]):
                raise SystemExit(f"solar gas {i} fails its certificate")

    def agreement(self, count: int) -> float:
        """Its data are not eqc's, so this is the share with H2, H2O and CO within a factor of two,
        and eqc's answers are certified besides."""
        self._certify_ours()
        densities = np.array(self._output.number_densities)
        agrees = np.ones(count, bool)
        for ours, theirs in (("H2", "H2"), ("H2O", "H2O1"), ("CO", "C1O1")):
            share = densities[:, self._peer.getGasSpeciesIndex(theirs)] / densities.sum(axis=1)
            fractions = self._problems.last("X")[:count, self._problems.names.index(ours)]
            agrees &= abs(np.log2(share / fractions)) < 1
        return float(agrees.mean())
