// The Worker's parts that need no runtime.

import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { Gate } from "../../src/worker/admission/gate.ts";
import { Busy } from "../../src/worker/http/http-error.ts";
import { jsonPieces } from "../../src/worker/packed/json-pieces.ts";
import { bestOf } from "../../src/worker/store/merge.ts";

describe("a gate", () => {
  beforeEach(() => vi.useFakeTimers());
  afterEach(() => vi.useRealTimers());

  const isAdmitted = (entering) =>
    Promise.race([entering.then(() => true), vi.advanceTimersByTimeAsync(0).then(() => false)]);

  test("admits what fits, and the rest as room is given up", async () => {
    const gate = new Gate(10, 8);
    const heavy = await gate.enter(1000);
    const [next, light] = [gate.enter(3), gate.enter(2)];
    expect([await isAdmitted(next), await isAdmitted(light)]).toEqual([false, true]);
    heavy[Symbol.dispose]();
    expect(await isAdmitted(next)).toBe(true);
  });

  test("lets light tickets overtake a heavy one only in room that it will not need", async () => {
    const gate = new Gate(10, 8);
    const first = await gate.enter(4);
    const [heavy, light, another] = [gate.enter(8), gate.enter(2), gate.enter(2)];
    expect([await isAdmitted(light), await isAdmitted(another)]).toEqual([true, false]);
    first[Symbol.dispose]();
    expect(await isAdmitted(heavy)).toBe(true);
  });

  test("lets a holder grow a little past a full gate, which then admits nobody", async () => {
    const gate = new Gate(10, 8);
    const [, room] = [await gate.enter(8), await gate.enter(2)];
    room.resize(2.5);
    expect(() => room.resize(3)).toThrow(Busy);
    const next = gate.enter(1);
    expect(await isAdmitted(next)).toBe(false);
    room.resize(1);
    expect(await isAdmitted(next)).toBe(true);
  });

  test("lets a holder grow only while all that it is heading for would fit, and sets nothing aside", async () => {
    const gate = new Gate(10, 8);
    const [first, second] = [await gate.enter(0), await gate.enter(0)];
    await first.grow(1, 8);
    await second.grow(3, 8);
    const growing = first.grow(2, 8);
    expect([await isAdmitted(growing), await isAdmitted(gate.enter(2))]).toEqual([false, true]);
    second[Symbol.dispose]();
    expect(await isAdmitted(growing)).toBe(true);
  });

  test("refuses the lightest when growing holders fill it between them", async () => {
    const gate = new Gate(10, 8);
    const [heavy, light] = [await gate.enter(6), await gate.enter(4)];
    const outcomes = await Promise.allSettled([heavy.grow(7, 7), light.grow(5, 5)]);
    expect(outcomes).toMatchObject([{ status: "fulfilled" }, { reason: expect.any(Busy) }]);
  });

  test("serves callers in turn, and background work last", async () => {
    const gate = new Gate(1);
    const first = await gate.enter();
    const served = [];
    const visits = ["job", "a", "a", "a", "b", "c", "b"].map(async (caller) => {
      const room = await gate.enter(1, { caller, isBackground: caller === "job" });
      served.push(caller);
      room[Symbol.dispose]();
    });
    first[Symbol.dispose]();
    await Promise.all(visits);
    expect(served).toEqual(["a", "b", "c", "a", "b", "a", "job"]);
  });

  test("when its queue is full, refuses the caller who has filled it", async () => {
    const gate = new Gate(1, 1, 3);
    await gate.enter();
    const outcomes = ["a", "a", "a", "b"].map((caller) => gate.enter(1, { caller }).catch(() => caller));
    expect(await Promise.race(outcomes)).toBe("a");
  });

  test("leaves a living holder alone however many wait, and refuses them in the end", async () => {
    const gate = new Gate(1);
    await gate.enter();
    const outcomes = Array.from({ length: 40 }, () => gate.enter().catch((error) => error));
    await vi.advanceTimersByTimeAsync(31_000);
    for (const outcome of await Promise.all(outcomes)) expect(outcome).toBeInstanceOf(Busy);
  });
});

test.each([0, 1, 256, 257, 512, 1000])("JSON in pieces equals JSON.stringify, with lists of %i", (length) => {
  const list = Array.from({ length }, (_, at) => ({ at, text: '"\n\ud800é', absent: undefined }));
  const value = { absent: undefined, list, lines: [{ list }, null, ...list, [list]], last: {} };
  const pieces = [...jsonPieces(value)];
  expect(pieces.join("")).toBe(JSON.stringify(value));
  if (length === 1000)
    expect(Math.max(...pieces.map((piece) => piece.length))).toBeLessThan(JSON.stringify(list).length / 3);
});

test("merging takes each bound, with its evidence, from the result that has the better", () => {
  const result = (name, colours, lowerBound, lp?) => ({
    k: 1,
    colours,
    lowerBound,
    colouring: name,
    bottleneck: name,
    lp,
  });
  expect(bestOf(result("old", 5, 3, { value: 2.5 }), result("fresh", 6, 5))).toEqual({
    ...result("old", 5, 5, { value: 2.5 }),
    status: "optimal",
    bottleneck: "fresh",
  });
  expect(bestOf(result("old", 5, 3), result("fresh", 4, 2))).toMatchObject({
    status: "feasible",
    colouring: "fresh",
    bottleneck: "old",
  });
  expect(bestOf(result("old", 5, 3), result("fresh", 5, 3))).toMatchObject({
    colouring: "old",
    bottleneck: "old",
  });
});

test("on a tie, merging takes the plan with fewer changes and the bound with a certificate", () => {
  const result = (changes, certificate?) => ({
    colours: 4,
    lowerBound: 3,
    colourAll: true,
    changes,
    bottleneck: { by: "search", certificate },
  });
  for (const pair of [
    [result(2), result(5, {})],
    [result(5, {}), result(2)],
  ])
    expect(bestOf(...pair)).toMatchObject(result(2, {}));
});
