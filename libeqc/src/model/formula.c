/* Chemical formulas, as people and NASA's files write them. */
#include "notation.h"

#include <eqc-private/error.h>
#include <eqc/names.h>
#include <string.h>

#define GAPS BLANKS ",:"
#define ADVICE "; write it like C2H5OH, CH1.95 or (NH4)2SO4"

enum {
    MOST_TERMS = 256, /* as written, before those of one element are summed */
    MOST_BRACKETS = 8,
    UNREADABLE = 1000, /* the oddness of letters that spell no elements */
};

/* Capitals that chemists mean as two elements, though they also spell a metal. */
static const char ALWAYS_TWO[] = "HO HF PO OS SC", USUALLY_TWO[] = "CO CS";

typedef struct {
    const char *text, *at;
    bool has_small_letters;  /* so that its case means something */
    bool has_capital_symbol; /* such as CL, so that CO may be cobalt */
    eqc_atoms terms[MOST_TERMS];
    size_t count;
    size_t open[MOST_BRACKETS], depth; /* the first term in each open bracket */
    eqc_error *error;
} formula_reader;

static bool is_letter(char c)
{
    return is_capital(c) || is_small_letter(c);
}

static size_t count_letters(const char *text)
{
    size_t length = 0;
    while (is_letter(text[length]))
        length++;
    return length;
}

/* One atom of the element that one or two letters spell. */
static eqc_atoms atom_of(const char *letters, size_t length)
{
    eqc_atoms atom = {{to_capital(letters[0])}, 1};
    if (length == 2)
        atom.element[1] = to_small_letter(letters[1]);
    return atom;
}

static bool is_symbol(const char *letters, size_t length)
{
    if (length < 1 || length > 2)
        return false;
    const eqc_atoms atom = atom_of(letters, length);
    return eqc_element_molar_mass(atom.element) > 0;
}

/* The length of the count at `text`, or 0. Its exponent takes a small e, as E is the electron. */
static size_t count_length(const char *text)
{
    const char *end = text + (*text == '-');
    const size_t whole = strspn(end, DIGITS);
    const size_t decimals = end[whole] == '.' ? strspn(end + whole + 1, DIGITS) : 0;
    if (whole + decimals == 0)
        return 0;
    end += whole + (end[whole] == '.') + decimals;
    if (*end == 'e') {
        const char *exponent = end + 1 + (end[1] == '-' || end[1] == '+');
        end = strspn(exponent, DIGITS) ? exponent + strspn(exponent, DIGITS) : end;
    }
    return (size_t)(end - text);
}

/* Whether there are several words, and each is one element or a count: "SI 1 O 2" or "al2 o3". */
static bool is_spaced(const char *text)
{
    size_t words = 0;
    for (text += strspn(text, GAPS); *text; text += strspn(text, GAPS), words++) {
        const size_t letters = count_letters(text), length = strcspn(text, GAPS);
        if ((letters > 0 && !is_symbol(text, letters)) ||
            letters + count_length(text + letters) != length)
            return false;
        text += length;
    }
    return words > 1;
}

static eqc_status refuse(const formula_reader *reader)
{
    if (!*reader->at)
        return EQC_FAIL(reader->error, EQC_ERR_BAD_DATA,
                        "the formula '%.100s' is empty or leaves a bracket open" ADVICE,
                        reader->text);
    return EQC_FAIL(reader->error, EQC_ERR_BAD_DATA,
                    "cannot read the formula '%.100s' from '%.20s' on" ADVICE, reader->text,
                    reader->at);
}

static eqc_status take_symbol(formula_reader *reader, size_t length)
{
    if (reader->count == MOST_TERMS)
        return EQC_FAIL(reader->error, EQC_ERR_LIMIT,
                        "a formula has more than the limit of %d symbols", MOST_TERMS);
    reader->terms[reader->count++] = atom_of(reader->at, length);
    reader->at += length;
    return EQC_OK;
}

/* How unlikely it is that so many letters are meant as one symbol: 0, 1 or UNREADABLE. */
static int oddness(const formula_reader *reader, const char *letters, size_t length)
{
    if (!is_capital(letters[0]) || !is_symbol(letters, length))
        return UNREADABLE;
    if (length == 1) /* FE and TI are more likely than an electron or tritium */
        return !reader->has_small_letters && (*letters == 'E' || *letters == 'T');
    const char pair[] = {letters[0], letters[1], '\0'};
    return is_capital(letters[1]) && (reader->has_small_letters || strstr(ALWAYS_TWO, pair) ||
                                      (strstr(USUALLY_TWO, pair) && !reader->has_capital_symbol));
}

