/* Analytic derivatives against central differences, and identities between the outputs. */
#include "check.h"

static const double STEP = 1e-5, TOLERANCE = 2e-6;
static state at, up, down;

typedef struct {
    const char *name, *elements;
    unsigned traits;
    const char *feed, *constraint;
    double t_low, t_high;
} mixture;

static const mixture MIXTURES[] = {
    {"air", "N O", EQC_TRAIT_ION, AIR, NULL, 210, 25000},
    {"steam", "H O", 0, "H2:2 O2:1", NULL, 300, 5000},
    {"flame", "C H O N", 0, "CH4:1.2 O2:2 N2:7.52", NULL, 400, 5000},
    {"charged", "Ar Cs", EQC_TRAIT_ION, "Ar:1 Cs+:1e-3", NULL, 500, 15000},
    {"constrained", "N O", 0, AIR " NO:0.05", "NO", 1500, 8000},
    {"soot", "C H O", EQC_TRAIT_CONDENSED, "CH4:1 O2:0.3", NULL, 620, 3000},
    {"fog", "H O N", EQC_TRAIT_CONDENSED, "H2O:1 N2:1 O2:0.3", NULL, 220, 330},
    {"alumina", "Al O H", EQC_TRAIT_CONDENSED, "AL:1 H2O:3", NULL, 1500, 3500},
};

/* Solves on both sides of the state, and returns the width of the step. */
static double straddle(const rig *gas, eqc_pair pair, double first_step, double second_step)
{
    const double first = *first_of(&at, pair), second = *second_of(&at, pair);
    assert_ok(rig_solve(gas, pair, first + first_step, second + second_step, &up));
    assert_ok(rig_solve(gas, pair, first - first_step, second - second_step, &down));
    return 2 * (first_step + second_step);
}

static void assert_fraction_slopes(const rig *gas, const double *slopes, double width)
{
    for (size_t s = 0; s < gas->count; s++) {
        if (at.x[s] < 1e-250)
            continue;
        const double change = log(up.x[s] / down.x[s]);
        assert_within(slopes[s] / at.x[s] * width, change, TOLERANCE * fabs(change) + 1e-10);
    }
}

static void assert_derivatives(const rig *gas)
{
    double width = straddle(gas, EQC_TP, STEP * at.t, 0);
    assert_close(at.cp, (up.h - down.h) / width, TOLERANCE);
    assert_close(at.cp, at.t * (up.s - down.s) / width, TOLERANCE);
    assert_fraction_slopes(gas, at.dx_dt, width);
    width = straddle(gas, EQC_TP, 0, STEP * at.p);
    assert_fraction_slopes(gas, at.dx_dp, width);
    width = straddle(gas, EQC_T_RHO, STEP * at.t, 0);
    assert_close(at.cv, (up.u - down.u) / width, TOLERANCE);

    width = straddle(gas, EQC_S_RHO, 0, 10 * STEP * at.rho);
    assert_close(at.sound_speed * at.sound_speed, (up.p - down.p) / width, TOLERANCE);
    assert_close(at.gamma, at.rho / at.p * (up.p - down.p) / width, TOLERANCE);
    width = straddle(gas, EQC_U_RHO, 0, 10 * STEP * at.rho);
    assert_close(at.dp_drho, (up.p - down.p) / width, TOLERANCE);
    assert_within(at.dt_drho, (up.t - down.t) / width, 0.1 * TOLERANCE * at.t / at.rho);
    width = straddle(gas, EQC_U_RHO, STEP * at.cv * at.t, 0);
    assert_close(at.dp_du, (up.p - down.p) / width, TOLERANCE);
    assert_close(at.dt_du, (up.t - down.t) / width, TOLERANCE);
}

