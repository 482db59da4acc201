"""Under caps on memory and time, input within the limits streams and the rest is refused."""

import subprocess
from pathlib import Path

import pytest
from command import AIR, capped, refusal, run

BATCH = f"batch {AIR} --threads 2"
MIB = 1 << 20

OVERSIZED = {
    "header": (lambda: "T,p," + "x" * 3 * MIB, "line 1 is longer than the limit"),
    "columns": (lambda: "T,p" + ",x" * 20000 + "\n300,1\n", "16384 columns"),
    "title lines": (lambda: "title\n" * 20000 + "T,p\n300,1\n", "first 10000"),
    "title bytes": (lambda: ("x" * 1000 + "\n") * 3000 + "T,p\n300,1\n", "no header"),
    "near headers": (lambda: ("T a," * 50 + "\n") * 10000, "needs a pair"),
    "prose": (lambda: ("a b c d e f g h i j k l," * 8 + "\n") * 10000, "needs a pair"),
    "quotes": (lambda: '"' * (MIB - 1) + "\n" + '"x",' * (MIB // 8), "limit"),
}


@pytest.mark.parametrize("kind", OVERSIZED)
def test_oversized_input_is_refused(kind):
    make, cause = OVERSIZED[kind]
    assert cause in refusal(BATCH, make(), preexec_fn=capped)


def test_an_endless_line_is_refused():
    assert "1 MiB" in refusal(BATCH + " /dev/zero", preexec_fn=capped)


def test_an_oversized_row_stops_the_run_and_spares_the_output():
    Path("out.csv").write_text("old")
    table = "T,p\n300,1\n" + "9" * 2 * MIB + "\n"
    message = refusal(BATCH + " -o out.csv", table, preexec_fn=capped)
    assert "line 3 is longer than the limit of 1 MiB; out.csv is left as it was" in message
    assert Path("out.csv").read_text() == "old"


def test_a_row_of_too_many_cells_is_a_bad_row():
    outcome = run(BATCH, "T,p\n300,1\n1" + ",1" * 20000 + "\n", status=1, preexec_fn=capped)
    assert "line 3: more cells than the limit" in outcome.err


def test_the_widest_table_and_the_longest_line_work():
    names = [f"x_{i}" for i in range(16382)]
    table = f"T,p,{','.join(names)}\n300,1,{','.join(names)}\n"
    (row,) = run(BATCH, table, preexec_fn=capped).rows
    assert [row[name] for name in names] == names
    note = "x" * (MIB - 6)
    assert run(BATCH, f"T,p,n\n300,1,{note}\n", preexec_fn=capped).out.count(note) == 1


def test_a_table_larger_than_the_memory_streams():
    rows = 300_000
    make = f"echo T,p,note; yes 3000,1e5,{'x' * 400} | head -n {rows}"
    with (
        subprocess.Popen(["sh", "-c", make], stdout=subprocess.PIPE) as source,
        subprocess.Popen(["wc", "-l"], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as counter,
    ):
        run(BATCH, stdin=source.stdout, stdout=counter.stdin, preexec_fn=capped)
        assert int(counter.communicate()[0]) == rows + 1
