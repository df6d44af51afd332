// The verdict on a plan that the user brings.

import type { Instance } from "../../src/problem/instance/instance.ts";
import { planInUse, verify } from "../../src/proof/verify.ts";
import { figure } from "../../src/words/numbers.ts";
import { type Checked, type Failing, verdictInWords, violationsInWords } from "../../src/words/verdict.ts";
import { button, element, part, setText } from "../dom.ts";

const MOST_LISTED = 5;

export function checkInUse(instance: Instance): Checked | undefined {
  const colouring = planInUse(instance)?.colouring;
  if (!colouring) return undefined;
  const verdict = verify({ ...instance, fixed: undefined }, colouring);
  return { name: "The plan in use", isInUse: true, k: instance.k ?? 1, colouring, verdict };
}

/** `onShow` is absent when there is no picture to show a failure in. */
export function showVerdict(instance: Instance, checked: Checked, onShow?: (failing: Failing) => void): void {
  const { violations, valid } = checked.verdict;
  const listed = violationsInWords(instance, checked.colouring, violations.slice(0, MOST_LISTED));
  const entries = listed.map(({ fault, where = "", failing }) => {
    if (!failing) return element("li", {}, fault);
    return element("li", {}, onShow ? button(where, () => onShow(failing), "link") : where, `: ${fault}`);
  });
  const more = violations.length - entries.length;
  const marked = onShow ? ", marked in the picture" : "";
  if (more > 0) entries.push(element("li", { className: "quiet" }, `And ${figure(more)} more${marked}.`));
  part("section", "verdict").dataset.holds = String(valid);
  setText(part("h2", "verdict-heading"), verdictInWords(instance, checked));
  setText(part("span", "checked-name"), checked.isInUse ? "In use" : checked.name);
  part("details", "failures").hidden = valid;
  part("ul", "failure-list").replaceChildren(...entries);
}
