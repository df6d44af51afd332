// Everything reaches the page through these, as text and never as markup.

import { colourOf, inkOn } from "./palette.ts";

type Tag = keyof HTMLElementTagNameMap;
export type Child = Node | string;

/** The element of index.html with this id, which must have this tag. */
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

/** Sets text only if it differs, so that a screen reader does not announce it again. */
export function setText(target: HTMLElement, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}

/** A colour's number on a disc of that colour. */
export function chip(colour: number): HTMLElement {
  const disc = element("span", { className: "chip" }, String(colour));
  disc.style.background = colourOf(colour);
  disc.style.color = inkOn(colourOf(colour));
  return disc;
}

/** Hands a file to the browser's downloads. */
export function save(file: File): void {
  const href = URL.createObjectURL(file);
  element("a", { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
