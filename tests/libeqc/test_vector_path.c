/* Everyday problems of every kind stay on the vector path, pass their certificates there, and give
 * the same bits in a batch as alone. */
#include "check.h"

enum {
    ROWS = 24, /* enough to be sorted */
    STATIONS = 3
};

typedef struct {
    const char *name;
    const char *species, *elements; /* one of the two */
    unsigned traits;
    eqc_pair pair;    /* of a state */
    const char *feed; /* each amount varies by a tenth */
    double t_low, t_high, p_low, p_high;
    const char *held;
} work;

typedef struct {
    work gas;
    eqc_process process;
    eqc_kinetics kinetics;
} flow_work;

#define PHASES EQC_TRAIT_CONDENSED
#define IONS EQC_TRAIT_ION
#define PROPELLANT "NH4CLO4(I):0.6 AL(cr):0.63 C2H4:0.43"
#define STAR "H He O C N Mg Si Fe S Al Ca Na Cl K Ti"
#define SUN                                                                                        \
    "H:1 He:0.082 O:4.9e-4 C:2.9e-4 N:6.8e-5 Mg:3.5e-5 Si:3.2e-5 Fe:2.9e-5 S:1.3e-5 "              \
    "AL:2.7e-6 Ca:2e-6 Na:1.7e-6 CL:2e-7 K:1.2e-7 Ti:9.3e-8"

static const work STATES[] = {
    {"soot", NULL, "C H O N", PHASES, EQC_HOLD_HP, "C2H2,acetylene:1 O2:0.7 N2:2.6", 300, 400, 1e4,
     1e7, NULL},
    {"pyrolysis", NULL, "C H O", PHASES | IONS, EQC_TP, "CH4:5 O2:2", 1000, 2000, 1e4, 1e7, NULL},
    {"propellant", NULL, "N H Cl O Al C", PHASES, EQC_HOLD_HP, PROPELLANT, 298.15, 298.15, 1e6, 2e7,
     NULL},
    {"idle-phases-and-ions", NULL, "C H O N", PHASES | IONS, EQC_HOLD_UV, "CH4:0.7 O2:2 N2:7.52",
     300, 600, 1e4, 1e7, NULL},
    {"hot-and-cold-feeds", NULL, "H O N", 0, EQC_HOLD_UV, "NH3:1 O2:0.6 N2O:0.1", 150, 7000, 1e4,
     1e7, NULL},
    {"steam-and-ions", NULL, "H O", IONS, EQC_TP, "H2O:1", 400, 2500, 1e2, 1e7, NULL},
    /* Gases that are dormant at first take most of the carbon in some rows. */
    {"large-molecules", NULL, "C H O N", 0, EQC_HOLD_HP, "C2H2,acetylene:1 O2:0.3 N2:8", 300, 1500,
     1e4, 1e7, NULL},
    {"cold-ions", AIR11, NULL, 0, EQC_TP, AIR, 50, 2000, 1e2, 1e7, NULL},
    {"constraint", AIR11, NULL, 0, EQC_TP, AIR " NO:0.01", 1000, 9000, 1e2, 1e7, "NO"},
    {"star", NULL, STAR, IONS, EQC_TP, SUN, 2200, 4000, 1e3, 1e6, NULL},
    {"clouds", NULL, STAR, PHASES, EQC_TP, SUN, 1400, 2000, 1e3, 1e6, NULL},
};

static const flow_work FLOWS[] = {
    {{"shock", AIR11, NULL, 0, 0, AIR, 250, 300, 1e2, 1e5, NULL}, EQC_SHOCK, EQC_EQUILIBRIUM},
    {{"reflected", AIR5, NULL, 0, 0, AIR, 250, 300, 1e2, 1e5, NULL},
     EQC_REFLECTED_SHOCK,
     EQC_EQUILIBRIUM},
    {{"detonation", NULL, "H O N", 0, 0, "H2:1.5 O2:1 N2:3.76", 300, 400, 1e4, 1e6, NULL},
     EQC_DETONATION,
     EQC_EQUILIBRIUM},
    {{"frozen-nozzle", NULL, "H O", PHASES, 0, "H2:2.8 O2:1", 300, 300, 2e6, 2e7, NULL},
     EQC_ROCKET,
     EQC_FROZEN_AT_THROAT},
    /* Its alumina freezes on the way. */
    {{"motor", NULL, "N H Cl O Al C", PHASES, 0, PROPELLANT, 298.15, 298.15, 2e6, 2e7, NULL},
     EQC_ROCKET,
     EQC_EQUILIBRIUM},
};

