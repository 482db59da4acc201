"""No steps, and an answer everywhere."""

import eqc
import numpy as np
import pytest
from references import NEUTRAL

pytestmark = pytest.mark.filterwarnings("ignore::eqc.ModelWarning")

FLAME = "CH4:1.3 O2:2 N2:7.52"


@pytest.mark.parametrize(
    ("mixture", "feed", "hottest"),
    [
        (eqc.Mixture("air11"), "air", 19900),
        (eqc.Mixture.from_reactants(["CH4", "O2", "N2"], ions=True), FLAME, 5900),
    ],
    ids=["air", "flame"],
)
def test_no_step_as_species_come_and_go(mixture, feed, hottest):
    """The third difference is as large as any step, and nearly blind to a smooth curve."""
    T = np.geomspace(320, hottest, 20001)
    states = eqc.Solver(mixture).solve(T=T, p=1e5, X=feed)
    for name in ("viscosity", "conductivity", "frozen_conductivity"):
        assert np.abs(np.diff(np.log(getattr(states, name)), 3)).max() < 1e-5


def test_no_step_as_a_trace_fades_in():
    traces = np.linspace(0, 2e-7, 2001)
    feed = np.stack([np.ones_like(traces), traces], axis=1)
    states = eqc.Solver(eqc.Mixture("Xe H2")).solve(T=300, p=1e5, X=feed, frozen=True)
    rise = states.conductivity / states.conductivity[0] - 1
    assert rise[-1] > 1e-6
    assert np.abs(np.diff(rise, 2)).max() < 1e-4 * rise[-1]


def test_nasas_step_at_5000_k_is_bridged_unless_cea_is_wanted():
    def step(method):
        solver = eqc.Solver(eqc.Mixture("N2"), transport=method)
        below, above = solver.solve(T=[5000 - 1e-6, 5000 + 1e-6], p=1e5, X="N2").conductivity
        return above / below - 1

    assert abs(step("default")) < 1e-8
    assert step("cea") == pytest.approx(7.1e-3, rel=0.02)


@pytest.mark.parametrize("method", ["default", "cea"])
@pytest.mark.parametrize("feed", ["N2:4 O2:1", "H2:9 He:1", "CO2 Ar", "Cs F2 H2O", "Br2 SF6"])
def test_every_state_has_positive_values(feed, method):
    mixture = eqc.Mixture.from_reactants([item.split(":")[0] for item in feed.split()], ions=True)
    T, p = np.geomspace(10, 1e6, 40)[:, np.newaxis], np.geomspace(1e-20, 1e12, 9)
    states = eqc.Solver(mixture, transport=method).solve(T=T, p=p, X=feed)
    for name in NEUTRAL:
        assert ((getattr(states, name) > 0) & np.isfinite(getattr(states, name))).all()
    assert (states.conductivity >= states.frozen_conductivity).all()
    assert (states.electrical_conductivity >= 0).all()


@pytest.mark.parametrize("gas", ["N2", "O2", "He", "H2", "Ar", "CO2", "H2O", "CH4", "N", "Br2"])
def test_viscosity_keeps_falling_below_its_fit(gas):
    states = eqc.Solver(eqc.Mixture(gas)).solve(T=np.geomspace(10, 1000, 200), p=1, X=gas)
    exponents = np.diff(np.log(states.viscosity)) / np.diff(np.log(states.T))
    assert ((exponents > 0.1) & (exponents < 1.5)).all()
