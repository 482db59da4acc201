/* Values that are known apart from this solver: from 50-digit arithmetic, or in closed form. */
#include "check.h"

static state at;

static void assert_fractions(const double *right, size_t count, double tolerance)
{
    for (size_t s = 0; s < count; s++)
        assert_close(at.x[s], right[s], tolerance);
}

static void test_carbon_dioxide(void)
{
    g_autoptr(rig) gas = rig_new("CO2 CO O2", "CO2");
    solve_certified(gas, EQC_TP, 2500, 1e4, &at);
    assert_fractions((double[]){0.65897178, 0.22735215, 0.11367607}, 3, 5e-8);
}

static double gibbs(const rig *gas, const char *name, double t)
{
    const eqc_thermo thermo = thermo_of(gas, name, t);
    return thermo.h - thermo.s;
}

/* Gibbons (2024): a^3 (1 - p / (p0 Kp^2)) - 3 a + 2 = 0, for the degree of dissociation a. */
static double dissociation(const rig *gas, double t, double p)
{
    const double kp = exp(gibbs(gas, "CO2", t) - gibbs(gas, "CO", t) - gibbs(gas, "O2", t) / 2);
    double low = 0, high = 1;
    for (int i = 0; i < 100; i++) {
        const double a = (low + high) / 2;
        *(a * a * a * (1 - p / (1e5 * kp * kp)) - 3 * a + 2 > 0 ? &low : &high) = a;
    }
    return low;
}

static void test_cubic(void)
{
    static const double ATMOSPHERES[] = {0.1, 1, 10, 100};
    g_autoptr(rig) gas = rig_new("CO2 CO O2", "CO2");
    FOR_EACH_ISA (gas) {
        for (size_t i = 0; i < G_N_ELEMENTS(ATMOSPHERES); i++) {
            for (int t = 1500; t <= 3000; t += 25) {
                const double p = ATMOSPHERES[i] * ATMOSPHERE, a = dissociation(gas, t, p);
                solve_certified(gas, EQC_TP, t, p, &at);
                assert_fractions((double[]){2 * (1 - a) / (2 + a), 2 * a / (2 + a), a / (2 + a)}, 3,
                                 1e-10);
            }
        }
    }
}

static void test_air(void)
{
    g_autoptr(rig) air = rig_new(AIR5, "N2:0.76 O2:0.23");
    solve_certified(air, EQC_TP, 2500, 10135, &at);
    assert_fractions((double[]){0.74854307, 0.20836605, 7.9346899e-7, 0.020764598, 0.022325487}, 5,
                     3e-8);
    rig_feed(air, "N2:0.767 O2:0.233");
    solve_certified(air, EQC_TP, 2500, 10135, &at);
    assert_fractions((double[]){0.74784925, 0.20900430, 7.9310117e-7, 0.020796376, 0.022349288}, 5,
                     3e-8);
    solve_certified(air, EQC_TP, 2500, 10132.5, &at);
    assert_fractions((double[]){0.74784834, 0.20900281, 7.9319852e-7, 0.020798867, 0.022349195}, 5,
                     3e-8);
}

static void test_cold_traces(void)
{
    g_autoptr(rig) air = rig_new(AIR11, "N2:0.76 O2:0.23");
    solve_certified(air, EQC_TP, 300, ATMOSPHERE, &at);
    assert_close(fraction(air, &at, "N"), 4.4074275e-80, 5e-8);
    assert_close(fraction(air, &at, "O"), 2.2437339e-41, 5e-8);
    assert_close(fraction(air, &at, "NO"), 2.4006637e-16, 5e-8);
    assert_close(fraction(air, &at, "e-"), 1.2548945e-86, 5e-8);

    g_autoptr(rig) water = rig_new("H2 O2 H2O OH H O", "H2:2 O2:1");
    solve_certified(water, EQC_TP, 300, ATMOSPHERE, &at);
    assert_close(fraction(water, &at, "H2"), 3.7649137e-27, 5e-8);
    assert_close(fraction(water, &at, "O2"), 1.8824554e-27, 5e-8);
    assert_close(fraction(water, &at, "OH"), 5.7710351e-33, 5e-8);
}

static void test_monatomic_gas(void)
{
    g_autoptr(rig) argon = rig_new("Ar", "Ar");
    const double r = EQC_GAS_CONSTANT / 39.948e-3;
    solve_certified(argon, EQC_TP, 500, 2e5, &at);
    assert_close(at.rho, 2e5 / (r * 500), 1e-13);
    assert_close(at.cp, 2.5 * r, 1e-13);
    assert_close(at.gamma, 5.0 / 3, 1e-13);
    assert_close(at.h, 2.5 * r * (500 - 298.15), 1e-12);
    assert_close(at.number_densities[0], 2e5 / (1.380649e-23 * 500), 1e-13);
    /* CODATA's key value for the standard entropy is 154.846 J/(mol K). */
    solve_certified(argon, EQC_TP, 298.15, 1e5, &at);
    assert_within(at.s * at.molar_mass, 154.846, 0.003);
}

/* The same gas, with its data restated for 1 atm, has the same equilibrium. */
static void test_standard_pressure(void)
{
    static state restated;
    g_autoptr(rig) usual = rig_new("O2 O", "O2");
    const eqc_species *atom = eqc_system_species(usual->system, 1);
    eqc_fit fit = eqc_species_fit_at(atom, 3000);
    fit.a[8] -= log(ATMOSPHERE / 1e5);
    const eqc_species_definition definition = {.size = sizeof definition,
                                               .name = "O",
                                               .formula = &(eqc_atoms){"O", 1},
                                               .formula_count = 1,
                                               .fits = &fit,
                                               .fit_count = 1,
                                               .standard_pressure = ATMOSPHERE};
    g_autoptr(eqc_catalog) catalog = NULL;
    assert_ok(eqc_catalog_create(&catalog));
    assert_ok(eqc_catalog_add(catalog, &definition, 1, NULL));
    g_autoptr(rig) mixed = rig_of_names(catalog, (const char *[]){"O2", "O"}, 2);
    rig_feed(mixed, "O2");
    solve_certified(usual, EQC_TP, 3000, 1e4, &at);
    solve_certified(mixed, EQC_TP, 3000, 1e4, &restated);
    assert_same_state(usual, &restated, &at);
    assert_close(restated.s, at.s, 1e-12);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/known/carbon-dioxide", test_carbon_dioxide);
    g_test_add_func("/known/cubic", test_cubic);
    g_test_add_func("/known/air", test_air);
    g_test_add_func("/known/cold-traces", test_cold_traces);
    g_test_add_func("/known/monatomic-gas", test_monatomic_gas);
    g_test_add_func("/known/standard-pressure", test_standard_pressure);
    return g_test_run();
}
