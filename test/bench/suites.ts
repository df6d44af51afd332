import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { band, logarithmic, road, short, uniform } from "../support/families.ts";

const FAMILIES = {
  narrow: [
    [road, 10_000, 3, 12, 1],
    [road, 10_000, 4, 20, 2],
    [road, 10_000, 5, 20, 3],
    [road, 3000, 7, 28, 4],
    [short, 10_000, 20_000, 10, 1],
    [short, 10_000, 20_000, 10, 2],
    [short, 3000, 6000, 10, 3],
    [short, 1000, 2000, 30, 1],
    [short, 1000, 2000, 20, 2],
  ],
  wide: [
    [uniform, 100, 200, 1],
    [uniform, 100, 200, 2],
    [uniform, 100, 200, 3],
    [uniform, 100, 1000, 1],
    [uniform, 300, 300, 1],
    [uniform, 300, 300, 2],
    [uniform, 1000, 1000, 1],
    [logarithmic, 200, 400, 1],
    [logarithmic, 200, 400, 2],
    [logarithmic, 1000, 1000, 1],
  ],
  strong: [
    [road, 1000, 7, 26, 6],
    [uniform, 40, 60, 4],
    [uniform, 40, 40, 8],
    [uniform, 60, 60, 6],
    [short, 60, 100, 20, 8],
    [short, 300, 500, 20, 6],
  ],
  complete: [
    [band, 90, 90, 1],
    [band, 30, 30, 2],
    [band, 22, 22, 3],
    [band, 26, 26, 4],
    [band, 150, 12, 2],
  ],
  large: [
    [uniform, 10_000, 10_000, 1],
    [uniform, 3000, 30_000, 1],
    [logarithmic, 1000, 3000, 1],
    [logarithmic, 3000, 10_000, 1],
    [logarithmic, 10_000, 20_000, 1],
    [uniform, 1000, 1000, 2],
    [uniform, 1000, 1000, 4],
    [uniform, 3000, 3000, 16],
    [logarithmic, 3000, 10_000, 5],
    [road, 10_000, 17, 70, 16],
    [band, 500, 500, 2],
    [band, 500, 500, 3],
    [band, 500, 500, 8],
    [band, 5000, 40, 4],
    [uniform, 100_000, 250_000, 64],
  ],
  frontier: [
    [uniform, 300, 1000, 3],
    [logarithmic, 1000, 2000, 2],
    [uniform, 200, 200, 8],
  ],
};

/** The benchmark's own instances. A name is the family and its arguments, the last of which is k. */
export function* seededSuite(seed) {
  for (const [group, members] of Object.entries(FAMILIES)) {
    for (const [family, ...sizes] of members) {
      yield { name: [family.name, ...sizes].join("-"), group, instance: family(...sizes, seed) };
    }
  }
}

/** The JSON instances of a folder. Its `answers.json`, if any, gives each a `group`, `lower` and `upper`. */
export function* folderSuite(folder) {
  const read = (file) => JSON.parse(readFileSync(join(folder, file), "utf8"));
  const answers = existsSync(join(folder, "answers.json")) ? read("answers.json") : {};
  const files = readdirSync(folder).filter((file) => file.endsWith(".json") && file !== "answers.json");
  for (const file of new Set([...Object.keys(answers), ...files])) {
    yield { name: file.replace(/\.json$/, ""), group: "other", ...answers[file], instance: read(file) };
  }
}
