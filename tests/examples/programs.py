"""Finding and running the examples."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

SOURCES = Path(__file__).resolve().parents[2] / "examples"

# Air of N2 0.767 and O2 0.233 at 2500 K and 10135 Pa, computed at 50 digits.
AIR_AT_2500_K = {
    "N2": 0.74784925,
    "O2": 0.20900430,
    "N": 7.9310117e-7,
    "O": 0.020796376,
    "NO": 0.022349288,
}


def built(name):
    program = Path(os.environ["EQC_BUILD"], "examples", name)
    if not program.exists():
        pytest.skip(f"the tools that build {name} are not installed")
    return program


def installed(tool):
    return shutil.which(tool) or pytest.skip(f"{tool} is not installed")


def run(*command, status=0, **options):
    done = subprocess.run(
        command,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        timeout=300,
        **options,
    )
    assert done.returncode == status, done.stderr
    return done
