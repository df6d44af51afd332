// What a reader says about the file that it has read.

/** A stretch between two neighbouring masts where nothing is heard. */
export interface Gap {
  readonly line?: string;
  readonly from: number;
  readonly to: number;
}

/** How a file was read. */
export interface Reading {
  readonly format: "json" | "csv" | "text" | "bed" | "hgr" | "hif" | "graph";
  readonly encoding?: string;
  readonly delimiter?: string;
  /** The header used for each role, such as `{ position: "PK" }`. */
  readonly columns?: Readonly<Record<string, string>>;
  /** For a graph: whether a vertex belongs to its own neighbourhood. */
  readonly neighbourhood?: "closed" | "open";
  /** Data rows read. */
  readonly rows: number;
  readonly warnings: readonly string[];
  readonly gaps?: readonly Gap[];
}
