/* Solving and certifying solutes, as their gas at a fixed temperature and density. */
#include "base/fp_guard.h"
#include "base/numeric.h"
#include "model/feed.h"
#include "solutes.h"

#include <eqc-private/error.h>
#include <eqc-private/sized.h>

enum {
    CHUNK_ROWS = 128
};

static const double TEMPERATURE = GAS_TEMPERATURE;

struct eqc_solutes_workspace {
    const eqc_solutes *solutes;
    eqc_workspace *gas;
    size_t width; /* the gas's species */
    eqc_feed feed;
    eqc_problem problem;
    double densities[CHUNK_ROWS];
    eqc_report reports[CHUNK_ROWS];
    double amounts[]; /* [row][width]: the feed, and then the answer in its place */
};

eqc_status eqc_solutes_workspace_create(const eqc_solutes *solutes,
                                        eqc_solutes_workspace **workspace)
{
    if (!solutes || !workspace)
        return EQC_ERR_BAD_ARGUMENT;
    const size_t width = eqc_system_species_count(solutes->gas);
    eqc_solutes_workspace *self = *workspace =
        calloc(1, sizeof *self + CHUNK_ROWS * width * sizeof(double));
    if (!self)
        return EQC_ERR_NO_MEMORY;
    self->solutes = solutes;
    self->width = width;
    self->feed = (eqc_feed){.size = sizeof(eqc_feed),
                            .amounts = {self->amounts, (ptrdiff_t)(width * sizeof(double)), 0}};
    self->problem = (eqc_problem){.size = sizeof(eqc_problem),
                                  .pair = EQC_T_RHO,
                                  .first = {.data = &TEMPERATURE},
                                  .second = {self->densities, sizeof(double), 0},
                                  .feed = &self->feed};
    const eqc_status status = eqc_workspace_create(solutes->gas, &self->gas);
    if (status != EQC_OK) {
        free(self);
        *workspace = NULL;
    }
    return status;
}

void eqc_solutes_workspace_free(eqc_solutes_workspace *workspace)
{
    if (workspace)
        eqc_workspace_free(workspace->gas);
    free(workspace);
}

static bool is_unit(double unit)
{
    return unit >= SMALLEST_GIVEN && unit <= LARGEST_GIVEN;
}

/* Copies the gas's share of some concentrations, and returns their total. They keep their unit, so
 * that an exact ratio stays one. */
static double gather(const eqc_solutes_workspace *self, const double *concentrations, double unit,
                     double *amounts)
{
    const eqc_solutes *solutes = self->solutes;
    double total = solutes->has_solvent ? (amounts[self->width - 1] = 1 / unit) : 0;
    for (int s = 0; s < solutes->species_count; s++) {
        if (solutes->members[s] >= 0)
            total += amounts[solutes->members[s]] = concentrations[s];
        else if (!is_amount(concentrations[s]))
            total = NAN;
    }
    return total;
}

static void load_row(eqc_solutes_workspace *self, size_t row, const double *start, double unit)
{
    self->densities[row] = unit * gather(self, start, unit, self->amounts + row * self->width);
}

/* What the gas's status means for the solution, in which it is no fault to start with nothing. */
static eqc_status interpret(eqc_status status, double density)
{
    if (isnan(density))
        return EQC_ERR_BAD_FEED;
    if (status == EQC_ERR_BAD_DENSITY || status == EQC_ERR_NOT_FINITE)
        return EQC_ERR_LIMIT;
    return status == EQC_ERR_EMPTY_FEED ? EQC_OK : status;
}

static eqc_status store_row(const eqc_solutes_workspace *self, size_t row, double unit,
                            double *concentrations)
{
    const eqc_solutes *solutes = self->solutes;
    const double *particles = self->amounts + row * self->width, scale = 1 / (EQC_AVOGADRO * unit);
    const bool is_empty = self->reports[row].status == EQC_ERR_EMPTY_FEED;
    eqc_status status = interpret(self->reports[row].status, self->densities[row]);
    for (int s = 0; s < solutes->species_count && status == EQC_OK; s++) {
        const int place = solutes->members[s];
        concentrations[s] = place < 0  ? exp(-solutes->energies[s]) / unit
                            : is_empty ? 0
                                       : particles[place] * scale;
        if (!isfinite(concentrations[s]))
            status = EQC_ERR_LIMIT;
    }
    for (int s = 0; s < solutes->species_count && status != EQC_OK; s++)
        concentrations[s] = NAN;
    return status;
}

