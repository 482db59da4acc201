"""The Fortran module against the compiled library and the C compiler, not against its generator."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
LIBRARY = Path(os.environ["EQC_BUILD"], "libeqc")
MODULE = LIBRARY / "fortran/eqc.f90"
INCLUDES = [ROOT / "libeqc/include", ROOT / "thermo/include"]
HEADERS = "".join(one.read_text() for folder in INCLUDES for one in folder.glob("eqc/*.h"))
CODE = re.sub(r"/\*.*?\*/", "", HEADERS, flags=re.DOTALL)


def output(*command, cwd=None):
    return subprocess.check_output(command, cwd=cwd, text=True)


def test_every_exported_function_is_bound():
    symbols = output("nm", "--dynamic", "--defined-only", LIBRARY / "libeqc.so")
    exported = set(re.findall(r" T (eqc_\w+)", symbols))
    assert "eqc_solve" in exported
    assert set(re.findall(r"name='(eqc_\w+)'", MODULE.read_text())) == exported


def measures():
    """Pairs of expressions, in C and in Fortran, that must be equal."""
    statuses = {f"EQC_ERR_{name}" for name in re.findall(r"^ +X\((\w+),", CODE, re.MULTILINE)}
    enumerators = re.findall(r"^    (EQC_\w+)(?:,| =)", CODE, re.MULTILINE)
    macros = re.findall(r"#define (EQC_\w+) +\d", CODE)
    for name in sorted({*statuses, *enumerators, *macros}):
        yield name, name
    for body, name in re.findall(r"typedef struct \{([^}]*)\} (\w+);", CODE):
        yield f"sizeof({name})", f"c_sizeof(a_{name})"
        for member in re.findall(r"(\w+)(?:\[\w+\])?[,;]", body):
            own = f"a_{name}%{member}"
            yield f"offsetof({name}, {member})", f"at(c_loc({own})) - at(c_loc(a_{name}))"
            yield f"sizeof((({name} *)0)->{member})", f"sizeof({own})"
            if member == "size":
                yield f"sizeof({name})", own


@pytest.mark.skipif(not shutil.which("gfortran"), reason="gfortran is not installed")
def test_constants_and_layouts_are_those_of_c(tmp_path):
    in_c, in_fortran = zip(*measures(), strict=True)
    assert {"EQC_ERR_TOO_HOT", "EQC_AVOGADRO", "offsetof(eqc_problem, second)"} <= set(in_c)
    lines = [f'printf("%.17g\\n", (double)({one}));' for one in in_c]
    start = ["#include <eqc/eqc.h>", "#include <stdio.h>", "int main(void) {"]
    (tmp_path / "measure.c").write_text("\n".join([*start, *lines, "}"]))
    output("cc", *(f"-I{one}" for one in INCLUDES), "measure.c", "-o", "c", cwd=tmp_path)

    lines = ["use eqc", "implicit none"]
    lines += [
        f"type({one}), target :: a_{one}"
        for one in re.findall(r"c_sizeof\(a_(\w+)", str(in_fortran))
    ]
    lines += [f"print *, dble({one})" for one in in_fortran]
    lines += ["contains", "integer(c_intptr_t) function at(address)", "type(c_ptr) :: address"]
    lines += ["at = transfer(address, at)", "end function", "end"]
    (tmp_path / "measure.f90").write_text("\n".join(lines))
    output("gfortran", "-std=f2018", "-Wall", "-Werror", "-c", MODULE, cwd=tmp_path)
    link = [f"-L{LIBRARY}", f"-Wl,-rpath,{LIBRARY}", "-leqc", "-o", "fortran"]
    output("gfortran", "-ffree-line-length-none", "measure.f90", "eqc.o", *link, cwd=tmp_path)

    c, fortran = (
        list(zip(in_c, map(float, output(tmp_path / program).split()), strict=True))
        for program in ("c", "fortran")
    )
    assert fortran == c