/* Splits a run of letters into the least odd symbols, unless two ways are as good. */
static eqc_status take_letters(formula_reader *reader, size_t length)
{
    if (length > MOST_TERMS)
        return refuse(reader);
    /* From each letter on: the least oddness if the first symbol has one letter, and if two. */
    int as_one[MOST_TERMS], as_two[MOST_TERMS], least[MOST_TERMS + 2];
    least[length] = 0;
    for (size_t i = length; i-- > 0;) {
        as_one[i] = oddness(reader, reader->at + i, 1) + least[i + 1];
        as_two[i] = i + 1 < length ? oddness(reader, reader->at + i, 2) + least[i + 2] : UNREADABLE;
        least[i] = as_one[i] < as_two[i] ? as_one[i] : as_two[i];
    }
    if (least[0] >= UNREADABLE && is_capital(*reader->at))
        return EQC_FAIL(reader->error, EQC_ERR_BAD_DATA,
                        "the formula '%.100s' has an unknown element in '%.*s'" ADVICE,
                        reader->text, (int)length, reader->at);
    if (least[0] >= UNREADABLE)
        return refuse(reader);
    for (size_t i = 0, width; i < length; i += width) {
        const char *at = reader->at;
        if (as_one[i] == as_two[i])
            return EQC_FAIL(
                reader->error, EQC_ERR_BAD_DATA,
                "the formula '%.100s' is ambiguous: %.2s may be %c%c, or %c and then %c; "
                "write the symbols in their own case, or with spaces between",
                reader->text, at, at[0], to_small_letter(at[1]), at[0], at[1]);
        width = as_two[i] < as_one[i] ? 2 : 1;
        reader->has_capital_symbol |= width == 2 && is_capital(at[1]);
        EQC_TRY(take_symbol(reader, width));
    }
    return EQC_OK;
}

/* Multiplies the terms from `first` on by the count that comes next, if one does. */
static void take_count(formula_reader *reader, size_t first)
{
    reader->at += strspn(reader->at, BLANKS ":");
    const size_t length = count_length(reader->at);
    double count = 1;
    if (length > 0)
        reader->at += eqc_read_decimal(reader->at, length, &count);
    for (size_t k = first; k < reader->count; k++)
        reader->terms[k].count *= count;
}

static eqc_status read_terms(formula_reader *reader)
{
    const bool spaced = is_spaced(reader->text);
    reader->count = reader->depth = 0;
    for (reader->at = reader->text; *(reader->at += strspn(reader->at, BLANKS ","));) {
        const size_t letters = count_letters(reader->at);
        if (letters > 0) {
            EQC_TRY(spaced ? take_symbol(reader, letters) : take_letters(reader, letters));
            take_count(reader, reader->count - 1);
        } else if (strchr("([", *reader->at) && reader->depth < MOST_BRACKETS) {
            reader->open[reader->depth++] = reader->count;
            reader->at++;
        } else if (strchr(")]", *reader->at) && reader->depth > 0) {
            reader->at++;
            take_count(reader, reader->open[--reader->depth]);
        } else {
            return refuse(reader);
        }
    }
    return reader->count > 0 && reader->depth == 0 ? EQC_OK : refuse(reader);
}

static bool has_small_letters(const char *text)
{
    for (; *text && text[1]; text++)
        if (is_capital(text[0]) && is_small_letter(text[1]))
            return true;
    return false;
}

eqc_status eqc_read_formula(const char *text, eqc_atoms *formula, size_t *count, eqc_error *error)
{
    if (!text || !formula || !count)
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "the formula or a place for it is NULL");
    formula_reader reader = {text, .has_small_letters = has_small_letters(text), .error = error};
    EQC_TRY(read_terms(&reader));
    if (reader.has_capital_symbol) /* which may have come after a CO */
        EQC_TRY(read_terms(&reader));

    *count = 0;
    for (const eqc_atoms *term = reader.terms; term < reader.terms + reader.count; term++) {
        size_t k = 0;
        while (k < *count && strcmp(formula[k].element, term->element) != 0)
            k++;
        if (k == EQC_MAX_FORMULA_TERMS)
            return EQC_FAIL(error, EQC_ERR_LIMIT,
                            "a formula has more than the limit of %d elements",
                            EQC_MAX_FORMULA_TERMS);
        if (k == *count)
            formula[(*count)++] = *term;
        else
            formula[k].count += term->count;
    }
    return EQC_OK;
}
