"""Published files, which are not in the repository, and the samples, read through Python."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import eqc
import numpy as np
import pytest

SAMPLES = Path(__file__).parents[1] / "data"
AIR_FILES = ["air-glenn.inp", "air-chemkin.inp", "air-cantera.yaml"]
AIR = {"N2": 0.79, "O2": 0.21}
METHANE_AIR = {"CH4": 1, "O2": 2, "N2": 7.52}
TEMPERATURES = np.linspace(300, 5900, 29)


def air_composition(mixture):
    return eqc.Solver(mixture).solve(T=TEMPERATURES, p=1e4, X=AIR).X


@pytest.mark.parametrize("name", AIR_FILES[1:])
def test_formats_agree_whatever_their_standard_pressure(name):
    mixture = eqc.Mixture.from_file(SAMPLES / name)
    assert list(mixture.species) == ["N2", "O2", "NO", "N", "O"]
    expected = air_composition(eqc.Mixture.from_file(SAMPLES / AIR_FILES[0]))
    np.testing.assert_allclose(air_composition(mixture), expected, rtol=1e-7)


@pytest.mark.parametrize("name", AIR_FILES)
def test_content_decides_the_format(name, tmp_path):
    misnamed = tmp_path / ("therm.dat" if name.endswith("yaml") else "mechanism.yaml")
    shutil.copy(SAMPLES / name, misnamed)
    np.testing.assert_array_equal(
        air_composition(eqc.Mixture.from_file(misnamed)),
        air_composition(eqc.Mixture.from_file(SAMPLES / name)),
    )


def test_a_file_replaces_its_own_species_alone():
    def enthalpy(name, **source):
        return eqc.Solver(eqc.Mixture([name], **source)).solve(T=3000, p=1e5, X={name: 1}).h

    path = SAMPLES / "air-chemkin.inp"
    assert 1e-6 < abs(enthalpy("N2", database=path) / enthalpy("N2") - 1) < 1e-2
    assert enthalpy("CO2", database=path) == enthalpy("CO2")


@pytest.fixture(scope="module")
def german_environment(tmp_path_factory):
    folder = tmp_path_factory.mktemp("locales")
    if not shutil.which("localedef") or not Path("/usr/share/i18n/locales/de_DE").exists():
        pytest.skip("the de_DE locale cannot be built")
    subprocess.run(["localedef", "-i", "de_DE", "-f", "UTF-8", folder / "de_DE.UTF-8"], check=True)
    return {**os.environ, "LOCPATH": str(folder), "LC_ALL": "de_DE.UTF-8"}


def test_a_decimal_comma_locale_changes_nothing(german_environment):
    script = """
import locale, sys, eqc
locale.setlocale(locale.LC_ALL, "")
assert locale.localeconv()["decimal_point"] == ","
for path in sys.argv[1:]:
    solver = eqc.Solver(eqc.Mixture.from_file(path))
    print(solver.solve(T=4000, p=1e4, X={"N2": 0.79, "O2": 0.21}).h)
"""
    paths = [SAMPLES / name for name in AIR_FILES]
    printed = subprocess.check_output(
        [sys.executable, "-c", script, *paths], env=german_environment
    )
    expected = [eqc.Solver(eqc.Mixture.from_file(p)).solve(T=4000, p=1e4, X=AIR).h for p in paths]
    assert [float(word) for word in printed.split()] == expected


@pytest.mark.parametrize(
    ("name", "count"),
    [("gri30.yaml", 53), ("gri30_thermo.dat", 53), ("airNASA9.yaml", 11), ("nasa_gas.yaml", 748)],
)
def test_every_species_of_a_file_makes_a_mixture(published, name, count):
    mixture = eqc.Mixture.from_file(published / name)
    assert len(mixture.species) == count
    state = eqc.Solver(mixture).solve(T=2500, p=1e5, X=AIR)
    assert state.X[mixture.species.index("NO")] == pytest.approx(0.022, abs=1e-3)


def test_gri_mech_is_the_same_in_both_formats(published):
    names = eqc.Mixture.from_file(published / "gri30.yaml").species
    from_yaml, from_chemkin = (
        eqc.Solver(eqc.Mixture(names, database=published / name)).solve(
            T=300, p=101325, X=METHANE_AIR, hold="hp"
        )
        for name in ("gri30.yaml", "gri30_thermo.dat")
    )
    assert abs(from_yaml.T - 2225.5) < 0.05
    np.testing.assert_allclose(from_chemkin.X, from_yaml.X, rtol=1e-12)


def test_thermo_inp_gives_the_built_in_answers(published):
    names = eqc.Mixture.from_elements(["Fe", "C", "H", "O"], ions=True, condensed=True).species
    from_file, built_in = (
        eqc.Solver(eqc.Mixture(names, database=source)).solve(
            T=TEMPERATURES, p=1e5, X={"Fe": 1, "CH4": 2, "O2": 1.5}
        )
        for source in (published / "thermo.inp", None)
    )
    assert built_in.ok.all()
    np.testing.assert_array_equal(from_file.X, built_in.X)


def test_records_pasted_from_thermo_inp(published, tmp_path):
    lines = (published / "thermo.inp").read_text().splitlines(keepends=True)
    starts = {line.split()[0]: number for number, line in enumerate(lines) if line.strip()}
    pasted = tmp_path / "pasted.txt"
    names = ["CO2", "CO", "O2"]
    pasted.write_text("".join("".join(lines[starts[name] :][:11]) for name in names))
    state = eqc.Solver(eqc.Mixture.from_file(pasted)).solve(T=2500, p=1e4, X={"CO2": 1})
    np.testing.assert_allclose(state.X, [0.65897178, 0.22735215, 0.11367607], atol=1e-8)
