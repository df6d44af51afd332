// The question "do q colours suffice?" as clauses. Literals are DIMACS: v, or −v for its negation.

/** Receives an encoding. */
export interface ClauseSink {
  newVariable(): number;
  addClause(literals: readonly number[]): void;
}

/** Literals for "the colour occurs at least once" and "at least twice" in a run; 0 stands for false. */
type Counter = readonly [once: number, twice: number];

/**
 * A variable for each point and colour. For each colour, counters say whether a run of points holds it
 * once or twice. Runs are split where the binary numbering of the points splits, so intervals share them.
 */
export class Encoding {
  private readonly sink: ClauseSink;
  private readonly points: number;
  private readonly colours: number;
  private readonly first: number;
  private readonly counters = new Map<number, Counter[]>();

  constructor(sink: ClauseSink, points: number, colours: number) {
    this.sink = sink;
    this.points = points;
    this.colours = colours;
    let last = 0;
    for (let count = 0; count < points * colours; count++) last = sink.newVariable();
    this.first = last - points * colours + 1;
    for (let point = 0; point < points; point++) {
      for (let colour = 2; colour <= colours; colour++) {
        for (let other = 1; other < colour; other++) {
          sink.addClause([-this.has(point, colour), -this.has(point, other)]);
        }
      }
    }
  }

  /** The variable for "this point has this colour", colours counted from 1. */
  has(point: number, colour: number): number {
    return this.first + point * this.colours + colour - 1;
  }

  /** Requires that `demand` colours occur exactly once in from..to. */
  requireUnique(from: number, to: number, demand: number): void {
    const unique = this.count(from, to).map(([once, twice]) => {
      if (twice === 0) return once;
      const variable = this.sink.newVariable();
      this.sink.addClause([-variable, once]);
      this.sink.addClause([-variable, -twice]);
      this.sink.addClause([variable, -once, twice]);
      return variable;
    });
    this.atLeast(unique, demand);
  }

  /** Requires that from..to holds at least `colours` different colours. */
  requireShown(from: number, to: number, colours: number): void {
    this.atLeast(
      this.count(from, to).map(([once]) => once),
      colours,
    );
  }

  /** Requires that each colour from `first` on occurs exactly once in from..to. */
  pinUnique(from: number, to: number, first: number): void {
    for (const [once, twice] of this.count(from, to).slice(first - 1)) {
      this.sink.addClause([once]);
      if (twice !== 0) this.sink.addClause([-twice]);
    }
  }

  /** Breaks the symmetry among the colours `first`..`last`: they first appear in order along `points`. */
  orderColours(points: Iterable<number>, first = 1, last = this.colours): void {
    let seen: number[] = [];
    for (const point of points) {
      const now: number[] = [];
      for (let colour = first; colour < last; colour++) {
        const before = seen.length > 0 ? [seen[colour]] : [];
        this.sink.addClause([-this.has(point, colour + 1), ...before]);
        now[colour] = this.sink.newVariable();
        this.sink.addClause([-now[colour], this.has(point, colour), ...before]);
      }
      seen = now;
    }
  }

  /** A sequential counter: `enough[n]` implies that n + 1 of the literals so far are true. */
  private atLeast(literals: readonly number[], count: number): void {
    if (count === 1 || count > literals.length) {
      this.sink.addClause(count === 1 ? literals : []);
      return;
    }
    let enough: number[] = [];
    for (const [index, literal] of literals.entries()) {
      const now: number[] = [];
      for (let n = Math.max(0, count - literals.length + index); n <= Math.min(index, count - 1); n++) {
        now[n] = this.sink.newVariable();
        const already = n < index ? [enough[n]] : [];
        this.sink.addClause([-now[n], literal, ...already]);
        if (n > 0) this.sink.addClause([-now[n], enough[n - 1]]);
      }
      enough = now;
    }
    this.sink.addClause([enough[count - 1]]);
  }

  private count(from: number, to: number): Counter[] {
    const key = from * this.points + to;
    const known = this.counters.get(key);
    if (known) return known;
    let counters: Counter[];
    if (from === to) {
      counters = Array.from({ length: this.colours }, (_, index) => [this.has(from, index + 1), 0]);
    } else {
      const split = to & -(1 << (31 - Math.clz32(from ^ to)));
      const right = this.count(split, to);
      counters = this.count(from, split - 1).map((left, index) => this.join(left, right[index]));
    }
    this.counters.set(key, counters);
    return counters;
  }

  private join([leftOnce, leftTwice]: Counter, [rightOnce, rightTwice]: Counter): Counter {
    const { sink } = this;
    const [once, twice] = [sink.newVariable(), sink.newVariable()];
    const twiceInHalf = [leftTwice, rightTwice].filter((literal) => literal !== 0);
    sink.addClause([-once, leftOnce, rightOnce]);
    sink.addClause([-leftOnce, once]);
    sink.addClause([-rightOnce, once]);
    sink.addClause([-leftOnce, -rightOnce, twice]);
    for (const literal of twiceInHalf) sink.addClause([-literal, twice]);
    sink.addClause(rightTwice === 0 ? [-twice, leftOnce] : [-twice, leftOnce, rightTwice]);
    sink.addClause(leftTwice === 0 ? [-twice, rightOnce] : [-twice, rightOnce, leftTwice]);
    return [once, twice];
  }
}
