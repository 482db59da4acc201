"""The values of docs/validation.md that were computed at 50 digits, to the digits given there."""

from decimal import Decimal

import eqc
import pytest


def solver(species):
    return eqc.Solver(eqc.Mixture(species))


def assert_digits(found, expected):
    rounded = [
        Decimal(value).quantize(Decimal(text))
        for value, text in zip(found, expected.split(), strict=True)
    ]
    assert rounded == [Decimal(text) for text in expected.split()]


@pytest.mark.parametrize(
    ("feed", "p", "expected"),
    [
        ("N2:0.76 O2:0.23", 10135, "0.74854307 0.20836605 7.9346899e-7 0.020764598 0.022325487"),
        ("N2:0.767 O2:0.233", 10135, "0.74784925 0.20900430 7.9310117e-7 0.020796376 0.022349288"),
        ("N2:.767 O2:.233", 10132.5, "0.74784834 0.20900281 7.9319852e-7 0.020798867 0.022349195"),
    ],
)
def test_hot_air(feed, p, expected):
    assert_digits(solver("N2 O2 N O NO").solve(T=2500, p=p, X=feed).X, expected)


def test_cold_air():
    state = solver("air11").solve(T=300, p=101325, X="N2:0.76 O2:0.23")
    found = [state[name] for name in ("N", "O", "NO", "e-")]
    assert_digits(found, "4.4074275e-80 2.2437339e-41 2.4006637e-16 1.2548945e-86")


def test_exact_stoichiometry():
    state = solver("H2 O2 OH H2O H O").solve(T=300, p=101325, X="H2:2 O2:1")
    assert_digits(state.X[:3], "3.7649137e-27 1.8824554e-27 5.7710351e-33")


def test_shock():
    state = solver("air11").shock(T=250, p=20, X="air", velocity=11000).state
    assert_digits([state.T, state.p, state.velocity], "11114.3143 31502.2249 689.823869")


@pytest.mark.parametrize(
    ("radius", "expected"),
    [(136.583, "249.121 2968.32 2243.915"), (130.583, "258.415 3374.81 2239.729")],
)
def test_shock_tunnel(radius, expected):
    shot = solver("air5").shock_tunnel(
        T=300,
        p=2e5,
        Y="N2:0.767 O2:0.233",
        velocity=1669,
        supply_p=19.53e6,
        area_ratio=(radius / 10.5) ** 2,
    )
    assert_digits([shot.exit.T, shot.exit.p, shot.exit.velocity], expected)
    assert_digits([shot.incident.velocity, shot.throat.mass_flux], "1364.191 15697.94")


def test_detonation():
    species = "C2H4 O2 CO2 H2O CO H2 OH H O HO2 H2O2 O3 HCO"
    wave = solver(species).detonation(T=298.15, p=1e5, X="C2H4:1 O2:3.01")
    assert_digits([wave.speed, wave.state.T, wave.state.p], "2371.562 3930.490 3336711")


def test_rocket():
    engine = eqc.Solver(eqc.Mixture.from_elements("H O")).rocket(
        p=53.3172e5, Y="H2(L):1 O2(L):5.55157", area_ratio=25
    )
    found = [engine.chamber.T, engine.c_star, engine.isp, engine.isp_vacuum]
    assert_digits(found, "3383.844 2332.329 4124.397 4348.497")
