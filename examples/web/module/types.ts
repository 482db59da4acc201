// What the module takes and gives. Names are those of the command, and units are SI.
import type { NOTES, PAIRS, PROCESSES, QUANTITIES } from "./tables.js";

type Quantities = typeof QUANTITIES;
export type Quantity = keyof Quantities;
export type Process = keyof typeof PROCESSES;
type StateInput = (typeof PAIRS)[number]["given"][number];
type FlowInput<P extends Process> = (typeof PROCESSES)[P]["required" | "optional"][number];
/** An argument that is a number, and so can be swept. */
export type Variable = StateInput | FlowInput<Process> | "of" | "phi";

/** The feed is X, or Y, or a fuel and an oxidiser with `of` or `phi`. */
export interface Chemistry {
  /** Moles, as "CH4:1 air:9.52". */
  X?: string;
  /** Masses. */
  Y?: string;
  fuel?: string;
  oxidiser?: string;
  /** The amounts within the fuel and the oxidiser are masses. */
  by_mass?: boolean;
  /** The mass of oxidiser over that of fuel. */
  of?: number;
  /** The equivalence ratio. */
  phi?: number;
  /** The products, as "air5 Ar". By default, all that the feed's elements form. */
  species?: string;
  /** Takes or leaves out ions. By default they are taken if they matter. */
  ions?: boolean;
  /** The same for solids and liquids. */
  condensed?: boolean;
  frozen?: boolean;
}

export interface StateProblem extends Chemistry, Partial<Record<StateInput, number>> {
  /** The given state is that of the unreacted feed, which keeps these two as it burns. */
  hold?: Exclude<(typeof PAIRS)[number]["hold"], "">;
}

export type FlowProblem<P extends Process> = Chemistry &
  Partial<Record<FlowInput<P>, number>> &
  Partial<Record<(typeof PROCESSES)[P]["gases"][number], string>> & {
    frozen_at_throat?: boolean;
    strong?: boolean;
    subsonic?: boolean;
  };

export interface Note {
  kind: (typeof NOTES)[number]["kind"];
  text: string;
  /** The answer is probably wrong. */
  serious: boolean;
}

/** A quantity that does not apply is NaN. */
export type Station = {
  -readonly [Q in keyof Quantities]: Quantities[Q]["per"] extends "state"
    ? number
    : Record<string, number>;
};

export type State = Omit<
  Station,
  { [Q in Quantity]: Quantities[Q]["stationsOnly"] extends true ? Q : never }[Quantity]
>;

/** Each station by its name. `state` is the exit where there is one, or else the last. */
export type Flow<P extends Process> = Record<
  (typeof PROCESSES)[P]["stations"][number] | "state",
  Station
>;

export type Noted<T> = T & { notes: Note[] };

/** A row with no answer is its error, and the others are solved. */
export type Sweep<T> = Noted<{ rows: (T | EqcError)[] }>;

export interface Species {
  name: string;
  molar_mass: number;
  condensed: boolean;
  reactant_only: boolean;
}

export class EqcError extends Error {
  override name = "EqcError";

  constructor(
    /** A stable word for the cause, such as "unknown-species". */
    readonly status: string,
    message: string,
    /** The argument at fault, where one is. */
    readonly argument?: string,
  ) {
    super(message);
  }
}
