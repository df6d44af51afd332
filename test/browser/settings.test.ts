import { expect } from "vitest";
import { road, SEVEN } from "./inputs.ts";
import { test, type Visitor } from "./visitor.ts";

const FIELDS = ["system", "channels", "threshold", "margin", "adjacentMargin", "siteGap"];

/** What the system's controls hold. One that is not on view counts as null. */
function figures(user: Visitor) {
  return expect.poll(() =>
    user.page.evaluate(
      (ids) =>
        ids
          .map((id) => document.getElementById(id) as HTMLInputElement)
          .map((control) => (control.checkVisibility() ? control.value : null)),
      FIELDS,
    ),
  );
}

test("masts stay on unless the user or a JSON file says otherwise, and intervals get no radio settings", async ({
  visit,
}) => {
  const user = await visit();
  await user.bring("road.csv", road(9), "4");
  await user.solve();
  await user.sees("#promise").toContain("keeps every mast on");
  await user.field("Keep every mast on").uncheck();
  await user.solve();
  await user.sees("#asked").toBe("road.csv · range 4 km · k = 1");
  const reader = await visit(user.path);
  await reader.sees("#asked").toBe("road.csv · range 4 km · k = 1");
  expect(await reader.field("Keep every mast on").isChecked()).toBe(false);

  const masts = [0, 1].map((position) => ({ position }));
  await user.drop("pair.json", JSON.stringify({ intervals: [[1, 2]], masts, channels: [4, 5, 6] }));
  await figures(user).toEqual(["", "4-6", null, null, null, null]);
  expect(await user.field("Keep every mast on").isChecked()).toBe(false);
  await user.upload("pairs.txt", SEVEN);
  await user.sees("#reading").toContain("7 intervals");
  await figures(user).toEqual(FIELDS.map(() => null));
  expect(await user.field("Colour every point").isChecked()).toBe(false);
});

test("a system fills in its figures, which reach the service, curl, a link and the browser's own solve", async ({
  visit,
}) => {
  const user = await visit();
  await user.bring("sites.csv", "name,km\nAsh,0\nAsh 2,0\nElm,5\n", "3");
  await user.field("System").selectOption("Wi-Fi 2.4 GHz");
  await figures(user).toEqual(["Wi-Fi 2.4 GHz", "1,6,11", "-67", "19", "", ""]);
  await user.field("System").selectOption("GSM-R");
  await figures(user).toEqual(["GSM-R", "955-973", "", "12", "-6", "2"]);
  await user.field("Channels I own").fill("955-");
  await user.sees("#fault").toMatch(/^“Channels I own” has "955-"/);
  await user.field("Channels I own").fill("955-960");
  await user.page.locator("#margin").fill("9,5");
  await figures(user).toEqual(["My own", "955-960", "", "9,5", "-6", "2"]);
  await user.solve();
  const asked = /channels 955–960 · margin 9\.5 dB · adjacent margin −6 dB .* 2 apart on a site/;
  await user.sees("#asked").toMatch(asked);
  await user.expectAccessible();
  await user.open("#research-panel");
  await expect
    .poll(() => user.page.inputValue("#curl"))
    .toMatch(/margin=9\.5&adjacentMargin=-6&siteGap=2&colourAll=true&channels=955-960/);

  const reader = await visit(user.path);
  await reader.sees("#asked").toMatch(asked);
  await figures(reader).toEqual(["My own", "955-960", "", "9.5", "-6", "2"]);
  await reader.page.locator("#margin").fill("15");
  await reader.field("Site gap").fill("5");
  await reader.solve();
  await reader.sees("#asked").toMatch(/margin 15 dB .* 5 apart on a site/);
  await reader.sees("#plan-body").toMatch(/^Ash 0 (955 Ash 2 0 960|960 Ash 2 0 955) /);
  await reader.field("System").selectOption("Not set");
  await reader.field("Channels I own").fill("1");
  await reader.field("Make a link").uncheck();
  await reader.solve();
  await reader.sees("#asked").toBe("sites.csv · range 3 km · k = 1 · channels 1 · every mast on");
  await reader.sees("#answer").toContain("unserved");
});

