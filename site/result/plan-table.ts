import type { ColouredPoint } from "../../src/problem/instance.ts";
import { type Child, chip, element, part } from "../dom.ts";
import type { Solved } from "../solved.ts";
import { figure } from "../words.ts";
import { planRows, searchOf } from "./plan-rows.ts";

const PAGE = 12;

interface Column {
  readonly title: string;
  readonly className?: string;
  readonly cell: (row: ColouredPoint) => Child;
}

/** The plan, a page at a time, with a search and a filter by colour. */
export class PlanTable {
  private readonly query = part("input", "plan-search");
  private readonly colourChoice = part("select", "plan-colour");
  private readonly earlier = part("button", "plan-earlier");
  private readonly later = part("button", "plan-later");
  private search = searchOf([]);
  private columns: Column[] = [];
  private found: readonly ColouredPoint[] = [];
  private start = 0;

  constructor(private readonly onPick: (row: ColouredPoint) => void) {
    for (const control of [this.query, this.colourChoice])
      control.addEventListener("input", () => this.filter());
    this.earlier.addEventListener("click", () => this.turnTo(this.start - PAGE));
    this.later.addEventListener("click", () => this.turnTo(this.start + PAGE));
  }

  show(solved: Solved): void {
    const rows = planRows(solved);
    const counts = new Int32Array(solved.result.colours + 1);
    for (const { colour } of rows) counts[colour]++;
    this.colourChoice.replaceChildren(element("option", { value: "" }, "All colours"));
    for (const colour of [...counts.keys()].slice(1).concat(counts[0] > 0 ? [0] : [])) {
      const label = `${colour > 0 ? `Colour ${colour}` : "No colour"} (${figure(counts[colour])})`;
      this.colourChoice.append(element("option", { value: String(colour) }, label));
    }
    this.columns = this.columnsFor(rows);
    const titles = this.columns.map(({ title, className = "" }) =>
      element("th", { scope: "col", className }, title),
    );
    part("thead", "plan-head").replaceChildren(element("tr", {}, ...titles));
    this.query.value = "";
    this.search = searchOf(rows);
    this.filter();
  }

  private columnsFor(rows: readonly ColouredPoint[]): Column[] {
    const hasMasts = rows.some(({ position }) => position !== undefined);
    const link = (row: ColouredPoint): Child => {
      const onclick = (): void => this.onPick(row);
      const properties = {
        type: "button",
        className: "link",
        title: "Show in the picture",
        onclick,
      } as const;
      return element("button", properties, row.name || figure(row.point));
    };
    const columns: Column[] = [{ title: hasMasts ? "Mast" : "Point", cell: link }];
    if (rows.some(({ line }) => line !== rows[0].line))
      columns.push({ title: "Line", cell: ({ line = "" }) => line });
    if (hasMasts) {
      const cell = ({ position }: ColouredPoint): Child => (position === undefined ? "" : figure(position));
      columns.push({ title: "Position", className: "number", cell });
    }
    const cell = ({ colour }: ColouredPoint): Child =>
      colour > 0 ? chip(colour) : element("span", { className: "quiet" }, "none");
    return [...columns, { title: "Colour", className: "number", cell }];
  }

  private filter(): void {
    const wanted = this.colourChoice.value;
    const matches = this.search(this.query.value);
    this.found = wanted === "" ? matches : matches.filter(({ colour }) => colour === Number(wanted));
    this.turnTo(0);
  }

  private turnTo(start: number): void {
    const { length } = this.found;
    if (start < 0 || (start > 0 && start >= length)) return;
    this.start = start;
    const rows = this.found.slice(start, start + PAGE);
    const cells = (row: ColouredPoint): Child[] =>
      this.columns.map(({ cell, className = "" }) => element("td", { className }, cell(row)));
    part("tbody", "plan-body").replaceChildren(...rows.map((row) => element("tr", {}, ...cells(row))));
    const range = `${figure(start + 1)} to ${figure(start + rows.length)} of ${figure(length)}`;
    part("p", "plan-count").textContent = length > 0 ? range : "Nothing matches.";
    this.earlier.hidden = this.later.hidden = length <= PAGE;
    this.earlier.ariaDisabled = String(start === 0);
    this.later.ariaDisabled = String(start + PAGE >= length);
  }
}
