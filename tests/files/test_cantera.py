"""On the same file, our equilibria are Cantera's."""

import itertools
from pathlib import Path

import eqc
import numpy as np
import pytest

cantera = pytest.importorskip("cantera")
ck2yaml = pytest.importorskip("cantera.ck2yaml")

AIR = {"N2": 0.79, "O2": 0.21}
FLAMES = [{"CH4": fuel, "O2": 2, "N2": 7.52, "AR": 0.09} for fuel in (0.6, 1, 2)]
PRESSURES = [1e3, 101325, 1e7]
MAJOR = 1e-6  # mole fraction


def cantera_gas(path, elements=None):
    species = cantera.Species.list_from_file(str(path))
    if elements:
        species = [entry for entry in species if set(entry.composition) <= elements]
    return cantera.Solution(thermo="ideal-gas", species=species)


def assert_agreement(gas, path, feeds, temperatures, hold=None):
    """The temperatures stay inside the fits, since the two extend them differently."""
    solver = eqc.Solver(eqc.Mixture(gas.species_names, database=path))
    for feed, temperature, pressure in itertools.product(feeds, temperatures, PRESSURES):
        gas.TPX = temperature, pressure, feed
        gas.equilibrate((hold or "tp").upper(), rtol=1e-12)
        state = solver.solve(T=temperature, p=pressure, X=feed, hold=hold)
        major = np.maximum(gas.X, state.X) > MAJOR
        np.testing.assert_allclose(state.X[major], gas.X[major], rtol=1e-6)
        np.testing.assert_allclose([state.T, state.p], gas.TP, rtol=1e-7)


@pytest.mark.parametrize("name", ["gri30.yaml", "gri30_thermo.dat"])
@pytest.mark.parametrize(
    ("hold", "temperatures"), [(None, [900, 1500, 2200, 3000]), ("hp", [300, 700]), ("uv", [300])]
)
def test_gri_mech(published, name, hold, temperatures):
    gas = cantera_gas(published / "gri30.yaml")
    assert_agreement(gas, published / name, FLAMES, temperatures, hold)


def test_ionised_air(published):
    path = published / "airNASA9.yaml"
    assert_agreement(cantera_gas(path), path, [AIR], [2000, 5000, 9000, 14000, 19000])


def test_library_of_gases(published):
    path = published / "nasa_gas.yaml"
    gas = cantera_gas(path, {"C", "H", "O", "N", "Cl", "S"})
    feed = {"CH4": 1, "O2": 2, "N2": 1, "HCL": 0.5, "SO2": 0.2}
    assert_agreement(gas, path, [feed], [1500, 3000, 4500])


def test_chemkin_mechanism(tmp_path):
    mechanism = Path(__file__).parents[1] / "data/air-chemkin.inp"
    ck2yaml.convert(str(mechanism), out_name=str(tmp_path / "air.yaml"), quiet=True)
    assert_agreement(cantera_gas(tmp_path / "air.yaml"), mechanism, [AIR], [950, 1300, 3000, 5500])


def test_reference_pressure(tmp_path):
    sample = (Path(__file__).parents[1] / "data/air-cantera.yaml").read_text()
    lines = [line for line in sample.splitlines() if "reference-pressure" not in line]
    path = tmp_path / "air.yaml"
    path.write_text(
        "\n".join(lines).replace("  thermo:\n", "  thermo:\n    reference-pressure: 50\n")
    )
    gas = cantera_gas(path)
    assert gas.reference_pressure == 50e3
    assert_agreement(gas, path, [AIR], [3000, 5500])
