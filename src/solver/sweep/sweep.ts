// The sweep colours points from left to right, depth first. All that matters of the points behind it is,
// for each colour, from which open left ends it is still unseen and from which it has been seen once. Two
// bit masks say that, and the sorted list of them is the state, so colours have no names to permute.
// States that led nowhere are remembered. A sweep that runs out of states has proved that the colours are
// too few.

import type { Colours, Hypergraph } from "../../hypergraph/hypergraph.ts";
import type { Budget } from "../budget.ts";
import type { Outcome, Search } from "../search.ts";
import { DeadStates } from "./dead-states.ts";
import { assignSlots, type Slots } from "./slots.ts";

/** The most points that the sweep can go back. */
const DEPTH = 2048;

/** The most colours that the sweep takes on. */
const MAX_COLOURS = 127;

/** The greatest share of left ends that it may have to leave out. */
const MAX_IGNORED = 0.1;

/** Steps that the sweep spends on an obstacle even when it has no credit. */
const LEAST_PATIENCE = 20_000;

/** The move that leaves a point uncoloured. Any other is a colour's place in the state. */
const NONE = -1;

function bitCount(mask: number): number {
  const pairs = mask - ((mask >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The slots that a sweep needs, or none if the intervals are too long or the colours too many for it. */
export function sweepSlots(graph: Hypergraph, count: number): Slots | undefined {
  const slots = count <= MAX_COLOURS ? assignSlots(graph) : undefined;
  return slots && slots.ignored <= MAX_IGNORED ? slots : undefined;
}

export class Sweep implements Search {
  /** The deepest colouring found; it ends before `frontier`. */
  readonly colours: Colours;
  /** Whether any interval was left out, so that `colours` may fail it even when the end is reached. */
  gaveUp: boolean;
  /** The first point that no path has got past. */
  frontier = 0;
  private readonly creditPerPoint: number;
  private credit: number;
  private readonly graph: Hypergraph;
  private readonly slots: Slots;
  private readonly count: number;
  private readonly dead: DeadStates;

  // A ring of layers, one for each point on the current path. A layer's state is the one before its point.
  private readonly ringMask: number;
  private readonly masks: Int32Array;
  private readonly names: Int8Array;
  /** The left ends that are open, the layer's own point included. */
  private readonly open: Int32Array;
  /** Entry j holds the left ends from which j + 1 colours must be unique once the point is passed. */
  private readonly needs: Int32Array;
  private readonly moves: Int8Array;
  private readonly movesLeft: Int32Array;
  private readonly path: Int8Array;

  private point = 0;
  /** The point that the sweep cannot go back beyond. It is 0 while no state has been given up. */
  private floor = 0;
  /** The least point whose colour on the path may differ from `colours`. */
  private changedFrom = 0;
  private stepsAtFrontier = 0;
  private readonly atLeast: Int32Array;
  private readonly penalties: Int32Array;
  /** The left ends that the latest listed point had to give a unique colour. */
  private mustGain = 0;

  /**
   * Each point passed earns `creditPerPoint` steps for going back. Where the credit runs out, the sweep
   * leaves out the intervals that stop it and goes on.
   */
  constructor(graph: Hypergraph, slots: Slots, count: number, creditPerPoint = Number.POSITIVE_INFINITY) {
    this.gaveUp = slots.ignored > 0;
    this.credit = this.creditPerPoint = creditPerPoint;
    this.graph = graph;
    this.slots = slots;
    this.count = count;
    this.colours = new Int32Array(graph.points);
    this.dead = new DeadStates(count);
    const layers = Math.min(DEPTH, 2 ** (32 - Math.clz32(graph.points + 1)));
    this.ringMask = layers - 1;
    this.masks = new Int32Array(layers * 2 * count);
    this.names = new Int8Array(layers * count);
    this.open = new Int32Array(layers);
    this.needs = new Int32Array(layers * graph.k);
    this.moves = new Int8Array(layers * (count + 1));
    this.movesLeft = new Int32Array(layers);
    this.path = new Int8Array(layers);
    this.atLeast = new Int32Array(Math.max(count, graph.k) + 2);
    this.penalties = new Int32Array(count + 1);
    for (let place = 0; place < count; place++) {
      this.names[place] = place + 1;
      this.masks[2 * place] = slots.bit[0];
    }
    this.open[0] = slots.bit[0];
    this.writeNeeds(0);
    this.listMoves(0);
  }

  run(budget: Budget, steps: number): Outcome {
    const { dead, masks, count, ringMask, movesLeft } = this;
    const moveSteps = 40 + 11 * count;
    const listSteps = 30 + count * (count + 11);
    let spent = 0;
    let outcome: Outcome = "unknown";
    while (spent < steps) {
      const layer = this.point & ringMask;
      const cornered = movesLeft[layer] === 0 && this.point === this.floor;
      if (cornered && this.floor === 0) {
        outcome = "impossible";
        break;
      }
      if (cornered || this.stepsAtFrontier > LEAST_PATIENCE + this.credit) {
        this.force();
        continue;
      }
      let cost = moveSteps;
      if (movesLeft[layer] === 0) {
        dead.add(this.point--, masks, layer * 2 * count);
        if (this.point < this.changedFrom) this.changedFrom = this.point;
      } else {
        this.apply(this.moves[layer * (count + 1) + --movesLeft[layer]]);
        const next = this.point + 1;
        const isNew = next > this.frontier;
        if (next >= this.frontier) this.commit(next);
        if (next === this.graph.points) {
          outcome = "coloured";
          break;
        }
        dead.compared = 0;
        if (isNew || !dead.covers(next, masks, (next & ringMask) * 2 * count)) {
          if (isNew) this.writeNeeds(next);
          this.point = next;
          this.listMoves(next);
          cost += listSteps;
        }
        cost += dead.compared;
      }
      spent += cost;
      this.stepsAtFrontier += cost;
    }
    budget.spend(spent);
    return outcome;
  }

  /** Gives up the intervals that stop the deepest colouring, so that the sweep can go on from there. */
  private force(): void {
    const { frontier, masks, count } = this;
    const layer = frontier & this.ringMask;
    this.listMoves(frontier);
    this.open[layer] &= ~this.mustGain;
    for (let word = 0; word < 2 * count; word++) masks[layer * 2 * count + word] &= this.open[layer];
    this.listMoves(frontier);
    this.point = this.floor = this.changedFrom = frontier;
    this.stepsAtFrontier = 0;
    this.credit = Math.min(this.credit, this.creditPerPoint);
    this.gaveUp = true;
  }

  private commit(next: number): void {
    for (let point = this.changedFrom; point < next; point++)
      this.colours[point] = this.path[point & this.ringMask];
    this.changedFrom = next - 1;
    if (next === this.frontier) return;
    this.frontier = next;
    this.credit = Math.max(0, this.credit - this.stepsAtFrontier) + this.creditPerPoint;
    this.stepsAtFrontier = 0;
    this.floor = Math.max(this.floor, next - this.ringMask);
  }

  /** An interval with n points to come must already have all but n of its unique colours. */
  private writeNeeds(point: number): void {
    const { k, left, ending, points } = this.graph;
    const { needs } = this;
    const row = (point & this.ringMask) * k;
    for (let index = 0; index < k; index++) needs[row + index] = 0;
    for (let end = point; end < Math.min(points, point + k); end++) {
      for (let interval = ending[end]; interval < ending[end + 1] && left[interval] <= point; interval++) {
        needs[row + Math.min(k - 1 - (end - point), point - left[interval])] |=
          this.slots.bit[left[interval]];
      }
    }
  }

  /** Lists the moves at a point that leave every open interval a chance, the most promising last. */
  private listMoves(point: number): void {
    const { masks, count, atLeast, needs, moves, penalties } = this;
    const { k } = this.graph;
    const layer = point & this.ringMask;
    const at = layer * 2 * count;
    const open = this.open[layer];

    // atLeast[j]: the left ends from which j or more colours are unique, and then, spoilt.
    atLeast[0] = -1;
    for (let level = 1; level <= k + 1; level++) atLeast[level] = 0;
    for (let place = 0; place < count; place++) {
      const once = masks[at + 2 * place + 1];
      if (once === 0) continue;
      for (let level = Math.min(place, k) + 1; level > 0; level--)
        atLeast[level] |= atLeast[level - 1] & once;
    }
    let mustGain = 0;
    let mustKeep = 0;
    for (let index = 0; index < k; index++) {
      mustGain |= needs[layer * k + index] & ~atLeast[index + 1];
      mustKeep |= needs[layer * k + index] & ~atLeast[index + 2];
    }
    mustGain &= open;
    const spare = Math.max(0, count - k);
    for (let level = 1; level <= spare; level++) atLeast[level] = 0;
    for (let place = 0; place < count; place++) {
      const spoilt = open & ~masks[at + 2 * place] & ~masks[at + 2 * place + 1];
      if (spoilt === 0) continue;
      for (let level = Math.min(place + 1, spare); level > 0; level--)
        atLeast[level] |= atLeast[level - 1] & spoilt;
    }
    mustKeep |= atLeast[spare] & this.slots.full[point];

    const row = layer * (count + 1);
    let listed = 0;
    for (let place = 0, previous = 0; place < count; place++) {
      const unseen = masks[at + 2 * place];
      const once = masks[at + 2 * place + 1];
      // Of colours unseen from the same left ends, the first has the least to lose.
      if (unseen === previous) continue;
      previous = unseen;
      if ((mustGain & ~unseen) !== 0 || (mustKeep & once) !== 0) continue;
      // Best is to spoil few intervals, and then to keep in reserve the colours unseen for longest.
      const penalty = 33 * bitCount(once) + bitCount(unseen);
      let slot = listed++;
      for (; slot > 0 && penalties[slot - 1] < penalty; slot--) {
        penalties[slot] = penalties[slot - 1];
        moves[row + slot] = moves[row + slot - 1];
      }
      penalties[slot] = penalty;
      moves[row + slot] = place;
    }
    if (mustGain === 0) moves[row + listed++] = NONE;
    this.movesLeft[layer] = listed;
    this.mustGain = mustGain;
  }

  /** Writes the state that a move at the current point leads to into the next layer. */
  private apply(move: number): void {
    const { masks, names, count, point, slots } = this;
    const layer = point & this.ringMask;
    const next = (point + 1) & this.ringMask;
    const staying = this.open[layer] & ~slots.closing[point];
    const opening = point + 1 < slots.bit.length ? slots.bit[point + 1] : 0;
    this.open[next] = staying | opening;
    this.path[layer] = move === NONE ? 0 : names[layer * count + move];
    const from = layer * count;
    const to = next * count;
    // The masks that are compared are always nested, so their order as numbers is their order as sets.
    for (let index = 0; index < count; index++) {
      const place = index > move ? index : index === 0 ? move : index - 1;
      const before = masks[2 * (from + place)] & staying;
      const unseen = place === move ? opening : before | opening;
      const once = place === move ? before : masks[2 * (from + place) + 1] & staying;
      let slot = to + index;
      for (; slot > to && masks[2 * slot - 2] === unseen && (masks[2 * slot - 1] & ~once) !== 0; slot--) {
        masks[2 * slot] = unseen;
        masks[2 * slot + 1] = masks[2 * slot - 1];
        names[slot] = names[slot - 1];
      }
      masks[2 * slot] = unseen;
      masks[2 * slot + 1] = once;
      names[slot] = names[from + place];
    }
  }
}
