"""Flows. The right values were computed at 50 digits from the same data."""

import eqc
import pytest
from numpy.testing import assert_allclose, assert_array_equal

AIR = {"N2": 0.767, "O2": 0.233}
HYDROLOX = {"H2(L)": 1, "O2(L)": 5.55157}


@pytest.fixture(scope="module")
def argon():
    return eqc.Solver(eqc.Mixture(["Ar"]))


@pytest.fixture(scope="module")
def steam():
    return eqc.Solver(eqc.Mixture.from_reactants(HYDROLOX))


def test_normal_shock(air11):
    shock = air11.shock(T=250, p=20, X="air", velocity=11000)
    assert_allclose(
        [shock.state.T, shock.state.p, shock.velocity],
        [11114.3143, 31502.2249, 689.823869],
        rtol=1e-6,
    )
    assert shock.upstream["O2"] == pytest.approx(0.21)
    assert shock.state.verify()
    assert air11.shock(T=250, p=20, X="air", velocity=11000, frozen=True).state["e-"] == 0


def test_arrays_of_conditions(air11):
    T, p = eqc.atmosphere([[20e3], [50e3]])
    with pytest.warns(eqc.SolveWarning, match=r"2 of 6.*\[0, 0\].*subsonic"):
        shocks = air11.shock(T=T, p=p, X="air", velocity=[100, 3000, 6000])
    assert shocks.status.tolist() == [["subsonic", "ok", "ok"]] * 2
    assert shocks.upstream.ok.all()
    single = air11.shock(T=T[1, 0], p=p[1, 0], X="air", velocity=6000)
    assert_array_equal(shocks.state.number_densities[1, 2], single.state.number_densities)
    assert shocks.velocity[1, 2] == shocks.state[1, 2].velocity == single.velocity


def test_oblique_shocks(argon):
    ahead = {"T": 300, "p": 1e4, "X": "Ar", "velocity": 1000}
    weak, strong = (argon.shock(deflection=0.3, strong=choice, **ahead) for choice in (False, True))
    assert weak.wave_angle < strong.wave_angle
    assert argon.shock(wave_angle=strong.wave_angle, **ahead).deflection == pytest.approx(0.3)
    with pytest.raises(eqc.Error, match="detaches"):
        argon.shock(deflection=1, **ahead)


def test_perfect_gas(argon):
    nozzle = argon.nozzle(T=800, p=1e6, X="Ar")
    assert_allclose([nozzle.throat.T, nozzle.exit.mach], [600, 1], rtol=1e-8)
    assert argon.nozzle(T=800, p=1e6, X="Ar", area_ratio=2, subsonic=True).exit.mach < 1
    assert pytest.approx(800 * 0.1**0.4) == argon.nozzle(T=800, p=1e6, X="Ar", exit_p=1e5).exit.T
    moving = {"T": 300, "p": 1e4, "X": "Ar", "velocity": 600}
    stagnation, pitot = argon.stagnation(**moving), argon.pitot(**moving)
    assert_allclose([stagnation.T, pitot.T], 300 + 600**2 / (2 * pitot.cp), rtol=1e-9)
    assert pitot.p < stagnation.p


def test_shock_tunnel(air5):
    fill = {"T": 300, "p": 2e5, "Y": AIR, "velocity": 1669}
    tunnel = air5.shock_tunnel(supply_p=19.53e6, area_ratio=(136.583 / 10.5) ** 2, **fill)
    stations = [tunnel.incident, tunnel.reflected, tunnel.supply, tunnel.throat, tunnel.exit]
    assert_allclose(
        [one.T for one in stations], [1497.650, 2681.101, 2349.961, 2071.49, 249.121], rtol=3e-6
    )
    assert tunnel.pitot.p / tunnel.supply.p == pytest.approx(0.0100263, rel=1e-5)
    assert air5.reflected_shock(**fill).reflected.p == tunnel.reflected.p


def test_detonation():
    solver = eqc.Solver(eqc.Mixture("C2H4 O2 CO2 H2O CO H2 OH H O HO2 H2O2 O3 HCO"))
    wave = solver.detonation(T=298.15, p=1e5, X={"C2H4": 1, "O2": 3.01})
    assert_allclose(
        [wave.speed, wave.state.T, wave.state.p], [2371.562, 3930.490, 3336711], rtol=1e-6
    )


def test_rocket(steam):
    engine = steam.rocket(p=53.3172e5, Y=HYDROLOX, area_ratio=25)
    figures = [engine.chamber.T, engine.c_star, engine.isp, engine.isp_vacuum]
    assert_allclose(figures, [3383.844, 2332.329, 4124.397, 4348.497], rtol=1e-6)
    assert engine.thrust_coefficient == pytest.approx(engine.isp / engine.c_star)
    chamber, throat = (
        steam.rocket(p=53.3172e5, Y=HYDROLOX, area_ratio=25, frozen=at) for at in (True, "throat")
    )
    assert chamber.isp < throat.isp < engine.isp
    assert_allclose(throat.exit.X, engine.throat.X, rtol=1e-12)
    assert steam.rocket(p=1e6, Y=HYDROLOX, pressure_ratio=10).exit.p == pytest.approx(1e5)


def test_a_failed_flow_keeps_the_stations_that_exist(argon):
    with pytest.raises(eqc.Error, match="coldest") as caught:
        argon.nozzle(T=300, p=1e6, X="Ar", pressure_ratio=1e9)
    assert list(caught.value.stations) == ["reservoir", "throat"]


@pytest.mark.parametrize(
    ("method", "arguments", "words"),
    [
        ("shock", {"velocity": 100}, "subsonic"),
        ("shock", {"velocity": -1000}, "negative"),
        ("shock", {"velocity": None}, "needs the velocity"),
        ("shock", {"velocity": 1000, "wave_angle": 45}, "radians"),
        ("shock", {"velocity": 1000, "wave_angle": 1, "deflection": 0.1}, "either"),
        ("shock", {"velocity": 1000, "strong": True}, "deflection"),
        ("shock", {"velocity": 1000, "frozen": "throat"}, "no throat"),
        ("nozzle", {"area_ratio": 0.5}, "area ratio is below 1"),
        ("nozzle", {"area_ratio": 2, "exit_p": 1e3}, "only one"),
        ("nozzle", {"exit_p": 1e9}, "exit pressure"),
        ("nozzle", {"frozen": "exit"}, "frozen must be"),
        ("detonation", {}, "no heat"),
    ],
)
def test_bad_flows(argon, method, arguments, words):
    with pytest.raises(eqc.Error, match=words):
        getattr(argon, method)(T=300, p=1e5, X="Ar", **arguments)


def test_flows_are_verified(air11, steam):
    engine = steam.rocket(p=50e5, Y=HYDROLOX, area_ratio=[5, 25], frozen="throat")
    assert engine.verify()
    assert 0 < engine.verify().energy_balance < 1e-8
    with pytest.warns(eqc.SolveWarning):
        assert not air11.shock(T=300, p=1e3, X="air", velocity=[100, 2000]).verify()
