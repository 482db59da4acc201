// One call to the solver: checks the arguments, passes them to bridge.c, and reads the answers.
import { type Core, KINETICS, PART, RATIO, TRAIT, UNIT } from "./core.js";
import { INPUTS, NOTES, PAIRS, PROCESSES, QUANTITIES } from "./tables.js";
import { EqcError, type Note, type Process, type Station, type Sweep } from "./types.js";

const TEXTS = ["X", "Y", "fuel", "oxidiser", "species"];
const SWITCHES = ["by_mass", "ions", "condensed", "frozen"];
const FLOW_SWITCHES = ["frozen_at_throat", "strong", "subsonic"];
const RATIOS = ["of", "phi"] as const;
const FEEDS = ["X", "Y", "fuel"];
const REACTANTS_TEMPERATURE = 298.15; // K, unless a rocket is given one

/** The arguments that can cause each status, the likeliest first. */
const SUSPECTS: Record<string, readonly string[]> = {
  "unknown-species": ["species"],
  limit: ["species", ...FEEDS],
  "bad-feed": FEEDS,
  "empty-feed": FEEDS,
  "no-heat-capacity": FEEDS,
  "infeasible-feed": ["species", ...FEEDS],
  "no-detonation": ["phi", "of", ...FEEDS],
  "bad-ratio": RATIOS,
  "bad-temperature": ["chamber_T", "T"],
  "bad-pressure": ["p"],
  "bad-density": ["rho"],
  "too-cold": ["h", "u", "s"],
  "too-hot": ["h", "u", "s"],
  "bad-velocity": ["velocity"],
  subsonic: ["velocity"],
  "below-detonation-speed": ["velocity"],
  "bad-angle": ["wave_angle", "deflection"],
  detached: ["deflection"],
  "bad-area-ratio": ["area_ratio", "frozen_at"],
  "bad-chamber": ["contraction_ratio", "chamber_mass_flux"],
  "bad-ambient-pressure": ["ambient_p"],
  "bad-exit-pressure": ["exit_p", "pressure_ratio"],
  "weak-driver": ["driver_p"],
  "no-expansion": ["secondary_speed", "acceleration_p"],
  "bad-nose-radius": ["nose_radius"],
};

function refuse(message: string, argument?: string): never {
  throw new EqcError("bad-argument", message, argument);
}

/** The end of a message, which names the processes that do take an argument. */
function takers(argument: string): string {
  const names = Object.entries(PROCESSES)
    .filter(([, one]) => [...one.required, ...one.optional, ...one.gases].some((own) => own === argument))
    .map(([name]) => name);
  return names.length ? `, which is for ${names.join(", ")}` : "";
}

export class Job {
  private readonly given: Map<string, unknown>;
  private readonly count: number;

  /** With no process, it is a state. `swept` has an argument and its value in each row. */
  constructor(
    private readonly core: Core,
    private readonly process: Process | undefined,
    problem: object,
    private readonly swept?: [string, ArrayLike<number>],
  ) {
    if (process !== undefined && !Object.hasOwn(PROCESSES, process))
      refuse(`there is no process "${process}"; there are ${Object.keys(PROCESSES).join(", ")}`);
    this.given = new Map(Object.entries(problem).filter(([, value]) => value !== undefined));
    if (swept) this.given.set(swept[0], 0);
    if (process && PROCESSES[process].burnsFeed && !this.given.has("T"))
      this.given.set("T", REACTANTS_TEMPERATURE);
    this.count = swept ? swept[1].length : 1;
    if (!this.count) refuse("a sweep needs at least one value", swept?.[0]);
  }

  /** Each row is its stations. */
  run(): Sweep<Station[]> {
    const { call } = this.core;
    this.checkArguments();
    call.job_start(this.count);
    for (const [name, { id }] of Object.entries(INPUTS))
      if (typeof this.given.get(name) === "number") this.setInput(id, name);
    this.setFeed();
    if (this.process) for (const gas of PROCESSES[this.process].gases) this.readFeed(gas, UNIT.moles);
    this.pose();
    const traits = (wanted: boolean) =>
      (this.given.get("ions") === wanted ? TRAIT.ion : 0) |
      (this.given.get("condensed") === wanted ? TRAIT.condensed : 0);
    const status = this.core.withString(this.text("species"), (species) =>
      call.job_solve(species, traits(true), traits(false)),
    );
    if (status) throw this.error(status, call.job_error());
    return { rows: this.rows(), notes: this.notes() };
  }

  private text(name: string): string | undefined {
    return this.given.get(name) as string | undefined;
  }

  private flag(name: string): number {
    return Number(this.given.get(name) === true);
  }

