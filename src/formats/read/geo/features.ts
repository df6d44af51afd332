// What GeoJSON, KML and GPX have in common. Points become the rows of a table, lines become routes, and
// everything else is counted for a warning.

import { routeLength, withSeams } from "../../../coverage/ground/route.ts";
import { GLOBE } from "../../../problem/geography/globe.ts";
import type { Position, Route } from "../../../problem/geography/ground.ts";
import { SLIVER, type Surface } from "../../../problem/geography/surface.ts";

import { SizeError } from "../../../problem/input-error.ts";
import { type Notice, notice } from "../../../words/notice.ts";
import { holdTo, type ReadLimits } from "../limits.ts";
import { detached, rowError } from "../reader.ts";
import { holdFields } from "../table/layout/json-records.ts";
import { positionFault } from "./degrees.ts";

export type Properties = Readonly<Record<string, unknown>>;

export interface Point {
  /** As the file has them: the table reader judges them, as it does any cell. */
  readonly longitude: unknown;
  readonly latitude: unknown;
  readonly properties: Properties;
}

/** A route, with its track and its line in a result, takes about as much memory as this many positions. */
const ROUTE_WEIGHT = 20;

const ROUTE_NAMES = ["name", "title", "route", "line", "ref", "id"];

function nameAmong(properties: Properties): string | undefined {
  const entries = Object.entries(properties).filter(
    ([, value]) => typeof value === "number" || (typeof value === "string" && value.trim() !== ""),
  );
  for (const wanted of ROUTE_NAMES) {
    const found = entries.find(([key]) => key.toLowerCase() === wanted);
    if (found) return detached(String(found[1]).trim().slice(0, 150));
  }
  return undefined;
}

/** Parts that carry on from one another are one path, as when a line was cut at the date line. */
function joined(surface: Surface, parts: readonly (readonly Position[])[]): Position[][] {
  const paths: Position[][] = [];
  for (const part of parts.filter(({ length }) => length > 0)) {
    const path = paths.at(-1);
    if (path && surface.distance(path[path.length - 1], part[0]) < SLIVER) {
      for (const position of part) path.push(position);
    } else paths.push([...part]);
  }
  return paths;
}

export class Features {
  readonly points: Point[] = [];
  readonly routes: Route[] = [];
  /** The options that the file states, still to be validated. */
  stated: unknown;
  /** What messages call a place in the file: a feature's number in GeoJSON, and else the row of the text. */
  readonly noun: "Feature" | "Row";
  /** The first thing that the parser had to guess. */
  guess: Notice | undefined;
  private readonly surface: Surface;
  private readonly limits: ReadLimits;
  private readonly uses = new Map<string, number>();
  private readonly unused = new Map<string, { count: number; row: number }>();
  private readonly fields = new Set<string>();
  private positions = 0;

  constructor(noun: "Feature" | "Row", limits: ReadLimits, surface = GLOBE) {
    this.surface = surface;
    this.noun = noun;
    this.limits = limits;
  }

  /** Keeps the first value of a property that is found in XML. */
  setProperty(properties: Record<string, string>, name: string, value: string): void {
    holdFields(this.fields.add(name));
    properties[name] ??= detached(value);
  }

  addPoint(point: Point): void {
    holdTo(this.limits, "masts", this.points.push(point));
  }

  /** Throws a `SizeError` for one position too many. */
  countPosition(): void {
    const { maxIntervals } = this.limits;
    if (++this.positions > maxIntervals) {
      throw new SizeError(notice("tooManyPositions", { maxIntervals }), { field: "intervals" });
    }
    this.limits.heap?.add("positions", 1);
  }

  /** A position of a line on a map. Throws an `InputError` if it is none, or one too many. */
  position(row: number, longitude: unknown, latitude: unknown): Position {
    this.countPosition();
    if (!Number.isFinite(longitude) || !Number.isFinite(latitude))
      throw rowError(notice("badPosition", { noun: this.noun, row }));
    const position: Position = [(longitude as number) || 0, (latitude as number) || 0];
    const fault = positionFault(position);
    if (fault)
      throw rowError({ ...notice("badRow", { noun: this.noun, row, fault: fault.what }), also: fault.mend });
    return position;
  }

  private distinct(name: string): string {
    let free = name;
    while (this.uses.has(free)) {
      const count = (this.uses.get(name) ?? 1) + 1;
      this.uses.set(name, count);
      free = `${name} (${count})`;
    }
    this.uses.set(free, 1);
    return free;
  }

  /** Adds a route for each unbroken run of a line's parts. */
  addLine(row: number, properties: Properties, parts: readonly (readonly Position[])[]): void {
    const { surface } = this;
    const paths = joined(surface, parts);
    if (paths.length === 0) this.leaveOut("a line of no length", row);
    for (const given of paths) {
      const isTooLong = (to: Position, index: number): boolean =>
        index > 0 && surface.distance(given[index - 1], to) > surface.longestReach;
      if (given.some(isTooLong))
        throw rowError(
          notice("legTooLong", { noun: this.noun, row, limit: surface.longestReach, unit: surface.unit }),
        );
      const most = Math.ceil(this.limits.maxIntervals / ROUTE_WEIGHT);
      if (this.routes.length >= most)
        throw new SizeError(notice("tooManyRoutes", { limit: most }), {
          field: "intervals",
        });
      const path = surface.isFlat ? given : withSeams(given);
      if (routeLength(surface, { name: "", path }) < SLIVER) this.leaveOut("a line of no length", row);
      else
        this.routes.push({
          name: this.distinct(nameAmong(properties) ?? `Route ${this.routes.length + 1}`),
          path,
        });
    }
  }

  /** Notes what is neither a mast nor a route. `what` is such as "a polygon". */
  leaveOut(what: string, row: number): void {
    const tally = this.unused.get(what) ?? { count: 0, row };
    tally.count++;
    this.unused.set(what, tally);
  }

  /** Warns of what was guessed, and of what was left out. */
  report(warnings: Notice[]): void {
    if (this.guess) warnings.push(this.guess);
    const kinds = [...this.unused].map(
      ([what, { count, row }]) =>
        `${what} (${this.noun.toLowerCase()} ${row}${count > 1 ? `, and ${count - 1} more` : ""})`,
    );
    if (kinds.length > 0) warnings.push(notice("geometryUnused", { kinds: kinds.join("; ") }));
  }
}
