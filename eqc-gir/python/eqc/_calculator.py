"""The interface of equilibrium-c (Gibbons, arXiv 2412.07166), for programs written against it."""

from collections.abc import Iterable
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Array, as_rows, common_shape
from ._mixture import Mixture
from ._solver import Iteration, Solver
from ._state import State

Given: TypeAlias = ArrayLike | None  # under one of two names

ANY_PRESSURE = 1e5  # Pa: an ideal gas's u, h and cp do not depend on it


def _print_iteration(step: Iteration) -> None:
    print(
        f"row {step.row} iteration {step.number}: T = {step.T:.6f} K, residual {step.residual:.3e}"
    )


def _own(value: Any) -> Any:
    """Its callers expect arrays that they can write to."""
    return np.array(value) if isinstance(value, np.ndarray) else value


def _either(**spellings: Given) -> ArrayLike:
    """The value of an argument that has both our name and equilibrium-c's."""
    given = [value for value in spellings.values() if value is not None]
    if len(given) != 1:
        raise TypeError(f"give exactly one of the arguments {' and '.join(spellings)}")
    return given[0]


class EqCalculator:
    """Compositions are arrays of mole fractions in the order of `spnames`. Units are SI.

    As in equilibrium-c, and nowhere else in eqc, a feed's net positive charge is dropped.
    """

    def __init__(self, spnames: Iterable[str]) -> None:
        mixture = Mixture(spnames)
        self._solver = Solver(mixture)
        symbols = sorted(mixture.elements, key=str.upper)
        formulas = [mixture[name].formula for name in mixture]
        self.spnames = mixture.species
        self.nsp = len(mixture)
        self.elements = [symbol.upper() for symbol in symbols]
        self.nel = len(symbols)
        self.atoms = [{key.upper(): count for key, count in one.items()} for one in formulas]
        self.M = mixture.molar_masses
        self.a: Array = np.array(
            [[formula.get(symbol, 0.0) for formula in formulas] for symbol in symbols]
        )

    def _neutralised(self, feed: ArrayLike) -> Any:
        """equilibrium-c drops a feed's net positive charge, as if it had enough electrons."""
        if "e-" not in self.spnames or isinstance(feed, str) or hasattr(feed, "keys"):
            return feed
        amounts = as_rows("X", feed, self.nsp, "species").copy()
        electrons = amounts[..., self.spnames.index("e-")]
        lacking = -(amounts @ self.a[self.elements.index("E")])
        electrons += np.where((lacking > 0) & (electrons >= 0), lacking, 0)
        return amounts

    def _solve(self, X0: Given, Xs0: Given, verbose: int, **pair: Any) -> Any:
        feed = self._neutralised(_either(X0=X0, Xs0=Xs0))
        return self._solver.solve(X=feed, trace=_print_iteration if verbose else None, **pair)

    def pt(
        self, p: ArrayLike, T: ArrayLike, X0: Given = None, verbose: int = 0, *, Xs0: Given = None
    ) -> Array:
        """X at a pressure and a temperature, from the feed X0, which may also be called Xs0."""
        return np.array(self._solve(X0, Xs0, verbose, T=T, p=p).X)

    def rhot(
        self, rho: ArrayLike, T: ArrayLike, X0: Given = None, verbose: int = 0, *, Xs0: Given = None
    ) -> Array:
        """X at a density and a temperature."""
        return np.array(self._solve(X0, Xs0, verbose, T=T, rho=rho).X)

    def rhou(
        self, rho: ArrayLike, u: ArrayLike, X0: Given = None, verbose: int = 0, *, Xs0: Given = None
    ) -> tuple[Array, Any]:
        """X and T at a density and an internal energy."""
        state = self._solve(X0, Xs0, verbose, rho=rho, u=u)
        return np.array(state.X), _own(state.T)

    def ps(
        self,
        p: Given = None,
        s: Given = None,
        X0: Given = None,
        verbose: int = 0,
        *,
        pt: Given = None,
        st: Given = None,
        Xs0: Given = None,
    ) -> tuple[Array, Any]:
        """X and T at a pressure and an entropy, which may also be called pt and st."""
        state = self._solve(X0, Xs0, verbose, p=_either(p=p, pt=pt), s=_either(s=s, st=st))
        return np.array(state.X), _own(state.T)

    def verify_equilibrium(
        self, p: ArrayLike, T: ArrayLike, X0: Given = None, verbose: int = 0, *, Xs0: Given = None
    ) -> Array:
        """dL/dn of each species at the solution, by finite differences, J/mol."""
        result = self._solve(X0, Xs0, verbose, T=T, p=p)
        if isinstance(result, State):
            return result.lagrangian_gradient()
        gradients = np.full(result.X.shape, np.nan)
        for place in map(tuple, np.argwhere(result.ok)):
            gradients[place] = result[place].lagrangian_gradient()
        return gradients

    def _frozen(self, name: str, X: ArrayLike, T: ArrayLike, p: ArrayLike = ANY_PRESSURE) -> Any:
        return _own(getattr(self._solver.solve(T=T, p=p, X=X, frozen=True, require=name), name))

    def get_u(self, X: ArrayLike, T: ArrayLike) -> Any:
        """The internal energy of this composition, J/kg."""
        return self._frozen("u", X, T)

    def get_h(self, X: ArrayLike, T: ArrayLike) -> Any:
        """The enthalpy of this composition, J/kg."""
        return self._frozen("h", X, T)

    def get_cp(self, X: ArrayLike, T: ArrayLike) -> Any:
        """The frozen heat capacity of this composition, J/(kg K)."""
        return self._frozen("frozen_cp", X, T)

    def get_s(self, X: ArrayLike, T: ArrayLike, p: ArrayLike) -> Any:
        """The entropy of this composition, J/(kg K)."""
        return self._frozen("s", X, T, p)

    def get_s0(self, X: ArrayLike, T: ArrayLike) -> Any:
        """The entropy at the standard pressure, without the entropy of mixing, J/(kg K)."""
        Y = self.XtoY(X)
        entropies = np.stack([self._solver.mixture[name].molar_s(T) for name in self.spnames], -1)
        common_shape({"X": Y.shape[:-1], "T": entropies.shape[:-1]})
        return np.sum(Y * entropies / self.M, axis=-1)

    def XtoY(self, X: ArrayLike) -> Array:
        """Converts mole fractions to mass fractions."""
        return self._solver.mixture.to_mass_fractions(X)

    def YtoX(self, Y: ArrayLike) -> Array:
        """Converts mass fractions to mole fractions."""
        return self._solver.mixture.to_mole_fractions(Y)

    # Every method broadcasts.
    batch_pt = pt
    batch_rhou = rhou
    batch_u = get_u

    def __repr__(self) -> str:
        return f"EqCalculator({self.spnames!r})"

    def __reduce__(self) -> tuple[Any, ...]:
        return EqCalculator, (self.spnames,)
