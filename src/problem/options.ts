import * as z from "zod";
import { notice } from "../words/notice.ts";
import { shown } from "../words/quoting.ts";
import { channelList, channelListSchema } from "./channel-list.ts";
import { lengthOf, METRES, type Unit } from "./geography/units.ts";
import { InputError, wrongField } from "./input-error.ts";
import { isRecord } from "./values.ts";

export interface OptionSpec {
  /** Who takes the option: the solver, the file reader, or the HTTP service alone. */
  readonly scope: "solve" | "read" | "http";
  readonly schema: z.ZodType;
  /** Completes "… must be". */
  readonly wanted: string;
  readonly help: string;
  /** In place of the schema: gives the value, or throws an `InputError` that says more than `wanted` can. */
  read?(value: unknown): unknown;
}

const column = (role: string) =>
  ({
    scope: "read",
    schema: z.string().min(1),
    wanted: "a header name",
    help: `Header of the column that holds ${role}`,
  }) as const;

const toggle = (help: string) =>
  ({ scope: "read", schema: z.boolean(), wanted: "true or false", help }) as const;

/** Every option, once: for JSON fields, query parameters, form fields, the library and the command line. */
export const OPTIONS = {
  k: {
    scope: "solve",
    schema: z.int().min(1),
    wanted: "a whole number of at least 1",
    help: "Unique colours wanted in each interval or set; overrides the file's (default 1)",
  },
  colourAll: {
    scope: "solve",
    schema: z.boolean(),
    wanted: "true or false",
    help: "Give every mast, and every point in some interval or set, a colour; overrides the file's",
  },
  channels: {
    scope: "solve",
    schema: z.union([channelListSchema.readonly(), z.string()]),
    wanted: "a list of channels",
    help: "The only colours that may be used, such as 955-973 or 1,6,11; overrides the file's",
    read: (list) => channelList(list, "channels"),
  },
  minimise: {
    scope: "solve",
    schema: z.enum(["colours", "changes"]),
    wanted: "colours or changes",
    help: "colours (default), or changes: the fewest from the plan in use, within channels, which default to its own",
  },
  threshold: {
    scope: "solve",
    schema: z.number(),
    wanted: "a number in dB or dBm",
    help: "A mast can serve a spot where its level is at least this; with a range, the level at the edge of the reach",
  },
  window: {
    scope: "solve",
    schema: z.number().min(0),
    wanted: "a number of dB, at least 0",
    help: "A mast can serve a spot only within so many dB of the strongest there",
  },
  margin: {
    scope: "solve",
    schema: z.number().min(1e-6),
    wanted: "a number of dB above 0",
    help: "A serving mast is clean if it is at least so many dB above each other mast on its channel",
  },
  adjacentMargin: {
    scope: "solve",
    schema: z.number(),
    wanted: "a number of dB",
    help: "And so many dB, usually below 0, above each mast on the next channel up or down; needs margin and channels",
  },
  method: {
    scope: "solve",
    schema: z.enum(["auto", "lp", "greedy"]),
    wanted: "auto, lp or greedy",
    help: "auto: every engine (default). lp: the paper's pipeline on HiGHS. greedy: the quick approximation",
  },
  effort: {
    scope: "solve",
    schema: z.number().min(0),
    wanted: "a number of at least 0",
    help: "Work budget, counted in steps; the default, 1, is about 10 s of one core",
  },
  store: {
    scope: "http",
    schema: z.boolean(),
    wanted: "true or false",
    help: "false: keep nothing, and return no id or url (default true)",
  },
  title: {
    scope: "http",
    schema: z.string().trim().min(1).max(200),
    wanted: "text of 1 to 200 characters",
    help: "A title for the link",
  },
  deleteKey: {
    scope: "http",
    schema: z.string().regex(/^[\w.~-]{32,128}$/),
    wanted: "32 to 128 letters, digits, or any of - _ . ~",
    help: "A random secret of your own. The solve gets a link of its own, which this key deletes",
  },
  format: {
    scope: "read",
    schema: z.enum(["json", "csv", "xlsx", "text", "bed", "hgr", "hif", "graph", "geojson", "kml", "gpx"]),
    wanted: "json, csv, xlsx, text, bed, hgr, hif, graph, geojson, kml or gpx",
    help: "json, csv, xlsx, text, bed, hgr, hif, graph, geojson, kml or gpx; by default told from the name and content",
  },
  encoding: {
    scope: "read",
    schema: z.string().min(1).max(40),
    wanted: "the name of an encoding, such as utf-8, windows-1252, cp850 or big5",
    help: "Encoding of a text file, such as windows-1252, cp437, cp850 or big5; by default told from the content",
  },
  sheet: {
    scope: "read",
    schema: z.string().min(1),
    wanted: "a sheet's name",
    help: "Name of the sheet to read in a workbook; by default the first that holds a table",
  },
  kind: {
    scope: "read",
    schema: z.enum(["masts", "intervals", "heard", "survey"]),
    wanted: "masts, intervals, heard or survey",
    help: "What a row is: masts, intervals, heard (the named mast is heard at this place), or survey (a spot, with a column of levels for each mast)",
  },
  range: {
    scope: "read",
    schema: z.union([z.number().min(0), z.string().refine((text) => lengthOf(text) !== undefined)]),
    wanted: "a number of at least 0, alone or with a unit as in 800m, 2.5km or 3mi",
    help: "Reach of every mast: with a unit, as in 800m, 2.5km or 3mi, or else, along a line, in the unit of the positions",
  },
  step: {
    scope: "read",
    schema: z.union([z.number().positive(), z.string().refine((text) => (lengthOf(text)?.value ?? 0) > 0)]),
    wanted: "a number above 0, alone or with a unit as in 50m",
    help: "For levels from a range: the distance between spots (default a tenth of the range over an area, a hundredth along a line)",
  },
  slope: {
    scope: "read",
    schema: z.number().min(10).max(100),
    wanted: "a number of dB from 10 to 100",
    help: "For levels from a range: the dB lost for each tenfold distance (default 35)",
  },
  beamwidth: {
    scope: "read",
    schema: z.number().positive().max(360),
    wanted: "a number of degrees above 0, up to 360",
    help: "The width of a sector's beam in degrees (default 65)",
  },
  mastColumns: {
    scope: "read",
    schema: z.string().min(1),
    wanted: "the start of a header",
    help: "For a survey: the start that the headers of the masts' columns share",
  },
  unheard: {
    scope: "read",
    schema: z.number(),
    wanted: "a number",
    help: "The level that stands for not heard, such as 100",
  },
  unit: {
    scope: "read",
    schema: z.enum(Object.keys(METRES) as [Unit, ...Unit[]]),
    wanted: "km, m, mi, ch, yd or ft",
    help: "Unit of the positions, or of x and y, where the table states none or a wrong one: km, m, mi, ch, yd or ft",
  },
  junctions: toggle("true: rows with one name on different lines are one mast (default false)"),
  ends: {
    scope: "read",
    schema: z.enum(["open", "masts"]),
    wanted: "open or masts",
    help: "open (default): receivers go wherever a mast reaches. masts: only from each line's first mast to its last",
  },
  route: {
    scope: "read",
    schema: z.literal("none"),
    wanted: "none, or a file that is sent in a form",
    help: "none: ignore the file's own lines, so that receivers are anywhere that a mast reaches",
  },
  skipBadRows: toggle(
    "true: leave out the rows of a table that cannot be read, and list them in the warnings",
  ),
  skipHiddenRows: toggle("true: leave out a workbook's hidden rows. false: read them with no warning"),
  where: {
    scope: "read",
    schema: z
      .string()
      .max(1000)
      .regex(/^[^=]+=/),
    wanted: "a header and a value, as in band=900",
    help: "HEADER=VALUE: read only the rows with that value, such as one band or floor. Join several with &",
  },
  positionColumn: column("each mast's position"),
  offsetColumn: column("the rest of each position, such as metres beside km, or none"),
  latitudeColumn: column("each mast's latitude, or both its coordinates, or none"),
  longitudeColumn: column("each mast's longitude, or both with the longitude first"),
  xColumn: column("each mast's x on a flat plan or a national grid, which grows to the east"),
  yColumn: column("each mast's y, which grows to the north"),
  nameColumn: column("each mast's name, or none"),
  lineColumn: column("the line, or none"),
  rangeColumn: column("each mast's reach, or none"),
  startColumn: column("the start of each interval, or of each mast's coverage"),
  endColumn: column("the end of each interval, or of each mast's coverage"),
  channelColumn: column("each mast's channel in the plan in use; never guessed"),
  lockedColumn: column("yes for each mast whose channel must stay; never guessed"),
  levelColumn: column("the level at which the mast is heard, or none"),
  azimuthColumn: column("each sector's direction, in degrees clockwise from north, or none"),
  beamwidthColumn: column("the width of each sector's beam in degrees, or none"),
  allowedColumn: column("the channels that each mast may take; an empty cell allows all; never guessed"),
  siteColumn: column("each mast's site; without it, a site is one place"),
  siteGap: {
    scope: "read",
    schema: z.int().min(1),
    wanted: "a whole number of at least 1",
    help: "The channels of one site differ by at least this much",
  },
  notes: {
    scope: "read",
    schema: z.string().max(20_000),
    wanted: "text of at most 20,000 characters",
    help: "Warnings to keep with the reading, one a line, such as those from the file that this instance came from",
  },
  neighbourhood: {
    scope: "read",
    schema: z.enum(["closed", "open"]),
    wanted: "closed or open",
    help: "For a graph: closed (default) puts each vertex in its own neighbourhood, and open does not",
  },
} as const satisfies Record<string, OptionSpec>;

