import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { EqcError, load, PROCESSES } from "../../build/web/module/eqc.js";
import { assertClose, command, ROOT } from "./command.js";

const eqc = await load();
const AIR = { X: "air", T: 300, p: 1000 };
const FLAME = { fuel: "CH4", oxidiser: "air", phi: 0.8, T: 300, p: 1e5 };
const ENGINE = { fuel: "RP-1", oxidiser: "O2(L)", of: 2.4, p: 7e6 };
const DRIVER = { driver: "He", driver_T: 300, driver_p: 1e7 };
const ACCELERATION = { acceleration: "air", acceleration_T: 300, acceleration_p: 10 };

function assertSame(state, expected) {
  for (const name of ["T", "p", "rho", "s", "cp", "sound_speed", "mach", "isp_vacuum"])
    if (typeof expected[name] === "number") assertClose(state[name], expected[name], 1e-8, name);
  assert.deepEqual(Object.keys(state.X), Object.keys(expected.X));
  for (const name in expected.X) assertClose(state.X[name], expected.X[name], 1e-6, name);
}

const kinds = (result) => result.notes.map((note) => note.kind);

for (const problem of [
  { X: "air", T: 2500, p: 10135, species: "air5" },
  { X: "air", T: 12000, rho: 0.01 },
  { X: "air", T: 12000, p: 1e5, ions: false },
  { X: "air", T: 40000, p: 100 },
  { Y: "N2:3 H2O:1", h: 2e6, p: 1e5 },
  { X: "CO2", s: 8000, p: 1e4 },
  { X: "CO2", u: 1e6, rho: 1 },
  { X: "CH4:1 O2:0.3", T: 900, p: 1e5 },
  { X: "H2:2 O2:1", T: 900, p: 1e5, frozen: true },
  { ...FLAME, hold: "hp" },
  { ...FLAME, fuel: "CH4:1@400 H2:1", oxidiser: "air@700", by_mass: true, hold: "uv" },
  { ...FLAME, fuel: "CH4(L)@300", hold: "hp" },
]) {
  test(`the state ${JSON.stringify(problem)}`, () => {
    const [state, expected] = [eqc.solve(problem), command("solve", problem)];
    assertSame(state, expected);
    assert.deepEqual(kinds(state), kinds(expected));
  });
}

for (const [process, verb, problem, flags] of [
  ["shock", "shock", { ...AIR, velocity: 9000 }],
  ["reflected_shock", "shock", { ...AIR, velocity: 2500 }, { reflected: true }],
  ["oblique_shock", "shock", { ...AIR, velocity: 3000, deflection: 0.3, strong: true }],
  ["nozzle", "nozzle", { ...AIR, T: 4000, p: 1e6, area_ratio: 2, subsonic: true }],
  ["detonation", "detonation", FLAME],
  ["rocket", "rocket", { ...ENGINE, area_ratio: 30 }],
  ["finite_rocket", "rocket", { ...ENGINE, fuel: "ethanol:75% water:25%", contraction_ratio: 2 }],
  ["rocket", "rocket", { ...ENGINE, exit_p: 1e5, frozen_at_throat: true }],
  ["shock", "shock", { X: "air", T: 250, rho: 1e-3, velocity: 5000 }],
  ["shock_tube", "tube", { ...AIR, ...DRIVER }],
  ["shock_tube", "tube", { ...AIR, ...DRIVER, driver: "H2", driver_T: 4000, species: "air11" }],
  ["driven_shock_tunnel", "tunnel", { ...AIR, ...DRIVER, area_ratio: 100 }],
  ["driven_expansion_tube", "expansion-tube", { ...AIR, ...DRIVER, ...ACCELERATION }],
]) {
  test(`the ${process} ${JSON.stringify(problem)}`, () => {
    const [flow, expected] = [eqc.flow(process, problem), command(verb, { ...problem, ...flags })];
    for (const station of PROCESSES[process].stations) assertSame(flow[station], expected[station]);
    assert.deepEqual(kinds(flow), kinds(expected));
  });
}

test("a row of a sweep fails alone", () => {
  const { rows } = eqc.sweep({ ...FLAME, hold: "hp" }, "phi", [0.8, -1, 1.2]);
  assertSame(rows[0], command("solve", { ...FLAME, hold: "hp" }));
  assert.deepEqual([rows[1].status, rows[1].argument], ["bad-ratio", "phi"]);
  assert.ok(rows[2].X.CO > 0.01);
});

test("an error names its cause and its argument", () => {
  for (const [problem, argument, words] of [
    [{ ...FLAME, oxidiser: "O2 N22" }, "oxidiser", /N22/],
    [{ ...AIR, species: "N2 Zz" }, "species", /Zz/],
    [{ ...AIR, species: "N2" }, "species", /cannot hold/],
    [{ ...AIR, X: "N2\0O2" }, "X", /N2/],
    [{ ...AIR, X: "N2@500" }, "X", /own temperature/],
    [{ ...AIR, T: 1 }, "T", /from 10/],
    [{ ...AIR, T: "300" }, "T", /number/],
    [{ ...AIR, P: 1 }, "P", /no argument/],
    [{ ...AIR, hold: "tp" }, "hold", /"hp"/],
    [{ ...AIR, rho: 1 }, undefined, /T and p, or/],
    [{ T: 300, p: 1 }, undefined, /the feed is/],
  ])
    assert.throws(() => eqc.solve(problem), { constructor: EqcError, argument, message: words });
  assert.throws(() => eqc.flow("shock", { ...AIR, velocity: 10 }), { argument: "velocity" });
  assert.throws(() => eqc.flow("shock", AIR), /needs velocity/);
  assert.throws(() => eqc.flow("rocket", { ...ENGINE, contraction_ratio: 2 }), /for finite_rocket/);
  assert.throws(() => eqc.flow("shock_tube", { ...AIR, driver_T: 300 }), /needs driver/);
  const tube = (change) => eqc.flow("shock_tube", { ...AIR, ...DRIVER, ...change });
  assert.throws(() => tube({ driver_p: 1 }), { status: "weak-driver", argument: "driver_p" });
  assert.throws(() => tube({ driver: "He@500" }), { argument: "driver" });
  assert.throws(() => eqc.flow("rocket", { ...ENGINE, area_ratio: 2, exit_p: 1 }), EqcError);
});

test("species are found in any case, the nearest first", () => {
  assert.equal(eqc.species("h2o")[0].name, "H2O");
  assert.ok(eqc.species().length > 2000);
});

test("the types take good programs and refuse bad ones", () => {
  const options = ["--ignoreConfig", "--noEmit", "--strict", "--module", "nodenext"];
  const compiler = `${ROOT}build/web-source/node_modules/.bin/tsc`;
  execFileSync(compiler, [...options, `${ROOT}tests/web/caller.ts`], { encoding: "utf8" });
});

test("the manual's program prints what it says", () => {
  const page = readFileSync(`${ROOT}docs/web.md`, "utf8");
  const [, input, printed] = page.match(/```mjs\n(.*?)```\s+```text\n(.*?)```/s);
  const options = { input, cwd: ROOT, encoding: "utf8" };
  assert.equal(execFileSync(process.execPath, ["--input-type=module"], options), printed);
});
