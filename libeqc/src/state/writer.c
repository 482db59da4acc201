/* Compiled for each instruction set. */
#include "writer.h"

#include "model/pairs.h"
#include "properties.h"
#include "transport/transport.h"

/* Where one output of a vector's rows goes. */
typedef struct {
    char *start; /* of the block's first row */
    ptrdiff_t stride, item_stride;
    const lane_rows *rows;
} destination;

INLINE void put_lane(const destination *to, ptrdiff_t item, ptrdiff_t row, double value)
{
    memcpy(to->start + item * to->item_stride + row * to->stride, &value, sizeof value);
}

INLINE void put(const destination *to, ptrdiff_t item, vec values)
{
    const lane_rows *rows = to->rows;
    const ptrdiff_t first = rows->of_lane[0];
    if (rows->adjacent && to->stride == sizeof(double)) {
        store_vec(to->start + item * to->item_stride + first * to->stride, values);
    } else if (rows->adjacent) {
        UNROLLED
        for (int lane = 0; lane < LANES; lane++)
            put_lane(to, item, first + lane, values[lane]);
    } else if (rows->count == 1) {
        put_lane(to, item, first, values[0]);
    } else {
        for (int lane = 0; lane < rows->count; lane++)
            put_lane(to, item, rows->of_lane[lane], values[lane]);
    }
}

/* What a species' amount is multiplied by. */
typedef enum {
    BY_ONE,
    BY_MOLAR_MASS,
    BY_ONE_IF_GAS,
} weighting;

INLINE vec weighted(const state_block *block, const species_lanes *amounts, ptrdiff_t s,
                    weighting weight)
{
    const member *species = &block->system->members[s];
    if (weight == BY_ONE_IF_GAS && species->condensed)
        return splat(0);
    return weight == BY_MOLAR_MASS ? load_species(amounts, s) * species->molar_mass
                                   : load_species(amounts, s);
}

/* Writes each weighted amount over `total`. Where a row's species are adjacent, a square of lanes
 * and species is turned and written whole. */
INLINE void put_shares(const state_block *block, destination to, weighting weight, vec total)
{
    const lane_rows rows = *to.rows;
    to.rows = &rows; /* a copy that no output can alias */
    const species_lanes amounts = species_lanes_of(&block->amounts, &rows);
    const ptrdiff_t count = block->system->species_count;
    const vec inverse = 1 / total;
    ptrdiff_t s = 0;
    if (rows.adjacent && to.item_stride == sizeof(double)) {
        char *first = to.start + rows.of_lane[0] * to.stride;
        for (; s + LANES <= count; s += LANES) {
            vec square[LANES];
            UNROLLED
            for (int i = 0; i < LANES; i++)
                square[i] = quotient(weighted(block, &amounts, s + i, weight), total, inverse);
            transpose(square);
            UNROLLED
            for (int lane = 0; lane < LANES; lane++)
                store_vec(first + lane * to.stride + s * to.item_stride, square[lane]);
        }
    }
    for (; s < count; s++)
        put(&to, s, quotient(weighted(block, &amounts, s, weight), total, inverse));
}

OUT_OF_LINE void put_mass_fractions(const state_block *block, destination to)
{
    const lane_rows *rows = to.rows;
    const species_lanes amounts = species_lanes_of(&block->amounts, rows);
    vec mass = splat(0);
    for (int s = 0; s < block->system->species_count; s++)
        mass += weighted(block, &amounts, s, BY_MOLAR_MASS);
    /* Tabulated molar masses are not quite additive. A larger gap is a frozen feed's non-products.
     */
    put_shares(block, to, BY_MOLAR_MASS, choose(less(mass, 0.99 * SUM(mass)), SUM(mass), mass));
}

OUT_OF_LINE void put_number_densities(const state_block *block, destination to)
{
    const lane_rows *rows = to.rows;
    const vec volume = SUM(mass) / (EQC_AVOGADRO * SUM(density));
    put_shares(block, to, BY_ONE_IF_GAS, choose(has_no_gas(block, rows), splat(1), volume));
}