static struct {
    double t, p, velocity, area_ratio, amounts[EQC_MAX_SPECIES];
} rows[ROWS];
static state together[ROWS * STATIONS], alone[STATIONS];

#define COLUMN(name, row) ((eqc_column){(const double *)&rows[row].name, sizeof *rows, 0})

static rig *draw_rows(const work *given)
{
    rig *gas = given->species ? rig_new(given->species, given->feed)
                              : rig_of_elements(given->elements, given->traits, given->feed);
    if (given->held)
        rig_constrain(gas, given->held);
    uint64_t random = 1;
    for (size_t row = 0; row < ROWS; row++) {
        rows[row].t = uniform(&random, given->t_low, given->t_high);
        rows[row].p = log_uniform(&random, given->p_low, given->p_high);
        rows[row].velocity = uniform(&random, 2000, 7000);
        rows[row].area_ratio = uniform(&random, 4, 16);
        for (size_t s = 0; s < EQC_MAX_SPECIES; s++)
            rows[row].amounts[s] = gas->amounts[s] * uniform(&random, 0.9, 1.1);
    }
    return gas;
}

static void assert_alike(const rig *gas, const state *in_batch, const state *by_itself)
{
    g_assert_cmpuint(in_batch->report.flags & EQC_ROW_SAFEGUARDED, ==, 0);
    g_assert_true(is_identical(gas, in_batch, by_itself));
}

static eqc_problem problem_from(rig *gas, const work *given, size_t row, size_t count)
{
    gas->feed.amounts = COLUMN(amounts, row);
    return (eqc_problem){.size = sizeof(eqc_problem),
                         .count = count,
                         .pair = given->pair,
                         .first = COLUMN(t, row),
                         .second = COLUMN(p, row),
                         .feed = &gas->feed};
}

static void test_states(gconstpointer data)
{
    g_autoptr(rig) gas = draw_rows(data);
    FOR_EACH_ISA (gas) {
        const eqc_problem batch = problem_from(gas, data, 0, ROWS);
        assert_ok(rig_solve_rows(gas, &batch, together));
        for (size_t row = 0; row < ROWS; row++) {
            const eqc_problem one = problem_from(gas, data, row, 1);
            assert_ok(rig_solve_rows(gas, &one, alone));
            assert_alike(gas, &together[row], alone);
            g_assert_true(rig_certify(gas, &one, alone).passed);

            eqc_problem warm = one;
            guess_from(&warm, &together[row]);
            assert_ok(rig_solve_rows(gas, &warm, alone));
            g_assert_cmpuint(alone->report.flags & EQC_ROW_SAFEGUARDED, ==, 0);
            g_assert_true(rig_certify(gas, &one, alone).passed);
        }
    }
}

static eqc_conditions conditions_from(rig *gas, const flow_work *given, size_t row, size_t count)
{
    gas->feed.amounts = COLUMN(amounts, row);
    eqc_conditions conditions = {.count = count,
                                 .process = given->process,
                                 .kinetics = given->kinetics,
                                 .temperature = COLUMN(t, row),
                                 .pressure = COLUMN(p, row)};
    if (given->process == EQC_ROCKET)
        conditions.area_ratio = COLUMN(area_ratio, row);
    else if (given->process != EQC_DETONATION)
        conditions.velocity = COLUMN(velocity, row);
    return conditions;
}

static void test_flows(gconstpointer data)
{
    const flow_work *given = data;
    const size_t stations = eqc_station_count(given->process);
    g_autoptr(rig) gas = draw_rows(&given->gas);
    FOR_EACH_ISA (gas) {
        assert_ok(rig_flow(gas, conditions_from(gas, given, 0, ROWS), together));
        for (size_t row = 0; row < ROWS; row++) {
            const eqc_conditions one = conditions_from(gas, given, row, 1);
            assert_ok(rig_flow(gas, one, alone));
            for (size_t i = 0; i < stations; i++)
                assert_alike(gas, &together[row * stations + i], &alone[i]);
            eqc_verdict verdicts[STATIONS];
            g_assert_cmpuint(rig_certify_flow(gas, one, alone, verdicts), ==, 0);
        }
    }
}

static void add(const char *name, gconstpointer data, GTestDataFunc test)
{
    g_autofree char *path = g_strconcat("/vector-path/", name, NULL);
    g_test_add_data_func(path, data, test);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(STATES); i++)
        add(STATES[i].name, &STATES[i], test_states);
    for (size_t i = 0; i < G_N_ELEMENTS(FLOWS); i++)
        add(FLOWS[i].gas.name, &FLOWS[i], test_flows);
    return g_test_run();
}
