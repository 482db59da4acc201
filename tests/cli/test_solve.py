"""eqc solve. The reference values were computed at 50 digits from the same data."""

import os
import shlex
from pathlib import Path

import pytest
from command import AIR, refusal, run
from pytest import approx

PAPER = 'solve --species "N2 O2 N O NO" --X "N2:0.767 O2:0.233" --T 2500 --p 10135'
PAPER_X = {
    "N2": 0.74784925,
    "O2": 0.2090043,
    "N": 7.9310117e-7,
    "O": 0.020796376,
    "NO": 0.022349288,
}
FLAME = "solve --p 1atm --hold hp --json"
DATA = Path(os.environ["EQC_TEST_DATA"])


def test_table_has_the_papers_fractions():
    table = run(PAPER)
    assert {name: float(table.line(name)[0]) for name in PAPER_X} == PAPER_X
    assert table.line("Temperature") == ["K", "2500"]
    assert table.err == ""


def test_json_has_the_python_names():
    state = run(PAPER + " --json").json
    names = """T p rho h u s molar_mass cp cv gamma sound_speed frozen_cp frozen_cv frozen_gamma
        frozen_sound_speed dp_drho dp_du dT_drho dT_du viscosity conductivity prandtl
        frozen_conductivity frozen_prandtl electrical_conductivity g gas_molar_mass
        condensed_fraction heating_value higher_heating_value X Y number_densities dX_dT dX_dp
        potentials iterations extrapolated status given notes"""
    assert list(state) == names.split()
    assert state["X"] == approx(PAPER_X, rel=1e-7, abs=0)
    assert list(state["potentials"]) == ["N", "O"]
    assert state["sound_speed"] ** 2 == approx(state["gamma"] * state["p"] / state["rho"])
    assert state["frozen_gamma"] == approx(state["frozen_cp"] / state["frozen_cv"])
    assert (state["status"], state["extrapolated"]) == ("ok", False)


def test_csv_and_json_agree_to_the_bit():
    state = run(PAPER + " --json").json
    (row,) = run(PAPER + " --csv --columns 'dp_du Y'").rows
    assert list(row)[:7] == ["T", "p", "rho", "h", "u", "s", "X_N2"]
    assert [float(row[name]) for name in ("s", "dp_du", "X_N", "Y_NO")] == [
        state["s"],
        state["dp_du"],
        state["X"]["N"],
        state["Y"]["NO"],
    ]


@pytest.mark.parametrize("pair", ["T rho", "h p", "u rho", "s p", "s rho"])
def test_each_pair_finds_the_same_state(pair):
    state = run(f"solve {AIR} --T 4000 --p 1e4 --json").json
    given = " ".join(f"--{name} {state[name]!r}" for name in pair.split())
    again = run(f"solve {AIR} {given} --json").json
    assert (again["T"], again["p"]) == approx((4000, 1e4), rel=1e-9)


@pytest.mark.parametrize(("hold", "kept"), [("hp", ("h", "p")), ("uv", ("u", "rho"))])
def test_hold_keeps_the_pair_of_the_unreacted_feed(hold, kept):
    feed = "solve --X 'CH4:1 O2:2 N2:7.52' --T 300 --p 1atm --json"
    before, after = run(feed + " --frozen").json, run(f"{feed} --hold {hold}").json
    assert before["X"]["CH4"] == approx(1 / 10.52)
    assert [after[name] for name in kept] == approx([before[name] for name in kept], rel=1e-9)
    assert after["T"] > 2200


@pytest.mark.parametrize(
    ("option", "typed", "value"),
    [
        ("p", "1atm", 101325),
        ("p", "1.1 bar", 110000),
        ("p", "2MPa", 2e6),
        ("p", "2mPa", 2e-3),
        ("p", "760Torr", 101325),
        ("p", "1000psi", 6894757.293168361),
        ("T", "25°C", 298.15),
        ("T", "212degF", 373.15),
        ("T", "1eV", 11604.518121550082),
        ("rho", "1g/cm³", 1000),
        ("h", "-50kJ/kg", -5e4),
        ("s", "9 kJ·kg⁻¹·K⁻¹", 9000),
    ],
)
def test_units(option, typed, value):
    other = "--T 300" if option in ("p", "rho") else "--p 1e5"
    given = run(f"solve {AIR} --{option} '{typed}' {other} --json").json["given"]
    assert given[option] == approx(value, rel=1e-15)


def test_ranges_give_every_combination_with_the_last_fastest():
    sweep = run(f"solve {AIR} --p 1kPa:1bar:3:log --T '300 2500K' --csv")
    assert sweep.numbers("p") == [1e3, 1e3, 1e4, 1e4, 1e5, 1e5]
    assert sweep.numbers("T") == [300, 2500] * 3


