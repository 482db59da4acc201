"""Ways to write the same deck, and what CEA2 would misread."""

import pytest
from decks import GASES, PROPELLANTS, case, run

PLAIN = case("hp p,bar=2 o/f=4", rest="output short massf\n")


@pytest.mark.parametrize(
    "deck",
    [
        PLAIN.replace("\n", "\r\n"),
        PLAIN.replace("\n", "\r"),
        PLAIN.replace(" ", "\t"),
        PLAIN.replace(" ", "\N{NO-BREAK SPACE}"),
        PLAIN.replace("=", " "),
        PLAIN.replace("=", " = "),
        PLAIN.replace("\n", " ! t=9, p=9\n"),
        PLAIN.replace("\n", "\n\n  # end\n"),
        PLAIN.replace("CH4", "CH4,").replace("=300", "=300,"),
        PLAIN.replace("=2", "=\n.2d+1,").replace("=4", "=40-1"),
        PLAIN.replace("output short", "outp\nsiunits\noutput short\noutput"),
        PLAIN.replace("problem hp p,bar", "prob ph iac pressure:bars"),
        PLAIN.replace("t,k=300", "t(c)=26.85").replace("o/f=4", "%fuel=20"),
        PLAIN.upper(),
        PLAIN.rstrip(),
        PLAIN + "\x1a",
        PLAIN.encode("utf-8-sig"),
        PLAIN.encode("utf-16"),
        ("# 25 \N{DEGREE SIGN}C\n" + PLAIN).encode("cp1252"),
    ],
)
def test_the_same_deck(deck):
    expected, found = run(PLAIN), run(deck)
    assert found.tables == expected.tables != []
    assert found.err == ""


@pytest.mark.parametrize(
    ("given", "key", "value", "is_noted"),
    [
        ("p=2 t=900", "p", 2e5, False),
        ("p,atm=2 t=900", "p", 202650, False),
        ("p(psia)=14.696006 t=900", "p", 101325, False),
        ("p,mmhg=760 t=900", "p", 101325, False),
        ("p,kPa=200 t=900", "p", 2e5, True),
        ("p,MPa=2 t=900", "p", 2e6, True),
        ("p(Pa)=500 t=900", "p", 500, True),
        ("p,ATM=1 t=900", "p", 101325, True),
        ("p=1 t,r=1800", "T", 1000, False),
        ("p=1 t,f=1340.33", "T", 1000, False),
        ("p=1 t,degc=726.85", "T", 1000, False),
        ("p=1 t,K=1000", "T", 1000, False),
        ("p=1 temperature=1000", "T", 1000, True),
        ("p=1 t,C=726.85", "T", 1000, True),
        ("p=1 t,fahrenheit=1340.33", "T", 1000, True),
    ],
)
def test_units(given, key, value, is_noted):
    outcome = run(case(f"tp o/f=4 {given}"))
    assert outcome.points[0][key] == pytest.approx(value, rel=1e-12)
    assert [note["kind"] for note in outcome.notes] == ["unlike-cea2"] * is_noted


@pytest.mark.parametrize(
    "energy", ["h=-83680", "h,kj/mol=-83.68", "h,cal=-20000", "h,kc=-20", "h,kJ/kg=-2782.9289"]
)
def test_energies(energy):
    reactants = f"reac fuel mine C 2 H 6 {energy}\n oxid O2 t=300\n"
    found = run(case("hp p=1 o/f=3", reactants)).cases[0]["reactants"][0]
    assert found["energy"] == pytest.approx(-83680, rel=1e-7)


@pytest.mark.parametrize("ratio", ["o/f=4", "%fuel=20", "%f=20", "f/a=.25", "f/o=.25"])
def test_mixture_ratios(ratio):
    assert run(case(f"hp p=1 {ratio}")).cases[0]["tables"][0]["of"] == pytest.approx(4)


def test_a_formula_may_have_many_elements_and_counts_of_one():
    formula = "C H 9 O 6 N S F Cl Ar He Ne"
    point = run(case("tp t=3000 p=1", f"reac name all {formula} h=0 wt=1\n")).points[0]
    assert point["X"]["Ne"] == pytest.approx(point["X"]["He"], rel=1e-9)
    assert point["Y"]["Ne"] == pytest.approx(20.1797 / 281.7322, rel=1e-6)


@pytest.mark.parametrize(
    ("fuel", "energy"),
    [
        ("paraffin t,k=298.15", -1860600),
        ("AL(cr) t,k=298.15", 0),
        ("Al(cr) t,k=298.15", 0),
        ("LH2", -9012),
        ("C8H18(L),n-octane t,k=298.15", -250260),
    ],
)
def test_names(fuel, energy):
    outcome = run(case("hp p=20 o/f=30", f"reac fuel {fuel}\n oxid O2 t=300\n"))
    assert outcome.cases[0]["reactants"][0]["energy"] == pytest.approx(energy, abs=3)
    assert outcome.notes == []


def test_a_case_keeps_the_problem_and_reactants_before_it_but_not_the_output():
    deck = case("hp p=1 o/f=4", rest="only CO2 H2O O2 CO H2\noutput calories\n")
    first, second = run(deck + "output short\nend\n").tables
    assert first.row("P, ATM") == [0.9869]
    assert second.row("P, BAR") == [1]
    assert second.rows("*OH")
    assert not first.rows("*OH")


