// A column of lengths, and its unit: from the notation of its cells, else the option `unit`, a row of units or
// the header. A column keeps to one notation, since a stray cell is more often a slip than another unit.

import { converted } from "../../../../coverage/decimal.ts";
import type { Unit } from "../../../../problem/geography/units.ts";
import { InputError } from "../../../../problem/input-error.ts";
import { notice } from "../../../../words/notice.ts";
import { listing } from "../../../../words/quoting.ts";
import type { Notation } from "../../text/numbers.ts";
import type { Table } from "../layout/data-rows.ts";
import type { Layout } from "../layout/layout.ts";
import type { Row } from "../layout/records.ts";
import { impliedUnit, statedUnit, unitInCell } from "../roles/headers.ts";
import { type Kind, NumberColumn } from "./number-column.ts";

export interface Lengths {
  /** NaN for a cell that is bad or empty. */
  readonly values: readonly number[];
  /** The unit of `values`, in which they are exact. */
  readonly held?: Unit;
  /** The unit that the table speaks in. */
  readonly unit?: Unit;
}

type Style = Notation | "plain";

const STYLES: Readonly<Record<Style, string>> = {
  plain: "a plain number",
  chainage: "chainage such as 12+345",
  station: "a station such as 12+34.56",
  mileage: "miles and chains or yards",
  suffix: "a number with its unit",
};

/** A plain number among chainage is taken for km if it lies within this many of the rest. */
const NEAR = 20;

/** The unit that the top of a column gives it. */
export function unitAtTop({ columns, units }: Layout, column: number): Unit | undefined {
  const [header, beneath] = [statedUnit(columns[column]), unitInCell(units?.[column] ?? "")];
  if (header && beneath && header !== beneath) {
    throw new InputError(notice("twoUnits", { header: columns[column], unit: header, beneath }), { columns });
  }
  return beneath ?? header ?? impliedUnit(columns[column]);
}

export class LengthColumn {
  /** The latest cell's number as written, for a first impression of the table. */
  latest = Number.NaN;
  private readonly numbers: NumberColumn;
  /** By entry, and only as far as the last cell that has a notation. */
  private readonly notations: (Notation | undefined)[] = [];
  private readonly units: (Unit | undefined)[] = [];
  private readonly counts: Partial<Record<Style, number>> = {};
  private readonly prefixes = new Set<string>();
  private readonly table: Table;
  private readonly column: number;

  constructor(table: Table, column: number, kind: Exclude<Kind, "whole">) {
    this.numbers = new NumberColumn(table, column, kind);
    this.table = table;
    this.column = column;
  }

  add(record: Row, mayBeEmpty = false): void {
    const parsed = this.numbers.add(record, mayBeEmpty ? Number.NaN : undefined);
    const entry = this.table.rows.length - 1;
    this.latest = parsed?.value ?? Number.NaN;
    // Zero is the same in every unit.
    if (!parsed || (parsed.value === 0 && !parsed.notation)) return;
    const style = parsed.notation ?? "plain";
    this.counts[style] = (this.counts[style] ?? 0) + 1;
    if (!parsed.notation) return;
    this.notations[entry] = parsed.notation;
    this.units[entry] = parsed.unit;
    if (parsed.prefix && this.prefixes.size < 10) this.prefixes.add(parsed.prefix.toUpperCase());
  }

  /** `chosen` is the option `unit`, for a column of positions. */
  finish(chosen?: Unit): Lengths {
    const values = this.numbers.finish();
    const top = chosen ?? unitAtTop(this.table.layout, this.column);
    const style = this.chooseStyle();
    this.refuseStrays(values, style, top);
    if (style === "plain") return { values, held: top, unit: top };
    const found = [...new Set(this.units.filter((_, entry) => this.notations[entry] === style))];
    const held = found.length === 1 ? found[0] : "m";
    const own = style === "mileage" ? "mi" : found[0];
    const isAsWritten = style === "suffix" || style === "mileage";
    if (!isAsWritten) this.checkNotation(style, own, top);
    return {
      values: values.map((value, entry) => converted(value, this.units[entry], held)),
      held,
      unit: (style === "suffix" && top) || own,
    };
  }

  /** The commonest; but plain numbers may stand among chainage, however many they are. */
  private chooseStyle(): Style {
    const ranked = Object.entries(this.counts)
      .sort((a, b) => b[1] - a[1])
      .map(([style]) => style as Style);
    return ranked[0] === "plain" && this.counts.chainage ? "chainage" : (ranked[0] ?? "plain");
  }

  private refuseStrays(values: number[], style: Style, top: Unit | undefined): void {
    if (Object.keys(this.counts).length < 2) return;
    const { layout, rows, bad, context } = this.table;
    const [isKm, header] = [this.kmTest(values), layout.columns[this.column]];
    let taken: number | undefined;
    for (const [entry, value] of values.entries()) {
      const own = this.notations[entry] ?? "plain";
      if (own === style || value === 0 || Number.isNaN(value)) continue;
      if (own === "plain" && style === "chainage" && (top ?? "km") === "km" && isKm(value)) {
        taken ??= entry;
        continue;
      }
      const what = notice("otherNotation", {
        cell: own === "plain" && value,
        notation: STYLES[own],
        header,
        usual: STYLES[style],
      });
      bad.add(rows[entry], what, notice("followNotation"), this.column);
      values[entry] = Number.NaN;
    }
    if (taken !== undefined && !top)
      context.warnings.push(
        notice("plainAmongChainage", { number: values[taken], row: rows[taken], header }),
      );
  }

  /** Whether a plain number fits the column's chainage as km, and not far better as metres. */
  private kmTest(values: readonly number[]): (value: number) => boolean {
    let [low, high] = [Infinity, -Infinity];
    for (const [entry, value] of values.entries())
      if (this.notations[entry] === "chainage") [low, high] = [Math.min(low, value), Math.max(high, value)];
    const distance = (km: number): number => Math.max(0, low - km, km - high);
    return (value) => distance(value) <= Math.max(NEAR, high - low, distance(value / 1000));
  }

  private checkNotation(style: Style, own: Unit | undefined, top: Unit | undefined): void {
    const { columns } = this.table.layout;
    const { warnings } = this.table.context;
    const header = columns[this.column];
    if (style === "station" && top && top !== own) {
      const row = this.table.rows[this.notations.indexOf("station")];
      throw new InputError(notice("stationOrChainage", { row, header, unit: top }), {
        row,
        columns,
      });
    }
    const isSaid = top !== undefined || this.prefixes.size > 0 || /\bsta/i.test(header);
    if (style === "station" && !isSaid) warnings.push(notice("readAsStations", { header }));
    if (style === "chainage" && top && top !== own)
      warnings.push(notice("chainageInKm", { header, unit: top }));
    const series = [...this.prefixes].filter((prefix) => !/^(K|KM|PK|KP|CH|STA|STN)$/.test(prefix));
    if (series.length > 1) warnings.push(notice("unusedPrefixes", { header, names: listing(series) }));
  }
}
