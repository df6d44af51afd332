// The plan as a table: a page at a time, with a search, a filter and the locks; on paper, all of it.

import type { ColouredPoint } from "../../src/problem/instance/instance.ts";
import { capitalised, counted, figure } from "../../src/words/numbers.ts";
import type { Terms } from "../../src/words/terms.ts";
import { button, type Child, chip, element, part, quiet } from "../dom.ts";
import { keysOf, type Locks, lockedRows } from "../locks.ts";
import type { Paints } from "../palette.ts";
import type { Draft } from "../solved.ts";
import { type PlanTableRow, planRows, searchOf } from "./plan-rows.ts";

const PAGE = 12;
const CHANGES = "changes";

interface Column {
  readonly title: string;
  readonly className?: string;
  readonly cell: (row: PlanTableRow) => Child;
}

export interface TableActions {
  onPick(row: PlanTableRow): void;
  onLocks(locks: Locks): void;
}

const isChanged = ({ colour, inUse }: PlanTableRow): boolean => colour !== inUse;
const nameOf = ({ name, point }: PlanTableRow): string => name || figure(point);
const degrees = (value: number): string => value.toFixed(5);

function filtersFor(rows: readonly PlanTableRow[], terms: Terms, hasChanges: boolean): HTMLOptionElement[] {
  const counts = new Map<number, number>();
  for (const { colour } of rows) counts.set(colour, (counts.get(colour) ?? 0) + 1);
  const option = (label: string, count: number, value: string): HTMLOptionElement =>
    new Option(`${capitalised(label)} (${figure(count)})`, value);
  return [
    option("all", rows.length, ""),
    ...(hasChanges ? [option(CHANGES, rows.filter(isChanged).length, CHANGES)] : []),
    ...[...counts]
      .sort(([a], [b]) => (a || Infinity) - (b || Infinity))
      .map(([colour, count]) =>
        option(colour > 0 ? `${terms.colour} ${colour}` : terms.none, count, String(colour)),
      ),
  ];
}

export class PlanTable {
  private readonly query = part("input", "plan-search");
  private readonly choice = part("select", "plan-filter");
  private readonly earlier = part("button", "plan-earlier");
  private readonly later = part("button", "plan-later");
  private instance: Draft["instance"] | undefined;
  private rows: readonly PlanTableRow[] = [];
  private search = searchOf([]);
  private columns: Column[] = [];
  private found: readonly PlanTableRow[] = [];
  private start = 0;
  private locks: Locks = new Map();
  private locked = new Set<PlanTableRow>();

  constructor(private readonly actions: TableActions) {
    for (const control of [this.query, this.choice]) control.addEventListener("input", () => this.filter());
    this.earlier.addEventListener("click", () => this.turnTo(this.start - PAGE));
    this.later.addEventListener("click", () => this.turnTo(this.start + PAGE));
    addEventListener("beforeprint", () => this.list(this.rows));
    addEventListener("afterprint", () => this.turnTo(this.start));
  }

  /** With no `colouring`, there is only the plan in use. A new plan opens on its changes from that. */
  show(draft: Draft, colouring: readonly ColouredPoint[] | undefined, paints: Paints): void {
    const { instance, question, terms } = draft;
    if (instance !== this.instance) {
      this.query.value = "";
      this.locks = question.locks ?? new Map();
      part("p", "relock").hidden = true;
    }
    this.instance = instance;
    this.rows = planRows(instance, colouring ?? instance.current ?? []);
    const withLocks = lockedRows(this.rows, this.locks);
    this.locked = new Set(this.rows.filter((_, index) => withLocks[index].locked !== undefined));
    const hasChanges = instance.current !== undefined && this.rows.some(isChanged);
    this.choice.replaceChildren(...filtersFor(this.rows, terms, hasChanges));
    this.choice.value = hasChanges ? CHANGES : "";
    this.columns = this.columnsFor(draft, paints, colouring !== undefined);
    const titles = this.columns.map(({ title, className = "" }) =>
      element("th", { scope: "col", className }, title),
    );
    part("thead", "plan-head").replaceChildren(element("tr", {}, ...titles));
    this.search = searchOf(this.rows);
    this.filter();
  }

