// Many states in one call, here and in the background.

import Eqc from 'gi://Eqc?version=1.0';
import Gio from 'gi://Gio';

import {AIR, AIR_AT_2500_K, AIR_PRESSURE, airBatch, fractionsOf, moles, solved, solverOf}
    from './gases.js';
import {check, close, refuses, run, same} from './harness.js';

Gio._promisify(Eqc.Solver.prototype, 'solve_batch_async', 'solve_batch_finish');

const {Input, Variable} = Eqc;
const solver = solverOf('air5');

function total(values) {
    return values.reduce((sum, value) => sum + value);
}

// It takes many seconds, unless it is cancelled.
function endlessBatch() {
    const batch = Eqc.Batch.new_flows(solver.mixture, Eqc.FlowKind.PITOT, 500000);
    batch.set_values(Input.MOLES, AIR);
    batch.set_value(Input.TEMPERATURE, 300);
    batch.set_value(Input.PRESSURE, 600);
    batch.set_value(Input.VELOCITY, 6000);
    return batch;
}

function isCancellation(error) {
    return error.matches?.(Gio.IOErrorEnum, Gio.IOErrorEnum.CANCELLED);
}

run({
    'arrays go in and out, a row at a time'() {
        const batch = solved(solver, airBatch(solver, [300, 2500, 6000]));
        same([batch.count, batch.get_count(), batch.get_n_failures()], [3, 3, 0]);
        same([batch.mixture, batch.get_progress()], [solver.mixture, 1]);
        close(fractionsOf(batch).slice(5, 10), AIR_AT_2500_K);
        same(batch.get_state(2, 0).cp, batch.get_values(Variable.CP)[2]);
        close(batch.get_state(2, 0).cp, solver.solve(Eqc.Mode.TP, 6000, AIR_PRESSURE, AIR).cp);
    },

    'typed arrays go in and out as bytes'() {
        const temperatures = Float64Array.from({length: 50000}, (_, i) => 2500 + i / 10);
        const batch = Eqc.Batch.new(solver.mixture, Eqc.Mode.TP, temperatures.length);
        batch.set_bytes(Input.TEMPERATURE, new Uint8Array(temperatures.buffer));
        batch.set_value(Input.PRESSURE, AIR_PRESSURE);
        batch.set_values(Input.MOLES, new Float64Array(AIR));
        solver.solve_batch(batch, null);
        const column = variable => new Float64Array(batch.get_bytes(variable).toArray().buffer);
        same(column(Variable.TEMPERATURE), [...temperatures]);
        close([...column(Variable.MOLE_FRACTIONS).subarray(0, 5)], AIR_AT_2500_K);
    },

    'every variable has its width'() {
        const batch = airBatch(solver, [2500, 3000]);
        batch.require(Variable.DX_DP, null);
        solver.solve_batch(batch, null);
        for (const [name, variable] of Object.entries(Variable)) {
            const ofSpecies = /FRACTIONS|DENSITIES|^DX/.test(name);
            const width = ofSpecies ? 5 : 1 + (name === 'POTENTIALS');
            same([name, batch.get_values(variable).length], [name, 2 * width]);
        }
    },

    'an empty batch has empty columns'() {
        same(fractionsOf(solved(solver, airBatch(solver, []))), []);
    },

    'each row may have its own feed'() {
        const batch = airBatch(solver, [2500, 2500]);
        batch.set_values(Input.MOLES, [0, 1, 0, 0, 0, ...AIR]);
        solver.solve_batch(batch, null);
        same(batch.get_state(0, 0).get_mole_fraction('N2'), 0);
        close(fractionsOf(batch.get_state(1, 0)), AIR_AT_2500_K);
    },

    'a bad row is NaN with its reason, and the rest are solved'() {
        const batch = solved(solver, airBatch(solver, [-5, 2500, NaN]));
        same(batch.get_n_failures(), 2);
        same(batch.get_values(Variable.TEMPERATURE), [NaN, 2500, NaN]);
        same(batch.get_values(Variable.STATUS),
            [Eqc.Error.BAD_TEMPERATURE, 0, Eqc.Error.NOT_FINITE]);
        check(batch.check_row(1));
        refuses('BAD_TEMPERATURE', /-5/, () => batch.check_row(0));
        refuses('NOT_FINITE', /temperature is NaN/, () => batch.get_state(2, 0));
    },

    'a warm start saves iterations'() {
        const before = solved(solver, airBatch(solver, [4000, 5000, 6000]));
        const [cold, warm] = [0, 1].map(() => airBatch(solver, [4001, 5001, 6001]));
        warm.set_guess(before);
        close(fractionsOf(solved(solver, warm)), fractionsOf(solved(solver, cold)), 1e-9);
        const iterations = batch => total(batch.get_values(Variable.ITERATIONS));
        check(iterations(warm) < iterations(cold));
    },

    'a frozen batch keeps its feed'() {
        const batch = airBatch(solver, [6000]);
        batch.set_options(Eqc.Options.FROZEN);
        close(fractionsOf(solved(solver, batch)), AIR);
    },

    'a blend sweeps its ratio'() {
        const hydrogen = solverOf('H2 O2 H2O');
        const batch = Eqc.Batch.new(hydrogen.mixture, Eqc.Mode.TP, 2);
        batch.set_reactants(moles('H2').blend(moles('O2'), Eqc.Blend.EQUIVALENCE, 1));
        batch.set_values(Input.MIXTURE_RATIO, [0.5, 2]);
        batch.set_value(Input.TEMPERATURE, 500);
        batch.set_value(Input.PRESSURE, 1e5);
        hydrogen.solve_batch(batch, null);
        close([0, 1].map(row => batch.get_state(row, 0).get_mole_fraction('H2O')), [2 / 3, 1 / 2]);
    },

    'constraint totals may differ from those of the feed'() {
        const fixed = Eqc.Solver.new(solver.mixture.fix(['NO']));
        const batch = airBatch(fixed, [300, 300]);
        batch.set_values(Input.CONSTRAINT_TOTALS, [0.01, 5]);
        fixed.solve_batch(batch, null);
        close(batch.get_state(0, 0).get_mole_fraction('NO'), 0.01);
        refuses('INFEASIBLE_CONSTRAINTS', /constraints/, () => batch.check_row(1));
    },

    'the number of threads changes nothing'() {
        const temperatures = Array.from({length: 50000}, (_, i) => 300 + i / 5);
        const [one, four] = [1, 4].map(threads => {
            const own = solverOf('air5');
            own.set_threads(threads);
            return fractionsOf(solved(own, airBatch(own, temperatures)));
        });
        same(four, one);
    },

    async 'background solves run together, and report their end first'() {
        const batches = [2500, 3000].map(T => airBatch(solver, Array(50000).fill(T)));
        const progress = [];
        batches[0].connect('notify::progress', batch => progress.push(batch.progress));
        await Promise.all(batches.map(batch => solver.solve_batch_async(batch, null)));
        same(progress, [...progress].sort((a, b) => a - b));
        same(progress.at(-1), 1);
        close(fractionsOf(batches[0].get_state(49999, 0)), AIR_AT_2500_K);
        same(batches[1].get_state(0, 0).temperature, 3000);
    },

    async 'a background solve is cancelled part of the way'() {
        const [batch, cancellable] = [endlessBatch(), new Gio.Cancellable()];
        batch.connect('notify::progress', () => batch.progress > 0 && cancellable.cancel());
        const solving = solver.solve_batch_async(batch, cancellable);
        refuses('BAD_ARGUMENT', /being solved/, () => batch.set_value(Input.PRESSURE, 1));
        check(isCancellation(await solving.catch(error => error)));
        check(batch.progress < 1);
        refuses('BAD_ARGUMENT', /not solved/, () => fractionsOf(batch));
    },

    async 'a cancelled batch can be solved later'() {
        const [batch, cancellable] = [airBatch(solver, [2500]), new Gio.Cancellable()];
        cancellable.cancel();
        check(isCancellation(await solver.solve_batch_async(batch, cancellable).catch(e => e)));
        await solver.solve_batch_async(batch, null);
        close(fractionsOf(batch), AIR_AT_2500_K);
    },

    async 'bad input rejects the promise'() {
        const batch = Eqc.Batch.new(solver.mixture, Eqc.Mode.TP, 1);
        const error = await solver.solve_batch_async(batch, null).catch(e => e);
        check(error.matches(Eqc.Error, Eqc.Error.BAD_ARGUMENT));
        check(error.message.includes('needs the temperature'));
    },
});