def test_a_long_range_is_whole_in_each_format():
    sweep = f"solve {AIR} --p 1bar --T 301:6300:6000"
    expected = list(range(301, 6301))
    assert run(sweep + " --csv").numbers("T") == expected
    assert [float(line.split()[0]) for line in run(sweep).out.splitlines()[2:]] == expected
    states = run(f"solve {AIR} --p 1bar --T 301:1800:1500 --json").json
    assert [state["T"] for state in states] == expected[:1500]


def test_a_table_says_what_it_hides():
    flame = "solve --X 'CH4:1 O2:2' --T 3000 --p 1bar"
    fractions = run(flame + " --json").json["X"]
    shown = sorted((x for x in fractions.values() if x >= 0.01), reverse=True)
    table = run(flame + " --cutoff 1%").out
    lines = table.split("Mass fraction\n")[1].splitlines()
    assert [float(line.split()[1]) for line in lines[:-2]] == approx(shown)
    assert f"{len(fractions) - len(shown)} rarer species" in lines[-1]
    assert "rarer" not in run(flame + " --cutoff 0").out


def test_choosing_species():
    def species(options):
        return set(run(f"solve --T 1000 --p 1bar --json {options}").json["X"])

    gases = species("--X CO --no-condensed")
    assert {"CO2", "C3", "O3"} <= gases
    assert species("--X CO --condensed") - gases == {"C(gr)"}
    assert {"e-", "CO+"} <= species("--X CO --ions") - gases
    assert gases - species("--X CO --no-condensed --omit 'C3 O3' --omit C2") == {"C2", "C3", "O3"}
    assert species("--X CO --species CO,CO2 --condensed") == {"CO", "CO2", "C(gr)"}
    assert species("--X Ar --species Ar --ions") == {"Ar", "Ar+", "e-"}
    assert species("--X H2,Cl2 --species C2H2,acetylene,Cl2,H2") == {"C2H2,acetylene", "CL2", "H2"}


def test_a_name_with_a_comma_is_one_column():
    (row,) = run("solve --X C2H2,acetylene --species C2H2,acetylene --T 300 --p 1 --csv").rows
    assert row["X_C2H2,acetylene"] == "1"


def test_all_species_of_a_database():
    database = shlex.quote(str(DATA / "air-chemkin.inp"))
    solve = "solve --X air --T 3000 --p 1bar --json"
    theirs = run(f"{solve} --database {database} --species all").json["X"]
    ours = run(f"{solve} --species '{' '.join(theirs)}'").json["X"]
    assert theirs != ours
    assert theirs["NO"] == approx(ours["NO"], rel=0.05)


def test_mixture_ratios():
    by_moles = run(f"{FLAME} --X 'CH4:1 O2:4'").json["T"]
    sweep = run(f"{FLAME} --fuel CH4 --oxidizer O2 --phi '0.5 1'").json
    assert [state["given"]["phi"] for state in sweep] == [0.5, 1]
    assert sweep[0]["T"] == approx(by_moles, rel=1e-9)
    by_mass = run(f"{FLAME} --Y 'CH4:0.75 H2:0.25 O2:3'").json["T"]
    blend = run(f"{FLAME} --fuel 'CH4:3 H2:1' --oxidiser O2 --by-mass --of 3").json["T"]
    assert blend == approx(by_mass, rel=1e-9)


def test_reactants_have_their_own_temperatures():
    mixed = run(f"{FLAME} --species 'Ar He' --X 'Ar:1@300 He:3@700'").json
    assert mixed["T"] == approx(600, rel=1e-9)


def test_a_defined_reactant_burns_like_its_twin():
    twin = run("species 'H2(L)' --json").json[0]
    defined = f"--reactant cold:H2:{twin['molar_h'] / 1000}kJ/mol:liquid --X 'cold:2 O2:1'"
    assert run(f"{FLAME} {defined}").json["T"] == approx(
        run(f"{FLAME} --X 'H2(L):2 O2:1'").json["T"]
    )


def test_constraints():
    def moles(options):
        state = run(f"solve --species air5 --X 'N2:3 NO:1' --T 4000 --p 1bar --json {options}").json
        nitrogen = 2 * state["X"]["N2"] + state["X"]["N"] + state["X"]["NO"]
        return {name: x * 7 / nitrogen for name, x in state["X"].items()}

    assert moles("--fix NO")["NO"] == approx(1)
    held = moles("--constrain 'NO O2:1.5'")
    assert held["NO"] + 1.5 * held["O2"] == approx(1)
    held = moles("--fix N --constrain 'O:1 NO:-1=0.05'")
    assert (held["O"] - held["NO"], held["N"]) == approx((0.2, 0))
    impossible = run(f"solve {AIR} --T 300 --p 1 --constrain NO=2", status=1)
    assert "infeasible" in impossible.err


def test_verify_adds_the_certificate():
    certificate = run(PAPER + " --verify --json").json["certificate"]
    assert certificate.pop("passed") is True
    assert len(certificate) == 7
    assert max(certificate.values()) < 1e-10
    assert run(PAPER + " --verify").line("Certificate") == ["passed"]
    (row,) = run(PAPER + " --verify --csv").rows
    assert {name: float(row[name]) for name in certificate} == certificate


