// A hypergraph with one set a row. PACE opens with `p hs points sets`. hMETIS opens with `sets points`, and
// then 1 if a weight leads each set, 10 if the points' weights follow the sets, or 11 for both.

import { notice } from "../../../words/notice.ts";
import { holdTo } from "../limits.ts";
import { type Context, type Found, rowError } from "../reader.ts";
import {
  headerOf,
  miscounted,
  pointAt,
  reportSurplus,
  type WordRow,
  wholeAt,
  wordRows,
} from "./numbered-rows.ts";

interface Header {
  readonly sets: number;
  readonly points: number;
  readonly setWeights: boolean;
  readonly pointWeights: boolean;
  /** How many words it takes. */
  readonly length: number;
}

const WEIGHTS = /^0?[01]?[01]$/;

function parseHeader(header: WordRow): Header {
  const { words, row } = header;
  const count = (index: number, things: string): number => wholeAt(header, index, `the number of ${things}`);
  if (words[0] === "p") {
    if (words[1] !== "hs") throw rowError(notice("otherProblem", { row, problem: words[1] }));
    return {
      points: count(2, "points"),
      sets: count(3, "sets"),
      setWeights: false,
      pointWeights: false,
      length: 4,
    };
  }
  const [sets, points, code = "0"] = [count(0, "sets"), count(1, "points"), words[2]];
  if (!WEIGHTS.test(code)) throw rowError(notice("unknownWeights", { row, code }));
  return { sets, points, setWeights: code.endsWith("1"), pointWeights: Number(code) >= 10, length: 3 };
}

/** hMETIS has no mark, so it is known by rows of whole numbers, of unequal lengths, that fit the first. */
export function looksLikeHmetis(text: string): boolean {
  if (!/^(\s*%.*\n)*\s*\d+[ \t]+\d+([ \t]+0?[01]?[01])?[ \t]*\n/.test(text.slice(0, 10_000))) return false;
  const rows = wordRows(text);
  const [sets, points, code = 0] = headerOf(rows, "").words.map(Number);
  const lengths = new Set<number>();
  let left = sets + (code >= 10 ? points : 0);
  for (const { words } of rows) {
    if (--left < 0 || !words.every((word) => /^\d+$/.test(word))) return false;
    lengths.add(words.length);
  }
  return left === 0 && lengths.size > 1;
}

export function readHgr(text: string, context: Context): Found {
  const rows = wordRows(text);
  const header = headerOf(rows, "p hs 4 2");
  const { points, setWeights, pointWeights, ...announced } = parseHeader(header);
  const sets: number[][] = [];
  let [members, after] = [0, 0];
  let notWeight: number | undefined;
  for (const record of rows) {
    const { words, row } = record;
    if (sets.length === announced.sets) {
      after++;
      if (words.length > 1 || !Number.isFinite(Number(words[0]))) notWeight ??= row;
      continue;
    }
    if (setWeights && (words.length < 2 || !Number.isFinite(Number(words[0])))) {
      throw rowError(notice("noWeightedSet", { row, headerRow: header.row, sets: announced.sets }));
    }
    const first = setWeights ? 1 : 0;
    members += words.length - first;
    holdTo(context, "members", members);
    holdTo(
      context,
      "sets",
      sets.push(words.slice(first).map((_, index) => pointAt(record, first + index, header, points))),
    );
  }
  if (sets.length < announced.sets || (after > 0 && !pointWeights))
    throw miscounted(header, announced.sets, sets.length + after, "sets");
  if (notWeight !== undefined) {
    throw rowError(notice("noPointWeight", { row: notWeight, headerRow: header.row, sets: announced.sets }));
  }
  if (pointWeights && after !== points) throw miscounted(header, points, after, "weights of points");
  reportSurplus(header, announced.length, context.warnings);
  const weighted = [setWeights && "the sets", pointWeights && "the points"].filter(Boolean);
  if (weighted.length > 0)
    context.warnings.push(notice("weightsUnused", { things: weighted.join(" and of ") }));
  return { instance: { sets, points }, rows: sets.length };
}
