import { expect } from "vitest";
import { LIGHT } from "../../site/picture/theme.ts";
import { allIntervals, road, SEVEN } from "./inputs.ts";
import { linkTo } from "./links.ts";
import { PHONE, test, type Visitor } from "./visitor.ts";

async function solveRoad(user: Visitor) {
  await user.bring("road.csv", road(3000), "1");
  await user.solve();
  await user.sees("#in-view").toMatch(/^3,000 masts/);
  await user.sees("#crowded").toContain("Zoom in");
}

async function middleOf(user: Visitor, selector: string) {
  await user.page.locator(selector).scrollIntoViewIfNeeded();
  const box = await user.page.locator(selector).boundingBox();
  if (!box) throw new Error(`${selector} is not shown.`);
  return { x: box.x + box.width / 2, y: box.y + box.height / 2, bottom: box.y + box.height };
}

test("the keyboard alone leads from an example to an interval's unique colours", async ({ visit }) => {
  const user = await visit();
  const { keyboard } = user.page;
  const focused = () =>
    user.page.evaluate(() => document.activeElement?.id || document.activeElement?.textContent);
  const tabTo = async (target: string) => {
    for (let presses = 0; presses < 20 && !(await focused())?.startsWith(target); presses++)
      await keyboard.press("Tab");
  };
  await tabTo("All intervals");
  await keyboard.press("Enter");
  await expect.poll(focused).toBe("answer");
  await tabTo("picture");
  await keyboard.press("ArrowRight");
  await user.sees("#readout").toMatch(/^Interval \[1, 1\] · 1 point Unique: \d at point 1$/);
  await keyboard.press("ArrowDown");
  await user.sees("#readout").toMatch(/^Interval \[1, 2\] · 2 points Unique: \d at point 1 \d at point 2$/);
  await keyboard.press("End");
  await user.sees("#readout").toMatch(/^Interval \[16, 16\]/);
  await keyboard.press("+");
  await user.sees("#in-view").toMatch(/^Points \d+ to 16$/);
  await keyboard.press("0");
  await user.sees("#in-view").toBe("136 intervals");
});

test("pointing at an interval tells its unique colours from its repeated ones", async ({ visit }) => {
  const user = await visit();
  await user.paste(SEVEN);
  await user.solve();
  const { x, bottom } = await middleOf(user, "#picture");
  await user.page.mouse.move(x, bottom - 18);
  await user
    .sees("#readout")
    .toMatch(/^Interval \[1, 4\] · 4 points Unique: (\d at point \d ){2}Repeated: \d ×2$/);
  await user.page.mouse.move(0, 0);
  await user.sees("#readout").toContain("Point at one");
});

test("the wheel, a drag, the overview and the plan all move the view", async ({ visit }) => {
  const user = await visit("/", { reducedMotion: "reduce" });
  const { mouse } = user.page;
  await solveRoad(user);
  await user.press("Show the bottleneck");
  await user.sees("#in-view").toMatch(/^Masts [\d,]+ to [\d,]+ of 3,000$/);
  await user.press("Whole line");
  const picture = await middleOf(user, "#picture");
  await mouse.click(picture.x, picture.y);
  await mouse.wheel(0, -2000);
  await user.sees("#in-view").toMatch(/^Masts 1,[34]\d\d to 1,[56]\d\d /);
  await mouse.down();
  await mouse.move(picture.x - 500, picture.y, { steps: 3 });
  await mouse.up();
  await user.sees("#in-view").toMatch(/^Masts 1,[45]\d\d to 1,6\d\d /);
  await user.page.locator("#overview").click({ position: { x: 3, y: 10 } });
  await user.sees("#in-view").toMatch(/^Masts 1 to /);
  await user.field("Search the plan").fill("m2718");
  await user.sees("#plan-count").toBe("1 to 1 of 1");
  await user.press("M2718");
  await user.sees("#readout").toMatch(/^M2718 at 2,717 km /);
  await user.sees("#in-view").toMatch(/^Masts 2,7\d\d to 2,7\d\d /);
});

