"""Tables and plot files beside CEA2's: the same text in the same columns, and the same figures."""

from pathlib import Path

import pytest
from decks import ROOT, SHARED, run
from listing import cells, figure, split_line, tables

OURS = sorted((ROOT / "tests/data/cea").glob("*.inp"))
FOLDERS = {"rp1311": 14, "decks": 18}

# CEA2 ends its searches at 4e-5 to 5e-5, and a pressure moves by more than the area ratio does.
CONVERGENCE = 1e-4
# A rare species multiplies the error in T by its enthalpy over RT.
SPECIES_CONVERGENCE = 1e-3
FLUSHED = 1e-34  # CEA2 lists smaller fractions as 0, or not at all
NEGLECTED = 1e-8  # or these, in a plot with no trace
SLACK = {
    " H, KJ/KG": 0.1,  # near 0, a share of the value says nothing
    " U, KJ/KG": 0.1,
    " NAME        AL(cr)": 0.01,  # cal/mol: it is extrapolated from 300 K
}

# Where CEA2 is wrong. docs/cea.md lists these.
REFLECTED_SPEEDS = (" U5",)  # see test_reflected_speeds
STALE_IN_FROZEN_REFLECTION = (" Cp,", " GAMMAs", " SON VEL")
BEYOND_ITS_FIT = 3e-3  # a frozen shock above 6000 K


def comparable(table, their_table):
    """Drops what depends on CEA2's iterations or on the order of its database."""
    lines, section = [], ""
    for line in table:
        if line.startswith(("    WERE LESS THAN", " SHOCKED GAS")):
            section = line
        if "WERE LESS" in section or line.startswith(REFLECTED_SPEEDS):
            continue
        if line.startswith(" MW, MOL") and table.row("MW, MOL WT") == table.row("M, (1/n)"):
            continue
        is_stale = "REFLECTED--FROZEN" in section and "EQUILIBRIUM" in table.title
        if is_stale and line.startswith(STALE_IN_FROZEN_REFLECTION):
            continue
        is_extra = cells(line) and not their_table.rows(line[:16].strip())
        if not (is_extra and max(figure(cell).value for cell in cells(line)) < FLUSHED):
            lines.append(line)
    return lines


def compare_lines(theirs, ours, convergence=CONVERGENCE):
    is_species = False
    assert [split_line(line)[0] for line in ours] == [split_line(line)[0] for line in theirs]
    for their_line, our_line in zip(theirs, ours, strict=True):
        is_species = "FRACTIONS" in their_line or (is_species and "SHOCKED" not in their_line)
        for expected, found in zip(split_line(their_line)[1], split_line(our_line)[1], strict=True):
            allowed = (SPECIES_CONVERGENCE if is_species else convergence) * abs(expected.value)
            allowed += 1.01 * max(expected.unit, found.unit) + FLUSHED
            allowed += sum(more for start, more in SLACK.items() if their_line.startswith(start))
            if "E+00" in their_line and expected.value == 0:
                allowed = NEGLECTED
            assert abs(found.value - expected.value) <= allowed, f"\n{their_line}\n{our_line}"


def lines_of(path):
    return [line.rstrip() for line in path.read_text().splitlines()]


def compare(deck):
    theirs = tables(deck.with_suffix(".out").read_text(encoding="latin-1"))
    ours = run(deck.read_bytes()).tables
    further = deck.stem == "ct_shock_reflected"  # for the speeds that CEA2 drops
    assert len(ours) - further == len(theirs) > 0
    for their_table, our_table in zip(theirs, ours, strict=False):
        is_hot_shock = "FROZEN" in our_table.title and max(our_table.rows("T, K")[-1]) > 6000
        compare_lines(
            comparable(their_table, their_table),
            comparable(our_table, their_table),
            BEYOND_ITS_FIT if is_hot_shock else CONVERGENCE,
        )
    if deck.with_suffix(".plt").exists():
        compare_lines(lines_of(deck.with_suffix(".plt")), lines_of(Path("deck.plt")))


@pytest.mark.parametrize("deck", OURS, ids=lambda deck: deck.stem)
def test_our_decks(deck):
    compare(deck)


def shared_decks():
    if not SHARED.is_dir():
        return [pytest.param(None, marks=pytest.mark.skip("no ../shared/data"))]
    found = {folder: sorted((SHARED / folder).glob("*.out")) for folder in FOLDERS}
    assert all(len(found[folder]) >= count for folder, count in FOLDERS.items())
    return [
        pytest.param(path.with_suffix(".inp"), id=path.stem)
        for paths in found.values()
        for path in paths
    ]


@pytest.mark.parametrize("deck", shared_decks())
def test_other_peoples_decks(deck):
    if deck.stem != "ct_tp_phenol_si":
        compare(deck)
        return
    # At exactly 300 K, CEA2 overlooks graphite, whose data start there. These are its figures
    # for 300.001 K.
    (table,) = run(deck.read_bytes()).tables
    assert table.row("G, KJ/KG") == pytest.approx([-5087.72], abs=0.011)
    assert table.row("C(gr)") == pytest.approx([0.70968], abs=1.1e-5)
