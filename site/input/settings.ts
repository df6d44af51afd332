// k, and the options that say how to solve and what to keep.

import { DEFAULTS, type Options, parseOptions } from "../../src/problem/options.ts";
import type { Terms } from "../../src/words/terms.ts";
import { part, setText } from "../dom.ts";
import { keep, recall } from "../memory.ts";
import { typedNumber } from "./typed-number.ts";

export class Settings {
  private readonly k = part("input", "k");
  private readonly store = part("input", "store");
  private readonly method = part("select", "method");
  private readonly effort = part("input", "effort");
  private readonly title = part("input", "title");
  private readonly advanced = part("div", "advanced");
  private readonly toggle = part("button", "advanced-toggle");
  /** Whether the advanced options came with the input, and so should go with it. */
  private cameWithInput = false;
  /** What a JSON file said when last read. Nothing after `fill`, whose options overrule the file's. */
  private stated: Options | undefined = {};

  /** `onRule` is called when k changes. */
  constructor(onRule: () => void) {
    this.store.checked = recall("private") === undefined;
    this.describe();
    this.toggle.addEventListener("click", () => this.showAdvanced(this.toggle.ariaExpanded === "false"));
    this.k.addEventListener("input", onRule);
    this.store.addEventListener("change", () => {
      keep("private", this.store.checked ? undefined : "yes");
      this.describe();
    });
    this.advanced.addEventListener("input", () => {
      this.cameWithInput = false;
      this.describe();
    });
  }

  /** k, and whatever differs from what the service would assume. Throws an `InputError` for a bad value. */
  get options(): Options {
    const assumed: Options = { ...DEFAULTS, ...this.stated };
    const unlessAssumed = (name: keyof Options, value: unknown): unknown =>
      value === assumed[name] ? undefined : value;
    return parseOptions({
      k: this.k.value,
      method: unlessAssumed("method", this.method.value),
      effort: unlessAssumed("effort", typedNumber(this.effort.value)),
      title: this.title.value.trim() || undefined,
      store: unlessAssumed("store", this.store.checked),
    });
  }

  showAdvanced(isShown: boolean): void {
    this.advanced.hidden = !isShown;
    this.toggle.ariaExpanded = String(isShown);
  }

  /** Takes the options of an example, a link or an earlier solve. */
  fill(options: Options): void {
    const { method = DEFAULTS.method, title = "" } = options;
    this.effort.value = "";
    this.title.value = title;
    this.cameWithInput = true;
    this.stated = undefined;
    this.set({ ...options, method });
  }

  /** Prepares for other input. */
  clear(): void {
    if (this.cameWithInput) this.fill({});
    this.title.value = "";
    this.stated = {};
  }

  /** Shows the options that a JSON file states, whenever they change. */
  showStated(stated: Options): void {
    const before = this.stated ?? stated;
    const changed = Object.entries(stated).filter(([name, value]) => value !== before[name as keyof Options]);
    this.stated = stated;
    this.set(Object.fromEntries(changed));
  }

  /** Sets the controls of the options that are given. Only the user turns storing back on. */
  set({ k, method, effort, store }: Options): void {
    if (k !== undefined) this.k.valueAsNumber = k;
    if (store === false) this.store.checked = false;
    if (method !== undefined) this.method.value = method;
    if (effort !== undefined) this.effort.value = String(effort);
    this.describe();
  }

  /** Words k for masts, or for an instance's intervals or sets. */
  speakOf({ isRadio, demand }: Pick<Terms, "isRadio" | "demand">): void {
    setText(part("span", "k-label"), isRadio ? "Clean channels" : `Unique colours in each ${demand}`);
  }

  private describe(): void {
    const set = [
      this.method.value !== DEFAULTS.method && `method ${this.method.value}`,
      this.effort.value.trim() !== "" && `effort ${this.effort.value}`,
    ].filter(Boolean);
    this.toggle.textContent = set.length > 0 ? `Advanced: ${set.join(", ")}` : "Advanced";
    part("p", "store-help").textContent = this.store.checked
      ? "Whoever has it sees your input."
      : "Nothing leaves this browser.";
  }
}
