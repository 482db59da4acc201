/* Reactions as text, in the notation of EQTK: "A + 2 B <=> AB2 ; 1e6". */
#include "base/fp_guard.h"
#include "model/notation.h"
#include "solutes.h"

#include <eqc-private/error.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *start, *end;
} span;

/* For "%.*s" in a message. */
#define SHOWN(text) (int)(length_of(text) < 100 ? length_of(text) : 100), (text).start
#define FAIL_TEXT(error, ...) EQC_FAIL(error, EQC_ERR_BAD_DATA, __VA_ARGS__)

/* The text is read twice: for the species and the number of reactions, and then into the arrays. */
typedef struct {
    char *names[MOST_SPECIES];
    size_t species_count, reaction_count;
    double *coefficients, *log_k;
    reaction_source *sources;
} reader;

static size_t length_of(span text)
{
    return (size_t)(text.end - text.start);
}

static bool is_among(char c, const char *set)
{
    return c != '\0' && strchr(set, c);
}

static const char *skip(span text, const char *set)
{
    while (text.start < text.end && is_among(*text.start, set))
        text.start++;
    return text.start;
}

static const char *skip_to(span text, const char *set)
{
    while (text.start < text.end && !is_among(*text.start, set))
        text.start++;
    return text.start;
}

static span trim(span text)
{
    text.start = skip(text, BLANKS);
    while (text.end > text.start && is_among(text.end[-1], BLANKS))
        text.end--;
    return text;
}

/* Where `word` first is in the text; or else nothing, at its end. */
static span find(span text, const char *word)
{
    for (const size_t length = strlen(word); length_of(text) >= length; text.start++)
        if (memcmp(text.start, word, length) == 0)
            return (span){text.start, text.start + length};
    return (span){text.end, text.end};
}

static span find_arrow(span text)
{
    const span plain = find(text, "<=>"), harpoons = find(text, "\xE2\x87\x8C"); /* U+21CC */
    return plain.start < harpoons.start ? plain : harpoons;
}

static span take_word(span *rest)
{
    const span word = {rest->start, skip_to(*rest, BLANKS)};
    *rest = trim((span){word.end, rest->end});
    return word;
}

static bool read_decimal(span word, double *value)
{
    return length_of(word) && is_among(*word.start, DIGITS ".+-") &&
           eqc_read_decimal(word.start, length_of(word), value) == length_of(word);
}

/* A decimal, or a fraction such as 1/2. */
static bool read_number(span word, double *value)
{
    const span slash = find(word, "/");
    double divisor = 1;
    if (!read_decimal((span){word.start, slash.start}, value) ||
        (length_of(slash) && !read_decimal((span){slash.end, word.end}, &divisor)))
        return false;
    *value /= divisor;
    return true;
}

static ptrdiff_t find_species(const reader *self, span name)
{
    for (size_t s = 0; s < self->species_count; s++)
        if (strncmp(self->names[s], name.start, length_of(name)) == 0 &&
            self->names[s][length_of(name)] == '\0')
            return (ptrdiff_t)s;
    return -1;
}

/* A name may be H+, Ca+2 or 2PG, so spaces tell a sign or a number that is not part of it. */
static eqc_status check_name(const reader *self, span name, eqc_error *error)
{
    bool has_letter = false;
    for (const char *at = name.start; at < name.end; at++) {
        const char *next = *at == '+' ? skip((span){at + 1, name.end}, DIGITS) : name.end;
        if (next < name.end && is_small_letter(to_small_letter(*next)))
            return FAIL_TEXT(error, "put a space on each side of the + in \"%.*s\"", SHOWN(name));
        if ((unsigned char)*at < ' ')
            return FAIL_TEXT(error, "a name holds the control character 0x%02x", (unsigned)*at);
        has_letter |= is_small_letter(to_small_letter(*at)) || (unsigned char)*at > 127;
    }
    if (!has_letter)
        return FAIL_TEXT(error, "a species is missing at \"%.*s\"", SHOWN(name));
    if (length_of(find(name, "\xEF\xBF\xBD"))) /* U+FFFD, which could stand for any letter */
        return FAIL_TEXT(error, "the name \"%.*s\" is not in UTF-8", SHOWN(name));
    const span tail = {skip(name, DIGITS "./"), name.end};
    if (tail.start > name.start && find_species(self, tail) >= 0)
        return FAIL_TEXT(error, "put a space between the coefficient and the species in \"%.*s\"",
                         SHOWN(name));
    return EQC_OK;
}

static eqc_status add_term(reader *self, span name, double coefficient, eqc_error *error)
{
    EQC_TRY(check_name(self, name, error));
    const ptrdiff_t s = find_species(self, name);
    if (s >= 0) {
        if (self->coefficients)
            self->coefficients[self->reaction_count * self->species_count + (size_t)s] +=
                coefficient;
        return EQC_OK;
    }
    if (self->species_count == MOST_SPECIES)
        return FAIL_TOO_MANY_SPECIES(error);
    char *copy = calloc(length_of(name) + 1, 1);
    if (!copy)
        return EQC_FAIL_NO_MEMORY(error);
    self->names[self->species_count++] = memcpy(copy, name.start, length_of(name));
    return EQC_OK;
}

