"""The help, the man page and the manual keep up with the options."""

import os
import re
import subprocess
from pathlib import Path

import pytest
from command import COMMAND, PATIENCE, refusal, run

COMMANDS = [
    "solve",
    "batch",
    "shock",
    "nozzle",
    "tube",
    "tunnel",
    "expansion-tube",
    "detonation",
    "rocket",
]
COMMANDS += ["network", "cea", "species"]
ROOT = Path(__file__).parents[2]
OPTION = re.compile(r"--[A-Za-z][\w-]*")


def test_overview():
    overview = run("--help").out
    assert re.findall(r"^  ([\w-]+)  ", overview, re.MULTILINE) == COMMANDS
    assert run("", status=2).err == overview
    assert re.fullmatch(r"eqc \d+\.\d+\.\d+\n", run("--version").out)
    assert "solve, batch" in refusal("slove")


@pytest.mark.parametrize("name", COMMANDS)
def test_the_examples_run(name):
    text = run(f"{name} --help").out
    assert text == run(f"help {name}").out
    assert max(map(len, text.splitlines())) <= 80
    examples = text.split("Examples:\n")[1].split("\n\n")[0]
    assert f"eqc {name}" in examples
    path = f"{Path(COMMAND).parent}:{os.environ['PATH']}"
    subprocess.run(
        ["sh", "-ec", examples], env=os.environ | {"PATH": path}, timeout=PATIENCE, check=True
    )


@pytest.mark.parametrize(
    "page", [Path(COMMAND).with_name("eqc.1"), ROOT / "docs/command-line.md"], ids=["man", "manual"]
)
def test_every_option_is_documented(page):
    offered = {option for name in COMMANDS for option in OPTION.findall(run(f"{name} -h").out)}
    text = page.read_text().replace("\\-", "-")
    assert offered - set(OPTION.findall(text)) == set()
