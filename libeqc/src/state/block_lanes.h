/* A block's tables of species, as vectors. */
#ifndef EQC_BLOCK_LANES_H
#define EQC_BLOCK_LANES_H

#include "base/lanes/lane_rows.h"
#include "block.h"

/* Where the rows of a vector lie in a table. */
typedef struct {
    double *of_lane[LANES];
    int count;
    bool adjacent;
} species_lanes;

INLINE species_lanes species_lanes_of(const species_table *table, const lane_rows *rows)
{
    species_lanes lanes = {.count = rows->count, .adjacent = rows->adjacent};
    lanes.of_lane[0] = species_row(table, rows->of_lane[0]);
    if (!rows->adjacent && rows->count > 1) {
        UNROLLED
        for (int lane = 1; lane < LANES; lane++)
            lanes.of_lane[lane] = species_row(table, rows->of_lane[lane]);
    }
    return lanes;
}

INLINE vec load_species(const species_lanes *lanes, ptrdiff_t species)
{
    if (lanes->adjacent)
        return load_vec(lanes->of_lane[0] + species * TILE_ROWS);
    vec values = splat(lanes->of_lane[0][species * TILE_ROWS]);
    if (lanes->count > 1) {
        UNROLLED
        for (int lane = 1; lane < LANES; lane++)
            values[lane] = lanes->of_lane[lane][species * TILE_ROWS];
    }
    return values;
}

INLINE void store_species(const species_lanes *lanes, ptrdiff_t species, vec values)
{
    if (lanes->adjacent)
        store_vec(lanes->of_lane[0] + species * TILE_ROWS, values);
    else if (lanes->count <= 1)
        lanes->of_lane[0][species * TILE_ROWS] = values[0];
    else {
        UNROLLED
        for (int lane = LANES - 1; lane >= 0; lane--)
            lanes->of_lane[lane][species * TILE_ROWS] = values[lane];
    }
}

#endif
