/* Gathering the data of a system's gases: NASA's, then those for ions, then the user's. */
#include "model.h"

#include "base/numeric.h"
#include "charged_data.h"
#include "matching.h"

#include <math.h>

#define JOULES_A_MOLE_IN_EV 96485.33212

static const eqc_species *species_of(const transport_model *self, const transport_gas *gas)
{
    return self->system->members[gas->species].species;
}

static void describe_gases(transport_model *self)
{
    /* NASA RP-1311's estimate, which CEA2 has as exp(6.776 - 0.4 ln T) / pi. */
    self->charged_with_neutral = eqc_power_law(exp(6.776) / PI, 1, -0.4);
    transport_gas *gas = self->gases;
    for (int s = 0; s < self->system->species_count; s++) {
        const member *entry = &self->system->members[s];
        if (entry->condensed)
            continue;
        gas->species = s;
        gas->mass = 1e3 * entry->molar_mass;
        gas->per_root_mass = 1 / sqrt(gas->mass);
        gas->charge = eqc_charge_of(entry->species);
        gas->with_electrons = self->charged_with_neutral;
        if (gas->charge == -1 && gas->mass < 0.01)
            self->electron = gas;
        gas++;
    }
}

static transport_pair *pair_of(transport_model *self, const transport_gas *a,
                               const transport_gas *b)
{
    const ptrdiff_t i = a - self->gases, j = b - self->gases;
    uint16_t *place = &self->pair_places[i > j ? triangle_place(i, j) : triangle_place(j, i)];
    if (!*place)
        *place = (uint16_t)self->pair_count++;
    return &self->pairs[*place];
}

static curve viscous_section(const transport_model *self, const transport_record *record,
                             const transport_gas *a, const transport_gas *b)
{
    const double mass = 2 * a->mass * b->mass / (a->mass + b->mass);
    curve section = eqc_curve_of_fits(&record->viscosity, self->like_cea);
    eqc_curve_transform(&section, 1e7 * VISCOSITY_SCALE * sqrt(mass), 0.5, -1);
    return section;
}

static void take_gas_record(transport_model *self, const transport_record *record,
                            transport_gas *gas)
{
    /* NASA's fit for electrons holds at one electron density only. */
    if (gas == self->electron && !self->like_cea)
        return;
    if (record->viscosity.count)
        gas->viscous = viscous_section(self, record, gas, gas);
    if (record->conductivity.count) {
        gas->conductivity = eqc_curve_of_fits(&record->conductivity, self->like_cea);
        eqc_curve_transform(&gas->conductivity, 1e-4, 0, 1);
    }
}

static void take_records(transport_model *self, const transport_record *records, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const transport_record *record = &records[i];
        transport_gas *a = eqc_gas_named(self, record->names[0]);
        transport_gas *b = a && record->names[1][0] ? eqc_gas_named(self, record->names[1]) : a;
        if (a && a == b) {
            take_gas_record(self, record, a);
        } else if (b && record->viscosity.count) {
            const curve section = pair_of(self, a, b)->viscous =
                viscous_section(self, record, a, b);
            if (a == self->electron || b == self->electron)
                (a == self->electron ? b : a)->with_electrons = section;
        }
    }
}

/* Resonant charge exchange goes inversely as the ionisation energy. At 10,000 K the product is from
 * 230 to 510 eV square angstroms for the gases of charged_data.c. */
static curve estimate_charge_exchange(const eqc_species *ion, const eqc_species *neutral)
{
    const double t = 1000;
    const eqc_fit ion_fit = eqc_species_fit_at(ion, t), fit = eqc_species_fit_at(neutral, t);
    const double gap =
        eqc_fit_evaluate(&ion_fit, t, log(t)).h - eqc_fit_evaluate(&fit, t, log(t)).h;
    const double energy = gap * EQC_GAS_CONSTANT * t / JOULES_A_MOLE_IN_EV;
    return eqc_power_law(350 / larger(energy, 3), 1e4, -0.13);
}

