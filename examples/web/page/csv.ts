// Answers as CSV: SI at full precision, with a row for each station of each point.
import { make } from "./dom.js";
import { shownQuantities } from "./results.js";
import { toSI } from "./units.js";
import type { Answer, Stations } from "./worker.js";

function cell(value: string | number): string {
  if (typeof value === "number") return Number.isNaN(value) ? "" : String(value);
  return /[",]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value;
}

/** The sweep if there is one, and otherwise the point. */
function csvOf({ entries, point, sweep }: Answer): string {
  const rows = sweep?.rows ?? [point as Stations];
  const solved = rows.find((row) => typeof row !== "string") as Stations;
  const species = Object.keys(Object.values(solved)[0].X);
  const quantities = shownQuantities(entries);
  const columns = [...quantities, ...species.map((name) => `X_${name}`)];
  const lines = rows.flatMap((row, index) => {
    const given = sweep ? [toSI(sweep.values[index], entries[`${entries.sweep}_unit`])] : [];
    if (typeof row === "string") return [[...given, "", row, ...columns.map(() => "")]];
    return Object.entries(row).map(([station, state]) => [
      ...[...given, station, "ok"],
      ...quantities.map((name) => state[name] as number),
      ...species.map((name) => state.X[name]),
    ]);
  });
  const heading = [...(sweep ? [`given_${entries.sweep}`] : []), "station", "status", ...columns];
  return [heading, ...lines].map((line) => `${line.map(cell).join(",")}\n`).join("");
}

export function download(answer: Answer): void {
  const href = URL.createObjectURL(new Blob([csvOf(answer)], { type: "text/csv" }));
  make("a", { href, download: `eqc-${answer.entries.kind}.csv` }).click();
  URL.revokeObjectURL(href);
}
