"""Neutral gases, and the method "cea", against CEA2 and against first principles."""

import eqc
import numpy as np
import pytest
from references import AIR, NEUTRAL, air_at, read_rows

pytestmark = pytest.mark.filterwarnings("ignore::eqc.ModelWarning")


@pytest.mark.parametrize("row", read_rows("cea2.tsv"), ids=lambda row: f"{row['feed']} {row['T']}")
def test_agrees_with_cea2(row):
    names, ions = [item.split(":")[0] for item in row["feed"].split()], row["ions"] == "1"
    mixture = eqc.Mixture.from_reactants(names, ions=ions, condensed=True)
    for method, tolerance in {"cea": 3e-4, **({} if ions else {"default": 5e-3})}.items():
        solver = eqc.Solver(mixture, transport=method)
        state = solver.solve(T=float(row["T"]), p=float(row["p"]), X=row["feed"])
        expected = {name: float(row[name]) for name in NEUTRAL}
        assert state.to_dict(NEUTRAL) == pytest.approx(expected, rel=tolerance)


@pytest.mark.parametrize("name", ["viscosity", "conductivity", "frozen_conductivity"])
def test_ionised_air_by_ceas_method(name):
    ours = getattr(air_at(AIR["T"], transport="cea"), name)
    np.testing.assert_allclose(ours, AIR[f"cea2_{name}"], rtol=2e-4)


def assert_printed(states, printed, conductivity_unit):
    """To the last digit, or to 5e-5 where CEA2's older gas constant and its convergence show."""
    units = (1e-4, conductivity_unit, 1, conductivity_unit, 1)
    for name, unit, line in zip(NEUTRAL, units, printed, strict=True):
        for state, word in zip(states, line.split(), strict=True):
            digit = 10.0 ** -len(word.split(".")[1])
            assert getattr(state, name) / unit == pytest.approx(float(word), abs=digit, rel=5e-5)


def test_example_2_of_rp1311():
    air = eqc.Species("Air").formula
    only = "Ar C CO CO2 H H2 H2O HNO HO2 HNO2 HNO3 N NH NO N2 N2O3 O O2 OH O3"
    states = eqc.Solver(eqc.Mixture(only)).solve(
        T=3000, rho=[9.1864e-2, 8.0877e-3, 6.6054e-4], X={"H2": air["O"] - 2 * air["C"], "Air": 1}
    )
    printed = (
        "0.93576 0.94014 0.94820",
        "4.4211 9.6216 8.8285",
        "0.3558 0.3361 0.3991",
        "0.6290 0.7265 0.8641",
        "0.6322 0.5541 0.4793",
    )
    assert_printed(list(states), printed, 0.4184)


def test_example_6_of_rp1311():
    solver = eqc.Solver(eqc.Mixture.from_reactants(["H2", "O2"]))
    waves = [solver.detonation(T=T, p=p, X="H2:2 O2:1") for T in (298.15, 500) for p in (1e5, 2e6)]
    printed = (
        "1.1412 1.2740 1.1244 1.2589",
        "9.1031 5.9556 10.0641 6.6597",
        "0.4873 0.5250 0.4822 0.5145",
        "1.2903 1.4211 1.2823 1.4170",
        "0.6884 0.7115 0.6809 0.7036",
    )
    assert_printed([wave.state for wave in waves], printed, 0.4184)


def test_example_11_of_rp1311():
    feed = {"Li(cr)": 1, "F2(L)": 0.5556}
    solver = eqc.Solver(eqc.Mixture.from_reactants(feed, ions=True), transport="cea")
    engines = [solver.rocket(p=68.947e5, X=feed, area_ratio=ratio) for ratio in (10, 20, 100)]
    printed = (
        "1.4409 1.3876 1.0734 0.95798 0.73078",
        "14.4392 13.6899 4.0890 2.2075 2.6677",
        "0.6728 0.6659 0.6640 0.7080 0.8552",
        "3.1519 3.0140 2.2743 2.0066 1.4888",
        "0.7705 0.7597 0.7145 0.7115 0.7159",
    )
    states = [engines[0].chamber, engines[0].throat, *(engine.exit for engine in engines)]
    assert_printed(states, printed, 0.1)


