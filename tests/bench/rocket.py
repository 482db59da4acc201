"""A hydrogen and oxygen rocket beside cea: the chamber, the throat and one exit."""

import ctypes as c

import cea
import numpy as np
from library import (
    MASSES,
    ROCKET,
    Column,
    Conditions,
    Feed,
    Library,
    Workspace,
    column,
    output_list,
)
from peers import silence
from timing import Effort, figure, print_table, race

REACTANTS = ("H2(L)", "O2(L)")
BOILING_POINTS = np.array([20.27, 90.17])  # K
AREA_RATIO = 25.0
STATIONS = 3


def report(library: Library, effort: Effort) -> None:
    count = effort.batch // 200
    random = np.random.default_rng(1)
    masses = np.stack([np.ones(count), random.uniform(4, 7, count)], axis=1)
    pressures = np.exp(random.uniform(np.log(2e6), np.log(2e7), count))
    names = library.gases_of("HO")

    workspace = Workspace(library, names)
    ours = workspace.arrays(STATIONS * count, ("T", "p", "X", "v"))
    reactants = (c.c_void_p * 2)(*map(library.species, REACTANTS))
    feed = Feed(c.sizeof(Feed), column(masses), MASSES, reactants, 2, BOILING_POINTS.ctypes.data)
    area_ratios = np.full(count, AREA_RATIO)
    conditions = Conditions(c.sizeof(Conditions), count, ROCKET, 0, c.pointer(feed))
    conditions.temperature = Column(BOILING_POINTS.ctypes.data)
    conditions.pressure, conditions.area_ratio = column(pressures), column(area_ratios)
    arguments = workspace.handle, c.byref(conditions), output_list(ours), c.c_size_t(len(ours))

    mixture, products = cea.Mixture(list(REACTANTS)), cea.Mixture(list(names))
    solver = cea.RocketSolver(products, reactants=mixture)
    solution, speeds = cea.RocketSolution(solver), np.zeros(count)
    enthalpies = [mixture.calc_property(cea.ENTHALPY, m, BOILING_POINTS) / cea.R for m in masses]

    def solve_with_cea() -> None:
        for i in range(count):
            solver.solve(
                solution, masses[i], pressures[i] / 1e5, supar=AREA_RATIO, hc=enthalpies[i]
            )
            speeds[i] = solution.Isp[-1]

    def solve() -> None:
        library.check(library.eqc_solve_flow(*arguments, None))

    with silence():
        times = race({"eqc": (solve, count), "cea": (solve_with_cea, count)}, effort.rounds)
    miss = abs(speeds / ours["v"][STATIONS - 1 :: STATIONS] - 1).max()
    if not miss < 1e-4:
        raise SystemExit(f"rocket: the specific impulses differ by {miss:.0e}")
    row = [
        f"H2(L) and O2(L), area ratio {AREA_RATIO:.0f}",
        *(figure(t / 1e3) for t in times.values()),
    ]
    row += [figure(times["cea"] / times["eqc"], "×"), f"{miss:.0e}"]
    print_table("Rocket, µs an engine", ("Work", "eqc", "cea", "Ratio", "Isp differs by"), [row])
