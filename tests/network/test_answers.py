"""Concentrations, against closed forms and an exact judge of random networks."""

import itertools
import math
from fractions import Fraction

import eqc
import numpy as np
import pytest
from judge import could_form, largest_error, random_complexes, random_reactions, random_starts

WATER = "<=> OH- + H+ ; 1e-14"


def close(expected):
    return pytest.approx(expected, rel=1e-7, abs=0)


@pytest.mark.parametrize("k", [1e-100, 1e-12, 1.8e-5, 1e3, 1e100])
def test_a_weak_acid(k):
    """The acid and base that a given H+ takes follow from the charge balance."""
    h = np.logspace(-13, -2, 45)
    anion, hydroxide = 0.1 * k / (k + h), 1e-14 / h
    base = anion + hydroxide - h
    start = {"HA": 0.1, "OH-": np.maximum(base, 0), "H+": np.maximum(-base, 0)}
    result = eqc.Network(f"HA <=> H+ + A- ; {k}\n{WATER}").solve(start)
    assert result["H+"] == close(h)
    assert result["A-"] == close(anion)
    assert result["HA"] == close(0.1 * h / (k + h))
    assert result.verify()


@pytest.mark.parametrize("k", [1e-100, 1e-3, 1e9, 1e30, 1e100])
@pytest.mark.parametrize("total", [1e-30, 1e-9, 0.1, 50])
def test_binding_at_an_exact_ratio(k, total):
    free = 2 * total / (1 + math.sqrt(1 + 4 * k * total))
    network = eqc.Network(f"A + B <=> AB ; {k}")
    for start in ({"A": total, "B": total}, {"AB": total}):
        result = network.solve(start)
        assert result.concentrations == close([free, free, k * free**2])
        assert result.verify()


def test_a_unit_keeps_an_exact_ratio():
    assert 3 * Fraction(7 * 1e-9) != 21 * 1e-9
    result = eqc.Network("A + 3 B <=> AB3 ; 1e100").solve({"A": 7, "B": 21}, unit="nM")
    free = (7e-9 / 27e100) ** 0.25 * 1e9
    assert result.concentrations == close([free, 3 * free, 7])
    assert result.verify()


def test_starting_from_nothing():
    assert eqc.Network(WATER).solve().concentrations == close([1e-7, 1e-7])
    salts = eqc.Network("<=> Ag+ + Cl- ; 1e-10\n<=> Ca+2 + 2 F- ; 4e-12\n" + WATER).solve()
    assert salts.concentrations == close([1e-5, 1e-5, 1e-4, 2e-4, 1e-7, 1e-7])
    empty = eqc.Network("A + B <=> AB ; 1\n<=> C ; 2").solve()
    assert empty.concentrations == close([0, 0, 0, 2])
    assert salts.verify()
    assert empty.verify()


def test_a_network_that_conserves_nothing():
    network = eqc.Network("<=> A ; 1e-100\n2 A <=> B ; 1e100\nB <=> A + C ; 5")
    assert network.A.shape == (0, 3)
    result = network.solve({"A": [0, 1], "C": 7}, unit="mM")
    assert result.concentrations == close(np.array([[1e-97, 1e-97, 5e3]] * 2))
    assert result.verify()


def test_what_cannot_form_is_zero():
    result = eqc.Network("A + B <=> C + D ; 1e100").solve({"A": 1, "C": 2})
    assert result.concentrations == close([1, 0, 2, 0])


def test_a_complex_of_many_parts():
    parts = [f"P{i}" for i in range(96)]
    result = eqc.Network(f"{' + '.join(parts)} <=> all ; 3").solve(dict.fromkeys(parts, 4))
    assert result.concentrations == close([1] * 96 + [3])


def test_a_long_polymer():
    chain = "\n".join(f"A{n} + A1 <=> A{n + 1} ; 1e4" for n in range(1, 500))
    lengths = np.arange(1, 501)
    expected = 1e-4 * 0.9**lengths
    assert eqc.Network(chain).solve({"A1": lengths @ expected}).concentrations == close(expected)


