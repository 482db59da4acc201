"""The scripts that use the typelib, and the sweep over Dask."""

import importlib.util
import re
import runpy
import sys

import eqc
import numpy as np
import pytest
from programs import AIR_AT_2500_K, SOURCES, installed, run


def test_plain_gobject():
    printed = run(sys.executable, SOURCES / "python/plain_gobject.py").stdout
    fractions = {name: float(X) for name, X in re.findall(r"X\((\w+)\) at 2500 K: (\S+)", printed)}
    assert fractions == pytest.approx(AIR_AT_2500_K, rel=1e-7)

    peak, at = map(float, re.search(r"Most NO: (\S+) at (\S+) K", printed).groups())
    solver = eqc.Solver(eqc.Mixture("air5"))
    around = solver.solve(T=at + np.array([-10, 0, 10]), p=10135, X="N2:0.767 O2:0.233")["NO"]
    assert around.argmax() == 1
    assert peak == pytest.approx(around[1], rel=1e-7)
    assert re.search("No shock: .*subsonic", printed)


def test_facility_envelope(tmp_path):
    printed = run(sys.executable, SOURCES / "python/facility_envelope.py", cwd=tmp_path).stdout
    assert "Secondary shock 7294.9 m/s; test gas at 6863.6 m/s" in printed
    assert (tmp_path / "facility_envelope.png").stat().st_size > 10_000


def reentry(*points, status=0):
    return run(installed("gjs"), "-m", SOURCES / "javascript/reentry.js", *points, status=status)


def test_reentry():
    rows = np.loadtxt(reentry("75:7.5", "60:6", "45:3.5").stdout.splitlines(), skiprows=1)
    km, speed, mach, T, nose, electrons, plasma = rows.T
    assert (list(km), list(speed)) == ([75, 60, 45], [7.5, 6, 3.5])

    ambient_T, ambient_p = np.transpose([eqc.atmosphere(1e3 * altitude) for altitude in km])
    flight = {"T": ambient_T, "p": ambient_p, "X": "air", "velocity": 1e3 * speed}
    solver = eqc.Solver(eqc.Mixture("air11"))
    shock = solver.shock(**flight)
    density = shock.state["e-"] * shock.state.p / (1.380649e-23 * shock.state.T)
    angular = np.sqrt(density * 1.602176634e-19**2 / (9.1093837e-31 * 8.8541878e-12))
    assert mach == pytest.approx(1e3 * speed / np.sqrt(1.4 * 288.19 * ambient_T), rel=2e-3)
    np.testing.assert_allclose(T, shock.state.T, atol=0.05)
    assert nose == pytest.approx(solver.pitot(**flight).p, abs=0.05)
    assert electrons == pytest.approx(density, rel=5e-4)
    assert plasma == pytest.approx(angular / (2e9 * np.pi), abs=1e-3)


def test_reentry_names_a_bad_point_and_does_the_rest():
    done = reentry("100:7", "30:0.1", "60:6", status=1)
    assert re.fullmatch("100:7: .*altitude.*\n30:0.1: .*subsonic.*\n", done.stderr)
    assert len(done.stdout.splitlines()) == 2
    assert "cannot read '60km'" in reentry("60km", status=2).stderr


@pytest.mark.skipif(not importlib.util.find_spec("distributed"), reason="Dask is not installed")
def test_two_dask_workers_give_the_numbers_of_one_process(tmp_path):
    script = SOURCES / "python/dask_sweep.py"
    assert "on 2 workers" in run(sys.executable, script, cwd=tmp_path).stdout
    swept = np.load(tmp_path / "flames.npz")
    flames = eqc.Solver(eqc.Mixture(runpy.run_path(script)["PRODUCTS"])).solve(
        T=swept["preheat"][:, None, None],
        p=swept["p"][:, None],
        fuel="CH4",
        oxidiser="air",
        phi=swept["phi"],
        hold="hp",
    )
    assert flames.ok.sum() == 1_000_000
    assert np.array_equal(swept["T"], flames.T)
    assert np.array_equal(swept["NO"], flames["NO"])
