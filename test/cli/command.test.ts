import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { EXPORTS, readInstance, solve, verify } from "../../src/index.ts";
import { OPTIONS } from "../../src/problem/options.ts";
import { flagOf } from "../../src/words/voices.ts";

const root = fileURLToPath(new URL("../..", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "cfcolour-cli-"));
const main = join(folder, "dist/cli/main.js");
const contents = (name) => readFileSync(join(folder, name), "utf8");

function run(line, input?) {
  return spawnSync(process.execPath, [main, ...line.split(" ").filter(Boolean)], {
    cwd: folder,
    input,
    encoding: "utf8",
  });
}

beforeAll(() => {
  cpSync(join(root, "docs/examples"), folder, { recursive: true });
  cpSync(join(root, "package.json"), join(folder, "package.json"));
  symlinkSync(join(root, "node_modules"), join(folder, "node_modules"), "junction");
  const entryPoints = [join(root, "src/cli/main.ts")];
  buildSync({
    entryPoints,
    outfile: main,
    bundle: true,
    platform: "node",
    format: "esm",
    external: ["highs", "commander"],
  });
});
afterAll(() => rmSync(folder, { recursive: true }));

describe("solve", () => {
  it("says how many masts go off air, and what keeps them on", () => {
    expect(run("solve railway.csv --range 4").stdout).toMatch(
      /takes \d+ of the 12 masts off air \(--colour-all keeps them on\)/,
    );
  });

  it("exits with 3 when the channels are too few, says where, and still writes the plan", () => {
    const { status, stdout } = run(
      "solve railway.csv --range 4 -k 2 --channels 955,957 --export plan.json=short.json",
    );
    expect(status).toBe(3);
    expect(stdout).toMatch(
      /^For k = 2: 2 channels are proven too few: the best plan found leaves .* km unserved\./,
    );
    expect(stdout).toMatch(/Unserved, the largest first:\n {2}[\d.]+ to [\d.]+ km on line \w+, which hears /);
    expect(run("verify railway.csv short.json --range 4")).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/Unserved: .*\nLower bound 3: proven/),
    });
    expect(run("verify railway.csv short.json --range 4 --channels 955").stdout).toContain(
      "channel 957, which is not in the list",
    );
  });

  it("mends the plan in another file with the fewest changes", () => {
    writeFileSync(join(folder, "last.csv"), "name,channel\nA,7\nB,9\n");
    const { status, stdout } = run(
      "solve - --range 2 --current last.csv --minimise changes",
      "name,km\nA,0\nB,3\nC,6\n",
    );
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(/^For k = 1: 1 change, the fewest possible, with 2 channels\./),
    ]);
  });

  it("sums a result up in words", () => {
    const { status, stdout, stderr } = run("solve railway.csv --range 4");
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect(stdout).toMatch(/^2 channels for k = 1, proven optimal\.\nBottleneck: Fulmar Point/);
    expect(stdout).toContain("12 masts on 2 lines");
    expect(stdout).toContain("No mast is heard on 1 stretch: 11.25 to 15.4 km on line Valley.");
  });

  it("prints the library's result as JSON, from standard input", async () => {
    const text = contents("road.csv");
    const { stdout } = run("solve - -k 2 --json --name-column none", text);
    expect(JSON.parse(stdout)).toEqual(
      await solve(readInstance(Buffer.from(text), { k: 2, nameColumn: "none" })),
    );
  });

  it("honours the options in a JSON file, under the flags", () => {
    const text = '{"intervals": [[1, 4]], "k": 3, "method": "lp"}';
    expect(JSON.parse(run("solve - --json -k 2", text).stdout)).toMatchObject({ k: 2, lp: { value: 2 } });
  });

  it("writes every export", async () => {
    const names = Object.keys(EXPORTS);
    expect(
      run(`solve pairs.txt ${names.map((name) => `--export ${name}=out-${name}`).join(" ")}`).status,
    ).toBe(0);
    const instance = readInstance(contents("pairs.txt"));
    const result = await solve(instance);
    for (const name of names)
      expect(contents(`out-${name}`)).toBe([...EXPORTS[name].write(instance, result)].join(""));
  });

  it("keeps standard output for an export that goes there, even when another is refused", () => {
    const { status, stdout, stderr } = run(
      "solve pairs.txt -k 2 --export partition.json --export plan.json=-",
    );
    expect(JSON.parse(stdout).k).toBe(2);
    expect(stderr).toContain("partition.json was not written");
    expect(status).toBe(2);
  });

  it("lets no name steer the terminal", () => {
    const text = "\x1b[2J\x9b\nname,line,km\n\x1b[31m\x9b\u202e,\x07x,1\n";
    for (const flags of ["--range 1", "--range 1 --json", "--position-column name --range 1"]) {
      const { stdout, stderr } = run(`solve - ${flags}`, text);
      expect(stdout + stderr).toContain("\\u001b[31m\\u009b\\u202e");
      expect((stdout + stderr).replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
    }
  });

  it("writes its best result so far on Ctrl-C", async () => {
    const points = Array.from({ length: 150 }, (_, index) => index + 1);
    const intervals = points.flatMap((from) => points.slice(from - 1).map((to) => [from, to]));
    // The warning about the title shows that the solve has begun.
    writeFileSync(join(folder, "hard.txt"), `Title\n${intervals.join("\n")}`);
    const flags = ["-k", "4", "--effort", "1000", "--export", "plan.json=best.json"];
    const child = spawn(process.execPath, [main, "solve", "hard.txt", ...flags], {
      cwd: folder,
      timeout: 60_000,
      killSignal: "SIGKILL",
    });
    child.stderr.once("data", () => child.kill("SIGINT"));
    const [[code], summary] = await Promise.all([once(child, "close"), child.stdout.toArray()]);
    expect(code).toBe(130);
    expect(summary.join("")).toContain("Stopped by Ctrl-C");
    expect(verify({ intervals }, JSON.parse(contents("best.json"))).valid).toBe(true);
  });
});

