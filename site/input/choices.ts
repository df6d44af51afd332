// The controls that say how to read the file. One is on view when it has a value or a fault names it, and the
// others wait behind "More choices".

import type { TablePreview } from "../../src/formats/read/preview.ts";
import { Geography } from "../../src/problem/geography/geography.ts";
import type { Instance } from "../../src/problem/instance/instance.ts";
import { type Options, parseOptions } from "../../src/problem/options.ts";
import { termsOf } from "../../src/words/terms.ts";
import { element, part } from "../dom.ts";
import type { Input } from "../solved.ts";
import { CHOICES, type Choice, type Known } from "./choice-list.ts";
import { typedLength } from "./typed-number.ts";

type Control = HTMLInputElement | HTMLSelectElement;
type Picked = Readonly<Record<string, string | undefined>>;

/** What a reading has found out so far. */
export interface Findings {
  readonly table?: TablePreview;
  readonly instance?: Instance;
  /** The option that a fault names. */
  readonly field?: string;
}

function knownFrom({ table, instance }: Findings, picked: Picked): Known {
  const reading = instance?.input;
  const roles: Picked = reading?.columns ?? table?.roles ?? {};
  const columns = table?.columns ?? [
    ...Object.values(reading?.columns ?? {}),
    ...(reading?.unusedColumns ?? []),
  ];
  const guess = !roles.position && (roles.start || roles.end) ? "intervals" : "masts";
  const kind = (picked.kind as Known["rows"]) ?? reading?.kind ?? (table && guess);
  const isPlaced =
    reading?.receivers !== undefined || (!instance && !roles.position && roles.latitude !== undefined);
  const rows = isPlaced && kind !== "intervals" ? "coordinates" : kind;
  const hasLines = instance
    ? termsOf(instance).isRadio && (new Geography(instance).receivers ?? "line") === "line"
    : rows === "masts";
  return { table, reading, columns, rows, hasLines };
}

function controlFor(id: string, { ticked, values }: Choice): Control {
  if (values) return element("select", { id });
  return element("input", { id, type: ticked ? "checkbox" : "text", spellcheck: false });
}

export class Choices {
  private readonly controls = new Map<string, Control>();
  private readonly range = part("input", "range");
  private readonly routeFile = part("input", "route");
  private readonly more = part("button", "more-choices");
  private picked: Picked = {};
  private route: File | undefined;
  private findings: Findings = {};

  /** `onChange` is told the name of the option. */
  constructor(private readonly onChange: (name: string) => void) {
    for (const [name, choice] of Object.entries(CHOICES)) {
      const control = controlFor(name, choice);
      const box = (): string =>
        ((control as HTMLInputElement).checked ? choice.ticked : choice.cleared) ?? "";
      const value = (): string => (choice.ticked ? box() : control.value);
      control.addEventListener(choice.values || choice.ticked ? "change" : "input", () =>
        this.pick(name, value()),
      );
      this.controls.set(name, control);
      if (choice.ticked)
        part("div", "choice-boxes").append(element("label", { className: "inline" }, control, choice.label));
      else
        part("div", "choice-fields").append(
          element("label", { className: "field" }, element("span", {}, choice.label), control),
        );
    }
    this.range.addEventListener("input", () => this.pick("range", this.range.value));
    this.routeFile.addEventListener("change", () => this.takeRoute(this.routeFile.files?.[0]));
    part("button", "remove-route").addEventListener("click", () => this.takeRoute());
    this.more.addEventListener("click", () => {
      this.more.ariaExpanded = String(this.more.ariaExpanded === "false");
      this.show(this.findings);
    });
  }

  get known(): Known {
    return knownFrom(this.findings, this.picked);
  }

  /** Throws an `InputError` for a bad value. */
  get chosen(): Omit<Input, "source"> {
    const { range, ...others } = this.picked;
    return { options: parseOptions({ ...others, range: typedLength(range) }), route: this.route };
  }

