// The plan in use, from the columns that hold each mast's channel and whether it is locked.

import type { Network } from "../../../../coverage/network.ts";
import { InputError } from "../../../../problem/input-error.ts";
import type { ColouredPoint, Instance } from "../../../../problem/instance/instance.ts";
import type { Notice } from "../../../../words/notice.ts";
import { notice } from "../../../../words/notice.ts";
import type { BadRows } from "../bad-rows.ts";
import type { Layout } from "../layout/layout.ts";
import type { Row } from "../layout/records.ts";
import { columnError, type Roles } from "../roles/roles.ts";
import { NumberColumn } from "./number-column.ts";

const OFF_AIR = /^(|-|–|—|off|none)$/i;
const LOCKED = /^(y|yes|true|1|x|locked|fixed|j|ja|wahr|o|oui|vrai|s[ií]|是|[✓✔])$/i;
const FREE = /^(|-|n|no|false|0|unlocked|free|nein|falsch|non|faux|否)$/i;

export class PlanColumns {
  private readonly channels: NumberColumn;
  private readonly locks: boolean[] = [];
  private values: readonly number[] = [];
  private readonly channel: number;
  private readonly locked: number | undefined;
  private readonly bad: BadRows;

  private constructor(layout: Layout, channel: number, locked: number | undefined, bad: BadRows) {
    this.channels = new NumberColumn(layout, channel, "whole", bad);
    this.channel = channel;
    this.locked = locked;
    this.bad = bad;
  }

  /** Nothing when no column holds channels. */
  static of(layout: Layout, { channel, locked }: Roles, bad: BadRows): PlanColumns | undefined {
    if (channel !== undefined) return new PlanColumns(layout, channel, locked, bad);
    if (locked === undefined) return undefined;
    throw columnError(notice("locksNeedChannels"), "channelColumn", layout.columns);
  }

  add(record: Row): void {
    const { row, cells } = record;
    this.channels.add(OFF_AIR.test(cells[this.channel] ?? "") ? { row, cells: [] } : record, 0);
    if (this.locked === undefined) return;
    const cell = cells[this.locked] ?? "";
    this.locks.push(LOCKED.test(cell));
    if (!LOCKED.test(cell) && !FREE.test(cell))
      this.bad.addCell(row, this.locked, cell, notice("writeYesOrNo"));
  }

  finish(warnings: Notice[]): void {
    this.values = this.channels.finish(warnings);
  }

  /** A mast with several rows needs its channel, or its lock, in only one of them. */
  planOf(
    entries: readonly number[],
    { pointOf }: Pick<Network, "pointOf">,
    rows: readonly number[],
    names: readonly string[],
  ): Pick<Instance, "current" | "fixed"> {
    const masts = new Map<string, { entry: number; isLocked: boolean }>();
    for (const entry of entries) {
      const { point, line } = pointOf(entry);
      const mast = masts.get(`${point} ${line}`) ?? { entry, isLocked: false };
      masts.set(`${point} ${line}`, mast);
      const [known, own] = [this.values[mast.entry], this.values[entry]];
      if (known > 0 && own > 0 && known !== own) {
        throw new InputError(
          notice("twoChannels", {
            name: names[entry],
            known,
            firstRow: rows[mast.entry],
            own,
            row: rows[entry],
          }),
          {
            row: rows[entry],
          },
        );
      }
      if (known === 0) mast.entry = entry;
      mast.isLocked ||= this.locks[entry];
    }
    const [current, fixed]: ColouredPoint[][] = [[], []];
    for (const { entry, isLocked } of masts.values()) {
      const coloured = { ...pointOf(entry), colour: this.values[entry] };
      if (coloured.colour > 0) current.push(coloured);
      if (isLocked) fixed.push(coloured);
    }
    return { current, ...(this.locked !== undefined && { fixed }) };
  }
}
