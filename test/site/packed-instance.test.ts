import { expect, test } from "vitest";
import { packed, unpacked } from "../../site/background/packed-instance.ts";

const masts = [{ name: "Ash" }, { name: "Elm" }, { name: "Oak" }];
const sets = Array.from({ length: 60_000 }, (_, index) => [3, 1, 2].slice(index % 4));
const spots = sets.map((points, index) => ({
  points,
  levels: points.map((point) => -60.01 * point),
  ...(index % 2 === 0 && { weight: index % 3 }),
  ...(index % 5 > 0 && { line: `L${index % 7}`, position: index / 10 - 4 }),
}));

test.for([{ sets }, { spots }])(
  "many sets or spots cross between threads in columns, and stay the same",
  async (demands) => {
    const instance = { ...demands, masts, k: 2 };
    const sent = structuredClone(packed(instance));
    expect(sent.rest).toEqual({ masts, k: 2 });
    const arrived = await unpacked(sent, new AbortController().signal);
    expect(JSON.stringify({ ...instance, ...arrived })).toBe(JSON.stringify(instance));
    expect(Object.keys(arrived).sort()).toEqual(Object.keys(instance).sort());
    expect(packed({ ...arrived, k: 1 }).demands).toBe(sent.demands);
  },
);
