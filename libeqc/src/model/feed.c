#include "feed.h"

#include "base/columns.h"
#include "base/numeric.h"

#include <eqc-private/error.h>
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
}

void eqc_feed_prepare(bound_feed *feed)
{
    const eqc_system *system = feed->system;
    for (int s = 0; s < system->species_count; s++) {
        double *formula = feed->own_formulas + (ptrdiff_t)s * system->balance_count;
        for (int j = 0; j < system->balance_count; j++)
            formula[j] = formula_row(system, j)[s];
        feed->own[s] = (reactant){system->members[s].species, formula,
                                  system->members[s].molar_mass, false, false};
    }
}

int eqc_feed_member(const bound_feed *feed, int index)
{
    if (feed->reactants == feed->own)
        return index;
    return (int)eqc_system_find(feed->system, eqc_species_name(feed->reactants[index].species));
}

static void bind_listed(bound_feed *feed, int index, const eqc_species *species)
{
    const eqc_system *system = feed->system;
    double *formula = feed->listed_formulas + (ptrdiff_t)index * system->balance_count;
    reactant *entry = &feed->listed[index];
    const bool unsound = eqc_species_check(species, NULL) != EQC_OK;
    *entry = (reactant){species, formula, eqc_species_molar_mass(species), unsound, unsound};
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
    const int s = system->balance_count > system->element_count ? eqc_feed_member(feed, index) : -1;
    for (int j = system->element_count; s >= 0 && j < system->balance_count; j++)
        formula[j] = formula_row(system, j)[s];
}

static bool is_complete(const eqc_feed *source)
{
    if (!source || source->size < sizeof *source || !source->amounts.data ||
        (unsigned)source->unit > EQC_MASSES)
        return false;
    for (size_t i = 0; source->species && i < source->count; i++)
        if (!source->species[i])
            return false;
    return true;
}

eqc_status eqc_feed_bind(bound_feed *feed, const eqc_feed *source)
{
    if (!is_complete(source))
        return EQC_ERR_BAD_ARGUMENT;
    feed->source = source;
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

static bool is_amount(double amount)
{
    return amount >= 0 && isfinite(amount);
}

eqc_status eqc_feed_load(bound_feed *feed, size_t row)
{
    double largest = 0;
    for (int i = 0; i < feed->count; i++) {
        feed->moles[i] = *column_at(&feed->source->amounts, row, (size_t)i);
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
        if (feed->source->unit == EQC_MASSES)
            feed->moles[i] /= feed->reactants[i].molar_mass;
        feed->total_moles += feed->moles[i];
        feed->mass += feed->moles[i] * feed->reactants[i].molar_mass;
    }
    if (feed->molar_mass > 0)
        feed->mass = feed->molar_mass * feed->total_moles;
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

/* Writes a feed's moles, and sums its mass and its valence. */
static eqc_status weigh(const eqc_feed *source, double *moles, double *mass, double *valence)
{
    if (!is_complete(source) || !source->species)
        return EQC_ERR_BAD_ARGUMENT;
    *mass = *valence = 0;
    for (size_t i = 0; i < source->count; i++) {
        const double molar_mass = eqc_species_molar_mass(source->species[i]);
        moles[i] = *column_at(&source->amounts, 0, i);
        if (!is_amount(moles[i]))
            return EQC_ERR_BAD_FEED;
        if (moles[i] > 0)
            EQC_TRY(eqc_species_check(source->species[i], NULL));
        if (source->unit == EQC_MASSES)
            moles[i] /= molar_mass;
        *mass += moles[i] * molar_mass;
        *valence += moles[i] * eqc_species_valence(source->species[i]);
    }
    return *mass > 0 ? EQC_OK : EQC_ERR_EMPTY_FEED;
}

eqc_status eqc_feed_blend(const eqc_feed *fuel, const eqc_feed *oxidiser, eqc_ratio kind,
                          double ratio, double *moles)
{
    double fuel_mass, fuel_valence, oxidiser_mass, oxidiser_valence;
    if (!moles || (unsigned)kind > EQC_EQUIVALENCE)
        return EQC_ERR_BAD_ARGUMENT;
    EQC_TRY(weigh(fuel, moles, &fuel_mass, &fuel_valence));
    EQC_TRY(weigh(oxidiser, moles + fuel->count, &oxidiser_mass, &oxidiser_valence));
    if (!isfinite(ratio))
        return EQC_ERR_NOT_FINITE;
    if (ratio < 0 || (kind == EQC_EQUIVALENCE && (fuel_valence <= 0 || oxidiser_valence >= 0)))
        return EQC_ERR_BAD_RATIO;

    /* Products rather than quotients, so that an equivalence ratio of 1 can cancel exactly. */
    const double fuel_share = kind == EQC_EQUIVALENCE ? ratio * -oxidiser_valence : oxidiser_mass;
    const double oxidiser_share = kind == EQC_EQUIVALENCE ? fuel_valence : ratio * fuel_mass;
    for (size_t i = 0; i < fuel->count + oxidiser->count; i++)
        moles[i] *= i < fuel->count ? fuel_share : oxidiser_share;
    return EQC_OK;
}
