#!/usr/bin/env python3
"""Turn gas-states.json into C data, so that its test needs no library on any platform."""

import json
import sys
from pathlib import Path
from typing import Any

SCALARS = ["T", "p", "rho", "h", "u", "s", "cp", "sound_speed"]
SMALLEST_NORMAL = 1e-300  # compilers warn of literals that underflow


def numbers(values: list[float]) -> str:
    """Return a C list of doubles."""
    return ", ".join(repr(float(x)) if abs(x) > SMALLEST_NORMAL else "0" for x in values)


def initializer(case: dict[str, Any]) -> str:
    """Return one `reference`."""
    species = case["species"]
    assert set(case["feed"]) <= set(species)
    fields = [
        json.dumps(case["family"]),
        str(len(species)),
        f"(const char *const[]){{{', '.join(map(json.dumps, species))}}}",
        f"(const double[]){{{numbers([case['feed'].get(name, 0) for name in species])}}}",
        f"(const double[]){{{numbers(case['X'])}}}",
        numbers([case[name] for name in SCALARS]),
    ]
    return f"{{{', '.join(fields)}}},\n"


def main(source: str, target: str) -> None:
    """Write the C file."""
    cases = json.loads(Path(source).read_text(encoding="ascii"))
    Path(target).write_text(
        '#include "reference.h"\n'
        f"const reference REFERENCES[] = {{\n{''.join(map(initializer, cases))}}};\n"
        f"const size_t REFERENCE_COUNT = {len(cases)};\n",
        encoding="ascii",
    )


if __name__ == "__main__":
    main(*sys.argv[1:])
