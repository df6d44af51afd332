// Where each mast stands and what it covers, from whichever columns say so. When they have different units,
// the sums are done in metres, of which every unit is an exact decimal, and only the results are converted.

import { converted, decimalSum } from "../../../../coverage/decimal.ts";
import type { Sites } from "../../../../coverage/sites.ts";
import { lengthOf, type Unit } from "../../../../problem/geography/units.ts";
import { InputError } from "../../../../problem/input-error.ts";
import type { Options } from "../../../../problem/options.ts";
import { notice } from "../../../../words/notice.ts";
import { advise, type Context } from "../../reader.ts";
import type { BadRows } from "../bad-rows.ts";
import type { Layout } from "../layout/layout.ts";
import type { Row } from "../layout/records.ts";
import type { TableForm } from "../roles/forms.ts";
import { folded, statedUnit, unitInCell } from "../roles/headers.ts";
import type { Roles } from "../roles/roles.ts";
import { LengthColumn, type Lengths, unitAtTop } from "./length-column.ts";

const LENGTH_ROLES = ["position", "start", "end", "offset", "range"] as const;
type LengthRole = (typeof LENGTH_ROLES)[number];

/** How many of a smaller unit go into the unit of a position that is split over two columns. */
const PARTS: Partial<Record<Unit, Partial<Record<Unit, number>>>> = {
  km: { m: 1000 },
  mi: { ch: 80, yd: 1760 },
};

/** No mast beside a road or a railway reaches this many km or miles. */
const IMPLAUSIBLE_REACH = 100;

export interface Places extends Pick<Sites, "position" | "from" | "to"> {
  readonly unit?: Unit;
  /** The option `range` in that unit, if it was used. */
  readonly range?: number;
}

/** The column that completes whole kilometres or miles: its header is just a smaller unit, and its cells fit. */
export function offsetBeside(layout: Layout, roles: Roles, options: Options): number | undefined {
  const { position } = roles;
  if (position === undefined || roles.start !== undefined || options.offsetColumn !== undefined)
    return undefined;
  const major = options.unit ?? unitAtTop(layout, position);
  const used = new Set(Object.values(roles));
  const column = layout.columns.findIndex((header, index) => {
    // A lone ch could be a channel.
    const minor = used.has(index) || folded(header) === "ch" ? undefined : unitInCell(folded(header));
    const parts = major && minor && PARTS[major]?.[minor];
    const fitting = layout.sample.filter(
      ({ cells }) =>
        /^-?\d+$/.test(cells[position]) && Math.abs(Number(cells[index]?.replace(",", "."))) < (parts ?? 0),
    );
    return 2 * fitting.length > layout.sample.length;
  });
  return column < 0 ? undefined : column;
}

export class PlaceColumns {
  private readonly columns = new Map<LengthRole, LengthColumn>();
  private readonly layout: Layout;
  private readonly roles: Roles;
  private readonly form: TableForm;
  private readonly context: Context;

  constructor(layout: Layout, roles: Roles, form: TableForm, bad: BadRows, context: Context) {
    for (const role of LENGTH_ROLES) {
      const column = roles[role];
      if (column !== undefined)
        this.columns.set(
          role,
          new LengthColumn(layout, column, role === "range" ? "length" : "position", bad),
        );
    }
    this.layout = layout;
    this.roles = roles;
    this.form = form;
    this.context = context;
  }

  /** Returns roughly where the row lies. */
  add(record: Row): number {
    for (const [role, column] of this.columns)
      column.add(record, role === "offset" || (role === "range" && this.context.options.range !== undefined));
    return (this.columns.get("position") ?? this.columns.get("start"))?.latest ?? Number.NaN;
  }

  private header(role: LengthRole): string {
    return this.layout.columns[this.roles[role] ?? this.roles.start ?? 0];
  }

