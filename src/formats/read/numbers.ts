// Numbers as people write them, one cell at a time.

export type Mark = "." | ",";

export interface Spelt {
  readonly value: number;
  /** The mark that can only be a decimal mark here. */
  readonly decimal?: Mark;
  /** The mark that can only group thousands here. */
  readonly grouping?: Mark;
  /** The mark that could be either, as in 1,250. `value` takes it for a decimal mark. */
  readonly doubtful?: Mark;
}

const WHOLE = /^[+-]?\d+$/;
const DOUBTFUL = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;
const DECIMAL = /^[+-]?(?:\d+(?:([.,])\d*)?|([.,])\d+)(?:e[+-]?\d+)?$/i;
const GROUPED = /^([+-]?[1-9]\d{0,2}([.,'’\s])\d{3}(?:\2\d{3})*)(?:(?!\2)([.,])(\d+))?$/;
const CHAINAGE = /^(?:(?:pk|km|k|ch)\.?\s?)?(-?\d+)\s?\+\s?(\d{3})(?:[.,](\d+))?$/i;

/** Longer cells are no numbers, and are not worth matching. */
const LONGEST = 64;

function spell(text: string): Spelt | undefined {
  if (WHOLE.test(text)) return { value: Number(text) };
  const decimal = DECIMAL.exec(text);
  if (decimal) {
    const value = Number(text.replace(",", "."));
    const mark = (decimal[1] ?? decimal[2]) as Mark | undefined;
    return DOUBTFUL.test(text) ? { value, doubtful: mark } : { value, decimal: mark };
  }
  const grouped = GROUPED.exec(text);
  if (grouped) {
    const [, whole, separator, mark, fraction = ""] = grouped;
    const value = Number(`${whole.replaceAll(separator, "")}.${fraction}`);
    const grouping = separator === "." || separator === "," ? separator : undefined;
    return { value, grouping, decimal: mark as Mark | undefined };
  }
  const chainage = CHAINAGE.exec(text);
  return chainage ? { value: Number(`${chainage[1]}.${chainage[2]}${chainage[3] ?? ""}`) } : undefined;
}

/** The number in a trimmed cell: plain, with a decimal comma, grouped in thousands, or as chainage. */
export function parseNumber(cell: string): Spelt | undefined {
  if (cell.length > LONGEST) return undefined;
  // Typeset minus signs, and the full-width digits of East Asian keyboards.
  const spelt = spell(
    /[−＋-９]/.test(cell)
      ? cell.replace("−", "-").replace(/[＋-９]/g, (wide) => wide.normalize("NFKC"))
      : cell,
  );
  if (!spelt || !Number.isFinite(spelt.value)) return undefined;
  return Object.is(spelt.value, -0) ? { value: 0 } : spelt;
}

/** Whether a spreadsheet has cut a long number down to six digits, as in 1.23457E+11. */
export function hasLostDigits(cell: string): boolean {
  return /^\d([.,]\d{1,5})?E\+1[1-9]$/.test(cell);
}

export function isNumber(cell: string | undefined): boolean {
  return cell !== undefined && cell !== "" && parseNumber(cell) !== undefined;
}
