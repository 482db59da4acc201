#include "column_heading.h"

#include <string.h>

enum {
    LONGEST_HEADING = 200
};

Dimension column_heading_dimension(const ColumnHeading *heading)
{
    if (heading->basis)
        return heading->basis == 'X' ? DIMENSION_MOLES : DIMENSION_MASS;
    return dimension_of(eqc_input_get_unit(heading->input));
}

static gboolean is_bracketed(Span text)
{
    return span_length(text) >= 2 && strchr("[({", *text.start) && strchr("])}", text.end[-1]);
}

static Span unbracket(Span text)
{
    return is_bracketed(text) ? span_trim((Span){text.start + 1, text.end - 1}) : text;
}

/* Whether the unit shows the letter to be something else: a time, a velocity or a distance. */
static gboolean measures_something_else(Span unit)
{
    g_autofree char *text = span_copy(unit);
    return is_one_of(text, "s|ms|us|\xC2\xB5s|ns|sec|min|h|mm|cm") ||
           unit_find(unit, DIMENSION_SPEED, NULL) || unit_find(unit, DIMENSION_LENGTH, NULL);
}

static Match match_of_name(const char *word, EqcInput input)
{
    const char *symbol = eqc_input_get_name(input);
    if (is_one_of(word, symbol)) {
        gboolean case_matters = input != EQC_INPUT_PRESSURE && input != EQC_INPUT_DENSITY;
        return case_matters && strcmp(word, symbol) != 0 ? MATCH_OTHER_CASE : MATCH_SURE;
    }
    return is_one_of(word, input_words(input)) ? MATCH_SURE : MATCH_NONE;
}

/* What follows the name is a unit for certain in "p [x]", "p (x)", "p / x", "p, x" and "p in x".
 * In "p_x" and "p x" it is one only if it is known. */
static void read_unit(ColumnHeading *heading, Span rest)
{
    if (span_length(rest) > 0 && *rest.start == '.') /* "Temp." */
        rest.start++;
    rest = span_trim(rest);
    heading->unit = rest;
    if (span_length(rest) == 0)
        return;
    if (strchr("[({", *rest.start)) {
        heading->unit = unbracket(rest);
    } else if (strchr("/,", *rest.start)) {
        heading->unit = unbracket(span_trim((Span){rest.start + 1, rest.end}));
    } else if (span_length(rest) > 3 && g_ascii_strncasecmp(rest.start, "in ", 3) == 0) {
        heading->unit.start += 3;
    } else {
        gboolean known = unit_find(rest, column_heading_dimension(heading), NULL) != NULL;
        heading->match = known ? MIN(heading->match, MATCH_LOOSE) : MATCH_NONE;
        return;
    }
    if (!unit_find(heading->unit, column_heading_dimension(heading), NULL) &&
        measures_something_else(heading->unit))
        heading->match = MATCH_OTHER_UNIT;
}

static ColumnHeading read_state_heading(Span text)
{
    enum {
        LONGEST_NAME = 24
    };
    const InputSet candidates = state_inputs();
    for (const char *end = text.start + MIN(span_length(text), LONGEST_NAME); end > text.start;
         end--) {
        if (end < text.end && g_ascii_isalnum(*end))
            continue;
        char word[LONGEST_NAME + 1] = {0};
        memcpy(word, text.start, (size_t)(end - text.start));
        g_strdelimit(word, "_-", ' ');
        for (InputSet left = candidates; left; left &= left - 1) {
            const EqcInput input = first_input(left);
            ColumnHeading heading = {.match = match_of_name(word, input), .input = input};
            if (heading.match) {
                read_unit(&heading, (Span){end, text.end});
                return heading;
            }
        }
    }
    return (ColumnHeading){.match = MATCH_NONE};
}

/* Brackets that touch a species' name belong to it, as in H2O(L), unless they hold a unit. */
static void split_species(ColumnHeading *heading, Span text)
{
    const char *end = text.start;
    while (end < text.end && *end != ' ' && *end != '[' &&
           !(*end == '(' && is_bracketed((Span){end, text.end}) &&
             unit_find((Span){end, text.end}, column_heading_dimension(heading), NULL)))
        end++;
    heading->species = span_trim((Span){text.start, end});
    heading->unit = unbracket(span_trim((Span){end, text.end}));
}

/* "X_N2", and more loosely "x_n2", "X N2" and "X(N2)". */
static ColumnHeading read_feed_heading(Span text)
{
    ColumnHeading heading = {.basis = g_ascii_toupper(*text.start)};
    Span rest = {text.start + 1, text.end};
    if (is_bracketed(rest))
        split_species(&heading, unbracket(rest));
    else if (*rest.start == '_' || *rest.start == ' ')
        split_species(&heading, (Span){rest.start + 1, rest.end});
    if (span_length(heading.species) == 0)
        return (ColumnHeading){.match = MATCH_NONE};
    heading.match = g_ascii_isupper(*text.start) && *rest.start == '_' ? MATCH_SURE : MATCH_LOOSE;
    return heading;
}

ColumnHeading column_heading_read(Span text)
{
    text = span_trim(text);
    if (span_length(text) > LONGEST_HEADING)
        return (ColumnHeading){.match = MATCH_NONE};
    if (span_length(text) > 2 && strchr("XYxy", *text.start))
        return read_feed_heading(text);
    return read_state_heading(text);
}
