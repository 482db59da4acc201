"""The chart of docs/performance.md."""

import warnings
from collections.abc import Sequence
from pathlib import Path

import matplotlib as mpl
from contest import Result

with warnings.catch_warnings():
    warnings.filterwarnings("ignore", "Unable to import Axes3D")  # the system's copy, not needed
    from matplotlib.figure import Figure

OURS = {"batch": ("eqc, batch", "o", "#0b5cad"), "single": ("eqc, single state", "o", "#8fbce6")}
PEERS = {"equilibrium-c": ("s", "#d1730f"), "cea": ("^", "#555555"), "cantera": ("D", "#aaaaaa")}


def draw(results: Sequence[Result], path: Path) -> None:
    figure = Figure(figsize=(8.5, 1.3 + 0.38 * len(results)), layout="constrained")
    axes = figure.subplots()
    rows = range(len(results))
    for way, (label, marker, colour) in OURS.items():
        times = [result.times[way] for result in results]
        axes.plot(times, rows, marker, color=colour, label=label, markersize=8)
    for name, (marker, colour) in PEERS.items():
        points = [(r.peers[name].time, row) for row, r in enumerate(results) if name in r.peers]
        if points:
            axes.plot(*zip(*points, strict=True), marker, color=colour, label=name)
    for row, result in enumerate(results):
        time = result.times["batch"]
        label = f"{result.fastest_peer / time:.0f}× "
        axes.text(0.88 * time, row, label, ha="right", va="center", color=OURS["batch"][2])

    axes.set_xscale("log")
    axes.set_xticks(
        [10**n for n in range(1, 7)], ["10 ns", "100 ns", "1 µs", "10 µs", "100 µs", "1 ms"]
    )
    axes.set_xlim(left=8)
    axes.set_xlabel("Time per state on one core, and the batch's ratio to the fastest peer")
    axes.set_yticks(rows, [result.work.title for result in results])
    axes.invert_yaxis()
    axes.grid(color="#e6e6e6")
    axes.spines[["top", "right"]].set_visible(False)
    figure.legend(loc="outside upper center", ncols=5, frameon=False)
    with mpl.rc_context({"svg.fonttype": "none", "svg.hashsalt": "eqc"}):
        figure.savefig(path, metadata={"Date": None})
