/* Flows through changes of phase, past the ends of the phases' data, and with next to no gas. Each
 * is of a kind that the random campaign found. */
#include "check.h"

static state at[MOST_STATIONS];
static eqc_verdict verdicts[MOST_STATIONS];

static void solve_certified_flow(const rig *gas, eqc_conditions conditions)
{
    assert_ok(rig_flow(gas, conditions, at));
    g_assert_cmphex(rig_certify_flow(gas, conditions, at, verdicts), ==, 0);
}

/* The wave that the laws allow ahead of so slow an interface leaves T pinned. */
static void test_weak_detonation_into_a_pinned_state(void)
{
    g_autoptr(rig) gas = rig_new("He e- K K- K2 K(cr)", "K-:1");
    static const double HELIUM[6] = {1};
    const eqc_feed helium = {.size = sizeof helium, .amounts.data = HELIUM};
    const eqc_conditions tube = {.process = EQC_SHOCK_TUBE,
                                 .temperature = GIVEN(273.2),
                                 .pressure = GIVEN(157.5),
                                 .driver = &helium,
                                 .driver_temperature = GIVEN(3365),
                                 .driver_pressure = GIVEN(198.7)};
    assert_status(rig_flow(gas, tube, at), EQC_ERR_BELOW_DETONATION_SPEED);
}

/* A melting oxide puts a second dip in the Hugoniot, ahead of the one with the shock. */
static void test_shock_beyond_a_dip(void)
{
    g_autoptr(rig) gas =
        rig_of_elements("I O Rb Sn", EQC_TRAIT_CONDENSED,
                        "SnO:0.3681 I2(L):0.4172 Rb2O(b):0.2917 Rb2O(a):0.7077 SnO2(cr):0.5703");
    eqc_conditions wave = {
        .process = EQC_DETONATION, .temperature = GIVEN(523.95), .pressure = GIVEN(37253)};
    solve_certified_flow(gas, wave);
    const double slowest = at[1].wave_speed;
    wave.process = EQC_SHOCK;
    for (int percent = -9; percent < 20; percent += 2) {
        wave.velocity = GIVEN(slowest * (1 + 0.01 * percent));
        if (percent > 0)
            solve_certified_flow(gas, wave);
        else
            assert_status(rig_flow(gas, wave, at), EQC_ERR_BELOW_DETONATION_SPEED);
    }
}

static void test_reflection_without_a_sound_speed(void)
{
    g_autoptr(rig) gas = rig_of_elements("K O", EQC_TRAIT_CONDENSED,
                                         "K:0.8473 K2O2:0.5794 KO2(L):0.1489 K2O2(L):0.08339");
    const eqc_conditions tube = {.process = EQC_REFLECTED_SHOCK,
                                 .temperature = GIVEN(270.42),
                                 .pressure = GIVEN(638886),
                                 .velocity = GIVEN(3737.4)};
    assert_ok(rig_flow(gas, tube, at));
    /* The incident state is no equilibrium. */
    g_assert_cmphex(rig_certify_flow(gas, tube, at, verdicts), ==, 1 << 1);
    g_assert_true(at[1].report.flags & EQC_ROW_PHASE_RANGE);
    g_assert_cmpfloat(at[1].gamma, <, 0);
}

static void test_slowest_pistons(void)
{
    g_autoptr(rig) air = rig_new(AIR5, AIR);
    eqc_conditions wall = {.process = EQC_WALL_SHOCK,
                           .kinetics = EQC_FROZEN,
                           .temperature = GIVEN(300),
                           .pressure = GIVEN(1e5),
                           .velocity = GIVEN(1e-15)};
    assert_ok(rig_flow(air, wall, at));
    assert_close(at[1].p, 1e5, 1e-12);
    assert_close(at[1].wave_speed, at[0].sound_speed, 1e-12);
    wall.velocity = GIVEN(0);
    assert_status(rig_flow(air, wall, at), EQC_ERR_SUBSONIC);
}

