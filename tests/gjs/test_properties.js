// Batches from properties, feeds as text, and a state's fractions, text and JSON.

import Eqc from 'gi://Eqc?version=1.0';
import GLib from 'gi://GLib';

import {AIR_AT_2500_K, AIR_PRESSURE, solverOf} from './gases.js';
import {check, close, refuses, run, same} from './harness.js';

const solver = solverOf('air5');
const {mixture} = solver;
const FEED = 'N2:0.767 O2:0.233';
const reactants = Eqc.Reactants.new_from_text(FEED);
const air = solver.solve_text(Eqc.Mode.TP, 2500, AIR_PRESSURE, FEED);

function warns(pattern, action) {
    GLib.test_expect_message('Eqc', GLib.LogLevelFlags.LEVEL_WARNING, pattern);
    action();
    GLib.test_assert_expected_messages_internal('Eqc', 'test_properties.js', 0, 'warns');
}

run({
    'a batch of states from properties'() {
        const batch = new Eqc.Batch({mixture, mode: Eqc.Mode.T_RHO, count: 2, reactants});
        same([batch.mode, batch.count, batch.stations.length], [Eqc.Mode.T_RHO, 2, 0]);
        same(batch.reactants.get_names(), ['N2', 'O2']);
        batch.set_values(Eqc.Input.TEMPERATURE, [300, 2500]);
        batch.set_value(Eqc.Input.DENSITY, air.density);
        solver.solve_batch(batch, null);
        close(batch.get_state(1, 0).pressure, AIR_PRESSURE);
    },

    'a batch of flows from properties'() {
        const options = Eqc.Options.FROZEN;
        const batch = new Eqc.Batch({flow_kind: Eqc.FlowKind.SHOCK, options, reactants, mixture, count: 1});
        same([batch.options, ...batch.stations], [options, 'upstream', 'downstream']);
        batch.set_value(Eqc.Input.TEMPERATURE, 300);
        batch.set_value(Eqc.Input.PRESSURE, 1000);
        batch.set_value(Eqc.Input.VELOCITY, 3000);
        solver.solve_batch(batch, null);
        const alone = solver.shock(300, 1000, reactants, 3000, options).get_station('downstream');
        same(batch.get_state(0, 1).temperature, alone.temperature);
        same(JSON.parse(alone.to_json()).velocity, alone.velocity);

        warns('*before any input', () => (batch.flow_kind = Eqc.FlowKind.ROCKET));
        warns('*solved already*', () => (batch.options = Eqc.Options.NONE));
        same([batch.options, batch.stations.length], [options, 2]);
        warns('*not both', () => new Eqc.Batch({mixture, mode: Eqc.Mode.HP, flow_kind: Eqc.FlowKind.SHOCK}));
    },

    'fractions by name'() {
        const X = air.mole_fractions.deepUnpack();
        same(Object.keys(X), mixture.species);
        close(Object.values(X), AIR_AT_2500_K);
        same(air.mass_fractions.deepUnpack().NO, air.get_mass_fraction('NO'));
    },

    'JSON loses no digit'() {
        const json = JSON.parse(air.to_json());
        same([json.T, json.rho, json.viscosity], [2500, air.density, air.viscosity]);
        same(Object.values(json.X), air.get_values(Eqc.Variable.MOLE_FRACTIONS));
        same([json.status, json.extrapolated, json.notes.length, json.mach], ['ok', false, 0, undefined]);
        const held = Eqc.Solver.new(mixture.constrain(['NO'], [1])).solve_text(Eqc.Mode.TP, 2500, 1e5, 'air NO');
        same(Object.keys(JSON.parse(held.to_json()).potentials), ['N', 'O', 'constraint1']);
    },

    'JSON has the keys and values of the command'() {
        const command = [GLib.getenv('EQC_COMMAND'), 'solve', '--species', 'air5', '--X', FEED,
            '--T', '2500', '--p', `${AIR_PRESSURE}`, '--json'];
        const environment = GLib.environ_unsetenv(GLib.get_environ(), 'LD_PRELOAD');
        const [, printed] = GLib.spawn_sync(null, command, environment, GLib.SpawnFlags.DEFAULT, null);
        const {given, ...theirs} = JSON.parse(new TextDecoder().decode(printed));
        const ours = JSON.parse(air.to_json());
        same(given.T, ours.T);
        for (const [key, value] of Object.entries(theirs))
            same(`${key} ${JSON.stringify(ours[key])}`, `${key} ${JSON.stringify(value)}`);
    },

    'text and JSON tell of notes'() {
        const gases = Eqc.Mixture.new_from_elements(['H', 'O'], Eqc.Products.GASES, null);
        const vapour = Eqc.Solver.new(gases).solve_text(Eqc.Mode.TP, 300, 1e5, 'H2O');
        check(/^T=300 K, p=100000 Pa, .*; X: H2O 1, .*; notes: omitted-phase$/.test(vapour.to_string()));
        same(JSON.parse(vapour.to_json()).notes[0].kind, 'omitted-phase');
    },

    'bad text, and objects with nothing in them'() {
        refuses('UNKNOWN_SPECIES', /Unobtainium/, () => solver.solve_text(Eqc.Mode.TP, 300, 1e5, 'Unobtainium'));
        refuses('BAD_ARGUMENT', /mixture/, () => new Eqc.Solver().solve_text(Eqc.Mode.TP, 300, 1e5, 'air'));
        const empty = new Eqc.State();
        refuses('BAD_ARGUMENT', /empty/, () => empty.to_json());
        same([empty.to_string(), empty.mole_fractions.n_children()], ['an empty state', 0]);
    },
});
