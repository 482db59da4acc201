"""How time and memory grow with states, species and threads, and what starting costs."""

import ctypes as c
import multiprocessing
import re
import resource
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

    try:
        c.CDLL(None).malloc_trim(0)  # or the job would reuse what earlier ones freed
        (process / "clear_refs").write_text("5")
    except (AttributeError, OSError):
        return None
    before = peak()
    job()
    return peak() - before


def system_share(job: Callable[[], object]) -> float:
    """The share of the job's time that the operating system takes, which is for new pages."""
    before = resource.getrusage(resource.RUSAGE_SELF)
    job()
    after = resource.getrusage(resource.RUSAGE_SELF)
    system, user = after.ru_stime - before.ru_stime, after.ru_utime - before.ru_utime
    return system / (system + user)


def size_row(build: Path, count: int) -> list[str]:
    states = States(Library(build), AIR11_WORK, min(count, 10**5))
    solver, feed = eqc.Solver(eqc.Mixture(states.names), threads=1), states.feeds[0]
    u, rho = np.resize(states.first, count), np.resize(states.second, count)
    feeds = np.broadcast_to(feed, (count, len(feed)))
    in_c = Call(states.workspace, AIR11_WORK.pair, (u, rho), feeds).batch
    in_python = partial(solver.solve, u=u, rho=rho, X=feed)
    core, python = memory_taken(in_c), memory_taken(in_python)
    times = race({"C": (in_c, count), "Python": (in_python, count)}, 3)
    cells = times["C"], core and core / 1024, times["Python"], python and python / count
    return [f"{count:,}", *map(figure, cells), f"{100 * system_share(in_python):.0f} %"]


def report_states(library: Library, effort: Effort) -> None:
    """Memory is measured in a new process, whose heap has no history."""
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        rows = pool.map(partial(size_row, library.build), effort.sizes)
    header = "States|C, ns per state|KiB that the call adds|Python, ns per state|Bytes per state"
    print_table(f"Batch size: {AIR11_WORK.title}", [*header.split("|"), "Time on new pages"], rows)


def report_species(library: Library, effort: Effort) -> None:
    gases = list(dict.fromkeys(FLAME20.split() + library.products_of("CHON")))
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
    print_table("Two cores", ("Problem", "Rate over one core's"), rows)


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
    print_table(
        "Starting", ("Problem", "µs"), ([name, figure(t / 1e3)] for name, t in times.items())
    )
