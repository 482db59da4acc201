"""One state in one call to the library. It gives what a batch of one would, six times sooner."""

from itertools import repeat
from typing import Any

import numpy as np

from ._errors import translate
from ._feed import check_moles
from ._mixture import Mixture
from ._modes import Mode
from ._notes import warn_of
from ._state import State
from ._typelib import Eqc, GLib

NUMBERS = (float, int)
_MOLES, _MASSES = Eqc.Basis.MOLES, Eqc.Basis.MASSES
_parse, _get_notes = Eqc.Reactants.parse, Eqc.State.get_notes


class QuickPath:
    def __init__(self, mixture: Mixture, solver: Any) -> None:
        self._mixture = mixture
        self._database = mixture._native.dup_database()
        self._by_moles, self._in_full = solver.solve, solver.solve_full
        self._by_text = solver.solve_reactants
        self._may_warn = mixture._may_warn

    def _amounts(self, feed: Any) -> list[float] | None:
        """One number for each species of the mixture, if that is what the feed comes to."""
        kind = type(feed)
        if kind is dict:
            places = self._mixture._places
            amounts = [0.0] * len(places)
            for name, amount in feed.items():
                if name not in places or not isinstance(amount, NUMBERS):
                    return None
                amounts[places[name]] = amount
            return amounts
        if kind is np.ndarray:
            return feed.tolist() if feed.ndim == 1 and feed.dtype.kind in "fi" else None
        if kind in (list, tuple) and all(map(isinstance, feed, repeat(NUMBERS))):
            return list(feed)
        return None

    def solve(
        self, mode: Mode, first: float, second: float, X: Any, Y: Any, guess: Any
    ) -> State | None:
        """None if the feed or the guess needs the general path."""
        feed, basis = (X, _MOLES) if Y is None else (Y, _MASSES)
        amounts = self._amounts(feed)
        try:
            if amounts is None:
                if type(feed) is not str or not feed.isprintable() or guess is not None:
                    return None
                if Y is None:
                    check_moles(feed)
                native = self._by_text(
                    mode.native, first, second, _parse(feed, basis, self._database)
                )
            elif Y is None and guess is None:
                native = self._by_moles(mode.native, first, second, amounts)
            elif guess is None or (type(guess) is State and guess._native):
                native = self._in_full(
                    mode.native, first, second, amounts, basis, guess and guess._native
                )
            else:
                return None
            if (self._may_warn or mode.holds) and (notes := _get_notes(native)):
                warn_of(notes, bool(self._mixture._choice))
        except GLib.Error as error:
            raise translate(error) from None
        except OverflowError:
            return None
        state = State()
        state._native = native
        state._posed = self._mixture, mode, first, second, amounts or feed, X is None
        return state
