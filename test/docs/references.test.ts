import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import * as library from "../../src/index.ts";
import { OPTIONS } from "../../src/problem/options.ts";
import { pages, proseOf, root, textOf } from "./manual.ts";

/** As GitHub makes them from the headings. */
function anchorsOf(page: string): string[] {
  return [...proseOf(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

function resolves(page: string, link: string): boolean {
  const [path, anchor] = link.split("#");
  const target = path ? join(dirname(page), path) : page;
  return existsSync(join(root, target)) && (anchor === undefined || anchorsOf(target).includes(anchor));
}

it.each(pages)("%s has no broken link", (page) => {
  const links = [...proseOf(page).matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(([, link]) => link);
  expect(links.filter((link) => !resolves(page, link))).toEqual([]);
});

it("the README leads to every page", () => {
  const readme = textOf("README.md");
  expect(pages.filter((page) => !readme.includes(`](${page})`))).toEqual(["README.md"]);
});

it.each([
  ["option", Object.keys(OPTIONS)],
  ["export of the library", Object.keys(library)],
])("the manual mentions every %s", (_, names) => {
  const manual = pages.map(proseOf).join("\n");
  expect(names.filter((name) => !new RegExp(`\`${name}\\b`).test(manual))).toEqual([]);
});
