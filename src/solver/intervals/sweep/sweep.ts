// The sweep colours points from left to right, depth first. All that matters of the points behind it is each
// colour's last and second-last position: the colour is unique in an interval that starts between the two.
// Rounded down to the left ends that are still open, and sorted, these pairs are the state, so colours have
// no names to permute. States that led nowhere are remembered. A sweep that runs out of states has proved
// that the colours are too few.

import { farthestLeft, type Hypergraph } from "../../../intervals/hypergraph.ts";
import type { Colours } from "../../../problem/numbered/colours.ts";
import type { Budget } from "../../budget.ts";
import type { Outcome, Search } from "../../search.ts";
import { DeadStates } from "./dead-states.ts";
import { LeftEnds } from "./left-ends.ts";

/** The most points that the sweep can go back. */
const DEPTH = 2048;

/** Steps that the sweep spends on an obstacle even when it has no credit. */
const LEAST_BACKTRACKING = 20_000;

/** The move that leaves a point uncoloured. Any other is a colour's place in the state. */
const NONE = -1;

export class Sweep implements Search {
  readonly engine = "sweep";
  /** The deepest colouring found; it ends before `frontier`. */
  readonly colours: Colours;
  /** The first point that no path has got past. */
  frontier = 0;
  private readonly graph: Hypergraph;
  private readonly leftEnds: LeftEnds;
  private readonly oldestOpen: Int32Array;
  private readonly count: number;
  private readonly dead: DeadStates;

  // A ring of layers, one for each point on the current path. A layer's state is the one before its point,
  // with the colour used last in the first place.
  private readonly ringMask: number;
  private readonly positions: Int32Array;
  private readonly names: Int8Array;
  private readonly moves: Int8Array;
  private readonly movesLeft: Int32Array;
  private readonly path: Int8Array;

  private point = 0;
  /** The point that the sweep cannot go back beyond. It is 0 while no state has been given up. */
  private floor = 0;
  /** Intervals that start at or before this point are left out. */
  private givenUpTo = -1;
  /** The least point whose colour on the path may differ from `colours`. */
  private changedFrom = 0;
  private readonly creditPerPoint: number;
  private credit: number;
  private stepsAtFrontier = 0;
  /** For each place in the state, while moves are listed: what using its colour costs, or −1 if it may not. */
  private readonly penalties: Int32Array;
  private readonly secondLasts: Int32Array;
  /** The greatest left end that the latest listed point had to give a unique colour, or −1. */
  private lastWanting = -1;

  /**
   * Each point passed earns `creditPerPoint` steps for going back. Where the credit runs out, the sweep
   * leaves out the intervals that stop it and goes on.
   */
  constructor(graph: Hypergraph, count: number, creditPerPoint = Number.POSITIVE_INFINITY) {
    this.graph = graph;
    this.count = count;
    this.credit = this.creditPerPoint = creditPerPoint;
    this.leftEnds = new LeftEnds(graph);
    this.oldestOpen = farthestLeft(graph);
    this.colours = new Int32Array(graph.points);
    this.dead = new DeadStates(count);
    const layers = Math.min(DEPTH, 2 ** (32 - Math.clz32(graph.points + 1)));
    this.ringMask = layers - 1;
    this.positions = new Int32Array(layers * 2 * count).fill(-1, 0, 2 * count);
    this.names = new Int8Array(layers * count);
    this.moves = new Int8Array(layers * (count + 1));
    this.movesLeft = new Int32Array(layers);
    this.path = new Int8Array(layers);
    this.penalties = new Int32Array(count);
    this.secondLasts = new Int32Array(count);
    for (let place = 0; place < count; place++) this.names[place] = place + 1;
    this.listMoves(0);
  }

  /** Whether any interval was left out, so that `colours` may fail it even when the end is reached. */
  get gaveUp(): boolean {
    return this.givenUpTo >= 0;
  }