/* The dust keeps the driver's T, so its pressure falls by an e-fold for each sound speed gained. */
static void test_driver_with_next_to_no_gas(void)
{
    g_autoptr(rig) gas = rig_new("Ar MgO(cr)", "Ar:1");
    static const double DUST[] = {1e-6, 1};
    const eqc_feed dust = {.size = sizeof dust, .amounts.data = DUST};
    eqc_conditions tube = {.process = EQC_SHOCK_TUBE,
                           .temperature = GIVEN(400),
                           .pressure = GIVEN(1e5),
                           .velocity = GIVEN(400),
                           .driver = &dust,
                           .driver_temperature = GIVEN(400)};
    solve_certified_flow(gas, tube);
    assert_close(log(at[0].p / at[1].p), at[1].velocity / at[0].sound_speed, 1e-4);
    g_assert_cmpfloat(at[0].p, >, 1e60);

    tube.velocity = GIVEN(419); /* which would take about 1e105 Pa */
    assert_status(rig_flow(gas, tube, at), EQC_ERR_VACUUM);
}

/* Steam saturates at 2.6 MPa. A denser driver is only wetter, and drives no faster shock. */
static void test_driver_within_a_change_of_phase(void)
{
    g_autoptr(rig) gas = rig_new("Ar H2O H2O(L) H2O(cr)", "Ar:1");
    static const double WATER[4] = {0, 1};
    const eqc_feed water = {.size = sizeof water, .amounts.data = WATER};
    eqc_conditions tube = {.process = EQC_SHOCK_TUBE,
                           .temperature = GIVEN(300),
                           .pressure = GIVEN(1e4),
                           .driver = &water,
                           .driver_temperature = GIVEN(500),
                           .driver_pressure = GIVEN(2e6)};
    solve_certified_flow(gas, tube);
    tube.velocity = GIVEN(at[3].wave_speed);
    tube.driver_pressure.data = NULL;
    solve_certified_flow(gas, tube);
    assert_close(at[0].p, 2e6, 1e-8);
    tube.velocity = GIVEN(1.2 * at[3].wave_speed);
    assert_status(rig_flow(gas, tube, at), EQC_ERR_VACUUM);
    tube.pressure = GIVEN(100);
    tube.velocity = GIVEN(1600);
    tube.driver_temperature = GIVEN(330);
    assert_status(rig_flow(gas, tube, at), EQC_ERR_VACUUM);
}

static void test_nozzle_on_a_tube_with_next_to_no_gas(void)
{
    g_autoptr(rig) gas = rig_new("O3 MgO(cr)", "O3:1.6e-12 MgO(cr):3");
    eqc_conditions tube = {.process = EQC_DRIVEN_EXPANSION_TUBE,
                           .temperature = GIVEN(556),
                           .pressure = GIVEN(1.3e5),
                           .driver = &gas->feed,
                           .driver_temperature = GIVEN(2950),
                           .driver_pressure = GIVEN(6.7e7),
                           .acceleration = &gas->feed,
                           .acceleration_temperature = GIVEN(556),
                           .acceleration_pressure = GIVEN(1.2e5),
                           .area_ratio = GIVEN(9)};
    assert_status(rig_flow(gas, tube, at), EQC_ERR_NO_GAS);
    assert_ok(at[6].report.status);
    assert_status(at[7].report.status, EQC_ERR_NO_GAS);
}

/* The fits of a trace of ALN(L) step at 2700 K, which pins T for a short way. On either side the
 * driver is a perfect gas, and within the step an isothermal one. */
