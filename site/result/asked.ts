import { lengthOf } from "../../src/problem/geography/units.ts";
import { figure } from "../../src/words/numbers.ts";
import { type Draft, optionsOf } from "../solved.ts";

function rangeInWords({ question, instance, geography }: Draft): string | false {
  const { range } = question.options;
  if (range === undefined) return instance.input?.columns?.range !== undefined && "each mast's own range";
  const { value = 0, unit = geography.unit ?? "" } = lengthOf(range) ?? {};
  return `range ${figure(value)} ${unit}`.trim();
}

/** The title, and every setting that bears on the answer. */
export function asked(draft: Draft, k: number): string {
  const { instance, question, terms } = draft;
  const { junctions, ends } = { ...optionsOf(instance.input), ...question.options };
  return [
    question.options.title ?? question.title,
    rangeInWords(draft),
    `k\u00a0=\u00a0${k}`,
    instance.colourAll && terms.colourAll,
    junctions && "junctions joined",
    ends === "masts" && "between the end masts",
    instance.fixed?.length && `${figure(instance.fixed.length)} ${terms.fixed}`,
  ]
    .filter(Boolean)
    .join(" · ");
}
