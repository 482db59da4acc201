"""The options that RP-1311's examples lack, against CEA2 (21 May 2004) on NASA's data."""

import os
from pathlib import Path

import eqc
import pytest

METHALOX = {"fuel": "LCH4", "oxidiser": "LOX", "of": 3.3, "p": 85e5, "area_ratio": 55}
MOTOR = {"Y": "AP:70% aluminium:16% HTPB:14%", "p": 70e5, "area_ratio": 10}
UNITS = {"p": 1e5, "T": 1, "g": 1e3, "gas_molar_mass": 1e-3, "c_star": 1, "isp_vacuum": 1}
DECK = Path(os.environ["EQC_SHARED_DATA"]) / "decks/rcea_fac_calories.out"


@pytest.mark.parametrize(
    ("engine", "station", "printed"),
    [
        (
            {**METHALOX, "frozen_at": 3},
            "exit",
            (0.12548, 1420.14, -24981.0, 22.586, 1851.5, 3628.0),
        ),
        (
            {**METHALOX, "chamber_T": 3000, "frozen": True},
            "exit",
            (0.10770, 915.76, -19172.0, 22.747, 1619.9, 3078.1),
        ),
        (
            {**MOTOR, "contraction_ratio": 2},
            "chamber_end",
            (62.909, 3348.70, -33919.7, 27.554, 1583.5, 3331.6),
        ),
        (
            {**MOTOR, "contraction_ratio": 2},
            "exit",
            (0.98298, 2050.74, -24744.4, 28.260, 1583.5, 2813.3),
        ),
    ],
)
def test_stations(engine, station, printed):
    """CEA2 was given the aluminium at 300 K."""
    feed = {"reactant_T": {"aluminium": 300}} if "Y" in engine else {}
    state = eqc.rocket(**engine, **feed).stations[station]
    ours = [getattr(state, name) / unit for name, unit in UNITS.items()]
    assert ours == pytest.approx(printed, rel=6e-5)


@pytest.mark.skipif(not DECK.exists(), reason="the decks are not here")
def test_a_public_deck_with_a_finite_chamber():
    """It gives both reactants a formula and no enthalpy, which CEA2 takes as 0."""
    database = eqc.Database()
    database.add_reactant("fuel", "N2H4", 0)
    database.add_reactant("oxidiser", "N2O4", 0)
    engine = eqc.rocket(
        fuel="fuel",
        oxidiser="oxidiser",
        of=1.4135,
        p=68.0457 * 101325,
        contraction_ratio=4,
        pressure_ratio=68.0457,
        database=database,
    )
    listing = DECK.read_text().partition("THEORETICAL ROCKET")[2].splitlines()
    for label, name, unit in [("P, ATM", "p", 101325), ("T, K", "T", 1), ("G, CAL/G", "g", 4184)]:
        line = next(line for line in listing if line.startswith(f" {label} "))
        ours = [getattr(state, name) / unit for state in engine.stations.values()]
        assert ours == pytest.approx([float(word) for word in line[16:].split()[:4]], rel=3e-5)