/* The change of each mole fraction for these changes of ln T and ln V. */
OUT_OF_LINE void put_fraction_changes(const state_block *block, destination to, vec log_t,
                                      vec log_v)
{
    const lane_rows *rows = to.rows;
    const species_lanes amounts = species_lanes_of(&block->amounts, rows),
                        by_log_t = species_lanes_of(&block->moles_by_log_t, rows),
                        by_log_v = species_lanes_of(&block->moles_by_log_v, rows);
    const vec per_mole = 1 / SUM(moles);
    vec total = splat(0);
    for (int s = 0; s < block->system->species_count; s++)
        total += load_species(&by_log_t, s) * log_t + load_species(&by_log_v, s) * log_v;
    for (int s = 0; s < block->system->species_count; s++) {
        const vec change = load_species(&by_log_t, s) * log_t + load_species(&by_log_v, s) * log_v;
        put(&to, s, (change - load_species(&amounts, s) * per_mole * total) * per_mole);
    }
}

OUT_OF_LINE void put_property(const state_block *block, destination to, eqc_quantity quantity,
                              bool are_stations)
{
    put(&to, 0, property(block, to.rows, quantity, are_stations));
}

INLINE void put_output(const state_block *block, const write_order *order, destination to,
                       eqc_quantity quantity)
{
    const lane_rows *rows = to.rows;
    switch (quantity) {
    case EQC_OUT_MOLE_FRACTIONS: put_shares(block, to, BY_ONE, SUM(moles)); break;
    case EQC_OUT_MASS_FRACTIONS: put_mass_fractions(block, to); break;
    case EQC_OUT_NUMBER_DENSITIES: put_number_densities(block, to); break;
    case EQC_OUT_POTENTIALS:
        for (int j = 0; j < block->system->balance_count; j++)
            put(&to, j, SUM(potentials[j]));
        break;
    case EQC_OUT_DX_DT:
        put_fraction_changes(block, to, 1 / SUM(temperature),
                             SUM(expansion) / (SUM(stiffness) * SUM(temperature)));
        break;
    case EQC_OUT_DX_DP:
        put_fraction_changes(block, to, splat(0), -1 / (SUM(stiffness) * SUM(pressure)));
        break;
    case EQC_OUT_UNIT_REYNOLDS:
        if (block->transport) /* or else the output was refused */
            put(&to, 0,
                property(block, rows, EQC_OUT_MASS_FLUX, order->are_stations) /
                    load_rows(block->transport->columns.viscosity, rows));
        break;
    default: put_property(block, to, quantity, order->are_stations);
    }
}

/* The column that holds a quantity as it is, or NULL. */
INLINE const double *column_of(const state_block *block, eqc_pair pair, eqc_quantity quantity)
{
    switch (quantity) {
    case EQC_OUT_TEMPERATURE: return block->temperature;
    case EQC_OUT_PRESSURE: return block->pressure;
    case EQC_OUT_DENSITY: return block->density;
    default:
        if (quantity == first_quantity(pair))
            return block->given;
        return block->transport ? transport_column(block->transport, quantity) : NULL;
    }
}

INLINE void put_outputs(const state_block *block, const write_order *order,
                        const lane_rows *vectors, const lane_rows *end)
{
    for (size_t i = 0; i < order->output_count; i++) {
        const eqc_output output = order->outputs[i];
        const double *column = column_of(block, order->pair, output.quantity);
        destination to = {(char *)output_at(&output, order->first_row, 0),
                          output.stride * (ptrdiff_t)order->row_step, output.item_stride, NULL};
        if (column)
            for (to.rows = vectors; to.rows < end; to.rows++)
                put(&to, 0, load_rows(column, to.rows));
        else
            for (to.rows = vectors; to.rows < end; to.rows++)
                put_output(block, order, to, output.quantity);
    }
}

OUT_OF_LINE void put_rows(const state_block *block, const write_order *order, row_set rows)
{
    lane_rows vectors[BLOCK_ROWS / LANES], *end = vectors;
    while (rows)
        *end++ = take_rows(&rows);
    put_outputs(block, order, vectors, end);
}

void FOR_THIS_ISA(eqc_write_rows)(const state_block *block, const write_order *order, row_set rows)
{
    if (block->transport)
        FOR_THIS_ISA(eqc_fill_transport)(block, order->outputs, order->output_count, rows);
    if (rows == row_bit(0))
        put_outputs(block, order, &LONE_ROW, &LONE_ROW + 1);
    else
        put_rows(block, order, rows);
}
