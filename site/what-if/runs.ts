// The last few solves of this visit: for Back and Forward, and as a table to compare them and go back to one.

import { capitalised, figure } from "../../src/words/numbers.ts";
import { amountInWords } from "../../src/words/trouble.ts";
import { button, element, part, setText } from "../dom.ts";
import { asked } from "../result/asked.ts";
import type { ServedResult, Solved } from "../solved.ts";

/** An older one is fetched again, if it was stored. */
const REMEMBERED = 8;

interface Run {
  /** Counted from 1. */
  readonly number: number;
  readonly solved: Solved;
}

function unservedOf({ unserved }: ServedResult): string {
  return unserved ? amountInWords(unserved.amount, unserved.unit) : "none";
}

export class Runs {
  /** By the key of an entry in the browser's history. */
  private readonly byKey = new Map<number | undefined, Run>();
  private count = 0;

  constructor(private readonly onReturn: (key: number, solved: Solved) => void) {}

  get(key?: number): Solved | undefined {
    return this.byKey.get(key)?.solved;
  }

  set(key: number, solved: Solved): void {
    this.byKey.set(key, { number: this.byKey.get(key)?.number ?? ++this.count, solved });
    for (const old of [...this.byKey.keys()].slice(0, -REMEMBERED)) this.byKey.delete(old);
  }

  /** The table is there only if it has a run to go back to. */
  show(onView?: number): void {
    const runs = [...this.byKey];
    part("section", "runs").hidden = runs.every(([key]) => key === onView);
    const [noun = "channel", other] = new Set(runs.map(([, { solved }]) => solved.terms.colour));
    setText(part("th", "runs-colours"), capitalised(`${other ? "colour" : noun}s`));
    const rows = runs.map(([key = 0, { number, solved }]) => {
      const { result } = solved;
      const back = button(`Run ${number}`, () => this.onReturn(key, solved), "link");
      const figures = [figure(result.colours), unservedOf(result), result.changes?.toString() ?? ""];
      return element(
        "tr",
        { ariaCurrent: key === onView ? "true" : null },
        element("th", { scope: "row" }, key === onView ? `Run ${number}` : back),
        element("td", {}, asked(solved, result.k)),
        ...figures.map((text) => element("td", { className: "number" }, text)),
      );
    });
    part("tbody", "run-rows").replaceChildren(...rows);
  }
}
