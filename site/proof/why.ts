// "Why not one fewer?": the reason for the lower bound in words, with the proof and each step of it to be opened.

import { type Group, proofGroups } from "../../src/proof/groups.ts";
import { figure } from "../../src/words/numbers.ts";
import { type Reason, reasonFor } from "../../src/words/reasons.ts";
import { element, part, setText } from "../dom.ts";
import type { Paints } from "../palette.ts";
import type { Picture } from "../picture/picture.ts";
import type { Solved } from "../solved.ts";
import { markColumn, showSetTable } from "./set-table.ts";

/** A proof may be deep and wide, so a step is written out only when it is opened. */
function written(
  { group, opening, parts, closing }: Reason,
  onFocus: (group?: Group) => void,
): HTMLElement[] {
  const steps = parts.map(({ claim, reason }) => {
    const step = element("details", {}, element("summary", {}, claim));
    step.addEventListener("toggle", () => {
      const inner = reason();
      if (step.children.length === 1) step.append(...written(inner, onFocus));
      onFocus(step.open ? inner.group : group);
    });
    return step;
  });
  return [element("p", {}, opening), ...steps, ...(closing ? [element("p", {}, closing)] : [])];
}

/** `beforeShowing` lets the page put the result's own plan back in the picture. */
export function showWhy(
  solved: Solved,
  paints: Paints,
  picture: Picture | undefined,
  beforeShowing: () => void,
): void {
  const { instance, terms, result } = solved;
  const { bottleneck, lowerBound, k, unserved } = result;
  part("section", "why").hidden = !bottleneck;
  if (!bottleneck) return;
  const reason = reasonFor(instance, { bottleneck, lowerBound, k, unserved });
  const onFocus = (group?: Group): void => {
    beforeShowing();
    picture?.showProof(group);
    markColumn(group);
  };
  const question = lowerBound === 1 ? "Why any at all?" : `Why not ${figure(lowerBound - 1)}?`;
  setText(part("h3", "why-question"), question);
  const proof = written(reason, onFocus);
  const summary = element("summary", {}, reason.parts.length > 0 ? "The arithmetic" : "The proof");
  const folded = (gist: string): HTMLElement[] => [
    element("p", {}, gist),
    element("details", { id: "why-proof" }, summary, ...proof),
  ];
  part("div", "why-because").replaceChildren(...(reason.gist ? folded(reason.gist) : proof));
  const show = part("button", "show-bottleneck");
  show.hidden = !picture || bottleneck.by === "fixed";
  show.onclick = () => {
    picture?.focus();
    onFocus(reason.group);
  };
  const groups = terms.demand === "set" ? proofGroups(instance, bottleneck) : [];
  part("details", "proof-sets").open = !picture;
  showSetTable(solved, groups, paints);
}
