// A result and a verdict as rows of text.

import { totalLength } from "../coverage/ground/route.ts";
import { coverageSummary } from "../coverage/summary.ts";
import type { CoverageSummary, Shortfall } from "../problem/geography/coverage.ts";
import { Geography } from "../problem/geography/geography.ts";
import { isPlaced } from "../problem/geography/surface.ts";
import type { ColouredPoint, Instance } from "../problem/instance/instance.ts";
import { noticesOf } from "../problem/instance/reading.ts";
import { problemOf } from "../problem/problem.ts";
import type { Bottleneck, Result } from "../problem/result.ts";
import { troubleWith } from "../proof/trouble.ts";
import type { Plan, Verdict } from "../proof/verify.ts";
import { coverageShares, headline, promise, relaxationNote } from "../words/answer.ts";
import { worded } from "../words/notice.ts";
import {
  capitalised,
  channelsInWords,
  counted,
  figure,
  lengthInWords,
  listed,
  unservedInWords,
} from "../words/numbers.ts";
import { groupName, onLineInWords, pointName, spotInWords, stretchInWords } from "../words/places.ts";
import { listing, quotedList, shown } from "../words/quoting.ts";
import { gapsInWords, readingInWords } from "../words/reading.ts";
import { type Terms, termsOf } from "../words/terms.ts";
import { violationsInWords } from "../words/verdict.ts";
import { COMMAND_VOICE, flagOf } from "../words/voices.ts";
import { printable } from "./terminal.ts";

const POINTS_SHOWN = 20;
const FAILURES_SHOWN = 20;
const LINES_SHOWN = 5;
const WIDEST_CELL = 40;

const PROOFS = { nesting: "the nesting bound", lp: "the LP bound", search: "exhaustive search" };

const moreRows = (more: number, how: string): string[] =>
  more > 0 ? [`  … and ${figure(more)} more; ${how}.`] : [];

export function warningRows({ input }: Pick<Instance, "input">): string[] {
  return (input ? noticesOf(input) : []).map((warning) => `Warning: ${worded(warning, COMMAND_VOICE)}`);
}

/** Every choice is stated, since any of them can change the answer. */
function readingRows(instance: Instance, geography: Geography): string[] {
  const { columns, range, unit } = instance.input ?? {};
  const roles = Object.entries(columns ?? {}).map(([role, header]) => `${role} = ${shown(header)}`);
  const length = totalLength(geography.surface, geography.routes);
  const routes = quotedList(listing(geography.routes.map(({ name }) => name)));
  return [
    readingInWords(instance),
    roles.length > 0 && `Columns: ${roles.join(", ")}.`,
    range !== undefined && `Every mast reaches ${figure(range)}${unit ? ` ${unit}` : ""}.`,
    routes && `Routes: ${routes}, ${lengthInWords(length, geography.unit)} in all.`,
    gapsInWords(geography),
  ].filter((row): row is string => Boolean(row));
}

/** How much hears no mast or fewer than k, in all and on the lines that are worst off. */
function coverageRows(coverage: CoverageSummary | undefined, k: number): string[] {
  if (!coverage || coverage.fewerThanK === 0) return [];
  const shares = (shortfall: Shortfall): string =>
    coverageShares(shortfall, coverage, k)
      .map(({ amount, hears }) => `${amount} ${hears}`)
      .join(", ");
  const short = coverage.lines
    .filter(({ fewerThanK }) => coverage.lines.length > 1 && fewerThanK > 0)
    .sort((a, b) => b.fewerThanK - a.fewerThanK);
  return [
    `Coverage: ${shares(coverage)}.`,
    ...short.slice(0, LINES_SHOWN).map((line) => `  Line ${shown(line.line ?? "")}: ${shares(line)}.`),
    ...moreRows(short.length - LINES_SHOWN, "--json lists all lines"),
  ];
}

function bottleneckRow(
  geography: Geography,
  terms: Terms,
  bottleneck: Bottleneck,
  { lowerBound, channels }: Result,
): string {
  const colours = counted(lowerBound, terms.colour);
  if (bottleneck.by === "fixed")
    return `Bottleneck: the ${terms.fixed} ${terms.point}s alone have ${colours}.`;
  const { fromMast = {} } = bottleneck;
  const near = isPlaced(fromMast) ? `, near ${spotInWords(fromMast)},` : "";
  const place =
    groupName(geography.lines[geography.indexOf(bottleneck)], bottleneck) +
    onLineInWords(geography, bottleneck.line);
  const others = bottleneck.others
    ? `, with ${counted(bottleneck.others.length, "other stretch", "other stretches")},`
    : "";
  const isHopeless = bottleneck.withRules && lowerBound > (channels?.length ?? Infinity);
  const claim = isHopeless
    ? `cannot all be served on these ${terms.colour}s`
    : `cannot do with fewer than ${colours}`;
  return `Bottleneck: ${place}${others || near} ${claim}${bottleneck.withRules && (channels || !geography.spots) ? " under the rules" : ""}, by ${PROOFS[bottleneck.by]}.`;
}

