"""Bad input raises an error that names its cause."""

import io
import os
import signal
import subprocess
import sys

import eqc
import numpy as np
import pytest

AIR = {"N2": 0.79, "O2": 0.21}
TP = {"T": 3000, "p": 1e5}


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        ({**TP, "X": {"N2": 1, "Oxigen": 1}}, "unknown-species", "Oxigen"),
        ({**TP, "X": {"N2": 1, "O2": -1}}, "bad-feed", "O2 is -1"),
        ({**TP, "X": {"air": -2}}, "bad-feed", "air is -2"),
        ({**TP, "X": {"N2": np.nan}}, "bad-feed", "N2 is NaN"),
        ({"T": [300, 400], "p": 1e5, "X": [1, -1, 0, 0, 0]}, "bad-feed", "O2 is -1"),
        ({**TP, "X": {}}, "empty-feed", "empty"),
        ({**TP, "X": ""}, "empty-feed", "empty"),
        ({**TP, "Y": np.zeros(5)}, "empty-feed", "empty"),
        ({**TP, "X": [1, 1]}, "bad-argument", "length"),
        ({**TP, "X": []}, "bad-argument", "length"),
        ({**TP, "X": 1.0}, "bad-argument", "length"),
        ({**TP, "X": np.ones((5, 3))}, "bad-argument", "length"),
        ({**TP, "X": [[1, 1, 0, 0, 0], [1]]}, "bad-argument", "X must be"),
        ({**TP, "X": "N2:lots"}, "bad-feed", "N2:lots"),
        ({**TP, "X": "N2:0,79 O2:0,21"}, "bad-feed", "'79'.*decimal point"),
        ({**TP, "X": "N2 0.79"}, "bad-feed", "'0.79'.*NAME:AMOUNT"),
        ({**TP, "X": "N2=1"}, "bad-feed", "'N2=1'.*NAME:AMOUNT"),
        ({**TP, "X": "N2\0O2"}, "bad-argument", "printable"),
        ({**TP, "X": {"CO2": 1}}, "infeasible-feed", "element C"),
        ({**TP, "X": {"ADN": 1}}, "bad-data", "ADN"),
        ({**TP, "X": AIR, "Y": AIR}, "bad-argument", "one feed"),
        ({**TP}, "bad-argument", "one feed"),
        ({**TP, "x": AIR}, "bad-argument", "unknown argument x"),
        ({**TP, "fuel": "N2", "phi": 1}, "bad-argument", "oxidiser"),
        ({**TP, "fuel": "N", "oxidiser": "O2", "of": -2}, "bad-ratio", "is -2"),
        ({**TP, "X": "N2@300"}, "bad-argument", "own temperature"),
        ({**TP, "X": AIR, "hold": "hp", "reactant_T": {"Ar": 300}}, "bad-argument", "Ar"),
        ({**TP, "X": AIR, "totals": [1]}, "bad-argument", "0 constraints"),
        ({**TP, "X": AIR, "guess": 3000}, "bad-argument", "guess"),
        ({**TP, "X": AIR, "require": "colour"}, "bad-argument", "colour"),
        ({**TP, "X": AIR, "require": 5}, "bad-argument", "names of variables"),
        ({**TP, "X": AIR, "require": np.array(["h", "hue"])}, "bad-argument", "hue"),
        ({**TP, "X": AIR, "totals": []}, "bad-argument", "0 constraints"),
        ({**TP, "X": AIR, "trace": True}, "bad-argument", "trace must be a function"),
        ({**TP, "X": AIR, "frozen": "no"}, "bad-argument", "frozen must be True or False"),
        ({**TP, "X": AIR, "frozen": np.ones(2)}, "bad-argument", "frozen must be True or False"),
        ({**TP, "X": AIR, "hold": np.ones(2)}, "bad-argument", "hold must be"),
        ({**TP, "fuel": "N", "oxidiser": "O2", "of": 1, "basis": []}, "bad-argument", "basis"),
        ({"T": 300, "P": 1e5, "X": AIR}, "bad-argument", "unknown argument P"),
        ({**TP, "X": AIR, "hold": "tp"}, "bad-argument", "hold must be"),
        ({"h": 0, "p": 1e5, "X": AIR, "hold": "hp"}, "bad-argument", "hold needs T and p"),
        ({"T": 3000, "X": AIR}, "bad-argument", "pairs.*not T$"),
        ({"T": 3000, "h": 0, "X": AIR}, "bad-argument", "not T and h"),
        ({**TP, "rho": 1, "X": AIR}, "bad-argument", "pairs"),
        ({"T": np.nan, "p": 1e5, "X": AIR}, "not-finite", "temperature is NaN"),
        ({"T": [300, 400], "p": np.inf, "X": AIR}, "not-finite", "pressure is inf"),
        ({"T": -5, "p": 1e5, "X": AIR}, "bad-temperature", "is -5"),
        ({"T": 300, "rho": 0, "X": AIR}, "bad-density", "is 0"),
        ({"T": "300", "p": 1e5, "X": AIR}, "bad-argument", "T must be a number"),
        ({"T": 300j, "p": 1e5, "X": AIR}, "bad-argument", "T must be a number"),
        ({"T": 10**400, "p": 1e5, "X": AIR}, "bad-argument", "T must be a number"),
        ({"T": [1e3, 2e3], "p": [1, 2, 3], "X": AIR}, "bad-argument", r"T \(2,\), p \(3,\)"),
        ({"u": -1e9, "rho": 1, "X": AIR}, "too-cold", "coldest"),
        ({"h": 1e20, "p": 1, "X": AIR}, "too-hot", "hottest"),
    ],
)
def test_bad_solves(air5, arguments, status, words):
    with pytest.raises(eqc.Error, match=words) as caught:
        air5.solve(**arguments)
    assert caught.value.status == status


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: eqc.Mixture(["N2", "NOO"]), "NOO.*NO"),
        (lambda: eqc.Mixture([]), "species"),
        (lambda: eqc.Mixture(["N2", "N2"]), "N2"),
        (lambda: eqc.Mixture(["N2", 2]), "name"),
        (lambda: eqc.Mixture(None), "names"),
        (lambda: eqc.Mixture("N2", database="absent.dat"), "absent.dat"),
        (lambda: eqc.Mixture("N2", database=7), "path"),
        (lambda: eqc.Mixture("N2", database="a\0b"), "path"),
        (lambda: eqc.Mixture("N2", database=io.StringIO("THERMO")), "must be a path"),
        (lambda: eqc.Mixture.from_elements(["Qq"]), "Qq"),
        (lambda: eqc.Mixture.from_elements("C", "H"), "ions must be True or False"),
        (lambda: eqc.Database().add_reactant("x", "C", 0, condensed="no"), "condensed must be"),
        (lambda: eqc.Mixture("air5").fix("Ar"), "Ar"),
        (lambda: eqc.Mixture("air5").constrain({"N": np.nan}), "coefficient"),
        (lambda: eqc.Database().add_reactant("x", "2 much", 0), "formula"),
        (lambda: eqc.Solver(["N2"]), "Mixture"),
        (lambda: eqc.Solver(eqc.Mixture("N2"), threads=-1), "threads"),
        (lambda: eqc.Solver(eqc.Mixture("N2"), instruction_set="mmx"), "mmx"),
        (lambda: eqc.Mixture("N2 O2").to_mass_fractions([[1, 1], [-1, 2]]), "N2 is -1"),
        (lambda: eqc.Mixture("N2 O2").to_mole_fractions([0, 0]), "empty"),
        (lambda: eqc.atmosphere(1e6), "altitude"),
    ],
)
def test_bad_set_up(call, words):
    with pytest.raises(eqc.Error, match=words):
        call()


