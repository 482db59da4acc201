/* Shocks and detonations (docs/flows.md). Velocities are in the frame of the wave. */
#ifndef EQC_SHOCK_H
#define EQC_SHOCK_H

#include "stream.h"

void eqc_normal_shock(stream *gas, row_set rows, const station *ahead, const double *velocities,
                      station *behind);

/* A guess at a normal shock's density ratio, ahead over behind. A strong shock's gas is denser than
 * a perfect one. */
double eqc_likely_ratio(const station *ahead, double velocity);

/* The derivative of a normal shock's density ratio by the ln of its speed. */
double eqc_ratio_by_log_speed(const station *ahead, const station *behind);

/* Tries to go straight to the shocks that turn the gas ahead by angles with these tangents, from
 * guesses at the speeds across them. Returns the rows in which that gave a shock, weak or strong,
 * with the velocities across it. No row fails. */
row_set eqc_follow_to_deflections(stream *gas, row_set rows, const station *ahead,
                                  const double *turnings, const double *likely_speeds,
                                  station *behind);

/* A shock that runs into gas at rest. The velocity behind it is in that gas's frame. */
void eqc_moving_shock(stream *gas, row_set rows, const station *ahead, const double *speeds,
                      station *behind);

/* The shock that brings the gas ahead, which moves at its velocity towards a wall, to rest. */
void eqc_reflected_shock(stream *gas, row_set rows, const station *ahead, station *behind);

void eqc_oblique_shock(stream *gas, row_set rows, const station *ahead, const double *wave_angles,
                       station *behind);
void eqc_deflecting_shock(stream *gas, row_set rows, const station *ahead,
                          const double *deflections, bool strong, station *behind);

/* Chapman-Jouguet. */
void eqc_detonation(stream *gas, row_set rows, const station *ahead, station *behind);

#endif
