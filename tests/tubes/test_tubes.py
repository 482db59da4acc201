"""Shock tubes, tunnels with a driver, and expansion tubes."""

import pickle

import eqc
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from pytest import approx

AIR = eqc.Solver(eqc.Mixture("air11"))
TUBE = {"driver": "He", "driver_T": 300, "driver_p": 1e7, "X": "air", "T": 300, "p": 1e3}
FILLS = {"X": "air", "T": 296, "p": 3e3}
FILLS |= {"acceleration": "air", "acceleration_T": 296, "acceleration_p": 15}
FACILITY = FILLS | {"driver": "He:0.8 Ar:0.2", "driver_T": 3000, "driver_p": 3e7}


def shock_ratio(mach):
    """Of the pressures, for a gamma of 5/3."""
    return (5 * mach**2 - 1) / 4


def piston_speed(mach, sound_speed):
    return 0.75 * sound_speed * (mach - 1 / mach)


def test_helium_into_air():
    tube = AIR.shock_tube(**TUBE)
    found = tube.speed, tube.incident.T, tube.incident.p
    assert found == approx((2330.335, 2444.546, 54365.1), rel=4e-7)
    assert tube.verify()
    wall = AIR.reflected_shock(X="air", T=300, p=1e3, velocity=tube.speed).reflected
    assert (tube.reflected.T, tube.reflected.p) == approx((wall.T, wall.p), rel=1e-9)


def test_one_call_lists_the_driver_and_has_nothing_to_note():
    tube = eqc.shock_tube(**TUBE)
    assert tube.speed == approx(2330.335, rel=1e-5)
    assert (tube.expanded_driver["He"], tube.incident["He"], tube.notes) == (1, 0, [])
    assert tube.expanded_driver.verify()


@pytest.mark.parametrize("species", ["Ar", "Ar He"])
@pytest.mark.parametrize("frozen", [False, True])
def test_cold_noble_gases_are_perfect(species, frozen):
    solver = eqc.Solver(eqc.Mixture(species))
    fills = {"driver": "He", "driver_T": 300, "X": "Ar", "T": 100, "p": 1e3, "frozen": frozen}
    ahead, driver = (
        solver.solve(X=gas, T=T, p=1e3, frozen=True).sound_speed
        for gas, T in [("Ar", 100), ("He", 300)]
    )
    mach = 1 + np.geomspace(1e-4, 2.5, 70)
    driver_p = 1e3 * shock_ratio(mach) / (1 - piston_speed(mach, ahead) / (3 * driver)) ** 5
    tube = solver.shock_tube(driver_p=driver_p, **fills)
    assert_allclose(tube.speed, mach * ahead, rtol=1e-9)
    assert_allclose(tube.incident.p, 1e3 * shock_ratio(mach), rtol=1e-9)
    assert_allclose(solver.shock_tube(speed=mach * ahead, **fills).driver_p, driver_p, rtol=1e-9)

    beyond = {"acceleration": "He", "acceleration_T": 300, "acceleration_p": 10}
    tube = solver.expansion_tube(driver_p=driver_p, **fills, **beyond)
    secondary = tube.secondary_speed / driver
    gain = (tube.test.velocity - tube.incident.velocity) / (3 * tube.incident.sound_speed)
    assert_allclose(tube.test.p, tube.incident.p * (1 - gain) ** 5, rtol=1e-9)
    assert_allclose(tube.test.p, 10 * shock_ratio(secondary), rtol=1e-9)
    assert_allclose(tube.test.velocity, piston_speed(secondary, driver), rtol=1e-9)