static void test_expansion_through_a_narrow_step(void)
{
    g_autoptr(rig) gas = rig_new("Ar ALN(L)", "Ar:1 ALN(L):1e-5");
    static state above, below;
    solve_certified(gas, EQC_TP, 2700 + 1e-6, 1e5, &above);
    solve_certified(gas, EQC_TP, 2700 - 1e-6, 1e5, &below);
    const double within = (above.s - below.s) * 2700 / sqrt(above.p / above.rho);
    for (int shot = 0; shot < 8; shot++) {
        solve_certified_flow(gas, (eqc_conditions){.process = EQC_SHOCK_TUBE,
                                                   .temperature = GIVEN(2000),
                                                   .pressure = GIVEN(1e4),
                                                   .driver = &gas->feed,
                                                   .driver_temperature = GIVEN(2750 + 17 * shot),
                                                   .driver_pressure = GIVEN(3e4)});
        g_assert_cmpfloat(at[1].t, <, 2700);
        const double before = 2 / (above.gamma - 1) * (at[0].sound_speed - above.sound_speed),
                     after = 2 / (below.gamma - 1) * (below.sound_speed - at[1].sound_speed);
        assert_within(at[1].velocity, before + within + after, 0.1 * within);
    }
}

/* The list lacks solid bromine. The shock leaves a gas at 132 K, whose entropy and density a fog
 * at 269 K has too. */
static void test_expansion_from_one_of_two_states(void)
{
    g_autoptr(rig) gas = rig_new("He Br2 GeBr4 Br2(L)", "GeBr4:0.2497 Br2(L):0.505");
    static const double HELIUM[4] = {1};
    const eqc_feed helium = {.size = sizeof helium, .amounts.data = HELIUM};
    const eqc_conditions tube = {.process = EQC_DRIVEN_EXPANSION_TUBE,
                                 .temperature = GIVEN(427.1),
                                 .pressure = GIVEN(8927),
                                 .driver = &helium,
                                 .driver_temperature = GIVEN(2224),
                                 .driver_pressure = GIVEN(10470),
                                 .acceleration = &helium,
                                 .acceleration_temperature = GIVEN(427),
                                 .acceleration_pressure = GIVEN(100)};
    assert_status(rig_flow(gas, tube, at), EQC_ERR_NOT_CONVERGED);
    solve_certified(gas, EQC_S_RHO, at[3].s, at[3].rho, &at[4]);
    g_assert_cmpfloat(at[4].t, >, 2 * at[3].t);
}

/* The list lacks the carbonate's crystal, which would form as the gas cools. */
static void test_chamber_that_would_lose_entropy(void)
{
    g_autoptr(rig) gas = rig_new("H2 CH4 CH3COOH O Li2O2H2 Li2O(L) CsOH(L) Cs2CO3(L) C(gr)",
                                 "C6H5OH,phenol:0.0213 Li2O2H2:0.0835 Cs2O(L):0.0142");
    const eqc_conditions rocket = {.process = EQC_FINITE_ROCKET,
                                   .temperature = GIVEN(553),
                                   .chamber_temperature = GIVEN(1075),
                                   .pressure = GIVEN(1e7),
                                   .contraction_ratio = GIVEN(1.2)};
    assert_status(rig_flow(gas, rocket, at), EQC_ERR_NOT_CONVERGED);
    g_assert_cmpfloat(fraction(gas, &at[0], "Cs2CO3(L)"), >, 0);
}

/* Sulphur condenses out of equilibrium where the data of S(a) end, well beyond Mach 1, and that
 * speeds the gas up more than it thins it. */
static void test_throat_at_the_end_of_the_data(void)
{
    g_autoptr(rig) gas =
        rig_new("e- C+ CH2OH+ COOH CH2CO,ketene CH3CN C4H4,1,3-cyclo- C6H5OH,phenol C7H8 "
                "C12H10,biphenyl HCN NCN N2O3 Na+ NaCN NaNO2 S2O S(a)",
                "C+:4 CH3CN:3 Na+:4 S2O:1");
    eqc_conditions nozzle = {
        .process = EQC_NOZZLE, .temperature = GIVEN(560), .pressure = GIVEN(1.79e6)};
    assert_ok(rig_flow(gas, nozzle, at));
    rig_certify_flow(gas, nozzle, at, verdicts);
    g_assert_true(at[1].report.flags & EQC_ROW_PHASE_RANGE);
    g_assert_cmpfloat(verdicts[1].condition_miss, <, EQC_CERTIFICATE_TOLERANCE);

    /* Here the flux goes on rising for a long way. */
    g_autoptr(rig) fluoride = rig_new("F2 H2F2 BeF2(a) Be", "Be:0.0758 F2:0.1154 BeF2(a):0.4382");
    nozzle.temperature = GIVEN(630);
    nozzle.pressure = GIVEN(22032);
    assert_ok(rig_flow(fluoride, nozzle, at));
    rig_certify_flow(fluoride, nozzle, at, verdicts);
    g_assert_cmpfloat(verdicts[1].condition_miss, <, EQC_CERTIFICATE_TOLERANCE);
}

