/* NASA Glenn's thermo.inp, as NASA TP-2002-211556, appendix A, lays it out. */
#include "read_glenn.h"

#include <eqc-private/error.h>

enum {
    FORMULA_SLOTS = 5,
    MAX_RANGES = 99 /* a two-digit field */
};

/* The powers of T in cp, in the order of eqc_fit. */
enum {
    LOWEST_POWER = -2,
    POWER_COUNT = 7
};

bool eqc_looks_like_glenn(span line)
{
    if (line.length < 53)
        return false;
    const span symbol = eqc_columns(line, 11, 12);
    return eqc_is_number(eqc_columns(line, 1, 2)) && eqc_columns(line, 3, 3).length == 0 &&
           symbol.length && eqc_is_letter(symbol.start[0]) &&
           eqc_is_number(eqc_columns(line, 13, 18)) && eqc_is_number(eqc_columns(line, 53, 65));
}

bool eqc_starts_glenn(span line, line_reader after)
{
    span second, third;
    if (!eqc_next_line(&after, &second))
        return false;
    if (eqc_looks_like_glenn(second))
        return true;
    /* The second line may be damaged. The third has temperatures and powers. */
    return (eqc_is_letter(line.start[0]) || line.start[0] == '(') &&
           eqc_next_line(&after, &third) && eqc_is_number(eqc_columns(third, 1, 11)) &&
           eqc_is_number(eqc_columns(third, 24, 28)) && eqc_is_number(eqc_columns(third, 29, 33)) &&
           eqc_columns(third, 24, 24).length == 0 && eqc_columns(third, 29, 29).length == 0;
}

static eqc_status read_integer(species_reader *reader, size_t first, const char *what, int *value)
{
    double number;
    EQC_TRY(eqc_reader_number(reader, first, first + 1, what, &number));
    *value = (int)number;
    if (number < 0 || number != *value)
        return EQC_FAIL(reader->error, EQC_ERR_BAD_DATA, "%s: %s must be a whole number",
                        reader->name, what);
    return EQC_OK;
}

/* Reads which slot of eqc_fit each of the range's coefficients belongs in. */
static eqc_status read_powers(species_reader *reader, int *slots, int *count)
{
    double number = 0;
    if (eqc_columns(reader->line, 23, 23).length)
        EQC_TRY(eqc_reader_number(reader, 23, 23, "the number of coefficients", &number));
    *count = number ? (int)number : POWER_COUNT; /* CEA ignores it, so some files have 0 */
    if (*count > POWER_COUNT)
        return EQC_FAIL(reader->error, EQC_ERR_BAD_DATA,
                        "%s: a range must have 1 to 7 coefficients", reader->name);
    for (int k = 0; k < *count; k++) {
        EQC_TRY(eqc_reader_number(reader, 24 + 5 * (size_t)k, 28 + 5 * (size_t)k, "a power of T",
                                  &number));
        number -= LOWEST_POWER;
        if (!(number >= 0 && number < POWER_COUNT) || number != (int)number)
            return EQC_FAIL(reader->error, EQC_ERR_BAD_DATA,
                            "%s: the powers of T must be whole numbers from -2 to 4", reader->name);
        slots[k] = (int)number;
    }
    return EQC_OK;
}

static eqc_status read_range(species_reader *reader, eqc_fit *fit)
{
    int slots[POWER_COUNT], count;
    *fit = (eqc_fit){0};
    EQC_TRY(eqc_reader_advance(reader));
    EQC_TRY(eqc_reader_number(reader, 1, 11, "the lowest temperature", &fit->t_min));
    EQC_TRY(eqc_reader_number(reader, 12, 22, "the highest temperature", &fit->t_max));
    EQC_TRY(read_powers(reader, slots, &count));

    for (int k = 0; k < POWER_COUNT; k++) {
        const size_t first = 1 + 16 * (size_t)(k % 5);
        if (first == 1)
            EQC_TRY(eqc_reader_advance(reader));
        if (k >= count)
            continue;
        double coefficient;
        EQC_TRY(eqc_reader_number(reader, first, first + 15, "a coefficient", &coefficient));
        fit->a[slots[k]] += coefficient;
    }
    EQC_TRY(eqc_reader_number(reader, 49, 64, "the enthalpy constant", &fit->a[7]));
    return eqc_reader_number(reader, 65, 80, "the entropy constant", &fit->a[8]);
}

