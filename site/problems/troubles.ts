// A plan's troubles on their way from the Web Worker. There may be hundreds of thousands, and to receive so many objects
// would hold up the page. So they travel as text, of which the page reads only the part on view.

import type { Trouble } from "../../src/proof/trouble.ts";

const BATCH = 200;

export interface Troubles {
  /** How many there are in each state, the worst state first. */
  readonly counts: ReadonlyMap<Trouble["state"], number>;
  readonly batches: readonly string[];
}

export function packed(all: readonly Trouble[]): Troubles {
  const counts = new Map<Trouble["state"], number>();
  for (const { state } of all) counts.set(state, (counts.get(state) ?? 0) + 1);
  const batches = Array.from({ length: Math.ceil(all.length / BATCH) }, (_, batch) =>
    JSON.stringify(all.slice(batch * BATCH, (batch + 1) * BATCH)),
  );
  return { counts, batches };
}

export function troubleAt({ batches }: Troubles, index: number): Trouble {
  return JSON.parse(batches[Math.floor(index / BATCH)])[index % BATCH];
}