test("a survey is asked for its threshold, and offers its own reading options", async ({ visit }) => {
  const user = await visit();
  await user.upload("walk.csv", "spot,AP1,AP2\nhall,-50,-60\nlab,100,-55\n");
  await user.field("Each row is").selectOption("a spot of a survey");
  await user.sees("#fault").toContain("threshold");
  await figures(user).toEqual(["My own", "", "", "", "", null]);
  await user.field("System").selectOption("Wi-Fi 2.4 GHz");
  await user.press("Masts' headers start with: AP");
  await user.press("More choices");
  await user.field("Level for not heard").fill("100");
  await user.solve();
  await user.sees("#answer").toBe("2 channels, proven optimal");
  await user.sees("#result-notes").toBe("");
  await user.sees("#what-if").toBe("");
});

test("a bare range for coordinates is in km, whatever other columns there are", async ({ visit }) => {
  const user = await visit();
  await user.bring("map.csv", "name,lat,lon,height (m)\nWest,0,9.98,30\nEast,0,10.02,25\n", "5");
  await user.sees("#range-unit").toBe("km");
  await user.solve();
  await user.sees("#asked").toMatch(/^map\.csv · range 5 km/);
  await user.sees("#answer").toBe("2 channels, proven optimal");
  const reader = await visit(user.path);
  await reader.sees("#answer").toBe("2 channels, proven optimal");
  await reader.page.locator("#range").fill("2");
  await reader.solve();
  await reader.sees("#answer").toBe("1 channel, proven optimal");
});

test("notes that cannot change the answer fold into one row, and the picture stays in view", async ({
  visit,
}) => {
  const user = await visit("/", { viewport: { width: 1280, height: 800 } });
  const rows = [
    "Bahnhöfe",
    "name;km;line;lat;lon",
    "Köln;0;A;50;7",
    "Köln;0;A;50;7",
    "Köln;0;B;50;7",
    "Ulm;30;B;48;9",
  ];
  await user.bring("netz.csv", Buffer.from(rows.join("\n"), "latin1"), "5");
  await user.solve();
  await user
    .sees("#result-notes")
    .toMatch(
      /^Counted as a mast of its own.* Join junctions .* Place by coordinates 2 notes on reading the file$/,
    );
  expect((await user.page.locator("#picture").boundingBox()).y).toBeLessThan(720);
  await user.open("#result-notes details");
  await user.sees("#result-notes .folded").toMatch(/not UTF-8.*Skipped as a title/);
  await user.expectAccessible();
});

test("a flat plan takes its range in its own unit, and one floor is a click away", async ({ visit }) => {
  const user = await visit();
  await user.bring("office.csv", "ap,x (m),y (m),floor\nA,0,0,1\nB,10,0,1\nC,5,4,2\n", "15");
  await user.sees("#range-unit").toBe("m");
  await user.press("Only floor=1");
  await user.sees("#input-size").toMatch(/^2 masts/);
  expect(await user.field("Only the rows where").inputValue()).toBe("floor=1");
  await user.expectAccessible();
  await user.solve();
  await user.sees("#answer").toMatch(/^2 channels/);
  await user.sees("#asked").toMatch(/^office\.csv · only floor=1 · range 15 m/);
  await user.sees("#plan-head").toBe("Mast x y Channel");
  await user.field("System").selectOption("Wi-Fi 2.4 GHz");
  await user.solve();
  await user.sees("#asked").toContain("step 1.5 m");
  await user.sees("#promise").toContain("1.5 m apart");
});

test("a map's lines can be ignored", async ({ visit }) => {
  const user = await visit();
  const feature = (type: string, coordinates) => ({ type: "Feature", geometry: { type, coordinates } });
  const path = [7.01, 7.0101].map((longitude) => [longitude, 46.01]);
  const features = [feature("Point", [7, 46]), feature("Point", [7.02, 46]), feature("LineString", path)];
  await user.bring("map.geojson", JSON.stringify({ type: "FeatureCollection", features }), "2");
  await user.sees("#input-notes").toMatch(/Receivers follow routes of only/);
  await user.press("Ignore the file's lines");
  await user.sees("#input-notes").toBe("");
  await user.solve();
  await user.sees("#answer").toMatch(/^2 channels/);
});

test("skipping is offered for a few bad rows, and not when most would go", async ({ visit }) => {
  const user = await visit();
  await user.paste("name,km,range\nA,1,2\nB,2,2\nC,3,2\nD,far,2\n");
  await user.sees("#fault-remedy").toBe("Skip these rows");
  await user.paste("name,km,range\nA,1,2\nB,near,2\nC,mid,2\nD,far,2\n");
  await user.sees("#fault-text").toMatch(/^3 rows cannot be read/);
  await user.sees("#fault-remedy").toBe("");
});
