/* Shocks and detonations (docs/flows.md). Velocities are in the frame of the wave. */
#ifndef EQC_SHOCK_H
#define EQC_SHOCK_H

#include "stream.h"

eqc_status eqc_normal_shock(stream *gas, const station *ahead, double velocity, station *behind);

/* The shock that brings gas moving at `velocity` towards a wall to rest. */
eqc_status eqc_reflected_shock(stream *gas, const station *ahead, double velocity, station *behind);

eqc_status eqc_oblique_shock(stream *gas, const station *ahead, double wave_angle, station *behind);
eqc_status eqc_deflecting_shock(stream *gas, const station *ahead, double deflection, bool strong,
                                station *behind);

/* Chapman-Jouguet. */
eqc_status eqc_detonation(stream *gas, const station *ahead, station *behind);

#endif
