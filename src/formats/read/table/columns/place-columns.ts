// Where each mast stands and what it covers, from whichever columns say so. When they have different units,
// the sums are done in metres, of which every unit is an exact decimal, and only the results are converted.

import { allConverted, converted, decimalSum } from "../../../../coverage/decimal.ts";
import type { Sites } from "../../../../coverage/sites.ts";
import { lengthOf, type Unit } from "../../../../problem/geography/units.ts";
import { InputError } from "../../../../problem/input-error.ts";
import type { Options } from "../../../../problem/options.ts";
import { notice } from "../../../../words/notice.ts";
import { advise } from "../../reader.ts";
import type { TableWithRoles } from "../layout/data-rows.ts";
import type { Layout } from "../layout/layout.ts";
import type { Row } from "../layout/records.ts";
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

interface Places extends Pick<Sites, "position" | "from" | "to"> {
  readonly unit?: Unit;
  /** The option `range` in that unit, if it was used. */
  readonly range?: number;
}

/** The roles, with any column that completes whole kilometres or miles: its header is just a smaller unit, and its cells fit. */
export function withOffset(layout: Layout, roles: Roles, options: Options): Roles {
  const { position } = roles;
  if (position === undefined || roles.start !== undefined || options.offsetColumn !== undefined) return roles;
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
  return column < 0 ? roles : { ...roles, offset: column };
}

export class PlaceColumns {
  private readonly columns: { role: LengthRole; column: LengthColumn; mayBeEmpty: boolean }[] = [];
  private readonly table: TableWithRoles;

  constructor(table: TableWithRoles) {
    const { roles, context } = table;
    for (const role of LENGTH_ROLES) {
      if (roles[role] === undefined) continue;
      const column = new LengthColumn(table, roles[role], role === "range" ? "length" : "position");
      const mayBeEmpty = role === "offset" || (role === "range" && context.options.range !== undefined);
      this.columns.push({ role, column, mayBeEmpty });
    }
    this.table = table;
  }

  /** Returns roughly where the row lies: its position, or else its start. */
  add(record: Row): number {
    for (const { column, mayBeEmpty } of this.columns) column.add(record, mayBeEmpty);
    return this.columns[0].column.latest;
  }

  private header(role: LengthRole): string {
    const { layout, roles } = this.table;
    return layout.columns[roles[role] ?? roles.start ?? 0];
  }

  /** Every column with a unit, unless none has one. The option `range` counts as the column "given". */
  private lengths(): { found: Partial<Record<LengthRole | "given", Lengths>>; unit?: Unit } {
    const { context, form } = this.table;
    const { options } = context;
    const found: Partial<Record<LengthRole | "given", Lengths>> = {};
    for (const { role, column } of this.columns)
      found[role] = column.finish(role === "range" || role === "offset" ? undefined : options.unit);
    let unit = found.position?.unit ?? found.start?.unit ?? found.end?.unit;
    const positions = this.header("position");
    const given = form === "reach" && options.range !== undefined ? lengthOf(options.range) : undefined;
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
      advise(context, notice("unitFromRange", { positions, unit, header: this.header("range") }), ["unit"]);
    }
    // Some railways say mileage for kilometres too.
    const isMileage =
      unit === "mi" && found.position?.held === "mi" && folded(this.header("position")) === "mileage";
    if (isMileage && !options.unit && (found.range ?? found.given)?.unit === "km")
      advise(context, notice("mileageBesideKm", { positions }), ["unit", "km"], ["unit", "mi"]);
    return { found, unit };
  }

  private unitOfOffset(major: Unit | undefined): Unit {
    const header = this.header("offset");
    const minor = statedUnit(header) ?? unitInCell(header) ?? (major === "km" ? "m" : undefined);
    if (minor) return minor;
    throw new InputError(notice("offsetNeedsUnit", { header }), { field: "offsetColumn" });
  }

  private warnOfLongReach(reach: Lengths | undefined, unit: Unit | undefined, header?: string): void {
    if (!reach || reach.unit || (unit !== "km" && unit !== "mi")) return;
    const least = reach.values.reduce(
      (low, value) => (Number.isNaN(value) ? low : Math.min(low, value)),
      Infinity,
    );
    if (least < IMPLAUSIBLE_REACH || least === Infinity) return;
    const warning = notice("longRangeWithoutUnit", { header, least, unit });
    advise(this.table.context, warning, ["range", `${least}m`]);
  }

  /** A row that is bad gives NaN. */
  finish(): Places {
    const { rows, bad, form } = this.table;
    const { found, unit } = this.lengths();
    this.warnOfLongReach(found.range, unit, this.header("range"));
    this.warnOfLongReach(found.given, unit);
    const held = new Set(Object.values(found).map((lengths) => lengths.held ?? unit));
    const work = held.size === 1 ? [...held][0] : "m";
    const inWorkUnit = (lengths?: Lengths): readonly number[] | undefined =>
      lengths && allConverted(lengths.values, lengths.held ?? unit, work);
    const [places, starts, ends, offsets, reaches] = LENGTH_ROLES.map((role) => inWorkUnit(found[role]));
    const [given = Number.NaN] = inWorkUnit(found.given) ?? [];
    const [position, from, to] = Array.from({ length: 3 }, () => new Float64Array(rows.length));
    for (let entry = 0; entry < rows.length; entry++) {
      let place = places ? places[entry] : Number.NaN;
      let start = starts ? starts[entry] : Number.NaN;
      let end = ends ? ends[entry] : Number.NaN;
      const offset = offsets ? offsets[entry] : 0;
      // As in chainage, -1 and 200 are -1.2.
      if (offset) place = decimalSum(place, place < 0 && offset > 0 ? -offset : offset);
      if (form === "stretch") {
        if (!places) place = decimalSum(start, end) / 2;
      } else {
        const reach = reaches && !Number.isNaN(reaches[entry]) ? reaches[entry] : given;
        const half = form === "reach" ? reach : 0;
        start = decimalSum(place, -half);
        end = decimalSum(place, half);
      }
      position[entry] = converted(place, work, unit);
      from[entry] = converted(start, work, unit);
      to[entry] = converted(end, work, unit);
      if (start > end) bad.addReversed(rows[entry], from[entry], to[entry]);
      else if (
        !(Number.isFinite(position[entry]) && Number.isFinite(from[entry]) && Number.isFinite(to[entry]))
      )
        bad.add(rows[entry], notice("hugeLength"), notice("correctRow"));
    }
    return { position, from, to, unit, ...(found.given && { range: converted(given, work, unit) }) };
  }
}
