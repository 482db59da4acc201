/* A line of prose may start with "Elements" or "Species" too. So elements must look like symbols,
 * and a list of species must follow them, or else be in capitals and have an END. */
#include "read_declarations.h"

#include "read_chemkin.h"

#include <eqc-private/error.h>

typedef enum {
    IN_NOTHING,
    IN_ELEMENTS,
    IN_SPECIES,
    IN_RECORDS
} section;

typedef struct {
    species_reader *reader;
    section now;
    size_t sure_count; /* of the listed names */
} declarations;

/* They are written SYMBOL /weight/. */
static void read_atomic_weights(species_reader *reader, span line)
{
    const char *end = line.start + line.length;
    for (size_t count = 0; count < MAX_OWN_ELEMENTS; count++) {
        const char *open = memchr(line.start, '/', line.length);
        const char *close = open ? memchr(open + 1, '/', (size_t)(end - open - 1)) : NULL;
        if (!close)
            return;
        span before = {line.start, (size_t)(open - line.start)}, symbol = {line.start, 0};
        for (span word; (word = eqc_next_word(&before)).length;)
            symbol = word;
        span weight = {open + 1, (size_t)(close - open - 1)};
        eqc_own_element element = {0};
        if (eqc_copy_span(symbol, element.symbol, sizeof element.symbol) &&
            eqc_parse_number(eqc_next_word(&weight), &element.molar_mass)) {
            element.molar_mass /= 1e3;
            eqc_addition_declare(reader->news, element);
        }
        line = (span){close + 1, (size_t)(end - close - 1)};
    }
}

static bool could_be_element(span word)
{
    return word.length <= 3 || !eqc_is_letter(word.start[3]) ||
           memchr(word.start, '/', word.length);
}

static void enter(declarations *state, section next, bool at_end_keyword)
{
    species_reader *reader = state->reader;
    if (state->now == IN_ELEMENTS || (state->now == IN_SPECIES && at_end_keyword))
        reader->is_mechanism = true;
    if (reader->is_mechanism)
        state->sure_count = reader->news->listed_count;
    reader->news->listed_count = state->sure_count;
    state->now = next;
}

static eqc_status list_species(species_reader *reader, span word)
{
    char name[2 * NAME_SIZE];
    eqc_copy_span(word, name, sizeof name);
    return reader->file ? eqc_addition_list(reader->news, span_of(name), reader->error) : EQC_OK;
}

static eqc_status read_words(declarations *state, span line)
{
    bool has_elements = state->now == IN_ELEMENTS;
    span rest = line;
    for (span word; (word = eqc_next_word(&rest)).length;) {
        const bool is_sure = state->reader->is_mechanism || state->now == IN_ELEMENTS;
        if (eqc_is_keyword(word, "END"))
            enter(state, IN_NOTHING, true);
        else if (eqc_abbreviates(word, "SPECIES") && (is_sure || word.start[1] == 'P'))
            enter(state, IN_SPECIES, false);
        else if (eqc_abbreviates(word, "ELEMENTS"))
            enter(state, IN_ELEMENTS, false);
        else if (state->now == IN_SPECIES)
            EQC_TRY(list_species(state->reader, word));
        else if (state->now == IN_NOTHING || !could_be_element(word)) {
            state->now = IN_NOTHING;
            break;
        }
        has_elements = has_elements || state->now == IN_ELEMENTS;
    }
    if (has_elements)
        read_atomic_weights(state->reader, line);
    return EQC_OK;
}

eqc_status eqc_read_declarations(species_reader *reader, span text)
{
    declarations state = {.reader = reader};
    line_reader lines = {text, 0};
    for (span line; eqc_next_line(&lines, &line);) {
        span rest = line;
        const span word = eqc_next_word(&rest);
        if (state.now == IN_RECORDS) {
            if (eqc_is_keyword(word, "END") && !eqc_next_word(&rest).length)
                state.now = IN_NOTHING;
        } else if (eqc_abbreviates(word, "REACTIONS")) {
            enter(&state, IN_NOTHING, true);
            if (reader->is_mechanism)
                break;
        } else if (eqc_abbreviates(word, "THERMO")) {
            /* A title may start so too, before the declarations. */
            enter(&state, IN_NOTHING, false);
        } else if (eqc_looks_like_chemkin(line)) {
            enter(&state, IN_RECORDS, false);
        } else {
            EQC_TRY(read_words(&state, line));
        }
    }
    enter(&state, IN_NOTHING, false);
    return EQC_OK;
}
