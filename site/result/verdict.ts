// The verdict on a plan that the user brings.

import type { Instance } from "../../src/problem/instance/instance.ts";
import { planInUse, verify } from "../../src/proof/verify.ts";
import { type Checked, verdictInWords } from "../../src/words/verdict.ts";
import { part, setText } from "../dom.ts";

export function checkInUse(instance: Instance): Checked | undefined {
  const colouring = planInUse(instance)?.colouring;
  if (!colouring) return undefined;
  const verdict = verify({ ...instance, fixed: undefined }, colouring);
  return { name: "The plan in use", isInUse: true, k: instance.k ?? 1, colouring, verdict };
}

export function showVerdict(instance: Instance, checked: Checked): void {
  part("section", "verdict").dataset.holds = String(checked.verdict.valid);
  setText(part("h2", "verdict-heading"), verdictInWords(instance, checked));
  setText(part("span", "checked-name"), checked.isInUse ? "In use" : checked.name);
}
