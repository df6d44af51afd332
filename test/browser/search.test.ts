import { expect } from "vitest";
import { uniform } from "../support/families.ts";
import { allIntervals, road, SEVEN } from "./inputs.ts";
import { origin, test, type Visitor } from "./visitor.ts";

const OPEN = /^Between \d+ and \d+ colours$/;

async function solveWith(user: Visitor, effort: number, text: string, k: number) {
  await user.upload("intervals", text);
  await user.sees("#reading").toMatch(/^Read /);
  await user.press("Advanced");
  await user.field("Effort").fill(String(effort));
  await user.solve(k);
  await user.sees("#answer").toMatch(OPEN);
}

/** Far from closing, with an allowance that outlasts any test. */
function solveHard(user: Visitor, seed: number) {
  return solveWith(user, 1000, JSON.stringify(uniform(1000, 2000, 8, seed)), 8);
}

/** Waits until the search has run for a while, and its clock and its share have moved. */
async function watch(user: Visitor) {
  await user.sees("#search-status").toMatch(/^Searching .*for a plan with fewer colours/);
  await user.sees("#plan-count").toMatch(/^1 to 12 of /);
  await user.sees("#search-time").toMatch(/^[1-9]\d* s$/);
  await expect
    .poll(async () => Number(await user.page.getAttribute("#search-progress", "value")))
    .toBeGreaterThan(0);
}

test("Keep going closes the gap, on the page and behind the link", async ({ visit }) => {
  const user = await visit();
  await solveWith(user, 0, allIntervals(33), 2);
  await user.expectAccessible();
  await user.press("Keep going");
  await user.sees("#answer").toMatch(/proven optimal$/);
  await user.sees("#search").toBe("");
  const reader = await visit(user.path);
  await reader.sees("#answer").toBe(await user.text("#answer"));
});

test("the first plan comes at once; the search is found again in a new tab, and Stop ends it", async ({
  visit,
}) => {
  const user = await visit();
  await solveHard(user, 1);
  await watch(user);
  await user.expectAccessible();
  const stranger = await visit(user.path);
  await stranger.sees("#search").toMatch(/^Keep going Someone with this link is searching/);

  const later = await user.newTab(user.path);
  await user.page.close();
  await later.sees("#search-button").toBe("Stop");
  const [answer] = await Promise.all([
    later.page.waitForResponse((response) => response.request().method() === "DELETE"),
    later.press("Stop"),
  ]);
  const { state, lowerBound, colours, result } = await answer.json();
  expect(state).toBe("cancelled");
  await later.sees("#search").toMatch(/^Keep going Stopped\./);
  await later.sees("#answer").toBe(`Between ${lowerBound} and ${colours} colours`);
  const stored = await (await fetch(origin + result)).json();
  expect([stored.lowerBound, stored.colours, stored.runningJobs]).toEqual([lowerBound, colours, undefined]);
});

test("without a link nothing goes to the API, whatever the method, and the choice is remembered", async ({
  visit,
}) => {
  const user = await visit();
  await user.field("Make a link").uncheck();
  await user.page.reload();
  await user.sees("#store-help").toBe("Nothing leaves this browser.");
  await user.example("A gap in the LP");
  await user.sees("#promise").toContain("lower bound of 2, which falls short of the true 3");
  await user.sees("#not-stored").toBe("Solved in this browser, without sending anything.");
  await user.open("#input");
  await user.example("A plan in use");
  expect((await user.download("Download your sheet")).text).toContain("Saltmouth Quay");
  await solveWith(user, 0, allIntervals(33), 2);
  await user.press("Keep going");
  await user.sees("#answer").toMatch(/proven optimal$/);
  expect(user.path).toBe("/");
  const assets = ["/", "/highs.wasm", "/icon.svg", "/page.css", "/page.js", "/shared.js", "/worker.js"];
  const sent = [...new Set(user.requests)].filter((request) => !request.includes("blob:"));
  expect(sent.sort()).toEqual(assets.map((path) => `GET ${path}`));
});

test("a search in the browser moves the headline's bounds, and Stop keeps the best so far", async ({
  visit,
}) => {
  const user = await visit();
  await user.field("Make a link").uncheck();
  await solveHard(user, 2);
  const bounds = async (selector: string) => (await user.text(selector)).match(/\d+/g).map(Number);
  const [, first] = await bounds("#answer");
  await watch(user);
  await expect.poll(async () => (await bounds("#answer"))[1]).toBeLessThan(first);
  const [, best] = await bounds("#answer");
  await user.press("Stop");
  await user.sees("#search").toMatch(/^Keep going Stopped\./);
  expect((await bounds("#answer"))[1]).toBeLessThanOrEqual(best);
  expect(JSON.parse((await user.download("plan.json")).text).colours).toBeLessThanOrEqual(best);
});

test("a file is read away from the page's thread, so that the page answers meanwhile", async ({ visit }) => {
  const user = await visit();
  let release = () => {};
  const held = new Promise<void>((resolve) => {
    release = resolve;
  });
  await user.page.context().route("**/worker.js", (route) => held.then(() => route.continue()));
  await user.page.reload();
  await user.upload("long.csv", road(100_000));
  await user.sees("#reading").toBe("Reading…");
  await user.press("Remove");
  await user.paste(SEVEN);
  release();
  await user.sees("#reading").toBe("Read 7 rows as pairs: 7 intervals.");
  await user.sees("#fault").toBe("");
});

test("a search on too few channels speaks of unserved, and shows each better plan as it comes", async ({
  visit,
}) => {
  const user = await visit();
  await user.field("Make a link").uncheck();
  await user.upload("few.json", JSON.stringify({ ...uniform(300, 600, 3, 1), channels: [1, 2, 3, 4] }));
  await user.sees("#reading").toMatch(/^Read /);
  await user.press("Advanced");
  await user.field("Effort").fill("0");
  await user.solve(3);
  await user.sees("#search-status").toBe("A longer search may leave less unserved.");
  const left = async () => Number(/leaves (\d+) of/.exec(await user.text("#answer"))[1]);
  const first = await left();
  await user.press("Keep going");
  await user
    .sees("#search-status")
    .toMatch(/^Searching in this browser for a plan that leaves under \d+ sets unserved\.$/);
  await expect.poll(left).toBeLessThan(first);
  await user.press("Stop");
  await user.sees("#search").toMatch(/^Keep going Stopped\./);
});
