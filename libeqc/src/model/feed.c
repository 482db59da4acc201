#include "feed.h"

#include "base/columns.h"
#include "base/numeric.h"

#include <eqc-private/error.h>
#include <eqc-private/sized.h>
#include <string.h>

void eqc_feed_lay_out(bound_feed *feed, const eqc_system *system, arena *memory)
{
    const size_t own = (size_t)system->species_count, most = own + EQC_MAX_EXTRA_REACTANTS;
    const size_t balances = (size_t)system->balance_count;
    feed->system = system;
    feed->moles = ARENA_TAKE(memory, most, double);
    feed->own = ARENA_TAKE(memory, own, reactant);
    feed->listed = ARENA_TAKE(memory, most, reactant);
    feed->own_formulas = ARENA_TAKE(memory, own * balances, double);
    feed->listed_formulas = ARENA_TAKE(memory, most * balances, double);
    feed->listed_fits = ARENA_TAKE(memory, most, reactant_fits);
}

void eqc_feed_prepare(bound_feed *feed)
{
    const eqc_system *system = feed->system;
    for (int s = 0; s < system->species_count; s++) {
        double *formula = feed->own_formulas + (ptrdiff_t)s * system->balance_count;
        for (int j = 0; j < system->balance_count; j++)
            formula[j] = formula_row(system, j)[s];
        const member *own = &system->members[s];
        feed->own[s] = (reactant){own->species,        formula, own->molar_mass,
                                  1 / own->molar_mass, s,       .condensed = own->condensed};
    }
}

static void bind_listed(bound_feed *feed, int index, const eqc_species *species)
{
    const eqc_system *system = feed->system;
    double *formula = feed->listed_formulas + (ptrdiff_t)index * system->balance_count;
    reactant *entry = &feed->listed[index];
    const bool unsound = eqc_species_check(species, NULL) != EQC_OK;
    const double molar_mass = eqc_species_molar_mass(species);
    *entry = (reactant){species,
                        formula,
                        molar_mass,
                        1 / molar_mass,
                        -1,
                        .condensed = eqc_species_traits(species) & EQC_TRAIT_CONDENSED,
                        .foreign = unsound,
                        .unsound = unsound};
    memset(formula, 0, (size_t)system->balance_count * sizeof *formula);

    size_t terms;
    const eqc_atoms *atoms = eqc_species_formula(species, &terms);
    for (size_t k = 0; k < terms; k++) {
        const int j = eqc_system_element_index(system, atoms[k].element);
        if (j < 0)
            entry->foreign = true;
        else
            formula[j] = snap_to_whole(atoms[k].count * system->scales[j]);
    }
    const ptrdiff_t s = system->balance_count > system->element_count
                            ? eqc_system_find(system, eqc_species_name(species))
                            : -1;
    for (int j = system->element_count; s >= 0 && j < system->balance_count; j++)
        formula[j] = formula_row(system, j)[s];
}

const char *eqc_feed_accept(const eqc_feed *given, eqc_feed *accepted)
{
    if (!upgrade_struct(accepted, sizeof *accepted, given, SIZE_UP_TO(eqc_feed, temperatures)))
        return given ? "the feed's size is not set: make it sizeof(eqc_feed)" : "there is no feed";
    if (!accepted->amounts.data)
        return "the feed has no amounts";
    if (accepted->unit != EQC_MOLES && accepted->unit != EQC_MASSES)
        return "the feed's unit is neither EQC_MOLES nor EQC_MASSES";
    for (size_t i = 0; accepted->species && i < accepted->count; i++)
        if (!accepted->species[i])
            return "one of the feed's species is NULL";
    return NULL;
}

eqc_status eqc_feed_bind(bound_feed *feed, const eqc_feed *source)
{
    feed->source = *source;
    feed->is_described = !source->species;
    feed->reactants = feed->own;
    feed->count = feed->system->species_count;
    if (!source->species)
        return EQC_OK;
    if (source->count > (size_t)feed->system->species_count + EQC_MAX_EXTRA_REACTANTS)
        return EQC_ERR_LIMIT;
    feed->reactants = feed->listed;
    feed->count = (int)source->count;
    for (int i = 0; i < feed->count; i++)
        bind_listed(feed, i, source->species[i]);
    return EQC_OK;
}

eqc_status eqc_feed_load(bound_feed *feed, const eqc_column *amounts, size_t row)
{
    double largest = 0;
    for (int i = 0; i < feed->count; i++) {
        feed->moles[i] = *column_at(amounts, row, (size_t)i);
        if (!is_amount(feed->moles[i]))
            return EQC_ERR_BAD_FEED;
        largest = larger(largest, feed->moles[i]);
    }
    if (largest == 0)
        return EQC_ERR_EMPTY_FEED;

    const int exponent = ilogb(largest);
    feed->total_moles = feed->mass = 0;
    for (int i = 0; i < feed->count; i++) {
        if (feed->moles[i] == 0)
            continue;
        if (feed->reactants[i].unsound)
            return EQC_ERR_BAD_DATA;
        feed->moles[i] = ldexp(feed->moles[i], -exponent);
        if (feed->source.unit == EQC_MASSES)
            feed->moles[i] /= feed->reactants[i].molar_mass;
        feed->total_moles += feed->moles[i];
        feed->mass += feed->moles[i] * feed->reactants[i].molar_mass;
    }
    return EQC_OK;
}

eqc_status eqc_feed_totals(bound_feed *feed, const eqc_column *constraint_totals, size_t row,
                           exact_sum *totals)
{
    const eqc_system *system = feed->system;
    for (int j = 0; j < system->balance_count; j++) {
        totals[j].count = 0;
        feed->is_given[j] = false;
    }
    for (int i = 0; i < feed->count; i++) {
        if (feed->moles[i] == 0)
            continue;
        if (feed->reactants[i].foreign)
            return EQC_ERR_INFEASIBLE_FEED;
        for (int j = 0; j < system->balance_count; j++)
            if (feed->reactants[i].formula[j] != 0)
                eqc_exact_add_product(&totals[j], feed->reactants[i].formula[j], feed->moles[i]);
    }
    for (int j = system->element_count; constraint_totals->data && j < system->balance_count; j++) {
        const double given =
            *column_at(constraint_totals, row, (size_t)(j - system->element_count));
        if (isnan(given))
            continue;
        if (fabs(given) > LARGEST_GIVEN)
            return EQC_ERR_INFEASIBLE_CONSTRAINTS;
        totals[j].count = 0;
        feed->is_given[j] = true;
        eqc_exact_add_product(&totals[j], given * system->scales[j], feed->total_moles);
    }
    return EQC_OK;
}

static void describe_listed(const eqc_system *system, reactant *entry, reactant_fits *fits)
{
    const double pressure = eqc_species_standard_pressure(entry->species);
    fits->own = eqc_species_fits(entry->species, &fits->count);
    fits->below = eqc_species_fit_at(entry->species, 0);
    fits->above = eqc_species_fit_at(entry->species, INFINITY);
    fits->entropy_shift = pressure == REFERENCE_PRESSURE ? 0 : log(pressure / REFERENCE_PRESSURE);
    entry->member = (int)eqc_system_find(system, eqc_species_name(entry->species));
    entry->lacks_properties = entry->unsound || fits->count == 0;
}

void eqc_feed_describe(bound_feed *feed)
{
    for (int i = 0; !feed->is_described && i < feed->count; i++)
        describe_listed(feed->system, &feed->listed[i], &feed->listed_fits[i]);
    feed->is_described = true;
}