  /** Every column with a unit, unless none has one. The option `range` counts as the column "given". */
  private lengths(): { found: Partial<Record<LengthRole | "given", Lengths>>; unit?: Unit } {
    const { options, warnings } = this.context;
    const found: Partial<Record<LengthRole | "given", Lengths>> = {};
    for (const [role, column] of this.columns)
      found[role] = column.finish(warnings, role === "range" || role === "offset" ? undefined : options.unit);
    let unit = found.position?.unit ?? found.start?.unit ?? found.end?.unit;
    const positions = this.header("position");
    const given = this.form === "reach" && options.range !== undefined ? lengthOf(options.range) : undefined;
    if (given) found.given = { values: [given.value], held: given.unit, unit: given.unit };
    if (!unit && (given?.unit || found.offset)) {
      const offset = found.offset && this.header("offset");
      throw new InputError(notice("positionsNeedUnit", { positions, offset, unit: given?.unit }), {
        field: "unit",
      });
    }
    if (found.offset && !found.offset.unit) found.offset = { ...found.offset, held: this.unitOfOffset(unit) };
    if (!unit && found.range?.unit) {
      unit = found.range.unit;
      advise(this.context, notice("unitFromRange", { positions, unit, header: this.header("range") }), [
        "unit",
      ]);
    }
    // Some railways say mileage for kilometres too.
    const isMileage =
      unit === "mi" && found.position?.held === "mi" && folded(this.header("position")) === "mileage";
    if (isMileage && !options.unit && (found.range ?? found.given)?.unit === "km")
      advise(this.context, notice("mileageBesideKm", { positions }), ["unit", "km"], ["unit", "mi"]);
    return { found, unit };
  }

  private unitOfOffset(major: Unit | undefined): Unit {
    const header = this.header("offset");
    const minor = statedUnit(header) ?? unitInCell(header) ?? (major === "km" ? "m" : undefined);
    if (minor) return minor;
    throw new InputError(notice("offsetNeedsUnit", { header }), { field: "offsetColumn" });
  }

  private questionReach(reach: Lengths | undefined, unit: Unit | undefined, header?: string): void {
    if (!reach || reach.unit || (unit !== "km" && unit !== "mi")) return;
    const least = reach.values.reduce(
      (low, value) => (Number.isNaN(value) ? low : Math.min(low, value)),
      Infinity,
    );
    if (least < IMPLAUSIBLE_REACH || least === Infinity) return;
    const warning = notice("longRangeWithoutUnit", { header, least, unit });
    advise(this.context, warning, ["range", `${least}m`]);
  }

  /** `rows` holds the row of each entry. One that is bad gives NaN. */
  finish(rows: readonly number[], bad: BadRows): Places {
    const { found, unit } = this.lengths();
    this.questionReach(found.range, unit, this.header("range"));
    this.questionReach(found.given, unit);
    const held = new Set(Object.values(found).map((lengths) => lengths.held ?? unit));
    const work = held.size === 1 ? [...held][0] : "m";
    const at = (lengths: Lengths | undefined, entry: number): number =>
      lengths ? converted(lengths.values[entry], lengths.held ?? unit, work) : Number.NaN;
    const given = at(found.given, 0);
    const [position, from, to]: number[][] = [[], [], []];
    for (const [entry, row] of rows.entries()) {
      let [place, start, end] = [at(found.position, entry), at(found.start, entry), at(found.end, entry)];
      const [offset, reach] = [at(found.offset, entry), at(found.range, entry)];
      // As in chainage, -1 and 200 are -1.2.
      if (offset) place = decimalSum(place, place < 0 && offset > 0 ? -offset : offset);
      if (this.form === "stretch") {
        if (!found.position) place = decimalSum(start, end) / 2;
      } else {
        const half = this.form === "heard" ? 0 : Number.isNaN(reach) ? given : reach;
        [start, end] = [decimalSum(place, -half), decimalSum(place, half)];
      }
      position.push(converted(place, work, unit));
      from.push(converted(start, work, unit));
      to.push(converted(end, work, unit));
      if (start > end) bad.addReversed(row, from[entry], to[entry]);
      else if (![position, from, to].every((list) => Number.isFinite(list[entry])))
        bad.add(row, notice("hugeLength"), notice("correctRow"));
    }
    return { position, from, to, unit, ...(found.given && { range: converted(given, work, unit) }) };
  }
}
