/* Normal, reflected and oblique shocks. */
#include "flow_laws.h"

static const double DEGREE = G_PI / 180;
static state at[3];

static eqc_status shock(const rig *gas, eqc_process process, eqc_kinetics kinetics, double t,
                        double p, double velocity)
{
    return rig_flow(gas,
                    (eqc_conditions){.process = process,
                                     .kinetics = kinetics,
                                     .temperature = GIVEN(t),
                                     .pressure = GIVEN(p),
                                     .velocity = GIVEN(velocity)},
                    at);
}

static double sound_speed_ahead(const rig *gas, double t, double p)
{
    shock(gas, EQC_SHOCK, EQC_FROZEN, t, p, 0);
    return at[0].sound_speed;
}

/* The same stream as the first station's, through an oblique shock. */
typedef enum {
    WEAK,
    STRONG,
    BY_WAVE_ANGLE
} angle_kind;

static eqc_status oblique(const rig *gas, eqc_kinetics kinetics, angle_kind kind, double angle)
{
    eqc_conditions given = {.process = EQC_OBLIQUE_SHOCK,
                            .kinetics = kinetics,
                            .temperature = GIVEN(at[0].t),
                            .pressure = GIVEN(at[0].p),
                            .velocity = GIVEN(at[0].velocity),
                            .strong = kind == STRONG};
    *(kind == BY_WAVE_ANGLE ? &given.wave_angle : &given.deflection) = GIVEN(angle);
    return rig_flow(gas, given, at);
}

/* Gibbons (2024), recomputed at 50 digits. */
static void test_known_shocks(void)
{
    static const double RIGHT[][5] = {{600, 6564.526, 231405.0, 474.5248, 3.5700e-4},
                                      {607.95, 6568.509, 234460.8, 474.7675, 3.5755e-4}};
    g_autoptr(rig) paper = rig_new("N2 N2+ NO NO+ O2 O- N N+ O O+ e-", "N2:0.767 O2:0.233");
    for (size_t i = 0; i < G_N_ELEMENTS(RIGHT); i++) {
        assert_ok(shock(paper, EQC_SHOCK, EQC_EQUILIBRIUM, 300, RIGHT[i][0], 6000));
        assert_within(at[1].t, RIGHT[i][1], 5e-4);
        assert_within(at[1].p, RIGHT[i][2], 0.05);
        assert_within(at[1].velocity, RIGHT[i][3], 5e-5);
        assert_within(at[1].x[rig_index(paper, "e-")], RIGHT[i][4], 5e-9);
    }
    g_autoptr(rig) air = rig_new(AIR11, AIR);
    assert_ok(shock(air, EQC_SHOCK, EQC_EQUILIBRIUM, 250, 20, 11000));
    assert_within(at[1].t, 11114.3143, 5e-5);
    assert_within(at[1].p, 31502.2249, 5e-5);
    assert_within(at[1].velocity, 689.823869, 5e-7);
}

static void test_perfect_gas(void)
{
    g_autoptr(rig) argon = rig_new("Ar", "Ar");
    const double gamma = 5.0 / 3, a = sound_speed_ahead(argon, 100, 1e4);
    assert_close(a, sqrt(gamma * EQC_GAS_CONSTANT / 39.948e-3 * 100), 1e-12);
    static const double MACH[] = {1.000001, 1.0001, 1.01, 1.5, 2, 3};
    for (size_t i = 0; i < 2 * G_N_ELEMENTS(MACH); i++) {
        const eqc_kinetics kinetics = i % 2 ? EQC_FROZEN : EQC_EQUILIBRIUM;
        const double mach = MACH[i / 2], square = mach * mach;
        const double rise = 2 * gamma * (square - 1) / (gamma + 1);
        assert_ok(shock(argon, EQC_REFLECTED_SHOCK, kinetics, 100, 1e4, mach * a));
        assert_within(at[1].p / at[0].p - 1, rise, fmax(1e-10, 1e-12 / rise) * (1 + rise));
        assert_close(at[2].p / at[1].p,
                     ((3 * gamma - 1) * square - 2 * (gamma - 1)) / ((gamma - 1) * square + 2),
                     fmax(1e-10, 1e-12 / rise));
        if (mach < 1.5)
            continue;
        assert_ok(shock(argon, EQC_SHOCK, kinetics, 100, 1e4, mach * a));
        assert_close(at[1].rho / at[0].rho, (gamma + 1) * square / ((gamma - 1) * square + 2),
                     1e-10);
        const double beta = 50 * DEGREE;
        assert_ok(oblique(argon, kinetics, BY_WAVE_ANGLE, beta));
        assert_close(tan(at[1].deflection),
                     2 / tan(beta) * (square * sin(beta) * sin(beta) - 1) /
                         (square * (gamma + cos(2 * beta)) + 2),
                     1e-10);
    }
}

