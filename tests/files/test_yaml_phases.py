"""Cantera's phases, imports and models of thermo."""

import json
import math
import os
import subprocess

import eqc
import pytest
from eqc._typelib import Eqc, GLib
from pytest import approx


def atom(name, h0=0, element="O", **thermo):
    fit = {"model": "constant-cp", "h0": f"{h0} J/mol", "s0": "161 J/mol/K", **thermo}
    return {"name": name, "composition": {element: 1}, "thermo": fit}


def phase(species, name="gas", thermo="ideal-gas", **rest):
    return {"name": name, "thermo": thermo, "species": species, **rest}


@pytest.fixture
def write(tmp_path, monkeypatch):
    monkeypatch.delenv("CANTERA_DATA", raising=False)

    def write_file(name, *phases, **sections):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_text(json.dumps({"phases": phases, **sections}, indent=1))
        return path

    return write_file


def enthalpies(database):
    return {name: round(database[name].molar_h(300)) for name in database.mechanism}


def test_each_species_comes_from_the_section_that_its_phase_names(write):
    path = write(
        "a.yaml",
        phase([{"new": ["B"]}, {"species": ["A"]}]),
        species=[atom("A", 1), atom("B", 2), atom("SPARE", 3)],
        new=[atom("A", 4), atom("B", 5)],
    )
    database = eqc.Database(path)
    assert list(enthalpies(database).items()) == [("B", 5), ("A", 1)]
    assert database["SPARE"].molar_h(300) == approx(3)


@pytest.fixture
def several(write):
    return write(
        "several.yaml",
        phase(["A"], "cold"),
        phase([{"other": "all"}], "hot"),
        phase(["ICE"], "ice", "fixed-stoichiometry"),
        phase(["SITE"], "wall", "ideal-surface"),
        species=[atom("A", 1), atom("ICE", 2), atom("SITE")],
        other=[atom("A", 3), atom("B", 4)],
    )


def test_the_first_gas_and_the_pure_phases_are_the_default(several):
    database = eqc.Database(several)
    assert enthalpies(database) == {"A": 1, "ICE": 2}
    (note,) = database.notes
    assert f"{several}/hot" in note.text


def test_a_phase_can_be_chosen(several):
    database = eqc.Database(several / "hot")
    assert (enthalpies(database), database.notes) == ({"A": 3, "B": 4}, [])
    assert list(eqc.Mixture.from_file(several, phase="hot").species) == ["A", "B"]
    options = "solve --phase hot --species all --X A --T 300 --p 1 --json --database"
    printed = subprocess.check_output([os.environ["EQC_COMMAND"], *options.split(), several])
    assert list(json.loads(printed)["X"]) == ["A", "B"]


@pytest.mark.parametrize(
    ("name", "cause"), [("warm", "the file has cold, hot, ice, wall"), ("wall", "is a surface")]
)
def test_a_phase_that_cannot_be_chosen(several, name, cause):
    with pytest.raises(eqc.Error, match=cause):
        eqc.Mixture.from_file(several, phase=name)


def test_another_file_may_replace_species_and_add_some(write):
    first = write("a.yaml", phase("all"), species=[atom("A", 1), atom("B", 2)])
    second = write("b.yaml", species=[atom("C", 3), atom("A", 4)])
    assert list(enthalpies(eqc.Database(first, second)).items()) == [("A", 4), ("B", 2), ("C", 3)]


def test_imports_are_beside_the_file_or_on_the_search_path(write, monkeypatch, tmp_path):
    write("near.yaml", species=[atom("A", 1), atom("UNUSED")])
    write("data/near.yaml", species=[atom("A", 2)])
    write("data/far.yaml", more=[atom("B", 3), atom("C", element="N")])
    imports = [{"near.yaml/species": ["A"]}, {"far.yaml/more": "all"}]
    path = write("a.yaml", phase(imports, elements=["O"], **{"skip-undeclared-elements": True}))
    with pytest.raises(eqc.Error, match=r"a.yaml:\d+: cannot find 'far.yaml'.*CANTERA_DATA"):
        eqc.Database(path)
    monkeypatch.setenv("CANTERA_DATA", f"{tmp_path / 'none'}{os.pathsep}{tmp_path / 'data'}")
    database = eqc.Database(path)
    assert enthalpies(database) == {"A": 1, "B": 3}
    assert "UNUSED" not in database


def test_an_imported_file_has_its_own_units_and_elements(write):
    heavy = {"name": "Q", "composition": {"Qq": 1}, "thermo": {"model": "constant-cp", "h0": 1}}
    write(
        "b.yaml",
        species=[heavy],
        units={"energy": "kcal", "quantity": "mol"},
        elements=[{"symbol": "Qq", "atomic-weight": 500}],
    )
    species = eqc.Species("Q", write("a.yaml", phase([{"b.yaml/species": "all"}])))
    assert (species.molar_h(300), species.molar_mass) == approx((4184, 0.5))


