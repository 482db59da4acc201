/* Checking a state or a flow, or someone else's answer to a state's problem. */
#include "batch/results.h"
#include "certificate.h"
#include "state.h"

static eqc_answer own_answer(EqcState *self)
{
    return (eqc_answer){
        .size = sizeof(eqc_answer),
        .temperature = eqc_state_get_temperature(self),
        .pressure = eqc_state_get_pressure(self),
        .density = eqc_state_get_density(self),
        .mole_fractions =
            eqc_batch_read(self->batch, EQC_VARIABLE_MOLE_FRACTIONS, self->result_row, NULL),
        .potentials = eqc_batch_read(self->batch, EQC_VARIABLE_POTENTIALS, self->result_row, NULL),
    };
}

static EqcCertificate *certify(EqcState *self, const eqc_answer *answer, GError **error)
{
    const batch_request *request = &self->batch->request;
    if (!request->is_flow && request->options & EQC_OPTIONS_FROZEN) {
        eqc_fail(error, EQC_ERR_BAD_ARGUMENT,
                 "a frozen state is no equilibrium, so there is nothing to verify");
        return NULL;
    }
    const eqc_answer own = own_answer(self);
    eqc_feed feed;
    eqc_problem problem =
        eqc_request_problem(request, self->result_row / request->station_count, 1, &feed);
    if (request->is_flow) {
        const eqc_gas gas =
            eqc_describe_station(request->process, self->result_row % request->station_count)->gas;
        if (gas != EQC_TEST_GAS) {
            feed = other_gas_of(request, gas)->feed.core;
            feed.amounts = column_from_row(feed.amounts, self->result_row / request->station_count);
            problem.constraint_totals = (eqc_column){0};
        }
        problem.frozen = FALSE;
        problem.first = (eqc_column){.data = &own.temperature};
        problem.second = (eqc_column){.data = &own.pressure};
    }
    eqc_workspace *workspace = eqc_mixture_borrow_workspace(request->mixture, error);
    if (!workspace)
        return NULL;
    eqc_verdict verdict = {.size = sizeof verdict};
    const eqc_status status = eqc_certify(workspace, &problem, 0, answer, &verdict);
    eqc_mixture_return_workspace(request->mixture, workspace);
    if (!eqc_succeeded(status, NULL, error))
        return NULL;
    return eqc_certificate_of(&verdict);
}

/**
 * eqc_state_verify:
 * @self: a state
 * @error: where to put an error
 *
 * Checks the state against its problem, apart from the solver's own residuals.
 *
 * A station of a flow is checked as the equilibrium at its temperature and pressure. A frozen or
 * unreacted station is not one, and does not pass. A state that was solved as frozen is refused.
 *
 * Returns: (transfer full): the certificate
 */
EqcCertificate *eqc_state_verify(EqcState *self, GError **error)
{
    if (!eqc_state_check(self, error))
        return NULL;
    const eqc_answer answer = own_answer(self);
    return certify(self, &answer, error);
}

/**
 * eqc_state_verify_answer:
 * @self: a state
 * @temperature: K
 * @pressure: Pa
 * @mole_fractions: (array length=n_fractions): one a species
 * @n_fractions: how many there are
 * @error: where to put an error
 *
 * Checks another answer to this state's problem, such as one from another code.
 *
 * Returns: (transfer full): the certificate
 */
EqcCertificate *eqc_state_verify_answer(EqcState *self, double temperature, double pressure,
                                        const double *mole_fractions, gsize n_fractions,
                                        GError **error)
{
    if (!eqc_state_check(self, error))
        return NULL;
    const gsize species = eqc_batch_width(self->batch, EQC_VARIABLE_MOLE_FRACTIONS);
    if (n_fractions != species) {
        eqc_fail(error, EQC_ERR_BAD_ARGUMENT,
                 "the answer has the wrong length: %zu mole fractions for %zu species", n_fractions,
                 species);
        return NULL;
    }
    const eqc_answer answer = {.size = sizeof answer,
                               .temperature = temperature,
                               .pressure = pressure,
                               .mole_fractions = mole_fractions};
    return certify(self, &answer, error);
}

