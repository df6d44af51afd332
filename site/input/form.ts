import { InputError } from "../../src/problem/input-error.ts";
import type { Instance } from "../../src/problem/instance.ts";
import { element, part } from "../dom.ts";
import type { Question, Solved } from "../solved.ts";
import { EXAMPLES } from "./examples.ts";
import { showFault } from "./fault.ts";
import { InputReader, type Read } from "./input-reader.ts";
import { Settings } from "./settings.ts";
import { SourcePicker, sizeOf } from "./source-picker.ts";
import { TableChoices } from "./table-choices.ts";

const TYPING_PAUSE_MILLISECONDS = 350;
/** Larger input would freeze the page, so it is read only once the service has taken it. */
const LARGEST_PREVIEWED = 2 ** 25;

/** Everything above the result: the input, the options and Solve. */
export class Form {
  private readonly input = part("details", "input");
  private readonly solveButton = part("button", "solve");
  private readonly picker = new SourcePicker((how) => this.sourceChanged(how));
  private readonly table = new TableChoices(() => this.readSoon());
  private readonly settings = new Settings(() => this.readSoon());
  private readonly reader = new InputReader(this.picker, this.table, this.settings);
  /** The reading of the input as it stands, once begun. */
  private reading: Promise<Read> | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor({ onSolve, onCancel }: { onSolve: () => void; onCancel: () => void }) {
    part("form", "form").addEventListener("submit", (event) => {
      event.preventDefault();
      if (this.solveButton.ariaDisabled !== "true") onSolve();
    });
    part("button", "cancel").addEventListener("click", () => {
      this.solveButton.focus();
      onCancel();
    });
    this.input.addEventListener("toggle", () => this.input.open && !this.reading && this.preview());
    for (const { title, about, make } of EXAMPLES) {
      const onclick = async (): Promise<void> => {
        this.fill({ title, ...make() });
        await this.preview();
        this.solveButton.focus();
      };
      part("fieldset", "examples").append(
        element("button", { type: "button", onclick }, title, " ", element("small", {}, about)),
      );
    }
  }

  /** What the form asks, and a way to get its instance. Throws an `InputError` if it cannot be asked. */
  async question(): Promise<{ question: Question; instance: () => Promise<Instance> }> {
    clearTimeout(this.timer);
    const { source, title } = this.picker.chosen;
    if (source === "") throw new InputError("Choose a file, paste some text or pick an example first.");
    const read = sizeOf(source) > LARGEST_PREVIEWED ? undefined : await this.read();
    const options = { ...this.settings.options, ...(read?.options ?? this.settings.format) };
    showFault();
    return {
      question: { source, title, options },
      // A copy, since the picture keeps its view for as long as the instance is the same object.
      instance: async () => ({ ...(read ?? (await this.read())).instance }),
    };
  }

  refuse(error: unknown): void {
    const culprit = showFault(error);
    const row = error instanceof InputError ? error.place.row : undefined;
    if (culprit?.closest("#advanced")) this.settings.showAdvanced(true);
    else if (error instanceof InputError && !culprit?.closest(".settings")) this.unfold();
    if (row === undefined) culprit?.focus();
    else this.picker.selectRow(row);
    part("p", "fault").scrollIntoView({ block: "nearest" });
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
  restore({ question, instance }: Solved): void {
    this.fill(question);
    this.reader.summarise(instance);
  }

  private fill({ source, title, options }: Question): void {
    this.forget();
    this.reader.isOtherSource = false;
    this.picker.set(source, title);
    this.settings.borrow(options);
    this.table.reset(options);
    showFault();
  }

  private forget(): void {
    clearTimeout(this.timer);
    this.reading = undefined;
  }

  private sourceChanged(how: "edited" | "replaced"): void {
    if (how === "replaced") {
      this.reader.isOtherSource = true;
      this.settings.release();
      this.unfold();
    }
    this.readSoon(how === "replaced" && sizeOf(this.picker.chosen.source) > 1 ? 0 : undefined);
  }

  private readSoon(delay = TYPING_PAUSE_MILLISECONDS): void {
    this.forget();
    this.timer = setTimeout(() => this.preview(), delay);
  }

  private async preview(): Promise<void> {
    const size = sizeOf(this.picker.chosen.source);
    if (size > LARGEST_PREVIEWED || this.picker.chosen.source === "") {
      this.table.reset();
      this.table.show();
      this.reader.summarise();
      showFault();
      return;
    }
    const reading = this.read();
    const fault = await reading.then(
      () => undefined,
      (error: unknown) => error,
    );
    if (reading === this.reading) showFault(fault);
  }

  private read(): Promise<Read> {
    this.reading ??= this.reader.read();
    return this.reading;
  }
}
