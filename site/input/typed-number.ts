import { parseNumber } from "../../src/formats/read/text/numbers.ts";

/**
 * A typed number, which may have a decimal comma; nothing for no text. Any other text is kept as it is, for
 * the options' own check to refuse.
 */
export function typedNumber(text = ""): number | string | undefined {
  const spelt = parseNumber(text.trim());
  return spelt && spelt.doubtful !== "," ? spelt.value : text.trim() || undefined;
}

/** The same, with perhaps a unit after it. */
export function typedLength(text = ""): number | string | undefined {
  const [, digits, unit] = /^(.*?\d)\s*(\p{L}+)$/u.exec(text.trim()) ?? [];
  return unit ? `${typedNumber(digits)}${unit}` : typedNumber(text);
}
