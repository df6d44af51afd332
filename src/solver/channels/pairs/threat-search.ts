// The moves of local search on spots. A failing spot is helped by moving one of its servers, or the one mast that drowns a
// server. Prices come from the stakes of the threats, and are estimates: two threats may drown the same server.

import { isAmong, listAt } from "../../../problem/numbered/channel-system.ts";
import type { Colours } from "../../../problem/numbered/colours.ts";
import type { Random } from "../../random.ts";
import type { LinkedChannels } from "../context.ts";
import { ChannelSearch, PaletteSearch } from "../local-search.ts";
import type { Palette } from "../palette.ts";
import { ThreatTallies } from "./threat-tallies.ts";
import type { Threats } from "./threats.ts";
import { threatsIn } from "./threats.ts";

/** The most points that are priced for one move. */
const CANDIDATES = 12;
/** How many of the sets that broke last are looked at, for what else a move would mend. */
const MENDED = 24;
/** Of the threats that a colour brings to a point's own servers, all but the largest count by this share. */
const OVERLAP = 0.5;

export class ThreatSearch extends PaletteSearch<ThreatTallies> {
  private readonly candidates: number[] = [];
  /** By point: one more than its place among the candidates, or 0. */
  private readonly placeOf: Int32Array;
  /** A row for each candidate, by colour: what it would mend in the chosen set, and in all that are looked at. */
  private readonly helps: Float64Array;
  private readonly gains: Float64Array;
  /** By colour, for the point at hand. */
  private readonly costs: Float64Array;
  private readonly largest: Float64Array;
  private readonly marks: Float64Array;
  private readonly creditedAt: Float64Array;
  private mark = 0;
  private readonly colourList: readonly number[];

  constructor(
    system: LinkedChannels,
    threats: Threats,
    palette: Palette,
    start: Colours,
    random: Random,
    preferred?: Colours,
  ) {
    super(system, new ThreatTallies(system, threats, start), palette, random, preferred);
    this.uphill = 4;
    this.placeOf = new Int32Array(system.points);
    this.creditedAt = new Float64Array(system.points);
    this.helps = new Float64Array(CANDIDATES * palette.length);
    this.gains = new Float64Array(CANDIDATES * palette.length);
    this.costs = new Float64Array(palette.length);
    this.largest = new Float64Array(palette.length);
    this.marks = new Float64Array(palette.length);
    this.colourList = [...palette.keys()].filter((colour) => palette[colour]);
  }

  protected override setWeight(set: number, weight: number): void {
    super.setWeight(set, weight);
    this.tallies.reweigh(set, weight);
  }

  protected findRecolouring(set: number): void {
    const { tallies, candidates, placeOf, helps, gains, colourList } = this;
    const { failing, failingCount } = tallies;
    const stride = this.palette.length;
    this.listCandidates(set);
    for (let row = 0; row < candidates.length * stride; row += stride)
      for (let index = 0; index < colourList.length; index++) gains[row + colourList[index]] = 0;
    this.addGains(set);
    for (let row = 0; row < candidates.length * stride; row += stride)
      for (let index = 0; index < colourList.length; index++)
        helps[row + colourList[index]] = gains[row + colourList[index]];
    for (let index = Math.max(0, failingCount - MENDED); index < failingCount; index++)
      if (failing[index] !== set) this.addGains(failing[index]);
    for (const mustHelp of [true, false]) {
      for (let place = 0; place < candidates.length; place++)
        this.weigh(candidates[place], place * stride, mustHelp);
      if (this.bestPoint >= 0) break;
    }
    for (const point of candidates) placeOf[point] = 0;
    tallies.visits += 30 + 2 * candidates.length * colourList.length;
  }

  private listCandidates(set: number): void {
    const { hits, culprits, threats } = this.tallies;
    const { firstServer, pointOf } = threats;
    const count = firstServer[set + 1] - firstServer[set];
    this.candidates.length = 0;
    for (
      let tried = 0, offset = 2 * count > CANDIDATES ? this.random.below(count) : 0;
      tried < count;
      tried++
    ) {
      const server = firstServer[set] + ((offset + tried) % count);
      if (hits[server] > 0) this.addCandidate(pointOf[server]);
      if (hits[server] === 1) this.addCandidate(culprits[server]);
    }
  }

  private addCandidate(point: number): void {
    const { candidates, placeOf } = this;
    if (placeOf[point] === 0 && candidates.length < CANDIDATES && this.tabuUntil[point] <= this.moves)
      placeOf[point] = candidates.push(point);
  }