@pytest.mark.parametrize(("method", "tolerance"), [("cea", 1e-4), ("default", [1e-4, 5e-3, 0.01])])
def test_a_cold_frozen_nozzle(method, tolerance):
    """CEA2's viscosities at 698, 432 and 268 K, where it extrapolates the fits of radicals."""
    engine = {"fuel": "H2(L)", "oxidiser": "O2(L)", "of": 7, "p": 5e5, "frozen": True}
    exits = eqc.rocket(**engine, area_ratio=[100, 400, 1500], transport=method).exit
    ceas = [2.7250e-05, 1.6231e-05, 1.0204e-05]
    assert (abs(exits.viscosity / ceas - 1) < tolerance).all()


def test_a_gas_that_cannot_react_has_only_its_frozen_conductivity():
    states = eqc.Solver(eqc.Mixture("N2 O2 Ar CO2")).solve(T=[300, 3000], p=1e5, X=[7, 2, 1, 1])
    np.testing.assert_allclose(states.conductivity, states.frozen_conductivity, rtol=1e-12)
    assert list(states.electrical_conductivity) == [0, 0]


def test_a_constraint_stops_its_reactions():
    mixture = eqc.Mixture("N2 N").fix("N")
    state = eqc.Solver(mixture).solve(T=7000, p=1e5, X="N2:1 N:1")
    assert state.conductivity == pytest.approx(state.frozen_conductivity, rel=1e-12)


def test_a_frozen_state_has_the_frozen_figures_of_its_composition():
    solver, hot = eqc.Solver(eqc.Mixture("air11")), air_at(np.array([4000, 12000]))
    frozen = solver.solve(T=hot.T, p=hot.p, X=hot.X, frozen=True)
    np.testing.assert_allclose(frozen.viscosity, hot.viscosity, rtol=1e-10)
    np.testing.assert_allclose(frozen.conductivity, hot.frozen_conductivity, rtol=1e-10)
    np.testing.assert_allclose(frozen.prandtl, hot.frozen_prandtl, rtol=1e-9)
    np.testing.assert_allclose(hot.prandtl, hot.viscosity * hot.cp / hot.conductivity, rtol=1e-14)


def test_condensed_phases_take_no_part():
    gases = "CH4 CO2 H2O CO H2 H C2H4"
    sooty = eqc.Solver(eqc.Mixture(gases + " C(gr)")).solve(T=1100, p=1e6, X="CH4:1 H2O:0.3")
    alone = eqc.Solver(eqc.Mixture(gases)).solve(T=1100, p=1e6, X=sooty.X[:-1])
    assert sooty["C(gr)"] > 0.1
    assert sooty.to_dict(NEUTRAL) == pytest.approx(alone.to_dict(NEUTRAL), rel=1e-7)


def test_no_gas_or_an_unlisted_one_gives_nan():
    water = eqc.Solver(eqc.Mixture("H2O H2O(L)")).solve(T=300, p=1e5, X="H2O")
    unburnt = eqc.Solver(eqc.Mixture("CO2 H2O O2")).solve(T=300, p=1e5, X="CH4 O2:3", frozen=True)
    assert np.isnan([*water.to_dict(NEUTRAL).values(), *unburnt.to_dict(NEUTRAL).values()]).all()


def test_a_gas_with_no_data_gets_the_estimate():
    state = eqc.Solver(eqc.Mixture("C3H8")).solve(T=500, p=1e5, X="C3H8")
    mass = 1e3 * state.molar_mass
    viscosity = 26.6957e-7 * np.sqrt(mass * 500) / np.log(50 * mass**4.6 / 500**1.4)
    R = 8.31446261815324 / state.molar_mass
    assert state.viscosity == pytest.approx(viscosity, rel=1e-12)
    assert state.conductivity == pytest.approx(viscosity * (3.75 * R + 1.32 * (state.cp - 2.5 * R)))
