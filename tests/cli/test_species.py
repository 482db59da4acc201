"""eqc species."""

import pytest
from command import refusal, run
from pytest import approx


def names(options):
    return run(f"species --csv {options}").column("name")


def test_the_whole_database_is_listed():
    assert len(names("")) == len(run("species").out.splitlines()) - 2 > 1900


def test_patterns():
    found = names("h2o")
    assert {"H2O", "H2O(L)", "CH2OH"} <= set(found)
    assert names("H2O")[0] == "H2O"
    assert set(names("'H2O(*'")) == {"H2O(cr)", "H2O(L)"}
    assert names("acetylene") == ["C2H2,acetylene"]


def test_elements():
    assert names("--elements Ar") == ["Ar"]
    assert set(names("--elements Ar --ions")) == {"Ar", "Ar+", "e-"}


def test_properties():
    cold, hot = run("species --elements Ar --T '298.15 1000' --json").json
    assert (cold["formula"], cold["phase"], cold["product"]) == ({"Ar": 1}, "gas", True)
    assert cold["molar_mass"] == approx(0.039948)
    assert hot["molar_h"] - cold["molar_h"] == approx(2.5 * 8.314462618 * 701.85)


def test_an_assigned_enthalpy_has_no_heat_capacity():
    fuel = run("species RP-1 --json").json[0]
    assert (fuel["molar_h"], fuel["molar_cp"], fuel["product"]) == (approx(-24717.7), None, False)


@pytest.mark.parametrize(
    ("options", "cause"),
    [("Ch44", "nearest names are CH4"), ("'Q*Q'", "no species"), ("--T 0", "temperature")],
)
def test_bad_input_names_its_cause(options, cause):
    assert cause in refusal("species " + options)
