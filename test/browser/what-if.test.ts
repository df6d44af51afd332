import { expect } from "vitest";
import { origin, PHONE, test, type Visitor } from "./visitor.ts";

/** With a range of 3 km only neighbours are heard together, so two channels take turns. */
const LINE = "name,km,channel,keep\nAsh,0,7,\nElm,4,9,\nOak,8,7,\nYew,12,9,yes\nFir,16,7,\n";

/** Types into the card's fields, by their labels, and sends it with Enter. */
async function tryChange(user: Visitor, kind: string, typed: Record<string, string>) {
  const card = user.page.locator("#what-if");
  await user.page.locator("#change-kind").selectOption(kind);
  for (const [label, text] of Object.entries(typed))
    await card
      .getByLabel(new RegExp(`^${label}`))
      .filter({ visible: true })
      .fill(text);
  await user.page.keyboard.press("Enter");
}

async function storedInstance(user: Visitor) {
  const response = await fetch(origin + user.path.replace("/r/", "/api/v1/results/"));
  return (await response.json()).instance;
}

test("masts along a line are moved, re-ranged, added and removed, and each run can be gone back to", async ({
  visit,
}) => {
  const user = await visit();
  await user.bring("line.csv", LINE, "3");
  await user.press('Check the plan in "channel"');
  await user.press("More choices");
  await user.field("Locked column").selectOption("keep");
  await user.field("Channels I own").fill("7,9,11");
  await user.solve();
  await user.sees("#runs").toBe("");
  await user.open("#what-if");

  await tryChange(user, "move", { "Which mast": "fir", Position: "soon" });
  await user.sees("#change-fault").toBe("Give the position as a number.");
  await tryChange(user, "move", { Position: "-2,5" });
  await user
    .sees("#change-outcome")
    .toBe("Fir moved to -2.5 km. The plan needed 1 change, and has 2 channels.");
  await user.sees("#plan-body").toBe("Fir -2.5 7 9");
  expect((await storedInstance(user)).fixed).toEqual([{ point: 5, colour: 9 }]);
  expect(await user.page.evaluate(() => document.activeElement?.id)).toBe("change-position");

  await tryChange(user, "add", { "New mast's name": "Bay", Position: "14" });
  await user.sees("#change-outcome").toMatch(/^Bay added at 14 km\. The plan needed 1 change/);
  await tryChange(user, "move", { "Which mast": "Bay", "Its range": "500 m" });
  await user.sees("#change-outcome").toMatch(/^Bay given a range of 0\.5 km\. The plan needed no change/);
  await tryChange(user, "remove", { "Which mast": "Ash" });
  await user.sees("#asked").toMatch(/^line\.csv · 3 earlier changes · Ash removed · /);
  const { coverage, fixed } = await storedInstance(user);
  expect([coverage.tracks[0].to, fixed]).toEqual([[0.5, 7, 11, 15, 14.5], [{ point: 4, colour: 9 }]]);
  await user
    .sees("#run-rows tr:nth-child(2)")
    .toMatch(/^Run 2 line\.csv · Fir moved .* range 3 km .* 2 none 1$/);
  await user.expectAccessible();

  await user.press("Run 1");
  await user.sees("#asked").toMatch(/^line\.csv · range 3 km/);
  await user.sees("#change-outcome").toBe("");
  expect((await user.download("Download your sheet")).text).toContain("Fir,16,7,,7");
});

test("a link with a margin takes a change, in the browser alone, and on a phone", async ({ visit }) => {
  const author = await visit();
  await author.bring("line.csv", "name,km\nAsh,0\nElm,4\nOak,30\n", "3");
  await author.field("System").selectOption("GSM-R");
  await author.field("Channels I own").fill("955");
  await author.solve();

  const reader = await visit(author.path, PHONE);
  await reader.field("Make a link").uncheck();
  await reader.open("#what-if");
  await tryChange(reader, "move", { "Which mast": "Oak", Position: "2" });
  await reader
    .sees("#change-outcome")
    .toMatch(/^Oak moved to 2 km\. .* It leaves 4\.\d+ km of [\d.]+ km unserved\.$/);
  await reader.sees("#asked").toMatch(/range 3 km .* margin 12 dB/);
  expect(reader.requests.filter((request) => request.startsWith("POST"))).toEqual([]);
  await reader.expectAccessible();
});

test("on a map, a click chooses a mast and then its new place", async ({ visit }) => {
  const user = await visit();
  await user.bring("three.csv", "name,lat,lon\nWest,0,9.9\nMiddle,0,10\nEast,0,10.1\n", "3");
  await user.solve();
  await user.sees("#answer").toBe("1 channel, proven optimal");
  await user.open("#what-if");
  const map = user.page.locator("#map");
  await map.press("ArrowRight");
  await map.press("Enter");
  await expect.poll(() => user.field("Which mast").inputValue()).toBe("West");
  const { width, height } = await map.boundingBox();
  await map.click({ position: { x: width / 2 + 40, y: height / 2 + 30 } });
  await expect.poll(async () => Number(await user.page.inputValue("#change-longitude"))).toBeGreaterThan(10);
  await user.press("Try it");
  await user
    .sees("#change-outcome")
    .toMatch(/^West moved to -0\.0\d+, 10\.0\d+\. The plan needed 1 change, and has 2/);
});

test("a flat plan takes a new mast in its own unit", async ({ visit }) => {
  const user = await visit();
  await user.bring("floor.csv", "name,x (m),y (m)\nHall,0,0\nLab,50,0\n", "20");
  await user.sees("#range-unit").toBe("m");
  await user.solve();
  await user.open("#what-if");
  await tryChange(user, "add", { x: "25", y: "5" });
  await user
    .sees("#change-outcome")
    .toBe("New mast added at 25, 5. The plan needed 1 change, and has 2 channels.");
  expect((await storedInstance(user)).masts[2]).toEqual({ name: "New mast", x: 25, y: 5, range: 20 });
});
