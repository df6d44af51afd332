// Whether a plan that the user brings holds, and if not, where it fails.

import type { Stretch } from "../problem/geography/coverage.ts";
import { Geography, type MastLine } from "../problem/geography/geography.ts";
import type { Spot } from "../problem/geography/ground.ts";
import type { ColouredPoint, Instance, Interval } from "../problem/instance/instance.ts";
import type { LinePlan } from "../problem/plan.ts";
import type { Failure } from "../proof/checker.ts";
import { type Group, setGroup } from "../proof/groups.ts";
import { Hearing } from "../proof/hearing.ts";
import type { Verdict, Violation } from "../proof/verify.ts";
import {
  capitalised,
  channelsInWords,
  counted,
  figure,
  lengthInWords,
  listed,
  unservedInWords,
} from "./numbers.ts";
import { groupName, onLineInWords, pointName, spotInWords, stretchInWords, stretchName } from "./places.ts";
import { type Terms, termsOf } from "./terms.ts";

/** An interval or a set that a plan fails, and where it is heard if that is known. */
export interface Failing extends Group {
  readonly heard?: readonly Stretch[];
  readonly place?: Spot;
}

/** The plan in use, or one from a file. */
export interface Checked {
  readonly name: string;
  readonly isInUse: boolean;
  readonly k: number;
  readonly colouring: readonly ColouredPoint[];
  readonly verdict: Verdict;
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
  const { isRadio, colour, demand } = termsOf(instance);
  const size = counted(verdict.colours, colour);
  if (verdict.valid) return `${name} holds, with ${size}${verdict.provenOptimal ? ", proven optimal" : ""}`;
  const failing = failingIn(checked);
  if (verdict.violations.every(({ kind }) => kind === "bound"))
    return `${name} holds, with ${size}, but its proof does not`;
  if (instance.spots && verdict.unserved)
    return `${name} leaves ${unservedInWords(verdict.unserved)} unserved`;
  if (failing.length === 0) return `${name} does not keep to what is asked`;
  const length = failing.flatMap(({ heard = [] }) => heard).reduce((sum, { from, to }) => sum + to - from, 0);
  if (length > 0 && verdict.unit) return `${name} fails on ${lengthInWords(length, verdict.unit)}`;
  return `${name} fails in ${counted(failing.length, isRadio ? "place" : demand)}`;
}

function placeInWords(
  geography: Geography,
  { heard = [], place }: Pick<Failing, "heard" | "place">,
): string | undefined {
  const [stretch] = heard;
  if (stretch) return stretchInWords(stretch, geography.unit) + onLineInWords(geography, stretch.line);
  return place && `near ${spotInWords(place)}`;
}

function whereInWords(geography: Geography, failing: Failing): string {
  const masts = groupName(geography.lines[geography.indexOf(failing)], failing);
  return placeInWords(geography, failing) ?? masts + onLineInWords(geography, failing.line);
}

export function faultInWords(terms: Terms, line: MastLine, plan: LinePlan, failure: Failure): string {
  const { colour, unique, none } = terms;
  const called = (number: number): string => (number > 0 ? `${colour} ${number}` : none);
  if (failure.kind === "uncoloured") {
    const rule = terms.isRadio ? "every mast is to be on" : "every point is to have one";
    return `${capitalised(stretchName(line, failure.from, failure.to))}: ${none}, though ${rule}.`;
  }
  if (failure.kind === "fixed")
    return `${capitalised(pointName(line, failure.point))}: ${called(failure.colour)}, though ${terms.fixed} to ${called(failure.fixed)}.`;
  if (failure.kind === "channels")
    return `${capitalised(pointName(line, failure.point))}: ${called(failure.colour)}, which is not in the list.`;
  if (failure.kind === "allowed")
    return `${capitalised(pointName(line, failure.point))}: ${called(failure.colour)}, though only ${channelsInWords(failure.channels)} may be used there.`;
  if (failure.kind === "apart")
    return `${capitalised(listed(failure.points, (point) => pointName(line, point)))}: ${colour}s ${failure.colours.join(" and ")}, though they are to be ${figure(failure.by)} apart.`;
  if (failure.kind === "spot") {
    const drowned = failure.drowned.slice(0, 2).map(({ point, by, short, adjacent }) => {
      const how = `${adjacent ? ` from the next ${colour}` : ""}${short > 0 ? `, by ${figure(Number(short.toFixed(2)))} dB` : ""}`;
      return ` ${capitalised(pointName(line, by))} drowns ${pointName(line, point)}${how}.`;
    });
    return `${counted(failure.unique, `${unique} ${colour}`)} of the ${figure(failure.needed)} needed.${drowned.join("")}`;
  }
  const within = ([from, to]: Interval): number[] =>
    Array.from(plan.point.filter((point) => from <= point && point <= to));
  const { repeated } = new Hearing(plan).of(failure.kind === "set" ? failure.set : within(failure.interval));
  const clashes = [...repeated].slice(0, 2).map(([shared, sharing]) => {
    const names = listed(sharing, (point) => pointName(line, point), 4);
    return ` ${capitalised(names)} share ${colour} ${shared}.`;
  });
  return `${counted(failure.unique, `${unique} ${colour}`)} of the ${figure(failure.needed)} needed.${clashes.join("")}`;
}

/** Each of some violations: what is wrong, and for an interval or a set also where. */
export function violationsInWords(
  instance: Instance,
  colouring: readonly ColouredPoint[],
  violations: readonly Violation[],
): { fault: string; where?: string; failing?: Failing }[] {
  const [geography, terms] = [new Geography(instance), termsOf(instance)];
  const plans = violations.length > 0 ? geography.plansOf(colouring) : [];
  return violations.map((violation) => {
    if (violation.kind === "bound") return { fault: violation.detail };
    if (violation.kind === "spot") {
      const where = placeInWords(geography, violation) ?? `spot ${violation.spot}`;
      return {
        fault: faultInWords(terms, geography.lines[0], plans[0], violation),
        where: capitalised(where),
      };
    }
    const failing = failingOf(violation);
    const line = violation.kind === "set" ? 0 : geography.indexOf(violation);
    const fault = faultInWords(terms, geography.lines[line], plans[line], violation);
    return { fault, failing, where: failing && capitalised(whereInWords(geography, failing)) };
  });
}
