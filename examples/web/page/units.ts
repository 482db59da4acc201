// The units on offer for each SI unit. A value in SI is (value + offset) * size.

const POUND_FORCE = 0.45359237 * 9.80665; // N
const INCH = 0.0254; // m

const UNITS: Record<string, Record<string, [size: number, offset?: number]>> = {
  K: { K: [1], "°C": [1, 273.15], "°F": [5 / 9, 459.67], "°R": [5 / 9] },
  Pa: {
    Pa: [1],
    kPa: [1e3],
    MPa: [1e6],
    bar: [1e5],
    atm: [101325],
    psi: [POUND_FORCE / INCH ** 2],
  },
  "m/s": { "m/s": [1], "km/s": [1e3], "ft/s": [12 * INCH] },
  "kg/m3": { "kg/m3": [1], "g/cm3": [1e3] },
  "J/kg": { "J/kg": [1], "kJ/kg": [1e3], "MJ/kg": [1e6] },
  "J/(kg K)": { "J/(kg K)": [1], "kJ/(kg K)": [1e3] },
};
const SIZES = new Map(Object.values(UNITS).flatMap((choices) => Object.entries(choices)));

export function unitsFor(si: string): string[] {
  return Object.keys(UNITS[si] ?? {});
}

export function toSI(value: number, unit = ""): number {
  const [size, offset = 0] = SIZES.get(unit) ?? [1];
  return (value + offset) * size;
}

export function fromSI(value: number, unit = ""): number {
  const [size, offset = 0] = SIZES.get(unit) ?? [1];
  return value / size - offset;
}
