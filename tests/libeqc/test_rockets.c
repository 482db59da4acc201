/* Finite chambers, freezing on the way, ambient pressures and the best mixture ratio. */
#include "check.h"

static state at[MOST_STATIONS], other[MOST_STATIONS];
static eqc_verdict verdicts[MOST_STATIONS];
static const double ROOM = 298.15, PRESSURE = 5e6, AREA = 20;

enum {
    INJECTOR,
    END,
    THROAT,
    EXIT
};

static eqc_conditions engine(eqc_process process)
{
    return (eqc_conditions){.process = process,
                            .temperature.data = &ROOM,
                            .pressure.data = &PRESSURE,
                            .area_ratio.data = &AREA};
}

static rig *hydrogen_and_oxygen(void)
{
    return rig_of_elements("H O", 0, "H2(L):3 O2(L):1");
}

static void fly(const rig *gas, eqc_conditions conditions, state *stations)
{
    assert_ok(rig_flow(gas, conditions, stations));
    g_assert_cmphex(rig_certify_flow(gas, conditions, stations, verdicts), ==, 0);
}

/* With gamma = 5/3, the area gives the Mach number, and p + rho v^2 the pressure. */
static void test_perfect_gas(void)
{
    g_autoptr(rig) argon = rig_new("Ar", "Ar:1");
    for (int i = 0; i <= 20; i++) {
        const double mach = pow(0.6, i), area = pow(0.75 + 0.25 * mach * mach, 2) / mach;
        eqc_conditions conditions = engine(EQC_FINITE_ROCKET);
        conditions.chamber_temperature = GIVEN(900);
        conditions.contraction_ratio = GIVEN(area);
        fly(argon, conditions, at);
        assert_close(at[INJECTOR].t, 900, 0);
        assert_close(at[END].mach, mach, i ? 1e-9 : 2e-5);
        assert_close(at[END].p, PRESSURE / (1 + mach * mach * 5 / 3), i ? 1e-9 : 2e-5);
    }
}

static void test_area_and_flux_agree(void)
{
    g_autoptr(rig) gas = hydrogen_and_oxygen();
    for (eqc_kinetics kinetics = EQC_EQUILIBRIUM; kinetics <= EQC_FROZEN_AT_THROAT; kinetics++) {
        for (int i = 0; i < 8; i++) {
            eqc_conditions by_area = engine(EQC_FINITE_ROCKET);
            by_area.kinetics = kinetics;
            eqc_conditions by_flux = by_area;
            by_area.contraction_ratio = GIVEN(1 + 0.01 * pow(10, i));
            fly(gas, by_area, at);
            by_flux.chamber_mass_flux = GIVEN(at[END].mass_flux);
            fly(gas, by_flux, other);
            assert_close(other[END].area_ratio, 1 + 0.01 * pow(10, i), 1e-9);
            assert_close(other[EXIT].isp_vacuum, at[EXIT].isp_vacuum, 1e-9);
            for (int station = INJECTOR; station <= EXIT; station++)
                g_assert_false(at[station].report.flags & EQC_ROW_SAFEGUARDED);
        }
        eqc_conditions infinite = engine(EQC_ROCKET);
        infinite.kinetics = kinetics;
        fly(gas, infinite, other);
        assert_close(at[EXIT].velocity, other[2].velocity, 1e-9);
    }
}

static void test_freezing_on_the_way(void)
{
    g_autoptr(rig) gas = hydrogen_and_oxygen();
    eqc_conditions conditions = engine(EQC_ROCKET), reacting = conditions, at_throat = conditions;
    conditions.freezing_area_ratio = reacting.area_ratio = GIVEN(3);
    fly(gas, reacting, other);
    fly(gas, conditions, at);
    assert_close(fraction(gas, &at[2], "OH"), fraction(gas, &other[2], "OH"), 1e-9);
    assert_close(at[2].area_ratio, AREA, 1e-10);

    eqc_conditions by_pressure = conditions;
    by_pressure.area_ratio.data = NULL;
    by_pressure.exit_pressure = GIVEN(at[2].p);
    fly(gas, by_pressure, other);
    assert_close(other[2].t, at[2].t, 1e-9);

    eqc_conditions later = conditions;
    later.freezing_area_ratio = GIVEN(3.0001);
    g_assert_cmphex(rig_certify_flow(gas, later, at, verdicts), ==, 4);
    g_assert_cmphex(rig_certify_flow(gas, engine(EQC_ROCKET), at, verdicts), ==, 4);
    fly(gas, engine(EQC_ROCKET), other);
    g_assert_cmphex(rig_certify_flow(gas, conditions, other, verdicts), ==, 4);

    conditions.freezing_area_ratio = GIVEN(AREA + 1);
    fly(gas, conditions, at);
    g_assert_true(is_identical(gas, &at[2], &other[2]));

    at_throat.kinetics = EQC_FROZEN_AT_THROAT;
    conditions.freezing_area_ratio = GIVEN(1);
    fly(gas, conditions, at);
    fly(gas, at_throat, other);
    assert_close(at[2].t, other[2].t, 0);
}