test("a line shows where no mast is heard, or too few, and sums them beside the headline", async ({
  visit,
}) => {
  const user = await visit();
  await user.bring("gap.csv", "name,km\nAsh,0\nElm,4\nOak,30\n", "5");
  await user.sees("#k-label").toBe("Clean channels");
  await user.solve(2);
  await user.sees("#answer").toBe("2 channels, proven optimal");
  await user.sees("#shortfall").toBe("6 km hear 2 or more masts 18 km hear only one 16 km hear no mast");
  expect(await user.page.locator("#answer.ticked").count()).toBe(0);
  for (const paint of [LIGHT.served, LIGHT.short, LIGHT.gap])
    await user.pixels("#picture", paint).toBeGreaterThan(1000);
  await user.pixels("#picture", LIGHT.failing).toBe(0);
  const { x, bottom } = await middleOf(user, "#picture");
  await user.page.mouse.move(x, bottom - 40);
  await user.sees("#readout").toBe("9 to 25 km · no mast is heard");
  await user.page.locator("#picture").press("Home");
  await user.page.keyboard.press("ArrowRight");
  await user.sees("#readout").toMatch(/^-1 to 5 km · 2 masts Clean: \d from Ash \d from Elm$/);
  const labels = [...(await user.download("picture.svg")).text.matchAll(/>([^<]+)<\/text>/g)].map(
    ([, label]) => label,
  );
  expect(labels).toEqual(expect.arrayContaining(["0", "10", "30", "Oak", "no mast heard"]));
});

test("the proof names its parts, opens step by step, and shows only its own bars", async ({ visit }) => {
  const user = await visit("/", { reducedMotion: "reduce" });
  await user.paste(allIntervals(8));
  await user.solve();
  await user.open("#why-proof");
  await user
    .sees("#why")
    .toMatch(
      /^Why not 3\? .* Points 1 to 4 take 3 colours, so at least 3 − 2 = 1 .* Points 5 to 8 .* 1 \+ 1 = 2\./,
    );
  await user.pixels("#picture", LIGHT.bar).toBeGreaterThan(1000);
  await user.page.getByText(/^Points 5 to 8 take/).click();
  await user.sees("#readout").toMatch(/^Interval \[5, 8\]/);
  await user.pixels("#picture", LIGHT.bar).toBe(0);
  await user.page.getByText("Points 7 to 8 take").click();
  await user.sees("#readout").toMatch(/^Interval \[7, 8\]/);
  await user.sees("#why").toContain("Point 8 takes 1 colour");
  await user.field("Only the proof's bars").uncheck();
  await user.pixels("#picture", LIGHT.bar).toBeGreaterThan(1000);
});

test("bare sets have their bottleneck as a table, and a search says what was checked", async ({ visit }) => {
  const user = await visit();
  await user.upload("triangle.hgr", "3 3\n1 2\n2 3\n1 3\n");
  await user.sees("#k-label").toBe("Unique colours in each set");
  await user.field("Colour every point").check();
  await user.solve();
  await user.sees("#answer").toBe("3 colours, proven optimal");
  await user.sees("#picture-card").toBe("");
  await user.open("#why-proof");
  await user
    .sees("#why")
    .toMatch(/With 2 colours, a search has ruled out .* points 1, 2 and 3.* has replayed its \d+ deduction/);
  const rows = await user.page.locator("#set-table tbody tr").all();
  expect(await Promise.all(rows.map((row) => row.locator(".chip").count()))).toEqual([3, 3, 3]);
  await user.expectAccessible();
});

test("several lines show one at a time, starting with the bottleneck's", async ({ visit }) => {
  const user = await visit();
  const top = Number.MAX_SAFE_INTEGER;
  const seven = SEVEN.trim()
    .split("\n")
    .map((row) => row.split(" ").map((end) => top - 4 + Number(end)));
  const lines = [
    { name: "quiet", intervals: [[0, top]] },
    { name: "empty", intervals: [] },
    { name: "busy", intervals: seven },
  ];
  await user.paste(JSON.stringify({ lines }));
  await user.solve();
  await user.sees("#in-view").toBe("7 intervals");
  await user.open("#lines");
  await user.page.locator("#lines").getByRole("button", { name: "empty" }).click();
  await user.sees("#in-view").toBe("0 intervals");
  await user.page.locator("#picture").press("ArrowRight");
  await user.page.locator("#lines").getByRole("button", { name: "quiet" }).click();
  await user.sees("#in-view").toBe("1 interval");
  await user.press("Show the bottleneck");
  await user.sees("#readout").toContain(`Interval [${top - 3}, ${top}]`);
});

test("rows that do not fit come into view with the keys", async ({ visit }) => {
  const user = await visit();
  await user.paste(allIntervals(20));
  await user.solve();
  await user.sees("#rows-in-view").toBe("Showing 1 to 75 of 110 rows");
  await user.field("First row of intervals").press("End");
  await user.sees("#rows-in-view").toBe("Showing 36 to 110 of 110 rows");
  await user.page.locator("#picture").press("Home");
  await user.sees("#rows-in-view").toBe("Showing 1 to 75 of 110 rows");
});

