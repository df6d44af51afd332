// Everything above the result: the input, how to read it, the options and Solve.

import type { TablePreview } from "../../src/formats/read/preview.ts";
import { InputError } from "../../src/problem/input-error.ts";
import type { Instance } from "../../src/problem/instance/instance.ts";
import { requireJudgeable } from "../../src/problem/instance/spot-fields.ts";
import { overridden } from "../../src/problem/instance/validation.ts";
import { termsOf } from "../../src/words/terms.ts";
import { inBackground } from "../background/background.ts";
import { unpacked } from "../background/packed-instance.ts";
import { element, part, setText } from "../dom.ts";
import { type Locks, withLocks } from "../locks.ts";
import { placeOf } from "../messages.ts";
import type { Remedies } from "../reading-notes.ts";
import { type Draft, draftOf, type Input, type Question } from "../solved.ts";
import { Choices, type Findings } from "./choices.ts";
import { EXAMPLES } from "./examples.ts";
import { showFault } from "./fault.ts";
import { showPreview, showReading } from "./preview.ts";
import { remedyControl } from "./remedy.ts";
import { Settings } from "./settings.ts";
import { SourcePicker, sourceSize } from "./source-picker.ts";

const TYPING_PAUSE_MILLISECONDS = 350;

/** What the file holds, and what it was read with. */
interface Read {
  readonly input: Input;
  readonly instance: Instance;
}

export interface FormActions {
  onSolve(): void;
  onCancel(): void;
  /** The input is another, or has another plan in use, so a result on view is not about it. */
  onOtherInput(): void;
  /** What would be solved has changed. There is no draft while the form has a fault. */
  onDraft(draft?: Draft): void;
  /** Says whether a file is a plan for the present input, and has been dealt with as one. */
  takesPlan(file: File): Promise<boolean>;
}

export class Form {
  private readonly input = part("details", "input");
  private readonly solveButton = part("button", "solve");
  readonly picker: SourcePicker;
  private readonly choices = new Choices((name, isReading) => this.choiceChanged(name, isReading));
  readonly settings = new Settings(() => this.reading && this.preview());
  /** The reading of the input as it stands, once begun. */
  private reading: Promise<Read> | undefined;
  private stale = new AbortController();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private whatIf: Question["whatIf"];
  locks: Locks | undefined;

  constructor(private readonly actions: FormActions) {
    this.picker = new SourcePicker((how) => this.sourceChanged(how), actions.takesPlan);
    part("form", "form").addEventListener("submit", (event) => {
      event.preventDefault();
      if (this.solveButton.ariaDisabled !== "true") actions.onSolve();
    });
    part("button", "cancel").addEventListener("click", () => {
      this.solveButton.focus();
      actions.onCancel();
    });
    this.input.addEventListener("toggle", () => this.input.open && !this.reading && this.preview());
    for (const { title, about, input } of EXAMPLES) {
      const onclick = (): void => {
        this.fill({ title, ...input });
        actions.onSolve();
      };
      part("fieldset", "examples").append(
        element("button", { type: "button", onclick }, title, " ", element("small", {}, about)),
      );
    }
  }

  /** Controls that change a choice, and then call `afterwards`. */
  remedies(afterwards?: () => void): Remedies {
    return (remedy, unused) => {
      const { known } = this.choices;
      const columns = known.table?.columns ?? unused ?? [];
      const apply = (name: string, value: string): void => {
        this.choices.pick(name, value);
        this.solveButton.focus({ preventScroll: true });
        afterwards?.();
      };
      const ask = (name: string): void => {
        this.choices.raise(name);
        part("input", name).focus();
      };
      return remedyControl(remedy, { ...known, columns, hasFile: !this.choices.isLinked }, apply, ask);
    };
  }

  /** What the form asks. Throws an `InputError` if it cannot be asked. */
  async draft(): Promise<Draft> {
    clearTimeout(this.timer);
    if (this.picker.chosen.source === "")
      throw new InputError("Choose a file, paste some text or pick an example first.");
    this.reading ??= this.read();
    const { input, instance } = await this.reading;
    const [settings, rules] = [this.settings.options, this.choices.rulesFor(instance)];
    const { locks, whatIf } = this;
    const options = { ...settings, ...input.options, ...rules };
    const asked = withLocks(overridden(instance, { k: settings.k, ...rules }), locks);
    requireJudgeable(asked);
    showFault();
    return draftOf({ ...input, title: this.picker.chosen.title, options, locks, whatIf }, asked);
  }

  refuse(error: unknown, remedy?: HTMLElement): void {
    const atFault = this.showFault(error, remedy);
    const { row } = placeOf(error);
    if (atFault?.closest("#advanced")) this.settings.showAdvanced(true);
    else if (error instanceof InputError && !remedy && !atFault?.closest("#bar")) this.input.open = true;
    if (row === undefined) atFault?.focus();
    else this.picker.selectRow(row);
    part("div", "fault").scrollIntoView({ block: "nearest" });
  }

