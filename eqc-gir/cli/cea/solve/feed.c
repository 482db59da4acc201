#include "cea/read/words.h"
#include "lookup.h"

#include <math.h>

#define INGREDIENT(feed, i) (&g_array_index((feed)->ingredients, Ingredient, i))
#define ELEMENT(feed, i) (&g_array_index((feed)->elements, Element, i))

/* No word of a deck has an equals sign, so no species of its own has this name. */
static char *atom_name(Side side, const char *symbol)
{
    return g_strdup_printf("%s=%s", side == SIDE_FUEL ? "fuel" : "oxidant", symbol);
}

static EqcSubstance *define_atom(EqcDatabase *database, Side side, const char *symbol,
                                 double enthalpy, GError **error)
{
    g_autofree char *name = atom_name(side, symbol);
    return eqc_database_add_reactant(database, name, symbol, enthalpy, TRUE, error)
               ? eqc_database_lookup(database, name, error)
               : NULL;
}

/* FALSE if there is no such element. */
static gboolean add_atoms(Feed *feed, Ingredient *ingredient, const char *symbol, double count,
                          EqcDatabase *database)
{
    Element element = {.symbol = {g_ascii_toupper(symbol[0]), g_ascii_tolower(symbol[1])}};
    Atoms atoms = {0, count};
    while (atoms.element < feed->elements->len &&
           !g_str_equal(ELEMENT(feed, atoms.element)->symbol, element.symbol))
        atoms.element++;
    if (atoms.element == feed->elements->len) {
        g_autoptr(EqcSubstance) atom = define_atom(database, SIDE_FUEL, element.symbol, 0, NULL);
        if (!atom)
            return FALSE;
        element.molar_mass = eqc_substance_get_molar_mass(atom);
        element.valence = eqc_substance_get_valence(atom);
        g_array_append_val(feed->elements, element);
    }
    g_array_append_val(ingredient->formula, atoms);
    ingredient->molar_mass += count * ELEMENT(feed, atoms.element)->molar_mass;
    return TRUE;
}

static gboolean add_term(Feed *feed, Ingredient *ingredient, const Word *place, const char *symbol,
                         double count, Messages *messages, EqcDatabase *database)
{
    if (g_str_equal(symbol, "E"))
        add_note(messages, NOTE_IGNORED, &ingredient->given->name,
                 "its charge is ignored: the mixture is neutral");
    else if (count > 0 && !add_atoms(feed, ingredient, symbol, count, database))
        return refuse(messages, place, "expected an element's symbol, and %s is none", symbol);
    return TRUE;
}

static gboolean find_formula(Feed *feed, Ingredient *ingredient, Messages *messages,
                             EqcDatabase *database)
{
    const Reactant *given = ingredient->given;
    EqcSubstance *substance = ingredient->substance;
    g_auto(GStrv) symbols = substance ? eqc_substance_get_elements(substance) : NULL;
    for (char **symbol = symbols; symbol && *symbol; symbol++)
        if (!add_term(feed, ingredient, &given->name, *symbol,
                      eqc_substance_get_atoms(substance, *symbol), messages, database))
            return FALSE;
    for (guint k = 0; !substance && k < given->formula->len; k++) {
        const Term *term = &g_array_index(given->formula, Term, k);
        if (!add_term(feed, ingredient, &term->symbol, term->symbol.text, term->count, messages,
                      database))
            return FALSE;
    }
    if (given->energy_is_specific && !ingredient->substance)
        ingredient->energy *= ingredient->molar_mass;
    return (ingredient->molar_mass > 0 && isfinite(ingredient->molar_mass) &&
            isfinite(ingredient->energy)) ||
           refuse(messages, &given->name, "expected a formula with some atoms, and finite values");
}

static void add_ingredient(Feed *feed, const Reactant *given, Case *source, EqcDatabase *database)
{
    const Ingredient fresh = {
        .given = given,
        .name = bare_name(&given->name),
        .side = given->role == ROLE_OXIDANT && !feed->has_only_oxidants ? SIDE_OXIDANT : SIDE_FUEL,
        .formula = g_array_new(FALSE, FALSE, sizeof(Atoms)),
    };
    g_array_append_val(feed->ingredients, fresh);
    Ingredient *ingredient = INGREDIENT(feed, feed->ingredients->len - 1);
    if (find_energy(ingredient, source, database))
        find_formula(feed, ingredient, &source->messages, database);
}

