"""The C and Fortran programs, which link the core alone."""

import io
import os

import eqc
import numpy as np
import pytest
from numpy.testing import assert_allclose
from programs import AIR_AT_2500_K, built, installed, run

# Loopback and shared memory only, whoever runs the test and however few the cores.
OPEN_MPI = {
    "OMPI_ALLOW_RUN_AS_ROOT": "1",
    "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1",
    "OMPI_MCA_btl": "self,vader",
    "OMPI_MCA_btl_vader_single_copy_mechanism": "none",
    "OMPI_MCA_hwloc_base_binding_policy": "none",
    "OMPI_MCA_mpi_yield_when_idle": "1",
    "OMPI_MCA_oob_tcp_if_include": "lo",
    "OMPI_MCA_plm": "isolated",
    "OMPI_MCA_pml": "ob1",
    "OMPI_MCA_rmaps_base_oversubscribe": "1",
}


def table(text, delimiter=","):
    return np.genfromtxt(io.StringIO(text), delimiter=delimiter, names=True)


@pytest.fixture(scope="module")
def profiles():
    return np.split(table(run(built("shock_tube")).stdout), 2)


def shock_position(profile):
    """Where the velocity falls through half its peak."""
    half = profile["velocity"].max() / 2
    last = np.flatnonzero(profile["velocity"] > half)[-1]
    across = profile[[last + 1, last]]
    return np.interp(half, across["velocity"], across["x"])


def test_the_captured_shock_is_our_normal_shock(profiles):
    early, late = profiles
    speed = (shock_position(late) - shock_position(early)) / (late["t"][0] - early["t"][0])
    ahead = late[-1]
    behind = late[np.searchsorted(late["x"], shock_position(late) - 0.01)]
    solver = eqc.Solver(eqc.Mixture("air5"))
    shock = solver.shock(T=ahead["T"], p=ahead["p"], X="air", velocity=speed)

    assert shock.state["O"] > 0.2, "the shock is too weak to test the chemistry"
    for name in "T", "p", "rho":
        assert behind[name] == pytest.approx(getattr(shock.state, name), rel=2e-4)
    assert behind["velocity"] == pytest.approx(speed - shock.velocity, rel=2e-4)
    assert behind["X_O"] == pytest.approx(shock.state["O"], rel=5e-4)


def test_the_tube_keeps_its_mass(profiles):
    early, late = profiles
    assert late["rho"].sum() == pytest.approx(early["rho"].sum(), rel=1e-8)


def mpi_table(ranks):
    return run(installed("mpirun"), "-n", str(ranks), built("mpi_table"), env=os.environ | OPEN_MPI)


def test_two_ranks_print_the_table_of_one():
    one, two = mpi_table(1), mpi_table(2)
    assert "rank 1 of 2" in two.stderr
    assert two.stdout.splitlines() == one.stdout.splitlines()

    entries = table(two.stdout)
    assert len(np.unique(entries[["rho", "u"]])) == 61 * 201
    states = eqc.Solver(eqc.Mixture("air11")).solve(rho=entries["rho"], u=entries["u"], X="air")
    for name in "T", "p", "sound_speed", "dp_drho", "dp_du":
        assert_allclose(entries[name], getattr(states, name), rtol=1e-9, equal_nan=False)


def test_fortran_gets_its_states_back_from_density_and_energy():
    cells = table(run(built("fortran_air")).stdout, delimiter=None)
    assert_allclose(cells["T"], [2500, 4000, 6000, 8000], rtol=1e-8)
    assert_allclose(cells["p"], 10135, rtol=1e-8)
    assert {name: cells[name][0] for name in AIR_AT_2500_K} == pytest.approx(
        AIR_AT_2500_K, rel=1e-7
    )
