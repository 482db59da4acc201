/* What JavaScript calls, so that it need not know the layout of the core's structs. An instance of
 * the module has one job at a time: start it, give it inputs and a feed, solve it, and read it. */
#include <eqc/eqc.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define EXPORT(name) __attribute__((export_name(#name))) name

enum {
    MOST_INPUTS = 64, /* the bits of an eqc_input_set */
    MOST_FINDINGS = 4096,
    MOST_REACTANTS = 256,
};

/* The feeds that are read from text. A fuel is the first. */
enum {
    FEED,
    OXIDISER,
    DRIVER,
    ACCELERATION,
    PART_COUNT
};

static struct {
    size_t count, stations;
    int is_flow;
    eqc_problem problem;
    eqc_conditions conditions;
    double *inputs[MOST_INPUTS];
    eqc_recipe *parts[PART_COUNT];
    eqc_feed feed;
    const eqc_species *reactants[MOST_REACTANTS];
    double temperatures[MOST_REACTANTS], *moles;
    eqc_system *system;
    eqc_output outputs[EQC_MAX_OUTPUTS];
    eqc_report *reports;
    eqc_finding findings[MOST_FINDINGS];
    size_t finding_count;
    eqc_error error;
    eqc_sentence note;
} job;

static eqc_status fail(eqc_status status, const char *message)
{
    (void)snprintf(job.error.message, sizeof job.error.message, "%s",
                   message ? message : eqc_status_message(status));
    return status;
}

static eqc_column column(eqc_input input)
{
    return (eqc_column){job.inputs[input], job.inputs[input] ? sizeof(double) : 0, 0};
}

static const eqc_feed *feed_of(size_t part)
{
    return job.parts[part] ? eqc_recipe_feed(job.parts[part]) : NULL;
}

static void forget_answers(void)
{
    for (size_t i = 0; i < EQC_MAX_OUTPUTS; i++)
        free(job.outputs[i].data);
    memset(job.outputs, 0, sizeof job.outputs);
    free(job.reports);
    eqc_system_free(job.system);
    job.reports = NULL;
    job.system = NULL;
    job.finding_count = 0;
}

void EXPORT(job_start)(size_t count)
{
    forget_answers();
    for (size_t i = 0; i < MOST_INPUTS; i++)
        free(job.inputs[i]);
    for (size_t part = 0; part < PART_COUNT; part++)
        eqc_recipe_free(job.parts[part]);
    free(job.moles);
    memset(&job, 0, sizeof job);
    job.count = count;
}

/* Where to write an input's value for each row; NULL if there is no memory. */
double *EXPORT(job_input)(eqc_input input)
{
    return job.inputs[input] = calloc(job.count, sizeof(double));
}

eqc_status EXPORT(job_read_feed)(size_t part, const char *text, eqc_unit unit)
{
    const eqc_status status = eqc_recipe_create(NULL, text, unit, &job.parts[part], &job.error);
    if (status != EQC_OK)
        return status;
    if (part == FEED)
        job.feed = *feed_of(FEED);
    if (part >= DRIVER && feed_of(part)->temperatures)
        return fail(EQC_ERR_BAD_FEED, "a tube's gas has one temperature");
    return EQC_OK;
}

/* Mixes the fuel and the oxidiser. A row whose ratio is bad gets NaN amounts, so that it fails
 * alone. */
eqc_status EXPORT(job_blend)(eqc_ratio kind)
{
    const eqc_feed *parts[] = {eqc_recipe_feed(job.parts[FEED]),
                               eqc_recipe_feed(job.parts[OXIDISER])};
    const size_t width = parts[0]->count + parts[1]->count;
    if (width > MOST_REACTANTS)
        return fail(EQC_ERR_LIMIT, "there are too many reactants");
    job.moles = calloc(job.count, width * sizeof(double));
    if (!job.moles)
        return fail(EQC_ERR_NO_MEMORY, NULL);
    job.feed = (eqc_feed){.size = sizeof job.feed,
                          .amounts = {job.moles, (ptrdiff_t)(width * sizeof(double)), 0},
                          .species = job.reactants};
    for (size_t part = 0; part < 2; part++) {
        for (size_t k = 0; k < parts[part]->count; k++, job.feed.count++) {
            job.reactants[job.feed.count] = parts[part]->species[k];
            if (parts[part]->temperatures) {
                job.temperatures[job.feed.count] = parts[part]->temperatures[k];
                job.feed.temperatures = job.temperatures;
            }
        }
    }
    for (size_t row = 0; row < job.count; row++) {
        double *moles = job.moles + row * width;
        if (eqc_feed_blend(parts[0], parts[1], kind, job.inputs[EQC_IN_MIXTURE_RATIO][row], moles))
            moles[0] = NAN;
    }
    return EQC_OK;
}

void EXPORT(job_pose_state)(eqc_pair pair, int frozen)
{
    job.stations = 1;
    job.problem = (eqc_problem){.size = sizeof job.problem,
                                .count = job.count,
                                .pair = pair,
                                .frozen = frozen,
                                .first = column(eqc_describe_pair(pair)->first),
                                .second = column(eqc_describe_pair(pair)->second),
                                .feed = &job.feed};
}

void EXPORT(job_pose_flow)(eqc_process process, eqc_kinetics kinetics, int strong, int subsonic)
{
    job.is_flow = 1;
    job.stations = eqc_station_count(process);
    job.conditions = (eqc_conditions){.size = sizeof job.conditions,
                                      .count = job.count,
                                      .process = process,
                                      .kinetics = kinetics,
                                      .feed = &job.feed,
                                      .driver = feed_of(DRIVER),
                                      .acceleration = feed_of(ACCELERATION),
                                      .strong = strong,
                                      .subsonic = subsonic};
    for (eqc_input input = 0; eqc_describe_input(input); input++) {
        const size_t offset = eqc_describe_input(input)->conditions_offset;
        if (offset)
            *(eqc_column *)((char *)&job.conditions + offset) = column(input);
    }
}