static void test_refusals(void)
{
    static const struct {
        size_t column;
        double value;
        eqc_status status;
    } FAULTS[] = {
        {offsetof(eqc_conditions, contraction_ratio), 0.99, EQC_ERR_BAD_CHAMBER},
        {offsetof(eqc_conditions, contraction_ratio), INFINITY, EQC_ERR_NOT_FINITE},
        {offsetof(eqc_conditions, chamber_mass_flux), 1e3, EQC_ERR_BAD_ARGUMENT},
        {offsetof(eqc_conditions, chamber_temperature), 0, EQC_ERR_BAD_TEMPERATURE},
        {offsetof(eqc_conditions, freezing_area_ratio), 0.5, EQC_ERR_BAD_AREA_RATIO},
        {offsetof(eqc_conditions, ambient_pressure), -1, EQC_ERR_BAD_AMBIENT_PRESSURE},
        {offsetof(eqc_conditions, ambient_pressure), 5e6, EQC_ERR_BAD_AMBIENT_PRESSURE},
    };
    g_autoptr(rig) gas = hydrogen_and_oxygen();
    eqc_conditions good = engine(EQC_FINITE_ROCKET), bad = good;
    good.contraction_ratio = GIVEN(1);
    for (size_t i = 0; i < G_N_ELEMENTS(FAULTS); i++) {
        eqc_conditions faulty = good;
        *(eqc_column *)((char *)&faulty + FAULTS[i].column) = GIVEN(FAULTS[i].value);
        assert_status(rig_flow(gas, faulty, at), FAULTS[i].status);
    }
    fly(gas, good, at);
    bad.chamber_mass_flux = GIVEN(at[END].mass_flux * (1 - 1e-6));
    fly(gas, bad, other);
    bad.chamber_mass_flux = GIVEN(at[END].mass_flux * (1 + 1e-6));
    assert_status(rig_flow(gas, bad, other), EQC_ERR_BAD_CHAMBER);
    good.subsonic = 1;
    assert_status(rig_flow(gas, good, other), EQC_ERR_BAD_EXIT_PRESSURE);
}

static double exit_value(const rig *gas, eqc_conditions conditions, eqc_quantity quantity)
{
    double values[3];
    conditions.size = sizeof conditions;
    conditions.count = 1;
    conditions.feed = conditions.feed ? conditions.feed : &gas->feed;
    assert_ok(eqc_solve_flow(gas->workspace, &conditions, &(eqc_output){quantity, values, 0, 0}, 1,
                             NULL));
    return values[2];
}

static void test_ambient_pressure(void)
{
    g_autoptr(rig) gas = hydrogen_and_oxygen();
    eqc_conditions conditions = engine(EQC_ROCKET);
    fly(gas, conditions, at);
    g_assert_true(isnan(exit_value(gas, conditions, EQC_OUT_SEPARATED)));
    conditions.ambient_pressure = GIVEN(0);
    assert_close(exit_value(gas, conditions, EQC_OUT_ISP_AMBIENT), at[2].isp_vacuum, 0);
    conditions.ambient_pressure = GIVEN(at[2].p);
    assert_close(exit_value(gas, conditions, EQC_OUT_THRUST_COEFFICIENT_AMBIENT),
                 at[2].thrust_coefficient, 1e-15);
    for (int beyond = 0; beyond < 2; beyond++) {
        conditions.ambient_pressure =
            GIVEN(at[2].p * pow(1.88 * at[2].mach - 1, 0.64) * (beyond ? 1.000001 : 0.999999));
        g_assert_cmpfloat(exit_value(gas, conditions, EQC_OUT_SEPARATED), ==, beyond);
    }
}

static void test_best_ratio(void)
{
    enum {
        COUNT = 70 /* more than a block */
    };
    g_autoptr(rig) gas = hydrogen_and_oxygen();
    double areas[COUNT], ratios[COUNT], amounts[COUNT][2];
    for (int i = 0; i < COUNT; i++)
        areas[i] = pow(1.09, i);
    eqc_conditions all = engine(EQC_ROCKET), one = all;
    all.size = sizeof all;
    all.count = COUNT;
    all.feed = &gas->feed;
    all.area_ratio = (eqc_column){areas, sizeof *areas, 0};
    assert_status(eqc_find_best_ratio(gas->workspace, &all, 2, ratios, *amounts),
                  EQC_ERR_BAD_ARGUMENT);
    assert_ok(eqc_find_best_ratio(gas->workspace, &all, 1, ratios, *amounts));
    for (int i = 0; i < COUNT; i++) {
        eqc_feed feed = gas->feed;
        feed.amounts.data = amounts[i];
        one.feed = &feed;
        one.area_ratio.data = &areas[i];
        const double best = exit_value(gas, one, EQC_OUT_ISP_VACUUM);
        feed.unit = EQC_MASSES;
        for (int side = -1; side <= 1; side++) {
            feed.amounts.data = (const double[]){1, ratios[i] * (1 + 1e-4 * side)};
            const double near = exit_value(gas, one, EQC_OUT_ISP_VACUUM);
            if (side)
                g_assert_cmpfloat(near, <, best);
            else
                assert_close(near, best, 1e-11);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/rockets/perfect-gas", test_perfect_gas);
    g_test_add_func("/rockets/area-and-flux-agree", test_area_and_flux_agree);
    g_test_add_func("/rockets/freezing-on-the-way", test_freezing_on_the_way);
    g_test_add_func("/rockets/refusals", test_refusals);
    g_test_add_func("/rockets/ambient-pressure", test_ambient_pressure);
    g_test_add_func("/rockets/best-ratio", test_best_ratio);
    return g_test_run();
}
