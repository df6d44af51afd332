import { expect } from "vitest";
import { LIGHT } from "../../site/picture/theme.ts";
import { test, type Visitor } from "./visitor.ts";

/** With a range of 3 km only neighbours are heard together, and Elm and Oak share a channel. */
const IN_USE =
  "site,km,owner,channel\nAsh,0,=us,957\nElm,4,us,961\nOak,8,them,961\nYew,12,us,957\nFir,16,us,961\nBay,20,us,957\n";

async function bringPlan(user: Visitor, table: string) {
  await user.bring("masts.csv", table, "3");
  await user.sees("#verdict").toBe("");
  await user.press('Check the plan in "channel"');
}

test("the plan in use is judged first, and its failure is marked", async ({ visit }) => {
  const user = await visit("/", { viewport: { width: 1280, height: 800 } });
  await bringPlan(user, IN_USE);
  await user.sees("#verdict").toBe("The plan in use fails on 2 km");
  await user
    .sees("#problem-list")
    .toBe("Unserved 5 to 7 km 2 km 0 clean channels of the 1 needed. Elm and Oak share channel 961.");
  expect((await user.page.locator("#verdict-heading").boundingBox()).y).toBeLessThan(760);
  await user.pixels("#picture", LIGHT.failing).toBeGreaterThan(200);
  await user.press("5 to 7 km");
  await user.sees("#readout").toBe("5 to 7 km · 2 masts Shared: 961 by Elm and Oak");
  await user.expectAccessible();
  expect(user.requests.filter((request) => request.includes("/api/"))).toEqual([]);
  await user.page.locator("#range").fill("1");
  await user.sees("#verdict").toBe("The plan in use holds, with 2 channels");
});

test("the plan in use is listed after a result that had no plan to list", async ({ visit }) => {
  const user = await visit("/");
  await user.upload("none.json", '{"intervals": []}');
  await user.press("Solve");
  await user.sees("#answer").toBe("0 colours, proven optimal");
  expect(await user.page.locator("#details").isVisible()).toBe(false);
  await bringPlan(user, IN_USE);
  await user.sees("#plan-count").toBe("1 to 6 of 6");
  expect(await user.page.locator("#details").isVisible()).toBe(true);
});

test("a new plan stays close to it, keeps the locks set in the table, and comes back as the user's sheet", async ({
  visit,
}) => {
  const user = await visit();
  await bringPlan(user, IN_USE);
  await user.solve();
  await user.sees("#answer").toMatch(/^2 changes, the fewest/);
  await user.sees("#promise").toContain("keeps every mast on. It differs from the plan in use at 2 masts.");
  await user.sees("#plan-body").toBe("Ash 0 957 961 Elm 4 961 957");
  await user.pixels("#picture", LIGHT.failing).toBe(0);
  await user.page.getByRole("radio", { name: "In use" }).check();
  await user.pixels("#picture", LIGHT.failing).toBeGreaterThan(200);

  await user.field("Lock Elm").check();
  await user.press("Solve with 1 lock");
  await user
    .sees("#asked")
    .toBe("masts.csv · range 3 km · k = 1 · every mast on · 1 locked · fewest changes");
  await user.sees("#plan-body").toBe("Oak 8 961 957 Yew 12 957 961 Fir 16 961 957 Bay 20 957 961");
  const { name, text } = await user.download("Download your sheet");
  expect(name).toBe("sheet.csv");
  expect(text.split("\r\n").slice(1, 4)).toEqual([
    "Ash,0,'=us,957,957",
    "Elm,4,us,961,961",
    "Oak,8,them,961,957",
  ]);

  const reader = await visit(user.path);
  await reader.sees("#verdict-heading").toBe("The plan in use fails on 2 km");
  await reader.field("Rows to list").selectOption("");
  expect(await reader.field("Lock Elm").isChecked()).toBe(true);
  expect(await reader.field("Fewest retunes").isChecked()).toBe(true);
  await reader.field("Lock Oak").check();
  await reader.press("Solve with 2 locks");
  await reader.sees("#answer").toMatch(/ proven too few with these locks: /);
  await reader.field("Fewest retunes").uncheck();
  await reader.solve();
  await reader
    .sees("#fault")
    .toBe(
      'No plan can keep these locks: "Elm" and "Oak" are locked to channel 961. That leaves no clean channel where just "Elm" and "Oak" are heard. Unlock a mast there.',
    );
  await reader.expectRefusal(400);
  await reader.sees("#answer").toBe("");
  await reader.field("Lock Elm").uncheck();
  await reader.press("Solve with 1 lock");
  await reader.sees("#answer").toBe("2 channels, proven optimal");
  await reader.sees("#fault").toBe("");
});

test("our own plan, dropped on its instance, is checked", async ({ visit }) => {
  const user = await visit();
  await user.example("A railway");
  const [json, csv] = [await user.download("plan.json"), await user.download("plan.csv")];
  await user.drop("plan.json", json.text);
  await user.sees("#verdict").toBe("plan.json holds, with 4 channels, proven optimal");
  await user.drop("forged.json", JSON.stringify({ ...JSON.parse(json.text), lowerBound: 5 }));
  await user.sees("#verdict-heading").toBe("forged.json holds, with 4 channels, but its proof does not");
  await user.drop("plan.csv", csv.text.replace(/,3\r\n/g, ",1\r\n"));
  await user.sees("#verdict").toMatch(/^plan\.csv fails on [\d.]+ km$/);
  await user.sees("#problem-list").toContain("share channel 1.");
  await user.pixels("#picture", LIGHT.failing).toBeGreaterThan(200);
  await user.sees("#input-title").toBe("A railway");

  await user.drop("other.csv", "name,line,position,channel\nElsewhere,,500,1\n");
  await user.sees("#fault").toMatch(/^other\.csv is no plan for A railway\./);
  await user.press("Open it as the input");
  await user.sees("#held-name").toBe("other.csv");
});
