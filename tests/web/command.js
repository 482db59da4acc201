// The native command, whose numbers the module and the page must give.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));

/** Its JSON, for arguments as the module takes them. */
export function command(verb, problem) {
  const flags = Object.entries(problem).map(([key, value]) => {
    const name = key.replaceAll("_", "-");
    return typeof value === "boolean" ? `--${value ? "" : "no-"}${name}` : `--${name}=${value}`;
  });
  const options = { stdio: "pipe", maxBuffer: 1 << 28 };
  const program = `${ROOT}build/main/eqc-gir/cli/eqc`;
  return JSON.parse(execFileSync(program, [verb, ...flags, "--json"], options));
}

export function assertClose(actual, expected, tolerance, what) {
  const message = `${what}: ${actual} is not ${expected}`;
  assert.ok(Math.abs(actual - expected) <= tolerance * Math.abs(expected) + 1e-250, message);
}
