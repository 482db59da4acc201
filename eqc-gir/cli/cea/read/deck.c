#include "deck.h"

#include "datasets.h"
#include "parse/decoder.h"
#include "parse/text.h"
#include "words.h"

#include <string.h>

enum {
    CEA_LINE_WIDTH = 132
};

typedef enum {
    DATASET_PROBLEM,
    DATASET_REACTANTS,
    DATASET_OUTPUT,
    DATASET_ONLY,
    DATASET_OMIT,
    DATASET_INSERT,
    DATASET_THERMO, /* this and those below have no words */
    DATASET_TRANSPORT,
    DATASET_END,
    DATASET_NONE,
} Dataset;

static const char *const keywords[DATASET_NONE] = {
    "problem", "reactants", "output", "only", "omit", "insert", "thermo", "transport", "end",
};

struct Deck {
    GString *text;
    char *next; /* the next line; NULL at the end */
    guint line, case_count;
    gboolean has_content;
    double points;
    GStringChunk *texts;
    GArray *words[DATASET_THERMO]; /* those of `problem` and `reactants` serve later cases too */
    gboolean transport;            /* which goes with the problem */
};

/* What has been met in the case that is being read. */
typedef struct {
    Case *into;
    Dataset open;
    gboolean fold_case;
    Word starts[DATASET_NONE]; /* the last keyword of each kind */
} Progress;

/* Leaves no control characters but tabs and line feeds, and no blanks but those. */
static void tidy(GString *text)
{
    g_string_truncate(text, strcspn(text->str, "\x1a")); /* the end of a file in DOS */
    char *to = text->str;
    for (const char *from = text->str; *from;) {
        const gunichar character = g_utf8_get_char(from);
        const char *after = g_utf8_next_char(from);
        if (character == '\r') {
            if (*after != '\n')
                *to++ = '\n';
        } else if (character != '\n' && character != '\t' &&
                   (g_unichar_iscntrl(character) || g_unichar_isspace(character) ||
                    character == 0xFEFF)) {
            *to++ = ' ';
        } else {
            memmove(to, from, (size_t)(after - from));
            to += after - from;
        }
        from = after;
    }
    g_string_truncate(text, (gsize)(to - text->str));
}

static gboolean decode(FILE *file, GString *text, GError **error)
{
    Decoder *decoder = decoder_new(file, NULL);
    gboolean good = TRUE;
    while (good && !decoder->ended)
        good = decoder_read(decoder, text, error) &&
               (decoder->bytes_read <= MOST_DECK_BYTES ||
                fail(error, "a deck may have at most %d MiB", MOST_DECK_BYTES >> 20));
    decoder_free(decoder);
    return good;
}

Deck *deck_read(FILE *file, GError **error)
{
    g_autoptr(Deck) deck = g_new0(Deck, 1);
    deck->text = g_string_new(NULL);
    deck->texts = g_string_chunk_new(1024);
    for (Dataset dataset = 0; dataset < DATASET_THERMO; dataset++)
        deck->words[dataset] = g_array_new(FALSE, FALSE, sizeof(Word));
    if (!decode(file, deck->text, error))
        return NULL;
    tidy(deck->text);
    deck->next = deck->text->str;
    return g_steal_pointer(&deck);
}

void deck_free(Deck *deck)
{
    g_string_free(deck->text, TRUE);
    g_string_chunk_free(deck->texts);
    for (Dataset dataset = 0; dataset < DATASET_THERMO; dataset++)
        g_array_unref(deck->words[dataset]);
    g_free(deck);
}

static char *next_line(Deck *deck)
{
    char *line = deck->next;
    if (!line || !*line)
        return deck->next = NULL;
    deck->line++;
    deck->next = strchr(line, '\n');
    if (deck->next)
        *deck->next++ = '\0';
    return line;
}