@pytest.mark.parametrize("choice", ["all", ["A"]])
def test_a_chain_of_imports_has_a_limit(write, choice):
    write("0.yaml", species=[atom("A", 1)])
    paths = [write(f"{n + 1}.yaml", phase([{f"{n}.yaml/species": choice}])) for n in range(10)]
    assert enthalpies(eqc.Database(paths[8])) == {"A": 1}
    with pytest.raises(eqc.Error, match="limit of 8 levels"):
        eqc.Database(paths[9])


@pytest.mark.parametrize("other", ["a.yaml", "b.yaml"])
def test_a_loop(write, other):
    write("b.yaml", phase([{"a.yaml/species": "all"}]))
    with pytest.raises(eqc.Error, match="form a loop"):
        eqc.Database(write("a.yaml", phase([{f"{other}/species": "all"}])))


def test_too_many_files(write):
    names = [write(f"{n}.yaml", species=[atom(f"A{n}")]).name for n in range(32)]
    with pytest.raises(eqc.Error, match="limit of 32 files"):
        eqc.Database(write("a.yaml", phase([{f"{name}/species": "all"} for name in names])))


@pytest.mark.parametrize("make", [os.mkfifo, os.mkdir])
def test_only_a_regular_file_is_opened(write, tmp_path, make):
    make(tmp_path / "odd")
    with pytest.raises(eqc.Error, match="'odd' is not a regular file"):
        eqc.Database(write("a.yaml", phase([{"odd/species": "all"}])))


def test_faults_of_an_imported_file(write, tmp_path):
    path = write("a.yaml", phase([{"b.yaml/more": ["A", "O"]}]))
    (tmp_path / "b.yaml").write_text("more:\n- [\n")
    with pytest.raises(eqc.Error, match=r"b.yaml:3: invalid YAML"):
        eqc.Database(path)
    write("b.yaml", species=[atom("A")])
    with pytest.raises(eqc.Error, match=r"a.yaml:\d+: there is no section 'b.yaml/more'"):
        eqc.Database(path)
    write("b.yaml", more=[atom("A")])
    with pytest.raises(eqc.Error, match=r"lists 'O', but 'b.yaml/more' does not have it"):
        eqc.Mixture.from_file(path)


def test_nothing_is_followed_from_bytes(write):
    other = write("b.yaml", species=[atom("O")])
    path = write("a.yaml", phase(["A", {f"{other}/species": ["O"]}]), species=[atom("A")])
    database = Eqc.Database.new()
    database.add_bytes(GLib.Bytes.new(path.read_bytes()), str(path))
    assert database.list_added() == ["A"]
    with pytest.raises(GLib.Error, match="only a file can import"):
        database.lookup("O")


@pytest.mark.parametrize(
    ("h0", "s0", "cp0"),
    [
        (4.184e6, 41840, 20920),
        ("1 kcal/mol", "10 cal/gmol/K", "20.92 J*mol^-1*K^-1"),
        (f"{4184 / 96485.33212} eV/molec", "41.84 kJ/kmol/K", "2.092e8 erg / mol / K"),
    ],
)
def test_constant_cp(write, h0, s0, cp0):
    entry = atom("A", T0="500 K", cp0=cp0)
    entry["thermo"] |= {"h0": h0, "s0": s0}
    species = eqc.Species("A", write("a.yaml", phase("all"), species=[entry]))
    assert species.molar_h(1500) == approx(4184 + 20920)
    assert species.molar_s(1500) == approx(41.84 + 20.92 * math.log(3))


@pytest.mark.parametrize("h0", ["1 kJ/kg", "1 kJ/mol/K", "1 kJ", "1 kJ//mol"])
def test_a_unit_of_the_wrong_kind(write, h0):
    entry = atom("A")
    entry["thermo"]["h0"] = h0
    with pytest.raises(eqc.Error, match="expected h0 in a unit like kJ/mol"):
        eqc.Database(write("a.yaml", species=[entry]))


def test_shomate(write):
    a, b, c, d, e, f, g = data = [25, 55, -34, 8, -0.14, -404, 228]
    entry = atom("A", model="Shomate", data=[data], **{"temperature-ranges": [298, 1200]})
    species = eqc.Species("A", write("a.yaml", phase("all"), species=[entry]))
    t = 0.7
    assert species.molar_cp(700) == approx(a + b * t + c * t**2 + d * t**3 + e / t**2)
    kilojoules = a * t + b * t**2 / 2 + c * t**3 / 3 + d * t**4 / 4 - e / t + f
    assert species.molar_h(700) == approx(1e3 * kilojoules)
    entropy = a * math.log(t) + b * t + c * t**2 / 2 + d * t**3 / 3 - e / (2 * t**2) + g
    assert species.molar_s(700) == approx(entropy)


@pytest.mark.parametrize(("bounds", "cp"), [([200, 3000, 200], 3), ([300, 100, 3000], 4)])
def test_a_middle_temperature_past_an_end(write, bounds, cp):
    data = [[3, 0, 0, 0, 0, 0, 0], [4, 0, 0, 0, 0, 0, 0]]
    entry = atom("A", model="NASA7", data=data, **{"temperature-ranges": bounds})
    species = eqc.Species("A", write("a.yaml", phase("all"), species=[entry]))
    assert species.molar_cp(2000) == approx(cp * 8.314462618)
