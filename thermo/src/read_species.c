/* Blocks of records, each from THERMO to END, go to the reader of their format. */
#include "read_species.h"

#include "read_chemkin.h"
#include "read_declarations.h"
#include "read_glenn.h"
#include "repeated_names.h"

#include <eqc-private/error.h>
#include <stdlib.h>

enum {
    MAX_LINE_LENGTH = 1000000, /* a mechanism may list all its species on one line */
    MAX_LINES = 2000000        /* that are neither blank nor comments */
};

typedef enum {
    LINE_OTHER,
    LINE_THERMO,
    LINE_END_PRODUCTS,
    LINE_END,
    LINE_GLENN, /* the second line of a record */
    LINE_CHEMKIN
} line_kind;

/* What was passed over. */
typedef struct {
    eqc_status status; /* of the first bad record */
    eqc_error fault;
    bool in_bad_record;
    unsigned first_prose, prose_count; /* lines */
} omissions;

/* Prose may start with "End" or "Reaction", where prose is allowed. */
static line_kind classify_keyword(const species_reader *reader, span line)
{
    const span word = eqc_next_word(&line);
    if (eqc_abbreviates(word, "THERMO"))
        return LINE_THERMO;
    if (eqc_is_keyword(word, "END")) {
        if (eqc_starts_with(eqc_next_word(&line), "PROD"))
            return LINE_END_PRODUCTS;
        const bool is_prose = reader->file && word.start[1] == 'n' && eqc_next_word(&line).length;
        return is_prose ? LINE_OTHER : LINE_END;
    }
    const bool has_reactions = reader->is_mechanism || !reader->file;
    return eqc_is_keyword(word, "ENDOFDATA") ||
                   (has_reactions && eqc_abbreviates(word, "REACTIONS"))
               ? LINE_END
               : LINE_OTHER;
}

static line_kind classify(const species_reader *reader, span line)
{
    const line_kind kind = classify_keyword(reader, line);
    if (kind != LINE_OTHER)
        return kind;
    if (eqc_looks_like_glenn(line))
        return LINE_GLENN;
    return eqc_looks_like_chemkin(line) ? LINE_CHEMKIN : LINE_OTHER;
}

/* Moves past the first THERMO, unless records come before it. */
static void skip_preamble(species_reader *reader)
{
    line_reader ahead = reader->lines;
    for (span line; eqc_next_line(&ahead, &line);) {
        const line_kind kind = classify(reader, line);
        if (kind == LINE_GLENN || kind == LINE_CHEMKIN)
            return;
        if (kind == LINE_THERMO)
            break;
    }
    reader->lines = ahead;
}

static bool open_next_block(species_reader *reader)
{
    for (span line; eqc_next_line(&reader->lines, &line);)
        if (classify_keyword(reader, line) == LINE_THERMO)
            return true;
    return false;
}