def test_the_three_forms_agree():
    start, species = {"A": 1e-3, "B": np.logspace(-6, -1, 7)}, ["A", "B", "AB", "ABB"]
    N, K = [[-1, -1, 1, 0], [0, -0.5, -0.5, 0.5]], [1e3, math.sqrt(200)]
    A = [[1, 0, 1, 1], [1, -1, 0, -1], [0, 0.5, 0.5, 1]]
    text = eqc.Network("A + B <=> AB ; 1e3\nAB + B <=> ABB ; 2e2")
    for network in (
        eqc.Network(N=N, K=K, species=species),
        eqc.Network(N=N, logK=np.log(K), species="A B AB ABB"),
        eqc.Network(A=A, G=-np.log([1, 1, 1e3, 2e5]), species=species),
        eqc.Network(A=text.A, G=text.G + 40 * text.A[1], species=species),
    ):
        assert network.A.tolist() == [[1, 0, 1, 1], [0, 1, 1, 2]]
        assert network.solve(start).concentrations == close(text.solve(start).concentrations)


@pytest.mark.parametrize("decades", [3, 15, 50, 100])
@pytest.mark.parametrize("draw", [random_reactions, random_complexes])
def test_random_networks(draw, decades):
    random = np.random.default_rng(decades)
    for _ in range(25):
        N = draw(random)
        log_k = random.uniform(-decades, decades, len(N)) * math.log(10)
        result = eqc.Network(N=N, logK=log_k).solve(random_starts(random, N.shape[1], 4))
        assert result.verify()
        for start, answer in zip(result.start, result.concentrations, strict=True):
            assert largest_error(N, log_k, start.tolist(), answer.tolist()) < 1e-7
            assert decades > 3 or not could_form(N, answer == 0)


def test_the_judge_sees_a_wrong_trace():
    N, start = np.array([[-1, -1, 1]]), [1, 1, 0]
    assert largest_error(N, [math.log(1e40)], start, [1e-20, 1e-20, 1]) < 1e-12
    assert largest_error(N, [math.log(1e40)], start, [1.001e-20, 1e-20 / 1.001, 1]) > 9e-4


def test_sums_are_negative_only_where_they_must_be():
    random = np.random.default_rng(1)
    for _ in range(200):
        N = random_reactions(random, most=3)
        A = eqc.Network(N=N, K=np.ones(len(N))).A
        assert not (N @ A.T).any()
        assert len(A) == N.shape[1] - len(N)
        if not len(A):
            continue
        assert np.linalg.matrix_rank(A) == len(A)
        signed = (A < 0).any(axis=1)
        mixes = np.array(list(itertools.product(range(-2, 3), repeat=len(A))))
        assert not mixes[(mixes @ A >= 0).all(axis=1)][:, signed].any()


@pytest.mark.parametrize(
    ("reactions", "start", "wrong"),
    [
        ("A + B <=> AB ; 1e40", {"AB": 1}, [2e-20, 0.5e-20, 1]),
        ("A + B <=> AB ; 1e40", {"AB": 1}, [1.0001e-20, 1.0001e-20, 1]),
        ("A + B <=> AB ; 1e40", {}, [1e-20, 1e-20, 1]),
        ("A <=> B ; 1", {"A": 2}, [2, 2]),
        ("A <=> B ; 1", {"A": 2}, [0, 0]),
        ("A <=> B ; 1", {"A": 2}, [1, math.nan]),
        (WATER, {}, [2e-7, 0.5e-7]),
        (WATER, {}, [0, 0]),
        ("<=> A ; 1e-30", {}, [1.0001e-30]),
        ("<=> A ; 1e-30", {}, [math.nan]),
    ],
)
def test_the_certificate_fails_a_wrong_answer(reactions, start, wrong):
    result = eqc.Network(reactions).solve(start)
    assert result.verify()
    assert not result.verify(wrong)
