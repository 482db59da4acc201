// Databases, substances, mixtures, constraints and reactants.

import Eqc from 'gi://Eqc?version=1.0';
import GLib from 'gi://GLib';

import {AIR, AIR_AT_2500_K, AIR_FILE, AIR_PRESSURE, fractionsOf, hotAir, masses, moles, solverOf}
    from './gases.js';
import {check, close, run, same} from './harness.js';

const {GASES, IONS, CONDENSED} = Eqc.Products;

function flame(feed, database = null) {
    const solver = Eqc.Solver.new(Eqc.Mixture.new_from_reactants(feed, GASES, database));
    return solver.solve_reactants(Eqc.Mode.HOLD_HP, 298.15, 101325, feed).temperature;
}

run({
    'the version and the names of statuses'() {
        check(/^\d+\.\d+\.\d+$/.test(Eqc.get_version()));
        same([0, Eqc.Error.TOO_COLD].map(code => Eqc.get_status_name(code)), ['ok', 'too-cold']);
    },

    'a substance has its data'() {
        const water = new Eqc.Database().lookup('H2O');
        same([water.get_name(), water.is_condensed(), water.is_product()], ['H2O', false, true]);
        same(water.get_elements(), ['H', 'O']);
        same(['H', 'o', 'C'].map(element => water.get_atoms(element)), [2, 1, 0]);
        same(water.get_breakpoints(), [200, 1000, 6000]);
        close([water.get_molar_mass(), water.get_standard_pressure()], [0.01801528, 1e5]);
        close(water.evaluate(298.15).slice(1), [33.588, -241826, 188.829], 1e-4);
    },

    'a database lists, finds and splits names'() {
        const database = Eqc.Database.new();
        check(database.list().includes('RP-1'));
        same(database.lookup('Cl2').get_name(), 'CL2');
        same([database.lookup('RP-1').is_condensed(), database.lookup('RP-1').is_product()],
            [true, false]);
        same(database.split_names('N2,C2H2,acetylene O2'), ['N2', 'C2H2,acetylene', 'O2']);
    },

    'species come from a file, from bytes and from a saved database alike'() {
        const [fromFile, fromBytes] = [new Eqc.Database(), new Eqc.Database()];
        fromFile.add_file(AIR_FILE);
        fromBytes.add_bytes(GLib.file_get_contents(AIR_FILE)[1], 'air');
        const restored = Eqc.Database.deserialize(fromFile.serialize());
        const whole = Eqc.Mixture.new_from_file(AIR_FILE);
        const nitricOxide = mixture => hotAir(Eqc.Solver.new(mixture)).get_mole_fraction('NO');

        close(nitricOxide(whole), AIR_AT_2500_K[4], 0.02);
        check(nitricOxide(whole) !== hotAir().get_mole_fraction('NO'));
        for (const database of [fromFile, fromBytes, restored, whole.dup_database()]) {
            same(database.list_added(), ['N2', 'O2', 'NO', 'N', 'O']);
            same(database.lookup('NO').get_standard_pressure(), 101325);
            close(nitricOxide(Eqc.Mixture.new_from_database(['air5'], database)),
                nitricOxide(whole), 1e-10);
        }
    },

    'a reactant defined by formula burns like the one that it copies'() {
        const database = new Eqc.Database();
        database.add_reactant('fuel', 'CH4', database.lookup('CH4').evaluate(298.15)[2], false);
        close(flame(moles('fuel:1 O2:2'), database), flame(moles('CH4:1 O2:2')), 1e-6);
    },

    'a mixture and a solver can be made from properties'() {
        const mixture = new Eqc.Mixture({species: ['air5'], database: new Eqc.Database()});
        check(mixture.init(null));
        same(mixture.species, ['N2', 'O2', 'N', 'O', 'NO']);
        same(mixture.get_species(), mixture.species);
        same([...mixture.elements, ...mixture.get_elements()], ['N', 'O', 'N', 'O']);
        same(mixture.find('NO'), 4);
        const solver = new Eqc.Solver({mixture, threads: 1});
        same([solver.get_mixture(), solver.get_threads()], [mixture, 1]);
        close(fractionsOf(hotAir(solver)), AIR_AT_2500_K);
    },

    'automatic lists take ions and condensed phases only when asked'() {
        const has = mixture => ['OH', 'e-', 'H2O(L)'].map(name => mixture.species.includes(name));
        const ofWater = products => Eqc.Mixture.new_from_elements(['H', 'O'], products, null);
        same(has(ofWater(GASES)), [true, false, false]);
        same(has(ofWater(IONS | CONDENSED)), [true, true, true]);
        same(has(ofWater(IONS).omit(['OH'])), [false, true, false]);
        same(Eqc.Mixture.new_from_reactants(moles('CH4 air'), GASES, null).species.length, 158);
    },

    'mole and mass fractions convert both ways'() {
        const mixture = Eqc.Mixture.new(['O2', 'O']);
        close(mixture.to_mass_fractions([1, 1, 1, 2]), [2 / 3, 1 / 3, 0.5, 0.5]);
        close(mixture.to_mole_fractions([2, 1]), [0.5, 0.5]);
    },

    'constraints hold a species or a sum'() {
        const free = Eqc.Mixture.new(['air5']);
        const fixed = free.fix(['NO']);
        same([free.n_constraints, fixed.get_n_constraints()], [0, 1]);
        same(hotAir(Eqc.Solver.new(fixed)).get_mole_fraction('NO'), 0);

        const tied = hotAir(Eqc.Solver.new(free.constrain(['NO', 'O'], [1, -2])));
        close(tied.get_mole_fraction('NO'), 2 * tied.get_mole_fraction('O'));
        check(tied.get_mole_fraction('O') > 0.01 && tied.verify().passed);
    },

    'reactants come from lists or text, by moles or by mass'() {
        const solver = solverOf('air5');
        const byMass = solver.mixture.to_mass_fractions(AIR).slice(0, 2);
        for (const feed of [
            moles('N2:0.767, O2:0.233'),
            Eqc.Reactants.new(['N2', 'O2'], [767, 233], Eqc.Basis.MOLES),
            new Eqc.Reactants(['N2', 'O2'], byMass, Eqc.Basis.MASSES),
        ]) {
            same(feed.get_names(), ['N2', 'O2']);
            close(fractionsOf(solver.solve_reactants(Eqc.Mode.TP, 2500, AIR_PRESSURE, feed)),
                AIR_AT_2500_K);
        }
    },

    'a blend is by equivalence ratio or by O/F'() {
        close(flame(moles('CH4').blend(moles('O2'), Eqc.Blend.EQUIVALENCE, 0.5)),
            flame(moles('CH4:1 O2:4')));
        close(flame(moles('CH4').blend(moles('air'), Eqc.Blend.OXIDISER_TO_FUEL, 20)),
            flame(masses('CH4:1 air:20')));
    },

    'a reactant keeps its own temperature'() {
        const cold = moles('CH4:1 air:9.52');
        const preheated = flame(cold.with_temperature('air', 700));
        same(preheated, flame(moles('CH4:1 air:9.52@700')));
        close(flame(cold), 2225, 1e-3);
        check(preheated > 2350);
    },
});
