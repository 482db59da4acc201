"""A saved database opens whole, whichever release wrote it.

Each sample is `serialize()` of `eqc.Database(*SOURCES)`, with the files that its release read.
"""

import pickle
from pathlib import Path

import eqc
import pytest
from eqc._typelib import Eqc, GLib

DATA = Path(__file__).parents[1] / "data"
SOURCES = ["chem-override.inp", "one-bad-record.dat", "spare-record.inp", "graphite-no-phase.yaml"]


def restore(name):
    saved = GLib.Bytes.new((DATA / "databases" / name).read_bytes())
    return eqc.Database._wrap(Eqc.Database.deserialize(saved))


def test_format_1():
    database = restore("format-1.bin")
    assert database.mechanism == ["O2", "O", "O_OLD", "C(S)"]
    assert database["O"].molar_h(2000) == pytest.approx(8.31446261815324 * 34226)
    assert database.notes == []


@pytest.mark.parametrize(
    "open_database",
    [
        lambda: restore("format-2.bin"),
        lambda: pickle.loads(pickle.dumps(eqc.Database(*SOURCES))),
    ],
)
def test_format_2(open_database, monkeypatch):
    monkeypatch.chdir(DATA / "species-files")
    database = open_database()
    assert database.notes == eqc.Database(*SOURCES).notes
    assert [note.kind for note in database.notes] == ["skipped-record", "guessed-phase"]
    assert database["C(S)"].twin == "C(gr)"
    with pytest.raises(eqc.Error, match="MIX is needed"):
        database["MIX"]
    database.add_file("therm-override.dat")
    assert database.mechanism == ["O2", "O"]
    assert database["O"].molar_h(2000) == pytest.approx(8.31446261815324 * 34226)
