"""One work, solved by eqc in each of its ways and by each peer."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import eqc
import numpy as np
from library import SAFEGUARDED, Array, Isa, Library
from peers import Peer, peers_for, silence
from timing import Effort, Run, figure, print_table, race, ratio_beside
from works import GIVEN, States, Work

SINGLES = 1000
TOLERANCE = 1e-8  # between eqc's own ways to one state
LEAST_AGREEMENT = 0.4  # below this the fault is in the posing, not in the peer
PEER_NAMES = ("equilibrium-c", "cea", "cantera")


@dataclass(frozen=True)
class PeerResult:
    time: float  # ns per state
    overhead: float | None  # Python's part of that
    agreement: float
    count: int


@dataclass(frozen=True)
class Result:
    work: Work
    times: dict[str, float]  # ns per state, by eqc's way of solving
    iterations: float
    safeguarded: float
    peers: dict[str, PeerResult]

    @property
    def fastest_peer(self) -> float:
        """Without Python's overhead."""
        return min(peer.time - (peer.overhead or 0) for peer in self.peers.values())


def require_agreement(states: States, temperatures: Array, fractions: Array, way: str) -> None:
    """Just above a breakpoint of the fits, a second state can have the same h, u or s."""
    known = states.known["T"][: len(temperatures)]
    ambiguous = (abs(known / 1000 - 1) < 1e-5) | (abs(known / 6000 - 1) < 1e-5)
    if not (states.agree(temperatures, fractions, TOLERANCE) | ambiguous).all():
        raise SystemExit(f"{states.work.title}: eqc's answers differ ({way})")


def python_runs(states: States, singles: int) -> dict[str, Run]:
    solver = eqc.Solver(eqc.Mixture(states.names), threads=1)
    solve: Callable[..., eqc.State] = solver.solve
    first, second = GIVEN[states.work.pair]
    feed = states.feeds if states.feeds.strides[0] else states.feeds[0]

    def arguments(rows: slice | int) -> dict[str, object]:
        def pair(values: tuple[Array, Array]) -> dict[str, object]:
            taken = [float(v[rows]) if isinstance(rows, int) else v[rows] for v in values]
            return {first: taken[0], second: taken[1], "X": feed[rows] if feed.ndim == 2 else feed}

        given = pair((states.first, states.second))
        return {**given, "guess": solve(**pair(states.nearby))} if states.work.warm else given

    def run(calls: Sequence[dict[str, object]]) -> tuple[Array, Array]:
        for call in calls:
            state = solve(**call)
            answer = state.T, state.p, state.X
        return np.asarray(answer[0]), answer[2]

    batch = [arguments(slice(None))]
    require_agreement(states, *run(batch), "from Python")
    return {
        "python batch": (partial(run, batch), states.count),
        "python single": (partial(run, [arguments(row) for row in range(singles)]), singles),
    }


def states_in(peer: Peer, seconds: float) -> int:
    """How many states the peer gets through in about that time."""
    time = race({"trial": (partial(peer.solve, 20), 20)}, 2)["trial"]
    count = min(max(20, int(seconds * 1e9 / time)), peer.most)
    peer.solve(count)
    return count


def hold(library: Library, work: Work, effort: Effort, equilibrium_c: Path | None) -> Result:
    states = States(library, work, effort.batch // (20 if work.condensed else 1))
    calls = {"batch": states.call(), "single": states.call(SINGLES)}
    runs: dict[str, Run] = {
        "batch": (calls["batch"].batch, states.count),
        "single": (calls["single"].singly, calls["single"].count),
        **python_runs(states, calls["single"].count),
    }
    for isa in (Isa.AVX2, Isa.PORTABLE):
        if isa < states.workspace.isa:
            call = calls[isa.name] = states.call(states.count // (1 if isa == Isa.AVX2 else 5))
            runs[isa.name] = partial(states.workspace.run_on, isa, call.batch), call.count

    with silence():
        counts = {p: states_in(p, effort.peer_seconds) for p in peers_for(states, equilibrium_c)}
        everyone: dict[Hashable, Run] = dict(runs.items())
        for peer, count in counts.items():
            everyone[peer] = partial(peer.solve, count), peer.solved(count)
            if peer.idle(1):
                everyone[peer, "idle"] = partial(peer.idle, count), count
        times = race(everyone, effort.rounds)

    for way, call in calls.items():
        require_agreement(states, call.answers["T"], call.answers["X"], way)
    peers = {
        peer.name: PeerResult(times[peer], times.get((peer, "idle")), peer.agreement(count), count)
        for peer, count in sorted(counts.items(), key=lambda item: -times[item[0]])
    }
    for name, found in peers.items():
        if found.agreement < LEAST_AGREEMENT:
            raise SystemExit(f"{work.title}: {name} agrees on only {found.agreement:.0%} of states")
    reports = calls["batch"].reports
    left = float(np.bitwise_and(reports["flags"], SAFEGUARDED).mean())
    ours = {way: times[way] for way in runs}
    return Result(work, ours, float(reports["iterations"].mean()), left, peers)


def main_row(result: Result) -> list[str]:
    row = [result.work.title, figure(result.fastest_peer)]
    for way, floor in zip(("batch", "single"), result.work.floors or (0, 0), strict=True):
        ratio = result.fastest_peer / result.times[way]
        row += [figure(result.times[way]), ratio_beside(ratio, floor)]
    return [*row, f"{result.iterations:.1f}", f"{100 * result.safeguarded:.2f} %"]


def peer_row(result: Result) -> list[str]:
    row = [result.work.title]
    for name in PEER_NAMES:
        peer = result.peers.get(name)
        if peer is None:
            row += ["–", "–"]
            continue
        overhead = f" ({peer.overhead / 1e3:.1f})" if peer.overhead else ""
        row += [figure(peer.time / 1e3) + overhead, f"{100 * peer.agreement:.1f} % of {peer.count}"]
    return row


def isa_row(result: Result) -> list[str]:
    best, avx2 = result.times["batch"], result.times.get("AVX2")
    ratio = ratio_beside(result.fastest_peer / avx2, result.work.avx2_aim) if avx2 else "–"
    return [
        result.work.title,
        figure(best),
        figure(avx2),
        ratio,
        figure(result.times.get("PORTABLE")),
    ]


def python_row(result: Result) -> list[str]:
    batch, single = result.times["python batch"], result.times["python single"]
    peer = result.peers.get("equilibrium-c")
    ratios = batch / result.times["batch"], single / peer.time if peer else None
    return [result.work.title, figure(batch), figure(ratios[0]), figure(single), figure(ratios[1])]


def print_results(results: Sequence[Result]) -> None:
    tables = (
        (
            "Against the fastest peer, ns per state",
            "Problem|Peer|Batch|Ratio (floor)|Single state|Ratio (floor)|Iterations|"
            "Off the vector path",
            main_row,
        ),
        (
            "The peers, µs per state (of which Python's overhead)",
            "Problem|" + "|".join(f"{name}|Agrees on" for name in PEER_NAMES),
            peer_row,
        ),
        (
            "Instruction sets, ns per state",
            "Problem|Best|AVX2|AVX2's ratio (aim)|Portable",
            isa_row,
        ),
        (
            "From Python, ns per state",
            "Problem|Batch|Over the time in C|Single state|Over equilibrium-c's time in C",
            python_row,
        ),
    )
    for title, header, row in tables:
        print_table(title, header.split("|"), map(row, results))
