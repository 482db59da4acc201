// The page makes all its elements here, and strings become text nodes: nothing is parsed as HTML.

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** Keeps the choice if it is still on offer, and otherwise takes the first. */
export function offer(select: HTMLSelectElement, choices: string[][], chosen = select.value): void {
  const offered = Array.from(select.options, (option) => [option.value, option.text]);
  if (offered.join() !== choices.join())
    select.replaceChildren(...choices.map(([value, text]) => make("option", { value }, text)));
  select.selectedIndex = Math.max(
    0,
    choices.findIndex(([value]) => value === chosen),
  );
}
