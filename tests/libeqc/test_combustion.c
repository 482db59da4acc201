/* Detonations and rockets. */
#include "flow_laws.h"

static const double PSI = 6894.757293168; /* Pa */
static state at[3];

static eqc_status detonate(const rig *gas, double t, double p)
{
    return rig_flow(
        gas,
        (eqc_conditions){.process = EQC_DETONATION, .temperature = GIVEN(t), .pressure = GIVEN(p)},
        at);
}

static eqc_status fire(const rig *engine, eqc_kinetics kinetics, double p, double area_ratio)
{
    return rig_flow(engine,
                    (eqc_conditions){.process = EQC_ROCKET,
                                     .kinetics = kinetics,
                                     .temperature = GIVEN(298.15),
                                     .pressure = GIVEN(p),
                                     .area_ratio = GIVEN(area_ratio)},
                    at);
}

/* The right values are from 50-digit arithmetic. Ethylene's enthalpy of formation matters here. */
static void test_known_detonation(void)
{
    g_autoptr(rig) gas = rig_new("C2H4 O2 CO2 H2O CO H2 OH H O HO2 H2O2 O3 HCO", "C2H4:1 O2:3.01");
    assert_ok(detonate(gas, 298.15, 1e5));
    assert_within(at[1].wave_speed, 2371.562, 5e-4);
    assert_within(at[1].t, 3930.490, 5e-4);
    assert_within(at[1].p, 3336711, 0.5);
    g_autoptr(rig) all = rig_of_elements("C H O", EQC_TRAIT_CONDENSED, "C2H4:1 O2:3.01");
    assert_ok(detonate(all, 298.15, 1e5));
    assert_within(at[1].wave_speed, 2371.6, 0.1);
}

static void test_detonation_grid(void)
{
    static const char *const FUELS[] = {"H2", "CH4", "C2H2,acetylene", "C3H8", "CO", "NH3"};
    g_autoptr(rig) gases = rig_of_elements("C H O N", 0, NULL);
    g_autoptr(rig) sooty = rig_of_elements("C H O N", EQC_TRAIT_CONDENSED, NULL);
    uint64_t random = 6;
    for (int i = 0; i < (g_test_thorough() ? 3000 : 60); i++) {
        rig *gas = i % 2 ? gases : sooty;
        rig_feed(gas, "O2:1");
        gas->amounts[rig_index(gas, "N2")] = chance(&random, 0.5) ? 3.76 : 0;
        gas->amounts[rig_index(gas, FUELS[below(&random, G_N_ELEMENTS(FUELS))])] =
            log_uniform(&random, 1e-3, 10);
        assert_ok(detonate(gas, uniform(&random, 200, 600), log_uniform(&random, 1e3, 1e7)));
        assert_jump(&at[0], at[0].velocity, &at[1], at[1].velocity);
        /* Where soot appears, the Mach number may jump past 1. */
        assert_close(at[1].mach, 1, gas == sooty ? 0.1 : 1e-8);
        g_assert_cmpfloat(at[0].mach, >, 1);
        const eqc_conditions slower = {.process = EQC_SHOCK,
                                       .temperature = GIVEN(at[0].t),
                                       .pressure = GIVEN(at[0].p),
                                       .velocity = GIVEN(at[0].velocity * (1 - 1e-7))};
        assert_status(rig_flow(gas, slower, at), EQC_ERR_BELOW_DETONATION_SPEED);
    }
}

static void test_no_detonation(void)
{
    g_autoptr(rig) air = rig_new(AIR5, AIR);
    assert_status(detonate(air, 300, 1e5), EQC_ERR_NO_DETONATION);
    assert_status(detonate(air, 4000, 1e5), EQC_ERR_NO_DETONATION);
    g_autoptr(rig) liquids = rig_of_elements("H O", 0, "H2(L):2 O2(L):1");
    assert_status(detonate(liquids, 300, 1e5), EQC_ERR_NO_HEAT_CAPACITY);
    rig_feed(liquids, "H2O(L)");
    assert_status(detonate(liquids, 300, 1e5), EQC_ERR_NO_GAS);
}

/* Example 8 of NASA RP-1311, computed at 50 digits. */
static void test_known_rocket(void)
{
    g_autoptr(rig) engine = rig_of_elements("H O", 0, "H2(L):1 O2(L):5.55157");
    engine->feed.unit = EQC_MASSES;
    assert_ok(fire(engine, EQC_EQUILIBRIUM, 53.3172e5, 25));
    assert_close(at[0].t, 3383.844, 1e-6);
    assert_close(at[2].c_star, 2332.329, 1e-6);
    assert_close(at[2].velocity, 4124.397, 1e-6);
    assert_close(at[2].isp_vacuum, 4348.497, 1e-6);
    assert_close(at[2].thrust_coefficient, 4124.397 / 2332.329, 1e-6);

    double impulse[3];
    for (eqc_kinetics kinetics = EQC_EQUILIBRIUM; kinetics <= EQC_FROZEN_AT_THROAT; kinetics++) {
        assert_ok(fire(engine, kinetics, 53.3172e5, 25));
        impulse[kinetics] = at[2].isp_vacuum;
    }
    g_assert_cmpfloat(impulse[EQC_FROZEN], <, impulse[EQC_FROZEN_AT_THROAT]);
    g_assert_cmpfloat(impulse[EQC_FROZEN_AT_THROAT], <, impulse[EQC_EQUILIBRIUM]);
}

