// Everything below the form: the verdict on a plan that the user brings, the result, or both.

import { coverageSummary } from "../../src/coverage/summary.ts";
import {
  cleanInWords,
  coverageShares,
  headline,
  isFlawless,
  promise,
  relaxationNote,
} from "../../src/words/answer.ts";
import { type Checked, type Failing, failingIn, verdictInWords } from "../../src/words/verdict.ts";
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
  private readonly search = new SearchPanel((solved) => this.replace(solved));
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
      const svg = this.shown && this.pictures.shown?.svg(this.title, PAPER_WIDTH);
      part("div", "printed-picture").replaceChildren(svg ?? "");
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

  /** The result has improved, or has lost its link. */
  private replace(solved: Solved): void {
    this.fill({ ...solved, checked: this.shown?.checked });
    this.actions.onChange(solved);
    if (solved.result.status === "optimal" && document.activeElement?.id === "search-button") this.focus();
  }

  /** For the picture, when it is saved or printed. */
  private get title(): string {
    return `${document.title} (${part("p", "asked").textContent})`;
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
    const { instance, geography, result, checked } = shown;
    const k = result?.k ?? checked?.k ?? 1;
    this.shown = shown;
    this.paints = paintsFor(result?.colouring, instance.current, checked?.colouring);
    this.section.hidden = false;
    this.section.classList.toggle("unsolved", !result);
    setText(part("p", "asked"), asked(shown, k));
    const coverage = result?.coverage ?? coverageSummary(geography, k);
    const shares = (coverage ? coverageShares(coverage, coverage, k) : []).map(({ state, amount, hears }) =>
      element("li", { className: state }, element("strong", {}, amount), ` ${hears}`),
    );
    Object.assign(part("ul", "shortfall"), { hidden: shares.length === 0 }).replaceChildren(...shares);
    part("div", "details").hidden = result?.colours === 0;
    part("section", "verdict").hidden = !checked;
    part("fieldset", "plan-choice").hidden = !checked || !result;
    part("details", "failures").open = !result;
    this.draw();
    const listed = result ?? (checked?.isInUse ? undefined : checked);
    this.table.show(shown, listed?.colouring, this.paints);
    if (checked) this.fillVerdict(shown, checked);
    if (result) this.fillResult({ ...shown, result });
    else setText(part("p", "promise"), cleanInWords(instance));
  }

  private fillVerdict({ instance }: Shown, checked: Checked): void {
    document.title = `${verdictInWords(instance, checked)} · cfcolour`;
    const onShow = (failing: Failing): void => {
      this.turnTo("checked");
      this.pictures.shown?.focus().showFailing(failing);
    };
    showVerdict(instance, checked, this.pictures.shown && onShow);
  }

  private fillResult(solved: Solved): void {
    const { instance, result } = solved;
    const picture = this.pictures.shown;
    document.title = `${headline(solved)} · cfcolour`;
    setText(this.heading, headline(solved));
    this.heading.classList.toggle("ticked", isFlawless(solved));
    setText(part("p", "promise"), `${promise(solved)} ${relaxationNote(result)}`.trim());
    const notes = readingNotes({ ...instance, input: result.input ?? instance.input }, this.actions.remedies);
    part("ul", "result-notes").replaceChildren(...notes);
    showWhy(solved, this.paints, picture, () => this.turnTo("result"));
    showDownloads(solved, picture && (() => picture.svg(this.title)));
    showSharing(solved, () => {
      if (!this.shown) return;
      const unlinked = { ...this.shown, result: { ...result, id: undefined, runningJobs: undefined } };
      this.replace(unlinked);
      this.search.show(unlinked, false);
    });
  }
}
