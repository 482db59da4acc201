"""What has been released is kept, and nothing is released by accident."""

import os
from pathlib import Path

import pytest
from surfaces import SURFACES, output_of, pinned, symbols

BUILD = Path(os.environ["EQC_BUILD"])


def released_forms(lines):
    """An argument that may now be left out, or None, still takes whatever it took before."""
    for line in lines:
        if line.endswith("=None)"):
            yield line.replace("=None)", ")")
        if line.startswith("Mixture.from_") and line.endswith(("ions=None)", "condensed=None)")):
            yield line.replace("=None)", "=False)")


@pytest.mark.parametrize("name", SURFACES)
def test_the_surface_is_the_pinned_one(name):
    current = set(SURFACES[name](BUILD))
    current |= pinned(name) & set(released_forms(current))
    assert not pinned(name) - current, "these were released, and programs may use them"
    assert not current - pinned(name), "these are new: if they are for keeps, run surfaces.py"


def test_every_symbol_has_the_prefix_and_one_library():
    names = [line.split()[1] for line in symbols(BUILD)]
    assert all(name.startswith("eqc_") for name in names)
    assert len(set(names)) == len(names)


def test_everything_is_introspectable():
    assert 'introspectable="0"' not in (BUILD / "eqc-gir/Eqc-1.0.gir").read_text()


def test_the_core_needs_only_the_c_library():
    headers = output_of("objdump", "--private-headers", BUILD / "libeqc/libeqc.so").splitlines()
    needed = {line.split()[1].split(".")[0] for line in headers if "NEEDED" in line}
    assert needed == {"libc", "libm"}
