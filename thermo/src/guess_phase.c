#include "guess_phase.h"

#include "text.h"

#include <eqc/mechanism.h>
#include <math.h>

static const double ROOM_TEMPERATURE = 298.15; /* K */

/* In s/R. Boiling adds about 10, and sources of data differ by 1 or 2. */
static const double SIMILAR_ENTROPY = 3;

/* The built-in species of the same formula whose entropy is nearest, if it is similar. */
static const eqc_species *similar_builtin(const eqc_species *species, double temperature,
                                          double entropy)
{
    const eqc_species *nearest = NULL;
    double least = SIMILAR_ENTROPY;
    for (size_t i = 0; i < eqc_builtin_count; i++) {
        const eqc_species *builtin = &eqc_builtin_species[i];
        if (fabs(builtin->molar_mass - species->molar_mass) > 1e-3 * species->molar_mass ||
            !builtin->fit_count || !eqc_same_formula(builtin, species))
            continue;
        const double difference = fabs(eqc_thermo_at(builtin, temperature).s - entropy);
        if (difference < least) {
            least = difference;
            nearest = builtin;
        }
    }
    return nearest;
}

/* s/R of the motion of a gas's molecules as points, by the equation of Sackur and Tetrode. */
static double translational_entropy(const eqc_species *species, double temperature)
{
    const double at_one_kelvin_and_bar = -1.1517; /* for 1 g/mol */
    return at_one_kelvin_and_bar + 1.5 * log(1e3 * species->molar_mass) + 2.5 * log(temperature) -
           log(species->standard_pressure / 1e5);
}

static double atom_count(const eqc_species *species)
{
    double count = 0;
    for (unsigned k = 0; k < species->formula_count; k++)
        count += strcmp(species->formula[k].element, "E") ? species->formula[k].count : 0;
    return count;
}

phase_verdict eqc_judge_phase(const eqc_species *species)
{
    if (!species->fit_count || (species->traits & EQC_TRAIT_ION))
        return LIKELY_GAS;
    const temperature_range range = eqc_fitted_range(species);
    const double temperature = fmin(fmax(range.low, ROOM_TEMPERATURE), range.high);
    const eqc_thermo thermo = eqc_thermo_at(species, temperature);
    const eqc_species *similar = similar_builtin(species, temperature, thermo.s);
    if (similar)
        return similar->traits & EQC_TRAIT_CONDENSED ? SURELY_CONDENSED : LIKELY_GAS;

    const double margin = 1; /* in s/R */
    const double inner_s = thermo.s - translational_entropy(species, temperature) + margin;
    if (inner_s < 0)
        return SURELY_CONDENSED;
    /* The rotations and vibrations that hold a gas's heat give it entropy too. Every built-in gas
     * is above this bound, whose second slope is for large rigid molecules. */
    const double inner_cp = thermo.cp - 2.5;
    const bool lacks_entropy = inner_s < fmin(1.1 * inner_cp, 15 + 0.55 * inner_cp);
    /* A molecule of n atoms has a cp/R of 3n - 3/2 at most, but for its electrons. */
    const double atoms = atom_count(species);
    const bool holds_too_much_heat = atoms > 1 && thermo.cp > 3 * atoms;
    return lacks_entropy || holds_too_much_heat ? LIKELY_CONDENSED : LIKELY_GAS;
}

int eqc_name_has_phase_tag(const char *name)
{
    const char *open = name ? strrchr(name, '(') : NULL, *close = open ? strchr(open, ')') : NULL;
    if (!close || open == name || (close[1] && close[1] != ','))
        return false;
    const span tag = {open + 1, (size_t)(close - open - 1)};
    return eqc_is_keyword(tag, "cr") || eqc_is_keyword(tag, "gr") || eqc_is_keyword(tag, "L") ||
           (tag.length == 1 && strchr("abcd", *tag.start)) ||
           (tag.length > 0 && strspn(tag.start, "IV") == tag.length);
}
