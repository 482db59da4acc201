/* CHEMKIN thermo data (Kee, Rupley and Miller, SAND89-8009), with the additions of the Ansys
 * Chemkin input manual, chapter 2, and the variant of NASA and Burcat. */
#include "read_chemkin.h"

#include "guess_phase.h"

#include <eqc-private/error.h>
#include <math.h>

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
    for (size_t k = 0; k < 5; k++)
        if (line.length <= 60 || !eqc_is_number(eqc_columns(line, 1 + 15 * k, 15 + 15 * k)))
            return false;
    return true;
}

/* The number of the line within its record, as a digit; or 0. */
static char line_mark(span line)
{
    const span mark = eqc_columns(line, 80, 80);
    return (char)(mark.length && mark.start[0] >= '1' && mark.start[0] <= '4' ? mark.start[0] : 0);
}

/* Takes a final '&' off `text`. */
static bool is_continued(span *text)
{
    *text = eqc_columns(*text, 1, text->length);
    const bool continued = text->length && text->start[text->length - 1] == '&';
    text->length -= continued;
    return continued;
}

bool eqc_starts_chemkin(span line, line_reader after)
{
    if (eqc_is_number(eqc_columns(line, 1, 15)) && eqc_is_number(eqc_columns(line, 16, 30)))
        return false;
    const span lowest = eqc_columns(line, 46, 55), highest = eqc_columns(line, 56, 65);
    if (line.length > 56 && lowest.length >= 3 && lowest.length < 10 && eqc_is_number(lowest) &&
        eqc_is_number(highest) && (line_mark(line) == '1' || eqc_is_letter(line.start[44])))
        return true;
    span next;
    if (line_mark(line) > '1' || !eqc_next_line(&after, &next))
        return false;
    span marked = line;
    if (line_mark(line) == '1' && (line_mark(next) == '2' || is_continued(&marked)))
        return true;
    if (eqc_looks_like_chemkin(next))
        return line_mark(line) == '1' || line_mark(next) <= '2';
    return eqc_is_keyword(eqc_next_word(&next), "TEMP") && eqc_is_number(eqc_next_word(&next));
}

/* ---- The formula ---- */

