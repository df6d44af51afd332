import { execFile } from "node:child_process";
import { mkdtemp, readdir, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, inject, onTestFinished } from "vitest";
import { allIntervals, road, SEVEN } from "./inputs.ts";
import { origin, test, type Visitor } from "./visitor.ts";

const MARKUP = "<img src=x onerror=alert(1)>";

async function openResearch(user: Visitor) {
  if (!(await user.page.locator("#curl").isVisible())) await user.open("#research-panel");
  await user.sees("#curl-note").toMatch(/^The same solve/);
}

/** Runs the page's curl command in a folder that holds `files`, and checks that it made no others. */
async function runCurl(user: Visitor, files: Record<string, string> = {}) {
  const cwd = await mkdtemp(join(tmpdir(), "cfcolour-"));
  onTestFinished(() => rm(cwd, { recursive: true }));
  for (const [name, content] of Object.entries(files)) await writeFile(join(cwd, name), content);
  await openResearch(user);
  const command = await user.page.locator("#curl").inputValue();
  const { stdout } = await promisify(execFile)("sh", ["-c", command], {
    cwd,
    env: { PATH: process.env.PATH },
  });
  expect(await readdir(cwd)).toEqual(Object.keys(files));
  return JSON.parse(stdout);
}

/** The command has no key, so its link is another one to the same instance. */
async function expectSameSolve({ id }, path: string) {
  const stored = async (link) => (await fetch(`${origin}/api/v1/results/${link}`)).json();
  const [{ instance, colouring }, other] = [await stored(path.slice("/r/".length)), await stored(id)];
  expect([other.instance, other.colouring, other.url === path]).toEqual([instance, colouring, false]);
}

test("two browsers that send one file get a link each, and a lost answer loses no key", async ({ visit }) => {
  const [user, other] = [await visit(), await visit()];
  let lost: string;
  await user.page.route(
    "**/api/v1/solve?*",
    async (route) => {
      ({ url: lost } = await (await route.fetch()).json());
      await route.fulfill({ body: "{" });
    },
    { times: 1 },
  );
  for (const one of [user, other]) await one.paste("27 182\n");
  await user.press("Solve");
  await user.sees("#fault-text").toContain("could not be reached");
  for (const one of [user, other]) await one.solve();
  expect([user.path, other.path === lost]).toEqual([lost, false]);
  await user.press("Delete link");
  await user.press("Delete it");
  await user.sees("#not-stored").toBe("The link is deleted.");
  expect([(await fetch(origin + lost)).status, (await fetch(origin + other.path)).status]).toEqual([
    404, 200,
  ]);
});

test("a link shows the same result in a fresh browser, which can solve it for another k", async ({
  visit,
}) => {
  const author = await visit("/", { permissions: ["clipboard-read", "clipboard-write"] });
  await author.example("A railway");
  await author.press("Copy link");
  await author.sees("#copy-link").toBe("Copied");
  expect(author.path).toMatch(/^\/r\/\w+$/);
  expect(await author.page.evaluate(() => navigator.clipboard.readText())).toBe(origin + author.path);

  const reader = await visit(author.path);
  for (const part of ["#answer", "#promise", "#why", "#plan-body"]) {
    await reader.sees(part).toBe((await author.page.innerText(part)).replace(/\s+/g, " ").trim());
  }
  await expectSameSolve(await runCurl(reader, await savedInput(reader)), author.path);
  await reader.solve(1);
  await reader.sees("#answer").toBe("3 channels, proven optimal");
  await reader.sees("#plan-body").toContain("Saltmouth Quay");
  expect(reader.path).not.toBe(author.path);
});

async function savedInput(user: Visitor) {
  await openResearch(user);
  if (!(await user.page.locator("#save-input").isVisible())) return {};
  const { name, text } = await user.download("Save the input");
  return { [name]: text };
}

