// Everything below the form: the verdict on a plan that the user brings, the result, or both.

import { coverageSummary } from "../../src/coverage/summary.ts";
import { Geography } from "../../src/problem/geography/geography.ts";
import { coverageShares, headline, promise, relaxationNote } from "../../src/words/answer.ts";
import type { Checked } from "../../src/words/verdict.ts";
import { failingIn, verdictInWords } from "../../src/words/verdict.ts";
import { element, part, setText } from "../dom.ts";
import type { Locks } from "../locks.ts";
import { type Paints, paintsFor } from "../palette.ts";
import { Pictures } from "../picture/pictures.ts";
import { showWhy } from "../proof/why.ts";
import { type Remedies, readingNotes } from "../reading-notes.ts";
import { SearchPanel } from "../search/search-panel.ts";
import type { Draft, ServedResult, Solved } from "../solved.ts";
import { asked } from "./asked.ts";
import { showDownloads } from "./downloads.ts";
import { PlanTable } from "./plan-table.ts";
import { showSharing } from "./sharing.ts";
import { checkInUse, showVerdict } from "./verdict.ts";

/** In pixels that are small enough on A4 for the detail, and large enough for the labels. */
const PAPER_WIDTH = 860;

interface Shown extends Draft {
  readonly result?: ServedResult;
  readonly checked?: Checked;
}

export interface ViewActions {
  /** The result on view has improved, or has lost its link. */
  onChange(solved: Solved): void;
  onLocks(locks: Locks): void;
  readonly remedies: Remedies;
}

export class ResultView {
  private readonly section = part("div", "result");
  private readonly heading = part("h2", "answer");
  private readonly showsChecked = part("input", "show-checked");
  private readonly plainTitle = document.title;
  private readonly pictures = new Pictures();
  private readonly table: PlanTable;
  private readonly search = new SearchPanel((result) => this.replace(result));
  private paints: Paints = paintsFor();
  shown: Shown | undefined;

  constructor(private readonly actions: ViewActions) {
    this.table = new PlanTable({
      onPick: (row) => this.pictures.shown?.focus().showPoint(row),
      onLocks: actions.onLocks,
    });
    part("fieldset", "plan-choice").addEventListener("change", () => this.draw());
    addEventListener("beforeprint", () => {
      part("details", "failures").open = true;
      part("div", "printed-picture").replaceChildren(this.svg(PAPER_WIDTH) ?? "");
    });
    addEventListener("afterprint", () => part("div", "printed-picture").replaceChildren());
  }

  show(solved: Solved, isFresh = false): void {
    this.showsChecked.checked = false;
    this.fill({ ...solved, checked: checkInUse(solved.instance) });
    this.search.show(solved, isFresh);
  }

  /** Before any solve there is only the plan in use to show, if the draft has one. */
  showDraft(draft?: Draft): void {
    const checked = draft && checkInUse(draft.instance);
    this.search.leave();
    if (draft && checked) return void this.fill({ ...draft, checked });
    this.shown = undefined;
    this.section.hidden = true;
    document.title = this.plainTitle;
  }

  /** Puts a plan from a file beside the result, if there is one. */
  showChecked(draft: Draft, checked: Checked): void {
    this.showsChecked.checked = true;
    this.fill({ ...draft, checked });
    part("details", "failures").open = true;
    part("h2", "verdict-heading").focus();
  }

  focus(): void {
    scrollTo(0, 0);
    this.heading.focus();
  }

  private replace(result: ServedResult): Solved | undefined {
    if (!this.shown) return undefined;
    const solved = { question: this.shown.question, instance: this.shown.instance, result };
    this.fill({ ...this.shown, result });
    this.actions.onChange(solved);
    if (result.status === "optimal" && document.activeElement?.id === "search-button") this.focus();
    return solved;
  }

  private svg(width?: number): SVGElement | undefined {
    return (
      this.shown && this.pictures.shown?.svg(`${document.title} (${part("p", "asked").textContent})`, width)
    );
  }

  /** The plan that was checked, or the result's. */
  private draw(): void {
    if (!this.shown) return;
    const { instance, result, checked } = this.shown;
    const { paints } = this;
    const isChecked = checked !== undefined && (!result || this.showsChecked.checked);
    part("input", "show-result").checked = !isChecked;
    if (isChecked) this.pictures.show({ ...checked, instance, paints, failing: failingIn(checked) });
    else if (result) this.pictures.show({ ...result, instance, paints, failing: [] });
  }

  private turnTo(plan: "checked" | "result"): void {
    if (this.showsChecked.checked === (plan === "checked")) return;
    this.showsChecked.checked = plan === "checked";
    this.draw();
  }

  private fill(shown: Shown): void {
    const { question, instance, result, checked } = shown;
    const k = result?.k ?? checked?.k ?? 1;
    this.shown = shown;
    this.paints = paintsFor(result?.colouring, instance.current, checked?.colouring);
    this.section.hidden = false;
    this.section.classList.toggle("unsolved", !result);
    setText(part("p", "asked"), asked({ question, instance: { ...instance, k } }));
    const coverage = result?.coverage ?? coverageSummary(new Geography(instance), k);
    const shares = (coverage ? coverageShares(coverage, coverage, k) : []).map(({ state, amount, hears }) =>
      element("li", { className: state }, element("strong", {}, amount), ` ${hears}`),
    );
    Object.assign(part("ul", "shortfall"), { hidden: shares.length === 0 }).replaceChildren(...shares);
    // A tick would seem to vouch for the coverage too.
    this.heading.classList.toggle("ticked", result?.status === "optimal" && !coverage?.fewerThanK);
    part("section", "verdict").hidden = !checked;
    part("fieldset", "plan-choice").hidden = !checked || !result;
    part("details", "failures").open = !result;
    this.draw();
    this.table.show(
      shown,
      result?.colouring ?? (checked?.isInUse ? undefined : checked?.colouring),
      this.paints,
    );
    if (checked) this.fillVerdict(shown, checked);
    if (result) this.fillResult({ question, instance, result });
  }

  private fillVerdict({ instance }: Shown, checked: Checked): void {
    document.title = `${verdictInWords(instance, checked)} · cfcolour`;
    setText(part("span", "checked-name"), checked.isInUse ? "In use" : checked.name);
    showVerdict(
      instance,
      checked,
      this.pictures.shown &&
        ((failing) => {
          this.turnTo("checked");
          this.pictures.shown?.focus().showFailing(failing);
        }),
    );
  }

  private fillResult(solved: Solved): void {
    const { instance, result } = solved;
    document.title = `${headline(solved)} · cfcolour`;
    setText(this.heading, headline(solved));
    setText(part("p", "promise"), `${promise(solved)} ${relaxationNote(result)}`.trim());
    const notes = readingNotes({ ...instance, input: result.input ?? instance.input }, this.actions.remedies);
    part("ul", "result-notes").replaceChildren(...notes);
    part("div", "details").hidden = result.colours === 0;
    showWhy(solved, this.paints, this.pictures, () => this.turnTo("result"));
    showDownloads(solved, this.pictures.shown && (() => this.svg()));
    showSharing(solved, () => {
      const unlinked = this.replace({ ...result, id: undefined, runningJobs: undefined });
      if (unlinked) this.search.show(unlinked, false);
    });
  }
}
