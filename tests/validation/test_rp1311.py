"""Every figure of NASA RP-1311 is matched to the digits printed, or its difference has a cause."""

from pathlib import Path

import pytest
from rp1311 import CEA_SCALE, FIGURES, compare, table_row

MANUAL = Path(__file__).parents[2] / "docs/validation.md"


@pytest.mark.parametrize("example", FIGURES["examples"])
def test_only_ceas_gas_constant_and_convergence_differ(example):
    figures = compare(example, CEA_SCALE, converged=True)
    assert figures
    assert [figure for figure in figures if not figure.agrees] == []


@pytest.mark.parametrize("example", FIGURES["examples"])
def test_the_manual_gives_the_differences(example):
    assert table_row(example) in MANUAL.read_text(encoding="utf-8").splitlines()
