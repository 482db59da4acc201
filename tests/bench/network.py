"""Titrations in dilute solution beside EQTK, each as one call from Python."""

import eqc
import eqtk
import numpy as np
from library import Library
from timing import Effort, figure, print_table, race, ratio_beside

POINTS = 1000
FLOOR = 100  # times as fast as EQTK
REPEATS = 20  # of our call, which is too short to time alone

TITRATIONS = {
    "Binding at two sites": (
        "A + B <=> AB ; 1e3\nAB + B <=> ABB ; 2e2",
        {"A": 1e-3, "B": np.logspace(-6, -1, POINTS)},
    ),
    "A weak acid and a strong base": (
        "HA <=> H+ + A- ; 1.8e-5\n<=> OH- + H+ ; 1e-14",
        {"HA": 0.1, "OH-": np.linspace(0, 0.2, POINTS)},
    ),
}


def compare(title: str, reactions: str, start: dict[str, object], effort: Effort) -> list[str]:
    network = eqc.Network(reactions)
    ours = network.solve(start)
    # Plain arrays spare EQTK its DataFrames, and the first call compiles it.
    table = eqtk.parse_rxns(reactions)
    N, K = (np.ascontiguousarray(table[key]) for key in (network.species, "equilibrium constant"))
    theirs = eqtk.solve(c0=ours.start, N=N, K=K)
    miss = abs(theirs / ours.concentrations - 1).max()
    if not ours.verify() or not miss < 1e-3:
        raise SystemExit(f"{title}: the concentrations differ by {miss:.0e}")
    runs = {
        "eqc": (lambda: [network.solve(start) for _ in range(REPEATS)], REPEATS * POINTS),
        "eqtk": (lambda: eqtk.solve(c0=ours.start, N=N, K=K), POINTS),
    }
    times = race(runs, effort.rounds)
    return [
        title,
        *(figure(t / 1e3) for t in times.values()),
        ratio_beside(times["eqtk"] / times["eqc"], FLOOR),
        f"{miss:.0e}",
    ]


def report(_library: Library, effort: Effort) -> None:
    if not eqtk.solvers.have_numba:
        raise SystemExit("without numba and scipy, eqtk is not compiled, which would flatter eqc")
    print_table(
        f"Titrations of {POINTS} points from Python, µs per point",
        ("Problem", "eqc", f"eqtk {eqtk.__version__}", "Ratio (floor)", "They differ by"),
        (compare(title, *titration, effort) for title, titration in TITRATIONS.items()),
    )
