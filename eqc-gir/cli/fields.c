#include "fields.h"

#include "parse/units.h"

#define STANDARD_GRAVITY 9.80665 /* m/s2 */

#define OF(constant) .variable = EQC_VARIABLE_##constant

const Field fields[] = {
    {"T", "Temperature", "K", OF(TEMPERATURE)},
    {"p", "Pressure", "Pa", OF(PRESSURE)},
    {"rho", "Density", "kg/m3", OF(DENSITY)},
    {"h", "Enthalpy", "J/kg", OF(ENTHALPY)},
    {"u", "Internal energy", "J/kg", OF(ENERGY)},
    {"s", "Entropy", "J/(kg K)", OF(ENTROPY)},
    {"molar_mass", "Molar mass", "kg/mol", OF(MOLAR_MASS)},
    {"cp", "cp", "J/(kg K)", OF(CP)},
    {"cv", "cv", "J/(kg K)", OF(CV)},
    {"gamma", "Gamma", "", OF(GAMMA)},
    {"sound_speed", "Sound speed", "m/s", OF(SOUND_SPEED)},
    {"frozen_cp", "Frozen cp", "J/(kg K)", OF(FROZEN_CP)},
    {"frozen_cv", "Frozen cv", "J/(kg K)", OF(FROZEN_CV)},
    {"frozen_gamma", "Frozen gamma", "", OF(FROZEN_GAMMA)},
    {"frozen_sound_speed", "Frozen sound speed", "m/s", OF(FROZEN_SOUND_SPEED)},
    {"dp_drho", "dp/drho at fixed u", "J/kg", OF(DP_DRHO)},
    {"dp_du", "dp/du at fixed rho", "kg/m3", OF(DP_DU)},
    {"dT_drho", "dT/drho at fixed u", "K m3/kg", OF(DT_DRHO)},
    {"dT_du", "dT/du at fixed rho", "K kg/J", OF(DT_DU)},
    {"velocity", "Velocity", "m/s", OF(VELOCITY), .scope = SCOPE_STATION},
    {"mach", "Mach number", "", OF(MACH), .scope = SCOPE_STATION},
    {"mass_flux", "Mass flux", "kg/(m2 s)", OF(MASS_FLUX), .scope = SCOPE_STATION},
    {"wave_speed", "Wave speed", "m/s", OF(WAVE_SPEED), .scope = SCOPE_STATION},
    {"wave_angle", "Wave angle", "rad", OF(WAVE_ANGLE), .scope = SCOPE_STATION},
    {"deflection", "Deflection", "rad", OF(DEFLECTION), .scope = SCOPE_STATION},
    {"area_ratio", "Area ratio", "", OF(AREA_RATIO), .scope = SCOPE_STATION},
    {"c_star", "c*", "m/s", OF(C_STAR), .scope = SCOPE_STATION},
    {"thrust_coefficient", "Thrust coefficient", "", OF(THRUST_COEFFICIENT),
     .scope = SCOPE_STATION},
    {"isp", "Isp", "m/s", OF(VELOCITY), .scope = SCOPE_STATION},
    {"isp_vacuum", "Vacuum Isp", "m/s", OF(ISP_VACUUM), .scope = SCOPE_STATION},
    {"X", "Mole fraction", "", OF(MOLE_FRACTIONS), SHAPE_SPECIES},
    {"Y", "Mass fraction", "", OF(MASS_FRACTIONS), SHAPE_SPECIES},
    {"number_densities", "Number density", "1/m3", OF(NUMBER_DENSITIES), SHAPE_SPECIES},
    {"dX_dT", "dX/dT", "1/K", OF(DX_DT), SHAPE_SPECIES},
    {"dX_dp", "dX/dp", "1/Pa", OF(DX_DP), SHAPE_SPECIES},
    {"potentials", "Potential over RT", "", OF(POTENTIALS), SHAPE_POTENTIALS},
    {"iterations", "Iterations", "", OF(ITERATIONS)},
    {"extrapolated", "Extrapolated", "", OF(EXTRAPOLATED)},
    {"wave_angle:deg", "Wave angle", "deg", OF(WAVE_ANGLE), .scope = SCOPE_TABLE, DEGREE},
    {"deflection:deg", "Deflection", "deg", OF(DEFLECTION), .scope = SCOPE_TABLE, DEGREE},
    {"isp:s", "Isp", "s", OF(VELOCITY), .scope = SCOPE_TABLE, STANDARD_GRAVITY},
    {"isp_vacuum:s", "Vacuum Isp", "s", OF(ISP_VACUUM), .scope = SCOPE_TABLE, STANDARD_GRAVITY},
};

const size_t field_count = G_N_ELEMENTS(fields);

#define MEASURE(name, label)                                                                       \
    {                                                                                              \
#name, label, offsetof(EqcCertificate, name)                                               \
    }

const Measure measures[MEASURE_COUNT] = {
    MEASURE(element_balance, "Element balance"),     MEASURE(charge_balance, "Charge balance"),
    MEASURE(trace_balance, "Trace balance"),         MEASURE(potential_spread, "Potential spread"),
    MEASURE(phase_affinity, "Phase affinity"),       MEASURE(first_miss, "Miss on first variable"),
    MEASURE(second_miss, "Miss on second variable"),
};

const Field *field_named(const char *name)
{
    for (const Field *field = fields; field < fields + field_count; field++)
        if (g_str_equal(field->name, name))
            return field;
    return NULL;
}

static gboolean fail_unknown(const char *name, Scope scope, GError **error)
{
    g_autoptr(GString) known = g_string_new(NULL);
    for (const Field *field = fields; field < fields + field_count; field++)
        if (field->scope <= scope)
            g_string_append_printf(known, " %s", field->name);
    return fail(error, "unknown name \"%s\": choose from%s", name, known->str);
}

gboolean fields_add_typed(GPtrArray *list, const char *names, Scope scope, GError **error)
{
    g_auto(GStrv) words = g_strsplit_set(names, " ,", -1);
    for (char **word = words; *word; word++) {
        if (!**word)
            continue;
        const Field *field = field_named(*word);
        if (!field || field->scope > scope)
            return fail_unknown(*word, scope, error);
        if (!g_ptr_array_find(list, field, NULL))
            g_ptr_array_add(list, (gpointer)field);
    }
    return TRUE;
}

void fields_add(GPtrArray *list, const char *names)
{
    fields_add_typed(list, names, SCOPE_TABLE, NULL);
}