/* The greatest deflection of a perfect gas is known (NACA Report 1135, equation 168). */
static void test_detachment(void)
{
    g_autoptr(rig) argon = rig_new("Ar", "Ar");
    const double gamma = 5.0 / 3, square = 9;
    const double root =
        sqrt((gamma + 1) * ((gamma + 1) * square * square + 8 * (gamma - 1) * square + 16));
    const double beta = asin(sqrt(((gamma + 1) * square - 4 + root) / (4 * gamma * square)));
    assert_ok(
        shock(argon, EQC_SHOCK, EQC_FROZEN, 100, 1e4, 3 * sound_speed_ahead(argon, 100, 1e4)));
    assert_ok(oblique(argon, EQC_EQUILIBRIUM, BY_WAVE_ANGLE, beta));
    const double most = at[1].deflection;
    for (angle_kind kind = WEAK; kind <= STRONG; kind++) {
        assert_ok(oblique(argon, EQC_EQUILIBRIUM, kind, most - 1e-9));
        assert_within(at[1].wave_angle, beta, 1e-4);
        g_assert_true((at[1].wave_angle > beta) == (kind == STRONG));
        assert_status(oblique(argon, EQC_EQUILIBRIUM, kind, most + 1e-9), EQC_ERR_DETACHED);
    }
}

typedef struct {
    eqc_kinetics kinetics;
    double t, p, velocity;
} stream;

/* From `least` Mach to 20 km/s, with half of the streams crowded towards the lower end. */
static stream random_stream(const rig *gas, uint64_t *random, double least)
{
    stream flow = {chance(random, 0.3) ? EQC_FROZEN : EQC_EQUILIBRIUM, uniform(random, 150, 400),
                   log_uniform(random, 1, 1e6), 0};
    const double a = sound_speed_ahead(gas, flow.t, flow.p);
    flow.velocity = chance(random, 0.5) ? a * (1 + log_uniform(random, least - 1, 10))
                                        : uniform(random, least * a, 20000);
    return flow;
}

static void test_normal_grid(gconstpointer data)
{
    const planet *place = data;
    g_autoptr(rig) gas = rig_new(place->species, place->feed);
    uint64_t random = 1;
    for (int i = 0; i < (g_test_thorough() ? 100000 : 1000); i++) {
        const stream in = random_stream(gas, &random, 1.0001);
        assert_ok(shock(gas, EQC_SHOCK, in.kinetics, in.t, in.p, in.velocity));
        assert_jump(&at[0], in.velocity, &at[1], at[1].velocity);
        /* The trivial root would still be supersonic. */
        g_assert_cmpfloat(at[1].mach, <, 1);
        g_assert_cmpfloat(at[1].p / at[0].p, >, at[0].mach);

        assert_ok(shock(gas, EQC_REFLECTED_SHOCK, in.kinetics, in.t, in.p, in.velocity));
        assert_jump(&at[0], in.velocity, &at[1], in.velocity - at[1].velocity);
        assert_jump(&at[1], at[2].wave_speed + at[1].velocity, &at[2], at[2].wave_speed);
        g_assert_cmpfloat(at[2].wave_speed, <, at[2].sound_speed);
        g_assert_cmpfloat(at[0].velocity + at[2].velocity, ==, 0);
    }
}