static void assert_identities(const rig *gas)
{
    double particles = 0, mass = 0, molar_cp = 0;
    for (size_t s = 0; s < gas->count; s++) {
        const eqc_species *species = eqc_system_species(gas->system, s);
        particles += at.number_densities[s];
        mass += at.x[s] * eqc_species_molar_mass(species);
        molar_cp += at.x[s] * thermo_of(gas, eqc_species_name(species), at.t).cp;
    }
    for (size_t s = 0; s < gas->count; s++)
        assert_within(at.y[s],
                      at.x[s] * eqc_species_molar_mass(eqc_system_species(gas->system, s)) / mass,
                      1e-10 * at.y[s] + 1e-290);
    assert_close(particles * EQC_GAS_CONSTANT / EQC_AVOGADRO * at.t, at.p, 1e-10);
    assert_close(at.molar_mass, mass, 1e-6); /* the table's molar masses are rounded */
    assert_within(at.h - at.u, at.p / at.rho, 1e-10 * (fabs(at.h) + at.p / at.rho));
    assert_close(at.frozen_cp, molar_cp * EQC_GAS_CONSTANT / at.molar_mass, 1e-10);
    assert_close(at.frozen_cp - at.frozen_cv, at.p / (at.rho * at.t), 1e-10);
    assert_close(at.frozen_gamma, at.frozen_cp / at.frozen_cv, 1e-12);
    assert_close(at.frozen_sound_speed, sqrt(at.frozen_gamma * at.p / at.rho), 1e-10);
    g_assert_cmpfloat(at.sound_speed, <=, at.frozen_sound_speed * (1 + 1e-10));
}

static void test_mixture(gconstpointer data)
{
    const mixture *kind = data;
    g_autoptr(rig) gas = rig_of_elements(kind->elements, kind->traits, kind->feed);
    if (kind->constraint)
        rig_constrain(gas, kind->constraint);
    FOR_EACH_ISA (gas) {
        uint64_t random = 3;
        for (int i = 0; i < 30; i++) {
            const double t = log_uniform(&random, kind->t_low, kind->t_high);
            solve_certified(gas, EQC_TP, t, log_uniform(&random, 1e2, 1e7), &up);
            const eqc_pair pair = (eqc_pair)(i % PAIRS);
            solve_certified(gas, pair, *first_of(&up, pair), *second_of(&up, pair), &at);
            assert_derivatives(gas);
            assert_identities(gas);
        }
    }
}

/* With two phases of one substance, heat goes into melting and T stays (NASA RP-1311, 3.5). */
static void test_on_a_plateau(void)
{
    g_autoptr(rig) gas = rig_of_elements("Al O H", EQC_TRAIT_CONDENSED, "AL:1 H2O:3");
    solve_certified(gas, EQC_TP, 2326, 1e6, &down);
    solve_certified(gas, EQC_TP, 2328, 1e6, &up);
    solve_certified(gas, EQC_HP, 0.5 * (up.h + down.h), 1e6, &at);
    g_assert_cmpfloat(at.dt_du, ==, 0);
    const double width = straddle(gas, EQC_S_RHO, 0, 10 * STEP * at.rho);
    assert_close(at.sound_speed * at.sound_speed, (up.p - down.p) / width, 1e-4);
}

/* A boiling substance has no stiffness at constant T, but it has a sound speed. */
static void test_while_boiling(void)
{
    g_autoptr(rig) water = rig_of_elements("H O", EQC_TRAIT_CONDENSED, "H2O");
    for (eqc_pair pair = EQC_T_RHO; pair <= EQC_S_RHO; pair++) {
        solve_certified(water, EQC_T_RHO, 400, 3, &up);
        solve_certified(water, pair, *first_of(&up, pair), *second_of(&up, pair), &at);
        const double width = straddle(water, EQC_S_RHO, 0, 10 * STEP * at.rho);
        assert_close(at.sound_speed * at.sound_speed, (up.p - down.p) / width, TOLERANCE);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(MIXTURES); i++) {
        g_autofree char *path = g_strconcat("/derivatives/", MIXTURES[i].name, NULL);
        g_test_add_data_func(path, &MIXTURES[i], test_mixture);
    }
    g_test_add_func("/derivatives/on-a-plateau", test_on_a_plateau);
    g_test_add_func("/derivatives/while-boiling", test_while_boiling);
    return g_test_run();
}
