// The sweep, drawn by uPlot.
import { QUANTITIES, type Quantity, type Station } from "../module/eqc.js";
import { byId } from "./dom.js";
import { labelOf } from "./form.js";
import { formatted, shownUnit, speciesAbove } from "./results.js";
import { fromSI } from "./units.js";
import type { Answer, Stations } from "./worker.js";

const COLOURS = [
  "#2a78d6",
  "#e2661a",
  "#1a9a6c",
  "#c0399f",
  "#a8860b",
  "#7a5fe0",
  "#d43d3d",
  "#12a0b8",
];
const MOST_SPECIES = 12;
const RAREST_DRAWN = 1e-4;

const place = byId("chart");
let chart: uPlot | undefined;

const size = () => ({ width: place.clientWidth, height: Math.min(380, place.clientWidth) });
new ResizeObserver(() => chart?.setSize(size())).observe(place);

const titled = (label: string, unit?: string) => (unit ? `${label} (${unit})` : label);

function tick(value: number | null): string {
  if (value === null) return "";
  const rounded = Number(value.toPrecision(8));
  const isExtreme = rounded && (Math.abs(rounded) < 1e-3 || Math.abs(rounded) >= 1e6);
  return isExtreme ? rounded.toExponential() : String(rounded);
}

function axis(label: string): uPlot.Axis {
  const stroke = getComputedStyle(place).color;
  const lines = { stroke: "#8883", width: 1 };
  const labelFont = "13px system-ui, sans-serif";
  return { label, labelFont, stroke, grid: lines, ticks: lines, values: (_, all) => all.map(tick) };
}

/** Of a flow, the last station is drawn. */
export function showChart({ entries, sweep }: Answer): void {
  chart?.destroy();
  chart = undefined;
  if (!sweep) return;
  const quantity = entries.plot as Quantity;
  const unit = shownUnit(quantity, entries);
  const solved = sweep.rows.filter((row): row is Stations => typeof row !== "string");
  const station = Object.keys(solved[0]).at(-1) as string;
  const line = (read: (state: Station) => number) =>
    sweep.rows.map((row) => {
      const value = typeof row === "string" ? NaN : read(row[station]);
      return Number.isFinite(value) ? value : null;
    });

  const { label } = QUANTITIES[quantity];
  const isFractions = quantity === "X";
  const names = isFractions
    ? speciesAbove(
        RAREST_DRAWN,
        solved.map((row) => row[station]),
      ).slice(0, MOST_SPECIES)
    : [label];
  const lines = names.map((name) =>
    line((state) => (isFractions ? state.X[name] || NaN : fromSI(state[quantity] as number, unit))),
  );
  const value = (_: uPlot, one: number | null) => (one === null ? "–" : formatted(one));
  const series = names.map((name, index) => ({
    label: name,
    value,
    stroke: COLOURS[index % COLOURS.length],
    dash: index < COLOURS.length ? undefined : [6, 4],
    width: 2,
    points: { show: false },
  }));
  const across = titled(labelOf(entries.sweep), entries[`${entries.sweep}_unit`]);
  const up = titled(station === "state" ? label : `${label}, ${station}`, unit);
  const options: uPlot.Options = {
    ...size(),
    series: [{ label: labelOf(entries.sweep), value }, ...series],
    legend: { markers: { dash: (_, index) => (index > COLOURS.length ? "dotted" : "solid") } },
    axes: [axis(across), { ...axis(up), size: 58 }],
    scales: {
      x: { time: false, distr: entries.spacing === "log" ? 3 : 1 },
      y: isFractions ? { distr: 3, range: [RAREST_DRAWN, 1] } : {},
    },
  };
  place.ariaLabel = `${up} against ${across}`;
  chart = new uPlot(options, [sweep.values, ...lines], place);
}
