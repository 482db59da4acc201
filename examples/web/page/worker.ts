// Solves apart from the page, so that typing never waits for a sweep.
import { EqcError, load, type Note, PROCESSES } from "../module/eqc.js";
import type { Eqc, Process, Species, Station, Variable } from "../module/eqc.js";
import { argumentsOf, type Entries, numberIn, processOf } from "./problems.js";
import { toSI } from "./units.js";

const POINTS = 61;

/** By name, in order. A state has one, called "state". */
export type Stations = Record<string, Station>;

export interface Message {
  field?: string;
  text: string;
  level: "error" | "warning" | "note";
}

export interface Answer {
  entries: Entries;
  messages: Message[];
  point?: Stations;
  /** `values` are in the field's own unit. A row with no answer is the name of its status. */
  sweep?: { values: number[]; rows: (Stations | string)[] };
}

function stationsOf(process: Process | undefined, result: object): Stations {
  if (!process) return { state: result as Station };
  const { stations } = PROCESSES[process];
  return Object.fromEntries(stations.map((name) => [name, (result as Stations)[name]]));
}

function noteMessage({ kind, text, serious }: Note, entries: Entries, field?: string): Message {
  const ownTemperature = `${entries.fuel} ${entries.oxidiser}`.includes("@");
  if (kind === "reactant-temperature") field ??= ownTemperature || !entries.T ? "fuel" : "T";
  return { field, text, level: serious ? "warning" : "note" };
}

function errorMessage(error: unknown): Message {
  if (!(error instanceof EqcError)) return { text: String(error), level: "error" };
  const field = error.argument === "X" || error.argument === "Y" ? "feed" : error.argument;
  const text = error.message.replace(/Look it up in the database.*/, "Look for it under “Find a species”");
  return { field, text, level: "error" };
}

function sweptValues(entries: Entries): number[] {
  const [from, to] = [numberIn(entries, "from"), numberIn(entries, "to")].sort((a, b) => a - b);
  const isLog = entries.spacing === "log";
  if (from === to) throw new EqcError("bad-argument", "the two ends must differ", "to");
  if (isLog && from <= 0)
    throw new EqcError("bad-argument", "logarithmic steps need positive ends", "from");
  const shares = Array.from({ length: POINTS }, (_, index) => index / (POINTS - 1));
  const at = (share: number) => (isLog ? from * (to / from) ** share : from + (to - from) * share);
  return shares.map((share) => Number(at(share).toPrecision(14)));
}

function addPoint(eqc: Eqc, answer: Answer): void {
  const [process, problem] = [
    processOf({ ...answer.entries, sweep: "" }),
    argumentsOf(answer.entries),
  ];
  const result = process ? eqc.flow(process, problem) : eqc.solve(problem);
  answer.point = stationsOf(process, result);
  answer.messages.push(...result.notes.map((note) => noteMessage(note, answer.entries)));
  if (answer.point.exit?.separated) {
    const text = "the flow would leave the nozzle's wall; these figures are for a full nozzle";
    answer.messages.push({ field: "ambient_p", text, level: "warning" });
  }
}

function addSweep(eqc: Eqc, answer: Answer): void {
  const { entries, messages } = answer;
  if (!entries.sweep) return;
  const [process, problem, values] = [
    processOf(entries),
    argumentsOf(entries),
    sweptValues(entries),
  ];
  const variable = entries.sweep as Variable;
  const inSI = values.map((value) => toSI(value, entries[`${variable}_unit`]));
  const { rows, notes } = process
    ? eqc.sweepFlow(process, problem, variable, inSI)
    : eqc.sweep(problem, variable, inSI);
  const failures = rows.filter((row) => row instanceof EqcError);
  if (failures.length) {
    const text = `${failures.length} of ${POINTS} points have no answer: ${failures[0].message}`;
    messages.push({ field: "sweep", text, level: "warning" });
  }
  const isNew = (note: Note) => !messages.some((message) => message.text === note.text);
  messages.push(...notes.filter(isNew).map((note) => noteMessage(note, entries, "sweep")));
  if (failures.length < POINTS) {
    const shown = rows.map((row) =>
      row instanceof EqcError ? row.status : stationsOf(process, row),
    );
    answer.sweep = { values, rows: shown };
  }
}

export type Request = { entries: Entries } | { search: string };
export type Reply = Answer | { found: Species[] };

const loading = load();

onmessage = async ({ data }: MessageEvent<Request>) => {
  if ("search" in data) return postMessage({ found: (await loading).species(data.search) });
  const answer: Answer = { entries: data.entries, messages: [] };
  for (const add of [addPoint, addSweep]) {
    try {
      add(await loading, answer);
    } catch (error) {
      const message = errorMessage(error);
      if (message.text !== answer.messages[0]?.text) answer.messages.push(message);
    }
  }
  postMessage(answer);
};
