import { EqcError, load } from "../../build/web/module/eqc.js";

const eqc = await load();
const state = eqc.solve({ X: "air", T: 3000, p: 1e5 });
const engine = eqc.flow("rocket", { Y: "H2(L):1 O2(L):6", p: 1e7, area_ratio: 40 });
const { rows } = eqc.sweep({ X: "air", p: 1e5 }, "T", [3000, 4000]);
export const numbers: number[] = [state.T, state.X.NO, engine.throat.mach, engine.state.isp_vacuum];
export const densities: number[] = rows.map((row) => (row instanceof EqcError ? NaN : row.rho));
const fills = { X: "air", T: 300, p: 1e3, driver: "He", driver_T: 300, driver_p: 1e7 };
export const speed: number = eqc.flow("shock_tube", fills).incident.wave_speed;

// @ts-expect-error: a state does not move
state.mach;
// @ts-expect-error: a rocket has no such station
engine.upstream;
// @ts-expect-error: a shock has no nozzle
eqc.flow("shock", { X: "air", T: 300, p: 1e3, velocity: 3000, area_ratio: 2 });
// @ts-expect-error: there is no such hold
eqc.solve({ X: "air", T: 300, p: 1e5, hold: "tp" });
