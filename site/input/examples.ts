import type { Interval } from "../../src/problem/instance.ts";
import type { Question } from "../solved.ts";

export interface Example {
  readonly title: string;
  readonly about: string;
  readonly make: () => Omit<Question, "title">;
}

/** An invented line, with masts close together through its two towns. */
const RAILWAY = `mast,km
Saltmouth Quay,0
Saltmouth Town,2.1
Gull Marsh,6.8
Tern Bridge,12.5
Withy Halt,17.9
Oxley Cutting,21.4
Harrowgill West,25.6
Harrowgill Yard,27.2
Harrowgill,28.9
Harrowgill East,30.6
Kiln Lane,32.4
Adder Viaduct,36.3
Fellside,41.7
Raven Tunnel,46.2
Summit Loop,52.8
High Scaur,57.5
Cold Beck,63.1
Larch Crossing,66.4
Emberly Mill,70.2
Emberly,72.3
Emberly Junction,74.9
Northwater,80
`;

function pairs(intervals: readonly Interval[]): string {
  return intervals.map(([from, to]) => `${from} ${to}\n`).join("");
}

function allIntervals(points: number): Interval[] {
  const ends = Array.from({ length: points }, (_, index) => index + 1);
  return ends.flatMap((from) => ends.slice(from - 1).map((to): Interval => [from, to]));
}

function randomIntervals(points: number, count: number, longest: number): Interval[] {
  const upTo = (most: number): number => 1 + Math.floor(Math.random() * most);
  return Array.from({ length: count }, (): Interval => {
    const size = upTo(longest);
    const from = upTo(points - size + 1);
    return [from, from + size - 1];
  }).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}

export const EXAMPLES: readonly Example[] = [
  {
    title: "A railway",
    about: "22 masts, each reaching 5 km",
    make: () => ({ source: RAILWAY, options: { k: 2, range: 5 } }),
  },
  {
    title: "Random intervals",
    about: "60 on 40 points, new each time",
    make: () => ({ source: pairs(randomIntervals(40, 60, 10)), options: { k: 1 } }),
  },
  {
    title: "All intervals on 16 points",
    about: "The hardest case for its size",
    make: () => ({ source: pairs(allIntervals(16)), options: { k: 1 } }),
  },
  {
    title: "Where the LP falls short",
    about: "Seven intervals on four points",
    make: () => ({ source: "1 1\n2 2\n3 3\n4 4\n1 2\n3 4\n1 4\n", options: { k: 1, method: "lp" } }),
  },
];
