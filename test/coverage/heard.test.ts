import { describe, expect, it } from "vitest";
import { readInstance, SizeError, solve, validateInstance, verify, withReach } from "../../src/index.ts";
import { dice, read, refusal, thrown } from "../formats/helpers.ts";

/** Rows in whole tenths of a km, on so coarse a grid that ranges often touch. A name may be on several lines. */
function randomTable(roll) {
  const form = ["reach", "reach", "stretch", "heard"][roll(4)];
  const rows = ["A", "B", "C"].slice(0, 1 + roll(3)).flatMap((line) =>
    ["p", "q", "r", "s", "t", "u"]
      .filter((_, index) => index === 0 || roll(3) > 0)
      .flatMap((name) => (form === "heard" ? [name, name] : [name]))
      .map((name) => {
        const [at, left] = [101 + 3 * roll(8), form === "heard" ? 0 : 3 * roll(5)];
        return { name, line, at, from: at - left, to: at + (form === "stretch" ? 3 * roll(5) : left) };
      }),
  );
  const columns = { reach: ",Range (m)", stretch: ",from,to", heard: "" }[form];
  const rest = ({ at, from, to }) =>
    ({ reach: `,${100 * (to - at)}`, stretch: `,${from / 10},${to / 10}`, heard: "" })[form];
  const text = `mast,line,km${columns}\n${rows.map((row) => `${row.name},${row.line},${row.at / 10}${rest(row)}`).join("\n")}`;
  const options = {
    junctions: roll(2) === 0,
    ...(form === "heard" ? { kind: "heard" } : { ends: ["open", "masts"][roll(2)] }),
  };
  return { rows, text, options, form };
}

/** What is heard at every half of a tenth where receivers go. */
function sampled({ rows, options }) {
  return [...new Set(rows.map(({ line }) => line))].flatMap((line) => {
    const own = rows.filter((row) => row.line === line);
    const ends = own.flatMap(({ at, from, to }) => (options.ends === "masts" ? [at] : [from, to]));
    const spots = [];
    for (let spot = Math.min(...ends); spot <= Math.max(...ends); spot += 0.5) {
      const heard = own
        .filter(({ from, to }) => from <= spot && spot <= to)
        .map(({ name }) => (options.junctions ? name : line + name));
      spots.push({ line, spot, heard: [...new Set(heard)].sort() });
    }
    return spots;
  });
}

function namesOf(instance, junctions, { set = undefined, interval = undefined, line = undefined }) {
  const masts = set
    ? set.map((point) => instance.masts[point - 1])
    : instance.lines.find(({ name }) => name === line).masts.slice(interval[0] - 1, interval[1]);
  return masts
    .map((mast) => (junctions ? "" : (mast.line ?? line)) + mast.name)
    .sort()
    .join();
}

it("gives the sets, their places and the shortfalls that sampling the lines does", async () => {
  const roll = dice(10);
  const seen = new Set();
  for (let round = 0; round < 400; round++) {
    const table = randomTable(roll);
    const { text, options, form } = table;
    const context = `${text}\n${JSON.stringify(options)}`;
    const instance = readInstance(text, options);
    const spots = sampled(table);
    seen.add(`${form} ${instance.sets ? "sets" : "intervals"}`);

    // The empty plan fails every set, so its verdict lists them all with their places.
    const failures = verify(instance, []).violations.map((failure: object) => ({
      names: namesOf(instance, options.junctions, failure),
      heard: [],
      ...failure,
    }));
    const sets = new Set(spots.map(({ heard }) => heard.join()).filter(Boolean));
    expect(failures.map(({ names }) => names).sort(), context).toEqual([...sets].sort());
    for (const { line, spot, heard } of spots) {
      const named = failures
        .filter((failure) =>
          failure.heard.some(
            (stretch) => stretch.line === line && stretch.from <= spot / 10 && spot / 10 <= stretch.to,
          ),
        )
        .map(({ names }) => names);
      // A stretch does not say whether it includes its ends.
      if (spot % 1 > 0) expect(named.join("|"), context).toBe(heard.join());
      else if (heard.length > 0) expect(named, context).toContain(heard.join());
    }

    const k = 1 + roll(3);
    const { coverage } = await solve(instance, { k, method: "greedy" });
    const measured = spots.filter(({ spot, heard }) => (form === "heard" ? heard.length > 0 : spot % 1 > 0));
    const below = (count) =>
      measured.filter(({ heard }) => heard.length < count).length / (form === "heard" ? 1 : 10);
    expect(coverage, context).toMatchObject({ length: below(99), noMast: below(1), fewerThanK: below(k) });
  }
  expect(seen.size).toBe(5);
});