describe("verify", () => {
  it("accepts the plan CSV that solve wrote, and names the masts that fail a greater k", () => {
    run("solve railway.csv --range 4 --export plan.csv");
    expect(run("verify railway.csv plan.csv --range 4")).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^Valid/),
    });
    const { status, stdout } = run("verify railway.csv - --range 4 -k 3", contents("plan.csv"));
    expect(stdout).toMatch(/^Invalid.*\n {2}-0\.8 to 1\.9 km on line Coast: 1 clean channel of the 2 needed/);
    expect(status).toBe(1);
  });

  it("says whether a bound was proven, unchecked or rejected", async () => {
    const instance = {
      intervals: [
        [1, 1],
        [2, 2],
        [1, 2],
      ],
    };
    const result = await solve(instance);
    const judged = (changes, flags = "") =>
      run(`verify - ${flags}`, JSON.stringify({ ...instance, ...result, ...changes }));
    expect(judged({})).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Lower bound 2: proven, so the plan is optimal"),
    });
    expect(judged({ bottleneck: { from: 1, to: 2, by: "search" } })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Lower bound 2: unchecked"),
    });
    expect(judged({ lowerBound: 3 })).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("Lower bound 3: rejected"),
    });
    expect(JSON.parse(judged({}, "--json").stdout)).toEqual({ ...verify(instance, result), k: 1 });
  });
});

describe("coordinates", () => {
  beforeAll(() =>
    writeFileSync(join(folder, "towers.csv"), "name,lat,lon\nAsh,46.205,7.01\nElm,46.215,7.06\n"),
  );

  it("says where the receivers are, and writes a map that verify takes", () => {
    expect(run("solve towers.csv --range 3km").stdout).toMatch(/Receivers are anywhere that a mast reaches/);
    const flags = "--range 3km --route valley.geojson";
    const { stdout } = run(`solve towers.csv ${flags} --export plan.geojson`);
    expect(stdout).toMatch(
      /Routes: "Main line" and "Branch".*\nNo mast is heard on .* 7\.\d+ to 17\.745 km on Main line/,
    );
    expect(run(`verify towers.csv plan.geojson ${flags}`).status).toBe(0);
  });

  it("names the place of a failing set, and keeps the route file from being overwritten", () => {
    const { status, stdout } = run("verify towers.csv - --range 3km", "name,channel\nAsh,1\nElm,1\n");
    expect(stdout).toMatch(/Near 46\.2\d*, 7\.0\d*: 0 clean channels of the 1 needed\. Ash and Elm share/);
    expect(status).toBe(1);
    const { stderr } = run(
      "solve towers.csv --range 3km --route valley.geojson --export plan.geojson=valley.geojson",
    );
    expect(stderr).toMatch(/would be overwritten/);
  });
});

