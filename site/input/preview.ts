// A table's first rows, and beneath them those that cannot be read.

import type { TablePreview } from "../../src/formats/read/preview.ts";
import type { BadRow } from "../../src/problem/instance/reading.ts";
import { worded } from "../../src/words/notice.ts";
import { figure } from "../../src/words/numbers.ts";
import { PAGE_VOICE } from "../../src/words/voices.ts";
import { element, part } from "../dom.ts";

const MOST_COLUMNS_SHOWN = 60;

/** `roles` has the header for each role. Those columns come first, so that they show however wide the table is. */
export function showPreview(table?: TablePreview, roles: object = {}, badRows: readonly BadRow[] = []): void {
  part("section", "preview-scroller").hidden = !table;
  if (!table) return;
  const { columns, rows, rowNumbers = [] } = table;
  const roleOf = new Map<string, string>(Object.entries(roles).map(([role, header]) => [header, role]));
  const isUsed = (index: number): boolean => roleOf.has(columns[index]);
  const order = [...columns.keys()]
    .sort((a, b) => Number(isUsed(b)) - Number(isUsed(a)))
    .slice(0, MOST_COLUMNS_SHOWN);
  const titles = order.map((index) => {
    const role = roleOf.get(columns[index]);
    const badge = role ? [" ", element("span", { className: "role" }, role)] : [];
    return element("th", { scope: "col", className: role ? "used" : "" }, columns[index], ...badge);
  });
  const written = (number: number, cells: readonly string[], bad?: BadRow): HTMLElement =>
    element(
      "tr",
      bad ? { className: "bad", title: worded(bad.notice, PAGE_VOICE) } : {},
      element(
        "th",
        { scope: "row" },
        figure(number),
        ...(bad ? [" ", element("span", { className: "role" }, "bad")] : []),
      ),
      ...order.map((index) =>
        element(
          "td",
          { className: columns[index] === bad?.column ? "used at-fault" : isUsed(index) ? "used" : "" },
          cells[index] ?? "",
        ),
      ),
    );
  const sound = rows
    .map((cells, index) => ({ row: rowNumbers[index], cells }))
    .filter(({ row }) => badRows.every((bad) => bad.row !== row))
    .slice(0, badRows.length > 0 ? 2 : undefined);
  const body = [
    ...sound.map((one) => ({ ...one, bad: undefined })),
    ...badRows.map((bad) => ({ ...bad, bad })),
  ]
    .sort((a, b) => a.row - b.row)
    .map(({ row, cells, bad }) => written(row, cells, bad));
  part("table", "preview").replaceChildren(
    element("thead", {}, element("tr", {}, element("th", { scope: "col" }, "Row"), ...titles)),
    element("tbody", {}, ...body),
  );
}
