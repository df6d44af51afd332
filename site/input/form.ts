// Everything above the result: the input, how to read it, the options and Solve.

import { InputError } from "../../src/problem/input-error.ts";
import { termsOf } from "../../src/words/terms.ts";
import { element, part } from "../dom.ts";
import { type Locks, withLocks } from "../locks.ts";
import type { Remedies } from "../reading-notes.ts";
import type { Draft, Question } from "../solved.ts";
import { Choices } from "./choices.ts";
import { EXAMPLES } from "./examples.ts";
import { showFault } from "./fault.ts";
import { InputReader, type Read } from "./input-reader.ts";
import { remedyControl } from "./remedy.ts";
import { Settings } from "./settings.ts";
import { SourcePicker, sourceSize } from "./source-picker.ts";

const TYPING_PAUSE_MILLISECONDS = 350;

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
  private readonly picker: SourcePicker;
  private readonly choices = new Choices((name) => this.choiceChanged(name));
  private readonly settings = new Settings(() => this.reading && this.preview());
  private readonly reader: InputReader;
  /** The reading of the input as it stands, once begun. */
  private reading: Promise<Read> | undefined;
  private stale = new AbortController();
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** The source stands in for a file that only the maker of a link has. */
  private isLinked = false;
  locks: Locks | undefined;

  constructor(private readonly actions: FormActions) {
    this.picker = new SourcePicker((how) => this.sourceChanged(how), actions.takesPlan);
    this.reader = new InputReader(this.picker, this.choices, this.remedies());
    part("form", "form").addEventListener("submit", (event) => {
      event.preventDefault();
      if (this.solveButton.ariaDisabled !== "true") actions.onSolve();
    });
    part("button", "cancel").addEventListener("click", () => {
      this.solveButton.focus();
      actions.onCancel();
    });
    this.input.addEventListener("toggle", () => this.input.open && !this.reading && this.preview());
    for (const { title, about, make } of EXAMPLES) {
      const onclick = (): void => {
        this.fill({ title, ...make() });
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
      return remedyControl(remedy, { ...known, columns, hasFile: !this.isLinked }, (name, value) => {
        this.choices.pick(name, value);
        this.solveButton.focus({ preventScroll: true });
        afterwards?.();
      });
    };
  }

  /** What the form asks. Throws an `InputError` if it cannot be asked. */
  async draft(): Promise<Draft> {
    clearTimeout(this.timer);
    if (this.picker.chosen.source === "")
      throw new InputError("Choose a file, paste some text or pick an example first.");
    this.reading ??= this.read();
    const { input, instance } = await this.reading;
    const options = { ...this.settings.options, ...input.options };
    const { k, colourAll = instance.colourAll } = options;
    const { locks } = this;
    showFault();
    return {
      question: { ...input, title: this.picker.chosen.title, options, locks },
      instance: withLocks({ ...instance, k, colourAll }, locks),
    };
  }

  refuse(error: unknown, remedy?: HTMLElement): void {
    const culprit = this.showFault(error, remedy);
    const row = error instanceof InputError ? error.place.row : undefined;
    if (culprit?.closest("#advanced")) this.settings.showAdvanced(true);
    else if (error instanceof InputError && !remedy && !culprit?.closest(".settings")) this.input.open = true;
    if (row === undefined) culprit?.focus();
    else this.picker.selectRow(row);
    part("div", "fault").scrollIntoView({ block: "nearest" });
  }

  keepPrivate(): void {
    this.settings.keepPrivate();
  }

  clearFault(): void {
    showFault();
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

  /** Takes a file as the input, whatever it looks like. */
  open(file: File): void {
    this.picker.take(file);
  }

  /** Shows the question behind a result. */
  restore({ question, instance }: Draft): void {
    this.fill(question);
    this.reader.show(undefined, instance);
    this.settings.speakOf(termsOf(instance).isRadio, instance);
  }

  private showFault(error: unknown, given?: HTMLElement): HTMLElement | undefined {
    const hasBadRows = error instanceof InputError && error.place.badRows !== undefined;
    const skip = hasBadRows ? this.remedies()({ option: "skipBadRows", value: true }) : undefined;
    return showFault(error, given ?? skip);
  }

  private fill(question: Question): void {
    this.forget();
    this.reader.revive = undefined;
    this.isLinked = question.isLinked ?? false;
    this.locks = question.locks;
    this.picker.set(question.source, question.title);
    this.settings.borrow(question.options);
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
    if (how === "replaced") {
      const revive = this.choices.reset();
      this.reader.revive ??= revive;
      this.isLinked = false;
      this.locks = undefined;
      this.settings.release();
      this.unfold();
      showFault();
      this.actions.onOtherInput();
    }
    this.readSoon(
      how === "replaced" && sourceSize(this.picker.chosen.source) > 1 ? 0 : TYPING_PAUSE_MILLISECONDS,
    );
  }

  private choiceChanged(name: string): void {
    if (name === "channelColumn") {
      this.locks = undefined;
      this.actions.onOtherInput();
    }
    this.readSoon(name === "range" || name === "encoding" ? TYPING_PAUSE_MILLISECONDS : 0);
  }

  private readSoon(delay: number): void {
    this.forget();
    this.timer = setTimeout(() => this.preview(), delay);
  }

  private async read(): Promise<Read> {
    let read: Read | undefined;
    try {
      read = await this.reader.read(this.isLinked, this.stale.signal);
      this.settings.adopt({ ...read.options, k: read.instance.k, colourAll: read.instance.colourAll });
      return read;
    } catch (error) {
      // What is no fault of the input may go better next time.
      if (!(error instanceof InputError)) this.reading = undefined;
      throw error;
    } finally {
      const { rows } = this.choices.known;
      this.settings.speakOf(
        read ? termsOf(read.instance).isRadio : rows !== undefined && rows !== "intervals",
        read?.instance,
      );
    }
  }

  private async preview(): Promise<void> {
    const { signal } = this.stale;
    if (this.picker.chosen.source === "") {
      this.reader.revive = undefined;
      this.reader.show();
      showFault();
      return this.actions.onDraft();
    }
    const draft = await this.draft().catch(
      (error: unknown) => void (signal.aborted || this.showFault(error)),
    );
    if (!signal.aborted) this.actions.onDraft(draft);
  }
}
