/* A shock tube in equilibrium air: the one-dimensional Euler equations, by first-order finite
 * volumes. The equation of state is one warm-started batch call a step, on the cells where they
 * lie. Prints the profile at two times, as CSV.
 *
 *     cc -O2 shock_tube.c $(pkg-config --cflags --libs eqc) -lm -o shock_tube && ./shock_tube
 */
#include <eqc/eqc.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    CELLS = 2000,
    SPECIES = 5,
    ELEMENTS = 2,
    LAWS = 3, /* mass, momentum and energy */
};

static const char *const NAMES[SPECIES] = {"N2", "O2", "N", "O", "NO"};
static const double AIR[SPECIES] = {0.79, 0.21};
static const double DX = 1.0 / CELLS, DIAPHRAGM = 0.3; /* m */
static const double COURANT = 0.9;

typedef struct {
    double conserved[LAWS]; /* a cubic metre */
    double rho, velocity, u, T, p, sound_speed, potentials[ELEMENTS], X[SPECIES];
} cell;

static cell cells[CELLS];

#define COLUMN(member) .data = &cells[0].member, .stride = sizeof(cell)

static void check(eqc_status status)
{
    if (status != EQC_OK) {
        fprintf(stderr, "shock_tube: %s\n", eqc_status_message(status));
        exit(EXIT_FAILURE);
    }
}

/* Completes each cell from the two variables that `problem` names. */
static void equilibrate(eqc_workspace *workspace, eqc_problem problem)
{
    const eqc_feed feed = {.size = sizeof feed, .amounts = {.data = AIR}, .unit = EQC_MOLES};
    const eqc_output outputs[] = {
        {EQC_OUT_TEMPERATURE, COLUMN(T)},
        {EQC_OUT_PRESSURE, COLUMN(p)},
        {EQC_OUT_DENSITY, COLUMN(rho)},
        {EQC_OUT_ENERGY, COLUMN(u)},
        {EQC_OUT_SOUND_SPEED, COLUMN(sound_speed)},
        {EQC_OUT_POTENTIALS, COLUMN(potentials[0])},
        {EQC_OUT_MOLE_FRACTIONS, COLUMN(X[0])},
    };
    problem.size = sizeof problem;
    problem.count = CELLS;
    problem.feed = &feed;
    check(eqc_solve(workspace, &problem, outputs, sizeof outputs / sizeof *outputs, NULL));
}

/* Hot air at high pressure drives cold air at low pressure. */
static void fill(eqc_workspace *workspace)
{
    for (int i = 0; i < CELLS; i++) {
        const int is_driver = (i + 0.5) * DX < DIAPHRAGM;
        cells[i].T = is_driver ? 9000 : 300;
        cells[i].p = is_driver ? 2e7 : 1e4;
    }
    equilibrate(workspace,
                (eqc_problem){.pair = EQC_TP, .first = {COLUMN(T)}, .second = {COLUMN(p)}});
    for (cell *c = cells; c < cells + CELLS; c++) {
        c->conserved[0] = c->rho;
        c->conserved[2] = c->rho * c->u;
    }
}

static double own_flux(const cell *c, int law)
{
    const double from_pressure[LAWS] = {0, c->p, c->p * c->velocity};
    return c->conserved[law] * c->velocity + from_pressure[law];
}

/* The flux of Harten, Lax and van Leer, which asks nothing of the gas but its sound speed. */
static void face_flux(const cell *left, const cell *right, double flux[LAWS])
{
    const double slow =
        fmin(0, fmin(left->velocity - left->sound_speed, right->velocity - right->sound_speed));
    const double fast =
        fmax(0, fmax(left->velocity + left->sound_speed, right->velocity + right->sound_speed));
    for (int law = 0; law < LAWS; law++)
        flux[law] = (fast * own_flux(left, law) - slow * own_flux(right, law) +
                     slow * fast * (right->conserved[law] - left->conserved[law])) /
                    (fast - slow);
}

static double stable_step(void)
{
    double fastest = 0;
    for (const cell *c = cells; c < cells + CELLS; c++)
        fastest = fmax(fastest, fabs(c->velocity) + c->sound_speed);
    return COURANT * DX / fastest;
}

/* The two end cells keep their states: no wave reaches them in time. */
static void advance(eqc_workspace *workspace, double dt)
{
    static double fluxes[CELLS - 1][LAWS];
    for (int i = 0; i < CELLS - 1; i++)
        face_flux(&cells[i], &cells[i + 1], fluxes[i]);
    for (int i = 1; i < CELLS - 1; i++) {
        cell *c = &cells[i];
        for (int law = 0; law < LAWS; law++)
            c->conserved[law] -= dt / DX * (fluxes[i][law] - fluxes[i - 1][law]);
        c->rho = c->conserved[0];
        c->velocity = c->conserved[1] / c->rho;
        c->u = c->conserved[2] / c->rho - c->velocity * c->velocity / 2;
    }
    equilibrate(workspace, (eqc_problem){.pair = EQC_U_RHO,
                                         .first = {COLUMN(u)},
                                         .second = {COLUMN(rho)},
                                         .guess_temperature = {COLUMN(T)},
                                         .guess_density = {COLUMN(rho)},
                                         .guess_potentials = {COLUMN(potentials[0])}});
}

static void print_profile(double time)
{
    for (int i = 0; i < CELLS; i++) {
        const cell *c = &cells[i];
        printf("%g,%g,%.9g,%.9g,%.9g,%.9g", time, (i + 0.5) * DX, c->rho, c->velocity, c->p, c->T);
        for (int s = 0; s < SPECIES; s++)
            printf(",%.6g", c->X[s]);
        putchar('\n');
    }
}

int main(void)
{
    eqc_system *system;
    eqc_workspace *workspace;
    check(eqc_system_create(NULL, NAMES, SPECIES, &system, NULL));
    check(eqc_workspace_create(system, &workspace));

    fill(workspace);
    puts("t,x,rho,velocity,p,T,X_N2,X_O2,X_N,X_O,X_NO");
    double time = 0;
    for (int profile = 1; profile <= 2; profile++) {
        const double end = profile * 55e-6; /* s */
        while (time < end) {
            const double dt = fmin(stable_step(), end - time);
            advance(workspace, dt);
            time += dt;
        }
        print_profile(time);
    }

    eqc_workspace_free(workspace);
    eqc_system_free(system);
    return EXIT_SUCCESS;
}