eqc_status eqc_solutes_solve(eqc_solutes_workspace *workspace, size_t count, const double *start,
                             double unit, double *concentrations, eqc_report *reports)
{
    if (!workspace || (count && (!start || !concentrations)) || !is_unit(unit))
        return EQC_ERR_BAD_ARGUMENT;
    const size_t species = (size_t)workspace->solutes->species_count;
    const eqc_output output = {.quantity = EQC_OUT_NUMBER_DENSITIES, .data = workspace->amounts};
    eqc_status first_failure = EQC_OK;
    const fp_guard guard = fp_guard_enter();
    for (size_t first = 0; first < count; first += CHUNK_ROWS) {
        const size_t rows = count - first < CHUNK_ROWS ? count - first : CHUNK_ROWS;
        for (size_t row = 0; row < rows; row++)
            load_row(workspace, row, start + (first + row) * species, unit);
        workspace->problem.count = rows;
        eqc_solve(workspace->gas, &workspace->problem, &output, 1, workspace->reports);
        for (size_t row = 0; row < rows; row++) {
            const eqc_status status =
                store_row(workspace, row, unit, concentrations + (first + row) * species);
            if (first_failure == EQC_OK)
                first_failure = status;
            if (reports)
                reports[first + row] = (eqc_report){
                    (uint16_t)status, workspace->reports[row].flags & EQC_ROW_SAFEGUARDED,
                    workspace->reports[row].iterations};
        }
    }
    fp_guard_leave(&guard);
    return first_failure;
}

/* The largest miss in ln c among the species that are in no sum. */
static double miss_of_fixed(const eqc_solutes *solutes, const double *concentrations, double unit)
{
    const double least = 1e-290; /* mol/L: less counts as zero */
    double worst = 0;
    for (int s = 0; s < solutes->species_count; s++) {
        if (solutes->members[s] >= 0)
            continue;
        const double miss = fabs(log(larger(least, concentrations[s] * unit)) -
                                 larger(log(least), -solutes->energies[s]));
        worst = is_amount(concentrations[s]) ? larger(worst, miss) : INFINITY;
    }
    return worst;
}

static eqc_status judge(eqc_solutes_workspace *self, const double *start, double unit,
                        const double *concentrations, eqc_verdict *verdict)
{
    load_row(self, 0, start, unit);
    self->problem.count = 1;
    double *fractions = self->amounts + self->width;
    const double total = gather(self, concentrations, unit, fractions);
    for (size_t place = 0; place < self->width; place++)
        fractions[place] = fractions[place] == 0 ? 0 : fractions[place] / total;
    const eqc_answer answer = {.size = sizeof answer,
                               .temperature = TEMPERATURE,
                               .pressure = total * unit * EQC_GAS_CONSTANT * TEMPERATURE,
                               .mole_fractions = fractions};
    const eqc_status status = eqc_certify(self->gas, &self->problem, 0, &answer, verdict);
    EQC_TRY(interpret(status, self->densities[0]));
    if (status == EQC_ERR_EMPTY_FEED) {
        for (size_t place = 0; place < self->width; place++)
            verdict->element_balance = larger(verdict->element_balance, fractions[place] != 0);
        verdict->passed = verdict->element_balance == 0;
    }
    verdict->potential_spread =
        larger(verdict->potential_spread, miss_of_fixed(self->solutes, concentrations, unit));
    verdict->passed &= verdict->potential_spread < EQC_CERTIFICATE_TOLERANCE;
    return EQC_OK;
}

eqc_status eqc_solutes_certify(eqc_solutes_workspace *workspace, const double *start, double unit,
                               const double *concentrations, eqc_verdict *verdict)
{
    if (!workspace || !start || !concentrations || !is_unit(unit) || !verdict ||
        verdict->size < SIZE_UP_TO(eqc_verdict, second_miss))
        return EQC_ERR_BAD_ARGUMENT;
    const fp_guard guard = fp_guard_enter();
    const eqc_status status = judge(workspace, start, unit, concentrations, verdict);
    fp_guard_leave(&guard);
    if (status != EQC_OK)
        verdict->passed = 0;
    return status;
}
