"""The notation, what is refused, and what a result offers."""

import math
import os
import pickle
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import eqc
import numpy as np
import pandas as pd
import pytest
from gi.repository import Eqc, GLib

DATA = Path(os.environ["EQC_TEST_DATA"]) / "networks"
BINDING = "A + B <=> AB ; 1e3\nAB + B <=> ABB ; 2e2"


@pytest.mark.parametrize(
    "text",
    [
        "A + 2 B ⇌ C ; 100",
        "\ufeff# a title\r\n\r\n\tA + B + B<=>C;1E+2# a remark\r\n",
        "0.5 A + B <=> 1/2 C ; 10",
        "A\u00a0+ 3 B <=> C + B ; 100.0 # ; 7\r",
        "A + 2 B <=> C ; 100\nC <=> 2 B + A ; 0.01\n2 A + 4 B <=> 2 C ; 1e4\nA <=> A ; 1",
    ],
)
def test_spellings(text):
    network = eqc.Network(text)
    assert network.species == ["A", "B", "C"]
    assert network.solve([0.5, 0.6, 0]).concentrations == pytest.approx([0.25, 0.1, 0.25])


def test_names():
    names = ["H+", "Ca+2", "Fe(CN)6-4", "2PG", "NaN", "HC#N", "A:B", "α", "e-"]
    assert eqc.Network(" + ".join(names) + " <=> ; 1").species == names


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("A + B = AB ; 1", "one <=>"),
        ("A <=> B <=> C ; 1", "one <=>"),
        ("<=> ; 1", "must have species"),
        ("A <=> C", "semicolon and its constant"),
        ("A <=> C ; 0", '"0" of "A <=> C" must be a positive number'),
        ("A <=> C ; 1e999", "positive number"),
        ("A <=> C ; nan", "positive number"),
        ("A <=> C ; 1,5", "decimal mark"),
        ("A <=> C ; 5 mM", "no unit"),
        ("A+B <=> C ; 1", 'each side of the \\+ in "A\\+B"'),
        ("A+ B <=> C ; 1", 'between "A\\+" and "B"'),
        ("A\x1b <=> C ; 1", "control character 0x1b"),
        ("A + <=> C ; 1", "missing after"),
        ("A + 2 <=> C ; 1", 'missing at "2"'),
        ("2D <=> C ; 1", 'the coefficient and the species in "2D"'),
        ("-1 A <=> C ; 1", "must be positive"),
        ("3.14159265358979 A <=> C ; 1", "simple fractions"),
        ("A <=> A ; 2", "changes nothing"),
    ],
)
def test_a_bad_line_is_named(line, cause):
    with pytest.raises(eqc.Error, match=f"^line 3: .*{cause}") as caught:
        eqc.Network(f"A <=> B ; 1\r\n\n{line}\nB <=> D ; 1")
    assert caught.value.status == "bad-data"


def test_constants_that_disagree_are_named():
    cycle = "A <=> B ; 2\nX <=> Y ; 9\nB <=> C ; 3\nC <=> A ; {}"
    assert eqc.Network(cycle.format(0.1666667)).solve({"A": 9})["C"] == pytest.approx(6)
    with pytest.raises(eqc.Error) as caught:
        eqc.Network(cycle.format(0.1667))
    assert str(caught.value) == (
        'line 4: the constants disagree: "C <=> A" (line 4) has K = 0.1667, but must have '
        '0.166666667, since it follows from "A <=> B" (line 1), "B <=> C" (line 3)'
    )
    with pytest.raises(eqc.Error, match=r"reaction 2 has ln K = 900, .* 800, .* reaction 1$"):
        eqc.Network(N=[[-1, 1], [-2, 2]], logK=[400, 900])


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        ([f"A{i} <=> B{i} ; 1" for i in range(97)], "96 independent sums"),
        ([f"<=> A{i} + B{i} ; 1" for i in range(96)], "95 if"),
        ([f"A <=> B{i} ; 1" for i in range(4095)], "4095 species"),
        (["A <=> B ; 1"] * 16385, "16384 reactions"),
        ([f"2 A{i} <=> A{i + 1} ; 1" for i in range(20)], "counts A20 more than"),
        ([f"1000 A{i} <=> A{i + 1} ; 1" for i in range(20)], "exact arithmetic"),
    ],
)
def test_limits(lines, cause):
    with pytest.raises(eqc.Error, match=cause) as caught:
        eqc.Network("\n".join(lines))
    assert caught.value.status == "limit"


@pytest.mark.parametrize(
    ("keywords", "cause"),
    [
        ({}, "give reactions alone"),
        ({"N": [[-1, 1]], "K": 1, "logK": 0}, "either K or logK"),
        ({"reactions": ""}, "no reactions"),
        ({"reactions": "A <=> B ; 1\0"}, "must be text"),
        ({"reactions": DATA / "absent"}, "absent: cannot read"),
        ({"N": [[-1, 1]], "K": [1, 2]}, "2 species and 2 constants"),
        ({"N": [[-1, 1]], "K": -1}, "reaction 1 must have a positive"),
        ({"N": [[-1, math.nan]], "K": 1}, "reaction 1 must have coefficients"),
        ({"N": [[-1, 1]], "K": 1, "species": "A"}, "2 columns for 1 species"),
        ({"N": [[-1, 1]], "K": 1, "species": "A A"}, "A is listed twice"),
        ({"A": [[1, 1]], "G": [0]}, "1 free energies"),
        ({"A": [[1, 1]], "G": [0, math.inf]}, "free energy of 1"),
        ({"A": [[1, math.pi]], "G": [0, 0]}, "sum 1 must have"),
    ],
)
def test_bad_networks(keywords, cause):
    with pytest.raises(eqc.Error, match=cause):
        eqc.Network(**keywords)


