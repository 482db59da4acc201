/* The heat of a feed's complete combustion (docs/rockets.md, "Heating values"). */
#include "model/feed.h"

#include <eqc-private/error.h>
#include <eqc/catalog.h>
#include <string.h>

#define ROOM_TEMPERATURE 298.15
/* J/mol. An element in its reference state has no enthalpy, but its fit misses 0 by up to this. */
#define FIT_ROUNDING 0.1

/* What each element burns to. The halogens come first, since they take hydrogen before oxygen does;
 * those that find none stay as they are. Oxygen and the inert gases have no enthalpy. */
static const struct {
    const char *element, *product;
} PRODUCTS[] = {
    {"F", "HF"},         {"Cl", "HCL"},      {"H", "H2O"},         {"C", "CO2"},
    {"S", "SO2"},        {"Al", "AL2O3(a)"}, {"B", "B2O3(cr)"},    {"Be", "BeO(a)"},
    {"Fe", "Fe2O3(cr)"}, {"K", "K2O(c)"},    {"Li", "Li2O(cr)"},   {"Mg", "MgO(cr)"},
    {"Na", "Na2O(c)"},   {"P", "P4O10(cr)"}, {"Si", "SiO2(a-qz)"}, {"Ti", "TiO2(cr)"},
    {"Zr", "ZrO2(III)"}, {"N", NULL},        {"O", NULL},          {"He", NULL},
    {"Ne", NULL},        {"Ar", NULL},       {"Kr", NULL},         {"Xe", NULL},
    {"E", NULL},
};

enum {
    HYDROGEN = 2, /* its row */
    ELEMENT_COUNT = sizeof PRODUCTS / sizeof *PRODUCTS
};

typedef struct {
    double atoms[ELEMENT_COUNT]; /* mol */
    double mass, enthalpy;       /* kg, J */
} inventory;

/* J/mol */
static double room_enthalpy(const eqc_species *species)
{
    const eqc_fit fit = eqc_species_fit_at(species, ROOM_TEMPERATURE);
    const double enthalpy = EQC_GAS_CONSTANT * ROOM_TEMPERATURE *
                            eqc_fit_evaluate(&fit, ROOM_TEMPERATURE, log(ROOM_TEMPERATURE)).h;
    return fabs(enthalpy) < FIT_ROUNDING ? 0 : enthalpy;
}

static eqc_status take_stock(inventory *stock, const eqc_species *species, double moles,
                             eqc_error *error)
{
    EQC_TRY(eqc_species_check(species, error));
    stock->mass += moles * eqc_species_molar_mass(species);
    stock->enthalpy += moles * room_enthalpy(species);
    size_t terms;
    const eqc_atoms *formula = eqc_species_formula(species, &terms);
    for (const eqc_atoms *term = formula; term < formula + terms; term++) {
        size_t k = 0;
        while (k < ELEMENT_COUNT && strcmp(PRODUCTS[k].element, term->element) != 0)
            k++;
        if (k == ELEMENT_COUNT)
            return EQC_FAIL(error, EQC_ERR_BAD_DATA,
                            "%s has no heating value: what %s burns to is not known",
                            eqc_species_name(species), term->element);
        stock->atoms[k] += moles * term->count;
    }
    return EQC_OK;
}

/* The enthalpy of a built-in species, in J a mole of one of its elements. */
static double enthalpy_by_atom(const char *name, const char *element)
{
    const eqc_species *species;
    if (eqc_catalog_find(NULL, name, &species, NULL) != EQC_OK)
        return NAN;
    size_t terms;
    const eqc_atoms *term = eqc_species_formula(species, &terms);
    while (strcmp(term->element, element) != 0)
        term++;
    return room_enthalpy(species) / term->count;
}

eqc_status eqc_feed_heating_values(const eqc_feed *feed, size_t row, double *lower, double *higher,
                                   eqc_error *error)
{
    if (!lower || !higher)
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "there is nowhere to put the heating values");
    *lower = *higher = NAN;
    eqc_feed source;
    const char *fault = eqc_feed_accept(feed, &source);
    if (fault || !source.species)
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "%s",
                        fault ? fault : "the feed must list its species");
    inventory stock = {0};
    for (size_t i = 0; i < source.count; i++) {
        const double amount = *column_at(&source.amounts, row, i);
        if (!is_amount(amount))
            return EQC_FAIL(error, EQC_ERR_BAD_FEED, "%s", eqc_status_message(EQC_ERR_BAD_FEED));
        const double per_mole =
            source.unit == EQC_MASSES ? eqc_species_molar_mass(source.species[i]) : 1;
        if (amount > 0)
            EQC_TRY(take_stock(&stock, source.species[i], amount / per_mole, error));
    }
    if (stock.mass == 0)
        return EQC_FAIL(error, EQC_ERR_EMPTY_FEED, "%s", eqc_status_message(EQC_ERR_EMPTY_FEED));

    const double rounding = 1e-14 * fabs(stock.enthalpy); /* all that is left of a burnt feed */
    for (size_t k = 0; k < ELEMENT_COUNT; k++) {
        if (k < HYDROGEN) {
            stock.atoms[k] = fmin(stock.atoms[k], stock.atoms[HYDROGEN]);
            stock.atoms[HYDROGEN] -= stock.atoms[k];
        }
        if (PRODUCTS[k].product && stock.atoms[k] != 0)
            stock.enthalpy -=
                stock.atoms[k] * enthalpy_by_atom(PRODUCTS[k].product, PRODUCTS[k].element);
    }
    *lower = fabs(stock.enthalpy) < rounding ? 0 : stock.enthalpy / stock.mass;
    *higher = *lower + stock.atoms[HYDROGEN] *
                           (enthalpy_by_atom("H2O", "H") - enthalpy_by_atom("H2O(L)", "H")) /
                           stock.mass;
    return EQC_OK;
}
