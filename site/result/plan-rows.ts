import { Geography } from "../../src/problem/geography/geography.ts";
import type { ColouredPoint, Instance } from "../../src/problem/instance/instance.ts";

/** A point with its `colour` in the plan on view. In every plan, 0 stands for none. */
export interface PlanTableRow extends ColouredPoint {
  readonly inUse: number;
  readonly azimuth?: number;
  /** The colour that it must keep. */
  readonly locked?: number;
}

/** Every mast; where there are none, each point that some plan speaks of. */
export function planRows(instance: Instance, colouring: readonly ColouredPoint[]): PlanTableRow[] {
  const geography = new Geography(instance);
  const { lines } = geography;
  const [colours, inUse, locked] = [colouring, instance.current, instance.fixed].map((plan = []) => {
    const byLine = lines.map(() => new Map<number, number>());
    for (const entry of plan) byLine[geography.indexOf(entry)].set(entry.point, entry.colour);
    return byLine;
  });
  return lines.flatMap(({ name, masts }, index) => {
    const named = [colours, inUse, locked].flatMap((plan) => (masts ? [] : [...plan[index].keys()]));
    const points = masts?.map((_, mast) => mast + 1) ?? [...new Set(named)].sort((a, b) => a - b);
    return points.map((point) => ({
      point,
      colour: colours[index].get(point) ?? 0,
      inUse: inUse[index].get(point) ?? 0,
      locked: locked[index].get(point),
      ...masts?.[point - 1],
      line: masts?.[point - 1].line ?? name,
    }));
  });
}

/** Text without case or accents. */
function folded(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** A search for the rows that hold every word of a query in their name, line or position. */
export function searchOf(rows: readonly PlanTableRow[]): (query: string) => readonly PlanTableRow[] {
  let texts: string[] | undefined;
  return (query) => {
    const words = folded(query)
      .replace(/(?<=\d),(?=\d{3}\b)/g, "")
      .split(/\s+/)
      .filter(Boolean);
    if (words.length === 0) return rows;
    texts ??= rows.map(({ name = "", line = "", position, point }) =>
      folded(`${name} ${line} ${position ?? point}`),
    );
    const searched = texts;
    return rows.filter((_, index) => words.every((word) => searched[index].includes(word)));
  };
}
