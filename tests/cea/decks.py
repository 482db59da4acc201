"""Runs decks through the built commands."""

import json
import os
import subprocess
from dataclasses import dataclass
from pathlib import Path

import listing

COMMAND = Path(os.environ["EQC_COMMAND"])
STAND_IN = COMMAND.with_name("eqc-cea")
ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared/data"
PATIENCE = 120  # seconds

PROPELLANTS = "reac fuel H2(L) wt=1\n oxid O2(L) wt=1\n"
GASES = "reac fuel CH4 wt=1 t,k=300\n oxid O2 wt=1 t,k=300\n"


@dataclass
class Outcome:
    err: str
    listing: str
    cases: list

    @property
    def tables(self):
        return listing.tables(self.listing)

    @property
    def plot(self):
        return listing.plot_rows(Path("deck.plt").read_text())

    @property
    def points(self):
        return [
            point for case in self.cases for table in case["tables"] for point in table["points"]
        ]

    @property
    def notes(self):
        return [note for case in self.cases for note in case["notes"]]


def call(*command, status=0, **options):
    done = subprocess.run(
        command, capture_output=True, encoding="utf-8", timeout=PATIENCE, check=False, **options
    )
    assert done.returncode == status, done.stderr
    assert "Sanitizer" not in done.stderr
    return done


def run(deck, *arguments, status=0):
    Path("deck.inp").write_bytes(deck.encode() if isinstance(deck, str) else deck)
    done = call(COMMAND, "cea", "deck", "--json", *arguments, status=status)
    text = Path("deck.out").read_text(encoding="utf-8")
    assert ("FATAL" in text) == (status != 0)
    return Outcome(done.stderr, text, json.loads(done.stdout))


def case(problem, reactants=GASES, rest=""):
    """The problem is on line 1."""
    return f"problem {problem}\n{reactants}{rest}end\n"
