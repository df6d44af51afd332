// The beam in one direction. A pass takes the intervals by right end, lets each state choose the colour that
// serves the next one, and keeps the few states of least risk. The path that has come farthest is remembered, and
// a later pass may branch off it.

import type { Hypergraph } from "../../../intervals/hypergraph.ts";
import type { Budget } from "../../budget.ts";
import type { Random } from "../../random.ts";
import { Nesting } from "../nesting.ts";
import {
  EARLIEST,
  MOVE_FIELDS,
  OPENS,
  PREVIOUS,
  placeAfter,
  type Queue,
  queueOf,
  SERVED,
  serve,
} from "./moves.ts";
import { OpenWeights } from "./open-weights.ts";
import { type Factors, Risk } from "./risk.ts";
import { Shortlist } from "./shortlist.ts";

/** The most states that a pass may keep. */
export const WIDEST = 16;
/** A visit costs more as the line outgrows the processor's caches. */
const stepsPerVisit = (points: number): number => 3 + Math.min(2, points / 50_000);

/** How one pass chooses. */
export interface PassSettings extends Factors {
  readonly width: number;
  /** How many times the level below each level of the nesting bound weighs. */
  readonly growth: number;
  /** The most by which the rise in risk that a move causes is overstated, at random, as a multiple of it. */
  readonly noise: number;
}

export class OneWayBeam {
  readonly queue: Queue;
  /** The moves of the farthest path, for the first `reached` intervals. */
  readonly moves: Uint8Array;
  reached = 0;
  /** Numbers in a state. */
  private readonly size: number;
  private readonly weights: OpenWeights;
  private readonly risk: Risk;
  private readonly random: Random;
  /** An entry is 256 times the state that it comes from, plus its move. */
  private readonly shortlist = new Shortlist(WIDEST);
  private history = new Uint16Array(0);
  private states: Int32Array;
  private children: Int32Array;
  private alive = 0;

  constructor(graph: Hypergraph, count: number, random: Random, budget: Budget) {
    this.random = random;
    this.queue = queueOf(graph);
    this.moves = new Uint8Array(graph.left.length);
    this.size = MOVE_FIELDS * count;
    this.weights = new OpenWeights(this.queue, new Nesting(graph, count, budget).levels);
    this.risk = new Risk(this.weights, count);
    this.states = new Int32Array(WIDEST * this.size);
    this.children = new Int32Array(WIDEST * this.size);
    budget.spend(8000 + 8 * (graph.points + graph.left.length));
  }

  /** Follows the farthest path up to the interval `start`, and goes on from there for as long as it can. */
  pass(start: number, settings: PassSettings, budget: Budget): void {
    const { left, right } = this.queue;
    const { moves, weights, size } = this;
    const { width } = settings;
    if (this.history.length < width * moves.length) this.history = new Uint16Array(width * moves.length);
    const { history } = this;
    const { entries } = this.shortlist;
    weights.reset(settings.growth);
    this.states.fill(-1, 0, size);
    this.alive = 1;
    let interval = 0;
    for (; interval < start; interval++)
      serve(this.states, 0, moves[interval], left[interval], right[interval]);
    let visits = 2 * start;
    for (; interval < moves.length; interval++) {
      visits += 4 + this.alive * (3 + (size >> 2));
      if (!this.serveIfReady(left[interval], right[interval])) {
        visits += this.alive * 8 * size;
        this.branch(interval, settings);
        if (this.alive === 0) break;
      }
      for (let state = 0; state < this.alive; state++) history[interval * width + state] = entries[state];
    }
    budget.spend(stepsPerVisit(this.queue.points) * (visits + weights.visits));
    weights.visits = 0;
    if (interval < this.reached) return;
    this.reached = interval;
    for (let state = 0; --interval >= start; state = history[interval * width + state] >> 8) {
      moves[interval] = history[interval * width + state] & 255;
    }
  }

  /** Of the colours that serve an interval that starts at `from` as they stand, the one that has served last, or −1. */
  private readyMove(state: number, from: number): number {
    const { states } = this;
    let best = -1;
    let latest = -1;
    for (let at = state; at < state + this.size; at += MOVE_FIELDS) {
      if (states[at + PREVIOUS] >= from || states[at + EARLIEST] < from || states[at + SERVED] < latest)
        continue;
      best = at - state;
      latest = states[at + SERVED];
    }
    return best;
  }

  /** For most intervals every state has a colour ready. Serves such an interval, and returns whether it was one. */
  private serveIfReady(from: number, to: number): boolean {
    const { states, size, alive } = this;
    const { entries } = this.shortlist;
    for (let state = 0; state < alive; state++) {
      const move = this.readyMove(state * size, from);
      if (move < 0) return false;
      entries[state] = (state << 8) | move;
    }
    for (let state = 0; state < alive; state++) states[state * size + (entries[state] & 255) + SERVED] = to;
    return true;
  }

  private branch(interval: number, settings: PassSettings): void {
    const { states, children, size, shortlist, risk } = this;
    const from = this.queue.left[interval];
    const to = this.queue.right[interval];
    this.weights.passTo(interval);
    shortlist.clear(settings.width);
    for (let state = 0, at = 0; state < this.alive; state++, at += size) {
      risk.evaluate(states, at, to, settings);
      // A colour that has served lately is less free to take its next point.
      let tieBreaker = 0;
      for (let colour = 0; colour < size; colour += MOVE_FIELDS) tieBreaker += states[at + colour + SERVED];
      const ready = this.readyMove(at, from);
      if (ready >= 0) {
        shortlist.offer((state << 8) | ready, risk.total, tieBreaker - states[at + ready + SERVED]);
        continue;
      }
      for (let colour = 0; colour < size; colour += MOVE_FIELDS) {
        for (let move = colour; move <= colour + OPENS; move++) {
          const place = placeAfter(states, at, move, from, to);
          if (place < 0) continue;
          const draw = this.random.below(1024) / 1024;
          const rise = risk.rise(move, place, settings) * (1 + settings.noise * draw * draw * draw);
          shortlist.offer((state << 8) | move, risk.total + rise, tieBreaker - states[at + colour + SERVED]);
        }
      }
    }
    this.alive = shortlist.length;
    for (let child = 0; child < this.alive; child++) {
      const parent = (shortlist.entries[child] >> 8) * size;
      for (let word = 0; word < size; word++) children[child * size + word] = states[parent + word];
      serve(children, child * size, shortlist.entries[child] & 255, from, to);
    }
    this.states = children;
    this.children = states;
  }
}
