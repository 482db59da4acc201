// A methane flame, and the same flame with preheated reactants. docs/javascript.md says how to build it.

import Eqc from 'gi://Eqc?version=1.0';

const reactants = Eqc.Reactants.new_from_text('CH4:1 O2:2 N2:7.52');
const mixture = Eqc.Mixture.new_from_reactants(reactants, Eqc.Products.GASES, null);
const solver = new Eqc.Solver({mixture});

const flame: Eqc.State = solver.solve_reactants(Eqc.Mode.HOLD_HP, 300, 101325, reactants);
print(flame.to_string());

const preheats = [300, 500, 700];
const batch = new Eqc.Batch({mixture, mode: Eqc.Mode.HOLD_HP, count: preheats.length, reactants});
batch.set_values(Eqc.Input.TEMPERATURE, preheats);
batch.set_value(Eqc.Input.PRESSURE, 101325);
solver.solve_batch(batch, null);

preheats.forEach((preheat, row) => {
    const state = batch.get_state(row, 0);
    const ppm = 1e6 * state.get_mole_fraction('NO');
    print(`from ${preheat} K: ${state.temperature.toFixed(0)} K, NO ${ppm.toFixed(0)} ppm`);
});
