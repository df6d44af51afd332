// Clause learning on the formula of a channel system.

import type { ChannelSystem } from "../../problem/numbered/channel-system.ts";
import type { Colours } from "../../problem/numbered/colours.ts";
import { membersOf, setCount } from "../../problem/numbered/set-system.ts";
import type { SearchCertificate } from "../../problem/result.ts";
import type { ChannelQuestion } from "../../proof/channels/formula.ts";
import { colourClasses, encodeChannels, slotsOf } from "../../proof/channels/formula.ts";
import type { Encoding } from "../../proof/encoding.ts";
import type { Budget } from "../budget.ts";
import { CERTIFICATE_BYTES } from "../sat/colour-search.ts";
import { SatSolver } from "../sat/sat-solver.ts";
import type { Outcome, Search } from "../search.ts";
import { formulaSize } from "../sets/proving/clause-search.ts";
import { sizeOf } from "../sets/system/linked.ts";
import type { LinkedChannels } from "./context.ts";
import type { Palette } from "./palette.ts";

const PAIR_COUNTS = new WeakMap<LinkedChannels, number>();

/** About how many pairs of masts there are, of which one could drown the other. Most are so both ways. */
function rivalPairs(system: LinkedChannels, rivals: Int32Array): number {
  const { points, start, members, first, through, demands } = system;
  const known = PAIR_COUNTS.get(system);
  if (known !== undefined) return known;
  const metBy = new Int32Array(points).fill(-1);
  let count = 0;
  for (let point = 0; point < points; point++) {
    metBy[point] = point;
    for (let link = first[point]; link < first[point + 1] && through[link] < demands; link++) {
      const from = start[through[link]];
      let own = from;
      while (members[own] !== point && rivals[own] > 0) own++;
      for (let at = from; at < from + rivals[own]; at++) {
        count += +(metBy[members[at]] !== point);
        metBy[members[at]] = point;
      }
    }
  }
  PAIR_COUNTS.set(system, count / 2);
  return count / 2;
}

/** About how many variables the formula has. A clause that keeps two points apart counts as a part of one. */
export function channelFormulaSize(system: LinkedChannels, question: Omit<ChannelQuestion, "order">): number {
  const { points, demands, gaps, start, rivals } = system;
  const slots = slotsOf(colourClasses(system, question)).length;
  let clauses = (points * slots) / 2;
  for (const [group, gap] of gaps.entries())
    clauses += (sizeOf(system, demands + group) ** 2 / 2) * (question.spaced ? Math.min(2 * gap, slots) : 1);
  // A spot has a variable for each server, and about a clause for each of its members.
  const ofDemands = rivals
    ? demands + start[demands] / 2 + rivalPairs(system, rivals) * (1 + slots / 12)
    : formulaSize({ ...system, start: start.subarray(0, demands + 1) }, slots);
  return ofDemands + (slots * (points + clauses)) / 12;
}

export class ChannelClauseSearch implements Search {
  readonly engine = "clauseLearning";
  readonly colours: Colours;
  readonly question: ChannelQuestion;
  private readonly system: ChannelSystem;
  private readonly solver: SatSolver;
  private readonly encoding: Encoding;
  private readonly slots: readonly number[];

  /** `room` is the share of its usual memory that it may take. With a `palette`, it tries those colours first. */
  constructor(
    system: LinkedChannels,
    question: ChannelQuestion,
    budget: Budget,
    room = 1,
    palette?: Palette,
  ) {
    budget.engines.onFormula?.(channelFormulaSize(system, question));
    const inPaletteFirst = (a: number, b: number): number => (palette ? palette[b] - palette[a] : 0);
    const classes = colourClasses(system, question).map((own) => ({
      ...own,
      colours: own.colours.toSorted(inPaletteFirst),
    }));
    this.system = system;
    this.question = question;
    this.slots = slotsOf(classes);
    this.solver = new SatSolver(true, room);
    this.encoding = encodeChannels(this.solver, system, question, classes);
    this.colours = new Int32Array(system.points);
    for (const [slot, colour] of this.slots.entries())
      for (let point = 0; palette?.[colour] === 0 && point < system.points; point++)
        this.solver.suggest(-this.encoding.has(point, slot + 1));
  }

  run(budget: Budget, steps: number): Outcome {
    const answer = this.solver.run(budget, steps);
    if (answer !== "satisfiable") return answer === "unknown" ? answer : "impossible";
    for (let point = 0; point < this.colours.length; point++)
      for (const [slot, colour] of this.slots.entries())
        if (this.solver.isTrue(this.encoding.has(point, slot + 1))) this.colours[point] = colour;
    return "coloured";
  }

  /** After `impossible`: the points that the proof rests on and, if it fits, its certificate. */
  proof(): { core: number[]; certificate?: SearchCertificate } {
    const { system, question } = this;
    const { order, spaced } = question;
    const preamble = {
      encoding: 2 as const,
      ...(spaced && { spaced }),
      steps: [],
      lemmas: [],
      order,
      around: 0,
    };
    const { sets, clauses } =
      this.solver.refutation(CERTIFICATE_BYTES - JSON.stringify(preamble).length) ?? {};
    const used = new Uint8Array(system.points).fill(sets ? 0 : 1);
    for (const set of sets ?? [])
      for (const point of set < setCount(system) ? membersOf(system, set) : [set - setCount(system)])
        used[point] = 1;
    return {
      core: [...used.keys()].filter((point) => used[point]),
      certificate: clauses && { ...preamble, clauses },
    };
  }
}
