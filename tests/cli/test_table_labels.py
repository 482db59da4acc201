"""Text beside the numbers of a table."""

import pytest
from command import AIR, run

BATCH = f"batch {AIR}"


@pytest.mark.parametrize("cell", ["=1+1", "@x", "-x", "+x"])
@pytest.mark.parametrize("form", ["T|p|n\n3000|1e5|{}\n", "n T p\n{} 3000 1e5\n"])
def test_a_separator_unknown_to_spreadsheets_leaves_no_formula(form, cell):
    assert run(BATCH, form.format(cell)).out.splitlines()[1].startswith(f'" {cell}",')


@pytest.mark.parametrize("label", ["Total", "SUM:", '"Grand total"', "mean"])
def test_a_last_row_of_totals_is_mentioned(label):
    outcome = run(BATCH, f"id,T,p\na,300,1e5\n{label},300,1e5\n,,\n# the end\n")
    assert outcome.column("status") == ["ok", "ok"]
    assert outcome.err.count("line 3: the last row is labelled") == 1


def test_other_labels_are_not():
    assert "labelled" not in run(BATCH, "id,T,p\nmean,300,1e5\ntotal loss,300,1e5\n").err
