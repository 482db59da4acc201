/* eqc batch: this thread cuts the table into chunks and writes their results, in order. */
#include "../commands.h"
#include "../plot/plot.h"
#include "../write/report.h"
#include "pipeline.h"
#include "progress.h"

#include <errno.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct {
    Problem problem;
    char *name; /* of the input, for messages */
    FILE *file;
    Table *table;
    Progress progress;
    guint64 rows, failures;
    GArray *tallies; /* of the notes, by line */
    Plot *plot;      /* NULL unless one is asked for */
} Job;

static void job_clear(Job *job)
{
    progress_hide(&job->progress);
    g_clear_pointer(&job->table, table_free);
    if (job->file && job->file != stdin)
        fclose(job->file);
    g_free(job->name);
    g_array_unref(job->tallies);
    plot_free(job->plot);
    problem_clear(&job->problem);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Job, job_clear)

static gboolean blame_input(const Job *job, GError **error)
{
    g_prefix_error(error, "%s: ", job->name);
    return FALSE;
}

static char *find_species(const char *name, gpointer database, GError **error)
{
    if (g_str_equal(name, "air"))
        return g_strdup(name);
    g_autoptr(EqcSubstance) species = eqc_database_lookup(database, name, NULL);
    if (!species) { /* a header may be all in lower case */
        g_autofree char *upper = g_ascii_strup(name, -1);
        species = eqc_database_lookup(database, upper, NULL);
    }
    if (species)
        return g_strdup(eqc_substance_get_name(species));
    /* With no `error`, the name is only a guess at a column that may be anything, such as "water".
     */
    g_autoptr(EqcReactants) everyday = error ? spell_out_name(database, name, error) : NULL;
    return everyday ? g_strdup(name) : NULL;
}

static gboolean read_hints(TableHints *hints, const Arguments *arguments, GError **error)
{
    static const char *const marks[] = {"point", "comma", NULL};
    unsigned decimal = MARK_COUNT;
    if (!option_choice(arguments, OPTION_DECIMAL, marks, &decimal, error))
        return FALSE;
    hints->decimal = decimal;
    hints->has_feed = has_feed(arguments);
    hints->encoding = option_text(arguments, OPTION_ENCODING);
    hints->pair = has_option(arguments, OPTION_HOLD) ? EQC_MODE_TP : NO_PAIR;
    const char *pair = option_text(arguments, OPTION_PAIR);
    return !pair || pair_read(pair, &hints->pair, error) || blame_option(OPTION_PAIR, error);
}

static gboolean open_table(Job *job, const Arguments *arguments, GError **error)
{
    TableHints hints = {.find_species = find_species, .data = job->problem.chemistry.database};
    if (!read_hints(&hints, arguments, error))
        return FALSE;
    const char *path = arguments->operand;
    if (!path && isatty(STDIN_FILENO))
        return fail(error, "batch needs a table: name a file, or pipe one in");
    gboolean is_piped = !path || g_str_equal(path, "-");
    job->name = is_piped ? g_strdup("standard input") : g_filename_display_name(path);
    job->file = is_piped ? stdin : fopen(path, "rb");
    if (!job->file)
        return fail(error, "cannot open %s: %s", job->name, g_strerror(errno));
    job->table = table_open(job->file, &hints, error);
    return job->table || blame_input(job, error);
}

static gboolean read_feed(Job *job, const Arguments *arguments, GError **error)
{
    Chemistry *chemistry = &job->problem.chemistry;
    const Layout *layout = &job->table->layout;
    if (!layout->basis) {
        double ratio = 0;
        return option_number(arguments, OPTION_OF, DIMENSION_NONE, &ratio, error) &&
               option_number(arguments, OPTION_PHI, DIMENSION_NONE, &ratio, error) &&
               chemistry_read_feed(chemistry, arguments, ratio, error);
    }
    if (has_feed(arguments))
        tell("note: the %c_ columns give the feed, so the one in the options is not used",
             layout->basis);
    guint count = layout->species->len;
    g_autofree const char **names = g_new0(const char *, count + 1);
    g_autofree double *amounts = g_new(double, count);
    for (guint i = 0; i < count; i++) {
        names[i] = layout->species->pdata[i];
        amounts[i] = 1; /* each row gives its own */
    }
    chemistry->feed = eqc_reactants_new(
        names, amounts, count, layout->basis == 'X' ? EQC_BASIS_MOLES : EQC_BASIS_MASSES, error);
    return chemistry->feed != NULL;
}

static void tell_all(Job *job, GPtrArray *messages)
{
    for (guint i = 0; i < messages->len; i++) {
        progress_hide(&job->progress);
        tell("%s: %s", job->name, (const char *)messages->pdata[i]);
    }
    g_ptr_array_set_size(messages, 0);
}

