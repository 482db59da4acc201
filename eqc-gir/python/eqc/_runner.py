"""From a call's keywords to a solved batch."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ._arrays import Array, as_numbers, as_rows, common_shape
from ._errors import Error, SolveWarning, in_our_words, translating, warn
from ._feed import OTHER_GASES, read_feed, read_other_gas
from ._mixture import Mixture
from ._notes import warn_of
from ._problem import Problem, set_input
from ._solution import Solution, run_interruptibly
from ._state import State
from ._states import States
from ._tables import INPUTS, PAIRS, VARIABLES
from ._typelib import Eqc, GLib
from ._variables import check_names

KEYWORDS = {name: keyword for keyword, name in INPUTS.items()} | {
    "mixture_ratio": "the mixture ratio",
}


def make_problem(
    mixture: Mixture,
    kind: str,
    numbers: Mapping[str, Any],
    feed_keywords: Mapping[str, Any],
    options: Iterable[str],
) -> Problem:
    """Numbers that are None are not given. A tube's other gases come among them."""
    inputs = {
        INPUTS[keyword]: as_numbers(keyword, value)[..., np.newaxis]
        for keyword, value in numbers.items()
        if value is not None and keyword not in OTHER_GASES
    }
    feed, feed_inputs = read_feed(mixture, feed_keywords)
    inputs |= feed_inputs
    others = {}
    for keyword in OTHER_GASES:
        if numbers.get(keyword) is not None:
            others[keyword], amounts = read_other_gas(keyword, numbers[keyword], mixture.database)
            inputs |= amounts
    shape = common_shape({KEYWORDS.get(name, name): one.shape[:-1] for name, one in inputs.items()})
    return Problem(mixture, kind, shape, inputs, feed, tuple(options), others)


def _start_from(batch: Any, problem: Problem, guess: object) -> dict[str, Array]:
    """Returns the inputs that this comes to, with which a slice or a pickle repeats the solve."""
    if not isinstance(guess, State | States):
        raise Error(f"guess must be a result of an earlier solve, not {type(guess).__name__}")
    T, potentials = np.asarray(guess.T), guess.potentials
    inputs = {
        "guess_potentials": potentials,
        "guess_temperature": T[..., np.newaxis],
        "guess_density": np.asarray(guess.rho)[..., np.newaxis],
    }
    shape = T.shape
    if (
        isinstance(guess, States)
        and shape == problem.shape
        and guess._solution.batch
        and not guess._is_station
    ):
        batch.set_guess(guess._solution.batch)
        return inputs
    if common_shape({"the guess": shape, "the states": problem.shape}) != problem.shape:
        raise Error(f"the guess has more states, {shape}, than there are to solve, {problem.shape}")
    as_rows("the guess", potentials, problem.mixture._potential_count, "elements and constraints")
    return {name: set_input(batch, name, values, problem.shape) for name, values in inputs.items()}


def _warn_of_failures(solution: Solution) -> None:
    batch, problem = solution.batch, solution.problem
    if not problem.shape or not batch.get_n_failures():
        return
    row = int(np.argmax(solution.column("status")[:, -1, 0] != 0))
    try:
        batch.check_row(row)
    except GLib.Error as error:
        place = ", ".join(str(int(index)) for index in np.unravel_index(row, problem.shape))
        message = (
            f"{batch.get_n_failures()} of {problem.count} rows have no solution; "
            f"the first, [{place}]: {in_our_words(error.message)}"
        )
        warn(message, SolveWarning)


class MissingProductsError(Exception):
    """An automatic list lacks species that would form. `args` are the keywords that add them."""


def _solve(
    solver: Any, batch: Any, problem: Problem, may_grow: bool, stop: Any
) -> list[Any] | None:
    """Returns the notes, unless none could be worth a warning: they are then found when read."""
    solver.solve_batch(batch, stop)
    if may_grow and (missing := batch.get_missing_products(stop)):
        kinds = {"ions": Eqc.Products.IONS, "condensed": Eqc.Products.CONDENSED}
        raise MissingProductsError(*(name for name, flag in kinds.items() if missing & flag))
    may_warn = problem.is_flow or PAIRS[problem.kind].hold or problem.mixture._may_warn
    return list(batch.get_notes(stop)) if may_warn else None


def run(
    solver: Any,
    problem: Problem,
    guess: object = None,
    require: str | Iterable[str] | None = None,
    *,
    may_grow: bool = False,
) -> Solution:
    """Solves with a native solver. If the list `may_grow`, what it lacks is raised, not noted."""
    with translating():
        batch, posed = problem.pose()
        if guess is not None:
            posed = replace(posed, inputs=posed.inputs | _start_from(batch, posed, guess))
        for name in () if require is None else check_names(require):
            batch.require(VARIABLES[name], None)
        notes = run_interruptibly(posed, lambda stop: _solve(solver, batch, posed, may_grow, stop))
    solution = Solution(posed, batch, solver=solver, notes=notes)
    _warn_of_failures(solution)
    if notes and (posed.shape or not batch.get_n_failures()):  # one that failed raises instead
        warn_of(notes, bool(problem.mixture._choice))
    return solution
