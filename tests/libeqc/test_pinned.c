/* States whose T is pinned at a jump of the data, and flows through them. */
#include "flow_laws.h"

static state at, up, down, stations[3];

static void straddle(const rig *pot, eqc_pair pair, double first_step, double second_step)
{
    const double first = *first_of(&at, pair), second = *second_of(&at, pair);
    assert_ok(rig_solve(pot, pair, first + first_step, second + second_step, &up));
    assert_ok(rig_solve(pot, pair, first - first_step, second - second_step, &down));
    g_assert_cmpfloat(up.t, ==, at.t);
    g_assert_cmpfloat(down.t, ==, at.t);
}

/* `step` is relative, and small enough to stay inside the jump. */
static void assert_own_derivatives(const rig *pot, double step, double tolerance)
{
    g_assert_true(isinf(at.cv) && isinf(at.cp) && at.dt_du == 0 && at.dt_drho == 0);
    const double scale = at.p / at.rho, density_step = step * at.rho;
    straddle(pot, EQC_S_RHO, 0, density_step);
    assert_within(at.gamma, (up.p - down.p) / (2 * density_step) / scale, tolerance);
    straddle(pot, EQC_U_RHO, 0, density_step);
    assert_within(at.dp_drho / scale, (up.p - down.p) / (2 * density_step) / scale, tolerance);
    straddle(pot, EQC_U_RHO, step * scale, 0);
    assert_within(at.dp_du / at.rho, (up.p - down.p) / (2 * step * at.p), tolerance);
}

/* Solves for the energy half way across the jump at `t`. */
static void solve_inside(const rig *pot, double t, double density)
{
    assert_ok(rig_solve(pot, EQC_T_RHO, t * (1 - 1e-13), density, &down));
    assert_ok(rig_solve(pot, EQC_T_RHO, t * (1 + 1e-13), density, &up));
    solve_certified(pot, EQC_U_RHO, 0.5 * (down.u + up.u), density, &at);
    g_assert_cmpfloat(at.t, ==, t);
    g_assert_false(at.report.flags & EQC_ROW_PHASE_RANGE);
}

/* Liquid water's data end at 600 K, where they give a vapour pressure of 8.56 MPa. */
static void test_end_of_a_range(void)
{
    g_autoptr(rig) water = rig_of_elements("H O", EQC_TRAIT_CONDENSED, "H2O");
    const double energy = -13.7e6, density = 200;
    const eqc_problem problem = rig_problem(water, EQC_U_RHO, &energy, &density);
    assert_ok(rig_solve_rows(water, &problem, &at));
    g_assert_cmpfloat(at.t, ==, 600);
    g_assert_true(at.report.flags & EQC_ROW_PHASE_RANGE);
    const eqc_verdict verdict = rig_certify(water, &problem, &at);
    g_assert_false(verdict.passed);
    assert_within(verdict.potential_spread, log(at.p / 8.56e6), 1e-3);
    assert_within(at.gamma, 1.282, 1e-3);
    assert_own_derivatives(water, 1e-4, 1e-6);
}

static void test_melting(void)
{
    g_autoptr(rig) pot = rig_of_elements("Al O", EQC_TRAIT_CONDENSED, "AL:2 O:4");
    solve_inside(pot, 2327, 1);
    g_assert_cmpfloat(at.dp_du, ==, 0);
    assert_own_derivatives(pot, 1e-4, 1e-6);
}

/* ALN(L) melts between its own two fits. */
static void test_latent_heat_within_a_phase(void)
{
    g_autoptr(rig) pot = rig_of_elements("Al N O", EQC_TRAIT_CONDENSED, "AL:1.5 O2:0.21 N2:0.79");
    solve_certified(pot, EQC_S_RHO, 5951.534, 0.5186944, &at);
    assert_within(at.gamma, 0.649, 1e-3);
    assert_own_derivatives(pot, 1e-4, 1e-6);

    g_autoptr(rig) ore = rig_of_elements("Sn S Ar", EQC_TRAIT_CONDENSED, "SnS:1 Ar:1");
    solve_inside(ore, 875, 1);
    assert_own_derivatives(ore, 1e-4, 1e-6);
}

