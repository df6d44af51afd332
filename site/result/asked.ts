import { inOrderOnce } from "../../src/problem/channel-list.ts";
import { lengthOf } from "../../src/problem/geography/units.ts";
import { DEFAULTS } from "../../src/problem/options.ts";
import { decibels } from "../../src/words/answer.ts";
import { channelsInWords, counted, figure, lengthInWords, listed } from "../../src/words/numbers.ts";
import { type Draft, optionsOf } from "../solved.ts";

function rangeInWords({ question, instance, geography }: Draft): string | false {
  const { range } = question.options;
  if (range === undefined) return instance.input?.columns?.range !== undefined && "each mast's own range";
  const { value = 0, unit = geography.unit ?? "" } = lengthOf(range) ?? {};
  return `range ${figure(value)} ${unit}`.trim();
}

function levelsInWords({ instance, geography }: Draft): (string | false)[] {
  const { threshold, window, margin, adjacentMargin, sampling } = instance;
  const level = (name: string, value: number | undefined, unit = "dB"): string | false =>
    value !== undefined && `${name} ${decibels(value)}\u00a0${unit}`;
  return [
    !sampling && level("threshold", threshold, "dBm"),
    level("window", window),
    level("margin", margin),
    level("adjacent margin", adjacentMargin),
    sampling?.slope !== DEFAULTS.slope && level("slope", sampling?.slope),
    sampling !== undefined && `step ${lengthInWords(sampling.step, geography.unit)}`,
  ];
}

/** The title, and every setting that bears on the answer. */
export function asked(draft: Draft, k: number): string {
  const { instance, question, terms } = draft;
  const { sheet, junctions, ends } = { ...optionsOf(instance.input), ...question.options };
  const gaps = inOrderOnce(instance.apart?.map(({ by }) => by) ?? []);
  return [
    question.options.title ?? question.title,
    sheet !== undefined && `sheet ${sheet}`,
    instance.input?.where && `only ${instance.input.where}`,
    rangeInWords(draft),
    `k\u00a0=\u00a0${k}`,
    instance.channels && `${terms.colour}s ${channelsInWords(inOrderOnce(instance.channels))}`,
    ...levelsInWords(draft),
    gaps.length > 0 && `${listed(gaps, figure)} apart${terms.isRadio ? " on a site" : ""}`,
    instance.allowed?.length && `${counted(instance.allowed.length, terms.point)} restricted`,
    instance.colourAll && terms.colourAll,
    junctions && "junctions joined",
    ends === "masts" && "between the end masts",
    instance.fixed?.length && `${figure(instance.fixed.length)} ${terms.fixed}`,
    instance.minimise === "changes" && "fewest changes",
  ]
    .filter(Boolean)
    .join(" · ");
}
