// What a table says of its masts, however they are placed: their names, the plan in use, and the rules.

import type { Network } from "../../../../coverage/network.ts";
import type { Sites } from "../../../../coverage/sites.ts";
import type { ColouredPoint, Instance, PointOnLine } from "../../../../problem/instance/instance.ts";
import { countBelow } from "../../../../problem/numbered/ranking.ts";
import { notice } from "../../../../words/notice.ts";
import { detached, type Found, rowError } from "../../reader.ts";
import type { TableWithRoles } from "../layout/data-rows.ts";
import type { Row } from "../layout/records.ts";
import { columnError } from "../roles/roles.ts";
import { ChannelCells, isLock } from "./channel-cells.ts";
import { RuleColumns } from "./rule-columns.ts";

/** What a copy of a name takes in memory besides its letters. */
const COPY_BYTES = 24;

/** What is found in a table, and for one of masts the point that each sound row has become. */
export interface FoundInTable extends Found {
  readonly pointOfRow?: (row: number) => PointOnLine | undefined;
}

export class MastColumns {
  /** By entry. Empty for a mast without one. */
  names: string[] = [];
  readonly rules: RuleColumns;
  /** The characters in all cells but the names. */
  private otherText = 0;
  private readonly channels: ChannelCells | undefined;
  private readonly locks: boolean[] = [];
  private colours: readonly number[] = [];
  private readonly table: TableWithRoles;

  constructor(table: TableWithRoles) {
    const { roles } = table;
    if (roles.channel !== undefined) this.channels = new ChannelCells(table, roles.channel);
    else if (roles.locked !== undefined && table.context.current === undefined)
      throw columnError(notice("locksNeedChannels"), "channelColumn", table.layout.columns);
    this.rules = new RuleColumns(table);
    this.table = table;
  }

  add(record: Row): void {
    const { row, cells } = record;
    const { name, locked } = this.table.roles;
    this.names.push(name === undefined ? "" : (cells[name] ?? ""));
    for (let column = 0; column < cells.length; column++)
      if (column !== name) this.otherText += cells[column].length + 1;
    const isLocked = locked !== undefined && isLock(cells[locked]);
    this.channels?.add(record, isLocked === true);
    this.rules.add(record);
    if (locked === undefined) return;
    this.locks.push(isLocked === true);
    if (isLocked === undefined) this.table.bad.addCell(row, locked, cells[locked], notice("writeYesOrNo"));
  }

  finish(): void {
    // Names that are slices keep the whole file in memory. That is cheaper than copies if it holds little else.
    if (this.otherText > COPY_BYTES * this.names.length) this.names = this.names.map(detached);
    this.colours = this.channels?.finish() ?? [];
  }

  /** The instance with its plan and rules. `entries` are the sound ones. */
  found(
    { instance, pointOf }: Network,
    entries: readonly number[],
    { mast, groups }: Pick<Sites, "mast" | "groups">,
  ): FoundInTable {
    const { rows, bad, roles } = this.table;
    const plan = (this.channels || roles.locked !== undefined) && this.planOf(entries, pointOf, mast);
    return {
      instance: { ...instance, ...plan, ...this.rules.rules(entries, pointOf, groups) },
      rows: entries.length,
      pointOfRow(row) {
        const entry = countBelow(rows, row);
        return rows[entry] === row && !bad.has(row) ? pointOf(entry) : undefined;
      },
    };
  }

  /** A mast with several rows needs its channel, or its lock, in only one of them. */
  private planOf(
    entries: readonly number[],
    pointOf: Network["pointOf"],
    mastOf?: ArrayLike<number>,
  ): Pick<Instance, "current" | "fixed"> {
    const { rows } = this.table;
    // For each mast, the entry that gives its channel.
    const sources = new Map<number, number>();
    const isLocked = new Uint8Array(rows.length);
    for (const entry of entries) {
      const mast = mastOf?.[entry] ?? entry;
      const source = sources.get(mast) ?? entry;
      const [known, own] = [this.colours[source], this.colours[entry]];
      if (known > 0 && own > 0 && known !== own)
        throw rowError(
          notice("twoChannels", {
            name: this.names[entry],
            known,
            firstRow: rows[source],
            own,
            row: rows[entry],
          }),
        );
      sources.set(mast, known === 0 ? entry : source);
      if (this.locks[entry]) isLocked[mast] = 1;
    }
    const [current, fixed]: ColouredPoint[][] = [[], []];
    for (const [mast, entry] of sources) {
      const coloured = Object.assign(pointOf(entry), { colour: this.colours[entry] ?? 0 });
      if (coloured.colour > 0) current.push(coloured);
      if (isLocked[mast]) fixed.push(coloured);
    }
    return { current, ...(this.table.roles.locked !== undefined && { fixed }) };
  }
}
