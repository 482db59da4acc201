"""Every program in the docs works as written."""

import os

import pytest
from manual import PAGES, blocks, name_of
from snippets import RUNNERS, run_page, search_paths


def has_programs(page):
    return any(block.label in RUNNERS for block in blocks(page.read_text(encoding="utf-8")))


@pytest.fixture(autouse=True)
def scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("LC_ALL", "C.UTF-8")
    for variable, folders in search_paths().items():
        monkeypatch.setenv(variable, folders, prepend=os.pathsep)


def run_or_skip(text, name):
    if missing := run_page(text, name):
        pytest.skip(f"some blocks need {', '.join(sorted(missing))}")


@pytest.mark.parametrize("page", list(filter(has_programs, PAGES)), ids=name_of)
def test_page(page):
    run_or_skip(page.read_text(encoding="utf-8"), name_of(page))


@pytest.mark.parametrize(
    ("label", "code"),
    [
        ("sh", "eqc solve --no-such-option | cat\ntrue"),
        ("python", "1 / 0"),
        ("js", "await Promise.reject(new Error());"),
        ("vala", "int main () { return 1; }"),
        ("c", "int main(void) { return 1; }"),
        ("text output", "what nothing printed"),
    ],
)
def test_a_broken_block_is_caught(label, code):
    with pytest.raises(AssertionError, match="page:2: "):
        run_or_skip(f"Text\n```{label}\n{code}\n```\n", "page")
