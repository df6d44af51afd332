// The sets of masts heard anywhere. The rims of the reaches cut the ground into patches, and every patch is
// bordered by an arc of some rim. So the walk goes round each rim, and from each arc steps halfway across the
// patch on either side. What is heard there is measured afresh: rounding in the arcs cannot invent a set.

import { type Disc, halfAngle, indexOf, type Near, type Plane } from "../../problem/geography/plane.ts";
import {
  positionOf,
  type Reach,
  SLIVER,
  type Surface,
  sharingReaches,
} from "../../problem/geography/surface.ts";
import { DistinctSets } from "../distinct-sets.ts";
import type { OverlapLimits } from "./overlap-limits.ts";

interface HeardOverArea {
  /** Of masts counted from 1, each in order. */
  readonly sets: number[][];
  /** The two parts of a position for each set, where exactly its masts are heard. */
  readonly spots: number[];
}

const TURN = 2 * Math.PI;

/** How far along an arc to step off it. Regular layouts put points of contact at the middle. */
const OFF_CENTRE = 0.4472;

/** The longest step off a rim, as a part of its radius. Only discs that near can matter. */
const STRIDE = 0.25;

/** With more neighbours than this, it is quicker to ask the index again at each arc. */
const FEW = 100;

const ascending = (a: number, b: number): number => a - b;

class RimWalk {
  readonly found = new DistinctSets();
  readonly spots: number[] = [];
  private members = 0;
  private readonly heard: number[] = [];
  private readonly surface: Surface;
  private readonly plane: Plane;
  private readonly groups: readonly (readonly number[])[];
  private readonly discs: readonly Disc[];
  private readonly near: Near;
  private readonly limits: OverlapLimits;

  constructor(
    surface: Surface,
    reaches: readonly Reach[],
    groups: readonly (readonly number[])[],
    limits: OverlapLimits,
  ) {
    const distinct = groups.map(([point]) => reaches[point - 1]);
    this.surface = surface;
    this.plane = surface.planeFor(distinct);
    this.groups = groups;
    this.discs = distinct.map((reach) => this.plane.disc(positionOf(reach), reach.range));
    this.near = indexOf(this.discs);
    this.limits = limits;
  }

  /**
   * Refuses what is far past the limits before any set is kept. Two rims that cross make two patches, and each
   * of those hears the masts round that spot. Half of that estimate allows for patches that hear alike.
   */
  refuseByEstimate(): void {
    let [sets, members] = [0, 0];
    for (const disc of this.discs) {
      const others = this.near(disc.x, disc.y, disc.radius);
      this.limits.spend(others.length);
      let [crossing, depth] = [0, 0];
      for (const other of others) {
        const half = halfAngle(disc, this.discs[other]);
        if (half > 0 && half < Math.PI) crossing++;
        depth += (this.groups[other].length * half) / Math.PI;
      }
      sets += crossing / 2;
      members += (crossing * depth) / 2;
      this.limits.hold(sets, members);
    }
  }

  /** Keeps the set heard at a point, unless a rim passes within half a sliver of it. */
  private listen(x: number, y: number, others: readonly number[], stride: number): void {
    let [size, clearance] = [0, stride / 2];
    for (const other of others) {
      const disc = this.discs[other];
      const outside = Math.sqrt((x - disc.x) ** 2 + (y - disc.y) ** 2) - disc.radius;
      if (outside < 0) this.heard[size++] = other;
      clearance = Math.min(clearance, Math.abs(outside));
    }
    const room = clearance / this.plane.scaleAt(x, y);
    if (size === 0 || room < SLIVER / 2 || !this.found.add(this.heard, size)) return;
    for (let index = 0; index < size; index++) this.members += this.groups[this.heard[index]].length;
    this.limits.hold(this.found.sets.length, this.members);
    this.spots.push(...this.surface.rounded(this.plane.invert(x, y), room / 2));
  }

  /** Listens on both sides of an arc, along the radius through it. */
  private arc(disc: Disc, from: number, to: number, neighbours: readonly number[]): void {
    const angle = from + OFF_CENTRE * (to - from);
    const [east, south] = [Math.cos(angle), Math.sin(angle)];
    const [x, y] = [disc.x + disc.radius * east, disc.y + disc.radius * south];
    const sliver = SLIVER * this.plane.scaleAt(x, y);
    const stride = Math.max(2 * sliver, disc.radius * Math.min(STRIDE, to - from));
    const others = neighbours.length > FEW ? this.near(x, y, stride).sort(ascending) : neighbours;
    this.limits.spend(others.length);
    let [inward, outward] = [-stride, stride];
    for (const other of others) {
      const { x: otherX, y: otherY, radius } = this.discs[other];
      const along = (otherX - x) * east + (otherY - y) * south;
      const aside = (otherX - x) * south - (otherY - y) * east;
      if (Math.abs(aside) >= radius) continue;
      const half = Math.sqrt((radius - aside) * (radius + aside));
      for (let side = -1; side <= 1; side += 2) {
        const meeting = along + side * half;
        if (meeting > sliver / 2) outward = Math.min(outward, meeting);
        else if (meeting < -sliver / 2) inward = Math.max(inward, meeting);
      }
    }
    this.listen(x + (east * inward) / 2, y + (south * inward) / 2, others, stride);
    this.listen(x + (east * outward) / 2, y + (south * outward) / 2, others, stride);
  }

  goRound(): void {
    for (const disc of this.discs) {
      const margin = STRIDE * disc.radius + 4 * SLIVER * this.plane.scaleAt(disc.x, disc.y);
      const neighbours = this.near(disc.x, disc.y, disc.radius + margin).sort(ascending);
      this.limits.spend(neighbours.length);
      const angles: number[] = [];
      for (const neighbour of neighbours) {
        const other = this.discs[neighbour];
        const half = halfAngle(disc, other);
        if (half === 0 || half === Math.PI) continue;
        const bearing = Math.atan2(other.y - disc.y, other.x - disc.x) + TURN;
        angles.push((bearing - half) % TURN, (bearing + half) % TURN);
      }
      if (angles.length === 0) angles.push(0);
      angles.sort(ascending).push(angles[0] + TURN);
      for (let end = 1; end < angles.length; end++) this.arc(disc, angles[end - 1], angles[end], neighbours);
    }
  }
}

/** Throws a `SizeError` when the reaches overlap more than the limits permit. */
export function heardOverArea(
  surface: Surface,
  reaches: readonly Reach[],
  limits: OverlapLimits,
): HeardOverArea {
  const groups = sharingReaches(reaches);
  const walk = new RimWalk(surface, reaches, groups, limits);
  walk.refuseByEstimate();
  walk.goRound();
  const { sets } = walk.found;
  for (const [index, set] of sets.entries()) {
    if (set.every((disc) => groups[disc].length === 1)) {
      for (let member = 0; member < set.length; member++) set[member] = groups[set[member]][0];
    } else
      sets[index] = set
        .flatMap((disc) => groups[disc])
        .sort(ascending)
        .slice();
  }
  return { sets, spots: walk.spots };
}
