#include "approach.h"

#include "base/numeric.h"
#include "model/pairs.h"

enum {
    MOST_STEPS = 12
};

/* Below this, a phase is evaporating and the pressure says little about the volume. */
static const double LEAST_STIFFNESS = 0.01;
/* In ln T and ln V. The step after one this small is lost in rounding. */
static const double LAST_STEP = 1e-6;
/* After a step this large, the minor gases cannot matter to the next. */
static const double COARSE_STEP = 0.02;

double eqc_approach_volume(const reactor *contents, double temperature, double pressure)
{
    if (!contents->started)
        return log(contents->feed_moles * EQC_GAS_CONSTANT * temperature / pressure);
    double stiffness, expansion;
    const double excess =
        eqc_reactor_log_pressure(contents, &stiffness, &expansion) - log(pressure);
    const double heating = log(temperature / contents->at.temperature);
    const double inert = heating + clamp(excess, -3, 3);
    const double reacting =
        stiffness > LEAST_STIFFNESS ? (expansion * heating + excess) / stiffness : inert;
    return contents->at.log_volume + clamp(reacting, inert - 1, inert + 1);
}

/* The step in ln T, allowing for the step in ln V that the pressure calls for at constant T. */
static double heating_step(const target *goal, const state_sums *sums, double swelling)
{
    if (gives_temperature(goal->pair))
        return 0;
    const double by_log_v =
        sums->gas_moles * (sums->expansion - (goal->pair == EQC_HP ? sums->stiffness : 0));
    return -(target_miss(goal, sums) + by_log_v * swelling) / target_slope(goal, sums);
}

double eqc_approach(reactor *contents, const target *goal, double temperature)
{
    const bool by_pressure = gives_pressure(goal->pair);
    double reach = 0.7, last_heating = 0;
    contents->precision = contents->started ? ONE_STEP : COARSE;
    for (int step = 0; step < MOST_STEPS && goal->pair != EQC_T_RHO; step++) {
        const double log_volume = by_pressure
                                      ? eqc_approach_volume(contents, temperature, goal->second)
                                      : log(contents->mass / goal->second);
        if (eqc_reactor_equilibrate(contents, (setting){temperature, 0, log_volume}) != EQC_OK)
            break;
        const state_sums sums = eqc_reactor_sums(contents);
        const double swelling =
            by_pressure ? log(sums.pressure / goal->second) / sums.stiffness : 0;
        const double wanted = heating_step(goal, &sums, swelling);
        if (!isfinite(swelling + wanted) || (by_pressure && sums.stiffness < LEAST_STIFFNESS))
            break;
        if (wanted * last_heating < 0) /* it overshot */
            reach = 0.5 * fabs(last_heating);
        last_heating = clamp(wanted, -reach, reach);
        temperature =
            clamp(temperature * exp(last_heating), EQC_MIN_TEMPERATURE, EQC_MAX_TEMPERATURE);
        const double size = fabs(last_heating) + fabs(swelling);
        if (size < LAST_STEP)
            break;
        contents->precision = size > COARSE_STEP ? COARSE : ONE_STEP;
    }
    contents->precision = FULL;
    return temperature;
}