static int burns_feed(void)
{
    return job.is_flow ? eqc_describe_process(job.conditions.process)->burns_feed
                       : eqc_describe_pair(job.problem.pair)->hold != NULL;
}

static eqc_status solve(void)
{
    const size_t rows = job.count * job.stations;
    eqc_quantity count = 0;
    for (; eqc_describe_quantity(count); count++) {
        double *values = calloc(rows, eqc_output_width(job.system, count) * sizeof(double));
        job.outputs[count] = (eqc_output){.quantity = count, .data = values};
        if (!values)
            return fail(EQC_ERR_NO_MEMORY, NULL);
    }
    eqc_workspace *workspace;
    job.reports = calloc(rows, sizeof *job.reports);
    if (!job.reports || eqc_workspace_create(job.system, &workspace) != EQC_OK)
        return fail(EQC_ERR_NO_MEMORY, NULL);
    if (eqc_workspace_set_transport(workspace, NULL, EQC_TRANSPORT_DEFAULT) != EQC_OK) {
        eqc_workspace_free(workspace);
        return fail(EQC_ERR_NO_MEMORY, NULL);
    }
    const eqc_status status =
        job.is_flow ? eqc_solve_flow(workspace, &job.conditions, job.outputs, count, job.reports)
                    : eqc_solve(workspace, &job.problem, job.outputs, count, job.reports);
    const char *refusal = eqc_workspace_refusal(workspace);
    eqc_workspace_free(workspace);
    return refusal ? fail(status, refusal) : EQC_OK;
}

static int needs_review(size_t row)
{
    for (size_t i = row * job.stations; i < (row + 1) * job.stations; i++)
        for (eqc_note_kind kind = 0; eqc_describe_note(kind); kind++)
            if (eqc_needs_review(job.system, &job.reports[i], kind))
                return 1;
    return 0;
}

/* Collects the findings, until one shows that the system lacks species with some `missing` trait.
 */
static eqc_status review(unsigned *missing)
{
    eqc_reviewer *reviewer = NULL;
    eqc_status status = eqc_reviewer_create(job.system, &reviewer);
    for (size_t row = 0; status == EQC_OK && !*missing && row < job.count; row++) {
        const eqc_finding *found = NULL;
        size_t count = 0;
        if (needs_review(row))
            status = job.is_flow ? eqc_review_flow(reviewer, &job.conditions, row, &found, &count)
                                 : eqc_review_state(reviewer, &job.problem, row, &found, &count);
        for (size_t i = 0; i < count; i++) {
            *missing |= found[i].kind == EQC_NOTE_OMITTED_PHASE ? EQC_TRAIT_CONDENSED : 0;
            *missing |= found[i].kind == EQC_NOTE_OMITTED_IONS ? EQC_TRAIT_ION : 0;
            if (job.finding_count < MOST_FINDINGS)
                job.findings[job.finding_count++] = found[i];
        }
        if (burns_feed())
            job.finding_count += eqc_review_feed(
                job.system, &job.feed, row, job.inputs[EQC_IN_TEMPERATURE][row],
                job.findings + job.finding_count, MOST_FINDINGS - job.finding_count);
    }
    eqc_reviewer_free(reviewer);
    return status == EQC_OK ? EQC_OK : fail(status, NULL);
}

/* With no `species` it takes the feeds' products, and solves again with any that prove missing. */
eqc_status EXPORT(job_solve)(const char *species, unsigned included, unsigned excluded)
{
    if (job.feed.temperatures && !burns_feed())
        return fail(EQC_ERR_BAD_FEED,
                    "a reactant can have its own temperature only in a flame or a rocket");
    const eqc_species *reactants[MOST_REACTANTS];
    eqc_product_choice choice = {
        .size = sizeof choice, .reactants = reactants, .included = included, .excluded = excluded};
    for (size_t part = 0; !species && part < PART_COUNT; part++) {
        for (size_t k = 0; job.parts[part] && k < feed_of(part)->count; k++) {
            if (choice.reactant_count == MOST_REACTANTS)
                return fail(EQC_ERR_LIMIT, "there are too many reactants");
            reactants[choice.reactant_count++] = feed_of(part)->species[k];
        }
    }
    for (;;) {
        unsigned missing = 0;
        eqc_status status =
            species ? eqc_system_create_from_text(NULL, species, &job.system, &job.error)
                    : eqc_system_create_products(NULL, &choice, &job.system, &job.error);
        status = status == EQC_OK ? solve() : status;
        status = status == EQC_OK ? review(&missing) : status;
        if (status != EQC_OK || !(missing & ~choice.included))
            return status;
        choice.included |= missing;
        forget_answers();
    }
}

const char *EXPORT(job_error)(void)
{
    return job.error.message;
}

const eqc_system *EXPORT(job_system)(void)
{
    return job.system;
}

const double *EXPORT(job_values)(eqc_quantity quantity)
{
    return job.outputs[quantity].data;
}

/* That of the first of a row's stations to fail. */
eqc_status EXPORT(job_status)(size_t row)
{
    eqc_status status = EQC_OK;
    for (size_t i = 0; status == EQC_OK && i < job.stations; i++)
        status = job.reports[row * job.stations + i].status;
    const int is_unmixed = job.moles && isnan(job.moles[row * job.feed.count]);
    return is_unmixed ? EQC_ERR_BAD_RATIO : status;
}

const char *EXPORT(job_note)(eqc_note_kind kind)
{
    job.note = eqc_word_findings(kind, job.findings, job.finding_count);
    return job.note.text;
}
