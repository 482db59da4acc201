"""How close the AVX-512 kernel comes to the processor's peak arithmetic rate.

A block of states is single-stepped, and each instruction is looked up in the disassembly. Lanes
that have converged and wait for their neighbours are counted too. The peak is a loop of independent
multiply-adds, timed in the same rounds.
"""

import ctypes as c
import re
import shutil
import subprocess
from collections import Counter
from functools import partial

from library import Isa, Library
from timing import Effort, figure, print_table, race
from works import WORKS, States

LANES = 8
TRACED_STATES = 64
REPEATS = 10**6
FLOPS = {
    re.compile(r"vfn?m(add|sub)\d+pd"): 2 * LANES,
    re.compile(r"v(add|sub|mul|div|sqrt)pd"): LANES,
}


def vector_instructions(library: Library) -> dict[int, str]:
    """The mnemonic of each 512-bit instruction, by its offset from eqc_solve()."""
    command = ["objdump", "-d", "--no-show-raw-insn", str(library.build / "libeqc/libeqc.so")]
    listing = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    origin = int(re.findall(r"^(\w+) <eqc_solve(?:@@Base)?>", listing, re.MULTILINE)[0], 16)
    found = re.findall(r"^ *(\w+):\t(\w+) .*%zmm", listing, re.MULTILINE)
    return {int(place, 16) - origin: mnemonic for place, mnemonic in found}


def report(library: Library, effort: Effort) -> None:
    peak_flops = library.bench_multiply_add(c.c_size_t(REPEATS))
    if not peak_flops or not shutil.which("objdump"):
        print("\nThe arithmetic rate needs Linux, AVX-512 and objdump.")
        return
    mnemonics = vector_instructions(library)
    peak = partial(library.bench_multiply_add, c.c_size_t(REPEATS)), peak_flops
    rows = []
    for work in (work for work in WORKS if work.floors):
        states = States(library, work, effort.batch)
        states.workspace.use(Isa.AVX512)
        trace = states.call(TRACED_STATES).trace().tolist()
        counts = Counter(mnemonics[offset] for offset in trace if offset in mnemonics)
        flops = sum(n * f for name, n in counts.items() for k, f in FLOPS.items() if k.match(name))
        times = race({"eqc": (states.call().batch, states.count), "peak": peak}, 2 * effort.rounds)
        totals = [total / TRACED_STATES for total in (len(trace), counts.total(), flops)]
        rate = totals[-1] / times["eqc"]
        cells = map(figure, (*totals, rate, 1 / times["peak"]))
        rows.append([work.title, *cells, f"{100 * rate * times['peak']:.0f} %"])
    header = (
        "Problem|Instructions per state|512-bit ones|Flops per state|Gflop/s|Peak|Share of the peak"
    )
    print_table("Arithmetic", header.split("|"), rows)
