"""The core's folders include each other one way (docs/architecture.md)."""

import re
from pathlib import Path

SOURCES = Path(__file__).resolve().parents[2] / "libeqc/src"
LAYERS = ["base", "model", "state", "solve", "flow", "verify", "api", "solutes"]


def sources():
    return [path.relative_to(SOURCES) for path in SOURCES.rglob("*.[ch]")]


def included(path):
    for name in re.findall(r'#include "(.*)"', (SOURCES / path).read_text()):
        beside = (SOURCES / path).parent / name
        yield (beside if beside.exists() else SOURCES / name).resolve().relative_to(SOURCES)


def test_every_file_is_in_a_layer():
    assert {path.parts[0] for path in sources()} == set(LAYERS)


def test_no_layer_includes_a_later_one():
    upward = [
        (str(path), str(header))
        for path in sources()
        for header in included(path)
        if LAYERS.index(header.parts[0]) > LAYERS.index(path.parts[0])
    ]
    assert upward == []


def test_only_the_api_calls_its_own_solvers():
    calls = re.compile(r"^(?!\s*/?\*).*\beqc_solve(_flow)?\(\w", re.MULTILINE)
    inner = [path for path in sources() if path.parts[0] != "api"]
    assert [path for path in inner if calls.search((SOURCES / path).read_text())] == []
