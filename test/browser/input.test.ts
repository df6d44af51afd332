import { gzipSync } from "node:zlib";
import { expect } from "vitest";
import { workbook } from "../support/workbook.ts";
import { road, SEVEN } from "./inputs.ts";
import { origin, test } from "./visitor.ts";

test("an uploaded JSON file is solved with its own k until the user sets another", async ({ visit }) => {
  const user = await visit();
  await user.expectAccessible();
  await user.upload("pair.json", '{"intervals": [[1, 5]], "k": 4}');
  await user.solve();
  await user.sees("#answer").toBe("4 colours, proven optimal");
  await user.sees("#asked").toBe("pair.json · k = 4");
  expect(await user.field("Unique colours").inputValue()).toBe("4");
  await user.solve(2);
  await user.sees("#answer").toBe("2 colours, proven optimal");

  await user.upload("other.txt", SEVEN);
  await user.solve(1);
  await user.page.goBack();
  await user.sees("#input-title").toBe("pair.json");
  await user.solve();
  await user.sees("#answer").toBe("2 colours, proven optimal");
});

test("the page forbids inline code and other hosts, at the root and behind a link", async ({ visit }) => {
  const user = await visit();
  await user.paste(SEVEN);
  await user.solve();
  for (const path of ["/", user.path]) {
    const { headers } = await fetch(origin + path);
    expect(headers.get("Content-Security-Policy")).toMatch(/^default-src 'none'; script-src 'self';/);
  }
  const { headers } = await fetch(`${origin}/worker.js`);
  expect(headers.get("Content-Security-Policy")).toBe(
    "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self'",
  );
});

test("the first load, with the Web Worker, is under 400 kB compressed", async ({ visit }) => {
  const user = await visit();
  await user.paste(SEVEN);
  await user.sees("#reading").toMatch(/^Read /);
  expect(user.requests).toContain("GET /worker.js");
  let bytes = 0;
  for (const request of new Set(user.requests))
    bytes += gzipSync(await (await fetch(origin + request.replace("GET ", ""))).arrayBuffer()).length;
  expect(bytes).toBeLessThan(400_000);
});

test("a dropped file in a Windows code page keeps its accents", async ({ visit }) => {
  const user = await visit();
  await user.drop("mâts.csv", Buffer.from("nom;km;range\r\nOrléans;1,5;2\r\nBéziers;3;2\r\n", "latin1"));
  await user.solve();
  await user.sees("#plan-body").toMatch(/^Orléans 1\.5 \d Béziers 3 \d$/);
});

test("pasted text is read as it is typed, and solved", async ({ visit }) => {
  const user = await visit();
  await user.paste(SEVEN);
  await user.sees("#reading").toBe("Read 7 rows as pairs: 7 intervals.");
  await user.solve();
  await user.sees("#answer").toBe("3 colours, proven optimal");
  await user.sees("#why").toMatch(/^Why not 2\? .*The interval on points 1 to 4 .* 3 to 4 take 2 colours/);
  expect(await user.page.evaluate(() => document.activeElement?.id)).toBe("answer");
});

test("one click solves each example, which leaves no options behind", async ({ visit }) => {
  const user = await visit();
  const answers = {
    "A railway": /^\d channels, proven optimal$/,
    "A plan in use": /^1 change, the fewest/,
    "An island": /^\d channels, proven optimal$/,
    Sectors: /^\d channels, proven optimal$/,
    "A Wi-Fi survey": /^3 channels, proven optimal$/,
    "All intervals": /^5 colours, proven optimal$/,
    "The Fano plane": /^6 colours, proven optimal$/,
    "A gap in the LP": /^3 colours, proven optimal$/,
  };
  for (const [title, answer] of Object.entries(answers)) {
    await user.example(title);
    await user.sees("#answer").toMatch(answer);
    await user.sees("#result-notes").toBe("");
    await user.open("#input");
  }
  await user.sees("#promise").toContain("lower bound of 2, which falls short of the true 3");
  await user.paste("1 2\n");
  await user.sees("#advanced-toggle").toBe("Advanced");
});

