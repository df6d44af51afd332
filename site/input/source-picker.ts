// Where the input comes from: a file dropped or chosen, or text typed or pasted.

import { figure } from "../../src/words/numbers.ts";
import { part } from "../dom.ts";
import type { Question, Source } from "../solved.ts";

const PASTED = "Pasted text";
/** Longer text would make the text box slow, so it is held like a file. */
const LONGEST_EDITABLE = 100_000;

export type Chosen = Pick<Question, "source" | "title">;

export function sourceSize(source: Source): number {
  return typeof source === "string" ? source.length : source.size;
}

export class SourcePicker {
  private readonly text = part("textarea", "text");
  private readonly file = part("input", "file");
  private held: Source | undefined;
  private title = PASTED;

  /** Each file goes to `takesPlan` first, and becomes the input only if it is no plan. */
  constructor(
    private readonly onChange: (how: "edited" | "replaced") => void,
    takesPlan: (file: File) => Promise<boolean>,
  ) {
    const offer = async (file: File | undefined): Promise<void> => {
      if (file && !(await takesPlan(file))) this.take(file);
    };
    const isAllSelected = (): boolean =>
      this.text.selectionEnd - this.text.selectionStart === this.text.value.length;
    let replacesAll = false;
    this.text.addEventListener("beforeinput", () => {
      replacesAll = isAllSelected();
    });
    this.text.addEventListener("input", () => {
      this.title = PASTED;
      onChange(replacesAll ? "replaced" : "edited");
    });
    this.text.addEventListener("paste", (event) => {
      const pasted = event.clipboardData?.getData("text/plain") ?? "";
      if (pasted.length <= LONGEST_EDITABLE || !isAllSelected()) return;
      event.preventDefault();
      this.take(pasted);
    });
    this.file.addEventListener("change", () => {
      void offer(this.file.files?.[0]);
      this.file.value = "";
    });
    part("button", "remove").addEventListener("click", () => {
      this.take("");
      this.text.focus();
    });
    this.acceptDrops(offer);
  }

  get chosen(): Chosen {
    return { source: this.held ?? this.text.value, title: this.title };
  }

  take(source: Source): void {
    this.set(source, typeof source === "string" ? PASTED : source.name);
    this.onChange("replaced");
  }

  set(source: Source, title: string): void {
    const isEditable = typeof source === "string" && source.length <= LONGEST_EDITABLE;
    this.held = isEditable ? undefined : source;
    this.title = title;
    this.text.value = isEditable ? source : "";
    part("label", "text-field").hidden = !isEditable;
    part("div", "held").hidden = isEditable;
    part("strong", "held-name").textContent = title;
    part("span", "held-size").textContent = `${figure(Math.ceil(sourceSize(source) / 1000))} kB`;
  }

  /** Selects a row of the text, counted from 1. A file has no text to select. */
  selectRow(row: number): void {
    if (this.held !== undefined) return;
    const rows = this.text.value.split("\n");
    const start = rows.slice(0, row - 1).reduce((length, text) => length + text.length + 1, 0);
    this.text.focus();
    this.text.setSelectionRange(start, start + (rows[row - 1]?.length ?? 0));
    this.text.scrollTop = (this.text.scrollHeight * (row - 3)) / rows.length;
  }

  /** A file may be dropped anywhere on the page. */
  private acceptDrops(take: (file: File | undefined) => void): void {
    const hasFile = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") ?? false;
    const highlight = (isOn: boolean): boolean => document.body.classList.toggle("dragging", isOn);
    addEventListener("dragover", (event) => highlight(hasFile(event)) && event.preventDefault());
    addEventListener("dragleave", () => highlight(false));
    addEventListener("drop", (event) => {
      highlight(false);
      if (!hasFile(event)) return;
      event.preventDefault();
      take(event.dataTransfer?.files[0]);
    });
  }
}
