"""Which records of a file are taken: lists of species, thermo files, twins and bad records."""

import json
import os
import pickle
import shutil
import subprocess
from pathlib import Path

import eqc
import pytest
from pytest import approx

FILES = Path(__file__).parents[1] / "data/species-files"
OXYGEN = "--X O2:1 --T 3500 --p 1bar"


def command(*files, options, status=0):
    databases = [word for name in files for word in ("--database", FILES / name)]
    words = [os.environ["EQC_COMMAND"], *options.split(), *databases]
    outcome = subprocess.run(words, capture_output=True, text=True, check=False)
    assert outcome.returncode == status, outcome.stderr
    return outcome


def fractions(*files, options=OXYGEN):
    return json.loads(command(*files, options=f"solve --json {options}").stdout)["X"]


def record(name, formula="O   1", *, phase="G", cp=2.5, h=29226, s=5.113, low=200, high=6000):
    """Four lines of CHEMKIN. `h` and `s` are the constants of the fit."""
    numbers = [f"{value:15.8E}" for value in [cp, 0, 0, 0, 0, h, s] * 2]
    first = f"{name:24}{formula:20}{phase}{low:10.3f}{high:10.3f}{1000:8.2f}"
    lines = [first, *("".join(numbers[start : start + 5]) for start in (0, 5, 10))]
    return "".join(f"{line:79}{mark}\n" for mark, line in enumerate(lines, 1))


@pytest.fixture
def write(tmp_path):
    def write_file(text):
        path = tmp_path / f"file{len(list(tmp_path.iterdir()))}.dat"
        path.write_text(text)
        return path

    return write_file


def products(elements, *files, **options):
    return list(eqc.Mixture.from_elements(elements, database=files, **options).species)


def mechanism(names, records=""):
    return f"ELEMENTS O END\nSPECIES {names} END\nTHERMO\n{records}END\n"


# ---- A substance counts once ----


def test_one_electron():
    found = fractions("electron.dat", options="--X air --ions --T 6000 --p 100")
    assert "e-" not in found
    assert found["E"] == approx(1.65e-3, rel=0.01)


def test_one_electron_whatever_its_data_and_however_it_is_listed(write):
    other = write(record("Electron", "E   1", h=0, s=0))
    ions = products("Ar", FILES / "electron.dat", other, ions=True)
    assert sorted(ions) == ["Ar", "Ar+", "Electron"]
    assert eqc.Database(FILES / "electron.dat", other).mechanism == ["E"]
    named = fractions("electron.dat", options="--species air11 --ions --X air --T 6000 --p 100")
    assert "e-" in named
    assert "E" not in named


def test_a_twin_replaces_the_built_in_species():
    found = fractions("twin.dat")
    assert "O" not in found
    assert found["O2"] == approx(0.633, abs=5e-4)
    database = eqc.Database(FILES / "twin.dat")
    assert (database["O_ATOM"].twin, database["O"].twin) == ("O", None)


def note_kinds(*files, options=OXYGEN):
    outcome = command(*files, options=f"solve --json {options}")
    notes = json.loads(outcome.stdout)["notes"]
    assert all(note["text"] in outcome.stderr for note in notes)
    return [note["kind"] for note in notes]


def test_a_note_names_the_twins_of_an_automatic_list():
    assert note_kinds("twin.dat") == ["twin-species"]
    assert note_kinds("twin.dat", options=f"--species O2,O_ATOM {OXYGEN}") == []
    (note,) = eqc.solve(X="O2", T=3500, p=1e5, database=FILES / "twin.dat").notes
    assert "O_ATOM for O" in note.text


def test_twins_pair_one_to_one_and_the_closest_first(write):
    path = write(record("FAR", h=30000) + record("NEAR") + record("O(1D)", h=52000))
    database = eqc.Database(path)
    assert [database[name].twin for name in ("FAR", "NEAR", "O(1D)")] == [None, "O", None]
    assert "O" in products("O", write(record("O(1D)", h=52000)))


def test_an_isomer_whose_entropy_makes_up_for_its_enthalpy(write):
    assert eqc.Species("LOOSE", write(record("LOOSE", h=32500, s=8.1))).twin is None


def test_a_twin_has_the_same_charge_and_phase(write):
    path = write(record("ION", "O   1E   1") + record("SOLID", phase="S"))
    assert {"O", "O-"} <= set(products("O", path, ions=True, condensed=True))


