"""A program that was compiled against a release's headers runs on today's library."""

import os
import re
import subprocess
from pathlib import Path

import pytest

HERE = Path(__file__).parent
LIBRARY = Path(os.environ["EQC_BUILD"]) / "libeqc"
CALLER = HERE / "sized_caller.c"
RELEASES = sorted(HERE.glob("release-*"))


@pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)
def test_every_sized_struct_of_a_release(release, tmp_path):
    headers = "".join(header.read_text() for header in release.glob("eqc/*.h"))
    sized = re.findall(r"size_t size; +/\* sizeof\((\w+)\)", headers)
    assert len(sized) >= 6
    assert [name for name in sized if name not in CALLER.read_text()] == []
    program = tmp_path / "caller"
    link = [f"-L{LIBRARY}", f"-Wl,-rpath,{LIBRARY}", "-leqc", "-lm"]
    subprocess.run(["cc", f"-I{release}", CALLER, "-o", program, *link], check=True)
    subprocess.run([program], check=True)
