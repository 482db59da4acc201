/* eqc network: the equilibrium of a file of reactions, from each start. */
#include "../commands.h"
#include "../plot/plot.h"
#include "write.h"

#include <math.h>

enum {
    MOST_TABLE_CELLS = 1000000,
    CHUNK_VALUES = 1 << 16,
};

typedef struct {
    EqcNetwork *network;
    NetworkReport report;
    NetworkWriter *write;
    ExitStatus status;
    Plot *plot; /* NULL unless one is asked for */
} Titration;

static void titration_clear(Titration *self)
{
    plot_free(self->plot);
    g_clear_object(&self->network);
    starts_clear(&self->report.starts);
    grid_clear(&self->report.grid);
    g_string_free(self->report.text, TRUE);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Titration, titration_clear)

static gboolean read_options(Titration *self, const Arguments *arguments, GError **error)
{
    NetworkReport *report = &self->report;
    const char *unit = option_text(arguments, OPTION_UNIT);
    report->unit = unit ? unit : "mol/L";
    report->species = eqc_network_get_species(self->network);
    report->width = g_strv_length((char **)report->species);
    report->verify = has_option(arguments, OPTION_VERIFY);
    g_autofree char *start = option_joined(arguments, OPTION_START);
    if (!starts_read(&report->starts, start, report->species,
                     unit ? DIMENSION_NONE : DIMENSION_CONCENTRATION, error))
        return blame_option(OPTION_START, error);
    if (report->starts.items->len == 0)
        tell("there is no --start, so every species starts at 0");
    self->write = has_option(arguments, OPTION_JSON)  ? write_network_json
                  : has_option(arguments, OPTION_CSV) ? write_network_csv
                  : report->starts.count > 1          ? write_network_summary
                                                      : write_network_table;
    return self->write != write_network_summary ||
           report->starts.count <= MOST_TABLE_CELLS / report->width ||
           fail(error, "a table may have %d values: use --csv", MOST_TABLE_CELLS);
}

static gboolean start_plot(Titration *self, const Arguments *arguments, GError **error)
{
    const NetworkReport *report = &self->report;
    if (!has_option(arguments, OPTION_PLOT))
        return TRUE;
    if (report->starts.count < 2 || report->starts.count > MOST_PLOTTED)
        return fail(error, "--plot needs a sweep of 2 to %d points: give --start a range",
                    MOST_PLOTTED);
    self->plot = plot_new_solution(report->species, report->unit, arguments, error);
    for (size_t s = 0; self->plot && s < report->width; s++) {
        g_autofree char *name = g_strconcat("Starting ", report->species[s], NULL);
        plot_add_input(self->plot, name, report->unit, FALSE);
    }
    return self->plot != NULL;
}

/* Tells of any failure, and writes the row unless it is the only one and its start is invalid. */
static void write_row(Titration *self, NetworkRow row)
{
    NetworkReport *report = &self->report;
    g_autoptr(GError) failure = NULL;
    g_autoptr(EqcCertificate) certificate = NULL;
    gsize count;
    if (isnan(*row.concentrations))
        g_free(eqc_network_solve(self->network, row.start, report->width, report->unit, &count,
                                 &failure));
    else if (report->verify)
        certificate = eqc_network_verify(self->network, row.start, report->width,
                                         row.concentrations, report->width, report->unit, &failure);
    if (self->plot)
        plot_add_solution(self->plot, row.concentrations, row.start);
    row.certificate = certificate;
    row.status = eqc_get_status_name(failure ? failure->code : 0);
    if (failure) {
        g_autofree char *place = g_strdup_printf("at point %zu: ", row.index + 1);
        tell("%s%s", report->starts.count > 1 ? place : "", failure->message);
        self->status = MAX(self->status, eqc_status_is_bad_input(failure->code) ? EXIT_BAD_INPUT
                                                                                : EXIT_NO_SOLUTION);
    }
    if (report->starts.count > 1 || self->status != EXIT_BAD_INPUT)
        self->write(report, &row);
}

static gboolean solve_chunk(Titration *self, size_t first, size_t count, GError **error)
{
    const size_t width = self->report.width;
    double *starts = g_new0(double, count *width);
    g_autoptr(GBytes) given = g_bytes_new_take(starts, count * width * sizeof *starts);
    for (size_t i = 0; i < count; i++)
        starts_fill(&self->report.starts, first + i, starts + i * width);
    g_autoptr(GBytes) solved =
        eqc_network_solve_bytes(self->network, given, self->report.unit, error);
    if (!solved)
        return FALSE;
    const double *concentrations = g_bytes_get_data(solved, NULL);
    for (size_t i = 0; i < count; i++)
        write_row(self, (NetworkRow){first + i, starts + i * width,
                                     .concentrations = concentrations + i * width});
    return TRUE;
}

ExitStatus run_network(const Arguments *arguments, Output *output, GError **error)
{
    const char *path = g_strcmp0(arguments->operand, "-") == 0 ? NULL : arguments->operand;
    g_auto(Titration) self = {eqc_network_new_from_file(path, error),
                              .report = {.grid = grid_new(0), .text = g_string_new(NULL)}};
    if (!self.network || !read_options(&self, arguments, error) ||
        !start_plot(&self, arguments, error))
        return EXIT_BAD_INPUT;
    const size_t count = self.report.starts.count, chunk = CHUNK_VALUES / self.report.width;
    for (size_t first = 0; first < count; first += chunk)
        if (!solve_chunk(&self, first, MIN(chunk, count - first), error) ||
            !output_write(output, self.report.text, error))
            return EXIT_BAD_INPUT;
    return !self.plot || plot_draw(self.plot, error) ? self.status : EXIT_BAD_INPUT;
}
