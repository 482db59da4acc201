"""Users' files in the format of NASA's trans.inp."""

import os
import pickle
import subprocess
from pathlib import Path

import eqc
import numpy as np
import pytest

pytestmark = pytest.mark.filterwarnings("ignore::eqc.ModelWarning")

DATA = Path(__file__).parents[1] / "data"
SAMPLE = DATA / "made-up-trans.inp"
TEXT = SAMPLE.read_text()
ARGON = 1e-7 * np.exp(0.5 * np.log(500) + 2.5)  # Pa s at 500 K, by the sample


def state_of(database, species="Ar", T=500):
    feed = species.replace("e-", "").replace("N2+", "")
    return eqc.Solver(eqc.Mixture(species, database)).solve(T=T, p=1e5, X=feed)


def database_of(tmp_path, text):
    (tmp_path / "mine.inp").write_bytes(text.encode())
    return eqc.Database(tmp_path / "mine.inp")


def test_it_replaces_the_fits_of_gases_and_pairs():
    database = eqc.Database(SAMPLE)
    argon = state_of(database)
    assert argon.viscosity == pytest.approx(ARGON, rel=1e-13)
    assert argon.conductivity == pytest.approx(1e-4 * 500**0.7 * np.exp(-0.1 + 0.004 + 1.3))
    assert state_of(database, "N2").viscosity == state_of(None, "N2").viscosity
    assert state_of(database, "N2 O2").viscosity > 1.2 * state_of(None, "N2 O2").viscosity


def test_electrons_among_rigid_spheres_conduct_as_lorentz_found():
    state = state_of(eqc.Database(SAMPLE), "N2 N2+ e-", 3000)
    area = np.pi * 1e-20 * 26.6957 * np.sqrt(2 * 5.4858e-4) * np.exp(3)  # m2, by the sample
    charge, mass, kT = 1.602177e-19, 9.109384e-31, 1.380649e-23 * state.T
    exact = 4 / 3 * state["e-"] * charge**2 / (area * np.sqrt(2 * np.pi * mass * kT))
    assert state.electrical_conductivity == pytest.approx(exact, rel=0.03)


@pytest.mark.parametrize(
    "text",
    [
        TEXT.replace("\n", "\r\n"),
        "\ufeff" + TEXT,
        TEXT.replace("E 0", "D+0").replace("end", "LAST"),
        TEXT.split("\n", 1)[1].rstrip(),
        TEXT.replace("0.25000000E 01", "0.35000000E 01") + TEXT,
        "! mine\n\nAr\tv1c0\nv\t200\t5e3\t.5\t0\t-0\t2.5 ! a guess\nEND",
    ],
    ids=["crlf", "marked", "exponents", "untitled", "joined", "free"],
)
def test_other_ways_to_write_it(tmp_path, text):
    assert state_of(database_of(tmp_path, text)).viscosity == pytest.approx(ARGON, rel=1e-13)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("end\n", "", r"mine.inp:9: .*'end', is missing"),
        ("V2C1", "V3C1", r":6: Ar: expected 3 lines that start with V"),
        ("V2C1", "V4C1", r":2: Ar: more than the limit of 3"),
        ("V2C1", "V1C1", r":4: Ar: expected 1 lines"),
        ("O2                V1C0", "O2 V1C1", r":6: .*a pair has no conductivity"),
        ("O2                V1C0", "O2", r":6: expected one or two species"),
        ("0.25000000E 01", "0,25000000E 01", r":3: Ar: .*number 6 is '0,25"),
        ("0.25000000E 01", "0.25000000E 02", r":3: Ar: .*no gas has"),
        ("0.25000000E 01", "0.25000000E 01 7", r":3: Ar: '7' follows"),
        (" 200.0   1000.0", "2000.0   1000.0", r":3: Ar: .*must rise"),
        (" V 1000.0", " V 1100.0", r":4: Ar: .*does not start where"),
    ],
)
def test_a_fault_is_named(tmp_path, old, new, message):
    with pytest.raises(eqc.Error, match=message):
        database_of(tmp_path, TEXT.replace(old, new, 1))


def test_it_lasts_through_later_files_and_pickling():
    database = eqc.Database(SAMPLE, DATA / "air-chemkin.inp")
    database.add_reactant("mine", {"C": 1}, 0)
    for one in (database, pickle.loads(pickle.dumps(database))):
        assert state_of(one).viscosity == pytest.approx(ARGON, rel=1e-13)


def test_the_command_takes_it():
    words = "solve --species Ar --X Ar --T 500 --p 1e5 --csv --columns viscosity --database"
    printed = subprocess.check_output(
        [os.environ["EQC_COMMAND"], *words.split(), SAMPLE], text=True
    )
    row = dict(zip(*(line.split(",") for line in printed.splitlines()), strict=True))
    assert float(row["viscosity"]) == pytest.approx(ARGON, rel=1e-13)


@pytest.mark.parametrize(("name", "nasas"), [("AR", "Ar"), ("C2H2", "C2H2,acetylene")])
def test_a_mechanisms_species_get_nasas_fits(name, nasas):
    path = Path(os.environ["EQC_SHARED_DATA"], "gri30.yaml")
    if not path.exists():
        pytest.skip("there is no GRI-Mech")
    ours = state_of(eqc.Database(path), name).viscosity
    assert ours == pytest.approx(state_of(None, nasas).viscosity, rel=1e-12)


@pytest.mark.parametrize(("name", "other"), [("Co", "CO"), ("C2H2,vinylidene", "C2H2,acetylene")])
def test_a_like_name_does_not_borrow_them(name, other):
    assert abs(state_of(None, name).viscosity / state_of(None, other).viscosity - 1) > 0.02
