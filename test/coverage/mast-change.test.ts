import { describe, expect, test } from "vitest";
import { withMastChanged } from "../../src/coverage/mast-change.ts";
import { withSiteGap } from "../../src/coverage/site-gap.ts";
import { readInstance } from "../../src/index.ts";
import { Geography } from "../../src/problem/geography/geography.ts";
import { canonical } from "../../src/problem/instance/fields.ts";
import { validateInstance } from "../../src/problem/instance/validation.ts";

const LIMITS = { maxIntervals: Infinity, maxMembers: Infinity };
const RULES = { channelColumn: "channel", lockedColumn: "lock", allowedColumn: "may", siteGap: 2 };

/** Each is name, line, km, range, channel, lock and allowed channels. Cross is on both lines, and Elm shares a site. */
const ROWS = [
  "Ash,N,0,3,1,,",
  "Elm,N,4.25,2.5,2,yes,",
  "Elm 2,N,4.25,2.5,4,,4-6",
  "Cross,N,8,3.125,1,,",
  "Oak,N,12,3,3,yes,3",
  "Yew,S,1,2,5,,5",
  "Cross,S,4.567,3.125,1,,",
  "Bay,S,9,4,2,yes,",
];

function pointNamed(instance, wanted: string) {
  for (const { name: line, masts } of new Geography(instance).lines) {
    const point = masts.findIndex(({ name }) => name === wanted) + 1;
    if (point > 0) return { point, line };
  }
}

const same = (instance) => JSON.parse(JSON.stringify(canonical(validateInstance(instance))));

describe.for([
  {},
  { ends: "masts" },
  { junctions: true },
  { margin: 9 },
  { margin: 9, junctions: true, ends: "masts" },
])("along lines with %j, a change gives the instance of the changed table", (options) => {
  const read = (rows: string[]) =>
    readInstance(["name,line,km,range,channel,lock,may", ...rows].join("\n"), {
      ...RULES,
      ...options,
      ...("margin" in options && { step: 0.05 }),
    });
  const instance = read(ROWS);
  const changed = (name, to) =>
    same(withMastChanged(instance, { of: name && pointNamed(instance, name), to }, LIMITS, 2));

  test("a move past other masts", () => {
    expect(changed("Oak", { position: 2.1 })).toEqual(same(read(ROWS.with(4, "Oak,N,2.1,3,3,yes,3"))));
  });

  test("a range that swallows a neighbour's", () => {
    expect(changed("Ash", { range: 9.5 })).toEqual(same(read(ROWS.with(0, "Ash,N,0,9.5,1,,"))));
  });

  test.for(["Ash", "Elm", "Bay"])("removing %s", (name) => {
    expect(changed(name, undefined)).toEqual(same(read(ROWS.filter((row) => !row.startsWith(`${name},`)))));
  });

  test.for([
    ["S", 0.5],
    ["N", 4.25],
    ["N", 12],
  ])("a new mast on line %s at %d", ([line, position]) => {
    expect(changed(undefined, { name: "Fir", line, position, range: 3 })).toEqual(
      same(read([...ROWS, `Fir,${line},${position},3,,,`])),
    );
  });
});

describe.for([{}, { margin: 6, step: "200m" }])("on the ground with %j, it does too", (options) => {
  const rows = [
    "Ash,50,10,2,1,,",
    "Elm,50.01,10.02,2,2,yes,",
    "Elm 2,50.01,10.02,1,4,,4-6",
    "Oak,50,10.04,2,3,yes,3",
  ];
  const read = (some: string[]) =>
    readInstance(["name,lat,lon,range (km),channel,lock,may", ...some].join("\n"), { ...RULES, ...options });
  const changed = (point, to) => same(withMastChanged(read(rows), { of: point && { point }, to }, LIMITS, 2));

  test("for a move, a removal and a new mast", () => {
    expect(changed(4, { latitude: 50.02, longitude: 10, range: 3 })).toEqual(
      same(read(rows.with(3, "Oak,50.02,10,3,3,yes,3"))),
    );
    expect(changed(1, undefined)).toEqual(same(read(rows.slice(1))));
    expect(changed(undefined, { name: "Fir", latitude: 50, longitude: 10, range: 1 })).toEqual(
      same(read([...rows, "Fir,50,10,1,,,"])),
    );
  });
});

test("the only mast stays", () => {
  const instance = readInstance("name,km\nAsh,0\n", { range: 1 });
  expect(() => withMastChanged(instance, { of: { point: 1 } }, LIMITS)).toThrow(
    "The only mast cannot be removed.",
  );
});

test("a stored instance takes a site gap, another one, or none, as its table would", () => {
  const read = (siteGap?: number) => readInstance("name,km\nAsh,0\nElm,0\nOak,3\n", { range: 2, siteGap });
  for (const [from, to] of [
    [undefined, 2],
    [2, 3],
    [2, undefined],
  ])
    expect(same(withSiteGap(read(from), to))).toEqual(same(read(to)));
});
