import { expect } from "vitest";
import { uniform } from "../support/families.ts";
import { allIntervals } from "./inputs.ts";
import { test, type Visitor } from "./visitor.ts";

const OPEN = /^Between \d+ and \d+ colours$/;

/** With no effort there is only the quick colouring and the nesting bound, which leave a gap. */
async function solveWithoutEffort(user: Visitor, text: string, k: number) {
  await user.upload("intervals", text);
  await user.sees("#reading").toMatch(/^Read /);
  await user.press("Advanced options");
  await user.field("Effort").fill("0");
  await user.solve(k);
  await user.sees("#answer").toMatch(OPEN);
}

test("Keep going closes the gap, on the page and behind the link", async ({ visit }) => {
  const user = await visit();
  await solveWithoutEffort(user, allIntervals(32), 2);
  await user.expectAccessible();
  await user.press("Keep going");
  await user.sees("#answer").toMatch(/proven optimal$/);
  await user.sees("#job").toBe("");
  const reader = await visit(user.path);
  await reader.sees("#answer").toBe(await user.page.innerText("#answer"));
});

test("a job shows its bounds, is found again after a reload, and can be stopped", async ({ visit }) => {
  const user = await visit();
  const farFromClosing = uniform(1000, 2000, 8, 1);
  await solveWithoutEffort(user, JSON.stringify(farFromClosing), farFromClosing.k);
  await user.press("Keep going");
  await user
    .sees("#job-status")
    .toMatch(/^Searching\. It takes at least \d+ colours, and the best plan has \d+\.$/);
  await user.page.reload();
  await user.sees("#job-button").toBe("Stop");
  const [answer] = await Promise.all([
    user.page.waitForResponse((response) => response.request().method() === "DELETE"),
    user.press("Stop"),
  ]);
  const { state, lowerBound, colours } = await answer.json();
  expect(state).toBe("cancelled");
  await user.sees("#job").toMatch(/^Keep going Stopped\./);
  await user.sees("#answer").toBe(`Between ${lowerBound} and ${colours} colours`);
});

test("a result that is not stored offers no job, and says why", async ({ visit }) => {
  const user = await visit();
  await user.field("Store the result").uncheck();
  await solveWithoutEffort(user, allIntervals(32), 2);
  await user.sees("#job").toMatch(/^A longer search needs a stored result/);
});