  run(budget: Budget, steps: number): Outcome {
    const { dead, positions, count, ringMask, movesLeft } = this;
    const moveSteps = 40 + 11 * count;
    let spent = 0;
    let outcome: Outcome = "unknown";
    while (spent < steps) {
      const layer = this.point & ringMask;
      const isExhausted = movesLeft[layer] === 0 && this.point === this.floor;
      if (isExhausted && this.floor === 0) {
        outcome = "impossible";
        break;
      }
      if (isExhausted || this.stepsAtFrontier > LEAST_BACKTRACKING + this.credit) {
        this.giveUpObstacle();
        continue;
      }
      let cost = moveSteps;
      if (movesLeft[layer] === 0) {
        dead.add(this.point--, positions, layer * 2 * count);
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
        if (isNew || !dead.covers(next, positions, (next & ringMask) * 2 * count)) {
          this.point = next;
          cost += this.listMoves(next);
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
  private giveUpObstacle(): void {
    this.listMoves(this.frontier);
    this.givenUpTo = Math.max(this.givenUpTo, this.lastWanting);
    this.listMoves(this.frontier);
    this.point = this.floor = this.changedFrom = this.frontier;
    this.stepsAtFrontier = 0;
    this.credit = Math.min(this.credit, this.creditPerPoint);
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

  /** Lists the moves at a point that leave every open interval a chance, the best last. Returns its steps. */
  private listMoves(point: number): number {
    const { positions, count, moves, penalties } = this;
    const { k, left, ending, points } = this.graph;
    const layer = point & this.ringMask;
    const at = layer * 2 * count;
    this.priceColours(point);
    let checked = 0;
    let firstWanting = points;
    this.lastWanting = -1;
    // An interval with n points to come must, after this one, have all but n of its unique colours.
    for (let end = point; end < Math.min(points, point + k); end++) {
      for (let interval = ending[end]; interval < ending[end + 1] && left[interval] <= point; interval++) {
        const from = left[interval];
        if (from <= this.givenUpTo) continue;
        checked++;
        let spare = -Math.min(k - (end - point), point - from + 1);
        let seen = 0;
        for (; seen < count && positions[at + 2 * seen] >= from; seen++) {
          spare += (positions[at + 2 * seen + 1] - from) >>> 31;
        }
        if (spare === 0) {
          for (let place = 0; place < seen; place++)
            if (positions[at + 2 * place + 1] < from) penalties[place] = -1;
        } else if (spare < 0) {
          firstWanting = Math.min(firstWanting, from);
          this.lastWanting = Math.max(this.lastWanting, from);
        }
      }
    }

    const row = layer * (count + 1);
    let listed = 0;
    for (let place = count - 1; place >= 0 && positions[at + 2 * place] < firstWanting; place--) {
      // Of colours with the same last position, the first has the least to lose.
      if (penalties[place] < 0 || (place > 0 && positions[at + 2 * place - 2] === positions[at + 2 * place]))
        continue;
      let slot = listed++;
      for (; slot > 0 && penalties[moves[row + slot - 1]] < penalties[place]; slot--) {
        moves[row + slot] = moves[row + slot - 1];
      }
      moves[row + slot] = place;
    }
    if (this.lastWanting < 0) moves[row + listed++] = NONE;
    this.movesLeft[layer] = listed;
    return 20 + 10 * count + checked * (6 + 2 * count);
  }

  /**
   * Using a colour again spoils it for the left ends from which it was unique. It is best to spoil few, and
   * not allowed for a left end from which only k colours are still unspoilt.
   */
  private priceColours(point: number): void {
    const { positions, count, penalties, secondLasts } = this;
    const at = (point & this.ringMask) * 2 * count;
    const mayBeSpoilt = count - this.graph.k;
    for (let place = 0; place < count; place++) {
      const secondLast = positions[at + 2 * place + 1];
      let slot = place;
      for (; slot > 0 && secondLasts[slot - 1] < secondLast; slot--)
        secondLasts[slot] = secondLasts[slot - 1];
      secondLasts[slot] = secondLast;
    }
    const exhaustedTo = mayBeSpoilt > 0 ? secondLasts[mayBeSpoilt - 1] : point;
    const before = this.oldestOpen[point] - 1;
    for (let place = 0; place < count; place++) {
      const last = positions[at + 2 * place];
      const secondLast = positions[at + 2 * place + 1];
      const barred = secondLast < Math.min(last, exhaustedTo);
      penalties[place] = barred ? -1 : Math.max(before, last) - Math.max(before, secondLast);
    }
  }

  /** Writes the state that a move at the current point leads to into the next layer. */
  private apply(move: number): void {
    const { positions, names, count, point, leftEnds, givenUpTo } = this;
    const from = (point & this.ringMask) * count;
    const to = ((point + 1) & this.ringMask) * count;
    const oldest = Math.max(givenUpTo + 1, this.oldestOpen[point]);
    this.path[point & this.ringMask] = move === NONE ? 0 : names[from + move];
    for (let index = 0; index < count; index++) {
      const place = index > move ? index : index === 0 ? move : index - 1;
      const at = 2 * (from + place);
      const last = leftEnds.roundDown(place === move ? point : positions[at], point + 1, oldest);
      const secondLast = leftEnds.roundDown(positions[place === move ? at : at + 1], point + 1, oldest);
      let slot = to + index;
      for (; slot > to && positions[2 * slot - 2] === last && positions[2 * slot - 1] < secondLast; slot--) {
        positions[2 * slot] = last;
        positions[2 * slot + 1] = positions[2 * slot - 1];
        names[slot] = names[slot - 1];
      }
      positions[2 * slot] = last;
      positions[2 * slot + 1] = secondLast;
      names[slot] = names[from + place];
    }
  }
}
