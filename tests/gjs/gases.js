// The gases that the tests share. Their reference values were computed at 50 digits.

import Eqc from 'gi://Eqc?version=1.0';
import GLib from 'gi://GLib';

export const AIR = [0.767, 0.233, 0, 0, 0];
export const AIR_AT_2500_K = [0.74784925, 0.20900430, 7.9310117e-7, 0.020796376, 0.022349288];
export const AIR_PRESSURE = 10135;
export const AIR_FILE = `${GLib.getenv('EQC_TEST_DATA')}/air-chemkin.inp`;

export function solverOf(species) {
    return Eqc.Solver.new(Eqc.Mixture.new(species.split(' ')));
}

export function moles(text) {
    return Eqc.Reactants.parse(text, Eqc.Basis.MOLES, null);
}

export function masses(text) {
    return Eqc.Reactants.parse(text, Eqc.Basis.MASSES, null);
}

export function hotAir(solver = solverOf('air5')) {
    return solver.solve(Eqc.Mode.TP, 2500, AIR_PRESSURE, AIR);
}

export function fractionsOf(result) {
    return result.get_values(Eqc.Variable.MOLE_FRACTIONS);
}

export function airBatch(solver, temperatures) {
    const batch = Eqc.Batch.new(solver.mixture, Eqc.Mode.TP, temperatures.length);
    batch.set_values(Eqc.Input.TEMPERATURE, temperatures);
    batch.set_value(Eqc.Input.PRESSURE, AIR_PRESSURE);
    batch.set_values(Eqc.Input.MOLES, AIR);
    return batch;
}

export function solved(solver, batch) {
    solver.solve_batch(batch, null);
    return batch;
}
