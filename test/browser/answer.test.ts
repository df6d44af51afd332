import { expect } from "vitest";
import { road } from "./inputs.ts";
import { origin, test, type Visitor } from "./visitor.ts";

const TRIO = "name,km\nAsh,0\nBirch,2\nCairn,4\nDale,20\n";

/** The path of a result that the service has stored. */
async function linkTo(body: string, query: string) {
  const posted = await fetch(`${origin}/api/v1/solve?title=Moor&${query}`, { method: "POST", body });
  const { url, detail } = await posted.json();
  expect(detail).toBeUndefined();
  return url;
}

const isTicked = (user: Visitor) => user.page.locator("#answer.ticked").isVisible();

test("too few channels: how much is unserved, where, what more would buy, and why", async ({ visit }) => {
  const link = await linkTo(TRIO, "range=3km&k=3&channels=955,957&colourAll=true");
  const user = await visit(link);
  await user
    .sees("#answer")
    .toBe("2 channels are proven too few: the best plan found leaves 2 km of 16 km unserved");
  await user.sees("#asked").toBe("Moor · range 3 km · k = 3 · channels 955 and 957 · every mast on");
  await user.sees("#promise").toContain("Clean means that no other mast in range has the channel");
  expect(await isTicked(user)).toBe(false);
  await user.sees("#curve-body").toBe("1 62.5% 6 km No, proven 2 this plan 87.5% 2 km No, proven 3 100% Yes");

  await user.press("See 7 problems");
  expect(await user.page.evaluate(() => document.activeElement?.id)).toBe("problems-heading");
  await user
    .sees("#problem-list")
    .toMatch(
      /^Unserved 1 to 3 km 2 km 1 clean channel of the 3 needed\. Ash and Cairn share channel 95\d\. No mast 7 to 17 km 10 km Fewer than 3 masts 17 to 23 km 6 km Only Dale can serve it\./,
    );
  await user.press("1 to 3 km");
  await user.sees("#readout").toMatch(/^1 to 3 km/);
  const served = await fetch(`${origin}${link.replace("/r/", "/api/v1/results/")}/problems.csv`);
  expect(await user.download("problems.csv")).toEqual({
    name: "problems.csv",
    text: Buffer.from(await served.arrayBuffer()).toString(),
  });
  await user.expectAccessible();
});

test("with a margin, clean is explained in dB, and neighbouring spots are one problem", async ({ visit }) => {
  const user = await visit(await linkTo(TRIO, "range=3km&margin=12&step=100m&channels=7&colourAll=true"));
  await user.sees("#asked").toContain("channels 7 · margin 12 dB · step 100 m");
  await user
    .sees("#promise")
    .toMatch(/in range and at least 12 dB above each other mast on its channel\. .* 100 m apart/);
  await user.field("Problems to list").selectOption({ index: 1 });
  await user
    .sees("#problem-list")
    .toMatch(/^Unserved \S+ to \S+ km [\d.]+ km 0 clean channels .* drowns \w+, by [\d.]+ dB\./);
  expect(await user.page.locator("#problem-list li").count()).toBeLessThanOrEqual(4);
  await user.open("#why-proof");
  await user.sees("#why").toMatch(/a margin of 12 dB.* every plan for the spots served by Ash and Birch\./);
});

test("masts that overlap in pairs are said to, with the proof folded away; a mast off air costs the tick", async ({
  visit,
}) => {
  const masts = ["Ash", "Birch", "Cairn"].map((name, position) => ({ name, position }));
  const instance = JSON.stringify({ masts, sets: ["12", "23", "13"].map((pair) => [...pair].map(Number)) });
  const user = await visit(await linkTo(instance, "colourAll=true"));
  await user
    .sees("#why-because")
    .toMatch(
      /^Ash, Birch and Cairn overlap in pairs, so each needs its own channel.*\. The (proof|arithmetic)$/,
    );
  expect(await isTicked(user)).toBe(true);
  await user.open("#why-proof");
  await user.sees("#why-proof").toContain("a search has ruled out every plan");

  await user.page.goto(origin + (await linkTo(instance, "")));
  await user.sees("#answer").toBe("2 channels, proven optimal");
  await user.sees("#promise").toContain("takes 1 of the 3 masts off air");
  expect(await isTicked(user)).toBe(false);
});

