"""Everything but plain gases: each work beside the one peer that is fastest at it."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Protocol

import recipes
from cea_runs import CeaRun
from fastchem_runs import FastChemRun
from frozen import FrozenStates
from library import Isa, Library
from peers import silence
from problems import Problems, Recipe
from timing import Effort, Run, figure, print_table, race, ratio_beside

LEAST_AGREEMENT = 0.8
TRIAL = 4  # problems, to see how fast a peer is


class Rival(Protocol):
    def solve(self, count: int) -> None: ...
    def agreement(self, count: int) -> float: ...


@dataclass(frozen=True)
class Duel:
    key: str
    title: str
    peer: str
    floor: int  # the least ratio wanted with AVX-512; otherwise it is half
    rarity: int  # the batch is this many times smaller than a plain gas's
    recipe: Recipe | None  # None for frozen states


DUELS = (
    Duel("acetylene", "Sooting acetylene flame, h p", "cea", 40, 20, recipes.ACETYLENE),
    Duel("solid", "Aluminised solid propellant, h p", "cea", 40, 100, recipes.SOLID),
    Duel("rocket", "Rocket, H2(L) and O2(L)", "cea", 60, 20, recipes.HYDROGEN_ROCKET),
    Duel("kerosene", "Rocket, RP-1 and O2(L)", "cea", 80, 100, recipes.KEROSENE_ROCKET),
    Duel("motor", "Rocket, solid propellant", "cea", 50, 200, recipes.SOLID_ROCKET),
    Duel("shock", "Normal shock, air5", "cea", 120, 5, recipes.SHOCK),
    Duel("detonation", "Detonation, hydrogen and air", "cea", 60, 20, recipes.DETONATION),
    Duel("solar", "Solar gas, 20 elements", "cea", 80, 100, recipes.SOLAR_20),
    Duel("ionised", "Solar gas, 27 elements with ions", "FastChem", 15, 100, recipes.SOLAR_27),
    Duel("clouds", "The same with condensates", "FastChem", 15, 400, recipes.SOLAR_CLOUDS),
    Duel("frozen", "Frozen state, ρ u Y, 20 species", "cantera", 50, 2, None),
)


def rivals_of(duel: Duel, problems: Problems, fastchem: Path | None) -> Iterator[Rival]:
    if duel.peer == "cea":
        yield CeaRun(problems, afresh=False)
        yield CeaRun(problems, afresh=True)
    elif fastchem:
        yield FastChemRun(problems, fastchem)


def count_within(rival: Rival, seconds: float, most: int) -> int:
    time = race({"trial": (partial(rival.solve, TRIAL), TRIAL)}, 1)["trial"]
    return min(max(4 * TRIAL, int(seconds * 1e9 / time)), most)


def fight(library: Library, duel: Duel, effort: Effort, fastchem: Path | None) -> list[str]:
    count = max(64, effort.batch // duel.rarity)
    ours: Problems | FrozenStates
    with silence():
        if duel.recipe:
            ours = Problems(library, duel.recipe, count)
            rivals = list(rivals_of(duel, ours, fastchem))
        else:
            ours = FrozenStates(library, count)
            rivals = [ours.cantera]
        counts = {rival: count_within(rival, effort.peer_seconds, count) for rival in rivals}
        runs: dict[Hashable, Run] = {one: (partial(one.solve, n), n) for one, n in counts.items()}
        if isinstance(ours, FrozenStates):  # the one peer so quick that Python's part matters
            runs["idle"] = partial(ours.cantera.idle, counts[rivals[0]]), counts[rivals[0]]
        best = ours.workspace.isa
        isas = (Isa.AVX2, best) if best == Isa.AVX512 else (best,)
        runs |= {isa: (partial(ours.workspace.run_on, isa, ours.solve), count) for isa in isas}
        times = race(runs, effort.rounds)
        agreements = dict.fromkeys(rivals, 1.0)
        for isa in isas:
            ours.workspace.run_on(isa, ours.solve)
            agreements = {one: min(agreements[one], one.agreement(n)) for one, n in counts.items()}

    peer_time, peer_cells = None, ["–", "–"]
    if rivals:
        right = [rival for rival in rivals if agreements[rival] >= LEAST_AGREEMENT]
        if not right:
            raise SystemExit(f"{duel.title}: {duel.peer} agrees on {max(agreements.values()):.0%}")
        rival = min(right, key=times.__getitem__)
        peer_time = times[rival] - times.get("idle", 0)
        peer_cells = [
            f"{duel.peer} {figure(peer_time / 1e3)}",
            f"{100 * agreements[rival]:.0f} % of {counts[rival]}",
        ]

    def cells(isa: Isa) -> list[str]:
        if isa not in times:
            return ["–", "–"]
        floor = duel.floor if isa == Isa.AVX512 else duel.floor / 2
        ratio = ratio_beside(peer_time / times[isa], floor) if peer_time else "–"
        return [figure(times[isa]), ratio]

    return [
        duel.title,
        *peer_cells,
        *cells(best),
        *cells(Isa.AVX2),
        f"{100 * ours.safeguarded:.2f} %",
    ]


def report(library: Library, duels: Sequence[Duel], effort: Effort, fastchem: Path | None) -> None:
    header = (
        "Problem|Peer, µs|Agrees on|Best, ns|Ratio (floor)|AVX2, ns|Ratio (floor)|"
        "Off the vector path"
    )
    rows = (fight(library, duel, effort, fastchem) for duel in duels)
    print_table("Phases, flows and many elements, per problem", header.split("|"), rows)
