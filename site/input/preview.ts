// How the input was read: in words, and for a table with its first rows and those that cannot be read.

import type { TablePreview } from "../../src/formats/read/preview.ts";
import { Geography } from "../../src/problem/geography/geography.ts";
import type { BadRow } from "../../src/problem/instance/reading.ts";
import { figure } from "../../src/words/numbers.ts";
import { gapsInWords, readingInWords, sizeInWords } from "../../src/words/reading.ts";
import { type Child, element, part, setText } from "../dom.ts";
import { noticeInWords } from "../messages.ts";
import { type Remedies, readingNotes } from "../reading-notes.ts";
import type { Findings } from "./choices.ts";
import type { Chosen } from "./source-picker.ts";

const MOST_COLUMNS_SHOWN = 60;

/** Only a bad row has a notice. */
type Row = Pick<BadRow, "row" | "cells"> & Partial<BadRow>;

function badge(text: string | undefined): Child[] {
  return text ? [" ", element("span", { className: "role" }, text)] : [];
}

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
    return element("th", { scope: "col", className: role ? "used" : "" }, columns[index], ...badge(role));
  });
  const sound = rows
    .map((cells, index): Row => ({ row: rowNumbers[index], cells }))
    .filter(({ row }) => badRows.every((bad) => bad.row !== row))
    .slice(0, badRows.length > 0 ? 2 : undefined);
  const written = ({ row, cells, column, notice }: Row): HTMLElement => {
    const classOf = (index: number): string =>
      columns[index] === column ? "used at-fault" : isUsed(index) ? "used" : "";
    return element(
      "tr",
      notice ? { className: "bad", title: noticeInWords(notice) } : {},
      element("th", { scope: "row" }, figure(row), ...badge(notice && "bad")),
      ...order.map((index) => element("td", { className: classOf(index) }, cells[index] ?? "")),
    );
  };
  const body = [...sound, ...badRows].sort((a, b) => a.row - b.row).map(written);
  part("table", "preview").replaceChildren(
    element("thead", {}, element("tr", {}, element("th", { scope: "col" }, "Row"), ...titles)),
    element("tbody", {}, ...body),
  );
}

export function showReading({ source, title }: Chosen, findings: Findings, remedies: Remedies): void {
  const { table, instance, badRows = instance?.input?.badRows } = findings;
  showPreview(table, instance?.input?.columns ?? table?.roles, badRows);
  part("div", "reading-panel").hidden = source === "";
  setText(part("strong", "input-title"), source === "" ? "Your input" : title);
  setText(part("span", "input-size"), instance ? sizeInWords(instance) : "");
  setText(part("p", "reading"), instance ? readingInWords(instance) : "");
  setText(part("p", "input-gaps"), (instance && gapsInWords(new Geography(instance))) ?? "");
  part("ul", "input-notes").replaceChildren(...readingNotes(instance, remedies));
}
