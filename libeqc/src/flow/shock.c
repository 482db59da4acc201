/* Both shocks are solved for the density ratio, ahead over behind, which is between 0 and 1. */
#include "shock.h"

#include "base/numeric.h"
#include "base/root.h"

/* An assumed density ratio, and the speed at which the gas then enters the shock. */
typedef struct {
    double ratio, velocity;
    double acceleration; /* the derivative of that velocity by the ratio */
} trial;

typedef struct {
    double ratio_miss; /* the density ratio of the state, less the one assumed */
    double slope;      /* its derivative by the one assumed */
} jump_result;

/* The state that momentum and energy give. */
static void pose_jump(const station *ahead, trial at, station *behind)
{
    const double square = at.velocity * at.velocity;
    pose(behind, ahead->enthalpy + 0.5 * square * (1 - at.ratio * at.ratio),
         ahead->pressure + ahead->density * square * (1 - at.ratio));
}

static jump_result measure_jump(const station *ahead, trial at, const station *behind)
{
    const double square = at.velocity * at.velocity,
                 square_slope = 2 * at.velocity * at.acceleration;
    const double actual = ahead->density / behind->density;

    const double dp = ahead->density * (square_slope * (1 - at.ratio) - square);
    const double dh = 0.5 * square_slope * (1 - at.ratio * at.ratio) - square * at.ratio;
    const double drho = (dp - behind->dp_du * (dh - dp / behind->density)) / behind->wave_square;
    return (jump_result){actual - at.ratio, -actual * drho / behind->density - 1};
}

/* That of a perfect gas with the same isentropic exponent. */
static double perfect_ratio(const station *ahead, double velocity)
{
    const double gamma = ahead->density * ahead->wave_square / ahead->pressure;
    return (gamma - 1 + 2 * ahead->wave_square / (velocity * velocity)) / (gamma + 1);
}

double eqc_likely_ratio(const station *ahead, double velocity)
{
    const double perfect = perfect_ratio(ahead, velocity);
    return clamp(1.2 * perfect - 0.1, 0.5 * perfect, perfect);
}

double eqc_ratio_by_log_speed(const station *ahead, const station *behind)
{
    const double ratio = ahead->density / behind->density, speed = behind->motion.wave_speed;
    const double by_ratio = measure_jump(ahead, (trial){ratio, speed, 0}, behind).slope;
    return 1 - measure_jump(ahead, (trial){ratio, speed, speed}, behind).slope / by_ratio;
}

/* Goes straight to the shocks, from these trials, and returns the rows in which that gave one: the
 * gas is compressed, and leaves more slowly than sound. Weak shocks are left to the search, since
 * the trivial root lies close by. The velocities are those across the shock, in its frame. */
static row_set follow_to_shocks(stream *gas, row_set rows, flow_path *path, const station *ahead,
                                const trial *trials, station *behind)
{
    const double weakest = 0.9; /* density ratio */
    FOR_ROWS (i, rows = stream_may_follow(gas, rows)) {
        if (!(trials[i].ratio < weakest))
            rows &= ~row_bit(i);
        pose_jump(&ahead[i], trials[i], &behind[i]);
        set_path(path, i, &ahead[i], ahead[i].enthalpy,
                 path->kind == PATH_SHOCK ? ahead[i].density * trials[i].velocity
                                          : ahead[i].motion.velocity);
    }
    FOR_ROWS (i, rows = eqc_stream_follow(gas, EQC_HP, path, rows, behind)) {
        const double ratio = ahead[i].density / behind[i].density;
        const double entering =
            path->kind == PATH_SHOCK ? trials[i].velocity
            : path->kind == PATH_PISTON
                ? path->rate[i] / (1 - ratio)
                : sqrt((behind[i].pressure - ahead[i].pressure) / (ahead[i].density * (1 - ratio)));
        const double leaving = entering * ratio;
        behind[i].motion.velocity = leaving;
        behind[i].motion.wave_speed = path->kind == PATH_PISTON ? leaving : entering;
        if (!(ratio < weakest && leaving * leaving < 0.99 * behind[i].wave_square))
            rows &= ~row_bit(i);
    }
    return rows;
}

row_set eqc_follow_to_deflections(stream *gas, row_set rows, const station *ahead,
                                  const double *turnings, const double *likely_speeds,
                                  station *behind)
{
    flow_path path;
    trial trials[BLOCK_ROWS];
    if (!rows)
        return 0;
    path.kind = PATH_DEFLECTION;
    FOR_ROWS (i, rows) {
        path.turning[i] = turnings[i];
        trials[i] = (trial){eqc_likely_ratio(&ahead[i], likely_speeds[i]), likely_speeds[i], 0};
    }
    return follow_to_shocks(gas, rows, &path, ahead, trials, behind);
}

/* Mass is then conserved to this, relatively. */
static bool is_met(double miss, double ratio, const root_search *search)
{
    return fabs(miss) <= (search->stalled ? 2e-11 : 1e-12) * ratio;
}