/* The first of a gas's positive ions, or NULL. */
static const transport_gas *ion_of(const transport_model *self, const transport_gas *neutral)
{
    for (const transport_gas *gas = self->gases; gas < self->gases + self->gas_count; gas++)
        if (gas->charge == 1 && eqc_is_ion_of(species_of(self, gas), species_of(self, neutral)))
            return gas;
    return NULL;
}

static void take_charged_data(transport_model *self)
{
    for (const transport_gas *gas = self->gases; gas < self->gases + self->gas_count; gas++) {
        const transport_gas *ion = self->like_cea ? NULL : ion_of(self, gas);
        if (ion)
            pair_of(self, gas, ion)->diffusive =
                estimate_charge_exchange(species_of(self, ion), species_of(self, gas));
    }
    for (size_t i = 0; i < eqc_charged_data_count; i++) {
        const charged_record *record = &eqc_charged_data[i];
        transport_gas *gas = eqc_gas_named(self, record->neutral);
        if (!gas)
            continue;
        gas->with_electrons = eqc_curve_through(record->with_electrons);
        const transport_gas *ion = self->like_cea ? NULL : ion_of(self, gas);
        if (ion && record->diffusive[0] > 0)
            pair_of(self, gas, ion)->diffusive = eqc_curve_through(record->diffusive);
        if (ion && record->viscous[0] > 0)
            pair_of(self, gas, ion)->viscous = eqc_curve_through(record->viscous);
    }
}

static void lay_out_data(transport_model *self, size_t record_count, arena *memory)
{
    const size_t gases = (size_t)self->gas_count, twos = gases * (gases + 1) / 2;
    const size_t most_pairs = record_count + gases < twos ? record_count + gases : twos;
    self->gases = ARENA_TAKE(memory, gases, transport_gas);
    self->pairs = ARENA_TAKE(memory, 1 + most_pairs, transport_pair);
    self->pair_places = ARENA_TAKE(memory, twos, uint16_t);
}

/* Of this a state touches only as much as its abundant gases need. */
static void lay_out_scratch(transport_model *self, arena *memory)
{
    const size_t gases = (size_t)self->gas_count, vector = TILE_ROWS * sizeof(double);
    self->carriers = arena_take(memory, gases * CARRIER_VECTORS, vector);
    const size_t charged = (size_t)self->charged_count;
    self->couplings = arena_take(memory, charged * (gases - charged) * COUPLING_VECTORS, vector);
    self->table =
        arena_take(memory, (gases + 1) * ((size_t)self->system->balance_count + 1), vector);
    self->triangle = arena_take(memory, gases * (gases + 1) / 2, vector);
}

transport_model *eqc_transport_create(const eqc_system *system, const eqc_catalog *catalog,
                                      bool like_cea)
{
    transport_model *self = calloc(1, sizeof *self);
    if (!self)
        return NULL;
    self->system = system;
    self->like_cea = like_cea;
    self->pair_count = 1;
    for (int s = 0; s < system->species_count; s++) {
        const member *entry = &system->members[s];
        self->gas_count += !entry->condensed;
        self->charged_count += !entry->condensed && eqc_charge_of(entry->species) != 0;
    }

    const transport_list added = eqc_added_transport(catalog);
    arena data = {0}, scratch = {0};
    lay_out_data(self, eqc_builtin_transport_count + added.count, &data);
    lay_out_scratch(self, &scratch);
    self->memory = arena_allocate(&data, true);
    self->unzeroed_memory = arena_allocate(&scratch, false);
    if (!self->memory || !self->unzeroed_memory) {
        eqc_transport_free(self);
        return NULL;
    }
    lay_out_data(self, eqc_builtin_transport_count + added.count, &data);
    lay_out_scratch(self, &scratch);

    describe_gases(self);
    take_records(self, eqc_builtin_transport, eqc_builtin_transport_count);
    if (system->has_ions)
        take_charged_data(self);
    take_records(self, added.items, added.count);
    return self;
}

void eqc_transport_free(transport_model *self)
{
    if (!self)
        return;
    free(self->memory);
    free(self->unzeroed_memory);
    free(self);
}
