// The names and places of an instance's points, and where its demands are heard. The solver never sees it.

import type { Sampling } from "../instance/instance.ts";
import {
  type ColouredPoint,
  type Instance,
  type Line,
  linesOf,
  onLine,
  type PointSet,
} from "../instance/instance.ts";
import { distinctPoints } from "../numbered/ranking.ts";
import { type LinePlans, planByLine } from "../plan.ts";
import type { Bottleneck } from "../result.ts";
import { Spots } from "../spots.ts";
import type { Stretch } from "./coverage.ts";
import { pointOf, type Track } from "./coverage.ts";
import { fingerprintOf } from "./fingerprint.ts";
import { flatSurface } from "./flat.ts";
import { GLOBE } from "./globe.ts";
import type { Route, Spot } from "./ground.ts";
import type { Surface } from "./surface.ts";
import type { Unit } from "./units.ts";

/** Points that are numbered together: those of one line, or with sets all of them. */
export type MastLine = Omit<Line, "intervals">;

/** The same number, in the form that V8 stores inside an object and not as a box of its own. */
function smallIfPossible(whole: number): number {
  return whole < 2 ** 30 ? whole | 0 : whole;
}

/** A coloured point with all that is known of its mast. */
function entryOf({ name, masts }: MastLine, point: number, colour: number): ColouredPoint {
  const entry: { -readonly [Field in keyof ColouredPoint]: ColouredPoint[Field] } = {
    point: smallIfPossible(point),
    colour: smallIfPossible(colour),
  };
  const mast = masts?.[point - 1];
  if ((mast?.line ?? name) !== undefined) entry.line = mast?.line ?? name;
  if (mast?.name !== undefined) entry.name = mast.name;
  if (mast?.position !== undefined) entry.position = mast.position;
  if (mast?.latitude !== undefined) [entry.latitude, entry.longitude] = [mast.latitude, mast.longitude];
  if (mast?.x !== undefined) [entry.x, entry.y] = [mast.x, mast.y];
  return entry;
}

export class Geography {
  readonly lines: readonly MastLine[];
  /** Whether all tracks share one list of masts. Otherwise each has the masts of the line of its name. */
  readonly isNetwork: boolean;
  /** Where receivers go: along stretches of lines, to measured spots on them, along routes, or anywhere in reach. */
  readonly receivers: "line" | "spots" | "route" | "area" | undefined;
  /** Of every position and length. */
  readonly unit: Unit | undefined;
  /** What masts with coordinates stand on. */
  readonly surface: Surface;
  readonly routes: readonly Route[];
  readonly spots: Spots | undefined;
  /** Set if spots stand for the lines, the routes or the area. */
  readonly sampling: Sampling | undefined;
  private readonly instance: Instance;
  private readonly indexByName: ReadonlyMap<string | undefined, number>;

  /** The instance is valid. */
  constructor(instance: Instance) {
    const { coverage, ground } = instance;
    this.instance = instance;
    this.lines = linesOf(instance);
    this.indexByName = new Map(this.lines.map(({ name }, index) => [name, index]));
    this.isNetwork = (instance.sets ?? instance.spots) !== undefined;
    this.spots = instance.spots && new Spots(instance.spots, instance);
    this.sampling = instance.sampling;
    if (instance.spots && !instance.sampling) this.receivers = "spots";
    else if (ground) this.receivers = ground.routes ? "route" : "area";
    else this.receivers = coverage && (coverage.sampled && !instance.sampling ? "spots" : "line");
    this.surface = ground?.unit ? flatSurface(ground.unit === "length" ? undefined : ground.unit) : GLOBE;
    this.unit = this.receivers === "area" ? this.surface.unit : coverage?.unit;
    this.routes = ground?.routes ?? [];
  }

  /** What one spot stands for: if it was sampled, a step of the way or a square of the ground. */
  get spotSize(): number {
    return (this.sampling?.step ?? 1) ** (this.receivers === "area" ? 2 : 1);
  }

