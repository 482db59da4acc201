/* CHEMKIN thermo data (Kee, Rupley and Miller, SAND89-8009), with the additions of the Ansys
 * Chemkin input manual, chapter 2, and the variant of NASA and Burcat. */
#include "read_chemkin.h"

#include <eqc-private/error.h>
#include <math.h>
#include <string.h>

enum {
    FORMULA_SLOTS = 4,
    MAX_TERMS = 32,
    MAX_RANGES = 32,
    COEFFICIENTS = 7,
    USUAL_MIDDLE = 1000 /* K */
};

typedef struct {
    eqc_atoms terms[MAX_TERMS];
    size_t count;
} formula;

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

void eqc_read_chemkin_elements(species_reader *reader, span line)
{
    const char *end = line.start + line.length;
    while (reader->own_element_count < MAX_OWN_ELEMENTS) {
        const char *open = memchr(line.start, '/', line.length);
        const char *close = open ? memchr(open + 1, '/', (size_t)(end - open - 1)) : NULL;
        if (!close)
            return;
        span before = {line.start, (size_t)(open - line.start)}, symbol = {line.start, 0};
        for (span word; (word = eqc_next_word(&before)).length;)
            symbol = word;
        span weight = {open + 1, (size_t)(close - open - 1)};
        const size_t i = reader->own_element_count;
        if (eqc_copy_span(symbol, reader->own_elements[i].symbol,
                          sizeof reader->own_elements[i].symbol) &&
            eqc_parse_number(eqc_next_word(&weight), &reader->own_elements[i].weight))
            reader->own_element_count++;
        line = (span){close + 1, (size_t)(end - close - 1)};
    }
}

/* ---- The formula ---- */

/* kg/mol, or 0 if the element is unknown. */
static double atomic_weight(const species_reader *reader, const char *symbol)
{
    for (size_t i = 0; i < reader->own_element_count; i++)
        if (eqc_compare_folded(reader->own_elements[i].symbol, symbol) == 0)
            return reader->own_elements[i].weight / 1e3;
    return eqc_element_molar_mass(symbol);
}

static eqc_status weigh(const species_reader *reader, const formula *atoms, double *molar_mass)
{
    *molar_mass = 0;
    for (size_t k = 0; k < atoms->count; k++) {
        const eqc_atoms *term = &atoms->terms[k];
        const double weight = atomic_weight(reader, term->element);
        if (weight == 0 && term->count != 0)
            return EQC_FAIL(reader->error, EQC_ERR_BAD_DATA, "%s: unknown element '%s'",
                            reader->name, term->element);
        *molar_mass += term->count * weight;
    }
    return EQC_OK;
}

/* Takes the letters, or else the other characters, that start the next word. */
static span next_run(span *text, bool letters)
{
    const char *end = text->start + text->length;
    const span word = eqc_next_word(text);
    size_t length = 0;
    while (length < word.length && eqc_is_letter(word.start[length]) == letters)
        length++;
    *text = (span){word.start + length, (size_t)(end - word.start) - length};
    return (span){word.start, length};
}

/* Adds pairs of a known element and its count, which replace earlier counts of that element.
 * Changes nothing if `text` holds anything else. */
static bool add_pairs(const species_reader *reader, span text, formula *atoms)
{
    formula extended = *atoms;
    while (eqc_columns(text, 1, text.length).length) {
        eqc_atoms term = {0};
        if (extended.count == MAX_TERMS ||
            !eqc_copy_span(next_run(&text, true), term.element, sizeof term.element) ||
            !eqc_parse_number(next_run(&text, false), &term.count) ||
            atomic_weight(reader, term.element) == 0)
            return false;
        for (size_t k = 0; k < extended.count; k++)
            if (eqc_compare_folded(extended.terms[k].element, term.element) == 0)
                extended.terms[k].count = 0;
        extended.terms[extended.count++] = term;
    }
    *atoms = extended;
    return true;
}

/* Its columns may hold the end of a temperature or of a molar mass instead. */
static eqc_status read_fifth_element(species_reader *reader, eqc_atoms *atoms)
{
    const span symbol = eqc_columns(reader->line, 74, 75);
    const bool present = symbol.length && eqc_is_letter(symbol.start[0]);
    return present ? eqc_reader_atoms(reader, 74, 78, atoms) : EQC_OK;
}

