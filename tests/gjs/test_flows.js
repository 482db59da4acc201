// Shocks, nozzles, tunnels, detonations, rockets and the atmosphere.

import Eqc from 'gi://Eqc?version=1.0';

import {fractionsOf, masses, moles, solverOf} from './gases.js';
import {check, close, refuses, run, same} from './harness.js';

const {Input, Options, Variable} = Eqc;
const DIGITS = 1e-6;

// Cold argon is a perfect gas, with a gamma of 5/3.
const argon = solverOf('Ar');
const AR = moles('Ar');
const SOUND = Math.sqrt(5 / 3 * 8.314462618 / 0.039948 * 300);
const PERFECT = 1e-4;

const ionising = solverOf('N2 N2+ NO NO+ O2 O- N N+ O O+ e-');
const AIR = moles('N2:0.767 O2:0.233');

function rocket(options) {
    const propellants = masses('H2(L):1 O2(L):5.55157');
    const mixture = Eqc.Mixture.new_from_reactants(propellants, Eqc.Products.GASES, null);
    return Eqc.Solver.new(mixture).rocket(
        298.15, 53.3172e5, propellants, Input.AREA_RATIO, 25, options);
}

run({
    'a normal shock at 6 km/s'() {
        const shock = ionising.shock(300, 600, AIR, 6000, Options.NONE);
        same([...shock.stations, ...shock.get_stations()].join(' '),
            'upstream downstream upstream downstream');
        close([shock.state.temperature, shock.get_state().pressure, shock.velocity],
            [6564.526, 231405.0, 474.5248], DIGITS);
        close(shock.state.get_mole_fraction('e-'), 3.5700e-4, 2e-5);
        check(shock.state.verify().passed);
        same([shock.wave_speed, shock.isp], [6000, NaN]);
    },

    'a frozen shock keeps its feed'() {
        const {state} = ionising.shock(300, 600, AIR, 6000, Options.FROZEN);
        close([state.get_mole_fraction('O2'), state.get_mole_fraction('O')], [0.233, 0]);
    },

    'a shock tube and an expansion tube'() {
        const solver = solverOf('air11');
        const air = moles('air');
        const tube = solver.shock_tube(300, 1e7, moles('He'), 300, 1e3, air, Options.NONE);
        close([tube.speed, tube.get_station('incident').temperature], [2330.335, 2444.546], DIGITS);
        check(tube.tailoring > 1 && tube.verify().every(one => one.passed));
        const expansion = solver.expansion_tube(
            3000, 3e7, moles('He:0.8 Ar:0.2'), 296, 3e3, air, 296, 15, air, Options.NONE);
        close([expansion.secondary_speed, expansion.velocity], [7294.869, 6863.645], DIGITS);
        same([tube.secondary_speed, expansion.tailoring], [NaN, NaN]);
    },

    'a reflected shock'() {
        const tube = argon.reflected_shock(300, 1e3, AR, 2 * SOUND, Options.NONE);
        close([tube.get_station('incident').pressure, tube.state.pressure],
            [4750, 4750 * (6 * 4.75 - 1) / (4.75 + 4)], PERFECT);
    },

    'an oblique shock, by either angle, weak and strong'() {
        const oblique = (...rest) => argon.oblique_shock(300, 1e3, AR, 4 * SOUND, ...rest);
        const given = oblique(Input.WAVE_ANGLE, Math.PI / 6, Options.NONE);
        close([given.state.pressure, given.deflection],
            [4750, Math.PI / 6 - Math.atan(Math.tan(Math.PI / 6) * 7 / 16)], PERFECT);
        close(oblique(Input.DEFLECTION, given.deflection, Options.NONE).wave_angle, Math.PI / 6);
        const strong = oblique(Input.DEFLECTION, given.deflection, Options.STRONG);
        check(strong.wave_angle > 1.3 && strong.state.mach < 1);
    },

    'stagnation and pitot states'() {
        const flow = [300, 1e3, AR, 2 * SOUND, Options.NONE];
        const {state: rest} = argon.stagnation(...flow);
        close([rest.temperature, rest.pressure], [700, 1e3 * (7 / 3) ** 2.5], PERFECT);
        close(argon.pitot(...flow).state.pressure, 4750 * (700 / 623.4375) ** 2.5, PERFECT);
    },

    'a nozzle, to each kind of exit'() {
        const nozzle = (...exit) => argon.nozzle(700, 1e5, AR, ...exit);
        const ratio = (7 / 3) ** 2.5;
        for (const exit of [[Input.AREA_RATIO, 49 / 32], [Input.PRESSURE_RATIO, ratio],
            [Input.EXIT_PRESSURE, 1e5 / ratio]]) {
            const flow = nozzle(...exit, Options.NONE);
            close([flow.state.mach, flow.get_station('throat').temperature], [2, 525], PERFECT);
        }
        close(nozzle(Input.AREA_RATIO, 169 / 128, Options.SUBSONIC).state.mach, 0.5, PERFECT);
    },

    'the T4 shock tunnel, shot 11310'() {
        const tunnel = solverOf('air5').shock_tunnel(300, 2e5, masses('N2:0.767 O2:0.233'), 1669,
            19.53e6, Input.AREA_RATIO, (136.583 / 10.5) ** 2, Options.NONE);
        const at = name => tunnel.get_station(name);
        close(['incident', 'reflected', 'supply', 'throat', 'exit'].map(n => at(n).temperature),
            [1497.650, 2681.101, 2349.961, 2071.49, 249.121], 5e-6);
        close([at('incident').velocity, tunnel.velocity], [1364.191, 2243.915], DIGITS);
        close(at('throat').get_value(Variable.MASS_FLUX), 15697.94, DIGITS);
        close(at('pitot').pressure / 19.53e6, 0.0100263, 1e-5);
    },

    'a detonation of ethylene'() {
        const wave = solverOf('C2H4 O2 CO2 H2O CO H2 OH H O HO2 H2O2 O3 HCO')
            .detonation(298.15, 1e5, moles('C2H4:1 O2:3.01'));
        close([wave.wave_speed, wave.state.temperature, wave.state.pressure],
            [2371.562, 3930.490, 3336711], DIGITS);
    },

    'a hydrogen rocket'() {
        const engine = rocket(Options.NONE);
        close([engine.get_station('chamber').temperature, engine.c_star, engine.isp,
            engine.isp_vacuum, engine.thrust_coefficient],
        [3383.844, 2332.329, 4124.397, 4348.497, 4124.397 / 2332.329], DIGITS);
    },

    'a rocket frozen from its chamber or its throat'() {
        for (const [options, station] of
            [[Options.FROZEN, 'chamber'], [Options.FROZEN_AT_THROAT, 'throat']]) {
            const engine = rocket(options);
            close(fractionsOf(engine.state), fractionsOf(engine.get_station(station)));
            check(engine.isp < 4100);
        }
    },

    'a batch of flows has a row for each station'() {
        const batch = Eqc.Batch.new_flows(ionising.mixture, Eqc.FlowKind.SHOCK, 3);
        batch.set_reactants(AIR);
        batch.set_value(Input.TEMPERATURE, 300);
        batch.set_values(Input.PRESSURE, [600, 607.95, 600]);
        batch.set_values(Input.VELOCITY, [6000, 6000, 100]);
        ionising.solve_batch(batch, null);
        same(batch.get_stations(), ['upstream', 'downstream']);
        close(batch.get_values(Variable.TEMPERATURE).slice(0, 5),
            [300, 6564.526, 300, 6568.509, 300], DIGITS);
        close([batch.get_flow(1).velocity, batch.get_state(1, 1).pressure], [474.7675, 234460.8],
            DIGITS);
        refuses('SUBSONIC', /velocity is 100/, () => batch.get_flow(2));
    },

    'the standard atmosphere'() {
        close(Eqc.standard_atmosphere(0).slice(1), [288.15, 101325]);
        close(Eqc.standard_atmosphere(50e3).slice(1), [270.65, 79.779], 1e-5);
    },
});
