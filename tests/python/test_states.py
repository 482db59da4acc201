"""Single states and batches."""

import gc
import json
import os
import weakref
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import eqc
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose, assert_array_equal

AIR = {"N2": 0.767, "O2": 0.233}
PAPER = [0.74784925, 0.20900430, 7.9310117e-7, 0.020796376, 0.022349288]
MODES = [("T", "p"), ("T", "rho"), ("h", "p"), ("u", "rho"), ("s", "p"), ("s", "rho")]


def hot_air(count):
    random = np.random.default_rng(1)
    return {"T": random.uniform(300, 20000, count), "p": 10 ** random.uniform(2, 7, count)}


@pytest.mark.parametrize(
    "feed",
    [
        AIR,
        [0.767, 0.233, 0, 0, 0],
        np.array([767, 233, 0, 0, 0]),
        "N2:0.767, O2:0.233",
        {"o2": 233, "n2": 767},
    ],
)
def test_every_form_of_feed_gives_the_papers_table(air5, feed):
    state = air5.solve(T=2500, p=10135, X=feed)
    assert_allclose(state.X, PAPER, rtol=1e-7)
    assert (state.T, state.p) == (2500, 10135)
    assert state["NO"] == state.mole_fraction("NO") == state.X[4]
    assert state.mass_fraction("O") == state.Y[3]


def test_feeds_by_mass(air5):
    by_moles = air5.solve(T=4000, p=1e4, X="air")
    masses = air5.mixture.to_mass_fractions([0.79, 0.21, 0, 0, 0])
    for feed in (masses, "air", {"air": 2.0}, {"N2": masses[0], "O2": masses[1]}):
        assert_allclose(air5.solve(T=4000, p=1e4, Y=feed).X, by_moles.X, rtol=1e-12)
    assert_allclose(air5.mixture.to_mole_fractions(by_moles.Y), by_moles.X, rtol=1e-14)


@pytest.mark.parametrize("instruction_set", ["portable", "avx2", "avx512"])
def test_reference_states(instruction_set):
    for case in json.loads(Path(os.environ["EQC_TEST_DATA"], "gas-states.json").read_text())[::7]:
        try:
            solver = eqc.Solver(eqc.Mixture(case["species"]), instruction_set=instruction_set)
        except eqc.Error as error:
            assert error.status == "unsupported"
            pytest.skip("the processor lacks it")
        assert solver.instruction_set == instruction_set
        for mode in MODES:
            state = solver.solve(X=case["feed"], **{name: case[name] for name in mode})
            assert_allclose(state.X, case["X"], rtol=1e-5, atol=1e-255)
            assert state.sound_speed == pytest.approx(case["sound_speed"], rel=1e-6)


def test_a_million_states_stay_on_the_vector_path(air11):
    known = air11.solve(X="air", require="u", **hot_air(1_000_000))
    states = air11.solve(rho=known.rho, u=known.u, X="air")
    assert states.ok.all()
    assert states.safeguarded.mean() <= 0.01
    assert_allclose(states.T, known.T, rtol=1e-6)  # the fits jump at their breakpoints
    for row in range(0, 1_000_000, 4999):
        single = air11.solve(rho=known.rho[row], u=known.u[row], X="air")
        assert_array_equal(single.X, states.X[row])


@given(
    T=st.floats(200, 20000),
    exponent=st.floats(0, 8),
    oxygen=st.floats(0, 1),
    mode=st.sampled_from(MODES),
)
def test_a_single_state_is_a_row_of_a_batch(air11, T, exponent, oxygen, mode):
    feed = {"O2": oxygen, "N2": 1 - oxygen}
    origin = air11.solve(T=T, p=10**exponent, X=feed)
    pair = {name: getattr(origin, name) for name in mode}
    single = air11.solve(X=feed, **pair)
    batch = air11.solve(X=feed, **{name: [value] * 3 for name, value in pair.items()})
    assert single.verify()
    assert batch[2].to_dict() == single.to_dict()


def test_broadcasting(air5):
    T, p = np.array([[2000.0], [3000.0], [4000.0]]), [1e3, 1e5]
    oxygen = np.array([0.1, 0.2, 0.3, 0.4]).reshape(4, 1, 1)
    states = air5.solve(T=T, p=p, X={"N2": 0.7, "O2": oxygen})
    assert states.shape == states.cp.shape == states.status.shape == (4, 3, 2)
    assert states.X.shape == (4, 3, 2, 5)
    assert_array_equal(states.X[3, 1, 0], air5.solve(T=3000, p=1e3, X={"N2": 0.7, "O2": 0.4}).X)
    assert states[3, 1, 0].cp == states.cp[3, 1, 0]
    assert_array_equal(states[1:, 2].cp, states.cp[1:, 2])
    assert_array_equal(states["NO"], states.X[..., 4])


def test_any_layout_of_array(air5):
    T = np.linspace(1000, 6000, 12)
    feeds = np.tile([0.79, 0.21, 0, 0, 0], (12, 1))
    expected = air5.solve(T=T, p=1e5, X=feeds).X
    assert_array_equal(air5.solve(T=T[::-1], p=1e5, X=np.asfortranarray(feeds)).X[::-1], expected)
    assert_array_equal(
        air5.solve(T=T.astype(">f8"), p=np.int32(100000), X=feeds.tolist()).X, expected
    )
    assert air5.solve(T=[], p=1e5, X=AIR).X.shape == (0, 5)
    assert air5.solve(T=[3000], p=1e5, X=AIR).T.shape == (1,)
    assert isinstance(air5.solve(T=np.array(3000), p=np.float32(1e5), X=AIR), eqc.State)


