// Which of a table's first rows is its header. Titles, notes and comments may stand above it.

import { isCoordinates } from "../../geo/degrees.ts";
import { isNumber } from "../../text/numbers.ts";
import { unitInCell } from "../roles/headers.ts";
import type { Row } from "./records.ts";

/** Whether a cell is the header of a column that must hold numbers. */
export type IsKey = (cell: string) => boolean;

/** Whether a cell holds a number, or coordinates in any notation. */
export const isFigure = (cell = ""): boolean => isNumber(cell) || isCoordinates(cell);
export const hasNumber = ({ cells }: Row): boolean => cells.some(isFigure);
/** A lone # before other cells is the header of a column that numbers the rows. */
export const isComment = ({ cells }: Row): boolean =>
  cells[0].startsWith("#") && !(cells[0] === "#" && cells[1]);
const filled = ({ cells }: Row): number => cells.filter((cell) => cell !== "").length;

const isDash = (cell: string): boolean => /^[[(]?[-–—/]*[\])]?$/.test(cell);

/** A row that says no more than the units of the numbers `beneath` it, such as `,km,m`, or that they have none. */
export function isUnitsRow({ cells }: Row, beneath: Row | undefined): boolean {
  if (cells.every(isDash)) return true;
  const hasUnit = cells.some(
    (cell, column) => unitInCell(cell) && (!beneath || isNumber(beneath.cells[column])),
  );
  // Heights and powers have units too, which are short.
  return hasUnit && cells.every((cell) => unitInCell(cell) || (cell.length <= 8 && !isNumber(cell)));
}

export function median(values: number[]): number {
  return values.sort((a, b) => a - b)[values.length >> 1] ?? 0;
}

/** A header may hold a number, such as a year, so the search goes this far past the first row like data. */
const LOOK_PAST = 10;

/** Whether a row gives the units of the one above, and is not itself the header beneath a group of columns. */
function repeatsOnlyUnits([above, row, beneath]: readonly Row[], isKey: IsKey): boolean {
  return isUnitsRow(row, beneath) && filled(above) >= filled(row) && above.cells.some(isKey);
}

/** Whether a row is a comment of one cell above a row of words, which is then the header whatever the comment says. */
function isRemark(row: Row, next: Row | undefined): boolean {
  return isComment(row) && filled(row) === 1 && next !== undefined && !isComment(next) && !hasNumber(next);
}

/** The row with a known header that has numbers beneath it. One as wide as the data beats a note like "km: 5". */
function knownHeader(rows: readonly Row[], data: number, width: number, isKey: IsKey): number | undefined {
  const fitting = [...rows.slice(0, data + LOOK_PAST).keys()].filter((index) => {
    const beneath = rows.slice(index + 1, index + 4);
    if (isRemark(rows[index], beneath[0])) return false;
    const isEmptyTable = beneath.length === 0 && data === rows.length;
    return rows[index].cells.some(
      (cell, column) => (isEmptyTable || beneath.some(({ cells }) => isFigure(cells[column]))) && isKey(cell),
    );
  });
  const isUnits = (index: number): boolean =>
    fitting.includes(index - 1) && repeatsOnlyUnits(rows.slice(index - 1, index + 2), isKey);
  const headers = fitting.filter((index) => !isUnits(index));
  const isWide = (index: number): boolean => filled(rows[index]) >= width && !hasNumber(rows[index]);
  return headers.find(isWide) ?? headers.findLast((index) => index <= data) ?? headers[0];
}

/** The first of the widest rows of words above the data. */
function unknownHeader(above: readonly Row[], width: number): number | undefined {
  const widths = above.map((row) => (isComment(row) || hasNumber(row) ? 0 : filled(row)));
  const widest = Math.max(0, ...widths);
  return widest >= Math.max(1, Math.min(width, 2)) ? widths.indexOf(widest) : undefined;
}

/** The index of the header among the rows, if there is one. */
export function findHeader(rows: readonly Row[], isKey: IsKey): number | undefined {
  const width = median(rows.filter(hasNumber).map(filled));
  const found = rows.findIndex(
    (row) => hasNumber(row) && !isComment(row) && filled(row) >= Math.min(width, 3),
  );
  const data = found < 0 ? rows.length : found;
  return knownHeader(rows, data, width, isKey) ?? unknownHeader(rows.slice(0, data), width);
}