def test_verbose_traces_on_standard_error():
    traced = run(PAPER + " --json --verbose")
    assert traced.err.count("residual") == traced.json["iterations"] > 0
    assert traced.out == run(PAPER + " --json").out


def test_extrapolation_is_said():
    hot = run(f"solve {AIR} --T 30000 --p 1bar --json")
    assert hot.json["extrapolated"] is True
    assert "extrapolated" in hot.err


def test_no_solution_is_status_1_and_no_number():
    unreachable = f"solve {AIR} --rho 1 --u -1e9"
    table = run(unreachable, status=1)
    assert table.out == ""
    assert "coldest" in table.err
    state = run(unreachable + " --json", status=1).json
    assert (state["status"], state["T"], state["X"]["N2"]) == ("too-cold", None, None)


def test_a_sweep_goes_on_past_a_failure():
    sweep = run(f"solve {AIR} --rho 0.0343909 --u '-1e9 0' --csv", status=1)
    assert sweep.column("status") == ["too-cold", "ok"]
    assert sweep.numbers("T")[1] == approx(416, abs=1)
    assert "at u = -1e+09 J/kg" in sweep.err


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--T 300 --p 1", "no feed"),
        ("--X air --T 300", "not --T alone"),
        ("--X air --T 300 --h 0", "not --T with --h"),
        ("--X air --T 300 --p 1 --rho 1", "one pair"),
        ("--X air --T -5 --p 1 --json", "temperature must be"),
        ("--X air --T 300 --p 0 --csv", "pressure must be"),
        ("--X air --T nan --p 1", '--T: "nan" is not a finite'),
        ("--X air --T 1e999 --p 1", "not a finite"),
        ("--X air --T '' --p 1", "not a number"),
        ("--X air --T 300,5 --p 1", "decimal mark is a point"),
        ("--X air --T 300 --p 1barg", 'unknown unit "barg"'),
        ("--X air --T 1bar --p 1", 'unknown unit "bar"'),
        ("--X air --T 300:400 --p 1", "FIRST:LAST:POINTS"),
        ("--X air --T 300:400:2.5 --p 1", "whole number"),
        ("--X air --T 300 --p 0:1:5:log", "positive ends"),
        ("--X air --T 300:400:1e5 --p 1:2:1e5", "limit"),
        ("--X air --T 300 --p 1 --T 400", "twice"),
        ("--X air --T --p 1", "--T needs a value"),
        ("--X air --T 300 --P 1", "did you mean --p?"),
        ("--X air --T 300 --p 1 --velocity 1", "but of shock, tube, tunnel"),
        ("--X N2 O2 --T 300 --p 1", "needs quotes"),
        ("--X air --Y air --T 300 --p 1", "not both"),
        ("--X air --T 300 --p 1 --json --csv", "not both"),
        ("--X N2:-1 --T 300 --p 1", "N2 is -1"),
        ("--X N2:0 --T 300 --p 1", "empty"),
        ("--X air --species 'N2 O2 N0' --T 300 --p 1", "nearest names are NO"),
        ("--X air --species gri30.yaml --T 300 --p 1", "type --database gri30.yaml --species all"),
        ("--X air --species all --T 300 --p 1", "--database"),
        ("--X air --database none.dat --T 300 --p 1", "none.dat"),
        ("--X N2@500 --T 300 --p 1", "only with --hold"),
        ("--X air --T 300 --p 1 --hold sp", "hp or uv"),
        ("--X air --T 300 --rho 1 --hold hp", "T and p"),
        ("--fuel H2 --phi 1 --T 300 --p 1", "needs --oxidiser"),
        ("--fuel H2 --oxidiser O2 --T 300 --p 1", "--of or --phi"),
        ("--fuel H2 --oxidiser O2 --phi -1 --T 300 --p 1", "ratio is negative"),
        ("--X a --reactant a:CH4 --T 300 --p 1", "NAME:FORMULA:ENTHALPY"),
        ("--X air --constrain =1 --T 300 --p 1", "names no species"),
        ("--X air --columns mach --T 300 --p 1", 'unknown name "mach"'),
        ("--X air --threads 0 --T 300 --p 1", "whole number"),
    ],
)
def test_bad_input_names_its_cause(options, cause):
    assert cause in refusal("solve " + options)


@pytest.mark.parametrize(
    ("pressures", "noted"),
    [("1:10bar:2", True), ("1 5 20 bar", True), ("1bar:10bar:2", False), ("1:10Pa:2", False)],
)
def test_a_unit_that_seems_to_cover_bare_numbers_gets_a_note(pressures, noted):
    outcome = run(f"solve {AIR} --T 3000 --p '{pressures}' --csv")
    assert ("no unit of its own is in Pa" in outcome.err) == noted
