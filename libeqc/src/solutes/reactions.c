/* From reactions to conserved sums and free energies.
 *
 * After its coefficients, a row of the tableau has the multiple of each independent reaction that
 * went into it. So the constants are combined only once, without rounding, and a row that cancels
 * shows which reactions depend on each other. */
#include "base/exact_sum.h"
#include "base/integer_scaling.h"
#include "base/numeric.h"
#include "model/notation.h"
#include "solutes.h"

#include <eqc-private/error.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* In ln K. Within this, an answer meets a dependent reaction to the accuracy that is promised. */
static const double AGREEMENT = 1e-6;

typedef struct {
    const reaction_list *reactions;
    tableau rows;
    size_t *origins; /* the reaction of each column of multiples */
    double *scratch;
} reduction;

int64_t eqc_draft_whole_row(tableau *rows, const double *values, double *scratch)
{
    for (int s = 0; s < rows->species_count; s++)
        if (!(fabs(values[s]) <= LARGEST_COUNT))
            return 0;
    memcpy(scratch, values, (size_t)rows->species_count * sizeof *values);
    const double scale = eqc_scale_to_integers(scratch, rows->species_count);
    int64_t *draft = eqc_tableau_draft(rows);
    for (int s = 0; s < rows->species_count; s++) {
        if (!is_whole(scratch[s]) || fabs(scratch[s]) > LARGEST_COUNT)
            return 0;
        draft[s] = (int64_t)scratch[s];
    }
    return (int64_t)scale;
}

static int64_t *multiples_in(const reduction *self, int row)
{
    return tableau_row(&self->rows, row) + self->rows.species_count;
}

/* The part of a row's ln K that comes from the independent reactions. */
static double combined_log_k(const reduction *self, int row)
{
    const int64_t *multiples = multiples_in(self, row);
    exact_sum sum = {0};
    for (int i = 0; i < self->rows.row_count; i++)
        if (multiples[i] != 0)
            eqc_exact_add_product(&sum, (double)multiples[i],
                                  self->reactions->log_k[self->origins[i]]);
    return eqc_exact_value(&sum);
}

static void append_name(const reaction_list *reactions, size_t index, eqc_error *list)
{
    const size_t used = strlen(list->message), room = sizeof list->message - used;
    const char *comma = used ? ", " : "";
    const reaction_source *source = reactions->sources ? &reactions->sources[index] : NULL;
    if (source)
        snprintf(list->message + used, room, "%s\"%.*s\" (line %u)", comma, source->length,
                 source->start, source->line);
    else
        snprintf(list->message + used, room, "%sreaction %u", comma, (unsigned)index + 1);
}

/* For the draft, once it has cancelled. */
static eqc_status check_agreement(const reduction *self, size_t index, eqc_error *error)
{
    const int draft = self->rows.row_count;
    const int64_t *multiples = multiples_in(self, draft);
    const double given = self->reactions->log_k[index],
                 implied = (0 - combined_log_k(self, draft)) / (double)multiples[draft];
    if (fabs(given - implied) <= AGREEMENT)
        return EQC_OK;

    eqc_error own = {0}, others = {0};
    append_name(self->reactions, index, &own);
    for (int i = 0; i < draft; i++)
        if (multiples[i] != 0)
            append_name(self->reactions, self->origins[i], &others);
    const bool as_log = larger(fabs(given), fabs(implied)) > 700;
    return EQC_FAIL(error, EQC_ERR_BAD_DATA,
                    "the constants disagree: %s has %s = %s, but must have %s, since it %s%s",
                    own.message, as_log ? "ln K" : "K",
                    eqc_write_decimal(as_log ? given : exp(given), 9).text,
                    eqc_write_decimal(as_log ? implied : exp(implied), 9).text,
                    *others.message ? "follows from " : "changes nothing", others.message);
}

static eqc_status add_reaction(reduction *self, size_t index, eqc_error *error)
{
    tableau *rows = &self->rows;
    const int64_t scale = eqc_draft_whole_row(
        rows, self->reactions->coefficients + index * (size_t)rows->species_count, self->scratch);
    if (scale == 0 || !(fabs(self->reactions->log_k[index]) <= LARGEST_ENERGY)) {
        eqc_error name = {0};
        append_name(self->reactions, index, &name);
        return EQC_FAIL(error, EQC_ERR_BAD_DATA, "%s must have %s", name.message,
                        scale ? "a positive, finite K, with ln K from -1e6 to 1e6"
                              : "coefficients that are whole numbers or simple fractions, within "
                                "the limit of 1e6 over their common denominator");
    }
    multiples_in(self, rows->row_count)[rows->row_count] = scale;
    self->origins[rows->row_count] = index;
    const bool independent = eqc_tableau_admit(rows);
    if (rows->overflowed)
        return FAIL_OVERFLOW(error);
    return independent ? EQC_OK : check_agreement(self, index, error);
}

static eqc_status reduce(reduction *self, eqc_solutes *solutes, tableau *sums, eqc_error *error)
{
    tableau *rows = &self->rows;
    for (size_t r = 0; r < self->reactions->count; r++) {
        const eqc_status status = add_reaction(self, r, error);
        if (status != EQC_OK && error && self->reactions->sources)
            error->line = self->reactions->sources[r].line;
        EQC_TRY(status);
    }
    if (rows->species_count - rows->row_count > EQC_MAX_BALANCES)
        return FAIL_TOO_MANY_SUMS(error);
    /* A row makes its leader from species that lead no row, whose energies stay zero. */
    for (int i = 0; i < rows->row_count; i++)
        solutes->energies[rows->leaders[i]] =
            (0 - combined_log_k(self, i)) / (double)tableau_row(rows, i)[rows->leaders[i]];
    eqc_tableau_complement(rows, sums);
    return EQC_OK;
}

eqc_status eqc_reactions_reduce(const reaction_list *reactions, eqc_solutes *solutes, tableau *sums,
                                eqc_error *error)
{
    const int species = solutes->species_count,
              most = reactions->count < (size_t)species ? (int)reactions->count : species;
    reduction self = {reactions, .origins = calloc((size_t)most + 1, sizeof(size_t)),
                      .scratch = calloc((size_t)species, sizeof(double))};
    const bool has_memory = eqc_tableau_create(&self.rows, most, species, species + most + 1);
    const eqc_status status = has_memory && self.origins && self.scratch
                                  ? reduce(&self, solutes, sums, error)
                                  : EQC_FAIL_NO_MEMORY(error);
    eqc_tableau_free(&self.rows);
    free(self.origins);
    free(self.scratch);
    return status;
}
