/* Both shocks are solved for the density ratio, ahead over behind, which is between 0 and 1. */
#include "shock.h"

#include "base/numeric.h"
#include "base/root.h"

typedef struct {
    double ratio_miss; /* the density ratio of the state, less the one assumed */
    double slope;      /* its derivative by the one assumed */
} jump_result;

/* The state that momentum and energy give, for gas that enters at `velocity`. `acceleration` is the
 * derivative of that velocity by the density ratio. */
static eqc_status jump(stream *gas, const station *ahead, double ratio, double velocity,
                       double acceleration, station *behind, jump_result *result)
{
    const double square = velocity * velocity, square_slope = 2 * velocity * acceleration;
    const double pressure = ahead->pressure + ahead->density * square * (1 - ratio);
    const double enthalpy = ahead->enthalpy + 0.5 * square * (1 - ratio * ratio);
    EQC_TRY(eqc_stream_state(gas, EQC_HP, enthalpy, pressure, behind));
    const double actual = ahead->density / behind->density;
    behind->velocity = velocity * actual;

    const double dp = ahead->density * (square_slope * (1 - ratio) - square);
    const double dh = 0.5 * square_slope * (1 - ratio * ratio) - square * ratio;
    const double drho = (dp - behind->dp_du * (dh - dp / behind->density)) /
                        (behind->sound_speed * behind->sound_speed);
    *result = (jump_result){actual - ratio, -actual * drho / behind->density - 1};
    return EQC_OK;
}

/* Mass is then conserved to this, relatively. */
static bool is_met(double miss, double ratio, const root_search *search)
{
    return fabs(miss) <= (search->stalled ? 2e-11 : 1e-12) * ratio;
}

eqc_status eqc_normal_shock(stream *gas, const station *ahead, double velocity, station *behind)
{
    if (velocity <= ahead->sound_speed)
        return EQC_ERR_SUBSONIC;
    /* The miss is convex, with the shock at its first zero and the trivial root at its second. The
     * search starts left of both, and counts any point where it rises as past the shock. */
    root_search search = eqc_root_start(0, 1, 1);
    double ratio = 0;
    bool crossed = false;
    for (int step = 0; step < ROOT_MAX_STEPS; step++) {
        jump_result at;
        EQC_TRY(jump(gas, ahead, ratio, velocity, 0, behind, &at));
        behind->wave_speed = velocity;
        crossed |= at.ratio_miss < 0;
        const bool past_the_dip = at.slope >= 0 && at.ratio_miss >= 0;
        const double next = past_the_dip ? eqc_root_next(&search, ratio, INFINITY, INFINITY)
                                         : eqc_root_next(&search, ratio, -at.ratio_miss, -at.slope);
        /* Near Mach 1 the dip is shallow, so a small miss is not yet a small error. */
        if (at.slope < 0 && is_met(at.ratio_miss, ratio, &search) &&
            fabs(at.ratio_miss) <= 1e-7 * -at.slope * (1 - ratio))
            return EQC_OK;
        if (root_is_closed(&search, 1e-15))
            return crossed || at.ratio_miss < 1e-10 ? EQC_OK : EQC_ERR_BELOW_DETONATION_SPEED;
        ratio = next;
    }
    return EQC_ERR_NOT_CONVERGED;
}

eqc_status eqc_reflected_shock(stream *gas, const station *ahead, double velocity, station *behind)
{
    /* A perfect gas with the same isentropic exponent gives the start. */
    const double gamma = ahead->density * ahead->sound_speed * ahead->sound_speed / ahead->pressure;
    const double half = 0.25 * (gamma + 1) * velocity;
    double ratio = 1 - velocity / (half + hypot(half, ahead->sound_speed));
    root_search search = eqc_root_start(0, 1, 1);
    for (int step = 0; step < ROOT_MAX_STEPS; step++) {
        const double entering = velocity / (1 - ratio);
        jump_result at;
        EQC_TRY(jump(gas, ahead, ratio, entering, entering / (1 - ratio), behind, &at));
        behind->wave_speed = entering - velocity;
        const double next = eqc_root_next(&search, ratio, -at.ratio_miss, -at.slope);
        if (is_met(at.ratio_miss, ratio * (1 - ratio), &search) || root_is_closed(&search, 1e-15))
            return EQC_OK;
        ratio = next;
    }
    return EQC_ERR_NOT_CONVERGED;
}
