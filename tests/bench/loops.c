#include "loops.h"

static void advance(eqc_column *column)
{
    if (column->data)
        column->data = (const double *)((const char *)column->data + column->stride);
}

eqc_status bench_solve_singly(eqc_workspace *workspace, const eqc_problem *problem,
                              const eqc_output *outputs, size_t output_count, eqc_report *reports)
{
    eqc_feed feed = *problem->feed;
    eqc_problem one = *problem;
    eqc_output places[EQC_MAX_OUTPUTS];
    one.feed = &feed;
    one.count = 1;
    for (size_t i = 0; i < output_count; i++)
        places[i] = outputs[i];

    for (size_t row = 0; row < problem->count; row++) {
        const eqc_status status = eqc_solve(workspace, &one, places, output_count, reports + row);
        if (status != EQC_OK)
            return status;
        advance(&one.first);
        advance(&one.second);
        advance(&feed.amounts);
        advance(&one.guess_temperature);
        advance(&one.guess_density);
        advance(&one.guess_potentials);
        for (size_t i = 0; i < output_count; i++)
            places[i].data = (double *)((char *)places[i].data + places[i].stride);
    }
    return EQC_OK;
}

eqc_status bench_set_up(const char *const *names, size_t count, size_t repeats)
{
    eqc_status status = EQC_OK;
    for (size_t i = 0; i < repeats && status == EQC_OK; i++) {
        eqc_system *system = NULL;
        eqc_workspace *workspace = NULL;
        status = eqc_system_create(NULL, names, count, &system, NULL);
        if (status == EQC_OK)
            status = eqc_workspace_create(system, &workspace);
        eqc_workspace_free(workspace);
        eqc_system_free(system);
    }
    return status;
}

int bench_peer_batch(peer_solve *solve, int count, const double *pressures, const double *entropies,
                     const double *feeds, int species, int elements, const double *fits,
                     const double *masses, const double *atoms, double *fractions,
                     double *temperatures, int verbose)
{
    int failure = 0;
    for (ptrdiff_t row = 0; row < count && !failure; row++)
        failure =
            solve(pressures[row], entropies[row], feeds + row * species, species, elements, fits,
                  masses, atoms, fractions + row * species, temperatures + row, verbose);
    return failure;
}
