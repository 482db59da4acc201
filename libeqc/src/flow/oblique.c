#include "base/numeric.h"
#include "base/root.h"
#include "shock.h"

static const double RIGHT_ANGLE = 1.5707963267948966;

/* Adds the velocity along it to a normal shock. */
static void turn(double wave_angle, double along, motion *behind)
{
    behind->wave_angle = wave_angle;
    behind->deflection = wave_angle - atan2(behind->velocity, along);
    behind->velocity = sqrt(behind->velocity * behind->velocity + along * along);
}

void eqc_oblique_shock(stream *gas, row_set rows, const station *ahead, const double *wave_angles,
                       station *behind)
{
    block_column across;
    FOR_ROWS (i, rows & ~gas->failed) {
        if (!(wave_angles[i] > 0 && wave_angles[i] <= RIGHT_ANGLE))
            stream_fail(gas, row_bit(i), EQC_ERR_BAD_ANGLE);
        across[i] = ahead[i].motion.velocity * sin(wave_angles[i]);
    }
    eqc_normal_shock(gas, rows, ahead, across, behind);
    FOR_ROWS (i, rows & ~gas->failed)
        turn(wave_angles[i], ahead[i].motion.velocity * cos(wave_angles[i]), &behind[i].motion);
}

/* A guess at the speed across a shock. A weak one is that ahead of a piston, whose speed depends on
 * the wave angle only a little. A strong one has about the density ratio of the normal shock. */
static double likely_speed_across(const station *ahead, double turning, bool strong)
{
    const double speed = ahead->motion.velocity;
    if (strong) { /* from tan(wave angle - deflection) = ratio * tan(wave angle) */
        const double ratio = eqc_likely_ratio(ahead, speed);
        const double root =
            sqrt(larger(0, (1 - ratio) * (1 - ratio) - 4 * ratio * turning * turning));
        const double cotangent = 2 * ratio * turning / (1 - ratio + root);
        return speed / sqrt(1 + cotangent * cotangent);
    }
    const double quarter = 0.25 * (gamma_of(ahead) + 1);
    double across = ahead->sound_speed;
    for (int round = 0; round < 2; round++) {
        const double along = sqrt(larger(0, speed * speed - across * across));
        const double half = quarter * speed * speed * turning / (along + across * turning);
        across = half + sqrt(half * half + ahead->wave_square);
    }
    return smaller(across, 0.9 * speed);
}

/* Returns the rows in which going straight to the deflection gave the shock that is wanted. It must
 * be clearly weak or strong, so those near the greatest deflection are left to the search. */
static row_set aim_at_deflections(stream *gas, row_set rows, const station *ahead,
                                  const double *deflections, bool strong, station *behind)
{
    block_column turnings = {0}, speeds = {0};
    FOR_ROWS (i, rows = stream_may_follow(gas, rows)) {
        turnings[i] = tan(deflections[i]);
        speeds[i] = likely_speed_across(&ahead[i], turnings[i], strong);
        rows &= deflections[i] > 0 && speeds[i] > ahead[i].sound_speed ? rows : ~row_bit(i);
    }
    FOR_ROWS (i, rows = eqc_follow_to_deflections(gas, rows, ahead, turnings, speeds, behind)) {
        const double speed = ahead[i].motion.velocity, ratio = ahead[i].density / behind[i].density;
        const double loss = (behind[i].pressure - ahead[i].pressure) / (ahead[i].density * speed);
        const double tangent = loss / (turnings[i] * (speed - loss)), square = tangent * tangent;
        /* The derivative of the deflection by the wave angle. */
        const double rise =
            1 - (ratio * (1 + square) + eqc_ratio_by_log_speed(&ahead[i], &behind[i])) /
                    (1 + ratio * ratio * square);
        const double along = speed / sqrt(1 + square), across = along * tangent;
        if (!(across > ahead[i].sound_speed && (strong ? -rise : rise) > 0.02)) {
            rows &= ~row_bit(i);
            continue;
        }
        behind[i].motion.wave_speed = across;
        behind[i].motion.velocity = across * ratio;
        turn(atan(tangent), along, &behind[i].motion);
    }
    return rows;
}

static double mach_angle(const station *ahead)
{
    return asin(ahead->sound_speed / ahead->motion.velocity);
}

static station mach_wave(const station *ahead)
{
    station behind = *ahead;
    behind.motion.wave_speed = ahead->sound_speed;
    behind.motion.wave_angle = mach_angle(ahead);
    behind.motion.deflection = 0;
    return behind;
}

/* An angle too shallow for any shock deflects nothing, and `refusals` gets the reason. Returns the
 * rows that have not failed. */