/* Four letters are enough. CEA2 takes no capitals, so with them the rest must match too. */
static Dataset dataset_named(const char *word, Dataset open)
{
    for (Dataset dataset = 0; dataset < DATASET_NONE; dataset++) {
        const char *keyword = keywords[dataset];
        const size_t least = MIN(strlen(keyword), 4);
        if (strncmp(word, keyword, least) == 0 ||
            g_ascii_strncasecmp(word, keyword, MAX(strlen(word), least)) == 0)
            /* Within a dataset, `transport` is an option of the output. */
            return dataset == DATASET_TRANSPORT && open != DATASET_NONE ? DATASET_NONE : dataset;
    }
    return DATASET_NONE;
}

/* Takes the lines of thermo.inp or trans.inp, through the one that starts with `last`. */
static void take_data(Deck *deck, Case *into, const char *first, const char *last)
{
    GString *data = g_string_new(NULL);
    for (const char *line = first; line; line = next_line(deck)) {
        g_string_append_printf(data, "%s\n", line);
        if (g_ascii_strncasecmp(line + strspn(line, " \t"), last, strlen(last)) == 0)
            break;
    }
    g_ptr_array_add(into->data, g_string_free_to_bytes(data));
}

static void open_dataset(Deck *deck, Progress *progress, Dataset dataset, const Word *word)
{
    Messages *messages = &progress->into->messages;
    const Word *earlier = &progress->starts[dataset];
    if (dataset <= DATASET_REACTANTS) {
        if (earlier->text)
            add_note(messages, NOTE_IGNORED, earlier,
                     "ignored, since line %u replaces it: is an end missing?", word->line);
        g_array_set_size(deck->words[dataset], 0);
    } else if (earlier->text && (dataset == DATASET_ONLY || dataset == DATASET_OMIT)) {
        add_note(messages, NOTE_UNLIKE, word,
                 "adds to the list of line %u, where CEA2 would forget that one", earlier->line);
    }
    progress->starts[dataset] = *word;
    progress->open = dataset;
    progress->fold_case = g_ascii_isupper(*word->text);
}

static void take_words(Deck *deck, Progress *progress, const char *line, gboolean has_keyword)
{
    GArray *words = deck->words[progress->open];
    const guint before = words->len;
    if (before > MOST_WORDS)
        return;
    split_words(line, deck->line, progress->fold_case, deck->texts, words);
    const Word *last = &g_array_index(words, Word, words->len - 1);
    if (words->len > MOST_WORDS)
        return;
    if (g_strrstr(line, last->text) + strlen(last->text) > line + CEA_LINE_WIDTH)
        add_note(&progress->into->messages, NOTE_UNLIKE, last,
                 "read, where CEA2 would drop all that is past column %d", CEA_LINE_WIDTH);
    if (has_keyword && progress->open > DATASET_OUTPUT)
        g_array_remove_index(words, before);
}

/* Returns FALSE after an `end`. */
static gboolean read_line(Deck *deck, Progress *progress, char *line)
{
    Case *into = progress->into;
    g_string_append_printf(into->echo, "%s\n", g_strchomp(line));
    const char *start = line + strspn(line, " \t,=");
    if (!*start || *start == '#' || *start == '!')
        return TRUE;
    const Word word = {
        .text = g_string_chunk_insert_len(deck->texts, start, (gssize)strcspn(start, " \t=")),
        .line = deck->line,
    };
    deck->has_content = TRUE;
    const Dataset dataset = dataset_named(word.text, progress->open);
    if (dataset != DATASET_NONE)
        open_dataset(deck, progress, dataset, &word);
    if (progress->open < DATASET_THERMO) {
        take_words(deck, progress, line, dataset != DATASET_NONE);
    } else if (dataset == DATASET_THERMO || dataset == DATASET_TRANSPORT) {
        take_data(deck, into, start, dataset == DATASET_THERMO ? "END REACTANTS" : "end");
        into->data_word = word;
        progress->open = DATASET_NONE;
    } else if (dataset == DATASET_NONE && into->messages.worst == EXIT_SOLVED) {
        refuse(
            &into->messages, &word,
            "expected problem, reactants, output, only, omit, insert or end, or # for a comment");
    }
    return dataset != DATASET_END;
}

