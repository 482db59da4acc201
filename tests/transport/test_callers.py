"""Transport from Python's other objects and from the command."""

import json
import os
import pickle
import subprocess

import eqc
import numpy as np
import pytest
from references import NEUTRAL, air_at

pytestmark = pytest.mark.filterwarnings("ignore::eqc.ModelWarning")

AIR11 = eqc.Mixture("air11")


def command(arguments, table=None):
    words = [os.environ["EQC_COMMAND"], *arguments.split(), "--species", "air11", "--X", "air"]
    return subprocess.run(words, input=table, capture_output=True, text=True, check=False)


def test_stations_have_it_and_a_reynolds_number():
    solver = eqc.Solver(AIR11)
    shocks = solver.shock(T=300, p=100, X="air", velocity=[3000, 11000])
    for station, frozen in ((shocks.upstream, True), (shocks.state, False)):
        same = solver.solve(T=station.T, p=station.p, X="air", frozen=frozen)
        np.testing.assert_allclose(station.conductivity, same.conductivity, rtol=1e-7)
        expected = station.rho * station.velocity / same.viscosity
        np.testing.assert_allclose(station.unit_reynolds, expected, rtol=1e-7)
        assert np.isnan(same.unit_reynolds).all()


def test_a_frozen_nozzle_does_not_react():
    solver = eqc.Solver(AIR11)
    flow = solver.nozzle(T=6000, p=1e7, X="air", area_ratio=10, frozen="throat")
    assert flow.reservoir.conductivity > 1.5 * flow.reservoir.frozen_conductivity
    same = solver.solve(T=flow.exit.T, p=flow.exit.p, X=flow.exit.X, frozen=True)
    assert flow.exit.to_dict(NEUTRAL) == pytest.approx(same.to_dict(NEUTRAL), rel=1e-10)


def test_a_failed_row_is_nan():
    with pytest.warns(eqc.SolveWarning):
        states = air_at([300, -1])
    assert np.isnan(states.viscosity).tolist() == [False, True]


def test_solvers_of_one_mixture_keep_their_own_methods():
    T = np.full(5000, 15000.0)
    for _ in range(2):
        ours, ceas = (
            eqc.Solver(AIR11, transport=method).solve(T=T, p=101325, X="air")
            for method in ("default", "cea")
        )
        np.testing.assert_allclose(ceas.conductivity, 10.012, rtol=1e-4)
        np.testing.assert_array_equal(ours.conductivity, air_at(15000).conductivity)


def test_slices_and_pickles_keep_the_method():
    solver = eqc.Solver(AIR11, transport="cea")

    def again(thing):
        return pickle.loads(pickle.dumps(thing))

    def many():
        return solver.solve(T=[300, 15000], p=101325, X="air")

    assert again(solver).transport == "cea"
    one = solver.solve(T=15000, p=101325, X="air")
    for state in (again(one), again(many())[1], many()[1:][0], again(many()[1:])[0]):
        assert state.conductivity == pytest.approx(10.012, rel=1e-4)


def test_one_call_and_a_trace_keep_the_method():
    hot = {"T": 15000, "p": 101325, "X": "air", "transport": "cea"}
    for more in ({}, {"species": "air11"}, {"species": "air11", "trace": lambda _: None}):
        assert eqc.solve(**hot, **more).conductivity == pytest.approx(10.012, rel=1e-3)


@pytest.mark.parametrize("method", ["CEA2", None, True])
def test_an_unknown_method_is_refused(method):
    with pytest.raises(eqc.Error, match='"default" or "cea"'):
        eqc.Solver(AIR11, transport=method)


def test_the_command():
    state = json.loads(command("solve --T 15000 --p 1atm --json").stdout)
    assert {name: state[name] for name in NEUTRAL} == air_at(15000).to_dict(NEUTRAL)
    assert "unit_reynolds" not in state

    table = command("solve --T 15000 --p 1atm --transport cea").stdout
    (line,) = (line for line in table.splitlines() if line.startswith("Conductivity"))
    assert float(line.split()[-1]) == pytest.approx(10.012, rel=1e-4)
    assert "Conductivity" not in command("solve --T 15000 --p 1atm").stdout

    rows = command("batch --columns viscosity", "T,p\n1000,101325\n").stdout.splitlines()
    cells = dict(zip(rows[0].split(","), rows[1].split(","), strict=True))
    assert float(cells["viscosity"]) == pytest.approx(4.3555e-5, rel=1e-4)

    refused = command("solve --T 300 --p 1atm --transport wilke")
    assert refused.returncode == 2
    assert "cea" in refused.stderr