/* Boiling magnesium and its melting fluoride fix both T and p, over a range of densities. */
static void test_flows_on_a_plateau(void)
{
    g_autoptr(rig) gas =
        rig_of_elements("C F Mg", EQC_TRAIT_CONDENSED, "C2F4:0.1921 Mg(cr):4.9479");
    eqc_conditions rocket = {.process = EQC_FINITE_ROCKET,
                             .kinetics = EQC_FROZEN,
                             .temperature = GIVEN(279.2),
                             .pressure = GIVEN(393032),
                             .contraction_ratio = GIVEN(1.85)};
    solve_certified_flow(gas, rocket);
    rocket.contraction_ratio = GIVEN(1.65); /* the chamber would choke first */
    assert_status(rig_flow(gas, rocket, at), EQC_ERR_NOT_CONVERGED);

    rig_feed(gas, "C2F4:0.3103 Mg(cr):10.438");
    const eqc_conditions detonation = {
        .process = EQC_DETONATION, .temperature = GIVEN(466.4), .pressure = GIVEN(48536)};
    assert_status(rig_flow(gas, detonation, at), EQC_ERR_NO_GAS);
}

/* At 1e10 Pa the liquid is stable where its data end, and the isentrope of steam jumps there. */
static void test_driver_near_a_jump(void)
{
    g_autoptr(rig) steam = rig_new("H2O H2O(L) H2O(cr)", "H2O:1");
    eqc_conditions tube = {.process = EQC_SHOCK_TUBE,
                           .temperature = GIVEN(400),
                           .pressure = GIVEN(1e4),
                           .velocity = GIVEN(3500),
                           .driver = &steam->feed,
                           .driver_temperature = GIVEN(950)};
    solve_certified_flow(steam, tube);
    tube.velocity = GIVEN(8000);
    assert_status(rig_flow(steam, tube, at), EQC_ERR_NOT_CONVERGED);
}

/* The dust's fits step at 1042 K, by so little that the first states in the step pass for ones
 * outside it. A miss would show as noise in the driver's pressure. */
static void test_frozen_driver_through_a_step(void)
{
    g_autoptr(rig) gas = rig_new("CO O2 Fe(a)", "CO:0.5899 O2:0.5013 Fe(a):1.1661");
    for (int shot = 0; shot < 8; shot++)
        solve_certified_flow(gas, (eqc_conditions){.process = EQC_SHOCK_TUBE,
                                                   .kinetics = EQC_FROZEN,
                                                   .temperature = GIVEN(513.8),
                                                   .pressure = GIVEN(497638),
                                                   .velocity = GIVEN(1920 + shot),
                                                   .driver = &gas->feed,
                                                   .driver_temperature = GIVEN(1091.7)});
}

/* The crystal's data run to 3105 K, and the liquid's from 3103 K. */
static void test_melting_where_ranges_overlap(void)
{
    g_autoptr(rig) gas = rig_new("C C2 C3 C4 Si SiC Si2 Si3 SiC(b) SiC(L)", "Si:6 SiC:3 SiC(b):4");
    solve_certified(gas, EQC_HP, 8.24e6, 17176, &at[0]);
    g_assert_cmpfloat(at[0].t, ==, 3103);
}

