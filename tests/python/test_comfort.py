"""Slips that are forgiven or explained, types, and results in Jupyter."""

import inspect
import pickle
from pathlib import Path
from xml.etree import ElementTree

import eqc
import numpy as np
import pytest
import typed_caller
from eqc._feed import all_keywords
from eqc._flow_solver import FlowSolver
from eqc._keywords import FlowKeywords, StateKeywords

BURN = {"X": "CH4:1 air:9.52", "T": 300, "p": 1e5}


def test_the_results_have_the_types_that_are_declared():
    typed_caller.main()
    typed_caller.flows()


@pytest.mark.parametrize("hold", ["HP", "UV", "Hp"])
def test_hold_in_any_case(flame, hold):
    assert flame.solve(**BURN, hold=hold).T == flame.solve(**BURN, hold=hold.lower()).T
    assert eqc.solve(**BURN, hold=hold).T == eqc.solve(**BURN, hold=hold.lower()).T


@pytest.mark.parametrize(
    ("typed", "ours"), [("P", "p"), ("pressure", "p"), ("t", "T"), ("temperature", "T"), ("x", "X")]
)
def test_a_misspelt_keyword_is_corrected(flame, typed, ours):
    arguments = {typed if key == ours else key: value for key, value in BURN.items()}
    flows = (flame.detonation, flame.rocket, flame.shock, flame.nozzle, eqc.detonation, eqc.rocket)
    for call in (flame.solve, eqc.solve, *flows):
        with pytest.raises(eqc.Error, match=f"unknown argument {typed}: type {ours}= "):
            call(**arguments)


def test_an_unknown_keyword_gets_those_of_its_own_call(flame):
    with pytest.raises(
        eqc.Error, match=r"nearest is area_ratio\): nozzle\(\) takes T, p, .*, X, Y"
    ):
        flame.nozzle(**BURN, area_ration=4)
    with pytest.raises(eqc.Error, match=r"nearest is species\): solve\(\) takes .*, database"):
        eqc.solve(**BURN, specis="air5")
    with pytest.raises(eqc.Error, match="speed: type velocity="):
        flame.shock(**BURN, speed=3000)
    with pytest.raises(TypeError, match=r"^Solver\.shock\(\) missing .* 'velocity'"):
        flame.shock(**BURN)


def test_the_typed_keywords_are_those_of_the_methods():
    flows = [name for name in vars(FlowSolver) if name[0] != "_"]
    taken = {key for name in flows for key in all_keywords(getattr(eqc.Solver, name))}
    assert taken == FlowKeywords.__annotations__.keys()
    assert all_keywords(eqc.Solver.solve).keys() == StateKeywords.__annotations__.keys()


def test_a_call_shows_all_of_its_arguments():
    assert {"velocity", "species"} <= inspect.signature(eqc.shock).parameters.keys()
    assert pickle.loads(pickle.dumps(eqc.Solver.shock)) is eqc.Solver.shock


@pytest.mark.parametrize("name", ["gri30.yaml", Path("mech"), ["chem.inp", "therm.dat"], __file__])
def test_a_file_in_place_of_species(name):
    with pytest.raises(eqc.Error, match=r"type Mixture\.from_file\('"):
        eqc.Mixture(name)


def test_an_unknown_species_is_no_file():
    with pytest.raises(eqc.Error) as caught:
        eqc.Mixture("N2 Unobtainium")
    assert "from_file" not in str(caught.value)


def rows_of(result):
    page = ElementTree.fromstring(result._repr_html_())
    return [[cell.text or "" for cell in row] for row in page.iter("tr")]


def test_a_state_as_a_table(air5):
    state = air5.solve(T=2500, p=10135, X={"N2": 0.767, "O2": 0.233})
    rows = dict(rows_of(state))
    assert (rows["Temperature (K)"], rows["NO"]) == ("2500", "0.0223493")
    assert float(rows["1 more"]) == pytest.approx(state["N"], rel=1e-5)
    assert rows_of(pickle.loads(pickle.dumps(state))) == rows_of(state)


def test_a_large_batch_shows_its_ends_and_its_failures(air5):
    with pytest.warns(eqc.SolveWarning):
        states = air5.solve(rho=[[1], [2]], u=np.linspace(-1e6, 5e6, 500), X="air")
    heading, *rows = rows_of(states)
    assert len(rows) == 11
    assert (rows[0][-1], rows[-1][0]) == ("too-cold", "1, 499")
    assert rows[-1][heading.index("Temperature (K)")] == f"{states.T[1, 499]:.6g}"
    assert f"{(~states.ok).sum()} with no solution" in states._repr_html_()
    assert len(rows_of(states[:0])) == 1


def test_flows_as_tables():
    engine = {"fuel": "LH2", "oxidiser": "LOX", "p": 7e6, "area_ratio": 40, "ambient_p": 1e5}
    one = eqc.rocket(**engine, of=6)
    assert ["", "chamber", "throat", "exit"] in rows_of(one)
    assert ["Isp (m/s)", f"{one.isp:.6g}"] in rows_of(one)
    heading, _, last = rows_of(eqc.rocket(**engine, of=[5, 6]))
    assert (last[heading.index("O/F")], last[heading.index("Isp (m/s)")]) == ("6", f"{one.isp:.6g}")


def test_networks_as_tables():
    network = eqc.Network("A + B <=> AB ; 2")
    assert ["AB", "0", "0.5"] in rows_of(network.solve({"A": 1, "B": 1}))
    assert rows_of(network.solve({"A": 1, "B": [0, 1]}))[-1] == ["1", "1", "0.5", "0.5", "0.5"]


def test_notes_are_shown_and_names_stay_text():
    database = eqc.Database()
    database.add_reactant("<i>water", "H2O", -285.8e3, condensed=True)
    gases = eqc.Solver(eqc.Mixture.from_elements("H O", database=database))
    with pytest.warns(eqc.ModelWarning):
        states = gases.solve(T=300, p=1e5, X={"<i>water": [1, 2], "O2": 0.1})
    assert "omitted-phase" in states._repr_html_()
    assert "moles_<i>water" in rows_of(states)[0]
