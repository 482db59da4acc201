#!/usr/bin/env python3
"""Turn data/nasa-transport.txt into constant C data, so that nothing is parsed at run time."""

import sys
from pathlib import Path

sys.dont_write_bytecode = True  # the build writes nothing among the sources
from compile_table import Row, read_table  # noqa: E402

TEMPLATE = """/* Generated from nasa-transport.txt. */
#include <eqc-private/transport_data.h>

const transport_record eqc_builtin_transport[] = {{
{records}
}};
const size_t eqc_builtin_transport_count = {count};
"""


def fits_initializer(rows: list[Row], letter: str) -> str:
    """Return one `transport_fits`."""
    fits = ["{" + ", ".join(numbers) + "}" for kind, *numbers in rows if kind == letter]
    return f"{{{len(fits)}, {{{', '.join(fits)}}}}}" if fits else "{0}"


def record_initializer(names: Row, rows: list[Row]) -> str:
    """Return one `transport_record`."""
    quoted = ", ".join(f'"{name}"' for name in names)
    return f"{{{{{quoted}}}, {fits_initializer(rows, 'V')}, {fits_initializer(rows, 'C')}}},"


def main(source: str, target: str) -> None:
    """Write the C file."""
    table = read_table(Path(source).read_text(encoding="ascii"))
    records = "\n".join(record_initializer(names, rows) for names, rows in table)
    Path(target).write_text(TEMPLATE.format(records=records, count=len(table)), encoding="ascii")


if __name__ == "__main__":
    main(*sys.argv[1:])
