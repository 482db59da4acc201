"""The solver, and its method for states."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple, overload

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import as_flag
from ._errors import PICKLE_FORMAT, Error, check_format, translating
from ._feed import all_keywords
from ._flow_solver import FlowSolver
from ._hints import check_keywords
from ._keywords import (
    ArrayFeed,
    OneFeed,
    OneTotal,
    PlainFeed,
    PlainTotal,
    Scalar,
    StateKeywords,
    Transport,
)
from ._mixture import Mixture
from ._modes import HOLDS, MODES, STATE_KEYWORDS, refuse_pair
from ._problem import Problem
from ._quick import NUMBERS, QuickPath
from ._runner import make_problem, run
from ._solution import Solution
from ._state import State
from ._states import States
from ._typelib import Eqc
from ._typing import Unpack


def check_transport(method: object) -> None:
    if not (isinstance(method, str) and method in ("default", "cea")):
        raise Error(f'transport must be "default" or "cea", not {method!r}')


class Iteration(NamedTuple):
    """One Newton iteration."""

    row: int
    number: int  # from 1
    safeguarded: bool  # it has left the vector path
    T: float
    residual: float  # the largest |ln(one side of a balance / the other)|


class Solver(FlowSolver):
    """Finds equilibria and flows of one mixture. Any number of threads may share it.

    `threads` is the most threads that one batch may use; by default, one for each core.
    `instruction_set` forces a build of the kernel: "portable", "avx2" or "avx512".
    `transport="cea"` gives CEA2's viscosity and conductivity for ionised gases too.
    """

    def __init__(
        self,
        mixture: Mixture,
        threads: int | None = None,
        *,
        instruction_set: str | None = None,
        transport: Transport = "default",
    ) -> None:
        if not isinstance(mixture, Mixture):
            raise Error(f"a solver needs an eqc.Mixture, not {type(mixture).__name__}")
        if threads is not None and not (
            isinstance(threads, int | np.integer) and 0 <= threads < 2**31
        ):
            raise Error(f"threads must be a count, not {threads!r}")
        self._mixture, self._forced = mixture, instruction_set
        self._native = Eqc.Solver.new(mixture._native)
        self._native.set_threads(threads or 0)
        if instruction_set is not None:
            if str(instruction_set) not in ("best", "portable", "avx2", "avx512"):
                raise Error(
                    f"instruction_set must be portable, avx2 or avx512, not {instruction_set!r}"
                )
            with translating():
                self._native.force_instruction_set(
                    getattr(Eqc.InstructionSet, instruction_set.upper())
                )
        check_transport(transport)
        if transport == "cea":
            self._native.set_transport(Eqc.TransportMethod.CEA)
        self._quick = QuickPath(mixture, self._native)

    @property
    def mixture(self) -> Mixture:
        """The species that may form."""
        return self._mixture

    @property
    def threads(self) -> int | None:
        """The most threads that one batch may use, or None for all cores."""
        return self._native.get_threads() or None

    @property
    def instruction_set(self) -> str:
        """The build of the kernel in use."""
        return str(self._native.get_instruction_set().value_nick)

    @property
    def transport(self) -> str:
        """The method for viscosity and conductivity."""
        return str(self._native.get_transport().value_nick)

    @overload
    def solve(self, **given: Unpack[StateKeywords[Scalar, OneFeed, OneTotal]]) -> State: ...
    @overload
    def solve(self, **given: Unpack[StateKeywords[ArrayLike, PlainFeed, PlainTotal]]) -> States: ...
    @overload
    def solve(self, **given: Unpack[StateKeywords[Scalar, ArrayFeed, Any]]) -> State | States: ...
    @overload
    def solve(self, **given: Unpack[StateKeywords[ArrayLike, ArrayFeed, Any]]) -> States: ...
    def solve(
        self,
        *,
        T: Any = None,
        p: Any = None,
        rho: Any = None,
        h: Any = None,
        u: Any = None,
        s: Any = None,
        X: Any = None,
        Y: Any = None,
        hold: Any = None,
        loading_density: Any = None,
        guess: Any = None,
        frozen: bool = False,
        require: Any = None,
        trace: Any = None,
        **feed: Any,
    ) -> Any:
        """Finds an equilibrium: a `State` or, if any input is an array of conditions, `States`.

        The state is one of the pairs T p, T rho, h p, u rho, s p and s rho. Arrays broadcast. With
        `hold` "hp" or "uv", in capitals or not, T and p are the unreacted feed's, and it keeps
        that pair as it reacts.

        The feed is `X` in moles or `Y` by mass, and need not sum to 1. It is an array over the
        mixture's species, a dict by name, or text such as "air" or "CH4:1 O2:2"; the last two may
        name anything in the database. Or it is `fuel` and `oxidiser`, each a dict or text, by moles
        unless `basis` is "mass", mixed by `of` (O/F) or `phi` (the equivalence ratio).

        Also:
            loading_density: that of a closed bomb, in which the feed burns from T, or 298.15 K.
                It is the same as rho with `hold` "uv".
            reactant_T: with `hold`, temperatures by name, for reactants that are not at T.
            totals: the constraints' values, in moles per mole of feed; NaN keeps the feed's own.
            guess: a nearby result, for a warm start.
            frozen: the feed does not react.
            require: variables to compute with a batch, which is cheaper than reading them later.
            trace: a function that is given each `Iteration`.
        """
        if feed:
            check_keywords(feed, "solve", _SOLVE_KEYWORDS)
        if isinstance(hold, str) and hold.lower() in HOLDS:
            hold = hold.lower()
        if loading_density is not None:
            if any(one is not None for one in (p, rho, h, u, s)) or hold not in (None, "uv"):
                raise Error("loading_density takes only the feed's T")
            T, rho, hold = 298.15 if T is None else T, loading_density, "uv"
        key = (T is None, h is None, u is None, s is None, p is None, rho is None, hold)
        try:
            mode = MODES[key]
        except (KeyError, TypeError):
            raise refuse_pair(key, hold) from None
        first = T if T is not None else u if u is not None else s if h is None else h
        second = rho if p is None else p

        if (
            isinstance(first, NUMBERS)
            and isinstance(second, NUMBERS)
            and (X is None) != (Y is None)
            and not feed
            and frozen is False
            and require is None
            and trace is None
        ):
            state = self._quick.solve(mode, first, second, X, Y, guess)
            if state is not None:
                return state

        numbers = dict(zip(STATE_KEYWORDS, (T, h, u, s, p, rho), strict=True))
        problem = make_problem(
            self._mixture,
            mode.name,
            numbers,
            {"X": X, "Y": Y, **feed},
            ["frozen"] * as_flag("frozen", frozen),
        )
        solution = (
            self._run_traced(problem, guess, require, trace)
            if trace is not None
            else run(self._native, problem, guess, require, may_grow=self._may_grow)
        )
        return States._of(solution, 0) if problem.shape else State._of(solution, 0, 0)

    def _run_traced(
        self, problem: Problem, guess: Any, require: Any, trace: Callable[[Iteration], object]
    ) -> Solution:
        """On a solver of its own, so that other threads' solves stay out of the trace."""
        if not callable(trace):
            raise Error(f"trace must be a function, such as print, not {trace!r}")
        native = Solver(self._mixture, instruction_set=self.instruction_set)._native
        native.set_transport(self._native.get_transport())
        steps: list[Iteration] = []
        handler = native.connect("iteration", lambda _, *step: steps.append(Iteration(*step)))
        try:
            return run(native, problem, guess, require, may_grow=self._may_grow)
        finally:
            native.disconnect(handler)
            for step in steps:
                trace(step)

    def __repr__(self) -> str:
        settings = f"{self.instruction_set}, threads={self.threads or 'all'}"
        return f"<eqc.Solver for {len(self._mixture)} species, {settings}>"

    def __getstate__(self) -> dict[str, Any]:
        return {
            "format": PICKLE_FORMAT,
            "mixture": self._mixture,
            "threads": self.threads,
            "instruction_set": self._forced,
            "transport": self.transport,
        }

    def __setstate__(self, saved: dict[str, Any]) -> None:
        check_format(saved)
        mixture, threads = saved["mixture"], saved["threads"]
        transport = saved.get("transport", "default")  # which 1.0 did not save
        try:
            Solver.__init__(
                self,
                mixture,
                threads,
                instruction_set=saved["instruction_set"],
                transport=transport,
            )
        except Error:  # this processor lacks that instruction set
            Solver.__init__(self, mixture, threads, transport=transport)


_SOLVE_KEYWORDS = all_keywords(Solver.solve)