static void assert_oblique_jump(void)
{
    const double ahead = at[1].wave_angle, behind = ahead - at[1].deflection;
    assert_jump(&at[0], at[0].velocity * sin(ahead), &at[1], at[1].velocity * sin(behind));
    assert_within(at[1].velocity * cos(behind), at[0].velocity * cos(ahead),
                  CONSERVED * at[0].velocity);
}

static void test_oblique_grid(gconstpointer data)
{
    const planet *place = data;
    g_autoptr(rig) gas = rig_new(place->species, place->feed);
    uint64_t random = 2;
    for (int i = 0; i < (g_test_thorough() ? 10000 : 100); i++) {
        const stream in = random_stream(gas, &random, 1.01);
        assert_ok(shock(gas, EQC_SHOCK, in.kinetics, in.t, in.p, in.velocity));
        const double beta = uniform(&random, asin(1.0001 / at[0].mach), 89.99 * DEGREE);
        assert_ok(oblique(gas, in.kinetics, BY_WAVE_ANGLE, beta));
        assert_oblique_jump();

        const double deflection = at[1].deflection;
        double angles[2];
        for (angle_kind kind = WEAK; kind <= STRONG; kind++) {
            assert_ok(oblique(gas, in.kinetics, kind, deflection));
            assert_oblique_jump();
            assert_within(at[1].deflection, deflection, 1e-10);
            angles[kind] = at[1].wave_angle;
        }
        g_assert_cmpfloat(angles[WEAK], <, angles[STRONG]);
        g_assert_cmpfloat(at[1].mach, <, 1);
        assert_within(fmin(fabs(angles[WEAK] - beta), fabs(angles[STRONG] - beta)), 0, 1e-6);
        assert_status(oblique(gas, in.kinetics, WEAK, 80 * DEGREE), EQC_ERR_DETACHED);
    }
}

static void test_frozen_keeps_the_feed(void)
{
    g_autoptr(rig) air = rig_new(AIR11, AIR);
    assert_ok(shock(air, EQC_REFLECTED_SHOCK, EQC_FROZEN, 300, 600, 6000));
    for (int i = 0; i < 3; i++)
        assert_close(at[i].x[rig_index(air, "O2")], 0.21, 1e-15);
    g_assert_cmpfloat(at[1].t, >, 12000);
}

static void test_errors(void)
{
    g_autoptr(rig) air = rig_new(AIR5, AIR);
    assert_status(shock(air, EQC_SHOCK, EQC_EQUILIBRIUM, 300, 1e5, -1), EQC_ERR_BAD_VELOCITY);
    assert_status(shock(air, EQC_SHOCK, EQC_EQUILIBRIUM, 300, 1e5, NAN), EQC_ERR_NOT_FINITE);
    assert_status(shock(air, EQC_SHOCK, EQC_EQUILIBRIUM, 5, 1e5, 900), EQC_ERR_BAD_TEMPERATURE);
    assert_status(shock(air, EQC_SHOCK, EQC_EQUILIBRIUM, 300, 0, 900), EQC_ERR_BAD_PRESSURE);
    assert_status(shock(air, EQC_SHOCK, EQC_EQUILIBRIUM, 300, 1e5, 1e6), EQC_ERR_TOO_HOT);
    assert_status(shock(air, EQC_SHOCK, EQC_EQUILIBRIUM, 300, 1e5, 1e40), EQC_ERR_TOO_HOT);
    assert_status(shock(air, EQC_SHOCK, EQC_EQUILIBRIUM, 300, 1e5, 340), EQC_ERR_SUBSONIC);
    assert_ok(at[0].report.status);
    assert_status(at[1].report.status, EQC_ERR_SUBSONIC);
    g_assert_true(at[0].t == 300 && isnan(at[1].t) && isnan(at[1].x[0]));
    assert_status(oblique(air, EQC_EQUILIBRIUM, WEAK, 0.1), EQC_ERR_SUBSONIC);

    assert_ok(shock(air, EQC_SHOCK, EQC_EQUILIBRIUM, 300, 1e5, 700));
    assert_status(oblique(air, EQC_EQUILIBRIUM, BY_WAVE_ANGLE, 20 * DEGREE), EQC_ERR_SUBSONIC);
    for (angle_kind kind = WEAK; kind <= BY_WAVE_ANGLE; kind++) {
        assert_status(oblique(air, EQC_EQUILIBRIUM, kind, -0.1), EQC_ERR_BAD_ANGLE);
        assert_status(oblique(air, EQC_EQUILIBRIUM, kind, 30), EQC_ERR_BAD_ANGLE);
    }
}

