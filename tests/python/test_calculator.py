"""The interface of equilibrium-c."""

import eqc
import numpy as np
import pyeq
import pytest
from numpy.testing import assert_allclose, assert_array_equal

X0 = np.array([0.76, 0.23, 0.0, 0.0, 0.0])
R = 8.31446261815324


@pytest.fixture(scope="module")
def eq():
    return pyeq.EqCalculator(["N2", "O2", "N", "O", "NO"])


def test_the_papers_listing(eq):
    expected = [0.74854307, 0.20836605, 7.9346899e-7, 0.020764598, 0.022325487]
    assert_allclose(eq.pt(0.1 * 101.35e3, 2500.0, X0, 0), expected, rtol=1e-7)
    assert pyeq.EqCalculator is eqc.EqCalculator


def test_attributes(eq):
    assert (eq.nsp, eq.nel, eq.elements, eq.spnames[4]) == (5, 2, ["N", "O"], "NO")
    assert_array_equal(eq.a, [[2, 0, 1, 0, 1], [0, 2, 0, 1, 1]])
    assert eq.M[0] == pytest.approx(0.0280134)


def test_all_pairs_meet(eq):
    p, T = 1e4, 4500.0
    X = eq.pt(p, T, X0)
    rho = p * (X @ eq.M) / (R * T)
    assert_allclose(eq.rhot(rho, T, X0), X, rtol=1e-7)
    for found, temperature in (eq.rhou(rho, eq.get_u(X, T), X0), eq.ps(p, eq.get_s(X, T, p), X0)):
        assert_allclose([*found, temperature], [*X, T], rtol=1e-6)
    assert_allclose(eq.YtoX(eq.XtoY(X)), X, rtol=1e-14)
    assert np.abs(eq.verify_equilibrium(p, T, X0)).max() < 1e-6 * R * T


def test_frozen_properties(eq):
    X, T = np.array([0.5, 0.2, 0.1, 0.1, 0.1]), 3000.0
    gas_constant = R / (X @ eq.M)
    assert eq.get_h(X, T) - eq.get_u(X, T) == pytest.approx(gas_constant * T)
    assert eq.get_cp(X, T) == pytest.approx(eq.get_h(X, T + 0.5) - eq.get_h(X, T - 0.5))
    assert eq.get_s(X, T, 1e5) - eq.get_s0(X, T) == pytest.approx(-gas_constant * (X @ np.log(X)))


def test_batches(eq):
    p, T, feeds = np.array([1e3, 1e5]), np.array([3000.0, 6000.0]), np.tile(X0, (2, 1))
    X = eq.batch_pt(p, T, feeds)
    assert_array_equal(X[1], eq.pt(p[1], T[1], X0))
    found, temperatures = eq.batch_rhou(p * (X @ eq.M) / (R * T), eq.batch_u(X, T), feeds)
    assert_allclose(found, X, rtol=1e-5)
    assert_allclose(temperatures, T, rtol=1e-6)
    assert X.flags.writeable and temperatures.flags.writeable


def test_verbose_prints_the_iterations(eq, capsys):
    eq.pt(1e4, 2500.0, X0, verbose=1)
    assert "iteration 1" in capsys.readouterr().out


def test_standard_entropy_and_the_gradient_broadcast(eq):
    X, T = np.array([[1, 1, 0, 0, 0], [1, 2, 0, 1, 1]]), np.array([2000.0, 4000.0])
    assert_allclose(eq.get_s0(X, T), [eq.get_s0(X[0], T[0]), eq.get_s0(X[1], T[1])], rtol=1e-14)
    assert_array_equal(eq.verify_equilibrium(1e5, T, X)[1], eq.verify_equilibrium(1e5, T[1], X[1]))
    for bad, words in (([0] * 5, "empty"), ([-1, 2, 0, 0, 0], "N2 is -1"), ([X0] * 3, "lengths")):
        with pytest.raises(eqc.Error, match=words):
            eq.get_s0(bad, T)


def test_equilibrium_cs_keywords():
    eq = eqc.EqCalculator(["CO2", "CO", "O2"])
    X = eq.pt(p=10e3, T=2500.0, Xs0=[1, 0, 0])
    assert_array_equal(X, eq.pt(10e3, 2500.0, X0=[1, 0, 0]))
    assert eq.ps(pt=10e3, st=eq.get_s(X, 2500.0, 10e3), Xs0=X)[1] == pytest.approx(2500)
    with pytest.raises(TypeError, match="X0 and Xs0"):
        eq.pt(10e3, 2500.0, X, Xs0=X)


def test_only_the_calculator_drops_a_positive_charge():
    names, feed = ["Ar", "Ar+", "e-"], [0.9, 0.1, 0]
    _, ions, electrons = eqc.EqCalculator(names).pt(1e5, 10000, feed)
    assert ions == pytest.approx(electrons, rel=1e-9)
    state = eqc.Solver(eqc.Mixture(names)).solve(T=10000, p=1e5, X=feed)
    assert state["Ar+"] - state["e-"] == pytest.approx(0.1, rel=0.01)
