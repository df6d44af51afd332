// All that the user has picked for one input. Of the controls that say how to read it, one is on view when it has a
// value or a fault names it, and the others wait behind "More choices".

import type { TablePreview } from "../../src/formats/read/preview.ts";
import { Geography } from "../../src/problem/geography/geography.ts";
import type { Place } from "../../src/problem/input-error.ts";
import type { Instance } from "../../src/problem/instance/instance.ts";
import { type Options, parseOptions } from "../../src/problem/options.ts";
import { termsOf } from "../../src/words/terms.ts";
import { element, part } from "../dom.ts";
import type { Input } from "../solved.ts";
import { CHOICES, type Choice, type Known, type Picked, type Values } from "./choice-list.ts";
import { RULES, RuleFields, rulesFor } from "./rule-fields.ts";
import { FIGURES } from "./systems.ts";
import { typedLength } from "./typed-number.ts";

type Control = HTMLInputElement | HTMLSelectElement;

/** The controls that stand beside Solve. */
const BESIDE_SOLVE: readonly string[] = ["range", ...RULES, ...FIGURES];

const isRule = (name: string): boolean => RULES.some((rule) => rule === name);
const isNumber = (name: string): boolean =>
  CHOICES[name]?.isNumber ?? (BESIDE_SOLVE.includes(name) && !isRule(name));

function only(picked: Picked, isWanted: (name: string) => boolean): Picked {
  return Object.fromEntries(Object.entries(picked).filter(([name]) => isWanted(name)));
}

/** What a reading has found out so far, with the option or the rows at fault if it failed. */
export interface Findings extends Pick<Place, "field" | "badRows"> {
  readonly table?: TablePreview;
  readonly instance?: Instance;
}

function knownFrom({ table, instance }: Findings, picked: Picked, isLinked: boolean): Known {
  const reading = instance?.input;
  const roles: Picked = reading?.columns ?? table?.roles ?? {};
  const columns = table?.columns ?? [
    ...Object.values(reading?.columns ?? {}),
    ...(reading?.unusedColumns ?? []),
  ];
  const guess = !roles.position && (roles.start || roles.end) ? "intervals" : "masts";
  const kind = (picked.kind as Known["rows"]) ?? reading?.kind ?? (table && guess);
  const isFlat = roles.x !== undefined;
  const isPlaced =
    reading?.receivers !== undefined ||
    (!instance && !roles.position && (isFlat || roles.latitude !== undefined));
  const rows = isPlaced && (kind ?? "masts") === "masts" ? "coordinates" : kind;
  const isRadio = instance ? termsOf(instance).isRadio : rows !== undefined && rows !== "intervals";
  const receivers = instance && new Geography(instance).receivers;
  const hasLines = instance ? isRadio && (receivers ?? "line") === "line" : rows === "masts";
  const isTable = rows !== undefined && rows !== "survey" && reading?.format !== "json";
  const hasSites = isRadio && (isLinked ? receivers !== "spots" : isTable);
  const isSampled = instance?.sampling !== undefined;
  return { table, reading, columns, rows, hasLines, isFlat, isRadio, hasSites, isSampled };
}

function controlFor(id: string, { ticked, values }: Choice): Control {
  if (values) return element("select", { id });
  return element("input", { id, type: ticked ? "checkbox" : "text", spellcheck: false });
}

/** A survey has hundreds of columns, so a list that is the same as before is left alone. */
function offer(select: HTMLSelectElement, values: Values): void {
  const { options } = select;
  if (options.length !== values.length || values.some(([value], at) => options[at].value !== value))
    select.replaceChildren(...values.map(([value, text]) => new Option(text, value)));
}

export class Choices {
  private readonly controls = new Map<string, Control>();
  private readonly range = part("input", "range");
  private readonly routeFile = part("input", "route-file");
  private readonly more = part("button", "more-choices");
  private readonly ruleFields = new RuleFields((name, value) => this.pick(name, value));
  private picked: Picked = {};
  private route: File | undefined;
  private findings: Findings = {};
  /** The source stands in for a file that only the maker of a link has. */
  isLinked = false;
  /** The choices for a source that has been replaced, until the columns of the new one are known. */
  earlier: { picked: Picked; route?: File; columns?: string } | undefined;

  /** `onChange` is told the name of the option, and whether the input must be read again. */
  constructor(private readonly onChange: (name: string, isReading: boolean) => void) {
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
    return knownFrom(this.findings, this.picked, this.isLinked);
  }

