/* The gases that the flows are tried on, and the laws that every flow must keep. */
#ifndef TESTS_FLOW_LAWS_H
#define TESTS_FLOW_LAWS_H

#include "check.h"

static const double CONSERVED = 1e-10;

typedef struct {
    const char *name, *species, *feed;
} planet;

static const planet PLANETS[] = {
    {"air", AIR11, AIR},
    {"mars", "CO2 N2 CO O2 O C N NO CN C2 C+ O+ N+ NO+ CO+ e-", "CO2:0.96 N2:0.04"},
    {"jupiter", "H2 He H H+ H2+ He+ e-", "H2:0.89 He:0.11"},
    {"titan", "N2 CH4 CH3 CH2 CH C2 H2 CN NH HCN C2H2,acetylene N C H N2+ CN+ N+ C+ H+ e-",
     "N2:0.95 CH4:0.05"},
};

static inline void add_for_each_planet(const char *path, GTestDataFunc test)
{
    for (size_t i = 0; i < G_N_ELEMENTS(PLANETS); i++) {
        g_autofree char *name = g_strconcat(path, "/", PLANETS[i].name, NULL);
        g_test_add_data_func(name, &PLANETS[i], test);
    }
}

/* The zero of h is arbitrary, so errors are measured against the thermal and kinetic energies. */
static inline void assert_energy_conserved(const state *a, double speed_a, const state *b,
                                           double speed_b)
{
    assert_within(b->h + speed_b * speed_b / 2, a->h + speed_a * speed_a / 2,
                  CONSERVED * (a->frozen_cp * a->t + speed_a * speed_a / 2));
}

/* The speeds are normal to the wave, and in its frame. */
static inline void assert_jump(const state *ahead, double in, const state *behind, double out)
{
    assert_close(behind->rho * out, ahead->rho * in, CONSERVED);
    assert_close(behind->p + behind->rho * out * out, ahead->p + ahead->rho * in * in, CONSERVED);
    assert_energy_conserved(ahead, in, behind, out);
    g_assert_cmpfloat(behind->rho, >, ahead->rho);
}

static inline void assert_isentropic(const state *from, const state *to)
{
    assert_close(to->s, from->s, CONSERVED);
    assert_energy_conserved(from, from->velocity, to, to->velocity);
}

/* Reservoir, throat and exit. */
static inline void assert_nozzle(const state *at, double area_ratio)
{
    assert_isentropic(&at[0], &at[1]);
    assert_isentropic(&at[0], &at[2]);
    assert_close(at[2].rho * at[2].velocity * area_ratio, at[1].rho * at[1].velocity, CONSERVED);
    assert_close(at[2].area_ratio, area_ratio, CONSERVED);
}

#endif
