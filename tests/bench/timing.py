"""Timing, and the printing of tables."""

import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeVar

Key = TypeVar("Key")
Run = tuple[Callable[[], object], float]  # a job, and how many states or flops it stands for


@dataclass(frozen=True)
class Effort:
    batch: int  # states
    rounds: int
    peer_seconds: float  # for one run of a peer
    sizes: tuple[int, ...]  # of the batches that show the growth with size


FULL = Effort(100_000, 9, 0.05, (10**5, 10**6, 10**7))
QUICK = Effort(10_000, 2, 0.01, (10**4, 10**5))


def race(
    runs: Mapping[Key, Run], rounds: int, clock: Callable[[], float] = time.process_time
) -> dict[Key, float]:
    """Each run's best time in ns a unit. They take turns, so that all meet the same machine."""
    best = dict.fromkeys(runs, float("inf"))
    for _ in range(rounds):
        for key, (job, units) in runs.items():
            start = clock()
            job()
            best[key] = min(best[key], (clock() - start) * 1e9 / units)
    return best


def figure(value: float | None, unit: str = "") -> str:
    if value is None:
        return "–"
    decimals = 0 if value >= 99.5 else 1 if value >= 9.95 else 2
    return f"{value:,.{decimals}f}{unit}"


def ratio_beside(ratio: float, wanted: float | None) -> str:
    note = "" if not wanted else f" ({wanted:g})" if ratio >= wanted else f" (short of {wanted:g})"
    return figure(ratio, "×") + note


def print_table(title: str, header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    print(f"\n### {title}\n\n| {' | '.join(header)} |\n|---|{'--:|' * (len(header) - 1)}")
    for row in rows:
        print(f"| {' | '.join(row)} |", flush=True)