test("on a phone, a swipe along the picture pans it and a swipe across scrolls the page", async ({
  visit,
}) => {
  const user = await visit("/", { ...PHONE, reducedMotion: "reduce" });
  await solveRoad(user);
  await user.press("Zoom in");
  await user.sees("#in-view").toMatch(/^Masts 90\d to/);
  const { x, y } = await middleOf(user, "#picture");
  const session = await user.page.context().newCDPSession(user.page);
  const swipe = async (across: number, down: number) => {
    for (let step = 0; step <= 5; step++) {
      const touchPoints = [{ x: x + (across * step) / 5, y: y + (down * step) / 5 }];
      await session.send("Input.dispatchTouchEvent", {
        type: step ? "touchMove" : "touchStart",
        touchPoints,
      });
    }
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  };
  await swipe(-120, 0);
  await user.sees("#in-view").toMatch(/^Masts 1,\d+ to/);
  const scrolled = () => user.page.evaluate(() => scrollY);
  const before = await scrolled();
  await swipe(0, -120);
  await expect.poll(scrolled).toBeGreaterThan(before);
});

test.for([
  ["wide and light", { colorScheme: "light" }],
  ["narrow and dark", { colorScheme: "dark", ...PHONE }],
] as const)("a result is accessible on a screen that is %s", async ([, screen], { visit }) => {
  const user = await visit("/", screen);
  for (const example of ["A plan in use", "An island"]) {
    await user.example(example);
    await user.press("Show the bottleneck");
    await user.open("#input");
    await user.press("More choices");
    await user.press("Advanced");
    await user.page.locator("#result details").evaluateAll((all) => {
      for (const details of all) details.setAttribute("open", "");
    });
    await user.expectAccessible();
  }
});

test("a short plan shows the intervals that it fails, and its SVG says what it is", async ({ visit }) => {
  const user = await visit(await linkTo(SEVEN, { channels: "1,2", title: "Seven :) (draft)" }));
  await user.pixels("#picture", LIGHT.failing).toBeGreaterThan(500);
  const [answer, asked] = [await user.page.textContent("#answer"), await user.page.textContent("#asked")];
  const drawn = await user.page.evaluate(
    (svg) => {
      const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
      const textOf = (tag: string) =>
        Array.from(parsed.querySelectorAll(tag), (node) => node.textContent).join(" ");
      return { title: textOf("svg > title"), desc: textOf("desc"), text: textOf("text") };
    },
    (await user.download("picture.svg")).text,
  );
  expect(asked).toContain("Seven :) (draft)");
  expect(drawn.title).toContain(answer.replace(/\s/g, " "));
  expect(drawn.desc).toBe(asked);
  expect(drawn.text).toContain(`${drawn.title} ${asked}`);
});

test("a network opens on its worst line, and has a summary to sort and choose from", async ({ visit }) => {
  const rows = ["A,9,0", "B,9,30", "C,10,0", "D,10,4", "E,10,20", "F,11,0", "G,11,9"];
  const options = { range: "5", channels: "1", colourAll: "true" };
  const user = await visit(await linkTo(`name,line,km\n${rows.join("\n")}\n`, options));
  await user.sees("#line").toBe("Line 10");
  await user.pixels("#picture", LIGHT.failing).toBeGreaterThan(500);
  await user.sees("#lines").toBe("Choose from 3 lines, 2 of them partly unserved");
  await user.open("#lines");
  await user.sees("#lines-head").toBe("Line Masts Length Channels Unserved No mast");
  await user.sees("#lines-body").toBe("10 3 30 km 1 6 km 6 km 11 2 19 km 1 1 km – 9 2 40 km 1 – 20 km");
  const table = user.page.locator("#lines");
  const order = () => expect.poll(() => table.locator("tbody th").allInnerTexts());
  await table.getByRole("button", { name: "Line" }).click();
  await order().toEqual(["9", "10", "11"]);
  for (const _ of [1, 2]) await table.getByRole("button", { name: "No mast" }).click();
  await order().toEqual(["11", "10", "9"]);
  await user.sees("#lines [aria-sort=ascending]").toBe("No mast");
  await table.getByRole("cell", { name: "40 km" }).click();
  await user.sees("#line").toBe("Line 9");
  await user.pixels("#picture", LIGHT.failing).toBe(0);
  await user.expectAccessible();
});

test("a large network's lines are searched", async ({ visit }) => {
  const rows = Array.from({ length: 240 }, (_, mast) => `M${mast},L${mast >> 1},${mast % 2}\n`);
  const user = await visit(await linkTo(`name,line,km\n${rows.join("")}`, { range: "5" }));
  await user.open("#lines");
  await user.sees("#lines-count").toContain("The first 100 of 120.");
  await user.field("Search the lines").fill("l119");
  await user.page.locator("#lines-body button").press("Enter");
  await user.sees("#line").toBe("Line L119");
});