/* No deflection is the limit of a Mach wave, or of a normal shock. */
static void test_no_deflection(void)
{
    g_autoptr(rig) air = rig_new(AIR5, AIR);
    assert_ok(shock(air, EQC_SHOCK, EQC_EQUILIBRIUM, 300, 1e5, 1000));
    const double normal_pressure = at[1].p;
    for (int i = 0; i < 3; i++) {
        const double deflection = i ? pow(1e-5, i) : 0;
        assert_ok(oblique(air, EQC_EQUILIBRIUM, STRONG, deflection));
        assert_close(at[1].p, normal_pressure, 1e-9);
        assert_ok(oblique(air, EQC_EQUILIBRIUM, WEAK, deflection));
        assert_within(at[1].wave_angle, asin(1 / at[0].mach), deflection + 1e-6);
        assert_close(at[1].p, at[0].p, 5 * deflection + 1e-6);
    }
}

/* Behind a fast enough shock a fuel burns; a slower one has no steady state. */
static void test_overdriven_detonation(void)
{
    g_autoptr(rig) gas = rig_of_elements("H O", 0, "H2:2 O2:1");
    const eqc_conditions given = {
        .process = EQC_DETONATION, .temperature = GIVEN(300), .pressure = GIVEN(1e5)};
    assert_ok(rig_flow(gas, given, at));
    const double speed = at[1].wave_speed;
    assert_status(shock(gas, EQC_SHOCK, EQC_EQUILIBRIUM, 300, 1e5, 0.5 * speed),
                  EQC_ERR_BELOW_DETONATION_SPEED);
    assert_status(shock(gas, EQC_SHOCK, EQC_EQUILIBRIUM, 300, 1e5, 0.9999 * speed),
                  EQC_ERR_BELOW_DETONATION_SPEED);
    assert_ok(shock(gas, EQC_SHOCK, EQC_EQUILIBRIUM, 300, 1e5, 1.0001 * speed));
    assert_jump(&at[0], at[0].velocity, &at[1], at[1].velocity);
    assert_within(at[1].mach, 0.98, 0.02);

    assert_ok(shock(gas, EQC_SHOCK, EQC_EQUILIBRIUM, 300, 1e5, 2 * speed));
    assert_ok(oblique(gas, EQC_EQUILIBRIUM, WEAK, 30 * DEGREE));
    assert_oblique_jump();
    assert_status(oblique(gas, EQC_EQUILIBRIUM, WEAK, DEGREE), EQC_ERR_BELOW_DETONATION_SPEED);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/shocks/known", test_known_shocks);
    g_test_add_func("/shocks/perfect-gas", test_perfect_gas);
    g_test_add_func("/shocks/detachment", test_detachment);
    add_for_each_planet("/shocks/normal", test_normal_grid);
    add_for_each_planet("/shocks/oblique", test_oblique_grid);
    g_test_add_func("/shocks/frozen", test_frozen_keeps_the_feed);
    g_test_add_func("/shocks/errors", test_errors);
    g_test_add_func("/shocks/no-deflection", test_no_deflection);
    g_test_add_func("/shocks/overdriven", test_overdriven_detonation);
    return g_test_run();
}