/* kg/mol, or 0 if the element is unknown. */
static double atomic_weight(const species_reader *reader, const char *symbol)
{
    const addition *news = reader->news;
    for (size_t i = 0; i < news->element_count; i++)
        if (eqc_compare_folded(news->elements[i].symbol, symbol) == 0)
            return news->elements[i].molar_mass;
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

/* The middle temperature ends in column 73 before a fifth element, and often in 75 without. */
static eqc_status read_middle(species_reader *reader, double *middle)
{
    const double usual = reader->temperatures[1] > 0 ? reader->temperatures[1] : USUAL_MIDDLE;
    const span border = eqc_columns(reader->line, 73, 74), next = eqc_columns(reader->line, 74, 74);
    const size_t last = border.length == 2 && !eqc_is_letter(next.start[0]) ? 75 : 73;
    if (read_temperature(reader, 66, last, "the middle temperature", usual, middle) == EQC_OK)
        return EQC_OK;
    /* The highest temperature may have run on into these columns, and Fortran stops at a comma. */
    span rest = eqc_columns(reader->line, 66, 78);
    if (eqc_columns(reader->line, 65, 66).length == 2)
        eqc_next_word(&rest);
    span word = eqc_next_word(&rest);
    const char *comma = memchr(word.start, ',', word.length);
    word.length = comma ? (size_t)(comma - word.start) : word.length;
    if (eqc_parse_number(word, middle) && *middle > 0)
        return EQC_OK;
    *middle = usual; /* as Cantera's converter does */
    return reader->file ? EQC_OK : EQC_ERR_BAD_DATA;
}

/* The low, middle and high temperatures of the first line. */
static eqc_status read_bounds(species_reader *reader, const formula *atoms, double bounds[3])
{
    const double *usual = reader->temperatures;
    EQC_TRY(read_temperature(reader, 46, 55, "the lowest temperature", usual[0], &bounds[0]));
    EQC_TRY(read_temperature(reader, 56, 65, "the highest temperature", usual[2], &bounds[2]));
    bounds[1] = USUAL_MIDDLE;
    return lists_molar_mass(reader, atoms) ? EQC_OK : read_middle(reader, &bounds[1]);
}

/* Five numbers to a line from the next line on, for `count` fits with the hottest first. */
static eqc_status read_coefficients(species_reader *reader, eqc_fit *fits, size_t count)
{
    for (size_t k = 0; k < count * COEFFICIENTS; k++) {
        const size_t first = 1 + 15 * (k % 5);
        if (first == 1) {
            EQC_TRY(eqc_reader_advance(reader));
            const char mark = line_mark(reader->line), expected = (char)('2' + k / 5);
            if (count == 2 && mark && mark != expected)
                return EQC_FAIL(reader->error, EQC_ERR_BAD_DATA,
                                "%s: expected line %c of the record, but column 80 says %c",
                                reader->name, expected, mark);
        }
        /* Fortran reads a blank as zero. The mark shows that the line was not cut short. */
        if (count == 2 && line_mark(reader->line) &&
            !eqc_columns(reader->line, first, first + 14).length)
            continue;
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

/* ---- The phase ---- */

/* Sets the origin's letter, to '?' if the record does not give one. */
static eqc_status read_phase(species_reader *reader, unsigned *traits)
{
    span phase = eqc_columns(reader->line, 45, 45);
    const span early = eqc_columns(reader->line, 40, 44); /* some files put it a column early */
    if (phase.length == 0 && early.length == 1 && eqc_is_letter(early.start[0]))
        phase = early;
    const char letter = (char)(phase.length ? eqc_upper(phase.start[0]) : ' ');
    const bool condensed = letter == 'S' || letter == 'L' || letter == 'C';
    *traits = reader->traits | (condensed ? EQC_TRAIT_CONDENSED : 0);
    reader->origin.phase = (char)(condensed || letter == 'G' ? letter : '?');
    const bool forgiven = letter == ' ' || (reader->file && letter != 'I'); /* I is a surface */
    if (reader->origin.phase == '?' && !forgiven)
        return EQC_FAIL(reader->error, EQC_ERR_BAD_DATA,
                        "%s: expected the phase G, L or S in column 45", reader->name);
    return EQC_OK;
}

/* The species of a mechanism are gases, and so are most others, whose entropies may be rough. */
static eqc_status guess_phase(species_reader *reader)
{
    if (reader->origin.phase != '?' || !reader->file || reader->news->listed_count)
        return EQC_OK;
    eqc_species *record = eqc_reader_last(reader);
    const bool condensed = eqc_judge_phase(record) == SURELY_CONDENSED;
    record->traits |= condensed ? EQC_TRAIT_CONDENSED : 0;
    if (!condensed && !eqc_name_has_phase_tag(record->name))
        return EQC_OK;
    return eqc_reader_note(reader, EQC_NOTE_GUESSED_PHASE, reader->origin.line, record->name,
                           "%s is taken as %s, by its entropy: put G, L or S in column 45 to say",
                           record->name, condensed ? "condensed" : "a gas");
}

/* Joins a condensed phase to the record before it, if it goes on where that ends. */
static void continue_phase(species_reader *reader, eqc_species_definition *species, eqc_fit *fits)
{
    const eqc_species *previous = eqc_reader_last(reader);
    if (!previous || !(previous->traits & species->traits & EQC_TRAIT_CONDENSED) ||
        strcmp(previous->name, species->name) != 0 ||
        reader->origins[reader->news->records.count - 1].phase != reader->origin.phase ||
        previous->fit_count + species->fit_count > MAX_RANGES ||
        eqc_fitted_range(previous).high != fits[0].t_min)
        return;
    memmove(fits + previous->fit_count, fits, species->fit_count * sizeof *fits);
    species->fit_count += eqc_reader_reopen(reader, fits);
}

/* ---- The record ---- */

static eqc_status read_record(species_reader *reader)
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
    continue_phase(reader, &species, fits);
    return eqc_reader_append(reader, &species);
}

/* An editor has a tab stop at every eighth column. False if the line has no tab, or is too long. */
static bool expand_tabs(span line, char *buffer, size_t size, span *expanded)
{
    size_t length = 0;
    if (!memchr(line.start, '\t', line.length))
        return false;
    for (size_t i = 0; i < line.length; i++) {
        if (length + 8 > size)
            return false;
        const size_t width = line.start[i] == '\t' ? 8 - length % 8 : 1;
        memset(buffer + length, line.start[i] == '\t' ? ' ' : line.start[i], width);
        length += width;
    }
    *expanded = (span){buffer, length};
    return true;
}

eqc_status eqc_read_chemkin(species_reader *reader)
{
    /* A tab is one column to Fortran, but whoever typed it may have seen it wider. */
    char buffer[256];
    span expanded;
    const bool tabbed = expand_tabs(reader->line, buffer, sizeof buffer, &expanded);
    const bool wider = tabbed && line_mark(expanded) == '1' && line_mark(reader->line) != '1';
    if (wider)
        reader->line = expanded;
    EQC_TRY(read_record(reader));
    if (wider)
        reader->origins[reader->news->records.count - 1].remark = span_of("");
    return guess_phase(reader);
}
