#!/usr/bin/env python3
"""Compile each public header alone, strictly: check_headers.py c|c++ HEADER... -- COMPILER..."""

import subprocess
import sys
from pathlib import Path

STANDARDS = {"c": "-std=c99", "c++": "-std=c++11"}
STRICT = ["-Wall", "-Wextra", "-Wpedantic", "-Werror", "-fsyntax-only"]


def main(language: str, *arguments: str) -> int:
    """Print TAP, and return the exit status."""
    divide = arguments.index("--")
    headers = [Path(name) for name in arguments[:divide]]
    includes = sorted({f"-I{header.parents[1]}" for header in headers})
    command = [*arguments[divide + 1 :], STANDARDS[language], *STRICT, *includes, "-x", language]
    print(f"1..{len(headers)}")
    failures = 0
    for number, header in enumerate(headers, 1):
        # Twice, to try the include guard.
        program = f"#include <eqc/{header.name}>\n" * 2 + "int main(void) { return 0; }\n"
        failed = subprocess.run([*command, "-"], input=program, text=True, check=False).returncode
        print(f"{'not ok' if failed else 'ok'} {number} {header.name}")
        failures += bool(failed)
    return min(failures, 1)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
