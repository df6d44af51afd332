import type { Instance } from "../../src/problem/instance.ts";
import type { Result } from "../../src/problem/result.ts";
import type { Question } from "../solved.ts";

/** The question behind a stored result, whose instance stands in for the file that it came from. */
export function questionOf(
  { k: _k, ...instance }: Instance,
  { k, lp }: Result,
  title = "Shared instance",
): Question {
  return { source: JSON.stringify(instance), title, options: { k, method: lp && "lp" } };
}
