// A plan that keeps the rules, whatever it serves. The rules are never broken, so without one there is no answer.

import type { Numbering } from "../../intervals/reduction.ts";
import { inOrderOnce } from "../../problem/channel-list.ts";
import { InputError } from "../../problem/input-error.ts";
import type { ChannelSystem } from "../../problem/numbered/channel-system.ts";
import { areTooClose, isAmong, listAt } from "../../problem/numbered/channel-system.ts";
import type { Colours } from "../../problem/numbered/colours.ts";
import { membersOf, setCount } from "../../problem/numbered/set-system.ts";
import type { LinePlans } from "../../problem/plan.ts";
import { colourAt } from "../../problem/plan.ts";
import type { Problem } from "../../problem/problem.ts";
import { channelsIn, fixedIn } from "../../problem/problem.ts";
import type { Numbered } from "../../proof/channels/system.ts";
import { channelSystemOf, namedChannels } from "../../proof/channels/system.ts";
import { notice } from "../../words/notice.ts";
import { setCalled } from "../../words/quoting.ts";
import { coloursOn, lineAt, plansFrom } from "../listing.ts";
import type { Run } from "../run.ts";
import { tryAllChannels } from "./attempt.ts";
import { Best } from "./best.ts";
import type { LinkedChannels } from "./context.ts";
import { ChannelContext } from "./context.ts";
import { talliesOf } from "./spot-tallies.ts";

/** It has an allowance of its own, of at least this many steps, or else this share of the budget. */
const LEAST_STEPS = 3e8;
const SHARE = 0.3;

/** What messages call some points of a system. */
export function pointsCalled(numbering: Numbering, points: Iterable<number>, run: Run): string {
  const inOrder = [...points].sort((a, b) => a - b);
  return setCalled(inOrder, (point) => run.nameOf(lineAt(numbering, point), numbering.coordinate[point]));
}

/** The refusal for a point that may take no colour, and may not go without. */
function emptyListError(problem: Problem, numbering: Numbering, at: number, run: Run): InputError {
  const [line, own] = [lineAt(numbering, at), numbering.coordinate[at]];
  const [fixed, point] = [fixedIn(problem)?.[line], run.nameOf(line, own)];
  if (!fixed || !isAmong(fixed.point, own))
    return new InputError(notice("noChannelLeft", { point }), { field: "allowed" });
  const colour = colourAt(fixed, own);
  const isAllowed = channelsIn(problem)?.includes(colour) === false;
  const fault =
    colour === 0
      ? notice(run.isRadio ? "lockedOffAir" : "fixedOffAir", { point })
      : notice(run.isRadio ? "lockedOutside" : "fixedOutside", { point, colour, isAllowed });
  return new InputError(fault, { field: "fixed" });
}

/** Refuses a group with more points on air than fit its channels. A search would be slow to prove that. */
function requireRoom(system: ChannelSystem, numbering: Numbering, run: Run): void {
  for (const [group, by] of system.gaps.entries()) {
    const onAir = membersOf(system, system.demands + group).filter((point) => listAt(system, point)[0] !== 0);
    const lists = new Set(Array.from(onAir, (point) => listAt(system, point)));
    let [room, last] = [0, 0];
    for (const colour of inOrderOnce([...lists].flat()))
      if (room === 0 || !areTooClose(system, last, colour, by)) [room, last] = [room + 1, colour];
    if (room >= onAir.length) continue;
    const points = pointsCalled(numbering, onAir, run);
    throw new InputError(notice("tooCrowded", { points, by, room, count: onAir.length }), { field: "apart" });
  }
}

/**
 * Colours for the points that the rules speak of, close to the `usual` plan. Throws an `InputError` that names the
 * points if it finds none.
 */
export async function keepingRules(
  problem: Problem,
  usual: LinePlans | undefined,
  run: Run,
): Promise<LinePlans> {
  const channels = channelsIn(problem) ?? namedChannels(problem, 1);
  const demands = problem.demands.filter(() => false);
  const { numbering, system } = channelSystemOf(
    { ...problem, demands },
    { channels, count: 1 },
  ) as Required<Numbered>;
  const hopeless = system.listOf.findIndex((list) => system.lists[list].length === 0);
  if (hopeless >= 0) throw emptyListError(problem, numbering, hopeless, run);
  requireRoom(system, numbering, run);
  const budget = run.budget.forAnswer(
    Math.max(LEAST_STEPS + 3000 * system.members.length, SHARE * run.budget.left),
  );
  const start = usual ? coloursOn(numbering, usual, channels) : new Int32Array(system.points);
  const context = new ChannelContext(system, budget, run.random, usual && start);
  const best = new Best(context, "colours", channels.length);
  const hardest = await tryAllChannels(context, best, start, budget.left);
  if (best.colours) return plansFrom(numbering, best.colours, channels);
  const points = pointsCalled(numbering, best.reason?.points ?? membersOf(system, hardest), run);
  throw new InputError(notice("cannotKeepApart", { points, isProven: best.reason !== undefined }), {
    field: "apart",
  });
}

/** The colouring itself if it keeps every group apart, and otherwise with the groups as `kept` has them. */
export function withGroupsKept(system: LinkedChannels, colours: Colours, kept: Colours | undefined): Colours {
  const { demands, start, members } = system;
  if (!kept || demands === setCount(system)) return colours;
  if (
    talliesOf(system, colours)
      .spare.subarray(demands)
      .every((spare) => spare === 0)
  )
    return colours;
  for (const point of members.subarray(start[demands])) colours[point] = kept[point];
  return colours;
}
