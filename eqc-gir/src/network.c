#include "../text/unit_table.h"
#include "batch/memory.h"
#include "certificate.h"
#include "files/decode.h"

#include <eqc-gir/network.h>
#include <glib/gstdio.h>
#include <math.h>
#include <string.h>
#include <unistd.h>

/**
 * EqcNetwork:
 *
 * Reactions in an ideal dilute solution, with no activity coefficients.
 *
 * Constants and free energies are for concentrations in mol/L. Matrices and concentrations are
 * packed by rows, with one value a species. It never changes, so threads can share it.
 *
 * Since: 1.1
 */
struct _EqcNetwork {
    GObject parent;
    char *text; /* NULL if it came from a matrix */
    eqc_solutes *solutes;
    eqc_solutes_workspace *spare; /* NULL while a thread has it */
};

G_DEFINE_FINAL_TYPE(EqcNetwork, eqc_network, G_TYPE_OBJECT)

static void finalize(GObject *object)
{
    EqcNetwork *self = EQC_NETWORK(object);
    eqc_solutes_workspace_free(self->spare);
    eqc_solutes_free(self->solutes);
    g_free(self->text);
    G_OBJECT_CLASS(eqc_network_parent_class)->finalize(object);
}

static void eqc_network_class_init(EqcNetworkClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
}

static void eqc_network_init(G_GNUC_UNUSED EqcNetwork *self)
{
}

/* `name` is that of the file, or NULL. */
static EqcNetwork *adopt(eqc_solutes *solutes, const file_fault *fault, const char *name,
                         GError **error)
{
    if (fault->status == EQC_OK) {
        EqcNetwork *self = g_object_new(EQC_TYPE_NETWORK, NULL);
        self->solutes = solutes;
        return self;
    }
    const eqc_error *detail = &fault->detail;
    if (detail->line)
        eqc_fail(error, fault->status, "%s%s%u: %s", name ? name : "line", name ? ":" : " ",
                 detail->line, detail->message);
    else
        eqc_fail(error, fault->status, "%s%s%s", name ? name : "", name ? ": " : "",
                 detail->message);
    return NULL;
}

/* Takes `text`, which is NULL if there is a fault already. */
static EqcNetwork *adopt_text(char *text, file_fault *fault, const char *name, GError **error)
{
    eqc_solutes *solutes = NULL;
    if (text)
        fault->status = eqc_solutes_read(text, strlen(text), &solutes, &fault->detail);
    EqcNetwork *self = adopt(solutes, fault, name, error);
    if (self)
        self->text = text;
    else
        g_free(text);
    return self;
}

/**
 * eqc_network_new:
 * @reactions: one a line, such as `A + 2 B <=> AB2 ; 1e6`
 * @error: where to put an error
 *
 * Reads reactions and their constants. The solvent is left out, as in `<=> OH- + H+ ; 1e-14`.
 *
 * Returns: (transfer full): the network
 *
 * Since: 1.1
 */
EqcNetwork *eqc_network_new(const char *reactions, GError **error)
{
    file_fault fault = {0};
    char *text = *reactions ? NULL : g_strdup("");
    if (!text)
        eqc_decode_text(reactions, strlen(reactions), &text, &fault);
    return adopt_text(text, &fault, NULL, error);
}

/**
 * eqc_network_new_from_file:
 * @path: (type filename) (nullable): a file of reactions, or %NULL for standard input
 * @error: where to put an error
 *
 * As [ctor@Eqc.Network.new], from UTF-8, UTF-16 or UTF-32.
 *
 * Returns: (transfer full): the network
 *
 * Since: 1.1
 */
EqcNetwork *eqc_network_new_from_file(const char *path, GError **error)
{
    g_autofree char *name = path ? g_filename_display_name(path) : g_strdup("standard input");
    file_fault fault = {0};
    char *text = NULL;
    eqc_load_text(path ? g_fopen(path, "rb") : fdopen(dup(STDIN_FILENO), "rb"), &text, &fault);
    return adopt_text(text, &fault, name, error);
}

/**
 * eqc_network_new_from_reactions:
 * @species: (array zero-terminated=1): their names
 * @coefficients: (array length=n_coefficients): a row a reaction, negative for what it consumes
 * @n_coefficients: how many there are
 * @log_k: (array length=n_reactions): each reaction's ln K
 * @n_reactions: how many there are
 * @error: where to put an error
 *
 * Makes a network from a stoichiometric matrix.
 *
 * Returns: (transfer full): the network
 *
 * Since: 1.1
 */
EqcNetwork *eqc_network_new_from_reactions(const char *const *species, const double *coefficients,
                                           gsize n_coefficients, const double *log_k,
                                           gsize n_reactions, GError **error)
{
    const gsize width = g_strv_length((char **)species);
    if (n_coefficients != width * n_reactions) {
        eqc_fail(
            error, EQC_ERR_BAD_ARGUMENT,
            "the matrix has the wrong size: %zu coefficients for %zu species and %zu constants",
            n_coefficients, width, n_reactions);
        return NULL;
    }
    file_fault fault = {0};
    eqc_solutes *solutes;
    fault.status = eqc_solutes_from_reactions(species, width, coefficients, log_k, n_reactions,
                                              &solutes, &fault.detail);
    return adopt(solutes, &fault, NULL, error);
}

