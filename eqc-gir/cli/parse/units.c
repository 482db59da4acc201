#include "units.h"

#include "number.h"

#include <math.h>
#include <string.h>

#define POUND 0.45359237 /* kg */
#define FOOT 0.3048      /* m */
#define PSI (POUND * 9.80665 / (0.0254 * 0.0254))
#define CALORIE 4.184 /* J, thermochemical */

static const Unit units[] = {
    {DIMENSION_TEMPERATURE, "K", 1, 0, "kelvin|degK"},
    {DIMENSION_TEMPERATURE, "degC", 1, 273.15, "C|celsius"},
    {DIMENSION_TEMPERATURE, "degF", 5.0 / 9, 459.67, "F|fahrenheit"},
    {DIMENSION_TEMPERATURE, "degR", 5.0 / 9, 0, "R|rankine"},
    {DIMENSION_TEMPERATURE, "eV", 1.602176634e-19 / 1.380649e-23, 0, NULL},
    {DIMENSION_PRESSURE, "Pa", 1, 0, "pascal|Nm2"},
    {DIMENSION_PRESSURE, "hPa", 1e2, 0, NULL},
    {DIMENSION_PRESSURE, "kPa", 1e3, 0, NULL},
    {DIMENSION_PRESSURE, "MPa", 1e6, 0, NULL},
    {DIMENSION_PRESSURE, "GPa", 1e9, 0, NULL},
    {DIMENSION_PRESSURE, "mPa", 1e-3, 0, NULL},
    {DIMENSION_PRESSURE, "bar", 1e5, 0, "bara|bars"},
    {DIMENSION_PRESSURE, "mbar", 1e2, 0, NULL},
    {DIMENSION_PRESSURE, "kbar", 1e8, 0, NULL},
    {DIMENSION_PRESSURE, "Mbar", 1e11, 0, NULL},
    {DIMENSION_PRESSURE, "atm", 101325, 0, NULL},
    {DIMENSION_PRESSURE, "psi", PSI, 0, "psia"},
    {DIMENSION_PRESSURE, "Torr", 101325.0 / 760, 0, NULL},
    {DIMENSION_PRESSURE, "mTorr", 101.325 / 760, 0, NULL},
    {DIMENSION_PRESSURE, "mmHg", 133.322387415, 0, NULL},
    {DIMENSION_DENSITY, "kg/m3", 1, 0, NULL},
    {DIMENSION_DENSITY, "g/m3", 1e-3, 0, NULL},
    {DIMENSION_DENSITY, "g/L", 1, 0, NULL},
    {DIMENSION_DENSITY, "g/cm3", 1e3, 0, "gcc|gmL|kgL"},
    {DIMENSION_DENSITY, "lb/ft3", POUND / (FOOT * FOOT * FOOT), 0, "lbmft3"},
    {DIMENSION_ENERGY, "J/kg", 1, 0, "m2s2"},
    {DIMENSION_ENERGY, "kJ/kg", 1e3, 0, "Jg"},
    {DIMENSION_ENERGY, "MJ/kg", 1e6, 0, "kJg"},
    {DIMENSION_ENERGY, "cal/g", 1e3 * CALORIE, 0, "kcalkg"},
    {DIMENSION_ENERGY, "Btu/lb", 2326, 0, "Btulbm"},
    {DIMENSION_ENTROPY, "J/(kg K)", 1, 0, "JKkg"},
    {DIMENSION_ENTROPY, "kJ/(kg K)", 1e3, 0, "kJKkg|JgK"},
    {DIMENSION_ENTROPY, "cal/(g K)", 1e3 * CALORIE, 0, "kcalkgK"},
    {DIMENSION_ENTROPY, "Btu/(lb R)", 4186.8, 0, "BtulbmR"},
    {DIMENSION_MOLAR_ENERGY, "J/mol", 1, 0, "kJkmol"},
    {DIMENSION_MOLAR_ENERGY, "kJ/mol", 1e3, 0, NULL},
    {DIMENSION_MOLAR_ENERGY, "cal/mol", CALORIE, 0, NULL},
    {DIMENSION_MOLAR_ENERGY, "kcal/mol", 1e3 * CALORIE, 0, NULL},
    {DIMENSION_SPEED, "m/s", 1, 0, NULL},
    {DIMENSION_SPEED, "km/s", 1e3, 0, NULL},
    {DIMENSION_SPEED, "cm/s", 1e-2, 0, NULL},
    {DIMENSION_SPEED, "km/h", 1 / 3.6, 0, NULL},
    {DIMENSION_SPEED, "ft/s", FOOT, 0, NULL},
    {DIMENSION_LENGTH, "m", 1, 0, NULL},
    {DIMENSION_LENGTH, "km", 1e3, 0, NULL},
    {DIMENSION_LENGTH, "ft", FOOT, 0, NULL},
    {DIMENSION_LENGTH, "kft", 1e3 * FOOT, 0, NULL},
    {DIMENSION_ANGLE, "rad", 1, 0, "radians"},
    {DIMENSION_ANGLE, "deg", DEGREE, 0, "degree|degrees"},
    {DIMENSION_MOLES, "-", 1, 0, "1|molmol|mol|moles"},
    {DIMENSION_MOLES, "%", 1e-2, 0, "mol%|vol%"},
    {DIMENSION_MOLES, "ppm", 1e-6, 0, "ppmv"},
    {DIMENSION_MASS, "-", 1, 0, "1|kgkg|kg"},
    {DIMENSION_MASS, "%", 1e-2, 0, "wt%|mass%"},
    {DIMENSION_MASS, "ppm", 1e-6, 0, NULL},
};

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
    for (const Unit *unit = units; unit < units + G_N_ELEMENTS(units); unit++)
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
    for (const Unit *unit = units; unit < units + G_N_ELEMENTS(units); unit++) {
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

gboolean quantity_read(Span text, Dimension dimension, double *value, GError **error)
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