static void test_latent_heat_while_frozen(void)
{
    g_autoptr(rig) dust = rig_new("ALN(L) Ar", "ALN(L):1 Ar:1");
    solve_frozen(dust, EQC_TP, 2700, 1e5, &down);
    solve_frozen(dust, EQC_TP, 2700 * (1 + 1e-13), 1e5, &up);
    solve_frozen(dust, EQC_SP, 0.75 * down.s + 0.25 * up.s, 1e5, &at);
    g_assert_cmpfloat(at.t, ==, 2700);
    assert_within(at.h, 0.75 * down.h + 0.25 * up.h, 1e-7 * (up.h - down.h));
    g_assert_true(at.gamma == 1 && at.dt_du == 0 && at.dp_du == 0);
    solve_frozen(dust, EQC_HP, down.h, 1e5, &at);
    assert_close(at.cv, down.cv, 1e-9);
}

/* The fits of ALOCL have the widest step of any gas. */
static void test_step_between_gas_fits(void)
{
    g_autoptr(rig) gas = rig_new("ALOCL ALCL O2 O", "ALOCL");
    int reacting = 0;
    for (int decade = -22; decade <= 0; decade++) {
        assert_ok(rig_solve(gas, EQC_T_RHO, 1000, pow(10, decade), &down));
        assert_ok(rig_solve(gas, EQC_T_RHO, 1000 * (1 + 1e-13), pow(10, decade), &up));
        if (up.u - down.u < 2e-4 * down.p / down.rho) /* the step is too narrow, or goes down */
            continue;
        solve_inside(gas, 1000, pow(10, decade));
        assert_own_derivatives(gas, 2e-5, 1e-5);
        reacting += fabs(at.dp_du / at.rho) > 1e-3;
    }
    g_assert_cmpint(reacting, >, 0);
}

/* An answer cannot excuse itself by its own potentials, or by leaving out both phases. */
static void test_forgeries_at_a_transition(void)
{
    g_autoptr(rig) pot = rig_new("Ar H2O H2O(cr) H2O(L)", "H2O:1 Ar:1");
    g_autoptr(rig) vapour = rig_new("Ar H2O", "H2O:1 Ar:1");
    assert_ok(rig_solve(vapour, EQC_TP, 273.15, 1e5, &at));
    at.x[2] = at.x[3] = 0;
    const eqc_problem problem = rig_problem(pot, EQC_HP, &at.h, &at.p);
    const eqc_verdict verdict = rig_certify(pot, &problem, &at);
    assert_within(verdict.phase_affinity, log(0.5e5 / 611), 0.01);
    g_assert_false(verdict.passed);
}

/* At 349,943 Pa magnesium boils while its fluoride freezes, so the density jumps there. */
static void test_area_ratio_inside_a_jump(void)
{
    g_autoptr(rig) flare = rig_of_elements("Mg C F", EQC_TRAIT_CONDENSED, "Mg(cr):103 C2F4:45");
    flare->feed.unit = EQC_MASSES;
    for (int hundredths = 102; hundredths <= 150; hundredths++) {
        const double ratio = hundredths / 100.0;
        assert_ok(rig_flow(flare,
                           (eqc_conditions){.process = EQC_ROCKET,
                                            .temperature = GIVEN(298.15),
                                            .pressure = GIVEN(10e5),
                                            .area_ratio = GIVEN(ratio)},
                           stations));
        assert_nozzle(stations, ratio);
        if (hundredths == 115) {
            assert_within(stations[2].p, 349943, 1);
            assert_within(stations[2].isp_vacuum, 1072.25, 0.01);
        }
    }
}

/* Across the triple point of water, whose pressure is 611 Pa. */
static void test_nozzle_through_a_triple_point(void)
{
    g_autoptr(rig) mist = rig_of_elements("H O", EQC_TRAIT_CONDENSED, "H2O");
    eqc_verdict verdicts[3];
    int inside = 0;
    for (int pressure = 700; pressure < 6000; pressure += 250) {
        for (int tenths = 11; tenths < 30; tenths++) {
            const eqc_conditions nozzle = {.process = EQC_NOZZLE,
                                           .temperature = GIVEN(320),
                                           .pressure = GIVEN(pressure),
                                           .area_ratio = GIVEN(0.1 * tenths)};
            assert_ok(rig_flow(mist, nozzle, stations));
            g_assert_cmphex(rig_certify_flow(mist, nozzle, stations, verdicts), ==, 0);
            inside += stations[2].gamma < 1e-6;
        }
    }
    g_assert_cmpint(inside, >, 0);
}

