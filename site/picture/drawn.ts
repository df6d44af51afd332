// What every picture is given, and what the page can ask of one.

import type { ColouredPoint, Instance } from "../../src/problem/instance/instance.ts";
import type { Bottleneck } from "../../src/problem/result.ts";
import type { Group } from "../../src/proof/groups.ts";
import type { Failing } from "../../src/words/verdict.ts";
import type { Paints } from "../palette.ts";
import type { Still } from "./svg.ts";

/** One plan of an instance: a result with its bottleneck, or a plan that was checked, with its failures. */
export interface Drawn {
  readonly instance: Instance;
  readonly k: number;
  readonly colouring: readonly ColouredPoint[];
  readonly paints: Paints;
  readonly bottleneck?: Bottleneck;
  readonly failing: readonly Failing[];
}

export interface Picture {
  readonly canvas: HTMLCanvasElement;
  /** What to call the view of everything. */
  readonly whole: string;
  /** Another plan for the same instance keeps the reader's view. */
  show(drawn: Drawn): void;
  /** Moves to the bottleneck and shows only what the proof uses, with one of its groups chosen. */
  showProof(group?: Group): void;
  showFailing(failing: Failing): void;
  showPoint(entry: { readonly line?: string; readonly point: number }): void;
  zoomBy(factor: number): void;
  showAll(): void;
  /** What is in view, by default at the width that it has on the screen. */
  still(width?: number): Still;
}
