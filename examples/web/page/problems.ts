// The kinds of problem that the page offers, and how what is typed becomes the module's arguments.
import { EqcError, INPUTS, type Process, type Variable } from "../module/eqc.js";
import { toSI } from "./units.js";

/** All that the form holds, by field, as text. It is also what the address holds. */
export type Entries = Record<string, string>;

interface Kind {
  title: string;
  process?: Process;
  fields: string[];
  example: Entries;
}

const OPTIONAL = ["contraction_ratio", "ambient_p"];
const BURNER = { fuel: "CH4", oxidiser: "air", phi: "1", T: "300", p: "1", p_unit: "atm" };
const RICHNESS = { sweep: "phi", from: "0.5", to: "2" };

export const KINDS: Record<string, Kind> = {
  flame: {
    title: "Flame",
    fields: ["fuel", "oxidiser", "phi", "T", "p", "hold"],
    example: { ...BURNER, ...RICHNESS, plot: "T" },
  },
  state: {
    title: "State",
    fields: ["feed", "given", "T", "h", "u", "s", "p", "rho"],
    example: {
      ...{
        feed: "air",
        T: "5000",
        p: "1",
        p_unit: "atm",
        rho: "0.1",
        h: "1e7",
        u: "1e7",
        s: "12000",
      },
      ...{ sweep: "T", from: "2000", to: "15000", plot: "X" },
    },
  },
  shock: {
    title: "Shock",
    process: "shock",
    fields: ["feed", "T", "p", "velocity", "wave"],
    example: {
      ...{ feed: "air", T: "300", p: "1", p_unit: "kPa", velocity: "4000" },
      ...{ sweep: "velocity", from: "1000", to: "10000", plot: "T" },
    },
  },
  detonation: {
    title: "Detonation",
    process: "detonation",
    fields: ["fuel", "oxidiser", "phi", "T", "p"],
    example: { ...BURNER, fuel: "H2", ...RICHNESS, plot: "wave_speed" },
  },
  rocket: {
    title: "Rocket",
    process: "rocket",
    fields: [
      "fuel",
      "oxidiser",
      "of",
      "p",
      "area_ratio",
      "contraction_ratio",
      "ambient_p",
      "nozzle",
    ],
    example: {
      ...{ fuel: "H2(L)", oxidiser: "O2(L)", of: "6", p: "100", p_unit: "bar", area_ratio: "40" },
      ...{ ambient_p_unit: "atm", sweep: "of", from: "3", to: "8", plot: "isp_vacuum" },
    },
  },
};

export function unitOf(variable: string): string {
  return Object.hasOwn(INPUTS, variable) ? INPUTS[variable as keyof typeof INPUTS].unit : "";
}

export function isVariable(field: string): field is Variable {
  return field === "of" || field === "phi" || Object.hasOwn(INPUTS, field);
}

export function fieldsOf({ kind, given }: Entries): string[] {
  const isGiven = (field: string) => !isVariable(field) || given.split(" ").includes(field);
  return KINDS[kind].fields.filter((field) => kind !== "state" || isGiven(field));
}

/** Whether a field that may be left empty has a value, of its own or from the sweep. */
export function isSet(entries: Entries, field: string): boolean {
  return Boolean(entries[field]?.trim()) || entries.sweep === field;
}

export function processOf(entries: Entries): Process | undefined {
  const { kind, wave } = entries;
  if (isSet(entries, "contraction_ratio")) return "finite_rocket";
  return kind === "shock" ? (wave as Process) : KINDS[kind].process;
}

/** NaN unless it is a plain decimal number. */
export function parseNumber(text: string): number {
  return /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(text) ? Number(text) : NaN;
}

export function numberIn(entries: Entries, field: string): number {
  const value = parseNumber(entries[field]);
  if (Number.isFinite(value)) return value;
  throw new EqcError("bad-argument", "type a number, such as 2.5 or 1e5", field);
}

export function argumentsOf(entries: Entries): object {
  const byMass = entries.basis === "mass";
  const problem: Record<string, unknown> = { species: entries.species.trim() || undefined };
  for (const field of fieldsOf(entries)) {
    const text = entries[field];
    if (OPTIONAL.includes(field) && !text.trim()) continue;
    if (isVariable(field))
      problem[field] = toSI(numberIn(entries, field), entries[`${field}_unit`]);
    else if (field === "feed") problem[byMass ? "Y" : "X"] = text;
    else if (field === "fuel") Object.assign(problem, { fuel: text, by_mass: byMass });
    else if (field === "oxidiser" || field === "hold") problem[field] = text;
    else if (field === "nozzle" && text !== "equilibrium") problem[text] = true;
  }
  return problem;
}
