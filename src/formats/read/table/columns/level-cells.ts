// Cells that hold a measured level, or say that a mast is not heard.

import { InputError } from "../../../../problem/input-error.ts";
import type { Reading } from "../../../../problem/instance/reading.ts";
import { notice } from "../../../../words/notice.ts";
import { holdTo } from "../../limits.ts";
import { advise, Tally } from "../../reader.ts";
import { parseNumber } from "../../text/numbers.ts";
import type { Table } from "../layout/data-rows.ts";
import type { Row } from "../layout/records.ts";

const NOT_HEARD = /^(|-|–|—|na|n\/a|nan|null|none|-inf)$/i;
const FILLERS_LISTED = 5;

/** The number in a cell such as -82.5 or "-82,5 dBm". NaN if it says that nothing is heard, and nothing if it is no level. */
export function levelIn(cell = ""): number | undefined {
  const plain = Number(cell);
  if (cell !== "" && Number.isFinite(plain)) return plain + 0;
  if (NOT_HEARD.test(cell)) return Number.NaN;
  const parsed = parseNumber(cell.replace(/ ?dBm?$/i, ""));
  return parsed && !parsed.notation && !parsed.grouping && Number.isFinite(parsed.value)
    ? parsed.value
    : undefined;
}

export class LevelCells {
  private readonly table: Table;
  private readonly unheard: number | undefined;
  /** With a threshold below 0 the levels are in dBm, and no receiver gets 0 dBm. */
  private readonly areBelowZero: boolean;
  private readonly fillers = new Set<number>();
  private readonly positive = new Tally();
  private heard = 0;

  constructor(table: Table, unheard = table.context.options.unheard) {
    const { threshold } = table.context.options;
    if (threshold === undefined) throw new InputError(notice("needsThreshold"), { field: "threshold" });
    this.table = table;
    this.unheard = unheard;
    this.areBelowZero = threshold < 0;
  }

  /** NaN for a mast that is not heard, and for a cell that is bad. */
  read({ row, cells }: Row, column: number): number {
    const level = levelIn(cells[column]);
    if (level === undefined) this.table.bad.addCell(row, column, cells[column], notice("writeLevel"));
    if (level === undefined || Number.isNaN(level)) return Number.NaN;
    if (level !== this.unheard && !(this.areBelowZero && level >= 0)) {
      holdTo(this.table.context, "levels", ++this.heard);
      return level;
    }
    if (level !== this.unheard) this.positive.add(row, String(level));
    if (this.fillers.size < FILLERS_LISTED) this.fillers.add(level);
    return Number.NaN;
  }

  /** Warns of levels that cannot be signals, and says which values meant not heard. */
  finish(): Pick<Reading, "unheard"> {
    const { count, first } = this.positive;
    if (first && this.heard === 0) throw new InputError(notice("onlyPositiveLevels"), { field: "threshold" });
    if (first) {
      const warning = notice("positiveLevels", {
        count,
        isOne: count === 1,
        value: first.cells,
        row: first.row,
      });
      advise(this.table.context, warning, ["unheard", first.cells]);
    }
    return this.fillers.size > 0 ? { unheard: [...this.fillers] } : {};
  }
}
