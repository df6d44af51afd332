// A graph as DIMACS (`p edge vertices edges`, then `e 1 2`) or PACE (`p ds …`, then `1 2`) writes it. Each
// vertex's neighbourhood is a set.

import { SizeError } from "../../../problem/input-error.ts";
import { distinctPoints } from "../../../problem/numbered/ranking.ts";
import { notice } from "../../../words/notice.ts";
import { holdTo } from "../limits.ts";
import { type Context, type Found, rowError, Tally } from "../reader.ts";
import { headerOf, miscounted, pointAt, reportSurplus, wholeAt, wordRows } from "./numbered-rows.ts";

/** Every vertex costs memory, though only the header names it. */
const MAX_VERTICES = 2 ** 22;

export function readGraph(text: string, context: Context): Found {
  const { warnings, options } = context;
  const rows = wordRows(text);
  const header = headerOf(rows, "p edge 4 3");
  if (header.words[0] !== "p" || ["hs", "cnf", "wcnf"].includes(header.words[1])) {
    throw rowError(notice("noGraphHeader", { row: header.row }));
  }
  const [points, edges] = [
    wholeAt(header, 2, "the number of vertices"),
    wholeAt(header, 3, "the number of edges"),
  ];
  holdTo(context, "sets", points);
  if (points > MAX_VERTICES)
    throw new SizeError(notice("tooManyVertices", { row: header.row, limit: MAX_VERTICES }), {
      row: header.row,
      field: "sets",
    });
  const isClosed = options.neighbourhood !== "open";
  const neighbours = Array.from({ length: points }, (): number[] => []);
  const [vertexWeights, edgeWeights] = [new Tally(), new Tally()];
  let count = 0;
  for (const record of rows) {
    const { words, row } = record;
    if (words[0] === "n" || words[0] === "v") {
      vertexWeights.add(row, words.join(" "));
      continue;
    }
    const first = words[0] === "e" ? 1 : 0;
    const [from, to] = [pointAt(record, first, header, points), pointAt(record, first + 1, header, points)];
    if (words.length > first + 3) throw rowError(notice("longEdge", { row }));
    if (words.length > first + 2) edgeWeights.add(row, words.join(" "));
    // A file may list each edge from both ends, so a row counts once until repeats are gone.
    holdTo(context, "members", ++count);
    neighbours[from - 1].push(to);
    neighbours[to - 1].push(from);
  }
  let [distinct, members] = [0, 0];
  const all = neighbours.map((list, index) => {
    const open = distinctPoints(list);
    for (const other of open) if (other > index) distinct++;
    const set = isClosed ? distinctPoints([...open, index + 1]) : open;
    members += set.length;
    holdTo(context, "members", members);
    return set;
  });
  if (edges !== count && edges !== distinct) throw miscounted(header, edges, count, "edges");
  reportSurplus(header, 4, warnings);
  vertexWeights.report(warnings, "vertexWeightsUnused");
  edgeWeights.report(warnings, "edgeWeightsUnused");
  const sets = all.filter((set) => set.length > 0);
  if (sets.length < points) {
    const first = all.findIndex((set) => set.length === 0) + 1;
    warnings.push(notice("isolatedVertices", { count: points - sets.length, first }));
  }
  return { instance: { sets, points }, rows: count, neighbourhood: isClosed ? "closed" : "open" };
}
