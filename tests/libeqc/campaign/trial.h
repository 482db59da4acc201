/* One seed of the campaign: a random system, and a batch of random feeds for it. */
#ifndef TESTS_TRIAL_H
#define TESTS_TRIAL_H

#include <eqc/eqc.h>
#include <stdbool.h>

enum {
    MOST_ROWS = 70 /* more than the kernel takes at once */
};

typedef struct {
    uint64_t seed, random;
    bool condensed;
    const struct recipe *recipe; /* NULL for a wild system */
    eqc_system *system;
    eqc_workspace *workspace;
    eqc_workspace *safeguarded; /* it has no vector path */
    size_t count, rows;         /* of species, and of feeds */
    double amounts[MOST_ROWS][EQC_MAX_SPECIES];
    eqc_feed feed;
} trial;

/* Draws the species and the instruction set. Three seeds in eight take the products of a feed that
 * people use, and two have constraints. A fault in the set-up ends the program. */
void trial_start(trial *self, uint64_t seed, bool condensed);

/* Near the recipe; or exact ratios, ordinary amounts or traces, of a few species or of many. */
void trial_draw_feed(trial *self, size_t row);

/* Such a phase may be out of its range, with nothing else to hold its elements. */
bool trial_feeds_a_phase(const trial *self, size_t row);

bool trial_has_vector_path(const trial *self);

void trial_end(trial *self);

static inline bool trial_is_phase(const trial *self, size_t species)
{
    return eqc_species_traits(eqc_system_species(self->system, species)) & EQC_TRAIT_CONDENSED;
}

/* The feed with `row` as its first. */
static inline eqc_feed trial_feed_from(const trial *self, size_t row)
{
    eqc_feed feed = self->feed;
    feed.amounts.data = self->amounts[row];
    return feed;
}

#endif