static row_set try_angles(stream *gas, row_set rows, const station *ahead,
                          const double *wave_angles, station *behind, eqc_status *refusals)
{
    eqc_oblique_shock(gas, rows, ahead, wave_angles, behind);
    FOR_ROWS (i, rows & gas->failed) {
        if (gas->failures[i] == EQC_ERR_SUBSONIC ||
            gas->failures[i] == EQC_ERR_BELOW_DETONATION_SPEED) {
            refusals[i] = stream_forgive(gas, i);
            behind[i] = mach_wave(&ahead[i]);
        }
    }
    return rows & ~gas->failed;
}

/* A climb towards the greatest deflection, by golden sections. */
typedef struct {
    double low, high, best; /* wave angles */
    double most;            /* the deflection at the best; negative before the first */
} climb;

static double next_angle(const climb *self)
{
    const double golden = 0.3819660112501051;
    const double below = self->best - self->low, above = self->high - self->best;
    return self->best + golden * (below > above ? -below : above);
}

static void record_angle(climb *self, double angle, double deflection)
{
    if (deflection > self->most || (self->most == 0 && angle > self->best)) {
        if (self->most >= 0)
            *(angle < self->best ? &self->high : &self->low) = self->best;
        self->best = angle;
        self->most = deflection;
    } else {
        *(angle < self->best ? &self->low : &self->high) = angle;
    }
}

/* Climbs until a deflection exceeds the one wanted. That wave angle lies between the weak shock's
 * and the strong one's. */
static void find_divide(stream *gas, row_set rows, const station *ahead, const double *deflections,
                        double *angles, station *behind)
{
    climb climbs[BLOCK_ROWS];
    eqc_status refusals[BLOCK_ROWS];
    FOR_ROWS (i, rows)
        climbs[i] = (climb){mach_angle(&ahead[i]), RIGHT_ANGLE, RIGHT_ANGLE, -1};
    while (rows) {
        FOR_ROWS (i, rows)
            angles[i] = next_angle(&climbs[i]);
        rows = try_angles(gas, rows, ahead, angles, behind, refusals);
        FOR_ROWS (i, rows) {
            record_angle(&climbs[i], angles[i], behind[i].motion.deflection);
            if (behind[i].motion.deflection >= deflections[i])
                rows &= ~row_bit(i);
            else if (!(climbs[i].high - climbs[i].low > 1e-8))
                stream_fail(gas, row_bit(i), EQC_ERR_DETACHED);
        }
        rows &= ~gas->failed;
    }
}

/* From the divide, whose shock `behind` holds. */
static void find_angle(stream *gas, row_set rows, const station *ahead, const double *deflections,
                       bool strong, double *angles, station *behind)
{
    const double sign = strong ? -1 : 1;
    root_search searches[BLOCK_ROWS];
    eqc_status refusals[BLOCK_ROWS];
    FOR_ROWS (i, rows) {
        searches[i] = eqc_root_start(mach_angle(&ahead[i]), RIGHT_ANGLE, 1);
        eqc_root_next(&searches[i], strong ? RIGHT_ANGLE : searches[i].low, -sign * deflections[i],
                      NAN);
        refusals[i] = EQC_ERR_SUBSONIC;
    }
    for (int step = 0; rows && step < ROOT_MAX_STEPS; step++) {
        FOR_ROWS (i, rows) {
            const double miss = behind[i].motion.deflection - deflections[i];
            angles[i] = eqc_root_next(&searches[i], angles[i], sign * miss, NAN);
            if (fabs(miss) > 1e-12 && !root_is_closed(&searches[i], 1e-14))
                continue;
            rows &= ~row_bit(i);
            /* If the feed reacts even in the weakest shock, no shock deflects it less than that
             * one. */
            if (fabs(miss) > 1e-6)
                stream_fail(gas, row_bit(i), refusals[i]);
        }
        rows = try_angles(gas, rows, ahead, angles, behind, refusals);
    }
    stream_fail(gas, rows, EQC_ERR_NOT_CONVERGED);
}

void eqc_deflecting_shock(stream *gas, row_set rows, const station *ahead,
                          const double *deflections, bool strong, station *behind)
{
    block_column angles = {0};
    FOR_ROWS (i, rows) {
        if (!(deflections[i] >= 0 && deflections[i] <= RIGHT_ANGLE))
            stream_fail(gas, row_bit(i), EQC_ERR_BAD_ANGLE);
        angles[i] = RIGHT_ANGLE;
    }
    rows &= ~aim_at_deflections(gas, rows & ~gas->failed, ahead, deflections, strong, behind);
    /* If the normal shock does not exist, no other does. */
    eqc_oblique_shock(gas, rows, ahead, angles, behind);
    FOR_ROWS (i, rows & ~gas->failed) {
        if (deflections[i] > 0)
            continue;
        rows &= ~row_bit(i);
        if (!strong)
            behind[i] = mach_wave(&ahead[i]);
    }
    find_divide(gas, rows & ~gas->failed, ahead, deflections, angles, behind);
    find_angle(gas, rows & ~gas->failed, ahead, deflections, strong, angles, behind);
}
