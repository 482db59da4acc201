#include "base/root.h"
#include "shock.h"

static const double RIGHT_ANGLE = 1.5707963267948966;

eqc_status eqc_oblique_shock(stream *gas, const station *ahead, double wave_angle, station *behind)
{
    if (!(wave_angle > 0 && wave_angle <= RIGHT_ANGLE))
        return EQC_ERR_BAD_ANGLE;
    const double along = ahead->velocity * cos(wave_angle);
    EQC_TRY(eqc_normal_shock(gas, ahead, ahead->velocity * sin(wave_angle), behind));
    behind->wave_angle = wave_angle;
    behind->deflection = wave_angle - atan2(behind->velocity, along);
    behind->velocity = hypot(behind->velocity, along);
    return EQC_OK;
}

static station mach_wave(const station *ahead)
{
    station behind = *ahead;
    behind.wave_speed = ahead->sound_speed;
    behind.wave_angle = asin(ahead->sound_speed / ahead->velocity);
    behind.deflection = 0;
    return behind;
}

/* An angle too shallow for any shock deflects nothing, and `refusal` gets the reason. */
static eqc_status try_angle(stream *gas, const station *ahead, double wave_angle, station *behind,
                            eqc_status *refusal)
{
    const eqc_status status = eqc_oblique_shock(gas, ahead, wave_angle, behind);
    if (status != EQC_ERR_SUBSONIC && status != EQC_ERR_BELOW_DETONATION_SPEED)
        return status;
    *behind = mach_wave(ahead);
    *refusal = status;
    return EQC_OK;
}

/* Climbs towards the greatest deflection, by golden sections, until one exceeds `deflection`. That
 * wave angle lies between the weak shock's and the strong one's. */
static eqc_status find_divide(stream *gas, const station *ahead, double deflection,
                              double mach_angle, double *divide)
{
    const double golden = 0.3819660112501051;
    double low = mach_angle, high = RIGHT_ANGLE, best = high, most = -1;
    while (high - low > 1e-8) {
        const double angle =
            best - low > high - best ? best - golden * (best - low) : best + golden * (high - best);
        station behind;
        eqc_status refusal;
        EQC_TRY(try_angle(gas, ahead, angle, &behind, &refusal));
        if (behind.deflection >= deflection) {
            *divide = angle;
            return EQC_OK;
        }
        if (behind.deflection > most || (most == 0 && angle > best)) {
            if (most >= 0)
                *(angle < best ? &high : &low) = best;
            best = angle;
            most = behind.deflection;
        } else {
            *(angle < best ? &low : &high) = angle;
        }
    }
    return EQC_ERR_DETACHED;
}

eqc_status eqc_deflecting_shock(stream *gas, const station *ahead, double deflection, bool strong,
                                station *behind)
{
    if (!(deflection >= 0 && deflection <= RIGHT_ANGLE))
        return EQC_ERR_BAD_ANGLE;
    /* If the normal shock does not exist, no other does. */
    EQC_TRY(eqc_oblique_shock(gas, ahead, RIGHT_ANGLE, behind));
    if (deflection == 0) {
        *behind = strong ? *behind : mach_wave(ahead);
        return EQC_OK;
    }
    const double mach_angle = mach_wave(ahead).wave_angle, sign = strong ? -1 : 1;
    double angle = NAN;
    EQC_TRY(find_divide(gas, ahead, deflection, mach_angle, &angle));

    root_search search = eqc_root_start(mach_angle, RIGHT_ANGLE, 1);
    eqc_root_next(&search, strong ? RIGHT_ANGLE : mach_angle, -sign * deflection, NAN);
    eqc_status refusal = EQC_ERR_SUBSONIC;
    for (int step = 0; step < ROOT_MAX_STEPS; step++) {
        EQC_TRY(try_angle(gas, ahead, angle, behind, &refusal));
        const double miss = behind->deflection - deflection;
        if (fabs(miss) <= 1e-12)
            return EQC_OK;
        angle = eqc_root_next(&search, angle, sign * miss, NAN);
        /* If the feed reacts even in the weakest shock, no shock deflects it less than that one. */
        if (root_is_closed(&search, 1e-14))
            return fabs(miss) <= 1e-6 ? EQC_OK : refusal;
    }
    return EQC_ERR_NOT_CONVERGED;
}
