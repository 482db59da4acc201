#include "units.h"

#include "cea/case.h"

#include <string.h>

static DeckUnit settle(DeckUnit meant, DeckUnit of_cea, const Word *word, Messages *messages)
{
    if (!g_str_equal(meant.name, of_cea.name))
        add_note(messages, NOTE_UNLIKE, word, "read as %s, where CEA2 would take %s", meant.name,
                 of_cea.name);
    return meant;
}

/* What follows the quantity, which is `whole` or its first letters. */
static const char *after_quantity(const char *text, const char *whole)
{
    while (*text && *text == *whole) {
        text++;
        whole++;
    }
    while (*text && !g_ascii_isalpha(*text))
        text++;
    return text;
}

DeckUnit temperature_unit(const Word *word, Messages *messages)
{
    static const char letters[] = "kfcr";
    static const DeckUnit units[] = {
        {.name = "kelvin", .scale = 1},
        {.name = "Fahrenheit", .scale = 1 / 1.8, .offset = 273.15 - 32 / 1.8},
        {.name = "Celsius", .scale = 1, .offset = 273.15},
        {.name = "Rankine", .scale = 1 / 1.8},
    };
    size_t of_cea = G_N_ELEMENTS(units) - 1;
    while (of_cea > 0 && !strchr(word->key, letters[of_cea]))
        of_cea--;
    g_autofree char *folded = g_ascii_strdown(word->text, -1);
    const char *rest = after_quantity(folded, "temperature");
    if (g_str_has_prefix(rest, "deg"))
        rest = after_quantity(rest, rest[3] == 'r' && rest[4] == 'e' ? "degrees" : "deg");
    const char *letter = *rest ? strchr(letters, *rest) : letters;
    return settle(units[letter ? (size_t)(letter - letters) : of_cea], units[of_cea], word,
                  messages);
}

DeckUnit pressure_unit(const Word *word, Messages *messages)
{
    enum {
        KNOWN_TO_CEA = 3
    };
    static const struct {
        const char *letters;
        DeckUnit unit;
    } units[] = {
        {"psi", {.name = "psia", .scale = CEA_PSI}},
        {"mmh", {.name = "mmHg", .scale = CEA_ATMOSPHERE / 760}},
        {"atm", {.name = "atm", .scale = CEA_ATMOSPHERE}},
        {"torr", {.name = "Torr", .scale = CEA_ATMOSPHERE / 760}},
        {"mbar", {.name = "mbar", .scale = 100}},
        {"kbar", {.name = "kbar", .scale = 1e8}},
        {"kpa", {.name = "kPa", .scale = 1e3}},
        {"mpa", {.name = "MPa", .scale = 1e6}},
        {"gpa", {.name = "GPa", .scale = 1e9}},
        {"hpa", {.name = "hPa", .scale = 100}},
        {",pa", {.name = "Pa", .scale = 1}},
        {"(pa", {.name = "Pa", .scale = 1}},
    };
    g_autofree char *folded = g_ascii_strdown(word->text, -1);
    DeckUnit meant = {.name = "bar", .scale = 1e5}, of_cea = meant;
    for (size_t i = G_N_ELEMENTS(units); i-- > 0;) {
        if (strstr(folded, units[i].letters))
            meant = units[i].unit;
        if (i < KNOWN_TO_CEA && strstr(word->key, units[i].letters))
            of_cea = units[i].unit;
    }
    return settle(meant, of_cea, word, messages);
}

static DeckUnit molar_energy(const char *text)
{
    static const DeckUnit units[2][2] = {
        {{.name = "J/mol", .scale = 1}, {.name = "kJ/mol", .scale = 1e3}},
        {{.name = "cal/mol", .scale = CALORIE}, {.name = "kcal/mol", .scale = 1e3 * CALORIE}},
    };
    return units[strchr(text, 'c') != NULL][strchr(text, 'k') != NULL];
}

DeckUnit energy_unit(const Word *word, Messages *messages)
{
    g_autofree char *folded = g_ascii_strdown(word->text, -1);
    char *slash = strchr(folded, '/');
    const char *per = slash ? slash + 1 : "";
    if (slash)
        *slash = '\0';
    DeckUnit meant = molar_energy(folded);
    if (strstr(per, "mol") && *per == 'k') {
        meant = (DeckUnit){.name = "energy a kilomole", .scale = meant.scale / 1e3};
    } else if (!strstr(per, "mol") && (*per == 'g' || *per == 'k')) {
        meant = (DeckUnit){.name = "energy by mass",
                           .scale = meant.scale * (*per == 'g' ? 1e3 : 1),
                           .is_specific = TRUE};
    }
    const DeckUnit of_cea = molar_energy(word->key);
    return meant.scale == of_cea.scale && !meant.is_specific
               ? of_cea
               : settle(meant, of_cea, word, messages);
}

double density_scale(const Word *word)
{
    g_autofree char *folded = g_ascii_strdown(word->text, -1);
    return strstr(folded, "kg") ? 1 : 1e3;
}
