"""Runs the blocks of a page in order, in the current folder, against the build tree.

Python blocks share a namespace. Blocks of JavaScript, Vala, C and Fortran are whole programs. A
block labelled `text output` must be what the last program printed.
"""

import contextlib
import io
import os
import shutil
import subprocess
import sys
from pathlib import Path

from manual import blocks

BUILD = Path(os.environ["EQC_BUILD"])
OUTPUT = "text output"
SHOWN_ONLY = {"console", "text", "math", "mermaid", "mjs"}  # tests/web runs the last

# Stops at any failure, in a pipeline too, unless `head` has merely closed the pipe.
SHELL_PRELUDE = "set -uo pipefail; trap 'status=$?; [ $status = 141 ] || exit $status' ERR; "


class MissingTool(Exception):
    pass


def search_paths():
    """What to put in front of each variable."""
    return {
        "PATH": f"{BUILD}/eqc-gir/cli:{Path(sys.executable).parent}",
        "LD_LIBRARY_PATH": f"{BUILD}/libeqc",
        "PKG_CONFIG_PATH": f"{BUILD}/meson-uninstalled",
    }


def call(*command):
    if not shutil.which(command[0]):
        raise MissingTool(command[0])
    done = subprocess.run(
        command, stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8", timeout=300
    )
    assert done.returncode == 0, f"exit status {done.returncode}\n{done.stderr}"
    return done.stdout


def saved(code, name):
    Path(name).write_text(code, encoding="utf-8")
    return name


def run_sh(code, _namespace):
    return call("bash", "-c", SHELL_PRELUDE + code)


def run_python(code, namespace):
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        exec(compile(code, "<block>", "exec"), namespace)
    return printed.getvalue()


def run_js(code, _namespace):
    return call("gjs", "-m", saved(code, "snippet.js"))


def run_vala(code, _namespace):
    if not (BUILD / "eqc-gir/eqc-gir-1.0.vapi").exists():
        raise MissingTool("vapigen")
    packages = [f"--vapidir={BUILD}/eqc-gir", "--pkg=eqc-gir-1.0", "--pkg=gio-2.0"]
    call("valac", "--fatal-warnings", "-X", "-w", *packages, saved(code, "snippet.vala"))
    return call("./snippet")


def run_c(code, _namespace):
    package = "eqc-gir-1.0" if "<eqc-gir.h>" in code else "eqc"
    flags = call("pkg-config", "--cflags", "--libs", package).split()
    warnings = ["-Wall", "-Wextra", "-Werror"]
    call("cc", *warnings, saved(code, "snippet.c"), *flags, "-lm", "-pthread", "-o", "snippet")
    return call("./snippet")


def run_fortran(code, _namespace):
    module = call("pkg-config", "--variable=fortran_source", "eqc").strip()
    flags = call("pkg-config", "--libs", "eqc").split()
    call("gfortran", "-std=f2018", module, saved(code, "snippet.f90"), *flags, "-o", "snippet")
    return call("./snippet")


RUNNERS = {
    "sh": run_sh,
    "python": run_python,
    "js": run_js,
    "vala": run_vala,
    "c": run_c,
    "fortran": run_fortran,
}


def trimmed(text):
    return [line.rstrip() for line in text.strip("\n").splitlines()]


def run_page(text, name):
    """Returns the tools for lack of which a block was left out."""
    namespace, missing, printed = {"__name__": "__main__"}, set(), ""
    for block in blocks(text):
        try:
            if block.label in RUNNERS:
                printed = RUNNERS[block.label](block.code, namespace)
            elif block.label == OUTPUT and printed is not None:
                assert trimmed(printed) == trimmed(block.code), f"it printed:\n{printed}"
        except MissingTool as tool:
            missing.add(str(tool))
            printed = None
        except Exception as error:
            raise AssertionError(f"{name}:{block.line}: {error}") from error
    return missing