def test_failed_rows_are_nan_with_one_warning(air5):
    u = np.ma.array([1e6, -1e9, np.nan, 2e6, 3e6], mask=[0, 0, 0, 0, 1])
    with pytest.warns(eqc.SolveWarning, match=r"3 of 5 rows.*\[1\].*coldest") as caught:
        states = air5.solve(rho=0.1, u=u, X=AIR)
    assert [warning.filename for warning in caught] == [__file__]
    assert list(states.status) == ["ok", "too-cold", "not-finite", "ok", "not-finite"]
    assert_array_equal(np.isnan(states.cp), ~states.ok)
    assert np.isnan(states.X[1]).all()
    with pytest.warns(eqc.SolveWarning, match="temperature is 1$"):
        assert_array_equal(air5.solve(T=[1, 300], p=[1e5, 1e4], X=AIR).p, [np.nan, 1e4])
    assert states[states.ok].verify()
    for holder in (states, states[:2]):
        with pytest.raises(eqc.Error, match="coldest"):
            holder[1]


def test_results_outlive_their_inputs_and_later_solves(air5):
    T, feed = np.array([3000.0, 4000.0]), np.array([0.79, 0.21, 0, 0, 0])
    expected = air5.solve(T=T, p=1e5, X=feed, require="cp")
    states = air5.solve(T=T, p=1e5, X=feed)
    fractions = air5.solve(T=T, p=1e5, X=feed).X
    T[:], feed[:] = 500, 1
    air5.solve(T=T, p=1e5, X=feed)
    gc.collect()
    assert_array_equal(states.cp, expected.cp)
    assert_array_equal(states[:1].cp, expected.cp[:1])
    assert_array_equal(fractions, expected.X)
    with pytest.raises(ValueError, match="read-only"):
        states.T[0] = 0
    with pytest.raises(AttributeError):
        states.T = T


def test_a_warm_start_saves_iterations_and_holds_no_chain(air11):
    known = air11.solve(X="air", **hot_air(500))
    cold = air11.solve(rho=known.rho, u=known.u * 1.001, X="air")
    warm = air11.solve(rho=known.rho, u=known.u * 1.001, X="air", guess=known)
    assert warm.iterations.sum() < cold.iterations.sum()
    assert_allclose(warm.X, cold.X, rtol=1e-8)
    single = air11.solve(rho=known.rho[7], u=known.u[7] * 1.001, X="air", guess=known[7])
    assert_array_equal(single.X, warm.X[7])
    assert_allclose(
        air11.solve(rho=known.rho, u=warm.u, X="air", guess=single).T, warm.T, rtol=1e-9
    )
    earlier = weakref.ref(known._solution)
    del known, single
    assert earlier() is None


def test_threads_change_no_bit(air11):
    inputs = hot_air(100_000)
    expected = eqc.Solver(air11.mixture, threads=1).solve(X="air", **inputs)
    assert_array_equal(eqc.Solver(air11.mixture, threads=5).solve(X="air", **inputs).X, expected.X)
    with ThreadPoolExecutor(4) as pool:
        for states in pool.map(lambda _: air11.solve(X="air", **inputs), range(4)):
            assert_array_equal(states.X, expected.X)
        singles = pool.map(
            lambda T, p: air11.solve(T=T, p=p, X="air").rho, inputs["T"][:2000], inputs["p"]
        )
        assert_array_equal(list(singles), expected.rho[:2000])


def test_derivatives_have_the_right_names(air11):
    def slope(of, by, **pair):
        step = pair[by] * 1e-5
        low, high = (air11.solve(X="air", **{**pair, by: pair[by] + d}) for d in (-step, step))
        return (getattr(high, of) - getattr(low, of)) / (2 * step)

    state = air11.solve(T=7000, p=1e4, X="air")
    at = {pair: {name: getattr(state, name) for name in pair} for pair in MODES}
    for name, of, by, pair in [
        ("cp", "h", "T", ("T", "p")),
        ("cv", "u", "T", ("T", "rho")),
        ("dp_drho", "p", "rho", ("u", "rho")),
        ("dp_du", "p", "u", ("u", "rho")),
        ("dT_drho", "T", "rho", ("u", "rho")),
        ("dT_du", "T", "u", ("u", "rho")),
        ("dX_dT", "X", "T", ("T", "p")),
        ("dX_dp", "X", "p", ("T", "p")),
    ]:
        assert_allclose(getattr(state, name), slope(of, by, **at[pair]), rtol=1e-5, err_msg=name)
    assert state.sound_speed**2 == pytest.approx(slope("p", "rho", **at["s", "rho"]))
    assert state.frozen_gamma == pytest.approx(state.frozen_cp / state.frozen_cv)
    assert state.number_densities.sum() == pytest.approx(state.p / (1.380649e-23 * state.T))


def test_the_certificate_tells_right_from_wrong(air5):
    state = air5.solve(T=300, p=101325, X=AIR)
    assert state.verify().passed
    assert state.verify(X=state.X * (1 + 1e-13))
    wrong_trace = state.X * [1, 1, 1e60, 1, 1]
    assert state.verify(X=wrong_trace).potential_spread > 1
    assert not state.verify(T=301)


def test_the_trace_follows_each_row(air5):
    steps = []
    states = air5.solve(T=[3000, 5000], p=1e4, X=AIR, trace=steps.append)
    assert [sum(step.row == row for step in steps) for row in (0, 1)] == list(states.iterations)
    assert pytest.approx(5000) == steps[-1].T
    assert steps[-1].residual < steps[0].residual


def test_extrapolation_is_reported(air5):
    assert list(air5.solve(T=[3000, 30000], p=1e5, X=AIR).extrapolated) == [False, True]
