// A table's first rows, and the controls that say what its columns mean.

import type { TablePreview } from "../../src/formats/read/preview.ts";
import type { Role } from "../../src/formats/read/table/roles.ts";
import { InputError } from "../../src/problem/input-error.ts";
import { type Options, parseOptions } from "../../src/problem/options.ts";
import { element, part } from "../dom.ts";
import { typedNumber } from "./typed-number.ts";

type RowKind = "masts" | "intervals";

const ROLES: Record<RowKind, readonly Role[]> = {
  masts: ["position", "name", "line", "range"],
  intervals: ["start", "end", "line"],
};
const ALL_ROLES = [...new Set([...ROLES.masts, ...ROLES.intervals])];
const NEEDED: readonly Role[] = ["position", "start", "end"];
const NONE = "none";
const MOST_COLUMNS_SHOWN = 60;

const selectFor = (role: Role): HTMLSelectElement => part("select", `${role}Column`);

/** The columns in use come first, so that they show however wide the table is. */
function previewRows({ columns, rows }: TablePreview, roleOf: ReadonlyMap<string, Role>): HTMLElement[] {
  const isUsed = (index: number): boolean => roleOf.has(columns[index]);
  const order = [...columns.keys()]
    .sort((a, b) => Number(isUsed(b)) - Number(isUsed(a)))
    .slice(0, MOST_COLUMNS_SHOWN);
  const look = (index: number): { className: string } => ({ className: isUsed(index) ? "used" : "" });
  const titles = order.map((index) => {
    const role = roleOf.get(columns[index]);
    const badge = role ? [" ", element("span", { className: "role" }, role)] : [];
    return element("th", { scope: "col", ...look(index) }, columns[index], ...badge);
  });
  const body = rows.map((row) =>
    element("tr", {}, ...order.map((index) => element("td", look(index), row[index]))),
  );
  return [element("thead", {}, element("tr", {}, ...titles)), element("tbody", {}, ...body)];
}

export class TableChoices {
  private readonly panel = part("div", "table-reading");
  private readonly rowKind = part("select", "row-kind");
  private readonly range = part("input", "range");
  private picked: Partial<Record<Role, string>> = {};
  private pickedKind: RowKind | undefined;
  private columns: readonly string[] = [];

  constructor(onChange: () => void) {
    part("section", "preview-scroller").tabIndex = 0;
    for (const role of ALL_ROLES) {
      selectFor(role).addEventListener("change", () => {
        this.picked[role] = selectFor(role).value || undefined;
        if (role === "range" && this.picked.range && this.picked.range !== NONE) this.range.value = "";
        onChange();
      });
    }
    this.rowKind.addEventListener("change", () => {
      this.pickedKind = this.rowKind.value as RowKind;
      onChange();
    });
    this.range.addEventListener("input", () => {
      this.picked.range = undefined;
      onChange();
    });
  }

  /** The columns that the user picked. */
  get columnOptions(): Options {
    const roles = this.pickedKind ? ROLES[this.pickedKind] : ALL_ROLES;
    return parseOptions(Object.fromEntries(roles.map((role) => [`${role}Column`, this.picked[role]])));
  }

  /** Throws an `InputError` for a bad range. */
  get rangeOption(): Options {
    return this.pickedKind === "intervals" ? {} : parseOptions({ range: typedNumber(this.range) });
  }

  /** Whether the choices made so far are for this table's columns. */
  fit(preview?: TablePreview): boolean {
    return preview !== undefined && preview.columns.join("\n") === this.columns.join("\n");
  }

  /** Replaces every choice. */
  reset(options: Options = {}): void {
    this.picked = Object.fromEntries(ALL_ROLES.map((role) => [role, options[`${role}Column`]]));
    this.pickedKind = undefined;
    this.range.value = String(options.range ?? "");
  }

  /** Throws an `InputError` if the rows were read as one kind while the user asked for the other. */
  confirm(columns: Readonly<Record<string, string>> = {}): void {
    const missing =
      this.pickedKind && ROLES[this.pickedKind].find((role) => NEEDED.includes(role) && !(role in columns));
    if (missing) throw new InputError(`Choose ${missing}Column.`, { field: `${missing}Column` });
  }

  show(preview?: TablePreview): void {
    this.panel.hidden = !preview;
    if (!preview) return;
    const { columns, roles } = preview;
    const kind = this.pickedKind ?? (!roles.position && (roles.start || roles.end) ? "intervals" : "masts");
    const roleOf = new Map<string, Role>();
    this.rowKind.value = kind;
    this.columns = columns;
    for (const field of this.panel.querySelectorAll<HTMLElement>("[data-rows]"))
      field.hidden = field.dataset.rows !== kind;
    for (const role of ROLES[kind]) {
      const isOverridden = role === "range" && this.range.value.trim() !== "";
      const column = this.picked[role] ?? (isOverridden ? undefined : roles[role]);
      const select = selectFor(role);
      const blanks = NEEDED.includes(role)
        ? [new Option("Choose…", "")]
        : [new Option("Not set", ""), new Option("None", NONE)];
      select.replaceChildren(...blanks);
      for (const header of columns) select.add(new Option(header, header));
      select.value = column ?? "";
      if (column !== undefined) roleOf.set(column, role);
    }
    part("table", "preview").replaceChildren(...previewRows(preview, roleOf));
  }
}
