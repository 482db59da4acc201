"""The Python reference is what the docstrings give."""

import re
import runpy

from manual import ROOT

WRITER = runpy.run_path(str(ROOT / "docs/reference/write_python.py"))


def test_it_is_up_to_date():
    written = WRITER["PAGE"].read_text(encoding="utf-8")
    assert written == WRITER["page"](), "run: ./dev python docs/reference/write_python.py"


def test_every_attribute_is_described():
    assert re.findall(r"^\| `(\w+)` \|  \|$", WRITER["page"](), re.MULTILINE) == []