@pytest.mark.parametrize(("driver", "T"), [("H2", 4000), ("CO2", 1500), ("H2O", 700)])
def test_a_real_driver_follows_its_isentrope(driver, T):
    """Across dissociation, the ends of fits, and condensation. The sum needs no sound speed."""
    tube = eqc.shock_tube(**TUBE | {"driver": driver, "driver_T": T, "driver_p": 1e6})
    assert tube.verify()
    pressures = np.geomspace(1e6, tube.incident.p, 4000)
    path = eqc.Solver(tube.driver.mixture).solve(X=driver, s=tube.driver.s, p=pressures)
    gain = np.sqrt(-np.diff(pressures) * np.diff(1 / path.rho)).sum()
    assert tube.incident.velocity == approx(gain, rel=1e-6)
    wanted = TUBE | {"driver": driver, "driver_T": T, "driver_p": None, "velocity": tube.speed}
    assert eqc.shock_tube(**wanted).driver_p == approx(1e6, rel=1e-7)


def test_tailoring():
    """Helium at room temperature is tailored for air near Mach 3.4."""
    sound_speed = AIR.solve(X="air", T=300, p=1e3).sound_speed
    tube = AIR.shock_tube(**TUBE | {"driver_p": None}, speed=sound_speed * np.array([3, 3.4, 4]))
    assert tube.tailoring[0] < 0.9 < 1.1 < tube.tailoring[2]
    assert tube.tailoring[1] == approx(1, abs=0.02)
    half = 2 / 3 * tube.expanded_driver.mach
    stopped = tube.expanded_driver.p * shock_ratio(half + np.hypot(half, 1))
    assert_allclose(tube.tailoring, stopped / tube.reflected.p, rtol=1e-9)


def test_a_tunnel_takes_a_driver():
    driven = AIR.shock_tunnel(**TUBE, area_ratio=100)
    plain = AIR.shock_tunnel(X="air", T=300, p=1e3, velocity=driven.speed, area_ratio=100)
    assert driven.pitot.p == approx(plain.pitot.p, rel=1e-9)
    assert driven.tailoring == AIR.shock_tube(**TUBE).tailoring
    assert driven.verify()
    assert not hasattr(plain, "driver")


def test_measured_speeds():
    shot = AIR.expansion_tube(**FACILITY)
    for given in (FILLS | {"speed": shot.speed}, FACILITY | {"velocity": shot.speed}):
        again = AIR.expansion_tube(**given, secondary_speed=shot.secondary_speed)
        assert (again.test.T, again.pitot.p) == approx((shot.test.T, shot.pitot.p), rel=1e-7)
    slow = AIR.expansion_tube(**FACILITY, speed=3500, secondary_speed=6800)
    assert (slow.speed, slow.secondary_speed) == (3500, 6800)
    assert slow.test.velocity == approx(slow.secondary.velocity, rel=1e-10)
    assert slow.expanded_driver.velocity > slow.incident.velocity
    assert slow.verify()


def test_frozen_expansion():
    frozen, shifting = (AIR.expansion_tube(**FACILITY, frozen=one) for one in (True, False))
    assert_array_equal(frozen.incident.X, shifting.incident.X)
    assert_allclose(frozen.test.X, frozen.incident.X, rtol=1e-12)
    assert frozen.secondary["N"] > 0.1
    assert frozen.test.T < 0.7 * shifting.test.T
    assert frozen.verify()


@pytest.mark.parametrize("more", [{}, {"frozen": True}, {"frozen_at": 1}, {"frozen_at": 2}])
def test_nozzle(more):
    shot = AIR.expansion_tube(**FACILITY, area_ratio=[1, 1.01, 5.6, 100], **more)
    assert_allclose(shot.test.mass_flux / shot.exit.mass_flux, [1, 1.01, 5.6, 100], rtol=1e-10)
    assert shot.verify()
    again = AIR.expansion_tube(**FACILITY, pressure_ratio=shot.test.p[2] / shot.exit.p[2], **more)
    assert again.exit.area_ratio == approx(5.6, rel=1e-9)
    assert again.verify()


