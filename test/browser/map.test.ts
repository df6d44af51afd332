import { expect } from "vitest";
import { LIGHT } from "../../site/picture/theme.ts";
import { linkTo } from "./links.ts";
import { test } from "./visitor.ts";

/** On the equator a hundredth of a degree is 1.112 km. */
const MASTS = "name,latitude,longitude,channel\nWest,0,9.98,5\nEast,0,10.02,5\n";

const ROUTE = JSON.stringify({
  type: "Feature",
  properties: { name: "Shore road" },
  geometry: {
    type: "LineString",
    coordinates: [
      [9.98, 0],
      [10.1, 0],
    ],
  },
});

test("coordinates get a map that tells what is heard at a spot, zooms, and is saved with its scale", async ({
  visit,
}) => {
  const user = await visit();
  await user.bring("pair.csv", MASTS, "3 km");
  await user.sees("#reading").toContain("Receivers are anywhere that a mast reaches.");
  await user.solve(2);
  await user.sees("#answer").toBe("2 channels, proven optimal");
  await user.sees("#picture").toBe("");
  await user.pixels("#map", LIGHT.bottleneck).toBeGreaterThan(50);
  const map = user.page.locator("#map");
  await map.hover();
  await user.sees("#readout").toMatch(/^-?0\.00\d\d, 10\.0000 · 2 masts Clean: \d from West \d from East$/);
  await map.hover({ position: { x: 3, y: 3 } });
  await user.sees("#readout").toContain("no mast is heard");
  await map.press("ArrowRight");
  await user.sees("#readout").toMatch(/^At West · 1 mast Clean: \d from West$/);

  // The scale bar is as true as the reaches: each is 3 km in radius.
  const { text } = await user.download("picture.svg");
  const radius = Math.max(...[...text.matchAll(/ r="([\d.]+)"/g)].map(([, r]) => Number(r)));
  const [, left, right] = /points="(14\.0),[\d.]+ 14\.0,[\d.]+ ([\d.]+),/.exec(text).map(Number);
  expect(text).toContain(">1 km</text>");
  expect(radius / (right - left)).toBeCloseTo(3, 1);
  expect(JSON.parse((await user.download("plan.geojson")).text).type).toBe("FeatureCollection");

  for (const _ of [1, 2]) await user.press("Zoom in");
  await user.sees("#in-view").toBe("0 of 2 masts in view");
  await user.press("Whole map");
  await user.sees("#in-view").toBe("2 masts");
});

test("a plan in use is marked where it fails, over the area and along a route file", async ({ visit }) => {
  const user = await visit();
  await user.bring("pair.csv", MASTS, "3 km");
  await user.press('Check the plan in "channel"');
  await user.sees("#verdict").toBe("The plan in use fails in 1 place");
  await user.sees("#problem-list").toMatch(/^Unserved Near .* West and East share channel 5\.$/);
  await user.pixels("#map", LIGHT.failingGround).toBeGreaterThan(1000);

  await user.upload("road.geojson", ROUTE, "Follow a route file");
  await user.sees("#verdict-heading").toBe("The plan in use fails on 1.55 km");
  await user.pixels("#map", LIGHT.failing).toBeGreaterThan(300);
  await user.expectAccessible();
  await user.solve();
  await user.sees("#shortfall").toBe("7.45 km hear a mast 5.9 km hear no mast");

  const reader = await visit(user.path);
  await reader.sees("#shortfall").toBe("7.45 km hear a mast 5.9 km hear no mast");
  await reader.pixels("#map", LIGHT.gap).toBeGreaterThan(1000);
  await reader.page.locator("#range").fill("9 km");
  await reader.solve();
  await reader.sees("#shortfall").toBe("All 13.3 km hear a mast");
});

test("a short plan shows the ground that it leaves unserved, on a flat plan in its own unit", async ({
  visit,
}) => {
  const masts = [
    { name: "Hall", x: 0, y: 0, range: 30 },
    { name: "Lab", x: 30, y: 0, range: 30 },
  ];
  const ground = { unit: "ft", spots: [-15, 0, 15, 0, 45, 0] };
  const floor = { masts, sets: [[1], [1, 2], [2]], ground, channels: [6], colourAll: true };
  const user = await visit(await linkTo(JSON.stringify(floor)));
  // The lens of two such discs is 0.391 of one, whose radius is 244 pixels. Rims and names cover a little of it.
  const lens = 0.391 * Math.PI * 244 ** 2;
  await user.pixels("#map", LIGHT.failingGround).toSatisfy((pixels) => Math.abs(pixels / lens - 1) < 0.05);
  const map = user.page.locator("#map");
  await map.hover({ position: { x: (await map.boundingBox()).width / 2, y: 280 - 88 } });
  await user
    .sees("#readout")
    .toMatch(/^At x 1[45][.\d]*, y (10|9\.9)[.\d]* · 2 masts Shared: 6 by Hall and Lab$/);
  await map.press("ArrowRight");
  await user.sees("#readout").toContain("At Hall");
  expect((await user.download("picture.svg")).text).toContain(">10 ft</text>");
});