/** The largest places that a short result leaves unserved. */
function unservedRows(instance: Instance, geography: Geography, { colouring, unserved }: Result): string[] {
  if (!unserved) return [];
  const all = troubleWith(problemOf(instance), geography, geography.plansOf(colouring));
  const failing = all.filter(({ state }) => state === "failing");
  const rows = failing.slice(0, LINES_SHOWN).map(({ line, from, to = 0, place, mastLine, masts }) => {
    const names = listed(masts, (point) => pointName(geography.lines[mastLine], point));
    const stretch = geography.receivers && from !== undefined && stretchInWords({ from, to }, geography.unit);
    const where = stretch ? stretch + onLineInWords(geography, line) : place && `near ${spotInWords(place)}`;
    return `  ${capitalised(where ? `${where}, which hears ${names}` : names + onLineInWords(geography, line))}.`;
  });
  return [
    "Unserved, the largest first:",
    ...rows,
    ...moreRows(failing.length - rows.length, "--export problems.csv lists them all"),
  ];
}

function answerRow(instance: Instance, result: Result, terms: Terms, advice: string): string {
  const { status, k, colours, lowerBound, minimise, fewestChanges, channels = [] } = result;
  const asked = `for k = ${k}${result.colourAll ? ` with ${terms.colourAll}` : ""}`;
  const found = `${counted(colours, terms.colour)} ${asked}`;
  if (status === "short" || minimise) {
    const isSettled = status === "short" ? lowerBound > channels.length : fewestChanges;
    return `${capitalised(asked)}: ${headline({ instance, result })}. ${isSettled ? "" : advice}`.trim();
  }
  return status === "optimal"
    ? `${found}, proven optimal.`
    : `${found}; the optimum is between ${lowerBound} and ${colours}. ${advice}`;
}

function colouringRows(colouring: readonly ColouredPoint[], terms: Terms): string[] {
  const top = colouring.slice(0, POINTS_SHOWN);
  const place = top.some(({ position }) => position !== undefined) ? "position" : "point";
  const fields = (["line", "name", place, "latitude", "longitude", "x", "y", "colour"] as const).filter(
    (field) => top.some((entry) => entry[field] !== undefined),
  );
  const cellOf = (value: string | number = ""): string => {
    const text = printable(String(value));
    return text.length > WIDEST_CELL ? `${text.slice(0, WIDEST_CELL - 1)}…` : text;
  };
  const titles = fields.map((field) => (field === "colour" ? terms.colour : field));
  const table = [titles, ...top.map((entry) => fields.map((field) => cellOf(entry[field])))];
  const widths = fields.map((_, column) => Math.max(...table.map((cells) => cells[column].length)));
  const rows = table.map((cells) => cells.map((cell, column) => cell.padEnd(widths[column])).join("  "));
  const more = moreRows(colouring.length - top.length, "--export plan.csv writes them all");
  return top.length > 0 ? ["", ...rows.map((row) => row.trimEnd()), ...more] : [];
}

/** `advice` says how a result that is not proven optimal could be bettered. */
export function resultRows(instance: Instance, result: Result, advice: string): string[] {
  const { k, bottleneck, channels } = result;
  const [geography, terms] = [new Geography(instance), termsOf(instance)];
  const keepOn = result.colourAll ? "" : ` (${flagOf("colourAll")} keeps them on)`;
  return [
    answerRow(instance, result, terms, advice),
    ...(bottleneck ? [bottleneckRow(geography, terms, bottleneck, result)] : []),
    `${promise({ instance, result }, keepOn)} ${relaxationNote(result)}`.trim(),
    ...(channels ? [`The list of ${terms.colour}s is ${channelsInWords(channels)}.`] : []),
    ...unservedRows(instance, geography, result),
    ...coverageRows(result.coverage, k),
    ...readingRows(instance, geography),
    ...colouringRows(result.colouring, terms),
  ];
}

function boundRow(
  { lowerBound, bottleneck }: Plan,
  { bound, violations, provenOptimal }: Verdict,
  terms: Terms,
): string {
  const claim = `Lower bound ${lowerBound}`;
  if (bound === "proven") return `${claim}: proven${provenOptimal ? ", so the plan is optimal" : ""}.`;
  if (bound === "unchecked") {
    return bottleneck
      ? `${claim}: unchecked. The search left no certificate; a SAT solver can confirm solve's bottleneck.cnf export.`
      : `${claim}: unchecked, since the plan holds no certificate.`;
  }
  const rejection = violations.find((violation) => violation.kind === "bound");
  if (rejection) return `${claim}: rejected. ${rejection.detail}`;
  return `Lower bound: none claimed for this k, so fewer ${terms.colour}s may do.`;
}

export function verdictRows(instance: Instance, plan: Plan, verdict: Verdict, k: number): string[] {
  const [geography, terms] = [new Geography(instance), termsOf(instance)];
  const failures = verdict.violations.filter((violation) => violation.kind !== "bound");
  const failed = failures.every(({ kind }) => kind === terms.demand) ? terms.demand : "requirement";
  const outcome =
    failures.length > 0 ? `fails ${counted(failures.length, failed)}` : `serves every ${terms.demand}`;
  const listed = violationsInWords(instance, plan.colouring, failures.slice(0, FAILURES_SHOWN));
  return [
    `${verdict.valid ? "Valid" : "Invalid"}: the plan of ${counted(verdict.colours, terms.colour)} ${outcome} for k = ${k}.`,
    ...listed.map(({ where, fault }) => `  ${where ? `${where}: ` : ""}${fault}`),
    ...moreRows(failures.length - FAILURES_SHOWN, "--json lists them all"),
    ...(verdict.unserved ? [`Unserved: ${unservedInWords(verdict.unserved)}.`] : []),
    boundRow(plan, verdict, terms),
    ...coverageRows(coverageSummary(geography, k), k),
    ...readingRows(instance, geography),
  ];
}
