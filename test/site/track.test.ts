import { expect, test } from "vitest";
import { isUnique, stretchOf, trackOf } from "../../site/picture/track.ts";
import { solve } from "../../src/index.ts";
import { uniform } from "../support/families.ts";

const CASES = Array.from({ length: 60 }, (_, seed) => {
  const { intervals, k } = uniform(25, 1 + seed, 1 + (seed % 3), seed + 1);
  const stretch = seed % 2 === 0 ? 1 : 2 ** 48;
  return { intervals: intervals.map((interval) => interval.map((end) => end * stretch)), k };
});

async function* tracks() {
  for (const instance of CASES) {
    const result = await solve(instance, { method: "greedy" });
    yield { instance, result, track: trackOf(instance, result) };
  }
}

test("a track holds each interval once, and marks the colours that the definition calls unique", async () => {
  for await (const { instance, result, track } of tracks()) {
    const drawn = Array.from(track.first, (first, index) => [
      track.point[first],
      track.point[track.last[index]],
    ]);
    expect(drawn.map(String).sort()).toEqual([...new Set(instance.intervals.map(String))].sort());
    for (const [index, [from, to]] of drawn.entries()) {
      const inside = result.colouring.filter(({ point }) => from <= point && point <= to);
      const unique = inside.filter((one) =>
        inside.every((other) => other === one || other.colour !== one.colour),
      );
      const marked = [...track.point].filter((_, stop) => isUnique(track, stop, stretchOf(track, index)));
      expect(marked).toEqual(unique.map(({ point }) => point));
    }
  }
});

test("rows hold no overlap, and are as few as the deepest point allows", async () => {
  for await (const { track } of tracks()) {
    const { first, last, rows } = track;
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
  for await (const { result, track } of tracks()) {
    const marked = [...track.first.keys()].filter((index) => track.inProof[index]);
    const intervals = marked.map((index) => [
      track.point[track.first[index]],
      track.point[track.last[index]],
    ]);
    const alone = await solve({ intervals, k: result.k }, { method: "greedy" });
    expect(alone.colours).toBeGreaterThanOrEqual(result.lowerBound);
  }
});
