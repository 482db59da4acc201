/* NASA's trans.inp. It is read by words, so that a file need not keep its columns. */
#include "text.h"

#include <eqc-private/error.h>
#include <eqc-private/transport_data.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* No gas has a value beyond e to this power in the file's units, or below its inverse. */
#define LARGEST_LOGARITHM 25

typedef struct {
    span names[2];
    unsigned viscosity_count, conductivity_count;
} heading;

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

/* Each of several files that have been joined may start with a byte-order mark. */
static bool next_line(line_reader *lines, span *line)
{
    for (;;) {
        const span before = lines->rest;
        if (!eqc_next_line(lines, line))
            return false;
        if (!eqc_starts_with(*line, "\xef\xbb\xbf"))
            return true;
        const size_t skipped = (size_t)(line->start + 3 - before.start);
        *lines = (line_reader){{line->start + 3, before.length - skipped}, lines->line - 1};
    }
}

/* One or two names, and then a word like V3C3. */
static bool parse_heading(span line, heading *result)
{
    *result = (heading){.names = {eqc_next_word(&line), {"", 0}}};
    for (int names = 1; names <= 2; names++) {
        const span word = eqc_next_word(&line);
        if (word.length == 4 && eqc_upper(word.start[0]) == 'V' && is_digit(word.start[1]) &&
            eqc_upper(word.start[2]) == 'C' && is_digit(word.start[3])) {
            result->viscosity_count = (unsigned)(word.start[1] - '0');
            result->conductivity_count = (unsigned)(word.start[3] - '0');
            return true;
        }
        result->names[1] = word;
    }
    return false;
}

static bool is_title(span line)
{
    heading unused;
    return !parse_heading(line, &unused) && eqc_starts_with(eqc_next_word(&line), "tran");
}

/* A number ends at a blank or a sign, unless that belongs to its exponent: "0.61E 00-0.67E 02". */
static span next_number(span *text)
{
    const char *const end = text->start + text->length;
    const char *const start = eqc_next_word(text).start;
    const char *at = start;
    for (; at < end; at++) {
        const bool in_exponent =
            at > start && (eqc_upper(at[-1]) == 'E' || eqc_upper(at[-1]) == 'D');
        if (at > start && !in_exponent && (*at == ' ' || *at == '\t' || *at == '-' || *at == '+'))
            break;
    }
    *text = (span){at, (size_t)(end - at)};
    return (span){start, (size_t)(at - start)};
}

static bool is_plausible(const transport_fit *fit, double t)
{
    return fabs(fit->a * log(t) + (fit->b + fit->c / t) / t + fit->d) < LARGEST_LOGARITHM;
}

static eqc_status parse_fit(span numbers, const char *name, transport_fit *fit, eqc_error *error)
{
    double *const fields[] = {&fit->t_min, &fit->t_max, &fit->a, &fit->b, &fit->c, &fit->d};
    char found[32];
    for (size_t i = 0; i < sizeof fields / sizeof *fields; i++) {
        const span number = next_number(&numbers);
        eqc_copy_span(number, found, sizeof found);
        if (!eqc_parse_number(number, fields[i]))
            return EQC_FAIL(error, EQC_ERR_BAD_DATA,
                            "%s: expected two temperatures and four coefficients, but number %u "
                            "is '%s'",
                            name, (unsigned)i + 1, found);
    }
    eqc_copy_span(eqc_next_word(&numbers), found, sizeof found);
    if (*found)
        return EQC_FAIL(error, EQC_ERR_BAD_DATA, "%s: '%s' follows the four coefficients", name,
                        found);
    if (!(fit->t_min >= 1 && fit->t_min < fit->t_max && fit->t_max <= 1e7))
        return EQC_FAIL(error, EQC_ERR_BAD_DATA,
                        "%s: the two temperatures must rise, and lie from 1 to 1e7 K", name);
    if (!is_plausible(fit, fit->t_min) || !is_plausible(fit, fit->t_max))
        return EQC_FAIL(error, EQC_ERR_BAD_DATA,
                        "%s: the fit gives a value that no gas has: check its exponents", name);
    return EQC_OK;
}

