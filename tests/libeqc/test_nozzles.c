/* Nozzles, stagnation and pitot states, the shock tunnel and the atmosphere. */
#include "flow_laws.h"

enum {
    FILL,
    INCIDENT,
    REFLECTED,
    SUPPLY,
    THROAT,
    EXIT,
    PITOT,
    TUNNEL_STATIONS
};

static state at[3 * TUNNEL_STATIONS];

/* T4 shot 11310 (Chan et al., 2018), computed at 50 digits. */
static void test_known_tunnel(void)
{
    g_autoptr(rig) air = rig_new(AIR5, "N2:0.767 O2:0.233");
    air->feed.unit = EQC_MASSES;
    const double areas[] = {pow(136.583 / 10.5, 2), 0.5, pow(130.583 / 10.5, 2)};
    const eqc_conditions shot = {.count = 3,
                                 .process = EQC_SHOCK_TUNNEL,
                                 .temperature = GIVEN(300),
                                 .pressure = GIVEN(2e5),
                                 .velocity = GIVEN(1669),
                                 .supply_pressure = GIVEN(19.53e6),
                                 .area_ratio = {areas, sizeof *areas, 0}};
    assert_status(rig_flow(air, shot, at), EQC_ERR_BAD_AREA_RATIO);
    assert_within(at[INCIDENT].t, 1497.650, 5e-4);
    assert_within(at[INCIDENT].p, 5466977, 0.5);
    assert_within(at[INCIDENT].velocity, 1364.191, 5e-4);
    assert_within(at[REFLECTED].t, 2681.101, 5e-4);
    assert_within(at[REFLECTED].p, 37399144, 0.5);
    assert_within(at[SUPPLY].t, 2349.961, 5e-4);
    assert_within(at[THROAT].t, 2071.49, 5e-3);
    assert_within(at[THROAT].p, 1.07457e7, 50);
    assert_within(at[THROAT].mass_flux, 15697.94, 5e-3);
    assert_within(at[EXIT].t, 249.121, 5e-4);
    assert_within(at[EXIT].p, 2968.32, 5e-3);
    assert_within(at[EXIT].velocity, 2243.915, 5e-4);
    assert_within(at[PITOT].p / at[SUPPLY].p, 0.0100263, 5e-8);

    const state *failed = at + TUNNEL_STATIONS, *narrower = failed + TUNNEL_STATIONS;
    g_assert_true(is_identical(air, &failed[THROAT], &at[THROAT]));
    assert_status(failed[EXIT].report.status, EQC_ERR_BAD_AREA_RATIO);
    g_assert_true(isnan(failed[PITOT].p));
    assert_within(narrower[EXIT].t, 258.415, 5e-4);
    assert_within(narrower[EXIT].p, 3374.81, 5e-3);
    assert_within(narrower[EXIT].velocity, 2239.729, 5e-4);
    assert_within(narrower[PITOT].p / narrower[SUPPLY].p, 0.0109520, 5e-8);
}

static void test_perfect_gas(void)
{
    g_autoptr(rig) argon = rig_new("Ar", "Ar");
    static const double MACH[] = {0.01, 0.3, 0.99, 1.01, 2, 5};
    for (size_t i = 0; i < G_N_ELEMENTS(MACH); i++) {
        const double mach = MACH[i], heating = 1 + mach * mach / 3;
        const eqc_conditions nozzle = {.process = EQC_NOZZLE,
                                       .temperature = GIVEN(900),
                                       .pressure = GIVEN(1e6),
                                       .area_ratio = GIVEN(pow(0.75 * heating, 2) / mach),
                                       .subsonic = mach < 1};
        assert_ok(rig_flow(argon, nozzle, at));
        assert_close(at[1].t, 0.75 * 900, 1e-10);
        assert_close(at[2].mach, mach, 1e-9);
        assert_close(at[2].p, 1e6 * pow(heating, -2.5), 1e-9);

        eqc_conditions probe = {.process = EQC_STAGNATION,
                                .temperature = GIVEN(at[2].t),
                                .pressure = GIVEN(at[2].p),
                                .velocity = GIVEN(at[2].velocity)};
        assert_ok(rig_flow(argon, probe, at));
        assert_close(at[1].p, 1e6, 1e-10);
        probe.process = EQC_PITOT;
        assert_ok(rig_flow(argon, probe, at));
        const double rayleigh =
            pow(4 * mach * mach / 3, 2.5) * pow(1.25 * mach * mach - 0.25, -1.5);
        assert_close(at[1].p, mach < 1 ? 1e6 : at[0].p * rayleigh, 1e-9);
        assert_close(at[1].t, 900, 1e-10);
    }
}

