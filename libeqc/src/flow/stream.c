#include "stream.h"

#include "model/breakpoints.h"
#include "model/pairs.h"
#include "state/row_notes.h"
#include "state/writer.h"

#include <string.h>

void eqc_stream_open(stream *self, eqc_workspace *workspace, const eqc_conditions *conditions,
                     size_t first_row, row_set rows, const output_list *outputs,
                     eqc_report *reports)
{
    state_block *block = workspace->block;
    self->workspace = workspace;
    self->feed = *conditions->feed;
    self->request = (block_request){
        .detail = eqc_outputs_detail(outputs, EQC_TP) == DETAIL_SLOPES ? DETAIL_SLOPES
                                                                       : DETAIL_PROPERTIES,
        .first_row = first_row,
        .amounts = column_from(conditions->feed->amounts, first_row),
        .constraint_totals = column_from(conditions->constraint_totals, first_row),
        .guess_temperature = {self->last_temperature, sizeof(double), 0},
        .guess_density = {self->last_density, sizeof(double), 0},
        .guess_potentials = {block->potentials[0], sizeof(double), sizeof(block_column)},
    };
    self->chemistry = REACTING;
    self->keeps_products = self->failed = 0;
    self->serial = 0;
    self->outputs = outputs;
    self->ambient_pressure = column_from(conditions->ambient_pressure, first_row);
    self->reports = reports;
    self->station_count = eqc_station_count(conditions->process);
    FOR_ROWS (i, rows) {
        self->last_temperature[i] = self->last_pressure[i] = self->last_density[i] = NAN;
        self->iterations[i] = self->written[i] = 0;
        for (int j = 0; j < workspace->system->balance_count; j++)
            block->potentials[j][i] = NAN;
    }
}

/* Returns the rows that the block now holds. */
static row_set fill_block(stream *self, eqc_pair pair, chemistry kind, row_set rows,
                          const station *states)
{
    const state_block *block = self->workspace->block;
    block_request *request = &self->request;
    request->pair = pair;
    request->chemistry = kind;
    request->first = (eqc_column){&states->first, sizeof *states, 0};
    request->second = (eqc_column){&states->second, sizeof *states, 0};
    const row_set failed = eqc_solve_block(self->workspace, request, rows);
    self->serial++;
    FOR_ROWS (i, rows) {
        const bool solved = !(failed & row_bit(i));
        self->iterations[i] += block->reports[i].iterations;
        self->serials[i] = self->serial;
        self->last_temperature[i] = solved ? block->temperature[i] : NAN;
        if (!solved || isinf(block->density[i])) {
            stream_fail(self, row_bit(i), solved ? EQC_ERR_NO_GAS : block->reports[i].status);
            continue;
        }
        self->last_pressure[i] = block->pressure[i];
        self->last_density[i] = block->density[i];
    }
    return rows & ~self->failed;
}

static void read_speeds(const state_block *block, int row, station *state)
{
    state->is_pinned = isinf(block->cv[row]);
    state->choking_square = state->wave_square = state->sound_speed * state->sound_speed;
    if (!state->is_pinned)
        return;
    if (isnan(state->sound_speed)) /* gamma is negative, and no wave moves through the gas */
        state->sound_speed = 0;
    const double scale = state->pressure / state->density;
    state->choking_square = scale * block->pinned.enthalpy_by_density[row];
    state->wave_square =
        scale * (block->pinned.pressure_by_density[row] + block->pinned.pressure_by_energy[row]);
}