static eqc_status read_fit(line_reader *lines, const heading *promised, transport_record *record,
                           eqc_error *error)
{
    const char *name = record->names[0];
    span line;
    if (!next_line(lines, &line))
        return EQC_FAIL(error, EQC_ERR_BAD_DATA, "%s: the file ends inside the record", name);
    line = eqc_columns(line, 1, line.length);
    const bool is_viscosity = eqc_starts_with(line, "V");
    transport_fits *fits = is_viscosity ? &record->viscosity : &record->conductivity;
    if ((!is_viscosity && !eqc_starts_with(line, "C")) ||
        fits->count == (is_viscosity ? promised->viscosity_count : promised->conductivity_count))
        return EQC_FAIL(error, EQC_ERR_BAD_DATA,
                        "%s: expected %u lines that start with V and %u that start with C", name,
                        promised->viscosity_count, promised->conductivity_count);
    transport_fit *fit = &fits->items[fits->count++];
    EQC_TRY(parse_fit((span){line.start + 1, line.length - 1}, name, fit, error));
    if (fits->count > 1 && fit->t_min != fit[-1].t_max)
        return EQC_FAIL(error, EQC_ERR_BAD_DATA,
                        "%s: the range does not start where the one before it ends", name);
    return EQC_OK;
}

static eqc_status read_record(line_reader *lines, const heading *promised, transport_record *record,
                              eqc_error *error)
{
    *record = (transport_record){0};
    for (int i = 0; i < 2; i++)
        if (!eqc_copy_span(promised->names[i], record->names[i], TRANSPORT_NAME_SIZE))
            return EQC_FAIL(error, EQC_ERR_BAD_DATA, "the name '%s' is too long or not plain ASCII",
                            record->names[i]);
    if (strcmp(record->names[0], record->names[1]) == 0)
        record->names[1][0] = '\0';
    if (promised->viscosity_count > MAX_TRANSPORT_FITS ||
        promised->conductivity_count > MAX_TRANSPORT_FITS)
        return EQC_FAIL(error, EQC_ERR_LIMIT, "%s: more than the limit of %d ranges",
                        record->names[0], MAX_TRANSPORT_FITS);
    if (record->names[1][0] && promised->conductivity_count)
        return EQC_FAIL(error, EQC_ERR_BAD_DATA, "%s and %s: a pair has no conductivity, so C0",
                        record->names[0], record->names[1]);
    for (unsigned i = 0; i < promised->viscosity_count + promised->conductivity_count; i++)
        EQC_TRY(read_fit(lines, promised, record, error));
    return EQC_OK;
}

static eqc_status make_room(transport_list *list, size_t *capacity, eqc_error *error)
{
    if (list->count == MAX_TRANSPORT_RECORDS)
        return EQC_FAIL(error, EQC_ERR_LIMIT, "more than the limit of %d transport records",
                        MAX_TRANSPORT_RECORDS);
    if (list->count < *capacity)
        return EQC_OK;
    *capacity = 2 * list->count + 8;
    transport_record *items = realloc(list->items, *capacity * sizeof *items);
    if (!items)
        return EQC_FAIL_NO_MEMORY(error);
    list->items = items;
    return EQC_OK;
}

/* Files that have been joined repeat the title and the end. */
static eqc_status read_records(line_reader *lines, transport_list *list, eqc_error *error)
{
    const size_t old_count = list->count;
    size_t capacity = old_count;
    bool has_ended = false;
    for (span line; next_line(lines, &line);) {
        heading promised;
        span words = line;
        const span word = eqc_next_word(&words);
        if (parse_heading(line, &promised)) {
            has_ended = false;
            EQC_TRY(make_room(list, &capacity, error));
            EQC_TRY(read_record(lines, &promised, &list->items[list->count++], error));
        } else if (eqc_is_keyword(word, "end") || eqc_is_keyword(word, "last")) {
            has_ended = true;
        } else if (!is_title(line) && word.start[0] != '\x1a') {
            return EQC_FAIL(error, EQC_ERR_BAD_DATA,
                            "expected one or two species and their numbers of fits, as in "
                            "'Ar V3C3' of NASA's trans.inp");
        }
    }
    if (list->count == old_count)
        return EQC_FAIL(error, EQC_ERR_BAD_DATA, "there are no transport records");
    /* The start of a number is a number too, so a cut file would give a wrong value. */
    return has_ended ? EQC_OK
                     : EQC_FAIL(error, EQC_ERR_BAD_DATA, "the last line, 'end', is missing");
}

eqc_status eqc_read_transport(const char *text, size_t length, transport_list *list,
                              eqc_error *error)
{
    line_reader lines = {{text, length}, 0};
    const size_t old_count = list->count;
    const eqc_status status = read_records(&lines, list, error);
    if (status != EQC_OK) {
        list->count = old_count;
        if (error)
            error->line = lines.line;
    }
    return status;
}

int eqc_is_transport_text(const char *text, size_t length)
{
    if (!text)
        return 0;
    line_reader lines = {{text, length}, 0};
    span line;
    heading unused;
    /* A mechanism's title too may start with "Transport". */
    return next_line(&lines, &line) && (!is_title(line) || next_line(&lines, &line)) &&
           parse_heading(line, &unused);
}