def test_twins_of_gri_mech(published):
    database = eqc.Database(published / "gri30.yaml")
    twins = {name: database[name].twin for name in database.mechanism if database[name].twin}
    assert twins == {
        "C2H2": "C2H2,acetylene",
        "C2H3": "C2H3,vinyl",
        "C3H7": "C3H7,n-propyl",
        "CH2CO": "CH2CO,ketene",
        "CH2O": "HCHO,formaldehy",
        "CH3CHO": "CH3CHO,ethanal",
    }
    assert {"CH2", "CH2(S)", "CH2CHO", "CH3CO,acetyl", "C2H2,vinylidene"} <= set(
        products("C H O", published / "gri30.yaml")
    )


# ---- A mechanism's species ----


def test_spare_records_are_there_by_name_alone():
    found = fractions("spare-record.inp", options=f"--species all {OXYGEN}")
    assert list(found) == ["O2", "O"]
    assert found["O2"] == approx(0.5909, abs=5e-5)
    path = FILES / "spare-record.inp"
    assert list(eqc.Mixture(["O2", "O_OLD"], database=path).species) == ["O2", "O_OLD"]
    assert sorted(products("O", path)) == ["O", "O2", "O3"]


def test_a_spare_record_keeps_the_place_of_the_species_that_it_replaces(write):
    path = write(mechanism("O2", record("O2", "O   2") + record("O")))
    assert sorted(products("O", path)) == ["O", "O2", "O3"]


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize(
    ("name", "atoms"), [("chem-only.inp", 0.097), ("chem-override.inp", 0.4091)]
)
def test_a_mechanism_beside_its_thermo_file(name, atoms, order):
    files = [name, "therm-override.dat"][::order]
    found = fractions(*files, options=f"--species all {OXYGEN}")
    assert list(found) == ["O2", "O"]
    assert found["O"] == approx(atoms, rel=5e-3)
    mixture = eqc.Mixture.from_file([FILES / file for file in files])
    assert eqc.Solver(mixture).solve(T=3500, p=1e5, X="O2").X[1] == approx(found["O"])


def test_a_list_may_be_in_another_case_and_repeat_itself(write):
    database = eqc.Database(write(mechanism("o o2 O")), FILES / "therm-override.dat")
    assert database.mechanism == ["O", "O2"]


@pytest.mark.parametrize("options", ["", "--species all", "--species O2"])
def test_a_mechanism_alone_needs_its_thermo_file(options):
    outcome = command("chem-only.inp", options=f"solve {options} {OXYGEN}", status=2)
    assert "give its thermo file" in outcome.stderr


def test_no_built_in_species_joins_a_mechanism():
    with pytest.raises(eqc.Error, match="lists O2, but no file has a record"):
        eqc.Mixture.from_file(FILES / "chem-override.inp")


def test_a_made_up_element_holds_in_the_thermo_file(write):
    declared = eqc.Database(write("ELEMENTS AA /20/ END SPECIES FUEL END"))
    database = pickle.loads(pickle.dumps(declared))
    database.add_file(write(record("FUEL", "AA  2")))
    assert database["FUEL"].molar_mass == approx(0.040)


def test_prose_that_looks_like_yaml(write):
    assert eqc.Database(write("species: oxygen\nname: my table\n" + record("O"))).mechanism == ["O"]


def test_a_title_is_no_list_of_species(write):
    title = "Elements and their compounds\nSpecies by Smith\nSPECIES ARE IN ORDER\nTHERMO\n"
    database = eqc.Database(write(title + record("O")))
    assert (database.mechanism, database.notes) == (["O"], [])


# ---- Bad records ----


@pytest.mark.parametrize(("name", "line"), [("one-bad-record.dat", 5), ("prose.dat", 1)])
def test_the_good_records_are_read(name, line):
    database = eqc.Database(FILES / name)
    assert database.mechanism == ["O"]
    assert database["O"].standard_pressure == 101325
    (note,) = database.notes
    assert note.kind == "skipped-record"
    assert f"{name}:{line}: " in note.text
    assert note.text in command(name, options="species O").stderr
    assert note_kinds(name) == ["skipped-record"]


def test_an_answer_has_only_the_first_few_notes(write):
    path = write(record("O") + "".join(record(f"S{n}", "Qq  1") for n in range(20)))
    notes = eqc.solve(X="O2", T=3500, p=1e5, database=path).notes
    assert (len(notes), len(eqc.Database(path).notes)) == (6, 20)
    assert "15 more" in notes[-1].text