  /** How to read a file with this top. Throws an `InputError` for a bad value. */
  chosen(table?: TablePreview): Omit<Input, "source"> {
    const { route, isLinked } = this;
    const numbers = Object.entries(only(this.picked, isNumber)).map(([name, text]) => [
      name,
      typedLength(text),
    ]);
    const options = { ...this.layout, ...parseOptions(Object.fromEntries(numbers)) };
    // The field says km. Given a bare number, the reader would look for positions along a line.
    const isInKm = typeof options.range === "number" && table?.roles.latitude !== undefined;
    return { options: isInKm ? { ...options, range: `${options.range}km` } : options, route, isLinked };
  }

  /** The options that decide how the top of a table is found, which a half-typed number must not hold up. */
  get layout(): Options {
    return parseOptions(only(this.picked, (name) => !isNumber(name) && !isRule(name)));
  }

  /** Throws an `InputError` for a bad value. */
  rulesFor(instance: Instance): Options {
    return rulesFor(instance, this.picked);
  }

  pick(name: string, value: string): void {
    const overruled = { range: "rangeColumn", rangeColumn: "range" }[name];
    const suitsOtherRows = (other: string): boolean =>
      ["format", "encoding", "sheet"].includes(other) ||
      (BESIDE_SOLVE.includes(other) &&
        value !== "intervals" &&
        (value !== "survey" || (other !== "range" && other !== "siteGap")));
    this.picked = {
      ...(name === "kind" || name === "sheet" ? only(this.picked, suitsOtherRows) : this.picked),
      ...(overruled && value !== "none" && { [overruled]: undefined }),
      [name]: value.trim() === "" ? undefined : value,
    };
    if (name === "route") this.route = undefined;
    this.onChange(name, !isRule(name));
  }

  /** Replaces every choice. */
  reset({ options, route, isLinked = false }: Omit<Input, "source"> = { options: {} }): void {
    const given = Object.entries(options).filter(
      ([name, value]) => value !== undefined && (BESIDE_SOLVE.includes(name) || name in CHOICES),
    );
    this.picked = Object.fromEntries(given.map(([name, value]) => [name, String(value)]));
    [this.route, this.isLinked] = [route, isLinked];
    this.more.ariaExpanded = "false";
    this.earlier = undefined;
    this.ruleFields.reset();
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
      // A fault in the route file is named `route` too.
      const isRaised = picked[name] !== undefined || (findings.field === name && name !== "route");
      const isWanted = name === "rangeColumn" && findings.field === "range" && picked.range === undefined;
      const isOffered = isExpanded || isWanted || value !== undefined || control === document.activeElement;
      const isShown = isRaised || (isOffered && applies(known));
      (control.parentElement as HTMLElement).hidden = !isShown;
      if (values && isShown) offer(control as HTMLSelectElement, values(known));
      if (ticked) (control as HTMLInputElement).checked = value === ticked;
      else if (control.value !== (value ?? "")) control.value = value ?? "";
    }
    this.more.textContent = isExpanded ? "Fewer choices" : "More choices";
    this.showReach(known);
    this.ruleFields.show(picked, known, findings.instance, findings.field);
  }

  /** Brings the control of an option into view, for a fault that shows only after the reading. */
  raise(field?: string): void {
    if (field !== undefined) this.show({ ...this.findings, field });
  }

  /** The range and the route. */
  private showReach({ rows, hasLines, isFlat, reading }: Known): void {
    const { instance, field } = this.findings;
    const geography = instance && new Geography(instance);
    const isPlaced = geography ? geography.isOnGround : rows === "coordinates";
    const hasOwn = reading?.columns?.range !== undefined || reading?.columns?.start !== undefined;
    const unit = geography ? geography.unit : isPlaced && !isFlat && "km";
    const { range } = this.picked;
    part("label", "range-field").hidden = !isPlaced && !hasLines && field !== "range" && range === undefined;
    if (this.range.value !== (range ?? "")) this.range.value = range ?? "";
    this.range.placeholder = hasOwn || (instance && range === undefined) ? "as given" : "e.g. 5";
    part("span", "range-unit").textContent = unit && /^[\d.,\s]+$/.test(range ?? "") ? unit : "";
    const mayFollow = instance ? reading?.receivers === "area" : isPlaced && field !== "range";
    part("div", "route-field").hidden = !this.route && !mayFollow;
    part("span", "route-name").textContent = this.route?.name ?? "";
    part("button", "remove-route").hidden = !this.route;
  }

  private takeRoute(route?: File): void {
    this.route = route;
    this.picked = { ...this.picked, route: undefined };
    this.routeFile.value = "";
    this.onChange("route", true);
  }
}
