/* Writing lanes to the caller's outputs. */
#ifndef EQC_STORE_H
#define EQC_STORE_H

#include "reduce.h"

#define REAL vec
#define REAL_SQRT vec_sqrt
#define NAMED(name) lane_##name
#include "state/properties.h"

/* Where one output of a group's rows goes. */
typedef struct {
    char *start;
    ptrdiff_t stride, item_stride;
    const group *rows;
    unsigned lanes; /* a bit for each lane to write */
    bool plain;     /* all of them, to adjacent rows */
} destination;

INLINE destination destination_at(void *start, ptrdiff_t stride, ptrdiff_t item_stride,
                                  const group *rows, unsigned lanes)
{
    const bool plain = lanes == first_lanes(LANES) && is_plain(rows);
    return (destination){start, stride, item_stride, rows, lanes, plain};
}

INLINE void store_lane(char *place, double value)
{
    memcpy(place, &value, sizeof value);
}

INLINE void store_lanes(destination to, ptrdiff_t item, vec values)
{
    char *start = to.start + item * to.item_stride;
    const ptrdiff_t stride = to.stride;
    if (to.lanes == 1) {
        store_lane(start + place_of(to.rows, 0) * stride, values[0]);
    } else if (!to.plain) {
        for (unsigned left = to.lanes; left; left &= left - 1) {
            const int lane = __builtin_ctz(left);
            store_lane(start + place_of(to.rows, lane) * stride, values[lane]);
        }
    } else if (stride == sizeof(double)) {
        memcpy(start, &values, sizeof values);
    } else {
        UNROLLED
        for (int lane = 0; lane < LANES; lane++)
            store_lane(start + lane * stride, values[lane]);
    }
}

INLINE vec amount_of(const vector_tables *tables, const group *self, ptrdiff_t place, vec factor,
                     bool by_mass)
{
    const int k = tables->by_member[place];
    return self->species[k].moles * (by_mass ? factor * tables->species[k].molar_mass : factor);
}

/* Where a row's species are adjacent, a square of lanes and species is turned and written whole. */
INLINE void store_amounts(const vector_tables *tables, const group *self, destination to,
                          vec factor, bool by_mass)
{
    const ptrdiff_t count = tables->species_count;
    const bool in_rows = to.item_stride == sizeof(double) && to.plain;
    ptrdiff_t place = 0;
    for (; in_rows && place + LANES <= count; place += LANES) {
        vec square[LANES];
        UNROLLED
        for (int i = 0; i < LANES; i++)
            square[i] = amount_of(tables, self, place + i, factor, by_mass);
        transpose(square);
        UNROLLED
        for (int lane = 0; lane < LANES; lane++) {
            const vec row = square[lane];
            memcpy(to.start + lane * to.stride + place * to.item_stride, &row, sizeof row);
        }
    }
    for (; place < count; place++)
        store_lanes(to, place, amount_of(tables, self, place, factor, by_mass));
}

INLINE void store_potentials(const vector_tables *tables, const group *self, destination to)
{
    const int n = ELEMENTS(tables);
    const vec inverse = self->inverse_temperature;
    FOR_RANGE (j, 0, n) {
        const vec potential =
            (self->potentials[j] + tables->ground[j] * inverse) * tables->scales[j];
        store_lanes(to, tables->balances[j],
                    choose(less(splat(0), self->feed.absent[j]), splat(-INFINITY), potential));
    }
    if (tables->has_ions)
        store_lanes(to, n,
                    (self->electron_potential + tables->ground[n] * inverse) * tables->scales[n]);
}

/* The change of each mole fraction for these changes of ln T and ln V. */
static void store_fraction_change(const vector_tables *tables, const group *self, destination to,
                                  vec log_t, vec log_v)
{
    const int n = ELEMENTS(tables);
    vec step[FEATURES];
    step[n] = log_v;
    step[n + 1] = log_t;
    const vec electron_step = substitute_back(tables, self, step, true, false);
    const whole_step change = gather_step(tables, step, electron_step);
    const vec per_mole = 1 / self->gas_moles,
              total = (self->matrix[n][n] * log_v + self->matrix[n][n + 1] * log_t) * per_mole;
    for (int k = 0; k < tables->species_count; k++)
        store_lanes(to, tables->species[k].member,
                    self->species[k].moles * per_mole *
                        (log_change(tables, self, k, n, &change, true) - total));
}