static eqc_status read_side(reader *self, span side, double sign, eqc_error *error)
{
    for (span rest = trim(side); length_of(rest);) {
        span name = take_word(&rest);
        double coefficient = 1, number;
        if (length_of(rest) && read_number(name, &number)) {
            if (!(number > 0 && isfinite(number)))
                return FAIL_TEXT(error, "the coefficient \"%.*s\" must be positive", SHOWN(name));
            coefficient = number;
            name = take_word(&rest);
        }
        EQC_TRY(add_term(self, name, sign * coefficient, error));
        if (!length_of(rest))
            break;
        const span plus = take_word(&rest);
        if (length_of(plus) != 1 || *plus.start != '+')
            return FAIL_TEXT(error, "expected \" + \" between \"%.*s\" and \"%.*s\"", SHOWN(name),
                             SHOWN(plus));
        if (!length_of(rest))
            return FAIL_TEXT(error, "a species is missing after \"%.*s +\"", SHOWN(name));
    }
    return EQC_OK;
}

static eqc_status read_reaction(reader *self, span line, unsigned number, eqc_error *error)
{
    const span semicolon = find(line, ";"), reaction = trim((span){line.start, semicolon.start}),
               constant = trim((span){semicolon.end, line.end}), arrow = find_arrow(reaction),
               products = {arrow.end, reaction.end};
    if (!length_of(arrow) || length_of(find_arrow(products)) ||
        length_of(arrow) == length_of(reaction))
        return FAIL_TEXT(error,
                         "\"%.*s\" must have species and one <=>, as in \"A + 2 B <=> C ; 1e3\"",
                         SHOWN(line));
    if (!length_of(constant))
        return FAIL_TEXT(error,
                         "\"%.*s\" must end in a semicolon and its constant, as in \"; 1e3\"",
                         SHOWN(line));
    double k;
    if (!read_number(constant, &k) || !(k >= 1e-307 && isfinite(k)))
        return FAIL_TEXT(
            error,
            "the constant \"%.*s\" of \"%.*s\" must be a positive number from 1e-307 to 1e308, "
            "with no unit and with a point as its decimal mark",
            SHOWN(constant), SHOWN(reaction));
    if (self->reaction_count == EQC_MAX_REACTIONS)
        return FAIL_TOO_MANY_REACTIONS(error);
    EQC_TRY(read_side(self, (span){reaction.start, arrow.start}, -1, error));
    EQC_TRY(read_side(self, products, 1, error));
    if (self->coefficients) {
        self->log_k[self->reaction_count] = log(k);
        self->sources[self->reaction_count] = (reaction_source){
            number, reaction.start, (int)(length_of(reaction) < 80 ? length_of(reaction) : 80)};
    }
    self->reaction_count++;
    return EQC_OK;
}

/* A comment starts with a # that is not within a name. */
static span without_comment(span line)
{
    const char *semicolon = skip_to(line, ";");
    for (const char *at = line.start; at < line.end; at++)
        if (*at == '#' && (at == line.start || is_among(at[-1], BLANKS) || at > semicolon))
            line.end = at;
    return trim(line);
}

static eqc_status read_lines(reader *self, span text, eqc_error *error)
{
    self->reaction_count = 0;
    for (unsigned number = 1; length_of(text); number++) {
        const char *end = skip_to(text, "\r\n");
        const span line = without_comment((span){text.start, end});
        const eqc_status status =
            length_of(line) ? read_reaction(self, line, number, error) : EQC_OK;
        if (status != EQC_OK && error)
            error->line = number;
        EQC_TRY(status);
        const bool is_pair = text.end - end > 1 && end[0] == '\r' && end[1] == '\n';
        text.start = end + (end < text.end) + is_pair;
    }
    return EQC_OK;
}

static eqc_status read_network(reader *self, span text, eqc_solutes **solutes, eqc_error *error)
{
    EQC_TRY(read_lines(self, text, error));
    if (self->species_count == 0)
        return FAIL_TEXT(error,
                         "there are no reactions: write one a line, as in \"A + B <=> AB ; 1e3\"");
    self->coefficients = calloc(self->reaction_count, self->species_count * sizeof(double));
    self->log_k = calloc(self->reaction_count, sizeof(double));
    self->sources = calloc(self->reaction_count, sizeof(reaction_source));
    if (!self->coefficients || !self->log_k || !self->sources)
        return EQC_FAIL_NO_MEMORY(error);
    EQC_TRY(read_lines(self, text, error));
    const reaction_list reactions = {self->coefficients, self->log_k, self->reaction_count,
                                     self->sources};
    return eqc_solutes_react((const char *const *)self->names, self->species_count, &reactions,
                             solutes, error);
}

eqc_status eqc_solutes_read(const char *text, size_t length, eqc_solutes **solutes,
                            eqc_error *error)
{
    if (solutes)
        *solutes = NULL;
    if (!solutes || !text)
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "the text or the network is NULL");
    reader *self = calloc(1, sizeof *self);
    if (!self)
        return EQC_FAIL_NO_MEMORY(error);
    const fp_guard guard = fp_guard_enter();
    const eqc_status status = read_network(self, (span){text, text + length}, solutes, error);
    fp_guard_leave(&guard);
    for (size_t s = 0; s < self->species_count; s++)
        free(self->names[s]);
    free(self->coefficients);
    free(self->log_k);
    free(self->sources);
    free(self);
    return status;
}
