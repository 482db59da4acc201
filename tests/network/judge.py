"""Seeded random networks, and a judge of their answers that uses the reactions alone."""

import itertools
import math
from fractions import Fraction

import numpy as np

LEAST = 1e-280  # of the largest concentration, or of 1 mol/L: less is taken for an underflow


def solve_exactly(rows):
    """The unknowns that consistent equations fix, by index. Each row ends in its right side."""
    leaders = {}
    for draft in rows:
        row = [Fraction(value) for value in draft]
        for column, other in leaders.items():
            if factor := row[column]:
                row = [a - factor * b if b else a for a, b in zip(row, other, strict=True)]
        column = next((k for k, value in enumerate(row[:-1]) if value), None)
        if column is None:
            assert not row[-1], "no extents of the reactions lead from the start to this answer"
            continue
        row = [value / row[column] for value in row]
        for key, other in leaders.items():
            if factor := other[column]:
                leaders[key] = [a - factor * b if b else a for a, b in zip(other, row, strict=True)]
        leaders[column] = row
    return {k: row[-1] for k, row in leaders.items() if sum(map(bool, row[:-1])) == 1}


def largest_error(N, log_k, start, answer):
    """The largest relative error, from a Newton step in exact fractions, for independent reactions.

    The step gives c (1 + d), which the start reaches exactly, and which meets the constants to
    d squared. For a species that is absent, d stands for the whole of ln c.
    """
    reactions, species = N.shape
    least = LEAST * max(1, *answer)
    logs = [math.log(c) if c > least else 0 for c in answer]
    rows = [
        [
            *(-c * (k == s) for k in range(species)),
            *N[:, s].tolist(),
            Fraction(c) - Fraction(start[s]),
        ]
        for s, c in enumerate(answer)
    ]
    rows += [
        [*row, *[0] * reactions, float(k - np.dot(row, logs))]
        for row, k in zip(N.tolist(), log_k, strict=True)
    ]
    steps = solve_exactly(rows)
    for s, c in enumerate(answer):
        assert c > least or steps.get(s, -math.inf) < math.log(least) + 1, f"species {s} is missing"
    return max((abs(float(steps[s])) for s, c in enumerate(answer) if c > least), default=0)


def could_form(N, absent):
    """Whether a few reactions together make an absent species, and consume none."""
    extents = np.array(list(itertools.product(range(-2, 3), repeat=len(N))))
    made = extents @ N[:, absent]
    return ((made >= 0).all(axis=1) & made.any(axis=1)).any()


def random_reactions(random, most=6):
    """Independent reactions of up to four species. A side may be empty."""
    species = int(random.integers(2, most + 4))
    while True:
        N = np.zeros((random.integers(1, min(species, most) + 1), species), int)
        for row in N:
            chosen = random.permutation(species)[: random.choice([1, 2, 3, 3, 3, 4])]
            row[chosen] = random.choice([1, 1, 1, 2, 3], len(chosen))
            row[chosen[: random.integers(random.random() < 0.8, 3)]] *= -1
        if np.linalg.matrix_rank(N) == len(N):
            return N


def random_complexes(random, parts=4, complexes=6):
    """Reactions that bind a few parts, two at a time."""
    parts, complexes = random.integers(1, parts + 1), random.integers(1, complexes + 1)
    N = np.zeros((complexes, parts + complexes), int)
    for r, row in enumerate(N):
        np.subtract.at(row, random.integers(0, parts + r, 2), 1)
        row[parts + r] = 1
    return N[:, random.permutation(N.shape[1])]


def random_starts(random, species, count):
    """Half are small multiples of one value, which makes exact ratios. Many values are zero."""
    starts = 10.0 ** random.uniform(-15, 1, (count, species))
    starts[::2] = random.integers(1, 4, starts[::2].shape) * 2.0 ** random.integers(-40, 2)
    return starts * (random.random((count, species)) < random.uniform(0.3, 1.2, (count, 1)))