@pytest.mark.parametrize("choice", [{"strong": [False]}, {"frozen": np.array([True, False])}])
def test_a_flows_choices_are_not_arrays(air5, choice):
    with pytest.raises(eqc.Error, match=f"{next(iter(choice))} must be"):
        air5.shock(T=300, p=1e5, X=AIR, velocity=2000, deflection=0.2, **choice)


def test_rows_with_no_solution_fail_the_certificate(air5):
    with pytest.warns(eqc.SolveWarning):
        states = air5.solve(u=[1e6, -1e9], rho=1, X=AIR)
    assert states[:1].verify()
    assert not states.verify()
    assert not states[1:].verify()


def test_what_is_frozen_is_not_certified(air5):
    with pytest.raises(eqc.Error, match="frozen state is no equilibrium"):
        air5.solve(X=AIR, frozen=True, **TP).verify()
    nozzle = air5.nozzle(T=5000, p=1e6, X=AIR, area_ratio=10, frozen=True)
    assert nozzle.reservoir.verify()
    assert not nozzle.exit.verify()


def test_bad_uses_of_a_result(air5):
    states = air5.solve(T=[2000, 3000], p=1e5, X="N2:0.79\r\nO2:0.21")
    assert "NO" in states and "NO" in states[-1] and "Ar" not in states
    with pytest.raises(IndexError, match="no row 2 in 2 states"):
        states[2]
    with pytest.raises(eqc.Error, match="floor"):
        states.plot(floor=0)


