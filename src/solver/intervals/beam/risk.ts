// How the beam compares states. Seen from a left end, a colour is fresh if it has no point there yet, unique if it
// has one, and otherwise spoilt. An open interval's risk is its weight, times a small factor for each fresh colour
// and a milder one for each unique colour. A move changes one colour for two runs of left ends, so after one pass
// over a state each of its moves is priced from running sums.

import { EARLIEST, MOVE_FIELDS, OPENS, PREVIOUS } from "./moves.ts";
import type { OpenWeights } from "./open-weights.ts";

/** What each fresh and each unique colour multiplies an interval's risk by. */
export interface Factors {
  readonly fresh: number;
  readonly unique: number;
}

export class Risk {
  /** The risk of the evaluated state. */
  total = 0;
  private readonly weights: OpenWeights;
  private readonly count: number;
  /** The marks are the colours' previous and earliest points, in order, with their offsets in the state. */
  private readonly positions: Int32Array;
  private readonly offsets: Int32Array;
  /** For each mark: the weight and the risk up to it, and the factor for the left ends just after it. */
  private readonly weightTo: Float64Array;
  private readonly riskTo: Float64Array;
  private readonly factorAfter: Float64Array;
  /** The inverse of `offsets`. */
  private readonly markOf: Int32Array;

  constructor(weights: OpenWeights, count: number) {
    this.weights = weights;
    this.count = count;
    this.weightTo = new Float64Array(2 * count);
    this.riskTo = new Float64Array(2 * count);
    this.factorAfter = new Float64Array(2 * count);
    this.positions = new Int32Array(2 * count);
    this.offsets = new Int32Array(2 * count);
    this.markOf = new Int32Array(MOVE_FIELDS * count);
  }

  /** Looks at a state, whose open intervals start at or before `point`. */
  evaluate(states: Int32Array, state: number, point: number, { fresh, unique }: Factors): void {
    const { positions, offsets, weights, count } = this;
    for (let mark = 0; mark < 2 * count; mark++) {
      const offset = MOVE_FIELDS * (mark >> 1) + (mark & 1 ? EARLIEST : PREVIOUS);
      const position = states[state + offset];
      let slot = mark;
      for (; slot > 0 && positions[slot - 1] > position; slot--) {
        positions[slot] = positions[slot - 1];
        offsets[slot] = offsets[slot - 1];
      }
      positions[slot] = position;
      offsets[slot] = offset;
    }
    let weight = 0;
    let risk = 0;
    let factor = 1;
    for (let mark = 0; mark < 2 * count; mark++) {
      const next = weights.upTo(positions[mark]);
      risk += (next - weight) * factor;
      weight = next;
      factor *= offsets[mark] % MOVE_FIELDS === PREVIOUS ? unique : fresh / unique;
      this.weightTo[mark] = weight;
      this.riskTo[mark] = risk;
      this.factorAfter[mark] = factor;
      this.markOf[offsets[mark]] = mark;
    }
    this.total = risk + (weights.upTo(point) - weight) * factor;
  }

  /** How much the evaluated state's risk rises by a move that puts a colour's point at `place`. */
  rise(move: number, place: number, { fresh, unique }: Factors): number {
    const { positions, riskTo, markOf } = this;
    const earliest = markOf[(move & ~OPENS) + EARLIEST];
    let mark = earliest;
    while (mark + 1 < positions.length && positions[mark + 1] < place) mark++;
    const toPlace = riskTo[mark] + (this.weights.upTo(place) - this.weightTo[mark]) * this.factorAfter[mark];
    const rise = (toPlace - riskTo[earliest]) * (unique / fresh - 1);
    if (!(move & OPENS)) return rise;
    return rise + (riskTo[earliest] - riskTo[markOf[move - OPENS + PREVIOUS]]) * (1 / unique - 1);
  }
}
