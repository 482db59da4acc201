#include "reader.h"

#include <eqc-private/error.h>
#include <string.h>

eqc_status eqc_reader_name(species_reader *reader, span field)
{
    reader->first_line = reader->lines.line;
    if (!eqc_copy_span(eqc_next_word(&field), reader->name, sizeof reader->name))
        return EQC_FAIL(reader->error, EQC_ERR_BAD_DATA, "the species name '%s' is not plain ASCII",
                        reader->name);
    return EQC_OK;
}

eqc_status eqc_reader_advance(species_reader *reader)
{
    if (!eqc_next_line(&reader->lines, &reader->line))
        return EQC_FAIL(reader->error, EQC_ERR_BAD_DATA, "%s: the file ends inside the record",
                        reader->name);
    return EQC_OK;
}

eqc_status eqc_reader_number(species_reader *reader, size_t first, size_t last, const char *what,
                             double *value)
{
    const span field = eqc_columns(reader->line, first, last);
    /* The start of a number is a number too, so a cut file would give a wrong value. */
    if (reader->line.length < last &&
        reader->line.start + reader->line.length == reader->lines.rest.start)
        return EQC_FAIL(reader->error, EQC_ERR_BAD_DATA, "%s: the file ends inside %s",
                        reader->name, what);
    if (eqc_parse_number(field, value))
        return EQC_OK;
    char found[32];
    eqc_copy_span(field, found, sizeof found);
    return EQC_FAIL(reader->error, EQC_ERR_BAD_DATA,
                    "%s: expected %s in columns %u to %u, but found '%s'", reader->name, what,
                    (unsigned)first, (unsigned)last, found);
}

static bool holds_a_count(span slot)
{
    for (size_t i = 0; i < slot.length; i++)
        if (slot.start[i] >= '1' && slot.start[i] <= '9')
            return true;
    return false;
}

eqc_status eqc_reader_atoms(species_reader *reader, size_t first, size_t last, eqc_atoms *atoms)
{
    *atoms = (eqc_atoms){0};
    const span slot = eqc_columns(reader->line, first, last);
    const span symbol = eqc_columns(reader->line, first, first + 1);
    const bool named = symbol.length && eqc_is_letter(symbol.start[0]);
    /* Unused slots hold blanks, zeros and stray letters, and not always in their columns. */
    if (named ? slot.length == symbol.length : !holds_a_count(slot))
        return EQC_OK;
    if (!named) {
        char found[16];
        eqc_copy_span(slot, found, sizeof found);
        return EQC_FAIL(reader->error, EQC_ERR_BAD_DATA,
                        "%s: expected an element and its count in columns %u to %u, but found '%s'",
                        reader->name, (unsigned)first, (unsigned)last, found);
    }
    eqc_copy_span(symbol, atoms->element, sizeof atoms->element);
    return eqc_reader_number(reader, first + 2, last, "a number of atoms", &atoms->count);
}

eqc_status eqc_reader_append(species_reader *reader, const eqc_species_definition *species)
{
    const eqc_status status = eqc_records_append(reader->records, species, reader->error);
    if (status != EQC_OK)
        reader->lines.line = reader->first_line;
    return status;
}