  /** The options that decide how the top of a table is found, which a half-typed range must not hold up. */
  get layout(): Options {
    return parseOptions({ ...this.picked, range: undefined });
  }

  pick(name: string, value: string): void {
    const overruled = { range: "rangeColumn", rangeColumn: "range" }[name];
    const kept =
      name === "kind" || name === "sheet"
        ? {
            format: this.picked.format,
            encoding: this.picked.encoding,
            sheet: this.picked.sheet,
            ...(value !== "intervals" && { range: this.picked.range }),
          }
        : this.picked;
    this.picked = {
      ...kept,
      ...(overruled && value !== "none" && { [overruled]: undefined }),
      [name]: value.trim() === "" ? undefined : value,
    };
    this.onChange(name);
  }

  /** Replaces every choice. Returns a way to bring them back, which works if the columns are still the same. */
  reset({ options, route }: Omit<Input, "source"> = { options: {} }): (table?: TablePreview) => boolean {
    const before = {
      picked: this.picked,
      route: this.route,
      columns: this.findings.table?.columns.join("\n"),
    };
    const given = Object.entries(options).filter(
      ([name, value]) => value !== undefined && (name === "range" || name in CHOICES),
    );
    this.picked = Object.fromEntries(given.map(([name, value]) => [name, String(value)]));
    this.route = route;
    this.more.ariaExpanded = "false";
    return (table) => {
      if (table === undefined || table.columns.join("\n") !== before.columns) return false;
      [this.picked, this.route] = [{ ...before.picked, ...this.picked }, before.route];
      return true;
    };
  }

  show(findings: Findings): void {
    this.findings = findings;
    const { known, picked } = this;
    const isExpanded = this.more.ariaExpanded === "true";
    for (const [name, control] of this.controls) {
      const { applies, values, taken, ticked } = CHOICES[name];
      const value = picked[name] ?? taken?.(known);
      const isRaised = picked[name] !== undefined || findings.field === name;
      const isWanted = name === "rangeColumn" && findings.field === "range" && picked.range === undefined;
      const label = control.parentElement as HTMLElement;
      label.hidden =
        !isRaised &&
        !(
          applies(known) &&
          (isExpanded || isWanted || value !== undefined || control === document.activeElement)
        );
      if (values) control.replaceChildren(...values(known).map(([value, text]) => new Option(text, value)));
      if (ticked) (control as HTMLInputElement).checked = value === ticked;
      else if (control.value !== (value ?? "")) control.value = value ?? "";
    }
    this.more.textContent = isExpanded ? "Fewer choices" : "More choices";
    this.showReach(known);
  }

  /** The range and the route. */
  private showReach({ rows, hasLines, reading }: Known): void {
    const { instance, field } = this.findings;
    const geography = instance && new Geography(instance);
    const isPlaced = rows === "coordinates" || geography?.isOnGround;
    const hasOwn = reading?.columns?.range !== undefined || reading?.columns?.start !== undefined;
    const unit = geography?.unit;
    part("label", "range-field").hidden = !(
      isPlaced ||
      hasLines ||
      field === "range" ||
      this.picked.range !== undefined
    );
    if (this.range.value !== (this.picked.range ?? "")) this.range.value = this.picked.range ?? "";
    this.range.placeholder =
      hasOwn || (instance && this.picked.range === undefined) ? "as given" : isPlaced ? "e.g. 2km" : "e.g. 5";
    part("span", "range-unit").textContent =
      unit && !isPlaced && /^[\d.,\s]+$/.test(this.range.value) ? unit : "";
    const mayFollow = instance ? reading?.receivers === "area" : isPlaced && field !== "range";
    part("div", "route-field").hidden = !this.route && !mayFollow;
    part("span", "route-name").textContent = this.route?.name ?? "";
    part("button", "remove-route").hidden = !this.route;
  }

  private takeRoute(route?: File): void {
    this.route = route;
    this.routeFile.value = "";
    this.onChange("route");
  }
}
