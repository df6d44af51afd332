// The card in which the user adds, moves, re-ranges or removes a mast, by typing or by clicking in the picture.

import { converted } from "../../src/coverage/decimal.ts";
import type { MastChange } from "../../src/coverage/mast-change.ts";
import { MOST_DEGREES } from "../../src/problem/geography/ground.ts";
import { lengthOf, type Unit } from "../../src/problem/geography/units.ts";
import { InputError } from "../../src/problem/input-error.ts";
import { DEFAULTS } from "../../src/problem/options.ts";
import { counted, figure, unservedInWords } from "../../src/words/numbers.ts";
import { part, setText } from "../dom.ts";
import { typedLength, typedNumber } from "../input/typed-number.ts";
import { messageOf, placeOf } from "../messages.ts";
import { onPicked, type Picked } from "../picture/picked.ts";
import type { PlanTableRow } from "../result/plan-rows.ts";
import type { Solved } from "../solved.ts";
import { MastList } from "./mast-list.ts";

const PLACES = ["position", "latitude", "longitude", "x", "y"] as const;
const NUMBERS = [...PLACES, "range", "azimuth"] as const;
const MOST_SUGGESTED = 40;

type NumberField = (typeof NUMBERS)[number];
type Numbers = Partial<Record<NumberField, number>>;

/** A change, with the words for it: "Oak moved to 12 km". */
export interface Trial extends MastChange {
  readonly words: string;
}

const field = (name: string): HTMLInputElement => part("input", `change-${name}`);
const fault = (name: string, text: string): InputError => new InputError(text, { field: `change-${name}` });

/** Throws an `InputError` unless the field holds a number that suits it. A range may bring its own unit. */
function numberIn(name: NumberField, unit?: Unit): number {
  const typed = (name === "range" ? typedLength : typedNumber)(field(name).value) ?? "";
  const length = name === "range" || typeof typed === "number" ? lengthOf(typed) : undefined;
  if (!length || (length.unit && !unit)) throw fault(name, `Give the ${name} as a number.`);
  const value = converted(length.value, length.unit, unit);
  const most = { ...MOST_DEGREES, azimuth: 360 }[name as "azimuth"] ?? Infinity;
  const least = name === "azimuth" ? 0 : -most;
  if (name === "range" && value <= 0) throw fault(name, "The range must be above 0.");
  if (value < least || value > most) throw fault(name, `The ${name} must be from ${least} to ${most}.`);
  return value;
}

function inWords(to: Numbers, isNew: boolean, unit = ""): string {
  const length = (value: number): string => `${figure(value)} ${unit}`.trim();
  const { position, latitude, longitude, x, y, range, azimuth } = to;
  const place = position === undefined ? [latitude ?? x, longitude ?? y].join(", ") : length(position);
  if (isNew) return `added at ${place}`;
  return [
    PLACES.some((name) => name in to) && `moved to ${place}`,
    range !== undefined && `given a range of ${length(range)}`,
    azimuth !== undefined && `turned to ${azimuth}°`,
  ]
    .filter(Boolean)
    .join(" and ");
}

export class WhatIf {
  private readonly card = part("details", "what-if");
  private readonly kind = part("select", "change-kind");
  private readonly line = part("select", "change-line");
  private readonly tryButton = part("button", "try");
  private solved: Solved | undefined;
  /** Made only once the card is open. */
  private list: MastList | undefined;
  private chosen: PlanTableRow | undefined;

  constructor(onTry: (solved: Solved, trial: Trial) => Promise<void>) {
    this.card.addEventListener("toggle", () => this.list || this.prepare());
    this.kind.addEventListener("change", () => this.choose(this.chosen));
    field("mast").addEventListener("input", () => this.typedMast());
    onPicked((picked) => this.card.open && this.pick(picked));
    part("form", "change").addEventListener("submit", async (event) => {
      event.preventDefault();
      if (!this.solved || !this.list || this.tryButton.ariaDisabled === "true") return;
      this.tryButton.ariaDisabled = "true";
      this.showFault();
      try {
        await onTry(this.solved, this.trial(this.list));
      } catch (error) {
        this.showFault(error);
      }
      this.tryButton.ariaDisabled = "false";
    });
  }

  /** It is offered for masts that have a reach. Measured levels cannot tell what a change would do. */
  show(solved: Solved): void {
    const { geography, question, result, instance } = solved;
    const isOther = instance !== this.solved?.instance;
    this.solved = solved;
    this.card.hidden = (geography.receivers ?? "spots") === "spots" || geography.mastCount === 0;
    const last = question.whatIf?.changes.at(-1);
    const took = result.changes ? counted(result.changes, "change") : "no change";
    const left = result.unserved ? ` It leaves ${unservedInWords(result.unserved)} unserved.` : "";
    const outcome = `${last}. The plan needed ${took}, and has ${counted(result.colours, "channel")}.${left}`;
    setText(part("p", "change-outcome"), last ? outcome : "");
    if (!isOther) return;
    this.list = undefined;
    this.prepare();
  }

  private get unit(): Unit | undefined {
    return this.solved?.geography.unit;
  }

