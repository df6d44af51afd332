// Names that a person would take for the same, and a program would not.

import { groupedBy } from "../../../problem/numbered/groups.ts";

/** A name without case, width, punctuation, leading zeros, or the .0 that a data frame adds. */
function simplified(name: string): string {
  const plain = name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/^(\d+)[.,]0+$/, "$1");
  return plain.replace(/(?<!\d)0+(?=\d)/g, "").replace(/[^\p{L}\p{N}]/gu, "");
}

/** The groups of distinct names that differ in no more than that. */
export function speltAlike(names: Iterable<string>): string[][] {
  return [...groupedBy(names, simplified).values()].filter(({ length }) => length > 1);
}