INLINE vec mass_of_species(const vector_tables *tables, const group *self)
{
    vec mass = splat(0);
    for (int k = 0; k < tables->species_count; k++)
        mass += self->species[k].moles * tables->species[k].molar_mass;
    return mass;
}

INLINE bool needs_derivatives(const kernel_job *job)
{
    bool needed = false;
    for (size_t i = 0; i < job->outputs->count; i++) {
        const eqc_quantity quantity = job->outputs->items[i].quantity;
        needed |= quantity > EQC_OUT_MOLAR_MASS && quantity != first_quantity(job->pair);
    }
    return needed;
}

INLINE void store_outputs(const kernel_job *job, group *self, unsigned lanes, lane_sums *sums)
{
    const vector_tables *tables = job->tables;
    const vec pressure_by_density =
        self->gas_moles * EQC_GAS_CONSTANT * self->temperature / self->feed.mass;
    sums->temperature = self->temperature;
    sums->pressure = gives_pressure(job->pair) ? self->second : self->second * pressure_by_density;
    sums->density = gives_pressure(job->pair) ? self->second / pressure_by_density : self->second;
    sums->mass = self->feed.mass;
    sums->moles = sums->gas_moles = self->gas_moles;
    for (size_t i = 0; i < job->outputs->count; i++) {
        const eqc_output *output = &job->outputs->items[i];
        const eqc_quantity quantity = output->quantity;
        const destination to = destination_at(output_at(output, job->first_row + self->offset, 0),
                                              output->stride, output->item_stride, self, lanes);
        if (quantity == first_quantity(job->pair)) {
            store_lanes(to, 0, self->first);
            continue;
        }
        switch (quantity) {
        case EQC_OUT_TEMPERATURE: store_lanes(to, 0, sums->temperature); break;
        case EQC_OUT_PRESSURE: store_lanes(to, 0, sums->pressure); break;
        case EQC_OUT_DENSITY: store_lanes(to, 0, sums->density); break;
        case EQC_OUT_MOLAR_MASS: store_lanes(to, 0, sums->mass / sums->moles); break;
        case EQC_OUT_MOLE_FRACTIONS: store_amounts(tables, self, to, 1 / sums->moles, false); break;
        case EQC_OUT_MASS_FRACTIONS:
            store_amounts(tables, self, to, 1 / mass_of_species(tables, self), true);
            break;
        case EQC_OUT_NUMBER_DENSITIES:
            store_amounts(tables, self, to, EQC_AVOGADRO * sums->density / sums->mass, false);
            break;
        case EQC_OUT_POTENTIALS: store_potentials(tables, self, to); break;
        case EQC_OUT_DX_DT:
            store_fraction_change(tables, self, to, 1 / sums->temperature,
                                  sums->expansion / (sums->stiffness * sums->temperature));
            break;
        case EQC_OUT_DX_DP:
            store_fraction_change(tables, self, to, splat(0),
                                  -1 / (sums->stiffness * sums->pressure));
            break;
        default: store_lanes(to, 0, lane_property(sums, quantity));
        }
    }
}

INLINE mask extrapolated_lanes(const vector_tables *tables, const group *self)
{
    mask lanes = no_lanes();
    if (!any(~within(self->temperature, tables->t_min, tables->t_max)))
        return lanes;
    for (int k = 0; k < tables->species_count; k++)
        lanes |= less(SIGNIFICANT_FRACTION * self->gas_moles, self->species[k].moles) &
                 ~within(self->temperature, tables->species[k].t_min, tables->species[k].t_max);
    return lanes;
}

/* A report as the bits of a lane. */
INLINE vec_bits report_bits(eqc_report report)
{
    uint64_t bits;
    _Static_assert(sizeof report == sizeof bits, "a report must fill a lane");
    memcpy(&bits, &report, sizeof bits);
    return bits + (vec_bits){0};
}

INLINE void store_reports(const vector_tables *tables, const group *self, eqc_report *reports)
{
    const vec flags =
        choose(extrapolated_lanes(tables, self),
               (vec)report_bits((eqc_report){.flags = EQC_ROW_EXTRAPOLATED}), splat(0));
    const vec_bits iterations = (vec_bits)(self->iterations + ROUNDER) & UINT32_MAX;
    const vec_bits bits =
        (vec_bits)flags | iterations * report_bits((eqc_report){.status = EQC_OK, .iterations = 1});
    store_lanes(
        destination_at(reports + self->offset, sizeof *reports, 0, self, first_lanes(self->count)),
        0, (vec)bits);
}

#endif
