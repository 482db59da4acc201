#include "reader.h"

#include <eqc-private/error.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

eqc_status eqc_reader_name(species_reader *reader, span field)
{
    const span name = eqc_next_word(&field);
    reader->origin = (record_origin){reader->lines.line, 0, eqc_columns(field, 1, field.length)};
    if (!eqc_copy_span(name, reader->name, sizeof reader->name))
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

/* Fortran ends a field at a comma, and ignores blanks. Those after the sign or before the exponent
 * are harmless; others show that the columns have slipped. */
static bool parse_field(span field, double *value)
{
    if (eqc_parse_number(field, value))
        return true;
    char tight[32];
    size_t length = 0;
    field.length -= field.length && field.start[field.length - 1] == ',';
    for (size_t i = 0; i < field.length && length < sizeof tight; i++) {
        const span rest = eqc_columns(field, i + 1, field.length);
        const bool after_sign = length == 1 && (tight[0] == '-' || tight[0] == '+');
        if (field.start[i] != ' ' || !(after_sign || (rest.length && eqc_is_letter(rest.start[0]))))
            tight[length++] = field.start[i];
    }
    return eqc_parse_number((span){tight, length}, value);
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
    if (parse_field(field, value))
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

eqc_species *eqc_reader_last(const species_reader *reader)
{
    const record_list *records = &reader->news->records;
    return records->count ? records->items[records->count - 1] : NULL;
}

size_t eqc_reader_reopen(species_reader *reader, eqc_fit *fits)
{
    eqc_species *previous = eqc_reader_last(reader);
    size_t count;
    const eqc_fit *earlier = eqc_species_fits(previous, &count);
    memcpy(fits, earlier, count * sizeof *fits);
    free(previous);
    reader->news->records.count--;
    return count;
}

static unsigned file_traits(const species_reader *reader)
{
    return reader->news->listed_count ? EQC_TRAIT_IN_MECHANISM : 0;
}

eqc_status eqc_reader_note(species_reader *reader, eqc_note_kind kind, unsigned line,
                           const char *name, const char *format, ...)
{
    enum {
        LONGEST_PATH = 200 /* so that the cause fits in an eqc_error too */
    };
    const size_t length = strlen(reader->file);
    const size_t cut = length > LONGEST_PATH ? length - LONGEST_PATH : 0;
    char text[2 * sizeof(eqc_error)];
    const size_t used = (size_t)snprintf(text, sizeof text, "%s%s:%u: ", cut ? "..." : "",
                                         reader->file + cut, line);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text + used, sizeof text - used, format, arguments);
    va_end(arguments);
    return eqc_addition_note(reader->news, (eqc_record_note){kind, file_traits(reader), name, text},
                             reader->error);
}

static eqc_status keep_origin(species_reader *reader)
{
    const record_list *records = &reader->news->records;
    if (reader->origin_capacity < records->capacity) {
        record_origin *origins = realloc(reader->origins, records->capacity * sizeof *origins);
        if (!origins)
            return EQC_FAIL_NO_MEMORY(reader->error);
        reader->origins = origins;
        reader->origin_capacity = records->capacity;
    }
    reader->origins[records->count - 1] = reader->origin;
    return EQC_OK;
}

/* One whose molar mass contradicts its formula would spoil each list that took it. */
static bool is_glenn_product(const species_reader *reader)
{
    return reader->file && !reader->origin.phase &&
           !(eqc_reader_last(reader)->traits & EQC_TRAIT_REACTANT_ONLY);
}

eqc_status eqc_reader_append(species_reader *reader, const eqc_species_definition *species)
{
    eqc_species_definition placed = *species;
    placed.traits |= file_traits(reader);
    record_list *records = &reader->news->records;
    eqc_status status = eqc_records_append(records, &placed, reader->error);
    if (status == EQC_OK && is_glenn_product(reader)) {
        status = eqc_species_check(eqc_reader_last(reader), reader->error);
        if (status != EQC_OK)
            free(records->items[--records->count]);
    }
    if (status == EQC_OK)
        return keep_origin(reader);
    reader->lines.line = reader->origin.line;
    return status;
}