static void solve_as(stream *self, eqc_pair pair, chemistry kind, row_set rows, station *states)
{
    if (!rows)
        return;
    const state_block *block = self->workspace->block;
    rows = fill_block(self, pair, kind, rows, states);
    const eqc_output outputs[] = {
        {EQC_OUT_ENTHALPY, &states->enthalpy, sizeof *states, 0},
        {EQC_OUT_ENTROPY, &states->entropy, sizeof *states, 0},
        {EQC_OUT_SOUND_SPEED, &states->sound_speed, sizeof *states, 0},
        {EQC_OUT_DP_DU, &states->dp_du, sizeof *states, 0},
    };
    const write_order order = {outputs, sizeof outputs / sizeof *outputs, .row_step = 1,
                               .pair =
                                   self->request.path && pair == EQC_HP ? EQC_TP : held_pair(pair)};
    CHOOSE_FOR_ISA(eqc_write_rows, self->workspace->isa)(block, &order, rows);
    const bool has_phases = kind == REACTING && block->system->has_condensed;
    FOR_ROWS (i, rows) {
        station *state = &states[i];
        state->pair = pair;
        state->chemistry = kind;
        state->serial = self->serial;
        state->temperature = block->temperature[i];
        state->pressure = block->pressure[i];
        state->density = block->density[i];
        state->phases = has_phases ? block->phases[i] : 0;
        state->motion = (motion){NAN, NAN, NAN, NAN, NAN, NAN};
        state->phase_reach = 0;
        state->heat = block->frozen_cp[i] * EQC_GAS_CONSTANT * state->temperature / block->mass[i];
        read_speeds(block, i, state);
    }
}

row_set eqc_stream_solve(stream *self, eqc_pair pair, row_set rows, station *states)
{
    rows &= ~self->failed;
    solve_as(self, pair, self->chemistry, rows & ~self->keeps_products, states);
    solve_as(self, pair, FROZEN_PRODUCTS, rows & self->keeps_products, states);
    return rows & ~self->failed;
}

row_set eqc_stream_follow(stream *self, eqc_pair pair, flow_path *path, row_set rows,
                          station *states)
{
    /* Beyond this ratio of pressures, a gas with no phases is solved sooner with no guess. */
    const double farthest = 4;
    const state_block *block = self->workspace->block;
    FOR_ROWS (i, self->chemistry == REACTING ? rows & ~self->keeps_products : 0) {
        const double from = self->last_pressure[i], to = states[i].second;
        if ((to > farthest * from || from > farthest * to) &&
            !(stream_has_phases(self) && block->phases[i]))
            self->last_temperature[i] = NAN;
    }
    self->request.path = path;
    eqc_stream_solve(self, pair, rows, states);
    self->request.path = NULL;
    const row_set found = rows & ~self->failed;
    self->failed &= ~rows;
    FOR_ROWS (i, found) {
        pose(&states[i], pair == EQC_HP ? states[i].enthalpy : states[i].first, states[i].pressure);
        self->workspace->block->given[i] = states[i].first;
        if (is_sonic(path->kind) && stream_changing_phase(self, row_bit(i)))
            states[i].phase_reach = path->phase_reach[i];
    }
    return found;
}

row_set eqc_stream_solve_feed(stream *self, eqc_pair pair, row_set rows, station *states)
{
    solve_as(self, pair, FROZEN_FEED, rows & ~self->failed, states);
    FOR_ROWS (i, rows)
        self->last_temperature[i] = NAN;
    return rows & ~self->failed;
}

bool eqc_is_one_regime(const stream *self, const station *a, const station *b)
{
    const eqc_system *system = self->workspace->system;
    if (a->phases != b->phases || a->is_pinned != b->is_pinned)
        return false;
    if (a->is_pinned) /* a T that several phases fix is found by a search */
        return fabs(a->temperature - b->temperature) <= 1e-8 * a->temperature;
    for (const breakpoint *point = system->breakpoints;
         point < system->breakpoints + system->breakpoint_count; point++)
        if (point->jump > LATENT_STEP &&
            (a->temperature <= point->temperature) != (b->temperature <= point->temperature))
            return false;
    return true;
}

/* The rows that were posed as the first of them was. */
static row_set posed_alike(row_set rows, const station *states)
{
    const station *first = &states[__builtin_ctzll(rows)];
    FOR_ROWS (i, rows)
        if (states[i].pair != first->pair || states[i].chemistry != first->chemistry)
            rows &= ~row_bit(i);
    return rows;
}