test("the rules that a checked plan breaks come first among its problems", async ({ visit }) => {
  const user = await visit(await linkTo(TRIO, "range=3km&channels=1-3&colourAll=true"));
  await user.sees("#answer").toMatch(/proven optimal$/);
  await user.drop("mine.csv", "name,line,position,channel\nAsh,,0,1\nBirch,,2,1\nCairn,,4,2\nDale,,20,9\n");
  await user.sees("#problems-heading").toBe("Problems of mine.csv, worst first");
  await user
    .sees("#problem-list")
    .toMatch(
      /^Broken rule Dale: channel 9, which is not in the list\. Unserved -1 to 1 km .* No mast 7 to 17 km/,
    );
  expect((await user.download("problems.csv")).text).toContain("unserved,,-1,1,2,km");
  await user.page.getByRole("radio", { name: "New plan" }).check();
  await user.sees("#problem-list").toBe("No mast 7 to 17 km 10 km");
});

test("the curve holds up no download, and its work ends when the result leaves the view", async ({
  visit,
}) => {
  const user = await visit();
  // The curve's request goes unanswered, as if it took for ever.
  await user.page.addInitScript(() => {
    const { postMessage, terminate } = Worker.prototype;
    const curves = new Set();
    Object.assign(window, { curves });
    Worker.prototype.postMessage = function (message, transfer) {
      if (message.path?.[0] === "curve") curves.add(this);
      else postMessage.call(this, message, transfer);
    };
    Worker.prototype.terminate = function () {
      curves.delete(this);
      terminate.call(this);
    };
  });
  await user.page.reload();
  await user.bring("road.csv", road(9), "2");
  await user.solve(2);
  await user.sees("#curve-note").toMatch(/^Working out/);
  await expect.poll(() => user.page.evaluate("curves.size")).toBe(1);
  expect((await user.download("plan.csv")).text).toContain("M9");
  await user.page.goBack();
  await expect.poll(() => user.page.evaluate("curves.size")).toBe(0);
});

/** 297 lines with 333 gaps, in a table that gets a note for each of its oddities. */
function network(): Buffer {
  const rows = Array.from({ length: 297 }, (_, line) =>
    [0, 3, 6, 20 + line / 100, ...(line < 36 ? [40] : [])].map((km, stop) => {
      const place = `${50 + line / 100};${8 + stop / 100}`;
      const name = stop === 0 ? `Knoten ${line % 50}` : `Bahnhof Süd ${line}-${stop}`;
      return `${line === 1 ? "S-0" : `S${line}`};${name};${km};${place};${955 + stop}\n`;
    }),
  );
  return Buffer.from(`line;name;km;latitude;longitude;channel\n${rows.flat().join("")}`, "latin1");
}

test("a network's answer and the top of its picture fit one screen, and each of its gaps can be reached", async ({
  visit,
}) => {
  const user = await visit("/", { viewport: { width: 1280, height: 800 } });
  await user.bring("network.csv", network(), "5");
  await user.solve();
  await user.sees("#to-problems").toBe("See 333 problems");
  const { input } = await (await fetch(origin + user.path.replace("/r/", "/api/v1/results/"))).json();
  expect(input.warnings.length).toBeGreaterThanOrEqual(4);
  const top = async (selector: string) => (await user.page.locator(selector).boundingBox()).y;
  expect(await top("#asked")).toBeGreaterThan(0);
  expect(await top("#picture")).toBeLessThan(700);

  await user.sees("#problems-count").toBe("1 to 5 of 333");
  await user.page.locator("#problems-later").evaluate((later: HTMLElement) => {
    while (later.ariaDisabled !== "true") later.click();
  });
  await user.sees("#problems-count").toBe("331 to 333 of 333");
  await user.press("11 to 15.02 km on line S2");
  await user.sees("#readout").toMatch(/^11 to 15\.02 km/);
  await user.expectAccessible();
});
