"""Reprs, dicts, pandas, plots and pickles."""

import doctest
import json
import os
import pickle
import pickletools
from pathlib import Path

import eqc
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal, assert_equal

DATA = Path(os.environ["EQC_TEST_DATA"])


def results():
    """One of everything that can be saved, on data and constraints that are not built in."""
    database = eqc.Database(DATA / "air-chemkin.inp")
    database.add_reactant("hot air", "N1.58 O0.42", 2e4)
    solver = eqc.Solver(eqc.Mixture("air5", database).constrain({"N": 1}), threads=1)
    feed = {"X": {"hot air": 1}, "totals": 1e-9}
    return {
        "database": database,
        "species": database["N2"],
        "solver": solver,
        "calculator": eqc.EqCalculator(["O2", "O"]),
        "quick": solver.solve(T=3000, p=1e5, Y=[0.7, 0.3, 0, 0, 0]),
        "text": solver.solve(T=3000, p=1e5, X="air"),
        "state": solver.solve(T=300, p=1e5, hold="hp", **feed),
        "states": solver.solve(T=[[2000], [3000]], p=[1e3, 1e5], **feed),
        "rocket": solver.rocket(p=1e6, area_ratio=2, frozen=True, **feed),
        "station": solver.shock(T=300, p=1e3, velocity=2000, X="air").state,
        "shocks": solver.shock(T=300, p=1e3, velocity=[2000, 3000], X="air"),
    }


def numbers(value):
    if isinstance(value, dict):
        return [number for one in value.values() for number in numbers(one)]
    return [] if np.asarray(value).dtype.kind in "OU" else np.ravel(value).tolist()


def assert_whole(loaded, rtol):
    for name, made in results().items():
        assert type(loaded[name]) is type(made)
        if hasattr(made, "to_dict"):
            assert_allclose(numbers(loaded[name].to_dict()), numbers(made.to_dict()), rtol=rtol)
    assert loaded["species"].standard_pressure == 101325
    assert loaded["database"]["hot air"].molar_h(300) == pytest.approx(2e4)
    assert loaded["solver"].mixture.constraints == [{"N": 1}]
    assert loaded["solver"].threads == 1
    assert loaded["calculator"].spnames == ["O2", "O"]
    assert all(loaded[name].verify() for name in ("quick", "text", "state", "states", "station"))


def test_pickles_come_back_exactly():
    assert_whole(pickle.loads(pickle.dumps(results())), rtol=0)


def test_pickles_of_the_first_format_still_open():
    """The file is `pickle.dumps(results(), 4)` from release 1.0.0. It is never written again."""
    assert_whole(pickle.loads((DATA / "pickles/format-1.pickle").read_bytes()), rtol=1e-8)


def test_pickles_of_the_second_format_still_open():
    """The file is `pickle.dumps(results() | {"automatic": ...}, 4)` from release 1.1.0."""
    loaded = pickle.loads((DATA / "pickles/format-2.pickle").read_bytes())
    assert_whole(loaded, rtol=1e-8)
    with pytest.warns(eqc.ModelWarning, match="solids and liquids"):
        eqc.Solver(loaded["automatic"]).solve(T=300, p=1e5, X="H2O")


def test_pickles_name_no_private_module():
    words = {
        word for _, word, _ in pickletools.genops(pickle.dumps(results())) if isinstance(word, str)
    }
    assert "eqc" in words
    assert not [word for word in words if word.startswith("eqc.")]


def test_a_later_format_is_refused(air5):
    saved = {**air5.mixture.__getstate__(), "format": 1000}
    with pytest.raises(eqc.Error, match="later release"):
        eqc.Mixture.__new__(eqc.Mixture).__setstate__(saved)


def test_errors_pickle_with_their_status():
    error = pickle.loads(pickle.dumps(eqc.Error("why", "too-cold")))
    assert (str(error), error.status) == ("why", "too-cold")


def test_reprs_say_what_matters():
    shown = {name: repr(one) for name, one in results().items()}
    assert "T=3000 K" in shown["quick"] and "X: N2 0." in shown["quick"]
    assert "(2, 2)" in shown["states"] and "T=2000 to 3000 K" in shown["states"]
    assert "isp=" in shown["rocket"] and "throat" in shown["rocket"]
    assert "5 species" in shown["solver"]
    assert not [text for text in shown.values() if " at 0x" in text]


def test_dicts(air5):
    state = air5.solve(T=2500, p=1e4, X="air")
    assert json.loads(json.dumps(state.to_dict()))["X"]["NO"] == state["NO"]
    assert state.to_dict("T potentials") == {
        "T": 2500,
        "potentials": dict(zip("NO", state.potentials, strict=True)),
    }
    states = air5.solve(T=[2500, 3000], p=1e4, X="air")
    assert_equal(
        states.to_dict(["cp", "Y"]),
        {"cp": states.cp, "Y": dict(zip(air5.mixture, states.Y.T, strict=True))},
    )


def test_pandas(air5):
    pandas = pytest.importorskip("pandas")
    cells = pandas.DataFrame({"T": [2500, 3000], "N2": [0.8, 0.7], "O2": [0.2, 0.3]})
    states = air5.solve(T=cells["T"], p=1e4, X=cells[["O2", "N2"]])
    table = states.to_pandas()
    assert_array_equal(table["X_NO"], states["NO"])
    assert (
        table.loc[1, "cp"]
        == air5.solve(T=3000, p=1e4, X=cells.loc[1, ["N2", "O2"]]).to_pandas()["cp"]
    )
    made = results()
    assert made["rocket"].to_pandas().loc["throat", "T"] == made["rocket"].throat.T
    assert made["shocks"].to_pandas().loc[("downstream", 1), "p"] == made["shocks"].state.p[1]


def test_plot(air11):
    pyplot = pytest.importorskip("matplotlib.pyplot")
    states = air11.solve(T=np.linspace(4000, 300, 30), p=1e5, X="air")
    axes = states.plot()
    lines = {line.get_label(): line for line in axes.lines}
    assert set(lines) == {name for name in air11.mixture if states[name].max() > 1e-6}
    assert_array_equal(lines["NO"].get_xydata(), np.c_[states.T, states["NO"]][::-1])
    assert (axes.get_xlabel(), axes.get_yscale()) == ("Temperature (K)", "log")
    scarce = states.plot("h", "number_densities", species=["N+"])
    assert scarce.get_ylim()[0] < states.number_densities[:, air11.mixture.index("N+")].max()
    with pytest.raises(eqc.Error, match="an x for each"):
        states.plot([1, 2])
    pyplot.close("all")


def test_the_packages_own_example():
    assert doctest.testmod(eqc) == (0, 4)


@pytest.mark.parametrize("rows", [slice(None), 7])
def test_slices_and_pickles_of_a_warm_start_have_its_bits(air11, rows):
    u = np.linspace(1e6, 3e7, 50)
    guess = air11.solve(u=u, rho=0.1, X="air")[rows]
    warm = air11.solve(u=1.01 * u, rho=0.1, X="air", guess=guess)
    part, loaded = warm[5:], pickle.loads(pickle.dumps(warm))
    assert_array_equal(part.cp, warm.cp[5:])
    assert_array_equal(loaded.cp, warm.cp)


def test_a_slice_keeps_the_instruction_set():
    solver = eqc.Solver(eqc.Mixture("air11"), instruction_set="portable")
    states = solver.solve(u=np.linspace(1e6, 3e7, 50), rho=0.1, X="air")
    assert_array_equal(states[5:].cp, states.cp[5:])
