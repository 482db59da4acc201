"""eqc batch: what it writes for the rows that it reads."""

import random

import pytest
from command import AIR, refusal, run
from pytest import approx

BATCH = f"batch {AIR}"


def test_rows_equal_single_solves():
    assert (
        run(BATCH, "T,p\n300,1e5\n4000,1e5\n").out
        == run(f"solve {AIR} --T '300 4000' --p 1e5 --csv").out
    )


def test_order_and_bits_do_not_depend_on_threads():
    generator = random.Random(1)
    states = [(generator.uniform(300, 9000), 10 ** generator.uniform(2, 7)) for _ in range(40000)]
    table = "id,T,p\n" + "".join(f"{i},{T!r},{p!r}\n" for i, (T, p) in enumerate(states))
    alone = run(BATCH + " --threads 1", table)
    assert [(float(row["T"]), float(row["p"])) for row in alone.rows] == states
    assert alone.numbers("id") == list(range(len(states)))
    assert run(BATCH + " --threads 3", table).out == alone.out


@pytest.mark.parametrize("pair", ["T rho", "h p", "rho u", "s p", "s rho"])
def test_its_own_output_reads_back(pair):
    first = run(BATCH, "T,p\n300,1e5\n5000,10\n")
    again = run(f"batch --species air5 --pair '{pair}'", first.out)
    assert again.numbers("T") == approx([300, 5000], rel=1e-9)
    assert again.column("given_status") == ["ok", "ok"]


def test_feed_columns():
    moles = run("batch", "T,p,X_H2,y_plus,X_O2 [%]\n3000,1e5,2,7,100\n")
    assert moles.column("y_plus") == ["7"]
    single = run("solve --X 'H2:2 O2:1' --T 3000 --p 1e5 --json").json
    assert moles.numbers("X_OH") == approx([single["X"]["OH"]])
    masses = run("batch --species 'H2 He'", "t,P,y_h2,y_He\n300,1e5,2.01588,4.002602\n300,1,0,1\n")
    assert masses.numbers("X_He") == approx([0.5, 1])


def test_feed_columns_overrule_the_option_and_say_so():
    outcome = run(BATCH, "T,p,X_N2\n300,1e5,1\n")
    assert outcome.numbers("X_O2") == [0]
    assert "X_ columns give the feed" in outcome.err


def test_hold_blend_columns_and_verify():
    flame = "--fuel CH4 --oxidiser air --phi 0.8 --hold hp --columns gamma --verify"
    (row,) = run(f"batch {flame}", "T,p\n400,1e5\n").rows
    state = run(f"solve {flame} --T 400 --p 1e5 --json").json
    assert (row["given_T"], row["passed"]) == ("400", "1")
    assert (float(row["T"]), float(row["gamma"])) == approx((state["T"], state["gamma"]))


@pytest.mark.parametrize(
    ("row", "status", "cause"),
    [
        ("hot,1e5", "bad-row", 'column "T": "hot" is not a number'),
        ("300,", "bad-row", "empty"),
        ("300", "bad-row", "1 cell, but the header has 2"),
        ("300,5,1e5", "bad-row", "3 cells"),
        ('"300,1e5', "bad-row", "never closed"),
        ("300,1 barg", "bad-row", 'unknown unit "barg"'),
        ("#DIV/0!,1e5", "bad-row", "#DIV/0!"),
        ("#N/A,1e5", "bad-row", "#N/A"),
        ("####,1e5", "bad-row", "####"),
        ("nan,1e5", "not-finite", "NaN"),
        ("-1,1e5", "bad-temperature", "temperature is -1"),
    ],
)
def test_a_bad_row_spares_the_others(row, status, cause):
    outcome = run(BATCH, f"# title\nT,p\n300,1e5\n\n{row}\n400,1e5\n", status=1)
    assert outcome.column("status") == ["ok", status, "ok"]
    assert outcome.column("T") == ["300", "nan", "400"]
    message = outcome.err.splitlines()[0]
    assert "line 5: " in message
    assert cause in message


def test_line_numbers_count_lines_within_cells_and_earlier_chunks():
    table = 'T,p,note\r\n300,1e5,"a\r\nb"\r\n' + "300,1e5,c\r\n" * 20000 + "x,1,d"
    assert "line 20004: " in run(BATCH, table, status=1).err


def test_other_columns_pass_through_as_text():
    notes = ["007", "1.50", "a,b", 'say "hi"', "two\nlines", "", "ü €", " padded ", "1e400"]
    rows = "".join('300;1e5;"{}"\n'.format(note.replace('"', '""')) for note in notes)
    assert run(BATCH, "T;p;note\n" + rows).column("note") == notes


def test_a_passed_column_never_takes_a_results_name():
    outcome = run(BATCH, "T,p,status,given_status\n300,1e5,a,b\n")
    assert outcome.out.startswith("given_given_status,given_status,T,")


@pytest.mark.parametrize("cell", [" =1+1", " @x", " -x", " +x", "a;=1", "a,=1", "\u00a0=1"])
def test_text_does_not_become_a_formula(cell):
    outcome = run(BATCH, f"T\tp\tnote\n300\t1e5\t{cell}\n")
    assert outcome.column("note")[0].strip() == cell.strip()
    assert outcome.out.splitlines()[1].startswith(('" ', '"a'))


def test_minus_infinity_is_no_formula():
    outcome = run("batch --species air5 --X N2 --columns potentials", "T,p\n300,1\n")
    assert outcome.column("potentials_O") == [" -inf"]


def test_a_header_alone_gives_a_header():
    outcome = run(BATCH, "T,p\n")
    assert outcome.out == "T,p,rho,h,u,s,X_N2,X_O2,X_N,X_O,X_NO,status\n"
    assert "no rows" in outcome.err


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("batch", "no feed"),
        (BATCH + " none.csv", "cannot open none.csv"),
        (BATCH + " .", "directory"),
        (BATCH + " --pair 'T h'", "not one of"),
        (BATCH + " --pair 'h p'", "no column for h"),
        (BATCH + " --encoding klingon", "unknown encoding"),
        ("batch --fuel H2 --oxidiser O2 --phi 1:2:3", "not a range"),
    ],
)
def test_bad_usage_names_its_cause(arguments, cause):
    assert cause in refusal(arguments, "T,p\n300,1e5\n")
