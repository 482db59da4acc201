"""Reactants, blends, constraints and the choice of species."""

import os
from pathlib import Path

import eqc
import numpy as np
import pytest
from numpy.testing import assert_allclose

METHANE_AIR = {"CH4": 1, "O2": 2, "N2": 7.52}


def test_hold_keeps_the_feeds_energy(flame):
    feed = flame.solve(T=300, p=101325, X=METHANE_AIR, frozen=True)
    assert feed["CH4"] == pytest.approx(1 / 10.52)
    burnt = flame.solve(T=300, p=101325, X=METHANE_AIR, hold="hp")
    assert_allclose([burnt.h, burnt.p], [feed.h, feed.p], rtol=1e-12)
    assert abs(burnt.T - 2225) < 2  # the textbook flame temperature
    closed = flame.solve(T=300, p=101325, X=METHANE_AIR, hold="uv")
    assert_allclose([closed.u, closed.rho], [feed.u, feed.rho], rtol=1e-12)


def test_each_reactant_has_its_own_temperature(flame):
    heat = sum(
        n * eqc.Species(name).molar_h(300 if name == "CH4" else 700)
        for name, n in METHANE_AIR.items()
    )
    mass = sum(n * eqc.Species(name).molar_mass for name, n in METHANE_AIR.items())
    for feed in (
        {"X": METHANE_AIR, "reactant_T": {"CH4": 300}},
        {"X": "CH4:1@300 O2:2 N2:7.52"},
        {"X": [1, 2, 7.52] + [0] * 9, "reactant_T": {"CH4": 300}},
        {"fuel": "CH4@300", "oxidiser": {"O2": 1, "N2": 3.76}, "phi": 1},
    ):
        assert flame.solve(T=700, p=1e5, hold="hp", **feed).h == pytest.approx(heat / mass)


def test_blends(flame):
    phi = np.array([0.5, 1, 2])
    sweep = flame.solve(T=2000, p=1e5, fuel="CH4", oxidizer="air", phi=phi)
    by_hand = flame.solve(T=2000, p=1e5, X={"CH4": phi, "air": 2 / 0.21})
    assert_allclose(sweep.X, by_hand.X, rtol=1e-9)
    by_ratio = flame.solve(
        T=2000, p=1e5, fuel={"CH4": 3, "H2": 1}, oxidiser="O2", basis="mass", of=3
    )
    assert_allclose(
        by_ratio.X, flame.solve(T=2000, p=1e5, Y={"CH4": 3, "H2": 1, "O2": 12}).X, rtol=1e-11
    )


def test_a_reactant_of_ones_own():
    database = eqc.Database()
    database.add_reactant("mine", "CH1.95", -24717.7)
    database.add_reactant("again", {"C": 1, "H": 1.95}, -24717.7)
    solver = eqc.Solver(eqc.Mixture.from_reactants(["mine", "O2(L)"], database=database))
    mine, again, nasa = (
        solver.solve(T=298.15, p=7e6, hold="hp", Y={name: 1, "O2(L)": 2.5}).T
        for name in ("mine", "again", "RP-1")
    )
    assert mine == again == pytest.approx(nasa, rel=1e-5)


def test_constraints(air5):
    free = air5.solve(T=4000, p=1e5, X="air")
    fixed = eqc.Solver(air5.mixture.fix("NO")).solve(T=4000, p=1e5, X="N2:0.7 O2:0.2 NO:0.1")
    feed = air5.solve(T=4000, p=1e5, X="N2:0.7 O2:0.2 NO:0.1", frozen=True)
    assert fixed.mass_fraction("NO") == pytest.approx(feed.mass_fraction("NO"))
    assert fixed.verify()

    atoms = eqc.Solver(air5.mixture.constrain({"N": 1, "O": 1}))
    with pytest.warns(eqc.SolveWarning, match="infeasible"):
        states = atoms.solve(T=4000, p=1e5, X="air", totals=[[0.1], [0.2], [3]])
    assert list(states.status) == ["ok", "ok", "infeasible-constraints"]
    moles = air5.solve(T=300, p=1e5, X="air").molar_mass / states.molar_mass[:2]
    assert_allclose((states["N"] + states["O"])[:2] * moles, [0.1, 0.2])
    assert free["O"] > states["O"][0]


def test_ice_and_water_together():
    solver = eqc.Solver(eqc.Mixture.from_elements(["H", "O", "Ar"], condensed=True))
    feed = {"H2O(cr)": 4, "H2": 0.04, "O2": 0.02, "Ar": 0.94}
    state = solver.solve(T=270, p=101325, X=feed, hold="hp")
    assert abs(state.T - 273.15) < 1e-9
    assert min(state["H2O(cr)"], state["H2O(L)"]) > 0.01
    assert state.verify()


def test_choosing_species():
    assert len(eqc.Mixture.from_elements(["C", "H", "O", "N"])) == 158
    assert "e-" in eqc.Mixture.from_elements("N", ions=True)
    assert "e-" not in eqc.Mixture.from_elements("N")
    assert "O3" not in eqc.Mixture.from_reactants("air", omit="O3")
    assert eqc.Mixture("C2H2,acetylene,Cl2 Co, CO").species == ["C2H2,acetylene", "CL2", "Co", "CO"]
    assert eqc.Mixture("air11").elements == ["N", "O", "E"]
    assert eqc.Mixture("air11")["NO+"].formula == {"N": 1, "O": 1, "E": -1}


def test_a_mixture_keeps_the_data_that_it_was_made_with():
    path = Path(os.environ["EQC_TEST_DATA"], "air-chemkin.inp")
    database = eqc.Database()
    before = eqc.Mixture("air5", database)
    database.add_file(path)
    assert before["N2"].standard_pressure == 1e5
    for after in (
        eqc.Mixture("N2", database),
        eqc.Mixture("N2", path),
        eqc.Mixture("N2", [str(path)]),
        eqc.Mixture.from_file(path),
    ):
        assert after["N2"].standard_pressure == 101325


def test_a_users_own_air_replaces_the_named_feed():
    database = eqc.Database()
    database.add_reactant("air", "N1.5 O0.5", 0)
    state = eqc.Solver(eqc.Mixture("N2 O2", database)).solve(T=300, p=1e5, X="air")
    assert state["O2"] == pytest.approx(0.25)


def test_a_reactant_by_its_enthalpy_for_a_mass():
    database = eqc.Database()
    database.add_reactant("salt", "(NH4)2SO4", -8.9e6, condensed=True, per_mass=True)
    salt = database["salt"]
    assert salt.formula == {"N": 2, "H": 8, "S": 1, "O": 4}
    assert salt.molar_h(298.15) / salt.molar_mass == pytest.approx(-8.9e6)
