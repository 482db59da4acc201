/* What the phases present add to a state. */
#include "phases.h"

bool eqc_phases_can_take_all(const reactor *self)
{
    const basis *base = &self->basis;
    for (int i = 0; i < base->row_count; i++)
        if (i < base->free_count ? base->rows[i].total != 0 : base->rows[i].total < 0)
            return false;
    return true;
}

static void add_phase(const reactor *self, int phase, double moles, state_sums *sums)
{
    sums->moles += moles;
    sums->enthalpy += moles * self->thermo[phase].h;
    sums->entropy += moles * self->thermo[phase].s;
    sums->frozen_cp += moles * self->thermo[phase].cp;
    sums->cv += moles * self->thermo[phase].cp;
}

void eqc_phases_add_sums(const reactor *self, state_sums *sums)
{
    const basis *base = &self->basis;
    for (int i = base->free_count; i < base->row_count; i++)
        add_phase(self, base->rows[i].leader, exp(self->log_moles[base->rows[i].leader]), sums);
}

void eqc_phases_describe(const reactor *self, solution *result)
{
    const basis *base = &self->basis;
    for (const balance *row = base->rows + base->free_count; row < base->rows + base->row_count;
         row++) {
        double by_log_t = 0, by_log_v = 0;
        for (int c = 0; c < base->gas_count; c++) {
            const int s = base->columns[c];
            by_log_t -= row->counts[s] * result->moles_by_log_t[s];
            by_log_v -= row->counts[s] * result->moles_by_log_v[s];
        }
        result->moles[row->leader] = exp(self->log_moles[row->leader]);
        result->moles_by_log_t[row->leader] = by_log_t / leader_count(row);
        result->moles_by_log_v[row->leader] = by_log_v / leader_count(row);
    }
}

void eqc_phases_describe_without_gas(const reactor *self, solution *result)
{
    const basis *base = &self->basis;
    eqc_solution_clear(base->system, result);
    result->sums = (state_sums){.temperature = self->at.temperature,
                                .density = INFINITY,
                                .mass = self->mass,
                                .stiffness = 1,
                                .expansion = 1};
    for (const balance *row = base->rows + base->free_count; row < base->rows + base->row_count;
         row++) {
        result->moles[row->leader] = fabs(row->total) / leader_count(row); /* never -0 */
        add_phase(self, row->leader, result->moles[row->leader], &result->sums);
    }
}
