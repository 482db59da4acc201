#include "reader.h"

#include <eqc-private/error.h>

eqc_status eqc_reader_name(species_reader *reader, span field)
{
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
    if (eqc_parse_number(field, value))
        return EQC_OK;
    char found[32];
    eqc_copy_span(field, found, sizeof found);
    return EQC_FAIL(reader->error, EQC_ERR_BAD_DATA,
                    "%s: expected %s in columns %u to %u, but found '%s'", reader->name, what,
                    (unsigned)first, (unsigned)last, found);
}

eqc_status eqc_reader_atoms(species_reader *reader, size_t first, size_t last, eqc_atoms *atoms)
{
    *atoms = (eqc_atoms){0};
    const span symbol = eqc_columns(reader->line, first, first + 1);
    /* Unused slots hold blanks or zeros, and not always in their columns. */
    if (symbol.length == 0 || !eqc_is_letter(symbol.start[0]))
        return EQC_OK;
    eqc_copy_span(symbol, atoms->element, sizeof atoms->element);
    return eqc_reader_number(reader, first + 2, last, "a number of atoms", &atoms->count);
}

bool eqc_starts_with_numbers(span line, size_t count, double *values)
{
    for (size_t i = 0; i < count; i++)
        if (!eqc_parse_number(eqc_next_word(&line), &values[i]))
            return false;
    return true;
}

eqc_status eqc_read_species(span text, record_list *records, eqc_error *error)
{
    if (eqc_starts_with(text, "\xef\xbb\xbf"))
        text = (span){text.start + 3, text.length - 3};
    species_reader reader = {.lines = {text, 0}, .records = records, .error = error};

    line_reader ahead = reader.lines;
    for (span line; eqc_next_line(&ahead, &line);) {
        const bool glenn = eqc_looks_like_glenn(line);
        if (!glenn && !eqc_looks_like_chemkin(line))
            continue;
        const eqc_status status = glenn ? eqc_read_glenn(&reader) : eqc_read_chemkin(&reader);
        if (status != EQC_OK && error)
            error->line = reader.lines.line;
        if (status != EQC_OK || records->count)
            return status;
        break;
    }
    return EQC_FAIL(
        error, EQC_ERR_BAD_DATA,
        "no species records in NASA Glenn or CHEMKIN format, with their columns intact");
}
