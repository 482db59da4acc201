"""What a type checker infers. `./dev lint` checks the types, and test_comfort.py runs it."""

from typing import Any

import eqc
import numpy as np
from numpy.typing import NDArray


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
    one(air.solve(T=2500, p=1e5, X=row))
    many(air.solve(T=2500, p=1e5, X=np.tile(row, (2, 1))))
