// The commands and their flags, which come from the options table.

import { createRequire } from "node:module";
import { Command } from "commander";
import { OPTIONS, type OptionName, type Options, parseOptions, VERIFY_OPTIONS } from "../problem/options.ts";
import { flagOf } from "../words/voices.ts";
import { EXIT, type ExitReason } from "./exit-codes.ts";
import { solveCommand, WRITERS } from "./solve-command.ts";
import { printableRows } from "./terminal.ts";
import { verifyCommand } from "./verify-command.ts";

/** The flag of `route` names a file, and is read as one. */
const NAMES: readonly OptionName[] = (Object.keys(OPTIONS) as OptionName[]).filter(
  (name) => name !== "route",
);
const FILE_HELP =
  "JSON, pairs, a table or workbook of intervals or of masts, GeoJSON, KML, GPX, BED, a hypergraph or a graph; - reads standard input";

const VALUES: Partial<Record<string, string>> = {
  channels: "list",
  where: "header=value",
  number: "number",
  union: "length",
  boolean: "true|false",
};

function addFlags(command: Command, names: readonly OptionName[]): Command {
  for (const name of names.filter((one) => NAMES.includes(one))) {
    const { schema, help } = OPTIONS[name];
    const value = name.endsWith("Column") ? "header" : (VALUES[name] ?? VALUES[schema.type] ?? "name");
    command.option(`${name.length === 1 ? `-${name}, ` : ""}${flagOf(name)} <${value}>`, help);
  }
  return command
    .option(
      "--route <file>",
      "For masts with coordinates: GeoJSON, KML, GPX or a table with the lines that receivers follow; none ignores the file's own lines",
    )
    .option(
      "--current <file>",
      "The plan in use, as any plan that verify reads; masts that it lacks are new",
    );
}

function optionsOf(flags: Record<string, unknown>): Options {
  return parseOptions(Object.fromEntries(NAMES.map((name) => [name, flags[name]])));
}

function section(title: string, rows: readonly (readonly [term: string, help: string])[]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return [`\n${title}:`, ...rows.map(([term, help]) => `  ${term.padEnd(width)}  ${help}`.trimEnd())].join(
    "\n",
  );
}

/** A switch that stands alone, such as `--colour-all`, means true. It never takes a file's name as its value. */
export function withSwitches(words: readonly string[]): string[] {
  const switches = NAMES.filter((name) => OPTIONS[name].schema.type === "boolean").map(flagOf);
  return words.map((word, index) =>
    switches.includes(word) && !/^(true|false)$/.test(words[index + 1]) ? `${word}=true` : word,
  );
}

/** The command line. `finish` hears how the command that ran has ended. */
export function program(finish: (outcome: ExitReason) => void): Command {
  const { version, description } = createRequire(import.meta.url)("../../package.json");
  const root = new Command("cfcolour")
    .description(description)
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(printableRows(text.trimEnd().split("\n"))) })
    .showHelpAfterError("Add --help to see the usage.")
    .addHelpText(
      "afterAll",
      section("Examples", [
        ["cfcolour solve masts.csv --range 5 -k 2 --export plan.csv", ""],
        ["cfcolour solve masts.csv --range 5 --colour-all", ""],
        ["cfcolour solve masts.csv --range 5 --channels 955-973 --site-gap 2", ""],
        ["cfcolour solve masts.csv --range 5 --current plan.csv --minimise changes", ""],
        ["cfcolour solve survey.csv --kind survey --threshold -67 --margin 19", ""],
        ["cfcolour solve towers.kml --range 3km --route line.gpx --export plan.geojson", ""],
        ["cfcolour solve floors.xlsx --unit m --range 15m --where Floor=2", ""],
        ["cfcolour verify masts.csv plan.csv --range 5 -k 2", ""],
        ["cfcolour verify masts.xlsx --range 800m --channel-column Channel", ""],
      ]),
    )
    .addHelpText(
      "afterAll",
      section(
        "Exit codes",
        Object.values(EXIT).map(({ code, help }) => [String(code), help]),
      ),
    );

  addFlags(
    root.command("solve"),
    NAMES.filter((name) => OPTIONS[name].scope !== "http"),
  )
    .description("Colour an instance with as few colours as possible")
    .argument("<file>", FILE_HELP)
    .option("--json", "Print the whole result as JSON")
    .option(
      "--export <name[=file]>",
      "Write an export to the file of its name, to another, or with =- to standard output; may be repeated",
      (request: string, earlier: string[] = []) => [...earlier, request],
    )
    .addHelpText(
      "after",
      section(
        "Exports",
        Object.entries(WRITERS).map(([name, { help }]) => [name, help]),
      ),
    )
    .action(async (file, flags) =>
      finish(await solveCommand(file, flags, optionsOf(flags), flags.json === true, flags.export ?? [])),
    );

  addFlags(root.command("verify"), VERIFY_OPTIONS)
    .description("Check a plan, and the proof of its lower bound if it has one")
    .argument("<file>", FILE_HELP)
    .argument(
      "[plan]",
      "The plan as a table or JSON; not needed with --channel-column, or when the first file holds a colouring",
    )
    .option("--json", "Print the whole verdict as JSON")
    .action(async (file, plan, flags) =>
      finish(await verifyCommand(file, plan, flags, optionsOf(flags), flags.json === true)),
    );
  return root;
}
