import type { Colours } from "../../problem/numbered/colours.ts";

/** A colouring with what each set has to spare, and a list of the sets that fail. Kept up to date move by move. */
export abstract class Spares {
  readonly colours: Colours;
  /** Unique colours beyond the demand; negative for a set that fails. */
  readonly spare: Int32Array;
  /** The first `failingCount` entries are the sets that fail, and those that broke last tend to come last. */
  readonly failing: Int32Array;
  failingCount = 0;
  private readonly placeInFailing: Int32Array;

  constructor(colours: Colours, sets: number) {
    this.colours = colours.slice();
    this.spare = new Int32Array(sets);
    this.failing = new Int32Array(sets);
    this.placeInFailing = new Int32Array(sets);
  }

  /** Gives a point a colour. In a swap, `other` is the other point. */
  abstract recolour(point: number, colour: number, other?: number): void;

  /** For when `spare` has first been filled. */
  protected listFailing(): void {
    const { spare, failing, placeInFailing } = this;
    for (let set = spare.length - 1; set >= 0; set--) {
      placeInFailing[set] = this.failingCount;
      failing[this.failingCount] = set;
      // It stays in the list if it fails; no branch to mispredict.
      this.failingCount += spare[set] >>> 31;
    }
  }

  protected adjust(set: number, change: number): void {
    const { failing, placeInFailing } = this;
    const failed = this.spare[set] < 0;
    this.spare[set] += change;
    if (failed === this.spare[set] < 0) return;
    const moved = failed ? failing[--this.failingCount] : set;
    const place = failed ? placeInFailing[set] : this.failingCount++;
    failing[place] = moved;
    placeInFailing[moved] = place;
  }
}
