#include "fields.h"

#define CAL_PER_G (1e3 * CALORIE)
#define STANDARD_GRAVITY 9.80665
#define FOOT (STANDARD_GRAVITY / 32.174) /* as CEA2 rounds it */
#define CEA_LEAST_MOLES 1.646e-35        /* a kg: e^-87 kmol */
#define CP_FORMS                                                                                   \
    {                                                                                              \
        {"Cp, KJ/(KG)(K)", 1e3},                                                                   \
        {                                                                                          \
            "Cp, CAL/(G)(K)", CAL_PER_G                                                            \
        }                                                                                          \
    }
#define CONDUCTIVITY_FORMS                                                                         \
    {                                                                                              \
        {"CONDUCTIVITY", 0.1},                                                                     \
        {                                                                                          \
            "CONDUCTIVITY", 0.1 * CALORIE                                                          \
        }                                                                                          \
    }

const FieldInfo fields[FIELD_COUNT] = {
    [FIELD_PRESSURE] = {"p", BY_SIZE, {{"P, BAR", 1e5}, {"P, ATM", CEA_ATMOSPHERE}}},
    [FIELD_TEMPERATURE] = {"T", 2, {{"T, K", 1}}},
    [FIELD_DENSITY] = {"rho", WITH_EXPONENT, {{"RHO, KG/CU M", 1}, {"RHO, G/CC", 1e3}}},
    [FIELD_ENTHALPY] = {"h", BY_SIZE, {{"H, KJ/KG", 1e3}, {"H, CAL/G", CAL_PER_G}}},
    [FIELD_ENERGY] = {"u", BY_SIZE, {{"U, KJ/KG", 1e3}, {"U, CAL/G", CAL_PER_G}}},
    [FIELD_GIBBS_ENERGY] = {"g", BY_SIZE, {{"G, KJ/KG", 1e3}, {"G, CAL/G", CAL_PER_G}}},
    [FIELD_ENTROPY] = {"s", 4, {{"S, KJ/(KG)(K)", 1e3}, {"S, CAL/(G)(K)", CAL_PER_G}}},
    [FIELD_GAS_MOLAR_MASS] = {"gas_molar_mass", 3, {{"M, (1/n)", 1e-3}}},
    [FIELD_MOLAR_MASS] = {"molar_mass", 3, {{"MW, MOL WT", 1e-3}}},
    [FIELD_DLNV_DLNP] = {"dlnv_dlnp", 5, {{"(dLV/dLP)t", 1}}},
    [FIELD_DLNV_DLNT] = {"dlnv_dlnT", 4, {{"(dLV/dLT)p", 1}}},
    [FIELD_CP] = {"cp", 4, CP_FORMS},
    [FIELD_GAMMA] = {"gamma", 4, {{"GAMMAs", 1}}},
    [FIELD_SOUND_SPEED] = {"sound_speed", 1, {{"SON VEL,M/SEC", 1}}},

    [FIELD_VISCOSITY] = {"viscosity", BY_SIZE, {{"VISC,MILLIPOISE", 1e-4}}},
    [FIELD_GAS_CP] = {"gas_cp", 4, CP_FORMS},
    [FIELD_CONDUCTIVITY] = {"conductivity", 4, CONDUCTIVITY_FORMS},
    [FIELD_PRANDTL] = {"prandtl", 4, {{"PRANDTL NUMBER", 1}}},
    [FIELD_FROZEN_GAS_CP] = {"frozen_gas_cp", 4, CP_FORMS},
    [FIELD_FROZEN_CONDUCTIVITY] = {"frozen_conductivity", 4, CONDUCTIVITY_FORMS},
    [FIELD_FROZEN_PRANDTL] = {"frozen_prandtl", 4, {{"PRANDTL NUMBER", 1}}},

    [FIELD_MACH] = {"mach", 3, {{"MACH NUMBER", 1}}},
    [FIELD_PRESSURE_RATIO] = {"pressure_ratio", BY_SIZE, {{"Pinf/P", 1}}},
    [FIELD_AREA_RATIO] = {"area_ratio", BY_SIZE, {{"Ae/At", 1}}},
    [FIELD_C_STAR] = {"c_star", 1, {{"CSTAR, M/SEC", 1}, {"CSTAR, FT/SEC", FOOT}}},
    [FIELD_THRUST_COEFFICIENT] = {"thrust_coefficient", 4, {{"CF", 1}}},
    [FIELD_ISP_VACUUM] = {"isp_vacuum",
                          1,
                          {{"Ivac, M/SEC", 1}, {"Ivac,LB-SEC/LB", STANDARD_GRAVITY}}},
    [FIELD_ISP] = {"isp", 1, {{"Isp, M/SEC", 1}, {"Isp, LB-SEC/LB", STANDARD_GRAVITY}}},

    /* Each kind of wave has its own labels for these. */
    [FIELD_VELOCITY] = {"velocity", 2, {{"", 1}}},
    [FIELD_WAVE_SPEED] = {"wave_speed", 2, {{"", 1}}},
    [FIELD_GAS_SPEED] = {"gas_speed", 2, {{"", 1}}},
    [FIELD_PRESSURE_JUMP] = {"p_jump", 3, {{"", 1}}},
    [FIELD_TEMPERATURE_JUMP] = {"T_jump", 3, {{"", 1}}},
    [FIELD_MOLAR_MASS_JUMP] = {"molar_mass_jump", 4, {{"", 1}}},
    [FIELD_DENSITY_JUMP] = {"rho_jump", 4, {{"", 1}}},
};

static size_t form_of(const Case *source, Field field)
{
    return source->calories && fields[field].forms[1].label;
}

const char *field_label(const Case *source, Field field)
{
    return fields[field].forms[form_of(source, field)].label;
}

double field_value(const Case *source, const Column *column, Field field)
{
    return column->values[field] / fields[field].forms[form_of(source, field)].unit;
}

double fraction_of(const Case *source, const Column *column, const Product *product)
{
    const double fraction = (source->by_mass ? column->masses : column->moles)[product->index];
    const gboolean is_flushed =
        column->moles[product->index] < CEA_LEAST_MOLES * column->values[FIELD_MOLAR_MASS];
    return is_flushed && !(source->trace > 0 && fraction >= source->trace) ? 0 : fraction;
}