test("the user picks the columns and the range of a table", async ({ visit }) => {
  const user = await visit();
  const table = "who,east,west\nAsh,0,0\nElm,1,100\nOak,2,200\n";
  await user.upload("survey.csv", table);
  await user.sees("#preview").toBe("Row who east west 2 Ash 0 0 3 Elm 1 100 4 Oak 2 200");
  await user.sees("#fault").toContain("the position column");
  await user.field("Position column").selectOption("west");
  await user.press("More choices");
  await user.field("Name column").selectOption("who");
  await user.page.locator("#range").fill("2,5");
  await user.sees("#preview thead").toBe("Row who name west position east");
  await user.sees("#input-gaps").toContain("No mast is heard on 2 stretches: 2.5 to 97.5; 102.5 to 197.5.");
  await user.expectAccessible();
  await user.solve();
  await user.sees("#plan-body").toBe("Ash 0 1 Elm 100 1 Oak 200 1");

  await user.open("#input");
  await user.upload("mended.csv", `${table}Yew,3,300\n`);
  await user.sees("#reading").toContain("4 masts");
  await user.field("Each row is").selectOption("an interval");
  await user.field("Start column").selectOption("east");
  await user.field("End column").selectOption("west");
  await user.sees("#reading").toMatch(/^Read 4 rows as a table: 4 intervals/);
});

test("a table's range does not cling to the pairs pasted over it", async ({ visit }) => {
  const user = await visit();
  await user.example("A railway");
  await user.open("#input");
  await user.paste(SEVEN);
  await user.solve(1);
  await user.sees("#input-size").toBe("7 intervals");
});

test("rows are not read as masts when the user says that they are intervals", async ({ visit }) => {
  const user = await visit();
  await user.paste("km,range\n1,2\n3,2\n");
  await user.field("Each row is").selectOption("an interval");
  await user.solve();
  await user.sees("#fault").toContain("the start column");
  expect(user.path).toBe("/");
});

test("bad input is named by its row and left as it was", async ({ visit }) => {
  const user = await visit();
  await user.solve();
  await user.sees("#fault").toMatch(/^Choose a file/);
  await user.paste("1 4\n2 5\n9 3\n");
  await user.solve();
  await user.sees("#fault").toMatch(/row 3/i);
  const box = await user.field("Or paste text").evaluate((text: HTMLTextAreaElement) => ({
    value: text.value,
    selected: text.value.slice(text.selectionStart, text.selectionEnd),
  }));
  expect(box).toEqual({ value: "1 4\n2 5\n9 3\n", selected: "9 3" });
  await user.expectAccessible();

  await user.upload("masts.csv", `${road(3)}M4,soon\n`);
  await user.page.locator("#range").fill("1");
  await user.solve();
  await user.sees("#fault").toMatch(/row 5.*"soon"/i);
  await user.sees("#held-name").toBe("masts.csv");
  await user.upload("masts.xlsx", "PK\x03\x04\0\0");
  await user.sees("#fault").toMatch(/workbook|zip/i);
  await user.sees("#preview").toBe("");
});

test("a bad option, and the service's own refusal, point at their field", async ({ visit }) => {
  const user = await visit();
  await user.paste(SEVEN);
  await user.solve(0);
  await user.sees("#fault").toMatch(/^k must be a whole number of at least 1/);
  await user.solve(1_000_000);
  await user.sees("#fault").toContain("MAX_K");
  await user.expectRefusal(422);
  expect(await user.field("Unique colours").getAttribute("aria-invalid")).toBe("true");
  await user.press("Solve in this browser");
  await user.sees("#answer").toBe("4 colours, proven optimal");
  await user.sees("#fault").toBe("");
});

test("a solve can be cancelled while it waits for the service", async ({ visit }) => {
  const user = await visit();
  await user.page.route("**/solve?*", () => undefined, { times: 1 });
  await user.paste(SEVEN);
  await Promise.all([user.page.waitForRequest("**/solve?*"), user.field("Unique colours").press("Enter")]);
  await user.sees("#solve").toBe("Solving…");
  await user.press("Cancel");
  await user.sees("#solve").toBe("Solve");
  await user.sees("#fault").toBe("");
  await user.solve();
  await user.sees("#answer").toBe("3 colours, proven optimal");
});

test("a solve that is cancelled after it has reached the service leaves no link", async ({ visit }) => {
  const user = await visit();
  const held = new Promise((resolve) => user.page.route("**/solve?*", resolve, { times: 1 }));
  await user.paste("1 4\n2 977");
  await user.field("Unique colours").press("Enter");
  const route = await held;
  const response = await route.fetch();
  const stored = new URL(`/api/v1/results/${(await response.json()).id}`, response.url());
  expect((await fetch(stored)).status).toBe(200);
  await user.press("Cancel");
  await route.fulfill({ response });
  await expect.poll(async () => (await fetch(stored)).status).toBe(404);
  await user.sees("#solve").toBe("Solve");
});

