// The question whether a given number of the channels serves everything. Local search mends a draft on a palette of
// that many. Where it stalls, the place is examined for a proof or a better palette. Each round that finds neither
// doubles the work.

import type { Colours } from "../../problem/numbered/colours.ts";
import { mendFor, proofSteps } from "../local/rounds.ts";
import type { Best } from "./best.ts";
import type { ChannelContext } from "./context.ts";
import { ChannelSearch } from "./local-search.ts";
import { choosePalette, fitted, pointsLeftOut } from "./palette.ts";
import { ChannelRefuter } from "./refuter.ts";

/** Each round gives the set that it found hardest. */
export async function* channelAttempt(
  context: ChannelContext,
  best: Best,
  count: number,
  draft: Colours,
): AsyncGenerator<number | undefined, void> {
  const { system, budget, random, preferred } = context;
  const usual = preferred ?? (best.servesAll ? best.colours : undefined);
  const refuter = new ChannelRefuter(context, count);
  let [colours, palette] = [draft, choosePalette(system, count, usual)];
  let local: ChannelSearch | undefined;
  for (let scale = 1; ; yield local?.hardest) {
    const before = budget.spent;
    const leftOut = local ? [] : pointsLeftOut(system, palette);
    if (leftOut.length === 0) {
      local ??= new ChannelSearch(
        system,
        palette,
        fitted(system, colours, palette, random),
        random,
        preferred,
      );
      if ((await mendFor(local, budget, scale)) === "coloured") return best.offer(local.colours);
      colours = local.colours;
    }
    const steps = proofSteps(scale, budget.spent - before);
    const finding = await (local ? refuter.examine(local, steps) : refuter.include(leftOut, palette, steps));
    if (finding && "bound" in finding) return best.raise(finding.bound);
    if (!finding) scale *= 2;
    else if (local && finding.colours.every((colour) => palette[colour])) {
      for (const [index, point] of finding.points.entries()) local.recolour(point, finding.colours[index], 0);
      local.resume();
    } else {
      palette = choosePalette(system, count, usual, finding.colours);
      budget.spend(100 * system.points);
      [colours, local] = [colours.slice(), undefined];
      for (const [index, point] of finding.points.entries()) colours[point] = finding.colours[index];
    }
  }
}

/**
 * Works for about `steps` on the question whether all the channels together serve everything. Returns the set that was
 * hardest when it stopped.
 */
export async function tryAllChannels(
  context: ChannelContext,
  best: Best,
  draft: Colours,
  steps: number,
): Promise<number> {
  const { budget, system } = context;
  const attempt = channelAttempt(context, best, system.channels.length, draft);
  let [hardest, before] = [0, -1];
  for (
    const until = budget.spent + steps;
    budget.spent < until && budget.left > 0 && budget.spent > before;
  ) {
    if (best.servesAll || best.lower > system.channels.length) break;
    before = budget.spent;
    hardest = (await attempt.next()).value ?? hardest;
  }
  return hardest;
}