/* Iron and two of its oxides fix T at 878 K, which is the end of no fit. */
static void test_expansion_through_an_invariant_point(void)
{
    g_autoptr(rig) gas = rig_new("Ar Fe(a) Fe.947O(cr) Fe3O4(cr)", "Ar:1");
    static const double DUST[] = {1, 0.1, 0.1, 0};
    const eqc_feed driver = {.size = sizeof driver, .amounts.data = DUST};
    solve_certified_flow(gas, (eqc_conditions){.process = EQC_SHOCK_TUBE,
                                               .temperature = GIVEN(400),
                                               .pressure = GIVEN(100),
                                               .driver = &driver,
                                               .driver_temperature = GIVEN(918),
                                               .driver_pressure = GIVEN(1.3e5)});
    g_assert_cmpfloat(fraction(gas, &at[0], "Fe.947O(cr)"), >, 0);
    g_assert_cmpfloat(fraction(gas, &at[1], "Fe3O4(cr)"), >, 0);
}

/* Within the step of chromium's fits at 311.5 K, the nitrogen's pressure rises a little as it
 * expands, so gamma is just below 0. */
static void test_expansion_without_a_sound_speed(void)
{
    g_autoptr(rig) gas = rig_new("Ar N2 Cr(cr) Cr2N(cr)", "Ar:1");
    static const double NITRIDE[] = {1e-7, 0, 0.867, 0.133};
    const eqc_feed driver = {.size = sizeof driver, .amounts.data = NITRIDE};
    solve_certified_flow(gas, (eqc_conditions){.process = EQC_SHOCK_TUBE,
                                               .temperature = GIVEN(300),
                                               .pressure = GIVEN(1e-31),
                                               .velocity = GIVEN(500),
                                               .driver = &driver,
                                               .driver_temperature = GIVEN(1000),
                                               .driver_pressure = GIVEN(1e4)});
    g_assert_cmpfloat(at[1].t, <, 311.5);
}

/* At 1e13 Pa, water that evaporates where the liquid's data end loses entropy. */
static void test_stagnation_where_the_isentrope_turns_back(void)
{
    g_autoptr(rig) gas = rig_of_elements("H O N", EQC_TRAIT_CONDENSED, "H2O:0.708 N2:0.379");
    assert_ok(rig_flow(gas,
                       (eqc_conditions){.process = EQC_STAGNATION,
                                        .temperature = GIVEN(293.4),
                                        .pressure = GIVEN(3.3e6),
                                        .velocity = GIVEN(1477)},
                       at));
    g_assert_true(at[1].report.flags & EQC_ROW_PHASE_RANGE);
    assert_close(at[1].h, at[0].h + 0.5 * 1477 * 1477, 1e-10);
    assert_close(at[1].s, at[0].s, 1e-9);
}

/* Above the oxide's range the constraint leaves a potential undetermined, so the hot state cannot
 * show that a colder one has less energy. */
static void test_isentrope_with_loose_potentials(void)
{
    g_autoptr(rig) gas = rig_new("In O O2+ O3 In2O3(cr)", "In:0.7526 O2+:0.7408 O3:0.546");
    rig_constrain(gas, "In:3 O:1 O3:2");
    solve_certified(gas, EQC_TP, 2668.6, 96671, &at[0]);
    const double density = 0.8 * at[0].rho;
    eqc_problem problem = rig_problem(gas, EQC_S_RHO, &at[0].s, &density);
    guess_from(&problem, &at[0]);
    assert_ok(rig_solve_rows(gas, &problem, &at[1]));
    g_assert_cmpfloat(fraction(gas, &at[1], "In2O3(cr)"), >, 0);
    g_assert_cmpfloat(at[1].u, <, at[0].u - at[0].p / density * 0.3);
}

/* The constraints tell zirconia's phases apart. A state that is pinned where their data end then
 * has the entropy of an equilibrium that is a little colder. */
