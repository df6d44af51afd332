// The options that do not depend on a table's columns.

import { DEFAULTS, type Options, parseOptions } from "../../src/problem/options.ts";
import { part } from "../dom.ts";
import { typedNumber } from "./typed-number.ts";

export class Settings {
  private readonly k = part("input", "k");
  private readonly store = part("input", "store");
  private readonly method = part("select", "method");
  private readonly effort = part("input", "effort");
  private readonly formatChoice = part("select", "format");
  private readonly advanced = part("div", "advanced");
  private readonly toggle = part("button", "advanced-toggle");
  /** Whether the advanced options came with the input, and so should go with it. */
  private areBorrowed = false;
  /** What a JSON file said when last read. Nothing after `borrow`, whose options overrule the file's. */
  private stated: Options | undefined = {};

  constructor(onFormat: () => void) {
    this.toggle.addEventListener("click", () => this.showAdvanced(this.toggle.ariaExpanded === "false"));
    this.formatChoice.addEventListener("change", onFormat);
    this.store.addEventListener("change", () => this.describe());
    this.advanced.addEventListener("input", () => {
      this.areBorrowed = false;
      this.describe();
    });
  }

  get format(): Options {
    return parseOptions({ format: this.formatChoice.value || undefined });
  }

  /** k, and whatever differs from what the service would assume. Throws an `InputError` for a bad value. */
  get options(): Options {
    const assumed: Options = { ...DEFAULTS, ...this.stated };
    const unlessAssumed = (name: keyof Options, value: unknown): unknown =>
      value === assumed[name] ? undefined : value;
    return parseOptions({
      k: this.k.value,
      method: unlessAssumed("method", this.method.value),
      effort: unlessAssumed("effort", typedNumber(this.effort)),
      store: unlessAssumed("store", this.store.checked),
    });
  }

  showAdvanced(isShown: boolean): void {
    this.advanced.hidden = !isShown;
    this.toggle.ariaExpanded = String(isShown);
  }

  /** Takes the options of an example, a link or an earlier solve. Only the user turns storing back on. */
  borrow({ k, method, effort, format, store }: Options): void {
    if (k !== undefined) this.k.valueAsNumber = k;
    if (store === false) this.store.checked = false;
    this.method.value = method ?? DEFAULTS.method;
    this.effort.value = String(effort ?? "");
    this.formatChoice.value = format ?? "";
    this.areBorrowed = true;
    this.stated = undefined;
    this.describe();
  }

  /** Prepares for other input. */
  release(): void {
    if (this.areBorrowed) this.borrow({});
    this.stated = {};
  }

  /** Shows the options that a JSON file states, whenever they change. */
  adopt(stated: Options): void {
    const before = this.stated ?? stated;
    const changed = Object.entries(stated).filter(([name, value]) => value !== before[name as keyof Options]);
    const { k, method, effort, store }: Options = Object.fromEntries(changed);
    this.stated = stated;
    if (k !== undefined) this.k.valueAsNumber = k;
    if (store === false) this.store.checked = false;
    if (method !== undefined) this.method.value = method;
    if (effort !== undefined) this.effort.value = String(effort);
    this.describe();
  }

  private describe(): void {
    const set = [
      this.method.value !== DEFAULTS.method && `method ${this.method.value}`,
      this.effort.value.trim() !== "" && `effort ${this.effort.value}`,
      this.formatChoice.value !== "" && `format ${this.formatChoice.value}`,
    ].filter(Boolean);
    this.toggle.textContent = set.length > 0 ? `Advanced: ${set.join(", ")}` : "Advanced options";
    part("p", "store-help").textContent = this.store.checked
      ? "Anyone with the link can see the result and your input."
      : "Your input is sent to be solved, and nothing is kept.";
  }
}
