// Whether a plan that the user brings holds, and if not, where it fails.

import type { ColouredPoint, Instance } from "../../src/problem/instance.ts";
import { planInUse, type Verdict, type Violation, verify } from "../../src/proof/verify.ts";
import { button, element, part, setText } from "../dom.ts";
import { colourLookup, hearingOf } from "../hearing.ts";
import type { Failing } from "../picture/drawn.ts";
import { groupName, liesOn, lineOf, setGroup } from "../proof/groups.ts";
import {
  capitalised,
  counted,
  figure,
  lengthInWords,
  listed,
  onLineInWords,
  pointName,
  spotInWords,
  stretchInWords,
  stretchName,
  termsOf,
} from "../words.ts";

const MOST_LISTED = 5;

/** The plan in use, or one from a file. */
export interface Checked {
  readonly name: string;
  readonly isInUse: boolean;
  readonly k: number;
  readonly colouring: readonly ColouredPoint[];
  readonly verdict: Verdict;
}

export function checkInUse(instance: Instance): Checked | undefined {
  const colouring = planInUse(instance)?.colouring;
  if (!colouring) return undefined;
  const verdict = verify({ ...instance, fixed: undefined }, colouring);
  return { name: "The plan in use", isInUse: true, k: instance.k ?? 1, colouring, verdict };
}

function failingOf(violation: Violation): Failing | undefined {
  if (violation.kind === "set") return { ...violation, ...setGroup(violation.set) };
  if (violation.kind !== "interval") return undefined;
  return { ...violation, from: violation.interval[0], to: violation.interval[1] };
}

export function failingIn({ verdict }: Checked): Failing[] {
  return verdict.violations.flatMap((violation) => failingOf(violation) ?? []);
}

export function verdictInWords(instance: Instance, checked: Checked): string {
  const { name, verdict } = checked;
  const { isRadio, colour } = termsOf(instance);
  const size = counted(verdict.colours, colour);
  if (verdict.valid) return `${name} holds, with ${size}${verdict.provenOptimal ? ", proven optimal" : ""}`;
  const failing = failingIn(checked);
  if (verdict.violations.every(({ kind }) => kind === "bound"))
    return `${name} holds, with ${size}, but its proof does not`;
  if (failing.length === 0) return `${name} does not keep to what is asked`;
  const length = failing.flatMap(({ heard = [] }) => heard).reduce((sum, { from, to }) => sum + to - from, 0);
  if (length > 0 && verdict.unit) return `${name} fails on ${lengthInWords(length, verdict.unit)}`;
  return `${name} fails in ${counted(failing.length, isRadio ? "place" : instance.sets ? "set" : "interval")}`;
}

function whereInWords(instance: Instance, failing: Failing): string {
  const [stretch] = failing.heard ?? [];
  const on = onLineInWords(instance, stretch?.line ?? failing.line);
  if (stretch) return stretchInWords(stretch, instance.coverage?.unit) + on;
  return failing.place
    ? `near ${spotInWords(failing.place)}`
    : groupName(lineOf(instance, failing), failing) + on;
}

function faultInWords(instance: Instance, { colouring }: Checked, violation: Violation): string {
  if (violation.kind === "bound") return violation.detail;
  const { isRadio, colour, unique, none } = termsOf(instance);
  const line = lineOf(instance, violation.kind === "set" ? {} : violation);
  const called = (number: number): string => (number > 0 ? `${colour} ${number}` : none);
  if (violation.kind === "uncoloured") {
    const rule = isRadio ? "every mast is to be on" : "every point is to have one";
    return `${capitalised(stretchName(line, violation.from, violation.to))}: ${none}, though ${rule}.`;
  }
  if (violation.kind === "fixed")
    return `${capitalised(pointName(line, violation.point))}: ${called(violation.colour)}, though locked to ${called(violation.fixed)}.`;
  const onLine = colouring.filter((entry) => instance.sets || liesOn(line, entry));
  const inside = (from: number, to: number): number[] =>
    onLine.map(({ point }) => point).filter((point) => from <= point && point <= to);
  const points = violation.kind === "set" ? violation.set : inside(...violation.interval);
  const clashes = [...hearingOf(points, colourLookup(onLine)).repeated]
    .slice(0, 2)
    .map(
      ([shared, sharing]) =>
        ` ${capitalised(listed(sharing, (point) => pointName(line, point), 4))} share ${colour} ${shared}.`,
    );
  return `${counted(violation.unique, `${unique} ${colour}`)} of the ${figure(violation.needed)} needed.${clashes.join("")}`;
}

/** `onShow` is absent when there is no picture to show a failure in. */
export function showVerdict(instance: Instance, checked: Checked, onShow?: (failing: Failing) => void): void {
  const { violations, valid } = checked.verdict;
  const entries = violations.slice(0, MOST_LISTED).map((violation) => {
    const failing = failingOf(violation);
    const fault = faultInWords(instance, checked, violation);
    if (!failing) return element("li", {}, fault);
    const where = capitalised(whereInWords(instance, failing));
    return element("li", {}, onShow ? button(where, () => onShow(failing), "link") : where, `: ${fault}`);
  });
  const more = violations.length - entries.length;
  if (more > 0)
    entries.push(
      element(
        "li",
        { className: "quiet" },
        `And ${figure(more)} more${onShow ? ", marked in the picture" : ""}.`,
      ),
    );
  part("section", "verdict").dataset.holds = String(valid);
  setText(part("h2", "verdict-heading"), verdictInWords(instance, checked));
  part("details", "failures").hidden = valid;
  part("ul", "failure-list").replaceChildren(...entries);
}