static gboolean deliver(Job *job, Chunk *chunk, GString *header, Output *output, GError **error)
{
    if (chunk->error) {
        g_propagate_error(error, g_steal_pointer(&chunk->error));
        return FALSE;
    }
    if (!output_write(output, header, error) || !output_write(output, chunk->csv, error))
        return FALSE;
    for (size_t i = 0; job->plot && i < chunk->results.count; i++)
        plot_add(job->plot, &chunk->results, i,
                 (double[]){chunk->pair[0][i], chunk->pair[1][i], (double)(job->rows + i + 1)});
    job->rows += chunk->lines->len;
    job->failures += chunk->messages->len;
    tallies_add(job->tallies, chunk->notes, (const guint64 *)chunk->lines->data, 0);
    tell_all(job, chunk->messages);
    progress_update(&job->progress, chunk->bytes_done, job->rows);
    return TRUE;
}

static gboolean stream(Job *job, Output *output, GError **error)
{
    const Layout *layout = &job->table->layout;
    EqcSolver *solver = job->problem.chemistry.solver;
    guint threads = eqc_solver_get_threads(solver);
    eqc_solver_set_threads(solver, 1); /* ours read and write too */
    g_autoptr(Pipeline) pipeline = pipeline_new(layout, &job->problem, threads);
    g_autoptr(GString) header = g_string_new(NULL);
    write_batch_header(header, layout, &job->problem);

    size_t chunk_size = problem_chunk_size(&job->problem);
    g_autoptr(GError) fault = NULL; /* waits until the rows before it are written */
    for (TableStep step = TABLE_RECORD;;) {
        Chunk *chunk = step == TABLE_RECORD ? pipeline_vacancy(pipeline) : NULL;
        if (chunk) {
            step = chunk_fill(chunk, job->table, chunk_size, &fault);
            tell_all(job, job->table->notes);
            if (chunk->lines->len > 0)
                pipeline_submit(pipeline);
        } else if (!(chunk = pipeline_collect(pipeline))) {
            break;
        } else if (!deliver(job, chunk, header, output, error)) {
            return FALSE;
        }
    }
    if (!fault)
        return output_write(output, header, error);
    g_propagate_error(error, g_steal_pointer(&fault));
    return blame_input(job, error);
}

static void tell_notes(const Job *job)
{
    for (guint i = 0; i < job->tallies->len; i++) {
        const Tally *tally = &g_array_index(job->tallies, Tally, i);
        g_autofree char *lines = eqc_runs_to_text(&tally->places);
        g_autofree char *where = g_strdup_printf(
            "in %" G_GUINT64_FORMAT " of %" G_GUINT64_FORMAT " rows (line%s %s), ",
            tally->places.count, job->rows, tally->places.count == 1 ? "" : "s", lines);
        tell_note(tally, where);
    }
}

static gboolean start_plot(Job *job, const Arguments *arguments, GError **error)
{
    if (!has_option(arguments, OPTION_PLOT))
        return TRUE;
    job->problem.keeps_results = TRUE;
    if (!(job->plot = plot_new(&job->problem, arguments, error)))
        return FALSE;
    for (size_t i = 0; i < 2; i++) {
        const EqcInput input = pair_input(job->table->layout.pair, i);
        plot_add_input(job->plot, eqc_input_get_name(input), eqc_input_get_unit(input), FALSE);
    }
    plot_add_input(job->plot, PLOT_ROW, "", FALSE);
    return TRUE;
}

static guint64 size_of(FILE *file)
{
    struct stat status;
    return fstat(fileno(file), &status) == 0 && S_ISREG(status.st_mode) ? (guint64)status.st_size
                                                                        : 0;
}

ExitStatus run_batch(const Arguments *arguments, Output *output, GError **error)
{
    g_auto(Job) job = {.tallies = tallies_new()};
    Problem *problem = &job.problem;
    if (!problem_read_options(problem, arguments, view_of(problem)->csv, error) ||
        !chemistry_read_database(&problem->chemistry, arguments, error) ||
        !open_table(&job, arguments, error) ||
        !problem_set_pair(problem, job.table->layout.pair, arguments, error) ||
        !start_plot(&job, arguments, error) || !read_feed(&job, arguments, error) ||
        !chemistry_make_solver(&problem->chemistry, arguments, error))
        return EXIT_BAD_INPUT;
    job.progress = progress_start(!output_is_terminal(output), size_of(job.file));
    if (!stream(&job, output, error))
        return EXIT_BAD_INPUT;

    progress_hide(&job.progress);
    if (job.rows == 0)
        tell("note: %s has a header but no rows", job.name);
    tell_notes(&job);
    if (job.plot && !plot_draw(job.plot, error))
        return EXIT_BAD_INPUT;
    if (job.failures == 0)
        return EXIT_SOLVED;
    tell("no answer for %" G_GUINT64_FORMAT " of %" G_GUINT64_FORMAT " rows", job.failures,
         job.rows);
    return EXIT_NO_SOLUTION;
}