/* Makes the block hold these states, and returns the rows in which it does. */
static row_set restore(stream *self, row_set rows, const station *states)
{
    row_set stale = 0;
    FOR_ROWS (i, rows & ~self->failed)
        if (states[i].serial != self->serials[i])
            stale |= row_bit(i);
    while (stale) {
        const row_set alike = posed_alike(stale, states);
        const station *first = &states[__builtin_ctzll(alike)];
        fill_block(self, first->pair, first->chemistry, alike, states);
        stale &= ~alike;
    }
    return rows & ~self->failed;
}

void eqc_stream_freeze(stream *self, row_set rows, station *states)
{
    block_column velocities;
    rows = restore(self, rows, states);
    self->keeps_products |= rows;
    FOR_ROWS (i, rows) {
        velocities[i] = states[i].motion.velocity;
        pose(&states[i], states[i].entropy, states[i].pressure);
    }
    FOR_ROWS (i, eqc_stream_solve(self, EQC_SP, rows, states))
        states[i].motion.velocity = velocities[i];
}

void eqc_stream_write(stream *self, size_t place, row_set rows, const station *states)
{
    state_block *block = self->workspace->block;
    const eqc_isa isa = self->workspace->isa;
    rows = restore(self, rows, states);
    FOR_ROWS (i, rows) {
        const motion *from = &states[i].motion;
        block->motion.velocity[i] = from->velocity;
        block->motion.wave_speed[i] = from->wave_speed;
        block->motion.wave_angle[i] = from->wave_angle;
        block->motion.deflection[i] = from->deflection;
        block->motion.throat_flux[i] = from->throat_flux;
        block->motion.reservoir_pressure[i] = from->reservoir_pressure;
        block->motion.ambient_pressure[i] =
            self->ambient_pressure.data ? *column_at(&self->ambient_pressure, (size_t)i, 0) : NAN;
    }
    write_order order = {self->outputs->items, self->outputs->count,
                         self->request.first_row * self->station_count + place, self->station_count,
                         .are_stations = true};
    if (self->reports)
        CHOOSE_FOR_ISA(eqc_note_rows, isa)(block, rows);
    for (row_set left = rows, alike; left; left &= ~alike) {
        alike = posed_alike(left, states);
        order.pair = held_pair(states[__builtin_ctzll(alike)].pair);
        CHOOSE_FOR_ISA(eqc_write_rows, isa)(block, &order, alike);
    }
    FOR_ROWS (i, rows) {
        if (self->reports)
            self->reports[order.first_row + (size_t)i * order.row_step] =
                (eqc_report){EQC_OK, block->reports[i].flags, self->iterations[i]};
        self->iterations[i] = 0;
        self->written[i] |= 1U << place;
    }
}

void eqc_stream_write_figure(const stream *self, size_t place, row_set rows, eqc_quantity quantity,
                             const double *values)
{
    for (size_t k = 0; k < self->outputs->count; k++) {
        const eqc_output *output = &self->outputs->items[k];
        FOR_ROWS (i, output->quantity == quantity ? rows & ~self->failed : 0) {
            const size_t row = (self->request.first_row + (size_t)i) * self->station_count + place;
            memcpy(output_at(output, row, 0), &values[i], sizeof *values);
        }
    }
}

eqc_status eqc_stream_close(stream *self)
{
    FOR_ROWS (i, self->failed) {
        for (size_t place = 0; place < self->station_count; place++) {
            const size_t row = (self->request.first_row + (size_t)i) * self->station_count + place;
            if (self->written[i] >> place & 1)
                continue;
            eqc_write_failure(self->workspace->system, self->outputs, row);
            if (self->reports)
                self->reports[row] =
                    (eqc_report){(uint16_t)self->failures[i], 0, self->iterations[i]};
        }
    }
    return self->failed ? self->failures[__builtin_ctzll(self->failed)] : EQC_OK;
}
