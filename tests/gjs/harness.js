// Assertions, and a runner that speaks TAP.

import Eqc from 'gi://Eqc?version=1.0';
import GLib from 'gi://GLib';
import System from 'system';

export function check(condition, message = 'the condition is false') {
    if (!condition)
        throw new Error(message);
}

export function same(actual, expected) {
    const equal = Array.isArray(expected)
        ? actual.length === expected.length && expected.every((one, i) => Object.is(actual[i], one))
        : Object.is(actual, expected);
    if (!equal)
        throw new Error(`${actual} is not ${expected}`);
}

// Numbers or arrays of them, to a relative tolerance.
export function close(actual, expected, tolerance = 1e-7) {
    const [got, wanted] = [[actual].flat(), [expected].flat()];
    same(got.length, wanted.length);
    wanted.forEach((one, i) =>
        check(Math.abs(got[i] - one) <= tolerance * Math.abs(one), `${got[i]} is far from ${one}`));
}

// `action` throws the Eqc.Error of that name, and its message matches `cause`.
export function refuses(name, cause, action) {
    try {
        action();
    } catch (error) {
        check(error instanceof Eqc.Error && error.code === Eqc.Error[name],
            `${action} threw "${error}", which is no ${name}`);
        check(cause.test(error.message), `"${error.message}" does not match ${cause}`);
        return;
    }
    throw new Error(`${action} did not throw`);
}

export function run(tests) {
    const loop = new GLib.MainLoop(null, false);
    let failures = 0;
    async function runInTurn() {
        print(`1..${Object.keys(tests).length}`);
        for (const [index, [name, test]] of Object.entries(tests).entries()) {
            try {
                await test();
                print(`ok ${index + 1} - ${name}`);
            } catch (error) {
                failures++;
                print(`not ok ${index + 1} - ${name}`);
                print(`${error}\n${error.stack}`.replace(/^/gm, '# '));
            }
        }
    }
    GLib.idle_add(GLib.PRIORITY_DEFAULT, () => {
        runInTurn().finally(() => loop.quit());
        return GLib.SOURCE_REMOVE;
    });
    loop.run();
    if (failures)
        System.exit(1);
}