  private checkArguments(): void {
    const flow = this.process && PROCESSES[this.process];
    const numbers = flow
      ? [...flow.required, ...flow.optional]
      : PAIRS.flatMap((one) => [...one.given]);
    const names: Record<string, string[]> = {
      number: [...numbers, ...RATIOS],
      string: flow ? [...TEXTS, ...flow.gases] : [...TEXTS, "hold"],
      boolean: flow ? [...SWITCHES, ...FLOW_SWITCHES] : SWITCHES,
    };
    for (const [name, value] of this.given) {
      const type = Object.keys(names).find((one) => names[one].includes(name));
      if (!type)
        refuse(`${flow?.phrase ?? "a state"} takes no argument "${name}"${takers(name)}`, name);
      if (typeof value !== type || (type === "number" && !Number.isFinite(value)))
        refuse(`${name} must be a ${type === "number" ? "finite number" : type}`, name);
    }
    for (const name of flow ? [...flow.required, ...flow.gases] : [])
      if (!this.given.has(name) && !(name === "p" && this.given.has("rho")))
        refuse(`${flow?.phrase} needs ${name}`, name);
    for (const name of ["ions", "condensed"])
      if (this.given.has(name) && this.given.has("species"))
        refuse(`${name} applies only where species are not listed`, name);
  }

  private setInput(id: number, name: string): void {
    const column = this.core.doubles(this.core.call.job_input(id), this.count);
    if (name === this.swept?.[0]) column.set(this.swept[1]);
    else column.fill(this.given.get(name) as number);
  }

  private readFeed(name: keyof typeof PART, unit: number): void {
    const { call } = this.core;
    const read = (text: number) => call.job_read_feed(PART[name], text, unit);
    const status = this.core.withString(this.text(name), read);
    if (status) throw this.error(status, call.job_error(), [name]);
  }

  private setFeed(): void {
    const names = [...FEEDS, "oxidiser", ...RATIOS]
      .filter((name) => this.given.has(name))
      .join(" ");
    if (names === "X") return this.readFeed("X", UNIT.moles);
    if (names === "Y") return this.readFeed("Y", UNIT.masses);
    const ratio = RATIOS.find((one) => names === `fuel oxidiser ${one}`);
    if (!ratio) refuse("the feed is X, or Y, or fuel and oxidiser with of or phi");
    const unit = this.flag("by_mass") ? UNIT.masses : UNIT.moles;
    this.readFeed("fuel", unit);
    this.readFeed("oxidiser", unit);
    this.setInput(INPUTS.mixture_ratio.id, ratio);
    const status = this.core.call.job_blend(RATIO[ratio]);
    if (status) throw this.error(status, this.core.call.job_error(), FEEDS);
  }

  private pose(): void {
    const { call } = this.core;
    if (this.process) {
      if (this.flag("frozen") && this.flag("frozen_at_throat"))
        refuse("give frozen or frozen_at_throat, not both", "frozen");
      const kinetics =
        this.flag("frozen") * KINETICS.frozen +
        this.flag("frozen_at_throat") * KINETICS.frozenAtThroat;
      const { id } = PROCESSES[this.process];
      return void call.job_pose_flow(id, kinetics, this.flag("strong"), this.flag("subsonic"));
    }
    const hold = this.text("hold")?.toLowerCase() ?? "";
    const pairs = PAIRS.filter((pair) => pair.hold === hold);
    if (!pairs.length) refuse('hold must be "hp" or "uv"', "hold");
    const inputs = Object.keys(INPUTS).filter((name) => typeof this.given.get(name) === "number");
    const pair = pairs.find((one) => one.given.join() === inputs.join());
    if (!pair) refuse(`give ${pairs.map((one) => one.given.join(" and ")).join(", or ")}`);
    call.job_pose_state(PAIRS.indexOf(pair), this.flag("frozen"));
  }

  private error(status: number, message: number, suspects?: string[]): EqcError {
    const word = this.core.string(this.core.call.eqc_status_name(status));
    const argument = (suspects ?? SUSPECTS[word])?.find((name) => this.given.has(name));
    return new EqcError(word, this.core.string(message), argument);
  }

  private rows(): (Station[] | EqcError)[] {
    const { core } = this;
    const { call } = core;
    const system = call.job_system();
    const list = (length: number, name: (index: number) => number) =>
      Array.from({ length }, (_, index) => core.string(name(index)));
    const items = {
      state: [""],
      species: list(call.eqc_system_species_count(system), (index) =>
        call.eqc_species_name(call.eqc_system_species(system, index)),
      ),
      element: list(call.eqc_system_element_count(system), (index) =>
        call.eqc_system_element(system, index),
      ),
    };
    const station = (place: number) => {
      const values: Record<string, number | Record<string, number>> = {};
      for (const [name, { id, per, stationsOnly }] of Object.entries(QUANTITIES)) {
        if (stationsOnly && !this.process) continue;
        const width = items[per].length;
        const own = core.doubles(call.job_values(id), (place + 1) * width).subarray(-width);
        values[name] =
          per === "state"
            ? own[0]
            : Object.fromEntries(items[per].map((item, k) => [item, own[k]]));
      }
      return values as Station;
    };
    const length = this.process ? PROCESSES[this.process].stations.length : 1;
    return Array.from({ length: this.count }, (_, row) => {
      const status = call.job_status(row);
      if (status) return this.error(status, call.eqc_status_message(status));
      return Array.from({ length }, (_, index) => station(row * length + index));
    });
  }

  private notes(): Note[] {
    const { core } = this;
    const notes = NOTES.map((note, id) => ({ ...note, text: core.string(core.call.job_note(id)) }));
    return notes.filter((note) => note.text);
  }
}