describe("a bottleneck beyond the end masts", () => {
  const solved = (text, options) => solve(readInstance(text, options));

  it("is warned of when it costs a colour", async () => {
    const open = await solved("km\n0\n1", { range: 3 });
    expect(open).toMatchObject({ colours: 2, coverage: { bottleneckBeyondEnds: true } });
    expect(open.input.remedies).toEqual([{ warning: 0, option: "ends", value: "masts" }]);
    expect(await solved("km\n0\n1", { range: 3, ends: "masts" })).toMatchObject({
      colours: 1,
      input: { warnings: [] },
    });
  });

  it("is not when the line needs as many between them", async () => {
    for (const text of ["km\n0\n1\n10\n15\n20", "km\n0\n5\n10\n19\n20"])
      expect(await solved(text, { range: 3 })).toMatchObject({ colours: 2, input: { warnings: [] } });
  });
});

describe("withReach", () => {
  const text = "name,line,km,ch\nAsh,A,0,1\nX,A,3,2\nX,B,10,2\nElm,B,12.5,3";

  it.each([true, false])("gives what reading again does, with junctions %s", (junctions) => {
    const options = { junctions, channelColumn: "ch", k: 2 };
    const stored = JSON.stringify(readInstance(text, { ...options, range: 1 }));
    for (const change of [
      { range: "2500m" },
      { range: 3, ends: "masts" as const },
      { ends: "masts" as const },
    ]) {
      const { input: _, ...expected } = readInstance(text, { ...options, range: 1, ...change });
      expect(withReach(JSON.parse(stored), change)).toEqual(expected);
      expect(readInstance(stored, change)).toMatchObject({ ...expected, input: { warnings: [] } });
    }
  });

  it("needs no more than positions, and no less", () => {
    expect(withReach(read("km\n0\n3", { range: 1 }), { range: 2 }).intervals).toHaveLength(3);
    expect(thrown(() => withReach({ intervals: [[1, 2]] }, { range: 2 })).place.field).toBe("coverage");
  });
});

it("holds sets to their limits before they are listed", () => {
  const text = `km,range\n${Array.from({ length: 20_000 }, (_, index) => `${index},${index % 2 ? 1e6 : 0}`).join("\n")}`;
  for (const [field, limit] of [
    ["members", { maxMembers: 1000 }],
    ["sets", { maxIntervals: 1000 }],
  ]) {
    const error = refusal(text, limit);
    expect([error instanceof SizeError, error.place.field]).toEqual([true, field]);
  }
});

it("still solves an instance that a caller has cut down", async () => {
  const instance = readInstance("line,km\nA,1\nB,1\nB,9", { range: 1 });
  const { coverage } = await solve({ ...instance, lines: instance.lines.slice(1) });
  expect(coverage.lines).toEqual([{ line: "B", from: 0, to: 10, length: 10, noMast: 6, fewerThanK: 6 }]);
});

it.each([
  [{ tracks: {} }, "coverage.tracks"],
  [{ unit: "leagues", tracks: [] }, "coverage.unit"],
  [{ tracks: [{ from: [1], to: [] }] }, "coverage.tracks[0].to"],
  [{ tracks: [{ from: [1], to: [0] }] }, "coverage.tracks[0].to[0]"],
  [{ tracks: [{ from: [null], to: [0] }] }, "coverage.tracks[0].from[0]"],
  [{ tracks: [{ from: [1], to: [1], points: [0] }] }, "coverage.tracks[0].points[0]"],
  [{ tracks: [{ from: [], to: [], ends: [2, 1] }] }, "coverage.tracks[0].ends[1]"],
])("refuses the coverage %j", (coverage, field) => {
  expect(thrown(() => validateInstance({ intervals: [], coverage })).place.field).toBe(field);
});
