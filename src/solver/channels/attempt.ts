// The question whether a given number of the channels serves everything. Local search mends a draft on a palette of
// that many. Where it stalls, the place is examined for a proof or a better palette. Each round that finds neither
// doubles the work.

import type { Colours } from "../../problem/numbered/colours.ts";
import { mendFor, proofSteps } from "../local/rounds.ts";
import type { Best } from "./best.ts";
import { largeClique } from "./cliques.ts";
import type { ChannelContext } from "./context.ts";
import type { PaletteSearch } from "./local-search.ts";
import { searchOn } from "./pairs/threat-search.ts";
import { choosePalette, fitted, pointsLeftOut } from "./palette.ts";
import { ChannelRefuter } from "./refuter.ts";

/** A formula with channels is larger than one for sets, so proofs get this many times their usual share of a round. */
const PROOF_WEIGHT = 30;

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
  let local: PaletteSearch | undefined;
  for (let scale = 1; ; yield local?.hardest) {
    const before = budget.spent;
    const leftOut = local ? [] : pointsLeftOut(system, palette);
    if (leftOut.length === 0) {
      local ??= searchOn(system, palette, fitted(system, colours, palette, random), random, preferred);
      if ((await mendFor(local, budget, scale)) === "coloured") return best.offer(local.colours);
      colours = local.colours;
    }
    const steps = Math.min(budget.left, proofSteps(scale, PROOF_WEIGHT * (budget.spent - before)));
    const finding = await (local
      ? refuter.examine(local, steps)
      : refuter.include(leftOut.slice(0, count + 1), palette, steps));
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

/** Raises the bound to the size of a clique, which takes no search for a colouring. */
export async function boundByClique(context: ChannelContext, best: Best): Promise<void> {
  const { system, budget } = context;
  const clique = largeClique(system, budget).slice(0, system.channels.length + 1);
  if (clique.length <= best.lower) return;
  const refuter = new ChannelRefuter(context, clique.length - 1);
  const finding = await refuter.include(
    clique,
    choosePalette(system, clique.length - 1),
    proofSteps(1, 0) * clique.length,
  );
  if (finding && "bound" in finding) best.raise(finding.bound);
}
