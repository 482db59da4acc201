/* The certificate of a flow passes right answers, and fails each kind of wrong one. */
#include "check.h"

#include <string.h>

static state right[MOST_STATIONS], wrong[MOST_STATIONS];
static eqc_verdict verdicts[MOST_STATIONS];

static const double COLD = 300, HOT = 4000, LOW = 1e4, FAST = 3000, ANGLE = 0.4, AREA = 20,
                    CONTRACTION = 2, HIGH = 1e8, THIN = 100;
static const double AIR_MOLES[11] = {0.79, 0.21};
static const eqc_feed OTHER_GAS = {sizeof OTHER_GAS, .amounts.data = AIR_MOLES};

static eqc_conditions usual(eqc_process process)
{
    const eqc_process_info *takes = eqc_describe_process(process);
    const bool starts_hot = process == EQC_NOZZLE || process == EQC_STAGNATION;
    const bool is_driven = takes->required & EQC_INPUT_BIT(EQC_IN_DRIVER_AMOUNTS),
               accelerates = takes->required & EQC_INPUT_BIT(EQC_IN_ACCELERATION_AMOUNTS);
    return (eqc_conditions){
        .process = process,
        .temperature.data = starts_hot ? &HOT : &COLD,
        .pressure.data = &LOW,
        .velocity.data = takes->required & EQC_INPUT_BIT(EQC_IN_VELOCITY) ? &FAST : NULL,
        .deflection.data = takes->one_of & EQC_INPUT_BIT(EQC_IN_DEFLECTION) ? &ANGLE : NULL,
        .contraction_ratio.data = process == EQC_FINITE_ROCKET ? &CONTRACTION : NULL,
        .area_ratio.data = takes->exits ? &AREA : NULL,
        .driver = is_driven ? &OTHER_GAS : NULL,
        .driver_temperature.data = is_driven ? &HOT : NULL,
        .driver_pressure.data = is_driven ? &HIGH : NULL,
        .acceleration = accelerates ? &OTHER_GAS : NULL,
        .acceleration_temperature.data = accelerates ? &COLD : NULL,
        .acceleration_pressure.data = accelerates ? &THIN : NULL,
    };
}

static rig *gas_for(eqc_process process)
{
    return eqc_describe_process(process)->burns_feed || process == EQC_DETONATION
               ? rig_of_elements("H O", 0, "H2:2 O2:1")
               : rig_new(AIR11, AIR);
}

/* Each number that a station has is spoilt in turn, by a part in a million. */
static void assert_every_value_counts(const rig *gas, eqc_conditions conditions)
{
    static const size_t VALUES[] = {offsetof(state, t),          offsetof(state, p),
                                    offsetof(state, rho),        offsetof(state, velocity),
                                    offsetof(state, wave_speed), offsetof(state, wave_angle),
                                    offsetof(state, deflection), offsetof(state, x)};
    const size_t count = eqc_station_count(conditions.process);
    for (size_t station = 0; station < count; station++) {
        for (size_t i = 0; i < G_N_ELEMENTS(VALUES); i++) {
            memcpy(wrong, right, count * sizeof *right);
            double *value = (void *)((char *)&wrong[station] + VALUES[i]);
            if (isnan(*value))
                continue;
            *value = *value == 0 ? 1e-3 : *value * (1 + 1e-6);
            const unsigned failing = rig_certify_flow(gas, conditions, wrong, verdicts);
            /* The speed of the gas ahead of a detonation is judged with the wave. */
            g_assert_cmphex(failing & (conditions.process == EQC_DETONATION ? 3U : 1U) << station,
                            !=, 0);
        }
    }
}

static void test_every_process(void)
{
    for (eqc_process process = 0; eqc_describe_process(process); process++) {
        g_autoptr(rig) gas = gas_for(process);
        eqc_conditions conditions = usual(process);
        for (; conditions.kinetics <= EQC_FROZEN_AT_THROAT; conditions.kinetics++) {
            if (!(eqc_describe_process(process)->kinetics >> conditions.kinetics & 1))
                continue;
            assert_ok(rig_flow(gas, conditions, right));
            g_assert_cmphex(rig_certify_flow(gas, conditions, right, verdicts), ==, 0);
            assert_every_value_counts(gas, conditions);
        }
    }
}

/* Solves one flow, and returns which of its stations fail as the answer to another. */
static unsigned judge_as(const rig *gas, eqc_conditions solved, eqc_conditions asked)
{
    assert_ok(rig_flow(gas, solved, wrong));
    return rig_certify_flow(gas, asked, wrong, verdicts);
}

static void test_another_question(void)
{
    g_autoptr(rig) air = rig_new(AIR11, AIR);
    const eqc_conditions nozzle = usual(EQC_NOZZLE), wedge = usual(EQC_OBLIQUE_SHOCK);
    eqc_conditions other = nozzle;
    other.area_ratio = GIVEN(21);
    g_assert_cmphex(judge_as(air, other, nozzle), ==, 4);
    assert_close(verdicts[2].condition_miss, 0.05, 1e-9);

    other = nozzle;
    other.subsonic = 1;
    g_assert_cmphex(judge_as(air, other, nozzle), ==, 4);
    g_assert_cmphex(judge_as(air, nozzle, other), ==, 4);

    other = nozzle;
    other.kinetics = EQC_FROZEN_AT_THROAT;
    g_assert_cmphex(judge_as(air, other, nozzle), ==, 4);
    g_assert_cmphex(judge_as(air, nozzle, other), ==, 4);

    other = wedge;
    other.strong = 1;
    g_assert_cmphex(judge_as(air, other, other), ==, 0);
    g_assert_cmphex(judge_as(air, other, wedge), ==, 2);
    g_assert_cmphex(judge_as(air, wedge, other), ==, 2);

    /* A pitot probe loses entropy in its shock. */
    other = usual(EQC_PITOT);
    other.process = EQC_STAGNATION;
    g_assert_cmphex(judge_as(air, other, usual(EQC_PITOT)) & 2, ==, 2);
}

