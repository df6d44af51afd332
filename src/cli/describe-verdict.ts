// A verdict in words.

import type { Instance } from "../problem/instance.ts";
import type { IntervalViolation } from "../proof/checker.ts";
import type { Plan, Verdict } from "../proof/verify.ts";
import { stretchCalled } from "./describe-input.ts";
import { counted } from "./terminal.ts";

const FAILURES_SHOWN = 20;
const CLASHES_SHOWN = 10;

function failureRow(instance: Instance, failure: IntervalViolation): string {
  const { interval, line, needed, unique, clashes, clashesTruncated } = failure;
  const more = clashesTruncated || clashes.length > CLASHES_SHOWN ? ", …" : "";
  const repeated =
    clashes.length > 0 ? `; repeated: ${clashes.slice(0, CLASHES_SHOWN).join(", ")}${more}` : "";
  return `  ${stretchCalled(instance, interval, line)} needs ${counted(needed, "unique colour")} and has ${unique}${repeated}`;
}

function boundRow({ lowerBound, bottleneck }: Plan, { bound, violations, provenOptimal }: Verdict): string {
  const claim = `Lower bound ${lowerBound}`;
  if (bound === "proven") return `${claim}: proven${provenOptimal ? ", so the plan is optimal" : ""}.`;
  if (bound === "unchecked") {
    return bottleneck
      ? `${claim}: unchecked. A search leaves no certificate; a SAT solver can confirm solve's bottleneck.cnf export.`
      : `${claim}: unchecked, since the plan holds no certificate.`;
  }
  const rejection = violations.find((violation) => violation.kind === "bound");
  if (rejection) return `${claim}: rejected. ${rejection.detail}`;
  return "Lower bound: none claimed for this k, so fewer colours may do.";
}

export function verdictRows(instance: Instance, plan: Plan, verdict: Verdict, k: number): string[] {
  const failures = verdict.violations.filter((violation) => violation.kind === "interval");
  const subject = `plan of ${counted(verdict.colours, "colour")}`;
  const outcome =
    failures.length > 0 ? `fails ${counted(failures.length, "interval")}` : "serves every interval";
  const more = failures.length - FAILURES_SHOWN;
  return [
    `${verdict.valid ? "Valid" : "Invalid"}: the ${subject} ${outcome} for k = ${k}.`,
    ...failures.slice(0, FAILURES_SHOWN).map((failure) => failureRow(instance, failure)),
    ...(more > 0 ? [`  … and ${more.toLocaleString("en")} more; --json lists them all.`] : []),
    boundRow(plan, verdict),
  ];
}
