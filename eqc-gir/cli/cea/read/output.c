/* The `output` dataset: NASA RP-1311, part II, section 2.5. */
#include "datasets.h"
#include "words.h"

/* CEA2's `problem` dataset forgets these two. */
static void note_if_early(Case *self, const Word *word)
{
    if (word->line < self->problem_word.line)
        add_note(&self->messages, NOTE_UNLIKE, word,
                 "obeyed, where CEA2 would forget it because it comes before the problem");
}

static void read_trace(Case *self, const Word *word, Cursor *cursor)
{
    if (cursor->next == cursor->end || !cursor->next->is_numeric) {
        note_unknown(&self->messages, word, "a number after it, such as trace=1e-10");
        return;
    }
    self->trace = take_number(cursor, word, &self->messages);
    if (self->trace < 0)
        refuse(&self->messages, word, "expected a fraction that is not negative");
    note_if_early(self, word);
}

static gboolean read_option(Case *self, const Word *word, Cursor *cursor)
{
    const char *key = word->key;
    if (starts_with_any(key, "cal|si") && !g_str_has_prefix(word->text, "Si")) {
        self->calories = *key == 'c';
    } else if (starts_with_any(key, "tran|trn")) {
        self->transport = TRUE;
        note_if_early(self, word);
    } else if (starts_with_any(key, "trac")) {
        read_trace(self, word, cursor);
    } else if (starts_with_any(key, "short")) {
        self->brief = TRUE;
    } else if (starts_with_any(key, "massf")) {
        self->by_mass = TRUE;
    } else if (starts_with_any(key, "deb|dbg")) {
        if (take_numbers(cursor, &self->messages))
            add_note(&self->messages, NOTE_IGNORED, word, "ignored: no iterations are listed");
    } else {
        return starts_with_any(key, "outp");
    }
    return TRUE;
}

void read_output(Case *self, const GArray *words)
{
    Cursor cursor = cursor_over(words);
    gboolean plotting = FALSE;
    for (const Word *word; (word = take_word(&cursor));) {
        if (read_option(self, word, &cursor))
            continue;
        if (starts_with_any(word->key, "pl"))
            plotting = TRUE;
        else if (!plotting || word->is_numeric)
            note_unknown(&self->messages, word,
                         "siunits, calories, short, massf, trace, transport or plot");
        else if (self->plot->len < MOST_PLOT_COLUMNS)
            g_array_append_val(self->plot, *word);
        else
            refuse(&self->messages, word, "a plot may have at most %d columns", MOST_PLOT_COLUMNS);
    }
}
