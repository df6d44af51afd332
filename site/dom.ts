// Everything reaches the page through these, as text and never as markup.

import { inkOn, type Paints } from "./palette.ts";

type Tag = keyof HTMLElementTagNameMap;
export type Child = Node | string;

/** The element of the page with this id, which must have this tag. */
export function part<Name extends Tag>(tag: Name, id: string): HTMLElementTagNameMap[Name] {
  const found = document.querySelector<HTMLElementTagNameMap[Name]>(`${tag}#${id}`);
  if (!found) throw new Error(`The page has no <${tag} id="${id}">.`);
  return found;
}

export function element<Name extends Tag>(
  tag: Name,
  properties: Partial<Omit<HTMLElementTagNameMap[Name], "innerHTML" | "outerHTML">>,
  ...children: Child[]
): HTMLElementTagNameMap[Name] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function button(label: string, onclick: () => void, className = ""): HTMLButtonElement {
  return element("button", { type: "button", className, onclick }, label);
}

export function quiet(text: string): HTMLElement {
  return element("span", { className: "quiet" }, text);
}

/** Sets text only if it differs, so that a screen reader does not announce it again. */
export function setText(target: HTMLElement, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}

/** A colour's number on a disc of that colour. */
export function chip(colour: number, paints: Paints): HTMLElement {
  const disc = element("span", { className: "chip" }, String(colour));
  disc.style.background = paints(colour);
  disc.style.color = inkOn(paints(colour));
  return disc;
}

/** Hands a file to the browser's downloads. */
export function save(file: File): void {
  const href = URL.createObjectURL(file);
  element("a", { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
