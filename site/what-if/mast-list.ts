// The masts of an instance, each under a label that tells it from the others.

import { pointOf } from "../../src/problem/geography/coverage.ts";
import { tidy } from "../../src/problem/geography/measure.ts";
import type { PointOnLine } from "../../src/problem/instance/instance.ts";
import { groupedBy } from "../../src/problem/numbered/groups.ts";
import { type PlanTableRow, planRows, searchOf } from "../result/plan-rows.ts";
import type { Draft } from "../solved.ts";

export class MastList {
  readonly masts: readonly PlanTableRow[];
  readonly search: (query: string) => readonly PlanTableRow[];
  private readonly labels = new Map<PlanTableRow, string>();

  constructor(private readonly draft: Draft) {
    this.masts = planRows(draft.instance, []);
    this.search = searchOf(this.masts);
    const onLine = ({ line }: PlanTableRow): string => (line === undefined ? "" : ` on line ${line}`);
    for (const [name, namesakes] of groupedBy(this.masts, ({ name, point }) => name ?? `Mast ${point}`))
      for (const [line, twins] of groupedBy(namesakes, onLine))
        for (const [index, mast] of twins.entries()) {
          const which = twins.length > 1 ? ` (${index + 1} of ${twins.length})` : "";
          this.labels.set(mast, name + (namesakes.length > twins.length ? line : "") + which);
        }
  }

  labelOf(mast: PlanTableRow): string {
    return this.labels.get(mast) ?? "";
  }

  /** The mast with this label, in any case of letters. */
  labelled(text: string): PlanTableRow | undefined {
    const label = text.trim();
    const alike = this.masts.filter((mast) => this.labelOf(mast).toLowerCase() === label.toLowerCase());
    return alike.find((mast) => this.labelOf(mast) === label) ?? alike[0];
  }

  at(wanted: PointOnLine): PlanTableRow | undefined {
    const { geography } = this.draft;
    const line = geography.indexOf(wanted);
    return this.masts.find((mast) => mast.point === wanted.point && geography.indexOf(mast) === line);
  }

  /** Nothing if it is heard farther to one side, or if only the levels along a line tell. */
  rangeOf({ range, point, line, position = 0 }: PlanTableRow): number | undefined {
    const track = this.draft.geography.tracks.find((one) => one.line === line);
    if (range !== undefined || !track) return range;
    const entry = track.from.findIndex((_, order) => pointOf(track, order) === point);
    const [before, after] = [tidy(position - track.from[entry]), tidy(track.to[entry] - position)];
    return before === after ? after : undefined;
  }
}