/* Whether a search has ended with more of a miss than rounding explains. */
static bool is_in_jump(double miss, double ratio)
{
    return fabs(miss) > 1e-9 * ratio + 1e-14;
}

/* Where the phases fix both T and p, the density jumps at one pressure, and a search closes on the
 * jump. These rows' states lie inside it, and their density and energy say where. */
static void enter_jumps(stream *gas, row_set rows, const station *ahead, const trial *trials,
                        station *behind)
{
    block_column pressures, wave_speeds;
    FOR_ROWS (i, rows) {
        const double density = ahead[i].density / trials[i].ratio;
        wave_speeds[i] = behind[i].motion.wave_speed;
        pose_jump(&ahead[i], trials[i], &behind[i]);
        pressures[i] = behind[i].second;
        pose(&behind[i], behind[i].first - pressures[i] / density, density);
    }
    FOR_ROWS (i, eqc_stream_solve(gas, EQC_U_RHO, rows, behind)) {
        behind[i].motion.velocity = trials[i].velocity * trials[i].ratio;
        behind[i].motion.wave_speed = wave_speeds[i];
        if (!(fabs(behind[i].pressure / pressures[i] - 1) <= WIDEST_GAP))
            stream_fail(gas, row_bit(i), EQC_ERR_NOT_CONVERGED);
    }
}

/* The miss is convex, with the shock at its first zero and the trivial root at its second. The
 * search counts any point where it rises as past the shock. A change of phase can add a dip that
 * stops short of zero, so the search then starts from 0, and strides on from one dip to the next.
 */
typedef struct {
    root_search root;
    bool has_crossed; /* the miss has been negative */
    bool is_striding;
} shock_search;

typedef enum {
    GOING_ON,
    AT_SHOCK,
    IN_JUMP,
    PAST_DIP, /* which does not reach zero */
} shock_progress;

/* Takes in a trial, and sets the next `ratio`. */
static shock_progress descend(shock_search *self, jump_result at, double *ratio)
{
    root_search *root = &self->root;
    const double tried = *ratio;
    self->has_crossed |= at.ratio_miss < 0;
    *ratio = at.slope >= 0 && at.ratio_miss >= 0
                 ? eqc_root_next(root, tried, INFINITY, INFINITY)
                 : eqc_root_next(root, tried, -at.ratio_miss, -at.slope);
    /* Near Mach 1 the dip is shallow, so a small miss is not yet a small error. */
    if (at.slope < 0 && is_met(at.ratio_miss, tried, root) &&
        fabs(at.ratio_miss) <= 1e-7 * -at.slope * (1 - tried))
        return AT_SHOCK;
    const bool is_closed = root_is_closed(root, 1e-15);
    const bool is_too_flat =
        at.slope < 0 && root->high < 1 && -at.slope * (root->high - tried) < 0.1 * at.ratio_miss;
    if (!self->has_crossed && at.ratio_miss >= 1e-10 && (is_closed || is_too_flat))
        return PAST_DIP;
    return !is_closed ? GOING_ON : is_in_jump(at.ratio_miss, tried) ? IN_JUMP : AT_SHOCK;
}

static shock_progress advance(shock_search *self, jump_result at, double *ratio)
{
    if (self->is_striding && at.slope >= 0 && at.ratio_miss >= 0) {
        self->root.high = *ratio;
        return PAST_DIP;
    }
    if (self->is_striding)
        *self = (shock_search){.root = eqc_root_start(self->root.high, 1, 1)};
    return descend(self, at, ratio);
}

void eqc_normal_shock(stream *gas, row_set rows, const station *ahead, const double *velocities,
                      station *behind)
{
    const double stride = 1.0 / 32;
    shock_search searches[BLOCK_ROWS];
    trial trials[BLOCK_ROWS];
    row_set in_jump = 0;
    FOR_ROWS (i, rows &= ~gas->failed) {
        if (velocities[i] <= ahead[i].sound_speed)
            stream_fail(gas, row_bit(i), EQC_ERR_SUBSONIC);
        trials[i] = (trial){eqc_likely_ratio(&ahead[i], velocities[i]), velocities[i], 0};
    }
    rows &= ~gas->failed;
    if (!rows)
        return;
    flow_path path;
    path.kind = PATH_SHOCK;
    rows &= ~follow_to_shocks(gas, rows, &path, ahead, trials, behind);
    FOR_ROWS (i, rows) {
        searches[i] = (shock_search){.root = eqc_root_start(0, 1, 1)};
        if (stream_changing_phase(gas, row_bit(i)) || !(trials[i].ratio > 0 && trials[i].ratio < 1))
            trials[i].ratio = 0;
    }
    for (int step = 0; rows && step < ROOT_MAX_STEPS; step++) {
        FOR_ROWS (i, rows & ~gas->failed)
            pose_jump(&ahead[i], trials[i], &behind[i]);
        FOR_ROWS (i, rows = eqc_stream_solve(gas, EQC_HP, rows, behind)) {
            const jump_result at = measure_jump(&ahead[i], trials[i], &behind[i]);
            const shock_progress progress = advance(&searches[i], at, &trials[i].ratio);
            behind[i].motion.wave_speed = velocities[i];
            behind[i].motion.velocity = velocities[i] * ahead[i].density / behind[i].density;
            if (progress == PAST_DIP) {
                searches[i].is_striding = true;
                /* The state's own ratio rises with the one assumed, so no zero lies before it. */
                trials[i].ratio =
                    larger(searches[i].root.high + stride, ahead[i].density / behind[i].density);
                if (trials[i].ratio < 1 && stream_changing_phase(gas, row_bit(i)))
                    continue;
                stream_fail(gas, row_bit(i), EQC_ERR_BELOW_DETONATION_SPEED);
            }
            in_jump |= progress == IN_JUMP ? row_bit(i) : 0;
            rows &= progress == GOING_ON ? rows : ~row_bit(i);
        }
    }
    stream_fail(gas, rows, EQC_ERR_NOT_CONVERGED);
    enter_jumps(gas, in_jump, ahead, trials, behind);
}

