// A beam that looks ahead, for k = 1. Where a narrow beam fails, a wide one with the same settings mostly fails too,
// since its states differ in small things only. So passes stay narrow, each has settings of its own, and they
// take the line from either end in turn. It finds colourings and proves nothing.

import { type Hypergraph, mirrored } from "../../../intervals/hypergraph.ts";
import type { Colours } from "../../../problem/numbered/colours.ts";
import type { Budget } from "../../budget.ts";
import type { Random } from "../../random.ts";
import type { Outcome, Search } from "../../search.ts";
import { colouringBy } from "./moves.ts";
import { OneWayBeam, type PassSettings, WIDEST } from "./one-way-beam.ts";

/** The first pass in each direction has the settings that most often succeed. */
const FIRST_SETTINGS: PassSettings = { width: 1, growth: 3, fresh: 0.12, unique: 0.5, noise: 0 };
/** The most states that one pass may go through, unless its width is 1. */
const PASS_LIMIT = 1_000_000;

export class Beam implements Search {
  readonly engine = "beam";
  colours: Colours = new Int32Array(0);
  private readonly graph: Hypergraph;
  private readonly count: number;
  private readonly random: Random;
  /** From the left, then from the right. */
  private readonly beams: OneWayBeam[] = [];
  private passes = 0;

  constructor(graph: Hypergraph, count: number, random: Random) {
    this.graph = graph;
    this.count = count;
    this.random = random;
  }

  /** The first point that no pass from the left has got past. */
  get frontier(): number {
    return this.graph.right[this.beams[0]?.reached ?? 0] ?? this.graph.points;
  }

  run(budget: Budget, steps: number): Outcome {
    for (const until = budget.spent + steps; budget.spent < until; ) {
      if (this.pass(this.passes % 2, budget)) return "coloured";
    }
    return "unknown";
  }

  /** Makes one pass, from the left (0) or from the right (1). Returns whether it has set `colours`. */
  pass(direction: number, budget: Budget): boolean {
    const { graph, count, beams, random } = this;
    const isFirst = !beams[direction];
    beams[direction] ??= new OneWayBeam(direction === 0 ? graph : mirrored(graph), count, random, budget);
    const beam = beams[direction];
    const settings = isFirst ? FIRST_SETTINGS : this.randomSettings();
    const width = Math.min(settings.width, Math.ceil(PASS_LIMIT / graph.left.length));
    const start = random.below(3) === 0 ? 0 : random.below(beam.reached + 1);
    beam.pass(start, { ...settings, width }, budget);
    this.passes++;
    if (beam.reached < graph.left.length) return false;
    this.colours = colouringBy(beam.queue, count, beam.moves);
    if (direction === 1) this.colours.reverse();
    budget.spend(20 * (graph.points + graph.left.length));
    return true;
  }

  /** Spoiling a unique colour must cost less than using a fresh one, so `fresh` stays below `unique` squared. */
  private randomSettings(): PassSettings {
    const { random } = this;
    const between = (least: number, most: number): number =>
      least + ((most - least) * random.below(1024)) / 1024;
    const unique = between(0.3, 0.8);
    return {
      width: 1 + random.below(Math.min(WIDEST, 1 + this.passes)),
      growth: between(1.5, 5.5),
      fresh: unique * unique * between(0.2, 0.85),
      unique,
      noise: random.below(2) * between(0, 30),
    };
  }
}
