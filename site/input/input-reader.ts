// Reads the input as the service will, away from the page's thread, and shows how, so that faults appear
// before anything is sent.

import type { TablePreview } from "../../src/formats/read/preview.ts";
import type { Document } from "../../src/formats/read/read.ts";
import { InputError } from "../../src/problem/input-error.ts";
import type { Instance } from "../../src/problem/instance/instance.ts";
import { readingInWords, sizeInWords } from "../../src/words/reading.ts";
import { inBackground } from "../background/background.ts";
import { part, setText } from "../dom.ts";
import { type Remedies, readingNotes } from "../reading-notes.ts";
import type { Input } from "../solved.ts";
import type { Choices } from "./choices.ts";
import { showPreview } from "./preview.ts";
import type { SourcePicker } from "./source-picker.ts";

/** What the file holds, and what it was read with. */
export interface Read extends Document {
  readonly input: Input;
}

export class InputReader {
  /** Set when the source is replaced: brings back the earlier choices if the columns are the same. */
  revive: ((table?: TablePreview) => boolean) | undefined;

  constructor(
    private readonly picker: SourcePicker,
    private readonly choices: Choices,
    private readonly remedies: Remedies,
  ) {}

  async read(isLinked: boolean, signal: AbortSignal): Promise<Read> {
    const { source } = this.picker.chosen;
    let table: TablePreview | undefined;
    const preview = (): Promise<TablePreview | undefined> =>
      inBackground((tasks) => tasks.preview({ source, options: this.choices.layout }), signal);
    part("div", "reading-panel").hidden = false;
    if (this.revive) this.show();
    setText(part("p", "reading"), "Reading…");
    try {
      table = await preview();
      if (this.revive?.(table)) table = await preview();
      if (this.revive) showPreview(table, table?.roles);
      this.revive = undefined;
      const input = { source, isLinked, ...this.choices.chosen };
      const document = await inBackground((tasks) => tasks.read(input), signal);
      this.show(table, document.instance);
      return { ...document, input };
    } catch (error) {
      if (!signal.aborted) this.show(table, undefined, error);
      throw error;
    }
  }

  show(table?: TablePreview, instance?: Instance, error?: unknown): void {
    const { source, title } = this.picker.chosen;
    const { field, badRows } = error instanceof InputError ? error.place : {};
    this.choices.show({ table, instance, field });
    showPreview(table, instance?.input?.columns ?? table?.roles, badRows ?? instance?.input?.badRows);
    part("div", "reading-panel").hidden = source === "";
    setText(part("strong", "input-title"), source === "" ? "Your input" : title);
    setText(part("span", "input-size"), instance ? sizeInWords(instance) : "");
    setText(part("p", "reading"), instance ? readingInWords(instance) : "");
    part("ul", "input-notes").replaceChildren(...readingNotes(instance, this.remedies));
  }
}