/**
 * eqc_state_get_lagrangian_gradient:
 * @self: a state
 * @n_values: (out): how many species there are
 * @error: where to put an error
 *
 * The check of Gibbons (2024): the Lagrangian's derivative with respect to each species' amount, by
 * finite differences. It vanishes at equilibrium.
 *
 * Returns: (transfer full) (array length=n_values): J/mol; 0 for an absent species
 */
double *eqc_state_get_lagrangian_gradient(EqcState *self, gsize *n_values, GError **error)
{
    *n_values = 0;
    if (!eqc_state_check(self, error))
        return NULL;
    const gsize species = eqc_batch_width(self->batch, EQC_VARIABLE_MOLE_FRACTIONS);
    const eqc_answer answer = own_answer(self);
    g_autofree double *gradient = g_new(double, species);
    if (!eqc_succeeded(
            eqc_lagrangian_gradient(eqc_state_get_mixture(self)->system, &answer, gradient), NULL,
            error))
        return NULL;
    *n_values = species;
    return g_steal_pointer(&gradient);
}

static eqc_station_answer station_answer(EqcBatch *batch, gsize result_row)
{
    return (eqc_station_answer){
        .size = sizeof(eqc_station_answer),
        .temperature = *eqc_batch_read(batch, EQC_VARIABLE_TEMPERATURE, result_row, NULL),
        .pressure = *eqc_batch_read(batch, EQC_VARIABLE_PRESSURE, result_row, NULL),
        .density = *eqc_batch_read(batch, EQC_VARIABLE_DENSITY, result_row, NULL),
        .mole_fractions = eqc_batch_read(batch, EQC_VARIABLE_MOLE_FRACTIONS, result_row, NULL),
        .potentials = eqc_batch_read(batch, EQC_VARIABLE_POTENTIALS, result_row, NULL),
        .velocity = *eqc_batch_read(batch, EQC_VARIABLE_VELOCITY, result_row, NULL),
        .wave_speed = *eqc_batch_read(batch, EQC_VARIABLE_WAVE_SPEED, result_row, NULL),
        .wave_angle = *eqc_batch_read(batch, EQC_VARIABLE_WAVE_ANGLE, result_row, NULL),
        .deflection = *eqc_batch_read(batch, EQC_VARIABLE_DEFLECTION, result_row, NULL),
    };
}

static void free_certificate(gpointer certificate)
{
    eqc_certificate_free(certificate);
}

/**
 * eqc_batch_verify_flow:
 * @self: a solved batch of flows
 * @row: from 0
 * @error: where to put an error
 *
 * Checks a flow against its conditions, apart from the searches that found it.
 *
 * Each station's certificate covers its state, the conservation laws between it and the station
 * that it comes from, and what was asked of it. A frozen one passes if it has kept its composition.
 * One with no answer does not pass.
 *
 * Returns: (transfer container) (element-type EqcCertificate): one certificate a station
 *
 * Since: 1.1
 */
GPtrArray *eqc_batch_verify_flow(EqcBatch *self, gsize row, GError **error)
{
    const batch_request *request = &self->request;
    if (!eqc_batch_check_place(self, row, error) ||
        !(request->is_flow ||
          eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "the batch holds states, not flows")))
        return NULL;
    eqc_station_answer answers[MOST_STATIONS];
    eqc_verdict verdicts[MOST_STATIONS];
    for (gsize station = 0; station < request->station_count; station++) {
        answers[station] = station_answer(self, row * request->station_count + station);
        verdicts[station] = (eqc_verdict){.size = sizeof(eqc_verdict)};
    }
    eqc_workspace *workspace = eqc_mixture_borrow_workspace(request->mixture, error);
    if (!workspace)
        return NULL;
    eqc_feed feeds[GAS_COUNT];
    const eqc_conditions conditions = eqc_request_conditions(request, row, 1, feeds);
    const eqc_status status = eqc_certify_flow(workspace, &conditions, 0, answers, verdicts);
    eqc_mixture_return_workspace(request->mixture, workspace);
    if (!eqc_succeeded(status, NULL, error))
        return NULL;
    GPtrArray *certificates = g_ptr_array_new_with_free_func(free_certificate);
    for (gsize station = 0; station < request->station_count; station++)
        g_ptr_array_add(certificates, eqc_certificate_of(&verdicts[station]));
    return certificates;
}
