// The share served against the number of channels: a table with a bar in each row, which fills as the points come.

import { proxy } from "comlink";
import { capitalised, channelsInWords, figure } from "../../src/words/numbers.ts";
import { amountInWords } from "../../src/words/trouble.ts";
import { inBackground } from "../background/background.ts";
import { element, part, quiet, setText } from "../dom.ts";
import { messageOf } from "../messages.ts";
import type { Solved } from "../solved.ts";
import { type CurvePoint, countOf, servesAll, withResult } from "./curve.ts";

/** Rounded down, so that only a plan that serves everything has 100. */
function percentServed({ hasPlan, unserved }: CurvePoint): number {
  if (!unserved) return hasPlan ? 100 : 0;
  const tenths = unserved.of > 0 ? Math.floor((1000 * (unserved.of - unserved.amount)) / unserved.of) : 0;
  return Math.min(999, tenths) / 10;
}

function rowOf(point: CurvePoint, isOwn: boolean): HTMLElement {
  const { count, hasPlan, unserved, isTooFew } = point;
  const bar = element("span", { className: "bar" });
  bar.style.setProperty("--share", `${percentServed(point)}%`);
  const served = hasPlan ? [bar, `${figure(percentServed(point))}%`] : [quiet("No plan found")];
  const [className, verdict] = servesAll(point)
    ? ["enough", "Yes"]
    : isTooFew
      ? ["too-few", "No, proven"]
      : ["open", "Not known"];
  return element(
    "tr",
    { className, ariaCurrent: String(isOwn) },
    element("th", { scope: "row" }, figure(count), " ", isOwn ? element("small", {}, "this plan") : ""),
    element("td", {}, element("div", { className: "inline" }, ...served)),
    element("td", {}, unserved ? amountInWords(unserved.amount, unserved.unit) : ""),
    element("td", {}, verdict),
  );
}

function noteOn(points: readonly CurvePoint[], { terms }: Solved): string {
  const added = points.at(-1)?.added;
  return [
    "Each share is that of a checked plan. Below 100% it is the best found, and a longer search may serve more.",
    points.some(({ hasPlan }) => !hasPlan) && "A plan counts only if it keeps the rules.",
    added && `Beyond your list, the ${terms.colour}s tried are ${channelsInWords(added)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

export class CurveView {
  private readonly card = part("section", "curve");
  private working = new AbortController();
  private solved: Solved | undefined;
  private points: CurvePoint[] = [];
  private status = "";

  leave(): void {
    this.working.abort();
    this.solved = undefined;
    this.card.hidden = true;
  }

  /** The work starts `after` what is more urgent. A better result with as many channels keeps the points found. */
  show(solved: Solved, after: Promise<void>): void {
    const { instance, result, terms } = solved;
    const isWanted = (terms.isRadio || result.channels) && (result.colours > 1 || result.unserved);
    const isSame = instance === this.solved?.instance && countOf(result) === countOf(this.solved.result);
    if (!isSame) this.leave();
    if (!isWanted) return;
    this.solved = solved;
    if (!isSame) void this.find(solved, after);
    this.draw();
  }

  private async find({ instance, result }: Solved, after: Promise<void>): Promise<void> {
    this.working = new AbortController();
    const { signal } = this.working;
    this.points = [];
    [this.status, this.card.ariaBusy] = ["Working out the shares…", "true"];
    const onPoint = proxy((point: CurvePoint) => {
      if (signal.aborted) return;
      this.points.push(point);
      this.draw();
    });
    await after;
    const status = await inBackground((tasks) => tasks.curve(instance, result, onPoint), signal).then(
      () => "",
      messageOf,
    );
    if (signal.aborted) return;
    [this.status, this.card.ariaBusy] = [status, "false"];
    this.draw();
  }

  private draw(): void {
    if (!this.solved) return;
    const { result, terms } = this.solved;
    const points = withResult(this.points, result);
    this.card.hidden = false;
    setText(part("h3", "curve-heading"), `What each ${terms.colour} buys`);
    setText(part("th", "curve-count"), capitalised(`${terms.colour}s`));
    part("tbody", "curve-body").replaceChildren(
      ...points.map((point) => rowOf(point, point.count === countOf(result))),
    );
    setText(part("p", "curve-note"), `${this.status} ${noteOn(points, this.solved)}`.trim());
  }
}
