// Levels from ranges. In dB above the edge of its reach, a mast's level is slope × log10(range / distance). They are
// worked out at spots that lie a step apart. A bound on those holds everywhere, but a plan is checked only there.

import { tidy } from "../../problem/geography/measure.ts";
import type { Unit } from "../../problem/geography/units.ts";
import { lengthOf } from "../../problem/geography/units.ts";
import { InputError, SizeError } from "../../problem/input-error.ts";
import type { Instance, SpotLevels } from "../../problem/instance/instance.ts";
import type { Options } from "../../problem/options.ts";
import { DEFAULTS } from "../../problem/options.ts";
import type { Reception } from "../../problem/spots.ts";
import { floorFor, SPOT_COST } from "../../problem/spots.ts";
import type { Notice } from "../../words/notice.ts";
import { notice } from "../../words/notice.ts";
import { listing } from "../../words/quoting.ts";
import { converted } from "../decimal.ts";
import type { SetLimits } from "../heard-sets.ts";

/** The options that shape the levels, and where warnings go. */
export interface LevelRequest {
  readonly options: Pick<Options, keyof Reception | "slope" | "step">;
  readonly warnings: Notice[];
}

/** The most spots and levels for a step that is not chosen, and for any. */
const USUAL = { spots: 800_000, levels: 8_000_000 };
const MOST = { spots: 5_000_000, levels: 100_000_000 };
/** A first, coarse sampling of at most about this many levels shows how many a step would give. */
const PILOT_LEVELS = 200_000;
/** Closer to a mast than this part of its range, its level rises no further. */
const NEAREST = 1e-3;

export function wantsLevels({ margin, window, adjacentMargin, step }: LevelRequest["options"]): boolean {
  return (margin ?? window ?? adjacentMargin ?? step) !== undefined;
}

/** How a level falls with distance. */
export class PathLoss {
  readonly threshold: number;
  readonly slope: number;
  /** Lower levels are left out. */
  readonly floor: number;
  /** How many ranges away a mast falls to that. */
  readonly farthest: number;

  constructor(options: LevelRequest["options"]) {
    this.threshold = options.threshold ?? 0;
    this.slope = options.slope ?? DEFAULTS.slope;
    this.floor = floorFor(options);
    this.farthest = 10 ** ((this.threshold - this.floor) / this.slope);
  }

  /** To a hundredth of a dB. `loss` is that of an antenna's pattern. */
  level(range: number, distance: number, loss = 0): number {
    const above = this.slope * Math.log10(range / Math.max(distance, NEAREST * range)) - loss;
    return Math.round(100 * (this.threshold + above)) / 100 + 0;
  }
}

/** Spots as they are made. */
export class SpotList {
  readonly spots: SpotLevels[] = [];
  /** For spots over an area: the two parts of a position for each. */
  readonly places: number[] = [];
  levels = 0;
  private readonly most: typeof MOST;

  constructor(most: typeof MOST) {
    this.most = most;
  }

  /** How many times as much it holds as it may. */
  get excess(): number {
    return Math.max(this.spots.length / this.most.spots, this.levels / this.most.levels);
  }

  add(spot: SpotLevels): void {
    this.spots.push(spot);
    this.levels += spot.points.length;
  }
}

/** A way to lay spots along lines, or over an area. */
export interface Sampler {
  readonly dimensions: 1 | 2;
  readonly unit: Unit | undefined;
  readonly ranges: readonly number[];
  /** Over an area: those as they are on the plane of the grid. */
  readonly radii?: readonly number[];
  /** The length of the lines or routes. */
  readonly length: number;
  /** Adds spots to the list, until they are all there or it has an excess. */
  fill(step: number, list: SpotList): void;
}

/** The option `step`, in the sampler's unit. */
function chosenStep({ unit }: Sampler, step: number | string, isOnGlobe: boolean): number {
  const { value = 0, unit: own } = lengthOf(step) ?? {};
  if (isOnGlobe && !own) throw new InputError(notice("stepNeedsUnit", { value }), { field: "step" });
  if (own && !unit) throw new InputError(notice("stepHasUnit"), { field: "step" });
  return converted(value, own, unit);
}

