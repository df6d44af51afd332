// The controls that say how to read the file. One is on view when it has a value or a fault names it, and the
// others wait behind "More choices".

import type { TablePreview } from "../../src/formats/read/preview.ts";
import { Geography } from "../../src/problem/geography/geography.ts";
import type { Place } from "../../src/problem/input-error.ts";
import type { Instance } from "../../src/problem/instance/instance.ts";
import { type Options, parseOptions } from "../../src/problem/options.ts";
import { termsOf } from "../../src/words/terms.ts";
import { element, part } from "../dom.ts";
import type { Input } from "../solved.ts";
import { CHOICES, type Choice, type Known } from "./choice-list.ts";
import { typedLength } from "./typed-number.ts";

type Control = HTMLInputElement | HTMLSelectElement;
type Picked = Readonly<Record<string, string | undefined>>;

/** What a reading has found out so far, with the option or the rows at fault if it failed. */
export interface Findings extends Pick<Place, "field" | "badRows"> {
  readonly table?: TablePreview;
  readonly instance?: Instance;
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
  /** The choices for a source that has been replaced, until the columns of the new one are known. */
  earlier: { picked: Picked; route?: File; columns?: string } | undefined;

  /** `onChange` is told the name of the option. */
  constructor(private readonly onChange: (name: string) => void) {
    const [boxes, fields] = [part("div", "choice-boxes"), part("div", "choice-fields")];
    for (const [name, choice] of Object.entries(CHOICES)) {
      const control = controlFor(name, choice);
      const { label, values, ticked, cleared = "" } = choice;
      const box = (): string => (ticked && (control as HTMLInputElement).checked ? ticked : cleared);
      control.addEventListener(values || ticked ? "change" : "input", () =>
        this.pick(name, ticked ? box() : control.value),
      );
      this.controls.set(name, control);
      if (ticked) boxes.append(element("label", { className: "inline" }, control, label));
      else fields.append(element("label", { className: "field" }, element("span", {}, label), control));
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
    const { format, encoding, sheet, range } = this.picked;
    const forOtherRows = { format, encoding, sheet, ...(value !== "intervals" && { range }) };
    this.picked = {
      ...(name === "kind" || name === "sheet" ? forOtherRows : this.picked),
      ...(overruled && value !== "none" && { [overruled]: undefined }),
      [name]: value.trim() === "" ? undefined : value,
    };
    this.onChange(name);
  }

  /** Replaces every choice. */
  reset({ options, route }: Omit<Input, "source"> = { options: {} }): void {
    const given = Object.entries(options).filter(
      ([name, value]) => value !== undefined && (name === "range" || name in CHOICES),
    );
    this.picked = Object.fromEntries(given.map(([name, value]) => [name, String(value)]));
    this.route = route;
    this.more.ariaExpanded = "false";
    this.earlier = undefined;
  }

  /** Clears every choice for another source. `takeBack` can restore them. */
  setAside(): void {
    const { picked, route, findings } = this;
    const earlier = this.earlier ?? { picked, route, columns: findings.table?.columns.join("\n") };
    this.reset();
    this.earlier = earlier;
  }

  /** Restores what was set aside if the columns are still the same, and says whether they are. */
  takeBack(table?: TablePreview): boolean {
    if (!table || table.columns.join("\n") !== this.earlier?.columns) return false;
    [this.picked, this.route] = [{ ...this.earlier.picked, ...this.picked }, this.earlier.route];
    return true;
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
      const isOffered = isExpanded || isWanted || value !== undefined || control === document.activeElement;
      (control.parentElement as HTMLElement).hidden = !isRaised && !(isOffered && applies(known));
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
    const { range } = this.picked;
    part("label", "range-field").hidden = !isPlaced && !hasLines && field !== "range" && range === undefined;
    if (this.range.value !== (range ?? "")) this.range.value = range ?? "";
    const example = isPlaced ? "e.g. 2km" : "e.g. 5";
    this.range.placeholder = hasOwn || (instance && range === undefined) ? "as given" : example;
    part("span", "range-unit").textContent = unit && !isPlaced && /^[\d.,\s]+$/.test(range ?? "") ? unit : "";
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
