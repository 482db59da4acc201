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

/* ---- Blocks of records, each from THERMO to END ---- */

typedef enum {
    LINE_OTHER,
    LINE_THERMO,
    LINE_END_PRODUCTS,
    LINE_END,
    LINE_GLENN, /* the second line of a record */
    LINE_CHEMKIN
} line_kind;

/* CHEMKIN's keywords may be cut down to four letters. */
static bool abbreviates(span word, const char *keyword)
{
    char text[16];
    return word.length >= 4 && eqc_copy_span(word, text, sizeof text) &&
           eqc_starts_with((span){keyword, strlen(keyword)}, text);
}

static line_kind classify(span line)
{
    span words = line;
    const span word = eqc_next_word(&words);
    if (abbreviates(word, "THERMO"))
        return LINE_THERMO;
    if (eqc_is_keyword(word, "END"))
        return eqc_starts_with(eqc_next_word(&words), "PROD") ? LINE_END_PRODUCTS : LINE_END;
    if (eqc_is_keyword(word, "ENDOFDATA") || abbreviates(word, "REACTIONS"))
        return LINE_END;
    if (eqc_looks_like_glenn(line))
        return LINE_GLENN;
    return eqc_looks_like_chemkin(line) ? LINE_CHEMKIN : LINE_OTHER;
}

/* Moves past the first THERMO, unless records come before it. True if it passes ELEMENTS. */
static bool read_preamble(species_reader *reader)
{
    line_reader ahead = reader->lines;
    bool has_elements = false, in_elements = false;
    for (span line; eqc_next_line(&ahead, &line);) {
        const line_kind kind = classify(line);
        if (kind == LINE_GLENN || kind == LINE_CHEMKIN)
            return has_elements;
        if (kind == LINE_THERMO)
            break;
        span words = line;
        const span word = eqc_next_word(&words);
        in_elements = abbreviates(word, "ELEMENTS") ||
                      (in_elements && kind != LINE_END && !abbreviates(word, "SPECIES"));
        has_elements = has_elements || in_elements;
        if (in_elements)
            eqc_read_chemkin_elements(reader, line);
    }
    reader->lines = ahead;
    return has_elements;
}

static bool open_next_block(line_reader *lines)
{
    for (span line; eqc_next_line(lines, &line);)
        if (classify(line) == LINE_THERMO)
            return true;
    return false;
}

/* A block that shows neither format goes to CHEMKIN's reader, which says what is wrong. */
static line_kind block_format(line_reader lines)
{
    for (span line; eqc_next_line(&lines, &line);) {
        const line_kind kind = classify(line);
        if (kind == LINE_GLENN)
            return LINE_GLENN;
        if (kind != LINE_OTHER && kind != LINE_END_PRODUCTS)
            break;
    }
    return LINE_CHEMKIN;
}

/* A block may start with its usual temperatures. */
static void read_temperatures(species_reader *reader)
{
    line_reader ahead = reader->lines;
    span line;
    double values[3];
    if (!eqc_next_line(&ahead, &line) || classify(line) != LINE_OTHER)
        return;
    for (size_t i = 0; i < 3; i++)
        if (!eqc_parse_number(eqc_next_word(&line), &values[i]))
            return;
    memcpy(reader->temperatures, values, sizeof values);
    reader->lines = ahead;
}

static eqc_status read_block(species_reader *reader, line_kind format)
{
    reader->traits = 0;
    read_temperatures(reader);
    for (line_reader ahead = reader->lines; eqc_next_line(&ahead, &reader->line);
         ahead = reader->lines) {
        const line_kind kind = classify(reader->line);
        if (kind == LINE_THERMO || kind == LINE_END)
            break;
        reader->lines = ahead;
        if (kind == LINE_END_PRODUCTS)
            reader->traits = EQC_TRAIT_REACTANT_ONLY;
        else if (kind != LINE_OTHER)
            return EQC_FAIL(reader->error, EQC_ERR_BAD_DATA,
                            "expected the first line of a record, with the species' name");
        else
            EQC_TRY(format == LINE_GLENN ? eqc_read_glenn(reader) : eqc_read_chemkin(reader));
    }
    return EQC_OK;
}

static eqc_status read_blocks(species_reader *reader, line_reader start, line_kind format)
{
    reader->lines = start;
    memcpy(reader->temperatures, (double[3]){0}, sizeof reader->temperatures);
    do {
        if (block_format(reader->lines) == format)
            EQC_TRY(read_block(reader, format));
    } while (open_next_block(&reader->lines));
    return EQC_OK;
}

static eqc_status check_line_lengths(span text, eqc_error *error)
{
    line_reader lines = {text, 0};
    for (span line; eqc_next_line(&lines, &line);) {
        if (line.length <= MAX_LINE_LENGTH)
            continue;
        const eqc_status status = EQC_FAIL(
            error, EQC_ERR_LIMIT, "the line is longer than the limit of %d bytes", MAX_LINE_LENGTH);
        if (error)
            error->line = lines.line;
        return status;
    }
    return EQC_OK;
}

eqc_status eqc_read_species(span text, record_list *records, eqc_error *error)
{
    EQC_TRY(check_line_lengths(text, error));
    if (eqc_starts_with(text, "\xef\xbb\xbf"))
        text = (span){text.start + 3, text.length - 3};
    species_reader reader = {.lines = {text, 0}, .records = records, .error = error};
    const bool is_mechanism = read_preamble(&reader);

    /* The first record of a name counts, and in CHEMKIN nine coefficients win over seven. */
    const line_reader start = reader.lines;
    eqc_status status = read_blocks(&reader, start, LINE_GLENN);
    if (status == EQC_OK)
        status = read_blocks(&reader, start, LINE_CHEMKIN);
    if (status != EQC_OK && error)
        error->line = reader.lines.line;
    if (status != EQC_OK || records->count)
        return status;
    return EQC_FAIL(error, EQC_ERR_BAD_DATA, "%s",
                    is_mechanism
                        ? "the mechanism holds no THERMO data: give its thermo file instead"
                        : "no species records in NASA Glenn or CHEMKIN format, with their "
                          "columns intact");
}
