// The pages of the manual, and their fenced blocks.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

export const pages = [
  "README.md",
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

export function textOf(page: string): string {
  return readFileSync(join(root, page), "utf8");
}

const FENCED = /^```(.*)\n([\s\S]*?)^```$/gm;

export function blocksOf(page: string): { label: string; body: string }[] {
  return [...textOf(page).matchAll(FENCED)].map(([, label, body]) => ({ label, body }));
}

export function proseOf(page: string): string {
  return textOf(page).replace(FENCED, "");
}
