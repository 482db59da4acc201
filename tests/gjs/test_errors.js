// Bad input gets an error that names the cause. Any GLib warning or critical is fatal here.

import Eqc from 'gi://Eqc?version=1.0';

import {AIR, airBatch, hotAir, moles, solved, solverOf} from './gases.js';
import {check, refuses, run, same} from './harness.js';

const {Input, Mixture, Mode, Variable} = Eqc;
const {NONE, STRONG} = Eqc.Options;
const solver = solverOf('air5');
const {mixture} = solver;
const air = moles('air');

run({
    'species data'() {
        const database = new Eqc.Database();
        const junk = new TextEncoder().encode('no species here');
        refuses('UNKNOWN_SPECIES', /'H20'.*H2O/, () => database.lookup('H20'));
        refuses('BAD_ARGUMENT', /absent\.dat/, () => database.add_file('absent.dat'));
        refuses('BAD_ARGUMENT', /absent\.dat/, () => Mixture.new_from_file('absent.dat'));
        refuses('BAD_DATA', /^pasted/, () => database.add_bytes(junk, 'pasted'));
        refuses('BAD_DATA', /no saved database/, () => Eqc.Database.deserialize(junk));
        refuses('BAD_DATA', /formula 'c2'/, () => database.add_reactant('fuel', 'c2', 0, false));
        refuses('BAD_DATA', /enthalpy/, () => database.add_reactant('fuel', 'C2', NaN, false));
        refuses('BAD_TEMPERATURE', /temperature/, () => database.lookup('N2').evaluate(-1));
        same(database.list(), new Eqc.Database().list());
    },

    'mixtures'() {
        refuses('UNKNOWN_SPECIES', /Xx/, () => Mixture.new(['N2', 'Xx']));
        refuses('BAD_ARGUMENT', /empty/, () => Mixture.new([]));
        refuses('BAD_ARGUMENT', /N2 is listed twice/, () => Mixture.new(['N2', 'N2']));
        refuses('UNKNOWN_SPECIES', /Zz/, () => Mixture.new_from_elements(['Zz'], 0, null));
        refuses('UNKNOWN_SPECIES', /Xx/, () => Mixture.new_from_reactants(moles('Xx'), 0, null));
        refuses('UNKNOWN_SPECIES', /Ar is not among/, () => mixture.find('Ar'));
        refuses('UNKNOWN_SPECIES', /Xx/, () => mixture.omit(['Xx']));
        refuses('UNKNOWN_SPECIES', /Ar/, () => mixture.fix(['NO', 'Ar']));
        refuses('BAD_ARGUMENT', /1 species but 2/, () => mixture.constrain(['NO'], [1, 2]));
        refuses('BAD_ARGUMENT', /coefficients/, () => mixture.constrain(['NO'], [NaN]));
        refuses('BAD_ARGUMENT', /2 amounts/, () => mixture.to_mass_fractions([1, 2]));
    },

    'reactants'() {
        refuses('BAD_FEED', /O2 is -1/, () => moles('N2:1 O2:-1'));
        refuses('BAD_FEED', /'N2:lots'/, () => moles('N2:lots'));
        refuses('EMPTY_FEED', /empty/, () => moles(''));
        refuses('BAD_TEMPERATURE', /^N2/, () => moles('N2:1@1'));
        refuses('BAD_ARGUMENT', /1 names but 2/, () => Eqc.Reactants.new(['N2'], [1, 2], 0));
        refuses('BAD_ARGUMENT', /Ar.*not in the feed/, () => air.with_temperature('Ar', 300));
        refuses('BAD_RATIO', /cannot burn/, () =>
            solver.solve_reactants(Mode.TP, 300, 1e5, air.blend(air, Eqc.Blend.EQUIVALENCE, 1)));
    },

    'states'() {
        const solving = (...inputs) => () => solver.solve(...inputs);
        refuses('BAD_TEMPERATURE', /temperature is -1/, solving(Mode.TP, -1, 1e5, AIR));
        refuses('BAD_PRESSURE', /pressure is 0/, solving(Mode.TP, 300, 0, AIR));
        refuses('BAD_DENSITY', /density is -2/, solving(Mode.T_RHO, 300, -2, AIR));
        refuses('NOT_FINITE', /enthalpy is NaN/, solving(Mode.HP, undefined, 1e5, AIR));
        refuses('NOT_FINITE', /pressure is inf/, solving(Mode.TP, 300, Infinity, AIR));
        refuses('TOO_COLD', /coldest/, solving(Mode.U_RHO, -1e9, 1, AIR));
        refuses('TOO_HOT', /hottest/, solving(Mode.U_RHO, 1e15, 1, AIR));
        refuses('BAD_ARGUMENT', /2 amounts for 5/, solving(Mode.TP, 300, 1e5, [1, 2]));
        refuses('BAD_FEED', /O2 is NaN/, solving(Mode.TP, 300, 1e5, [1, NaN, 0, 0, 0]));
        refuses('EMPTY_FEED', /empty/, solving(Mode.TP, 300, 1e5, [0, 0, 0, 0, 0]));
        refuses('INFEASIBLE_FEED', /element Ar/, () =>
            solver.solve_reactants(Mode.TP, 300, 1e5, moles('Ar')));
        refuses('UNKNOWN_SPECIES', /Ar/, () => hotAir().get_mass_fraction('Ar'));
        refuses('BAD_ARGUMENT', /5 values/, () => hotAir().get_value(Variable.MOLE_FRACTIONS));
        refuses('BAD_ARGUMENT', /length/, () => hotAir().verify_answer(300, 1e5, [1]));
    },

    'batches'() {
        const open = airBatch(solver, [300, 400, 500]);
        refuses('BAD_ARGUMENT', /2 values/, () => open.set_values(Input.PRESSURE, [1, 2]));
        refuses('BAD_ARGUMENT', /3 bytes/, () => open.set_bytes(Input.PRESSURE, new Uint8Array(3)));
        refuses('BAD_ARGUMENT', /not solved/, () => open.get_bytes(Variable.DENSITY));
        refuses('BAD_ARGUMENT', /guess.*not solved/, () => open.set_guess(open));
        refuses('BAD_ARGUMENT', /different mixtures/, () => solved(solverOf('air11'), open));
        open.set_value(Input.PRESSURE, -1);
        refuses('BAD_PRESSURE', /-1/, () => solved(solver, open));
        open.set_value(Input.PRESSURE, 1e5);

        const done = solved(solver, open);
        refuses('BAD_ARGUMENT', /solved already/, () => solved(solver, done));
        refuses('BAD_ARGUMENT', /row 3/, () => done.get_state(3, 0));
        refuses('BAD_ARGUMENT', /station 1/, () => done.get_state(0, 1));
        refuses('BAD_ARGUMENT', /not flows/, () => done.get_flow(0));
        refuses('NO_MEMORY', /memory/, () =>
            Eqc.Batch.new(mixture, Mode.TP, 2 ** 52).map_input(Input.MOLES));
    },

    'flows'() {
        const oblique = (...rest) => () => solver.oblique_shock(300, 1e5, air, 700, ...rest);
        const nozzle = (...rest) => () => solver.nozzle(2000, 1e6, air, ...rest);
        const shock = (...rest) => () => solver.shock(300, 1e5, air, ...rest);
        refuses('SUBSONIC', /velocity is 100/, shock(100, NONE));
        refuses('BAD_VELOCITY', /negative/, shock(-1, NONE));
        refuses('BAD_ARGUMENT', /strong/, shock(1000, STRONG));
        refuses('BAD_ANGLE', /angle is 30/, oblique(Input.WAVE_ANGLE, 30, NONE));
        refuses('DETACHED', /detaches/, oblique(Input.DEFLECTION, 1, NONE));
        refuses('BAD_AREA_RATIO', /ratio is 0.5/, nozzle(Input.AREA_RATIO, 0.5, NONE));
        refuses('BAD_EXIT_PRESSURE', /exit pressure/, nozzle(Input.EXIT_PRESSURE, 2e6, NONE));
        refuses('BAD_ARGUMENT', /velocity/, nozzle(Input.VELOCITY, 100, NONE));
        refuses('NO_DETONATION', /no heat/, () => solver.detonation(300, 1e5, air));
        refuses('BAD_ARGUMENT', /'exit'.*upstream/, () => shock(1000, NONE)().get_station('exit'));
        refuses('BAD_ARGUMENT', /altitude/, () => Eqc.standard_atmosphere(1e5));

        const hydrogen = solverOf('H2 O2 H2O OH H O');
        refuses('BELOW_DETONATION_SPEED', /detonation/, () =>
            hydrogen.shock(300, 1e5, moles('H2:2 O2:1'), 1500, NONE));
        refuses('NO_HEAT_CAPACITY', /H2\(L\)/, () =>
            hydrogen.detonation(300, 1e5, moles('H2(L):2 O2:1')));
    },

    'objects made bare, or from bad properties, say so when they are used'() {
        const misspelt = new Mixture({species: ['Xx']});
        refuses('UNKNOWN_SPECIES', /Xx/, () => misspelt.init(null));
        refuses('UNKNOWN_SPECIES', /Xx/, () => hotAir(new Eqc.Solver({mixture: misspelt})));
        refuses('BAD_ARGUMENT', /empty/, () => new Mixture().find('N2'));
        refuses('BAD_ARGUMENT', /no mixture/, () => hotAir(new Eqc.Solver()));
        refuses('BAD_ARGUMENT', /no mixture/, () => new Eqc.Solver().detonation(300, 1e5, air));
        refuses('BAD_ARGUMENT', /no mixture/, () => solved(solver, new Eqc.Batch()));
        refuses('BAD_ARGUMENT', /no mixture/, () => new Eqc.Batch().set_value(Input.PRESSURE, 1));
        refuses('BAD_ARGUMENT', /empty/, () => new Eqc.State().verify());
        refuses('BAD_ARGUMENT', /empty/, () =>
            solver.solve_full(Mode.TP, 300, 1e5, AIR, Eqc.Basis.MOLES, new Eqc.State()));
        refuses('BAD_ARGUMENT', /station/, () => new Eqc.Flow().get_station('exit'));
        same([new Eqc.State().temperature, new Eqc.Flow().isp], [NaN, NaN]);
        check(!new Eqc.Certificate().passed);
    },
});
