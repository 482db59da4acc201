#include "cantera_units.h"

#include "../../text/unit_table.h"

#include <eqc/species.h>
#include <math.h>
#include <string.h>

typedef enum {
    BASE_ENERGY,
    BASE_QUANTITY,
    BASE_TEMPERATURE,
    BASE_COUNT
} base_dimension;

typedef struct {
    double size; /* in J, mol and K */
    double powers[BASE_COUNT];
} compound_unit;

cantera_units eqc_cantera_units(const tree_node *map, cantera_units outer)
{
    const tree_node *units = eqc_tree_get(map, "units");
    const char *pressure = eqc_tree_text(units, "pressure"),
               *energy = eqc_tree_text(units, "energy");
    const char *quantity = eqc_tree_text(units, "quantity");
    return (cantera_units){*pressure ? pressure : outer.pressure, *energy ? energy : outer.energy,
                           *quantity ? quantity : outer.quantity};
}

double eqc_cantera_pressure(const char *unit)
{
    for (const Unit *known = eqc_units; known->name; known++)
        if (known->dimension == DIMENSION_PRESSURE && g_strcmp0(unit, known->in_cantera) == 0)
            return known->scale;
    return 0;
}

/* Multiplies `unit` by a power of the one that is called by the first `length` bytes of `name`. */
static gboolean multiply(compound_unit *unit, const char *name, size_t length, double power)
{
    static const struct {
        const char *name;
        base_dimension dimension;
        double size;
    } BASES[] = {{"J", BASE_ENERGY, 1},
                 {"cal", BASE_ENERGY, CALORIE},
                 {"erg", BASE_ENERGY, 1e-7},
                 {"eV", BASE_ENERGY, ELECTRONVOLT},
                 {"mol", BASE_QUANTITY, 1},
                 {"gmol", BASE_QUANTITY, 1},
                 {"mole", BASE_QUANTITY, 1},
                 {"kgmol", BASE_QUANTITY, 1e3},
                 {"molec", BASE_QUANTITY, 1 / EQC_AVOGADRO},
                 {"K", BASE_TEMPERATURE, 1}};
    static const char PREFIXES[] = "GMkmu";
    static const double MULTIPLES[] = {1e9, 1e6, 1e3, 1e-3, 1e-6};
    const char *prefix = length > 1 ? strchr(PREFIXES, *name) : NULL;
    for (size_t i = 0; i < G_N_ELEMENTS(BASES); i++) {
        const size_t own = strlen(BASES[i].name);
        if ((length == own || (prefix && length == own + 1)) &&
            strncmp(name + length - own, BASES[i].name, own) == 0) {
            unit->size *=
                pow(BASES[i].size * (length > own ? MULTIPLES[prefix - PREFIXES] : 1), power);
            unit->powers[BASES[i].dimension] += power;
            return TRUE;
        }
    }
    return FALSE;
}

/* Multiplies `unit` by a power of the product that `text` spells. */
static gboolean read_product(compound_unit *unit, const char *text, double outer_power)
{
    for (int sign = 1;; sign = *text++ == '/' ? -1 : 1) {
        const char *name = text + strspn(text, " ");
        const size_t length = strcspn(name, "*/^ ");
        char *end = (char *)name + length;
        const double power = *end == '^' ? g_ascii_strtod(end + 1, &end) : 1;
        if (!multiply(unit, name, length, outer_power * sign * power))
            return FALSE;
        text = end + strspn(end, " ");
        if (*text != '*' && *text != '/')
            return !*text;
    }
}

double eqc_cantera_molar_energy(const char *unit, gboolean per_kelvin, cantera_units defaults)
{
    enum {
        LONGEST = 40
    };
    if (strnlen(unit, LONGEST) == LONGEST || strnlen(defaults.energy, LONGEST) == LONGEST ||
        strnlen(defaults.quantity, LONGEST) == LONGEST)
        return 0;
    compound_unit found = {1, {0}};
    const gboolean read = *unit ? read_product(&found, unit, 1)
                                : read_product(&found, defaults.energy, 1) &&
                                      read_product(&found, defaults.quantity, -1) &&
                                      read_product(&found, "K", -per_kelvin);
    const gboolean fits = found.powers[BASE_ENERGY] == 1 && found.powers[BASE_QUANTITY] == -1 &&
                          found.powers[BASE_TEMPERATURE] == -per_kelvin;
    return read && fits ? found.size : 0;
}