/**
 * eqc_network_new_from_sums:
 * @species: (array zero-terminated=1): their names
 * @counts: (array length=n_counts): a row for each conserved sum
 * @n_counts: how many there are
 * @energies: (array length=n_energies): each species' free energy over RT
 * @n_energies: how many there are
 * @error: where to put an error
 *
 * Makes a network from a conservation matrix.
 *
 * Returns: (transfer full): the network
 *
 * Since: 1.1
 */
EqcNetwork *eqc_network_new_from_sums(const char *const *species, const double *counts,
                                      gsize n_counts, const double *energies, gsize n_energies,
                                      GError **error)
{
    const gsize width = g_strv_length((char **)species), rows = n_counts / MAX(width, 1);
    if (n_energies != width || n_counts != rows * width) {
        eqc_fail(error, EQC_ERR_BAD_ARGUMENT,
                 "the arrays have the wrong size: %zu counts and %zu free energies for %zu species",
                 n_counts, n_energies, width);
        return NULL;
    }
    file_fault fault = {0};
    eqc_solutes *solutes;
    fault.status =
        eqc_solutes_from_sums(species, width, counts, rows, energies, &solutes, &fault.detail);
    return adopt(solutes, &fault, NULL, error);
}

/**
 * eqc_network_get_text:
 * @self: a network
 *
 * The reactions as they were read, from which [ctor@Eqc.Network.new] makes the same network.
 *
 * Returns: (nullable): the text, or %NULL if it was made from a matrix
 *
 * Since: 1.1
 */
const char *eqc_network_get_text(EqcNetwork *self)
{
    return self->text;
}

/**
 * eqc_network_get_species:
 * @self: a network
 *
 * The species, in the order of the columns. That of a text is the order of first appearance.
 *
 * Returns: (transfer none) (array zero-terminated=1): their names
 *
 * Since: 1.1
 */
const char *const *eqc_network_get_species(EqcNetwork *self)
{
    return eqc_solutes_names(self->solutes);
}

/**
 * eqc_network_get_sums:
 * @self: a network
 * @n_counts: (out): how many counts there are
 *
 * Independent conserved sums in whole numbers, of which as few as possible have a negative count.
 *
 * Returns: (transfer none) (array length=n_counts): a row for each
 *
 * Since: 1.1
 */
const double *eqc_network_get_sums(EqcNetwork *self, gsize *n_counts)
{
    const double *counts = eqc_solutes_sums(self->solutes, n_counts);
    *n_counts *= eqc_solutes_count(self->solutes);
    return counts;
}

/**
 * eqc_network_get_energies:
 * @self: a network
 * @n_energies: (out): how many species there are
 *
 * The free energies over RT. Reactions fix these only up to multiples of the sums.
 *
 * Returns: (transfer none) (array length=n_energies): one a species
 *
 * Since: 1.1
 */
const double *eqc_network_get_energies(EqcNetwork *self, gsize *n_energies)
{
    *n_energies = eqc_solutes_count(self->solutes);
    return eqc_solutes_energies(self->solutes);
}

/* Only the exact spelling will do, since mm is no concentration. */
static gboolean is_spelt(const Unit *unit, const char *name)
{
    if (g_str_equal(name, unit->name))
        return TRUE;
    g_auto(GStrv) aliases = g_strsplit(unit->aliases ? unit->aliases : "", "|", -1);
    return g_strv_contains((const char *const *)aliases, name);
}

static gboolean find_unit(const char *name, double *size, GError **error)
{
    *size = 1;
    if (!name)
        return TRUE;
    g_autoptr(GString) known = g_string_new(NULL);
    for (const Unit *unit = eqc_units; unit->name; unit++) {
        if (unit->dimension != DIMENSION_CONCENTRATION)
            continue;
        *size = unit->scale;
        if (is_spelt(unit, name))
            return TRUE;
        g_string_append_printf(known, "%s%s", known->len ? ", " : "", unit->name);
    }
    return eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "unknown unit \"%s\": use %s", name, known->str);
}

/* One call's hold on a workspace. */
typedef struct {
    EqcNetwork *network;
    eqc_solutes_workspace *workspace;
    gsize rows, width;
    double unit; /* mol/L */
} Job;

static gboolean job_begin(Job *job, EqcNetwork *network, gsize size, const char *unit,
                          GError **error)
{
    job->network = network;
    job->width = eqc_solutes_count(network->solutes);
    job->rows = size / sizeof(double) / job->width;
    if (job->rows * job->width * sizeof(double) != size)
        return eqc_fail(error, EQC_ERR_BAD_ARGUMENT,
                        "the start has the wrong length: %zu values for rows of %zu species",
                        size / sizeof(double), job->width);
    if (!find_unit(unit, &job->unit, error))
        return FALSE;
    job->workspace = g_atomic_pointer_exchange(&network->spare, NULL);
    return job->workspace ||
           eqc_succeeded(eqc_solutes_workspace_create(network->solutes, &job->workspace), NULL,
                         error);
}