/* The 2021 edition raised many lower limits to 300 K, some of them past the range's upper limit.
 * Such a range is dropped or, if there is no other, shrunk to its upper limit. */
static eqc_status read_ranges(species_reader *reader, int ranges, eqc_fit *fits, size_t *count)
{
    for (int i = 0; i < ranges; i++) {
        eqc_fit *fit = &fits[*count];
        EQC_TRY(read_range(reader, fit));
        const bool raised_too_far = i == 0 && fit->t_min == 300 && fit->t_max <= 300;
        if (raised_too_far)
            fit->t_min = fit->t_max;
        if (!raised_too_far || ranges == 1)
            ++*count;
    }
    return EQC_OK;
}

/* An assigned enthalpy is followed by its temperature, which may be blank. */
static eqc_status read_enthalpy_temperature(species_reader *reader, double *temperature)
{
    EQC_TRY(eqc_reader_advance(reader));
    if (!eqc_parse_number(eqc_columns(reader->line, 1, 11), temperature))
        *temperature = 0;
    return EQC_OK;
}

/* The columns round off the formula of NASA's Air, by 0.05 % in argon. Its molar mass is that of
 * the unrounded one, which its comment gives and which CEA puts in its place too. */
static void unround_air(const char *name, eqc_atoms formula[FORMULA_SLOTS])
{
    static const double ROUNDED[FORMULA_SLOTS] = {1.5617, 0.41959, 0.00937, 0.00032};
    static const double EXACT[FORMULA_SLOTS] = {1.56168, 0.41959, 0.009365, 0.000319};
    bool is_nasa_air = strcmp(name, "Air") == 0;
    for (size_t k = 0; k < FORMULA_SLOTS; k++)
        is_nasa_air = is_nasa_air && formula[k].count == ROUNDED[k];
    for (size_t k = 0; is_nasa_air && k < FORMULA_SLOTS; k++)
        formula[k].count = EXACT[k];
}

eqc_status eqc_read_glenn(species_reader *reader)
{
    eqc_atoms formula[FORMULA_SLOTS];
    eqc_fit fits[2 * MAX_RANGES];
    eqc_species_definition species = {.size = sizeof species,
                                      .name = reader->name,
                                      .formula = formula,
                                      .formula_count = FORMULA_SLOTS,
                                      .fits = fits};
    int ranges, phase;

    EQC_TRY(eqc_reader_name(reader, eqc_columns(reader->line, 1, 24)));
    EQC_TRY(eqc_reader_advance(reader));
    EQC_TRY(read_integer(reader, 1, "the number of temperature ranges", &ranges));
    for (size_t k = 0; k < FORMULA_SLOTS; k++)
        EQC_TRY(eqc_reader_atoms(reader, 11 + 8 * k, 18 + 8 * k, &formula[k]));
    unround_air(reader->name, formula);
    EQC_TRY(read_integer(reader, 51, "the phase", &phase));
    EQC_TRY(eqc_reader_number(reader, 53, 65, "the molar mass", &species.molar_mass));
    EQC_TRY(eqc_reader_number(reader, 66, 80, "the enthalpy of formation", &species.enthalpy));
    species.molar_mass /= 1e3;
    species.traits = reader->traits | (phase ? EQC_TRAIT_CONDENSED : 0);

    const eqc_species *previous = eqc_reader_last(reader);
    if (previous && phase && strcmp(previous->name, reader->name) == 0) {
        if (!(previous->traits & EQC_TRAIT_CONDENSED)) /* a liquid under the name of its vapour */
            memcpy(reader->name + strlen(reader->name), "(L)", sizeof "(L)");
        else if (previous->fit_count <= MAX_RANGES)
            species.fit_count = eqc_reader_reopen(reader, fits);
    }
    EQC_TRY(read_ranges(reader, ranges, fits, &species.fit_count));
    if (ranges == 0)
        EQC_TRY(read_enthalpy_temperature(reader, &species.enthalpy_temperature));
    return eqc_reader_append(reader, &species);
}
