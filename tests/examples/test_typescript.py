"""The TypeScript example compiles against definitions that ts-for-gir makes from our GIR."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

EXAMPLE = Path(__file__).resolve().parents[2] / "examples/typescript"
TOOLS = EXAMPLE / "node_modules/.bin"

pytestmark = pytest.mark.skipif(
    not (TOOLS.is_dir() and shutil.which("gjs")), reason="it needs GJS, and `./dev test-web` once"
)


def run(*command, cwd):
    return subprocess.run(command, cwd=cwd, capture_output=True, text=True, check=False)


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    folder = tmp_path_factory.mktemp("typescript")
    for name in ("package.json", "tsconfig.json", "flame.ts"):
        shutil.copy(EXAMPLE / name, folder)
    girs = ["--girDirectories", f"{os.environ['EQC_BUILD']}/eqc-gir", "/usr/share/gir-1.0"]
    done = run(TOOLS / "ts-for-gir", "generate", "Eqc-1.0", "--outdir", "types", *girs, cwd=folder)
    assert done.returncode == 0, done.stderr
    return folder


def test_it_compiles_and_runs(project):
    done = run(TOOLS / "tsc", cwd=project)
    assert done.returncode == 0, done.stdout
    assert "from 300 K: 2225 K" in run("gjs", "-m", "flame.js", cwd=project).stdout


def test_a_misspelt_constant_is_caught(project, tmp_path):
    shutil.copytree(project, tmp_path, dirs_exist_ok=True)
    program = tmp_path / "flame.ts"
    program.write_text(program.read_text().replace("Mode.HOLD_HP", "Mode.HOLD_PH"))
    assert "'HOLD_PH' does not exist" in run(TOOLS / "tsc", cwd=tmp_path).stdout
