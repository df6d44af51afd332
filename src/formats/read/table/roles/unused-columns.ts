// The columns that play no role. Most are harmless; one that could change the answer gets a warning. Lines
// give themselves away by their header, or by a few values whose rows run over the same positions.

import { notice } from "../../../../words/notice.ts";
import { listing } from "../../../../words/quoting.ts";
import { hasCoordinates } from "../../geo/coordinate-columns.ts";
import { knownCoordinates } from "../../geo/coordinate-roles.ts";
import { furtherColumns } from "../../geo/degree-columns.ts";
import { advise, detached } from "../../reader.ts";
import { holdsLocks } from "../columns/channel-cells.ts";
import type { TableWithRoles } from "../layout/data-rows.ts";
import type { Layout } from "../layout/layout.ts";
import type { Row } from "../layout/records.ts";
import { type ByPlace, warnOfBands } from "./band-columns.ts";
import { chosen, FORMS } from "./forms.ts";
import { folded, HEADERS, LINE_WORD, matching, partsOf, says, unitInCell } from "./headers.ts";
import type { Roles } from "./roles.ts";
import { azimuthHeaders, levelHeaders } from "./signal-columns.ts";

/** What is said of a mast, and repeats from mast to mast, without being a line. */
const TRAIT_WORD =
  /^(type|typ|kind|class|category|status|state|owner|operator|vendor|model|band|technology|tech|height|power|azimuth|tilt|sector|lanes|year|date|notes?|comments?|remarks?|strand|score|weight|locked|fixed|rxlev|rsrp|rssi|name)$/;
const YES_OR_NO = /^(y|n|o|j|yes|no|true|false|oui|non|ja|nein|x)$/i;
const CHANNEL_WORD =
  /^(channel|kanal|canal|colou?r|[enu]?r?arfcn|bcch|frequency|freq|frequenz|frequence|pci)$/;
const COORDINATE =
  /^(lat|latitude|lon|lng|long|longitude|latlon|latlng|latlong|geopos|geopoint|coordinates|wgs84|breite|geogrlaenge|breitengrad|laengengrad|langengrad|easting|northing|纬度|经度)$/;
const LOCK_WORD = /^(lock(ed|s)?|fix(ed)?|frozen|freeze|keep|pinned|gesperrt|verrouille|锁定)$/;
const OFFSET = /^(offset|plus|ch)$/;

const MOST_WATCHED = 64;
const MOST_LINES = 2000;

/** For each value in a column, the least and the greatest position of its rows. */
type Spans = Map<string, [low: number, high: number]>;

export function usedColumns(layout: Layout, roles: Roles): Set<number> {
  return new Set([
    ...Object.values({ ...roles, ...furtherColumns(layout, roles) }),
    ...(layout.selectedBy ?? []),
  ]);
}

export class UnusedColumns {
  readonly headers: readonly string[];
  private readonly watched = new Map<number, Spans>();
  private readonly unused: readonly number[];
  private masts: readonly [entries: readonly number[], byPlace: ByPlace] | undefined;
  private count = 0;
  private readonly table: TableWithRoles;

  constructor(table: TableWithRoles) {
    const { layout, roles, context } = table;
    const used = usedColumns(layout, roles);
    const { columns, sample } = layout;
    // A separator after each row makes a column with no header and no cells.
    const isVoid = (column: number): boolean =>
      columns[column] === `column ${column + 1}` && sample.every(({ cells }) => !cells[column]);
    const unused = [...columns.keys()].filter((column) => !used.has(column) && !isVoid(column));
    this.headers = unused.map((column) => columns[column]);
    this.unused = unused;
    this.table = table;
    if (roles.line !== undefined || chosen(context.options, "line") !== undefined) return;
    const isOther = (header: string): boolean =>
      [TRAIT_WORD, CHANNEL_WORD, COORDINATE].some((word) => says(header, word)) ||
      HEADERS.range.some((pattern) => pattern.test(folded(header)));
    for (const column of unused)
      if (this.watched.size < MOST_WATCHED && (says(columns[column], LINE_WORD) || !isOther(columns[column])))
        this.watched.set(column, new Map());
  }

  add({ cells }: Row, position: number): void {
    if (this.watched.size === 0 || Number.isNaN(position)) return;
    this.count++;
    for (const [column, spans] of this.watched) {
      const cell = cells[column] ?? "";
      const span = spans.get(cell);
      if (span) [span[0], span[1]] = [Math.min(span[0], position), Math.max(span[1], position)];
      else if (spans.size < MOST_LINES && cell.length <= 100) spans.set(detached(cell), [position, position]);
      else this.watched.delete(column);
    }
  }

  /** Says where the masts of the sound entries stand. */
  noteMasts(entries: readonly number[], byPlace: ByPlace): void {
    this.masts = [entries, byPlace];
  }

