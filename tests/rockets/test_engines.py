"""Engines as designers pose them, from Python."""

import pickle

import eqc
import numpy as np
import pytest

R = 8.31446261815324
METHALOX = {"fuel": "LCH4", "oxidiser": "LOX", "p": 85e5}
MOTOR = {"Y": "AP:70% aluminium:16% HTPB:14%", "p": 70e5}


@pytest.mark.parametrize("propellants", [{**METHALOX, "of": 3.3}, MOTOR])
@pytest.mark.parametrize("kinetics", [{}, {"frozen": True}, {"frozen_at": [[1], [2.5], [80]]}])
def test_finite_chambers_verify(propellants, kinetics):
    engine = eqc.rocket(**propellants, **kinetics, area_ratio=30, contraction_ratio=[1.1, 2.2, 9])
    assert engine.verify()
    assert list(engine.stations) == ["injector", "chamber_end", "throat", "exit"]
    assert np.allclose(engine.chamber_end.area_ratio, engine.given["contraction_ratio"], rtol=1e-9)
    assert np.array_equal(engine.chamber.T, engine.injector.T)


def test_an_assigned_chamber_is_a_nozzles_reservoir():
    engine = eqc.rocket(**METHALOX, of=3, chamber_T=3000, area_ratio=9)
    nozzle = eqc.nozzle(**METHALOX, of=3, T=3000, area_ratio=9)
    assert engine.isp == pytest.approx(nozzle.isp, rel=1e-12)


def test_thrust_at_an_ambient_pressure():
    engine = eqc.rocket(**METHALOX, of=3.3, area_ratio=[8, 55], ambient_p=101325)
    loss = 101325 * engine.area_ratio * engine.c_star / 85e5
    assert engine.isp_ambient == pytest.approx(engine.isp_vacuum - loss, rel=1e-10)
    assert engine.separated.tolist() == [False, True]
    with pytest.raises(AttributeError, match="ambient_p"):
        _ = eqc.rocket(**METHALOX, of=3.3).separated


@pytest.mark.parametrize(
    "engine",
    [
        {**METHALOX, "area_ratio": 40},
        {**METHALOX, "area_ratio": 9, "ambient_p": 1e5, "contraction_ratio": 2, "frozen": True},
        {"fuel": "HTPB:50% aluminium:50%", "oxidiser": "AP", "p": 70e5, "exit_p": 1e5},
        {"fuel": "sorbitol", "oxidiser": "KN", "p": 70e5, "area_ratio": 6},
    ],
)
def test_no_ratio_betters_the_best(engine):
    figure = "isp_ambient" if "ambient_p" in engine else "isp_vacuum"
    best = eqc.rocket(**engine, of="best")
    others = eqc.rocket(**engine, of=best.of * np.r_[0.9999, 1.0001, np.geomspace(0.6, 3, 40)])
    assert getattr(others, figure).max() < getattr(best, figure)
    assert getattr(eqc.rocket(**engine, of=best.of), figure) == pytest.approx(
        getattr(best, figure), rel=1e-11
    )


@pytest.mark.filterwarnings("ignore::eqc.SolveWarning")
def test_best_ratios_of_an_array():
    engines = eqc.rocket(**METHALOX, of="best", area_ratio=[5, 0.5, 50])
    assert engines.ok.tolist() == [True, False, True]
    assert np.isnan(engines.of[1])
    assert engines.of[2] == engines.exit[2].of == engines.exit[2:].of[0]
    assert np.array_equal(pickle.loads(pickle.dumps(engines)).of, engines.of, equal_nan=True)
    with pytest.raises(eqc.Error, match="only a rocket"):
        eqc.solve(**METHALOX, of="best", T=300, hold="hp")


def test_what_motor_designers_need():
    state = eqc.rocket(**MOTOR, area_ratio=9).exit
    alumina = sum(state.mass_fraction(name) for name in ("AL2O3(a)", "AL2O3(L)"))
    assert state.condensed_fraction == pytest.approx(alumina, rel=1e-12)
    assert state.gas_molar_mass == pytest.approx(state.rho * R * state.T / state.p, rel=1e-12)
    assert state.g == pytest.approx(state.h - state.T * state.s, rel=1e-12)


def test_a_closed_bomb():
    solids = {"NH4CLO4(I)": 4, "HTPB": 1}
    bombs = eqc.solve(Y=solids, loading_density=[10, 200])
    species = {name: eqc.Species(name) for name in solids}
    energy = sum(
        solids[name] / 5 * one.molar_h(298.15) / one.molar_mass for name, one in species.items()
    )
    assert bombs.u == pytest.approx(energy, rel=1e-12)
    assert bombs.rho == pytest.approx([10, 200], rel=1e-12)
    assert bombs.verify()
    gas = eqc.solve(X="H2:2 O2:1", T=300, p=1e5, hold="uv")
    assert eqc.solve(X="H2:2 O2:1", T=300, rho=gas.rho, hold="uv").p == pytest.approx(gas.p)
