// eqc for a browser or for Node: the C core, compiled to WebAssembly, with the built-in species.
import { Core, TRAIT } from "./core.js";
import { Job } from "./job.js";
import { PROCESSES } from "./tables.js";
import { EqcError } from "./types.js";
import type { Flow, FlowProblem, Noted, Process, Species } from "./types.js";
import type { State, StateProblem, Station, Sweep, Variable } from "./types.js";

export { INPUTS, PROCESSES, QUANTITIES } from "./tables.js";
export * from "./types.js";

/** By default, eqc.wasm lies beside this file. */
export async function load(address = new URL("eqc.wasm", import.meta.url)): Promise<Eqc> {
  return new Eqc(await Core.load(address));
}

function shaped<T>({ rows, notes }: Sweep<Station[]>, shape: (stations: Station[]) => T): Sweep<T> {
  return { rows: rows.map((row) => (row instanceof EqcError ? row : shape(row))), notes };
}

function only<T>({ rows: [row], notes }: Sweep<T>): Noted<T> {
  if (row instanceof EqcError) throw row;
  return { ...row, notes };
}

function asFlow<P extends Process>(process: P, stations: Station[]): Flow<P> {
  const named = PROCESSES[process].stations.map((name, index) => [name, stations[index]]);
  return { ...Object.fromEntries(named), state: stations[PROCESSES[process].main] };
}

/** Its methods throw an EqcError for a problem that is malformed or has no answer. */
class Eqc {
  constructor(private readonly core: Core) {}

  /** The equilibrium at two of T, p, rho, h, u and s. */
  solve(problem: StateProblem): Noted<State> {
    return only(shaped(new Job(this.core, undefined, problem).run(), ([state]) => state));
  }

  /** A shock, a nozzle, a detonation, a rocket, or any other of PROCESSES. */
  flow<P extends Process>(process: P, problem: FlowProblem<P>): Noted<Flow<P>> {
    return only(shaped(new Job(this.core, process, problem).run(), (row) => asFlow(process, row)));
  }

  /** Solves for each value of one argument. */
  sweep(problem: StateProblem, variable: Variable, values: ArrayLike<number>): Sweep<State> {
    const job = new Job(this.core, undefined, problem, [variable, values]);
    return shaped(job.run(), ([state]) => state);
  }

  sweepFlow<P extends Process>(
    process: P,
    problem: FlowProblem<P>,
    variable: Variable,
    values: ArrayLike<number>,
  ): Sweep<Flow<P>> {
    const job = new Job(this.core, process, problem, [variable, values]);
    return shaped(job.run(), (row) => asFlow(process, row));
  }

  /** The species whose names contain the text, in any case: first those that start with it. */
  species(text = ""): Species[] {
    const { call } = this.core;
    const all = Array.from({ length: call.eqc_catalog_count(0) }, (_, index) => {
      const species = call.eqc_catalog_species(0, index);
      return {
        name: this.core.string(call.eqc_species_name(species)),
        molar_mass: call.eqc_species_molar_mass(species),
        condensed: Boolean(call.eqc_species_traits(species) & TRAIT.condensed),
        reactant_only: Boolean(call.eqc_species_traits(species) & TRAIT.reactantOnly),
      };
    });
    const place = (one: Species) => one.name.toLowerCase().indexOf(text.toLowerCase());
    return all
      .filter((one) => place(one) >= 0)
      .sort((a, b) => Math.sign(place(a)) - Math.sign(place(b)) || a.name.length - b.name.length);
  }
}

export type { Eqc };
