/* Compiled for each instruction set. */
#include "row_notes.h"

#include "block_lanes.h"

INLINE mask extrapolated_lanes(const state_block *block, const lane_rows *rows)
{
    const eqc_system *system = block->system;
    const vec temperature = load_rows(block->temperature, rows);
    mask lanes = no_lanes();
    if (!any(~within(temperature, system->t_min, system->t_max)))
        return lanes;
    const species_lanes amounts = species_lanes_of(&block->amounts, rows);
    const vec significant = SIGNIFICANT_FRACTION * load_rows(block->moles, rows);
    for (int s = 0; s < system->species_count; s++)
        lanes |= less(significant, load_species(&amounts, s)) &
                 ~within(temperature, system->members[s].t_min, system->members[s].t_max);
    return lanes;
}

void FOR_THIS_ISA(eqc_note_rows)(state_block *block, row_set rows)
{
    row_set extrapolated = 0;
    while (rows) {
        const lane_rows taken = take_rows(&rows);
        extrapolated |= rows_of_lanes(&taken, lane_bits(extrapolated_lanes(block, &taken)));
    }
    FOR_ROWS (row, extrapolated)
        block->reports[row].flags |= EQC_ROW_EXTRAPOLATED;
}