test("a link keeps its title, range, warnings and gaps, and is solved again with another range", async ({
  visit,
}) => {
  const author = await visit();
  await author.bring("moor.csv", "name,km,line\nAsh,0,A-1\nElm,3,A-1\nOak,20,A-1\nYew,7,A1\n", "2 km");
  await author.press("Advanced");
  await author.field("Title of the link").fill("Over the moor");
  await author.solve();

  const reader = await visit(author.path);
  await reader.sees("#asked").toBe("Over the moor · range 2 km · k = 1 · every mast on");
  await reader.sees("#result-notes").toMatch(/"A-1".*"A1"/);
  await reader.sees("#problem-list").toBe("No mast 5 to 18 km on line A-1 13 km");
  expect(await reader.text("#result-notes")).not.toContain("No mast is heard");
  await reader.sees("#shortfall").toBe("15 km hear a mast 13 km hear no mast");
  await reader.sees("#delete-link").toBe("");
  await reader.page.locator("#range").fill("9 km");
  await reader.solve();
  await reader.sees("#shortfall").toBe("All 56 km hear a mast");

  const third = await visit(reader.path);
  await third.sees("#asked").toBe("Over the moor · range 9 km · k = 1 · every mast on");
  await third.sees("#result-notes").toMatch(/"A-1".*"A1"/);
});

test("the maker of a link can delete it, also after coming back", async ({ visit }) => {
  const user = await visit();
  await user.paste("3 14\n15 92\n");
  await user.solve();
  const { path } = user;
  await user.page.goto(origin);
  await user.page.goto(origin + path);
  await user.press("Delete link");
  await user.press("Keep it");
  expect((await fetch(origin + path)).status).toBe(200);
  await user.press("Delete link");
  await user.expectAccessible();
  await user.press("Delete it");
  await user.sees("#not-stored").toBe("The link is deleted.");
  expect(user.path).toBe("/");
  expect((await fetch(origin + path)).status).toBe(404);
  await user.sees("#answer").toBe("1 colour, proven optimal");
});

test("a link that the first release stored still shows, and can be solved again", async ({ visit }) => {
  const user = await visit(inject("oldLinks")[0]);
  await user.sees("#answer").toMatch(/^\d (channel|colour)s?, proven optimal$/);
  await user.sees("#plan-body").toContain("Åsen");
  await user.sees("#why").toMatch(/^Why /);
  await user.press("Show the bottleneck");
  await user.expectAccessible();
  await user.solve(3);
  await user.sees("#asked").toBe("Shared instance · k = 3");
});

test("so does one of the second release, with its title and its plan in use", async ({ visit }) => {
  const user = await visit(inject("oldLinks")[1]);
  await user.sees("#answer").toBe("2 channels, proven optimal");
  await user.sees("#asked").toMatch(/^Ridge · /);
  await user.sees("#verdict").toMatch(/^The plan in use /);
  await user.sees("#curve-body").toMatch(/2 this plan 100% Yes$/);
  await user.expectAccessible();
});

test("printing gives the answer, the picture and every mast, without the controls", async ({ visit }) => {
  const user = await visit("/", { colorScheme: "dark" });
  await user.bring("long.csv", road(124), "1.5");
  await user.solve();
  await user.field("Search the plan").fill("M12");
  // The page is read at the moment when the browser lays it out for paper.
  await user.page.emulateMedia({ media: "print" });
  await user.page.evaluate(() =>
    addEventListener("beforeprint", () => {
      const shown = (selector: string) =>
        [...document.querySelectorAll(selector)].filter((one) => one.checkVisibility()).length;
      const counts = [
        "#answer",
        "#printed-picture svg",
        "#plan-body tr",
        "input, select, canvas, .actions button",
      ].map(shown);
      Object.assign(window, { printed: [...counts, getComputedStyle(document.body).backgroundColor] });
    }),
  );
  await user.page.pdf();
  expect(await user.page.evaluate("printed")).toEqual([1, 1, 124, 0, "rgb(255, 255, 255)"]);
  expect(await user.page.locator("#plan-body tr").count()).toBe(6);
});

test("back and forward bring back each result and its k, also after a reload", async ({ visit }) => {
  const user = await visit();
  await user.paste("1 9\n");
  await user.solve(2);
  await user.solve(5);
  await user.page.goBack();
  await user.sees("#answer").toBe("2 colours, proven optimal");
  expect(await user.field("Unique colours").inputValue()).toBe("2");
  await user.page.goBack();
  await user.sees("#answer").toBe("");
  expect(await user.field("Or paste text").inputValue()).toBe("1 9\n");
  await user.page.goForward();
  await user.page.reload();
  await user.sees("#answer").toBe("2 colours, proven optimal");
  await user.page.goForward();
  await user.sees("#answer").toBe("5 colours, proven optimal");
});