@pytest.mark.parametrize(
    ("start", "unit", "cause"),
    [
        ({"C": 1}, None, "'C' is not in the network, which has A B AB ABB"),
        ({"B": -1}, None, "of B must be finite and not negative, but is -1"),
        ({"A": math.nan}, None, "of A must be finite"),
        ({"A": math.inf}, None, "of A must be finite"),
        ({"A": 1e101}, None, "past the limits"),
        ({"A": [1, 2], "B": [1, 2, 3]}, None, "lengths do not match"),
        ([1, 2], None, "2 values for 4 species"),
        ({"A": 1}, "mm", 'unknown unit "mm": use mol/L'),
    ],
)
def test_bad_starts(start, unit, cause):
    with pytest.raises(eqc.Error, match=cause):
        eqc.Network(BINDING).solve(start, unit=unit)


def test_a_concentration_too_large_for_a_number_is_refused():
    for last in ("4 A <=> B", "4 A + C <=> B + C", "8 A <=> B + C"):
        with pytest.raises(eqc.Error, match="past the limits"):
            eqc.Network(f"<=> A ; 1e100\n{last} ; 1e100").solve()


def test_a_bad_row_leaves_the_others():
    with pytest.warns(eqc.SolveWarning, match=r"1 of 3 rows .* \[1\]: .* of B must"):
        result = eqc.Network(BINDING).solve({"A": 1, "B": [1, -1, 2]})
    assert result.ok.tolist() == [True, False, True]
    assert np.isnan(result.concentrations[1]).all()
    assert not result.verify()


def test_starts_broadcast_and_rows_are_independent():
    network, a, b = eqc.Network(BINDING), np.array([[1e-3], [0]]), np.logspace(-6, -1, 150)
    result = network.solve({"A": a, "B": b})
    assert (result.concentrations.shape, result["AB"].shape) == ((2, 150, 4), (2, 150))
    assert network.solve({"A": 1e-3, "B": b[140]})["ABB"] == result["ABB"][0, 140]
    assert network.solve({"A": []}).concentrations.shape == (0, 4)
    with ThreadPoolExecutor(4) as pool:
        for again in pool.map(network.solve, [result.start] * 20):
            assert (again.concentrations == result.concentrations).all()


@pytest.mark.parametrize(
    ("unit", "size"), [("M", 1), ("mmol/L", 1e-3), ("µM", 1e-6), ("pM", 1e-12)]
)
def test_units(unit, size):
    result = eqc.Network("A + B <=> AB ; 1e3").solve({"AB": 2e-3 / size}, unit=unit)
    assert result.concentrations * size == pytest.approx([1e-3] * 3)


def test_data_frames():
    network = eqc.Network(N=pd.DataFrame({"A": [-1], "B": [1]}), K=3)
    table = network.solve(pd.DataFrame({"A": [4, 8]})).to_pandas()
    assert list(table) == ["start_A", "A", "B"]
    assert table.to_numpy() == pytest.approx(np.array([[4, 1, 3], [8, 2, 6]]))


def test_plot():
    network, b = eqc.Network(BINDING), np.logspace(0, 5, 20)
    result = network.solve({"A": 1e3, "B": b}, unit="uM")
    ax = result.plot()
    assert (ax.get_xlabel(), ax.get_xscale()) == ("B at the start (uM)", "log")
    assert [line.get_label() for line in ax.lines] == network.species
    assert ax.lines[3].get_xydata().T.tolist() == [b.tolist(), result["ABB"].tolist()]
    assert result.plot(np.arange(1, 21), species="AB").get_xscale() == "linear"
    with pytest.raises(eqc.Error, match="needs x"):
        network.solve({"A": b, "B": b}).plot()


def test_pickles(tmp_path):
    path = tmp_path / "binding.txt"
    path.write_text(BINDING, encoding="utf-16")
    network = eqc.Network(path)
    path.unlink()
    result = pickle.loads(pickle.dumps(network.solve({"A": 1, "B": [1, 2]})))
    assert (result.network.solve(result.start).concentrations == result.concentrations).all()


def test_stored_pickles_open():
    with (DATA / "format-2.pickle").open("rb") as file:
        text, reactions, sums, result = pickle.load(file)
    for network in (text, reactions, sums, result.network):
        assert network.solve({"A": 4})["B"] == pytest.approx(3)
    assert (result["B"], result.unit) == (pytest.approx(6), "mM")
    assert result.verify()


def test_the_gobject_class():
    network = Eqc.Network.new("A <=> B ; 3")
    assert network.solve([4, 0, 0, 8], None) == pytest.approx([1, 3, 2, 6])
    assert network.verify([4, 0], [1, 3], "mM").passed
    with pytest.raises(GLib.Error, match="row 1: the starting concentration of B"):
        network.solve([4, 0, 0, -8], None)
    with pytest.raises(GLib.Error, match="3 values for rows of 2 species"):
        network.solve([4, 0, 0], None)
