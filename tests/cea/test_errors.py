"""Bad decks: the line, the word and what was expected."""

import random

import pytest
from decks import COMMAND, GASES, ROOT, SHARED, call, case, run

FLAME = "hp p=1 o/f=4"
AIR = "reac name Air t=300\n"


@pytest.mark.parametrize(
    ("deck", "message"),
    [
        ("", "the deck is empty"),
        ("title\n" + case(FLAME), 'line 1: "title": expected problem, reactants'),
        (GASES + "end\n", 'line 3: "end": expected a problem dataset'),
        (case(FLAME, ""), 'line 2: "end": expected a reactants dataset'),
        (case("p=1"), 'line 1: "problem": expected the kind of problem'),
        (case("hp o/f=4"), "the hp problem needs a pressure"),
        (case("tp p=1"), "the tp problem needs a temperature"),
        (case("sv rho=1"), "the sv problem needs an entropy"),
        (case("uv p=1"), "the uv problem needs a density"),
        (case("hp p=1.2.3"), 'line 1: "1.2.3": expected a number'),
        (case("hp p=1e999"), 'line 1: "1e999": expected a number'),
        (case("hp p=1,-2"), 'line 1: "p": expected a number above 0, not -2'),
        (case("tp p=1 t,c=-300"), '"t,c": expected a temperature above absolute zero'),
        (case("hp p=1 %fuel=120"), '"%fuel": expected a percentage'),
        (case("hp p=1 r=1e-9", "reac fuel H2 t=300\noxid H2O t=300\n"), '"r": no mixture'),
        (case("hp p=1 o/f=2", AIR), '"o/f": expected both a fuel and an oxid'),
        (case("rocket fac p=9"), '"fac": expected a contraction ratio'),
        (case("rocket fac ac=.5 p=9"), '"ac": expected a contraction ratio above 1'),
        (case("rocket nfz=4 supar=3 p=9"), '"nfz": expected the number of a column'),
        (case("rocket nfz=3 pip=1.1 p=9"), '"nfz": column 3 is subsonic'),
        (case("shock inc p=1", AIR), "expected the shock's speed"),
        (case("det p=1", "reac name O3\n"), "expected the temperature ahead of the wave"),
        (case("det p=1 t=300", "reac name O3(L)\n"), '"O3(L)": has one enthalpy'),
        (case(FLAME, "reac CH4 wt=1\n"), 'line 2: "CH4": expected fuel, oxid or name'),
        (case(FLAME, "reac fuel\n"), 'line 2: "fuel": expected a reactant\'s name'),
        (case(FLAME, GASES.replace("CH4", "unobtainium")), 'line 2: "unobtainium": '),
        (case(FLAME, GASES.replace("CH4", "etanol")), "everyday names. Or else define it by"),
        (case(FLAME, GASES.replace("CH4", "Aerozine50")), "is a blend"),
        (case(FLAME, GASES.replace("CH4", "C9H9X h=1")), "expected its formula"),
        (case(FLAME, GASES.replace("CH4", "x h=1 Qq 2")), '"Qq": expected an element'),
        (case(FLAME, GASES.replace("wt", "moles", 1)), 'line 3: "wt": expected moles'),
        (case(FLAME, GASES.replace("wt=1", "wt=", 1)), 'line 2: "wt": expected a number'),
        (case(FLAME, GASES.replace("wt=1", "wt=0", 1)), "expected a finite amount above 0"),
        (case(FLAME, GASES + "oxid N2 t=300\n"), 'line 4: "N2": expected its amount'),
        (case(FLAME, GASES.replace("t,k=300", "", 1)), '"CH4": expected its temperature'),
        (case(FLAME, GASES.replace("O2", "O2(L)")), '"O2(L)": is known only at 90.17 K'),
        (case(FLAME, "reac fuel H2O(L) t=900\noxid O2 t=300\n"), "within its data"),
        (case(FLAME, rest="only H2 O2 H2O\n"), "expected a product that contains C"),
        ("thermo\nnonsense\n", 'line 1: "thermo": '),
    ],
)
def test_refusals(deck, message):
    outcome = run(deck, status=2)
    (error,) = outcome.cases[0]["errors"]
    assert message in error["text"]
    assert f"eqc: deck.inp: {error['text']}\n" in outcome.err
    assert f" FATAL ERROR!! {error['text']}\n" in outcome.listing
    assert outcome.tables == []