/* Takes a final '&' off `text`. */
static bool is_continued(span *text)
{
    *text = eqc_columns(*text, 1, text->length);
    const bool continued = text->length && text->start[text->length - 1] == '&';
    text->length -= continued;
    return continued;
}

/* More of the formula may stand beyond column 80, where others write remarks, or after an '&'. */
static eqc_status read_long_formula(species_reader *reader, formula *atoms)
{
    span text = reader->line, beyond = eqc_columns(text, 81, text.length);
    is_continued(&beyond);
    add_pairs(reader, beyond, atoms);
    for (bool continued = is_continued(&text); continued;) {
        EQC_TRY(eqc_reader_advance(reader));
        text = reader->line;
        continued = is_continued(&text);
        if (!add_pairs(reader, text, atoms))
            return EQC_FAIL(reader->error, EQC_ERR_BAD_DATA,
                            "%s: expected pairs of a known element and its count after '&'",
                            reader->name);
    }
    return EQC_OK;
}

/* ---- The fits ---- */

/* As in Fortran, blank is the same as zero. Either gives `fallback`, if there is one. */
static eqc_status read_temperature(species_reader *reader, size_t first, size_t last,
                                   const char *what, double fallback, double *value)
{
    *value = 0;
    if (fallback <= 0 || eqc_columns(reader->line, first, last).length)
        EQC_TRY(eqc_reader_number(reader, first, last, what, value));
    if (*value == 0)
        *value = fallback;
    return EQC_OK;
}

/* NASA and Burcat always change fits at 1000 K. They put a molar mass in columns 69 to 78, and
 * Burcat a letter for the data's quality before it. */
static bool lists_molar_mass(const species_reader *reader, const formula *atoms)
{
    double listed, computed = 0;
    if (!eqc_parse_number(eqc_columns(reader->line, 69, 78), &listed))
        return false;
    const span grade = eqc_columns(reader->line, 66, 68);
    if (grade.length)
        return eqc_is_letter(grade.start[0]) || grade.start[0] == '?';
    for (size_t k = 0; k < atoms->count; k++)
        computed += 1e3 * atoms->terms[k].count * atomic_weight(reader, atoms->terms[k].element);
    return fabs(listed - computed) <= 1e-3 * computed + 1e-4;
}

/* The low, middle and high temperatures of the first line. */
static eqc_status read_bounds(species_reader *reader, const formula *atoms, double bounds[3])
{
    const double *usual = reader->temperatures;
    EQC_TRY(read_temperature(reader, 46, 55, "the lowest temperature", usual[0], &bounds[0]));
    EQC_TRY(read_temperature(reader, 56, 65, "the highest temperature", usual[2], &bounds[2]));
    bounds[1] = USUAL_MIDDLE;
    if (lists_molar_mass(reader, atoms))
        return EQC_OK;
    /* The middle temperature ends in column 73 before a fifth element, and often in 75 without. */
    const span border = eqc_columns(reader->line, 73, 74), next = eqc_columns(reader->line, 74, 74);
    const bool runs_on = border.length == 2 && !eqc_is_letter(next.start[0]);
    return read_temperature(reader, 66, runs_on ? 75 : 73, "the middle temperature",
                            usual[1] > 0 ? usual[1] : USUAL_MIDDLE, &bounds[1]);
}

/* Five numbers to a line from the next line on, for `count` fits with the hottest first. */
static eqc_status read_coefficients(species_reader *reader, eqc_fit *fits, size_t count)
{
    for (size_t k = 0; k < count * COEFFICIENTS; k++) {
        const size_t first = 1 + 15 * (k % 5);
        if (first == 1) {
            EQC_TRY(eqc_reader_advance(reader));
            const span mark = eqc_columns(reader->line, 80, 80);
            const char expected = (char)('2' + k / 5);
            if (count == 2 && mark.length && mark.start[0] >= '1' && mark.start[0] <= '4' &&
                mark.start[0] != expected)
                return EQC_FAIL(reader->error, EQC_ERR_BAD_DATA,
                                "%s: expected line %c of the record, but column 80 says %c",
                                reader->name, expected, mark.start[0]);
        }
        EQC_TRY(eqc_reader_number(reader, first, first + 14, "a coefficient",
                                  &fits[count - 1 - k / COEFFICIENTS].a[2 + k % COEFFICIENTS]));
    }
    return EQC_OK;
}

static bool is_unused(const eqc_fit *fit)
{
    for (size_t k = 0; k < 9; k++)
        if (fit->a[k] != 0)
            return false;
    return true;
}