@pytest.mark.parametrize("name", ["comma-tmid.dat", "glenn-zero-count.inp", "constant-cp.yaml"])
def test_slips_are_forgiven(name):
    database = eqc.Database(FILES / name)
    assert database.notes == []
    assert database["O"].molar_h(2000) == approx(8.31446261815324 * (29226 + 2.5 * 2000))


def test_a_soot_particle():
    assert eqc.Species("BIN", FILES / "big-bin.dat").formula == {"C": 1250000, "H": 500000}


BAD_ARGON = record("AR", "AR  1").replace("2.50000000E+00", "2.5OOOOOOOE+00", 1)


@pytest.mark.parametrize(
    "ask",
    [
        lambda path: eqc.Mixture(["AR"], database=path),
        lambda path: eqc.Mixture(["Ar"], database=path),
        lambda path: eqc.Mixture.from_elements("O Ar", database=path),
        lambda path: eqc.Solver(eqc.Mixture(["O"], database=path)).solve(T=300, p=1, X="O Ar"),
    ],
)
def test_nothing_stands_in_for_a_skipped_record(write, ask):
    path = write(record("O") + BAD_ARGON)
    assert "O" in products("O", path)
    with pytest.raises(eqc.Error, match=r":6: AR: expected a coefficient.*AR is needed"):
        ask(path)


def test_the_latest_record_counts_be_it_good_or_bad(write):
    good, bad = write(record("AR", "AR  1")), write(record("O") + BAD_ARGON)
    assert "AR" not in eqc.Database(good, bad)
    mended = eqc.Database(bad, good)
    assert (mended["Ar"].name, mended.notes) == ("AR", [])


@pytest.mark.parametrize("order", [1, -1])
def test_a_mechanisms_own_record_counts_be_it_good_or_bad(write, order):
    good, bad = record("O") + record("AR", "AR  1"), record("O") + BAD_ARGON
    with pytest.raises(eqc.Error, match="AR is needed"):
        eqc.Mixture.from_file([write(mechanism("O AR", bad)), write(good)][::order])
    sound = eqc.Database(*[write(mechanism("O AR", good)), write(bad)][::order])
    assert (sound.mechanism, sound.notes) == (["O", "AR"], [])


def test_a_file_with_no_good_record_is_refused(write):
    with pytest.raises(eqc.Error, match=r":2: AR: expected a coefficient"):
        eqc.Database(write(BAD_ARGON))


def test_phases_and_isomers_that_share_a_name(write):
    silver = {"formula": "AG  1", "h": 0}
    database = eqc.Database(
        write(
            record("Ag (solid)", phase="S", high=700, **silver)
            + record("Ag (solid)", phase="S", low=700, high=1235, **silver)
            + record("Ag (liquid)", phase="L", low=1235, **silver)
            + record("Ag", **silver)
            + record("Ag excited", **silver)
        )
    )
    assert database.mechanism == ["Ag(cr)", "Ag(L)", "Ag"]
    assert database["Ag(cr)"].breakpoints == [200, 700, 1000, 1235]
    assert not database["Ag"].condensed
    (note,) = database.notes
    assert ":17: an earlier record is called Ag too" in note.text


# ---- Phases that a file does not state ----


def test_graphite_is_known_by_its_entropy(write):
    chemkin = write(record("C(S)", "C   1", phase=" ", cp=2.6, h=-1150, s=-15))
    for path in (FILES / "graphite-no-phase.yaml", chemkin):
        database = eqc.Database(path)
        assert database["C(S)"].condensed
        assert [note.kind for note in database.notes] == ["guessed-phase"]


def test_a_guess_is_noted_only_where_its_species_is_listed():
    soot = "--species C(S),CO,CO2 --X CO --T 900 --p 1bar"
    assert note_kinds("graphite-no-phase.yaml", options=soot) == ["guessed-phase"]
    assert note_kinds("graphite-no-phase.yaml") == []


@pytest.mark.parametrize(("name", "kinds"), [("O(S)", []), ("O(cr)", ["guessed-phase"])])
def test_no_name_makes_a_gas_condensed(write, name, kinds):
    database = eqc.Database(write(record(name, phase=" ")))
    assert not database[name].condensed
    assert [note.kind for note in database.notes] == kinds


def test_a_library_of_gases_has_no_note(published):
    assert eqc.Database(published / "nasa_gas.yaml").notes == []


def test_an_import_beside_the_file(published, tmp_path):
    shutil.copy(published / "gri30.yaml", tmp_path)
    path = shutil.copy(FILES / "import.yaml", tmp_path)
    assert fractions(path, options=f"--species all {OXYGEN}")["O2"] == approx(0.5664, abs=5e-5)
