"""How time and memory grow with states, species and threads, and what starting costs."""

import ctypes as c
import gc
import re
import shutil
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

import eqc
import numpy as np
from library import Call, Library, strings
from timing import Effort, Run, figure, print_table, race
from works import AIR5, FLAME20, WORKS, States

AIR11_WORK, GASES_WORK = (work for work in WORKS if work.key in ("air11", "gases"))


def memory_taken(job: Callable[[], object]) -> float | None:
    """How far the job raises the resident memory, in bytes, where Linux and glibc can say."""
    process = Path("/proc/self")

    def peak() -> int:
        return 1024 * int(re.findall(r"VmHWM:\s*(\d+)", (process / "status").read_text())[0])

    gc.collect()
    try:
        c.CDLL(None).malloc_trim(0)  # or the job would reuse what earlier ones freed
        (process / "clear_refs").write_text("5")
    except (AttributeError, OSError):
        return None
    before = peak()
    held = job()
    growth = peak() - before
    del held
    return growth


def report_states(library: Library, effort: Effort) -> None:
    states = States(library, AIR11_WORK, effort.batch)
    solver, feed = eqc.Solver(eqc.Mixture(states.names), threads=1), states.feeds[0]

    def row(count: int) -> list[str]:
        u, rho = np.resize(states.first, count), np.resize(states.second, count)
        feeds = np.broadcast_to(feed, (count, len(feed)))
        in_c = Call(states.workspace, AIR11_WORK.pair, (u, rho), feeds).batch
        in_python = partial(solver.solve, u=u, rho=rho, X=feed)
        core, python = memory_taken(in_c), memory_taken(in_python)
        fill = partial(np.ones, int(python or 0), np.uint8)
        times = race({"C": (in_c, count), "Python": (in_python, count), "fill": (fill, count)}, 3)
        memory = core and core / 1024, python and python / count
        cells = times["C"], memory[0], times["Python"], memory[1], python and times["fill"]
        return [f"{count:,}", *map(figure, cells)]

    header = "States|C, ns a state|KiB that the call adds|Python, ns a state|Bytes a state"
    header += "|Only filling them, ns a state"
    print_table(f"Batch size: {AIR11_WORK.title}", header.split("|"), map(row, effort.sizes))


def report_species(library: Library, effort: Effort) -> None:
    gases = list(dict.fromkeys(FLAME20.split() + library.gases_of("CHON")))
    works = {n: replace(GASES_WORK, species=" ".join(gases[:n])) for n in (20, 40, 80, len(gases))}
    calls = {n: States(library, work, effort.batch // 5).call() for n, work in works.items()}
    times = race({n: (call.batch, call.count) for n, call in calls.items()}, effort.rounds)
    rows = []
    for species, call in calls.items():
        iteration = times[species] / float(call.reports["iterations"].mean())
        rows.append([str(species), *map(figure, (times[species], iteration, iteration / species))])
    header = "Species", "A state", "An iteration", "An iteration and species"
    print_table("Species: a flame at T and p, ns", header, rows)


def run_at_once(command: list[str], copies: int = 1) -> None:
    processes = [subprocess.Popen(command, stdout=subprocess.DEVNULL) for _ in range(copies)]
    statuses = [process.wait() for process in processes]
    if any(statuses):
        raise SystemExit(f"{command[0]} failed")


def report_threads(library: Library, effort: Effort) -> None:
    states = States(library, AIR11_WORK, 10 * effort.batch)
    loop = [sys.executable, "-S", "-c", f"for _ in range({50 * effort.batch}): pass"]
    runs: dict[tuple[str, int], Run] = {}
    for n in (1, 2):
        solver = eqc.Solver(eqc.Mixture(states.names), threads=n)
        batch = partial(solver.solve, u=states.first, rho=states.second, X=states.feeds[0])
        runs["eqc", n], runs["loop", n] = (batch, 1), (partial(run_at_once, loop, n), n)
    times = race(runs, effort.rounds, time.perf_counter)
    titles = {
        "eqc": f"{states.count:,} states of {AIR11_WORK.title} from Python, in threads",
        "loop": "A plain loop, in processes",
    }
    rows = [[title, figure(times[key, 1] / times[key, 2], "×")] for key, title in titles.items()]
    print_table("Two cores", ("Work", "Rate over one core's"), rows)


def report_start(library: Library, effort: Effort) -> None:
    names, repeats = AIR5.split(), 200

    def set_up() -> None:
        sizes = c.c_size_t(len(names)), c.c_size_t(repeats)
        library.check(library.bench_set_up(strings(names), *sizes))

    options = ["solve", "--species", "air5", "--X", "air", "--T", "2500", "--p", "1bar"]
    command = [shutil.which("eqc") or "eqc", *options]
    bare = [str(library.build / "tests/bench/bare-glib")]
    runs: dict[str, Run] = {
        "Making and freeing a five-species system and its workspace": (set_up, repeats),
        f"`eqc {' '.join(options)}`": (partial(run_at_once, command), 1),
        "A program that only starts GLib, GObject and GIO": (partial(run_at_once, bare), 1),
    }
    times = race(runs, 5 * effort.rounds, time.perf_counter)
    print_table("Starting", ("Work", "µs"), ([name, figure(t / 1e3)] for name, t in times.items()))
