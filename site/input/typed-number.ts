import { parseNumber } from "../../src/formats/read/numbers.ts";

/**
 * A field's number, which may have a decimal comma; nothing for an empty field. Any other text is kept as
 * it is, for the options' own check to refuse.
 */
export function typedNumber({ value }: HTMLInputElement): number | string | undefined {
  const spelt = parseNumber(value.trim());
  return spelt && spelt.doubtful !== "," ? spelt.value : value.trim() || undefined;
}
