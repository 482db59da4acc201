/* Passes every struct that starts with its size. Each ends at a page that may not be touched, so a
 * library that takes it to be larger than the caller's headers say is stopped. */
#include <eqc/eqc.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#define REQUIRE(condition) require(condition, #condition)
#define GUARDED(type, ...)                                                                         \
    ((type *)guarded(&(type){.size = sizeof(type), __VA_ARGS__}, sizeof(type)))

static void require(int condition, const char *text)
{
    if (!condition) {
        fprintf(stderr, "not true: %s\n", text);
        exit(1);
    }
}

static void *guarded(const void *contents, size_t size)
{
    const size_t page = (size_t)sysconf(_SC_PAGESIZE);
    char *pages = mmap(NULL, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    REQUIRE(mprotect(pages + page, page, PROT_NONE) == 0);
    return memcpy(pages + page - size, contents, size);
}

/* Two in an array, whose stride is the caller's size. */
static void define_species(eqc_catalog *catalog)
{
    const eqc_atoms argon = {"Ar", 1};
    const eqc_species_definition definitions[] = {
        {.size = sizeof *definitions, .name = "first", .formula = &argon, .formula_count = 1},
        {.size = sizeof *definitions, .name = "second", .formula = &argon, .formula_count = 1},
    };
    const eqc_species *found;
    REQUIRE(eqc_catalog_add(catalog, guarded(definitions, sizeof definitions), 2, NULL) == EQC_OK);
    REQUIRE(eqc_catalog_find(catalog, "second", &found, NULL) == EQC_OK);
}

static void solve_and_certify(const eqc_system *air, eqc_workspace *workspace, const eqc_feed *feed)
{
    const double temperature = 2500, pressure = 10135;
    const eqc_problem *problem =
        GUARDED(eqc_problem, .count = 1, .pair = EQC_TP, .feed = feed,
                .first = {.data = &temperature}, .second = {.data = &pressure});
    double x[5], potentials[2], gradient[5];
    const eqc_output outputs[] = {{.quantity = EQC_OUT_MOLE_FRACTIONS, .data = x},
                                  {.quantity = EQC_OUT_POTENTIALS, .data = potentials}};
    eqc_report report;
    REQUIRE(eqc_solve(workspace, problem, outputs, 2, &report) == EQC_OK);
    REQUIRE(report.status == EQC_OK && fabs(x[4] - 0.022349) < 1e-6);

    const eqc_answer *answer = GUARDED(eqc_answer, .temperature = temperature, .pressure = pressure,
                                       .mole_fractions = x, .potentials = potentials);
    eqc_verdict *verdict = GUARDED(eqc_verdict, .passed = 0);
    REQUIRE(eqc_certify(workspace, problem, 0, answer, verdict) == EQC_OK);
    REQUIRE(verdict->passed && verdict->size == sizeof *verdict);
    REQUIRE(eqc_lagrangian_gradient(air, answer, gradient) == EQC_OK && fabs(gradient[4]) < 1);
}

static void solve_shock(eqc_workspace *workspace, const eqc_feed *feed)
{
    const double temperature = 300, pressure = 600, velocity = 4000;
    const eqc_conditions *conditions =
        GUARDED(eqc_conditions, .count = 1, .process = EQC_SHOCK, .feed = feed,
                .temperature = {.data = &temperature}, .pressure = {.data = &pressure},
                .velocity = {.data = &velocity});
    double flux[2];
    const eqc_output output = {.quantity = EQC_OUT_MASS_FLUX, .data = flux};
    REQUIRE(eqc_solve_flow(workspace, conditions, &output, 1, NULL) == EQC_OK);
    REQUIRE(fabs(flux[1] / flux[0] - 1) < 1e-8);
}

static void blend(const eqc_system *air)
{
    const eqc_species *species[] = {eqc_system_species(air, 0), eqc_system_species(air, 1)};
    const double one = 1;
    double moles[2];
    REQUIRE(eqc_feed_blend(
                GUARDED(eqc_feed, .amounts = {.data = &one}, .species = species, .count = 1),
                GUARDED(eqc_feed, .amounts = {.data = &one}, .species = species + 1, .count = 1),
                EQC_OXIDISER_TO_FUEL, 1, moles) == EQC_OK);
    REQUIRE(fabs(moles[0] / moles[1] - 15.9994 / 14.0067) < 1e-6);
}

int main(void)
{
    eqc_catalog *catalog;
    eqc_system *air;
    eqc_workspace *workspace;
    const char *names[] = {"N2", "O2", "N", "O", "NO"};
    const double moles[5] = {0.767, 0.233};
    REQUIRE(eqc_catalog_create(&catalog) == EQC_OK);
    define_species(catalog);
    REQUIRE(eqc_system_create(catalog, names, 5, &air, NULL) == EQC_OK);
    REQUIRE(eqc_workspace_create(air, &workspace) == EQC_OK);
    const eqc_feed *feed = GUARDED(eqc_feed, .amounts = {.data = moles});
    solve_and_certify(air, workspace, feed);
    solve_shock(workspace, feed);
    blend(air);
    eqc_workspace_free(workspace);
    eqc_system_free(air);
    eqc_catalog_free(catalog);
    return 0;
}
