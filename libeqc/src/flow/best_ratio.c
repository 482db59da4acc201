/* The search is in 1 / (1 + equivalence ratio), which runs from 0 for the fuel alone to 1 for the
 * oxidiser alone. A survey of that range finds the highest peak, and parabolas then climb it. */
#include "best_ratio.h"

#include "base/peak.h"
#include "processes.h"

#include <eqc/tables.h>

static const double SURVEY[] = {0.08, 0.16, 0.24, 0.31, 0.37, 0.43, 0.5, 0.6, 0.8};
#define TOLERANCE 1e-6
/* The survey goes no further out once it is so much below its best. Mixtures far from the peak hold
 * many phases, and may take a hundred times as long. */
#define HOPELESS_DROP 0.07

enum {
    SURVEY_COUNT = sizeof SURVEY / sizeof *SURVEY,
    MIDDLE = SURVEY_COUNT / 2,
    MOST_ROCKET_STATIONS = 4
};

/* One block's propellants. */
typedef struct {
    const eqc_feed *given; /* its amounts start at the block's first row */
    size_t fuel_count;
    block_column fuel_mass, oxidiser_mass;
    block_column balanced; /* the ratio at which the valences cancel, or 1 if they cannot */
    double *ratios, *amounts;
} blender;

static void weigh(blender *self, int row)
{
    const eqc_feed *feed = self->given;
    double masses[2] = {0}, valences[2] = {0}; /* the fuel's, and the oxidiser's */
    for (size_t k = 0; k < feed->count; k++) {
        const double molar_mass = eqc_species_molar_mass(feed->species[k]);
        const double amount = *column_at(&feed->amounts, (size_t)row, k);
        const double moles = !is_amount(amount)         ? NAN
                             : feed->unit == EQC_MASSES ? amount / molar_mass
                                                        : amount;
        masses[k >= self->fuel_count] += moles * molar_mass;
        valences[k >= self->fuel_count] += moles * eqc_species_valence(feed->species[k]);
    }
    self->fuel_mass[row] = masses[0];
    self->oxidiser_mass[row] = masses[1];
    self->balanced[row] = valences[0] > 0 && valences[1] < 0
                              ? valences[0] / masses[0] / (-valences[1] / masses[1])
                              : 1;
}

static void blend(const blender *self, int row, double place)
{
    const eqc_feed *feed = self->given;
    self->ratios[row] = self->balanced[row] * place / (1 - place);
    for (size_t k = 0; k < feed->count; k++)
        self->amounts[(size_t)row * feed->count + k] =
            *column_at(&feed->amounts, (size_t)row, k) *
            (k < self->fuel_count ? 1 / self->fuel_mass[row]
                                  : self->ratios[row] / self->oxidiser_mass[row]);
}

/* The same conditions from a row on, but for their feed. */
static eqc_conditions conditions_from(eqc_conditions conditions, size_t first_row)
{
    const eqc_input_info *info;
    for (eqc_input input = 0; (info = eqc_describe_input(input)); input++) {
        eqc_column *column = (void *)((char *)&conditions + info->conditions_offset);
        if (info->conditions_offset)
            *column = column_from(*column, first_row);
    }
    conditions.count -= first_row;
    return conditions;
}

/* Gives each row's specific impulse at its place, or -infinity if it has none. */
static void fire(eqc_workspace *workspace, const eqc_conditions *conditions, const blender *mixer,
                 row_set rows, const double *places, double *impulses)
{
    double at_stations[BLOCK_ROWS * MOST_ROCKET_STATIONS];
    output_list outputs;
    outputs.count = 1;
    outputs.items[0] =
        (eqc_output){conditions->ambient_pressure.data ? EQC_OUT_ISP_AMBIENT : EQC_OUT_ISP_VACUUM,
                     at_stations, sizeof(double), sizeof(double)};
    FOR_ROWS (i, rows)
        blend(mixer, i, places[i]);
    eqc_run_process(workspace, conditions, 0, rows, &outputs, NULL);
    const size_t stations = eqc_station_count(conditions->process);
    FOR_ROWS (i, rows)
        impulses[i] = fmax(at_stations[((size_t)i + 1) * stations - 1], -INFINITY);
}

/* From the middle outwards, on each side in turn. A place that it leaves out gets -infinity. */
static void survey(eqc_workspace *workspace, const eqc_conditions *conditions, const blender *mixer,
                   row_set rows, block_column *impulses)
{
    block_column places, best;
    FOR_ROWS (i, rows)
        best[i] = -INFINITY;
    for (int side = -1; side <= 1; side += 2) {
        row_set hopeful = rows;
        for (int k = MIDDLE + (side > 0); k >= 0 && k < SURVEY_COUNT; k += side) {
            FOR_ROWS (i, rows) {
                places[i] = SURVEY[k];
                impulses[k][i] = -INFINITY;
            }
            fire(workspace, conditions, mixer, hopeful, places, impulses[k]);
            FOR_ROWS (i, hopeful) {
                best[i] = fmax(best[i], impulses[k][i]);
                if (isfinite(impulses[k][i]) &&
                    impulses[k][i] < best[i] - HOPELESS_DROP * fabs(best[i]))
                    hopeful &= ~row_bit(i);
            }
        }
    }
}

static void search(eqc_workspace *workspace, const eqc_conditions *conditions, const blender *mixer,
                   row_set rows)
{
    peak_search searches[BLOCK_ROWS];
    block_column places, impulses, surveyed[SURVEY_COUNT];
    survey(workspace, conditions, mixer, rows, surveyed);
    FOR_ROWS (i, rows) {
        searches[i] = eqc_peak_start(0, 1, TOLERANCE);
        for (int k = 0; k < SURVEY_COUNT; k++)
            eqc_peak_survey(&searches[i], SURVEY[k], surveyed[k][i]);
    }
    for (row_set climbing = rows; climbing;) {
        FOR_ROWS (i, climbing)
            if (!eqc_peak_propose(&searches[i], &places[i]))
                climbing &= ~row_bit(i);
        fire(workspace, conditions, mixer, climbing, places, impulses);
        FOR_ROWS (i, climbing)
            eqc_peak_record(&searches[i], places[i], impulses[i]);
    }
    FOR_ROWS (i, rows)
        blend(mixer, i, isfinite(searches[i].best.value) ? searches[i].best.x : 0.5);
}

void eqc_search_ratios(eqc_workspace *workspace, const eqc_conditions *conditions, size_t first_row,
                       size_t fuel_count, double *ratios, double *amounts)
{
    eqc_feed *bound = &workspace->feed.source;
    const eqc_feed whole = *bound;
    eqc_feed given = whole;
    given.amounts = column_from(whole.amounts, first_row);
    blender mixer = {.given = &given, .fuel_count = fuel_count};
    mixer.ratios = ratios + first_row;
    mixer.amounts = amounts + first_row * whole.count;
    const eqc_conditions block = conditions_from(*conditions, first_row);
    const row_set rows = first_rows(block.count);
    FOR_ROWS (i, rows)
        weigh(&mixer, i);

    bound->amounts = (eqc_column){mixer.amounts, (ptrdiff_t)(whole.count * sizeof *amounts), 0};
    bound->temperatures = temperatures_in_row(&whole, first_row);
    search(workspace, &block, &mixer, rows);
    *bound = whole;
}