  private columnsFor({ instance, geography, terms }: Draft, paints: Paints, hasPlan: boolean): Column[] {
    const { rows } = this;
    const { current, fixed } = instance;
    const hasPicture = !part("section", "picture-card").hidden;
    const link = (row: PlanTableRow): Child =>
      Object.assign(
        button(nameOf(row), () => this.actions.onPick(row), "link"),
        { title: "Show in the picture" },
      );
    const place = (
      title: string,
      field: "position" | "latitude" | "longitude" | "x" | "y" | "azimuth",
      write = figure,
    ): Column | false =>
      rows.some((row) => row[field] !== undefined) && {
        title,
        className: `number ${field}`,
        cell: ({ [field]: value }) => (value === undefined ? "" : write(value)),
      };
    const plan = (title: string, field: "colour" | "inUse"): Column => ({
      title,
      className: "number",
      cell: (row) => (row[field] > 0 ? chip(row[field], paints) : quiet(terms.none)),
    });
    const columns: (Column | false | undefined)[] = [
      { title: capitalised(terms.point), cell: hasPicture ? link : nameOf },
      rows.some(({ line }) => line !== rows[0].line) && { title: "Line", cell: ({ line = "" }) => line },
      place(geography.unit ?? "Position", "position"),
      place("Latitude", "latitude", degrees),
      place("Longitude", "longitude", degrees),
      place("x", "x"),
      place("y", "y"),
      place("Azimuth", "azimuth"),
      current && plan("In use", "inUse"),
      hasPlan && plan(current ? "New" : capitalised(terms.colour), "colour"),
      (current ?? fixed) && { title: "Lock", className: "lock", cell: (row) => this.lockBox(row) },
    ];
    return columns.filter((column) => typeof column === "object");
  }

  /** A lock keeps the colour in use, or if there is no such plan, the one on view. */
  private lockBox(row: PlanTableRow): HTMLElement {
    const checked = this.locked.has(row);
    const box = element("input", { type: "checkbox", ariaLabel: `Lock ${nameOf(row)}`, checked });
    box.addEventListener("change", () => {
      const key = keysOf(this.rows)[this.rows.indexOf(row)];
      const kept = row.locked ?? (this.instance?.current ? row.inUse : row.colour);
      this.locks = new Map(this.locks).set(key, box.checked ? kept : undefined);
      this.locked[box.checked ? "add" : "delete"](row);
      part("p", "relock").hidden = false;
      part("button", "solve-locked").textContent = `Solve with ${counted(this.locked.size, "lock")}`;
      this.actions.onLocks(this.locks);
    });
    return box;
  }

  private filter(): void {
    const wanted = this.choice.value;
    const passes =
      wanted === CHANGES ? isChanged : ({ colour }: PlanTableRow): boolean => colour === Number(wanted);
    const matches = this.search(this.query.value);
    this.found = wanted === "" ? matches : matches.filter(passes);
    this.turnTo(0);
  }

  private list(rows: readonly PlanTableRow[]): void {
    const body = part("tbody", "plan-body");
    body.replaceChildren();
    for (const row of rows) {
      const cells = this.columns.map(({ cell, className = "" }) => element("td", { className }, cell(row)));
      const className = this.instance?.current && isChanged(row) ? "changed" : "";
      body.append(element("tr", { className }, ...cells));
    }
  }

  private turnTo(start: number): void {
    const { length } = this.found;
    if (start < 0 || (start > 0 && start >= length)) return;
    this.start = start;
    const rows = this.found.slice(start, start + PAGE);
    this.list(rows);
    const range = `${figure(start + 1)} to ${figure(start + rows.length)} of ${figure(length)}`;
    part("p", "plan-count").textContent = length > 0 ? range : "Nothing matches.";
    this.earlier.hidden = this.later.hidden = length <= PAGE;
    this.earlier.ariaDisabled = String(start === 0);
    this.later.ariaDisabled = String(start + PAGE >= length);
  }
}
