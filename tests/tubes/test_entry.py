"""Heating, named atmospheres, and flows that start from a density."""

import pickle

import eqc
import numpy as np
import pytest
from numpy.testing import assert_allclose
from pytest import approx

AIR = eqc.Solver(eqc.Mixture("air11"))
FLIGHT = {"X": "air", "T": 250, "p": 20, "velocity": 7000}


@pytest.mark.parametrize("wall_T", [None, 1500])
def test_heating_is_near_sutton_and_graves(wall_T):
    rho, velocity = np.geomspace(1e-4, 1e-2, 5)[:, None], np.linspace(4000, 8000, 9)
    nose = AIR.pitot(X="air", T=250, rho=rho, velocity=velocity, nose_radius=0.5, wall_T=wall_T)
    assert_allclose(nose.heat_flux, 1.7415e-4 * np.sqrt(rho / 0.5) * velocity**3, rtol=0.2)


@pytest.mark.parametrize("frozen", [False, True])
def test_heating_from_single_states(frozen):
    edge = AIR.pitot(**FLIGHT, nose_radius=0.5, wall_T=1500, frozen=frozen)
    wall = AIR.solve(X="air", T=1500, p=edge.p, frozen=frozen)
    gradient = np.sqrt(2 * (edge.p - 20) / edge.rho) / 0.5
    layer = (edge.rho * edge.viscosity) ** 0.4 * (wall.rho * wall.viscosity) ** 0.1
    right = 0.76 * wall.frozen_prandtl**-0.6 * layer * np.sqrt(gradient) * (edge.h - wall.h)
    assert edge.heat_flux == approx(right, rel=1e-7)


def test_heating_changes_no_state_and_is_kept():
    nose, plain = AIR.pitot(**FLIGHT, nose_radius=[0.25, 1]), AIR.pitot(**FLIGHT)
    assert nose.heat_flux[0] == approx(2 * nose.heat_flux[1], rel=1e-12)
    assert nose.T[0] == plain.T
    assert np.isnan(plain.heat_flux)
    assert pickle.loads(pickle.dumps(nose)).heat_flux[1] == nose.to_dict()["heat_flux"][1]


def test_a_wall_hotter_than_the_flow_is_cooled():
    assert AIR.pitot(**FLIGHT | {"velocity": 1200}, nose_radius=1, wall_T=1500).heat_flux < 0


def test_a_tunnel_heats_as_flight_does():
    shot = AIR.shock_tunnel(X="air", T=300, p=1e5, velocity=1500, area_ratio=100, nose_radius=0.01)
    flow = {"T": shot.exit.T, "p": shot.exit.p, "velocity": shot.exit.velocity}
    right = AIR.pitot(X=shot.exit.X, **flow, nose_radius=0.01).heat_flux
    assert shot.pitot.heat_flux == approx(right, rel=1e-7)
    assert np.isnan(shot.exit.heat_flux)


@pytest.mark.parametrize(
    ("nose", "words"),
    [
        ({"nose_radius": 0}, "nose radius must be positive"),
        ({"nose_radius": 1, "wall_T": 1}, "wall's temperature is 1"),
        ({"wall_T": 300}, "needs a nose radius"),
    ],
)
def test_bad_noses(nose, words):
    with pytest.raises(eqc.Error, match=words):
        AIR.pitot(**FLIGHT, **nose)


@pytest.mark.parametrize(
    ("name", "main", "share"),
    [("mars", "CO2", 0.958), ("Venus", "CO2", 0.965), ("titan", "N2", 0.98)],
)
def test_named_atmospheres(name, main, share):
    shock = eqc.shock(X=name, T=200, rho=1e-3, velocity=6000)
    assert shock.upstream[main] == approx(share)
    assert shock.verify()


def test_air7():
    assert eqc.Mixture("air7").species == [*eqc.Mixture("air5").species, "NO+", "e-"]


@pytest.mark.parametrize(
    ("flow", "given"),
    [
        (eqc.shock, {"velocity": 3000, "deflection": 0.3}),
        (eqc.reflected_shock, {"velocity": 3000}),
        (eqc.shock_tunnel, {"velocity": 3000, "area_ratio": 10}),
        (eqc.shock_tube, {"driver": "He", "driver_T": 300, "driver_p": 1e7}),
        (eqc.nozzle, {"T": 5000, "area_ratio": 10}),
        (eqc.detonation, {"X": "H2:2 O2:1"}),
    ],
)
def test_a_density_replaces_the_pressure(flow, given):
    given = {"X": "air", "T": 300} | given
    by_pressure = flow(**given, p=1e4)
    first = by_pressure.stations.get("upstream") or by_pressure.reservoir
    by_density = flow(**given, rho=first.rho)
    for name, state in by_density.stations.items():
        assert state.p == approx(by_pressure.stations[name].p, rel=1e-9)
    assert by_density.verify()
    with pytest.raises(eqc.Error, match="needs the pressure or the density"):
        flow(**given)
