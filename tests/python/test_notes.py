"""Calls that choose their own species, and notes."""

import pickle
import warnings

import eqc
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

pytestmark = pytest.mark.filterwarnings("error::eqc.ModelWarning")
MOTOR = {"NH4CLO4(I)": 70, "AL(cr)": 18, "Paraffin": 12}


def kinds(result):
    return [note.kind for note in result.notes]


def test_one_call_takes_what_forms_and_no_more():
    flame = eqc.solve(X="CH4:1 O2:2 N2:7.52", T=298.15, p=1e5, hold="hp")
    assert (len(flame.mixture), flame.notes) == (len(eqc.Mixture.from_elements("C H O N")), [])
    engine = eqc.rocket(Y=MOTOR, p=70e5, area_ratio=10)
    assert (engine.chamber.T, engine.isp_vacuum) == pytest.approx((3437, 2809.2), abs=0.5)
    T, p = eqc.atmosphere(60e3)
    shocks = eqc.shock(X="air", T=T, p=p, velocity=[2000, 11000])
    assert shocks.state.T[1] == pytest.approx(11169, abs=1)
    assert (
        pytest.approx(3135.3, abs=0.05)
        == eqc.solve(X="AL(cr):2 Fe2O3(cr):1", T=298.15, p=101325, hold="hp").T
    )


def test_one_call_takes_the_choices_of_a_mixture():
    water = {"X": "H2O", "T": 300, "p": 1e5}
    assert eqc.solve(**water, condensed=False)["H2O"] == pytest.approx(1)
    assert eqc.solve(**water, omit="H2O(L)")["H2O"] == pytest.approx(1)
    assert eqc.solve(**water, species="H2O H2 O2").mixture.species == ["H2O", "H2", "O2"]
    assert eqc.solve(**water, species="H2O H2 O2", condensed=True)["H2O(L)"] == 1
    database = eqc.Database()
    database.add_reactant("fuel", "CH4", -74.6e3)
    blend = {"oxidiser": "air", "phi": 1, "T": 298.15, "p": 1e5, "hold": "hp"}
    own = eqc.solve(fuel="fuel", database=database, **blend)
    assert pytest.approx(eqc.solve(fuel={"CH4": 1}, **blend).T, abs=0.01) == own.T
    with pytest.raises(eqc.Error, match="no names"):
        eqc.solve(X=[1, 0], T=300, p=1e5)


def test_every_method_of_the_solver_is_a_call():
    methods = [name for name in dir(eqc.Solver) if name[0] != "_"]
    assert {name for name in methods if callable(getattr(eqc.Solver, name))} <= set(eqc.__all__)


def test_a_list_that_cannot_grow_warns_once():
    solver = eqc.Solver(eqc.Mixture.from_reactants("H2O"))
    with pytest.warns(eqc.ModelWarning, match=r"H2O\(L\).*condensed=True") as caught:
        state = solver.solve(T=300, p=1e5, X="H2O")
    assert (len(caught), caught[0].filename) == (1, __file__)
    assert "omitted-phase" in repr(state)
    with pytest.warns(eqc.ModelWarning, match=r"2 of 4 rows \(0 to 1\)") as caught:
        states = solver.solve(T=[300, 330, 1000, 9000], p=1e5, X="H2O")
    assert len(caught) == 1
    assert kinds(states) == ["omitted-phase", "omitted-ions"]
    expected = ["omitted-phase", "omitted-phase", "", "omitted-ions"]
    assert list(states.to_pandas("T notes")["notes"]) == expected
    assert (kinds(states[2]), kinds(states[2:])) == ([], ["omitted-ions"])
    assert kinds(pickle.loads(pickle.dumps(states))) == kinds(states)


def test_a_flow_names_the_station():
    with pytest.warns(eqc.ModelWarning, match=r"AL2O3\(L\).*\(throat\)"):
        engine = eqc.Solver(eqc.Mixture.from_reactants(MOTOR)).rocket(Y=MOTOR, p=70e5)
    assert kinds(engine) == kinds(engine.exit) == ["omitted-phase"]
    assert "AL2O3(L)" in repr(engine)


def test_a_failure_says_what_would_cure_it():
    solver = eqc.Solver(eqc.Mixture.from_elements("Al Fe O"))
    with pytest.raises(eqc.Error, match=r"coldest.*AL2O3\(L\).*condensed=True"):
        solver.solve(X="AL(cr):2 Fe2O3(cr):1", T=300, p=1e5, hold="hp")


def test_constraints_and_omissions_keep_the_test():
    mixture = eqc.Mixture.from_elements("H O N").omit("O3").fix("NO")
    for one in (mixture, pickle.loads(pickle.dumps(mixture))):
        with pytest.warns(eqc.ModelWarning, match=r"H2O\(L\)"):
            eqc.Solver(one).solve(T=300, p=1e5, X="H2O:1 N2:1 NO:0.01")


def test_only_a_wrong_answer_warns():
    assert kinds(eqc.solve(X="air", T=100, p=1e5)) == ["extrapolated"]
    with pytest.warns(eqc.ModelWarning, match=r"Ar\+\+"):
        eqc.solve(X="Ar", T=19000, p=100)
    assert kinds(eqc.solve(X="Ar", T=19000, p=100, species="Ar Ar+ e-")) == ["higher-ions"]
    with pytest.warns(eqc.ModelWarning, match=r"1 of 2 rows \(1\).*390 K"):
        eqc.solve(X="C2H5OH(L):1 O2:3", T=[300, 600], p=1e5, hold="hp")


@pytest.mark.parametrize("elements", ["C H O", "Al O N", "Na Cl H", "Fe Si O", "Cs Ar"])
def test_a_note_is_given_just_where_the_complete_list_differs(elements):
    random, count = np.random.default_rng(5), 60
    gases = eqc.Mixture.from_elements(elements)
    complete = eqc.Mixture.from_elements(elements, ions=True, condensed=True)
    atoms = {symbol: 10 ** random.uniform(-7, 0, count) for symbol in elements.split()}
    problem = {
        "T": 10 ** random.uniform(2.5, 3.8, count),
        "p": 10 ** random.uniform(1, 7, count),
        "X": atoms,
    }
    with warnings.catch_warnings(action="ignore", category=eqc.ModelWarning):
        found, right = (eqc.Solver(one).solve(**problem) for one in (gases, complete))
    extra = [complete.index(name) for name in complete if name not in gases]
    differs = right.X[:, extra].max(axis=1) >= 1e-5
    assert 0 < differs.sum() < count
    assert_array_equal(["omitted" in one for one in found.to_dict("notes")["notes"]], differs)
    assert_allclose(
        found.X[~differs], right.X[~differs][:, [complete.index(n) for n in gases]], atol=1e-4
    )
