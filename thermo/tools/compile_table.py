#!/usr/bin/env python3
"""Turn the tables in data/ into constant C data, so that nothing is parsed at run time."""

import sys
from pathlib import Path

TRAITS = {
    "g": "0",
    "c": "EQC_TRAIT_CONDENSED",
    "r": "EQC_TRAIT_REACTANT_ONLY",
    "i": "EQC_TRAIT_ION",
    "w": "EQC_TRAIT_WARM_PHASE",
}

TEMPLATE = """/* Generated from nasa-glenn.txt and propellants.txt. */
#include "record.h"

struct table {{
    eqc_species species[{species_count}];
    eqc_fit fits[{fit_count}];
}};

#define OFFSET(species, fit) \\
    (offsetof(struct table, fits) + (fit) * sizeof(eqc_fit) - (species) * sizeof(eqc_species))

static const struct table TABLE = {{{{
{species}
}}, {{
{fits}
}}}};

const eqc_species *const eqc_builtin_species = TABLE.species;
const size_t eqc_builtin_count = {species_count};
const uint16_t eqc_builtin_by_name[] = {{{by_name}}};
"""

Row = list[str]


def read_table(text: str) -> list[tuple[Row, list[Row]]]:
    """Return each species' heading and its ranges, as words."""
    table: list[tuple[Row, list[Row]]] = []
    for line in text.splitlines():
        if line.startswith(" "):
            table[-1][1].append(line.split())
        elif not line.startswith("#"):
            table.append((line.split(), []))
    return table


def is_assigned(rows: list[Row]) -> bool:
    """Tell whether the species has the temperature of one enthalpy, in place of ranges."""
    return len(rows[0]) == 1


def species_initializer(heading: Row, index: int, first_fit: int, rows: list[Row]) -> str:
    """Return one `eqc_species`."""
    name, traits, grams, enthalpy, *formula = heading
    atoms = ", ".join('{{"{}", {}}}'.format(*term.split(":")) for term in formula)
    temperature, fit_count = (rows[0][0], 0) if is_assigned(rows) else (0, len(rows))
    flags = " | ".join(TRAITS[letter] for letter in traits)
    return (
        f'{{"{name}", {{{atoms}}}, {float(grams) / 1e3!r}, {enthalpy}, {temperature}, 1e5, '
        f"{flags}, {len(formula)}, {fit_count}, OFFSET({index}, {first_fit})}},"
    )


def main(target: str, *sources: str) -> None:
    """Write the C file."""
    table = read_table("".join(Path(source).read_text(encoding="ascii") for source in sources))
    species: list[str] = []
    fits: list[str] = []
    for index, (heading, ranges) in enumerate(table):
        species.append(species_initializer(heading, index, len(fits), ranges))
        for low, high, *coefficients in [] if is_assigned(ranges) else ranges:
            numbers = ", ".join(repr(float(word)) for word in coefficients)
            fits.append(f"{{{low}, {high}, {{{numbers}}}}},")
    by_name = sorted(range(len(table)), key=lambda index: table[index][0][0].lower())
    Path(target).write_text(
        TEMPLATE.format(
            species_count=len(species),
            fit_count=len(fits),
            species="\n".join(species),
            fits="\n".join(fits),
            by_name=", ".join(map(str, by_name)),
        ),
        encoding="ascii",
    )


if __name__ == "__main__":
    main(*sys.argv[1:])
