import { expect, test } from "vitest";
import { drawableLinesOf } from "../../site/picture/line/drawable-lines.ts";
import { pieceAt, stopsHeard } from "../../site/picture/line/line-coverage.ts";
import { isUnique, lineLayoutOf, runOfBar } from "../../site/picture/line/line-layout.ts";
import { spacingOf } from "../../site/picture/line/spacing.ts";
import { ticksBetween } from "../../site/picture/line/ticks.ts";
import { readInstance, solve, verify } from "../../src/index.ts";
import { Random } from "../../src/solver/random.ts";
import { uniform } from "../support/families.ts";
import { atOnce } from "./steps.ts";

const CASES = Array.from({ length: 60 }, (_, seed) => {
  const { intervals, k } = uniform(25, 1 + seed, 1 + (seed % 3), seed + 1);
  const stretch = seed % 2 === 0 ? 1 : 2 ** 48;
  return { intervals: intervals.map((interval) => interval.map((end) => end * stretch)), k };
});

async function* layouts() {
  for (const instance of CASES) {
    const result = await solve(instance, { method: "greedy" });
    yield {
      instance,
      result,
      layout: lineLayoutOf(atOnce(drawableLinesOf(instance))[0], { ...result, instance, failing: [] }),
    };
  }
}

test("a layout holds each interval once, and marks the colours that the definition calls unique", async () => {
  for await (const { instance, result, layout } of layouts()) {
    const drawn = Array.from(layout.first, (first, index) => [
      layout.point[first],
      layout.point[layout.last[index]],
    ]);
    expect(drawn.map(String).sort()).toEqual([...new Set(instance.intervals.map(String))].sort());
    for (const [index, [from, to]] of drawn.entries()) {
      const inside = result.colouring.filter(({ point }) => from <= point && point <= to);
      const unique = inside.filter((one) =>
        inside.every((other) => other === one || other.colour !== one.colour),
      );
      const marked = [...layout.point].filter((_, stop) => isUnique(layout, stop, runOfBar(layout, index)));
      expect(marked).toEqual(unique.map(({ point }) => point));
    }
  }
});

test("rows hold no overlap, and are as few as the deepest point allows", async () => {
  for await (const { layout } of layouts()) {
    const { first, last, rows } = layout;
    const depthAt = (stop) => first.filter((from, index) => from <= stop && stop <= last[index]).length;
    expect(rows.count).toBe(Math.max(...first.map(depthAt)));
    expect([...rows.members.toSorted()]).toEqual([...first.keys()]);
    for (let row = 0; row < rows.count; row++) {
      const members = rows.members.subarray(rows.start[row], rows.start[row + 1]);
      expect(members.every((member, slot) => slot === 0 || last[members[slot - 1]] < first[member])).toBe(
        true,
      );
    }
  }
});

test("the intervals marked as the proof need the lower bound by themselves", async () => {
  for await (const { result, layout } of layouts()) {
    const marked = [...layout.first.keys()].filter((index) => layout.inProof.has(index));
    const intervals = marked.map((index) => [
      layout.point[layout.first[index]],
      layout.point[layout.last[index]],
    ]);
    const alone = await solve({ intervals, k: result.k }, { method: "greedy" });
    expect(alone.colours).toBeGreaterThanOrEqual(result.lowerBound);
  }
});

test("the strip gives each spot the clean channels that its masts give, and fails where the checker does", () => {
  let failures = 0;
  for (let seed = 1; seed <= 40; seed++) {
    const random = new Random(seed);
    const masts = Array.from({ length: 12 }, (_, index) => ({
      name: `M${index}`,
      km: random.below(80),
      range: 1 + random.below(9),
    }));
    const table = masts.map(({ name, km, range }) => `${name},${km},${range}\n`).join("");
    const k = 1 + (seed % 3);
    const instance = readInstance(`name,km,range\n${table}`, { k });
    const colouring = instance.masts
      .map((_, index) => ({ point: index + 1, colour: 7 * random.below(4) }))
      .filter(({ colour }) => colour);
    const { coverage, point } = lineLayoutOf(atOnce(drawableLinesOf(instance))[0], {
      instance,
      k,
      colouring,
      failing: [],
    });
    const channelOf = (name) =>
      colouring.find((entry) => instance.masts[entry.point - 1].name === name)?.colour;
    const failing = verify(instance, colouring).violations.flatMap(({ heard }) => heard);
    for (let spot = coverage.pieces[0].from + 0.5; spot < coverage.pieces.at(-1).to; spot++) {
      const heard = masts.filter(({ km, range }) => Math.abs(km - spot) <= range).map(({ name }) => name);
      const channels = heard.map(channelOf).filter(Boolean);
      const piece = pieceAt(coverage, spot);
      const fails = failing.some(({ from, to }) => from < spot && spot < to);
      const state = fails ? "failing" : heard.length === 0 ? "gap" : heard.length < k ? "short" : "served";
      const clean = channels.filter(
        (channel) => channels.indexOf(channel) === channels.lastIndexOf(channel),
      ).length;
      expect(coverage.pieces[piece]).toMatchObject({ state, clean });
      expect(
        stopsHeard(coverage, piece)
          .map((stop) => instance.masts[point[stop] - 1].name)
          .sort(),
      ).toEqual(heard.sort());
      failures += Number(fails);
    }
  }
  expect(failures).toBeGreaterThan(100);
});

test.for([true, false])("ticks are round numbers, with the axis to scale: %s", (toScale) => {
  const position = Float64Array.from({ length: 120 }, (_, stop) => 3.217 + stop ** 1.4 * 1.069);
  const ticks = ticksBetween(spacingOf({ position }, toScale), 0, 1, 0.05);
  expect(ticks.length).toBeGreaterThanOrEqual(8);
  expect(ticks.filter((tick) => tick % 10 !== 0)).toEqual([]);
});
