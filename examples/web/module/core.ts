// The WebAssembly instance: its functions, and strings and arrays in its memory.

type Call = (...values: number[]) => number;
type Exported =
  | `job_${"start" | "input" | "read_feed" | "blend" | "pose_state" | "pose_flow" | "solve"}`
  | `job_${"error" | "system" | "values" | "status" | "note"}`
  | `eqc_system_${"species" | "species_count" | "element" | "element_count"}`
  | `eqc_species_${"name" | "traits" | "molar_mass"}`
  | `eqc_catalog_${"count" | "species"}`
  | `eqc_status_${"name" | "message"}`
  | "malloc"
  | "free"
  | "_initialize";

// Values of the enums of bridge.c and the core.
export const PART = { X: 0, Y: 0, fuel: 0, oxidiser: 1, driver: 2, acceleration: 3 };
export const UNIT = { moles: 0, masses: 1 };
export const RATIO = { of: 0, phi: 1 };
export const KINETICS = { equilibrium: 0, frozen: 1, frozenAtThroat: 2 };
export const TRAIT = { condensed: 1, reactantOnly: 2, ion: 4 };

async function read(address: URL): Promise<ArrayBuffer> {
  if (address.protocol === "file:") {
    const files = "node:fs/promises"; // not a literal, so that bundlers leave it alone
    return (await import(files)).readFile(address);
  }
  const response = await fetch(address);
  if (!response.ok) throw new Error(`cannot load ${address}: status ${response.status}`);
  return response.arrayBuffer();
}

export class Core {
  private constructor(
    readonly call: Record<Exported, Call>,
    private readonly memory: WebAssembly.Memory,
  ) {}

  static async load(address: URL): Promise<Core> {
    // The C library's formatting refers to files, which the core never touches.
    const refuse = (_: object, name: string | symbol) => () => {
      throw new Error(`the core called ${String(name)}`);
    };
    const imports = { wasi_snapshot_preview1: new Proxy({}, { get: refuse }) };
    const { exports } = (await WebAssembly.instantiate(await read(address), imports)).instance;
    const core = new Core(exports as Record<Exported, Call>, exports.memory as WebAssembly.Memory);
    core.call._initialize();
    return core;
  }

  /** A view, which lasts until the next call that allocates. */
  doubles(address: number, count: number): Float64Array {
    if (!address) throw new RangeError("out of memory");
    return new Float64Array(this.memory.buffer, address >>> 0, count);
  }

  string(address: number): string {
    const bytes = new Uint8Array(this.memory.buffer, address >>> 0);
    return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
  }

  /** Lends `use` a copy of the text, or NULL if there is none. */
  withString(text: string | undefined, use: (address: number) => number): number {
    if (text === undefined) return use(0);
    const bytes = new TextEncoder().encode(`${text.replaceAll("\0", "\ufffd")}\0`);
    const address = this.call.malloc(bytes.length);
    if (!address) throw new RangeError("out of memory");
    new Uint8Array(this.memory.buffer).set(bytes, address >>> 0);
    try {
      return use(address);
    } finally {
      this.call.free(address);
    }
  }
}