  private couldNameLines(column: number, spans: Spans): boolean {
    if (spans.size < 2) return false;
    if (says(this.table.layout.columns[column], LINE_WORD)) return true;
    const values = [...spans.keys()];
    const isMeasure = values.some((value) => value === "" || /^-|^\d+[.,]\d*[1-9]$/.test(value));
    if (2 * spans.size > this.count + 1 || isMeasure || values.every((value) => YES_OR_NO.test(value)))
      return false;
    // Districts follow one another along a line, but lines lie side by side.
    const ordered = [...spans.values()].sort((a, b) => a[0] - b[0]);
    let [sum, shared, reached] = [0, 0, -Infinity];
    for (const [low, high] of ordered) {
      sum += high - low;
      shared += Math.max(0, Math.min(high, reached) - low);
      reached = Math.max(reached, high);
    }
    return shared > 0 && 5 * shared >= sum;
  }

  /** Columns whose headers fit a role, but which lost it to another. */
  private warnOfRivals(): void {
    const { headers } = this;
    const { layout, context, roles, form } = this.table;
    const { options } = context;
    const [start, end] = [HEADERS.start, HEADERS.end].map(
      (patterns) => headers[matching(headers, patterns)[0]],
    );
    if (form === "reach" && start !== undefined && end !== undefined && options.startColumn === undefined) {
      advise(
        context,
        notice("stretchesUnused", { names: listing([start, end]) }),
        options.kind ? ["startColumn", start] : ["kind", "masts"],
      );
    }
    if (
      roles.name === undefined ||
      options.nameColumn !== undefined ||
      !(options.junctions || form === "heard")
    )
      return;
    const names = [layout.columns[roles.name], ...headers];
    const [used, ...rivals] = matching(names, HEADERS.name).map((column) => names[column]);
    if (rivals.length === 0) return;
    advise(
      context,
      notice("namedBy", { used, names: listing(rivals) }),
      ...rivals.slice(0, 4).map((header) => ["nameColumn", header] as const),
    );
  }

  warn(): void {
    const { layout, context, form } = this.table;
    const lines = [...this.watched]
      .filter(([column, spans]) => this.couldNameLines(column, spans))
      .map(([column]) => layout.columns[column])
      .sort((a, b) => Number(says(b, LINE_WORD)) - Number(says(a, LINE_WORD)));
    if (lines.length > 0) {
      advise(
        context,
        notice("couldNameLines", { names: listing(lines) }),
        ...lines.slice(0, 4).map((header) => ["lineColumn", header] as const),
        ["lineColumn", "none"],
      );
    }
    if (form === "intervals") return;
    if (!hasCoordinates(this.table.roles)) this.warnOfPlaces();
    if (this.masts)
      warnOfBands(
        this.table,
        this.unused.filter((column) => !lines.includes(layout.columns[column])),
        ...this.masts,
      );
    this.warnOfSignals();
    const channel = this.headers.find((header) => says(header, CHANNEL_WORD));
    if (channel !== undefined && chosen(context.options, "channel") === undefined && !context.current) {
      advise(context, notice("channelsUnused", { header: channel }), ["channelColumn", channel]);
    }
    this.warnOfLocks();
  }

  private warnOfLocks(): void {
    const { layout, context, roles } = this.table;
    if ((roles.channel === undefined && !context.current) || chosen(context.options, "locked") !== undefined)
      return;
    const header =
      layout.columns[
        this.unused.find((column) => says(layout.columns[column], LOCK_WORD) && holdsLocks(layout, column)) ??
          -1
      ];
    if (header !== undefined)
      advise(context, notice("locksUnused", { header }), ["lockedColumn", header], ["lockedColumn", "none"]);
  }

  private warnOfSignals(): void {
    const { context, form } = this.table;
    const isMeasured = FORMS[form].kind === "heard";
    const levels = isMeasured && context.options.levelColumn === undefined ? levelHeaders(this.headers) : [];
    if (levels.length > 0)
      advise(
        context,
        notice("levelsUnused", { names: listing(levels), isOne: levels.length === 1, isSurvey: false }),
        ["threshold"],
      );
    const [header] =
      !isMeasured && context.options.azimuthColumn === undefined ? azimuthHeaders(this.headers) : [];
    if (header === undefined || this.table.roles.azimuth !== undefined) return;
    const warning = notice("azimuthUnused", { header, isOnGround: form === "ground" });
    advise(context, warning, ...(form === "ground" ? [["azimuthColumn", header] as const] : []));
  }

  /** For masts along a line: the other columns that could say where they are. */
  private warnOfPlaces(): void {
    const { headers } = this;
    const { layout, context, roles, form } = this.table;
    const isOffset = (header: string): boolean =>
      OFFSET.test(partsOf(header)[0] ?? "") || /^(m|ch|yd|ft)$/.test(unitInCell(folded(header)) ?? "");
    const offset =
      form === "stretch" || chosen(context.options, "offset") !== undefined
        ? undefined
        : headers.find(isOffset);
    if (offset !== undefined) {
      advise(
        context,
        notice("couldBeOffset", { header: offset }),
        ["offsetColumn", offset],
        ["offsetColumn", "none"],
      );
    }
    this.warnOfRivals();
    const coordinates = headers.filter((header) => says(header, COORDINATE));
    if (coordinates.length > 0 && chosen(context.options, "latitude") === undefined) {
      const by = layout.columns[roles.position ?? roles.start ?? 0];
      const [latitude = -1] = knownCoordinates(layout)?.latitude ?? [];
      advise(context, notice("coordinatesUnused", { names: listing(coordinates), by }), [
        "latitudeColumn",
        layout.columns[latitude],
      ]);
    }
  }
}
