"""The scripts of examples/python: their numbers, and their figures."""

import contextlib
import runpy
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from numpy.testing import assert_allclose

pyplot = pytest.importorskip("matplotlib.pyplot")

EXAMPLES = Path(__file__).parents[2] / "examples/python"


@pytest.fixture
def run(tmp_path):
    """Runs a script, checks that it draws its figure, and gives its variables."""

    def run_script(name):
        with contextlib.chdir(tmp_path):
            variables = runpy.run_path(str(EXAMPLES / f"{name}.py"), run_name="__main__")
        pixels = pyplot.imread(tmp_path / f"{name}.png")[..., :3]
        assert (np.ptp(pixels, axis=-1) > 0.2).mean() > 0.002  # axes and text alone have no colour
        return SimpleNamespace(**variables)

    yield run_script
    pyplot.close("all")


def test_co2_dissociation(run):
    script = run("co2_dissociation")
    assert_allclose(script.states.X, script.exact, rtol=1e-10)
    assert_allclose(script.analytic(2500, 1e4), [0.65897178, 0.22735215, 0.11367607], atol=5e-9)


def test_five_species_air(run):
    script = run("five_species_air")
    at_10135_pa = [0.74784925, 0.20900430, 7.9310117e-7, 0.020796376, 0.022349288]
    assert_allclose(script.paper.X, at_10135_pa, rtol=5e-8)
    assert [float(f"{x:.5g}") for x in script.like_cea.X] == list(script.CEA.values())


def test_normal_shock(run):
    script = run("normal_shock")
    paper, like_cea = script.paper, script.like_cea
    assert_allclose([paper.T, paper.p, paper.velocity], [6564.526, 231405.0, 474.5248], rtol=3e-7)
    assert_allclose(
        [like_cea.T, like_cea.p, like_cea.velocity], [6568.509, 234460.8, 474.7675], rtol=3e-7
    )
    quoted = np.array(list(script.CEA_FRACTIONS.values()))
    last_digit = 1e-3 * 10 ** np.floor(np.log10(quoted))
    assert (np.abs(like_cea.X - quoted) < last_digit).all()

    assert script.behind.ok.all()
    assert (np.diff(script.electrons, axis=1) > 0).all()  # with velocity
    assert (np.diff(script.electrons, axis=0) < 0).all()  # with altitude
    boltzmann = 1.380649e-23
    all_particles = script.behind.p / (boltzmann * script.behind.T)
    assert_allclose(script.electrons, script.behind["e-"] * all_particles, rtol=1e-10)


def test_shock_tunnel(run):
    script = run("shock_tunnel")
    ratios = [script.pitot_ratio(shot) for shot in (script.inviscid, script.viscous)]
    assert_allclose(ratios, [0.0100263, 0.0109520], atol=5e-8)
    assert ratios[0] < script.MEASURED[0] < script.MEASURED[1] < ratios[1]
    stations = list(script.inviscid.stations.values())[1:6]
    assert_allclose([s.T for s in stations], [1497.650, 2681.101, 2349.961, 2071.49, 249.121], 3e-6)
    assert_allclose([s.p for s in stations], [5466977, 37399144, 19.53e6, 1.07457e7, 2968.32], 5e-6)


def test_flame_temperature(run):
    script = run("flame_temperature")
    from_cea2 = {  # at equivalence ratios of 0.5, 1 and 2
        "hydrogen": [1640.49, 2378.07, 2058.41],
        "propane": [1506.92, 2264.20, 1630.68],
        "methane": [1478.32, 2223.57, 1563.31],
    }
    for fuel, expected in from_cea2.items():
        assert_allclose(
            np.interp([0.5, 1, 2], script.phi, script.flames[fuel].T), expected, 0, 5e-3
        )


def test_rocket_isp(run):
    script = run("rocket_isp")
    from_cea2 = {  # m/s, at O/F of 3, 5.5 and 8
        "equilibrium": [4300.6, 4350.8, 4113.9],
        "frozen in the chamber": [4289.3, 4184.9, 3841.6],
    }
    for kinetics, expected in from_cea2.items():
        found = np.interp([3, 5.5, 8], script.ratios, script.engines[kinetics].isp_vacuum)
        assert_allclose(found, expected, rtol=3e-6, atol=0.05)  # CEA2's R, and its last digit
