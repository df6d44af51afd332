import { expect, it } from "vitest";
import type { Stretch, Track } from "../../src/index.ts";
import { gapsAlong, walk } from "../../src/problem/geography/walk.ts";
import { dice } from "../formats/helpers.ts";

it("finds the gaps that a walk passes", () => {
  const roll = dice(3);
  for (let round = 0; round < 2000; round++) {
    const from = Array.from({ length: roll(6) }, () => roll(20));
    const to = from.map((start) => start + roll(4));
    const track: Track = roll(2) ? { from, to } : { from, to, ends: [roll(10), 9 + roll(15)] };
    const gaps: Stretch[] = [];
    walk(track, { piece: (from, to, count) => count === 0 && gaps.push({ from, to }) });
    expect(gapsAlong([track])).toEqual(gaps);
  }
});

it("comes to an end when a stretch has overflowed", () => {
  const counts: number[] = [];
  walk({ from: [0, Infinity], to: [1, Infinity] }, { piece: (_from, _to, count) => counts.push(count) });
  expect(counts).toEqual([1, 0, 1]);
});
