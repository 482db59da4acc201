/* CEA decks, from their text to their listing. */
#define _POSIX_C_SOURCE 200809L /* for fmemopen() */

#include "cea/read/deck.h"
#include "cea/read/datasets.h"
#include "cea/write/writers.h"
#include "fuzz.h"

#include <string.h>

/* Larger cases are only read, which keeps a run short. */
enum {
    MOST_SOLVED_POINTS = 24,
    MOST_SOLVED_CASES = 3,
};

static void check_messages(const Messages *messages)
{
    ExitStatus worst = EXIT_SOLVED;
    for (guint i = 0; i < messages->list->len; i++) {
        const Message *message = &g_array_index(messages->list, Message, i);
        g_assert_true(*message->text && g_utf8_validate(message->text, -1, NULL));
        worst = MAX(worst, message->status);
    }
    g_assert_true((worst == EXIT_SOLVED) == (messages->worst == EXIT_SOLVED));
}

/* A problem gets a table or an error, and an error is in the listing. */
static void solve_and_write(Case *source, EqcDatabase *database)
{
    g_autoptr(Results) results = solve_case(source, database);
    g_autoptr(GString) text = g_string_new(NULL);
    write_plot(text, results);
    write_listing(text, results);
    g_assert_true(g_utf8_validate_len(text->str, text->len, NULL));
    if (source->messages.worst != EXIT_SOLVED)
        g_assert_nonnull(strstr(text->str, "FATAL"));
    else if (source->has_problem)
        g_assert_true(results->tables->len > 0);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size == 0)
        return FUZZ_IGNORE;
    FILE *file = fmemopen((void *)data, size, "rb");
    g_autoptr(GError) error = NULL;
    g_autoptr(Deck) deck = deck_read(file, &error);
    fclose(file);
    g_assert_true(deck || *error->message);
    g_autoptr(EqcDatabase) database = eqc_database_new();
    for (guint count = 0; deck; count++) {
        g_autoptr(Case) source = deck_next_case(deck);
        if (!source)
            break;
        if (count < MOST_SOLVED_CASES && count_points(source) <= MOST_SOLVED_POINTS)
            solve_and_write(source, database);
        check_messages(&source->messages);
    }
    return 0;
}