test("an unknown id gets a page that helps", async ({ visit }) => {
  const user = await visit(`/r/${"0".repeat(32)}`);
  await user.expectRefusal(404);
  await user.sees("main").toContain("Check that the whole link was copied");
  await user.expectAccessible();
  await user.page.getByRole("link", { name: "Solve a file" }).click();
  await user.sees("#solve").toBe("Solve");
});

test("each download is the API's export", async ({ visit }) => {
  const user = await visit();
  await user.example("A railway");
  await user.solve(1);
  await user.sees("#downloads").toMatch(/^sheet\.csv .* plan\.csv .* picture\.svg .* plan\.json /);
  await user.sees("#research").toBe("");
  await openResearch(user);
  const names = await user.page.locator("#files li button").allInnerTexts();
  expect(names).toHaveLength(9);
  for (const name of names.filter((listed) => listed !== "picture.svg" && listed !== "sheet.csv")) {
    const served = await fetch(`${origin}${user.path.replace("/r/", "/api/v1/results/")}/${name}`);
    expect(await user.download(name)).toEqual({
      name,
      text: Buffer.from(await served.arrayBuffer()).toString(),
    });
  }
});

test("an export that is too large says so, and long pasted text reaches curl as a file", async ({
  visit,
}) => {
  const user = await visit();
  await user.paste(allIntervals(40));
  await user.solve();
  await openResearch(user);
  await user.press("conflict.dot");
  await user.sees("#research").toContain("The conflict graph has more than");
  const files = await savedInput(user);
  expect(Object.values(files)).toEqual([allIntervals(40)]);
  await expectSameSolve(await runCurl(user, files), user.path);
});

test("a result that is not stored has no link, but has its downloads and its command", async ({ visit }) => {
  const user = await visit();
  await user.sees("#store-help").toContain("Whoever has it sees");
  await user.field("Make a link").uncheck();
  await user.paste(SEVEN);
  await user.solve();
  await user.sees("#not-stored").toBe("Solved in this browser, without sending anything.");
  expect(user.path).toBe("/");
  expect(JSON.parse((await user.download("plan.json")).text).colours).toBe(3);
  const { colours, id } = await runCurl(user);
  expect({ colours, id }).toEqual({ colours: 3, id: undefined });
});

test("markup in a name stays text on the page and in the SVG", async ({ visit }) => {
  const user = await visit();
  const masts = [
    { name: MARKUP, position: 0 },
    { name: "bell\u0007 & ]]>", position: 1 },
    { name: MARKUP, position: 2 },
  ];
  const lines = [
    {
      name: MARKUP,
      masts,
      intervals: [
        [1, 1],
        [1, 3],
      ],
    },
    { name: "other", intervals: [] },
  ];
  await user.upload(`${MARKUP}.json`, JSON.stringify({ lines }));
  await user.solve();
  await user.press("Show the bottleneck");
  for (const part of ["#input-title", "#line", "#readout", "#why", "#plan-body"])
    await user.sees(part).toContain(MARKUP);
  expect(await user.page.locator("main img").count()).toBe(0);

  const drawn = await user.page.evaluate(
    (svg) => {
      const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
      const all = [...parsed.querySelectorAll("*")];
      const tags = [...new Set(all.map(({ tagName }) => tagName))].sort();
      return {
        tags,
        texts: all.filter(({ tagName }) => tagName === "text").map(({ textContent }) => textContent),
      };
    },
    (await user.download("picture.svg")).text,
  );
  expect(drawn.tags).toEqual(["circle", "desc", "rect", "svg", "text", "title"]);
  expect(drawn.texts.filter((text) => text === MARKUP)).toHaveLength(2);
});

test("quotes and shell syntax stay text in the preview and the curl command", async ({ visit }) => {
  const user = await visit();
  const header = `it's $(touch a) & ${MARKUP}`;
  const table = `${header},km,range\n'; touch b; ',1,2\n\`touch c\`,2,2\n`;
  await user.paste(table);
  await user.press("More choices");
  await user.field("Name column").selectOption(header);
  await user.sees("#preview").toContain(header);
  await user.solve();
  await expectSameSolve(await runCurl(user), user.path);

  const name = "-it's $(touch d); a,b.csv";
  await user.upload(name, table);
  await user.solve();
  await user.sees("#input-title").toBe(name);
  await expectSameSolve(await runCurl(user, { [name]: table }), user.path);
});
