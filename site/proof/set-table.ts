// A bottleneck of sets as a small table: a row for each point, and a column for each set of the proof.

import { type Group, groupKey } from "../../src/proof/groups.ts";
import { Hearing } from "../../src/proof/hearing.ts";
import { capitalised, figure } from "../../src/words/numbers.ts";
import { pointName } from "../../src/words/places.ts";
import { chip, element, part, setText } from "../dom.ts";
import type { Paints } from "../palette.ts";
import type { Solved } from "../solved.ts";

const MOST_POINTS = 24;
const MOST_SETS = 20;

/** As many whole sets as fit, since a column with some of its points left out would mislead. */
function fitting(groups: readonly Group[]): { sets: Group[]; points: number[] } {
  const sets: Group[] = [];
  let points: number[] = [];
  for (const group of groups) {
    const together = [...new Set([...points, ...(group.points ?? [])])];
    if (together.length > MOST_POINTS) continue;
    points = together;
    if (sets.push(group) === MOST_SETS) break;
  }
  return { sets, points: points.sort((a, b) => a - b) };
}

/** Lights the column of one set. */
export function markColumn(group?: Group): void {
  for (const column of part("table", "set-table").querySelectorAll("col"))
    column.classList.toggle("chosen", group !== undefined && column.dataset.key === groupKey(group));
}

export function showSetTable(
  { geography, terms, result }: Solved,
  groups: readonly Group[],
  paints: Paints,
): void {
  const [line] = geography.lines;
  const hearing = new Hearing(geography.plansOf(result.colouring)[0]);
  const { sets, points } = fitting(groups);
  const mark = (point: number, set: readonly number[] = []): HTMLElement | "" => {
    const colour = hearing.colourOf(point);
    if (!set.includes(point)) return "";
    if (hearing.of(set).unique.includes(point)) return chip(colour, paints);
    if (colour > 0) return element("span", { className: "chip repeated" }, String(colour));
    return element("span", { className: "chip hollow", role: "img", ariaLabel: terms.none });
  };
  const columns = sets.map((set) => {
    const column = element("col", {});
    column.dataset.key = groupKey(set);
    return column;
  });
  const titles = [capitalised(terms.point), ...sets.map((_, index) => `S${index + 1}`)];
  const row = (point: number): HTMLElement => {
    const name = line.masts ? pointName(line, point) : figure(point);
    const cells = sets.map((set) => element("td", {}, mark(point, set.points)));
    return element("tr", {}, element("th", { scope: "row" }, name), ...cells);
  };
  part("table", "set-table").replaceChildren(
    element("colgroup", {}, element("col", {}), ...columns),
    element("thead", {}, element("tr", {}, ...titles.map((title) => element("th", { scope: "col" }, title)))),
    element("tbody", {}, ...points.map(row)),
  );
  const isCut = sets.length < groups.length;
  part("details", "proof-sets").hidden = sets.length === 0;
  const cut = ` ${sets.length} of its ${figure(groups.length)} sets fit here.`;
  setText(
    part("p", "set-table-key"),
    `Each column is a set of the proof${terms.isRadio ? ": masts heard together" : ""}. A filled disc is a ${terms.unique} ${terms.colour} in it, a plain number is repeated there, and a hollow disc ${terms.isRadio ? "is" : "has"} ${terms.none}.${isCut ? cut : ""}`,
  );
}
