/* The search is in the fan's depth. Each miss rises with that and is nearly concave, so Newton's
 * method comes up from zero, and seldom integrates a stretch twice. */
#include "interface.h"

#include "base/root.h"
#include "fan.h"
#include "second_gas.h"
#include "shock.h"

typedef struct {
    double miss, slope;
} shortfall;

/* The derivative of the pressure behind a shock by the gas's velocity u, from u^2 = (p2 - p1)
 * (v1 - v2) and the slope of the Hugoniot. */
static double shock_impedance(const station *ahead, const station *behind)
{
    const double rise = behind->pressure - ahead->pressure,
                 shrinkage = 1 / ahead->density - 1 / behind->density;
    const double compliance =
        (1 - 0.5 * behind->dp_du * shrinkage) /
        (behind->density * behind->density * behind->wave_square - 0.5 * behind->dp_du * rise);
    return 2 * behind->motion.velocity / (shrinkage + rise * compliance);
}

/* The shocks ahead of pistons that move with the tails. */
static void push(stream *gas, row_set rows, const interface *goal, const station *tails)
{
    FOR_ROWS (i, rows &= ~gas->failed) {
        goal->ahead[i].motion.velocity = tails[i].motion.velocity;
        if (tails[i].motion.velocity <= 0)
            rows &= ~row_bit(i);
    }
    if (!rows)
        return;
    eqc_hand_over(gas, goal->driven);
    eqc_reflected_shock(goal->driven, rows, goal->ahead, goal->behind);
    eqc_hand_over(goal->driven, gas);
    FOR_ROWS (i, rows & ~gas->failed) {
        goal->behind[i].motion.velocity = tails[i].motion.velocity;
        goal->behind[i].motion.wave_speed += tails[i].motion.velocity;
    }
}

static shortfall measure(const interface *goal, const fan *expansion, int row)
{
    const station *tail = &expansion->tails[row];
    if (goal->velocities) {
        const double scale = expansion->speeds[row] + goal->velocities[row];
        return (shortfall){(tail->motion.velocity - goal->velocities[row]) / scale,
                           tail->sound_speed / scale};
    }
    if (goal->pressures)
        return (shortfall){log(goal->pressures[row] / tail->pressure), gamma_of(tail)};
    const station *ahead = &goal->ahead[row], *behind = &goal->behind[row];
    const bool is_at_rest = tail->motion.velocity <= 0;
    const double pressure = (is_at_rest ? ahead : behind)->pressure;
    const double impedance =
        is_at_rest ? ahead->density * ahead->sound_speed : shock_impedance(ahead, behind);
    return (shortfall){log(pressure / tail->pressure),
                       gamma_of(tail) + tail->sound_speed * impedance / pressure};
}

/* In a gas that releases heat, the laws also allow a wave that the gas leaves supersonically. They
 * give that for any piston that is slower than the gas behind a detonation. */
static bool is_weak_detonation(const station *behind)
{
    const double leaving = behind->motion.wave_speed - behind->motion.velocity;
    return leaving * leaving > (1 + 1e-6) * behind->wave_square;
}

void eqc_expand_to_interface(stream *gas, row_set rows, const interface *goal, station *states)
{
    fan expansion;
    root_search searches[BLOCK_ROWS];
    block_column depths;
    row_set high_has_no_state = 0;
    eqc_fan_open(&expansion, gas, rows &= ~gas->failed, states);
    FOR_ROWS (i, rows) {
        searches[i] = eqc_root_start(0, INFINITY, 2);
        depths[i] = 0;
        /* A gas that starts nearly all condensed has a sound speed that is mere rounding. */
        if (goal->velocities)
            expansion.speeds[i] =
                fmax(expansion.speeds[i], 0.01 * (goal->velocities[i] - states[i].motion.velocity));
    }
    for (int step = 0; rows && step < ROOT_MAX_STEPS; step++) {
        const fan_stops stops = step ? eqc_fan_move(&expansion, gas, rows, depths) : (fan_stops){0};
        if (goal->driven)
            push(gas, rows, goal, states);
        FOR_ROWS (i, rows &= ~gas->failed) {
            const shortfall at = measure(goal, &expansion, i);
            if (stops.at_vacuum & row_bit(i)) {
                searches[i].high = depths[i];
                high_has_no_state |= row_bit(i);
            }
            if (at.miss >= 0)
                high_has_no_state &= ~row_bit(i);
            depths[i] = eqc_root_next(&searches[i], expansion.depths[i], at.miss, at.slope);
            const double least_width = high_has_no_state & row_bit(i) ? 1e-6 : 1e-12;
            const bool met = fabs(at.miss) <= (searches[i].stalled ? 1e-10 : 2e-12);
            const bool is_barred = !met && at.miss < 0 && stops.at_jump & row_bit(i);
            if (step == 0 && at.miss > -1e-9)
                stream_fail(gas, row_bit(i), goal->unexpanded);
            else if (goal->driven && (met || at.miss > 0) && is_weak_detonation(&goal->behind[i]))
                stream_fail(gas, row_bit(i), EQC_ERR_BELOW_DETONATION_SPEED);
            else if (!met && !is_barred && !root_is_closed(&searches[i], least_width))
                continue;
            else if (!met && !is_barred && high_has_no_state & row_bit(i))
                stream_fail(gas, row_bit(i), EQC_ERR_VACUUM);
            else if (is_barred || !(fabs(at.miss) <= WIDEST_GAP))
                stream_fail(gas, row_bit(i), EQC_ERR_NOT_CONVERGED);
            rows &= ~row_bit(i);
        }
    }
    stream_fail(gas, rows, EQC_ERR_NOT_CONVERGED);
}