it("has a flag for every option that is not the service's", () => {
  const { status, stdout } = run("solve --help");
  for (const [name, { scope }] of Object.entries(OPTIONS))
    expect(stdout.includes(`${flagOf(name)} <`)).toBe(scope !== "http");
  expect(stdout).toContain("Exit codes");
  expect(status).toBe(0);
});

it.each([
  ["", "Usage"],
  ["solve missing.csv", "Cannot read missing.csv: no such file"],
  ["solve dist", "it is a folder"],
  ["solve pairs.txt -k 0", "--k must be"],
  ["solve pairs.txt --rnage 1", "--range"],
  ["solve railway.csv", "Set --range, in the unit of the positions, or set --range-column"],
  ["solve pairs.txt --export plan", "not an export"],
  ["solve pairs.txt --export plan.csv=pairs.txt", "is the input"],
  ["solve pairs.txt --export plan.csv=missing/plan.csv", "Cannot write"],
  ["solve pairs.txt --json --export plan.csv=-", "Two outputs"],
  ["verify pairs.txt", "no plan"],
  ["verify pairs.txt road.csv", '"road.csv": A plan needs'],
])("refuses `%s` with exit code 2", (line, words) => {
  expect(run(line)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(words) });
});

describe("a planner's table", () => {
  const table =
    "Mast,Chainage,Range (m),Channel,Owner\n=1+1,K0+000,800,7,us\nElm,K1+000,800,7,us\nOak,K4+000,800,,us\n";

  it("has its plan in use checked with no second file, and each failure placed", () => {
    const { status, stdout } = run("verify - --channel-column Channel", table);
    expect(status).toBe(1);
    expect(stdout).toContain("0.2 to 0.8 km: 0 clean channels of the 1 needed. =1+1 and Elm share channel 7");
    expect(stdout).toContain("Coverage: 4.2 km hear a mast, 1.4 km hear no mast.");
    expect(run("verify -", table).stderr).toContain("or set --channel-column");
  });

  it("comes back as sheet.csv, and its reading is stated", () => {
    const { status, stdout, stderr } = run("solve - --export sheet.csv", table);
    expect(status).toBe(0);
    expect(stderr).toContain("set --channel-column");
    for (const row of ["on one line", "Not used: Channel and Owner.", "Positions are in km."])
      expect(stdout).toContain(row);
    expect(contents("sheet.csv")).toMatch(/Owner,new channel\r\n'=1\+1,K0\+000,800,7,us,\d\r\n/);
    expect(run("verify sheet.csv --channel-column new_channel").status).toBe(0);
    expect(run("solve pairs.txt --export sheet.csv")).toMatchObject({ status: 2, stdout: "" });
  });

  it("is warned of a bottleneck beyond its ends, which only the solve finds", () => {
    expect(run("solve - --range 3km --skip-bad-rows", "km\n0\nx\n1").stderr).toMatch(
      /Left out 1 row.*\n.*set --ends to masts/,
    );
  });
});

describe("in a tight spot", () => {
  const fill = (head, row) => head + row.repeat(Math.floor((2 ** 25 - 100) / row.length));

  it.each([
    ["pairs", () => "1 2\n".repeat(2 ** 25 - 1)],
    ["fewer pairs", () => fill("", "1 2\n")],
    ["masts", () => fill("km,range\n", "1,1\n")],
    ["JSON", () => `${fill("[", "[1,2],")}[1,2]]`],
  ])("refuses gzip of %s that would not fit a heap of 256 MB", (_, text) => {
    const flags = ["--max-old-space-size=256", main, "solve", "-"];
    const { status, stderr } = spawnSync(process.execPath, flags, {
      input: gzipSync(text()),
      encoding: "utf8",
    });
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/^cfcolour: .*limit.*max-old-space-size.*\n$/),
    ]);
  });

  it.each([
    ["solve railway.csv --range 4 --sheet none --export plan.csv=- --export plan.json", 0],
    ["solve railway.csv --range 4 --json --export plan.json", 0],
    ["verify network.csv --range 1m --channel-column channel", 0],
    ["verify network.csv --range 90km --channel-column channel", 1],
    ["solve absent.csv", 2],
    ["--help", 0],
  ])("ends %s as usual when nobody reads its output", async (line, status) => {
    const child = spawn(process.execPath, [main, ...line.split(" ")], { cwd: folder });
    for (const stream of [child.stdout, child.stderr]) stream.destroy();
    expect(await once(child, "exit")).toEqual([status, null]);
  });
});
