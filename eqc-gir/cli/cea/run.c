#include "run.h"

#include "parse/text.h"
#include "read/deck.h"
#include "write/writers.h"

#include <errno.h>
#include <string.h>

#define DECK_SUFFIX ".inp"

EqcDatabase *deck_database_new(GError **error)
{
    g_autoptr(EqcDatabase) database = eqc_database_new();
    const char *list = g_getenv("EQC_CEA_DATABASE");
    g_auto(GStrv) paths = g_strsplit(list ? list : "", G_SEARCHPATH_SEPARATOR_S, -1);
    for (char **path = paths; *path; path++)
        if (**path && !eqc_database_add_file(database, *path, error)) {
            g_prefix_error(error, "EQC_CEA_DATABASE: ");
            return NULL;
        }
    return g_steal_pointer(&database);
}

/* The name may come with its suffix, in either case. Sets `stem` to it without. */
static char *find_deck(const char *name, char **stem)
{
    g_autofree char *completed = g_strconcat(name, DECK_SUFFIX, NULL);
    const char *suffix = strrchr(name, '.');
    const gboolean is_whole = suffix && g_ascii_strcasecmp(suffix, DECK_SUFFIX) == 0 &&
                              !g_file_test(completed, G_FILE_TEST_EXISTS);
    *stem = is_whole ? g_strndup(name, (gsize)(suffix - name)) : g_strdup(name);
    return is_whole ? g_strdup(name) : g_steal_pointer(&completed);
}

static Deck *open_deck(const char *path, const char *shown, GError **error)
{
    FILE *file = fopen(path, "rb");
    if (!file) {
        const int cause = errno;
        g_set_error(error, G_FILE_ERROR, (int)g_file_error_from_errno(cause), "cannot read %s: %s",
                    shown, g_strerror(cause));
        return NULL;
    }
    Deck *deck = deck_read(file, error);
    fclose(file);
    g_prefix_error(error, "%s: ", shown);
    return deck;
}

static void tell_messages(const Messages *messages, const char *shown)
{
    for (guint i = 0; i < messages->list->len; i++) {
        const Message *message = &g_array_index(messages->list, Message, i);
        tell("%s%s: %s", message->kind ? "note: " : "", shown, message->text);
    }
}

static Output *open_beside(const char *stem, const char *suffix, GError **error)
{
    g_autofree char *path = g_strconcat(stem, suffix, NULL);
    return output_open(path, error);
}

typedef struct {
    Deck *deck;
    const char *shown; /* the file's name, for messages */
    EqcDatabase *database;
    GString *plot;
    Output *json;
    ExitStatus worst;
} Run;

static gboolean run_cases(Run *run, Output *output, GError **error)
{
    g_autoptr(GString) listing = g_string_new(NULL);
    g_autoptr(GString) json = g_string_new("[");
    write_banner(listing);
    for (gboolean is_first = TRUE;;) {
        g_autoptr(Case) source = deck_next_case(run->deck);
        if (!source)
            break;
        g_autoptr(Results) results = solve_case(source, run->database);
        write_plot(run->plot, results);
        write_listing(listing, results);
        tell_messages(&source->messages, run->shown);
        run->worst = MAX(run->worst, source->messages.worst);
        if (!output_write(output, listing, error))
            return FALSE;
        if (run->json && (source->has_problem || source->messages.list->len)) {
            g_string_append(json, is_first ? "\n " : ",\n ");
            is_first = FALSE;
            if (!write_case_as_json(run->json, json, results, error))
                return FALSE;
        }
    }
    return !run->json || output_write(run->json, g_string_append(json, "\n]\n"), error);
}

static gboolean write_listing_file(Run *run, const char *stem, GError **error)
{
    g_autoptr(Output) output = open_beside(stem, ".out", error);
    return output && run_cases(run, output, error) && output_commit(output, error);
}

static gboolean write_plot_file(GString *plot, const char *stem, GError **error)
{
    g_autoptr(Output) output = open_beside(stem, ".plt", error);
    return output && output_write(output, plot, error) && output_commit(output, error);
}

ExitStatus run_deck(const char *name, EqcDatabase *database, Output *json, GError **error)
{
    g_autofree char *stem = NULL;
    g_autofree char *path = find_deck(name, &stem);
    g_autofree char *shown = g_filename_display_name(path);
    g_autoptr(Deck) deck = open_deck(path, shown, error);
    g_autoptr(GString) plot = g_string_new(NULL);
    Run run = {deck, shown, database, plot, json, EXIT_SOLVED};
    return deck && write_listing_file(&run, stem, error) &&
                   (plot->len == 0 || write_plot_file(plot, stem, error))
               ? run.worst
               : EXIT_BAD_INPUT;
}