  /** The numbers that the present kind of change asks for. */
  private get asked(): NumberField[] {
    const geography = this.solved?.geography;
    if (!geography || this.kind.value === "remove") return [];
    const place = geography.isOnGround ? geography.surface.axes : (["position"] as const);
    const isSector = (mast?: PlanTableRow): boolean => mast?.azimuth !== undefined;
    const hasAzimuth = this.kind.value === "add" ? this.list?.masts.some(isSector) : isSector(this.chosen);
    return [...place, "range", ...(hasAzimuth ? (["azimuth"] as const) : [])];
  }

  private prepare(): void {
    if (!this.solved || !this.card.open || this.card.hidden) return;
    this.list = new MastList(this.solved);
    const lines = new Set(this.list.masts.flatMap(({ line }) => line ?? []));
    this.line.replaceChildren(...Array.from(lines, (name) => new Option(name, name)));
    for (const label of this.card.querySelectorAll(".unit")) label.textContent = this.unit ?? "";
    this.showFault();
    this.choose(this.list.labelled(field("mast").value));
    if (!this.chosen) field("mast").value = "";
    this.typedMast();
  }

  private typedMast(): void {
    const { list } = this;
    if (!list) return;
    const { value } = field("mast");
    const suggested = list.search(value).slice(0, MOST_SUGGESTED);
    part("datalist", "change-masts").replaceChildren(
      ...suggested.map((one) => new Option(list.labelOf(one))),
    );
    const mast = list.labelled(value);
    if (mast !== this.chosen) this.choose(mast);
  }

  /** What the fields say before the user changes them. A new mast takes the range of the others. */
  private get before(): Numbers {
    const { list, chosen } = this;
    const model = chosen ?? list?.masts[0];
    const { value, unit } = lengthOf(this.solved?.question.options.range ?? "") ?? {};
    const range = (model && list?.rangeOf(model)) ?? (value && converted(value, unit, this.unit));
    return this.kind.value === "add" ? { range } : chosen ? { ...chosen, range } : {};
  }

  private choose(mast?: PlanTableRow): void {
    this.chosen = mast;
    const { asked, before } = this;
    const isNew = this.kind.value === "add";
    const offer = (control: HTMLElement, isOffered: boolean): void => {
      (control.closest("label") as HTMLElement).hidden = !isOffered;
    };
    offer(field("mast"), !isNew);
    offer(field("name"), isNew);
    offer(this.line, isNew && this.line.length > 1);
    field("name").value = "";
    field("range").placeholder = isNew ? "" : "as it is";
    for (const name of NUMBERS) {
      offer(field(name), asked.includes(name));
      field(name).value = before[name]?.toString() ?? "";
    }
  }

  /** A click on a mast chooses it, unless one is being added. Any other gives the place. */
  private pick({ mast, place }: Picked): void {
    // A key or a click may come before the event that says the card has opened.
    if (!this.list) this.prepare();
    const clicked = mast && this.list?.at(mast);
    const isNew = this.kind.value === "add";
    if (clicked && !isNew) {
      field("mast").value = this.list?.labelOf(clicked) ?? "";
      this.choose(clicked);
    } else if (isNew || (this.chosen && (place.position === undefined || place.line === this.chosen.line))) {
      for (const name of PLACES) field(name).value = (clicked ?? place)[name]?.toString() ?? "";
      if (place.position !== undefined) field("position").value = String(place.position);
      if (place.line !== undefined) this.line.value = place.line;
    }
  }

  /** Throws an `InputError` that names the field at fault. */
  private trial(list: MastList): Trial {
    const { chosen, before, unit } = this;
    const mayBeEmpty = (name: NumberField): boolean =>
      name === "azimuth" || (name === "range" && this.kind.value !== "add");
    const given = (): Numbers =>
      Object.fromEntries(
        this.asked
          .filter((name) => field(name).value.trim() !== "" || !mayBeEmpty(name))
          .map((name) => [name, numberIn(name, unit)]),
      );
    if (this.kind.value === "add") {
      const numbers = given();
      const name = field("name").value.trim() || "New mast";
      const width = list.masts.find(({ beamwidth }) => beamwidth)?.beamwidth ?? DEFAULTS.beamwidth;
      const sector = numbers.azimuth !== undefined && { beamwidth: width };
      const to = { name, ...numbers, ...sector, ...(this.line.length > 0 && { line: this.line.value }) };
      return { to, words: `${name} ${inWords(numbers, true, unit)}` };
    }
    if (!chosen) throw fault("mast", "Choose a mast: type its name, or click it in the picture.");
    const [of, label] = [{ point: chosen.point, line: chosen.line }, list.labelOf(chosen)];
    if (this.kind.value === "remove") return { of, words: `${label} removed` };
    const to = given();
    for (const names of [PLACES, ["range"], ["azimuth"]] as const)
      if (names.every((name) => to[name] === before[name])) for (const name of names) delete to[name];
    if (Object.keys(to).length === 0) throw fault(this.asked[0], "Give it another place, or another range.");
    return { of, to, words: `${label} ${inWords(to, false, unit)}` };
  }

  private showFault(error?: unknown): void {
    const { field: id } = placeOf(error);
    setText(part("p", "change-fault"), error === undefined ? "" : messageOf(error));
    for (const control of this.card.querySelectorAll("input")) {
      control.ariaInvalid = control.id === id ? "true" : null;
      if (control.id === id) control.focus();
    }
  }
}