static void test_nozzle_grid(gconstpointer data)
{
    const planet *place = data;
    g_autoptr(rig) gas = rig_new(place->species, place->feed);
    uint64_t random = 3;
    for (int i = 0; i < (g_test_thorough() ? 50000 : 500); i++) {
        const bool subsonic = chance(&random, 0.3);
        const double area = 1 + log_uniform(&random, 1e-4, subsonic ? 30 : 100);
        eqc_conditions given = {.process = EQC_NOZZLE,
                                .kinetics = (eqc_kinetics)below(&random, 3),
                                .temperature = GIVEN(log_uniform(&random, 1500, 20000)),
                                .pressure = GIVEN(log_uniform(&random, 1e3, 1e8)),
                                .area_ratio = GIVEN(area),
                                .subsonic = subsonic};
        assert_ok(rig_flow(gas, given, at));
        assert_nozzle(at, area);
        assert_close(at[1].mach, 1, at[1].t == 1000 || at[1].t == 6000 ? 1e-3 : 1e-9);
        g_assert_true((at[2].mach < 1) == subsonic);
        if (given.kinetics == EQC_FROZEN || (given.kinetics == EQC_FROZEN_AT_THROAT && !subsonic))
            for (size_t s = 0; s < gas->count; s++)
                assert_within(at[2].x[s], at[given.kinetics != EQC_FROZEN].x[s], 1e-11);

        given.area_ratio.data = NULL;
        given.exit_pressure = GIVEN(at[2].p);
        assert_ok(rig_flow(gas, given, at));
        assert_close(at[2].area_ratio, area, 1e-8);
    }
}

static void test_probe_grid(gconstpointer data)
{
    const planet *place = data;
    g_autoptr(rig) gas = rig_new(place->species, place->feed);
    uint64_t random = 4;
    for (int i = 0; i < (g_test_thorough() ? 30000 : 300); i++) {
        eqc_conditions given = {.process = EQC_STAGNATION,
                                .kinetics = (eqc_kinetics)below(&random, 2),
                                .temperature = GIVEN(uniform(&random, 150, 400)),
                                .pressure = GIVEN(log_uniform(&random, 1, 1e6)),
                                .velocity = GIVEN(log_uniform(&random, 1, 20000))};
        assert_ok(rig_flow(gas, given, at));
        assert_isentropic(&at[0], &at[1]);
        const double lossless = at[1].p;
        given.process = EQC_PITOT;
        assert_ok(rig_flow(gas, given, at));
        assert_energy_conserved(&at[0], at[0].velocity, &at[1], 0);
        g_assert_cmpfloat(at[1].p, >, at[0].p);
        g_assert_cmpfloat(at[1].p, <, lossless * (1 + 1e-6));
    }
}

static void test_tunnel_grid(gconstpointer data)
{
    const planet *place = data;
    g_autoptr(rig) gas = rig_new(place->species, place->feed);
    uint64_t random = 5;
    for (int i = 0; i < (g_test_thorough() ? 20000 : 200); i++) {
        const double area = log_uniform(&random, 1, 100), speed = uniform(&random, 3000, 20000);
        const eqc_conditions given = {.process = EQC_SHOCK_TUNNEL,
                                      .kinetics = (eqc_kinetics)below(&random, 3),
                                      .temperature = GIVEN(300),
                                      .pressure = GIVEN(log_uniform(&random, 10, 1e6)),
                                      .velocity = GIVEN(speed),
                                      .area_ratio = GIVEN(area)};
        assert_ok(rig_flow(gas, given, at));
        assert_jump(&at[FILL], speed, &at[INCIDENT], speed - at[INCIDENT].velocity);
        assert_same_state(gas, &at[SUPPLY], &at[REFLECTED]);
        assert_nozzle(&at[SUPPLY], area);
        assert_energy_conserved(&at[SUPPLY], 0, &at[PITOT], 0);
        g_assert_cmpfloat(at[PITOT].p, <, at[SUPPLY].p);
    }
}