/* A block that shows neither format goes to CHEMKIN's reader, which says what is wrong. */
static line_kind block_format(const species_reader *reader)
{
    line_reader lines = reader->lines;
    for (span line; eqc_next_line(&lines, &line);) {
        const line_kind kind = classify(reader, line);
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
    if (!eqc_next_line(&ahead, &line) || classify(reader, line) != LINE_OTHER)
        return;
    for (size_t i = 0; i < 3; i++) {
        span word = eqc_next_word(&line);
        word.length -= word.length && word.start[word.length - 1] == ',';
        if (!eqc_parse_number(word, &values[i]))
            return;
    }
    memcpy(reader->temperatures, values, sizeof values);
    reader->lines = ahead;
}

/* The current line, of this `kind`, should be its first. */
static eqc_status read_record(species_reader *reader, line_kind format, line_kind kind)
{
    reader->name[0] = '\0';
    if (kind != LINE_OTHER)
        return EQC_FAIL(reader->error, EQC_ERR_BAD_DATA,
                        "expected the first line of a record, with the species' name");
    return format == LINE_GLENN ? eqc_read_glenn(reader) : eqc_read_chemkin(reader);
}

/* Reads the record that starts on the current line, if one does and it is good. */
static eqc_status read_or_skip(species_reader *reader, line_kind format, line_kind kind,
                               omissions *omitted)
{
    const line_reader after = reader->lines;
    const bool starts =
        kind == LINE_OTHER && (format == LINE_GLENN ? eqc_starts_glenn(reader->line, after)
                                                    : eqc_starts_chemkin(reader->line, after));
    if (!starts && omitted->in_bad_record)
        return EQC_OK;
    if (!starts && kind == LINE_OTHER) {
        if (omitted->prose_count++ == 0)
            omitted->first_prose = after.line;
        return EQC_OK;
    }
    const eqc_status status = read_record(reader, format, kind);
    omitted->in_bad_record = status != EQC_OK;
    const bool is_full = reader->news->records.count == MAX_ADDED_SPECIES;
    if (status == EQC_OK || status == EQC_ERR_NO_MEMORY || is_full)
        return status;

    eqc_error fault = *reader->error;
    fault.line = reader->lines.line;
    if (omitted->status == EQC_OK) {
        omitted->status = status;
        omitted->fault = fault;
    }
    reader->lines = after; /* it may have run into the next record */
    return eqc_reader_note(reader, EQC_NOTE_SKIPPED_RECORD, fault.line, reader->name,
                           "%s; the record was skipped", fault.message);
}

static eqc_status read_block(species_reader *reader, line_kind format, omissions *omitted)
{
    reader->traits = 0;
    omitted->in_bad_record = false;
    read_temperatures(reader);
    for (line_reader ahead = reader->lines; eqc_next_line(&ahead, &reader->line);
         ahead = reader->lines) {
        const line_kind kind = classify(reader, reader->line);
        if (kind == LINE_THERMO || kind == LINE_END)
            break;
        reader->lines = ahead;
        if (kind == LINE_END_PRODUCTS)
            reader->traits = EQC_TRAIT_REACTANT_ONLY;
        else if (reader->file)
            EQC_TRY(read_or_skip(reader, format, kind, omitted));
        else
            EQC_TRY(read_record(reader, format, kind));
    }
    return EQC_OK;
}

static eqc_status read_blocks(species_reader *reader, line_reader start, line_kind format,
                              omissions *omitted)
{
    reader->lines = start;
    memcpy(reader->temperatures, (double[3]){0}, sizeof reader->temperatures);
    do {
        if (block_format(reader) == format)
            EQC_TRY(read_block(reader, format, omitted));
    } while (open_next_block(reader));
    return EQC_OK;
}

static eqc_status check_lines(species_reader *reader)
{
    const line_reader start = reader->lines;
    size_t count = 0;
    for (span line; eqc_next_line(&reader->lines, &line);) {
        if (line.length > MAX_LINE_LENGTH)
            return EQC_FAIL(reader->error, EQC_ERR_LIMIT,
                            "the line is longer than the limit of %d bytes", MAX_LINE_LENGTH);
        if (++count > MAX_LINES)
            return EQC_FAIL(reader->error, EQC_ERR_LIMIT, "more than the limit of %d lines of data",
                            MAX_LINES);
    }
    reader->lines = start;
    return EQC_OK;
}

/* A failure is at the line where the reader stopped. */
static eqc_status read_text(species_reader *reader, omissions *omitted)
{
    EQC_TRY(check_lines(reader));
    EQC_TRY(eqc_read_declarations(reader, reader->lines.rest));
    skip_preamble(reader);
    /* The first record of a name counts, and in CHEMKIN nine coefficients win over seven. */
    const line_reader start = reader->lines;
    EQC_TRY(read_blocks(reader, start, LINE_GLENN, omitted));
    EQC_TRY(read_blocks(reader, start, LINE_CHEMKIN, omitted));
    reader->lines.line = 0;
    if (omitted->prose_count)
        EQC_TRY(eqc_reader_note(reader, EQC_NOTE_SKIPPED_RECORD, omitted->first_prose, "",
                                "text that is no part of a record was skipped, %u line%s in all",
                                omitted->prose_count, omitted->prose_count == 1 ? "" : "s"));
    return reader->file ? eqc_review_repeated_names(reader) : EQC_OK;
}

static eqc_status check_not_empty(const species_reader *reader, const omissions *omitted)
{
    if (reader->news->records.count)
        return EQC_OK;
    if (omitted->status != EQC_OK) {
        *reader->error = omitted->fault;
        return omitted->status;
    }
    if (reader->news->listed_count)
        return EQC_OK;
    return EQC_FAIL(reader->error, EQC_ERR_BAD_DATA, "%s",
                    reader->is_mechanism
                        ? "the mechanism holds no THERMO data: give its thermo file instead"
                        : "no species records in NASA Glenn or CHEMKIN format, with their "
                          "columns intact");
}

eqc_status eqc_read_species(span text, const char *file, addition *news, eqc_error *error)
{
    if (eqc_starts_with(text, "\xef\xbb\xbf"))
        text = (span){text.start + 3, text.length - 3};
    eqc_error fault = {0};
    species_reader reader = {.file = file, .lines = {text, 0}, .news = news, .error = &fault};
    omissions omitted = {0};
    eqc_status status = read_text(&reader, &omitted);
    fault.line = reader.lines.line;
    if (status == EQC_OK)
        status = check_not_empty(&reader, &omitted);
    if (status != EQC_OK && error)
        *error = fault;
    free(reader.origins);
    news->takes_thermo_files = news->listed_count > 0;
    news->may_be_thermo_file = file && news->listed_count == 0;
    return status;
}
