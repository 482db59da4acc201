/* Mixing a fuel with an oxidiser. */
#include "base/columns.h"
#include "model/feed.h"

#include <eqc-private/error.h>

/* Writes a feed's moles, and sums its mass and its valence. */
static eqc_status weigh(const eqc_feed *given, double *moles, double *mass, double *valence)
{
    eqc_feed source;
    if (eqc_feed_accept(given, &source) || !source.species)
        return EQC_ERR_BAD_ARGUMENT;
    *mass = *valence = 0;
    for (size_t i = 0; i < source.count; i++) {
        const double molar_mass = eqc_species_molar_mass(source.species[i]);
        moles[i] = *column_at(&source.amounts, 0, i);
        if (!is_amount(moles[i]))
            return EQC_ERR_BAD_FEED;
        if (moles[i] > 0)
            EQC_TRY(eqc_species_check(source.species[i], NULL));
        if (source.unit == EQC_MASSES)
            moles[i] /= molar_mass;
        *mass += moles[i] * molar_mass;
        *valence += moles[i] * eqc_species_valence(source.species[i]);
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