/* A species with one range fills the other with zeros, or has its middle at or past one end. */
static eqc_status read_two_ranges(species_reader *reader, const double bounds[3], eqc_fit *fits,
                                  size_t *count)
{
    EQC_TRY(read_coefficients(reader, fits, 2));
    const bool hot_alone = is_unused(&fits[0]) || (bounds[1] <= bounds[0] && !is_unused(&fits[1]));
    *count = hot_alone || is_unused(&fits[1]) || bounds[1] >= bounds[2] ? 1 : 2;
    if (hot_alone)
        fits[0] = fits[1];
    fits[0].t_min = bounds[0];
    fits[0].t_max = fits[1].t_min = bounds[1];
    fits[*count - 1].t_max = bounds[2];
    return EQC_OK;
}

/* The next line is TEMP and the rising `temperatures`. Two lines a range follow, hottest first. */
static eqc_status read_many_ranges(species_reader *reader, span temperatures, eqc_fit *fits,
                                   size_t *count)
{
    EQC_TRY(eqc_reader_advance(reader));
    double low;
    bool valid = eqc_parse_number(eqc_next_word(&temperatures), &low);
    for (span word; valid && (word = eqc_next_word(&temperatures)).length; ++*count) {
        valid = *count < MAX_RANGES && eqc_parse_number(word, &fits[*count].t_max);
        if (valid)
            fits[*count].t_min = *count ? fits[*count - 1].t_max : low;
    }
    if (!valid || *count == 0)
        return EQC_FAIL(reader->error, EQC_ERR_BAD_DATA,
                        "%s: expected 2 to %d temperatures after TEMP", reader->name,
                        MAX_RANGES + 1);
    for (size_t i = *count; i-- > 0;)
        EQC_TRY(read_coefficients(reader, &fits[i], 1));
    return EQC_OK;
}

static eqc_status read_phase(species_reader *reader, unsigned *traits)
{
    span phase = eqc_columns(reader->line, 45, 45);
    const span early = eqc_columns(reader->line, 40, 44); /* some files put it a column early */
    if (phase.length == 0 && early.length == 1 && eqc_is_letter(early.start[0]))
        phase = early;
    *traits = reader->traits;
    if (eqc_is_keyword(phase, "S") || eqc_is_keyword(phase, "L") || eqc_is_keyword(phase, "C"))
        *traits |= EQC_TRAIT_CONDENSED;
    else if (phase.length && !eqc_is_keyword(phase, "G"))
        return EQC_FAIL(reader->error, EQC_ERR_BAD_DATA,
                        "%s: expected the phase G, L or S in column 45", reader->name);
    return EQC_OK;
}

eqc_status eqc_read_chemkin(species_reader *reader)
{
    formula atoms = {.count = FORMULA_SLOTS + 1};
    eqc_fit fits[MAX_RANGES] = {0};
    double bounds[3];
    eqc_species_definition species = {.size = sizeof species,
                                      .name = reader->name,
                                      .formula = atoms.terms,
                                      .fits = fits,
                                      .standard_pressure = 101325};

    /* A name has 18 columns, and may run on where no date follows it. */
    const bool dated = eqc_columns(reader->line, 24, 24).length;
    EQC_TRY(eqc_reader_name(reader, eqc_columns(reader->line, 1, dated ? 18 : 24)));
    for (size_t k = 0; k < FORMULA_SLOTS; k++)
        EQC_TRY(eqc_reader_atoms(reader, 25 + 5 * k, 29 + 5 * k, &atoms.terms[k]));
    EQC_TRY(read_fifth_element(reader, &atoms.terms[FORMULA_SLOTS]));
    EQC_TRY(read_phase(reader, &species.traits));
    EQC_TRY(read_bounds(reader, &atoms, bounds));
    EQC_TRY(read_long_formula(reader, &atoms));
    EQC_TRY(weigh(reader, &atoms, &species.molar_mass));
    species.formula_count = atoms.count;

    line_reader ahead = reader->lines;
    span next;
    if (eqc_next_line(&ahead, &next) && eqc_is_keyword(eqc_next_word(&next), "TEMP"))
        EQC_TRY(read_many_ranges(reader, next, fits, &species.fit_count));
    else
        EQC_TRY(read_two_ranges(reader, bounds, fits, &species.fit_count));
    return eqc_reader_append(reader, &species);
}
