#include "units.h"

#include "number.h"

#include <math.h>
#include <string.h>

enum {
    LONGEST_UNIT = 40
};

/* A unit without its punctuation and its exponents of -1. */
typedef struct {
    char text[LONGEST_UNIT + 1];
    gboolean divides;
} UnitKey;

static UnitKey key_of_ascii(const char *text)
{
    UnitKey key = {0};
    for (size_t length = 0; *text && length < LONGEST_UNIT; text++) {
        if (*text == '/' || *text == '-') {
            key.divides = TRUE;
            text += *text == '-' && text[1] == '1';
        } else if (g_ascii_isalnum(*text) || !strchr(" ()[]{}*.^_", *text)) {
            key.text[length++] = *text;
        }
    }
    return key;
}

/* Superscripts become digits, and the signs of print their ASCII counterparts. */
static UnitKey key_of(Span text)
{
    static const char *const signs[][2] = {
        {"\u00B0", "deg"}, {"\u00B7", "."}, {"\u2212", "-"}, {"\u22C5", "."}};
    g_autofree char *typed = span_copy(text);
    if (g_str_is_ascii(typed))
        return key_of_ascii(typed);
    g_autofree char *normal = g_utf8_normalize(typed, -1, G_NORMALIZE_NFKC);
    g_autoptr(GString) plain = g_string_new(normal);
    for (size_t i = 0; i < G_N_ELEMENTS(signs); i++)
        g_string_replace(plain, signs[i][0], signs[i][1], 0);
    return key_of_ascii(plain->str);
}

static void fail_unknown(Span text, Dimension dimension, GError **error)
{
    g_autoptr(GString) known = g_string_new(NULL);
    for (const Unit *unit = eqc_units; unit->name; unit++)
        if (unit->dimension == dimension)
            g_string_append_printf(known, "%s%s", known->len ? ", " : "", unit->name);
    g_autofree char *excerpt = span_excerpt(text);
    fail(error, "unknown unit \"%s\": use %s", excerpt, known->len ? known->str : "a bare number");
}

const Unit *unit_find(Span text, Dimension dimension, GError **error)
{
    if (span_length(text) > LONGEST_UNIT) {
        fail_unknown(text, dimension, error);
        return NULL;
    }
    const UnitKey key = key_of(text);
    const Unit *found = NULL;
    for (const Unit *unit = eqc_units; unit->name; unit++) {
        if (unit->dimension != dimension)
            continue;
        const UnitKey name = key_of_ascii(unit->name);
        if (key.divides && !name.divides && g_ascii_strcasecmp(key.text, name.text) == 0)
            continue; /* K-1 is not K */
        if (strcmp(key.text, name.text) == 0)
            return unit; /* only case tells mPa from MPa */
        if (!found && (is_one_of(key.text, name.text) ||
                       (unit->aliases && is_one_of(key.text, unit->aliases))))
            found = unit;
    }
    if (!found && error)
        fail_unknown(text, dimension, error);
    return found;
}

double unit_to_si(const Unit *unit, double value)
{
    if (!unit || (unit->scale == 1 && unit->offset == 0))
        return value;
    return number_tidy((value + unit->offset) * unit->scale);
}

gboolean measurement_read(Span text, Dimension dimension, double *value, GError **error)
{
    text = span_trim(text);
    g_autofree char *excerpt = span_excerpt(text);
    const char *end = number_read(text.start, text.end, value);
    if (!end)
        return fail(error, "\"%s\" is not a number", excerpt);
    Span rest = span_trim((Span){end, text.end});
    if (span_length(rest) > 0) {
        if (*rest.start == ',')
            return fail(error,
                        "\"%s\" is not a number: the decimal mark is a point, and spaces "
                        "separate a list",
                        excerpt);
        if (strchr("0123456789.+-/_", *rest.start))
            return fail(error, "\"%s\" is not a number", excerpt);
        const Unit *unit = unit_find(rest, dimension, error);
        if (!unit)
            return FALSE;
        *value = unit_to_si(unit, *value);
    }
    return isfinite(*value) || fail(error, "\"%s\" is not a finite number", excerpt);
}
