// One state at a time: modes, properties, warm starts, certificates and the trace.

import Eqc from 'gi://Eqc?version=1.0';

import {AIR, AIR_AT_2500_K, AIR_PRESSURE, fractionsOf, hotAir, moles, solverOf} from './gases.js';
import {check, close, run, same} from './harness.js';

const solver = solverOf('air5');
const air = hotAir(solver);

run({
    'air at 2500 K'() {
        close(fractionsOf(air), AIR_AT_2500_K);
        close(air.get_mole_fraction('NO'), AIR_AT_2500_K[4]);
        close(air.get_mass_fraction('NO'), AIR_AT_2500_K[4] * 0.0300061 / air.molar_mass);
        same([air.get_temperature(), air.get_pressure()], [2500, AIR_PRESSURE]);
        close(air.get_density(), AIR_PRESSURE * air.molar_mass / (8.314462618 * 2500), 1e-5);
        same([air.mixture, air.get_mixture()], [solver.mixture, solver.mixture]);
    },

    'transport, by either method'() {
        const plasma = solverOf('air11');
        const solve = () => plasma.solve_reactants(Eqc.Mode.TP, 15000, 101325, moles('air'));
        const ours = solve();
        plasma.transport = Eqc.TransportMethod.CEA;
        close([solve().viscosity, solve().conductivity], [1.5748e-4, 10.012], 1e-4);
        close(ours.viscosity, 8.1e-5, 0.05);
    },

    'carbon dioxide at 2500 K'() {
        close(fractionsOf(solverOf('CO2 CO O2').solve(Eqc.Mode.TP, 2500, 1e4, [1, 0, 0])),
            [0.65897178, 0.22735215, 0.11367607]);
    },

    'the traces in cold air'() {
        const cold =
            solverOf('air11').solve_reactants(Eqc.Mode.TP, 300, 101325, moles('N2:0.76 O2:0.23'));
        close(['N', 'O', 'NO', 'e-'].map(name => cold.get_mole_fraction(name)),
            [4.4074275e-80, 2.2437339e-41, 2.4006637e-16, 1.2548945e-86]);
    },

    'every pair gives the same state'() {
        for (const [mode, first, second] of [
            [Eqc.Mode.T_RHO, air.temperature, air.density],
            [Eqc.Mode.HP, air.enthalpy, air.pressure],
            [Eqc.Mode.U_RHO, air.energy, air.density],
            [Eqc.Mode.SP, air.entropy, air.pressure],
            [Eqc.Mode.S_RHO, air.entropy, air.density],
        ])
            close(fractionsOf(solver.solve(mode, first, second, AIR)), AIR_AT_2500_K);
    },

    'the hold modes keep what the feed had'() {
        const hydrogen = solverOf('H2 O2 H2O OH H O');
        const feed = [2, 1, 0, 0, 0, 0];
        const density = 1e5 * (2 * 0.00201588 + 0.0319988) / 3 / (8.314462618 * 298.15);
        const flame = hydrogen.solve(Eqc.Mode.HOLD_HP, 298.15, 1e5, feed);
        const bomb = hydrogen.solve(Eqc.Mode.HOLD_UV, 298.15, 1e5, feed);
        check(flame.temperature > 3000 && Math.abs(flame.enthalpy) < 0.1);
        close([flame.pressure, bomb.density, bomb.energy], [1e5, density, -1e5 / density], 1e-5);
    },

    'ice melts as far as the heat allows'() {
        const feed = moles('H2O(cr):4 H2:0.04 O2:0.02 Ar:0.94');
        const mixture = Eqc.Mixture.new_from_reactants(feed, Eqc.Products.CONDENSED, null);
        const slush = Eqc.Solver.new(mixture).solve_reactants(Eqc.Mode.HOLD_HP, 270, 101325, feed);
        close(slush.temperature, 273.15, 1e-4);
        check(slush.get_mole_fraction('H2O(cr)') > 0.1 && slush.get_mole_fraction('H2O(L)') > 0.1);
    },

    'each property is its variable, under both spellings'() {
        for (const name of ['temperature', 'pressure', 'density', 'molar_mass', 'enthalpy',
            'energy', 'entropy', 'cp', 'cv', 'gamma', 'sound_speed', 'frozen_cp', 'frozen_cv',
            'frozen_gamma', 'frozen_sound_speed', 'velocity', 'mach', 'iterations']) {
            const value = air.get_value(Eqc.Variable[name.toUpperCase()]);
            const camelCase = name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
            same([air[name], air[camelCase]], [value, value]);
        }
        close(air.sound_speed ** 2, air.gamma * air.pressure / air.density);
        same(air.extrapolated, false);
        same(solver.solve(Eqc.Mode.TP, 30000, 1e5, AIR).extrapolated, true);
    },

    'derivatives match differences'() {
        const [colder, hotter] =
            [2499.9, 2500.1].map(T => solver.solve(Eqc.Mode.TP, T, AIR_PRESSURE, AIR));
        close(air.cp, (hotter.enthalpy - colder.enthalpy) / 0.2, 1e-5);
        close(air.get_values(Eqc.Variable.DX_DT),
            fractionsOf(hotter).map((X, s) => (X - fractionsOf(colder)[s]) / 0.2), 1e-5);
    },

    'a feed by mass, and a warm start'() {
        const byMass = solver.mixture.to_mass_fractions(AIR);
        const [cold, warm] = [null, air].map(guess =>
            solver.solve_full(Eqc.Mode.HP, air.enthalpy, AIR_PRESSURE, byMass, Eqc.Basis.MASSES,
                guess));
        close([...fractionsOf(cold), ...fractionsOf(warm)], [...AIR_AT_2500_K, ...AIR_AT_2500_K]);
        check(warm.iterations < cold.iterations);
    },

    'a certificate passes the answer and fails a wrong one'() {
        const certificate = air.verify().copy();
        check(certificate.passed);
        for (const measure of ['element_balance', 'charge_balance', 'trace_balance',
            'potential_spread', 'phase_affinity', 'first_miss', 'second_miss'])
            check(certificate[measure] < 1e-8, measure);
        check(air.verify_answer(2500, AIR_PRESSURE, fractionsOf(air)).passed);
        const tooHot = air.verify_answer(2600, AIR_PRESSURE, fractionsOf(air));
        check(!tooHot.passed && tooHot.potential_spread > 0.1 && tooHot.first_miss > 0.01);
        same(air.get_lagrangian_gradient().map(slope => Math.abs(slope) < 1), AIR.map(() => true));
    },

    'the signal traces each iteration'() {
        const steps = [];
        const handler = solver.connect('iteration', (_, ...step) => steps.push(step));
        const state = solver.solve(Eqc.Mode.HP, air.enthalpy, AIR_PRESSURE, AIR);
        solver.disconnect(handler);
        const [row, number, safeguarded, temperature, residual] = steps.at(-1);
        same([row, number, safeguarded, steps.length], [0, state.iterations, false, number]);
        close(temperature, 2500, 1e-3);
        check(residual < steps[0][4]);
    },

    'notes say what an automatic list lacks'() {
        const water = Eqc.Reactants.parse('H2O', Eqc.Basis.MOLES, null);
        const solve = products => Eqc.Solver.new(Eqc.Mixture.new_from_reactants(water, products, null))
            .solve_reactants(Eqc.Mode.TP, 300, 1e5, water);
        const [note] = solve(Eqc.Products.GASES).get_notes();
        same([note.get_kind(), note.is_serious(), ...note.get_species()], ['omitted-phase', true, 'H2O(L)']);
        check(note.get_text().includes('Eqc.Products.CONDENSED'));
        same(solve(Eqc.Products.NO_CONDENSED).get_notes(), []);
    },

    'an instruction set can be forced'() {
        const portable = solverOf('air5');
        let told = null;
        portable.connect('notify::instruction-set', () => (told = portable.instruction_set));
        portable.force_instruction_set(Eqc.InstructionSet.PORTABLE);
        same([told, portable.get_instruction_set()], Array(2).fill(Eqc.InstructionSet.PORTABLE));
        close(fractionsOf(hotAir(portable)), AIR_AT_2500_K);
    },
});
