// What the air does in front of a vehicle that enters the atmosphere: at each point of its
// trajectory, the state behind the bow shock, the pressure on the nose, and the plasma frequency,
// below which radio is blacked out.
//
//     gjs -m reentry.js 75:7.5 60:6 45:3.5 30:1     (each point is ALTITUDE_KM:SPEED_KM_S)

import Eqc from 'gi://Eqc?version=1.0';
import GLib from 'gi://GLib';
import System from 'system';

const PLASMA_CONSTANT = 8.97866; // Hz for one electron a cubic metre; it grows as their root
const HEADINGS = ['km', 'km/s', 'Mach', 'T, K', 'nose p, Pa', 'e-, 1/m³', 'plasma, GHz'];

const mixture = Eqc.Mixture.new(['air11']);
const solver = Eqc.Solver.new(mixture);
const air = Eqc.Reactants.parse('air', Eqc.Basis.MOLES, null);

function describe(kilometres, speed) {
    const [, temperature, pressure] = Eqc.standard_atmosphere(kilometres * 1e3);
    const shock = solver.shock(temperature, pressure, air, speed * 1e3, Eqc.Options.NONE);
    const nose = solver.pitot(temperature, pressure, air, speed * 1e3, Eqc.Options.NONE);
    const electrons = shock.state.get_values(Eqc.Variable.NUMBER_DENSITIES)[mixture.find('e-')];
    return [
        kilometres,
        speed,
        shock.get_station('upstream').mach.toFixed(2),
        shock.state.temperature.toFixed(1),
        nose.state.pressure.toFixed(1),
        electrons.toExponential(3),
        (PLASMA_CONSTANT * Math.sqrt(electrons) / 1e9).toFixed(3),
    ];
}

function printRow(cells) {
    print(cells.map(cell => `${cell}`.padStart(13)).join(''));
}

function main(points) {
    const malformed = points.find(point => !/^-?\d*\.?\d+:\d*\.?\d+$/.test(point));
    if (points.length === 0 || malformed !== undefined) {
        if (malformed !== undefined)
            printerr(`cannot read '${malformed}'`);
        printerr('usage: gjs -m reentry.js ALTITUDE_KM:SPEED_KM_S...');
        return 2;
    }
    let status = 0;
    printRow(HEADINGS);
    for (const point of points) {
        try {
            printRow(describe(...point.split(':').map(Number)));
        } catch (error) {
            if (!(error instanceof GLib.Error))
                throw error;
            printerr(`${point}: ${error.message}`);
            status = 1;
        }
    }
    return status;
}

System.exit(main(System.programArgs));
