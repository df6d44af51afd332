// Everything below the form: the verdict on a plan that the user brings, the result, or both.

import { coverageSummary } from "../../src/coverage/summary.ts";
import {
  cleanInWords,
  coverageShares,
  headline,
  headlineSoFar,
  isFlawless,
  promise,
  relaxationNote,
} from "../../src/words/answer.ts";
import { type Checked, failingIn, verdictInWords } from "../../src/words/verdict.ts";
import { pause } from "../background/pause.ts";
import { CurveView } from "../curve/curve-view.ts";
import { element, part, setText } from "../dom.ts";
import { listLinks } from "../links/link-list.ts";
import { isDeleted, nameLink, onLinksChange } from "../links/own-links.ts";
import type { Locks } from "../locks.ts";
import { type Paints, paintsFor } from "../palette.ts";
import { Pictures } from "../picture/pictures.ts";
import type { Caption } from "../picture/svg.ts";
import { ProblemList } from "../problems/problem-list.ts";
import { showWhy } from "../proof/why.ts";
import { type Remedies, readingNotes } from "../reading-notes.ts";
import type { ColourRange } from "../search/search.ts";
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
  private readonly search = new SearchPanel({
    onResult: (solved) => this.replace(solved),
    onBounds: (bounds) => this.showHeadline(bounds),
  });
  private readonly problems = new ProblemList();
  private readonly curve = new CurveView();
  private listing = Promise.resolve();
  private paints: Paints = paintsFor();
  shown: Shown | undefined;

  constructor(private readonly actions: ViewActions) {
    this.table = new PlanTable({
      onPick: (row) => this.pictures.shown?.focus().showPoint(row),
      onLocks: actions.onLocks,
    });
    part("fieldset", "plan-choice").addEventListener("change", () => this.draw());
    addEventListener("beforeprint", () => {
      const svg = this.shown && this.pictures.shown?.svg(this.caption, PAPER_WIDTH);
      part("div", "printed-picture").replaceChildren(svg ?? "");
    });
    addEventListener("afterprint", () => part("div", "printed-picture").replaceChildren());
    onLinksChange(() => this.dropDeletedLink());
    listLinks();
  }

  show(solved: Solved, isFresh = false): void {
    this.showsChecked.checked = false;
    this.fill({ ...solved, checked: checkInUse(solved.instance) });
    if (!this.dropDeletedLink()) this.search.show(solved, isFresh);
    nameLink(solved.result.id, asked(solved, solved.result.k));
  }

  /** Before any solve there is only the plan in use to show, if the draft has one. */
  showDraft(draft?: Draft): void {
    const checked = draft && checkInUse(draft.instance);
    this.search.leave();
    this.curve.leave();
    this.problems.leave();
    if (draft && checked) return void this.fill({ ...draft, checked });
    this.shown = undefined;
    this.section.hidden = true;
    document.title = this.plainTitle;
  }

  /** Puts a plan from a file beside the result, if there is one. */
  showChecked(draft: Draft, checked: Checked): void {
    this.showsChecked.checked = true;
    this.fill({ ...draft, checked });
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

  /** Returns whether the result on view had a link that has been deleted. */
  private dropDeletedLink(): boolean {
    if (!this.shown?.result || !isDeleted(this.shown.result.id)) return false;
    const unlinked = {
      ...this.shown,
      result: { ...this.shown.result, id: undefined, runningJobs: undefined },
    };
    this.replace(unlinked);
    this.search.show(unlinked, false);
    return true;
  }

  private showHeadline(bounds?: ColourRange): void {
    if (!this.shown?.result) return;
    const outcome = { instance: this.shown.instance, result: this.shown.result };
    const words = bounds ? headlineSoFar(outcome, bounds) : headline(outcome);
    document.title = `${words} · cfcolour`;
    // A figure stays on one line with the word that follows it.
    setText(this.heading, words.replace(/(?<=\d) /g, "\u00a0"));
  }

  /** For the picture, when it is saved or printed. */
  private get caption(): Caption {
    return { headline: document.title, settings: part("p", "asked").textContent };
  }

  /** The picture and the problems of the plan that was checked, or of the result's. */
  private draw(): void {
    if (!this.shown) return;
    const { instance, result, checked } = this.shown;
    const { paints } = this;
    const isChecked = checked !== undefined && (!result || this.showsChecked.checked);
    part("input", "show-result").checked = !isChecked;
    if (isChecked) this.pictures.show({ ...checked, instance, paints, failing: failingIn(checked) });
    else if (result) this.pictures.show({ ...result, instance, paints, failing: [] });
    const [picture, plan] = [this.pictures.shown, isChecked ? checked : result];
    if (plan)
      this.listing = this.problems.show(
        this.shown,
        plan,
        picture && ((trouble) => picture.focus().showTrouble(trouble)),
      );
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
    this.draw();
    const listed = result ?? (checked?.isInUse ? undefined : checked);
    this.table.show(shown, listed?.colouring, this.paints);
    if (checked) this.fillVerdict(shown, checked);
    if (result) this.fillResult({ ...shown, result });
    else setText(part("p", "promise"), cleanInWords(instance));
  }

  private fillVerdict({ instance }: Shown, checked: Checked): void {
    document.title = `${verdictInWords(instance, checked)} · cfcolour`;
    showVerdict(instance, checked);
  }

  private fillResult(solved: Solved): void {
    const { instance, result } = solved;
    const picture = this.pictures.shown;
    this.showHeadline();
    this.heading.classList.toggle("long", Boolean(result.unserved ?? result.minimise));
    this.heading.classList.toggle("ticked", isFlawless(solved));
    setText(part("p", "promise"), `${promise(solved)} ${relaxationNote(result)}`.trim());
    const notes = readingNotes({ ...instance, input: result.input ?? instance.input }, this.actions.remedies);
    part("ul", "result-notes").replaceChildren(...notes);
    // The reason looks at every spot, so the answer is drawn first.
    void pause().then(() => {
      if (this.shown?.result === result) showWhy(solved, this.paints, picture, () => this.turnTo("result"));
    });
    showDownloads(solved, picture && (() => picture.svg(this.caption)));
    showSharing(solved);
    this.curve.show(solved, this.listing);
  }
}