static void test_equilibrium_beside_a_pinned_state(void)
{
    g_autoptr(rig) gas = rig_of_elements(
        "Mo Zr O", EQC_TRAIT_CONDENSED | EQC_TRAIT_ION,
        "e-:4 Mo:1 Mo+:3 Mo-:4 MoO:3 MoO2:1 MoO3:3 Mo2O6:1 Mo4O12:3 Mo5O15:2 O:2 O+:3 O-:3 O2-:2 "
        "Zr+:3 ZrO:3 ZrO+:1 ZrO2:2 Mo(cr):1 Mo(L):1 MoO2(cr):3 MoO3(cr):2 MoO3(L):3 Zr(a):3 "
        "Zr(L):2 ZrO2(III):1 ZrO2(L):4");
    rig_constrain(gas, "e-:2 Mo:3 Mo+:2 Mo-:3 MoO:3 MoO2:2 MoO3:3 MoO3-:3 Mo2O6:2 Mo3O9:2 Mo4O12:1 "
                       "Mo5O15:3 O:1 O+:2 O-:1 O2:1 O2+:1 O2-:2 O3:3 Zr:1 Zr+:3 Zr-:2 ZrO:3 ZrO+:1 "
                       "ZrO2:1 Mo(cr):1 Mo(L):1 MoO2(cr):2 MoO3(cr):2 MoO3(L):3 Zr(a):1 Zr(b):2 "
                       "Zr(L):1 ZrO2(III):3 ZrO2(II):3 ZrO2(I):3 ZrO2(L):2");
    rig_constrain(gas, "e-:3 Mo-:3 Mo5O15:3 O2:3 Zr:2 Zr+:2 Zr(a):1 Zr(L):2 ZrO2(III):2 ZrO2(II):3 "
                       "ZrO2(I):3");
    solve_certified(gas, EQC_T_RHO, 2982, 0.00924, &at[0]);
    solve_certified(gas, EQC_S_RHO, at[0].s, at[0].rho, &at[1]);
    assert_close(at[1].t, 2982, 1e-9);
}

/* Where the data of NaNO2(L) and Na2O(a) overlap, the flux rises again beyond the throat. */
static void test_freezing_at_a_repeated_area_ratio(void)
{
    g_autoptr(rig) gas = rig_new(
        "BF2 B2H3 B3H7,C2v B4H10 C2F3 CH3COOH C2H5 C3H4,allene C4H8,cyclo- C4H10,n-butane "
        "C6H12,cyclo- C7H14,1-heptene C12H10,biphenyl Cs CsNO2 F NCO NH N2H2 N3H B(b) B3O3H3(cr) "
        "NaNO2(L) Na2O(a) C(gr)",
        "BF2:9.217 B2H3:0.4829 B3H7,C2v:1.365 B4H10:9.153 C2F3:5.463 C2H5:30.66 C4H8,cyclo-:15.02 "
        "C6H12,cyclo-:8.341 C7H14,1-heptene:7.989 C12H10,biphenyl:0.1508 Cs:0.4925 CsNO2:1.96 "
        "NCO:10.68 NH:50.84 N2H2:25.52 N3H:4.889 B(b):19.36 Na2O(a):1.253 C(gr):37.16");
    eqc_conditions nozzle = {.process = EQC_NOZZLE,
                             .temperature = GIVEN(1511.3),
                             .pressure = GIVEN(1.76e7),
                             .area_ratio = GIVEN(1.94),
                             .freezing_area_ratio = GIVEN(1.6)};
    solve_certified_flow(gas, nozzle);
    nozzle.freezing_area_ratio = GIVEN(1.61);
    g_assert_cmphex(rig_certify_flow(gas, nozzle, at, verdicts), ==, 1 << 2);
}