/* These keep every conservation law. */
static void test_misplaced_extrema(void)
{
    g_autoptr(rig) gas = rig_of_elements("H O", 0, "H2:2 O2:1");
    eqc_conditions rocket = usual(EQC_ROCKET);
    rocket.area_ratio.data = NULL;
    eqc_conditions beyond = rocket;
    beyond.area_ratio = GIVEN(1 + 1e-6);
    assert_ok(rig_flow(gas, beyond, wrong));
    wrong[1] = wrong[2];
    g_assert_cmphex(rig_certify_flow(gas, rocket, wrong, verdicts), ==, 2);
    assert_close(verdicts[1].condition_miss, 1e-6, 0.1);

    const eqc_conditions detonation = usual(EQC_DETONATION);
    assert_ok(rig_flow(gas, detonation, right));
    eqc_conditions overdriven = usual(EQC_SHOCK);
    overdriven.velocity = GIVEN(right[1].wave_speed * (1 + 1e-6));
    g_assert_cmphex(judge_as(gas, overdriven, detonation), ==, 2);
    g_assert_cmpfloat(verdicts[1].momentum_balance, <, 1e-10);
}

static void test_no_shock_at_all(void)
{
    g_autoptr(rig) argon = rig_new("Ar", "Ar");
    assert_ok(rig_flow(argon, usual(EQC_SHOCK), wrong));
    wrong[1] = wrong[0];
    wrong[1].wave_speed = FAST;
    g_assert_cmphex(rig_certify_flow(argon, usual(EQC_SHOCK), wrong, verdicts), ==, 2);
    g_assert_cmpfloat(verdicts[1].condition_miss, >, 1e-3);
}

static void test_edges(void)
{
    g_autoptr(rig) air = rig_new(AIR11, AIR);
    eqc_conditions conditions = usual(EQC_OBLIQUE_SHOCK);
    conditions.deflection = GIVEN(0);
    for (; conditions.strong < 2; conditions.strong++)
        g_assert_cmphex(judge_as(air, conditions, conditions), ==, 0);
    for (eqc_process process = EQC_STAGNATION; process <= EQC_PITOT; process++) {
        for (int speed = 0; speed < 400; speed += 5) {
            conditions = usual(process);
            conditions.velocity = GIVEN(speed);
            g_assert_cmphex(judge_as(air, conditions, conditions), ==, 0);
        }
    }
    g_autoptr(rig) engine = rig_of_elements("H O", EQC_TRAIT_CONDENSED, "H2(L):3 O2(L):1");
    g_assert_cmphex(judge_as(engine, usual(EQC_ROCKET), usual(EQC_ROCKET)), ==, 0);

    conditions = usual(EQC_REFLECTED_SHOCK);
    conditions.velocity = GIVEN(100);
    assert_status(rig_flow(air, conditions, wrong), EQC_ERR_SUBSONIC);
    g_assert_cmphex(rig_certify_flow(air, conditions, wrong, verdicts), ==, 6);
}

static void test_bad_arguments(void)
{
    g_autoptr(rig) air = rig_new(AIR5, AIR);
    eqc_conditions conditions = usual(EQC_SHOCK);
    conditions.size = sizeof conditions;
    conditions.count = 1;
    conditions.feed = &air->feed;
    eqc_station_answer stations[2] = {{.size = sizeof *stations, .mole_fractions = air->amounts}};
    verdicts[0] = verdicts[1] = (eqc_verdict){.size = sizeof *verdicts};
    const struct {
        size_t row;
        const eqc_station_answer *stations;
        eqc_verdict *verdicts;
        const char *cause;
    } CALLS[] = {{1, stations, verdicts, "no such row"},
                 {0, NULL, verdicts, "no stations"},
                 {0, stations, NULL, "nowhere"},
                 {0, stations, verdicts, "station's size"}};
    for (size_t i = 0; i < G_N_ELEMENTS(CALLS); i++) {
        assert_status(eqc_certify_flow(air->workspace, &conditions, CALLS[i].row, CALLS[i].stations,
                                       CALLS[i].verdicts),
                      EQC_ERR_BAD_ARGUMENT);
        g_assert_nonnull(strstr(eqc_workspace_refusal(air->workspace), CALLS[i].cause));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/flow-certificate/every-process", test_every_process);
    g_test_add_func("/flow-certificate/another-question", test_another_question);
    g_test_add_func("/flow-certificate/misplaced-extrema", test_misplaced_extrema);
    g_test_add_func("/flow-certificate/no-shock-at-all", test_no_shock_at_all);
    g_test_add_func("/flow-certificate/edges", test_edges);
    g_test_add_func("/flow-certificate/bad-arguments", test_bad_arguments);
    return g_test_run();
}