@pytest.mark.parametrize(
    ("deck", "kind", "words"),
    [
        (case("rocket eq p=9 o/f=3", "reac fuel CH4\n oxid O2\n"), "reactant-temperature", "-74.6"),
        (case("hp p=1 o/f=3", "reac fuel H2(L) t=25\n oxid O2(L)\n"), "reactant-temperature", "20"),
        (case("det p=1 o/f=4", GASES.replace("300", "400", 1)), "reactant-temperature", '"O2"'),
        (case("hp p=1 o/f=4 of=3"), "ignored-word", 'line 1: "of"'),
        (case("case=my motor 2nd hp p=1 o/f=4"), "ignored-word", '"motor"'),
        (case("hp p=1 o/f=4", GASES + "grade 99.5%\n"), "ignored-word", '"grade"'),
        (case("hp p=1 o/f=4 Ions"), "ignored-word", "lower-case"),
        (case("hp p=1 o/f=4 supar=3"), "ignored-word", "no use"),
        (case("hp p=1 p=2 o/f=4"), "ignored-word", "same quantity"),
        (case("hp p=1 o/f=4 phi=1"), "ignored-word", '"phi"'),
        (case("hp tp t=900 p=1 o/f=4"), "ignored-word", "tp is solved"),
        (case("hp p=1 o/f=4", rest="omit H2O(s)\n"), "ignored-word", 'line 4: "H2O(s)"'),
        (case("hp p=1 o/f=4", rest="output trace=\n"), "ignored-word", "a number"),
        (case("hp p=1 o/f=4", rest="output plot vis\n"), "ignored-word", "transport"),
        (case("hp p=1 o/f=4", GASES + "h=5\n"), "ignored-word", "formula"),
        (case("rocket fr p=9 o/f=4", rest="output plot isp\n"), "ignored-word", "fz"),
        (case("rocket fac ac=3 fr p=9 o/f=4"), "ignored-word", "no frozen"),
        (case("rocket p=9 o/f=4"), "assumed-value", "frozen"),
        (case("hp p=1", GASES.replace("wt=1", "wt=100")), "assumed-value", "o/f 1"),
        (case("hp p=1 o/f=4", GASES + "O 2\n"), "assumed-value", "energy is 0"),
        (case("shock eq u1=2500 p=1", "reac name N2 t=300\n"), "assumed-value", "frozen"),
        (case("rocket eq p=9 o/f=4 pi/p=.1,10"), "omitted-point", "0.1 is left out"),
        (case("rocket fac ac=2 subar=3 p=9 o/f=4"), "omitted-point", "end of the chamber"),
        (case("rocket nfz=3 supar=9,4 p=9 o/f=4"), "omitted-point", "4 is left out"),
        (case("hp p=1 o/f=4").removesuffix("end\n"), "unlike-cea2", "no end"),
        ("output transport\n" + case("hp p=1 o/f=4"), "unlike-cea2", "forget"),
        (case("hp p=1 o/f=4", rest="omit OH\nomit O\n"), "unlike-cea2", "adds to"),
        (case("hp p=1" + " " * 130 + "o/f=4"), "unlike-cea2", "column 132"),
        (case("tp p=1 t=300", "reac name H2O\n"), "unlike-cea2", "no gas"),
        (case("tp p=1 t=9000", "reac name N2\n"), "omitted-ions", "the word ions"),
    ],
)
def test_notes(deck, kind, words):
    outcome = run(deck)
    (note,) = outcome.notes
    assert note["kind"] == kind
    assert words in note["text"]
    assert outcome.err == f"eqc: note: deck.inp: {note['text']}\n"
    assert f" NOTE!! {note['text']}\n" in outcome.listing
    assert outcome.tables


def test_elements_need_no_temperature_in_a_rocket():
    assert run(case("rocket eq p=9 o/f=6", "reac fuel H2\n oxid O2\n")).notes == []


def test_what_is_meant_is_done():
    outcome = run("output transport\n" + case("hp p=1 o/f=4", rest="omit OH\nomit O\n"))
    assert outcome.points[0]["viscosity"] > 0
    assert not {"OH", "O"} & set(outcome.points[0]["X"])


def test_more_values_than_cea2_has_room_for():
    ratios = ",".join(str(ratio) for ratio in range(2, 32))
    outcome = run(case(f"rocket eq p=50 o/f=6 supar=\n{ratios}", PROPELLANTS))
    assert [area for page in outcome.tables for area in page.row("Ae/At")[1:]] == [*range(2, 32)]

    speeds = ",".join(str(mach) for mach in range(2, 12))
    outcome = run(case(f"shock inc eq p=.1 mach1={speeds}", "reac name N2 t=300\n"))
    assert [page.row("MACH NUMBER1") for page in outcome.tables] == [[*range(2, 10)], [10, 11]]
    assert "first 8" in outcome.err


@pytest.mark.parametrize("chemistry", ["inc ref eq", "inc ref fr", "inc ref eq fr"])
def test_reflected_speeds(chemistry):
    """Mass and momentum are conserved across the reflected shock, in its own frame."""
    outcome = run(case(f"shock {chemistry} p=.01 u1=3000", "reac name Air t=300\n"))
    reflections = 0
    for point in outcome.points:
        if point["station"] == "incident":
            ahead = point
        elif point["station"] == "reflected":
            reflections += 1
            entering, leaving = point["wave_speed"], point["velocity"]
            assert entering == pytest.approx(leaving + ahead["gas_speed"], rel=1e-12)
            assert ahead["rho"] * entering == pytest.approx(point["rho"] * leaving, rel=1e-7)
            assert ahead["p"] + ahead["rho"] * entering**2 == pytest.approx(
                point["p"] + point["rho"] * leaving**2, rel=1e-7
            )
    assert reflections == (4 if "eq fr" in chemistry else 1)
    last = outcome.tables[-1]
    assert last.rows("U5, M/SEC")[-1] == [round(leaving, 2)]
    assert last.rows("U5+V2,M/SEC")[-1] == [round(entering, 2)]