def test_other_cases_are_still_solved():
    outcome = run(case(FLAME) + case("hp o/f=4") + case("hp p=3 o/f=4"), status=2)
    assert [table.row("P, BAR") for table in outcome.tables] == [[1], [3]]
    assert "line 5" in outcome.err


def test_other_points_are_still_solved():
    outcome = run(case("shock inc eq p=1 u1=100,2000", AIR), status=1)
    assert outcome.tables[0].row("U1, M/SEC") == [2000]
    assert "velocity 100 m/s" in outcome.err
    assert "subsonic" in outcome.err
    assert "99.9" not in outcome.err  # as the library got it


def numbers(count):
    return "\n".join(str(300 + number) for number in range(count))


@pytest.mark.parametrize(
    ("deck", "message"),
    [
        (case(f"tp o/f=4 p={numbers(400)} t={numbers(400)}"), "at most 20000 points"),
        (case(f"tp p={numbers(200)} t={numbers(100)}", "reac name X\n") * 6, "100000 points"),
        (case(f"hp o/f=4 p={numbers(6000)}"), "at most 5000 words"),
        (case(FLAME, GASES + "fuel H2 wt=1 t=300\n" * 99), "at most 100 reactants"),
        (case(FLAME, rest="output plot\n" + "t\n" * 101), "at most 100 columns"),
        ("end\n" * 1001, "at most 1000 cases"),
        (case("hp p=" + "\n".join(f"-{number}" for number in range(99))), "further errors"),
    ],
    ids=["case", "deck", "words", "reactants", "columns", "cases", "errors"],
)
def test_limits(deck, message):
    assert message in run(deck, status=2).err


def test_a_deck_that_is_too_large(tmp_path):
    (tmp_path / "big.inp").write_text("#\n" * (2 << 20) + "#")
    assert "at most 4 MiB" in call(COMMAND, "cea", "big", status=2).stderr


def test_damaged_decks_get_tables_or_an_error(tmp_path):
    """Words are dropped, swapped and replaced at random. tests/fuzz goes further."""
    chance = random.Random(1311)
    sources = [path.read_text() for path in sorted((ROOT / "tests/data/cea").glob("*.inp"))]
    spares = [*" ".join(sources).split(), "0", "-1", "1e300", "1e-300", "\n", "=", "\nend\n"]
    for _ in range(40):
        words = chance.choice(sources).split(" ")
        for _ in range(4):
            words[chance.randrange(len(words))] = chance.choice(spares)
        (tmp_path / "deck.inp").write_text(" ".join(words))
        call(COMMAND.with_name("eqc-cea"), input="deck\n")
        text = (tmp_path / "deck.out").read_text()
        assert "FATAL" in text or "T, K" in text
        assert "nan" not in text.lower()


@pytest.mark.skipif(not SHARED.is_dir(), reason="no ../shared/data")
@pytest.mark.parametrize(
    ("name", "status", "words"),
    [
        ("codet_zero_amounts", 0, ""),
        ("course_cearun", 0, ""),
        ("hrd_pctfuel", 0, ""),
        ("hrd_sloppy", 2, "expected its formula"),
        ("kavli_tp_ions", 0, ""),
        ("matlabapi_no_equals", 0, ""),
        ("vapo_fac_fr_eq", 0, "no frozen expansion"),
        ("vapo_two_ends", 2, "needs a pressure"),
    ],
)
def test_decks_that_cea2_cannot_run(name, status, words):
    outcome = run((SHARED / "decks" / f"{name}.inp").read_bytes(), status=status)
    assert words in outcome.err
    assert bool(outcome.tables) == (status == 0)
