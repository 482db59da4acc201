"""The default method for ions, against other codes and known limits."""

import eqc
import numpy as np
import pytest
from references import AIR, NEUTRAL, air_at

pytestmark = pytest.mark.filterwarnings("ignore::eqc.ModelWarning")


@pytest.mark.parametrize(("name", "margin"), [("viscosity", 0.10), ("conductivity", 0.15)])
def test_air_lies_between_the_references(name, margin):
    ours, theirs = getattr(air_at(AIR["T"]), name), [AIR[f"mpp_{name}"], AIR[f"rp1260_{name}"]]
    assert (ours > (1 - margin) * np.min(theirs, axis=0)).all()
    assert (ours < (1 + margin) * np.max(theirs, axis=0)).all()


def test_the_plasma_follows_mutationpp():
    states, hot = air_at(AIR["T"]), AIR["T"] >= 9000
    np.testing.assert_allclose(states.viscosity[hot], AIR["mpp_viscosity"][hot], rtol=0.05)
    np.testing.assert_allclose(
        states.frozen_conductivity, AIR["mpp_frozen_conductivity"], rtol=0.18
    )
    np.testing.assert_allclose(states.conductivity, AIR["mpp_conductivity"], rtol=0.18)


def test_electrical_conductivity_follows_mutationpp():
    """Its tests' figures for air at 1 bar, in the second approximation, from other thermo data."""
    T = np.array([3000, 4000, 6000, 8000, 10000, 12000, 14000, 16000, 20000])
    theirs = [0.02138, 2.256, 93.48, 738.8, 2773, 5112, 7217, 8938, 11390]
    np.testing.assert_allclose(air_at(T, 1e5).electrical_conductivity, theirs, rtol=0.04)


def test_a_full_plasma_has_spitzers_ratio_of_conductivities():
    """Spitzer and Härm's Lorenz number, which has no Coulomb logarithm in it, is about 1.6."""
    state = eqc.Solver(eqc.Mixture("H H+ e-")).solve(T=20000, p=1e-3, X="H")
    k_over_e = 1.380649e-23 / 1.602176634e-19
    lorenz = state.frozen_conductivity / (state.electrical_conductivity * state.T * k_over_e**2)
    assert lorenz == pytest.approx(1.6, rel=0.08)


def test_ions_change_nothing_until_there_are_some():
    T = np.linspace(300, 3500, 33)
    neutral = eqc.Solver(eqc.Mixture("air5")).solve(T=T, p=101325, X="air")
    for name in NEUTRAL:
        np.testing.assert_allclose(getattr(air_at(T), name), getattr(neutral, name), rtol=1e-3)


def test_charge_exchange_is_estimated_for_a_gas_with_no_data():
    mixture = eqc.Mixture("Xe Xe+ e-")
    ours, ceas = (
        eqc.Solver(mixture, transport=method).solve(T=12000, p=1e5, X="Xe")
        for method in ("default", "cea")
    )
    assert 0.1 < ours["e-"] < 0.4
    reaction, ceas_reaction = (one.conductivity - one.frozen_conductivity for one in (ours, ceas))
    assert 3 < ceas_reaction / reaction < 6


def test_ions_conduct_where_there_are_no_electrons():
    state = eqc.Solver(eqc.Mixture("Ar Cs+ F-")).solve(T=2000, p=1e5, X="Ar Cs+:1e-9 F-:1e-9")
    mobility = state.electrical_conductivity / (1.602176634e-19 * state.number_densities[1:].sum())
    assert 5e-4 < mobility < 3e-3  # m2/(V s); at this density, that of ions in a gas
