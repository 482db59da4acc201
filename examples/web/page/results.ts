// The tables of one answer.
import { QUANTITIES, type Quantity, type Station } from "../module/eqc.js";
import { byId, make } from "./dom.js";
import { type Entries, isSet } from "./problems.js";
import { fromSI } from "./units.js";
import type { Stations } from "./worker.js";

const RAREST_SHOWN = 1e-6;
const STANDARD_GRAVITY = 9.80665; // m/s2

const OF_STATES: Quantity[] = [
  "T",
  "p",
  "rho",
  "h",
  "s",
  "molar_mass",
  "cp",
  "gamma",
  "sound_speed",
  "viscosity",
  "conductivity",
  "prandtl",
];
const OF_WAVES: Quantity[] = ["velocity", "mach", "wave_speed"];
const OF_AMBIENT: Quantity[] = ["thrust_coefficient_ambient", "isp_ambient"];
const OF_KINDS: Record<string, Quantity[]> = {
  shock: OF_WAVES,
  detonation: OF_WAVES,
  rocket: ["velocity", "mach", "area_ratio", "c_star", "thrust_coefficient", "isp_vacuum"],
};

export function shownQuantities(entries: Entries): Quantity[] {
  const inAir = entries.kind === "rocket" && isSet(entries, "ambient_p");
  return [...OF_STATES, ...(OF_KINDS[entries.kind] ?? []), ...(inAir ? OF_AMBIENT : [])];
}

/** A quantity is shown in the unit of its field, if it has one. */
export function shownUnit(quantity: Quantity, entries: Entries): string {
  return entries[`${quantity}_unit`] ?? QUANTITIES[quantity].unit;
}

/** The species that reach `least` in any of the states, the most plentiful first. */
export function speciesAbove(least: number, states: Station[]): string[] {
  const peak = (name: string) => Math.max(...states.map((state) => state.X[name]));
  const peaks = Object.keys(states[0].X).map((name) => ({ name, peak: peak(name) }));
  const common = peaks.filter((one) => one.peak >= least);
  return common.sort((a, b) => b.peak - a.peak).map((one) => one.name);
}

export function formatted(value: number): string {
  if (Number.isNaN(value)) return "";
  const size = Math.abs(value);
  if (size && (size < 1e-2 || size >= 1e9)) return value.toExponential(4);
  return size && size < 1e5 ? value.toPrecision(6) : value.toFixed(0);
}

function row(label: string, unit: string, values: number[]): HTMLElement {
  const heading = make("th", { scope: "row" }, label, " ", make("small", {}, unit));
  return make("tr", {}, heading, ...values.map((value) => make("td", {}, formatted(value))));
}

function table(title: string, names: string[], rows: HTMLElement[]): HTMLElement {
  const headings = [title, ...names].map((name) =>
    make("th", { scope: "col" }, name.replace("_", " ")),
  );
  return make(
    "table",
    {},
    make("thead", {}, make("tr", {}, ...headings)),
    make("tbody", {}, ...rows),
  );
}

export function showTables(entries: Entries, stations?: Stations): void {
  if (!stations) return byId("tables").replaceChildren();
  const states = Object.values(stations);
  const names = states.length > 1 ? Object.keys(stations) : ["value"];
  const properties = shownQuantities(entries).flatMap((quantity) => {
    const { label } = QUANTITIES[quantity];
    const unit = shownUnit(quantity, entries);
    const values = states.map((state) => fromSI(state[quantity] as number, unit));
    const inSeconds = row(
      label,
      "s",
      values.map((value) => value / STANDARD_GRAVITY),
    );
    return [row(label, unit, values), ...(quantity.startsWith("isp") ? [inSeconds] : [])];
  });
  const fractions = speciesAbove(RAREST_SHOWN, states).map((name) =>
    row(
      name,
      "",
      states.map((state) => state.X[name]),
    ),
  );
  byId("tables").replaceChildren(
    table("Property", names, properties),
    table(`Mole fraction above ${RAREST_SHOWN.toExponential()}`, names, fractions),
  );
}
