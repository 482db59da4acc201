/* The `reactants` dataset: NASA RP-1311, part II, section 2.3. */
#include "datasets.h"
#include "units.h"
#include "words.h"

#include <math.h>
#include <string.h>

typedef struct {
    Case *into;
    Messages *messages;
    Cursor cursor;
    const Word *first_amount;
} Reader;

static gboolean start_reactant(Reader *reader, const Word *word)
{
    const Word *name = take_word(&reader->cursor);
    if (!name)
        return refuse(reader->messages, word, "expected a reactant's name after it");
    if (reader->into->reactants->len == MOST_REACTANTS)
        return refuse(reader->messages, name, "a case may have at most %d reactants",
                      MOST_REACTANTS);
    const Reactant reactant = {
        .role = *word->key == 'f'   ? ROLE_FUEL
                : *word->key == 'o' ? ROLE_OXIDANT
                                    : ROLE_NAME,
        .name = *name,
        .amount = NAN,
        .temperature = NAN,
        .density = NAN,
        .energy = NAN,
        .formula = g_array_new(FALSE, FALSE, sizeof(Term)),
    };
    g_array_append_val(reader->into->reactants, reactant);
    return TRUE;
}

/* In a deck of capitals, T and WT are not elements. */
static gboolean is_symbol(const Word *word)
{
    const char *text = word->text;
    return g_ascii_isupper(text[0]) && (!text[1] || (g_ascii_isalpha(text[1]) && !text[2])) &&
           !g_str_equal(word->key, "t") && !g_str_equal(word->key, "wt");
}

static void read_term(Reader *reader, Reactant *reactant, const Word *word)
{
    const Cursor *cursor = &reader->cursor;
    Term term = {*word, 1};
    if (cursor->next < cursor->end && cursor->next->is_numeric)
        term.count = take_number(&reader->cursor, word, reader->messages);
    if (term.count < 0 && !g_str_equal(word->text, "E"))
        refuse(reader->messages, word, "expected a number of atoms that is not negative");
    g_array_append_val(reactant->formula, term);
}

/* `value` is in SI. */
static void set_once(Reader *reader, double *member, double value, const Word *word)
{
    if (!isnan(*member))
        add_note(reader->messages, NOTE_IGNORED, word,
                 "replaces the value that this reactant had: is fuel, oxid or name missing?");
    *member = value;
}

static void read_amount(Reader *reader, Reactant *reactant, const Word *word)
{
    set_once(reader, &reactant->amount, take_number(&reader->cursor, word, reader->messages), word);
    if (reactant->amount < 0)
        refuse(reader->messages, word, "expected an amount that is not negative");
    if (!reader->first_amount)
        reader->first_amount = word;
    reader->into->by_moles = *reader->first_amount->key == 'm';
    if (*word->key != *reader->first_amount->key)
        refuse(reader->messages, word, "expected %s, as on line %u: the two cannot be mixed",
               reader->into->by_moles ? "moles" : "a weight", reader->first_amount->line);
    if (starts_with_any(word->key, "mass"))
        add_note(reader->messages, NOTE_ASSUMED, word,
                 "read as moles, as CEA2 does any word that starts with m: write wt for a mass");
}

static void read_temperature(Reader *reader, Reactant *reactant, const Word *word)
{
    const double value = take_number(&reader->cursor, word, reader->messages);
    const double kelvin = in_si(temperature_unit(word, reader->messages), value);
    if (kelvin < 0)
        refuse(reader->messages, word, "expected a temperature above absolute zero");
    set_once(reader, &reactant->temperature, kelvin > 0 ? kelvin : NAN, word); /* 0 is none */
}

static void read_property(Reader *reader, Reactant *reactant, const Word *word)
{
    if (is_symbol(word)) {
        read_term(reader, reactant, word);
    } else if (starts_with_any(word->key, "m|w")) {
        read_amount(reader, reactant, word);
    } else if (starts_with_any(word->key, "t")) {
        read_temperature(reader, reactant, word);
    } else if (starts_with_any(word->key, "h|u")) {
        const DeckUnit unit = energy_unit(word, reader->messages);
        const double value = take_number(&reader->cursor, word, reader->messages);
        set_once(reader, &reactant->energy, in_si(unit, value), word);
        reactant->energy_word = *word;
        reactant->energy_is_specific = unit.is_specific;
    } else if (starts_with_any(word->key, "rho|den")) {
        const double value = take_number(&reader->cursor, word, reader->messages);
        set_once(reader, &reactant->density, value * density_scale(word), word);
    } else {
        note_unknown(reader->messages, word,
                     "fuel, oxid, name, wt, moles, t, h, u, rho, or an element and its count");
        take_numbers(&reader->cursor, NULL);
    }
}

void read_reactants(Case *self, const GArray *words)
{
    Reader reader = {.into = self, .messages = &self->messages, .cursor = cursor_over(words)};
    self->reactants_word = *take_word(&reader.cursor);
    GArray *reactants = self->reactants;
    for (const Word *word; (word = take_word(&reader.cursor));) {
        if (starts_with_any(word->key, "fu|ox|na") && !is_symbol(word)) {
            if (!start_reactant(&reader, word))
                return;
        } else if (reactants->len == 0) {
            refuse(reader.messages, word, "expected fuel, oxid or name, to start a reactant");
            return;
        } else {
            read_property(&reader, &g_array_index(reactants, Reactant, reactants->len - 1), word);
        }
    }
    if (reactants->len == 0)
        refuse(reader.messages, &self->reactants_word, "expected a reactant, such as fuel H2");
}
