import { describe, expect, it } from "vitest";
import { readInstance, readPlan, SizeError } from "../../src/index.ts";

const HEAP = { maxHeapBytes: 2 ** 20 };

function table(header: string, count: number, rowAt: (index: number) => string): string {
  return [header, ...Array.from({ length: count }, (_, index) => rowAt(index))].join("\n");
}

describe("a heap of 1 MB", () => {
  it("admits masts and lines that fit, and refuses them together", () => {
    const masts = (count: number, lines: number) => () =>
      readInstance(
        table("line,km", count, (index) => `L${index % lines},${index}`),
        { range: 1, ...HEAP },
      );
    expect(masts(800, 1)).not.toThrow();
    expect(masts(150, 150)).not.toThrow();
    expect(masts(800, 150)).toThrow("The file needs more than the limit of 1 MB of memory.");
  });

  it("counts the masts and the sets that rows of kind=heard give", () => {
    const spots = (masts: number) => () =>
      readInstance(
        table("name,km", 3000, (index) => `M${index % masts},${index}`),
        { kind: "heard", ...HEAP },
      );
    expect(spots(10)).not.toThrow();
    expect(spots(1000)).toThrow(SizeError);
  });

  it("counts the colouring that k and colourAll ask of a small file", () => {
    const apart = table("from,to", 500, (index) => `${100 * index},${100 * index + 70}`);
    const read = (text: string, options: object) => () => readInstance(text, { ...options, ...HEAP });
    expect(read(apart, { k: 8 })).not.toThrow();
    expect(read(apart, { k: 64 })).toThrow(SizeError);
    expect(read(apart, { colourAll: true })).toThrow(SizeError);
    expect(read("1 9\n".repeat(500), { k: 64, colourAll: true })).not.toThrow();
    expect(read("1 9\n".repeat(500), { k: 64 })).not.toThrow();
    expect(read("1 1000000000000", { colourAll: true })).not.toThrow();
  });

  it("holds a plan and its instance together", () => {
    const instance = (count: number) =>
      readInstance(
        table("from,to", count, (index) => `${index},${index}`),
        HEAP,
      );
    const plan = (count: number) => table("point,channel", count, (index) => `${index},1`);
    expect(readPlan(plan(3000), instance(10), HEAP).colouring).toHaveLength(3000);
    expect(readPlan(plan(10), instance(1500), HEAP).colouring).toHaveLength(10);
    expect(() => readPlan(plan(3000), instance(1500), HEAP)).toThrow(SizeError);
  });
});