static gboolean check_sizes(const Deck *deck, Messages *messages)
{
    for (Dataset dataset = 0; dataset < DATASET_THERMO; dataset++)
        if (deck->words[dataset]->len > MOST_WORDS)
            return refuse(messages, &g_array_index(deck->words[dataset], Word, MOST_WORDS),
                          "%s may have at most %d words", keywords[dataset], MOST_WORDS);
    return TRUE;
}

/* `place` is where to report a dataset that is missing. */
static void interpret(Deck *deck, const Progress *progress, const Word *place)
{
    Case *self = progress->into;
    GArray *const *words = deck->words;
    if (!check_sizes(deck, &self->messages))
        return;
    if (words[DATASET_PROBLEM]->len) {
        read_problem(self, words[DATASET_PROBLEM]);
        check_problem(self);
    } else {
        refuse(&self->messages, place, "expected a problem dataset in this case");
    }
    if (words[DATASET_REACTANTS]->len)
        read_reactants(self, words[DATASET_REACTANTS]);
    else
        refuse(&self->messages, place, "expected a reactants dataset in this case");
    self->transport = deck->transport && !progress->starts[DATASET_PROBLEM].text;
    if (words[DATASET_OUTPUT]->len)
        read_output(self, words[DATASET_OUTPUT]);
    deck->transport = self->transport;
    g_array_append_vals(self->only, words[DATASET_ONLY]->data, words[DATASET_ONLY]->len);
    g_array_append_vals(self->omit, words[DATASET_OMIT]->data, words[DATASET_OMIT]->len);
    g_array_append_vals(self->insert, words[DATASET_INSERT]->data, words[DATASET_INSERT]->len);

    if (self->messages.worst != EXIT_SOLVED)
        return;
    const double points = count_points(self);
    if (points > MOST_CASE_POINTS)
        refuse(&self->messages, &self->problem_word, "a case may have at most %d points, not %.0f",
               MOST_CASE_POINTS, points);
    else if (deck->points + points > MOST_DECK_POINTS)
        refuse(&self->messages, &self->problem_word, "a deck may have at most %d points",
               MOST_DECK_POINTS);
    else
        deck->points += points;
}

/* The keyword of the case's last dataset of words, or NULL if it has none. */
static const Word *last_dataset(const Progress *progress)
{
    const Word *last = NULL;
    for (const Word *start = progress->starts; start < progress->starts + DATASET_THERMO; start++)
        if (start->text && (!last || start->line > last->line))
            last = start;
    return last;
}

Case *deck_next_case(Deck *deck)
{
    if (!deck->next)
        return NULL;
    Progress progress = {.into = case_new(), .open = DATASET_NONE};
    Messages *messages = &progress.into->messages;
    for (Dataset dataset = DATASET_OUTPUT; dataset < DATASET_THERMO; dataset++)
        g_array_set_size(deck->words[dataset], 0);
    for (char *line; (line = next_line(deck)) && read_line(deck, &progress, line);)
        continue;

    const Word *end = &progress.starts[DATASET_END], *last = last_dataset(&progress);
    if ((last || end->text) && ++deck->case_count > MOST_CASES) {
        refuse(messages, last ? last : end, "a deck may have at most %d cases", MOST_CASES);
        deck->next = NULL;
    } else if (last) {
        if (!end->text)
            add_note(messages, NOTE_UNLIKE, last,
                     "no end follows: the case is solved, where CEA2 would skip it");
        progress.into->has_problem = TRUE;
        interpret(deck, &progress, end->text ? end : last);
    } else if (end->text && !progress.into->data->len) {
        add_note(messages, NOTE_IGNORED, end, "ignored: no dataset comes before it");
    } else if (!deck->has_content) {
        refuse(messages, NULL, "the deck is empty: expected problem, reactants and end");
    }
    return progress.into;
}