/** The least number with two digits that is no less. */
function roundedUp(value: number): number {
  const scale = 10 ** (Math.floor(Math.log10(value)) - 1);
  return Number((Math.ceil(value / scale) * scale).toPrecision(2));
}

/** The spots at the step that is asked for, or else at the usual one, or the least that fits the limits. */
export function sampled(
  sampler: Sampler,
  { threshold, slope, floor, farthest }: PathLoss,
  { options, warnings }: LevelRequest,
  limits: SetLimits,
  isOnGlobe: boolean,
): { list: SpotList; fields: Required<Pick<Instance, "spots" | "threshold" | "sampling">> } {
  const { dimensions, unit, ranges, length } = sampler;
  const isChosen = options.step !== undefined;
  const heard = Float64Array.from(ranges).filter(Boolean).sort();
  const typical = heard[heard.length >> 1] ?? 1;
  const usual = Number((typical / (dimensions === 2 ? 10 : 100)).toPrecision(3));
  const wanted = options.step === undefined ? usual : chosenStep(sampler, options.step, isOnGlobe);
  const most = {
    spots: Math.min(Math.floor(limits.maxIntervals / SPOT_COST), (isChosen ? MOST : USUAL).spots),
    levels: Math.min(Math.floor(limits.maxMembers / SPOT_COST), (isChosen ? MOST : USUAL).levels),
  };
  const inWords = (step: number): string =>
    unit === "km" && step < 1 ? `${tidy(1000 * step)} m` : `${step} ${unit ?? ""}`.trim();
  // No step gives more spots or levels than this extent holds steps, or squares of them.
  const extent = (sampler.radii ?? ranges).reduce(
    (sum, radius) => sum + (dimensions === 2 ? Math.PI : 2) * (farthest * radius) ** dimensions,
    length,
  );
  let step = Math.max(wanted, (extent / Math.min(PILOT_LEVELS, most.spots)) ** (1 / dimensions));
  let list = new SpotList(MOST);
  sampler.fill(step, list);
  const shares = [list.spots.length / most.spots, list.levels / most.levels];
  const fitting = step * Math.max(...shares) ** (1 / dimensions);
  if (step === wanted && fitting <= step)
    return { list, fields: { spots: list.spots, threshold, sampling: { step, slope, floor } } };
  for (
    step = fitting > (isChosen ? 1.1 : 1) * wanted ? roundedUp(1.02 * fitting) : wanted;
    ;
    step = roundedUp(1.1 * step)
  ) {
    if (step > wanted && (isChosen || step > typical)) {
      const isLevels = shares[1] > shares[0];
      const values = {
        step: inWords(isChosen ? wanted : typical),
        limit: isLevels ? most.levels : most.spots,
        isLevels,
        isChosen,
      };
      throw new SizeError(notice("tooManySamples", values), { field: isLevels ? "members" : "sets" });
    }
    list = new SpotList(most);
    sampler.fill(step, list);
    if (list.excess <= 1) break;
  }
  if (step > wanted) warnings.push(notice("stepWidened", { step: inWords(step), wanted: inWords(wanted) }));
  return { list, fields: { spots: list.spots, threshold, sampling: { step, slope, floor } } };
}

/** Evenly along a stretch, about a step apart. There is at least one. */
export function* positionsAlong(from: number, to: number, step: number): Generator<number> {
  const count = Math.max(1, Math.round((to - from) / step));
  const scale = 10 ** Math.max(0, 2 - Math.floor(Math.log10(step)));
  for (let index = 0; index < count; index++)
    yield Math.round((from + ((index + 0.5) * (to - from)) / count) * scale) / scale + 0;
}

/** Warns of the masts that have fallen between the spots. */
export function warnOfUnsampled(instance: Instance, warnings: Notice[]): void {
  const { spots = [], masts = [], threshold = 0 } = instance;
  const serves = new Uint8Array(masts.length + 1);
  for (const { points, levels } of spots)
    for (let at = 0; at < points.length; at++) if (levels[at] >= threshold) serves[points[at]] = 1;
  const names = masts.flatMap(({ name }, index) => (serves[index + 1] ? [] : (name ?? `mast ${index + 1}`)));
  if (names.length > 0) warnings.push(notice("unsampledMasts", { masts: listing(names) }));
}
