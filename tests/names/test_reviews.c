/* The flags of a report, and the reviews that settle them. */
#include <eqc/eqc.h>
#include <glib.h>
#include <string.h>

enum {
    ROWS = 21 /* some full vectors, and a part of one */
};

typedef struct {
    eqc_recipe *recipe;
    eqc_system *system;
    eqc_workspace *workspace;
    eqc_reviewer *reviewer;
    double temperatures[ROWS], pressure;
    eqc_problem problem;
    eqc_report reports[ROWS];
} sweep;

static void open_sweep(sweep *self, const char *feed, unsigned included, unsigned excluded)
{
    g_assert_cmpint(eqc_recipe_create(NULL, feed, EQC_MOLES, &self->recipe, NULL), ==, EQC_OK);
    self->problem = (eqc_problem){.size = sizeof(eqc_problem),
                                  .count = ROWS,
                                  .pair = EQC_TP,
                                  .first = {self->temperatures, sizeof(double), 0},
                                  .second = {.data = &self->pressure},
                                  .feed = eqc_recipe_feed(self->recipe)};
    const eqc_product_choice choice = {.size = sizeof choice,
                                       .reactants = self->problem.feed->species,
                                       .reactant_count = self->problem.feed->count,
                                       .included = included,
                                       .excluded = excluded};
    g_assert_cmpint(eqc_system_create_products(NULL, &choice, &self->system, NULL), ==, EQC_OK);
    g_assert_cmpint(eqc_workspace_create(self->system, &self->workspace), ==, EQC_OK);
    g_assert_cmpint(eqc_reviewer_create(self->system, &self->reviewer), ==, EQC_OK);
}

static void close_sweep(sweep *self)
{
    eqc_reviewer_free(self->reviewer);
    eqc_workspace_free(self->workspace);
    eqc_system_free(self->system);
    eqc_recipe_free(self->recipe);
}

/* On every instruction set, just the rows from `first` to before `end` have the note. */
static void check_rows(sweep *self, double lowest, double step, eqc_note_kind kind, int first,
                       int end, const char *words)
{
    for (int row = 0; row < ROWS; row++)
        self->temperatures[row] = lowest + step * row;
    static const eqc_isa isas[] = {EQC_ISA_PORTABLE, EQC_ISA_AVX2, EQC_ISA_AVX512};
    for (size_t i = 0; i < G_N_ELEMENTS(isas); i++) {
        if (eqc_workspace_set_isa(self->workspace, isas[i]) != EQC_OK)
            continue;
        g_assert_cmpint(eqc_solve(self->workspace, &self->problem, NULL, 0, self->reports), ==,
                        EQC_OK);
        for (int row = 0; row < ROWS; row++)
            g_assert_cmpint(eqc_needs_review(self->system, &self->reports[row], kind), ==,
                            row >= first && row < end);
    }
    for (int row = 0; row < ROWS; row++) {
        const eqc_finding *findings;
        size_t count;
        g_assert_cmpint(
            eqc_review_state(self->reviewer, &self->problem, (size_t)row, &findings, &count), ==,
            EQC_OK);
        const eqc_sentence note = eqc_word_findings(kind, findings, count);
        g_assert_cmpint(strstr(note.text, words) != NULL, ==, row >= first && row < end);
    }
}

static void test_water_boils(void)
{
    sweep water = {.pressure = 101325};
    open_sweep(&water, "H2O", 0, 0);
    check_rows(&water, 300, 10, EQC_NOTE_OMITTED_PHASE, 0, 8, "H2O(L)"); /* to 370 K */
    close_sweep(&water);
    open_sweep(&water, "H2O", 0, EQC_TRAIT_CONDENSED);
    check_rows(&water, 300, 10, EQC_NOTE_OMITTED_PHASE, 0, 0, "H2O(L)");
    close_sweep(&water);
}

static void test_a_trace_is_not_flagged(void)
{
    sweep dusty = {.pressure = 1e5};
    open_sweep(&dusty, "Ar:1 Fe:1e-7", 0, 0);
    check_rows(&dusty, 300, 10, EQC_NOTE_OMITTED_PHASE, 0, 0, "Fe");
    close_sweep(&dusty);
}

static void test_ions(void)
{
    eqc_equilibrium *below, *above;
    g_assert_cmpint(eqc_equilibrate("Ar Ar+ e-", "Ar", EQC_TP, 5400, 1e5, &below, NULL), ==,
                    EQC_OK);
    g_assert_cmpint(eqc_equilibrate(NULL, "Ar", EQC_TP, 5700, 1e5, &above, NULL), ==, EQC_OK);
    g_assert_cmpfloat(eqc_equilibrium_get(below, "X_e-"), <, 1e-5);
    g_assert_cmpfloat(eqc_equilibrium_get(above, "X_e-"), >, 1e-5);
    eqc_equilibrium_free(below);
    eqc_equilibrium_free(above);
    sweep argon = {.pressure = 1e5};
    open_sweep(&argon, "Ar", 0, 0);
    check_rows(&argon, 3000, 300, EQC_NOTE_OMITTED_IONS, 9, ROWS, "e-"); /* from 5700 K */
    close_sweep(&argon);
}

static void test_one_state_has_notes(void)
{
    eqc_equilibrium *state;
    g_assert_cmpint(eqc_equilibrate(NULL, "Ar", EQC_TP, 19000, 100, &state, NULL), ==, EQC_OK);
    eqc_sentence note = eqc_equilibrium_note(state, EQC_NOTE_HIGHER_IONS);
    g_assert_nonnull(strstr(note.text, "Ar++"));
    note = eqc_equilibrium_note(state, EQC_NOTE_OMITTED_IONS);
    g_assert_cmpstr(note.text, ==, "");
    eqc_equilibrium_free(state);

    g_assert_cmpint(
        eqc_equilibrate(NULL, "AL(cr):2 Fe2O3(cr)@2000", EQC_HOLD_HP, 1500, 1e5, &state, NULL), ==,
        EQC_OK);
    note = eqc_equilibrium_note(state, EQC_NOTE_REACTANT_TEMPERATURE);
    g_assert_nonnull(strstr(note.text, "AL(cr) is fitted up to 933.61 K, and is at 1500 K"));
    g_assert_cmpfloat(eqc_equilibrium_get(state, "X_Al2O3(L)"), >, 0.1);
    eqc_equilibrium_free(state);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/reviews/water-boils", test_water_boils);
    g_test_add_func("/reviews/trace", test_a_trace_is_not_flagged);
    g_test_add_func("/reviews/ions", test_ions);
    g_test_add_func("/reviews/one-state", test_one_state_has_notes);
    return g_test_run();
}
