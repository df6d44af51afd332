import type { ColouredPoint } from "../../src/problem/instance.ts";
import { linesOf } from "../../src/problem/instance.ts";
import type { Solved } from "../solved.ts";

/** Every mast, with colour 0 where it needs none; on a line without masts, the coloured points. */
export function planRows({ instance, result }: Pick<Solved, "instance" | "result">): ColouredPoint[] {
  const lines = linesOf(instance);
  const coloured = new Map<string | undefined, ColouredPoint[]>(lines.map(({ name }) => [name, []]));
  for (const entry of result.colouring) coloured.get(entry.line)?.push(entry);
  return lines.flatMap(({ name: line, masts }) => {
    const entries = coloured.get(line) ?? [];
    if (!masts) return entries;
    const rows = masts.map(
      ({ name, position }, index): ColouredPoint => ({ line, name, position, point: index + 1, colour: 0 }),
    );
    for (const entry of entries) rows[entry.point - 1] = entry;
    return rows;
  });
}

/** Text without case or accents. */
function folded(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** A search for the rows that hold every word of a query in their name, line or position. */
export function searchOf(rows: readonly ColouredPoint[]): (query: string) => readonly ColouredPoint[] {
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
