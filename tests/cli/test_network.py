"""eqc network"""

import math
import os
from pathlib import Path

import pytest
from command import refusal, run

PHOSPHATE = Path(os.environ["EQC_TEST_DATA"]) / "networks/phosphate.txt"
BINDING = "A + B <=> AB ; 1e3\n"


def test_one_start():
    table = run("network --start 'A:2e-3, B:2 mM' --verify", BINDING)
    assert [float(cell) for cell in table.line("AB")] == [0, 0.001]
    assert table.line("Certificate") == ["passed"]


def test_json():
    answer = run(f"network {PHOSPHATE} --start H3P=100 --unit mM --json --verify").json
    assert (answer["unit"], answer["start"]["H3P"], answer["status"]) == ("mM", 100, "ok")
    acidity = 500 * (math.sqrt(7.5e-3**2 + 0.4 * 7.5e-3) - 7.5e-3)  # of the first proton alone
    assert answer["concentrations"]["H+"] == pytest.approx(acidity, rel=1e-5)
    assert answer["concentrations"]["Mg+2"] == 0
    assert answer["certificate"]["passed"]


def test_every_combination():
    arguments = "network - --start 'A:1mM 2mM' --start B:1e-6:0.1:20000:log"
    sweep = run(f"{arguments} --csv", BINDING)
    a, b, ab, start_a, start_b = map(sweep.numbers, ["A", "B", "AB", "start_A", "start_B"])
    assert start_a == [1e-3] * 20000 + [2e-3] * 20000
    for i in range(0, 40000, 997):
        assert (a[i] + ab[i], b[i] + ab[i]) == pytest.approx((start_a[i], start_b[i]), rel=1e-9)
        assert ab[i] == pytest.approx(1e3 * a[i] * b[i], rel=1e-9)
    lines = run("network --start 'AB:2 6' --unit mM", BINDING).out.splitlines()
    assert [float(cell) for cell in lines[-1].split()] == [6, 2, 2, 4]
    assert len(run("network --start AB:0:1:3 --json", BINDING).json) == 3


def test_a_name_with_a_colon():
    answer = run("network --start A:B:4 --json", "A <=> A:B ; 3").json
    assert answer["concentrations"] == pytest.approx({"A": 1, "A:B": 3})


def test_a_bad_point_leaves_the_others():
    sweep = run("network --start 'A:1 -1 2' --csv --verify", BINDING, status=2)
    assert sweep.column("status") == ["ok", "bad-feed", "ok"]
    assert sweep.column("passed") == ["1", "0", "1"]
    assert "at point 2: the starting concentration of A" in sweep.err


def test_no_start_is_remarked_on():
    assert "every species starts at 0" in run("network", BINDING).err


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("absent.txt", "absent.txt: cannot read"),
        ("--start C:1", '"C" is not in the network, which has A B AB'),
        ("--start 'A:1 B'", '"B" is not NAME:CONCENTRATION'),
        ("--start 'A:1 A:2'", "A: it is given twice"),
        ("--start A:1,5", "decimal mark"),
        ("--start A:-1", "not negative"),
        ("--start A:1mM --unit uM", "use a bare number"),
        ("--start A:1 --unit kg", 'unknown unit "kg"'),
        ("--start A:0:1:1000000", "use --csv"),
        ("--T 300", "not an option of network"),
    ],
)
def test_refusals(arguments, cause):
    assert cause in refusal(f"network {arguments}", BINDING)


def test_a_bad_line_is_named(tmp_path):
    path = tmp_path / "latin.txt"
    path.write_bytes("A <=> B ; 1 # é\nB <=> é ; 2".encode("latin-1"))
    assert "latin.txt:2: the name" in refusal(f"network {path}")
