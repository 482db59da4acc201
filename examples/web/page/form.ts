// The form: which fields it shows, what they hold, and the messages beside them.
import { QUANTITIES } from "../module/eqc.js";
import { byId, make, offer } from "./dom.js";
import { type Entries, fieldsOf, isVariable, KINDS, parseNumber, unitOf } from "./problems.js";
import { shownQuantities } from "./results.js";
import { fromSI, toSI, unitsFor } from "./units.js";
import type { Message } from "./worker.js";

type Control = HTMLInputElement | HTMLSelectElement;

export const form = byId<HTMLFormElement>("problem");
const kinds = () => form.elements.namedItem("kind") as RadioNodeList;
const controls = () => Array.from(form.querySelectorAll<Control>(".field [name]"));
const control = <T extends Control = Control>(name: string) => byId<T>(name);

export function labelOf(field: string): string {
  return control(field).labels?.[0].textContent ?? field;
}

/** Keeps the quantity as it was, in the new unit. */
function convert(field: string, unit: HTMLSelectElement): void {
  for (const name of control("sweep").value === field ? [field, "from", "to"] : [field]) {
    const value = fromSI(toSI(parseNumber(control(name).value), unit.dataset.was), unit.value);
    if (Number.isFinite(value)) control(name).value = String(Number(value.toPrecision(7)));
  }
}

/** Starts a new sweep round the field's own value. */
function suggestRange(): void {
  const field = control("sweep").value;
  if (!field) return;
  const unit = control(`${field}_unit`)?.value;
  const value = toSI(parseNumber(control(field).value), unit);
  for (const [end, factor] of Object.entries({ from: 0.75, to: 1.5 }))
    if (value) control(end).value = String(Number(fromSI(value * factor, unit).toPrecision(3)));
}

export function buildForm(): void {
  for (const [value, { title }] of Object.entries(KINDS)) {
    const oninput = () => fill({ kind: value });
    const button = make("input", { type: "radio", name: "kind", value, oninput });
    byId("kinds").append(make("label", {}, button, make("span", {}, title)));
  }
  for (const one of controls()) {
    one.id = one.name;
    one.setAttribute("aria-describedby", `${one.name}_messages`);
    const field = one.closest(".field") as HTMLElement;
    (field.querySelector("label") as HTMLLabelElement).htmlFor = one.id;
    const units = unitsFor(unitOf(one.name));
    if (units.length) {
      const name = `${one.name}_unit`;
      const unit = make("select", { id: name, name, ariaLabel: `Unit of ${labelOf(one.name)}` });
      offer(
        unit,
        units.map((text) => [text, text]),
      );
      unit.oninput = () => convert(one.name, unit);
      one.after(unit);
    }
    field.append(
      make("div", { id: `${one.name}_messages`, className: "messages", role: "status" }),
    );
  }
  control("sweep").oninput = suggestRange;
}

/** Shows the fields and the choices that suit the problem. */
function arrange(wanted: Entries = {}): void {
  const entries = Object.fromEntries(new FormData(form)) as Entries;
  const fields = fieldsOf(entries);
  for (const field of byId("conditions").querySelectorAll<HTMLElement>(".field"))
    field.hidden = !fields.includes(field.querySelector<Control>("[name]")?.name ?? "");
  const variables = fields.filter(isVariable).map((field) => [field, labelOf(field)]);
  offer(control("sweep"), [["", "Nothing"], ...variables], wanted.sweep);
  entries.sweep = control("sweep").value;
  const quantities = [...shownQuantities(entries), "X" as const];
  offer(
    control("plot"),
    quantities.map((name) => [name, QUANTITIES[name].label]),
    wanted.plot,
  );
  byId("range").hidden = !control("sweep").value;
  const unit = control(`${control("sweep").value}_unit`)?.value;
  for (const label of form.querySelectorAll(".swept-unit"))
    label.textContent = unit ? `(${unit})` : "";
  for (const one of controls()) one.dataset.was = one.value;
}

/** What `given` lacks, or has no such choice for, comes from the example of its kind. */
export function fill(given: Entries): void {
  const kind = Object.hasOwn(KINDS, given.kind) ? given.kind : Object.keys(KINDS)[0];
  const entries = { ...KINDS[kind].example, ...given };
  kinds().value = kind;
  for (const one of controls()) {
    one.value = entries[one.name] ?? "";
    if (one instanceof HTMLSelectElement && one.selectedIndex < 0) one.selectedIndex = 0;
  }
  arrange(entries);
}

/** The entries of the fields that are shown. */
export function read(): Entries {
  arrange();
  const shown = controls().filter((one) => !one.closest("[hidden]"));
  return { kind: kinds().value, ...Object.fromEntries(shown.map((one) => [one.name, one.value])) };
}

export function showMessages(messages: Message[]): void {
  for (const place of document.querySelectorAll(".messages")) place.replaceChildren();
  for (const one of controls()) one.ariaInvalid = null;
  for (const { field, text, level } of messages) {
    const place = byId(`${field}_messages`);
    const isBeside = field && place && !place.closest("[hidden]");
    (isBeside ? place : byId("general")).append(make("p", { className: level }, text));
    if (isBeside && level === "error") control(field).ariaInvalid = "true";
  }
}
