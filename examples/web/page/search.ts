// The list of species that a search has found. Each can be added to a field.
import type { Species } from "../module/eqc.js";
import { byId, make } from "./dom.js";
import { labelOf } from "./form.js";

const MOST_SHOWN = 30;

function adder(field: HTMLInputElement, name: string): HTMLElement {
  const onclick = () => {
    field.value = `${field.value.trim()} ${name}`.trim();
    field.dispatchEvent(new Event("input", { bubbles: true }));
  };
  const label = labelOf(field.id);
  const ariaLabel = `Add ${name} to ${label}`;
  return make("button", { type: "button", onclick, ariaLabel }, `+ ${label}`);
}

export function showSpecies(found: Species[]): void {
  if (!byId<HTMLInputElement>("search").value.trim()) return byId("found").replaceChildren();
  const feeds = ["feed", "fuel", "oxidiser"].map((id) => byId<HTMLInputElement>(id));
  const shown = feeds.filter((field) => !field.closest("[hidden]"));
  const items = found.slice(0, MOST_SHOWN).map(({ name, molar_mass, condensed }) => {
    const facts = `${condensed ? "solid or liquid" : "gas"}, ${(1e3 * molar_mass).toFixed(3)} g/mol`;
    const text = make("span", {}, name, make("small", {}, facts));
    return make("li", {}, text, ...shown.map((field) => adder(field, name)));
  });
  if (!found.length) items.push(make("li", {}, "No name contains that. Try its formula."));
  if (found.length > MOST_SHOWN)
    items.push(make("li", {}, `and ${found.length - MOST_SHOWN} more`));
  byId("found").replaceChildren(...items);
}
