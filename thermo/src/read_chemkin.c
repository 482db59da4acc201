/* CHEMKIN thermo data, alone or inside a mechanism (Kee, Rupley and Miller, SAND89-8009). */
#include "reader.h"

#include <eqc-private/error.h>
#include <string.h>

enum {
    FORMULA_SLOTS = 4,
    MAX_TERMS = 32,
    MAX_OWN_ELEMENTS = 32,
    COEFFICIENTS = 7
};

typedef struct {
    double temperatures[3]; /* low, middle and high, for records that leave theirs blank */
    struct {
        char symbol[8];
        double weight; /* g/mol */
    } own_elements[MAX_OWN_ELEMENTS];
    size_t own_element_count;
} file_defaults;

bool eqc_looks_like_chemkin(span line)
{
    for (size_t k = 0; k < 5; k++) {
        double number;
        const span field = eqc_columns(line, 1 + 15 * k, 15 + 15 * k);
        if (!eqc_parse_number(field, &number))
            return false;
    }
    return true;
}

/* Notes the atomic weights that a line of the ELEMENTS section gives as SYMBOL /weight/. */
static void read_own_elements(span line, file_defaults *defaults)
{
    const char *end = line.start + line.length;
    while (defaults->own_element_count < MAX_OWN_ELEMENTS) {
        const char *open = memchr(line.start, '/', line.length);
        const char *close = open ? memchr(open + 1, '/', (size_t)(end - open - 1)) : NULL;
        if (!close)
            return;
        span before = {line.start, (size_t)(open - line.start)}, symbol = {line.start, 0};
        for (span word; (word = eqc_next_word(&before)).length;)
            symbol = word;
        span weight = {open + 1, (size_t)(close - open - 1)};
        const size_t i = defaults->own_element_count;
        if (before.length == 0 &&
            eqc_copy_span(symbol, defaults->own_elements[i].symbol,
                          sizeof defaults->own_elements[i].symbol) &&
            eqc_parse_number(eqc_next_word(&weight), &defaults->own_elements[i].weight))
            defaults->own_element_count++;
        line = (span){close + 1, (size_t)(end - close - 1)};
    }
}

/* kg/mol, or 0 if an element is unknown. */
static double molar_mass(const eqc_species_definition *species, const file_defaults *defaults)
{
    double mass = 0;
    for (size_t k = 0; k < species->formula_count; k++) {
        const eqc_atoms *atoms = &species->formula[k];
        double weight = eqc_element_molar_mass(atoms->element);
        for (size_t i = 0; i < defaults->own_element_count; i++)
            if (eqc_compare_folded(defaults->own_elements[i].symbol, atoms->element) == 0)
                weight = defaults->own_elements[i].weight / 1e3;
        if (weight == 0 && atoms->count != 0)
            return 0;
        mass += atoms->count * weight;
    }
    return mass;
}

static eqc_status read_temperature(species_reader *reader, size_t first, size_t last,
                                   const char *what, double fallback, double *value)
{
    *value = fallback;
    if (fallback > 0 && eqc_columns(reader->line, first, last).length == 0)
        return EQC_OK;
    return eqc_reader_number(reader, first, last, what, value);
}

static bool is_continued(span line)
{
    const span text = eqc_columns(line, 1, line.length);
    return text.start[text.length - 1] == '&';
}

/* A line that ends in '&' is followed by pairs of a symbol and a count. */
static eqc_status read_long_formula(species_reader *reader, eqc_atoms *formula, size_t *count)
{
    while (is_continued(reader->line)) {
        EQC_TRY(eqc_reader_advance(reader));
        span words = reader->line;
        for (span symbol; (symbol = eqc_next_word(&words)).length && symbol.start[0] != '&';) {
            eqc_atoms atoms = {0};
            if (*count == MAX_TERMS ||
                !eqc_copy_span(symbol, atoms.element, sizeof atoms.element) ||
                !eqc_parse_number(eqc_next_word(&words), &atoms.count))
                return EQC_FAIL(reader->error, EQC_ERR_BAD_DATA,
                                "%s: expected pairs of an element and its count after '&'",
                                reader->name);
            for (size_t k = 0; k < *count; k++)
                if (eqc_compare_folded(formula[k].element, atoms.element) == 0)
                    formula[k].count = 0;
            formula[(*count)++] = atoms;
        }
    }
    return EQC_OK;
}

/* Fourteen numbers, five to a line, with the hotter range first. */
static eqc_status read_coefficients(species_reader *reader, eqc_fit fits[2])
{
    for (size_t k = 0; k < 2 * (size_t)COEFFICIENTS; k++) {
        const size_t first = 1 + 15 * (k % 5);
        if (first == 1)
            EQC_TRY(eqc_reader_advance(reader));
        EQC_TRY(eqc_reader_number(reader, first, first + 14, "a coefficient",
                                  &fits[k < COEFFICIENTS].a[2 + k % COEFFICIENTS]));
    }
    return EQC_OK;
}