  get mastCount(): number {
    return this.lines.reduce((sum, { masts }) => sum + (masts?.length ?? 0), 0);
  }

  /** Whether masts are heard within discs on the ground. */
  get isOnGround(): boolean {
    return this.receivers === "route" || this.receivers === "area";
  }

  /** Whether it is a network whose masts all have coordinates, and so can be put on a map. */
  get hasCoordinates(): boolean {
    const { masts = [] } = this.lines[0] ?? {};
    const isPlaced = masts.every((mast) => mast[this.surface.axes[0]] !== undefined);
    return this.isNetwork && isPlaced && (masts.length > 0 || this.isOnGround);
  }

  /** All but those whose line or masts a caller has since taken out of the instance. */
  get tracks(): Track[] {
    return (this.instance.coverage?.tracks ?? []).filter((track) => {
      const size = this.lineOf(track)?.masts?.length ?? 0;
      return size > 0 && (track.points?.every((point) => point <= size) ?? track.from.length <= size);
    });
  }

  /** The line whose points something speaks of. */
  lineOf({ line }: { readonly line?: string }): MastLine | undefined {
    const index = this.isNetwork ? 0 : this.indexByName.get(line);
    return index === undefined ? undefined : this.lines[index];
  }

  /** The index of that line. What names no line lies on the first. */
  indexOf({ line }: { readonly line?: string }): number {
    return this.indexByName.get(line) ?? 0;
  }

  /** Where an entry of a track stands on it. NaN if that is not known. */
  positionOn(track: Track, entry: number): number {
    return track.at?.[entry] ?? this.lineOf(track)?.masts?.[pointOf(track, entry) - 1].position ?? Number.NaN;
  }

  /** A place on the ground for the set or the spot of this index, if one is known. */
  spotOf(set: number): Spot | undefined {
    const spots = this.instance.ground?.spots;
    return spots && this.surface.spotAt([spots[2 * set], spots[2 * set + 1]]);
  }

  /** Where the spot of this index lies along a line or a route, if it does. */
  stretchOf(spot: number): Stretch | undefined {
    const { line, position } = this.instance.spots?.[spot] ?? {};
    return position === undefined ? undefined : { ...onLine({ name: line }), from: position, to: position };
  }

  /** For each set of distinct points, a spot on the ground that hears it, if one is known. */
  spotsOf(wanted: readonly PointSet[]): (Spot | undefined)[] {
    const { sets = [], ground: { spots } = {} } = this.instance;
    if (!spots || wanted.length === 0) return [];
    const prints = wanted.map((set) => fingerprintOf(set));
    const found = new Map<number, Spot | undefined>(prints.map((print) => [print, undefined]));
    for (const [index, set] of sets.entries()) {
      const print = fingerprintOf(distinctPoints(set));
      if (found.has(print)) found.set(print, this.spotOf(index));
    }
    return prints.map((print) => found.get(print));
  }

  /** A caller's colouring, line by line. Throws an `InputError` for an entry that is none. */
  plansOf(colouring: readonly ColouredPoint[]): LinePlans {
    return planByLine(this.lines, colouring);
  }

  /** A plan as a result lists it. */
  colouringOf(plans: LinePlans): ColouredPoint[] {
    const colouring = new Array<ColouredPoint>(plans.reduce((sum, { point }) => sum + point.length, 0));
    let listed = 0;
    for (const [line, { point, colour }] of plans.entries())
      for (let entry = 0; entry < point.length; entry++)
        colouring[listed++] = entryOf(this.lines[line], point[entry], colour[entry]);
    return colouring;
  }

  /** A bottleneck with the masts at its ends. */
  withMasts(bottleneck: Bottleneck): Bottleneck {
    const masts = this.lineOf(bottleneck)?.masts;
    return masts
      ? { ...bottleneck, fromMast: masts[bottleneck.from - 1], toMast: masts[bottleneck.to - 1] }
      : bottleneck;
  }
}
