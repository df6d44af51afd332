import type { Instance } from "../../src/problem/instance/instance.ts";
import { asSource, optionsOf, type ServedResult, type Solved } from "../solved.ts";

/** A stored result with its question, for which the instance stands in for the file that it came from. */
export function solvedFromLink(stored: Instance, result: ServedResult, title = "Shared instance"): Solved {
  const { k, colourAll, lp, input } = result;
  const instance = { ...stored, input };
  const { range, ends } = optionsOf(stored.coverage || stored.ground ? input : undefined);
  const options = { k, colourAll, method: lp && ("lp" as const), range, ends };
  const question = { source: asSource(instance), title: result.title ?? title, options, isLinked: true };
  return { question, instance, result };
}
