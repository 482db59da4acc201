#include "lookup.h"

#include "cea/read/words.h"
#include "parse/text.h"

#include <math.h>
#include <string.h>

#define STANDARD_TEMPERATURE 298.15
/* How far from its data CEA2 lets a reactant be, in K. */
#define TEMPERATURE_MARGIN 10

EqcSubstance *look_up(EqcDatabase *database, const Word *name, GError **error)
{
    g_autofree char *whole = bare_name(name);
    EqcSubstance *found = NULL;
    if (strlen(whole) > NAME_WIDTH && g_str_is_ascii(whole)) {
        g_autofree char *cut = g_strndup(whole, NAME_WIDTH);
        found = eqc_database_lookup(database, cut, NULL);
    }
    return found ? found : eqc_database_lookup(database, whole + (*whole == '*'), error);
}

/* A reactant may also have an everyday name, such as LOX. */
static EqcSubstance *look_up_reactant(EqcDatabase *database, const Word *name, GError **error)
{
    EqcSubstance *found = look_up(database, name, NULL);
    if (found)
        return found;
    g_autofree char *bare = bare_name(name);
    g_autoptr(EqcReactants) given =
        eqc_reactants_new((const char *[]){bare, NULL}, (double[]){1}, 1, EQC_BASIS_MASSES, error);
    g_autoptr(EqcReactants) plain = eqc_reactants_spell_out(given, database, error);
    if (!plain)
        return NULL;
    const char *const *parts = eqc_reactants_get_names(plain);
    if (!parts[1])
        return eqc_database_lookup(database, parts[0], error);
    g_autofree char *list = g_strjoinv(" and ", (char **)parts);
    fail(error, "is a blend: expected %s as reactants of their own", list);
    return NULL;
}

/* Whether the answer depends on the reactants' own energies. */
static gboolean needs_energy(const Case *source)
{
    return (source->kind == PROBLEM_HP || source->kind == PROBLEM_UV ||
            source->kind == PROBLEM_ROCKET) &&
           !has_list(source, LIST_ENTHALPY) && !has_list(source, LIST_ENERGY) &&
           !has_list(source, LIST_TEMPERATURE);
}

static double enthalpy_at(EqcSubstance *substance, double temperature)
{
    double enthalpy = NAN;
    eqc_substance_evaluate(substance, temperature, NULL, &enthalpy, NULL, NULL);
    return enthalpy;
}

static gboolean take_from_deck(Ingredient *ingredient, Case *source)
{
    const Reactant *given = ingredient->given;
    ingredient->energy = isnan(given->energy) ? 0 : given->energy;
    if (!needs_energy(source))
        return TRUE;
    if (isnan(given->energy))
        add_note(&source->messages, NOTE_ASSUMED, &given->name,
                 "has a formula but no h, so its energy is 0, as in CEA2: give h,kj/mol or, for a "
                 "species of the database, no formula");
    else if ((*given->energy_word.key == 'u') != is_at_volume(source))
        add_note(&source->messages, NOTE_ASSUMED, &given->energy_word,
                 "taken for the %s, which this problem needs, as in CEA2",
                 is_at_volume(source) ? "internal energy" : "enthalpy");
    return TRUE;
}

static gboolean take_assigned(Ingredient *ingredient, Case *source)
{
    const Word *name = &ingredient->given->name;
    if (is_wave(source))
        return refuse(&source->messages, name,
                      "has one enthalpy and no heat capacity: expected a gas ahead of a wave");
    const double own = eqc_substance_get_enthalpy_temperature(ingredient->substance);
    const double given = ingredient->temperature, miss = fabs(given - own);
    ingredient->energy = enthalpy_at(ingredient->substance, STANDARD_TEMPERATURE);
    if (own == 0 || (given > 0 && miss <= 1))
        return TRUE;
    ingredient->temperature = own;
    if (given == 0 || !needs_energy(source))
        return TRUE;
    if (miss > TEMPERATURE_MARGIN)
        return refuse(&source->messages, name,
                      "is known only at %g K, not at %g K: expected a temperature within 10 K of "
                      "that, or a formula and h",
                      own, given);
    add_note(&source->messages, NOTE_REACTANT_TEMPERATURE, name,
             "is known only at %g K, which is taken in place of %g K", own, given);
    return TRUE;
}

