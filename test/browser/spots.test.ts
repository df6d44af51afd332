import { expect } from "vitest";
import { paintOf } from "../../site/palette.ts";
import { DARK, LIGHT } from "../../site/picture/theme.ts";
import { linkTo } from "./links.ts";
import { PHONE, test } from "./visitor.ts";

/** Two masts that are on one channel, and 10 km apart. */
const SHARING = { channels: "7", colourAll: "true", margin: "12" };

/** The first spot hears two masts alike. The others clear the margin of 10 dB by 1, 5 and 20. */
const SURVEY = {
  masts: [{ name: "Hall" }, { name: "Lab" }, { name: "Attic" }],
  spots: [
    { points: [1, 2, 3], levels: [-50, -52, -90] },
    { points: [1, 2], levels: [-50, -61] },
    { points: [1, 2], levels: [-65, -50] },
    { points: [2, 3], levels: [-80, -50] },
  ],
  threshold: -67,
  margin: 10,
  channels: [6],
  colourAll: true,
};

test("a margin along a line fails between masts whose reaches never meet, and lists a spot's levels", async ({
  visit,
}) => {
  const user = await visit(await linkTo("name,km\nAsh,0\nElm,10\n", { ...SHARING, range: "4.5", step: "1" }));
  for (const paint of [LIGHT.served, LIGHT.failing, LIGHT.gap])
    await user.pixels("#picture", paint).toBeGreaterThan(100);
  const picture = user.page.locator("#picture");
  await picture.press("Home");
  await user
    .sees("#readout")
    .toBe("At -4 km · served: 1 clean of 1 mast that can serve 7 Ash: 1.8 dB, clean");
  for (let spot = 0; spot < 8; spot++) await picture.press("ArrowRight");
  await user
    .sees("#readout")
    .toBe(
      "At 4 km · unserved: 0 clean of 1 mast that can serve " +
        "7 Ash: 1.8 dB, drowned by Elm, 5.8 dB short 7 Elm: -4.4 dB, too weak to serve",
    );
  await user.expectAccessible();
});

test("a margin along a route marks where it fails", async ({ visit }) => {
  const feature = (name: string, type: string, coordinates: unknown) => ({
    type: "Feature",
    properties: { name },
    geometry: { type, coordinates },
  });
  const path = [0, 10].map((km) => [km / 111.2, 0]);
  const features = [
    feature("Ash", "Point", path[0]),
    feature("Elm", "Point", path[1]),
    feature("Road", "LineString", path),
  ];
  const file = JSON.stringify({ type: "FeatureCollection", features });
  const user = await visit(await linkTo(file, { ...SHARING, range: "4.5km" }));
  for (const paint of [LIGHT.route, LIGHT.failing, LIGHT.gap])
    await user.pixels("#map", paint).toBeGreaterThan(100);
  const map = user.page.locator("#map");
  const { width, height } = await map.boundingBox();
  await map.hover({ position: { x: 0.45 * width, y: height / 2 - 20 } });
  await user
    .sees("#readout")
    .toMatch(/^At [34]\.\d+ km on Road · unserved: .* Ash: [\d.]+ dB, drowned by Elm/);
  await map.hover({ position: { x: 5, y: 5 } });
  await user.sees("#readout").toContain("Point at a spot to see its levels");
});

test("sectors are wedges that face their azimuths, on ground that is judged by their levels", async ({
  visit,
}) => {
  const site = "name,lat,lon,azimuth\nNorth,50,10,0\nEast,50,10,120\nWest,50,10,240\n";
  const user = await visit(await linkTo(site, { range: "2km", channels: "1,2", colourAll: "true" }));
  for (const paint of [LIGHT.servedGround, LIGHT.failingGround, paintOf(1), paintOf(2)])
    await user.pixels("#map", paint).toBeGreaterThan(100);
  const map = user.page.locator("#map");
  const { width } = await map.boundingBox();
  const point = (across: number, down: number) =>
    map.hover({ position: { x: width / 2 + across, y: 280 + down } });
  await point(26, 15);
  await user.sees("#readout").toMatch(/^East at 50\.0000, 10\.0000, facing 120°, reaching 2 km Channel \d$/);
  await point(0, -30);
  await user.sees("#readout").toMatch(/^North at /);
  // Discs would all be heard here.
  await point(-173, 100);
  await user
    .sees("#readout")
    .toMatch(/ · served: 1 clean of 1 mast that can serve \d West: [\d.]+ dB, clean$/);
  expect((await user.download("picture.svg")).text.match(/<polygon/g)).toHaveLength(3);
});

test("a survey's spots lie on its flat plan, coloured by their margin", async ({ visit }) => {
  const ground = { unit: "m", spots: [0, 0, 40, 0, 40, 20, 0, 20] };
  const path = await linkTo(JSON.stringify({ ...SURVEY, ground }));
  const user = await visit(path, { ...PHONE, colorScheme: "dark" });
  await user.sees("#in-view").toBe("4 spots");
  for (const paint of [DARK.failing, DARK.tight, DARK.fair, DARK.ample])
    await user.pixels("#map", paint).toBeGreaterThan(50);
  await user.page.locator("#map").press("ArrowRight");
  await user
    .sees("#readout")
    .toBe(
      "At x 0, y 0 · unserved: 0 clean of 2 masts that can serve 6 Hall: -50 dB, drowned by Lab, 8 dB short " +
        "6 Lab: -52 dB, drowned by Hall, 12 dB short 6 Attic: -90 dB, too weak to serve",
    );
  await user.page.keyboard.press("ArrowRight");
  await user.sees("#readout").toMatch(/^At x 40, y 0 · served: .* Hall: -50 dB, clean, 1 dB to spare/);
  await user.expectAccessible();

  const { text } = await user.download("picture.svg");
  const [failing, tight, fair] = [LIGHT.failing, LIGHT.tight, LIGHT.fair].map((paint) => {
    const [, x, y] = new RegExp(`<circle cx="([\\d.]+)" cy="([\\d.]+)" r="[\\d.]+" fill="${paint}"`).exec(
      text,
    );
    return { x: Number(x), y: Number(y) };
  });
  const [, barEnd] = /points="14\.0,[\d.]+ 14\.0,[\d.]+ ([\d.]+),/.exec(text).map(Number);
  expect(text).toContain(">20 m</text>");
  expect((tight.x - failing.x) / (barEnd - 14)).toBeCloseTo(40 / 20, 1);
  expect((tight.y - fair.y) / (barEnd - 14)).toBeCloseTo(20 / 20, 1);
  expect(text).toContain(">under 3 dB to spare</text>");
});

test("a survey along a line has a strip of its spots, and one with no places has no picture", async ({
  visit,
}) => {
  const spots = SURVEY.spots.map((spot, position) => ({ ...spot, position }));
  const user = await visit(await linkTo(JSON.stringify({ ...SURVEY, spots })));
  for (const paint of [LIGHT.failing, LIGHT.tight, LIGHT.fair, LIGHT.ample])
    await user.pixels("#picture", paint).toBeGreaterThan(100);
  await user.page.locator("#picture").press("End");
  await user.sees("#readout").toMatch(/^At 3 · served: .* Attic: -50 dB, clean, 20 dB to spare/);

  const other = await visit(await linkTo(JSON.stringify(SURVEY)));
  await other.sees("#answer").not.toBe("");
  await other.sees("#picture-card").toBe("");
});
