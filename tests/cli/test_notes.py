"""The products that the user meant, and notes on answers that may not be."""

import pytest
from command import refusal, run
from pytest import approx

SOLID_MOTOR = "rocket --Y 'NH4CLO4(I):70 AL(cr):18 Paraffin:12' --p 70bar --area-ratio 10"
THERMITE = "--X 'AL(cr):2 Fe2O3(cr):1' --hold hp"
ENTRY = "shock --altitude 60km --velocity 11km/s"


def notes(arguments, status=0):
    outcome = run(f"{arguments} --json", status=status)
    found = {note["kind"]: note["text"] for note in outcome.json["notes"]}
    assert all(text in outcome.err for text in found.values())
    return found


def test_condensed_phases_are_taken_where_they_form():
    engine = run(f"{SOLID_MOTOR} --json").json
    assert (engine["chamber"]["T"], engine["isp_vacuum"]) == approx((3437, 2809.2), abs=0.5)
    assert engine["notes"] == []
    for options in ("", "--frozen"):
        assert run(f"solve --X 'H2O(L)' --T 300 --p 1atm --json {options}").json["X"]["H2O(L)"] == 1
    assert run(f"solve {THERMITE} --p 1atm --json").json["T"] == approx(3135.3, abs=0.05)


def test_ions_are_taken_where_they_form():
    assert run(f"{ENTRY} --X air --json").json["state"]["T"] == approx(11169, abs=1)


def test_they_can_be_left_out_on_purpose():
    cold = run(f"{SOLID_MOTOR} --no-condensed --json")
    assert (cold.json["chamber"]["T"], cold.err) == (approx(2774, abs=1), "")
    for feed in ("--X air", ""):
        assert "e-" not in run(f"{ENTRY} {feed} --no-ions --json").json["state"]["X"]
    assert "not both" in refusal(f"{ENTRY} --ions --no-ions")


def test_one_point_of_a_long_sweep_lengthens_the_list():
    rows = run("solve --X H2O --T 2000:372:20000 --p 1atm --csv").rows
    assert (rows[0]["X_H2O(L)"], rows[-1]["X_H2O(L)"]) == ("0", "1")
    assert "X_e-" not in rows[0]


def test_a_phase_too_scarce_to_matter_changes_nothing():
    """Methane is supersaturated with graphite, of which less than 1e-5 would form at 100 bar."""
    state = "solve --X CH4 --T 300 --json --p"
    assert 0 < run(f"{state} 100bar --condensed").json["X"]["C(gr)"] < 1e-5
    assert "C(gr)" not in run(f"{state} 100bar").json["X"]
    assert run(f"{state} 0.1bar").json["X"]["C(gr)"] > 1e-5
    assert run("batch --X CH4", "T,p\n300,1e7\n").err == ""


@pytest.mark.parametrize(
    "arguments",
    [
        "solve --X 'CH4:1 O2:2 N2:7.52' --p 1atm --hold hp",
        "solve --X 'HCL Ar' --T 298.15 --p 1bar",
        "shock --X air --T 190 --p 1 --velocity 7km/s",
        "rocket --fuel 'H2(L)@20' --oxidiser 'O2(L)@90' --of 6 --p 100bar --area-ratio 40",
        "solve --species air11 --X air --T 15000 --p 1atm",
        "solve --species 'H2O H2 O2' --X H2O --T 300 --p 1atm",
        "solve --X H2O --omit 'H2O(L)' --T 300 --p 1atm",
    ],
)
def test_no_false_alarm(arguments):
    outcome = run(f"{arguments} --json")
    assert (outcome.json["notes"], outcome.err) == ([], "")


