// The channels that each mast may take, and the sites whose masts are kept apart.

import type { Network } from "../../../../coverage/network.ts";
import { channelsOrFault } from "../../../../problem/channel-list.ts";
import type { Instance } from "../../../../problem/instance/instance.ts";
import { onLine } from "../../../../problem/instance/instance.ts";
import { groupedBy } from "../../../../problem/numbered/groups.ts";
import { distinctPoints } from "../../../../problem/numbered/ranking.ts";
import type { Notice } from "../../../../words/notice.ts";
import { notice } from "../../../../words/notice.ts";
import { holdTo } from "../../limits.ts";
import { advise, detached, normalised } from "../../reader.ts";
import type { TableWithRoles } from "../layout/data-rows.ts";
import type { Row } from "../layout/records.ts";

export class RuleColumns {
  /** By entry. Absent where every channel is allowed. */
  private readonly allowed: (readonly number[] | undefined)[] = [];
  /** Cells that are alike share one list. */
  private readonly lists = new Map<string, number[] | Notice>();
  private members = 0;
  private readonly sites: string[] = [];
  private readonly table: TableWithRoles;

  constructor(table: TableWithRoles) {
    this.table = table;
  }

  add({ row, cells }: Row): void {
    const { roles, bad, layout, context } = this.table;
    if (roles.site !== undefined) this.sites.push(detached(normalised(cells[roles.site] ?? "")));
    if (roles.allowed === undefined) return;
    const cell = cells[roles.allowed] ?? "";
    const list = cell === "" ? undefined : (this.lists.get(cell) ?? channelsOrFault(cell));
    if (list) this.lists.set(cell, list);
    if (list && !Array.isArray(list)) {
      const what = notice("badChannelCell", { header: layout.columns[roles.allowed], fault: list });
      bad.add(row, what, notice("writeChannels"), roles.allowed);
    }
    this.allowed.push(Array.isArray(list) ? list : undefined);
    this.members += this.allowed.at(-1)?.length ?? 0;
    holdTo(context, "allowed", this.members);
  }

  /** With `siteGap`: the entries of each site that has several. Without the column, `placeOf` tells the sites. */
  groups(entries: readonly number[], placeOf?: (entry: number) => string): number[][] | undefined {
    const { roles, context } = this.table;
    const hasColumn = roles.site !== undefined;
    if (context.options.siteGap === undefined) {
      if (hasColumn) advise(context, notice("sitesUnused"), ["siteGap"]);
      return undefined;
    }
    const sites = groupedBy(entries, (entry) => (hasColumn ? this.sites[entry] : (placeOf?.(entry) ?? "")));
    const groups = [...sites].flatMap(([site, own]) => (site !== "" && own.length > 1 ? [own] : []));
    if (groups.length === 0) advise(context, notice("noSites", { hasColumn }), ["siteColumn"]);
    return groups;
  }

  /** The instance's fields. A mast with several rows keeps to the lists in all of them. */
  rules(
    entries: readonly number[],
    pointOf: Network["pointOf"],
    groups?: readonly (readonly number[])[],
  ): Pick<Instance, "allowed" | "apart"> {
    const by = this.table.context.options.siteGap ?? 1;
    const allowed = (this.allowed.length > 0 ? entries : []).flatMap((entry) => {
      const channels = this.allowed[entry];
      return channels ? { ...pointOf(entry), channels } : [];
    });
    const apart = groups?.map((group) => {
      const { line } = pointOf(group[0]);
      return {
        points: distinctPoints(group.map((entry) => pointOf(entry).point)),
        by,
        ...onLine({ name: line }),
      };
    });
    return { ...(allowed.length > 0 && { allowed }), ...(apart?.length && { apart }) };
  }
}
