/* Shock tubes and expansion tubes, through the C interface. */
#include "check.h"

static state at[MOST_STATIONS], forged[MOST_STATIONS];
static eqc_verdict verdicts[MOST_STATIONS];

enum {
    DRIVER,
    EXPANDED_DRIVER,
    FILL,
    INCIDENT,
    ACCELERATION,
    SECONDARY,
    TEST,
    STATIONS = 9
};

static eqc_recipe *helium_and_argon;

static eqc_conditions facility(const rig *air)
{
    static const double ROOM = 296, FILL_P = 3e3, DRIVER_T = 3000, DRIVER_P = 3e7, BEYOND_P = 15;
    return (eqc_conditions){.process = EQC_DRIVEN_EXPANSION_TUBE,
                            .temperature.data = &ROOM,
                            .pressure.data = &FILL_P,
                            .driver = eqc_recipe_feed(helium_and_argon),
                            .driver_temperature.data = &DRIVER_T,
                            .driver_pressure.data = &DRIVER_P,
                            .acceleration = &air->feed,
                            .acceleration_temperature.data = &ROOM,
                            .acceleration_pressure.data = &BEYOND_P};
}

static void test_known_values(void)
{
    g_autoptr(rig) air = rig_new(AIR11, AIR);
    FOR_EACH_ISA (air) {
        assert_ok(rig_flow(air, facility(air), at));
        g_assert_cmphex(rig_certify_flow(air, facility(air), at, verdicts), ==, 0);
        assert_within(at[SECONDARY].wave_speed, 7294.869, 1e-3);
        assert_within(at[TEST].velocity, 6863.645, 1e-3);
        assert_within(at[TEST].t, 2523.100, 1e-3);
        assert_within(at[TEST].p, 8819.17, 1e-2);
        for (int station = 0; station < STATIONS; station++)
            g_assert_false(at[station].report.flags & EQC_ROW_SAFEGUARDED);
    }
}

/* Each forgery takes some stations from a shot that is right in itself. */
static void test_certificate_finds_forgeries(void)
{
    g_autoptr(rig) air = rig_new(AIR11, AIR);
    const eqc_conditions asked = facility(air);
    assert_ok(rig_flow(air, asked, at));

    eqc_conditions other = asked;
    other.secondary_speed = GIVEN(at[SECONDARY].wave_speed * (1 + 1e-6));
    assert_ok(rig_flow(air, other, forged));
    g_assert_cmphex(rig_certify_flow(air, other, forged, verdicts), ==, 0);
    g_assert_cmphex(rig_certify_flow(air, asked, forged, verdicts), ==, 1 << TEST);

    other = asked;
    other.velocity = GIVEN(at[INCIDENT].wave_speed * (1 + 1e-6));
    assert_ok(rig_flow(air, other, forged));
    g_assert_cmphex(rig_certify_flow(air, other, forged, verdicts), ==, 0);
    g_assert_cmphex(rig_certify_flow(air, asked, forged, verdicts), ==, 1 << INCIDENT);

    forged[EXPANDED_DRIVER].velocity = forged[INCIDENT].velocity;
    g_assert_cmphex(rig_certify_flow(air, asked, forged, verdicts), ==, 1 << EXPANDED_DRIVER);
    g_assert_cmpfloat(verdicts[EXPANDED_DRIVER].momentum_balance, >, EQC_CERTIFICATE_TOLERANCE);
}

static void test_refusals(void)
{
    g_autoptr(rig) air = rig_new(AIR5, AIR);
    eqc_conditions wrong[5];
    for (size_t i = 0; i < G_N_ELEMENTS(wrong); i++)
        wrong[i] = facility(air);
    const eqc_feed unsized = {.amounts = air->feed.amounts};
    wrong[0].driver = NULL;
    wrong[1].driver_pressure.data = NULL;
    wrong[2].acceleration = &unsized;
    wrong[3].density = wrong[3].pressure;
    wrong[4].process = EQC_SHOCK_TUBE;
    for (size_t i = 0; i < G_N_ELEMENTS(wrong); i++) {
        assert_status(rig_flow(air, wrong[i], at), EQC_ERR_BAD_ARGUMENT);
        g_assert_nonnull(eqc_workspace_refusal(air->workspace));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    assert_ok(eqc_recipe_create(NULL, "He:0.8 Ar:0.2", EQC_MOLES, &helium_and_argon, NULL));
    g_test_add_func("/tubes/known-values", test_known_values);
    g_test_add_func("/tubes/certificate-finds-forgeries", test_certificate_finds_forgeries);
    g_test_add_func("/tubes/refusals", test_refusals);
    const int status = g_test_run();
    eqc_recipe_free(helium_and_argon);
    return status;
}
