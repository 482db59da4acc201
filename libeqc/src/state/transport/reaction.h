/* What reactions add to the conductivity and to the heat capacity of the gas.
 *
 * Both are the part of the enthalpies that no sum over the balances explains, in least squares:
 * weighted by mole fraction for the heat capacity, and by the inverse of the Stefan-Maxwell matrix
 * for the conductivity. That equals Butler and Brokaw's sum in NASA RP-1311, but needs no list of
 * reactions. Since charge is a balance, diffusion is ambipolar. */
#ifndef EQC_REACTION_H
#define EQC_REACTION_H

#include "mixture.h"

/* The model's table has a row for each gas, with its count in each balance and then its enthalpy.
 */
INLINE vec *fill_table_row(const gas_mixture *mixture, int row, const transport_gas *gas,
                           vec enthalpy, vec weight)
{
    const eqc_system *system = mixture->model->system;
    const int balances = system->balance_count;
    vec *cells = (vec *)mixture->model->table + (ptrdiff_t)row * (balances + 1);
    for (int j = 0; j < balances; j++)
        cells[j] = weight * formula_row(system, j)[gas->species];
    cells[balances] = weight * enthalpy;
    return cells;
}

INLINE vec column_product(const vec *first, const vec *second, const vec *end, ptrdiff_t width)
{
    vec sum = splat(0);
    for (; first < end; first += width, second += width)
        sum += *first * *second;
    return sum;
}

/* The squared length of the table's last column, once modified Gram-Schmidt has taken out the rest.
 */
OUT_OF_LINE vec unexplained_square(const gas_mixture *mixture, int rows)
{
    const ptrdiff_t balances = mixture->model->system->balance_count, width = balances + 1;
    vec *const table = mixture->model->table, *const end = table + rows * width;
    /* A balance that the others imply leaves only rounding, far below its floor. */
    vec floors[EQC_MAX_BALANCES];
    for (ptrdiff_t j = 0; j < balances; j++)
        floors[j] = 1e-22 * column_product(table + j, table + j, end, width) + 1e-200;
    for (ptrdiff_t j = 0; j < balances; j++) {
        const vec inverse = 1 / (column_product(table + j, table + j, end, width) + floors[j]);
        for (ptrdiff_t k = j + 1; k < width; k++) {
            const vec share = column_product(table + j, table + k, end, width) * inverse;
            for (vec *row = table; row < end; row += width)
                row[k] -= share * row[j];
        }
    }
    return column_product(table + balances, table + balances, end, width);
}

/* Turns row i of the frictions into that of the Cholesky factor, with its diagonal inverted. The
 * Stefan-Maxwell matrix does not resist a drift of the whole gas, which the balances forbid anyway,
 * so a term in the masses makes it definite and changes nothing. */
INLINE void factor_row(const gas_mixture *mixture, int i, vec stiffness)
{
    vec *const triangle = mixture->model->triangle, *const row = triangle + triangle_place(i, 0);
    const carrier *own = &mixture->carriers[i];
    const vec drift = stiffness * own->gas->mass;
    vec diagonal = own->friction + drift * own->gas->mass * own->x;
    for (int j = 0; j < i; j++) {
        const carrier *other = &mixture->carriers[j];
        const vec *above = triangle + triangle_place(j, 0);
        vec entry = (drift * other->gas->mass - row[j]) * (own->root_x * other->root_x);
        for (int k = 0; k < j; k++)
            entry -= row[k] * above[k];
        row[j] = entry * above[j];
        diagonal -= row[j] * row[j];
    }
    row[i] = 1 / vec_sqrt(diagonal);
}

/* Over VISCOSITY_SCALE sqrt(T). It overwrites the frictions. */
OUT_OF_LINE vec reaction_conductivity(const gas_mixture *mixture)
{
    const ptrdiff_t width = mixture->model->system->balance_count + 1;
    const vec *table = mixture->model->table;
    const vec stiffness = 10 / (mixture->mass * mixture->mass);
    for (int i = 0; i < mixture->carrier_count; i++) {
        carrier *own = &mixture->carriers[i];
        own->root_x = vec_sqrt(own->x);
        factor_row(mixture, i, stiffness);
        const vec *factor = (vec *)mixture->model->triangle + triangle_place(i, 0);
        vec *cells = fill_table_row(mixture, i, own->gas, own->enthalpy, own->root_x);
        for (ptrdiff_t j = 0; j < width; j++) {
            vec cell = cells[j];
            for (int k = 0; k < i; k++)
                cell -= factor[k] * table[k * width + j];
            cells[j] = cell * factor[i];
        }
    }
    return (1.2e3 * EQC_GAS_CONSTANT) * unexplained_square(mixture, mixture->carrier_count);
}

typedef struct {
    vec frozen, reaction; /* J/(kg K) */
} heat_capacities;

/* At constant pressure, of the gas without any condensed phases. */
OUT_OF_LINE heat_capacities gas_heat_capacities(const gas_mixture *mixture)
{
    const transport_model *model = mixture->model;
    /* The pressure stays constant if the residuals have no mean, which a heavy first row demands.
     */
    vec *const means = fill_table_row(mixture, 0, model->gases, splat(0), splat(0));
    vec frozen = splat(0);
    for (int i = 0; i < model->gas_count; i++) {
        const vec x = fraction_of(mixture, &model->gases[i]);
        const lane_thermo thermo = thermo_of_gas(mixture, &model->gases[i]);
        frozen += x * thermo.cp;
        const vec root = vec_sqrt(x);
        const vec *cells = fill_table_row(mixture, i + 1, &model->gases[i], thermo.h, root);
        for (int j = 0; j <= model->system->balance_count; j++)
            means[j] += 1e4 * root * cells[j];
    }
    const vec gas_constant = (1e3 * EQC_GAS_CONSTANT) / mixture->mass;
    return (heat_capacities){frozen * gas_constant,
                             unexplained_square(mixture, model->gas_count + 1) * gas_constant};
}

#endif
