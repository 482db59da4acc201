/* Blocks of records, each from THERMO to END, go to the reader of their format. */
#include "read_species.h"

#include "read_chemkin.h"
#include "read_glenn.h"

#include <eqc-private/error.h>
#include <string.h>

enum {
    MAX_LINE_LENGTH = 1000000 /* a mechanism may list all its species on one line */
};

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
