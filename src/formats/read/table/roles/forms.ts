// What the rows of a table are. The option `kind` says, or else the other options and the headers do.

import type { OptionName, Options } from "../../../../problem/options.ts";
import { folded, type HEADERS, MAST_HEADER } from "./headers.ts";

/** What any table of masts may say about their channels. */
const OF_MASTS = ["channel", "locked", "allowed", "site"] as const;

/** A table is placed by the first two, or by the last two. */
export const COORDINATES = ["latitude", "longitude", "x", "y"] as const;

/** Headers alone do not tell these: offsets and coordinates show in their cells, and rules are never guessed. */
export const UNGUESSED = [
  "offset",
  "latitude",
  "longitude",
  "x",
  "y",
  "level",
  "azimuth",
  "beamwidth",
  ...OF_MASTS,
] as const;

export type Role = keyof typeof HEADERS | (typeof UNGUESSED)[number];

/** As the value of a column option: use no column for this role. */
export const NONE = "none";

export const chosen = (options: Options, role: Role): string | undefined => options[`${role}Column`];

/**
 * A mast with a reach, a mast with a stretch, or a mast on the ground; a place where a mast is heard, on a line or on
 * the ground; a spot with all its levels; or an interval.
 */
export type TableForm = "reach" | "stretch" | "ground" | "heard" | "heardOnGround" | "survey" | "intervals";

interface FormSpec {
  readonly kind: NonNullable<Options["kind"]>;
  /** Completes "The table holds …". */
  readonly holds: string;
  readonly needs: readonly Role[];
  readonly may: readonly Role[];
  /** The options for tables that mean nothing here. */
  readonly idle: readonly OptionName[];
}

/** The options for levels from ranges, and for measured ones. */
const OF_RANGES = ["step", "beamwidth"] as const;
const OF_MEASURED = ["mastColumns", "unheard"] as const;

export const FORMS: Readonly<Record<TableForm, FormSpec>> = {
  reach: {
    kind: "masts",
    holds: "masts",
    needs: ["position"],
    may: ["offset", "name", "line", "range", ...OF_MASTS],
    idle: ["beamwidth", ...OF_MEASURED],
  },
  stretch: {
    kind: "masts",
    holds: "the stretch of each mast",
    needs: ["start", "end"],
    may: ["position", "name", "line", ...OF_MASTS],
    idle: ["range", ...OF_RANGES, ...OF_MEASURED],
  },
  ground: {
    kind: "masts",
    holds: "masts by their coordinates",
    needs: [],
    may: [...COORDINATES, "name", "range", "azimuth", "beamwidth", ...OF_MASTS],
    idle: ["junctions", "ends", ...OF_MEASURED],
  },
  heard: {
    kind: "heard",
    holds: "what is heard where",
    needs: ["position", "name"],
    may: ["offset", "line", "level", ...OF_MASTS],
    idle: ["range", "ends", "mastColumns", ...OF_RANGES],
  },
  heardOnGround: {
    kind: "heard",
    holds: "what is heard where, by coordinates",
    needs: ["name"],
    may: [...COORDINATES, "level", ...OF_MASTS],
    idle: ["range", "junctions", "ends", "mastColumns", ...OF_RANGES],
  },
  survey: {
    kind: "survey",
    holds: "a survey",
    needs: [],
    may: ["position", "line", ...COORDINATES],
    idle: ["range", "junctions", "ends", "siteGap", ...OF_RANGES],
  },
  intervals: {
    kind: "intervals",
    holds: "intervals",
    needs: ["start", "end"],
    may: ["line"],
    idle: ["range", "unit", "junctions", "ends", "siteGap", ...OF_RANGES, ...OF_MEASURED],
  },
};

export const rolesOf = (form: TableForm): readonly Role[] => [...FORMS[form].needs, ...FORMS[form].may];

/** `candidates` are the columns that could play each role. Gives nothing when the headers fit several forms, or none. */
export function formOf(
  columns: readonly string[],
  candidates: Record<Role, number[]>,
  options: Options,
): TableForm | undefined {
  const { kind } = options;
  if (kind === "survey" || kind === "intervals") return kind;
  const gives = (role: Role): boolean => (chosen(options, role) ?? NONE) !== NONE;
  const fits = (role: Role): boolean => candidates[role].length > 0;
  if ((gives("latitude") && gives("longitude")) || (gives("x") && gives("y")))
    return kind === "heard" ? "heardOnGround" : "ground";
  if (kind === "heard") return kind;
  const hasEnds = fits("start") && fits("end");
  const givesEnds = gives("start") || gives("end");
  const hasReach = options.range !== undefined || gives("range") || fits("range");
  const hasPlace = gives("position") || fits("position");
  const callsMasts =
    !givesEnds && candidates.name.some((column) => MAST_HEADER.test(folded(columns[column])));
  const areMasts =
    kind === "masts" ||
    gives("position") ||
    OF_MASTS.some(gives) ||
    callsMasts ||
    (hasPlace && fits("name") && !givesEnds);
  if (kind === "masts" && givesEnds) return "stretch";
  if (areMasts) return (hasPlace ? hasEnds && !hasReach : fits("start") || fits("end")) ? "stretch" : "reach";
  if (givesEnds) return "intervals";
  if (gives("range") || options.range !== undefined) return "reach";
  if (hasPlace) return hasReach || !hasEnds ? "reach" : undefined;
  return fits("start") || fits("end") ? "intervals" : undefined;
}
