"""The two commands, and the files that they write."""

import json
import resource
from pathlib import Path

import pytest
from decks import COMMAND, GASES, PROPELLANTS, STAND_IN, call, case, run

FLAME = case("hp p=1 o/f=4", rest="output plot t\n")
GAS_CONSTANT_RATIO = 8.31451 / 8.31446261815324

THERMO = """\
thermo
    200.00   1000.00   6000.00  20000.     1/1/2026
END PRODUCTS
Wax               made up
 0 g 1/26 C  20.00H  42.00    0.00    0.00    0.00 1  282.5474800    -600000.000
    298.150      0.0000  0.0  0.0  0.0  0.0  0.0  0.0  0.0  0.0            0.000
END REACTANTS
"""
WAX = case("hp p=1 o/f=3", "reac fuel Wax\n oxid O2 t=300\n")


@pytest.mark.parametrize("name", ["sub/my deck", "sub/my deck.inp"])
def test_both_commands_write_the_same_files(name):
    Path("sub").mkdir()
    Path("sub/my deck.inp").write_text(FLAME)
    files = [Path("sub/my deck.out"), Path("sub/my deck.plt")]
    done = call(COMMAND, "cea", name)
    assert done.stdout == done.stderr == ""
    written = [path.read_text() for path in files]
    assert "eqc" in written[0].splitlines()[3]
    for path in files:
        path.unlink()
    assert "ENTER INPUT FILE NAME" in call(STAND_IN, input=f"{name}\r\n").stdout
    assert [path.read_text() for path in files] == written


def test_there_is_no_plot_file_unless_it_is_asked_for():
    run(case("hp p=1 o/f=4"))
    assert sorted(path.name for path in Path().iterdir()) == ["deck.inp", "deck.out"]


def test_the_stand_in_exits_as_cea2_does():
    assert "DOES NOT EXIST" in call(STAND_IN, input="deck\n").stdout
    assert "cannot read deck.inp" in call(COMMAND, "cea", "deck", status=2).stderr
    Path("deck.inp").write_text(case("hp"))
    assert "needs a pressure" in call(STAND_IN, input="deck").stderr
    assert "FATAL" in Path("deck.out").read_text()
    assert "name of a deck" in call(STAND_IN, input="", status=2).stderr
    assert "name a deck" in call(COMMAND, "cea", status=2).stderr


def test_a_listing_is_replaced_only_by_a_complete_one():
    before = run(FLAME).listing
    Path("deck.inp").write_text(FLAME * 3)

    def limit_files():
        resource.setrlimit(resource.RLIMIT_FSIZE, (len(before), len(before)))

    assert "cannot write" in call(COMMAND, "cea", "deck", status=2, preexec_fn=limit_files).stderr
    assert Path("deck.out").read_text() == before
    assert len(list(Path().iterdir())) == 3


def test_json_has_the_listings_figures():
    outcome = run(case("case=mine rocket eq p=70 o/f=6 supar=40", PROPELLANTS, "outp transport\n"))
    assert (outcome.cases[0]["case"], outcome.cases[0]["problem"]) == ("mine", "rocket")
    assert [point["station"] for point in outcome.points] == ["chamber", "throat", "exit"]
    (table,) = outcome.tables
    for label, key, unit, decimals in [
        ("T, K", "T", 1, 2),
        ("M, (1/n)", "gas_molar_mass", 1e-3, 3),
        ("Cp, KJ/(KG)(K)", "cp", 1e3, 4),
        ("CONDUCTIVITY", "conductivity", 0.1, 4),
        ("Ivac, M/SEC", "isp_vacuum", 1, 1),
    ]:
        values = [round(point[key] / unit, decimals) for point in outcome.points if key in point]
        assert table.row(label) == values
    assert table.row("H2O") == [round(point["X"]["H2O"], 5) for point in outcome.points]


def test_only_the_gas_constant_differs_from_eqc_solve():
    ours = run(case("tp t=3000 p=1 o/f=4")).points[0]
    feed = ["--Y", "CH4:1 O2:4", "--T", "3000", "--p", "1bar", "--json"]
    direct = json.loads(call(COMMAND, "solve", *feed).stdout)
    assert ours["X"]["OH"] == pytest.approx(direct["X"]["OH"], rel=1e-9)
    assert ours["s"] == pytest.approx(direct["s"] * GAS_CONSTANT_RATIO, rel=1e-9)
    assert ours["rho"] == pytest.approx(direct["rho"] / GAS_CONSTANT_RATIO, rel=1e-9)


def test_numbers_keep_to_their_columns():
    (table,) = run(
        case("tp t=300,19000 p=1e-4,1e7 o/f=4 ions", GASES, "outp short trace=1e-200\n")
    ).tables
    start = table.index(" THERMODYNAMIC PROPERTIES")
    rows = [line for line in table[start:] if "." in line[16:25] and "NOTE" not in line]
    assert len(rows) > 30
    assert {len(row) for row in rows} == {16 + 4 * 9}
    assert table.row("P, BAR") == [1e-4, 1e-4, 1e7, 1e7]


def test_wrappers_tell_phases_by_an_m_of_zero():
    reactants = "reac fuel C2H2,acetylene t=300\n oxid O2 t=300\n"
    (clean, _), (sooty, mean) = run(case("hp p=1 o/f=3,.5", reactants, "outp plot m mw\n")).plot
    assert clean == 0
    assert sooty > mean > 0


@pytest.mark.parametrize("chamber", ["", "fac ac/at=3"])
def test_wrappers_find_a_rockets_table_by_a_word(chamber):
    text = run(case(f"rocket eq p=70 o/f=6 {chamber}", PROPELLANTS)).listing
    assert text.count("CHAMBER") == 1
    assert text.index("CHAMBER") < text.index("(dLV/dLP)t")


def test_ones_own_species(monkeypatch):
    Path("mine.inp").write_text(THERMO)
    run(WAX, status=2)
    outcomes = [run(THERMO + WAX), run(WAX, "--database", "mine.inp")]
    monkeypatch.setenv("EQC_CEA_DATABASE", "mine.inp")
    for outcome in [*outcomes, run(WAX)]:
        assert outcome.cases[0]["reactants"][0]["energy"] == -600000