/* The first weight on each side may be left out, and is then 100. NaN if it may not. */
static double mass_of(const Feed *feed, const Ingredient *ingredient, Case *source)
{
    const Reactant *given = ingredient->given;
    if (!isnan(given->amount))
        return given->amount * (source->by_moles ? ingredient->molar_mass : 1);
    if (source->by_moles || feed->masses[ingredient->side] > 0) {
        refuse(&source->messages, &given->name, "expected its amount, such as %s",
               source->by_moles ? "moles=1" : "wt%=20");
        return NAN;
    }
    for (const Ingredient *other = ingredient + 1; other < INGREDIENT(feed, feed->ingredients->len);
         other++)
        if (other->side == ingredient->side)
            add_note(&source->messages, NOTE_ASSUMED, &given->name,
                     "has no amount, so it gets wt%%=100, as in CEA2");
    return 100;
}

static gboolean sum_sides(Feed *feed, Case *source)
{
    for (guint i = 0; i < feed->ingredients->len; i++) {
        Ingredient *ingredient = INGREDIENT(feed, i);
        ingredient->share = mass_of(feed, ingredient, source);
        if (isnan(ingredient->share))
            return FALSE;
        feed->masses[ingredient->side] += ingredient->share;
    }
    if (!(feed->masses[SIDE_FUEL] > 0 &&
          isfinite(feed->masses[SIDE_FUEL] + feed->masses[SIDE_OXIDANT])))
        return refuse(&source->messages, &source->reactants_word,
                      "expected a finite amount above 0 for at least one fuel or name");
    for (guint i = 0; i < feed->ingredients->len; i++) {
        Ingredient *ingredient = INGREDIENT(feed, i);
        if (ingredient->share > 0)
            ingredient->share /= feed->masses[ingredient->side];
        const double moles = ingredient->share / ingredient->molar_mass;
        feed->energies[ingredient->side] += moles * ingredient->energy;
        for (guint k = 0; k < ingredient->formula->len; k++) {
            const Atoms *atoms = &g_array_index(ingredient->formula, Atoms, k);
            ELEMENT(feed, atoms->element)->moles[ingredient->side] += moles * atoms->count;
        }
    }
    return TRUE;
}

/* In a kg of each side. */
typedef struct {
    double positive[SIDE_COUNT], negative[SIDE_COUNT];
} Valences;

static Valences sum_valences(const Feed *feed)
{
    Valences sums = {0};
    for (guint k = 0; k < feed->elements->len; k++)
        for (Side side = 0; side < SIDE_COUNT; side++) {
            const Element *element = ELEMENT(feed, k);
            (element->valence > 0 ? sums.positive : sums.negative)[side] +=
                element->valence * element->moles[side];
        }
    return sums;
}

/* Equations 9.18 and 9.19, solved for o/f. */
static double oxidant_to_fuel(const Valences *sums, MixtureKind kind, double ratio)
{
    const double *plus = sums->positive, *minus = sums->negative;
    if (kind == MIXTURE_PHI)
        return -(plus[SIDE_FUEL] + minus[SIDE_FUEL]) /
               (ratio * (plus[SIDE_OXIDANT] + minus[SIDE_OXIDANT]));
    if (kind == MIXTURE_VALENCE_RATIO)
        return -(plus[SIDE_FUEL] + ratio * minus[SIDE_FUEL]) /
               (plus[SIDE_OXIDANT] + ratio * minus[SIDE_OXIDANT]);
    return ratio;
}

static double assigned_energy(const Case *source)
{
    return first_value(source, LIST_ENTHALPY, first_value(source, LIST_ENERGY, NAN));
}

static void add_mix(Feed *feed, const Case *source, const Valences *sums, double ratio)
{
    Mix mix = {
        .oxidant_to_fuel = ratio,
        .percent_fuel = INGREDIENT(feed, 0)->given->role == ROLE_NAME ? 0 : 100 / (1 + ratio),
        .shares = {1 / (1 + ratio), ratio / (1 + ratio)},
    };
    double positive = 0, negative = 0, volume = 0;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        positive += mix.shares[side] * sums->positive[side];
        negative += mix.shares[side] * sums->negative[side];
        mix.energy += mix.shares[side] * feed->energies[side];
    }
    if (!isnan(assigned_energy(source)))
        mix.energy = assigned_energy(source);
    mix.valence_ratio = negative < 0 ? positive / -negative : 0;
    /* CEA2 gives none below a mole of valence a kg. */
    if (ratio * fabs(sums->positive[SIDE_OXIDANT] + sums->negative[SIDE_OXIDANT]) >= 1)
        mix.phi = oxidant_to_fuel(sums, MIXTURE_PHI, 1) / ratio;
    for (guint i = 0; i < feed->ingredients->len; i++) {
        const Ingredient *ingredient = INGREDIENT(feed, i);
        volume += mix.shares[ingredient->side] * ingredient->share / ingredient->given->density;
    }
    mix.density = isfinite(volume) && volume > 0 ? 1 / volume : NAN;
    g_array_append_val(feed->mixes, mix);
}

