"""`pip install`, which needs a package index."""

import shutil
import sys
import zipfile
from pathlib import Path

import pytest
from shell import NITRIC_OXIDE, PAPER, run

CALLER = Path(__file__).with_name("callers") / "caller.py"


def make_environment(folder, system_packages):
    run(f"{sys.executable} -m venv {'--system-site-packages' * system_packages} venv", cwd=folder)


def assert_works(folder):
    assert NITRIC_OXIDE in run(f"venv/bin/python -W error {CALLER}", cwd=folder)
    assert NITRIC_OXIDE in run(f"venv/bin/eqc solve {PAPER}", cwd=folder)
    assert run("venv/bin/eqc-cea --version", cwd=folder).startswith("eqc-cea ")


@pytest.fixture(scope="module")
def wheel(clone, tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    checkout = clone(folder / "checkout")
    make_environment(folder, system_packages=False)
    run(f"venv/bin/pip wheel --no-deps {checkout}", cwd=folder)
    shutil.rmtree(checkout)
    (built,) = folder.glob("eqc-*.whl")
    return built


def test_the_wheel_holds_what_it_should(wheel):
    assert "-py3-none-" in wheel.name and not wheel.stem.endswith("any")
    names = [name.split("/purelib/")[-1] for name in zipfile.ZipFile(wheel).namelist()]
    assert {"eqc/py.typed", "eqc/_bundled/nasa-glenn/NOTICE"} <= set(names)
    assert not [name for name in names if name.endswith((".h", ".a", ".pyc"))]


@pytest.mark.parametrize("system_packages", [True, False], ids=["system-pygobject", "clean"])
def test_installing_the_wheel(wheel, system_packages, tmp_path):
    make_environment(tmp_path, system_packages)
    run(f"venv/bin/pip install {wheel}", cwd=tmp_path)
    gi_home = run("venv/bin/python -c 'import gi; print(gi.__file__)'", cwd=tmp_path)
    assert gi_home.startswith(str(tmp_path)) != system_packages
    assert_works(tmp_path)


@pytest.mark.skipif(not shutil.which("micromamba"), reason="micromamba is not installed")
@pytest.mark.parametrize("python", ["python=3.10", "python>=3.14"])
def test_the_same_wheel_with_a_current_pygobject(wheel, python, tmp_path):
    packages = f"'{python}' 'pygobject>=3.56' numpy typing_extensions pip"
    channel = "--override-channels --channel conda-forge"
    run(f"micromamba create --yes --prefix {tmp_path}/venv {channel} {packages}", cwd=tmp_path)
    run(f"venv/bin/pip install --no-deps {wheel}", cwd=tmp_path)
    assert_works(tmp_path)


def test_installing_from_git(clone, tmp_path):
    checkout = clone(tmp_path / "checkout")
    make_environment(tmp_path, system_packages=False)
    quick = "--config-settings=setup-args=-Dfixed_kernels=false"
    run(f"venv/bin/pip install {quick} git+file://{checkout}", cwd=tmp_path)
    shutil.rmtree(checkout)
    assert_works(tmp_path)