static void test_errors(void)
{
    g_autoptr(rig) air = rig_new(AIR5, AIR);
    const eqc_conditions good = {
        .process = EQC_NOZZLE, .temperature = GIVEN(300), .pressure = GIVEN(1e6)};
    assert_ok(rig_flow(air, good, at));
    g_assert_true(is_identical(air, &at[1], &at[2]));
    const struct {
        size_t column;
        double value;
        eqc_status status;
    } FAULTS[] = {
        {offsetof(eqc_conditions, area_ratio), 0.99, EQC_ERR_BAD_AREA_RATIO},
        {offsetof(eqc_conditions, area_ratio), 1e5, EQC_ERR_TOO_COLD},
        {offsetof(eqc_conditions, area_ratio), INFINITY, EQC_ERR_NOT_FINITE},
        {offsetof(eqc_conditions, exit_pressure), 0, EQC_ERR_BAD_EXIT_PRESSURE},
        {offsetof(eqc_conditions, exit_pressure), 2e6, EQC_ERR_BAD_EXIT_PRESSURE},
        {offsetof(eqc_conditions, exit_pressure), 1e-3, EQC_ERR_TOO_COLD},
        {offsetof(eqc_conditions, pressure_ratio), 0, EQC_ERR_BAD_EXIT_PRESSURE},
        {offsetof(eqc_conditions, pressure_ratio), 0.5, EQC_ERR_BAD_EXIT_PRESSURE},
        {offsetof(eqc_conditions, velocity), 100, EQC_ERR_BAD_ARGUMENT},
        {offsetof(eqc_conditions, deflection), 0.1, EQC_ERR_BAD_ARGUMENT},
        {offsetof(eqc_conditions, supply_pressure), 1e5, EQC_ERR_BAD_ARGUMENT},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(FAULTS); i++) {
        eqc_conditions bad = good;
        *(eqc_column *)((char *)&bad + FAULTS[i].column) = GIVEN(FAULTS[i].value);
        assert_status(rig_flow(air, bad, at), FAULTS[i].status);
    }
    eqc_conditions bad = good;
    bad.area_ratio = bad.pressure_ratio = GIVEN(4);
    assert_status(rig_flow(air, bad, at), EQC_ERR_BAD_ARGUMENT);
    bad = good;
    while (eqc_describe_process(bad.process))
        bad.process++;
    assert_status(rig_flow(air, bad, at), EQC_ERR_BAD_ARGUMENT);
    assert_status(eqc_solve_flow(air->workspace, NULL, NULL, 0, NULL), EQC_ERR_BAD_ARGUMENT);
}

/* U.S. Standard Atmosphere, 1976, table I: geometric altitude, T and p. */
static void test_atmosphere(void)
{
    static const double TABLE[][3] = {
        {-5000, 320.676, 1.7776e5}, {0, 288.150, 1.01325e5},    {5000, 255.676, 5.4048e4},
        {10000, 223.252, 2.6500e4}, {20000, 216.650, 5.5293e3}, {30000, 226.509, 1.1970e3},
        {40000, 250.350, 2.8714e2}, {50000, 270.650, 7.9779e1}, {60000, 247.021, 2.1958e1},
        {70000, 219.585, 5.2209},   {80000, 198.639, 1.0524},   {86000, 186.867, 3.7338e-1},
    };
    double t, p;
    for (size_t i = 0; i < G_N_ELEMENTS(TABLE); i++) {
        assert_ok(eqc_atmosphere(TABLE[i][0], &t, &p, NULL));
        assert_within(t, TABLE[i][1], 1e-3);
        assert_close(p, TABLE[i][2], 1e-4);
    }
    static const double OUTSIDE[] = {-5001, 86001, NAN};
    for (size_t i = 0; i < G_N_ELEMENTS(OUTSIDE); i++) {
        eqc_error error;
        assert_status(eqc_atmosphere(OUTSIDE[i], &t, &p, &error), EQC_ERR_BAD_ARGUMENT);
        g_assert_true(isnan(t) && isnan(p) && strstr(error.message, "86 km"));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/nozzles/known-tunnel", test_known_tunnel);
    g_test_add_func("/nozzles/perfect-gas", test_perfect_gas);
    add_for_each_planet("/nozzles/nozzle", test_nozzle_grid);
    add_for_each_planet("/nozzles/probe", test_probe_grid);
    add_for_each_planet("/nozzles/tunnel", test_tunnel_grid);
    g_test_add_func("/nozzles/errors", test_errors);
    g_test_add_func("/nozzles/atmosphere", test_atmosphere);
    return g_test_run();
}