/* No other pressure near the throat's passes more mass. */
static void assert_choked(const rig *engine, eqc_kinetics kinetics, int trials)
{
    const double flux = at[1].mass_flux, p = at[0].p;
    for (int i = 0; i < trials; i++) {
        const eqc_conditions given = {.process = EQC_ROCKET,
                                      .kinetics = kinetics,
                                      .temperature = GIVEN(298.15),
                                      .pressure = GIVEN(p),
                                      .pressure_ratio = GIVEN(1.6 + 0.3 * i / trials)};
        assert_ok(rig_flow(engine, given, at));
        g_assert_cmpfloat(at[2].mass_flux, <=, flux * (1 + CONSERVED));
    }
}

typedef struct {
    const char *name, *elements, *feed; /* the fuel comes first */
    double least_fuel, most_fuel;       /* by mass, beside the rest of the feed */
} propellant;

static const propellant PROPELLANTS[] = {
    {"hydrogen", "H O", "H2(L) O2(L)", 0.02, 2},
    {"methane", "C H O", "CH4(L) O2(L)", 0.1, 2},
    {"kerosene", "C H O", "RP-1 O2(L)", 0.1, 2},
    {"hydrazine", "C H O N", "CH6N2(L) N2O4(L)", 0.2, 3},
    {"aluminium", "Al Cl H N O", "AL(cr) NH4CLO4(I)", 0.01, 0.6},
    {"beryllium", "Be H N O", "Be(a) N2H4(L):4 H2O2(L):2.5", 0.3, 2},
};

static void test_rocket_grid(gconstpointer data)
{
    const propellant *kind = data;
    g_autoptr(rig) engine = rig_of_elements(kind->elements, EQC_TRAIT_CONDENSED, kind->feed);
    engine->feed.unit = EQC_MASSES;
    uint64_t random = 7;
    for (int i = 0; i < (g_test_thorough() ? 1500 : 24); i++) {
        const eqc_kinetics kinetics = i % 2 ? (eqc_kinetics)below(&random, 3) : EQC_EQUILIBRIUM;
        const double area = log_uniform(&random, 1, 300);
        engine->amounts[0] = log_uniform(&random, kind->least_fuel, kind->most_fuel);
        assert_ok(fire(engine, kinetics, log_uniform(&random, 1e5, 3e7), area));
        assert_nozzle(at, area);
        assert_close(at[2].isp_vacuum, at[2].velocity + at[2].p / at[2].mass_flux, 1e-14);
        assert_close(at[2].c_star, at[0].p / at[1].mass_flux, 1e-10);
        if (kinetics != EQC_FROZEN_AT_THROAT)
            assert_choked(engine, kinetics, 3);
    }
}

/* Beryllia freezes at 2851 K. As the fuel grows, that plateau moves through the throat. */
static void test_freezing_at_the_throat(void)
{
    g_autoptr(rig) engine =
        rig_new("H2 H2O N2 H OH O NO Be BeOH Be(OH)2 BeO(b) BeO(L)", "Be(a) N2H4(L):4 H2O2(L):2.5");
    engine->feed.unit = EQC_MASSES;
    int on_the_plateau = 0;
    for (int i = 0; i < 40; i++) {
        engine->amounts[0] = 0.7 + 0.01 * i;
        assert_ok(fire(engine, EQC_EQUILIBRIUM, 3000 * PSI, 1.001));
        assert_nozzle(at, 1.001);
        on_the_plateau +=
            at[1].x[rig_index(engine, "BeO(L)")] > 0 && at[1].x[rig_index(engine, "BeO(b)")] > 0;
        assert_choked(engine, EQC_EQUILIBRIUM, g_test_thorough() ? 50 : 8);
    }
    g_assert_cmpint(on_the_plateau, >, 5);
}

static void test_sooty_frozen_nozzle(void)
{
    g_autoptr(rig) engine = rig_of_elements("C H O", EQC_TRAIT_CONDENSED, "CH4(L):1 O2(L):0.78");
    engine->feed.unit = EQC_MASSES;
    const size_t graphite = rig_index(engine, "C(gr)");
    assert_ok(fire(engine, EQC_FROZEN, 1000 * PSI, 10.4));
    assert_nozzle(at, 10.4);
    g_assert_cmpfloat(at[0].x[graphite], >, 0.01);
    assert_close(at[2].x[graphite], at[0].x[graphite], 1e-11);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/detonation/known", test_known_detonation);
    g_test_add_func("/detonation/grid", test_detonation_grid);
    g_test_add_func("/detonation/none", test_no_detonation);
    g_test_add_func("/rocket/known", test_known_rocket);
    for (size_t i = 0; i < G_N_ELEMENTS(PROPELLANTS); i++) {
        g_autofree char *path = g_strconcat("/rocket/", PROPELLANTS[i].name, NULL);
        g_test_add_data_func(path, &PROPELLANTS[i], test_rocket_grid);
    }
    g_test_add_func("/rocket/freezing-at-the-throat", test_freezing_at_the_throat);
    g_test_add_func("/rocket/sooty-frozen", test_sooty_frozen_nozzle);
    return g_test_run();
}