void eqc_moving_shock(stream *gas, row_set rows, const station *ahead, const double *speeds,
                      station *behind)
{
    eqc_normal_shock(gas, rows, ahead, speeds, behind);
    FOR_ROWS (i, rows & ~gas->failed)
        behind[i].motion.velocity = speeds[i] - behind[i].motion.velocity;
}

static trial reflected_trial(const station *ahead, double ratio)
{
    const double entering = ahead->motion.velocity / (1 - ratio);
    return (trial){ratio, entering, entering / (1 - ratio)};
}

/* That of a perfect gas with the same isentropic exponent, which is at least 1. That of a pinned
 * state can be anything. */
static double perfect_reflected_ratio(const station *ahead)
{
    const double square = larger(ahead->wave_square, ahead->pressure / ahead->density);
    const double gamma = ahead->density * square / ahead->pressure;
    const double half = 0.25 * (gamma + 1) * ahead->motion.velocity;
    return 1 - larger(ahead->motion.velocity / (half + sqrt(half * half + square)), 1e-15);
}

/* Whether a shock is so near to a sound wave that its density ratio has lost its speed in rounding.
 */
static bool is_sound(const station *ahead, const station *behind)
{
    return fabs(behind->pressure / ahead->pressure - 1) < 1e-7 &&
           fabs(behind->density / ahead->density - 1) < 1e-6;
}

void eqc_reflected_shock(stream *gas, row_set rows, const station *ahead, station *behind)
{
    root_search searches[BLOCK_ROWS];
    trial trials[BLOCK_ROWS];
    row_set in_jump = 0;
    FOR_ROWS (i, rows & ~gas->failed) {
        if (ahead[i].motion.velocity <= 0)
            stream_fail(gas, row_bit(i), EQC_ERR_SUBSONIC);
        searches[i] = eqc_root_start(0, 1, 1);
        trials[i] = reflected_trial(&ahead[i], perfect_reflected_ratio(&ahead[i]));
    }
    rows &= ~gas->failed;
    if (!rows)
        return;
    const row_set posed = rows;
    flow_path path;
    path.kind = PATH_PISTON;
    rows &= ~follow_to_shocks(gas, rows, &path, ahead, trials, behind);
    for (int step = 0; rows && step < ROOT_MAX_STEPS; step++) {
        FOR_ROWS (i, rows)
            pose_jump(&ahead[i], trials[i], &behind[i]);
        rows = eqc_stream_solve(gas, EQC_HP, rows, behind);
        FOR_ROWS (i, rows) {
            const double ratio = trials[i].ratio;
            const jump_result at = measure_jump(&ahead[i], trials[i], &behind[i]);
            behind[i].motion.wave_speed = trials[i].velocity - ahead[i].motion.velocity;
            behind[i].motion.velocity = trials[i].velocity * ahead[i].density / behind[i].density;
            trials[i] = reflected_trial(
                &ahead[i], eqc_root_next(&searches[i], ratio, -at.ratio_miss, -at.slope));
            if (!is_met(at.ratio_miss, ratio * (1 - ratio), &searches[i]) &&
                !root_is_closed(&searches[i], 1e-15))
                continue;
            rows &= ~row_bit(i);
            if (is_sound(&ahead[i], &behind[i]))
                behind[i].motion.wave_speed =
                    behind[i].sound_speed - 0.5 * ahead[i].motion.velocity;
            else if (is_in_jump(at.ratio_miss, ratio))
                in_jump |= row_bit(i);
        }
    }
    stream_fail(gas, rows, EQC_ERR_NOT_CONVERGED);
    enter_jumps(gas, in_jump, ahead, trials, behind);
    /* The wave's work on a mere trace of gas is lost in rounding. */
    FOR_ROWS (i, posed & gas->failed)
        if (gas->failures[i] == EQC_ERR_NOT_FINITE)
            gas->failures[i] =
                has_next_to_no_gas(&ahead[i]) ? EQC_ERR_NO_GAS : EQC_ERR_NOT_CONVERGED;
}