  /** Adds what each candidate could mend in a failing set, with each colour. One move is taken to mend one server. */
  private addGains(set: number): void {
    const { tallies, placeOf, gains, marks, colourList, creditedAt } = this;
    const { hits, culprits, colours, threats } = tallies;
    const { firstServer, pointOf, rival, threatsToServer } = threats;
    const [weight, stride, credit] = [this.weights[set], this.palette.length, ++this.mark];
    for (let server = firstServer[set]; server < firstServer[set + 1]; server++) {
      const culprit = culprits[server];
      if (
        hits[server] !== 1 ||
        culprit === pointOf[server] ||
        placeOf[culprit] === 0 ||
        creditedAt[culprit] === credit
      )
        continue;
      creditedAt[culprit] = credit;
      const row = (placeOf[culprit] - 1) * stride;
      for (let index = 0; index < colourList.length; index++) gains[row + colourList[index]] += weight;
      tallies.visits += colourList.length;
    }
    for (let server = firstServer[set]; server < firstServer[set + 1]; server++) {
      const point = pointOf[server];
      if (hits[server] === 0 || placeOf[point] === 0 || creditedAt[point] === credit) continue;
      const mark = ++this.mark;
      if (set < this.system.demands) marks[0] = mark;
      for (let at = threatsToServer.start[server]; at < threatsToServer.start[server + 1]; at++) {
        const threat = threatsToServer.items[at];
        const other = colours[rival[threat]];
        if (threats.gap[threat] === 1 && other > 0) marks[other] = mark;
        else for (const colour of colourList) if (tallies.isTrue(threat, colour, other)) marks[colour] = mark;
      }
      const row = (placeOf[point] - 1) * stride;
      for (let index = 0; index < colourList.length; index++)
        if (marks[colourList[index]] !== mark) gains[row + colourList[index]] += weight;
      tallies.visits += colourList.length + threatsToServer.start[server + 1] - threatsToServer.start[server];
    }
    tallies.visits += 2 + 2 * (firstServer[set + 1] - firstServer[set]);
  }

  private weigh(point: number, row: number, mustHelp: boolean): void {
    const { tallies, costs, largest, colourList } = this;
    const { colours, stakes, threats } = tallies;
    const { firstThreat, victim, rival, threatsByRival, gap } = threats;
    for (let index = 0; index < colourList.length; index++)
      costs[colourList[index]] = largest[colourList[index]] = 0;
    for (let threat = firstThreat[point]; threat < firstThreat[point + 1]; threat++) {
      const other = colours[rival[threat]];
      if (gap[threat] !== 1) this.addWide(threat, other);
      else {
        costs[other] += OVERLAP * stakes[threat];
        largest[other] = Math.max(largest[other], stakes[threat]);
      }
    }
    for (let at = threatsByRival.start[point]; at < threatsByRival.start[point + 1]; at++) {
      const threat = threatsByRival.items[at];
      if (gap[threat] !== 1) this.addWide(threat, colours[victim[threat]]);
      else costs[colours[victim[threat]]] += stakes[threat];
    }
    [costs[0], largest[0]] = [tallies.ownStakes[point], 0];
    const list = listAt(this.system, point);
    const isFree = list.length >= costs.length - 1 && list[0] === +(list.length < costs.length);
    for (const colour of colourList) {
      if (colour === colours[point] || (mustHelp && this.helps[row + colour] === 0)) continue;
      if (isFree ? colour < list[0] : !isAmong(list, colour)) continue;
      const cost = costs[colour] + (1 - OVERLAP) * largest[colour] - this.gains[row + colour];
      this.consider(point, colour, mustHelp ? cost : Math.max(0.5, cost));
    }
    tallies.visits +=
      3 * colourList.length +
      2 * (firstThreat[point + 1] - firstThreat[point]) +
      threatsByRival.start[point + 1] -
      threatsByRival.start[point];
  }

  /** For a threat that is about more than one channel. Its other point has the colour `other`. */
  private addWide(threat: number, other: number): void {
    const { tallies } = this;
    if (tallies.stakes[threat] === 0) return;
    for (const colour of this.colourList)
      if (tallies.isTrue(threat, colour, other)) this.costs[colour] += tallies.stakes[threat];
    tallies.visits += 2 * this.colourList.length;
  }
}

/** Local search of the kind that suits a system. `start` is within the palette and the lists. */
export function searchOn(
  system: LinkedChannels,
  palette: Palette,
  start: Colours,
  random: Random,
  preferred?: Colours,
): PaletteSearch {
  const threats = threatsIn(system);
  return threats
    ? new ThreatSearch(system, threats, palette, start, random, preferred)
    : new ChannelSearch(system, palette, start, random, preferred);
}
