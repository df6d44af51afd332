import { grown } from "../arrays.ts";

/** Numbers for each window: its first point, its last point, and the fact that it comes from. */
export const STRIDE = 3;

/** Windows of which none lies inside another, so that their first and last points rise together. */
export class Staircase {
  windows: Int32Array;
  /** The offset after the last window. */
  end = 0;
  private cursor = 0;

  /** With room for so many numbers at first. */
  constructor(room = 5 * STRIDE) {
    this.windows = new Int32Array(room);
  }

  /** Adds a window that ends no earlier than the others, unless it holds one of them. */
  push(from: number, to: number, fact: number): boolean {
    let { end, windows } = this;
    if (end > 0 && windows[end - STRIDE] >= from) return false;
    if (end > 0 && windows[end - STRIDE + 1] === to) end -= STRIDE;
    if (end === windows.length) windows = this.windows = grown(windows, 2 * end + STRIDE);
    windows[end] = from;
    windows[end + 1] = to;
    windows[end + 2] = fact;
    this.end = end + STRIDE;
    return true;
  }

  /** The offset of the first window that starts at `point` or later, or `end`. Quickest near the last answer. */
  seek(point: number): number {
    const { windows, end } = this;
    let low = this.cursor;
    let high = low;
    for (let leap = STRIDE; high < end && windows[high] < point; leap *= 2) {
      low = high + STRIDE;
      high = Math.min(end, high + leap);
    }
    for (let leap = STRIDE; low > 0 && windows[low - STRIDE] >= point; leap *= 2) {
      high = low - STRIDE;
      low = Math.max(0, low - leap);
    }
    while (low < high) {
      const middle = low + STRIDE * (((high - low) / (2 * STRIDE)) | 0);
      if (windows[middle] < point) low = middle + STRIDE;
      else high = middle;
    }
    this.cursor = low;
    return low;
  }

  /**
   * Takes in the windows of `others`, less `front` points at the start and `back` at the end of each. Returns
   * those that hold none of its own, as they were cut.
   */
  absorb(others: Staircase, front: number, back: number): Staircase {
    const { windows, end } = this;
    const theirs = others.windows;
    const added = new Staircase(others.end);
    for (let at = 0, own = 0; at < others.end; at += STRIDE) {
      const from = theirs[at] + front;
      const to = theirs[at + 1] - back;
      while (own < end && windows[own] < from) own += STRIDE;
      if (own === end || windows[own + 1] > to) added.push(from, to, theirs[at + 2]);
    }
    if (added.end === 0) return added;
    const fresh = added.windows;
    this.windows = new Int32Array(end + added.end);
    this.end = this.cursor = 0;
    for (let own = 0, at = 0; own < end || at < added.end; ) {
      if (at === added.end || (own < end && windows[own + 1] <= fresh[at + 1])) {
        this.push(windows[own], windows[own + 1], windows[own + 2]);
        own += STRIDE;
      } else {
        this.push(fresh[at], fresh[at + 1], fresh[at + 2]);
        at += STRIDE;
      }
    }
    return added;
  }
}