static eqc_status read_record(species_reader *reader, const file_defaults *defaults)
{
    eqc_atoms formula[MAX_TERMS];
    eqc_fit fits[2] = {0};
    eqc_species_definition species = {.size = sizeof species,
                                      .name = reader->name,
                                      .formula = formula,
                                      .formula_count = FORMULA_SLOTS,
                                      .fits = fits,
                                      .fit_count = 2,
                                      .standard_pressure = 101325};

    EQC_TRY(eqc_reader_name(reader, eqc_columns(reader->line, 1, 24)));
    /* A name that fills its 18 columns runs straight into the date. */
    if (eqc_columns(reader->line, 1, 18).length == 18)
        reader->name[18] = '\0';
    for (size_t k = 0; k < FORMULA_SLOTS; k++)
        EQC_TRY(eqc_reader_atoms(reader, 25 + 5 * k, 29 + 5 * k, &formula[k]));
    const span phase = eqc_columns(reader->line, 45, 45);
    if (eqc_is_keyword(phase, "S") || eqc_is_keyword(phase, "L") || eqc_is_keyword(phase, "C"))
        species.traits = EQC_TRAIT_CONDENSED;
    else if (phase.length && !eqc_is_keyword(phase, "G"))
        return EQC_FAIL(reader->error, EQC_ERR_BAD_DATA,
                        "%s: expected the phase G, L or S in column 45", reader->name);

    /* The middle temperature ends in column 73 before a fifth element, and often in 75 without. */
    eqc_atoms *fifth = &formula[species.formula_count++];
    EQC_TRY(eqc_reader_atoms(reader, 74, 78, fifth));
    double low, middle, high;
    EQC_TRY(read_temperature(reader, 46, 55, "the lowest temperature", defaults->temperatures[0],
                             &low));
    EQC_TRY(read_temperature(reader, 56, 65, "the highest temperature", defaults->temperatures[2],
                             &high));
    const bool runs_on = !fifth->element[0] && eqc_columns(reader->line, 73, 74).length == 2;
    EQC_TRY(read_temperature(reader, 66, runs_on ? 75 : 73, "the middle temperature",
                             defaults->temperatures[1], &middle));
    EQC_TRY(read_long_formula(reader, formula, &species.formula_count));
    EQC_TRY(read_coefficients(reader, fits));

    fits[0].t_min = low;
    fits[0].t_max = middle < high ? middle : high;
    fits[1].t_min = middle > low ? middle : low;
    fits[1].t_max = high;
    if (middle >= high || middle <= low) {
        species.fit_count = 1;
        species.fits += middle <= low;
    }
    species.molar_mass = molar_mass(&species, defaults);
    return eqc_records_append(reader->records, &species, reader->error);
}

static bool opens_thermo(span line)
{
    const span word = eqc_next_word(&line);
    return eqc_is_keyword(word, "THERMO") || eqc_is_keyword(word, "THERM") ||
           eqc_is_keyword(word, "THER");
}

/* Moves past the THERMO keyword, if there is one: bare records have none. */
static void read_preamble(species_reader *reader, file_defaults *defaults)
{
    line_reader ahead = reader->lines;
    bool in_elements = false;
    for (span line; eqc_next_line(&ahead, &line) && !eqc_looks_like_chemkin(line);) {
        if (opens_thermo(line)) {
            reader->lines = ahead;
            return;
        }
        span words = line;
        const span word = eqc_next_word(&words);
        in_elements =
            eqc_starts_with(word, "ELEM") ||
            (in_elements && !eqc_starts_with(word, "SPEC") && !eqc_is_keyword(word, "END"));
        if (in_elements)
            read_own_elements(line, defaults);
    }
}

eqc_status eqc_read_chemkin(species_reader *reader)
{
    file_defaults defaults = {0};
    read_preamble(reader, &defaults);
    bool ended = false;
    while (eqc_next_line(&reader->lines, &reader->line)) {
        span words = reader->line;
        const span word = eqc_next_word(&words);
        double temperatures[3];
        if (opens_thermo(reader->line))
            ended = false;
        else if (ended || eqc_is_keyword(word, "END") || eqc_is_keyword(word, "ENDOFDATA") ||
                 eqc_is_keyword(word, "REACTIONS") || eqc_is_keyword(word, "REAC"))
            ended = true;
        else if (eqc_starts_with_numbers(reader->line, 3, temperatures))
            memcpy(defaults.temperatures, temperatures, sizeof temperatures);
        else
            EQC_TRY(read_record(reader, &defaults));
    }
    return EQC_OK;
}
