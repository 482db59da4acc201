"""A table as people save it gives the result of a clean one, or a message with the cause."""

import gzip

import pytest
from command import AIR, refusal, run

BATCH = f"batch {AIR}"
CLEAN = "T,p\n2500.5,125000\n300,50000\n"
NOTED = "T [°C],p,note\n2227.35,125000,café\n26.85,50000,Müller\n"

FORMS = {
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.strip(),
    "semicolons": "T;p\n2500,5;125000\n300;50000\n",
    "thousands": "T;p\n2.500,5;125.000\n300;50 000\n",
    "quoted thousands": 'T,p\n"2,500.5","125,000"\n300,"50,000"\n',
    "excel's separator line": "sep=;\nT;p\n2500,5;125000\n300;50000\n",
    "tabs": CLEAN.replace(",", "\t"),
    "tabs with decimal commas": "T\tp\n2500,5\t1,25E5\n300\t50000\n",
    "aligned": "     T (K)   p [bar]\n    2500.5      1.25\n     300.0      0.50\n",
    "single spaces": "T (K) p [bar]\n2500.5 1.25\n300 0.5\n",
    "quoted": '"T","p"\n"2500.5","125000"\n"300","50000"\n',
    "fortran": "T p\n 2.5005D+03 1.25d5\n 0.3+003 5.0E+04\n",
    "title": "Run 4: pressure and temperature\n\n" + CLEAN,
    "title from a spreadsheet": "Run 4,\n,\n" + CLEAN + ",\n",
    "comments": "# T, p of run 4\nT,p\n% first\n2500.5,125000\n! second\n300,50000\n# end\n",
    "numpy": "# T p\n2.5005e+03 1.25e+05\n3.0e+02 5.0e+04\n",
    "numpy with another separator": "# T,p\n2500.5 125000\n300 50000\n",
    "stray spaces": " T , p \n\n 2500.5 ,\u00a0125000\n  \n300,50000 \n",
    "trailing separators": "T,p,\n2500.5,125000,\n300,50000,\n",
    "words": "PRESSURE / kPa,Temperature in K\n125,2500.5\n50,300\n",
    "suffixes": "T_K,p_bar\n2500.5,1.25\n300,0.5\n",
    "row of units": "T,p\nK,bar\n2500.5,1.25\n300,0.5\n",
    "row of dashes": "T,p\n-,-\n2500.5,125000\n300,50000\n",
    "units in cells": "T,p\n2500.5 K,1.25bar\n300,50 kPa\n",
}


@pytest.mark.parametrize("form", FORMS)
def test_forms(form):
    outcome = run(BATCH, FORMS[form])
    assert (outcome.out, outcome.err) == (run(BATCH, CLEAN).out, "")


@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings(encoding):
    outcome = run(BATCH, NOTED.encode(encoding))
    assert outcome.column("note") == ["café", "Müller"]
    assert outcome.numbers("T") == [2500.5, 300]
    assert ("Windows-1252" in outcome.err) == (encoding == "cp1252")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp932"])
def test_characters_that_straddle_blocks(encoding):
    notes = ["温度" * (n % 50) for n in range(4000)]
    table = "T,p,note\n" + "".join(f"300,1,{note}\n" for note in notes)
    named = " --encoding cp932" if encoding == "cp932" else ""
    assert run(BATCH + named, table.encode(encoding)).column("note") == notes


def test_lookalike_columns_pass_through():
    (row,) = run(BATCH, "#,t,T,p,u [m/s],rho_wall,x\n1,0.5,300,1e5,20,8000,2\n").rows
    assert [row[name] for name in ("#", "t", "T", "u [m/s]")] == ["1", "0.5", "300", "20"]


@pytest.mark.parametrize("names", ["X_pos,Y_pos", "x_c,y_c", "x_c,z_c"])
def test_coordinates_are_no_feed(names):
    outcome = run(BATCH, f"{names},T,p\n1,2,300,1e5\n")
    assert [outcome.column(name) for name in names.split(",")] == [["1"], ["2"]]
    assert outcome.err == ""


def test_a_misspelled_feed_is_named():
    assert 'column "X_N22": unknown species' in refusal("batch", "T,p,X_N22\n300,1,1\n")


def test_an_ambiguous_mark_is_not_guessed():
    table = "T;p\n300;101.325\n"
    assert "--decimal" in run(BATCH, table, status=1).err
    assert run(BATCH + " --decimal point", table).numbers("p") == [101.325]
    assert run(BATCH + " --decimal comma", table).numbers("p") == [101325]


def test_a_row_behind_a_comment_sign_is_mentioned():
    assert "line 3: skipped as a comment" in run(BATCH, "id,T,p\n1,300,1\n#2,400,1\n").err


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("", "empty"),
        ("300,1e5\n", "no header"),
        ("T,x\n300,1\n", "has T, but needs a pair"),
        ("T,p,rho\n300,1e5,1\n", "--pair"),
        ("T,Temperature,p\n300,300,1\n", "columns 1 and 2 both give T"),
        ("T,p [barg]\n300,1\n", 'line 1: column "p [barg]": unknown unit "barg"'),
        ("T (bar),p\n300,1\n", 'unknown unit "bar"'),
        ("T,p\nK,furlong\n300,1\n", 'line 2: column "p": unknown unit'),
        ("T,p [bar]\nK,atm\n300,1\n", "contradicts"),
        ("T,p,X_O2,X_N22\n300,1,1,1\n", "nearest names"),
        ("T,p,X_N2,Y_O2\n300,1,1,1\n", "both X_ and Y_"),
        (b"PK\3\4\0\0", "save the sheet as CSV"),
        (gzip.compress(CLEAN.encode(), mtime=0), "zcat"),
    ],
)
def test_refusals(table, cause):
    assert cause in refusal(BATCH, table)