export type OptionName = keyof typeof OPTIONS;
export type Scope = OptionSpec["scope"];

/** The options of the given scopes, each optional. */
export type Options<In extends Scope = Scope> = {
  readonly [Name in OptionName as (typeof OPTIONS)[Name]["scope"] extends In ? Name : never]?: z.infer<
    (typeof OPTIONS)[Name]["schema"]
  >;
};

export type Method = NonNullable<Options["method"]>;

/** The options that are also fields of an instance, and take their place. */
export const FIELD_OPTIONS = [
  "k",
  "colourAll",
  "channels",
  "minimise",
  "threshold",
  "window",
  "margin",
  "adjacentMargin",
] as const;

export type FieldOptions = Pick<Options, (typeof FIELD_OPTIONS)[number]>;

/** The options that bear on whether a plan is valid: those that say what is asked, and how to read it. */
export const VERIFY_OPTIONS = (Object.keys(OPTIONS) as OptionName[]).filter(
  (name) => Array.of<OptionName>(...FIELD_OPTIONS).includes(name) || OPTIONS[name].scope === "read",
);

export const DEFAULTS = {
  k: 1,
  minimise: "colours",
  method: "auto",
  effort: 1,
  store: true,
  slope: 35,
  beamwidth: 65,
} as const satisfies Options;

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Query parameters, form fields and flags bring numbers and booleans as text. */
function fromText(schema: z.ZodType, value: unknown): unknown {
  if (typeof value !== "string") return value;
  if ((schema.type === "number" || schema.type === "union") && DECIMAL.test(value.trim()))
    return Number(value);
  if (schema.type === "boolean" && (value === "true" || value === "false")) return value === "true";
  return value;
}

/** Validates options, typed or as text. Throws an `InputError` for a bad value or an unknown name. */
export function parseOptions(given: unknown): Options {
  if (!isRecord(given)) throw wrongField("options", "an object", given);
  const options: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(OPTIONS, name)) {
      const known = Object.keys(OPTIONS).join(", ");
      throw new InputError(notice("unknownOption", { name, known }), { field: name.slice(0, 40) });
    }
    if (value === undefined) continue;
    const { schema, wanted, read }: OptionSpec = OPTIONS[name as OptionName];
    const parsed = read ? { success: true, data: read(value) } : schema.safeParse(fromText(schema, value));
    if (!parsed.success)
      throw new InputError(notice("wrongOption", { option: name, wanted, found: shown(value) }), {
        field: name,
      });
    options[name] = parsed.data;
  }
  return options;
}