static gboolean take_without_temperature(const Ingredient *ingredient, Case *source)
{
    const Word *name = &ingredient->given->name;
    if (!needs_energy(source))
        return TRUE;
    if (source->kind != PROBLEM_ROCKET)
        return refuse(&source->messages, name, "expected its temperature, such as t,k=298.15");
    const double standard = enthalpy_at(ingredient->substance, STANDARD_TEMPERATURE);
    if (fabs(standard) > 5) /* J/mol. For an element, 0 is what was meant */
        add_note(&source->messages, NOTE_REACTANT_TEMPERATURE, name,
                 "has no temperature, so its enthalpy is 0, as in CEA2; with t,k=298.15 it is "
                 "%.3f kJ/mol",
                 standard / 1e3);
    return TRUE;
}

static gboolean check_range(const Ingredient *ingredient, Case *source, double lowest,
                            double highest)
{
    const double temperature = ingredient->temperature;
    /* Data that now start at room temperature started at 200 K in CEA2's own database. */
    const double miss =
        MAX((lowest >= STANDARD_TEMPERATURE && lowest <= 300 ? 200 : lowest) - temperature,
            temperature - highest);
    if (miss > TEMPERATURE_MARGIN && eqc_substance_is_condensed(ingredient->substance))
        return refuse(&source->messages, &ingredient->given->name,
                      "expected a temperature within its data, from %g to %g K, not %g K", lowest,
                      highest, temperature);
    if (miss > 0.01)
        add_note(&source->messages, NOTE_REACTANT_TEMPERATURE, &ingredient->given->name,
                 "its data, from %g to %g K, are extrapolated to %g K", lowest, highest,
                 temperature);
    return TRUE;
}

static gboolean take_from_database(Ingredient *ingredient, Case *source)
{
    EqcSubstance *substance = ingredient->substance;
    gsize count;
    g_autofree double *range = eqc_substance_get_breakpoints(substance, &count);
    if (count == 0)
        return take_assigned(ingredient, source);
    if (ingredient->temperature == 0)
        return take_without_temperature(ingredient, source);
    ingredient->energy = enthalpy_at(substance, ingredient->temperature) * GAS_CONSTANT_RATIO;
    if (isnan(ingredient->energy))
        return refuse(&source->messages, &ingredient->given->name,
                      "expected a temperature from 10 to 1e6 K, not %g K", ingredient->temperature);
    if (is_at_volume(source) && !eqc_substance_is_condensed(substance))
        ingredient->energy -= CEA_GAS_CONSTANT * ingredient->temperature;
    return !needs_energy(source) || check_range(ingredient, source, range[0], range[count - 1]);
}

static const char *remedy(const Case *source, const Reactant *given)
{
    if (is_wave(source))
        return "Ahead of a wave, only a species of the database will do";
    return isnan(given->energy)
               ? "Or else define it by a formula and an enthalpy, such as C 3 H 8 h,kj/mol=-104.7"
               : "With its enthalpy, expected its formula, element by element, such as C 3 H 8";
}

gboolean find_energy(Ingredient *ingredient, Case *source, EqcDatabase *database)
{
    const Reactant *given = ingredient->given;
    ingredient->temperature = isnan(given->temperature) ? 0 : given->temperature;
    if (given->formula->len && !is_wave(source))
        return take_from_deck(ingredient, source);
    g_autoptr(GError) error = NULL;
    ingredient->substance = look_up_reactant(database, &given->name, &error);
    if (!ingredient->substance) {
        char *advice = strstr(error->message, ". Define a reactant"); /* a deck has its own way */
        if (advice)
            *advice = '\0';
        return refuse(&source->messages, &given->name, "%s. %s", error->message,
                      remedy(source, given));
    }
    if (!isnan(given->energy) && (needs_energy(source) || is_wave(source)))
        add_note(&source->messages, NOTE_IGNORED, &given->energy_word,
                 "ignored, as in CEA2: the database's value counts%s",
                 is_wave(source) ? " ahead of a wave" : " unless a formula is given too");
    return take_from_database(ingredient, source);
}