test("without a connection the page says so, and works once it is back", async ({ visit }) => {
  const user = await visit();
  await user.paste(SEVEN);
  await user.sees("#reading").toMatch(/^Read /);
  await user.page.waitForLoadState("networkidle");
  await user.page.context().setOffline(true);
  await user.solve();
  await user.sees("#fault").toContain("could not be reached");
  await expect.poll(() => user.complaints.splice(0).join()).toContain("ERR_INTERNET_DISCONNECTED");
  await user.page.context().setOffline(false);
  await user.solve();
  await user.sees("#answer").toBe("3 colours, proven optimal");
});

/** Two lines that meet at Cross, in a column that the reader does not know, and a row without a position. */
const NETWORK = [
  "name,km,leg",
  ...["Ash,0", "Elm,4", "Cross,8", "Oak,12", "Fir,16"].map((row) => `${row},north`),
  ...["Yew,1", "Bay,5", "Cross,9", "Box,tbc", "Ivy,13", "Haw,17"].map((row) => `${row},south`),
].join("\n");

test("each warning has its remedy beside it, and Solve stays in view", async ({ visit }) => {
  const user = await visit("/", { viewport: { width: 1280, height: 800 } });
  const expectInView = async () => {
    await user.page.evaluate(() => scrollTo(0, 0));
    const { y, height } = await user.page.locator("#bar").boundingBox();
    expect([y > 0, y + height <= 800]).toEqual([true, true]);
  };
  await user.upload("network.csv", NETWORK);
  await user.sees("#fault").toContain("range");
  await expectInView();
  expect(await user.field("Join junctions").count()).toBe(0);
  await user.page.locator("#range").fill("3");
  await user.sees("#preview .bad").toBe("10 bad Box tbc south");
  await user.expectAccessible();
  await user.press("Skip these rows");
  await user.sees("#reading").toContain("10 masts on one line");
  await user.sees("#preview .bad").toContain("Box");
  await user.page
    .locator("#input-notes li", { hasText: "could name lines" })
    .getByRole("button")
    .first()
    .click();
  await user.sees("#reading").toContain("10 masts on 2 lines");
  await user.sees("#input-notes").toContain("join junctions.");
  await user.press("More choices");
  await expectInView();
  await user.expectAccessible();
  await user.solve();
  await user.sees("#plan-count").toBe("1 to 10 of 10");
  await user.page.locator("#result-notes").getByRole("button", { name: "Join junctions" }).click();
  await user.sees("#asked").toBe("network.csv · range 3 km · k = 1 · every mast on · junctions joined");
  await user.sees("#plan-count").toBe("1 to 9 of 9");
  await user.open("#lines");
  await user.page.locator("#lines").getByRole("button", { name: "south" }).click();
  await user.sees("#in-view").toBe("5 masts");
});

test("a channel that only receivers behind the buffers need is saved by stopping at the end masts", async ({
  visit,
}) => {
  const user = await visit();
  await user.bring("stub.csv", "name,km\nAsh,0\nElm,1\n", "5");
  await user.field("Keep every mast on").uncheck();
  await user.solve();
  await user.sees("#answer").toBe("2 channels, proven optimal");
  const reader = await visit(user.path);
  await reader.press("Stop at the end masts");
  await reader.sees("#answer").toBe("1 channel, proven optimal");
  await reader.sees("#result-notes").toBe("");
});

test("a workbook offers its sheets, and a graph its neighbourhoods", async ({ visit }) => {
  const user = await visit();
  await user.upload(
    "masts.xlsx",
    Buffer.from(
      workbook({
        North: [
          ["name", "km", "range"],
          ["Ash", 0, 2],
        ],
        South: [
          ["name", "km", "range"],
          ["Elm", 0, 2],
          ["Oak", 3, 2],
        ],
      }),
    ),
  );
  await user.sees("#reading").toContain("as a workbook: 1 mast");
  await user.page.locator("#sheet").selectOption("South");
  await user.solve();
  await user.sees("#plan-body").toMatch(/^Elm 0 \d Oak 3 \d$/);
  expect((await user.download("Download your sheet")).text).toMatch(/Oak,3,2,\d/);

  await user.upload("path.gr", "p ds 3 2\n1 2\n2 3\n");
  await user.field("Each set is").selectOption("open");
  await user.sees("#sheet").toBe("");
  await user.solve();
  await user.sees("#promise").toMatch(/^This plan colours 2 points\./);
});