  setBusy(isBusy: boolean): void {
    this.solveButton.ariaDisabled = String(isBusy);
    this.solveButton.textContent = isBusy ? "Solving…" : "Solve";
    part("button", "cancel").hidden = !isBusy;
  }

  /** Shrinks the input to a line, to make room for a result. */
  fold(): void {
    this.input.open = false;
    this.settings.showAdvanced(false);
  }

  unfold(): void {
    this.input.open = true;
  }

  /** Shows the question behind a result. */
  restore({ question, instance, terms }: Draft): void {
    this.fill(question);
    this.showReading({ instance });
    this.settings.speakOf(terms);
  }

  private showFault(error: unknown, given?: HTMLElement): HTMLElement | undefined {
    this.choices.raise(placeOf(error).field);
    const maySkip = error instanceof InputError && error.notice.values.maySkip;
    const skip = maySkip ? this.remedies()({ option: "skipBadRows", value: true }) : undefined;
    return showFault(error, given ?? skip);
  }

  /** Puts a question in place of all that the form holds. */
  fill(question: Question): void {
    this.forget();
    this.whatIf = question.whatIf;
    this.locks = question.locks;
    this.picker.set(question.source, question.title);
    this.settings.fill(question.options);
    this.choices.reset(question);
    showFault();
  }

  private forget(): void {
    clearTimeout(this.timer);
    this.stale.abort(new InputError("The input changed while it was being read. Solve it again."));
    this.stale = new AbortController();
    this.reading = undefined;
  }

  private sourceChanged(how: "edited" | "replaced"): void {
    this.whatIf = undefined;
    if (how === "replaced") {
      this.choices.setAside();
      this.locks = undefined;
      this.settings.clear();
      this.unfold();
      showFault();
      this.actions.onOtherInput();
    }
    const isTyped = how === "edited" || sourceSize(this.picker.chosen.source) <= 1;
    this.readSoon(isTyped ? TYPING_PAUSE_MILLISECONDS : 0);
  }

  private choiceChanged(name: string, isReading: boolean): void {
    if (name === "channelColumn") {
      this.locks = undefined;
      this.actions.onOtherInput();
    }
    const isTyped = document.activeElement?.matches("input:not([type]), input[type=text]");
    this.readSoon(isTyped ? TYPING_PAUSE_MILLISECONDS : 0, isReading);
  }

  private readSoon(delay: number, isAfresh = true): void {
    if (isAfresh) this.forget();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.preview(), delay);
  }

  /** Reads the input as the service will, away from the page's thread, so that faults show before it is sent. */
  private async read(): Promise<Read> {
    const { choices } = this;
    const { source } = this.picker.chosen;
    const { signal } = this.stale;
    const topOfTable = (): Promise<TablePreview | undefined> =>
      inBackground((tasks) => tasks.preview({ source, options: choices.layout }), signal);
    let table: TablePreview | undefined;
    part("div", "reading-panel").hidden = false;
    if (choices.earlier) this.showReading({});
    setText(part("p", "reading"), "Reading…");
    try {
      table = await topOfTable();
      if (choices.takeBack(table)) table = await topOfTable();
      if (choices.earlier) showPreview(table, table?.roles);
      choices.earlier = undefined;
      const chosen = choices.chosen(table);
      const { options, ...read } = await inBackground((tasks) => tasks.read({ source, ...chosen }), signal);
      const instance = await unpacked(read.instance, signal);
      const range = chosen.options.range === undefined ? {} : { range: options.range };
      const input = { source, ...chosen, options: { ...chosen.options, ...range } };
      this.showReading({ table, instance });
      this.settings.showStated({ ...options, k: instance.k });
      this.settings.speakOf(termsOf(instance));
      return { input, instance };
    } catch (error) {
      if (!signal.aborted) this.showReading({ table, ...placeOf(error) });
      // What is no fault of the input may go better next time.
      if (!(error instanceof InputError)) this.reading = undefined;
      const { rows = "intervals" } = choices.known;
      this.settings.speakOf({ isRadio: rows !== "intervals", demand: "interval" });
      throw error;
    }
  }

  private showReading(findings: Findings): void {
    this.choices.show(findings);
    showReading(this.picker.chosen, findings, this.remedies());
  }

  private async preview(): Promise<void> {
    const { signal } = this.stale;
    if (this.picker.chosen.source === "") {
      this.choices.earlier = undefined;
      this.showReading({});
      showFault();
      return this.actions.onDraft();
    }
    const draft = await this.draft().catch(
      (error: unknown) => void (signal.aborted || this.showFault(error)),
    );
    if (!signal.aborted) this.actions.onDraft(draft);
  }
}
