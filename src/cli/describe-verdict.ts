// A verdict in words.

import { coverageSummary } from "../coverage/summary.ts";
import type { Instance } from "../problem/instance.ts";
import type { Plan, Verdict, Violation } from "../proof/verify.ts";
import { coverageRows } from "./describe-coverage.ts";
import {
  columnRows,
  placeCalled,
  pointsCalled,
  receiverRows,
  routePartCalled,
  stretchCalled,
} from "./describe-input.ts";
import { counted } from "./terminal.ts";

const FAILURES_SHOWN = 20;
const CLASHES_SHOWN = 10;
const STRETCHES_SHOWN = 3;

function failureRow(instance: Instance, failure: Exclude<Violation, { kind: "bound" }>): string {
  const run = (from: number, to: number, line?: string): string =>
    stretchCalled(instance, [from, to], instance.sets ? undefined : line);
  if (failure.kind === "uncoloured")
    return `  ${run(failure.from, failure.to, failure.line)} has no colour, and --colour-all is set`;
  if (failure.kind === "fixed") {
    const { point, line, fixed, colour } = failure;
    return `  ${run(point, point, line)} is fixed to ${fixed || "no colour"} and has ${colour || "none"}`;
  }
  const { needed, unique, clashes } = failure;
  const place =
    failure.kind === "set" ? pointsCalled(instance, failure.set) : run(...failure.interval, failure.line);
  const more = "clashesTruncated" in failure || clashes.length > CLASHES_SHOWN ? ", …" : "";
  const repeated =
    clashes.length > 0 ? `; repeated: ${clashes.slice(0, CLASHES_SHOWN).join(", ")}${more}` : "";
  const { heard = [] } = failure;
  const stretches = heard
    .slice(0, STRETCHES_SHOWN)
    .map((stretch) =>
      instance.ground
        ? routePartCalled(stretch)
        : placeCalled(instance.sets ? stretch : { ...stretch, line: undefined }, instance.coverage?.unit),
    );
  const where =
    heard.length > 0 ? `; heard ${stretches.join(", ")}${heard.length > STRETCHES_SHOWN ? ", …" : ""}` : "";
  // The km say exactly where on a route, so its coordinates can be short.
  const degrees = (value: number): number => (where ? Number(value.toFixed(6)) : value);
  const spot = failure.place
    ? `${where ? ", as" : "; heard"} at ${degrees(failure.place.latitude)}, ${degrees(failure.place.longitude)}`
    : "";
  return `  ${place} needs ${counted(needed, "unique colour")} and has ${unique}${repeated}${where}${spot}`;
}

function boundRow({ lowerBound, bottleneck }: Plan, { bound, violations, provenOptimal }: Verdict): string {
  const claim = `Lower bound ${lowerBound}`;
  if (bound === "proven") return `${claim}: proven${provenOptimal ? ", so the plan is optimal" : ""}.`;
  if (bound === "unchecked") {
    return bottleneck
      ? `${claim}: unchecked. The search left no certificate; a SAT solver can confirm solve's bottleneck.cnf export.`
      : `${claim}: unchecked, since the plan holds no certificate.`;
  }
  const rejection = violations.find((violation) => violation.kind === "bound");
  if (rejection) return `${claim}: rejected. ${rejection.detail}`;
  return "Lower bound: none claimed for this k, so fewer colours may do.";
}

export function verdictRows(instance: Instance, plan: Plan, verdict: Verdict, k: number): string[] {
  const failures = verdict.violations.filter((violation) => violation.kind !== "bound");
  const noun = instance.sets ? "set" : "interval";
  const failed = failures.every(({ kind }) => kind === noun) ? noun : "requirement";
  const subject = `plan of ${counted(verdict.colours, "colour")}`;
  const outcome = failures.length > 0 ? `fails ${counted(failures.length, failed)}` : `serves every ${noun}`;
  const more = failures.length - FAILURES_SHOWN;
  return [
    `${verdict.valid ? "Valid" : "Invalid"}: the ${subject} ${outcome} for k = ${k}.`,
    ...failures.slice(0, FAILURES_SHOWN).map((failure) => failureRow(instance, failure)),
    ...(more > 0 ? [`  … and ${more.toLocaleString("en")} more; --json lists them all.`] : []),
    boundRow(plan, verdict),
    ...coverageRows(coverageSummary(instance, k), k),
    ...columnRows(instance),
    ...receiverRows(instance),
  ];
}