@pytest.mark.parametrize(
    ("arguments", "kind", "words"),
    [
        ("solve --X Ar --ions --T 19000 --p 100", "higher-ions", ["Ar++"]),
        ("solve --X H2O --u -13.7MJ/kg --rho 200", "phase-range", ["H2O(L)", "600 K"]),
        ("solve --X H2O --T 620 --p 200bar", "phase-range", ["H2O(L)", "620 K"]),
        ("nozzle --X air --T 300 --p 10bar --area-ratio 20", "extrapolated", ["N2", "exit"]),
        ("solve --X 'H2:2@100 O2' --p 1bar --hold hp", "extrapolated", ["H2", "100 K"]),
        (
            "rocket --fuel 'H2(L)@300' --oxidiser 'O2(L)@66' --of 6 --p 100bar",
            "reactant-temperature",
            ["H2(L)", "O2(L)", "not used"],
        ),
        ("rocket --Y 'H2(L) O2(L):6' --T 500 --p 100bar", "reactant-temperature", ["500 K"]),
        (
            "rocket --fuel 'C2H5OH(L)@600' --oxidiser 'O2(L)' --of 1.5 --p 30bar",
            "reactant-temperature",
            ["C2H5OH(L)", "390 K"],
        ),
    ],
)
def test_a_note_names_its_cause(arguments, kind, words):
    found = notes(arguments)
    assert list(found) == [kind]
    assert all(word in found[kind] for word in words)
    assert f"Notes: {kind}" in run(arguments).out


def test_a_pinned_state_fails_its_certificate_for_a_known_reason():
    err = run("solve --X H2O --u -13.7MJ/kg --rho 200 --verify", status=1).err
    assert "phase-range" in err
    assert "report" not in err


def test_a_sweep_says_where():
    outcome = run("solve --X Ar --T 10000:19000:4 --p 100")
    assert "at 2 of 4 points (the first at T = 16000 K" in outcome.err
    assert [line.endswith("higher-ions") for line in outcome.out.splitlines()[2:]] == [
        False,
        False,
        True,
        True,
    ]


def test_a_table_says_what_would_form_and_where():
    table = "T,p\n300,1e5\n330,1e5\n1000,1e5\n9000,1e3\n"
    outcome = run("batch --X H2O --columns notes", table)
    assert outcome.column("notes") == ["omitted-phase", "omitted-phase", "", "omitted-ions"]
    phases, ions = outcome.err.splitlines()
    assert all(word in phases for word in ("lines 2 to 3", "H2O(L)", "with --condensed"))
    assert all(word in ions for word in ("line 5", "e-", "with --ions"))
    assert run("batch --X H2O --no-condensed --no-ions", table).err == ""
    assert "notes" not in run("batch --X H2O", table).rows[0]


def test_a_failure_says_what_would_cure_it():
    err = run(f"batch {THERMITE}", "T,p\n300,1e5\n", status=1).err
    assert all(word in err.splitlines()[0] for word in ("coldest", "AL2O3(L)", "--condensed"))
    assert "condensed" not in run("batch --X H2O", "h,p\n-1e9,1e5\n", status=1).err
    assert "--frozen" in run("shock --X C3H8 --T 300 --p 1bar --mach 2", status=1).err


def test_flows_and_holds_show_their_reactants():
    engine = "rocket --fuel RP-1 --oxidiser N2O4@320 --p 50bar --of"
    assert run(f"{engine} 3").line("  RP-1") == ["condensed", "0.25", "298.15"]
    assert run(f"{engine} 3").line("  N2O4") == ["gas", "0.75", "320"]
    assert "N2O4" in run(f"{engine} 2:3:3").err
    assert "Reactant" in run("solve --X 'H2 O2' --p 1bar --hold uv").out
    assert "Reactant" not in run("solve --X 'H2 O2' --p 1bar --T 3000").out


def test_a_reactant_by_its_enthalpy_for_a_mass():
    def flame(definition):
        return run(
            f"solve --reactant '{definition}' --X 'x:1 O2:3' --p 1bar --hold hp --json"
        ).json["T"]

    by_mole = flame("x:CH4:-74.6kJ/mol")
    assert flame(f"x:CH4:{-74.6 / 0.01604246}kJ/kg") == approx(by_mole, rel=1e-9)
    assert flame(f"x:C 1 h 4:{-74.6 / 0.01604246 / 4.184}cal/g") == approx(by_mole, rel=1e-9)
    assert "ambiguous" in refusal("solve --reactant x:SIO2:0 --X x --T 3000 --p 1bar")
    silica = run("solve --reactant 'x:SI 1 O 2:-910kJ/mol:solid' --X x --T 3000 --p 1atm --json")
    assert set(silica.json["potentials"]) == {"Si", "O"}
