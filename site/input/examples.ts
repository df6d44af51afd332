import type { Input } from "../solved.ts";

interface Example {
  readonly title: string;
  readonly about: string;
  readonly input: Input;
}

/** An invented line, with masts close together through its two towns. */
const RAILWAY = `mast,km
Saltmouth Quay,0
Saltmouth Town,2.1
Gull Marsh,6.8
Tern Bridge,12.5
Withy Halt,17.9
Oxley Cutting,21.4
Harrowgill West,25.6
Harrowgill Yard,27.2
Harrowgill,28.9
Harrowgill East,30.6
Kiln Lane,32.4
Adder Viaduct,36.3
Fellside,41.7
Raven Tunnel,46.2
Summit Loop,52.8
High Scaur,57.5
Cold Beck,63.1
Larch Crossing,66.4
Emberly Mill,70.2
Emberly,72.3
Emberly Junction,74.9
Northwater,80
`;

const IN_USE_CHANNELS = [
  61, 63, 65, 61, 63, 65, 67, 61, 63, 61, 65, 67, 63, 61, 65, 63, 61, 65, 63, 61, 63, 65,
];

/** The same line with a plan that has grown by hand. At Emberly, two near masts share a channel. */
const IN_USE = RAILWAY.trim()
  .split("\n")
  .map((row, index) => `${row},${index === 0 ? "channel" : IN_USE_CHANNELS[index - 1]}\n`)
  .join("");

/** An invented island, with masts round its shore and close together in its port. */
const ISLAND = `mast,latitude,longitude,range (km)
Port Ennor,49.212,-7.462,2.6
Ennor Quay,49.203,-7.438,2
Customs Hill,49.226,-7.431,2.4
Net Loft,49.219,-7.404,2.2
Sandy Reach,49.197,-7.376,3.2
Gannet Head,49.214,-7.316,3.6
Long Down,49.241,-7.362,3.4
Tolvan,49.262,-7.298,3
North Light,49.293,-7.331,3.2
Carn Mellis,49.277,-7.391,3.6
Withy Moor,49.251,-7.443,3.4
Shag Rock,49.288,-7.461,3
Trenoweth,49.262,-7.512,3.2
Chapel Cove,49.224,-7.521,3
West Light,49.241,-7.577,3.4
Seal Point,49.279,-7.569,2.6
`;

/** An invented town with five sites, each of three sectors. */
const SECTORS = `sector,latitude,longitude,azimuth\n${[
  ["Market", 52.05, -9.5, 0],
  ["Mill", 52.062, -9.478, 20],
  ["Quay", 52.041, -9.472, 50],
  ["Station", 52.037, -9.519, 10],
  ["Abbey", 52.061, -9.524, 70],
]
  .flatMap(([site, latitude, longitude, turn]) =>
    ["A", "B", "C"].map(
      (sector, index) => `${site} ${sector},${latitude},${longitude},${Number(turn) + 120 * index}\n`,
    ),
  )
  .join("")}`;

/** The access points of an invented office of 60 by 24 m. */
const ACCESS_POINTS = [
  [6, 5],
  [9, 19],
  [24, 12],
  [37, 4],
  [40, 20],
  [54, 11],
];

/** The levels at every third metre of that office. Each wall, one in 12 m, takes 7 dB. */
function officeSurvey(): string {
  const rows = [["x (m)", "y (m)", ...ACCESS_POINTS.map((_, index) => `AP${index + 1}`)].join()];
  const room = (at: number): number => Math.floor(at / 12);
  for (let y = 1.5; y < 24; y += 3)
    for (let x = 1.5; x < 60; x += 3) {
      const levels = ACCESS_POINTS.map(([apX, apY]) => {
        const walls = Math.abs(room(x) - room(apX)) + Math.abs(room(y) - room(apY));
        const level = Math.round(-30 - 28 * Math.log10(1 + Math.hypot(x - apX, y - apY)) - 7 * walls);
        return level < -95 ? "" : level;
      });
      rows.push([x, y, ...levels].join());
    }
  return `${rows.join("\n")}\n`;
}

/** Every two of its seven lines meet in one point. */
const FANO = "[[1,2,3],[1,4,5],[1,6,7],[2,4,6],[2,5,7],[3,4,7],[3,5,6]]";

/** Every interval on so many points, as pairs. */
function allIntervals(points: number): string {
  const ends = Array.from({ length: points }, (_, index) => index + 1);
  return ends.flatMap((from) => ends.slice(from - 1).map((to) => `${from} ${to}\n`)).join("");
}

export const EXAMPLES: readonly Example[] = [
  {
    title: "A railway",
    about: "22 masts, 5 km range",
    input: { source: RAILWAY, options: { k: 2, range: 5 } },
  },
  {
    title: "A plan in use",
    about: "Checked, then mended",
    input: { source: IN_USE, options: { k: 2, range: 5, channelColumn: "channel" } },
  },
  {
    title: "An island",
    about: "16 masts on a map",
    input: { source: ISLAND, options: { k: 1 } },
  },
  {
    title: "Sectors",
    about: "15 on 5 sites",
    input: { source: SECTORS, options: { k: 1, range: "1.5km", azimuthColumn: "azimuth", margin: 6 } },
  },
  {
    title: "A Wi-Fi survey",
    about: "Levels at 160 spots",
    input: {
      source: officeSurvey(),
      options: { k: 1, kind: "survey", mastColumns: "AP", channels: "1,6,11", threshold: -67, margin: 19 },
    },
  },
  {
    title: "All intervals",
    about: "136 on 16 points",
    input: { source: allIntervals(16), options: { k: 1 } },
  },
  {
    title: "The Fano plane",
    about: "Seven sets of three",
    input: { source: `{"sets": ${FANO}}\n`, options: { k: 2 } },
  },
  {
    title: "A gap in the LP",
    about: "Seven intervals",
    input: { source: "1 1\n2 2\n3 3\n4 4\n1 2\n3 4\n1 4\n", options: { k: 1, method: "lp" } },
  },
];
