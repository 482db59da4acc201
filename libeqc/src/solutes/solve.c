/* Solving and certifying solutes, as their gas at a fixed temperature and density. */
#include "base/fp_guard.h"
#include "base/numeric.h"
#include "model/feed.h"
#include "solutes.h"
#include "solve/solve_block.h"
#include "verify/verify.h"

#include <eqc-private/error.h>
#include <eqc-private/sized.h>

static const double TEMPERATURE = GAS_TEMPERATURE;
/* mol/L. Sums of more could overflow. */
static const double LARGEST_CONCENTRATION = 1e280;

struct eqc_solutes_workspace {
    const eqc_solutes *solutes;
    eqc_workspace *gas;
    size_t width; /* the gas's species */
    block_request request;
    block_column densities;
    double amounts[]; /* the feed, as [row][width] */
};

eqc_status eqc_solutes_workspace_create(const eqc_solutes *solutes,
                                        eqc_solutes_workspace **workspace)
{
    if (!solutes || !workspace)
        return EQC_ERR_BAD_ARGUMENT;
    const size_t width = eqc_system_species_count(solutes->gas);
    eqc_solutes_workspace *self = *workspace =
        calloc(1, sizeof *self + BLOCK_ROWS * width * sizeof(double));
    if (!self)
        return EQC_ERR_NO_MEMORY;
    self->solutes = solutes;
    self->width = width;
    self->request =
        (block_request){.pair = EQC_T_RHO,
                        .chemistry = REACTING,
                        .detail = DETAIL_COMPOSITION,
                        .first = {.data = &TEMPERATURE},
                        .second = {self->densities, sizeof(double), 0},
                        .amounts = {self->amounts, (ptrdiff_t)(width * sizeof(double)), 0}};
    const eqc_feed feed = {.size = sizeof feed, .amounts = self->request.amounts};
    eqc_status status = eqc_workspace_create(solutes->gas, &self->gas);
    if (status == EQC_OK)
        status = eqc_feed_bind(&self->gas->feed, &feed);
    if (status != EQC_OK) {
        eqc_solutes_workspace_free(self);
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

static void load_row(eqc_solutes_workspace *self, int row, const double *start, double unit)
{
    self->densities[row] =
        unit * gather(self, start, unit, self->amounts + (size_t)row * self->width);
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

static eqc_status store_row(const eqc_solutes_workspace *self, int row, double unit,
                            double *concentrations)
{
    const eqc_solutes *solutes = self->solutes;
    const state_block *block = self->gas->block;
    const bool is_solved = block->reports[row].status == EQC_OK;
    const double scale = is_solved ? block->density[row] / (block->mass[row] * unit) : 0;
    eqc_status status = interpret(block->reports[row].status, self->densities[row]);
    for (int s = 0; s < solutes->species_count && status == EQC_OK; s++) {
        const int place = solutes->members[s];
        concentrations[s] = place < 0   ? exp(-solutes->energies[s]) / unit
                            : is_solved ? *species_cell(&block->amounts, row, place) * scale
                                        : 0;
        if (!(concentrations[s] * unit < LARGEST_CONCENTRATION))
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
    eqc_status first_failure = EQC_OK;
    const fp_guard guard = fp_guard_enter();
    for (size_t first = 0; first < count; first += BLOCK_ROWS) {
        const row_set rows = first_rows(count - first);
        FOR_ROWS (row, rows)
            load_row(workspace, row, start + (first + (size_t)row) * species, unit);
        eqc_solve_block(workspace->gas, &workspace->request, rows);
        FOR_ROWS (row, rows) {
            const size_t index = first + (size_t)row;
            const eqc_report *own = &workspace->gas->block->reports[row];
            const eqc_status status =
                store_row(workspace, row, unit, concentrations + index * species);
            if (first_failure == EQC_OK)
                first_failure = status;
            if (reports)
                reports[index] = (eqc_report){(uint16_t)status, own->flags & EQC_ROW_SAFEGUARDED,
                                              own->iterations};
        }
    }
    fp_guard_leave(&guard);
    return first_failure;
}

/* The largest miss in ln c among the species that are in no sum. */
static double miss_of_fixed(const eqc_solutes *solutes, const double *concentrations, double unit)
{
    double worst = 0;
    for (int s = 0; s < solutes->species_count; s++) {
        if (solutes->members[s] >= 0)
            continue;
        const double miss = fabs(log(larger(FLOOR, concentrations[s] * unit)) -
                                 larger(log(FLOOR), -solutes->energies[s]));
        worsen(&worst, is_amount(concentrations[s]) ? miss : INFINITY);
    }
    return worst;
}

static eqc_status judge(eqc_solutes_workspace *self, const double *start, double unit,
                        const double *concentrations, eqc_verdict *verdict)
{
    load_row(self, 0, start, unit);
    double *fractions = self->amounts + self->width;
    const double total = gather(self, concentrations, unit, fractions);
    for (size_t place = 0; place < self->width; place++)
        fractions[place] = fractions[place] == 0 ? 0 : fractions[place] / total;
    const eqc_answer answer = {.size = sizeof answer,
                               .temperature = TEMPERATURE,
                               .pressure = total * unit * EQC_GAS_CONSTANT * TEMPERATURE,
                               .mole_fractions = fractions};
    const eqc_status status = eqc_verify_state(self->gas, &self->request, &answer, verdict);
    EQC_TRY(interpret(status, self->densities[0]));
    for (size_t place = 0; place < self->width && status == EQC_ERR_EMPTY_FEED; place++)
        worsen(&verdict->element_balance, fractions[place] != 0);
    worsen(&verdict->potential_spread, miss_of_fixed(self->solutes, concentrations, unit));
    eqc_verdict_conclude(verdict);
    return EQC_OK;
}

eqc_status eqc_solutes_certify(eqc_solutes_workspace *workspace, const double *start, double unit,
                               const double *concentrations, eqc_verdict *verdict)
{
    if (!workspace || !start || !concentrations || !is_unit(unit) || !verdict ||
        verdict->size < SIZE_UP_TO(eqc_verdict, second_miss))
        return EQC_ERR_BAD_ARGUMENT;
    eqc_verdict whole = {.size = verdict->size};
    const fp_guard guard = fp_guard_enter();
    const eqc_status status = judge(workspace, start, unit, concentrations, &whole);
    fp_guard_leave(&guard);
    whole.passed &= status == EQC_OK;
    memcpy(verdict, &whole, whole.size < sizeof whole ? whole.size : sizeof whole);
    return status;
}