def test_rows_are_independent_and_pickle():
    share = np.linspace(0.5, 1, 150)
    shots = AIR.expansion_tube(**FACILITY | {"driver": {"He": share, "Ar": 1 - share}})
    assert (np.diff(shots.speed) > 0).all()
    one = AIR.expansion_tube(**FACILITY | {"driver": {"He": share[99], "Ar": 1 - share[99]}})
    assert one.pitot.p == shots.pitot.p[99]
    assert_array_equal(shots.given["driver_He"], share)
    stored = pickle.loads(pickle.dumps(shots))
    assert_array_equal(stored.expanded_driver.cp, shots.expanded_driver.cp)


def test_a_gas_that_burns_needs_a_driver_that_overdrives_it():
    fills = {"driver": "H2", "driver_T": 600, "X": "H2:2 O2:1", "T": 300, "p": 1e4}
    with pytest.warns(eqc.SolveWarning):
        tube = eqc.shock_tube(**fills, driver_p=[2e4, 2e5, 4e5, 1e7])
    assert tube.status.tolist() == ["below-detonation-speed"] * 3 + ["ok"]
    assert tube.speed[3] > eqc.detonation(X="H2:2 O2:1", T=300, p=1e4).speed


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"driver_p": 3e3}, "too weak.*driver's pressure is 3000"),
        ({"driver_p": 1e5, "speed": 4000}, "too weak"),
        ({"driver_p": None, "speed": 9000}, "reaches a vacuum"),
        ({"driver_p": 1e14}, "reaches a vacuum"),
        ({"secondary_speed": 30e3}, "reaches a vacuum"),
        ({"secondary_speed": 2000}, "does not expand"),
        ({"secondary_speed": 200}, "subsonic.*secondary shock's speed is 200"),
        ({"acceleration_p": 1e5}, "does not expand"),
        ({"driver_p": 4e3, "acceleration_p": 2e3, "area_ratio": 2}, "subsonic, so a nozzle"),
        ({"driver_p": None}, "needs the velocity or the driver's pressure"),
        ({"driver": None}, "need a driver gas"),
        ({"driver": "Hx"}, "Hx"),
        ({"driver": "He@300"}, "cannot have its own"),
        ({"driver": {"He": -1}}, "He"),
        ({"driver": [1, 2]}, "driver must be"),
        ({"driver_T": 0}, "driver's temperature is 0"),
        ({"driver_p": -1}, "driver's pressure is -1"),
        ({"acceleration_p": np.nan}, "acceleration gas's pressure is NaN"),
        ({"acceleration": "CO2"}, "acceleration gas: .*element C"),
        ({"rho": 1}, "pressure or the density, not both"),
        ({"speed": 3e3, "velocity": 3e3}, "give one"),
    ],
)
def test_errors_name_their_cause(change, words):
    with pytest.raises(eqc.Error, match=words):
        AIR.expansion_tube(**FACILITY | change)


def test_a_hot_driver_that_cannot_react_has_a_note():
    hot = TUBE | {"driver": "H2", "driver_T": [300, 1500, 4000]}
    with pytest.warns(eqc.ModelWarning, match="driver does not react"):
        tubes = AIR.shock_tube(**hot)
    (note,) = (one for one in tubes.notes if one.kind == "unreacted-driver")
    atoms = eqc.solve(X="H2", T=4000, p=TUBE["driver_p"])["H"]
    assert "in 1 of 3 rows (2)" in note.text and f"H to a mole fraction of {atoms:.2g}" in note.text


@pytest.mark.parametrize(
    "change",
    [
        {"driver": "He:0.8 Ar:0.2"},
        {"driver": "He:0.9 N2:0.1"},
        {"driver": "H2", "frozen": True},
        {"driver": "H2", "species": "air11 H2 H"},
        {"driver": "H2", "species": None},
    ],
)
def test_other_hot_drivers_have_none(change):
    tube = eqc.shock_tube(**TUBE | {"driver_T": 3500, "species": "air11"} | change)
    assert "unreacted-driver" not in [note.kind for note in tube.notes]
