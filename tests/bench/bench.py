"""The benchmark: eqc beside other codes, as Markdown tables. See docs/performance.md."""

import argparse
import platform
import re
from pathlib import Path

import arithmetic
import cantera
import cea
import chart
import contest
import duels
import network
import scaling
import transport
import variations
from library import Library, Workspace
from timing import FULL, QUICK
from works import AIR5, WORKS

SECTIONS = {
    "variations": variations.report,
    "transport": transport.report,
    "network": network.report,
    "states": scaling.report_states,
    "species": scaling.report_species,
    "threads": scaling.report_threads,
    "start": scaling.report_start,
    "arithmetic": arithmetic.report,
}
PARTS = [work.key for work in (*WORKS, *duels.DUELS)] + list(SECTIONS)


def peer_library(text: str) -> Path:
    for path in (Path(text), Path(text, "libeqc.so"), Path(text, "source/libeqc.so")):
        if path.is_file():
            return path.resolve()
    raise argparse.ArgumentTypeError(f"no built libeqc.so at {text}")


def fastchem_data(text: str) -> Path:
    for path in (Path(text), Path(text, "logK"), Path(text, "input/logK")):
        if (path / "logK.dat").is_file():
            return path.resolve()
    raise argparse.ArgumentTypeError(f"no logK.dat at {text}")


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./dev bench", description=__doc__)
    add = parser.add_argument
    add("--build", type=Path, required=True, help="meson's build folder")
    add("--equilibrium-c", type=peer_library, metavar="PATH", help="a built copy, or its library")
    add("--fastchem", type=fastchem_data, metavar="PATH", help="its sources, or its logK folder")
    add("--only", nargs="+", choices=PARTS, default=PARTS, metavar="PART", help=", ".join(PARTS))
    add("--quick", action="store_true", help="fewer states and rounds, for a rough figure")
    add("--chart", type=Path, metavar="FILE", help="draw the times, as .svg or .png")
    options = parser.parse_args()
    if options.chart and not any(work.key in options.only for work in WORKS):
        parser.error("--only leaves --chart nothing to draw")
    return options


def processor() -> str:
    info = Path("/proc/cpuinfo")
    text = info.read_text() if info.exists() else ""
    found = re.search(r"cpu family\s*: (\d+)\nmodel\s*: (\d+)\nmodel name\s*: (.*)", text)
    return f"{found[3]} (family {found[1]}, model {found[2]})" if found else platform.machine()


def main() -> None:
    options = parse_options()
    effort = QUICK if options.quick else FULL
    library = Library(options.build.resolve())
    isa = Workspace(library, AIR5.split()).isa.name
    print(f"{processor()}, {isa}; cea {cea.__version__}, cantera {cantera.__version__}", flush=True)
    if not options.equilibrium_c:
        print("\nThe ratios leave out the fastest peer: see --equilibrium-c.", flush=True)

    works = [work for work in WORKS if work.key in options.only]
    results = [contest.hold(library, work, effort, options.equilibrium_c) for work in works]
    if results:
        contest.print_results(results)
    if options.chart:
        chart.draw(results, options.chart)
    if chosen := [duel for duel in duels.DUELS if duel.key in options.only]:
        duels.report(library, chosen, effort, options.fastchem)
    for name, report in SECTIONS.items():
        if name in options.only:
            report(library, effort)


if __name__ == "__main__":
    main()