static void mix_as_given(Feed *feed, Case *source, const Valences *sums)
{
    const double ratio = feed->masses[SIDE_OXIDANT] / feed->masses[SIDE_FUEL];
    if (!source->by_moles && ratio == 1 && feed->masses[SIDE_FUEL] == 100)
        add_note(&source->messages, NOTE_ASSUMED, &source->problem_word,
                 "has no o/f, %%fuel, phi or r, so the reactants' weights make o/f 1, as in CEA2");
    add_mix(feed, source, sums, ratio);
}

static gboolean make_mixes(Feed *feed, Case *source)
{
    const Valences sums = sum_valences(feed);
    const List *list = &source->lists[LIST_MIXTURE];
    if (list->count == 0)
        mix_as_given(feed, source, &sums);
    for (guint i = 0; i < list->count; i++) {
        const double ratio = oxidant_to_fuel(&sums, source->mixture_kind, list->values[i]);
        if (ratio != 0 && feed->masses[SIDE_OXIDANT] == 0)
            return refuse(&source->messages, &list->word,
                          "expected both a fuel and an oxid among the reactants, with amounts");
        if (!(ratio >= 0 && isfinite(ratio)))
            return refuse(&source->messages, &list->word,
                          "no mixture of this fuel and oxidant has the ratio %g: expected another, "
                          "or o/f",
                          list->values[i]);
        add_mix(feed, source, &sums, ratio);
    }
    return TRUE;
}

static gboolean define_atoms(const Feed *feed, Case *source, EqcDatabase *database)
{
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const double energy =
            isnan(assigned_energy(source)) ? feed->energies[side] : assigned_energy(source);
        for (guint k = 0; k < feed->elements->len; k++) {
            const Element *element = ELEMENT(feed, k);
            g_autoptr(GError) error = NULL;
            g_autoptr(EqcSubstance) atom =
                define_atom(database, side, element->symbol,
                            energy * element->molar_mass / GAS_CONSTANT_RATIO, &error);
            if (!atom)
                return refuse(&source->messages, &source->reactants_word, "%s", error->message);
        }
    }
    return TRUE;
}

static void clear_ingredient(gpointer data)
{
    Ingredient *ingredient = data;
    g_free(ingredient->name);
    g_clear_pointer(&ingredient->substance, eqc_substance_unref);
    g_array_unref(ingredient->formula);
}

Feed *feed_new(Case *source, EqcDatabase *database)
{
    g_autoptr(Feed) feed = g_new0(Feed, 1);
    feed->ingredients = g_array_new(FALSE, FALSE, sizeof(Ingredient));
    g_array_set_clear_func(feed->ingredients, clear_ingredient);
    feed->elements = g_array_new(FALSE, FALSE, sizeof(Element));
    feed->mixes = g_array_new(FALSE, FALSE, sizeof(Mix));
    const Reactant *reactants = &g_array_index(source->reactants, Reactant, 0);
    feed->has_only_oxidants = TRUE;
    for (guint i = 0; i < source->reactants->len; i++)
        feed->has_only_oxidants &= reactants[i].role == ROLE_OXIDANT;
    for (guint i = 0; i < source->reactants->len; i++)
        add_ingredient(feed, &reactants[i], source, database);
    return source->messages.worst == EXIT_SOLVED && sum_sides(feed, source) &&
                   make_mixes(feed, source) && define_atoms(feed, source, database)
               ? g_steal_pointer(&feed)
               : NULL;
}

void feed_free(Feed *feed)
{
    g_array_unref(feed->ingredients);
    g_array_unref(feed->elements);
    g_array_unref(feed->mixes);
    g_free(feed);
}

EqcReactants *feed_as_atoms(const Feed *feed, const Mix *mix, GError **error)
{
    const gsize most = (gsize)SIDE_COUNT * feed->elements->len;
    g_auto(GStrv) names = g_new0(char *, most + 1);
    g_autofree double *moles = g_new(double, most);
    gsize count = 0;
    for (Side side = 0; side < SIDE_COUNT; side++)
        for (guint k = 0; k < feed->elements->len; k++) {
            moles[count] = mix->shares[side] * ELEMENT(feed, k)->moles[side];
            if (moles[count] > 0)
                names[count++] = atom_name(side, ELEMENT(feed, k)->symbol);
        }
    return eqc_reactants_new((const char *const *)names, moles, count, EQC_BASIS_MOLES, error);
}

EqcReactants *feed_as_species(const Feed *feed, const Mix *mix, GError **error)
{
    const guint count = feed->ingredients->len;
    g_autofree const char **names = g_new0(const char *, count + 1);
    g_autofree double *moles = g_new(double, count);
    for (guint i = 0; i < count; i++) {
        names[i] = eqc_substance_get_name(INGREDIENT(feed, i)->substance);
        moles[i] = ingredient_moles(INGREDIENT(feed, i), mix);
    }
    return eqc_reactants_new(names, moles, count, EQC_BASIS_MOLES, error);
}