/* The throat moves across the latent heat of ALN(L) as the reservoir warms. */
static void test_throats_near_a_latent_heat(void)
{
    g_autoptr(rig) dust = rig_new("ALN(L) AL N2 Ar", "ALN(L):0.1 N2:1");
    eqc_verdict verdicts[3];
    for (eqc_kinetics kinetics = EQC_EQUILIBRIUM; kinetics <= EQC_FROZEN_AT_THROAT; kinetics++) {
        for (int t = 2705; t < 3200; t += 5) {
            const eqc_conditions nozzle = {.process = EQC_NOZZLE,
                                           .kinetics = kinetics,
                                           .temperature = GIVEN(t),
                                           .pressure = GIVEN(1e8),
                                           .area_ratio = GIVEN(1.05)};
            assert_ok(rig_flow(dust, nozzle, stations));
            g_assert_cmphex(rig_certify_flow(dust, nozzle, stations, verdicts), ==, 0);
        }
    }
}

/* A reflected shock takes steam over ice to the triple point, where again the density jumps. */
static void test_shock_into_a_jump(void)
{
    g_autoptr(rig) snow = rig_of_elements("H O", EQC_TRAIT_CONDENSED, "H2O:1 H2O(cr):1");
    eqc_verdict verdicts[3];
    int inside = 0;
    for (int tenths = 3000; tenths < 5000; tenths += 5) {
        const eqc_conditions tube = {.process = EQC_REFLECTED_SHOCK,
                                     .temperature = GIVEN(250),
                                     .pressure = GIVEN(76),
                                     .velocity = GIVEN(0.1 * tenths)};
        assert_ok(rig_flow(snow, tube, stations));
        g_assert_cmphex(rig_certify_flow(snow, tube, stations, verdicts), ==, 0);
        inside += fraction(snow, &stations[2], "H2O(cr)") > 0 &&
                  fraction(snow, &stations[2], "H2O(L)") > 0;
    }
    g_assert_cmpint(inside, >, 0);
}

static void test_next_to_no_gas(void)
{
    g_autoptr(rig) dust = rig_new("C(gr) Ar", "C(gr):1 Ar:1e-15");
    assert_status(rig_flow(dust,
                           (eqc_conditions){.process = EQC_NOZZLE,
                                            .temperature = GIVEN(500),
                                            .pressure = GIVEN(1e5)},
                           stations),
                  EQC_ERR_NO_GAS);
}

static void test_least_wave_speed(void)
{
    g_autoptr(rig) dust =
        rig_of_elements("Al N O", EQC_TRAIT_CONDENSED, "AL(cr):1.5 O2:0.21 N2:0.79");
    assert_ok(rig_flow(dust,
                       (eqc_conditions){.process = EQC_DETONATION,
                                        .temperature = GIVEN(300),
                                        .pressure = GIVEN(10e3)},
                       stations));
    assert_within(stations[1].wave_speed, 1181.4, 0.05);
    assert_jump(&stations[0], stations[0].velocity, &stations[1], stations[1].velocity);
}

static void test_no_negative_zero(void)
{
    g_autoptr(rig) ore = rig_new("Fe(a) Fe.947O(cr) C(gr) CO CO2", "Fe.947O(cr):1 C(gr):1");
    solve_certified(ore, EQC_TP, 573, 5 * ATMOSPHERE, &at);
    for (size_t s = 0; s < ore->count; s++)
        g_assert_false(signbit(at.x[s]) || signbit(at.y[s]));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/pinned/end-of-a-range", test_end_of_a_range);
    g_test_add_func("/pinned/melting", test_melting);
    g_test_add_func("/pinned/latent-heat-within-a-phase", test_latent_heat_within_a_phase);
    g_test_add_func("/pinned/latent-heat-while-frozen", test_latent_heat_while_frozen);
    g_test_add_func("/pinned/step-between-gas-fits", test_step_between_gas_fits);
    g_test_add_func("/pinned/forgeries-at-a-transition", test_forgeries_at_a_transition);
    g_test_add_func("/pinned/area-ratio-inside-a-jump", test_area_ratio_inside_a_jump);
    g_test_add_func("/pinned/nozzle-through-a-triple-point", test_nozzle_through_a_triple_point);
    g_test_add_func("/pinned/throats-near-a-latent-heat", test_throats_near_a_latent_heat);
    g_test_add_func("/pinned/shock-into-a-jump", test_shock_into_a_jump);
    g_test_add_func("/pinned/next-to-no-gas", test_next_to_no_gas);
    g_test_add_func("/pinned/least-wave-speed", test_least_wave_speed);
    g_test_add_func("/pinned/no-negative-zero", test_no_negative_zero);
    return g_test_run();
}
