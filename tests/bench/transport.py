"""What viscosity and conductivity add to a solve, beside cea."""

import cea
import numpy as np
from library import DEFAULT_TRANSPORT, Call, Library, Workspace
from peers import Cea, silence
from timing import Effort, figure, print_table, race
from works import WORKS, States

MOST_PEER_STATES = 300


def time_work(library: Library, effort: Effort, states: States) -> list[str]:
    workspace = Workspace(library, states.names)
    library.check(library.eqc_workspace_set_transport(workspace.handle, None, DEFAULT_TRANSPORT))
    wanted = ("T", "p", "X", "viscosity", "conductivity")
    ours = Call(workspace, states.work.pair, (states.first, states.second), states.feeds, wanted)
    count = min(states.count, MOST_PEER_STATES)
    peer = Cea(states, afresh=False, transport=True)
    runs = {
        "plain": (states.call().batch, states.count),
        "eqc": (ours.batch, states.count),
        "cea": (lambda: peer.solve(count), count),
    }
    with silence():
        times = race(runs, effort.rounds)
    if not np.isfinite(ours.answers["conductivity"]).all():
        raise SystemExit(f"{states.work.title}: some conductivities are missing")
    return [
        states.work.title,
        *map(figure, (times["plain"], times["eqc"])),
        figure(times["eqc"] / times["plain"], "×"),
        figure(times["cea"]),
        figure(times["cea"] / times["eqc"], "×"),
    ]


def report(library: Library, effort: Effort) -> None:
    works = [work for work in WORKS if work.key in ("air11", "gases")]
    rows = [time_work(library, effort, States(library, work, effort.batch)) for work in works]
    header = ("Problem", "Plain", "With transport", "Cost", f"cea {cea.__version__}", "Ratio")
    print_table("Viscosity and conductivity, ns per state", header, rows)