def test_a_guess_must_fit(air5, air11):
    for guess in (
        air11.solve(X="air", **TP),
        air11.solve(T=[1e3, 2e3], p=1e5, X="air"),
        air5.solve(T=[1e3] * 3, p=1e5, X=AIR),
    ):
        for T in (3000, [3000, 4000]):
            with pytest.raises(eqc.Error, match="guess"):
                air5.solve(T=T, p=1e5, X=AIR, guess=guess)


def test_a_batch_too_large_for_memory(air5):
    with pytest.raises(eqc.Error, match="memory"):
        air5.solve(T=np.broadcast_to(300.0, (2**28, 2**28)), p=1e5, X=AIR)


def test_a_bad_instruction_set_in_the_environment(monkeypatch):
    monkeypatch.setenv("EQC_ISA", "mmx")
    with pytest.raises(eqc.Error, match="EQC_ISA"):
        eqc.Solver(eqc.Mixture("air5")).solve(X=AIR, **TP)


ENDLESS = """
import threading, time
import eqc, numpy
solver = eqc.Solver(eqc.Mixture.from_elements("C H O N", condensed=True))
def announce():
    while threading.active_count() < 3:
        time.sleep(0.01)
    print("solving", flush=True)
threading.Thread(target=announce).start()
try:
    solver.rocket(p=numpy.full(200_000, 7e6), Y={"RP-1": 1, "O2(L)": 0.9}, area_ratio=40)
except KeyboardInterrupt:
    print("stopped", solver.solve(T=3000, p=1e5, X="air").ok)
"""


def test_ctrl_c_stops_a_long_batch():
    def default_signals():
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    command = [sys.executable, "-c", ENDLESS]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, text=True, preexec_fn=default_signals
    ) as child:
        try:
            assert child.stdout.readline() == "solving\n"
            os.kill(child.pid, signal.SIGINT)
            assert child.communicate(timeout=30)[0] == "stopped True\n"  # the batch takes minutes
        finally:
            child.kill()


def test_a_file_of_reactants_alone_is_no_mixture(tmp_path):
    record = (
        "fuel              one assigned enthalpy\n"
        " 0 g 1/00 C   1.00H   2.00    0.00    0.00    0.00 1   14.0265800     -25000.000\n"
        "    298.150      0.0000  0.0  0.0  0.0  0.0  0.0  0.0  0.0  0.0            0.000\n"
    )
    path = tmp_path / "fuel.inp"
    path.write_text(record)
    with pytest.raises(eqc.Error, match="only reactants"):
        eqc.Mixture.from_file(path)
