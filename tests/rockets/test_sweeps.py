"""Results remember what they were given, and feeds broadcast."""

import pickle

import eqc
import numpy as np
import pytest
from matplotlib import pyplot

PHI = np.linspace(0.6, 1.6, 11)
FLAME = {"T": 298.15, "p": 1e5, "hold": "hp"}


@pytest.fixture(autouse=True)
def _close_figures():
    yield
    pyplot.close("all")


def test_a_flame_sweep_is_drawn_against_phi():
    flames = eqc.solve(fuel="methane", oxidiser="air", phi=PHI, **FLAME)
    assert np.array_equal(flames.plot().lines[0].get_xdata(), PHI)
    axes = flames.plot(y="T")
    assert (axes.get_xlabel(), axes.get_ylabel()) == ("Equivalence ratio", "Temperature (K)")
    assert np.array_equal(axes.lines[0].get_ydata(), flames.T)
    assert np.array_equal(flames.plot("T").lines[0].get_xdata(), np.sort(flames.T))
    assert flames.to_pandas().columns[0] == "phi"
    assert flames[3].phi == flames[2:].phi[1] == pickle.loads(pickle.dumps(flames)).phi[3] == PHI[3]
    assert flames.of * PHI == pytest.approx(2 / 0.21 * 28.85034 / 16.04246, rel=1e-6)
    assert not hasattr(eqc.solve(X="air", **FLAME), "phi")


def test_a_grid_of_rockets():
    engines = eqc.rocket(fuel="LH2", oxidiser="LOX", of=[4, 5, 6], p=7e6, area_ratio=[[10], [40]])
    axes = engines.plot(y="isp_vacuum")
    assert [line.get_label() for line in axes.lines] == ["area_ratio = 10", "area_ratio = 40"]
    assert np.array_equal(axes.lines[1].get_ydata(), engines.isp_vacuum[1])
    table = engines.to_pandas().loc["exit"]
    assert np.array_equal(table["isp"], engines.isp.ravel())
    assert table["of"].tolist() == [4, 5, 6] * 2
    assert list(engines.to_pandas("of isp_vacuum")) == ["of", "isp_vacuum"]


def test_amounts_and_temperatures_broadcast():
    shares, preheats = np.linspace(0, 1, 70), np.linspace(300, 900, 70)[:, np.newaxis]
    burner = eqc.Solver(eqc.Mixture.from_elements("C H O N"), threads=2)
    flames = burner.solve(
        fuel={"methane": 1 - shares, "hydrogen": shares},
        oxidiser="air:99% water:1%",
        phi=0.9,
        reactant_T={"air": preheats, "methane": 350},
        **FLAME,
    )
    assert flames.shape == (70, 70)
    for row, column in [(0, 0), (3, 69), (68, 17)]:
        one = burner.solve(
            fuel={"methane": 1 - shares[column], "hydrogen": shares[column]},
            oxidiser="air:99% water:1%",
            phi=0.9,
            reactant_T={"air": preheats[row, 0], "methane": 350},
            **FLAME,
        )
        assert flames.T[row, column] == one.T
        assert flames[row, column].verify()
    assert flames.given["reactant_T_air"][5, 0] == preheats[5, 0]
    assert flames[:, 0].plot(y="T").get_xlabel() == "reactant_T_air (K)"


def test_a_rockets_temperatures_broadcast():
    temperatures = np.linspace(190, 300, 70)
    hybrid = {"fuel": "HTPB", "oxidiser": "N2O(L)", "of": "best", "p": 30e5, "area_ratio": 5}
    engines = eqc.rocket(**hybrid, reactant_T={"N2O(L)": temperatures})
    last = eqc.rocket(**hybrid, reactant_T={"N2O(L)": 300})
    assert (engines.of[-1], engines.isp[-1]) == (last.of, last.isp)
    assert engines.verify()


def test_a_bad_row_names_its_cause():
    with pytest.warns(eqc.SolveWarning, match="amount of H2 is -1"):
        eqc.solve(fuel={"H2": [1, -1]}, oxidiser="air", phi=1, **FLAME)
    with pytest.warns(eqc.SolveWarning, match="O2: the temperature must"):
        eqc.solve(X="H2:1 O2:1", reactant_T={"O2": [300, 0]}, **FLAME)
