// How well a place is served. Each grade names its paint in the theme.

import { SERVICES } from "../../src/proof/hearing.ts";
import { counted } from "../../src/words/numbers.ts";
import type { Key } from "./marks.ts";
import type { Theme } from "./theme.ts";

/** From best to worst. The first three divide the served spots of a survey by their margin. */
export const GRADES = ["ample", "fair", "tight", ...SERVICES] as const;

export type Grade = (typeof GRADES)[number];

/** In dB beyond the margin that is asked for. */
const [FAIR, AMPLE] = [3, 10];

export function gradeOfSpare(spare: number): Grade {
  return spare >= AMPLE ? "ample" : spare >= FAIR ? "fair" : "tight";
}

/** The key to the grades that occur. */
export function keyTo(grades: ReadonlySet<Grade>, k: number, theme: Theme): Key {
  const labels: Record<Grade, string> = {
    ample: `${AMPLE} dB or more to spare`,
    fair: `${FAIR} to ${AMPLE} dB to spare`,
    tight: `under ${FAIR} dB to spare`,
    served: `${counted(k, "clean channel")} or more`,
    short: `fewer than ${k} masts heard`,
    gap: "no mast heard",
    failing: "unserved by this plan",
  };
  return GRADES.filter((grade) => grades.has(grade)).map((grade) => [theme[grade], labels[grade]]);
}
