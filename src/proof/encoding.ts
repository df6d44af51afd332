// The question "do q colours suffice?" as clauses. Literals are DIMACS: v, or −v for its negation.

/** Receives an encoding. */
export interface ClauseSink {
  newVariable(): number;
  addClause(literals: readonly number[]): void;
  /** Numbers the requirement that the next clauses state; −1 when they state none. */
  stating?(requirement: number): void;
}

/** Literals for "the colour occurs at least once" and "at least twice" in some points; 0 stands for false. */
type Counter = readonly [once: number, twice: number];

/** Whether a requirement is stated as pairs of points that differ. On more points, counters make shorter proofs. */
export function isPairwise(size: number, demand: number): boolean {
  return size <= Math.min(demand + 1, 4);
}

/**
 * A variable for each point and colour. For each colour, counters say whether some points hold it once
 * or twice. Points are split where their binary numbering splits, so intervals and sets share counters.
 * Wherever a method takes points, they are distinct and in order.
 */
export class Encoding {
  private readonly sink: ClauseSink;
  private readonly points: number;
  private readonly colours: number;
  private readonly first: number;
  /** Each group of points that has counters gets a number: its place in this list. */
  private readonly counters: Counter[][] = [];
  /** The groups that are runs, by their ends, and the others, by their halves. */
  private readonly runs = new Map<number, number>();
  private readonly unions = new Map<number, number>();

  /** The pairs of points that are required to differ, and the variables of `isColoured`. */
  private readonly different = new Set<number>();
  private readonly coloured = new Map<number, number>();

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

  /** Requires that `demand` colours occur exactly once in a set. */
  requireUnique(member: number, points: Int32Array, demand: number): void {
    if (isPairwise(points.length, demand)) {
      this.requireDifferent(member, points, demand);
      return;
    }
    const unique = this.count(points).map(([once, twice]) => {
      if (twice === 0) return once;
      const variable = this.sink.newVariable();
      this.sink.addClause([-variable, once]);
      this.sink.addClause([-variable, -twice]);
      this.sink.addClause([variable, -once, twice]);
      return variable;
    });
    this.require(member, unique, demand);
  }

  /** Requires that some points hold at least `colours` different colours. */
  requireShown(lemma: number, points: Int32Array, colours: number): void {
    this.require(
      lemma,
      this.count(points).map(([once]) => once),
      colours,
    );
  }

  /** Requires that each colour from `first` on occurs exactly once in some points. */
  pinUnique(points: Int32Array, first: number): void {
    for (const [once, twice] of this.count(points).slice(first - 1)) {
      this.sink.addClause([once]);
      if (twice !== 0) this.sink.addClause([-twice]);
    }
  }

  /** Breaks the symmetry among the colours `first`..`last`: they first appear in order along `points`. */
  orderColours(points: Iterable<number>, first: number, last: number): void {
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

  /** With at most one point to spare, no two points share a colour, and at most that one has none. */
  private requireDifferent(member: number, points: Int32Array, demand: number): void {
    const { sink } = this;
    const coloured = Array.from(points, (point) => this.isColoured(point));
    sink.stating?.(member);
    for (const [index, point] of points.entries()) {
      if (points.length === demand) sink.addClause([coloured[index]]);
      for (let before = 0; before < index; before++) {
        if (points.length > demand) sink.addClause([coloured[before], coloured[index]]);
        const pair = points[before] * this.points + point;
        if (this.different.has(pair)) continue;
        this.different.add(pair);
        for (let colour = 1; colour <= this.colours; colour++)
          sink.addClause([-this.has(points[before], colour), -this.has(point, colour)]);
      }
    }
    sink.stating?.(-1);
  }

  /** The variable for "this point has some colour". */
  isColoured(point: number): number {
    const known = this.coloured.get(point);
    if (known !== undefined) return known;
    const variable = this.sink.newVariable();
    const colours = Array.from({ length: this.colours }, (_, index) => this.has(point, index + 1));
    this.sink.addClause([-variable, ...colours]);
    for (const has of colours) this.sink.addClause([variable, -has]);
    this.coloured.set(point, variable);
    return variable;
  }

  private require(requirement: number, literals: readonly number[], count: number): void {
    this.sink.stating?.(requirement);
    this.atLeast(literals, count);
    this.sink.stating?.(-1);
  }

  /** Requires that `count` literals are true. A sequential counter: `enough[n]` implies that n + 1 so far are. */
  atLeast(literals: readonly number[], count: number): void {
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

  private count(points: Int32Array): Counter[] {
    return this.counters[this.group(points, 0, points.length)];
  }

  /** The number of the group of `points` from `first` up to, not including, `after`. */
  private group(points: Int32Array, first: number, after: number): number {
    const [from, to] = [points[first], points[after - 1]];
    const isRun = to - from === after - 1 - first;
    const run = from * this.points + to;
    const known = isRun ? this.runs.get(run) : undefined;
    if (known !== undefined) return known;
    if (from === to) {
      const alone = Array.from(
        { length: this.colours },
        (_, index): Counter => [this.has(from, index + 1), 0],
      );
      this.runs.set(run, this.counters.length);
      return this.counters.push(alone) - 1;
    }
    const split = to & -(1 << (31 - Math.clz32(from ^ to)));
    let middle = isRun ? first + split - from : first + 1;
    while (points[middle] < split) middle++;
    const right = this.group(points, middle, after);
    const left = this.group(points, first, middle);
    const halves = ((left + right) * (left + right + 1)) / 2 + left;
    const joined = isRun ? undefined : this.unions.get(halves);
    if (joined !== undefined) return joined;
    if (isRun) this.runs.set(run, this.counters.length);
    else this.unions.set(halves, this.counters.length);
    return (
      this.counters.push(
        this.counters[left].map((half, index) => this.join(half, this.counters[right][index])),
      ) - 1
    );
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
