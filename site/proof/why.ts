// "Why not one fewer?": the reason for the lower bound, with each step of it to be opened.

import { type Group, proofGroups } from "../../src/proof/groups.ts";
import { figure } from "../../src/words/numbers.ts";
import { type Reason, reasonFor } from "../../src/words/reasons.ts";
import { termsOf } from "../../src/words/terms.ts";
import { element, part, setText } from "../dom.ts";
import type { Paints } from "../palette.ts";
import type { Pictures } from "../picture/pictures.ts";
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
  { instance, result }: Solved,
  paints: Paints,
  pictures: Pictures,
  beforeShowing: () => void,
): void {
  const { bottleneck, lowerBound, k } = result;
  part("section", "why").hidden = !bottleneck;
  if (!bottleneck) return;
  const reason = reasonFor(instance, { bottleneck, lowerBound, k });
  const onFocus = (group?: Group): void => {
    beforeShowing();
    pictures.shown?.showProof(group);
    markColumn(group);
  };
  setText(
    part("h3", "why-question"),
    lowerBound === 1 ? "Why any at all?" : `Why not ${figure(lowerBound - 1)}?`,
  );
  part("div", "why-because").replaceChildren(...written(reason, onFocus));
  const show = part("button", "show-bottleneck");
  show.hidden = !pictures.shown || bottleneck.by === "fixed";
  show.onclick = () => {
    pictures.shown?.focus();
    onFocus(reason.group);
  };
  const groups = termsOf(instance).demand === "set" ? proofGroups(instance, bottleneck) : [];
  part("details", "proof-sets").open = !pictures.shown;
  showSetTable(instance, result, groups, paints);
}