static void job_end(Job *job)
{
    if (job->workspace)
        eqc_solutes_workspace_free(g_atomic_pointer_exchange(&job->network->spare, job->workspace));
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Job, job_end)

/* Whether a row's status is good. */
static gboolean check_row(const Job *job, eqc_status status, const double *start, GError **error)
{
    for (gsize s = 0; s < job->width && status == EQC_ERR_BAD_FEED; s++)
        if (!(start[s] >= 0 && isfinite(start[s])))
            return eqc_fail(
                error, status,
                "the starting concentration of %s must be finite and not negative, but is %s",
                eqc_network_get_species(job->network)[s], eqc_show_number(start[s]).text);
    if (status == EQC_ERR_LIMIT)
        return eqc_fail(error, status,
                        "the concentrations are past the limits: those at the start must total 0, "
                        "or from 1e-100 to 1e100 mol/L, and none may reach 1e280 mol/L");
    return eqc_succeeded(status, NULL, error);
}

/**
 * eqc_network_solve:
 * @self: a network
 * @start: (array length=n_start): one or more rows of starting concentrations
 * @n_start: how many values there are
 * @unit: (nullable): that of the start and of the result, such as `mM`; %NULL for mol/L
 * @n_concentrations: (out): the same as @n_start
 * @error: where to put an error
 *
 * Finds the equilibrium of each row. It fails if any row does.
 *
 * Returns: (transfer full) (array length=n_concentrations): the concentrations
 *
 * Since: 1.1
 */
double *eqc_network_solve(EqcNetwork *self, const double *start, gsize n_start, const char *unit,
                          gsize *n_concentrations, GError **error)
{
    *n_concentrations = 0;
    g_auto(Job) job = {0};
    if (!job_begin(&job, self, n_start * sizeof *start, unit, error))
        return NULL;
    g_autofree double *result = g_new(double, MAX(n_start, 1));
    const eqc_status status =
        eqc_solutes_solve(job.workspace, job.rows, start, job.unit, result, NULL);
    for (gsize row = 0; row < job.rows; row++) {
        if (!isnan(result[row * job.width]) ||
            check_row(&job, status, start + row * job.width, error))
            continue;
        if (job.rows > 1)
            g_prefix_error(error, "row %zu: ", row);
        return NULL;
    }
    *n_concentrations = n_start;
    return g_steal_pointer(&result);
}

/**
 * eqc_network_solve_bytes:
 * @self: a network
 * @start: rows of starting concentrations, as native doubles
 * @unit: (nullable): as for [method@Eqc.Network.solve]
 * @error: where to put an error
 *
 * The same for many rows, which bindings then need not convert. A row that fails is NaN, and
 * [method@Eqc.Network.solve] says why.
 *
 * Returns: (transfer full): the concentrations, as native doubles
 *
 * Since: 1.1
 */
GBytes *eqc_network_solve_bytes(EqcNetwork *self, GBytes *start, const char *unit, GError **error)
{
    gsize size;
    const void *data = g_bytes_get_data(start, &size);
    g_auto(Job) job = {0};
    double *values;
    GBytes *result = job_begin(&job, self, size, unit, error)
                         ? eqc_allocate_columns(job.rows, job.width, &values, error)
                         : NULL;
    if (result && size) /* copied, since bytes need not be aligned */
        eqc_solutes_solve(job.workspace, job.rows, memcpy(values, data, size), job.unit, values,
                          NULL);
    return result;
}

/**
 * eqc_network_verify:
 * @self: a network
 * @start: (array length=n_start): one row of starting concentrations
 * @n_start: how many species there are
 * @concentrations: (array length=n_concentrations): an answer, from eqc or from anywhere else
 * @n_concentrations: how many species there are
 * @unit: (nullable): as for [method@Eqc.Network.solve]
 * @error: where to put an error
 *
 * Checks an answer against the conserved sums and the free energies, apart from the solver.
 *
 * Returns: (transfer full): the certificate
 *
 * Since: 1.1
 */
EqcCertificate *eqc_network_verify(EqcNetwork *self, const double *start, gsize n_start,
                                   const double *concentrations, gsize n_concentrations,
                                   const char *unit, GError **error)
{
    const gsize width = eqc_solutes_count(self->solutes);
    if (n_start != width || n_concentrations != width) {
        eqc_fail(error, EQC_ERR_BAD_ARGUMENT,
                 "the start or the answer has the wrong length: %zu and %zu values for %zu species",
                 n_start, n_concentrations, width);
        return NULL;
    }
    g_auto(Job) job = {0};
    eqc_verdict verdict = {.size = sizeof verdict};
    if (!job_begin(&job, self, width * sizeof *start, unit, error) ||
        !check_row(&job,
                   eqc_solutes_certify(job.workspace, start, job.unit, concentrations, &verdict),
                   start, error))
        return NULL;
    return eqc_certificate_of(&verdict);
}
