"""Each install is from a copy of the project, which is deleted before the result is used."""

import shutil
from pathlib import Path

import pytest
from shell import run

ROOT = Path(__file__).parents[2]


@pytest.fixture(scope="session")
def clone():
    """Copies the working tree to a folder, as a repository with one commit."""

    def copy(folder):
        shutil.copytree(
            ROOT, folder, ignore=shutil.ignore_patterns(".git", "build", "dist", "venv", ".*_cache")
        )
        run("git init --quiet && git add --all", cwd=folder)
        run(
            "git -c user.name=test -c user.email=test@example.invalid commit --quiet -m copy",
            cwd=folder,
        )
        return folder

    return copy
