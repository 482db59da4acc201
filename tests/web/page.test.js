import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { settled, start } from "./browser.js";
import { assertClose, command } from "./command.js";

const { browser, site } = await start();
const page = await browser.newPage({ viewport: { width: 360, height: 740 } });
const [requests, complaints] = [[], []];
page.context().on("request", (request) => requests.push(request));
page.on("pageerror", (error) => complaints.push(error.message));
page.on("console", (message) => complaints.push(message.text()));
after(() => browser.close());

const FLAME = { fuel: "CH4", oxidiser: "air", phi: 1, T: 300, p: "1atm" };

async function open(entries) {
  await page.goto("about:blank");
  await page.goto(`${site}index.html#${new URLSearchParams(entries)}`);
  await settled(page);
}

async function type(field, text) {
  await page.fill(`#${field}`, text);
  await settled(page);
}

/** The last number in the row with this heading. */
async function shown(heading) {
  const row = page.getByRole("row").filter({
    has: page.getByRole("rowheader", { name: heading, exact: true }),
  });
  return Number(await row.getByRole("cell").last().textContent());
}

const beside = (field) => page.locator(`#${field}_messages`).textContent();
const drawing = () => page.locator("#chart canvas").evaluate((canvas) => canvas.toDataURL());

test("each kind gives the command's numbers, and fits a phone", async () => {
  const engine = { fuel: "H2(L)", oxidiser: "O2(L)", of: 6, p: "100bar", area_ratio: 40 };
  await open({});
  for (const [kind, expected] of Object.entries({
    State: command("solve", { X: "air", T: 5000, p: "1atm" }),
    Flame: command("solve", { ...FLAME, hold: "hp" }),
    Shock: command("shock", { X: "air", T: 300, p: 1e3, velocity: 4000 }).downstream,
    Detonation: command("detonation", { ...FLAME, fuel: "H2" }).downstream,
    Rocket: command("rocket", engine).exit,
  })) {
    await page.locator("#kinds").getByText(kind).click();
    await settled(page);
    assertClose(await shown("Temperature K"), expected.T, 1e-5, kind);
    assertClose(await shown("Density kg/m3"), expected.rho, 1e-4, kind);
    assertClose(await shown("O2"), expected.X.O2, 1e-4, kind);
    assert.equal(await page.locator("#chart canvas").count(), 1);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  }
});

test("typing redraws the sweep, units convert, and the address holds the problem", async () => {
  await open({});
  const before = await drawing();
  await page.selectOption("#T_unit", "°C");
  assert.equal(await page.inputValue("#T"), "26.85");
  await page.selectOption("#p_unit", "psi");
  await type("p", "500");
  await type("T", "400");
  assert.notEqual(await drawing(), before);
  const expected = command("solve", { ...FLAME, T: "400degC", p: "500psi", hold: "hp" });
  assertClose(await shown("Temperature °C"), expected.T - 273.15, 1e-5, "typed");
  await open(new URL(page.url()).hash.slice(1));
  assertClose(await shown("Temperature °C"), expected.T - 273.15, 1e-5, "shared");
});

test("errors and notes stand beside their fields, and no stale answer stays", async () => {
  await open({});
  for (const [field, bad, words] of [
    ["oxidiser", "O2 N22", /N22/],
    ["fuel", "unobtainium", /Find a species/],
    ["p", "-1", /positive/],
    ["phi", "1,5", /type a number/],
    ["species", "N2 O2", /cannot hold/],
  ]) {
    const good = await page.inputValue(`#${field}`);
    await type(field, bad);
    assert.match(await beside(field), words);
    assert.equal(await page.getByRole("table").count(), 0);
    await type(field, good);
    assert.equal(await beside(field), "");
  }
  await type("fuel", "CH4(L)@300");
  assert.match(await beside("fuel"), /do not cover/);
  await open({ kind: "shock", from: 100 });
  assert.match(await beside("sweep"), /2 of 61 points.*subsonic/);
});

test("a rocket may have a finite chamber and an atmosphere", async () => {
  const engine = { fuel: "LH2", oxidiser: "LOX", of: 6, area_ratio: 80, contraction_ratio: 2 };
  await open({ kind: "rocket", ...engine, ambient_p: 1, sweep: "" });
  const { exit } = command("rocket", { ...engine, p: "100bar", ambient_p: "1atm" });
  assertClose(await shown("Ambient Isp m/s"), exit.isp_ambient, 1e-5, "Isp");
  assert.match(await beside("ambient_p"), /leave the nozzle/);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
});

test("the CSV holds the sweep", async () => {
  await open({});
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
  const lines = readFileSync(await download.path(), "utf8")
    .trim()
    .split("\n");
  const cells = (line) => line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/);
  const [heading, ...rows] = lines.map(cells);
  assert.deepEqual(new Set(rows.map((row) => row.length)), new Set([heading.length]));
  assert.equal(rows.length, 61);
  const row = Object.fromEntries(heading.map((name, index) => [name, Number(rows[7][index])]));
  const expected = command("solve", { ...FLAME, phi: row.given_phi, hold: "hp" });
  assertClose(row.T, expected.T, 1e-9, "T");
  assertClose(row.X_NO, expected.X.NO, 1e-7, "NO");
});

test("a species that is found can be added", async () => {
  await open({ fuel: "" });
  await page.fill("#search", "isooct");
  await page.getByRole("button", { name: "Add C8H18,isooctane to Fuel" }).click();
  await settled(page);
  const expected = command("solve", { ...FLAME, fuel: "C8H18,isooctane", hold: "hp" });
  assertClose(await shown("Temperature K"), expected.T, 1e-5, "T");
});

test("text from the address stays text", async () => {
  const markup = "<b>bold</b>";
  await open({ kind: "constructor", fuel: markup, T_unit: markup, plot: markup, hold: markup });
  assert.equal(await page.inputValue("#fuel"), markup);
  assert.ok((await beside("fuel")).includes(markup));
  assert.equal(await page.locator("b").count(), 0);
});

test("all that time it only read its own files, and logged nothing", () => {
  assert.ok(requests.some((request) => request.url().endsWith(".wasm")));
  const isOwn = (request) =>
    request.method() === "GET" && request.url().startsWith(site) && !request.url().includes("?");
  assert.deepEqual(
    requests.filter((request) => !isOwn(request)),
    [],
  );
  assert.deepEqual(complaints, []);
});
