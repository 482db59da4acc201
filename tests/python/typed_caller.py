"""What a type checker infers. `./dev lint` checks the types, and test_comfort.py runs it."""

import sys
from typing import Any

import eqc
import numpy as np
from numpy.typing import NDArray

if sys.version_info >= (3, 11):
    from typing import assert_type
else:
    from typing_extensions import assert_type


def one(result: eqc.State) -> list[float]:
    assert isinstance(result, eqc.State)
    return [result.T, result["NO"]]


def many(result: eqc.States) -> list[NDArray[np.float64]]:
    assert isinstance(result, eqc.States)
    assert isinstance(result[result.ok], eqc.States)
    return [result.T, result["NO"], result[1:].cp]


def misuse(solver: eqc.Solver, T: NDArray[np.float64]) -> None:
    """Never called. Strict mypy refuses an `ignore` that is not needed, as one on `Any` is."""
    one(solver.solve(T=T, p=1e5, X="air"))  # type: ignore[arg-type]
    one(solver.solve(T=300, p=1e5, X={"N2": T}))  # type: ignore[arg-type]
    one(eqc.solve(T=[300, 400], p=1e5, X="air"))  # type: ignore[arg-type]
    one(eqc.solve(T=T, p=1e5, X="air")[1:])  # type: ignore[arg-type]
    many(solver.solve(T=300, p=1e5, fuel="H2", oxidiser="air", phi=1))  # type: ignore[arg-type]
    many(eqc.solve(T=300, p=1e5, X="air"))  # type: ignore[arg-type]
    eqc.solve(T=300, P=1e5, X="air")  # type: ignore[call-overload]
    solver.shock(T=300, P=1e5, X="air", velocity=1e3)  # type: ignore[call-overload]


def main() -> None:
    air = eqc.Solver(eqc.Mixture("air5"))
    T = np.array([2000.0, 3000.0])
    one(air.solve(T=2500, p=1e5, X="air", require="cp"))
    one(air.solve(T=np.float32(2500), p=1e5, X=[0.79, 0.21, 0, 0, 0]))
    one(eqc.solve(T=300, p=1e5, fuel="CH4", oxidiser="air", phi=1, hold="HP", ions=False))
    many(air.solve(T=T, p=1e5, X="air"))
    many(air.solve(T=2500, p=[1e4, 1e5], X={"N2": 0.79, "O2": 0.21}))
    many(air.solve(T=2500, p=1e5, X=[[0.79, 0.21, 0, 0, 0], [0.5, 0.5, 0, 0, 0]]))
    many(eqc.solve(T=300, p=1e5, fuel="CH4", oxidiser="air", phi=T / 3000, hold="hp"))
    row: NDArray[Any] = np.array([0.79, 0.21, 0, 0, 0])
    assert_type(air.solve(T=2500, p=1e5, X=row), eqc.State | eqc.States)
    assert_type(eqc.solve(T=2500, p=1e5, X=row, species="air5"), eqc.State | eqc.States)
    many(assert_type(air.solve(T=T, p=1e5, X=row), eqc.States))
    many(assert_type(air.solve(T=2500, p=1e5, X={"N2": T, "O2": 1}), eqc.States))

    grid = air.solve(T=T, p=[[1e4], [1e5]], X="air")
    one(assert_type(air.solve(T=T, p=1e5, X="air")[1], eqc.State))
    one(assert_type(grid[0, 1], eqc.State))
    many(assert_type(grid[0, :], eqc.States))
    one(assert_type(next(iter(grid[0, :])), eqc.State))


def flows() -> None:
    air = eqc.Solver(eqc.Mixture("air5"))
    speeds = np.array([2000.0, 3000.0])
    shock = air.shock(T=300, p=1e3, X="air", velocity=3000)
    one(assert_type(shock.downstream, eqc.State))
    one(assert_type(shock.stations["upstream"], eqc.State))
    assert isinstance(assert_type(shock.velocity, float), float)
    assert assert_type(shock.ok, bool) is True
    shocks = eqc.shock(T=300, p=1e3, X="air", velocity=speeds, species="air5")
    many(assert_type(shocks.state, eqc.States))
    assert assert_type(shocks.velocity, NDArray[np.float64]).shape == (2,)
    many(assert_type(air.pitot(T=300, p=1e3, X="air", velocity=speeds), eqc.States))

    engine = eqc.rocket(fuel="MMH", oxidiser="NTO", of="best", p=7e6, area_ratio=40)
    one(assert_type(engine.chamber, eqc.State))
    assert assert_type(engine.of, float) > 1
    engines = eqc.rocket(fuel="MMH", oxidiser="NTO", of=[2, 3], p=7e6, area_ratio=40)
    many(assert_type(engines.exit, eqc.States))
    tubes = air.shock_tube(driver={"He": speeds}, driver_T=300, driver_p=1e7, X="air", T=300, p=1e3)
    many(assert_type(tubes.reflected, eqc.States))

    row = np.array([0.79, 0.21, 0, 0, 0])
    assert_type(air.shock(T=300, p=1e3, X=row, velocity=3000).downstream, eqc.State | eqc.States)
    unmarked: list[eqc.Shock] = [shock, shocks]  # as release 1.0 had it
    assert unmarked[1].downstream.T.max() > unmarked[0].upstream.T