/* The throat is wet, and its Mach number is 1 only to rounding. */
static void test_pitot_at_a_throat(void)
{
    g_autoptr(rig) steam = rig_of_elements("H O", EQC_TRAIT_CONDENSED, "H2O:1");
    for (int shot = 0; shot < 20; shot++) {
        solve_certified_flow(steam, (eqc_conditions){.process = EQC_SHOCK_TUNNEL,
                                                     .temperature = GIVEN(293),
                                                     .pressure = GIVEN(91900),
                                                     .velocity = GIVEN(766 - 0.1 * shot),
                                                     .supply_pressure = GIVEN(3.16e5)});
        assert_close(at[6].p, 3.16e5, 1e-9);
    }
}

static void test_exit_that_is_the_throat(void)
{
    g_autoptr(rig) air = rig_new(AIR5, AIR);
    const eqc_conditions tunnel = {.process = EQC_SHOCK_TUNNEL,
                                   .kinetics = EQC_FROZEN_AT_THROAT,
                                   .temperature = GIVEN(300),
                                   .pressure = GIVEN(1e4),
                                   .velocity = GIVEN(2500)};
    solve_certified_flow(air, tunnel);
    at[5].p = nextafter(at[4].p, 0);
    g_assert_cmphex(rig_certify_flow(air, tunnel, at, verdicts), ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/hard-flows/weak-detonation-into-a-pinned-state",
                    test_weak_detonation_into_a_pinned_state);
    g_test_add_func("/hard-flows/shock-beyond-a-dip", test_shock_beyond_a_dip);
    g_test_add_func("/hard-flows/reflection-without-a-sound-speed",
                    test_reflection_without_a_sound_speed);
    g_test_add_func("/hard-flows/slowest-pistons", test_slowest_pistons);
    g_test_add_func("/hard-flows/driver-with-next-to-no-gas", test_driver_with_next_to_no_gas);
    g_test_add_func("/hard-flows/driver-within-a-change-of-phase",
                    test_driver_within_a_change_of_phase);
    g_test_add_func("/hard-flows/expansion-from-one-of-two-states",
                    test_expansion_from_one_of_two_states);
    g_test_add_func("/hard-flows/chamber-that-would-lose-entropy",
                    test_chamber_that_would_lose_entropy);
    g_test_add_func("/hard-flows/throat-at-the-end-of-the-data",
                    test_throat_at_the_end_of_the_data);
    g_test_add_func("/hard-flows/flows-on-a-plateau", test_flows_on_a_plateau);
    g_test_add_func("/hard-flows/driver-near-a-jump", test_driver_near_a_jump);
    g_test_add_func("/hard-flows/frozen-driver-through-a-step", test_frozen_driver_through_a_step);
    g_test_add_func("/hard-flows/melting-where-ranges-overlap", test_melting_where_ranges_overlap);
    g_test_add_func("/hard-flows/nozzle-on-a-tube-with-next-to-no-gas",
                    test_nozzle_on_a_tube_with_next_to_no_gas);
    g_test_add_func("/hard-flows/expansion-through-a-narrow-step",
                    test_expansion_through_a_narrow_step);
    g_test_add_func("/hard-flows/expansion-through-an-invariant-point",
                    test_expansion_through_an_invariant_point);
    g_test_add_func("/hard-flows/expansion-without-a-sound-speed",
                    test_expansion_without_a_sound_speed);
    g_test_add_func("/hard-flows/equilibrium-beside-a-pinned-state",
                    test_equilibrium_beside_a_pinned_state);
    g_test_add_func("/hard-flows/stagnation-where-the-isentrope-turns-back",
                    test_stagnation_where_the_isentrope_turns_back);
    g_test_add_func("/hard-flows/isentrope-with-loose-potentials",
                    test_isentrope_with_loose_potentials);
    g_test_add_func("/hard-flows/freezing-at-a-repeated-area-ratio",
                    test_freezing_at_a_repeated_area_ratio);
    g_test_add_func("/hard-flows/pitot-at-a-throat", test_pitot_at_a_throat);
    g_test_add_func("/hard-flows/exit-that-is-the-throat", test_exit_that_is_the_throat);
    return g_test_run();
}
