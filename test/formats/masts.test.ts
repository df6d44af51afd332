import { expect, it } from "vitest";
import { readInstance, SizeError, solve } from "../../src/index.ts";
import { dice, read, refusal, warnings } from "./helpers.ts";

/** The sets heard at every half of a tenth, where masts are given in whole tenths. */
function heardSets(masts) {
  const sets = new Map();
  for (let spot = -200; spot <= 400; spot++) {
    const heard = masts
      .filter(({ at, reach }) => Math.abs(2 * at - spot) <= 2 * reach)
      .map(({ name }) => name);
    if (heard.length > 0) sets.set(heard.sort().join(), heard);
  }
  return sets;
}

function* orders(masts) {
  if (masts.length === 0) yield [];
  for (const first of masts.filter(({ at }) => masts.every((other) => other.at >= at))) {
    for (const rest of orders(masts.filter((mast) => mast !== first))) yield [first.name, ...rest];
  }
}

it("gives each heard set as an interval, and sets only when no order of the masts would", () => {
  const roll = dice(4);
  const outcomes = { read: 0, sets: 0 };
  for (let round = 0; round < 1500; round++) {
    const [step, common] = [1 + roll(8), roll(3) === 0 ? roll(20) : undefined];
    const masts = Array.from({ length: 1 + roll(6) }, (_, index) => ({
      name: `m${index}`,
      at: 101 + step * roll(6),
      reach: common ?? roll(12),
    }));
    const text = `name,km,range\n${masts.map(({ name, at, reach }) => `${name},${at / 10},${reach / 10}`).join("\n")}`;
    const sets = heardSets(masts);
    const isRun = (order, heard) => {
      const places = heard.map((name) => order.indexOf(name));
      return Math.max(...places) - Math.min(...places) < heard.length;
    };
    if (![...orders(masts)].some((order) => [...sets.values()].every((heard) => isRun(order, heard)))) {
      expect(read(text).sets, text).toHaveLength(sets.size);
      outcomes.sets++;
      continue;
    }
    const instance = read(text);
    const found = instance.intervals.map(([from, to]) =>
      instance.masts
        .slice(from - 1, to)
        .map(({ name }) => name)
        .sort()
        .join(),
    );
    expect(found.sort(), text).toEqual([...sets.keys()].sort());
    outcomes.read++;
  }
  expect(Math.min(outcomes.read, outcomes.sets)).toBeGreaterThan(100);
});

it.each([
  ["16.2", "18.2", 1, true],
  ["0.1", "0.7", 0.3, true],
  ["0.1", "0.700000000000001", 0.3, false],
  ["558+233", "558+235", 0.001, true],
  ["-0.3", "3e-1", 0.3, true],
])("compares %s and %s with range %d in decimals", (first, second, range, meet) => {
  const { intervals } = read(`km\n${first}\n${second}`, { range });
  expect(intervals).toEqual(
    meet
      ? [
          [1, 1],
          [1, 2],
          [2, 2],
        ]
      : [
          [1, 1],
          [2, 2],
        ],
  );
});

it("reports the stretches between masts where nothing is heard", () => {
  const { input } = readInstance("line,km\nA,0.1\nA,0.9\nA,1.3\nB,50", { range: 0.2 });
  expect(input.gaps).toEqual([{ line: "A", from: 0.3, to: 0.7 }]);
});

it("gives sets when a heard set skips a mast", () => {
  expect(read("name,km,range\nAsh,0,10\nElm,2,10\nOak,1,0.1")).toEqual({
    sets: [[1], [1, 2, 3], [1, 3], [3]],
    masts: [
      { name: "Ash", position: 0 },
      { name: "Oak", position: 1 },
      { name: "Elm", position: 2 },
    ],
  });
});

it("does not depend on the order of the rows", () => {
  const rows = ["b,5", "a,5", "c,1", "d,7"];
  const instanceOf = (ordered) => read(`name,km\n${ordered.join("\n")}`, { range: 2 });
  expect(instanceOf(rows.toReversed())).toEqual(instanceOf(rows));
});

it("solves lines apart and answers with the greatest count", async () => {
  const text = "line,km\nA,1\nB,1.5\nB,2\nC,1.2";
  expect((await solve(readInstance(text, { range: 1 }), { k: 3 })).colours).toBe(2);
  expect((await solve(readInstance(text, { range: 1, lineColumn: "none" }), { k: 3 })).colours).toBe(4);
});

it("lets range override a column that was guessed, and fill the blanks of one that was chosen", () => {
  const text = "km,range\n0,1\n3,\n";
  expect(refusal(text).place.row).toBe(3);
  expect(read(text, { range: 1.5 }).intervals).toHaveLength(3);
  expect(warnings(text, { range: 1.5 })).toContain('not the column "range"');
  expect(read(text, { range: 1.5, rangeColumn: "range" }).intervals).toHaveLength(2);
  expect(read(text, { range: 2, rangeColumn: "range" }).intervals).toHaveLength(3);
});

it("counts a repeated mast twice, and says so", () => {
  const { masts, input } = readInstance("name,km\nAsh,1\nAsh,1", { range: 1 });
  expect(masts).toHaveLength(2);
  expect(input.warnings).toEqual([expect.stringContaining('row 3, "Ash"')]);
});

it("reads many masts that are all heard together", () => {
  const text = `km\n${Array.from({ length: 50_000 }, (_, index) => index / 10).join("\n")}`;
  expect(read(text, { range: 1e6 }).intervals).toHaveLength(99_999);
});

it.each([
  ["masts", "km\n1\n2\n3", { range: 1, maxMasts: 2 }],
  ["intervals", "km\n1\n2", { range: 1, maxIntervals: 2 }],
  ["intervals", "start,end\n1,2\n1,2\n1,2", { maxIntervals: 2 }],
  ["intervals", "1 2\n1 2\n1 2", { maxIntervals: 2 }],
  ["intervals", "chr1 1 2\nchr2 1 2\nchr3 1 2", { maxIntervals: 2 }],
  ["intervals", "[[1,2],[1,2],[1,2]]", { maxIntervals: 2 }],
  [
    "intervals",
    '{"lines":[{"name":"a","intervals":[[1,2]]},{"name":"b","intervals":[[1,2],[1,2]]}]}',
    { maxIntervals: 2 },
  ],
  ["masts", '{"intervals":[],"masts":[{"position":1},{"position":1},{"position":1}]}', { maxMasts: 2 }],
])("holds %s to their limit in sample %#", (field, text, options) => {
  const error = refusal(text, options);
  expect(error).toBeInstanceOf(SizeError);
  expect(error.place.field).toBe(field);
  expect(read(text, { ...options, maxMasts: 3, maxIntervals: 5 })).toEqual(
    read(text, { range: options.range }),
  );
});
