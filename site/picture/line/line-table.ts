// The summary of a network's lines, which the reader sorts, searches, and chooses a line from.

import { Geography } from "../../../src/problem/geography/geography.ts";
import { capitalised, counted, figure, lengthInWords } from "../../../src/words/numbers.ts";
import { termsOf } from "../../../src/words/terms.ts";
import { button, element, part, setText } from "../../dom.ts";
import type { Drawn } from "../picture.ts";
import type { DrawableLine } from "./drawable-lines.ts";
import type { LineFigures } from "./line-figures.ts";

const MOST_ROWS = 100;
const FEWEST_TO_SEARCH = 12;
const BY_NAME = new Intl.Collator("en-GB", { numeric: true });

type Field = keyof LineFigures | "name";

interface Column {
  readonly field: keyof LineFigures;
  readonly title: string;
  inWords(value: number): string;
}

/** Less those that are 0 on every line. */
function columnsOf({ instance, k }: Drawn, figures: readonly LineFigures[]): Column[] {
  const [{ receivers, unit }, terms] = [new Geography(instance), termsOf(instance)];
  const isLength = receivers === "line" || receivers === "route";
  const amount = (size: number): string => (isLength ? lengthInWords(size, unit) : figure(size));
  const columns: Column[] = [
    { field: "masts", title: capitalised(`${terms.point}s`), inWords: figure },
    { field: "size", title: isLength ? "Length" : receivers ? "Spots" : "Intervals", inWords: amount },
    { field: "colours", title: capitalised(`${terms.colour}s`), inWords: figure },
    { field: "failing", title: "Unserved", inWords: amount },
    { field: "short", title: k === 2 ? "One mast" : `Under ${k} masts`, inWords: amount },
    { field: "gap", title: "No mast", inWords: amount },
  ];
  return columns.filter(({ field }) => figures.some((line) => line[field] > 0));
}

export class LineTable {
  private readonly fold = part("details", "lines");
  private readonly search = part("input", "line-search");
  private readonly body = part("tbody", "lines-body");
  private names: readonly string[] = [];
  private figures: readonly LineFigures[] = [];
  private columns: readonly Column[] = [];
  private sortedBy: Field = "name";
  private isFalling = false;
  private chosen = 0;
  private rows = new Map<number, HTMLElement>();

  constructor(private readonly onChoose: (line: number) => void) {
    this.fold.addEventListener("toggle", () => this.fillRows());
    this.search.addEventListener("input", () => this.fillRows());
  }

  /** Another plan for the same lines keeps the reader's order. Otherwise the worst come first. */
  show(lines: readonly DrawableLine[], figures: readonly LineFigures[], drawn: Drawn, isSame: boolean): void {
    this.names = lines.map(({ name = "" }) => name);
    this.figures = figures;
    this.columns = columnsOf(drawn, figures);
    const has = (wanted: Field): boolean =>
      wanted === "name" || this.columns.some(({ field }) => field === wanted);
    if (!isSame) this.search.value = "";
    if (!isSame || !has(this.sortedBy)) {
      this.sortedBy = (["failing", "gap", "short"] as const).find(has) ?? "name";
      this.isFalling = this.sortedBy !== "name";
    }
    const failing = figures.filter((line) => line.failing > 0).length;
    const troubled = failing > 0 ? `, ${figure(failing)} of them partly unserved` : "";
    setText(part("summary", "lines-heading"), `Choose from ${counted(lines.length, "line")}${troubled}`);
    this.fold.hidden = lines.length < 2;
    this.search.hidden = lines.length < FEWEST_TO_SEARCH;
    const headings = [{ field: "name", title: "Line" } as const, ...this.columns].map(({ field, title }) => {
      const cell = element(
        "th",
        { scope: "col" },
        button(title, () => this.sortBy(field), "link"),
      );
      cell.dataset.field = field;
      return cell;
    });
    part("tr", "lines-head").replaceChildren(...headings);
    this.fillRows();
  }

  /** Marks the line that is in the picture. */
  mark(line: number): void {
    this.rows.get(this.chosen)?.removeAttribute("aria-current");
    this.rows.get(line)?.setAttribute("aria-current", "true");
    this.chosen = line;
    Object.assign(part("strong", "line"), {
      hidden: this.names.length < 2,
      textContent: `Line ${this.names[line]}`,
    });
  }

  private sortBy(field: Field): void {
    this.isFalling = field === this.sortedBy ? !this.isFalling : field !== "name";
    this.sortedBy = field;
    this.fillRows();
  }

  private fillRows(): void {
    const { names, figures, sortedBy, isFalling } = this;
    if (!this.fold.open) return;
    const wanted = this.search.value.trim().toLowerCase();
    const rising = (a: number, b: number): number =>
      sortedBy === "name" ? BY_NAME.compare(names[a], names[b]) : figures[a][sortedBy] - figures[b][sortedBy];
    const found = [...names.keys()]
      .filter((line) => names[line].toLowerCase().includes(wanted))
      .sort((a, b) => (isFalling ? rising(b, a) : rising(a, b)));
    this.rows = new Map(found.slice(0, MOST_ROWS).map((line) => [line, this.rowOf(line)]));
    this.body.replaceChildren(...this.rows.values());
    this.mark(this.chosen);
    for (const cell of part("tr", "lines-head").cells)
      cell.ariaSort = cell.dataset.field !== sortedBy ? null : isFalling ? "descending" : "ascending";
    const more = `The first ${MOST_ROWS} of ${figure(found.length)}. Sort or search for the others.`;
    setText(
      part("p", "lines-count"),
      found.length > MOST_ROWS ? more : found.length > 0 ? "" : "No line has that name.",
    );
  }

  private rowOf(line: number): HTMLElement {
    const name = element("button", { type: "button", className: "link" }, this.names[line] || "No name");
    const cells = this.columns.map(({ field, inWords }) => {
      const value = this.figures[line][field];
      return element("td", {}, value > 0 ? inWords(value) : "–");
    });
    return element(
      "tr",
      { onclick: () => this.onChoose(line) },
      element("th", { scope: "row" }, name),
      ...cells,
    );
  }
}
